//! Defects at the host's boundary, most of them in Grain's `call_fn`.

use std::mem::take;

use throwcheck_spec::Ending;
use throwcheck_spec::boundary::{Call, FunctionCall};

use super::Quirk;
use super::limits::Counts;
use crate::position::Position;
use crate::rhai::ast::{Expr, Function, JumpKind, Kind, Step, UnitId};
use crate::rhai::error::{At, Fault, Flow, Interrupt, Left, Stop};
use crate::rhai::evaluate::limits::Imports;
use crate::rhai::evaluate::variable::Local;
use crate::rhai::evaluate::{Machine, Passage};
use crate::rhai::name::Name;
use crate::rhai::value::{Pointer, Value};

/// What these quirks remember from one call of the host to the next.
#[derive(Default)]
pub struct Entries<'a> {
    /// Whether Grain runs the current call through `call_fn`.
    pub in_call_fn: bool,
    /// Whether the current call runs on Grain's VM, as a kept pointer does not.
    pub on_vm: bool,
    /// Whether the VM has run the script, which leaves it able to call back.
    pub has_run: bool,
    /// What the last call on the VM has left there.
    left: Option<Leftovers<'a>>,
    /// The variables at a `return` that has ended the code which the host has entered.
    at_return: Option<Vec<Local<'a>>>,
    /// The same at the start of its latest catch block, or none if that is in a function.
    at_catch: Option<Option<Vec<Local<'a>>>>,
}

struct Leftovers<'a> {
    imports: Vec<(Name<'a>, UnitId)>,
    globals: Vec<(Name<'a>, Value<'a>)>,
    rounds: u64,
    steps: u64,
    imported: Imports,
}

impl<'a> Machine<'a> {
    /// Notes what the call before has left, which is about to be cleared.
    #[cold]
    pub fn note_leftovers(&mut self) {
        let imports = take(&mut self.quirks.calls.imports);
        self.quirks.calls.undeclared.clear();
        if !self.quirks.calls.entries.on_vm {
            self.quirks.calls.lookups.clear();
        } else {
            let Counts {
                forgotten_rounds,
                forgotten_steps,
                ..
            } = self.quirks.calls.counts;
            self.quirks.calls.entries.left = Some(Leftovers {
                imports: [self.imports.clone(), imports].concat(),
                globals: self.units[0].globals.clone(),
                rounds: self.limits.rounds.saturating_sub(forgotten_rounds),
                steps: self.meter.steps - forgotten_steps,
                imported: self.limits.imports,
            });
        }
    }

    /// Sets up a call of the host. On Grain's VM it starts with what the last one there has left.
    #[cold]
    pub fn imitate_start(&mut self, call: &Call) {
        let on_vm = self.targets_grain() && !matches!(call, Call::Kept { .. });
        let entries = &mut self.quirks.calls.entries;
        (entries.on_vm, entries.in_call_fn) = (on_vm, on_vm && matches!(call, Call::Function(_)));
        entries.has_run |= on_vm && matches!(call, Call::Run);
        if entries.in_call_fn && !self.keeps_tree() {
            self.quirks.calls.context.linked = None;
        }
        let Some(left) = self.quirks.calls.entries.left.take_if(|_| on_vm) else {
            return;
        };
        let has_counts = self.limits.has_counts();
        if (has_counts || !left.imports.is_empty() || !left.globals.is_empty())
            && self.course.quirk(Quirk::VmKeepsState)
        {
            self.quirks.calls.imports.clone_from(&left.imports);
            (self.imports, self.units[0].globals) = (left.imports, left.globals);
            (self.limits.rounds, self.limits.imports) = (left.rounds, left.imported);
            self.quirks.calls.counts.forgotten_steps -= left.steps;
        }
    }

    /// Whether the walker runs code that Grain may run in another call of the host.
    pub fn may_change_back_end(&mut self) -> bool {
        self.host.calls.len() > 1 && self.targets_grain() && !self.on_grain()
    }

    /// Sets up the context of the function that `call_fn` has found.
    pub fn imitate_entry(&mut self, function: &'a Function<'a>) {
        let on_grain = self.is_compiled(function);
        self.quirks.calls.undeclared.clear();
        let context = &mut self.quirks.calls.context;
        (context.on_grain, context.level) = (on_grain, u64::from(on_grain));
        context.locals = self.locals.len();
    }

