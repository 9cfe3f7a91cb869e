//! Records: objects whose members may have rules, and whose changes observers are told of.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::rc::Rc;

use throwcheck_spec::Facet;

use super::error::{Fault, Result};
use super::evaluate::{Flow, Given, Machine, Unwind};
use super::heap::ObjectId;
use super::value::{LONG_STRING_BYTES, Value};

/// The name of a member. Only those that are strings have rules and observers.
type Field = Rc<str>;

#[derive(Clone, Debug, Default)]
pub struct Record {
    pub observers: Vec<Value>,
    pub rules: BTreeMap<Field, Value>,
    /// For each field, those whose rules have read it, in that order.
    dependents: BTreeMap<Field, Vec<Field>>,
    /// The fields whose rules are to run again.
    invalid: BTreeSet<Field>,
    /// The fields that became invalid, and that the observers have yet to be told of.
    untold: VecDeque<Field>,
    /// The observers that are running, each with its field.
    observing: Vec<(Value, Field)>,
}

impl Record {
    /// What a copy of the record starts with.
    pub fn copy(&self) -> Self {
        Self {
            dependents: self.dependents.clone(),
            invalid: self.invalid.clone(),
            ..Self::default()
        }
    }

    /// How much a copy holds.
    pub fn size(&self) -> usize {
        self.invalid.len() + self.dependents.values().map(Vec::len).sum::<usize>()
    }

    /// Makes fields invalid, each with those that depend on it, and gives the steps that it took.
    fn invalidate(&mut self, fields: &[Field]) -> usize {
        let (mut pending, mut steps) = (fields.iter().rev().collect::<Vec<_>>(), 0);
        while let Some(field) = pending.pop() {
            steps += 1;
            if self.invalid.insert(field.clone()) {
                self.untold.push_back(field.clone());
                pending.extend(self.dependents.get(field).into_iter().flatten().rev());
            }
        }
        steps
    }
}

