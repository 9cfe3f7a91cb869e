//! Loops that leave their variables behind, or are no loops any more.

use std::mem::{replace, take};

use super::Quirk;
use super::scope::Mark;
use crate::rhai::ast::{Expr, JumpKind, Kind, Purity, Try};
use crate::rhai::error::{Flow, Interrupt};
use crate::rhai::evaluate::Machine;
use crate::rhai::evaluate::variable::Local;
use crate::rhai::name::Name;
use crate::rhai::value::Value;

impl<'a> Machine<'a> {
    /// A `for` removes one variable when it ends, whichever is the newest, and none when it fails.
    pub(super) fn loop_of_2020(&mut self, node: Expr<'a>) -> Flow<'a> {
        let outer = replace(
            &mut self.quirks.editions.round,
            (self.locals.len(), Vec::new()),
        );
        let flow = self.evaluate_rightly(node);
        let (_, mut variables) = replace(&mut self.quirks.editions.round, outer);
        if flow.is_ok() {
            variables.pop();
            self.leave_behind(variables);
        } else {
            self.quirks.editions.leftovers.splice(..0, variables);
        }
        flow
    }

    /// Notes the variables of the innermost loop, at the end of a round.
    pub(super) fn note_round(&mut self) -> Flow<'a, ()> {
        let (first, variables) = &mut self.quirks.editions.round;
        let locals = self.locals.get(*first..).unwrap_or_default();
        variables.clear();
        variables.extend(locals.iter().map(|local| {
            let value = local
                .cell
                .map_or(&local.value, |cell| &self.cells[cell].value);
            (local.name, value.clone())
        }));
        Ok(self.meter.scan(size_of_val(locals))?)
    }

    /// The variables of the loops that an error has left stay, unless a block has removed them.
    pub(super) fn try_of_2020(&mut self, statement: &'a Try<'a>, node: Expr<'a>) -> Flow<'a> {
        self.quirks.editions.leftovers.clear();
        let body = self.evaluate(statement.body);
        let leftovers = take(&mut self.quirks.editions.leftovers);
        if matches!(body, Err(Interrupt::Catchable(_)))
            && !leftovers.is_empty()
            && self.quirk_at_node(Quirk::LoopVariableStays, node)
        {
            self.leave_behind(leftovers);
        }
        let flow = self.evaluate_behind(statement.body, body, node);
        // The end of a catch block removes all that was declared in it.
        self.quirks.editions.leftovers.clear();
        flow
    }

    /// The optimizer puts the body of a `do` that ends after one round in its place, jumps and all.
    pub(super) fn do_wrongly(
        &mut self,
        body: Expr<'a>,
        condition: Expr<'a>,
        until: bool,
        node: Expr<'a>,
    ) -> Flow<'a> {
        let ends = match condition.kind {
            Kind::Bool(value) => value == until,
            _ => condition.purity == Purity::Constant,
        };
        if !ends || !self.course.has_quirk(Quirk::DoOnceUnrolled) {
            return self.evaluate_rightly(node);
        }
        match self.evaluate(body) {
            Err(Interrupt::Jump(jump @ (JumpKind::Break | JumpKind::Continue)))
                if self.quirk_at_node(Quirk::DoOnceUnrolled, node) =>
            {
                Err(Interrupt::Jump(jump))
            }
            round => self.evaluate_behind(body, round, node),
        }
    }

    fn leave_behind(&mut self, variables: Vec<(Name<'a>, Value<'a>)>) {
        for (name, value) in variables {
            self.quirks
                .editions
                .scope
                .mark(self.locals.len(), Mark::Leftover);
            self.locals.push(Local::new(name, value));
        }
    }
}
