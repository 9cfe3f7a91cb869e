//! How the host enters a script, and what it sees afterwards (19.7 to 19.11).

use std::mem::{replace, take};

use throwcheck_spec::boundary::{Call, FunctionCall};
use throwcheck_spec::{Ending, Facet, Outcome, Value as Typed, transcript};

use crate::rhai::ast::{Function, Kind, Program};
use crate::rhai::error::{At, Fault, Flow, Interrupt};
use crate::rhai::evaluate::call::Invocation;
use crate::rhai::evaluate::limits::COUNTING;
use crate::rhai::evaluate::variable::{Frame, Local};
use crate::rhai::evaluate::{Machine, Receiver};
use crate::rhai::meter::Metered;
use crate::rhai::name::Name;
use crate::rhai::value::Value;

/// Tells whether the scope depends on when a limit has stopped the script (9.16).
#[derive(Default)]
pub struct Watch<'a> {
    /// The locals that have not changed since some implementation may have stopped it.
    unchanged: Option<Vec<Value<'a>>>,
}

impl<'a> Machine<'a> {
    /// Makes each of the host's calls, whatever has become of the one before.
    pub fn make_calls(&mut self, program: &Program<'a>) -> Metered<Outcome> {
        let (host, mut outcome) = (self.host, Outcome::new(Ending::Finished));
        for variable in host.scope.iter().flatten() {
            let value = self
                .given(&variable.value)
                .map_err(Interrupt::into_unsupported)?;
            let local = Local::new(self.names.intern(&variable.name), value);
            self.locals.push(Local {
                is_constant: variable.constant,
                ..local
            });
        }
        let calls = match &host.calls[..] {
            [] => &[Call::Run],
            calls => calls,
        };
        for (number, call) in (1..).zip(calls) {
            self.start_call(number, call, program);
            let mut this = None;
            let flow = match call {
                Call::Run => self.top_level(program),
                Call::Function(call) => self.call_fn(program, call, &mut this),
                Call::Kept { index, args } => self.call_kept(*index, args),
            };
            self.keep_variables_at_catch();
            if this.is_some() && self.may_have_run_out() {
                self.leave_open(COUNTING);
            }
            self.conclude(flow, &mut outcome)?;
            if !host.calls.is_empty() {
                self.note("rhai.entry.sequence", Facet::Flow);
                let this = this.map(|it| it.export(&mut self.meter, 0)).transpose()?;
                let value = outcome.value.clone();
                self.write_line(transcript::call(number, outcome.ending, value, this))?;
            }
            if host.scope.is_some() {
                self.report_scope()?;
            }
        }
        outcome.output = take(&mut self.output);
        outcome.caught = self.caught.take();
        Ok(outcome)
    }

    /// Nothing but the scope is left of an earlier call (19.11).
    fn start_call(&mut self, number: usize, call: &Call, program: &Program<'a>) {
        if number > 1 {
            self.note_leftovers();
            self.imports.clear();
            self.units[0].globals.clear();
            self.restart_counts();
        }
        self.frame = Frame {
            base: self.locals.len(),
            searches: !self.locals.is_empty(),
            ..Frame::default()
        };
        self.hosted.watch = self.host.scope.as_ref().map(|_| Watch::default());
        if self.course.minds_quirks() {
            self.imitate_script(program);
            self.imitate_start(call);
        }
    }

