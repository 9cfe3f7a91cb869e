//! What binary operators do to values (13.3).

use std::cmp::Ordering;

use super::Machine;
use crate::rhai::ast::Operator::{self, *};
use crate::rhai::error::{Arithmetic, At, Fault, Flow, Measure};
use crate::rhai::quirks::Feature;
use crate::rhai::value::{Container, Text, Value};

impl<'a> Machine<'a> {
    #[inline]
    pub fn operate(
        &mut self,
        operator: Operator,
        left: Value<'a>,
        right: &Value<'a>,
        at: At,
    ) -> Flow<'a> {
        if self.rules.has_early_operators
            && let Some(result) = self.operate_in_2020(operator, &left, right, at)?
        {
            return Ok(result);
        }
        let (&Value::Int(left), &Value::Int(right)) = (&left, right) else {
            return self.operate_on_others(operator, left, right, at);
        };
        self.uses_operation(operator, right);
        match on_integers(operator, left, right) {
            Some(value) => Ok(value),
            None => self.raise(
                Fault::Arithmetic(Arithmetic::Operation(operator, left, right)),
                at,
            ),
        }
    }

    pub fn operate_on_others(
        &mut self,
        operator: Operator,
        mut left: Value<'a>,
        right: &Value<'a>,
        at: At,
    ) -> Flow<'a> {
        use Value::{Bool, Char, Int, Str, Unit};
        if self.locks > 0 && (left.holds_values() || right.holds_values()) {
            self.trip_on_operand(&left)?;
            self.trip_on_operand(right)?;
            // Values of different kinds are compared without a call.
            if !operator.compares() || are_of_one_kind(&left, right) {
                self.check_operator_race(operator.symbol(), &[&left, right])?;
            }
        }
        if operator.compares() {
            if self.refuses_comparison(&left, right) {
                return self.raise(Fault::no_function(operator.symbol(), [&left, right]), at);
            }
            return self.compare(operator, &left, right, at, 0).map(Bool);
        }
        if (left.is_rare() || right.is_rare())
            && let Some(result) = self.operate_on_rare(operator, &left, right, at)?
        {
            return Ok(result);
        }
        if let Some((a, b)) = floats(&left, right)
            && let Some(float) = on_floats(operator, a, b)
        {
            let is_invalid = !float.is_finite() && a.is_finite() && b.is_finite();
            if is_invalid
                && !self.rules.has_early_operators
                && self.course.departs("rhai.catchable.float")
            {
                return self.arithmetic_error(Arithmetic::FloatOperation(operator, a, b), at);
            }
            return Ok(float.into());
        }
        match (operator, &mut left, right) {
            (BitAnd, Bool(left), Bool(right)) => *left &= right,
            (BitOr, Bool(left), Bool(right)) => *left |= right,
            (BitXor, Bool(left), Bool(right)) => *left ^= right,
            (Range | RangeInclusive, Unit, Int(_)) => {
                self.uses(Feature::OpenRanges);
                return self.operate(operator, Int(0), right, at);
            }
            (Range | RangeInclusive, Int(_), Unit) => {
                self.uses(Feature::OpenRanges);
                return self.operate(operator, left, &Int(i64::MAX), at);
            }
            (Add, left, _) if grows(left, right) => {
                self.grow(left, right)?;
                // Nothing is added to a string by `()`.
                if !right.is_unit() {
                    self.check_size(left, at)?;
                }
            }
            (Add, _, Str(_)) | (Add, Char(_), Char(_)) => {
                let mut text = Text::new();
                self.append_shown(&mut text, &left)?;
                self.append_shown(&mut text, right)?;
                left = text.into();
                self.check_size(&left, at)?;
            }
            (Subtract, Str(text), Str(part)) if self.subtraction_gives_part(text, part) => {
                *text = part.clone();
            }
            (Subtract, Str(text), Str(part)) => {
                self.meter.allocate(text.len())?;
                *text = text.replace(part, "");
            }
            (Subtract, Str(text), Char(part)) => {
                self.meter.allocate(text.len())?;
                *text = text.as_str().replace(*part, "").into();
            }
            _ => return self.raise(Fault::no_function(operator.symbol(), [&left, right]), at),
        }
        Ok(left)
    }

    /// Adds to a string, an array or a map in place.
    fn grow(&mut self, left: &mut Value<'a>, right: &Value<'a>) -> Flow<'a, ()> {
        match (left, right) {
            (Value::Str(text), _) => self.append_joined(text, right)?,
            (Value::Array(array), Value::Array(more)) => {
                self.meter.allocate(more.footprint())?;
                self.meter.own(array)?.extend_from_slice(more);
            }
            (Value::Map(map), Value::Map(more)) => {
                self.meter.allocate(more.footprint())?;
                self.meter.scan(more.key_bytes())?;
                let entries = more.iter().map(|(key, value)| (key.clone(), value.clone()));
                self.meter.own(map)?.extend(entries);
            }
            _ => {}
        }
        Ok(())
    }

    /// `place OP= right`. If a catchable error ends it, `place` is as it was (10.3).
    #[inline]
    pub fn update(
        &mut self,
        operator: Operator,
        place: &mut Value<'a>,
        right: Value<'a>,
        at: At,
    ) -> Flow<'a, ()> {
        use Value::{Array, Char, Str};
        if self.locks > 0 && right.holds_values() && !matches!((operator, &*place), (Add, Array(_)))
        {
            self.check_operand_race(operator, &right, at)?;
        }
        self.trip_on_target(operator, place, at)?;
        if (place.is_rare() || right.is_rare()) && self.update_rare(operator, place, &right, at)? {
            return Ok(());
        }
        match (operator, &mut *place, &right) {
            (Add, Str(_), _) if self.is_unprintable(&right) => {}
            (Add, Array(_), Value::Sequence(_)) if self.rules.has_early_operators => {}
            (Add, Char(_), Str(text)) if text.is_empty() && self.keeps_character() => return Ok(()),
            (Add, place, _) if grows(place, &right) => return self.add_in_place(place, &right, at),
            (Add, Array(array), _) => {
                self.push(array, right)?;
                return self.check_size(place, at);
            }
            _ => {}
        }
        *place = self.operate(operator, place.clone(), &right, at)?;
        Ok(())
    }

    /// 13.11
    fn keeps_character(&mut self) -> bool {
        !self.rules.has_early_operators && self.course.departs("rhai.core.empty-addend")
    }

    fn add_in_place(&mut self, place: &mut Value<'a>, right: &Value<'a>, at: At) -> Flow<'a, ()> {
        if self.rules.has_early_operators {
            *place = self.operate(Add, std::mem::take(place), right, at)?;
            return Ok(());
        }
        let added = match (&*place, right) {
            (Value::Str(text), Value::Str(more)) => Some((text.len(), more.len())),
            (Value::Str(text), Value::Char(more)) => Some((text.len(), more.len_utf8())),
            _ => None,
        };
        // The size of two texts is known before they are joined. One alone has not grown.
        if let Some((old, new)) = added {
            if old > 0 && new > 0 {
                self.check_planned_size(Measure::Text, old + new, at)?;
            }
            return self.grow(place, right);
        }
        self.grow(place, right)?;
        self.check_size(place, at)
            .or_else(|stop| self.overlook_large_sum(place, right, at, stop))
    }

    pub fn equals(&mut self, left: &Value<'a>, right: &Value<'a>, at: At) -> Flow<'a, bool> {
        self.compare(Equal, left, right, at, 0)
    }

    pub fn compare(
        &mut self,
        operator: Operator,
        left: &Value<'a>,
        right: &Value<'a>,
        at: At,
        depth: usize,
    ) -> Flow<'a, bool> {
        use Value::{Array, Bool, Char, Int, Map, Str, Unit};
        self.meter.visit(depth)?;
        let (left, right) = (left.bare(), right.bare());
        let ordering = match (left, right) {
            (Int(left), Int(right)) => left.cmp(right),
            (Bool(left), Bool(right)) => left.cmp(right),
            (Char(left), Char(right)) => left.cmp(right),
            (Str(left), Str(right)) => {
                self.meter.scan(left.len().min(right.len()))?;
                left.cmp(right)
            }
            (Char(left), Str(right)) => [*left].into_iter().cmp(right.chars()),
            (Str(left), Char(right)) => left.chars().cmp([*right]),
            (Unit, Unit) => return Ok(operator == Equal),
            _ => {
                if let Some((left, right)) = floats(left, right) {
                    return Ok(compare_floats(operator, left, right));
                }
                if let Some(holds) = self.compare_rare(operator, left, right, at)? {
                    return Ok(holds);
                }
                let are_equal = match (operator, left, right) {
                    (Equal | NotEqual, Array(left), Array(right)) => {
                        let pairs = left.iter().zip(right.iter().map(Some));
                        left.len() == right.len() && self.all_equal(pairs, at, depth)?
                    }
                    (Equal | NotEqual, Map(left), Map(right)) => {
                        self.meter.scan(left.key_bytes())?;
                        let pairs = left.iter().map(|(key, value)| (value, right.get(key)));
                        left.len() == right.len() && self.all_equal(pairs, at, depth)?
                    }
                    (Equal | NotEqual, Value::Range(a, b), Value::Range(c, d))
                    | (
                        Equal | NotEqual,
                        Value::RangeInclusive(a, b),
                        Value::RangeInclusive(c, d),
                    ) => (a, b) == (c, d),
                    _ if are_of_one_kind(left, right) => {
                        return self
                            .raise(Fault::no_function(operator.symbol(), [left, right]), at);
                    }
                    _ => return Ok(operator == NotEqual),
                };
                return Ok(are_equal == (operator == Equal));
            }
        };
        Ok(holds(operator, ordering))
    }

    pub fn all_equal<'v>(
        &mut self,
        pairs: impl Iterator<Item = (&'v Value<'a>, Option<&'v Value<'a>>)>,
        at: At,
        depth: usize,
    ) -> Flow<'a, bool>
    where
        'a: 'v,
    {
        for (left, right) in pairs {
            match right {
                Some(right) if self.compare(Equal, left, right, at, depth + 1)? => {}
                _ => return Ok(false),
            }
        }
        Ok(true)
    }
}

