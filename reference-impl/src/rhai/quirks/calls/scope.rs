//! Variables that are taken for one another.

use std::mem::take;
use std::rc::Rc;

use throwcheck_spec::Ending;

use super::Quirk;
use crate::rhai::ast::{Arm, Expr, JumpKind, Kind, Logic, Variable};
use crate::rhai::evaluate::Machine;
use crate::rhai::evaluate::call::Route;
use crate::rhai::evaluate::optimizer::reductions;
use crate::rhai::name::Name;
use crate::rhai::value::{CellId, Pointer, Target, Value};

/// A `let` that is the whole arm of a `switch`. The engine's parser counts its variable until the
/// end of the block around the `switch`, though it is gone with the arm.
pub struct Undeclared<'a> {
    name: Name<'a>,
    /// How many locals and calls there were.
    locals: usize,
    calls: u64,
}

impl<'a> Machine<'a> {
    /// The locals from `start` on, as the engine lays them out: the captures in their order of use,
    /// and a name that its block declares again in the place of the earlier one.
    fn slots_from(&self, start: usize) -> Vec<usize> {
        let own = self.quirks.calls.context.locals.min(self.frame.base);
        let mut slots: Vec<usize> = Vec::new();
        let captures = (own.max(start)..self.frame.base).rev();
        for index in (start..own)
            .chain(captures)
            .chain(self.frame.base..self.locals.len())
        {
            let local = &self.locals[index];
            let is_namesake = |slot: &&mut usize| self.locals[**slot].name == local.name;
            match slots.iter_mut().rfind(is_namesake) {
                Some(slot) if local.is_repeated => *slot = index,
                _ => slots.push(index),
            }
        }
        slots
    }

