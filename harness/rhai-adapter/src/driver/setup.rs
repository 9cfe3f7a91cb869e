//! Sets an engine up as a request's host describes.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rhai::{Dynamic, Engine, EvalAltResult};
use throwcheck_spec::boundary::Own;
use throwcheck_spec::protocol::Application;
use throwcheck_spec::{Failure, Host, Value};

use super::{Evaluated, Lack, compat, limits, values};
#[cfg(not(feature = "no_module"))]
use super::{files::Folder, modules::Modules};

/// The parts of a host that cannot be taken back from an engine once it has them. Requests that agree
/// in these can share an engine.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Registrations {
    functions: BTreeMap<String, Failure>,
    pub mismatched_syntax: Option<String>,
    natives: Vec<(String, usize, Option<String>)>,
    constants: BTreeMap<String, Value>,
    switches: [bool; 8],
    /// Whether a stock engine runs the script in place of an application's.
    pub stands_in: bool,
}

impl Registrations {
    pub fn is_empty(&self) -> bool {
        *self == Self::of(&Host::default(), false)
    }

    pub fn of(host: &Host, is_application: bool) -> Self {
        let natives = host.natives.iter();
        let is_made_up = !(host.natives.is_empty() && host.calls.is_empty());
        Self {
            functions: host.functions.clone(),
            mismatched_syntax: host.mismatched_syntax.clone(),
            natives: (natives.map(|it| (it.name.clone(), it.params, it.receiver.clone())))
                .collect(),
            constants: host.constants.clone(),
            switches: [
                host.terminate_after.is_some(),
                host.host_type,
                host.on_var.is_empty(),
                host.on_def_var.is_empty(),
                host.strict_variables,
                host.custom_syntax,
                host.file_resolver.is_some(),
                host.own.contains(&Own::Resolver),
            ],
            stands_in: is_application && is_made_up && !host.own.contains(&Own::Functions),
        }
    }
}

/// What the engine's callbacks read and gather during one run.
#[derive(Default)]
pub struct Run {
    host: Arc<Host>,
    output: Vec<String>,
    /// Set when the script asks for something that would prove nothing about the engine.
    pub refusal: Option<Lack>,
    /// The index of the latest action of each native function that has been called.
    pub turns: BTreeMap<usize, usize>,
    pub kept: Vec<rhai::FnPtr>,
    #[cfg(not(feature = "no_module"))]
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

    pub fn host(&self) -> Arc<Host> {
        Arc::clone(&self.lock().host)
    }

    pub fn print(&self, line: String) {
        self.lock().output.push(line);
    }

    /// The result of a callback. If the engine cannot give it, the whole run is disregarded.
    pub fn or_refuse<T>(&self, result: Result<Evaluated<T>, Lack>) -> Evaluated<T> {
        result.unwrap_or_else(|lack| Err(self.lock().refusal.insert(lack).clone().into()))
    }
}

/// An engine with its registrations.
pub struct Prepared {
    pub runner: Engine,
    /// The engine that compiles, if it knows syntax that the runner does not.
    compiler: Option<Engine>,
    /// The limits that the engine was built with.
    own: Application,
    pub run: SharedRun,
    #[cfg(not(feature = "no_module"))]
    folder: Option<Folder>,
}

impl Prepared {
    pub fn new(build: &dyn Fn() -> Engine, host: &Host, stands_in: bool) -> Result<Self, Lack> {
        let (run, mut runner) = (SharedRun::default(), build());
        let own = limits::of(&runner);
        let mut compiler = None;
        if stands_in {
            #[cfg(not(rhai_before = "1.12"))]
            {
                let stand_in = super::application::stand_in(&mut runner);
                compiler = Some(std::mem::replace(&mut runner, stand_in));
            }
        } else if host.mismatched_syntax.is_some() {
            compiler = Some(build());
        }
        for engine in compiler.iter_mut().chain([&mut runner]) {
            register(engine, host, &run)?;
        }
        if let (Some(word), Some(compiler)) = (&host.mismatched_syntax, &mut compiler) {
            compat::register_word(compiler, word)?;
        }
        Ok(Self {
            runner,
            compiler,
            own,
            run,
            #[cfg(not(feature = "no_module"))]
            folder: None,
        })
    }

    /// The engine that compiles scripts for the runner.
    pub fn compiler(&self) -> &Engine {
        self.compiler.as_ref().unwrap_or(&self.runner)
    }

    /// Applies the parts of a host that change from run to run.
    pub fn begin(&mut self, host: &Host) -> Result<(), Lack> {
        self.run.lock().host = Arc::new(host.clone());
        for engine in self.compiler.iter_mut().chain([&mut self.runner]) {
            limits::apply(engine, host, &self.own)?;
        }
        if let Some(operations) = host.terminate_after {
            let token = host.termination_token.as_ref().unwrap_or(&Value::Unit);
            limits::terminate_after(&mut self.runner, operations, values::dynamic(token, host)?);
        }
        #[cfg(not(feature = "no_module"))]
        if let Some(kind) = host.file_resolver {
            self.folder = Some(Folder::install(&mut self.runner, &host.modules, kind)?);
        } else if !host.modules.is_empty() {
            let modules = Modules::new(&host.modules, self.compiler.as_ref());
            self.run.lock().modules = modules;
        }
        Ok(())
    }

    /// Forgets the run, and gives its output and any reason to disregard it.
    pub fn end(&mut self) -> (Vec<String>, Option<Lack>) {
        #[cfg(not(feature = "no_module"))]
        self.folder.take();
        let run = std::mem::take(&mut *self.run.lock());
        (run.output, run.refusal)
    }
}

fn register(engine: &mut Engine, host: &Host, run: &SharedRun) -> Result<(), Lack> {
    let printed = run.clone();
    engine.on_print(move |text| printed.print(text.to_owned()));
    compat::silence_debug(engine);
    #[cfg(not(feature = "no_module"))]
    if !host.own.contains(&Own::Resolver) {
        super::modules::install(engine, run.clone());
    }
    for (name, &failure) in &host.functions {
        #[allow(deprecated)] // Marked as volatile, yet the one way that every release has.
        engine.register_raw_fn(name.as_str(), compat::NO_ARGUMENTS, move |context, _| {
            fail(context.engine(), failure)
        });
    }
    #[cfg(not(rhai_before = "1.12"))]
    if host.host_type {
        super::gadget::register(engine, run);
    }
    #[cfg(not(any(rhai_before = "1.12", feature = "no_custom_syntax")))]
    if host.custom_syntax {
        super::syntax::register(engine).map_err(|error| error.to_string())?;
    }
    #[cfg(not(rhai_before = "1.4"))]
    {
        super::hooks::register(engine, host, run);
        super::natives::register(engine, host, run)?;
    }
    Ok(())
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
