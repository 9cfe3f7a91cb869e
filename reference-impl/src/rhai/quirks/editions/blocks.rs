//! What the optimizer of 0.19.5 does to blocks, and what is left over when it dissolves one.

use std::mem::replace;
use std::ptr;

use super::scope::Mark;
use super::{Quirk, tree};
use crate::rhai::ast::{Call, Expr, Kind, Purity, Style, Usage};
use crate::rhai::error::Flow;
use crate::rhai::evaluate::Machine;
use crate::rhai::value::Value;

/// What the optimizer does to the statements of a block.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Treatment {
    /// It leaves them in place, as in a block that is an expression.
    #[default]
    None,
    KeepsValue,
    DropsValue,
}

impl<'a> Machine<'a> {
    /// Whether the optimizer has seen the code that is running.
    pub(super) fn is_optimized(&self) -> bool {
        !self.course.has_quirk("opt=none") && self.start_of_eval().is_none()
    }

    pub(super) fn block_of_2020(
        &mut self,
        statements: &'a [Expr<'a>],
        node: Expr<'a>,
        parent: Option<Expr<'a>>,
    ) -> Flow<'a> {
        self.meter.steps += statements.len() as u64;
        let treatment = self.treatment(node, parent);
        let is_dissolved = match treatment {
            Treatment::None => self.is_optimized() && unwrapped(node).is_some(),
            _ => is_dissolved(statements, treatment),
        };
        let (locals, imports) = (self.locals.len(), self.imports.len());
        let outer = replace(&mut self.quirks.editions.block, treatment);
        let flow = self.without_trailing_declarations(statements, treatment);
        self.quirks.editions.block = outer;
        if !is_dissolved {
            self.quirks.editions.scope.text.searches = false;
            self.quirks.editions.leftovers.clear();
        }
        if !(is_dissolved && self.keeps_variables_from(locals)) {
            self.locals.truncate(locals);
        }
        self.imports.truncate(imports);
        if parent.is_some_and(|it| matches!(it.kind, Kind::For(it) if ptr::eq(it.body, node))) {
            self.note_round()?;
        }
        flow.map_err(|interrupt| self.leave_block(interrupt, node))
    }

    fn treatment(&self, block: Expr<'a>, parent: Option<Expr<'a>>) -> Treatment {
        if !self.is_optimized() || parent.is_some_and(|parent| tree::is_operand(block, parent)) {
            return Treatment::None;
        }
        let drops_value = match parent.map(|parent| parent.kind) {
            Some(Kind::For(_) | Kind::While(..) | Kind::Try(_)) => true,
            Some(Kind::Block([.., last])) => match self.quirks.editions.block {
                Treatment::None => false,
                outer => outer == Treatment::DropsValue || !ptr::eq(*last, block),
            },
            Some(Kind::Import(..)) | None => block.usage.get() == Usage::Unused,
            _ => false,
        };
        if drops_value {
            Treatment::DropsValue
        } else {
            Treatment::KeepsValue
        }
    }

    /// Whether the variables that a dissolved block should have removed stay.
    fn keeps_variables_from(&mut self, first: usize) -> bool {
        (first..self.locals.len()).all(|index| match self.quirks.editions.scope.mark_of(index) {
            Some(Mark::Leftover) => true,
            Some(Mark::Evaluated) => self.course.quirk(Quirk::VariablesOutliveBlock),
            None if self.locals[index].is_constant
                && self.course.quirk(Quirk::VariablesOutliveBlock) =>
            {
                self.quirks.editions.scope.mark(index, Mark::Leftover);
                true
            }
            _ => false,
        })
    }

    /// An `if` that is an expression stands in a block of its own, unless that has been dissolved.
    pub(super) fn if_as_operand(&mut self, node: Expr<'a>) -> Flow<'a> {
        let flow = self.evaluate_rightly(node);
        let may_be_dissolved = self.is_optimized() && unwrapped(node).is_some();
        if self.quirks.editions.scope.text.searches
            && (!may_be_dissolved || self.quirk_at_node(Quirk::EvalVariablesForgotten, node))
        {
            self.quirks.editions.scope.text.searches = false;
        }
        self.quirks.editions.leftovers.clear();
        flow
    }

    fn without_trailing_declarations(
        &mut self,
        statements: &'a [Expr<'a>],
        treatment: Treatment,
    ) -> Flow<'a> {
        let mut done = 0;
        for index in trailing_declarations(statements, treatment)..statements.len() {
            let statement = statements[index];
            let can_show = match statement.kind {
                Kind::Let(declaration) => declaration.value.is_some_and(|it| !tree::is_literal(it)),
                _ => matches!(statement.kind, Kind::Import(..)),
            };
            if can_show {
                self.statements(&statements[done..index])?;
                done = index;
                if self.quirk_at_node(Quirk::TrailingDeclarationsRemoved, statement) {
                    return Ok(Value::Unit);
                }
            }
        }
        self.statements(&statements[done..])
    }

    /// A first argument, a first operand or a receiver that is a block around a variable.
    pub(super) fn unwrap_first_operand(&mut self, node: Expr<'a>) -> Option<Expr<'a>> {
        let first = first_operand(node).filter(|_| self.is_optimized())?;
        let variable =
            unwrapped(first).filter(|it| matches!(it.kind, Kind::Variable(_) | Kind::This))?;
        (self.quirk_at_node(Quirk::BlockTakenForVariable, first))
            .then(|| self.with_first_operand(node, variable))
    }

    pub(super) fn with_first_operand(&self, node: Expr<'a>, first: Expr<'a>) -> Expr<'a> {
        let arena = self.names.arena;
        let kind = match node.kind {
            Kind::Binary(operator, _, right) => Kind::Binary(operator, first, right),
            Kind::Chain(_, steps) => Kind::Chain(first, steps),
            Kind::Call(call) => {
                let arguments = arena.alloc_slice_copy(call.arguments);
                arguments[0] = first;
                Kind::Call(arena.alloc(Call { arguments, ..*call }))
            }
            other => other,
        };
        self.variant(node, kind)
    }
}