/// Whether `left + right` is `left` with more in it.
fn grows(left: &Value<'_>, right: &Value<'_>) -> bool {
    use Value::{Array, Map, Str};
    matches!(
        (left, right),
        (Str(_), _) | (Array(_), Array(_)) | (Map(_), Map(_))
    )
}

/// Only values of different kinds can be compared without a function for it.
fn are_of_one_kind(left: &Value<'_>, right: &Value<'_>) -> bool {
    let is_range =
        |value: &Value<'_>| matches!(value, Value::Range(..) | Value::RangeInclusive(..));
    left.internal_type_name() == right.internal_type_name() || (is_range(left) && is_range(right))
}

#[inline]
pub fn holds(comparison: Operator, ordering: Ordering) -> bool {
    match comparison {
        Equal => ordering.is_eq(),
        NotEqual => ordering.is_ne(),
        Less => ordering.is_lt(),
        LessOrEqual => ordering.is_le(),
        Greater => ordering.is_gt(),
        _ => ordering.is_ge(),
    }
}

/// `None` if the result does not exist or does not fit (5.2).
#[inline]
fn on_integers<'a>(operator: Operator, left: i64, right: i64) -> Option<Value<'a>> {
    Some(Value::Int(match operator {
        Add => left.checked_add(right)?,
        Subtract => left.checked_sub(right)?,
        Multiply => left.checked_mul(right)?,
        Divide => left.checked_div(right)?,
        Modulo => left.checked_rem(right)?,
        Power => left.checked_pow(right.try_into().ok()?)?,
        ShiftLeft => shift_left(left, right),
        ShiftRight => shift_left(left, right.saturating_neg()),
        BitAnd => left & right,
        BitOr => left | right,
        BitXor => left ^ right,
        Range => return Some(Value::Range(left, right)),
        RangeInclusive => return Some(Value::RangeInclusive(left, right)),
        _ => return Some(Value::Bool(holds(operator, left.cmp(&right)))),
    }))
}

