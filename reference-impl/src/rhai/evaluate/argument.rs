//! First arguments that may be looked up in their turn, or after the others (10.10).

use super::{Arguments, Machine};
use crate::rhai::ast::{Call, Expr, Kind, Style};
use crate::rhai::error::Flow;
use crate::rhai::value::Value;

/// When a first argument is looked up.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Turn {
    Own,
    Last,
}

impl<'a> Machine<'a> {
    /// The first choice for the first argument of a call, if there is a choice.
    #[inline]
    pub fn open_turn(&mut self, call: &Call<'a>) -> Option<Turn> {
        let (first, others) = call.arguments.split_first()?;
        let turn = match first.kind {
            Kind::Qualified(..) => Turn::Own,
            _ if call.in_caller_scope => Turn::Own,
            _ if matches!(call.style, Style::Qualified(_)) => Turn::Last,
            _ => return None,
        };
        self.may_wait(first, others).then_some(turn)
    }

    /// Whether a first argument is a name that can wait, for others that may fail or change it.
    pub fn may_wait(&mut self, first: Expr<'a>, others: &[Expr<'a>]) -> bool {
        !self.rules.has_early_calls
            && !are_literals(others)
            && (matches!(first.kind, Kind::Qualified(..)) || self.is_looked_up_last(first))
    }

    /// Evaluates the arguments of a call. The choice is taken only where it shows.
    pub fn in_either_order(
        &mut self,
        first: Expr<'a>,
        others: &'a [Expr<'a>],
        usual: Turn,
        arguments: &mut Arguments<'a>,
    ) -> Flow<'a, ()> {
        let takes_own_turn = |machine: &mut Self| {
            machine.optimizes(first, "rhai.state.module-argument") != (usual == Turn::Own)
        };
        let early = match self.first_argument(first) {
            Err(failure) if takes_own_turn(self) => return Err(failure),
            early => early.ok(),
        };
        arguments.push(Value::Unit);
        self.evaluate_arguments(others, arguments)?;
        arguments[0] = match (early, self.first_argument(first)?) {
            (Some(early), late) if !early.is_copy_of(&late) && takes_own_turn(self) => early,
            (_, late) => late,
        };
        Ok(())
    }
}

/// Whether these arguments plainly neither fail nor change anything.
pub fn are_literals(arguments: &[Expr<'_>]) -> bool {
    use Kind::{Bool, Char, Float, Int, Str, Unit};
    let is_literal = |kind| matches!(kind, Unit | Bool(_) | Int(_) | Float(_) | Char(_) | Str(_));
    arguments.iter().all(|it| is_literal(it.kind))
}