    /// Notes the variable of an arm that the `switch` has passed, taken or not.
    #[cold]
    pub fn count_declaring_arms(&mut self, arms: &'a [Arm<'a>]) {
        if self.on_grain() || !self.course.has_quirk(Quirk::ArmDeclarationShiftsVariables) {
            return;
        }
        for arm in arms {
            if let Kind::Block([statement]) = arm.body.kind
                && let Kind::Let(declaration) = statement.kind
                && statement.position == arm.body.position
            {
                self.quirks.calls.undeclared.push(Undeclared {
                    name: declaration.variable.name,
                    locals: self.locals.len(),
                    calls: self.limits.calls,
                });
            }
        }
    }

    /// The local that the walker finds for a name: one place earlier for each such variable from the
    /// right one on. Before the first local, it panics.
    #[cold]
    pub fn shifted_variable(&mut self, Variable { name, slot }: Variable<'a>) -> Option<usize> {
        let right = slot.map(|slot| self.frame.base.wrapping_add_signed(slot as isize));
        let all = self.quirks.calls.undeclared.iter();
        let undeclared: Vec<_> = all.filter(|it| it.calls == self.limits.calls).collect();
        let is_later = |it: &&Undeclared<'a>| right.is_none_or(|right| it.locals > right);
        let own = (undeclared.iter()).rposition(|it| it.name == name && is_later(it));
        let slots = self.slots_from(self.frame.floor);
        let (place, shift) = match (own, right) {
            (Some(own), _) => (
                (slots.iter().filter(|slot| **slot < undeclared[own].locals)).count(),
                undeclared.len() - own,
            ),
            (None, Some(right)) => (
                slots.iter().position(|slot| *slot == right).unwrap_or(0),
                undeclared.iter().copied().filter(is_later).count(),
            ),
            (None, None) => return None,
        };
        let (quirk, site) = (Quirk::ArmDeclarationShiftsVariables, name.text.as_ptr());
        if shift == 0 || !self.course.quirk_at(quirk, site.addr()) {
            return right;
        }
        let found = place.checked_sub(shift).map(|place| slots[place]);
        if found.is_none() {
            self.course.break_down(quirk, Ending::Crashed);
            self.quirks.calls.counts.has_crashed = true;
        }
        found
    }

    /// The local that gets the count of a loop. Grain counts its place from the start of the scope,
    /// which in a function that runs in its caller's is the caller's start.
    #[inline]
    pub fn place_of_counter(&mut self, counter: usize) -> usize {
        let own = self.quirks.calls.context.locals;
        if self.on_walker() || own <= self.frame.floor {
            return counter;
        }
        let place = self.slots_from(own).iter().position(|it| *it == counter);
        match place {
            Some(place) if self.course.quirk(Quirk::CounterStoredInCallersScope) => {
                self.slots_from(self.frame.floor)[place]
            }
            _ => counter,
        }
    }

    /// Whether `call!` runs a pointer's function in a scope of its own.
    #[cold]
    pub fn withholds_scope(&mut self, pointer: &Pointer<'a>) -> bool {
        let runs_on_walker = match pointer.target {
            Target::Closure(function) if self.on_grain() => !self.is_compiled(function),
            _ => self.on_walker(),
        };
        runs_on_walker
            && self.is_linked(pointer.target)
            && self.course.quirk(Quirk::CallWithholdsScope)
    }

    /// Has the captured variables among the arguments of `call` passed themselves, not as copies.
    #[cold]
    pub fn share_arguments(&mut self, pointer: &Pointer<'a>, arguments: &'a [Expr<'a>]) {
        if self.on_walker() && self.is_linked(pointer.target) {
            let quirk = Quirk::CallSharesCapturedArgument;
            self.quirks.calls.shared_arguments = self.shared_among(quirk, pointer, arguments);
        }
    }

    /// The same for what `curry` has added to a pointer. What that pointer had shared stays so.
    #[cold]
    pub fn share_with_pointer(
        &mut self,
        pointer: &Pointer<'a>,
        arguments: &'a [Expr<'a>],
        curried: &Value<'a>,
    ) {
        let Value::Pointer(curried) = curried else {
            return;
        };
        let mut shared = self.shared_by(pointer);
        shared.extend(self.shared_among(Quirk::CurrySharesCapturedArgument, pointer, arguments));
        let shared = (shared.into_iter()).map(|(place, cell)| (Rc::clone(curried), place, cell));
        self.quirks.calls.shared_curried.extend(shared);
    }

    fn shared_by(&self, pointer: &Pointer<'a>) -> Vec<(usize, CellId)> {
        let all = self.quirks.calls.shared_curried.iter();
        let own = all.filter(|(other, ..)| std::ptr::eq(&**other, pointer));
        own.map(|(_, place, cell)| (*place, *cell)).collect()
    }

    pub(super) fn share_curried(&mut self, route: Route<'_, 'a>) {
        if let Route::Pointer(pointer) = route {
            let shared = self.shared_by(pointer);
            self.quirks.calls.shared_arguments.extend(shared);
        }
    }

    fn shared_among(
        &mut self,
        quirk: Quirk,
        pointer: &Pointer<'a>,
        arguments: &'a [Expr<'a>],
    ) -> Vec<(usize, CellId)> {
        let places = (pointer.curried.len()..).zip(arguments);
        let shared = places.filter_map(|(place, it)| Some((place, self.shared_cell(quirk, it)?)));
        shared.collect()
    }

    /// The captured variable that an argument gives as it is: plainly, through `??` or `break`, or
    /// through what an optimizer can reduce to it.
    fn shared_cell(&mut self, quirk: Quirk, argument: Expr<'a>) -> Option<CellId> {
        let mut pending = vec![argument];
        while let Some(node) = pending.pop() {
            match node.kind {
                Kind::Variable(variable) => {
                    let cell = (self.locate(variable)).and_then(|index| self.locals[index].cell);
                    let site = std::ptr::from_ref(node).addr();
                    if cell.is_some() && self.course.quirk_at(quirk, site) {
                        return cell;
                    }
                }
                Kind::Logic(Logic::Coalesce, left, right) => pending.extend([right, left]),
                Kind::While(_, body) => {
                    pending.extend(body.parts().into_iter().filter_map(|statement| {
                        match statement.kind {
                            Kind::Jump(JumpKind::Break, value) => value,
                            _ => None,
                        }
                    }))
                }
                // A block may have variables of its own, which are gone.
                Kind::Block([_, _, ..]) => {}
                _ => pending.extend(reductions(node)),
            }
        }
        None
    }

    /// Makes the parameters of the function that has just started the variables that were shared.
    #[inline]
    pub fn share_parameters(&mut self) {
        if self.quirks.calls.shared_arguments.is_empty() {
            return;
        }
        for (place, cell) in take(&mut self.quirks.calls.shared_arguments) {
            if let Some(local) = self.locals.get_mut(self.frame.base + place) {
                (local.cell, local.is_constant) = (Some(cell), self.cells[cell].is_constant);
            }
        }
    }
}
