//! Declarations and captures that take the wrong variable, and functions that have no name.

use super::{Quirk, site};
use crate::position::Position;
use crate::rhai::ast::{Expr, Function, Kind, Let, Variable};
use crate::rhai::error::{At, Fault, Flow};
use crate::rhai::evaluate::Machine;
use crate::rhai::evaluate::variable::{Origin, Sharing};
use crate::rhai::name::Name;
use crate::rhai::value::{CellId, Value};

impl<'a> Machine<'a> {
    /// Notes that the locals from `first` on stem from an `eval` that has ended.
    pub fn note_unparsed_variables(&mut self, first: usize) {
        for local in self.locals.iter_mut().skip(first) {
            local.origin = Origin::Eval;
        }
    }

    /// The local that the engine takes for a variable, if that is another one. It counts back from
    /// the end of its scope by as many variables as the parser saw.
    fn miscounted(&self, name: Name<'a>) -> Option<usize> {
        // The engine has one slot for a name that a block declares again.
        let mut slots: Vec<(usize, bool)> = Vec::new();
        for (index, local) in self.locals.iter().enumerate().skip(self.frame.floor) {
            let is_named = |slot: &&mut (usize, bool)| self.locals[slot.0].name == local.name;
            match slots
                .iter_mut()
                .rfind(is_named)
                .filter(|_| local.is_repeated)
            {
                Some(slot) => slot.0 = index,
                None => slots.push((index, local.origin == Origin::Eval)),
            }
        }
        let is_meant =
            |&(index, is_unparsed): &(usize, bool)| !is_unparsed && self.locals[index].name == name;
        let meant = slots.iter().rposition(is_meant)?;
        let unparsed = slots[meant..].iter().filter(|slot| slot.1).count();
        let (taken, _) = slots[meant + unparsed];
        let latest = self.locals.iter().rposition(|local| local.name == name);
        (latest != Some(taken)).then_some(taken)
    }

    /// Has a repeated declaration overwrite a variable, and says whether that is all that it does.
    #[cold]
    pub fn overwrites_variable(&mut self, declaration: &Let<'a>, value: &Value<'a>) -> bool {
        let name = declaration.variable.name;
        if self.frame.searches
            && self.course.has_quirk(Quirk::LetMissesAfterEval)
            && let Some(index) = self.miscounted(name)
            && self.course.quirk(Quirk::LetMissesAfterEval)
        {
            // Which later uses of a constant the optimizer has folded depends on the closures between.
            if self.locals[index].origin == Origin::Foldable
                && !self.course.has_quirk("opt=none")
                && self.course.departs("rhai.optimizer.constant-copy")
            {
                self.leave_open("rhai.optimizer.constant-copy");
            }
            let local = &mut self.locals[index];
            (local.value, local.cell) = (value.clone(), None);
            local.is_constant = declaration.is_constant;
            if let Some(meant) = self.search(name) {
                self.note_declared_value(meant, declaration.is_constant.then(|| value.clone()));
                self.quirks.values.has_changed_constant = true;
            }
            return true;
        }
        false
    }

    /// For the local that a declaration has just made.
    #[inline]
    pub fn note_declared(&mut self) {
        if let (true, Some(local)) = (self.course.minds_quirks(), self.locals.last()) {
            let folded = (local.origin == Origin::Foldable).then(|| local.value.clone());
            self.note_declared_value(self.locals.len() - 1, folded);
            self.overwrite_capture();
        }
    }

    /// Has the last local, if its block has declared it again, take over the earlier one's cell.
    fn overwrite_capture(&mut self) {
        let [earlier @ .., new] = &self.locals[..] else {
            return;
        };
        if new.is_repeated
            && let Some(cell) = earlier
                .iter()
                .rfind(|it| it.name == new.name)
                .and_then(|it| it.cell)
            && self.on_grain()
            && self.course.quirk(Quirk::LetOverwritesCapture)
            && let Some(new) = self.locals.last_mut()
        {
            let shared = &mut self.cells[cell];
            (shared.value, shared.is_constant) = (std::mem::take(&mut new.value), new.is_constant);
            new.cell = Some(cell);
        }
    }

