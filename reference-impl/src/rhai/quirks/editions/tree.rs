//! What these quirks need to know about the syntax tree.

use std::ptr;

use crate::rhai::ast::{Expr, Kind, Step};

/// Whether a node that is evaluated during `parent` stands where an expression must. If not, it is
/// a statement or a body.
pub fn is_operand<'a>(node: Expr<'a>, parent: Expr<'a>) -> bool {
    match parent.kind {
        Kind::Block(_) | Kind::Try(_) => false,
        Kind::If(head, ..) | Kind::While(Some(head), _) => ptr::eq(head, node),
        Kind::While(None, _) => false,
        Kind::For(for_loop) => ptr::eq(for_loop.sequence, node),
        Kind::Assign(_, target, value) => ptr::eq(value, node) || is_operand(node, target),
        _ => parent.parts().iter().any(|part| ptr::eq(*part, node)),
    }
}

/// The root and the steps of a chain, or of the target of an assignment.
pub fn chain<'a>(node: Expr<'a>) -> Option<(Expr<'a>, &'a [Step<'a>])> {
    match node.kind {
        Kind::Chain(root, steps) => Some((root, steps)),
        Kind::Assign(_, target, _) => chain(target),
        _ => None,
    }
}

/// The expression that gives a node its value, inside any blocks.
pub fn last_value(mut node: Expr<'_>) -> Expr<'_> {
    while let Kind::Block([.., last]) = node.kind {
        node = last;
    }
    node
}

pub fn is_literal(node: Expr<'_>) -> bool {
    match node.kind {
        Kind::Unit | Kind::Bool(_) | Kind::Int(_) | Kind::Float(_) => true,
        Kind::Char(_) | Kind::Str(_) => true,
        Kind::Array(_) | Kind::Map(_) => node.parts().into_iter().all(is_literal),
        _ => false,
    }
}
