//! Statements and arms that are removed although they matter.

use super::{Quirk, may_be_folded};
use crate::rhai::ast::{Arm, Expr, Kind, Purity};
use crate::rhai::error::Flow;
use crate::rhai::evaluate::Machine;
use crate::rhai::evaluate::control::fits;
use crate::rhai::evaluate::optimizer::may_fold_away;
use crate::rhai::parse::Parser;
use crate::rhai::quirks::backend::is_eval;
use crate::rhai::value::Value;

impl Parser<'_, '_> {
    /// How many statements at the end of a block may give it its value: one, and any empty blocks
    /// behind it that are skipped.
    #[inline]
    pub fn statements_giving_value(&self, statements: &[Expr<'_>]) -> usize {
        let is_skipped = |statement: &&Expr<'_>| {
            self.lexer.course.has_quirk(Quirk::EmptyLastBlockSkipped) && is_empty_block(statement)
        };
        1 + statements.iter().rev().take_while(is_skipped).count()
    }
}

impl<'a> Machine<'a> {
    /// An empty block leaves the block around it the value of the statement before.
    #[inline]
    pub fn skips_empty_block(&mut self, statement: Expr<'a>, own: &Value<'a>) -> bool {
        own.is_unit()
            && self.course.has_quirk(Quirk::EmptyLastBlockSkipped)
            && is_empty_block(statement)
            && self.misfolds(Quirk::EmptyLastBlockSkipped, statement)
    }

    /// An `if` with empty branches becomes a block, which ends what its condition declares.
    pub(super) fn with_scoped_condition(
        &mut self,
        node: Expr<'a>,
        condition: Expr<'a>,
        then: Expr<'a>,
        otherwise: Option<Expr<'a>>,
    ) -> Option<Flow<'a>> {
        let is_scoped = self.course.has_quirk(Quirk::EmptyIfScopesCondition)
            && then.folded_purity != Purity::Effectful
            && may_fold_away(then)
            && otherwise.is_none_or(may_fold_away)
            && condition.holds(is_eval)
            && self.misfolds(Quirk::EmptyIfScopesCondition, node);
        is_scoped.then(|| self.nested(|it| it.scoped(|it| it.if_else(condition, then, otherwise))))
    }

    /// If several arms fit a constant array, map or range, those with a guard are skipped.
    pub(super) fn without_guarded_arms(
        &mut self,
        switch: Expr<'a>,
        subject: Expr<'a>,
        arms: &'a [Arm<'a>],
    ) -> Option<Flow<'a>> {
        let has_guard = |arm: &Arm<'_>| {
            arm.guard
                .is_some_and(|it| !matches!(it.kind, Kind::Bool(_)))
        };
        if !arms.iter().any(has_guard) || !self.course.has_quirk(Quirk::GuardedArmsSkipped) {
            return None;
        }
        let value = self.known_value(subject)?;
        let is_composite =
            value.holds_values() || matches!(value, Value::Range(..) | Value::RangeInclusive(..));
        let steps = &mut self.meter.steps;
        let fitting: Vec<_> = (arms.iter())
            .filter(|arm| {
                !arm.guard
                    .is_some_and(|it| matches!(it.kind, Kind::Bool(false)))
            })
            .flat_map(|arm| arm.patterns.iter().map(move |pattern| (arm, pattern)))
            .filter(|(_, pattern)| fits(&value, pattern, steps))
            .map(|(arm, _)| arm)
            .collect();
        let is_wrong = is_composite && matches!(fitting[..], [first, _, ..] if has_guard(first));
        if !is_wrong || !self.misfolds(Quirk::GuardedArmsSkipped, switch) {
            return None;
        }
        let taken = fitting.into_iter().find(|arm| match arm.guard {
            // A guard that constants decide may not have been worked out yet.
            Some(guard) if has_guard(arm) => {
                matches!(self.known_value(guard), Some(Value::Bool(true)))
                    && !self.misfolds(Quirk::GuardedArmsSkipped, guard)
            }
            _ => true,
        });
        let taken = taken.or(arms.last().filter(|arm| arm.patterns.is_empty()));
        Some(self.nested(|machine| machine.evaluate_or_unit(taken.map(|arm| arm.body))))
    }
}

/// An empty block, or a statement of which an optimizer leaves no more.
fn is_empty_block(statement: Expr<'_>) -> bool {
    match statement.kind {
        Kind::Block(inner) => inner.iter().all(|it| is_empty_block(it)),
        Kind::Try(it) => may_fold_away(it.body),
        Kind::If(condition, _, otherwise) => {
            may_be_folded(condition) && otherwise.is_none_or(is_empty_block)
        }
        Kind::While(Some(condition), _) => may_be_folded(condition),
        _ => false,
    }
}
