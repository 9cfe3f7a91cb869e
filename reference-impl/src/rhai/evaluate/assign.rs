//! Assignments.

use throwcheck_spec::Facet;

use super::index::Part;
use super::{Arguments, Machine};
use crate::position::Position;
use crate::rhai::ast::{Expr, Kind, Operator, Step, StepKind};
use crate::rhai::error::{At, Fault, Flow, Interrupt};
use crate::rhai::host::accessor::Accessor;
use crate::rhai::quirks::Feature;
use crate::rhai::value::Value;

const TWO_FAULTS: &str = "rhai.state.two-faults";

/// An assignment whose value has been evaluated.
#[derive(Clone)]
pub struct Assignment<'a> {
    pub operator: Option<Operator>,
    pub value: Value<'a>,
    pub target: Expr<'a>,
    /// Of the `=` or the compound operator.
    pub at: At,
}

impl<'a> Machine<'a> {
    pub fn assign(
        &mut self,
        operator: Option<Operator>,
        target: Expr<'a>,
        value: Expr<'a>,
        position: Position,
    ) -> Flow<'a> {
        if self.rules.has_early_assignment {
            return self.assign_in_2020(operator, target, value, position);
        }
        // 10.6
        if matches!(target.kind, Kind::This) && self.frame.this.is_none() {
            self.uses(Feature::CheckedThis);
            self.this(target.position)?;
        }
        let (operator, value, at) = match (operator, Self::as_compound(target, value)) {
            (None, Some((operator, operand))) => {
                self.self_operation(target, operator, operand, value)?
            }
            _ => (operator, self.evaluate(value)?, At::Assignment(position)),
        };
        let (root, steps) = match target.kind {
            Kind::Chain(root, steps) => (root, steps),
            _ => (target, &[][..]),
        };
        let mut operands = Arguments::new();
        self.evaluate_operands(steps, &mut operands)?;
        let stored_value = self.keep_for_size(operator, &value);
        let assignment = Assignment {
            operator,
            value,
            target,
            at,
        };
        self.with_place(root, |machine, place, is_constant| {
            let is_constant =
                is_constant && !machine.assigns_borrowed_constant(target, operator.is_some());
            let is_constant = is_constant && !machine.copies_host_constant(root, steps);
            let stored = match is_constant {
                true => machine.store_in_constant(place, steps, &operands, assignment),
                false => machine.store(place, false, steps, &operands, assignment),
            };
            if let Err(interrupt) = stored {
                machine.note("rhai.state.assignment", Facet::Value);
                return Err(interrupt);
            }
            if !steps.is_empty() {
                machine.check_size(place, at).or_else(|stop| {
                    machine.overlook_large_root(place, (steps, &operands), stored_value, at, stop)
                })?;
            }
            Ok(Value::Unit)
        })
        .map_err(|interrupt| self.misplace_assignment(interrupt, target, at))
    }

    /// What `x = x OP y` stores, as written or as `x OP= y` (12.3).
    pub fn self_operation(
        &mut self,
        x: Expr<'a>,
        operator: Operator,
        y: Expr<'a>,
        operation: Expr<'a>,
    ) -> Flow<'a, (Option<Operator>, Value<'a>, At)> {
        let at = At::Operator(operation.position);
        let Kind::Binary(_, left, _) = operation.kind else {
            return Ok((None, self.evaluate(operation)?, at));
        };
        let before = match self.evaluate(left) {
            Err(Interrupt::Catchable(_)) if self.rewrites(operation) => {
                return Ok((Some(operator), self.evaluate(y)?, at));
            }
            before => before?,
        };
        let right = self.evaluate(y)?;
        let adds_otherwise = match (&before, &right) {
            (Value::Array(_), _) => !matches!(right, Value::Array(_)),
            (Value::Char(_), Value::Str(text)) => text.is_empty(),
            _ => false,
        };
        let differs = adds_otherwise
            || before.is_rare()
            || self.locks > 0
            || self.sizes_compound_otherwise(operator, &before)
            || self.places_compound_otherwise(x)
            || self.is_constant(x)
            || !before.is_copy_of(&self.evaluate(x)?);
        // Both ways mean the same for a string, and the compound one does not copy it.
        let joins = operator == Operator::Add
            && self.limits.size.is_none()
            && matches!(before, Value::Str(_))
            && !right.holds_values();
        if (differs && self.rewrites(operation)) || (!differs && joins) {
            return Ok((Some(operator), right, at));
        }
        Ok((None, self.operate(operator, before, &right, at)?, at))
    }

    /// Follows the steps of a target from `place`, and stores at their end.
    pub fn store(
        &mut self,
        place: &mut Value<'a>,
        is_constant: bool,
        steps: &'a [Step<'a>],
        operands: &[Value<'a>],
        assignment: Assignment<'a>,
    ) -> Flow<'a, ()> {
        let Some((step, rest)) = steps.split_first() else {
            if is_constant {
                return self.refuse_constant(assignment.target);
            }
            match assignment.operator {
                Some(operator) => self.update(operator, place, assignment.value, assignment.at)?,
                None => *place = assignment.value,
            }
            return Ok(());
        };
        if place.is_unit() && self.takes_as_optional(step, rest) {
            return Ok(());
        }
        self.trip_on_step(place, step)?;
        let (own, later) = operands.split_at(step.operand_count());
        let index = own.first().unwrap_or(&Value::Unit);
        if self.has_accessors(place, step) {
            let accessor = Accessor {
                step,
                index,
                is_constant,
            };
            return self.store_by_accessor(place, accessor, (rest, later), assignment);
        }
        let place = place.bare_mut();
        let (is_last, is_compound) = (rest.is_empty(), assignment.operator.is_some());
        if is_last
            && !is_constant
            && self.ignores_index_assignment(place, step, [index, &assignment.value])?
        {
            return Ok(());
        }
        self.note_nested(&assignment.value);
        // A compound assignment to a property fails as a read (5.11).
        let reads_first = is_compound && matches!(step.kind, StepKind::Property(_));
        let assigned = Some(&assignment.value).filter(|_| is_last && !reads_first);
        let part = self.select(place, step, index, assigned)?;
        self.trip_on_part(place, &part)?;
        let is_constant =
            self.assigned_part_is_constant(is_constant, (place, &part), step, is_last);
        let at = assignment.at;
        let go_on = |machine: &mut Self, part: &mut Value<'a>, is_constant| {
            machine.nested(|machine| machine.store(part, is_constant, rest, later, assignment))
        };
        match part {
            Part::Element(_) | Part::Entry(_) => {
                let is_new = is_last && is_compound && part.within(place).is_none();
                let element = self.part_mut(place, &part, is_last && !is_constant)?;
                let stored = go_on(self, element.unwrap_or(&mut Value::Unit), is_constant);
                // 10.9
                if let (Err(Interrupt::Catchable(_)), Part::Entry(key), Value::Map(map)) =
                    (&stored, part, place)
                    && is_new
                    && !is_constant
                    && self.course.departs("rhai.state.missing-property")
                {
                    self.meter.own(map)?.remove(key);
                }
                stored
            }
            Part::Piece(piece) => {
                let mut copy = self.copy_piece(place, &piece)?;
                let (read, whole) = (copy.clone(), self.keep_for_grain(place));
                go_on(self, &mut copy, is_constant)
                    .map_err(|interrupt| self.lose_owner(interrupt, rest, is_compound))?;
                if (is_last || !copy.is_copy_of(&read) && !self.drops_piece())
                    && let Err(requested) = self.store_piece(place, &piece, index, &copy)?
                {
                    return self.raise(Fault::mismatch(requested, &copy), at);
                }
                match whole {
                    Some(whole) if !is_last => {
                        self.store_piece_last((whole, place), (&piece, index), &copy, Ok(()))
                    }
                    _ => Ok(()),
                }
            }
            Part::Computed(mut copy) => {
                go_on(self, &mut copy, false)?;
                if is_last {
                    self.select(place, step, index, Some(&copy))?;
                }
                Ok(())
            }
        }
    }

    /// If the assignment would fail on a variable too, either error may be raised (10.7).
    #[cold]
    pub fn store_in_constant(
        &mut self,
        place: &mut Value<'a>,
        steps: &'a [Step<'a>],
        operands: &[Value<'a>],
        assignment: Assignment<'a>,
    ) -> Flow<'a, ()> {
        let target = assignment.target;
        // A native accessor shows each call, so it cannot be tried out on a copy.
        if !steps.is_empty() && self.has_native_accessors() {
            return match self.course.departs(TWO_FAULTS) {
                true => self.refuse_constant(target),
                false => self.store(place, true, steps, operands, assignment),
            };
        }
        let on_variable = match steps {
            [] => Ok(()),
            _ => self.store(
                &mut place.clone(),
                false,
                steps,
                operands,
                assignment.clone(),
            ),
        };
        match (
            self.store(place, true, steps, operands, assignment),
            on_variable,
        ) {
            (Err(first), Err(other @ Interrupt::Catchable(_)))
                if is_refusal(&first) && self.course.departs(TWO_FAULTS) =>
            {
                Err(other)
            }
            (Err(first @ (Interrupt::Catchable(_) | Interrupt::Fatal(_))), _)
                if !is_refusal(&first) && self.course.departs(TWO_FAULTS) =>
            {
                self.refuse_constant(target)
            }
            (Ok(()), _)
                if steps.iter().any(|it| it.optional) && self.course.departs(TWO_FAULTS) =>
            {
                self.refuse_constant(target)
            }
            (stored, _) => stored,
        }
    }

    /// 5.8
    pub fn refuse_constant(&mut self, target: Expr<'a>) -> Flow<'a, ()> {
        let (root, position) = match target.kind {
            Kind::Chain(root, _) => (root, root.start()),
            _ => (target, target.position),
        };
        let name = match root.kind {
            Kind::Variable(variable) => variable.name.text,
            Kind::Qualified(_, name) => name.text,
            _ => "",
        };
        self.raise(Fault::AssignmentToConstant(name), At::Assignment(position))
    }
}

fn is_refusal(interrupt: &Interrupt<'_>) -> bool {
    matches!(interrupt, Interrupt::Catchable(error)
        if matches!(error.cause, Fault::AssignmentToConstant(_)))
}
