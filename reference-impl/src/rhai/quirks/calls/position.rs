//! Errors that Grain places elsewhere.

use super::Quirk;
use crate::position::Position;
use crate::rhai::ast::{Expr, Kind, Try};
use crate::rhai::error::{At, Interrupt};
use crate::rhai::evaluate::Machine;

impl<'a> Machine<'a> {
    /// Moves an error that compiled code has just raised, if it has a position.
    #[cold]
    pub fn misplace(
        &mut self,
        quirk: Quirk,
        mut interrupt: Interrupt<'a>,
        wrong: Position,
    ) -> Interrupt<'a> {
        let mut moves = |right: Option<Position>| {
            self.on_grain() && right.is_some_and(|it| it != wrong) && self.course.quirk(quirk)
        };
        match &mut interrupt {
            Interrupt::Catchable(error) if moves(error.outermost_position()) => {
                error.move_to(Some(wrong));
            }
            Interrupt::Fatal(error) if moves(error.outermost_position()) => {
                error.move_to(Some(wrong));
            }
            _ => {}
        }
        interrupt
    }

    /// An error about the argument of `Fn` points at its anchor.
    #[cold]
    pub fn misplace_name(&mut self, interrupt: Interrupt<'a>, name: Expr<'a>) -> Interrupt<'a> {
        if self.on_walker() {
            return interrupt;
        }
        let anchor = self.blamed(name).position;
        self.misplace(Quirk::PointerNameAtAnchor, interrupt, anchor)
    }

    /// Where a variable too many is reported. In a function, the error moves to the call anyway.
    #[cold]
    pub fn place_of_variable(&mut self, at: At) -> At {
        match self.loses_place_of_variable() {
            true => At::Nowhere,
            false => at,
        }
    }

    fn loses_place_of_variable(&mut self) -> bool {
        self.on_grain()
            && !self.frame.in_function
            && self.course.quirk(Quirk::VariableLimitMisplaced)
    }

    /// For a catch variable, it is where the block's first instruction is, if that has a position.
    /// That instruction belongs to one of the nodes that the block's first statement starts with.
    #[cold]
    pub fn misplace_catch(
        &mut self,
        mut interrupt: Interrupt<'a>,
        block: Expr<'a>,
    ) -> Interrupt<'a> {
        if let Interrupt::Fatal(error) = &mut interrupt
            && self.loses_place_of_variable()
        {
            let leading = |node: &Expr<'a>| match node.kind {
                Kind::Assign(_, _, value) => Some(value),
                _ => node.parts().first().copied(),
            };
            let mut nodes = std::iter::successors(leading(&block), leading);
            let first = nodes.find(|_| self.course.departs("rhai.fatal.variables"));
            error.move_to(first.map(|node| match node.kind {
                Kind::Try(Try {
                    variable: Some(variable),
                    ..
                }) => variable.position,
                Kind::Qualified(path, _) => path.position,
                _ => node.position,
            }));
        }
        interrupt
    }
}
