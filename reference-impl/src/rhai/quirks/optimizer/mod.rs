//! The defects of the lexer and the optimizer.
//!
//! Whether an optimizer knows a value before the run depends on the order of its passes. So each
//! quirk may act wherever the value can be known, and is asked once for each such place.

mod constants;
mod statements;
mod tokens;
mod wrappers;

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
    ConstantPropertyPanics,
    ConstantClosureNotFound,
    FoldedLiteralUnmeasured,
    FoldedInterpolationQuotes,
    CoalescedUnitsFalse,
    EmptyLastBlockSkipped,
    GuardedArmsSkipped,
    WrappedVariableUnwrapped,
}

impl<'a> Machine<'a> {
    /// Evaluates a node as an optimizer with these quirks leaves it.
    pub fn evaluate_misfolded(&mut self, node: Expr<'a>) -> Flow<'a> {
        let wrong = match node.kind {
            Kind::Variable(variable) => {
                let value = self.read(variable, node.position)?;
                return self.refuse_constant_closure(node, value);
            }
            Kind::Closure(function) => self.capture_constant_closure(function),
            Kind::Array(_) | Kind::Map(_) => self.unmeasured_literal(node),
            Kind::Interpolation(parts) => self.folded_interpolation(node, parts),
            Kind::Logic(Logic::Coalesce, ..) => self.coalesced_units(node),
            Kind::Switch(subject, arms) => self.without_guarded_arms(node, subject, arms),
            Kind::Assign(_, target, value) => self
                .assign_to_folded_property(target, value)
                .or_else(|| self.with_unwrapped_variable(node)),
            Kind::Chain(..) => self
                .closure_in_constant_map(node)
                .or_else(|| self.with_unwrapped_variable(node)),
            Kind::Call(_) => self.with_unwrapped_variable(node),
            _ => None,
        };
        wrong.unwrap_or_else(|| self.evaluate_nested(node))
    }

    /// Whether a quirk acts at this node.
    fn misfolds(&mut self, quirk: Quirk, node: Expr<'a>) -> bool {
        self.course.quirk_at(quirk, site(node, self.frame.unit))
    }

    /// The value of an expression, if an optimizer may know it.
    fn known_value(&mut self, expression: Expr<'a>) -> Option<Value<'a>> {
        let is_known = expression.purity == Purity::Constant;
        is_known.then(|| self.evaluate(expression).ok())?
    }
}

/// Tells a node from others by its place, since the text of an `eval` is parsed anew each time.
fn site(node: Expr<'_>, unit: usize) -> usize {
    let (line, column) = (node.position.line as usize, node.position.column as usize);
    (unit << 24) ^ (line << 12) ^ column
}

fn may_be_folded(expression: Expr<'_>) -> bool {
    expression.purity != Purity::Effectful && may_become_constant(expression)
}
