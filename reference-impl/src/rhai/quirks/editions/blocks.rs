//! What the optimizer of 0.19.5 does to blocks, and what is left over when it dissolves one.

use std::mem::{replace, take};
use std::ptr;

use super::scope::Mark;
use super::{Quirk, tree};
use crate::rhai::ast::{Call, Expr, Kind, Logic, Purity, Style, Try};
use crate::rhai::error::{Flow, Interrupt};
use crate::rhai::evaluate::Machine;
use crate::rhai::evaluate::variable::Local;
use crate::rhai::value::Value;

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
        let is_statement = !parent.is_some_and(|parent| tree::is_operand(node, parent));
        let is_optimized = self.is_optimized() && is_statement;
        let is_dissolved = match is_statement {
            true => is_optimized && is_dissolved(statements),
            false => self.is_optimized() && unwrapped(node).is_some(),
        };
        let (locals, imports) = (self.locals.len(), self.imports.len());
        let outer = replace(&mut self.quirks.editions.removes_constants, is_optimized);
        let flow = match is_optimized {
            true => self.without_trailing_declarations(statements),
            false => self.statements(statements),
        };
        self.quirks.editions.removes_constants = outer;
        if !is_dissolved {
            self.quirks.editions.scope.text.searches = false;
            self.quirks.editions.leftovers.clear();
        }
        if !(is_dissolved && self.keeps_variables_from(locals)) {
            self.locals.truncate(locals);
        }
        self.imports.truncate(imports);
        if let (Err(Interrupt::Catchable(_)), Some(Kind::For(for_loop))) =
            (&flow, parent.map(|it| it.kind))
            && ptr::eq(for_loop.body, node)
        {
            let item = &self.locals[locals - 1];
            let value = item
                .cell
                .map_or(&item.value, |cell| &self.cells[cell].value);
            self.quirks
                .editions
                .leftovers
                .push((item.name, value.clone()));
        }
        flow.map_err(|interrupt| self.leave_block(interrupt, node))
    }

    /// Whether the variables that a dissolved block should have removed stay.
    fn keeps_variables_from(&mut self, first: usize) -> bool {
        let scope = &self.quirks.editions.scope;
        let marks: Vec<_> = (first..self.locals.len())
            .map(|it| scope.mark_of(it))
            .collect();
        marks.iter().all(|mark| match mark {
            Some(Mark::Evaluated) => self.course.quirk(Quirk::EvalVariablesOutliveBlock),
            other => *other == Some(Mark::Leftover),
        })
    }

    fn without_trailing_declarations(&mut self, statements: &'a [Expr<'a>]) -> Flow<'a> {
        let mut done = 0;
        for index in trailing_declarations(statements)..statements.len() {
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

    /// The variables of the loops that an error has left stay, unless a block has removed them.
    pub(super) fn try_of_2020(&mut self, statement: &'a Try<'a>, node: Expr<'a>) -> Flow<'a> {
        self.quirks.editions.leftovers.clear();
        let body = match self.evaluate(statement.body) {
            Err(interrupt @ Interrupt::Catchable(_)) => {
                let leftovers = take(&mut self.quirks.editions.leftovers);
                if !leftovers.is_empty() && self.quirk_at_node(Quirk::LoopVariableStays, node) {
                    for (name, value) in leftovers.into_iter().rev() {
                        self.quirks
                            .editions
                            .scope
                            .mark(self.locals.len(), Mark::Leftover);
                        self.locals.push(Local::new(name, value));
                    }
                }
                Err(interrupt)
            }
            other => other,
        };
        let flow = self.evaluate_behind(statement.body, body, node);
        self.quirks.editions.leftovers.clear();
        flow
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
        Kind::Block(statements) => kept(statements).all(is_idle),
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

fn is_removed_constant(statement: Expr<'_>) -> bool {
    matches!(statement.kind, Kind::Let(it) if it.is_constant && it.value.is_none_or(tree::is_literal))
}

/// Where the statements start that go with a `let` or an `import` at the end of a block.
fn trailing_declarations(statements: &[Expr<'_>]) -> usize {
    let declares = |statement: Expr<'_>| match statement.kind {
        Kind::Let(declaration) => !declaration.is_constant,
        _ => matches!(statement.kind, Kind::Import(..)),
    };
    if !statements.last().is_some_and(|last| declares(last)) {
        return statements.len();
    }
    let stays = |it: &Expr<'_>| !declares(it) && !is_removed_constant(it) && !is_idle(it);
    statements
        .iter()
        .rposition(stays)
        .map_or(0, |last| last + 1)
}

/// The statements of a block that do something once it has been optimized.
fn kept<'s, 'a>(statements: &'s [Expr<'a>]) -> impl Iterator<Item = Expr<'a>> + 's {
    let statements = &statements[..trailing_declarations(statements)];
    let leaves = |it: &Expr<'_>| matches!(it.kind, Kind::Throw(_) | Kind::Jump(..));
    let reached = statements
        .iter()
        .position(leaves)
        .map_or(statements.len(), |it| it + 1);
    (statements[..reached].iter().copied()).filter(|it| !is_removed_constant(it) && !is_idle(it))
}

/// Whether the optimizer leaves at most one statement of a block, and puts that in its place.
fn is_dissolved(statements: &[Expr<'_>]) -> bool {
    let Some(first) = kept(statements).next() else {
        return true;
    };
    let is_alone = statements.last().is_some_and(|last| ptr::eq(*last, first));
    let leaves = matches!(first.kind, Kind::Throw(_) | Kind::Jump(..));
    (is_alone || leaves) && !matches!(first.kind, Kind::Let(_) | Kind::Import(..))
}
