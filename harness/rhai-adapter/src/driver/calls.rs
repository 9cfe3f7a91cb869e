//! Compiles a script, and enters it as the host says.

use rhai::{AST, Dynamic, Engine, Scope};
use throwcheck_spec::boundary::{Call, FunctionCall};
use throwcheck_spec::{Ending, Host, Outcome, transcript};

use super::setup::{Prepared, SharedRun};
use super::{Backend, Evaluated, Lack, compat, report, values};

/// A function of the script, with its arguments and `this`.
#[allow(dead_code)] // A build may have no functions.
struct Invocation<'a> {
    call: &'a FunctionCall,
    arguments: Vec<Dynamic>,
    this: Option<&'a mut Dynamic>,
}

pub fn run(
    prepared: &Prepared,
    backend: Backend,
    source: &str,
    host: &Host,
) -> Result<Outcome, Lack> {
    let (engine, compiler) = (&prepared.runner, prepared.compiler());
    let mut scope = Scope::new();
    for variable in host.scope.iter().flatten() {
        let (name, value) = (
            variable.name.clone(),
            values::dynamic(&variable.value, host)?,
        );
        match variable.constant {
            true => scope.push_constant_dynamic(name, value),
            false => scope.push_dynamic(name, value),
        };
    }
    let compiled = match compat::has_strict_variables(compiler) {
        true => compiler.compile_with_scope(&scope, source),
        false => compiler.compile(source),
    };
    let mut ast = match compiled {
        Ok(ast) => ast,
        Err(error) => return Ok(report::rejected(engine, error)),
    };
    if let Some(name) = &host.source_name {
        compat::set_source(&mut ast, name)?;
    }
    let session = Session {
        engine,
        ast: &ast,
        host,
        run: &prepared.run,
    };
    match backend {
        Backend::Walker => session.make_calls(&mut scope, |scope, function| match function {
            None => engine.eval_ast_with_scope(scope, &ast),
            Some(function) => function.walk(engine, scope, &ast),
        }),
        #[cfg(feature = "grain")]
        Backend::Grain => {
            // Only a shared program can be called back by `map` and its like.
            let program = rhai::grain::Compiler::new().compile(&ast).into_shared();
            let mut vm = rhai::grain::Vm::new(engine);
            session.make_calls(&mut scope, |scope, function| match function {
                #[cfg(not(feature = "no_function"))]
                Some(function) => {
                    let (options, name, arguments) = function.with_options();
                    vm.call_fn_with_options(options, scope, &program, name, arguments)
                }
                _ => vm.eval_with_callbacks(scope, &program),
            })
        }
    }
}

#[cfg(not(any(feature = "no_function", rhai_before = "1.12")))]
impl<'a> Invocation<'a> {
    fn with_options(self) -> (rhai::CallFnOptions<'a>, &'a str, Vec<Dynamic>) {
        let mut options = rhai::CallFnOptions::new()
            .eval_ast(!self.call.skip_statements)
            .rewind_scope(!self.call.keep_variables);
        options.this_ptr = self.this;
        (options, &self.call.name, self.arguments)
    }

    fn walk(self, engine: &Engine, scope: &mut Scope, ast: &AST) -> Evaluated<Dynamic> {
        let (options, name, arguments) = self.with_options();
        engine.call_fn_with_options(options, scope, ast, name, arguments)
    }
}

#[cfg(any(feature = "no_function", rhai_before = "1.12"))]
impl Invocation<'_> {
    #[allow(unused_variables)]
    fn walk(self, engine: &Engine, scope: &mut Scope, ast: &AST) -> Evaluated<Dynamic> {
        #[cfg(any(feature = "no_function", rhai_before = "1.4"))]
        unreachable!("the engine does not claim `calls`");
        #[cfg(not(any(feature = "no_function", rhai_before = "1.4")))]
        {
            let (runs, rewinds) = (!self.call.skip_statements, !self.call.keep_variables);
            let name = &self.call.name;
            engine.call_fn_raw(scope, ast, runs, rewinds, name, self.this, self.arguments)
        }
    }
}

struct Session<'a> {
    engine: &'a Engine,
    ast: &'a AST,
    host: &'a Host,
    run: &'a SharedRun,
}

impl Session<'_> {
    /// `enter` calls a function of the script, or else runs its statements.
    fn make_calls(
        &self,
        scope: &mut Scope,
        mut enter: impl FnMut(&mut Scope, Option<Invocation>) -> Evaluated<Dynamic>,
    ) -> Result<Outcome, Lack> {
        let Self { engine, host, .. } = *self;
        let shown = |value: &Dynamic| report::shown(engine, value);
        let calls = match &host.calls[..] {
            [] => &[Call::Run],
            calls => calls,
        };
        let mut outcome = Outcome::new(Ending::Finished);
        for (index, call) in calls.iter().enumerate() {
            let mut this = None;
            let result = match call {
                Call::Run => enter(scope, None),
                Call::Function(call) => {
                    let given = call.this.as_ref().map(|it| values::dynamic(it, host));
                    this = given.transpose()?;
                    let function = Invocation {
                        call,
                        arguments: values::list(&call.args, host)?,
                        this: this.as_mut(),
                    };
                    enter(scope, Some(function))
                }
                Call::Kept { index, args } => self.call_kept(*index, values::list(args, host)?),
            };
            report::conclude(&mut outcome, engine, result, host);
            if !host.calls.is_empty() {
                let value = (outcome.ending == Ending::Finished)
                    .then(|| outcome.value.clone().unwrap_or_else(transcript::too_deep));
                let this = this.as_ref().map(shown);
                (self.run).print(transcript::call(index + 1, outcome.ending, value, this));
            }
            if host.scope.is_some() {
                let entries = scope.iter();
                let entries =
                    entries.map(|(name, constant, value)| (name, constant, shown(&value)));
                self.run.print(transcript::scope(entries));
            }
        }
        Ok(outcome)
    }

    fn call_kept(&self, index: usize, arguments: Vec<Dynamic>) -> Evaluated<Dynamic> {
        #[cfg(rhai_before = "1.4")]
        unreachable!("the engine does not claim `calls`");
        #[cfg(not(rhai_before = "1.4"))]
        {
            let pointer = self.run.lock().kept.get(index).cloned();
            let pointer = pointer.ok_or_else(super::natives::no_callback)?;
            pointer.call(self.engine, self.ast, arguments)
        }
    }
}