    /// Before a closure captures: shares the wrong variables, and says whether it has.
    pub fn shares_other_variables(&mut self, closure: &Function<'a>) -> Flow<'a, bool> {
        let quirk = Quirk::CaptureMissesAfterEval;
        if !self.frame.searches || !self.course.has_quirk(quirk) {
            return Ok(false);
        }
        let mut taken = Vec::new();
        for &(variable, position) in closure.captures {
            // A constant that the optimizer has put in the closure is not shared at all.
            if let Some(index) = self.locate(variable)
                && ((self.locals[index].origin == Origin::Foldable
                    && self.course.quirk_at(Quirk::CapturedConstantCopied, index))
                    || self
                        .constant_behind_eval(variable, index, position)
                        .is_some())
            {
                continue;
            }
            let is_counted = variable.slot.is_some_and(|slot| slot >= 0);
            let wrong = self.miscounted(variable.name).filter(|_| is_counted);
            taken.push((wrong.is_some(), wrong.or_else(|| self.locate(variable))));
        }
        if !taken.iter().any(|(is_wrong, _)| *is_wrong) || !self.course.quirk(quirk) {
            return Ok(false);
        }
        for index in taken.into_iter().filter_map(|(_, index)| index) {
            self.share(index)?;
        }
        Ok(true)
    }

    /// What a closure gets for a name, where that is not what the name means.
    #[inline]
    pub fn wrong_capture(
        &mut self,
        closure: &Function<'a>,
        (variable, position): (Variable<'a>, Position),
        has_shared_others: bool,
    ) -> Flow<'a, Option<CellId>> {
        if !self.course.minds_quirks() {
            return Ok(None);
        }
        let (name, unit) = (variable.name, closure.unit);
        let index = self.locate(variable);
        // The parser takes a name for a function, and no variable, once it has read that function.
        let is_parsed = |function: &Function<'a>| {
            let (start, is_closure) = (
                function.body.position,
                |node: Expr<'a>| matches!(node.kind, Kind::Closure(it) if std::ptr::eq(it, closure)),
            );
            function.unit == unit
                && (start.line, start.column) < (position.line, position.column)
                && !function.body.holds(is_closure)
        };
        let names_function = name.functions().any(is_parsed);
        let Some(index) = index else {
            let is_later = !names_function && self.find_function(name, |_| true).is_some();
            return match is_later && self.course.quirk(Quirk::LaterFunctionUnnamed) {
                true => self.no_variable(name, position),
                false => Ok(None),
            };
        };
        if let Some(folded) = self.constant_behind_eval(variable, index, position) {
            return self.new_cell(folded, false, Sharing::Copy).map(Some);
        }
        let cell = self.locals[index].cell;
        if names_function
            && cell.is_none_or(|cell| self.cells[cell].sharing != Sharing::Function)
            && self
                .course
                .quirk_at(Quirk::FunctionHidesCapture, site(closure.body))
        {
            return self.capture_function(name, position).map(Some);
        }
        if has_shared_others && cell.is_none() {
            let copy = self.locals[index].value.clone();
            return self.new_cell(copy, false, Sharing::Copy).map(Some);
        }
        self.capture_folded(closure, index, position)
    }

    /// Fails where Grain does not look among the functions: at the root of a chain or a target.
    pub fn miss_function_as_place(&mut self, name: Name<'a>, position: Position) -> Flow<'a, ()> {
        match self.on_grain()
            && self.find_function(name, |_| true).is_some()
            && self.course.quirk(Quirk::PlaceNamesNoFunction)
        {
            true => self.no_variable(name, position),
            false => Ok(()),
        }
    }

    /// Fails where Grain looks only among the functions that it has compiled.
    pub fn miss_walker_function(&mut self, name: Name<'a>, position: Position) -> Flow<'a, ()> {
        match self.on_grain()
            && name.function.get().is_some()
            && !name.functions().any(|function| self.is_compiled(function))
            && self.course.quirk(Quirk::WalkerFunctionUnnamed)
        {
            true => self.no_variable(name, position),
            false => Ok(()),
        }
    }

    fn no_variable<T>(&mut self, name: Name<'a>, position: Position) -> Flow<'a, T> {
        self.raise(
            Fault::VariableNotFound(name.text.into()),
            At::Name(position),
        )
    }
}