/// A negative distance shifts to the right.
fn shift_left(bits: i64, distance: i64) -> i64 {
    let places = distance.unsigned_abs().min(64) as u32;
    match distance < 0 {
        true => bits.unbounded_shr(places),
        false => bits.unbounded_shl(places),
    }
}

/// Two numbers, of which at least one is a float.
fn floats(left: &Value<'_>, right: &Value<'_>) -> Option<(f64, f64)> {
    match (left, right) {
        (Value::Float(left), Value::Float(right)) => Some((*left, *right)),
        (Value::Float(left), Value::Int(right)) => Some((*left, *right as f64)),
        (Value::Int(left), Value::Float(right)) => Some((*left as f64, *right)),
        _ => None,
    }
}

fn on_floats(operator: Operator, left: f64, right: f64) -> Option<f64> {
    Some(match operator {
        Add => left + right,
        Subtract => left - right,
        Multiply => left * right,
        Divide => left / right,
        Modulo => left % right,
        Power => left.powf(right),
        _ => return None,
    })
}

/// Floats are equal if they differ by no more than rounding, so `0.1 + 0.2 == 0.3`.
fn compare_floats(comparison: Operator, left: f64, right: f64) -> bool {
    let scale = if left * right == 0.0 {
        1.0
    } else {
        left.abs().max(right.abs())
    };
    if scale == 0.0 {
        return holds(comparison, Ordering::Equal);
    }
    let excess = (left - right) / scale;
    match comparison {
        Equal => excess.abs() <= f64::EPSILON,
        NotEqual => excess.abs() > f64::EPSILON,
        Less => -excess > f64::EPSILON,
        LessOrEqual => -excess > -f64::EPSILON,
        Greater => excess > f64::EPSILON,
        _ => excess > -f64::EPSILON,
    }
}
