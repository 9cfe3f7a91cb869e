//! What the operators do to values.

use std::cmp::Ordering;
use std::rc::Rc;

use super::ast::{Binary, Unary};
use super::error::{Error, Fault, Result};
use super::heap::Heap;
use super::number::Number;
use super::value::Value;

/// How deep within one another objects are compared or displayed.
pub const MAX_OBJECT_DEPTH: usize = 64;

/// The longest string, in bytes.
const MAX_STRING_BYTES: usize = 16_000_000;

pub fn too_deep() -> Fault {
    Fault::Unsupported(format!("objects nested over {MAX_OBJECT_DEPTH} deep"))
}

/// An operation on 64 bits, in which a shift brings in zeros.
fn bitwise(operator: Binary, left: i64, right: i64) -> Result<i64> {
    let places = || match right {
        ..0 => Err(Error::NegativeShift),
        _ => Ok(u32::try_from(right).unwrap_or(u32::MAX)),
    };
    Ok(match operator {
        Binary::BitOr => left | right,
        Binary::BitXor => left ^ right,
        Binary::BitAnd => left & right,
        Binary::ShiftLeft => left.unbounded_shl(places()?),
        _ => left.cast_unsigned().unbounded_shr(places()?).cast_signed(),
    })
}

impl Heap {
    pub fn unary(&self, operator: Unary, operand: &Value) -> Result<Value> {
        Ok(match (operator, operand) {
            (Unary::Not, Value::Boolean(value)) => Value::Boolean(!value),
            (Unary::Not, _) => return Err(Error::Not.into()),
            (Unary::Plus, _) => self.number(operand)?.into(),
            (Unary::Minus, _) => self.number(operand)?.negate()?.into(),
            (Unary::Complement, _) => Value::integer_of(!self.integer(operand)?),
        })
    }

    pub fn binary(&self, operator: Binary, left: &Value, right: &Value) -> Result<Value> {
        let order = || self.compare(left, right, 0);
        Ok(Value::Boolean(match operator {
            Binary::Or => left.to_condition()? || right.to_condition()?,
            Binary::And => left.to_condition()? && right.to_condition()?,
            Binary::Is => self.equal(left, right)?,
            Binary::Isnt => !self.equal(left, right)?,
            Binary::Matches => self.matches(left, right)?,
            Binary::Mismatches => !self.matches(left, right)?,
            Binary::Less => order()?.is_lt(),
            Binary::LessOrEqual => order()?.is_le(),
            Binary::Greater => order()?.is_gt(),
            Binary::GreaterOrEqual => order()?.is_ge(),
            Binary::Concatenate => return self.concatenate(&[left.clone(), right.clone()]),
            _ => return self.arithmetic(operator, left, right).map(Value::Number),
        }))
    }

    /// An operand of arithmetic.
    pub fn number(&self, value: &Value) -> Result<Number> {
        match value {
            Value::Number(number) => Ok(*number),
            Value::Boolean(false) => Ok(Number::Decimal(0, 0)),
            _ if value.text().is_some_and(|text| text.is_empty()) => Ok(Number::Decimal(0, 0)),
            _ => Err(Error::Conversion(self.kind(value), "number").into()),
        }
    }

    /// An operand that must be an integer.
    pub fn integer(&self, value: &Value) -> Result<i64> {
        let integer = self.number(value).ok().and_then(Number::integer);
        integer.ok_or_else(|| Error::Conversion(self.kind(value), "integer").into())
    }

    fn arithmetic(&self, operator: Binary, left: &Value, right: &Value) -> Result<Number> {
        if operator.is_bitwise() {
            let (left, right) = (self.integer(left)?, self.integer(right)?);
            return bitwise(operator, left, right).map(Number::Integer);
        }
        if operator == Binary::Remainder {
            return match (self.integer(left)?, self.integer(right)?) {
                (_, 0) => Err(Error::RemainderByZero.into()),
                (left, right) => Ok(Number::Integer(left.wrapping_rem(right))),
            };
        }
        let (left, right) = (self.number(left)?, self.number(right)?);
        match operator {
            Binary::Add => left.add(right),
            Binary::Subtract => left.add(right.negate()?),
            Binary::Multiply => left.multiply(right),
            _ => left.divide(right),
        }
    }

    fn matches(&self, text: &Value, pattern: &Value) -> Result<bool> {
        let (pattern, text) = (pattern.to_text()?, text.to_text()?);
        Ok(self.regex(pattern, text)?.is_match(text))
    }

    /// Joins values. The result is an exception, with the same stack, if one of them is.
    pub fn concatenate(&self, values: &[Value]) -> Result<Value> {
        let mut text = String::new();
        for value in values {
            self.append(&mut text, &value.to_piece()?)?;
        }
        let stack = values.iter().find_map(|value| match value {
            Value::Exception(_, stack) => Some(*stack),
            _ => None,
        });
        let text = Rc::from(text);
        Ok(match stack {
            Some(stack) => Value::Exception(text, stack),
            None => Value::String(text),
        })
    }

