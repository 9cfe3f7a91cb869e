//! Constants that change, and copies of constants that cannot.

use super::{Quirk, site};
use crate::position::Position;
use crate::rhai::ast::{CLOSURE_NAME, Call, Expr, For, Function, Kind, Step, StepKind};
use crate::rhai::error::{At, Fault, Flow};
use crate::rhai::evaluate::index::Part;
use crate::rhai::evaluate::variable::{Origin, Sharing};
use crate::rhai::evaluate::{Machine, Receiver};
use crate::rhai::value::{CellId, Target, Value};

/// The most values or keys of each kind that a run remembers.
const MAX_REMEMBERED: usize = 64;

impl<'a> Machine<'a> {
    /// Notes what an optimizer may put in the place of a name that has just been declared.
    pub(super) fn note_declared_value(&mut self, index: usize, folded: Option<Value<'a>>) {
        let declared = &mut self.quirks.values.declared;
        declared.retain(|it| it.0 != index);
        declared.extend(folded.map(|value| (index, self.locals[index].name, value)));
    }

    /// The declared value of a constant that a quirk has changed, if an optimizer has put that in
    /// the place of its name here, as it mostly does.
    #[inline]
    pub fn folded_value(&mut self, index: usize, position: Position) -> Option<Value<'a>> {
        let state = &mut self.quirks.values;
        if !state.has_changed_constant || self.course.has_quirk("opt=none") {
            return None;
        }
        let local = &self.locals[index];
        let (.., declared) = (state.declared.iter())
            .find(|it| it.0 == index && it.1 == local.name && !it.2.is_copy_of(&local.value))?;
        let known = state
            .folds
            .iter()
            .find(|it| it.0 == position)
            .map(|it| it.1);
        let folds = known.unwrap_or_else(|| !self.course.departs("rhai.optimizer.constant-copy"));
        remember(
            &mut state.folds,
            known.is_none().then_some((position, folds)),
        );
        folds.then(|| declared.clone())
    }

    /// The same for the root of a chain without methods.
    #[inline]
    pub fn folded_root(&mut self, root: Expr<'a>, steps: &[Step<'a>]) -> Option<Value<'a>> {
        match root.kind {
            Kind::Variable(variable)
                if (self.quirks.values.has_changed_constant || self.frame.searches)
                    && !steps.iter().any(Step::is_method) =>
            {
                let index = self.locate(variable)?;
                (self.constant_behind_eval(variable, index, root.position))
                    .or_else(|| self.folded_value(index, root.position))
            }
            _ => None,
        }
    }

    /// The optimizer puts a constant's value in a closure, which each call then gets a copy of.
    pub fn capture_folded(
        &mut self,
        closure: &Function<'a>,
        index: usize,
        position: Position,
    ) -> Flow<'a, Option<CellId>> {
        let local = &self.locals[index];
        // A closure behind an `eval` may have shared it by mistake.
        if local.origin != Origin::Foldable || (local.cell.is_some() && !self.frame.searches) {
            return Ok(None);
        }
        let value = self.held_by(local).clone();
        if matches!(&value, Value::Pointer(it) if matches!(it.target, Target::Closure(_)))
            && self
                .course
                .quirk_at(Quirk::ConstantClosureUncaptured, index)
        {
            // The other variables have been shared by then.
            for (variable, _) in closure.captures {
                if let Some(other) = self
                    .locate(*variable)
                    .filter(|it| self.locals[*it].origin != Origin::Foldable)
                {
                    self.share(other)?;
                }
            }
            let (name, arguments) = (CLOSURE_NAME.into(), None);
            return self.raise(
                Fault::FunctionNotFound { name, arguments },
                At::Name(position),
            );
        }
        match self.course.quirk_at(Quirk::CapturedConstantCopied, index) {
            true => {
                let value = self.folded_value(index, position).unwrap_or(value);
                self.new_cell(value, false, Sharing::Copy).map(Some)
            }
            false => Ok(None),
        }
    }

    /// Whether the part of a value that an assignment goes on to is constant, as the engine has it.
    #[inline]
    pub fn assigned_part_is_constant(
        &mut self,
        is_constant: bool,
        (whole, part): (&Value<'a>, &Part<'_, 'a>),
        step: &Step<'a>,
        is_last: bool,
    ) -> bool {
        let is_changed = match (whole, part) {
            _ if !is_constant || self.on_grain() => false,
            (_, Part::Piece(_)) => self.course.quirk(Quirk::ConstantPieceAssigned),
            (Value::Map(map), Part::Entry(key)) if is_last && !map.contains_key(*key) => {
                let grows = self.course.quirk(Quirk::ConstantMapGrows);
                remember(
                    &mut self.quirks.values.gained_keys,
                    grows.then(|| (*key).into()),
                );
                grows
            }
            _ => false,
        };
        self.quirks.values.has_changed_constant |= is_changed;
        !is_changed && self.part_is_constant(is_constant, (whole, part), step)
    }

    /// The same for any element or entry.
    #[inline]
    pub fn part_is_constant(
        &mut self,
        is_constant: bool,
        (whole, part): (&Value<'a>, &Part<'_, 'a>),
        step: &Step<'a>,
    ) -> bool {
        let state = &self.quirks.values;
        if is_constant {
            return !matches!(part, Part::Entry(key) if state.gained_keys.iter().any(|it| it == key));
        }
        let site = std::ptr::from_ref(step).addr();
        !state.stored_constants.is_empty()
            && (part.within(whole)).is_some_and(|it| self.element_stays_constant(it, site))
    }

    /// Whether an element or an entry is a constant that was stored with its mark.
    #[inline]
    pub fn element_stays_constant(&mut self, element: &Value<'a>, site: usize) -> bool {
        let mut stored = self.quirks.values.stored_constants.iter();
        stored.any(|it| it.is_copy_of(element))
            && self.course.quirk_at(Quirk::ElementStaysConstant, site)
    }

    /// Whether a method may change a piece of a constant.
    pub fn lends_constant_piece(&mut self) -> bool {
        let lends = self.course.quirk(Quirk::ConstantPieceLent);
        self.quirks.values.has_changed_constant |= lends;
        lends
    }

    /// A compiled function that the walker or a standard function calls may change a constant `this`.
    pub fn unprotect_this(&mut self, this: Option<&mut Receiver<'_, 'a>>) {
        if let Some(this) = this.filter(|this| this.is_constant)
            && self.course.quirk(Quirk::ThisLosesConstness)
        {
            this.is_constant = false;
            self.quirks.values.has_changed_constant = true;
            self.quirks.values.unprotected_at = Some(self.meter.depth);
        }
    }

    /// A constant that has been such a `this` is a variable from then on.
    #[inline]
    pub fn unprotect_root(&mut self, root: Expr<'a>, steps: &[Step<'a>]) {
        if self
            .quirks
            .values
            .unprotected_at
            .take_if(|depth| *depth == self.meter.depth)
            .is_some()
            && let (Kind::Variable(variable), Some(StepKind::Method(call))) =
                (root.kind, steps.first().map(|it| it.kind))
            && !crate::rhai::builtins::calls_back(call.name, self.edition)
            && let Some(index) = self.locate(variable)
        {
            let local = &mut self.locals[index];
            local.is_constant = false;
            if let Some(cell) = local.cell {
                self.cells[cell].is_constant = false;
            }
        }
    }

    /// Whether Grain assigns to a closure's constant from a function that runs in that closure's
    /// scope. After `=` it is a constant no more.
    pub fn assigns_borrowed_constant(&mut self, target: Expr<'a>, is_compound: bool) -> bool {
        let Kind::Variable(variable) = target.kind else {
            return false;
        };
        let local = self.locate(variable).filter(|_| variable.slot.is_none());
        let Some(cell) = local.and_then(|index| self.locals[index].cell) else {
            return false;
        };
        let is_capture = local.is_some_and(|index| self.locals[index].origin == Origin::Binding);
        let assigns =
            is_capture && self.on_grain() && self.course.quirk(Quirk::BorrowedConstantAssigned);
        self.cells[cell].is_constant = !assigns || is_compound;
        assigns
    }

    /// Notes that a `global::` constant or a module's variable has been read.
    pub fn note_constant_read(&mut self, value: &Value<'a>) {
        if self.course.minds_quirks() {
            self.quirks.values.last_constant = Some((value.clone(), self.meter.steps));
        }
    }

    /// Notes that the walker puts a value into an array or a map, with its mark as a constant.
    #[inline]
    pub fn note_stored(&mut self, value: &Value<'a>) {
        if self.on_walker() {
            self.note_element(value);
        }
    }

    /// The same for an element of a literal, on either back end.
    #[inline]
    pub fn note_element(&mut self, value: &Value<'a>) {
        if let Some((constant, _)) = &self.quirks.values.last_constant
            && constant.is_copy_of(value)
        {
            remember(
                &mut self.quirks.values.stored_constants,
                Some(value.clone()),
            );
        }
    }

    /// Whether the value of `node`, which has just been evaluated, is a constant that has come
    /// through blocks, branches and calls.
    #[inline]
    pub fn stays_constant(&mut self, node: Expr<'a>, value: &Value<'a>) -> bool {
        self.is_fresh_constant(value)
            && self.course.quirk_at(Quirk::ResultStaysConstant, site(node))
    }

    /// The same for the result of a method.
    #[inline]
    pub fn result_stays_constant(&mut self, step: &Step<'a>, value: &Value<'a>) -> bool {
        self.is_fresh_constant(value)
            && self
                .course
                .quirk_at(Quirk::ResultStaysConstant, std::ptr::from_ref(step).addr())
    }

    /// The same for the first argument of a standard function that changes it.
    #[inline]
    pub fn argument_stays_constant(&mut self, call: &Call<'a>, arguments: &[Value<'a>]) -> bool {
        let (Some((constant, _)), [first, ..]) =
            (&self.quirks.values.last_constant, call.arguments)
        else {
            return false;
        };
        let is_passed_on = !first.parts().is_empty() || matches!(first.kind, Kind::Call(_));
        is_passed_on
            && constant.is_copy_of(&arguments[0])
            && self
                .standard_function(call.name, None, arguments)
                .is_some_and(|it| it.mutates)
            && self
                .course
                .quirk_at(Quirk::ResultStaysConstant, site(first))
    }

    /// Whether a value is a constant that was read in the last step.
    #[inline]
    fn is_fresh_constant(&self, value: &Value<'a>) -> bool {
        matches!(&self.quirks.values.last_constant, Some((constant, steps))
            if *steps == self.meter.steps && constant.is_copy_of(value))
    }

    /// Whether the elements that a loop takes from such a constant are constants.
    #[inline]
    pub fn items_stay_constant(&mut self, for_loop: &For<'a>) -> bool {
        let Some((array @ Value::Array(_), _)) = &self.quirks.values.last_constant else {
            return false;
        };
        let is_item = |root: Expr<'a>| matches!(root.kind, Kind::Variable(it) if it.name == for_loop.item.name);
        let array = array.clone();
        may_change(for_loop.body, is_item) && self.stays_constant(for_loop.sequence, &array)
    }
}

/// Whether code assigns to a place, or lends it to a function.
fn may_change<'a>(code: Expr<'a>, is_place: impl Fn(Expr<'a>) -> bool) -> bool {
    code.holds(|node| match node.kind {
        Kind::Assign(_, root, _) | Kind::Chain(root, _) => is_place(root),
        Kind::Call(call) => call.arguments.iter().take(2).any(|it| is_place(it)),
        _ => false,
    })
}

fn remember<T>(list: &mut Vec<T>, item: Option<T>) {
    list.extend(item.filter(|_| list.len() < MAX_REMEMBERED));
}
