//! The call stack that an exception remembers.

use std::rc::Rc;

use throwcheck_spec::Facet;

use super::ast::Code;
use super::error::{Fault, Result};
use super::evaluate::{Frame, Machine};
use super::heap::StackId;
use super::object::Object;
use super::value::{Block, Value};

/// How many calls a stack keeps, where an implementation cuts it.
pub const KEPT_CALLS: usize = 51;

#[derive(Default)]
pub struct Stack {
    /// The innermost call first.
    entries: Vec<Entry>,
    /// What `Callstack` has given, since it gives the same object every time.
    listed: Option<Value>,
    /// Whether a final block ran while it travelled, or it was taken in one that ran for another.
    pub has_met_finally: bool,
    pub has_met_try: bool,
    /// What a quirk has in place of the entries.
    pub late_entries: Option<Vec<Entry>>,
}

impl Stack {
    /// The stack of what does not remember where it was thrown.
    pub fn empty() -> Self {
        Self {
            has_met_try: true,
            ..Self::default()
        }
    }
}

pub struct Entry {
    callee: Value,
    this: Option<Value>,
    code: Rc<Code>,
    at: usize,
    /// The value of each of the code's names.
    locals: Vec<Option<Value>>,
}

impl Machine<'_> {
    /// Keeps the calls that are now running, with their variables as they now are.
    pub fn capture(&mut self) -> Result<StackId> {
        let is_cut =
            self.frames.len() > KEPT_CALLS && !self.choices.departs("suneido.callstack.length");
        let kept = if is_cut { KEPT_CALLS } else { usize::MAX };
        let frames = self.frames.iter().rev().take(kept);
        let entries = frames.map(|frame| self.entry(frame, self.own_variables(frame)));
        self.keep(Stack {
            entries: entries.collect::<Result<_>>()?,
            has_met_finally: self.cleanups > 0,
            ..Stack::default()
        })
    }

    /// A call as it now stands, given the variables that it does not share.
    pub fn entry(&self, frame: &Frame, own: &[Option<Value>]) -> Result<Entry> {
        self.heap.spend_on_values(own.len())?;
        Ok(Entry {
            this: frame.this.clone(),
            callee: match &frame.callee {
                Value::Block(block) => Value::Block(Block {
                    serial: None,
                    ..block.clone()
                }),
                function => function.clone(),
            },
            code: frame.code.clone(),
            at: frame.at,
            locals: (0..own.len())
                .map(|it| self.get_in(frame, own, it))
                .collect(),
        })
    }

    pub fn keep(&mut self, stack: Stack) -> Result<StackId> {
        self.heap.spend_on_values(0)?;
        self.heap.stacks.push(stack);
        Ok(self.heap.stacks.len() - 1)
    }

    /// What `Callstack` gives.
    pub fn list_calls(&mut self, stack: StackId) -> Result<Value> {
        self.apply("suneido.callstack.entries", Facet::Value);
        if self.heap.stacks[stack].has_met_finally {
            self.apply_widely("suneido.finally.stack");
        }
        if let Some(listed) = &self.heap.stacks[stack].listed {
            return Ok(listed.clone());
        }
        let entries = std::mem::take(&mut self.heap.stacks[stack].entries);
        let entries = self.quirky_entries(stack).unwrap_or(entries).into_iter();
        let calls = entries.map(|entry| self.describe(entry));
        let calls = calls.collect::<Result<Vec<_>>>()?;
        let mut listed = Object::from(calls);
        listed.is_read_only = listed.list.is_empty();
        let listed = self.heap.add(listed)?;
        Ok(self.heap.stacks[stack].listed.insert(listed).clone())
    }

    fn describe(&mut self, entry: Entry) -> Result<Value> {
        let mut locals = Object::default();
        if let Some(this) = entry.this {
            self.apply("suneido.callstack.this", Facet::Value);
            locals.put("this".into(), this)?;
        }
        for (variable, value) in entry.locals.into_iter().enumerate() {
            let is_constant = entry.code.constants.contains(&variable);
            let value = match value {
                None => continue,
                Some(_) if is_constant && variable < entry.code.parameters.len() => {
                    return Err(Fault::unsupported(
                        "a parameter that is taken for a constant",
                    ));
                }
                Some(_)
                    if entry.code.dead.contains(&variable)
                        && !self.choices.departs("suneido.constant.dead-names") =>
                {
                    continue;
                }
                Some(_)
                    if is_constant
                        && !self.choices.departs("suneido.callstack.constant-locals") =>
                {
                    continue;
                }
                Some(Value::Exception(text, _))
                    if !self.choices.departs("suneido.callstack.exception-locals") =>
                {
                    Value::String(text)
                }
                Some(value) => value,
            };
            locals.put(Value::String(entry.code.names[variable].clone()), value)?;
        }
        let mut call = Object::default();
        call.put("fn".into(), entry.callee)?;
        if !self.choices.departs("suneido.callstack.srcpos") {
            call.put("srcpos".into(), entry.at.into())?;
        }
        call.put("locals".into(), self.heap.add(locals)?)?;
        self.heap.add(call)
    }

    /// Notes the clause that decides a member, if its key is one of a call's.
    pub fn note_member_read(&mut self, key: &Value) {
        match key.text().map(|name| &**name) {
            Some("locals") => self.apply("suneido.callstack.locals", Facet::Value),
            Some("srcpos") => self.choices.leave_open("suneido.callstack.srcpos"),
            _ => {}
        }
    }
}