    /// 19.8, 19.9
    fn call_fn(
        &mut self,
        program: &Program<'a>,
        call: &'a FunctionCall,
        this: &mut Option<Value<'a>>,
    ) -> Flow<'a> {
        *this = call.this.as_ref().map(|it| self.given(it)).transpose()?;
        let mut arguments = self.all_given(&call.args)?;
        let before = self.locals.len();
        if !call.skip_statements
            && let Err(interrupt) = self.top_level(program)
        {
            let is_kept = call.keep_variables || self.keeps_failed_statements(before);
            if !is_kept && !self.skips_rewind(before) {
                self.locals.truncate(before);
            }
            return Err(interrupt);
        }
        if !call.keep_variables && self.locals.len() > before && !self.shows_variables() {
            self.locals.truncate(before);
        }
        self.note("rhai.entry.function", Facet::Flow);
        let name = self.names.intern(&call.name);
        let function = self.script_function(name, arguments.len(), this.as_ref());
        let flow = self
            .miss_function(call, function)
            .and_then(|()| match function {
                Some(function) => self.run_for_host(function, call, &mut arguments, this),
                None => {
                    let (name, arguments) = (name.text.into(), None);
                    self.raise(Fault::FunctionNotFound { name, arguments }, At::Nowhere)
                }
            });
        if !call.keep_variables {
            self.locals.truncate(before);
        }
        flow
    }

    fn shows_variables(&mut self) -> bool {
        let choice = &mut self.hosted.shows_variables;
        *choice.get_or_insert_with(|| self.course.departs("rhai.entry.statements"))
    }

    /// Runs a function in the scope, where the variables of its body stay. Its errors gain no layer.
    fn run_for_host(
        &mut self,
        function: &'a Function<'a>,
        call: &FunctionCall,
        arguments: &mut [Value<'a>],
        this: &mut Option<Value<'a>>,
    ) -> Flow<'a> {
        let receiver = this.as_mut().map(|value| Receiver {
            value,
            is_constant: false,
        });
        let mut invocation = Invocation {
            in_caller_scope: true,
            ..Invocation::new(receiver, At::Nowhere)
        };
        self.imitate_entry(function);
        let caller = self.enter(function, arguments, &mut invocation);
        let parameters = self.frame.base..self.locals.len();
        self.hosted.kept_from = call.keep_variables.then_some(parameters.end);
        // This call may count as a level, or not.
        self.limits.other_levels += 1;
        let flow =
            (self.check_parameters(function.body, At::Nowhere)).and_then(|()| {
                match function.body.kind {
                    Kind::Block(statements) => self.statements(statements),
                    _ => self.evaluate(function.body),
                }
            });
        self.limits.other_levels -= 1;
        self.hosted.kept_from = None;
        self.keep_returned_variables();
        let flow = match self.on_grain() {
            true => self.end_on_grain(function, (parameters.start, call.keep_variables), flow),
            false => flow,
        };
        // A parameter that the body has declared again is a variable of the body.
        for local in &mut self.locals[parameters.end..] {
            local.is_repeated &= !function.parameters.contains(&local.name);
        }
        self.locals.drain(parameters);
        *this = replace(&mut self.frame, caller).this.map(|it| it.value);
        match flow {
            Err(Interrupt::Jump(_)) => Ok(take(&mut self.jump_value)),
            Err(Interrupt::Fatal(mut error)) if error.layers.is_empty() => {
                error.position = None;
                Err(Interrupt::Fatal(error))
            }
            flow => flow,
        }
    }

    /// A constant that such a function declares may become a `global::` one (19.9).
    #[inline]
    pub fn rely_on_global(&mut self, name: Name<'a>) {
        let kept = self
            .hosted
            .kept_from
            .and_then(|from| self.locals.get(from..));
        if kept.is_some_and(|kept| kept.iter().any(|it| it.name == name && it.is_constant)) {
            self.leave_open("rhai.entry.statements");
        }
    }

    /// 19.10
    fn call_kept(&mut self, index: usize, arguments: &[Typed]) -> Flow<'a> {
        let mut arguments = self.all_given(arguments)?;
        let Some(pointer) = self.hosted.kept.get(index).cloned() else {
            return self.no_callback(At::Nowhere);
        };
        self.note("rhai.entry.kept", Facet::Flow);
        match self.call_for_host(&pointer, &mut arguments) {
            Err(Interrupt::Jump(_)) => Ok(take(&mut self.jump_value)),
            flow => flow,
        }
    }

    fn value_of(&self, local: &Local<'a>) -> Value<'a> {
        let value = local.cell.map_or(&local.value, |it| &self.cells[it].value);
        value.clone()
    }

    /// Notes which locals have changed since the script may have been stopped.
    #[cold]
    pub fn watch_scope(&mut self) {
        if !self.may_have_stopped() {
            return;
        }
        let now = Vec::from_iter(self.locals.iter().map(|local| self.value_of(local)));
        if let Some(watch) = &mut self.hosted.watch {
            let before = watch.unchanged.get_or_insert_with(|| now.clone());
            let is_same = |(before, now): &(&Value<'a>, &Value<'a>)| match (before, now) {
                (Value::Pointer(before), Value::Pointer(now)) => std::rc::Rc::ptr_eq(before, now),
                _ => before.is_copy_of(now),
            };
            before.truncate(before.iter().zip(&now).take_while(is_same).count());
        }
    }

    /// A name that its block has declared again stands in the place of the earlier one (19.7).
    fn report_scope(&mut self) -> Metered {
        self.note("rhai.entry.scope", Facet::Value);
        self.watch_scope();
        let unchanged = self.hosted.watch.take().and_then(|it| it.unchanged);
        if unchanged.is_some_and(|it| it.len() < self.locals.len()) {
            self.leave_open(COUNTING);
        }
        let mut entries: Vec<(&str, bool, Typed)> = Vec::new();
        for local in &self.locals {
            let value = self.value_of(local).export(&mut self.meter, 0)?;
            let entry = (local.name.text, local.is_constant, value);
            match entries.iter_mut().rfind(|it| it.0 == entry.0) {
                Some(earlier) if local.is_repeated => *earlier = entry,
                _ => entries.push(entry),
            }
        }
        self.write_line(transcript::scope(entries))
    }
}
