//! Variables that are taken for one another.

use std::mem::take;
use std::ops::Range;
use std::rc::Rc;

use super::Quirk;
use crate::rhai::ast::{Expr, JumpKind, Kind, Logic};
use crate::rhai::evaluate::Machine;
use crate::rhai::evaluate::call::Route;
use crate::rhai::evaluate::optimizer::reductions;
use crate::rhai::evaluate::variable::{Origin, Sharing};
use crate::rhai::value::{CellId, Pointer, Target, Value};

impl<'a> Machine<'a> {
    /// The locals in a range, as the engine lays them out: the captures in their order of use, and a
    /// name that its block declares again in the place of the earlier one.
    pub(super) fn slots(&self, Range { start, end }: Range<usize>) -> Vec<usize> {
        let end = end.min(self.locals.len());
        let captures_end = self
            .quirks
            .calls
            .context
            .captures_end
            .clamp(start, end.max(start));
        let is_variable = |index: &usize| {
            (self.locals[*index].cell).is_none_or(|it| self.cells[it].sharing != Sharing::Function)
        };
        let mut slots: Vec<usize> = Vec::new();
        for index in (start..captures_end)
            .rev()
            .chain(captures_end..end)
            .filter(is_variable)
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

    /// The local that gets the count of a loop. Grain counts its place from the start of the scope,
    /// which may hold the variables of the host or of a caller.
    #[inline]
    pub fn place_of_counter(&mut self, counter: usize) -> Option<usize> {
        let (own, end) = (self.quirks.calls.context.locals, self.locals.len());
        if self.on_walker() || own <= self.frame.floor {
            return Some(counter);
        }
        let place = self.slots(own..end).iter().position(|it| *it == counter);
        match place {
            Some(place) if self.course.quirk(Quirk::CounterStoredInCallersScope) => {
                let other = self.slots(self.frame.floor..end)[place];
                // No use of a constant that the optimizer has worked out sees the change.
                let is_folded = self.locals[other].origin == Origin::Foldable
                    && !self.course.has_quirk("opt=none")
                    && self
                        .course
                        .quirk_at(Quirk::CounterStoredInCallersScope, other + 1);
                if is_folded {
                    // A function or the host may see it all the same.
                    self.doubt_others("rhai.optimizer.same-result");
                }
                self.locals[other].is_constant &= is_folded;
                (!is_folded).then_some(other)
            }
            _ => Some(counter),
        }
    }

    /// Whether `call!` runs a pointer's function in a scope of its own.
    #[cold]
    pub fn withholds_scope(&mut self, pointer: &Pointer<'a>) -> bool {
        let withholds = match pointer.target {
            target if self.on_walker() => self.is_linked(target),
            Target::Closure(function) => !self.is_compiled(function),
            _ => pointer.name.functions().any(|it| !self.is_compiled(it)),
        };
        withholds && self.course.quirk(Quirk::CallWithholdsScope)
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

    pub fn shared_by(&self, pointer: &Pointer<'a>) -> Vec<(usize, CellId)> {
        let all = self.quirks.calls.shared_curried.iter();
        let own = all.filter(|(other, ..)| std::ptr::eq(&**other, pointer));
        own.map(|(_, place, cell)| (*place, *cell)).collect()
    }

    /// Gives the curried values that are shared what their variables now hold.
    #[inline]
    pub fn refresh_curried(&self, pointer: &Pointer<'a>, curried: &mut [Value<'a>]) {
        for (place, cell) in self.shared_by(pointer) {
            curried[place] = self.cells[cell].value.clone();
        }
    }

    /// Whether a variable that has been curried into a pointer is locked.
    pub fn shares_locked(&self, pointer: &Pointer<'a>) -> bool {
        (self.shared_by(pointer).iter()).any(|(_, cell)| self.cells[*cell].is_locked)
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
