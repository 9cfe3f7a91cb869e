//! Implementations under test.

pub mod closures;
mod gsuneido;
pub mod process;
mod reference;
pub mod rhai;
mod spec;
mod trident;

use std::collections::BTreeMap;
use std::time::Duration;

use anyhow::{Result, bail};
use throwcheck_corpus::KnownFailures;
use throwcheck_spec::protocol::{self, Greeting};
use throwcheck_spec::{Facet, Outcome, Profile, Request};

use crate::judge::Vintage;
pub use reference::Reference;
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

    /// Changes how long one script may take.
    fn set_timeout(&mut self, _timeout: Duration) {}

    /// What the target lacks to run a script, if anything.
    fn lacks(&self, request: &Request) -> Option<String> {
        self.description().lacks(request)
    }
}

/// What a target is and what it can do.
#[derive(Clone, Debug)]
pub struct Description {
    /// The engine's name.
    pub name: String,
    /// The engine's version.
    pub version: String,
    /// The profiles that it runs. The first is its default.
    pub profiles: Vec<Profile>,
    /// The parts of a host set-up that it honours.
    pub abilities: Vec<String>,
    /// The facets that it reports. Others are not graded.
    pub facets: Vec<Facet>,
    /// Whether its output does not show where one print ends and the next begins.
    pub joins_prints: bool,
    /// How many scripts it likes to get at once.
    pub batch_size: usize,
    /// The name of its embedded known-failures list.
    pub known_failures: Option<String>,
    /// Its settings, defaults included, which a known failure can be limited to.
    pub settings: BTreeMap<String, String>,
    /// What it cannot be blamed for, if it is not the release or build that its profile describes.
    pub vintage: Option<Vintage>,
}

impl Description {
    /// A target that reports every facet and has no abilities.
    pub fn new(name: impl Into<String>, version: impl Into<String>, profiles: &[Profile]) -> Self {
        Self {
            name: name.into(),
            version: version.into(),
            profiles: profiles.to_vec(),
            abilities: Vec::new(),
            facets: Facet::ALL.to_vec(),
            joins_prints: false,
            batch_size: 1,
            known_failures: None,
            settings: BTreeMap::new(),
            vintage: None,
        }
    }

    /// The profile or ability that the target lacks to run a script, if any.
    pub fn lacks(&self, request: &Request) -> Option<String> {
        if !self.profiles.contains(&request.profile) {
            return Some(format!("the profile {}", request.profile));
        }
        let is_missing = |needed: &&str| !self.abilities.iter().any(|own| own == needed);
        request
            .host
            .abilities()
            .find(is_missing)
            .map(|ability| format!("the ability `{ability}`"))
    }

    /// The entries of the embedded lists that hold under its settings.
    pub fn built_in_failures(&self) -> Result<KnownFailures> {
        let mut known = KnownFailures::default();
        if let Some(list) = &self.known_failures {
            known = throwcheck_corpus::known_failures(list)?;
        }
        let later = self
            .vintage
            .as_ref()
            .and_then(|it| it.later_list.as_deref());
        // A build without objects has the defects of the full build too.
        let full_builds = [self.known_failures.as_deref(), later]
            .into_iter()
            .flatten();
        let full_builds = full_builds.filter_map(|list| list.strip_suffix("-no-object"));
        for list in later.into_iter().chain(full_builds) {
            for mut failure in throwcheck_corpus::known_failures(list)?.failures {
                failure.is_borrowed = true;
                // A panic in the same file of another release may well have another cause.
                if self.vintage.as_ref().is_some_and(|it| it.is_earlier) {
                    (failure.signatures).retain(|signature| !signature.starts_with("crash/"));
                }
                known.failures.push(failure);
            }
        }
        Ok(known.narrowed_to(&self.settings))
    }

    /// The same script, in the edition of its language that the target has.
    pub fn adapt(&self, request: &Request) -> Request {
        let mut request = request.clone();
        let is_edition = |own: &&Profile| own.language() == request.profile.language();
        if !self.profiles.contains(&request.profile)
            && let Some(edition) = self.profiles.iter().find(is_edition)
        {
            request.profile = *edition;
        }
        request
    }

    /// Fails unless the target runs `profile`.
    pub fn require(&self, profile: Profile) -> Result<()> {
        if !self.profiles.contains(&profile) {
            let own: Vec<_> = self.profiles.iter().map(|profile| profile.name()).collect();
            bail!(
                "{} does not run the profile {profile} (it runs {})",
                self.name,
                own.join(", ")
            );
        }
        Ok(())
    }
}

impl From<Greeting> for Description {
    fn from(greeting: Greeting) -> Self {
        Self {
            abilities: greeting.abilities,
            facets: greeting.facets.unwrap_or_else(|| Facet::ALL.to_vec()),
            joins_prints: greeting.joins_prints,
            known_failures: greeting.known_failures,
            settings: greeting.settings,
            ..Self::new(greeting.name, greeting.version, &greeting.profiles)
        }
    }
}

impl From<Description> for Greeting {
    fn from(description: Description) -> Self {
        let mut greeting = Self::default();
        greeting.protocol = protocol::VERSION;
        greeting.name = description.name;
        greeting.version = description.version;
        greeting.profiles = description.profiles;
        greeting.abilities = description.abilities;
        greeting.facets = Some(description.facets).filter(|facets| facets != Facet::ALL);
        greeting.joins_prints = description.joins_prints;
        greeting.known_failures = description.known_failures;
        greeting.settings = description.settings;
        greeting
    }
}

/// Does `work` on a thread whose stack is big enough for an engine that runs in process.
pub fn on_big_stack<T: Send>(work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(rhai::STACK_BYTES);
        let result = thread.spawn_scoped(scope, work)?.join();
        result.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

/// How a target is to be opened.
#[derive(Clone, Copy, Debug)]
pub struct Opening {
    /// How long one script may take.
    pub timeout: Duration,
}

type Opener = fn(&TargetSpec, Opening) -> Result<Box<dyn Target>>;

/// The built-in targets, by name.
const BUILT_IN: &[(&str, Opener)] = &[
    ("reference", reference::open),
    ("rhai", rhai::open),
    ("gsuneido", gsuneido::open),
    ("trident", trident::open),
];
