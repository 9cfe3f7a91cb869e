//! Sets an engine up as a request's host describes.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rhai::{Dynamic, Engine, EvalAltResult};
use throwcheck_spec::{Failure, Host};

#[cfg(not(rhai_without = "modules"))]
use super::modules::Modules;
use super::{Evaluated, Lack, compat};

/// The parts of a host that cannot be taken back from an engine once it has them.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Registrations {
    functions: BTreeMap<String, Failure>,
    mismatched_syntax: Option<String>,
    terminates: bool,
}

impl Registrations {
    pub fn of(host: &Host) -> Self {
        Self {
            functions: host.functions.clone(),
            mismatched_syntax: host.mismatched_syntax.clone(),
            terminates: host.terminate_after.is_some(),
        }
    }
}

/// What the engine's callbacks gather during one run.
#[derive(Default)]
pub struct Run {
    output: Vec<String>,
    /// Set when the script asks for something that would prove nothing about the engine.
    pub refusal: Option<Lack>,
    #[cfg(not(rhai_without = "modules"))]
    pub modules: Modules,
}

/// A [`Run`] that callbacks can hold, whether or not the engine is built with `sync`.
#[derive(Clone, Default)]
#[allow(clippy::arc_with_non_send_sync)]
pub struct SharedRun(Arc<Mutex<Run>>);

impl SharedRun {
    pub fn lock(&self) -> MutexGuard<'_, Run> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// An engine with its registrations.
pub struct Prepared {
    pub runner: Engine,
    /// The engine that knows the custom syntax which the runner does not.
    mismatched: Option<Engine>,
    run: SharedRun,
}

impl Prepared {
    pub fn new(build: &dyn Fn() -> Engine, registrations: &Registrations) -> Result<Self, Lack> {
        let run = SharedRun::default();
        let prepare = || {
            let mut engine = build();
            register(&mut engine, registrations, &run);
            engine
        };
        let mut mismatched = None;
        if let Some(word) = &registrations.mismatched_syntax {
            compat::register_word(mismatched.insert(prepare()), word)?;
        }
        Ok(Self {
            runner: prepare(),
            mismatched,
            run,
        })
    }

    /// The engine that compiles scripts for the runner.
    pub fn compiler(&self) -> &Engine {
        self.mismatched.as_ref().unwrap_or(&self.runner)
    }

    /// Applies the parts of a host that change from run to run.
    pub fn begin(&mut self, host: &Host) -> Result<(), Lack> {
        if host.handler.is_some() {
            return Err("Rhai has no handler for uncaught errors".to_owned());
        }
        for engine in self.mismatched.iter_mut().chain([&mut self.runner]) {
            compat::set_limits(engine, &host.limits)?;
        }
        if let Some(operations) = host.terminate_after {
            compat::terminate_after(&mut self.runner, operations)?;
        }
        if !host.modules.is_empty() {
            #[cfg(rhai_without = "modules")]
            return Err(compat::lacks("modules"));
            #[cfg(not(rhai_without = "modules"))]
            {
                let modules = Modules::new(&host.modules, self.mismatched.as_ref());
                self.run.lock().modules = modules;
            }
        }
        Ok(())
    }

    /// Forgets the run, and gives its output and any reason to disregard it.
    pub fn end(&mut self) -> (Vec<String>, Option<Lack>) {
        let run = std::mem::take(&mut *self.run.lock());
        (run.output, run.refusal)
    }
}

fn register(engine: &mut Engine, registrations: &Registrations, run: &SharedRun) {
    let printed = run.clone();
    engine.on_print(move |text| printed.lock().output.push(text.to_owned()));
    compat::silence_debug(engine);
    #[cfg(not(rhai_without = "modules"))]
    super::modules::install(engine, run.clone());
    for (name, &failure) in &registrations.functions {
        #[allow(deprecated)] // Marked as volatile, yet the one way that every release has.
        engine.register_raw_fn(name.as_str(), compat::NO_ARGUMENTS, move |context, _| {
            fail(context.engine(), failure)
        });
    }
}

fn fail(engine: &Engine, failure: Failure) -> Evaluated<Dynamic> {
    let description = "host failure".to_owned();
    match failure {
        Failure::System => {
            Err(EvalAltResult::ErrorSystem(description, "device lost".into()).into())
        }
        Failure::MissingFile => engine.eval_file("no-such-file.rhai".into()),
        _ => Err(description.into()),
    }
}
