//! The release of Rhai that the harness is linked with, run in this process.

use std::sync::Arc;
use std::time::Duration;

use anyhow::{Error, Result};
use rhai::Engine;
use throwcheck_rhai::internal::{Driver, abilities, application_greeting};
use throwcheck_spec::boundary::FileResolver;
use throwcheck_spec::{Ending, Outcome, Request};

use super::releases::LINKED;
use super::settings::Settings;
use super::watchdog::Watchdog;
use crate::language::Language;
use crate::model::Description;
use crate::targets::Target;

/// The linked engine. It needs a big stack, and only a timeout stops a script that has no limit.
pub struct Linked {
    driver: Driver,
    watchdog: Arc<Watchdog>,
    description: Description,
}

impl Linked {
    pub(super) fn stock(settings: &Settings) -> Result<Self> {
        let driver = Driver::stock(&settings.backend, &settings.opt).map_err(Error::msg)?;
        let watchdog = Arc::new(Watchdog::default());
        let attached = Arc::clone(&watchdog);
        Ok(Self {
            driver: driver.adjusting(move |engine| attached.attach(engine)),
            watchdog,
            description: settings.describe(&LINKED, abilities().map(str::to_owned).collect()),
        })
    }

    /// Describes an engine that the user has configured.
    pub fn describe(engine: &Engine) -> Description {
        let mut greeting = application_greeting(engine);
        greeting.version = LINKED.to_string();
        greeting.known_failures = Some(super::allowance::list_name(&LINKED, greeting.profiles[0]));
        greeting.into()
    }

    /// Runs one script on an engine that `build` makes.
    pub fn run_once(build: impl Fn() -> Engine + 'static, request: &Request) -> Outcome {
        if request.host.file_resolver == Some(FileResolver::Siblings) {
            let reason = "tests that run side by side cannot change the current folder";
            return Outcome::because(Ending::Unsupported, reason);
        }
        Driver::application(build).run(&request.source, &request.host)
    }
}

impl Target for Linked {
    fn description(&self) -> &Description {
        &self.description
    }

    fn run(&mut self, request: &Request) -> Result<Outcome> {
        let mut outcome = self.driver.run(&request.source, &request.host);
        if self.watchdog.reset() {
            let timeout = self.watchdog.timeout().unwrap_or_default();
            return Ok(Outcome::because(
                Ending::TimedOut,
                format!("no answer within {timeout:?}"),
            ));
        }
        (Language::of(request.profile).normalize)(&mut outcome);
        Ok(outcome)
    }

    fn engine_time(&self) -> Option<Duration> {
        Some(self.driver.engine_time())
    }

    fn is_isolated(&self) -> bool {
        false
    }

    fn restart(&mut self) {
        self.driver.discard_engines();
    }

    fn set_timeout(&mut self, timeout: Duration) {
        if self.watchdog.set_timeout(timeout).is_none() {
            self.restart();
        }
    }
}
