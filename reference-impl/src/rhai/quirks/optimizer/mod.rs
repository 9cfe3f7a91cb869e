//! The defects of the lexer, the parser and the optimizer.
//!
//! Whether an optimizer knows a value before the run depends on the order of its passes. So each
//! quirk may act wherever the value can be known, and is asked once for each such place.

mod constants;
mod statements;
mod tokens;
mod wrappers;

use crate::position::Position;
use crate::rhai::ast::{Expr, Kind, Logic, Purity};
use crate::rhai::error::Flow;
use crate::rhai::evaluate::Machine;
use crate::rhai::evaluate::optimizer::may_become_constant;
use crate::rhai::value::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Quirk {
    SignRefusedBeforeRadix,
    EscapedInterpolationMiscounted,
    InnerMethodTakesBang,
    ArmTakenForTopLevel,
    StrictForgetsVariables,
    StrictSkipsClosures,
    ConstantPropertyPanics,
    ConstantClosureNotFound,
    ConstantOutlivesEval,
    FoldedLiteralUnmeasured,
    FoldedInterpolationQuotes,
    CoalescedUnitsFalse,
    EmptyLastBlockSkipped,
    EmptyIfScopesCondition,
    GuardedArmsSkipped,
    WrappedVariableUnwrapped,
}

impl<'a> Machine<'a> {
    /// Evaluates a node as an optimizer with these quirks leaves it, if they may touch it.
    #[inline(never)]
    pub fn misfolded(&mut self, node: Expr<'a>) -> Option<Flow<'a>> {
        match node.kind {
            _ if self.rules.has_early_optimizer => None,
            Kind::Array(_) | Kind::Map(_) => self.unmeasured_literal(node),
            Kind::Interpolation(parts) => self.folded_interpolation(node, parts),
            Kind::Logic(Logic::Coalesce, ..) => self.coalesced_units(node),
            Kind::If(condition, then, otherwise) => {
                self.with_scoped_condition(node, condition, then, otherwise)
            }
            Kind::Switch(subject, arms) => self.without_guarded_arms(node, subject, arms),
            Kind::Assign(_, target, value) => self
                .assign_to_folded_property(target, value)
                .or_else(|| self.with_unwrapped_variable(node)),
            Kind::Chain(..) => self
                .folded_property(node)
                .or_else(|| self.with_unwrapped_variable(node)),
            Kind::Call(_) => self.with_unwrapped_variable(node),
            _ => None,
        }
    }

    /// Whether a quirk acts at this node.
    fn misfolds(&mut self, quirk: Quirk, node: Expr<'a>) -> bool {
        self.misfolds_at(quirk, node.position)
    }

    /// A node is told from others by its place, since the text of an `eval` is parsed anew each time.
    fn misfolds_at(&mut self, quirk: Quirk, Position { line, column }: Position) -> bool {
        let site = (self.frame.unit << 24) ^ ((line as usize) << 12) ^ column as usize;
        self.course.quirk_at(quirk, site)
    }

    /// The value of an expression, if an optimizer may know it.
    fn known_value(&mut self, expression: Expr<'a>) -> Option<Value<'a>> {
        let is_known = expression.purity == Purity::Constant;
        is_known.then(|| self.evaluate(expression).ok())?
    }
}

fn may_be_folded(expression: Expr<'_>) -> bool {
    let is_cut_short = matches!(expression.kind, Kind::Chain(_, [first, ..]) if first.optional);
    (is_cut_short || expression.purity != Purity::Effectful) && may_become_constant(expression)
}
