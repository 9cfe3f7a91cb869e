//! Grain's data races. It starts a function although an argument has captured a locked variable,
//! and reading that variable gives its cell, as a [`Value::Shared`], which most uses then trip over.

use std::rc::Rc;

use throwcheck_spec::Ending;

use super::Quirk;
use super::report::bare_position;
use crate::position::Position;
use crate::rhai::ast::{CLOSURE_NAME, Expr, Kind, Operator, Step, StepKind};
use crate::rhai::builtins::calls_back;
use crate::rhai::error::{At, Fault, Flow, Interrupt};
use crate::rhai::evaluate::Machine;
use crate::rhai::evaluate::index::Part;
use crate::rhai::evaluate::variable::Sharing;
use crate::rhai::meter::{Metered, Unsupported};
use crate::rhai::name::Name;
use crate::rhai::value::{CellId, Pointer, SHARED_TYPE, Value};

const DATA_RACE: &str = "rhai.catchable.data-race";

impl<'a> Machine<'a> {
    /// Whether a call starts although one of its arguments holds a locked variable.
    pub fn ignores_lock(&mut self, name: Name<'a>) -> bool {
        let is_compiled = match name.text {
            CLOSURE_NAME => true,
            _ => name.functions().any(|function| self.is_compiled(function)),
        };
        let site = name.text.as_ptr().addr();
        is_compiled && self.on_grain() && self.course.quirk_at(Quirk::CallIgnoresLock, site)
    }

    /// Whether a temporary receiver is neither searched for locks nor counted as an argument.
    #[inline]
    pub fn lends_temporary(
        &mut self,
        receiver: &Value<'a>,
        others: &[Value<'a>],
    ) -> Flow<'a, bool> {
        if self.locks > 0 && self.course.has_quirk(Quirk::RaceReworded) && self.on_grain() {
            for value in others.iter().chain([receiver]) {
                if self.holds_locked(value, 0)? {
                    return Ok(self.course.quirk(Quirk::RaceReworded));
                }
            }
        }
        Ok(false)
    }

