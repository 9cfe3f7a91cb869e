//! A program that speaks the adapter protocol, as a target.

use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use throwcheck_spec::{Ending, Outcome, Request};

use super::{Launch, Session};
use crate::language::Language;
use crate::model::Allowance;
use crate::model::Description;
use crate::targets::Target;

/// However short the time for a script, an adapter may take this long to start.
pub const START_UP: Duration = Duration::from_secs(10);

/// How many requests an adapter of our own is sent ahead of its replies.
const WINDOW: usize = 64;

/// An adapter, restarted whenever it breaks down.
pub struct Adapter {
    launch: Launch,
    timeout: Duration,
    description: Description,
    session: Option<Session>,
    last_id: u64,
    engine_time: Duration,
    /// An adapter of our own has none: it works, and only its engine can break down.
    health: Option<Health>,
}

/// Tells an adapter that some scripts break from one that is broken.
#[derive(Default)]
struct Health {
    has_answered: bool,
    /// The breakdowns since it last answered a real script, and how many of them were timeouts.
    breakdowns: u32,
    timeouts: u32,
    last_breakdown: String,
}

impl Health {
    fn note_breakdown(&mut self, outcome: &Outcome) {
        self.breakdowns += 1;
        self.timeouts += u32::from(outcome.ending == Ending::TimedOut);
        self.last_breakdown = outcome.reason.clone().unwrap_or_default();
    }

    /// Whether it must show that it can run an empty script. It is asked ever more seldom.
    fn is_in_doubt(&self) -> bool {
        self.breakdowns.is_power_of_two() && (self.breakdowns > 1 || !self.has_answered)
    }

    /// Whether it runs an empty script and nothing else. Neighbouring cases are alike, so a few
    /// breakdowns in a row prove nothing.
    fn is_hopeless(&self) -> bool {
        match self.has_answered {
            false => self.timeouts >= 4 || self.breakdowns >= 100,
            true => self.timeouts >= 20,
        }
    }

    fn give_up(&self) -> Result<()> {
        bail!(
            "the adapter fails on every script (`throwcheck smoke` may say what to mend); last, it {}",
            self.last_breakdown
        )
    }
}

impl Adapter {
    /// Starts an adapter, and takes its description from its greeting.
    pub fn start(launch: Launch, timeout: Duration) -> Result<Self> {
        let (session, greeting) = Session::start(&launch, timeout.max(START_UP))?;
        Ok(Self {
            launch,
            timeout,
            description: greeting.into(),
            session: Some(session),
            last_id: 0,
            engine_time: Duration::ZERO,
            health: Some(Health::default()),
        })
    }

    /// Declares the adapter to be of our own making, and replaces what it says of itself.
    #[must_use]
    pub fn described_as(mut self, description: Description) -> Self {
        self.description = description;
        self.health = None;
        self
    }

    pub fn set_allowance(&mut self, allowance: Allowance) {
        self.description.allowance = Some(allowance);
    }

    /// Sends all the requests at once. Gives the answers up to the first breakdown, and then an
    /// account of that.
    fn ask(&mut self, requests: &[&Request]) -> Result<(Vec<Outcome>, Option<Outcome>)> {
        crate::io::interrupt::check()?;
        let mut session = match self.session.take() {
            Some(session) => session,
            None => Session::start(&self.launch, self.timeout.max(START_UP))?.0,
        };
        let first_id = self.last_id + 1;
        self.last_id += requests.len() as u64;
        session.send_runs(first_id, requests);
        let mut answers = Vec::with_capacity(requests.len());
        for (id, request) in (first_id..).zip(requests) {
            let start = Instant::now();
            let mut reply = match session.reply(id, self.timeout) {
                Ok(reply) => reply,
                Err(breakdown) => {
                    self.engine_time += start.elapsed();
                    return Ok((answers, Some(breakdown.outcome(&session.child.stop()))));
                }
            };
            let claimed = reply.seconds.map(Duration::try_from_secs_f64);
            self.engine_time += match claimed {
                Some(Ok(claimed)) if self.health.is_none() => claimed,
                Some(Ok(claimed)) => claimed.min(start.elapsed()),
                _ => start.elapsed(),
            };
            (Language::of(request.profile).normalize)(&mut reply.outcome);
            answers.push(reply.outcome);
        }
        // What it said of these scripts would only mislead in a later one's result.
        session.child.take_stderr();
        self.session = Some(session);
        Ok((answers, None))
    }

    /// Fails if the breakdowns so far show that the adapter is broken.
    fn check_health(&mut self, request: &Request) -> Result<()> {
        let is_in_doubt = self.health.as_ref().is_some_and(Health::is_in_doubt);
        let empty = Request::new(request.profile, "");
        let fails_on_empty = is_in_doubt && self.ask(&[&empty])?.1.is_some();
        match &self.health {
            Some(health) if fails_on_empty || health.is_hopeless() => health.give_up(),
            _ => Ok(()),
        }
    }

    fn run_one(&mut self, request: &Request) -> Result<Outcome> {
        let (mut answers, breakdown) = self.ask(&[request])?;
        match (&mut self.health, &breakdown) {
            (Some(health), Some(outcome)) => health.note_breakdown(outcome),
            (Some(health), None) => {
                (health.has_answered, health.breakdowns, health.timeouts) = (true, 0, 0);
            }
            (None, _) => {}
        }
        Ok(answers.pop().or(breakdown).expect("one or the other"))
    }

    /// Lets a working adapter tidy up before it is ended.
    fn dismiss(&mut self) {
        if let Some(mut session) = self.session.take() {
            session.child.ask_to_end();
        }
    }
}

impl Target for Adapter {
    fn description(&self) -> &Description {
        &self.description
    }

    fn run(&mut self, request: &Request) -> Result<Outcome> {
        self.check_health(request)?;
        self.run_one(request)
    }

    fn run_batch(&mut self, requests: &[&Request]) -> Result<Vec<Outcome>> {
        let mut outcomes = Vec::with_capacity(requests.len());
        while let rest @ [next, ..] = &requests[outcomes.len()..] {
            if self.health.is_some() {
                outcomes.push(self.run_one(next)?);
                self.check_health(next)?;
            } else {
                let (answers, breakdown) = self.ask(&rest[..rest.len().min(WINDOW)])?;
                outcomes.extend(answers.into_iter().chain(breakdown));
            }
        }
        Ok(outcomes)
    }

    fn engine_time(&self) -> Option<Duration> {
        Some(self.engine_time)
    }

    fn restart(&mut self) {
        self.dismiss();
    }

    fn timeout(&self) -> Option<Duration> {
        Some(self.timeout)
    }

    fn set_timeout(&mut self, timeout: Duration) {
        self.timeout = timeout;
    }
}

impl Drop for Adapter {
    fn drop(&mut self) {
        self.dismiss();
    }
}
