//! What the engine keeps for the code that is running, where that is not what the language says.

use std::mem::replace;

use super::Quirk;
use crate::rhai::ast::{Function, Program, UnitId};
use crate::rhai::error::Flow;
use crate::rhai::evaluate::call::{Invocation, Route};
use crate::rhai::evaluate::{Machine, Passage};
use crate::rhai::value::{Target, Value};

/// The context of a function's body, of top-level code, or of a built-in function that calls back.
#[derive(Clone, Copy, Default)]
pub struct Context<'a> {
    /// For a built-in function, this is its caller's.
    pub on_grain: bool,
    pub in_builtin: bool,
    /// The engine's count of nested calls.
    pub level: u64,
    /// A source name that it has in place of its own.
    pub source: Option<&'a str>,
    /// Whether the function's layer has that name too.
    pub names_layer: bool,
    /// The unit whose constants are `global::`.
    pub constants: UnitId,
    /// The one unit whose pointers lead straight to their functions. Others are looked up by name.
    pub linked: Option<UnitId>,
    /// Where its own locals and imports start.
    pub locals: usize,
    pub imports: usize,
    /// Where the captures end that its scope starts with, which may be its caller's.
    pub captures_end: usize,
}

impl<'a> Machine<'a> {
    /// Sets up the context of the script's top-level code.
    #[cold]
    pub fn imitate_script(&mut self, program: &Program<'a>) {
        self.quirks.calls.context = Context {
            on_grain: self.compiles_script(program.statements),
            locals: self.locals.len(),
            linked: (program.has_functions || !self.targets_grain()).then_some(0),
            ..Context::default()
        };
        self.imitate_counting();
    }

    /// Runs a built-in function that calls back, an `eval` or an `import` in its context.
    #[cold]
    pub fn imitate_passage<T>(&mut self, passage: Passage, work: impl FnOnce(&mut Self) -> T) -> T {
        let (outer, imports) = (self.quirks.calls.context, self.imports.len());
        self.quirks.calls.context = match passage {
            Passage::Import => Context {
                level: self.host.file_resolver.map_or(0, |_| outer.level),
                constants: self.units.len(),
                linked: (self.host.file_resolver.and(outer.linked)).or(Some(self.units.len())),
                locals: self.locals.len(),
                imports,
                ..Context::default()
            },
            Passage::Eval => Context {
                level: outer.level + 1,
                imports,
                ..outer
            },
            _ => Context {
                in_builtin: true,
                level: outer.level + 1 + u64::from(outer.on_grain || outer.in_builtin),
                ..outer
            },
        };
        let result = match passage {
            Passage::Import if self.host.file_resolver.is_none() => {
                self.forgetting_operations(work)
            }
            _ => work(self),
        };
        self.quirks.calls.context = outer;
        result
    }

    /// Runs a script function in its context.
    #[cold]
    pub fn imitate_call(
        &mut self,
        function: &'a Function<'a>,
        arguments: &mut [Value<'a>],
        mut invocation: Invocation<'_, 'a>,
    ) -> Flow<'a> {
        let callee = self.context_of(function, &invocation);
        let caller = replace(&mut self.quirks.calls.context, callee);
        if callee.on_grain && (caller.in_builtin || !caller.on_grain) {
            self.unprotect_this(invocation.this.as_mut());
        }
        self.share_curried(invocation.route);
        // Grain hands a pointer to a function that it has not compiled on as a callback.
        let by_pointer = matches!(invocation.route, Route::Pointer(_));
        let is_callback = caller.in_builtin || (by_pointer && caller.on_grain && !callee.on_grain);
        let state = &self.quirks.calls;
        let (imports, undeclared) = (state.imports.len(), state.undeclared.len());
        let imported = self.limits.imports;
        let run = |machine: &mut Self| machine.run_function(function, arguments, invocation);
        let flow = match is_callback && self.has_forgetful_callbacks() {
            true => self.forgetting_operations(run),
            false => run(self),
        };
        // The walker calls a compiled function as a built-in function calls back.
        if is_callback || (callee.on_grain && !caller.on_grain) {
            self.forget_imports(imported);
        }
        let state = &mut self.quirks.calls;
        if caller.in_builtin || !caller.on_grain || !callee.on_grain {
            state.imports.truncate(imports);
        }
        state.undeclared.truncate(undeclared);
        state.shared_arguments.clear();
        state.context = caller;
        flow
    }

