//! Members, elements and calls, and the places that can be assigned to.

use std::rc::Rc;

use throwcheck_spec::Facet;

use super::member::Access;
use super::{Evaluator, Flow, unsupported};
use crate::trident::class::Type;
use crate::trident::exception::Fault;
use crate::trident::lex::Place;
use crate::trident::tree::{Accessor, AccessorKind, Expression, ExpressionKind};
use crate::trident::value::{Id, Mutability, Value};

/// What the left side of an assignment stands for.
pub(super) enum Slot<'t> {
    Variable(Id, &'t str),
    Entry(Id, Rc<str>),
    /// A list, an index, and how often the list's elements had moved.
    Element(Id, usize, usize),
    Property(Box<Access<'t>>),
    /// A mere value.
    Fixed,
}

impl<'t> Evaluator<'t, '_> {
    /// The value of a chain, and the place of its last link, which is blamed if it is unfit.
    pub(super) fn chain(
        &mut self,
        root: &'t Expression<'t>,
        accessors: &'t [Accessor<'t>],
    ) -> Flow<(Value, Place)> {
        let mut accessors = accessors.iter().peekable();
        let mut link = match (&root.kind, accessors.peek().map(|it| (&it.kind, it.at))) {
            // A call by name looks the name up after its arguments.
            (ExpressionKind::Name(name), Some((AccessorKind::Call(arguments), at))) => {
                accessors.next();
                let arguments = self.arguments(arguments)?;
                (self.call_by_name((name, root.at), &arguments, at)?, at)
            }
            _ => (self.evaluate(root)?, root.at),
        };
        while let Some(accessor) = accessors.next() {
            let next = accessors.peek().map(|it| (&it.kind, it.at));
            let value = match (link.0.as_object(), &accessor.kind, next) {
                // So does a call of an object's member.
                (
                    Some(object),
                    AccessorKind::Member(name),
                    Some((AccessorKind::Call(arguments), at)),
                ) => {
                    accessors.next();
                    let arguments = self.arguments(arguments)?;
                    self.call_member(object, name, &arguments, [link.1, accessor.at, at])?
                }
                _ => self.access(link, accessor)?,
            };
            link = (value, accessor.at);
        }
        Ok(link)
    }

    fn access(&mut self, (value, from): (Value, Place), accessor: &'t Accessor<'t>) -> Flow<Value> {
        self.spend(1)?;
        match (&accessor.kind, value) {
            (_, Value::Null) => self.raise(Fault::Null, from),
            (AccessorKind::Member(name), value) => match value.as_object() {
                Some(object) => {
                    let slot = self.member_slot(object, name, accessor.at)?;
                    self.read_slot(&slot, accessor.at)
                }
                None => self.member(value, name, accessor.at),
            },
            (AccessorKind::Index(index), value) => {
                let index = self.evaluate(index)?;
                self.element(value, &index, accessor.at)
            }
            (AccessorKind::Call(arguments), Value::Function(function)) => {
                let arguments = self.arguments(arguments)?;
                self.call(function, &arguments, accessor.at)
            }
            (AccessorKind::Call(_), _) => self.raise(Fault::NotAFunction, from),
        }
    }

    fn member(&mut self, value: Value, name: &str, at: Place) -> Flow<Value> {
        self.spend_on(name)?;
        let own = match value {
            Value::Exception(exception) => self.exception_member(exception, name)?,
            Value::Dictionary(id) => self.heap.dictionaries[id].get(name).cloned(),
            _ => None,
        };
        if let Some(own) = own {
            return Ok(own);
        }
        match (self.library_member(&value, name)?, &value) {
            (Some(member), _) => Ok(member),
            (None, Value::Dictionary(_)) => Ok(Value::Null),
            (None, _) => self.raise(Fault::NoMember(name, &self.type_name(&value)), at),
        }
    }

    fn exception_member(&mut self, id: Id, name: &str) -> Flow<Option<Value>> {
        let exception = &self.heap.exceptions[id];
        let at = exception.at;
        Ok(Some(match name {
            "message" => Value::Text(self.read_message(id)?),
            "extendedMessage" => Value::Text(self.read_extended_message(id)?),
            "type" => Value::KindTag(exception.kind),
            "column" | "index" if self.has_wide_characters => {
                return unsupported(format!(
                    "`{name}` in a script with characters beyond U+FFFF"
                ));
            }
            "line" => Value::count(at.position.line),
            "column" => Value::count(at.position.column),
            "index" => Value::count(at.index),
            _ => return Ok(None),
        }))
    }

    /// An exception's message, for a use that may show it.
    pub fn read_message(&mut self, id: Id) -> Flow<Rc<str>> {
        let exception = &self.heap.exceptions[id];
        let message = exception.message.clone();
        if !exception.is_worded {
            self.choices.leave_open("trident.value.wording");
        }
        if exception.is_reported {
            self.apply("trident.value.unchanged", Facet::Flow);
            self.apply("trident.value.unchanged", Facet::Message);
        }
        self.spend_on(&message)?;
        Ok(message)
    }

    pub(super) fn read_extended_message(&mut self, id: Id) -> Flow<Rc<str>> {
        let message = self.read_message(id)?;
        let message = self.quirky_extended_message(id).unwrap_or(message);
        self.spend_on(&message)?;
        Ok(message)
    }

    fn element(&mut self, value: Value, index: &Value, at: Place) -> Flow<Value> {
        if let Some(text) = self.as_text(&value) {
            return self.character(&text, index, at);
        }
        if let Some(slot) = self.indexer_slot(&value, index) {
            return self.read_slot(&slot, at);
        }
        match value {
            Value::List(list) => {
                let index = self.list_index(list, index, at)?;
                Ok(self.heap.lists[list].items[index].clone())
            }
            Value::Dictionary(_) => {
                let key = self.key(index, at)?;
                self.member(value, &key, at)
            }
            _ if self.display_may_run_code()
                && matches!(
                    index,
                    Value::Instance(_) | Value::List(_) | Value::Dictionary(_)
                ) =>
            {
                unsupported("an index that may hold an instance, on what has no elements")
            }
            _ => {
                let index = self.display(index, at)?;
                self.raise(Fault::NoIndex(&index, &self.type_name(&value)), at)
            }
        }
    }

    pub(super) fn int_index(&mut self, index: &Value, at: Place) -> Flow<i32> {
        match self.convert(index, Type::INT, at)? {
            Value::Int(index) => Ok(index),
            _ => self.raise(Fault::IndexType("int", &self.type_name(index)), at),
        }
    }

    fn list_index(&mut self, list: Id, index: &Value, at: Place) -> Flow<usize> {
        let (index, length) = (
            self.int_index(index, at)?,
            self.heap.lists[list].items.len(),
        );
        match usize::try_from(index) {
            Ok(index) if index < length => Ok(index),
            _ => self.raise(Fault::OutOfBounds(index, Some(length)), at),
        }
    }

    fn key(&mut self, index: &Value, at: Place) -> Flow<Rc<str>> {
        let key = self.convert(index, Type::STRING, at)?;
        match self.as_text(&key) {
            Some(key) => Ok(key),
            None => self.raise(Fault::IndexType("string", &self.type_name(index)), at),
        }
    }

    pub(super) fn slot(&mut self, target: &'t Expression<'t>) -> Flow<Slot<'t>> {
        match &target.kind {
            ExpressionKind::Name(name) => self.resolve(name, target.at),
            ExpressionKind::Parentheses(inner) => self.descend(|this| this.slot(inner)),
            ExpressionKind::Chain(root, accessors) => match accessors.split_last() {
                Some((last, before)) if !matches!(last.kind, AccessorKind::Call(_)) => {
                    let link = self.chain(root, before)?;
                    self.slot_in(link, last)
                }
                _ => self.evaluate(target).map(|_| Slot::Fixed),
            },
            ExpressionKind::Assign(..) | ExpressionKind::Step { .. } => {
                unsupported("an assignment to an assignment")
            }
            _ => self.evaluate(target).map(|_| Slot::Fixed),
        }
    }

    fn slot_in(&mut self, link: (Value, Place), last: &'t Accessor<'t>) -> Flow<Slot<'t>> {
        if let (Some(object), AccessorKind::Member(name)) = (link.0.as_object(), &last.kind) {
            return self.member_slot(object, name, last.at);
        }
        let (dictionary, key) = match (&link.0, &last.kind) {
            (Value::Instance(_), AccessorKind::Index(index)) => {
                let index = self.evaluate(index)?;
                return match self.indexer_slot(&link.0, &index) {
                    Some(slot) => Ok(slot),
                    None => self.element(link.0, &index, last.at).map(|_| Slot::Fixed),
                };
            }
            (&Value::Dictionary(id), AccessorKind::Member(name)) => (id, Rc::from(*name)),
            (&Value::Dictionary(id), AccessorKind::Index(index)) => {
                let index = self.evaluate(index)?;
                (id, self.key(&index, last.at)?)
            }
            (&Value::List(list), AccessorKind::Index(index)) => {
                let index = self.evaluate(index)?;
                let index = self.list_index(list, &index, last.at)?;
                return Ok(Slot::Element(list, index, self.heap.lists[list].shifts));
            }
            _ => return self.access(link, last).map(|_| Slot::Fixed),
        };
        self.spend_on(&key)?;
        let entry = self.heap.dictionaries[dictionary].entry(key.clone());
        entry.or_insert(Value::Null);
        Ok(Slot::Entry(dictionary, key))
    }

    fn cell(&mut self, slot: &Slot<'t>, at: Place) -> Flow<&mut Value> {
        let cell = match slot {
            Slot::Fixed | Slot::Property(_) => return self.raise(Fault::NotAssignable, at),
            Slot::Variable(scope, name) => {
                (self.heap.scopes[*scope].variables.get_mut(name)).map(|it| &mut it.value)
            }
            Slot::Entry(dictionary, key) => self.heap.dictionaries[*dictionary].get_mut(key),
            Slot::Element(list, index, shifts) => {
                let list = &mut self.heap.lists[*list];
                (list.items.get_mut(*index)).filter(|_| list.shifts == *shifts)
            }
        };
        cell.map_or_else(|| unsupported("an assignment whose target has moved"), Ok)
    }

    pub(super) fn read_slot(&mut self, slot: &Slot<'t>, at: Place) -> Flow<Value> {
        match slot {
            Slot::Property(access) => self.use_property(access, None, at),
            _ => self.cell(slot, at).cloned(),
        }
    }

    pub(super) fn write_slot(&mut self, slot: Slot<'t>, value: Value, at: Place) -> Flow {
        match slot {
            Slot::Property(access) => self.use_property(&access, Some(value), at).map(drop),
            Slot::Variable(scope, name) => self.assign(scope, name, value, at),
            _ => self.cell(&slot, at).map(|cell| *cell = value),
        }
    }

    fn assign(&mut self, scope: Id, name: &str, value: Value, at: Place) -> Flow {
        let variable = &self.heap.scopes[scope].variables[name];
        if variable.mutability == Mutability::Never {
            return self.raise(Fault::Final, at);
        }
        let value = self.conform(value, variable.constraint, at)?;
        if let Some(variable) = self.heap.scopes[scope].variables.get_mut(name) {
            variable.value = value;
            if variable.mutability == Mutability::Once {
                variable.mutability = Mutability::Never;
            }
        }
        Ok(())
    }
}