impl Machine<'_> {
    /// A field of a record, for which its rule runs if it is absent or invalid.
    pub fn field(&mut self, id: ObjectId, field: &Field) -> Flow<Option<Value>> {
        let key = Value::String(field.clone());
        let stored = self.heap.object(id)?.get(&key).cloned();
        if let Some((record, reader)) = self.running_rules.last()
            && (*record == id && reader != field)
        {
            let readers = self
                .heap
                .record(id)?
                .dependents
                .entry(field.clone())
                .or_default();
            if !readers.contains(reader) {
                readers.push(reader.clone());
            }
            let count = readers.len();
            self.heap.spend(count)?;
        }
        let was_invalid = self.heap.record(id)?.invalid.remove(field);
        if stored.is_some() && !was_invalid {
            return Ok(stored);
        }
        let result = self.run_rule(id, field);
        if result.is_err() && stored.is_some() && self.choices.departs("suneido.record.failed-rule")
        {
            self.heap.record(id)?.invalid.insert(field.clone());
        }
        let Some(value) = result? else {
            return Ok(stored);
        };
        if !self.heap.object(id)?.is_read_only {
            self.heap.object_mut(id)?.put(key, value.clone())?;
        }
        Ok(Some(value))
    }

    fn rule(&mut self, id: ObjectId, field: &Field) -> Result<Option<Value>> {
        let attached = self.heap.record(id)?.rules.get(field).cloned();
        if attached.is_some() || self.heap.object(id)?.default.is_none() {
            return Ok(attached);
        }
        let defined = self.definition(&format!("Rule_{field}").into());
        defined.map_err(|fault| match fault {
            Fault::Error(_) => Fault::unsupported("a rule that does not compile"),
            unsupported => unsupported,
        })
    }

    fn run_rule(&mut self, id: ObjectId, field: &Field) -> Flow<Option<Value>> {
        let running = (id, field.clone());
        let rule = self.rule(id, field)?;
        let Some(rule) = rule.filter(|_| !self.running_rules.contains(&running)) else {
            return Ok(None);
        };
        self.apply("suneido.record.rule", Facet::Flow);
        self.running_rules.push(running);
        let result = self.call_back(&rule, Some(&Value::Object(id)), Given::default());
        self.running_rules.pop();
        let result = self.quirky_return_from_rule(result);
        let mut thrown = match self.settle(result) {
            Err(Unwind::Throw(thrown)) => thrown,
            other => return other,
        };
        self.apply_widely("suneido.record.rule-exception");
        let text = match thrown.value.text() {
            Some(text) => text.to_string(),
            None => self.display(&thrown.value)?,
        };
        self.heap.spend_on_text(text.len() + field.len())?;
        thrown.value = format!("{text} (rule for {field})").into();
        thrown.is_raw_error |= !self.heap.stacks[thrown.stack].has_met_try;
        Err(Unwind::Throw(thrown))
    }

    /// Assigns to a member of an object. In a record, that may be a change to tell of.
    pub fn put(&mut self, id: ObjectId, key: Value, value: Value) -> Flow<()> {
        let Some(field) = key.text().filter(|_| id.is_record).cloned() else {
            return Ok(self.heap.object_mut(id)?.put(key, value)?);
        };
        self.heap.record(id)?.invalid.remove(&field);
        let old = self.heap.object(id)?.get(&key).cloned();
        self.heap.object_mut(id)?.put(key, value.clone())?;
        match old {
            Some(old) if self.is_same(&old, &value)? => Ok(()),
            _ => self.changed(id, &field),
        }
    }

    /// Whether assigning one value in place of another is no change.
    fn is_same(&self, old: &Value, new: &Value) -> Result<bool> {
        let unsure = || Fault::unsupported("assigning an equal value of this kind to a field");
        match (old, new) {
            (Value::Object(old), Value::Object(new)) => Ok(old == new),
            _ if old.type_name() != new.type_name() || !self.heap.equal(old, new)? => Ok(false),
            (Value::String(text), _) if text.len() >= LONG_STRING_BYTES => Err(unsure()),
            // The engine goes by identity, which the reference does not keep for these.
            (Value::Exception(_, old), Value::Exception(_, new)) if old != new => Ok(false),
            (Value::Exception(..) | Value::Method(_), _) => Err(unsure()),
            _ => Ok(true),
        }
    }

    /// Makes what depends on a field invalid, and tells the observers.
    pub fn changed(&mut self, id: ObjectId, field: &Field) -> Flow<()> {
        let dependents = self.heap.record(id)?.dependents.get(field).cloned();
        self.invalidate(id, &dependents.unwrap_or_default(), field)
    }

    /// Makes fields invalid. The observers are told of their cause, and then of all that are untold.
    pub fn invalidate(&mut self, id: ObjectId, fields: &[Field], cause: &Field) -> Flow<()> {
        let steps = self.heap.record(id)?.invalidate(fields);
        self.heap.spend_on_values(steps)?;
        self.tell_observers(id, cause)?;
        while let Some(field) = self.heap.record(id)?.untold.pop_front() {
            if field != *cause {
                self.tell_observers(id, &field)?;
            }
        }
        Ok(())
    }

    fn tell_observers(&mut self, id: ObjectId, field: &Field) -> Flow<()> {
        let observers = self.heap.record(id)?.observers.clone();
        self.heap.spend(observers.len())?;
        for observer in observers {
            let running = self.heap.record(id)?.observing.clone();
            self.heap.spend(running.len())?;
            let running = running.into_iter().filter(|(_, own)| own == field);
            let running: Vec<_> = running.map(|(observer, _)| observer).collect();
            if self.heap.position(&running, &observer)?.is_some() {
                continue;
            }
            self.apply("suneido.record.observer", Facet::Flow);
            let given = Given {
                named: vec![("member".into(), Value::String(field.clone()))],
                ..Given::default()
            };
            (self.heap.record(id)?.observing).push((observer.clone(), field.clone()));
            let result = self.call_back(&observer, Some(&Value::Object(id)), given);
            self.heap.record(id)?.observing.pop();
            result?;
        }
        Ok(())
    }
}
