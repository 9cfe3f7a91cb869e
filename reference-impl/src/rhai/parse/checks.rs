//! Faults that are syntax errors when they are plain in the text (2.3).

use super::{Parsed, Parser, reject_at};
use crate::position::Position;
use crate::rhai::ast::{Expr, Kind, Logic, StepKind};
use crate::rhai::resolve::Mutability;

pub const TYPO: &str = "Possibly a typo of '=='?";

/// What a message calls an expression whose type is plain.
pub fn plain_type(expression: Expr<'_>) -> Option<&'static str> {
    Some(match expression.kind {
        Kind::Unit => "()",
        Kind::Bool(_) => "a boolean",
        Kind::Int(_) => "a number",
        Kind::Float(_) => "a floating-point number",
        Kind::Char(_) => "a character",
        Kind::Str(_) | Kind::Interpolation(_) => "a string",
        Kind::Array(_) => "an array",
        Kind::Map(_) => "an object map",
        Kind::Closure(closure) if closure.captures.is_empty() => "Fn",
        _ => return None,
    })
}

pub fn boolean(expression: Expr<'_>) -> Parsed<Expr<'_>> {
    match plain_type(expression) {
        Some(other) if !matches!(expression.kind, Kind::Bool(_)) => reject_at(
            expression.position,
            format!("Expecting a boolean expression, not {other}"),
        ),
        _ => Ok(expression),
    }
}

pub fn iterable(expression: Expr<'_>) -> Parsed<Expr<'_>> {
    use Kind::{Array, Closure, Interpolation, Str};
    match (expression.kind, plain_type(expression)) {
        (Str(_) | Interpolation(_) | Array(_) | Closure(_), _) | (_, None) => Ok(expression),
        (_, Some(other)) => reject_at(
            expression.position,
            format!("Expecting an iterable value, not {other}"),
        ),
    }
}

pub fn index(root: Expr<'_>, index: Expr<'_>) -> Parsed<()> {
    let actual = match index.kind {
        Kind::Float(_) => "a float",
        Kind::Logic(Logic::And | Logic::Or, ..) => "a boolean",
        Kind::Array(_) | Kind::Map(_) | Kind::Closure(_) => return Ok(()),
        _ => match plain_type(index) {
            Some(actual) => actual,
            None => return Ok(()),
        },
    };
    let expected = match (root.kind, actual) {
        (Kind::Map(_), "a string") => return Ok(()),
        (Kind::Map(_), _) => "Object map expects string",
        (Kind::Array(_) | Kind::Str(_) | Kind::Interpolation(_) | Kind::Int(_), _) => {
            match actual {
                "a number" => return Ok(()),
                "a string" => "Array, string or bit-field expects numeric",
                _ => "Array, string or bit-field expects integer",
            }
        }
        _ => return Ok(()),
    };
    reject_at(index.start(), format!("{expected} index, not {actual}"))
}

/// Whether an expression is a literal all through.
pub fn is_literal(expression: Expr<'_>) -> bool {
    match expression.kind {
        Kind::Array(parts) | Kind::Interpolation(parts) => {
            parts.iter().all(|part| is_literal(part))
        }
        Kind::Map(entries) => entries.iter().all(|(_, value)| is_literal(value)),
        Kind::Closure(_) => false,
        _ => plain_type(expression).is_some(),
    }
}

/// The patterns of one arm of a `switch`. `has_range` tells whether a range has come before.
pub fn patterns(patterns: &[Expr<'_>], has_range: &mut bool) -> Parsed<()> {
    let is_bound = |bound: Expr<'_>| matches!(bound.kind, Kind::Int(_) | Kind::Unit);
    for pattern in patterns {
        match pattern.kind {
            Kind::Binary(range, from, to)
                if range.makes_range() && is_bound(from) && is_bound(to) =>
            {
                *has_range = true;
            }
            Kind::Int(_) | Kind::Float(_) if *has_range => {
                let message = "Numeric switch case cannot follow a range case";
                return reject_at(pattern.position, message);
            }
            _ if is_literal(pattern) => {}
            _ => return reject_at(pattern.start(), "Expecting a literal expression"),
        }
    }
    Ok(())
}

impl<'a> Parser<'a, '_> {
    /// The target of the assignment whose operator is at `operator`.
    pub fn check_target(&self, target: Expr<'a>, operator: Position) -> Parsed<()> {
        const NO_PLACE: &str = "Expression cannot be assigned to";
        if self.rules.has_early_syntax_checks {
            self.check_target_in_2020(target)?;
        }
        match target.kind {
            Kind::Variable(variable) => match self.scopes.mutability(variable.name) {
                Mutability::Constant(_) if self.scopes.is_declared_in_function(variable.name) => {
                    let message = format!("Cannot assign to constant {}", variable.name);
                    reject_at(target.position, message)
                }
                _ => Ok(()),
            },
            Kind::This | Kind::Qualified(..) => Ok(()),
            Kind::Chain(root, steps) => {
                let is_method = |kind| matches!(kind, StepKind::Method(_));
                match (steps.iter().find(|step| is_method(step.kind)), root.kind) {
                    (Some(method), _) => reject_at(method.position, NO_PLACE),
                    (None, Kind::Variable(_) | Kind::This | Kind::Qualified(..)) => Ok(()),
                    (None, _) => reject_at(root.position, NO_PLACE),
                }
            }
            Kind::Logic(..) => reject_at(operator, TYPO),
            _ if is_literal(target) => {
                reject_at(target.position, "Cannot assign to a constant value")
            }
            _ => reject_at(target.position, NO_PLACE),
        }
    }
}
