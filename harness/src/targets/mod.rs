//! Implementations under test.

mod deadline;
mod gsuneido;
pub mod process;
mod reference;
pub mod rhai;
mod spec;
mod trident;

use std::time::Duration;

use anyhow::{Context, Result};
use throwcheck_spec::{Ending, Outcome, Profile, Request};

use crate::language::Language;
use crate::model::{Description, MissingFeatures};

pub use deadline::Deadline;
pub use spec::TargetSpec;

/// An implementation that can run scripts.
pub trait Target {
    /// What it is and what it can do.
    fn description(&self) -> &Description;

    /// Runs a script on a fresh state. A crash is an outcome; an error ends the whole run.
    fn run(&mut self, request: &Request) -> Result<Outcome>;

    /// Runs several scripts, each on a fresh state. An engine that is slow to start overrides this.
    fn run_batch(&mut self, requests: &[&Request]) -> Result<Vec<Outcome>> {
        requests.iter().map(|request| self.run(request)).collect()
    }

    /// The time spent inside the engine so far, if the target measures it.
    fn engine_time(&self) -> Option<Duration> {
        None
    }

    /// Throws away any engine or process that it reuses, so that the next script gets a new one.
    fn restart(&mut self) {}

    /// Whether the engine can hang or abort without harm to this process.
    fn is_isolated(&self) -> bool {
        true
    }

    /// How long one script may take, if that can be changed.
    fn timeout(&self) -> Option<Duration> {
        None
    }

    /// Changes how long one script may take.
    fn set_timeout(&mut self, _timeout: Duration) {}

    /// What the target lacks to run a script, if anything.
    fn lacks(&self, request: &Request) -> Option<String> {
        self.description().lacks(request)
    }
}

/// Finds out which features a running target lacks.
pub fn missing_features(profile: Profile, target: &mut dyn Target) -> Result<MissingFeatures> {
    let mut failure = None;
    let lacks = MissingFeatures::probe((Language::of(profile).probes)(profile), |probe| {
        let lacking = Outcome::new(Ending::Unsupported);
        if failure.is_some() || target.description().lacks(probe).is_some() {
            return lacking;
        }
        let outcome = target.run(probe).map_err(|error| failure = Some(error));
        outcome.unwrap_or(lacking)
    });
    let lacks = failure.map_or(Ok(lacks), Err);
    lacks.context("cannot find out which features the target has")
}

/// The features that need a host set-up which a target does not honour.
pub fn missing_abilities(profile: Profile, target: &dyn Target) -> MissingFeatures {
    let probes = (Language::of(profile).probes)(profile).into_iter();
    let lacking = probes.filter(|(_, probe)| target.lacks(probe).is_some());
    lacking.map(|(name, _)| name).collect()
}

/// Does `work` on a thread whose stack is big enough for an engine that runs in process.
pub fn on_big_stack<T: Send>(work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    on_stack_of(rhai::stack_bytes(), work)
}

pub fn on_stack_of<T: Send>(bytes: usize, work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(bytes);
        let result = thread.spawn_scoped(scope, work)?.join();
        result.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

/// How a target is to be opened.
#[derive(Clone, Copy, Debug)]
pub struct OpenOptions {
    /// How long one script may take.
    pub timeout: Duration,
}

type Opener = fn(&TargetSpec, OpenOptions) -> Result<Box<dyn Target>>;

/// The built-in targets, by name.
const BUILT_IN: &[(&str, Opener)] = &[
    ("reference", reference::open),
    ("rhai", rhai::open),
    ("gsuneido", gsuneido::open),
    ("trident", trident::open),
];