    /// The error of Grain's `call_fn`, which finds only a compiled function for any type of `this`.
    #[cold]
    pub fn miss_function(
        &mut self,
        call: &FunctionCall,
        found: Option<&'a Function<'a>>,
    ) -> Flow<'a, ()> {
        let quirk = match found {
            _ if !self.quirks.calls.entries.in_call_fn => return Ok(()),
            None => Quirk::CallFnCountsArguments,
            Some(it) if it.this_type.is_none() && self.is_compiled(it) => return Ok(()),
            Some(_) => Quirk::CallFnMissesFunction,
        };
        if !self.course.quirk(quirk) {
            return Ok(());
        }
        let name = format!("{} ({} args)", call.name, call.args.len()).into();
        let arguments = None;
        self.raise(Fault::FunctionNotFound { name, arguments }, At::Nowhere)
    }

    /// Whether a built-in function or the walker misses a function of the script, as they do
    /// throughout Grain's `call_fn` unless the script's tree has been kept.
    #[inline]
    pub fn is_out_of_reach(&mut self, function: &Function<'a>) -> bool {
        let state = &self.quirks.calls;
        state.entries.in_call_fn
            && function.unit == 0
            && (state.context.in_builtin || (self.on_walker() && self.frame.unit != 0))
            && !self.keeps_tree()
            && self.course.quirk(Quirk::CallFnLacksCallbacks)
    }

    /// What Grain's `call_fn` makes of the end of a function's body. `start` is where its locals do.
    #[cold]
    pub fn end_on_grain(
        &mut self,
        function: &'a Function<'a>,
        (start, keeps_variables): (usize, bool),
        flow: Flow<'a>,
    ) -> Flow<'a> {
        let interrupt = match flow {
            Err(Interrupt::Jump(JumpKind::Return) | Interrupt::Unsupported(_)) | Ok(_) => {
                return flow;
            }
            Err(interrupt) => interrupt,
        };
        if keeps_variables && !function.parameters.is_empty() {
            if self.course.quirk(Quirk::FailedCallFnPanics) {
                return self.end_by(Quirk::FailedCallFnPanics, Ending::Crashed);
            }
        } else if keeps_variables
            && self.locals.len() > start
            && self.course.quirk(Quirk::FailedCallFnDropsVariables)
        {
            self.locals.truncate(start);
        }
        match interrupt {
            Interrupt::Jump(_) if self.course.quirk(Quirk::CallFnFailsOnExit) => self.stray_exit(),
            Interrupt::Catchable(_) if self.course.quirk(Quirk::CallFnAddsLayer) => {
                let left = Left::Call {
                    function: function.name.text,
                    source: self.source_name(),
                };
                Err(self.leaving(interrupt, Passage::Function, left, At::Nowhere))
            }
            other => Err(other),
        }
    }

    fn stray_exit(&mut self) -> Flow<'a> {
        self.stop(Stop::StrandedJump("exit"), At::Nowhere)
    }

    /// Whether the variables of top-level statements that have failed stay in the scope.
    #[cold]
    pub fn skips_rewind(&mut self, before: usize) -> bool {
        self.quirks.calls.entries.in_call_fn
            && self.locals.len() > before
            && self.course.quirk(Quirk::FailedStatementsNotRewound)
    }

    /// Notes a jump. At a `return` out of the code that the host has entered, Grain ends no block.
    #[inline]
    pub fn note_jump(&mut self, jump: JumpKind, position: Position) {
        self.quirks.calls.jump = Some(position);
        if self.on_grain() && jump == JumpKind::Return {
            self.note_open_blocks();
        }
    }

    pub(super) fn note_open_blocks(&mut self) {
        if self.limits.calls == 0 {
            self.quirks.calls.entries.at_return = Some(self.copy_of_locals());
        }
    }

    fn copy_of_locals(&self) -> Vec<Local<'a>> {
        let copy = |local: &Local<'a>| Local {
            value: local.value.clone(),
            ..*local
        };
        self.locals.iter().map(copy).collect()
    }

    /// Notes the start of a catch block. Grain ends no block either if the operations run out there.
    #[inline]
    pub fn note_catch(&mut self) {
        if self.on_grain() && self.host.scope.is_some() && self.may_have_run_out() {
            let left = (self.limits.calls == 0).then(|| self.copy_of_locals());
            self.quirks.calls.entries.at_catch = Some(left);
        }
    }

    /// Puts the variables of those blocks back.
    #[inline]
    pub fn keep_returned_variables(&mut self) {
        if let Some(mut all) = self.quirks.calls.entries.at_return.take()
            && all.len() > self.locals.len()
            && (self.host.scope.is_some() || !self.host.calls.is_empty())
            && self.course.quirk(Quirk::ReturnLeavesVariables)
        {
            self.locals.extend(all.split_off(self.locals.len()));
        }
    }

    /// Leaves the scope as it was at that catch block. Inside a function, the host's scope is lost.
    #[inline]
    pub fn keep_variables_at_catch(&mut self) {
        if let Some(left) = self.quirks.calls.entries.at_catch.take()
            && left.as_ref().map_or(0, Vec::len) != self.locals.len()
            && self.limits.rounds > self.limits.operations
            && self.course.quirk(Quirk::LimitAtCatchSpoilsScope)
        {
            match left {
                Some(all) => self.locals.extend(all.into_iter().skip(self.locals.len())),
                None => self.locals.clear(),
            }
        }
    }

    /// A script that Grain has left to the walker loses its variables if it is cut short.
    #[cold]
    pub fn drop_declared_variables(&mut self) {
        if self.quirks.calls.entries.on_vm
            && self.frame.unit == 0
            && self.on_walker()
            && self.locals.len() > self.frame.base
            && (self.host.scope.is_some() || !self.host.calls.is_empty())
            && self.course.quirk(Quirk::CutScriptDropsVariables)
        {
            self.locals.truncate(self.frame.base);
        }
    }

    /// Calls a pointer that the host has kept. The host has no source name to lend a closure, and
    /// gets an `exit` as an error.
    pub fn call_for_host(
        &mut self,
        pointer: &Pointer<'a>,
        arguments: &mut [Value<'a>],
    ) -> Flow<'a> {
        if self.course.minds_quirks() {
            let context = &mut self.quirks.calls.context;
            (context.source, context.on_grain, context.linked) = (Some(""), false, Some(0));
        }
        match self.call_pointer(pointer, None, arguments, At::Nowhere) {
            Err(Interrupt::Jump(_)) if self.course.quirk(Quirk::KeptPointerFailsOnExit) => {
                self.stray_exit()
            }
            flow => flow,
        }
    }

    /// Where the error of a native function points. One of a static module gets no position.
    pub fn place_of_native(&mut self, name: &str, at: At) -> At {
        match name.contains("::") && self.course.quirk(Quirk::StaticNativeUnplaced) {
            true => At::Nowhere,
            false => at,
        }
    }

    /// Where the error of a definition points: one that the filter has raised, or else its refusal.
    pub fn place_of_definition(&mut self, keyword: Position, is_raised: bool) -> At {
        let is_unplaced = match is_raised {
            true => self.course.quirk(Quirk::FilterErrorUnplaced),
            false => self.on_grain() && self.course.quirk(Quirk::RefusalUnplaced),
        };
        match is_unplaced {
            true => At::Nowhere,
            false => At::Token(keyword),
        }
    }

    /// Whether Grain does not ask the variable resolver, since the code has a variable of this name.
    #[cold]
    pub fn skips_resolver(&mut self, is_declared: bool) -> bool {
        self.on_grain() && is_declared && self.course.quirk(Quirk::ResolverSkipsLocals)
    }

    /// Whether the steps of a chain work on a copy of a constant of the host, which is no constant.
    #[inline]
    pub fn copies_host_constant(&mut self, root: Expr<'a>, steps: &[Step<'a>]) -> bool {
        matches!(root.kind, Kind::Variable(it) if self.host.constants.contains_key(it.name.text)
            && !steps.is_empty()
            && !self.is_hooked(it)
            && self.locate(it).is_none())
            && self.course.quirk(Quirk::HostConstantCopied)
    }

    /// Whether a closure cannot name a constant of the host.
    #[cold]
    pub fn misses_host_constant(&mut self, name: Name<'a>) -> bool {
        self.host.constants.contains_key(name.text)
            && !self.host.on_var.contains_key(name.text)
            && self.course.quirk(Quirk::ClosureMissesHostConstant)
    }
}