/// The part of a call, an operation or a chain that is used in place if it is a variable.
pub fn first_operand(node: Expr<'_>) -> Option<Expr<'_>> {
    match node.kind {
        Kind::Binary(_, first, _) | Kind::Chain(first, _) => Some(first),
        Kind::Call(call) if !matches!(call.style, Style::Qualified(_)) => {
            call.arguments.first().copied()
        }
        _ => None,
    }
}

/// The expression that the optimizer puts in place of a block or a decided `if` around it.
pub fn unwrapped(node: Expr<'_>) -> Option<Expr<'_>> {
    let inner = match node.kind {
        Kind::Block([before @ .., last]) if before.iter().all(|it| is_idle(it)) => last,
        Kind::If(condition, then, otherwise) => match condition.kind {
            Kind::Bool(true) => then,
            Kind::Bool(false) => otherwise?,
            _ => return None,
        },
        _ => return None,
    };
    match inner.kind {
        Kind::Block(_) | Kind::If(..) => unwrapped(inner),
        Kind::While(..) | Kind::For(_) | Kind::Try(_) | Kind::Throw(_) | Kind::Jump(..) => None,
        Kind::Let(_) | Kind::Assign(..) | Kind::Import(..) => None,
        _ => Some(inner),
    }
}

/// Whether the optimizer finds that a statement does nothing.
fn is_idle(statement: Expr<'_>) -> bool {
    match statement.kind {
        Kind::Let(_) | Kind::Import(..) => false,
        Kind::Block(statements) => kept(statements, Treatment::DropsValue).next().is_none(),
        Kind::If(condition, then, otherwise) => match condition.kind {
            Kind::Bool(true) => is_idle(then),
            Kind::Bool(false) => otherwise.is_none_or(is_idle),
            _ => is_idle(condition) && is_idle(then) && otherwise.is_none_or(is_idle),
        },
        Kind::For(for_loop) => is_idle(for_loop.sequence) && is_idle(for_loop.body),
        Kind::Try(statement) => is_idle(statement.body),
        _ => statement.purity != Purity::Effectful,
    }
}

fn is_let_or_import(statement: Expr<'_>) -> bool {
    match statement.kind {
        Kind::Let(declaration) => !declaration.is_constant,
        _ => matches!(statement.kind, Kind::Import(..)),
    }
}

fn is_removed_constant(statement: Expr<'_>) -> bool {
    matches!(statement.kind, Kind::Let(it) if it.is_constant && it.value.is_none_or(tree::is_literal))
}

/// Where the statements start that go with a `let` or an `import` at the end of a block.
fn trailing_declarations(statements: &[Expr<'_>], treatment: Treatment) -> usize {
    let ends_in_one = statements.last().is_some_and(|last| is_let_or_import(last));
    if treatment == Treatment::None || (treatment == Treatment::KeepsValue && !ends_in_one) {
        return statements.len();
    }
    let stays = |it: &Expr<'_>| !is_let_or_import(it) && !is_removed_constant(it) && !is_idle(it);
    statements
        .iter()
        .rposition(stays)
        .map_or(0, |last| last + 1)
}

/// The statements of a block that do something once it has been optimized.
fn kept<'s, 'a>(
    statements: &'s [Expr<'a>],
    treatment: Treatment,
) -> impl Iterator<Item = Expr<'a>> + 's {
    let statements = &statements[..trailing_declarations(statements, treatment)];
    let leaves = |it: &Expr<'_>| matches!(it.kind, Kind::Throw(_) | Kind::Jump(..));
    let reached = statements
        .iter()
        .position(leaves)
        .map_or(statements.len(), |it| it + 1);
    (statements[..reached].iter().copied()).filter(|it| !is_removed_constant(it) && !is_idle(it))
}

/// Whether the optimizer leaves at most one statement of a block, and puts that in its place.
fn is_dissolved(statements: &[Expr<'_>], treatment: Treatment) -> bool {
    let mut kept = kept(statements, treatment);
    let Some(first) = kept.next() else {
        return true;
    };
    let gives_value = statements.last().is_some_and(|last| ptr::eq(*last, first))
        || matches!(first.kind, Kind::Throw(_) | Kind::Jump(..));
    kept.next().is_none()
        && (gives_value || treatment == Treatment::DropsValue)
        && !is_let_or_import(first)
}
