//! Assignments.

use throwcheck_spec::Facet;

use super::index::Part;
use super::{Arguments, Machine};
use crate::position::Position;
use crate::rhai::ast::{Expr, Kind, Operator, Step, StepKind};
use crate::rhai::error::{At, Fault, Flow, Interrupt};
use crate::rhai::quirks::Feature;
use crate::rhai::value::Value;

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
        let assignment = Assignment {
            operator,
            value,
            target,
            at,
        };
        self.with_place(root, |machine, place, is_constant| {
            let stored = match is_constant {
                true => machine.store_in_constant(place, steps, &operands, assignment),
                false => machine.store(place, false, steps, &operands, assignment),
            };
            if let Err(interrupt) = stored {
                machine.note("rhai.state.assignment", Facet::Value);
                return Err(interrupt);
            }
            if !steps.is_empty() {
                machine.check_size(place, at)?;
            }
            Ok(Value::Unit)
        })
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
        let appends = matches!(before, Value::Array(_)) && !matches!(right, Value::Array(_));
        let differs = appends || self.is_constant(x) || !before.is_copy_of(&self.evaluate(x)?);
        // Both ways mean the same for a string, and the compound one does not copy it.
        let joins =
            operator == Operator::Add && matches!(before, Value::Str(_)) && !right.holds_values();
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
        if step.optional && place.is_unit() {
            return Ok(());
        }
        let (own, later) = operands.split_at(step.operand_count());
        let index = own.first().unwrap_or(&Value::Unit);
        let (is_last, at) = (rest.is_empty(), assignment.at);
        // A compound assignment to a property fails as a read (5.11).
        let reads_first =
            assignment.operator.is_some() && matches!(step.kind, StepKind::Property(_));
        let assigned = Some(&assignment.value).filter(|_| is_last && !reads_first);
        let part = self.select(place, step, index, assigned)?;
        let go_on = |machine: &mut Self, part: &mut Value<'a>, is_constant| {
            machine.nested(|machine| machine.store(part, is_constant, rest, later, assignment))
        };
        match part {
            Part::Element(_) | Part::Entry(_) => {
                let part = self.part_mut(place, &part, is_last && !is_constant)?;
                go_on(self, part.unwrap_or(&mut Value::Unit), is_constant)
            }
            Part::Piece(piece) => {
                let mut copy = self.copy_piece(place, &piece)?;
                go_on(self, &mut copy, is_constant)?;
                match self.store_piece(place, &piece, &copy)? {
                    Ok(()) => Ok(()),
                    Err(requested) => self.raise(Fault::mismatch(requested, &copy), at),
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
            (Err(Interrupt::Catchable(first)), Err(other @ Interrupt::Catchable(_)))
                if self.course.departs("rhai.state.two-faults") =>
            {
                match first.cause {
                    Fault::AssignmentToConstant(_) => Err(other),
                    _ => self.refuse_constant(target),
                }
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
