//! Operands that are read too late, or not at all.

use super::Quirk;
use crate::rhai::ast::{Expr, Kind, Logic, Operator, Purity};
use crate::rhai::error::{At, Flow};
use crate::rhai::evaluate::Machine;

impl<'a> Machine<'a> {
    /// An operator reads a variable on its left only after its right operand, as a call does.
    pub(super) fn read_operand_last(
        &mut self,
        operator: Operator,
        left: Expr<'a>,
        right: Expr<'a>,
        node: Expr<'a>,
    ) -> Flow<'a> {
        let quirk = Quirk::FirstOperandReadLast;
        if !matches!(
            left.kind,
            Kind::Variable(_) | Kind::This | Kind::Qualified(..)
        ) || right.purity == Purity::Constant
            || !self.course.has_quirk(quirk)
        {
            return self.evaluate_rightly(node);
        }
        let early = match self.evaluate(left) {
            Err(interrupt) if !self.course.quirk(quirk) => return Err(interrupt),
            early => early.ok(),
        };
        let (right, late) = (self.evaluate(right)?, self.evaluate(left)?);
        let left = early.filter(|early| early.is_copy_of(&late) || !self.course.quirk(quirk));
        self.operate(
            operator,
            left.unwrap_or(late),
            &right,
            At::Operator(node.position),
        )
    }

    /// `x || true` and `x && false`, in 1.25.1.
    pub(super) fn drop_operand_before_constant(&mut self, node: Expr<'a>) -> Option<Expr<'a>> {
        let Kind::Logic(logic @ (Logic::And | Logic::Or), left, right) = node.kind else {
            return None;
        };
        let decides = match right.kind {
            Kind::Bool(value) => value == (logic == Logic::Or),
            _ => right.purity == Purity::Constant,
        };
        (decides
            && left.purity == Purity::Inert
            && self.quirk_at_node(Quirk::OperandBeforeConstantDropped, node))
        .then(|| self.variant(node, Kind::Bool(logic == Logic::Or)))
    }
}
