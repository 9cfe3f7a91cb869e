//! The corpus as tests in the user's own `cargo test`.

use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;
use std::{env, io, thread};

use anyhow::{Result, bail, ensure};
use libtest_mimic::{Arguments, Completion, Failed, Trial};
use throwcheck_corpus::Case;
use throwcheck_spec::{Ending, Facet, Host, Outcome, Profile, Request};

use crate::io::console;
use crate::known::Lists;
use crate::language::Language;
use crate::model::Description;
use crate::model::Verdict;
use crate::report::{finding, terminal};
use crate::suite::Examiner;
use crate::targets::rhai::{STACK_BYTES, catch_panic};
use crate::targets::{Target, process};

/// An engine that can be tested.
///
/// ```no_run
/// use throwcheck::{Conformance, Ending, ErrorReport, Implementation, Outcome, Profile, Request};
/// # fn my_eval(_: &str, _: &mut Vec<String>) -> Result<(), String> { Ok(()) }
///
/// struct Mine;
///
/// impl Implementation for Mine {
///     const PROFILE: Profile = Profile::Rhai;
///
///     fn run(&mut self, request: &Request) -> Outcome {
///         let mut outcome = Outcome::new(Ending::Finished);
///         if let Err(message) = my_eval(&request.source, &mut outcome.output) {
///             outcome.ending = Ending::Uncaught;
///             outcome.errors.push(ErrorReport::new("ErrorRuntime", message));
///         }
///         outcome
///     }
/// }
///
/// fn main() -> std::process::ExitCode {
///     Conformance::of(|| Mine).run()
/// }
/// ```
pub trait Implementation {
    /// The language and edition that it implements.
    const PROFILE: Profile;

    /// The parts of a [`Host`] that it honours, from [`Host::ALL_ABILITIES`]. Cases that need another
    /// are ignored.
    const ABILITIES: &'static [&'static str] = &[];

    /// Runs one script. A panic is that case's result.
    fn run(&mut self, request: &Request) -> Outcome;
}

/// The cases of one profile as a test program, which takes the usual arguments of `cargo test`.
///
/// Declare the program with `harness = false` in `Cargo.toml`, and return [`run`](Self::run) from
/// its `main`:
///
/// ```no_run
/// fn main() -> std::process::ExitCode {
///     throwcheck::Conformance::of_rhai(rhai::Engine::new)
///         .known_failures("tests/known-failures.toml")
///         .run()
/// }
/// ```
///
/// A known failure shows as ignored. A case on your own list fails once it passes. Given the one
/// argument `--serve`, the program is an adapter instead, for `throwcheck fuzz` and the rest.
#[must_use]
pub struct Conformance {
    engine: Isolated,
    lists: Lists,
    facets: Vec<Facet>,
}

impl Conformance {
    /// Tests the implementations that `make` gives, a new one for each case.
    pub fn of<I: Implementation>(make: impl Fn() -> I + Send + Sync + 'static) -> Self {
        let mut description = Description::new(std::any::type_name::<I>(), "", &[I::PROFILE]);
        description.abilities = I::ABILITIES.iter().map(ToString::to_string).collect();
        Self::new(description, move |request| make().run(request))
    }

    /// Tests the engines that `build` gives, a new one for each case.
    ///
    /// Each case replaces the engine's limits, its module resolver, and its `print` and `debug`
    /// callbacks. The known failures of this release of Rhai apply.
    #[cfg(feature = "linked-rhai")]
    pub fn of_rhai(build: impl Fn() -> rhai::Engine + Send + Sync + 'static) -> Self {
        use crate::targets::rhai::Linked;

        let (description, build) = (Linked::describe(&build()), Arc::new(build));
        Self::new(description, move |request| {
            let build = Arc::clone(&build);
            Linked::run_once(move || build(), request)
        })
    }

    fn new(
        description: Description,
        run: impl Fn(&Request) -> Outcome + Send + Sync + 'static,
    ) -> Self {
        let engine = Isolated {
            description,
            run: Arc::new(run),
            timeout: Duration::from_secs(10),
        };
        Self {
            engine,
            lists: Lists::default(),
            facets: Vec::new(),
        }
    }

    /// Adds a known-failures list. Under `cargo test`, a relative path starts at the package.
    pub fn known_failures(mut self, path: impl Into<PathBuf>) -> Self {
        self.lists.paths.push(path.into());
        self
    }

