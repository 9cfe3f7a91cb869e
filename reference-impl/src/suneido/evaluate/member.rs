//! Reading and writing variables, members and ranges.

use super::{Flow, Machine};
use crate::suneido::ast::{Binary, Expression, ExpressionKind, Variable};
use crate::suneido::error::{Error, Fault, Result};
use crate::suneido::heap::ObjectId;
use crate::suneido::value::{LONG_STRING_BYTES, Value, clamp};

/// What can be assigned to.
pub enum Place {
    Variable(Variable),
    Member(Value, Value),
}

fn refuse(subject: &Value, access: &'static str) -> Fault {
    let kind = match subject {
        Value::Boolean(_) => "boolean",
        Value::Number(number) => number.special_name().unwrap_or("number"),
        Value::String(text) if text.len() >= LONG_STRING_BYTES => {
            return Fault::unsupported("writing to a member of a long string");
        }
        Value::String(_) | Value::Exception(..) => "string",
        Value::Class(_) | Value::Instance(..) | Value::Method(_) => subject.type_name(),
        _ => "function",
    };
    Error::Access(kind, access).into()
}

impl Machine<'_> {
    pub(super) fn place(&mut self, expression: &Expression) -> Flow<Place> {
        Ok(match &expression.kind {
            ExpressionKind::Variable(variable) => Place::Variable(*variable),
            ExpressionKind::Member(operands) => {
                Place::Member(self.evaluate(&operands[0])?, self.evaluate(&operands[1])?)
            }
            _ => return Err(Fault::unsupported("assignment to this expression").into()),
        })
    }

    pub(super) fn assign(&mut self, place: Place, value: Value) -> Flow<Value> {
        match place {
            Place::Variable(variable) => self.set(variable, value.clone()),
            Place::Member(subject, key) => self.assign_member(subject, key, value.clone())?,
        }
        Ok(value)
    }

    pub(super) fn assign_member(&mut self, subject: Value, key: Value, value: Value) -> Flow<()> {
        match subject {
            Value::Object(id) => self.put(id, key, value),
            Value::Instance(_, own) => self.put(own, Value::String(key.to_piece()?), value),
            _ => Err(refuse(&subject, "put").into()),
        }
    }

    /// Applies an operator to what a place holds, and gives the old value and the new.
    pub(super) fn update(
        &mut self,
        place: Place,
        operator: Binary,
        operand: &Value,
    ) -> Flow<(Value, Value)> {
        let old = match &place {
            Place::Variable(variable) => self.get(*variable)?,
            Place::Member(subject @ Value::Object(_), key) => self.member(subject, key)?,
            Place::Member(subject @ Value::Instance(class, _), key) => {
                match self.stored_or_got(subject, *class, key)? {
                    Some(value) => value,
                    None => return Err(Error::Member(self.display(key)?).into()),
                }
            }
            Place::Member(subject, _) => return Err(refuse(subject, "update").into()),
        };
        let new = self.operate(operator, &old, operand)?;
        Ok((old, self.assign(place, new)?))
    }

    pub(super) fn member(&mut self, subject: &Value, key: &Value) -> Flow<Value> {
        match (subject, key.integer()) {
            (Value::Object(id), _) => {
                self.note_member_read(key);
                if let Some(field) = key.text().filter(|_| id.is_record)
                    && let Some(value) = self.field(*id, field)?
                {
                    return Ok(value);
                }
                if let Some(value) = self.member_or_default(*id, key)? {
                    return Ok(value);
                }
            }
            (Value::Class(class) | Value::Instance(class, _), _) => {
                if let Some(value) = self.stored_or_got(subject, *class, key)? {
                    return Ok(value);
                }
            }
            (Value::String(text) | Value::Exception(text, _), Some(index)) => {
                let from = clamp(index, text.len());
                let is_inside = clamp(index.saturating_add(1), text.len()) > from || index == -1;
                let to = (from + usize::from(is_inside)).min(text.len());
                return Ok(text
                    .get(from..to)
                    .ok_or_else(Fault::split_character)?
                    .into());
            }
            (Value::Boolean(_), _) => return Err(refuse(subject, "get").into()),
            _ => {}
        }
        if let Some(name) = key.text().filter(|name| self.has_method(subject, name)) {
            return Err(Fault::Unsupported(format!("the method {name} as a value")).into());
        }
        if let Some((class, name)) = subject.class().zip(key.text())
            && let Some(method) = self.default_method(subject, class, name)?
        {
            return Ok(method);
        }
        Err(Error::Member(self.display(key)?).into())
    }

    /// A default that is an object is copied, and becomes the member.
    pub fn member_or_default(&mut self, id: ObjectId, key: &Value) -> Result<Option<Value>> {
        self.heap.detach(id)?;
        let object = self.heap.object(id)?;
        let (None, Some(Value::Object(default))) = (object.look_up(key)?, &object.default) else {
            return Ok(object.get(key).or(object.default.as_ref()).cloned());
        };
        let (copy, is_read_only) = (self.heap.object(*default)?.copy(), object.is_read_only);
        let copy = self.heap.add(copy)?;
        if !is_read_only {
            self.heap.object_mut(id)?.put(key.clone(), copy.clone())?;
        }
        Ok(Some(copy))
    }

    pub(super) fn range(
        &mut self,
        subject: &Value,
        from: &Value,
        to: &Value,
        is_length: bool,
    ) -> Result<Value> {
        let (from, to) = (from.integer().ok_or(Error::Index)?, self.heap.integer(to)?);
        let span = |length| {
            let start = clamp(from, length);
            match is_length {
                true => start..start + clamp(to.max(0), length - start),
                false => start..clamp(to, length).max(start),
            }
        };
        match subject {
            Value::String(text) | Value::Exception(text, _) => {
                let part = text.get(span(text.len()));
                let part = part.ok_or_else(Fault::split_character)?;
                self.heap.spend_on_text(part.len())?;
                Ok(part.into())
            }
            Value::Object(id) => {
                let list = &self.heap.object(*id)?.list;
                let part = list[span(list.len())].to_vec();
                self.heap.add(part.into())
            }
            _ => Err(refuse(subject, "range")),
        }
    }

    /// Every key of an object with its value, for a use that shows their order.
    pub fn members(&mut self, id: ObjectId) -> Result<Vec<(Value, Value)>> {
        let object = self.heap.object(id)?;
        self.heap.spend(object.size())?;
        if object.named_count() > 1 {
            self.choices.leave_open("suneido.language.member-order");
        }
        Ok(object.members().collect())
    }
}
