//! Expressions that one constant operand decides.

use crate::suneido::ast::{Binary, Expression, ExpressionKind};
use crate::suneido::value::Value;

/// The value of an expression that one constant part decides.
pub fn shortcut(kind: &ExpressionKind) -> Option<Value> {
    match kind {
        ExpressionKind::Chain(first, links) => deciding(first, links),
        ExpressionKind::In(_, candidates) if candidates.is_empty() => Some(Value::Boolean(false)),
        _ => None,
    }
}

/// The `false` in an `and`, the `true` in an `or`, the `0` in a product or an `&`, or the 32 set bits
/// in a `|`.
pub fn deciding(first: &Expression, links: &[(Binary, Expression)]) -> Option<Value> {
    let leading = match links[0].0 {
        Binary::Divide => Binary::Multiply,
        operator => operator,
    };
    let rest = links.iter().map(|(operator, operand)| (*operator, operand));
    let mut operands = std::iter::once((leading, first)).chain(rest);
    operands.find_map(
        |(operator, operand)| match (operator, operand.folded.as_ref()?) {
            (Binary::And, value @ Value::Boolean(false))
            | (Binary::Or, value @ Value::Boolean(true)) => Some(value.clone()),
            (Binary::Multiply | Binary::BitAnd, value) if value.integer() == Some(0) => {
                Some(value.clone())
            }
            (Binary::BitOr, value) if value.integer() == Some(u32::MAX.into()) => {
                Some(value.clone())
            }
            _ => None,
        },
    )
}
