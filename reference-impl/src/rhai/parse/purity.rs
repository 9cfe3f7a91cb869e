//! What an optimizer can know about each node, and so may remove (12.2).

use super::Parser;
use crate::rhai::ast::{Call, Expr, Form, Kind, Logic, Purity, Step, StepKind, Style, Usage};
use crate::rhai::builtins;
use crate::rhai::edition::syntax;
use crate::rhai::evaluate::optimizer::{branches, has_no_value, may_fold_away};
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

    /// The purity of a node if each constant condition in it picks the purest way.
    pub fn folded_purity(&self, kind: &Kind<'a>) -> Purity {
        let is_decided = |condition: Expr<'_>| condition.folded_purity == Purity::Constant;
        let optional = |node: Option<Expr<'a>>| worst_folded(node);
        match *kind {
            Kind::Interpolation(parts) | Kind::Array(parts) => worst_folded(parts.iter().copied()),
            Kind::Map(entries) => worst_folded(entries.iter().map(|entry| entry.1)),
            Kind::Block(statements @ [.., last]) => {
                match worst_folded(statements.iter().copied()) {
                    Purity::Effectful => Purity::Effectful,
                    _ if has_no_value(last) => Purity::Constant,
                    _ => last.folded_purity,
                }
            }
            Kind::Variable(variable) => match self.scopes.mutability(variable.name) {
                Mutability::Constant(value) => optional(value).min(Purity::Inert),
                Mutability::Variable => Purity::Inert,
            },
            Kind::Unary(_, operand) => folded(operand.folded_purity),
            Kind::Binary(_, left, right) => folded(worst_folded([left, right])),
            Kind::Logic(logic, left, right) => match (logic, left.kind) {
                (Logic::And, Kind::Bool(true))
                | (Logic::Or, Kind::Bool(false))
                | (Logic::Coalesce, Kind::Unit) => right.folded_purity,
                _ if is_decided(left) => Purity::Constant,
                _ => worst_folded([left, right]),
            },
            Kind::Call(call)
                if call.arguments.iter().all(|it| is_decided(it))
                    && (is_foldable(call) || self.only_computes(call)) =>
            {
                Purity::Constant
            }
            // Its operands may be skipped with it (10.8).
            Kind::Chain(root, [first, ..])
                if first.optional && is_decided(root) && may_be_unit(root) =>
            {
                Purity::Constant
            }
            Kind::Chain(root, steps) => {
                let is_known = |step: &Step<'_>| match step.kind {
                    StepKind::Index(index) => is_decided(index),
                    StepKind::Property(_) => true,
                    StepKind::Method(_) => false,
                };
                match (steps.iter().all(is_known), root.kind) {
                    (false, _) => Purity::Effectful,
                    (true, Kind::Array(_) | Kind::Map(_))
                        if root.folded_purity == Purity::Inert =>
                    {
                        Purity::Constant
                    }
                    (true, _) => folded(root.folded_purity),
                }
            }
            Kind::If(condition, then, otherwise) => match condition.kind {
                Kind::Bool(true) => then.folded_purity,
                Kind::Bool(false) => optional(otherwise),
                _ if is_decided(condition) => then.folded_purity.min(optional(otherwise)),
                _ => worst_folded([condition, then].into_iter().chain(otherwise)),
            },
            Kind::Switch(subject, arms) if is_decided(subject) => {
                let has_default = arms.last().is_some_and(|arm| arm.patterns.is_empty());
                let purest = branches(subject, arms).map(|it| it.folded_purity).min();
                purest.filter(|_| has_default).unwrap_or(Purity::Constant)
            }
            Kind::While(Some(condition), _)
                if is_decided(condition) && !matches!(condition.kind, Kind::Bool(true)) =>
            {
                Purity::Constant
            }
            Kind::For(it) => worst_folded([it.sequence, it.body]).max(Purity::Inert),
            Kind::Try(statement) => statement.body.folded_purity.max(Purity::Inert),
            Kind::Let(it) if !it.is_exported => optional(it.value).max(Purity::Inert),
            Kind::Import(path, _) => path.folded_purity.max(Purity::Inert),
            _ => Purity::Effectful,
        }
    }

    /// Whether it is a call on constants of a standard function that only computes a value.
    pub fn is_evaluated_eagerly(&self, call: &Call<'a>) -> bool {
        worst(call.arguments.iter().copied()) == Purity::Constant && self.only_computes(call)
    }

    fn only_computes(&self, call: &Call<'a>) -> bool {
        matches!((call.style, call.arguments), (Style::Plain, [_, ..]))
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

fn may_be_unit(constant: Expr<'_>) -> bool {
    use Kind::{Block, If, Logic, Switch, Unit};
    matches!(
        constant.kind,
        Unit | Block(_) | If(..) | Switch(..) | Logic(..)
    )
}

fn worst<'a>(nodes: impl IntoIterator<Item = Expr<'a>>) -> Purity {
    let purities = nodes.into_iter().map(|node| node.purity);
    purities.max().unwrap_or(Purity::Constant)
}

fn worst_folded<'a>(nodes: impl IntoIterator<Item = Expr<'a>>) -> Purity {
    let purities = nodes.into_iter().map(|node| node.folded_purity);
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
    // Of an `if` with idle branches, only the condition may be left.
    if let Kind::If(condition, then, otherwise) = statement.kind
        && matches!(condition.kind, Kind::If(..) | Kind::Block(_))
        && may_fold_away(then)
        && otherwise.is_none_or(may_fold_away)
    {
        leave_to_try(condition);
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
    let is_idle = |it: &&Expr<'_>| it.folded_purity != Purity::Effectful && may_fold_away(it);
    let idle = statements.iter().rev().take_while(is_idle).count();
    // The `try` may be idle itself, and stay all the same.
    let end = &statements[statements.len().saturating_sub(idle + 1)..];
    let Some(first) = end.iter().position(|it| ends_with_try(it)) else {
        return 0;
    };
    end[first + 1..].iter().copied().for_each(leave_to_try);
    end.len() - first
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
        Kind::Logic(_, left, right) if left.folded_purity == Purity::Constant => visit(right),
        _ => {}
    }
}
