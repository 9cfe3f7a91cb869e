//! Runs requests on a real Rhai engine.
//!
//! This folder is compiled twice over: into the harness, against the linked release, and into each
//! adapter that is built on demand. So it uses only `std`, `rhai` and those types of the
//! specification that `adapter/wire.rs` mirrors. `cfg(rhai_without = "…")` names what an engine
//! lacks; the linked release lacks nothing.

#![allow(unexpected_cfgs)]

mod compat;
#[cfg(not(rhai_without = "modules"))]
mod modules;
mod report;
mod setup;

use std::collections::HashMap;
use std::time::{Duration, Instant};

use rhai::{AST, Dynamic, Engine, EvalAltResult};
use throwcheck_spec::{Ending, Host, Outcome};

use super::containment::catch_panic;
use setup::{Prepared, Registrations};

/// The most engines kept for reuse. Each distinct set of registrations needs its own.
const MAX_ENGINES: usize = 64;

/// How a compiled script is run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Backend {
    /// By walking its syntax tree.
    Walker,
    /// As bytecode.
    #[cfg(not(rhai_without = "grain"))]
    Grain,
}

/// Runs scripts, each on a fresh state, on engines that it reuses.
pub struct Driver {
    build: Box<dyn Fn() -> Engine>,
    backend: Backend,
    engines: HashMap<Registrations, Prepared>,
    engine_time: Duration,
}

impl Driver {
    /// A driver for the engines that `build` makes. It replaces their limits, their module
    /// resolver and their print and debug callbacks.
    pub fn new(backend: Backend, build: impl Fn() -> Engine + 'static) -> Self {
        Self {
            build: Box::new(build),
            backend,
            engines: HashMap::new(),
            engine_time: Duration::ZERO,
        }
    }

    /// A driver for the stock engine. `backend` and `opt` are as in a target's name.
    pub fn stock(backend: &str, opt: &str) -> Result<Self, String> {
        let backend = match backend {
            "walker" => Backend::Walker,
            #[cfg(not(rhai_without = "grain"))]
            "grain" => Backend::Grain,
            _ => return Err(format!("this engine has no back end {backend:?}")),
        };
        Ok(Self::new(backend, compat::stock_engine(opt)?))
    }

    /// Has `adjust` change each engine that is built from now on.
    pub fn adjusting(self, adjust: impl Fn(&mut Engine) + 'static) -> Self {
        Self::new(self.backend, move || {
            let mut engine = (self.build)();
            adjust(&mut engine);
            engine
        })
    }

    /// The time spent so far in starting engines, and in compiling and running scripts.
    pub fn engine_time(&self) -> Duration {
        self.engine_time
    }

    /// Has the next script run on a new engine.
    pub fn discard_engines(&mut self) {
        self.engines.clear();
    }

    /// Runs one script. A panic of the engine is an outcome like any other.
    pub fn run(&mut self, source: &str, host: &Host) -> Outcome {
        let registrations = Registrations::of(host);
        if self.engines.len() >= MAX_ENGINES && !self.engines.contains_key(&registrations) {
            self.engines.clear();
        }
        if !self.engines.contains_key(&registrations) {
            let start = Instant::now();
            let prepared = Prepared::new(&self.build, &registrations);
            self.engine_time += start.elapsed();
            match prepared {
                Ok(prepared) => self.engines.insert(registrations.clone(), prepared),
                Err(lack) => return Outcome::because(Ending::Unsupported, lack),
            };
        }
        let prepared = self.engines.get_mut(&registrations).expect("just built");
        let (backend, engine_time) = (self.backend, &mut self.engine_time);
        let result = catch_panic(|| {
            prepared.begin(host)?;
            let start = Instant::now();
            let result = compile(prepared.compiler(), source, host)?
                .map(|ast| evaluate(&prepared.runner, backend, &ast));
            *engine_time += start.elapsed();
            Ok(match result {
                Ok(Ok(value)) => report::finished(&prepared.runner, &value),
                Ok(Err(error)) => report::failed(&prepared.runner, *error),
                Err(error) => report::rejected(&prepared.runner, *error),
            })
        });
        let (output, refusal) = prepared.end();
        let mut outcome = match (result, refusal) {
            (Err(panic), _) => {
                // The engine may have been left in the middle of something.
                self.engines.remove(&registrations);
                Outcome::because(Ending::Crashed, panic)
            }
            (Ok(Err(lack)), _) | (_, Some(lack)) => {
                return Outcome::because(Ending::Unsupported, lack);
            }
            (Ok(Ok(outcome)), None) => outcome,
        };
        outcome.output = output;
        outcome
    }
}

/// What the engine gives: a result, or an error in the script.
type Evaluated<T> = Result<T, Box<EvalAltResult>>;

/// Something that a request needs and this engine cannot do.
type Lack = String;

fn compile(engine: &Engine, source: &str, host: &Host) -> Result<Evaluated<AST>, Lack> {
    let mut ast = match engine.compile(source) {
        Ok(ast) => ast,
        Err(error) => return Ok(Err(error.into())),
    };
    if let Some(name) = &host.source_name {
        compat::set_source(&mut ast, name)?;
    }
    Ok(Ok(ast))
}

fn evaluate(engine: &Engine, backend: Backend, ast: &AST) -> Evaluated<Dynamic> {
    match backend {
        Backend::Walker => engine.eval_ast(ast),
        #[cfg(not(rhai_without = "grain"))]
        Backend::Grain => {
            use rhai::grain::{Compiler, Vm};
            // Only a shared program can be called back by `map` and its like.
            let program = Compiler::new().compile(ast).into_shared();
            Vm::new(engine).eval_with_callbacks(&mut rhai::Scope::new(), &program)
        }
    }
}
