//! The host's limits (9.4 to 9.9).
//!
//! Implementations count operations and calls differently (9.16). The reference stops a script
//! only when every one must. If something can be seen to happen after some implementation may have
//! stopped it, the outcome is left open.

use std::mem::take;

use throwcheck_spec::{Host, Limit};

use super::{Machine, Passage};
use crate::rhai::ast::{Expr, Purity};
use crate::rhai::error::{At, Flow, Interrupt, Measure, Stop};
use crate::rhai::meter::{Meter, Metered};
use crate::rhai::value::Value;

pub const COUNTING: &str = "rhai.fatal.counting";

const DEFAULT_CALL_DEPTH: u64 = 64;

/// The most operations that an implementation is taken to count for one of the reference's steps.
const OPERATIONS_PER_STEP: u64 = 3;

pub const OFF: u64 = u64::MAX;

pub struct Limits {
    /// The lower of `operations` and `terminate-after`, and whether that is the latter.
    pub operations: u64,
    pub terminates: bool,
    pub call_depth: u64,
    pub variables: u64,
    pub modules: u64,
    /// `None` if no size is limited.
    pub size: Option<Size>,
    /// The limits that hold for the value of each expression instead (16.21).
    pub size_of_results: Option<Size>,

    /// The rounds of loops and the calls of script functions so far.
    pub rounds: u64,
    /// The calls of script functions in progress.
    pub calls: u64,
    /// The built-in functions, `eval`s and `import`s in progress.
    pub other_levels: u64,
    /// Whether those may have counted for a call that was too deep.
    pub maybe_too_deep: bool,
    pub imports: Imports,
}

/// The successful imports so far. A module's top-level code may count them afresh (9.16).
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Imports {
    all: u64,
    /// Those since the start of the current script or module, outside other modules' loading.
    own: u64,
}

/// 9.6
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Size {
    pub text: u64,
    pub elements: u64,
    pub entries: u64,
}

impl Limits {
    pub fn new(host: &Host) -> Self {
        let given = |limit| host.limits.get(&limit).copied();
        let unless_zero = |limit| given(limit).filter(|value| *value > 0).unwrap_or(OFF);
        let size = Size {
            text: unless_zero(Limit::StringSize),
            elements: unless_zero(Limit::ArraySize),
            entries: unless_zero(Limit::MapSize),
        };
        let operations = unless_zero(Limit::Operations);
        let patience = host.terminate_after.unwrap_or(OFF);
        Self {
            operations: operations.min(patience),
            terminates: patience < operations,
            call_depth: given(Limit::CallDepth).unwrap_or(DEFAULT_CALL_DEPTH),
            variables: given(Limit::Variables).unwrap_or(OFF),
            modules: given(Limit::Modules).unwrap_or(OFF),
            size: (size.text.min(size.elements).min(size.entries) < OFF).then_some(size),
            size_of_results: None,
            rounds: 0,
            calls: 0,
            other_levels: 0,
            maybe_too_deep: false,
            imports: Imports::default(),
        }
    }

    /// Whether operations or imports are limited.
    pub fn has_counts(&self) -> bool {
        self.operations.min(self.modules) != OFF
    }
}

impl Size {
    pub fn of_text(bytes: usize) -> Self {
        Self {
            text: bytes as u64,
            ..Self::default()
        }
    }

    pub fn map(self, change: impl Fn(u64) -> u64) -> Self {
        Self {
            text: change(self.text),
            elements: change(self.elements),
            entries: change(self.entries),
        }
    }

    #[inline]
    pub fn excess_over(self, limit: Self) -> Option<Measure> {
        match self {
            size if size.text > limit.text => Some(Measure::Text),
            size if size.elements > limit.elements => Some(Measure::Elements),
            size if size.entries > limit.entries => Some(Measure::Entries),
            _ => None,
        }
    }

    /// Whether it has elements or entries that `limit` leaves free, while it bounds the others.
    pub fn mixes_limited_with_unlimited(self, limit: Self) -> bool {
        match (limit.elements, limit.entries) {
            (OFF, OFF) => false,
            (OFF, _) => self.elements > 0,
            (_, OFF) => self.entries > 0,
            _ => false,
        }
    }

    pub fn count(&mut self, measure: Measure, count: usize) {
        let part = match measure {
            Measure::Text => &mut self.text,
            Measure::Elements => &mut self.elements,
            Measure::Entries => &mut self.entries,
        };
        *part = part.saturating_add(count as u64);
    }

