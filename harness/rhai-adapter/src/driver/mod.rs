//! Runs requests on a real Rhai engine.

#[cfg(not(rhai_before = "1.12"))]
mod application;
mod calls;
mod compat;
#[cfg(not(feature = "no_module"))]
mod files;
#[cfg(not(rhai_before = "1.12"))]
mod gadget;
#[cfg(not(rhai_before = "1.4"))]
mod hooks;
#[cfg(not(rhai_before = "1.12"))]
mod library;
#[allow(clippy::useless_conversion)] // Which conversions are needed depends on the release.
pub mod limits;
#[cfg(not(feature = "no_module"))]
mod modules;
#[cfg(not(rhai_before = "1.4"))]
mod natives;
mod report;
mod setup;
#[cfg(not(any(rhai_before = "1.12", feature = "no_custom_syntax")))]
mod syntax;
#[allow(clippy::useless_conversion)]
mod values;

use std::collections::HashMap;
use std::time::{Duration, Instant};

use rhai::{Engine, EvalAltResult};
use throwcheck_spec::boundary::Own;
use throwcheck_spec::{Ending, Host, Outcome};

use crate::containment::catch_panic;
#[cfg(not(rhai_before = "1.12"))]
pub use compat::level_of;
use setup::{Prepared, Registrations};

/// The most engines kept for reuse. Each distinct set of registrations needs its own.
const MAX_ENGINES: usize = 64;

/// How a compiled script is run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Backend {
    /// By walking its syntax tree.
    Walker,
    /// As bytecode.
    #[cfg(feature = "grain")]
    Grain,
}

/// The abilities that this release and build of the engine has.
pub fn abilities() -> impl Iterator<Item = &'static str> {
    Host::ALL_ABILITIES.iter().copied().filter(|it| has(it))
}

#[allow(clippy::match_like_matches_macro)]
fn has(ability: &str) -> bool {
    match ability {
        "functions" | "own" => true,
        "limits" | "terminate-after" | "expression-depth" => cfg!(not(feature = "unchecked")),
        "modules" | "file-resolver" => cfg!(not(feature = "no_module")),
        "source-name" => cfg!(not(rhai_before = "0.20")),
        "mismatched-syntax" => cfg!(not(feature = "no_custom_syntax")),
        "scope" | "constants" | "natives" | "on-var" | "strict-variables" => {
            cfg!(not(rhai_before = "1.4"))
        }
        "calls" => cfg!(not(any(rhai_before = "1.4", feature = "no_function"))),
        "termination-token" => cfg!(not(any(rhai_before = "1.4", feature = "unchecked"))),
        "host-type" | "on-def-var" => cfg!(not(rhai_before = "1.12")),
        "custom-syntax" => cfg!(not(any(rhai_before = "1.12", feature = "no_custom_syntax"))),
        _ => false,
    }
}

/// Runs scripts, each on a fresh state, on engines that it reuses.
pub struct Driver {
    /// It is told whether the engine must be just as its maker gives it.
    build: Box<dyn Fn(bool) -> Engine>,
    backend: Backend,
    is_application: bool,
    engines: HashMap<Registrations, Prepared>,
    engine_time: Duration,
}

impl Driver {
    /// A driver for an application's engines. Unless a request keeps them, it replaces their limits
    /// and their module resolver. It always replaces their print and debug callbacks.
    pub fn application(build: impl Fn() -> Engine + 'static) -> Self {
        Self {
            is_application: true,
            ..Self::new(Backend::Walker, move |_| build())
        }
    }

    fn new(backend: Backend, build: impl Fn(bool) -> Engine + 'static) -> Self {
        Self {
            build: Box::new(build),
            backend,
            is_application: false,
            engines: HashMap::new(),
            engine_time: Duration::ZERO,
        }
    }

    /// A driver for the stock engine. `backend` and `opt` are as in a target's name.
    pub fn stock(backend: &str, opt: &str) -> Result<Self, String> {
        let backend = match backend {
            "walker" => Backend::Walker,
            #[cfg(feature = "grain")]
            "grain" => Backend::Grain,
            _ => return Err(format!("this engine has no back end {backend:?}")),
        };
        let build = compat::stock_engine(opt)?;
        #[cfg(not(rhai_before = "1.12"))]
        let shared = std::cell::OnceCell::new();
        Ok(Self::new(backend, move |is_plain| match is_plain {
            #[cfg(not(rhai_before = "1.12"))]
            false => (shared.get_or_init(|| library::SharedLibrary::new(build()))).engine(),
            _ => build(),
        }))
    }

    /// Has `adjust` change each engine that is built from now on.
    pub fn adjusting(self, adjust: impl Fn(&mut Engine) + 'static) -> Self {
        let build = Box::new(move |is_plain| {
            let mut engine = (self.build)(is_plain);
            adjust(&mut engine);
            engine
        });
        let engines = HashMap::new();
        Self {
            build,
            engines,
            ..self
        }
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
        let registrations = Registrations::of(host, self.is_application);
        if let Err(lack) = check(host, &registrations) {
            return Outcome::because(Ending::Unsupported, lack);
        }
        if !self.engines.contains_key(&registrations) {
            if self.engines.len() >= MAX_ENGINES {
                self.engines.clear();
            }
            let start = Instant::now();
            let is_plain = !host.own.is_empty() || registrations.is_empty();
            let prepared = Prepared::new(&|| (self.build)(is_plain), host, registrations.stands_in);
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
            let outcome = calls::run(prepared, backend, source, host)?;
            *engine_time += start.elapsed();
            #[cfg(not(rhai_before = "1.12"))]
            if application::met_own_syntax(&registrations, &outcome) {
                return Err("the application's custom syntax cannot run beside stubs".to_owned());
            }
            Ok(outcome)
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

fn check(host: &Host, registrations: &Registrations) -> Result<(), Lack> {
    if let Some(ability) = host.abilities().find(|it| !has(it)) {
        return Err(compat::lacks(&format!("ability `{ability}`")));
    }
    let has_modules = !host.modules.is_empty() || host.file_resolver.is_some();
    if host.own.contains(&Own::Resolver) && (has_modules || registrations.stands_in) {
        return Err("the engine's own resolver cannot serve given modules or stubs".to_owned());
    }
    Ok(())
}
