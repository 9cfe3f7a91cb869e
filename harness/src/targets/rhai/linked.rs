//! The release of Rhai that the harness is linked with, run in this process.

use std::rc::Rc;
use std::time::Duration;

use anyhow::{Error, Result};
use rhai::{Engine, OptimizationLevel};
use throwcheck_spec::{Ending, Outcome, Request};

use super::driver::{Backend, Driver};
use super::releases::LINKED;
use super::settings::Settings;
use super::watchdog::Watchdog;
use crate::language::Language;
use crate::model::Description;
use crate::targets::Target;

/// The linked engine. It needs a big stack, and only a timeout stops a script that has no limit.
pub struct Linked {
    driver: Driver,
    watchdog: Rc<Watchdog>,
    description: Description,
}

impl Linked {
    pub(super) fn stock(settings: &Settings) -> Result<Self> {
        let driver = Driver::stock(&settings.backend, &settings.opt).map_err(Error::msg)?;
        let watchdog = Rc::new(Watchdog::default());
        let attached = Rc::clone(&watchdog);
        Ok(Self {
            driver: driver.adjusting(move |engine| attached.attach(engine)),
            watchdog,
            description: settings.describe(&LINKED),
        })
    }

    /// Describes an engine that the user has configured.
    pub fn describe(engine: &Engine) -> Description {
        let opt = match engine.optimization_level() {
            OptimizationLevel::None => "none",
            OptimizationLevel::Full => "full",
            _ => "simple",
        };
        let spec = format!("rhai,opt={opt}").parse().expect("a valid name");
        Settings::of(&spec)
            .expect("valid settings")
            .describe(&LINKED)
    }

    /// Runs one script on an engine that `build` makes.
    pub fn run_once(build: impl Fn() -> Engine + 'static, request: &Request) -> Outcome {
        Driver::new(Backend::Walker, build).run(&request.source, &request.host)
    }
}

impl Target for Linked {
    fn description(&self) -> &Description {
        &self.description
    }

    fn run(&mut self, request: &Request) -> Result<Outcome> {
        let mut outcome = self.driver.run(&request.source, &request.host);
        if self.watchdog.reset() {
            let timeout = self.watchdog.timeout.get().unwrap_or_default();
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
        if self.watchdog.timeout.replace(Some(timeout)).is_none() {
            self.restart();
        }
    }
}