    /// Gives a position to a race in the arguments of `call`, or of a compound assignment, whose
    /// target counts as one of them.
    #[cold]
    pub fn reword_race(&mut self, mut interrupt: Interrupt<'a>, at: At) -> Interrupt<'a> {
        if bare_position(&mut interrupt).is_some_and(|position| position.is_none())
            && let Interrupt::Catchable(error) = &mut interrupt
            && let Fault::DataRace(Some((number, _))) = &mut error.cause
            && self.on_grain()
            && self.course.quirk(Quirk::RaceReworded)
        {
            *number += usize::from(!matches!(at, At::Call(_)));
            error.position = at.position();
        }
        interrupt
    }

    /// What reading a captured name gives, if not its value: the cell of one that is locked.
    #[inline]
    pub fn misread_cell(
        &mut self,
        id: CellId,
        name: Name<'a>,
        position: Position,
    ) -> Flow<'a, Option<Value<'a>>> {
        let cell = &self.cells[id];
        // While a cell is locked, its value is that of `this`.
        let this = self.frame.this.as_ref().filter(|_| cell.is_locked);
        let value = this.map_or(&cell.value, |this| &this.value);
        if cell.sharing == Sharing::Function {
            self.miss_walker_function(name, position)?;
        } else if matches!(value, Value::Shared(own) if *own == id)
            && self
                .course
                .quirk_at(Quirk::SelfHoldingOverflows, position.column as usize)
        {
            return self.crash(Quirk::SelfHoldingOverflows);
        } else if self.captures_locked(id) {
            self.quirks.values.has_shared = true;
            return Ok(Some(Value::Shared(id)));
        }
        Ok(None)
    }

    /// Whether a cell is locked, and is handed on all the same.
    #[inline]
    pub fn captures_locked(&mut self, cell: CellId) -> bool {
        self.cells[cell].is_locked
            && self.on_grain()
            && self.course.quirk(Quirk::LockedVariableRead)
    }

    /// For the root of a chain or a target, which may be locked or hold a cell that is.
    #[inline]
    pub fn trip_on_place(&mut self, root: Expr<'a>) -> Flow<'a, ()> {
        if self.locks == 0 || !self.course.has_quirk(Quirk::RaceReworded) {
            return Ok(());
        }
        let (name, is_locked) = match root.kind {
            Kind::Variable(variable) => {
                let local = self.locate(variable).map(|index| &self.locals[index]);
                let is_locked = local.is_some_and(|local| match local.cell {
                    Some(cell) => self.cells[cell].is_locked,
                    None => matches!(local.value, Value::Shared(_)),
                });
                (variable.name.text, is_locked)
            }
            Kind::This => {
                let this = self.frame.this.as_ref();
                (
                    "",
                    this.is_some_and(|this| matches!(this.value, Value::Shared(_))),
                )
            }
            _ => return Ok(()),
        };
        match is_locked && self.on_grain() && self.course.quirk(Quirk::RaceReworded) {
            true => self.race_on(name),
            false => Ok(()),
        }
    }

    /// For the target of a compound assignment, which Grain searches for locks as it does an operand.
    #[inline]
    pub fn trip_on_target(
        &mut self,
        operator: Operator,
        target: &Value<'a>,
        at: At,
    ) -> Flow<'a, ()> {
        if matches!(target, Value::Shared(_))
            && self.on_walker()
            && self.course.quirk(Quirk::SelfHoldingTargetPanics)
        {
            return self.crash(Quirk::SelfHoldingTargetPanics);
        }
        if self.locks == 0 || !self.on_grain() || !self.holds_locked(target, 0)? {
            return Ok(());
        }
        match self.course.quirk_at(Quirk::RaceReworded, 1) {
            true => {
                let name = self.names.intern_copy(&format!("{}=", operator.symbol()));
                self.raise(Fault::DataRace(Some((1, name.text))), at)
            }
            false => Ok(()),
        }
    }

    /// For the value of a variable. The walker does not read a locked cell that Grain has passed to it.
    #[inline]
    pub fn trip_on_local(&mut self, value: Value<'a>) -> Flow<'a> {
        match value {
            Value::Shared(cell) if self.on_walker() && self.cells[cell].is_locked => {
                self.raise(Fault::DataRace(None), At::Nowhere)
            }
            value => Ok(value),
        }
    }

    /// For a root that is no variable.
    #[inline]
    pub fn trip_on_temporary(&mut self, value: &Value<'a>) -> Flow<'a, ()> {
        if !matches!(value, Value::Shared(_)) {
            return Ok(());
        }
        self.race_on("")
    }

    fn race_on(&mut self, name: &'a str) -> Flow<'a, ()> {
        self.quirks.values.blames_chain = true;
        self.raise(Fault::DataRaceOn(name), At::Nowhere)
    }

    /// For an operand of a binary operator, an interpolation or a `for`.
    #[inline]
    pub fn trip_on_operand(&mut self, value: &Value<'a>) -> Flow<'a, ()> {
        match value {
            Value::Shared(_) => self.crash(Quirk::LockedOperandPanics),
            _ => Ok(()),
        }
    }

    /// For the operand of a unary operator that has failed, which for `!in` is a binary one.
    #[cold]
    pub fn trip_on_not_in(
        &mut self,
        operand: Expr<'a>,
        operator: Position,
        failure: Interrupt<'a>,
    ) -> Flow<'a> {
        let is_race = matches!(&failure, Interrupt::Catchable(error)
            if error.layers.is_empty() && matches!(error.cause, Fault::DataRace(Some((_, "contains")))));
        let quirk = Quirk::LockedOperandPanics;
        match is_race
            && operand.position == operator
            && self.quirks.values.has_shared
            && self.course.quirk_at(quirk, super::site(operand))
        {
            true => self.crash(quirk),
            false => Err(failure),
        }
    }

    /// Whether a pointer has been curried with a captured variable itself, which is now locked.
    pub fn curries_locked(&self, pointer: &Pointer<'a>) -> bool {
        (self.shared_by(pointer).iter()).any(|(_, cell)| self.cells[*cell].is_locked)
    }

    /// For a value that a step is taken from.
    #[inline]
    pub fn trip_on_step(&mut self, value: &Value<'a>, step: &Step<'a>) -> Flow<'a, ()> {
        let Value::Shared(cell) = value else {
            return Ok(());
        };
        match step.kind {
            StepKind::Index(_) => self.crash(Quirk::LockedIndexPanics),
            StepKind::Property(_) if matches!(self.cells[*cell].value, Value::Map(_)) => {
                self.crash(Quirk::LockedIndexPanics)
            }
            StepKind::Property(_) => self.crash(Quirk::LockedOperandPanics),
            // As `this` of a pointer, it is only passed on.
            StepKind::Method(call) if call.name.text == "call" && !call.arguments.is_empty() => {
                Ok(())
            }
            StepKind::Method(_) => self.crash(Quirk::LockedCastPanics),
        }
    }

    /// For an index.
    #[inline]
    pub fn trip_on_index(&mut self, whole: &Value<'a>, index: &Value<'a>) -> Flow<'a, ()> {
        match (index, whole) {
            (Value::Shared(_), Value::Int(_)) => self.crash(Quirk::LockedOperandPanics),
            (Value::Shared(_), Value::Map(_)) => self.crash(Quirk::LockedCastPanics),
            _ => Ok(()),
        }
    }

    /// For the part that a step has selected.
    #[inline]
    pub fn trip_on_part(&mut self, whole: &Value<'a>, part: &Part<'_, 'a>) -> Flow<'a, ()> {
        match self.quirks.values.has_shared && matches!(part.within(whole), Some(Value::Shared(_)))
        {
            true => self.raise(Fault::DataRace(None), At::Nowhere),
            false => Ok(()),
        }
    }

    /// For a fault that may name a cell's type, where Grain does not come so far.
    pub fn trip_on_fault(&mut self, fault: &Fault<'a>) -> Flow<'a, ()> {
        match fault {
            _ if !self.quirks.values.has_shared => Ok(()),
            Fault::MismatchDataType {
                requested: "Fn",
                actual: SHARED_TYPE,
                ..
            } => self.crash(Quirk::LockedCastPanics),
            Fault::MismatchDataType {
                requested: "string",
                actual: SHARED_TYPE,
                ..
            } if self.course.departs(DATA_RACE) => self.crash(Quirk::LockedCastPanics),
            Fault::FunctionNotFound {
                arguments: Some(types),
                ..
            } if types.contains(&SHARED_TYPE) => Err(UNFORESEEN.into()),
            _ => Ok(()),
        }
    }

    /// For the first argument of a standard function, which may look at what that holds.
    #[inline]
    pub fn trip_on_contents(
        &mut self,
        name: Name<'a>,
        value: &Value<'a>,
        others: &[Value<'a>],
    ) -> Flow<'a, ()> {
        if !self.quirks.values.has_shared || !holds_shared(value, 0) {
            return Ok(());
        }
        let calls_back = calls_back(name, self.edition)
            && others.iter().any(|it| matches!(it, Value::Pointer(_)));
        let quirk = match name.text {
            _ if calls_back => Quirk::LockedCastPanics,
            "to_json" => Quirk::LockedJsonPanics,
            "contains" | "index_of" | "sort" | "sort_desc" | "order" | "order_desc" => {
                Quirk::LockedOperandPanics
            }
            _ => return Ok(()),
        };
        match self.course.quirk_at(quirk, name.text.as_ptr().addr()) {
            true => self.crash(quirk),
            false => Ok(()),
        }
    }

    /// For a value that is to be shown as text.
    #[inline]
    pub fn trip_on_text(&mut self, value: &Value<'a>) -> Metered {
        match self.quirks.values.has_shared && holds_shared(value, 0) {
            true => self
                .crash::<()>(Quirk::LockedOperandPanics)
                .map_err(|_| UNFORESEEN),
            false => Ok(()),
        }
    }

    /// For a value whose size is to be measured.
    #[inline]
    pub fn trip_on_size(&mut self, value: &Value<'a>) -> Flow<'a, ()> {
        match self.quirks.values.has_shared
            && holds_shared(value, 0)
            && self.course.quirk(Quirk::LockedSizePanics)
        {
            true => self.crash(Quirk::LockedSizePanics),
            false => Ok(()),
        }
    }

    /// For a value that goes into an array or a map.
    #[inline]
    pub fn note_nested(&mut self, value: &Value<'a>) {
        if let Value::Shared(_) = value {
            self.go_on_unsure();
        }
    }

    /// When the lock on a cell ends, what has been read from it becomes a copy of its value.
    #[inline]
    pub fn settle_shared(&mut self, cell: CellId, flow: &mut Flow<'a>) {
        if self.quirks.values.has_shared {
            self.replace_shared(cell, flow);
        }
    }

    #[cold]
    fn replace_shared(&mut self, cell: CellId, flow: &mut Flow<'a>) {
        let copy = self.cells[cell].value.clone();
        // A variable that holds itself is left for its next use to trip over.
        if holds_shared(&copy, 0) {
            return self.go_on_unsure();
        }
        let result = match flow {
            Ok(value) => Some(value),
            Err(Interrupt::Catchable(error)) => match &mut error.cause {
                Fault::Thrown(value) => Some(value),
                _ => None,
            },
            Err(_) => None,
        };
        let others = self.cells.iter_mut().map(|other| &mut other.value);
        let escaped = Vec::from_iter(others.chain(result).filter(|it| holds_shared(it, 0)));
        // It is still a cell, though, which a size limit or a further step trips over.
        if escaped.is_empty() || self.course.departs(DATA_RACE) {
            return;
        }
        for value in escaped {
            replace(value, cell, &copy, 0);
        }
        self.go_on_unsure();
    }

    /// A cell that is nested in a value, or has outlived its lock, mostly acts as a copy, but not
    /// always. If the run that takes it for one is not the engine's, the outcome is not checked.
    fn go_on_unsure(&mut self) {
        if self.course.departs(DATA_RACE) {
            self.leave_open(DATA_RACE);
        }
    }

    fn crash<T>(&mut self, quirk: Quirk) -> Flow<'a, T> {
        if self.course.quirk(quirk) {
            self.course.break_down(quirk, Ending::Crashed);
        }
        Err(UNFORESEEN.into())
    }
}

const UNFORESEEN: Unsupported = Unsupported("this use of a locked variable");

/// Values are searched for cells to this depth.
const MAX_DEPTH: usize = 4;

fn holds_shared(value: &Value<'_>, depth: usize) -> bool {
    let holds = |part| depth < MAX_DEPTH && holds_shared(part, depth + 1);
    match value {
        Value::Shared(_) => true,
        Value::Array(array) => array.iter().any(holds),
        Value::Map(map) => map.values().any(holds),
        _ => false,
    }
}

/// Puts `copy` in the place of a cell.
fn replace<'a>(value: &mut Value<'a>, cell: CellId, copy: &Value<'a>, depth: usize) {
    if !holds_shared(value, depth) {
        return;
    }
    let visit = |part: &mut Value<'a>| replace(part, cell, copy, depth + 1);
    match value {
        Value::Array(array) => Rc::make_mut(array).iter_mut().for_each(visit),
        Value::Map(map) => Rc::make_mut(map).values_mut().for_each(visit),
        Value::Shared(other) if *other == cell => *value = copy.clone(),
        _ => {}
    }
}