    /// Leaves out the known failures of the stock engine.
    pub fn without_built_in_failures(mut self) -> Self {
        self.lists.without_built_in = true;
        self
    }

    /// Counts only these facets. A crash always counts.
    pub fn facets(mut self, facets: &[Facet]) -> Self {
        self.facets = facets.to_vec();
        self
    }

    /// Sets how long one case may take, in place of ten seconds.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.engine.timeout = timeout;
        self
    }

    /// Runs the tests that the command line selects, and gives the program's exit status.
    #[must_use]
    pub fn run(mut self) -> ExitCode {
        let status = if env::args_os().skip(1).eq(["--serve"]) {
            process::serve(&mut self.engine, io::stdin().lock(), io::stdout())
                .map(|()| ExitCode::SUCCESS)
        } else {
            self.test(&Arguments::from_args()).map(|it| it.exit_code())
        };
        status.unwrap_or_else(|error| {
            console::notice(format!("error: {error:#}"));
            ExitCode::from(2)
        })
    }

    fn test(&self, arguments: &Arguments) -> Result<libtest_mimic::Conclusion> {
        let description = &self.engine.description;
        let is_unknown = |ability: &&String| !Host::ALL_ABILITIES.contains(&ability.as_str());
        if let Some(ability) = description.abilities.iter().find(is_unknown) {
            bail!(
                "{ability:?} is no ability (choose from {})",
                Host::ALL_ABILITIES.join(", ")
            );
        }
        self.lists.check_cases(&[])?;
        let known = Arc::new(self.lists.known(description, &self.facets)?);
        let (name, profile) = (&description.name, description.profiles[0]);
        if !arguments.list {
            let mut engine = self.engine.clone();
            let mended = Examiner::new(name, &mut engine, &known).mended(profile)?;
            if let Some(lines) = finding::mended(&mended).strip_prefix('\n') {
                console::notice(lines);
            }
        }
        let trial = |case: Case| {
            let (mut engine, known, name) = (self.engine.clone(), Arc::clone(&known), name.clone());
            Trial::ignorable_test(case.id.clone(), move || {
                let result = Examiner::new(name, &mut engine, &known)
                    .run(&[&case])?
                    .remove(0);
                match result.verdict {
                    Verdict::Pass => Ok(Completion::Completed),
                    Verdict::Skip => Ok(Completion::ignored_with(result.headline())),
                    Verdict::Known => Ok(Completion::ignored_with(format!(
                        "known failure: {}",
                        result.headline()
                    ))),
                    Verdict::Fail => Err(Failed::from(anstream::adapter::strip_str(
                        &terminal::failure(&result),
                    ))),
                }
            })
        };
        let cases = throwcheck_corpus::cases(profile)?;
        let count = cases.len() as u64;
        let conclusion = libtest_mimic::run(arguments, cases.into_iter().map(trial).collect());
        ensure!(
            conclusion.num_ignored < count,
            "nothing ran: every case was ignored"
        );
        Ok(conclusion)
    }
}

/// Runs each script on a thread of its own, which has a big stack and is left behind if it hangs.
#[derive(Clone)]
struct Isolated {
    description: Description,
    run: Arc<dyn Fn(&Request) -> Outcome + Send + Sync>,
    timeout: Duration,
}

impl Target for Isolated {
    fn description(&self) -> &Description {
        &self.description
    }

    fn is_isolated(&self) -> bool {
        false
    }

    fn run(&mut self, request: &Request) -> Result<Outcome> {
        let (run, owned) = (Arc::clone(&self.run), request.clone());
        let (sender, receiver) = mpsc::channel();
        let thread = thread::Builder::new().stack_size(STACK_BYTES);
        thread.spawn(move || sender.send(catch_panic(|| run(&owned))).ok())?;
        let mut outcome = match receiver.recv_timeout(self.timeout) {
            Ok(Ok(outcome)) => outcome,
            Ok(Err(panic)) => Outcome::because(Ending::Crashed, panic),
            Err(RecvTimeoutError::Disconnected) => bail!("the engine's thread was lost"),
            Err(RecvTimeoutError::Timeout) => {
                process::Breakdown::TimedOut(self.timeout).outcome("")
            }
        };
        (Language::of(request.profile).normalize)(&mut outcome);
        Ok(outcome)
    }
}

#[cfg(test)]
mod tests;