    fn add(&mut self, value: &Value<'_>, meter: &mut Meter, depth: usize) -> Metered {
        let mut add_all = |size: &mut Self, values: &mut dyn Iterator<Item = &Value<'_>>| {
            meter.scan(value.footprint())?;
            Meter::check_value_depth(depth)?;
            for value in values {
                size.add(value, meter, depth + 1)?;
            }
            Ok(())
        };
        match value.bare() {
            Value::Blob(blob) => self.count(Measure::Elements, blob.len() + usize::from(depth > 0)),
            Value::Str(text) => self.count(Measure::Text, text.len()),
            Value::Array(array) => {
                self.count(Measure::Elements, array.len());
                add_all(self, &mut array.iter())?;
            }
            Value::Map(map) => {
                self.count(Measure::Entries, map.len());
                add_all(self, &mut map.values())?;
            }
            _ => {}
        }
        Ok(())
    }
}

impl<'a> Machine<'a> {
    /// Counts a round of a loop or a call, which is an operation in every implementation.
    #[inline(always)]
    pub fn count_operation(&mut self, at: At) -> Flow<'a, ()> {
        self.limits.rounds += 1;
        if self.hosted.watch.is_some() {
            self.watch_scope();
        }
        if self.is_out_of_operations() {
            return self.run_out(at);
        }
        Ok(self.meter.check()?)
    }

    #[cold]
    pub fn run_out<T>(&mut self, at: At) -> Flow<'a, T> {
        match self.limits.terminates {
            true => self.stop(Stop::Terminated, at),
            false => self.stop(Stop::TooManyOperations, at),
        }
    }

    pub fn may_have_run_out(&self) -> bool {
        let steps = self.meter.steps - self.quirks.calls.counts.forgotten_steps;
        steps * OPERATIONS_PER_STEP > self.limits.operations
    }

    /// Whether some implementation may have stopped the script by now.
    #[inline]
    pub fn may_have_stopped(&self) -> bool {
        self.may_have_run_out() || self.limits.maybe_too_deep
    }

    /// Notes that something happens which the host can see.
    #[inline]
    pub fn observe(&mut self) {
        if self.may_have_run_out() || (self.limits.maybe_too_deep && !self.rely_on_levels()) {
            self.leave_open(COUNTING);
        }
    }

    pub fn observe_ending(&mut self, flow: Flow<'a>) -> Flow<'a> {
        let stop = match &flow {
            Err(Interrupt::Fatal(error)) => Some(&error.cause),
            _ => None,
        };
        let is_certain = match stop {
            Some(Stop::TooManyOperations | Stop::Terminated) => !self.limits.maybe_too_deep,
            Some(Stop::StackOverflow) => !self.may_have_run_out(),
            _ if self.is_out_of_operations() => return self.end_without_operations(flow),
            _ => false,
        };
        if !is_certain {
            self.observe();
        }
        flow
    }

    /// Runs the body of a script function (9.5).
    #[inline]
    pub fn one_call_deeper(
        &mut self,
        at: At,
        body: impl FnOnce(&mut Self) -> Flow<'a>,
    ) -> Flow<'a> {
        self.count_operation(at)?;
        if self.engine_level().unwrap_or(self.limits.calls + 1) > self.limits.call_depth {
            return self.stop(Stop::StackOverflow, at);
        }
        self.limits.calls += 1;
        let flow = self.at_depth(body);
        self.limits.calls -= 1;
        flow
    }

    /// Runs a callback, an `eval` or an `import`, which may count as a level of calls.
    pub fn maybe_deeper<T>(&mut self, passage: Passage, work: impl FnOnce(&mut Self) -> T) -> T {
        self.limits.other_levels += 1;
        let result = self.at_depth(|machine| match machine.course.minds_quirks() {
            true => machine.imitate_passage(passage, work),
            false => work(machine),
        });
        self.limits.other_levels -= 1;
        result
    }

    /// Starts the counts of another call of the host (19.11).
    pub fn restart_counts(&mut self) {
        let limits = &mut self.limits;
        (limits.rounds, limits.imports, limits.maybe_too_deep) = (0, Imports::default(), false);
        let counts = &mut self.quirks.calls.counts;
        (counts.forgotten_rounds, counts.forgotten_steps) = (0, self.meter.steps);
    }

    /// Runs the top-level code of a module, which may start the counts afresh (9.16).
    pub fn counting_afresh<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = (
            take(&mut self.limits.rounds),
            take(&mut self.quirks.calls.counts.forgotten_rounds),
            take(&mut self.limits.imports.own),
        );
        let result = work(self);
        (
            self.limits.rounds,
            self.quirks.calls.counts.forgotten_rounds,
            self.limits.imports.own,
        ) = outer;
        result
    }

    #[inline]
    pub fn at_depth<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let limits = &mut self.limits;
        limits.maybe_too_deep |= limits.calls + 2 * limits.other_levels > limits.call_depth;
        work(self)
    }

    /// Ends a recursion through `eval` or `import` alone, which has no calls to count.
    pub fn check_other_levels(&mut self, at: At) -> Flow<'a, ()> {
        self.count_operation(at)?;
        if self.limits.other_levels > self.limits.call_depth && !self.recurses_unchecked()? {
            return self.stop(Stop::StackOverflow, at);
        }
        Ok(())
    }

    /// 9.7
    #[inline]
    pub fn check_variables(&mut self, at: At) -> Flow<'a, ()> {
        if self.lacks_room_for(0)? {
            let at = self.place_of_variable(at);
            return self.stop(Stop::TooManyVariables, at);
        }
        Ok(())
    }

    /// New variables may be counted before their value is evaluated, or only after it (9.16).
    #[inline]
    pub fn check_new_variables(&mut self, count: usize, at: At) -> Flow<'a, ()> {
        if self.lacks_room_for(count)? && !self.course.departs(COUNTING) {
            let at = self.place_of_variable(at);
            return self.stop(Stop::TooManyVariables, at);
        }
        Ok(())
    }

    /// Parameters may go uncounted if the function does nothing (9.16).
    #[inline]
    pub fn check_parameters(&mut self, body: Expr<'a>, at: At) -> Flow<'a, ()> {
        if self.lacks_room_for(0)?
            && (body.purity == Purity::Effectful || !self.course.departs(COUNTING))
        {
            return self.stop(Stop::TooManyVariables, at);
        }
        Ok(())
    }

    #[inline]
    pub fn lacks_room_for(&mut self, new_variables: usize) -> Metered<bool> {
        let locals = &self.locals[self.frame.floor..];
        if (locals.len() + new_variables) as u64 <= self.limits.variables {
            return Ok(false);
        }
        self.meter.scan(size_of_val(locals))?;
        let distinct = locals.iter().filter(|local| !local.is_repeated).count();
        Ok((distinct + new_variables) as u64 > self.limits.variables)
    }

    /// 9.8
    pub fn check_imports(&mut self, at: At) -> Flow<'a, ()> {
        let (Imports { all, own }, limit) = (self.limits.imports, self.limits.modules);
        if own >= limit || (all >= limit && !self.course.departs(COUNTING)) {
            return self.stop(Stop::TooManyModules, at);
        }
        Ok(())
    }

    pub fn count_import(&mut self) {
        self.limits.imports.all += 1;
        self.limits.imports.own += 1;
    }

    /// 9.6
    #[inline]
    pub fn check_size(&mut self, value: &Value<'a>, at: At) -> Flow<'a, ()> {
        self.add_to_size(&mut Size::default(), value, at)
    }

    /// For a standard function that has failed. If that is by a limit on size, the host may see a
    /// variable as it was or as it would have been (9.16).
    #[cold]
    pub fn note_refused_growth(&mut self, interrupt: &Interrupt<'a>) {
        let is_too_large =
            matches!(interrupt, Interrupt::Fatal(it) if matches!(it.cause, Stop::DataTooLarge(_)));
        if is_too_large && self.host.scope.is_some() {
            self.leave_open(COUNTING);
        }
    }

    /// Checks a value before it is made.
    pub fn check_planned_size(&mut self, measure: Measure, count: usize, at: At) -> Flow<'a, ()> {
        let mut size = Size::default();
        size.count(measure, count);
        self.check_total(size, at)
    }

    /// Adds a part to the size of a value that is being made, and checks the total.
    #[inline(always)]
    pub fn add_to_size(&mut self, total: &mut Size, part: &Value<'a>, at: At) -> Flow<'a, ()> {
        if self.limits.size.is_none() {
            return Ok(());
        }
        self.trip_on_size(part)?;
        total.add(part, &mut self.meter, 0)?;
        self.check_total(*total, at)
    }

    #[inline]
    pub fn check_total(&mut self, size: Size, at: At) -> Flow<'a, ()> {
        match self.excess(size) {
            Some(_) if self.lets_value_grow() => Ok(()),
            Some(measure) => self
                .stop(Stop::DataTooLarge(measure), at)
                .inspect_err(|_| self.note_growth()),
            None => Ok(()),
        }
    }

    /// The first part of a size that is over its limit.
    #[inline]
    pub fn excess(&self, size: Size) -> Option<Measure> {
        size.excess_over(self.limits.size?)
    }
}
