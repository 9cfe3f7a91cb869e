//! Assignments that dodge the size limits. Each starts from the error that the reference raises.

use super::Quirk;
use crate::rhai::ast::{Operator, Step, StepKind};
use crate::rhai::error::{At, Flow, Interrupt};
use crate::rhai::evaluate::{Machine, position_in};
use crate::rhai::value::Value;

impl<'a> Machine<'a> {
    /// For `place += added`, which has made `place` too large.
    #[cold]
    pub fn overlook_large_sum(
        &mut self,
        place: &mut Value<'a>,
        added: &Value<'a>,
        at: At,
        stop: Interrupt<'a>,
    ) -> Flow<'a, ()> {
        match (&*place, added) {
            _ if !matches!(stop, Interrupt::Fatal(_)) => Err(stop),
            (Value::Array(_), Value::Array(more)) if more.is_empty() => {
                self.overlook(Quirk::AppendSizedFirst, stop)
            }
            (Value::Array(array), Value::Array(more)) => {
                if !self.course.quirk(Quirk::AppendSizedFirst) {
                    return Err(stop);
                }
                let before = self
                    .meter
                    .made(array[..array.len() - more.len()].to_vec())?;
                self.check_size(&before, at)
                    .inspect_err(|_| *place = before)
            }
            (Value::Array(_), _) => Err(stop),
            _ if self.on_grain() => self.overlook(Quirk::CompoundUnsized, stop),
            _ => Err(stop),
        }
    }

    /// Whether `x = x OP y` and `x OP= y` may differ in what they let grow.
    #[inline]
    pub fn sizes_compound_otherwise(&self, operator: Operator, x: &Value<'a>) -> bool {
        let quirk = match x {
            Value::Array(_) => Quirk::AppendSizedFirst,
            Value::Str(_) | Value::Map(_) => Quirk::CompoundUnsized,
            _ => return false,
        };
        operator == Operator::Add && self.limits.size.is_some() && self.course.has_quirk(quirk)
    }

    /// What a plain assignment stores. The walker measures it also where it becomes part of a string.
    #[inline]
    pub fn keep_for_size(
        &self,
        operator: Option<Operator>,
        value: &Value<'a>,
    ) -> Option<Value<'a>> {
        let may_matter =
            operator.is_none() && self.limits.size.is_some() && self.course.minds_quirks();
        may_matter.then(|| value.clone())
    }

    /// For an assignment along `steps`, which has made `root` too large. The walker measures only
    /// the element that it has stored, or the map whose property that is. Grain measures nothing.
    #[cold]
    pub fn overlook_large_root(
        &mut self,
        root: &Value<'a>,
        (steps, operands): (&[Step<'a>], &[Value<'a>]),
        stored: Option<Value<'a>>,
        at: At,
        stop: Interrupt<'a>,
    ) -> Flow<'a, ()> {
        let (quirk, measured) = match steps {
            _ if !matches!(stop, Interrupt::Fatal(_)) => return Err(stop),
            [owner @ .., last] if matches!(last.kind, StepKind::Property(_)) => {
                match self.on_grain() {
                    true => (Quirk::PropertyUnsized, owner),
                    false => (Quirk::OwnerSizedAlone, owner),
                }
            }
            _ => (Quirk::IndexUnsized, steps),
        };
        if self.course.has_quirk(quirk)
            && self.on_walker()
            && let Some(part) = part_at(root, measured, operands).or(stored.as_ref())
        {
            self.check_size(part, at)?;
        }
        self.overlook(quirk, stop)
    }

    fn overlook(&mut self, quirk: Quirk, stop: Interrupt<'a>) -> Flow<'a, ()> {
        match self.course.quirk(quirk) {
            true => Ok(()),
            false => Err(stop),
        }
    }
}

/// The element or entry at the end of some steps.
fn part_at<'v, 'a>(
    root: &'v Value<'a>,
    steps: &[Step<'a>],
    operands: &[Value<'a>],
) -> Option<&'v Value<'a>> {
    let mut indexes = operands.iter();
    steps.iter().try_fold(root, |whole, step| {
        if let (StepKind::Property(name), Value::Map(map)) = (step.kind, whole) {
            return map.get(name.text);
        }
        match (whole, indexes.next()?) {
            (Value::Map(map), Value::Str(key)) => map.get(key),
            (Value::Array(array), Value::Int(index)) => {
                array.get(position_in(array.len(), *index)?)
            }
            _ => None,
        }
    })
}
