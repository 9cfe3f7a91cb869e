//! One running target of a hunt.

use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use throwcheck_spec::{Ending, Outcome, Profile, Request};

use crate::known::Known;
use crate::targets::Target;

/// The least time that a script gets on a target that has hung before.
const MIN_PATIENCE: Duration = Duration::from_millis(250);

/// A target, with what is known of it.
pub struct Subject {
    pub target: Box<dyn Target>,
    pub known: Known,
    /// The time spent waiting for it.
    waited: Duration,
    timeout: Duration,
    /// The shorter timeout that holds once it has hung, so that a hang at every turn is affordable.
    patience: Option<Duration>,
}

impl Subject {
    pub fn new(target: Box<dyn Target>, known: Known, timeout: Duration) -> Self {
        // An engine in this process has no timeout until it is given one.
        let patience = (!target.is_isolated()).then(|| MIN_PATIENCE.min(timeout));
        let mut subject = Self {
            target,
            known,
            waited: Duration::ZERO,
            timeout,
            patience,
        };
        subject.allow_full_time(false);
        subject
    }

    /// The time spent inside the engine so far.
    pub fn engine_time(&self) -> Duration {
        self.target.engine_time().unwrap_or(self.waited)
    }

    /// The outcome of each script, or `None` where the target cannot run it.
    pub fn run(&mut self, requests: &[&Request]) -> Result<Vec<Option<Outcome>>> {
        let is_able: Vec<_> = requests
            .iter()
            .map(|it| self.target.lacks(it).is_none())
            .collect();
        let able = requests
            .iter()
            .zip(&is_able)
            .filter(|(_, is_able)| **is_able);
        let able: Vec<_> = able.map(|(request, _)| *request).collect();
        let start = Instant::now();
        let outcomes = if able.is_empty() {
            Vec::new()
        } else {
            self.target.run_batch(&able)?
        };
        self.waited += start.elapsed();
        ensure!(
            outcomes.len() == able.len(),
            "a target left scripts unanswered"
        );
        let has_hung = outcomes.iter().any(|it| it.ending == Ending::TimedOut);
        if has_hung && self.patience.is_none() {
            self.lose_patience(requests[0].profile)?;
        }
        let mut outcomes = outcomes.into_iter();
        let next = |is_able: bool| {
            let outcome = if is_able { outcomes.next() } else { None };
            outcome.filter(|outcome| outcome.ending != Ending::Unsupported)
        };
        Ok(is_able.into_iter().map(next).collect())
    }

    fn lose_patience(&mut self, profile: Profile) -> Result<()> {
        // The first run pays for the restart.
        let trivial = Request::new(profile, "");
        self.target.run(&trivial)?;
        let start = Instant::now();
        self.target.run(&trivial)?;
        self.patience = Some((start.elapsed() * 20).max(MIN_PATIENCE).min(self.timeout));
        self.allow_full_time(false);
        Ok(())
    }

    /// Gives scripts the whole of the user's timeout, as a finding of a hang needs, or stops doing so.
    pub fn allow_full_time(&mut self, allow: bool) {
        self.target
            .set_timeout(self.patience.filter(|_| !allow).unwrap_or(self.timeout));
    }
}
