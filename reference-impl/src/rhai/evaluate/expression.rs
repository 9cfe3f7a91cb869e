//! Literals with parts, and the order in which operators take their operands (10.6).

use super::Machine;
use super::limits::Size;
use super::optimizer::may_become_constant;
use crate::position::Position;
use crate::rhai::ast::{Expr, Logic, Operator, Unary};
use crate::rhai::error::{Arithmetic, At, Fault, Flow, Measure, Stop};
use crate::rhai::print::Style;
use crate::rhai::value::{Map, Text, Value};

impl<'a> Machine<'a> {
    pub fn interpolation(&mut self, parts: &'a [Expr<'a>]) -> Flow<'a> {
        let mut text = Text::new();
        for part in parts {
            let value = self.evaluate(part)?;
            self.trip_on_operand(&value)?;
            self.append_shown(&mut text, &value)?;
            if let Some(measure) = self.excess(Size::of_text(text.len())) {
                let at = At::Token(self.blamed(part).position);
                return self.stop(Stop::DataTooLarge(measure), at);
            }
        }
        Ok(text.into())
    }

    /// Appends a value as it prints.
    pub fn append_shown(&mut self, text: &mut Text, value: &Value<'a>) -> Flow<'a, ()> {
        if let Value::Str(more) = value {
            return Ok(self.meter.append(text, more)?);
        }
        self.check_texts(value, Style::Plain)?;
        self.show(value, Style::Plain)?;
        Ok(self.meter.append(text, &self.buffer)?)
    }

    /// The same for a value that is added to a string. A BLOB is then read as UTF-8 (20.1).
    pub fn append_joined(&mut self, text: &mut Text, value: &Value<'a>) -> Flow<'a, ()> {
        match value.bare() {
            Value::Blob(blob) => Ok(self.meter.append(text, &String::from_utf8_lossy(blob))?),
            other => self.append_shown(text, other),
        }
    }

    pub fn array(&mut self, elements: &'a [Expr<'a>]) -> Flow<'a> {
        let (mut array, mut size) = (Vec::with_capacity(elements.len()), Size::default());
        for element in elements {
            let value = self.evaluate(element)?;
            size.count(Measure::Elements, 1);
            self.add_to_size(&mut size, &value, At::Token(element.position))?;
            self.note_nested(&value);
            self.note_element(&value);
            array.push(value);
        }
        Ok(self.meter.made(array)?)
    }

    pub fn map(&mut self, entries: &'a [(&'a str, Expr<'a>)]) -> Flow<'a> {
        let (mut map, mut size) = (Map::default(), Size::default());
        for (key, entry) in entries {
            let value = self.evaluate(entry)?;
            size.count(Measure::Entries, 1);
            self.add_to_size(&mut size, &value, At::Token(entry.position))?;
            self.meter.allocate(key.len())?;
            self.note_nested(&value);
            self.note_element(&value);
            map.insert((*key).into(), value);
        }
        Ok(self.meter.made(map)?)
    }

    pub fn unary(&mut self, operator: Unary, operand: Expr<'a>, position: Position) -> Flow<'a> {
        let value = self
            .evaluate(operand)
            .or_else(|it| self.trip_on_not_in(operand, position, it))?;
        let (value, at) = (value.untagged(), At::Operator(position));
        let symbol = match (operator, &value) {
            (Unary::Not, Value::Bool(bool)) => return Ok(Value::Bool(!bool)),
            (Unary::Plus, Value::Int(_) | Value::Float(_)) => return Ok(value),
            (Unary::Minus, Value::Float(float)) => return Ok(Value::Float(-float)),
            (Unary::Minus, Value::Int(i64::MIN)) => {
                return self.raise(Fault::Arithmetic(Arithmetic::Negation), at);
            }
            (Unary::Minus, Value::Int(int)) => return Ok(Value::Int(-int)),
            (Unary::Not, _) if self.rules.has_early_operators => return Ok(Value::Bool(false)),
            (Unary::Not, _) => "!",
            (Unary::Plus, _) => "+",
            (Unary::Minus, _) => "-",
        };
        self.check_operator_race(symbol, &[&value])?;
        self.raise(Fault::no_function(symbol, [&value]), at)
    }

    #[inline]
    pub fn binary(
        &mut self,
        operator: Operator,
        left: Expr<'a>,
        right: Expr<'a>,
        position: Position,
    ) -> Flow<'a> {
        if self.rules.has_early_operators {
            return self.binary_in_2020(operator, left, right, At::Operator(position));
        }
        let (left, right) = (self.evaluate(left)?, self.evaluate(right)?);
        self.operate(operator, left, &right, At::Operator(position))
    }

    /// 13.3
    pub fn logic(
        &mut self,
        node: Expr<'a>,
        logic: Logic,
        left: Expr<'a>,
        right: Expr<'a>,
    ) -> Flow<'a> {
        let first = self.evaluate(left)?;
        let (operand, value) = match (logic, first.bare()) {
            (Logic::Coalesce, Value::Unit) => return self.evaluate(right),
            (Logic::Coalesce, _) => return Ok(first),
            (Logic::And, Value::Bool(true)) | (Logic::Or, Value::Bool(false)) => {
                (right, self.evaluate(right)?)
            }
            _ => (left, first),
        };
        if matches!(value, Value::Bool(_)) {
            return Ok(value);
        }
        if !self.drops_boolean_test(node) {
            return match value.untagged() {
                boolean @ Value::Bool(_) => Ok(boolean),
                other => self.no_boolean(operand, &other),
            };
        }
        // Among constants, one that decides the result makes the others needless.
        if std::ptr::eq(operand, left)
            && may_become_constant(left)
            && may_become_constant(right)
            && let Value::Bool(second) = self.evaluate(right)?
            && second == (logic == Logic::Or)
        {
            return Ok(second.into());
        }
        Ok(value)
    }

    /// 5.7
    #[cold]
    pub fn no_boolean<T>(&mut self, operand: Expr<'a>, value: &Value<'a>) -> Flow<'a, T> {
        let blamed = self.blamed(operand);
        let fault = self.mismatch_of("bool", value, blamed);
        self.raise(fault, At::Operand(blamed.position))
    }
}