    fn context_of(&mut self, function: &'a Function<'a>, call: &Invocation<'_, 'a>) -> Context<'a> {
        let (caller, route) = (self.quirks.calls.context, call.route);
        let target = match route {
            Route::Pointer(pointer) => pointer.target,
            _ => Target::Named,
        };
        let is_closure = matches!(target, Target::Closure(_));
        let from_bytecode = caller.on_grain && !caller.in_builtin;
        let is_linked = !from_bytecode && self.is_linked(target);
        // In `call_fn`, only bytecode can call bytecode.
        // A pointer that the host has kept finds its function in the tree too.
        let entries = &self.quirks.calls.entries;
        let (on_vm, in_call_fn, has_run) = (entries.on_vm, entries.in_call_fn, entries.has_run);
        let needs_tree = !from_bytecode
            && (!on_vm || in_call_fn && !(has_run && self.course.quirk_at(Quirk::VmKeepsState, 1)));
        let on_grain = !is_linked && !needs_tree && self.is_compiled(function);
        // Each detour through a native function is a level of its own.
        let detours = match (caller.in_builtin, caller.on_grain) {
            (true, _) if is_linked => 0,
            (true, _) => 1 + u64::from(on_grain && !is_closure),
            (false, false) => u64::from(on_grain),
            (false, true) => u64::from(!on_grain && !is_closure && function.unit == 0),
        };
        let own_source = self.units[function.unit].source_name;
        let keeps_source =
            is_linked || (is_closure && function.unit == 0) || (on_grain && from_bytecode);
        let names_layer = keeps_source
            && self.source_name() != own_source
            && self.course.quirk(Quirk::PointerTakesCallersSource);
        let source = match route {
            Route::Path(path) => self.source_of_outer_module(path),
            _ => names_layer.then(|| self.source_name()),
        };
        let submodules = match function.unit == self.frame.unit {
            true => 0,
            false => self.units[function.unit].submodules.len(),
        };
        Context {
            on_grain,
            in_builtin: false,
            level: caller.level + 1 + detours,
            source,
            names_layer,
            constants: match self.units[function.unit].is_loaded && !is_closure {
                true => function.unit,
                false => caller.constants,
            },
            linked: caller.linked.or((!on_grain).then_some(function.unit)),
            locals: self.locals.len(),
            imports: self.imports.len() + submodules,
            captures_end: match call.in_caller_scope {
                true => caller.captures_end,
                false => self.locals.len() + call.captures.len(),
            },
        }
    }

    /// Whether a pointer leads the walker straight to the tree of its function.
    pub(super) fn is_linked(&mut self, target: Target<'a>) -> bool {
        let (unit, has_tree) = match target {
            Target::Named => return false,
            Target::Closure(function) => (function.unit, true),
            // Only the walker links a bare name, and as a rule it is the caller that has made it.
            Target::DefinedIn(unit) => (unit, self.on_walker() && self.frame.unit == 0),
        };
        self.quirks.calls.context.linked == Some(unit)
            && (unit != 0 || !self.quirks.calls.entries.on_vm || (has_tree && self.keeps_tree()))
    }

    /// The source name in the layer of the function that is running.
    pub fn source_of_layer(&self) -> &'a str {
        match self.quirks.calls.context.names_layer {
            true => self.source_name(),
            false => self.units[self.frame.unit].source_name,
        }
    }
}
