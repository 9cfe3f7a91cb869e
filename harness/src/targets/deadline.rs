//! Bounds the time that the probes at the start of a hunt take.

use std::time::{Duration, Instant};

use anyhow::Result;
use throwcheck_spec::{Ending, Outcome, Request};

use super::Target;
use crate::io::{console, interrupt};
use crate::model::Description;

/// After this long, the user is told what the wait is for.
const SILENCE: Duration = Duration::from_secs(2);

/// A target that supports no more scripts once its time is up.
pub struct Deadline<'t> {
    target: &'t mut dyn Target,
    start: Instant,
    time: Option<Duration>,
    has_told: bool,
    /// How many scripts came too late.
    pub passed_over: usize,
}

impl<'t> Deadline<'t> {
    pub fn new(target: &'t mut dyn Target, time: Option<Duration>) -> Self {
        Self {
            target,
            start: Instant::now(),
            time,
            has_told: false,
            passed_over: 0,
        }
    }
}

impl Target for Deadline<'_> {
    fn description(&self) -> &Description {
        self.target.description()
    }

    fn run(&mut self, request: &Request) -> Result<Outcome> {
        Ok(self.run_batch(&[request])?.remove(0))
    }

    fn run_batch(&mut self, requests: &[&Request]) -> Result<Vec<Outcome>> {
        let mut outcomes = Vec::new();
        for batch in requests.chunks(self.description().batch_size.max(1)) {
            let elapsed = self.start.elapsed();
            if elapsed > SILENCE && !std::mem::replace(&mut self.has_told, true) {
                console::notice("Probing the target for its features and known defects.");
            }
            if self.time.is_some_and(|time| elapsed > time) {
                self.passed_over += batch.len();
                outcomes.extend(batch.iter().map(|_| Outcome::new(Ending::Unsupported)));
            } else {
                outcomes.extend(self.target.run_batch(batch)?);
            }
            interrupt::check()?;
        }
        Ok(outcomes)
    }

    fn is_isolated(&self) -> bool {
        self.target.is_isolated()
    }

    fn timeout(&self) -> Option<Duration> {
        self.target.timeout()
    }

    fn set_timeout(&mut self, timeout: Duration) {
        self.target.set_timeout(timeout);
    }

    fn lacks(&self, request: &Request) -> Option<String> {
        self.target.lacks(request)
    }
}
