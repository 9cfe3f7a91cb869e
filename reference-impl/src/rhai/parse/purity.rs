//! What an optimizer can know about each node, and so may remove (12.2).

use super::Parser;
use crate::rhai::ast::{Call, Expr, Form, Kind, Logic, Purity, StepKind, Style, Usage};
use crate::rhai::builtins;
use crate::rhai::edition::syntax;
use crate::rhai::evaluate::optimizer::may_fold_away;
use crate::rhai::resolve::Mutability;

impl<'a> Parser<'a, '_> {
    #[inline(always)]
    pub fn purity(&self, kind: &Kind<'a>) -> Purity {
        match *kind {
            Kind::Unit | Kind::Bool(_) | Kind::Int(_) | Kind::Float(_) => Purity::Constant,
            Kind::Char(_) | Kind::Str(_) => Purity::Constant,
            Kind::Variable(variable) => match self.scopes.mutability(variable.name) {
                Mutability::Constant(value) => optional(value).min(Purity::Inert),
                Mutability::Variable => Purity::Inert,
            },
            _ if self.rules.has_early_optimizer => {
                syntax::purity(kind).unwrap_or_else(|| of_composite(kind))
            }
            Kind::Call(call) if self.is_evaluated_eagerly(call) => Purity::Constant,
            _ => of_composite(kind),
        }
    }

    /// Whether it is a call on constants of a standard function that only computes a value.
    pub fn is_evaluated_eagerly(&self, call: &Call<'a>) -> bool {
        matches!((call.style, call.arguments), (Style::Plain, [_, ..]))
            && worst(call.arguments.iter().copied()) == Purity::Constant
            && builtins::only_computes(call.name, self.lexer.edition)
    }
}

fn of_composite(kind: &Kind<'_>) -> Purity {
    match *kind {
        Kind::This | Kind::Qualified(..) => Purity::Inert,
        Kind::Closure(closure) if closure.captures.is_empty() => Purity::Constant,
        Kind::Interpolation(parts) | Kind::Array(parts) | Kind::Block(parts) => {
            worst(parts.iter().copied())
        }
        Kind::Map(entries) => worst(entries.iter().map(|entry| entry.1)),
        Kind::Unary(_, operand) => folded(operand.purity),
        Kind::Binary(_, left, right) => folded(worst([left, right])),
        Kind::Logic(logic, left, right) => match (logic, left.kind) {
            (Logic::Or, Kind::Bool(true)) | (Logic::And, Kind::Bool(false)) => Purity::Constant,
            (_, Kind::Bool(_) | Kind::Unit) => right.purity,
            // Its value, which is not known here, may decide the result too.
            _ if left.purity == Purity::Constant && right.purity == Purity::Inert => {
                Purity::Constant
            }
            _ => worst([left, right]),
        },
        Kind::Call(call) if is_foldable(call) => folded(worst(call.arguments.iter().copied())),
        // Its operands may be skipped with it (10.8).
        Kind::Chain(root, [first, ..]) if first.optional && matches!(root.kind, Kind::Unit) => {
            Purity::Inert
        }
        Kind::Chain(root, [step]) => match step.kind {
            StepKind::Index(index) => folded(worst([root, index])),
            StepKind::Property(_) => folded(root.purity),
            StepKind::Method(_) => Purity::Effectful,
        },
        Kind::If(condition, then, otherwise) => match condition.kind {
            Kind::Bool(true) => then.purity,
            Kind::Bool(false) => optional(otherwise),
            _ => worst([condition, then]).max(optional(otherwise)),
        },
        Kind::Switch(subject, arms) => {
            let parts = arms.iter().flat_map(|arm| [arm.guard, Some(arm.body)]);
            worst(parts.flatten()).max(subject.purity)
        }
        Kind::While(Some(condition), _) if matches!(condition.kind, Kind::Bool(false)) => {
            Purity::Constant
        }
        Kind::For(for_loop) => worst([for_loop.sequence, for_loop.body]).max(Purity::Inert),
        Kind::Try(statement) => statement.body.purity.max(Purity::Inert),
        Kind::Let(declaration) if !declaration.is_exported => {
            optional(declaration.value).max(Purity::Inert)
        }
        Kind::Import(path, _) => path.purity.max(Purity::Inert),
        _ => Purity::Effectful,
    }
}

fn is_foldable(call: &Call<'_>) -> bool {
    match call.style {
        Style::Form(Form::Fn | Form::TypeOf) => call.arguments.len() == 1,
        Style::Plain => call.name.text == "contains",
        _ => false,
    }
}

fn worst<'a>(nodes: impl IntoIterator<Item = Expr<'a>>) -> Purity {
    let purities = nodes.into_iter().map(|node| node.purity);
    purities.max().unwrap_or(Purity::Constant)
}

fn optional(node: Option<Expr<'_>>) -> Purity {
    node.map_or(Purity::Constant, |node| node.purity)
}

/// An operation disappears only if its operands are constants.
fn folded(operands: Purity) -> Purity {
    match operands {
        Purity::Constant => Purity::Constant,
        _ => Purity::Effectful,
    }
}

/// Notes that nothing uses the value of a statement, nor so those that would give it its value.
pub fn discard(statement: Expr<'_>) {
    if statement.usage.replace(Usage::Unused) == Usage::Unused {
        return;
    }
    match statement.kind {
        Kind::Block(statements) => statements.iter().copied().for_each(discard),
        _ => for_each_branch(statement, discard),
    }
}

/// Notes that a statement may give a `try` its value (4.5).
pub fn leave_to_try(statement: Expr<'_>) {
    if statement.usage.replace(Usage::ByTry) == Usage::ByTry {
        return;
    }
    let Kind::Block(statements) = statement.kind else {
        return for_each_branch(statement, leave_to_try);
    };
    for statement in statements.iter().rev() {
        leave_to_try(statement);
        if !may_fold_away(statement) {
            break;
        }
    }
}

/// If a block ends with a `try` and then idle statements, notes that those may go, so that the `try`
/// gives the block its value (4.5). Returns how many statements that is.
#[inline]
pub fn leave_to_last_try(statements: &[Expr<'_>]) -> usize {
    let is_idle = |it: &&Expr<'_>| it.purity != Purity::Effectful && may_fold_away(it);
    let idle = statements.iter().rev().take_while(is_idle).count();
    match statements.split_at(statements.len() - idle) {
        ([.., last], idle @ [_, ..]) if ends_with_try(last) => {
            idle.iter().copied().for_each(leave_to_try);
            idle.len() + 1
        }
        _ => 0,
    }
}

fn ends_with_try(statement: Expr<'_>) -> bool {
    match statement.kind {
        Kind::Block([.., last]) => ends_with_try(last),
        kind => matches!(kind, Kind::Try(_)),
    }
}

/// Visits the bodies of which one gives a construct its value.
fn for_each_branch<'a>(construct: Expr<'a>, visit: fn(Expr<'a>)) {
    match construct.kind {
        Kind::If(_, then, otherwise) => [then].into_iter().chain(otherwise).for_each(visit),
        Kind::Switch(_, arms) => arms.iter().for_each(|arm| visit(arm.body)),
        Kind::Try(statement) => visit(statement.body),
        Kind::Logic(_, left, right) if left.purity == Purity::Constant => visit(right),
        _ => {}
    }
}
