//! What these quirks need to know about the syntax tree.

use std::ptr;

use crate::rhai::ast::{Expr, Kind, Step, StepKind};

/// The nodes directly inside a node, other than a closure's body.
pub fn parts<'a>(node: Expr<'a>) -> Vec<Expr<'a>> {
    match node.kind {
        Kind::Interpolation(parts) | Kind::Array(parts) | Kind::Block(parts) => parts.to_vec(),
        Kind::Map(entries) => entries.iter().map(|entry| entry.1).collect(),
        Kind::Unary(_, part) | Kind::Import(part, _) | Kind::Export(part, _) => vec![part],
        Kind::Binary(_, left, right) | Kind::Logic(_, left, right) => vec![left, right],
        Kind::Assign(_, target, value) => vec![target, value],
        Kind::Call(call) => call.arguments.to_vec(),
        Kind::Chain(root, steps) => {
            let operands = steps.iter().flat_map(|step| match &step.kind {
                StepKind::Index(index) => std::slice::from_ref(index),
                StepKind::Property(_) => &[],
                StepKind::Method(call) => call.arguments,
            });
            [root].into_iter().chain(operands.copied()).collect()
        }
        Kind::If(condition, then, otherwise) => {
            [condition, then].into_iter().chain(otherwise).collect()
        }
        Kind::Switch(subject, arms) => {
            let parts = arms.iter().flat_map(|arm| [arm.guard, Some(arm.body)]);
            [subject].into_iter().chain(parts.flatten()).collect()
        }
        Kind::While(condition, body) => condition.into_iter().chain([body]).collect(),
        Kind::Do {
            body, condition, ..
        } => vec![body, condition],
        Kind::For(for_loop) => vec![for_loop.sequence, for_loop.body],
        Kind::Try(statement) => vec![statement.body, statement.handler],
        Kind::Throw(value) | Kind::Jump(_, value) => Vec::from_iter(value),
        Kind::Let(declaration) => Vec::from_iter(declaration.value),
        _ => Vec::new(),
    }
}

/// Whether a node that is evaluated during `parent` stands where an expression must. If not, it is
/// a statement or a body.
pub fn is_operand<'a>(node: Expr<'a>, parent: Expr<'a>) -> bool {
    match parent.kind {
        Kind::Block(_) | Kind::Try(_) => false,
        Kind::If(head, ..) | Kind::While(Some(head), _) => ptr::eq(head, node),
        Kind::While(None, _) => false,
        Kind::For(for_loop) => ptr::eq(for_loop.sequence, node),
        Kind::Assign(_, target, value) => ptr::eq(value, node) || is_operand(node, target),
        _ => parts(parent).iter().any(|part| ptr::eq(*part, node)),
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
        Kind::Array(_) | Kind::Map(_) => parts(node).into_iter().all(is_literal),
        _ => false,
    }
}