    pub fn append(&self, text: &mut String, piece: &str) -> Result<()> {
        self.spend_on_text(piece.len())?;
        if text.len() + piece.len() > MAX_STRING_BYTES {
            let what = format!("a string of over {MAX_STRING_BYTES} bytes");
            return Err(Fault::Unsupported(what));
        }
        text.push_str(piece);
        Ok(())
    }

    pub fn equal(&self, left: &Value, right: &Value) -> Result<bool> {
        self.equal_within(left, right, 0)
    }

    /// The index of the first of some values that equals this one.
    pub fn position(&self, values: &[Value], wanted: &Value) -> Result<Option<usize>> {
        for (index, value) in values.iter().enumerate() {
            if self.equal(value, wanted)? {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    fn equal_within(&self, left: &Value, right: &Value, depth: usize) -> Result<bool> {
        self.spend(1)?;
        Ok(match (left, right) {
            (Value::Boolean(left), Value::Boolean(right)) => left == right,
            (Value::Number(left), Value::Number(right)) => left.compare(*right).is_eq(),
            (Value::Function(left), Value::Function(right)) => left == right,
            (Value::Class(left), Value::Class(right)) => left == right,
            (Value::Instance(_, left), Value::Instance(_, right)) => left == right,
            (Value::Method(left), Value::Method(right)) => {
                if left.missing_name.is_some() || right.missing_name.is_some() {
                    return Err(Fault::unsupported(
                        "comparing a method that `Default` stands for",
                    ));
                }
                self.equal(&left.callee, &right.callee)? && self.equal(&left.this, &right.this)?
            }
            (Value::Builtin(left), Value::Builtin(right)) => left.name == right.name,
            (Value::Block(left), Value::Block(right)) if left.code == right.code => {
                let is_sure = left.serial.is_none_or(|own| Some(own) == right.serial);
                if !is_sure && self.codes[left.code].is_closure {
                    return Err(Fault::unsupported("comparing two blocks of one literal"));
                }
                true
            }
            (Value::Object(left), Value::Object(right)) if left == right => true,
            (Value::Object(_), Value::Object(_)) if depth == MAX_OBJECT_DEPTH => {
                return Err(too_deep());
            }
            (Value::Object(left), Value::Object(right)) => {
                let (left, right) = (self.object(*left)?, self.object(*right)?);
                if left.size() != right.size() {
                    return Ok(false);
                }
                self.spend(left.named_count())?;
                for (key, value) in left.members() {
                    match right.get(&key) {
                        Some(other) if self.equal_within(&value, other, depth + 1)? => {}
                        _ => return Ok(false),
                    }
                }
                true
            }
            _ => match left.text().zip(right.text()) {
                Some((left, right)) => self.compare_text(left, right)?.is_eq(),
                None => false,
            },
        })
    }

    fn compare_text(&self, left: &str, right: &str) -> Result<Ordering> {
        self.spend_on_text(left.len().min(right.len()))?;
        Ok(left.cmp(right))
    }

    /// The first of the greatest values, or of the least.
    pub fn extreme(&self, values: &[Value], wanted: Ordering) -> Result<Option<Value>> {
        let mut best = None;
        for value in values {
            if best.map_or(Ok(wanted), |best| self.compare(value, best, 0))? == wanted {
                best = Some(value);
            }
        }
        Ok(best.cloned())
    }

    /// Booleans come before numbers, then strings, then objects, which go by their lists. Functions
    /// come last, in no order.
    pub fn compare(&self, left: &Value, right: &Value, depth: usize) -> Result<Ordering> {
        let rank = |value: &Value| match value {
            Value::Boolean(value) => u8::from(*value),
            Value::Number(_) => 2,
            Value::String(_) | Value::Exception(..) => 3,
            Value::Object(_) => 4,
            _ => 5,
        };
        self.spend(1)?;
        if let Some((left, right)) = left.text().zip(right.text()) {
            return self.compare_text(left, right);
        }
        let (left, right) = match (left, right) {
            (Value::Object(left), Value::Object(right)) => (left, right),
            (Value::Number(left), Value::Number(right)) => return Ok(left.compare(*right)),
            _ if left.class().or(right.class()).is_some() => {
                return Err(Fault::unsupported(
                    "putting a class or an instance in order",
                ));
            }
            _ if left.is_code() && right.is_code() => {
                return Err(Fault::unsupported("putting functions in order"));
            }
            _ => return Ok(rank(left).cmp(&rank(right))),
        };
        if depth == MAX_OBJECT_DEPTH {
            return Err(too_deep());
        }
        let (left, right) = (&self.object(*left)?.list, &self.object(*right)?.list);
        for (left, right) in left.iter().zip(right) {
            let order = self.compare(left, right, depth + 1)?;
            if order.is_ne() {
                return Ok(order);
            }
        }
        Ok(left.len().cmp(&right.len()))
    }
}
