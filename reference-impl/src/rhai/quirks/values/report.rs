//! Errors that point at the wrong token, or name the wrong type.

use std::mem::take;

use super::{Quirk, site};
use crate::position::Position;
use crate::rhai::ast::{Expr, Kind, Logic};
use crate::rhai::error::{At, Error, Fault, Interrupt};
use crate::rhai::evaluate::Machine;
use crate::rhai::value::{SHARED_TYPE, Value};

impl<'a> Machine<'a> {
    /// Grain's position for the error of an assignment, whose operator is `at`.
    #[cold]
    pub fn misplace_assignment(
        &mut self,
        mut interrupt: Interrupt<'a>,
        target: Expr<'a>,
        at: At,
    ) -> Interrupt<'a> {
        let (root, is_chain) = match target.kind {
            Kind::Chain(root, _) => (root, true),
            _ => (target, false),
        };
        let is_searched = matches!(root.kind, Kind::Variable(it) if it.slot.is_none());
        let is_constant = matches!(&interrupt, Interrupt::Catchable(error)
            if matches!(error.cause, Fault::AssignmentToConstant(_)));
        let Some(position) = bare_position(&mut interrupt) else {
            return interrupt;
        };
        if take(&mut self.quirks.values.blames_chain) {
            *position = at
                .position()
                .filter(|_| !is_chain)
                .or(Some(target.position));
            return interrupt;
        }
        let wrong = match root.kind {
            Kind::Qualified(..) => None,
            _ if !is_constant && *position != at.position() => None,
            _ if !is_constant => Some(target.position).filter(|_| is_chain || is_searched),
            _ if is_searched => None,
            Kind::This if is_chain => None,
            _ if is_chain => Some(target.position),
            _ => at.position(),
        };
        if wrong.is_some() && self.on_grain() && self.course.quirk(Quirk::AssignmentMisplaced) {
            *position = wrong;
        }
        interrupt
    }

    /// Whether `x = x OP y` and `x OP= y` may fail at different tokens.
    #[inline]
    pub fn places_compound_otherwise(&self, x: Expr<'a>) -> bool {
        matches!(x.kind, Kind::Variable(it) if it.slot.is_none()) && self.on_grain()
    }

    /// For an error that leaves the chain with this anchor.
    #[inline]
    pub fn blame_chain(&mut self, mut interrupt: Interrupt<'a>, anchor: Position) -> Interrupt<'a> {
        if take(&mut self.quirks.values.blames_chain)
            && let Some(position) = bare_position(&mut interrupt)
        {
            *position = Some(anchor);
        }
        interrupt
    }

    /// Has a type that is not the requested one named as it is in Rust.
    pub fn misname_type(&mut self, fault: &mut Fault<'a>) {
        let Fault::MismatchDataType {
            requested,
            actual,
            internal,
        } = fault
        else {
            return;
        };
        let is_misnamed = match *requested {
            _ if actual == internal => false,
            "Fn" => self.on_grain() && self.course.quirk(Quirk::RustTypeNamedForPointer),
            _ => self.rules.has_early_wording || self.course.quirk(Quirk::RustTypeNamed),
        };
        if is_misnamed {
            *actual = *internal;
        }
    }

    /// The fault of an operand of the wrong type, which the walker may still hold in its cell.
    pub fn mismatch_of(
        &mut self,
        requested: &'static str,
        value: &Value<'a>,
        operand: Expr<'a>,
    ) -> Fault<'a> {
        let quirk = Quirk::CellTypeNamed;
        let names_cell = requested != "Fn"
            && self.course.has_quirk(quirk)
            && self.on_walker()
            && self.may_give_cell(operand)
            && self.course.quirk_at(quirk, site(operand));
        match names_cell {
            true => Fault::MismatchDataType {
                requested,
                actual: SHARED_TYPE,
                internal: SHARED_TYPE,
            },
            false => Fault::mismatch(requested, value),
        }
    }

    fn may_give_cell(&mut self, operand: Expr<'a>) -> bool {
        match operand.kind {
            Kind::Logic(Logic::Coalesce, left, right) => {
                self.may_give_cell(left) || self.may_give_cell(right)
            }
            Kind::While(..) | Kind::Do { .. } | Kind::For(_) => !self.cells.is_empty(),
            _ => self.is_captured(operand),
        }
    }
}

/// The position of an error that has left no call.
pub fn bare_position<'i>(interrupt: &'i mut Interrupt<'_>) -> Option<&'i mut Option<Position>> {
    fn of<'e, Cause>(error: &'e mut Error<'_, Cause>) -> Option<&'e mut Option<Position>> {
        error.layers.is_empty().then_some(&mut error.position)
    }
    match interrupt {
        Interrupt::Catchable(error) => of(error),
        Interrupt::Fatal(error) => of(error),
        _ => None,
    }
}
