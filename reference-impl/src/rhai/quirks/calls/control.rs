//! Jumps that go astray.

use super::Quirk;
use crate::rhai::ast::{Expr, JumpKind, Kind};
use crate::rhai::error::{At, Flow, Interrupt, Stop};
use crate::rhai::evaluate::Machine;
use crate::rhai::value::Value;

impl<'a> Machine<'a> {
    /// Whether `continue` starts the body of a `do` again without testing its condition.
    #[inline]
    pub fn skips_condition(&mut self) -> bool {
        self.course.quirk(Quirk::ContinueSkipsDoCondition)
    }

    /// Whether a loop gives `()` for the value of its `break`. Grain looks for such a `break` in each
    /// statement of the body, but only as far as the first loop in that statement.
    #[inline]
    pub fn loses_value(&mut self, body: Expr<'a>, value: &Value<'a>) -> bool {
        let is_loop =
            |node: Expr<'_>| matches!(node.kind, Kind::While(..) | Kind::Do { .. } | Kind::For(_));
        let gives_value =
            |node: Expr<'_>| matches!(node.kind, Kind::Jump(JumpKind::Break, Some(_)));
        let shows_value = |statement: Expr<'a>| {
            let first = statement.first(|node| is_loop(node) || gives_value(node));
            first.is_some_and(gives_value)
        };
        let site = std::ptr::from_ref(body).addr();
        self.on_grain()
            && !value.is_unit()
            && !body.parts().into_iter().any(shows_value)
            && (self.course).quirk_at(Quirk::BreakBehindLoopLosesValue, site)
    }

    /// A `return` that Grain has not foreseen in custom syntax ends only that part of it.
    #[cold]
    pub fn lose_return(&mut self, part: Expr<'a>, interrupt: Interrupt<'a>) -> Flow<'a> {
        let is_hiding = |node: Expr<'a>| {
            matches!(node.kind, Kind::Jump(JumpKind::Break, Some(value))
                if value.holds(|it| matches!(it.kind, Kind::Jump(JumpKind::Return, _))))
        };
        let is_lost = matches!(interrupt, Interrupt::Jump(JumpKind::Return))
            && self.on_grain()
            && part.holds(is_hiding)
            && self.course.quirk(Quirk::ReturnEndsCustomSyntax);
        match is_lost {
            true => Ok(std::mem::take(&mut self.jump_value)),
            false => Err(interrupt),
        }
    }

    /// A `break` or `continue` cannot leave what Grain has handed to the walker, and ends the script.
    /// On its way out of a function, it becomes a catchable error.
    pub fn strand_jump(&mut self, interrupt: Interrupt<'a>) -> Flow<'a> {
        let keyword = match interrupt {
            Interrupt::Jump(JumpKind::Break) => "break",
            Interrupt::Jump(JumpKind::Continue) => "continue",
            _ => return Err(interrupt),
        };
        if !self.course.quirk(Quirk::JumpStrandedInWalker) {
            return Err(interrupt);
        }
        self.note_open_blocks();
        let at = self.quirks.calls.jump.map_or(At::Nowhere, At::Token);
        self.stop(Stop::StrandedJump(keyword), at)
    }
}
