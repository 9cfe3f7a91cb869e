//! Indexes that select the wrong thing, and pieces that are written back when they should not be,
//! or are not when they should.

use super::Quirk;
use crate::rhai::ast::{Step, StepKind};
use crate::rhai::error::{At, Fault, Flow, Interrupt};
use crate::rhai::evaluate::index::Piece;
use crate::rhai::evaluate::{Machine, position_in};
use crate::rhai::value::Value;

impl<'a> Machine<'a> {
    /// Whether a step from `()` skips the rest of its chain. An index that has a further step goes
    /// by the `?` of the next index instead of its own, unless parentheses end behind it.
    pub fn takes_as_optional(&mut self, step: &Step<'a>, rest: &[Step<'a>]) -> bool {
        let (StepKind::Index(_), Some(next)) = (step.kind, rest.first()) else {
            return step.optional;
        };
        let borrowed = next.optional && matches!(next.kind, StepKind::Index(_));
        let site = std::ptr::from_ref(step).addr();
        let quirk = Quirk::IndexTakesNextQuestionMark;
        step.optional != (borrowed != step.optional && self.course.quirk_at(quirk, site))
    }

    /// Whether an assignment to an index of a value that has none does nothing.
    #[inline]
    pub fn ignores_index_assignment(
        &mut self,
        whole: &Value<'a>,
        step: &Step<'a>,
        operands: [&Value<'a>; 2],
    ) -> Flow<'a, bool> {
        use Value::{Array, Blob, Int, Map, Str};
        if matches!(whole, Array(_) | Blob(_) | Map(_) | Str(_) | Int(_))
            || !matches!(step.kind, StepKind::Index(_))
            || self.on_walker()
        {
            return Ok(false);
        }
        self.check_operator_race("index$set$", &operands)
            .map_err(|race| self.reword_race(race, At::Call(step.position)))?;
        Ok(self.course.quirk(Quirk::IndexAssignmentIgnored))
    }

    /// Has an inclusive range of one character read as nothing.
    pub fn empty_short_slice(&mut self, text: &str, index: &Value<'a>, piece: &mut Piece) {
        if let (Value::RangeInclusive(..), Piece::Chars(read, _)) = (index, piece)
            && read.len() < text.len()
            && text[read.clone()].chars().take(2).count() == 1
            && self.course.quirk(Quirk::InclusiveSliceEmpty)
        {
            read.end = read.start;
        }
    }

    /// Stores a character as far from the start as a negative index is from the end, and says so.
    pub fn stores_from_start(
        &mut self,
        whole: &mut Value<'a>,
        index: &Value<'a>,
        value: &Value<'a>,
    ) -> bool {
        let (Value::Str(text), &Value::Int(index @ ..0), Value::Char(new)) = (whole, index, value)
        else {
            return false;
        };
        let wrong = index.unsigned_abs() as usize;
        if position_in(text.chars().count(), index) == Some(wrong)
            || !self.course.quirk(Quirk::NegativeIndexFromStart)
        {
            return false;
        }
        let choose = |(at, old)| if at == wrong { *new } else { old };
        *text = text.chars().enumerate().map(choose).collect();
        true
    }

    /// Whether the walker drops a piece that has changed. It stores one only straight after an
    /// assignment to it, or after a standard function that changes it.
    pub fn drops_piece(&mut self) -> bool {
        self.on_walker() && self.course.quirk(Quirk::PieceNotStored)
    }

    /// The walker has lost a piece by the time that a compound assignment misses its setter.
    #[cold]
    pub fn lose_owner(
        &mut self,
        mut interrupt: Interrupt<'a>,
        rest: &[Step<'a>],
        is_compound: bool,
    ) -> Interrupt<'a> {
        if let Interrupt::Catchable(error) = &mut interrupt
            && let Fault::DotExpr {
                owner, assigned, ..
            } = &mut error.cause
            && is_compound
            && assigned.is_some()
            && rest.len() == 1
            && self.drops_piece()
        {
            *owner = "()";
        }
        interrupt
    }

    /// The value of `whole` before a piece of it is lent, if Grain will store that piece.
    #[inline]
    pub fn keep_for_grain(&self, whole: &Value<'a>) -> Option<Value<'a>> {
        (self.course.has_quirk(Quirk::PieceAlwaysStored) && self.on_grain()).then(|| whole.clone())
    }

    /// Grain stores a piece when the whole chain has succeeded, whatever that has done, and only
    /// then. `flow` and `whole` are as the reference has left them.
    #[cold]
    pub fn store_piece_last<T>(
        &mut self,
        (mut before, whole): (Value<'a>, &mut Value<'a>),
        (piece, index): (&Piece, &Value<'a>),
        copy: &Value<'a>,
        mut flow: Flow<'a, T>,
    ) -> Flow<'a, T> {
        let has_failed_to_store = matches!(&flow, Err(Interrupt::Catchable(error))
            if error.layers.is_empty() && matches!(error.cause, Fault::MismatchDataType { .. }));
        let mut misfit = None;
        if flow.is_ok() || (has_failed_to_store && copy.is_unit()) {
            misfit = self.store_piece(&mut before, piece, index, copy)?.err();
        }
        let is_same = match (&before, &*whole) {
            (Value::Str(before), Value::Str(now)) => before == now,
            (before, now) => before.is_copy_of(now),
        };
        if (!is_same || misfit.is_some()) && self.course.quirk(Quirk::PieceAlwaysStored) {
            *whole = before;
            self.quirks.values.has_changed_constant = true;
            if let Some(requested) = misfit {
                flow = self.raise(Fault::mismatch(requested, copy), At::Nowhere);
                self.quirks.values.blames_chain = true;
            }
        }
        flow
    }
}
