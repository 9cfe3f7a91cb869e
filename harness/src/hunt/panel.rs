//! The running targets, and the oracles that can be asked about them.

use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use serde::{Deserialize, Serialize};
use throwcheck_spec::{Ending, Expectation, Outcome, Profile, Request};

use super::plan::Plan;
use super::relation::Relation;
use crate::judge::{self, Difference, Grading};
use crate::report::Exhibit;
use crate::target::Target;

/// The least time that a script gets on a target that has hung before.
const MIN_PATIENCE: Duration = Duration::from_millis(250);

/// Who says what a target should have done.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Oracle {
    Reference,
    /// The first target.
    Peer,
    Relation(Relation),
}

/// One running target.
pub struct Subject {
    pub target: Box<dyn Target>,
    pub grading: Grading,
    /// The time spent waiting for it.
    waited: Duration,
    timeout: Duration,
    /// The shorter timeout that holds once it has hung, so that a hang at every turn is affordable.
    patience: Option<Duration>,
}

impl Subject {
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

    /// How an outcome departs from what the specification permits.
    pub fn against_reference(
        &self,
        request: &Request,
        expectation: &Expectation,
        actual: &Outcome,
    ) -> Option<Exhibit> {
        // No script excuses a crash, but one that the reference cannot run may well be endless.
        if !is_supported(expectation) && actual.ending != Ending::Crashed {
            return None;
        }
        let (expected, differences) = judge::judge(request, expectation, actual, &self.grading);
        let excuse = self.grading.excuse(request, expected, actual, &differences);
        exhibit(request, expected, actual, differences).filter(|_| excuse.is_none())
    }

    /// Has the target run each script in the two forms of a relation.
    pub fn against_itself(
        &mut self,
        relation: Relation,
        requests: &[&Request],
    ) -> Result<Vec<Option<Exhibit>>> {
        let pairs: Vec<_> = requests
            .iter()
            .map(|request| relation.pair(request))
            .collect();
        let forms = pairs
            .iter()
            .flatten()
            .flat_map(|pair| [&pair.base, &pair.variant]);
        let mut outcomes = self.run(&forms.collect::<Vec<_>>())?.into_iter();
        let examine = |pair: &Option<super::relation::Pair>| {
            let pair = pair.as_ref()?;
            let (base, variant) = (outcomes.next()?, outcomes.next()?);
            pair.examine(base?, &variant?, &self.grading)
        };
        Ok(pairs.iter().map(examine).collect())
    }
}

/// The targets of a plan, running.
pub struct Panel {
    pub plan: Plan,
    pub subjects: Vec<Subject>,
}

impl Panel {
    /// Starts the targets. In process, the linked engine is faster but can take the process along.
    pub fn open(plan: &Plan, in_process: bool) -> Result<Self> {
        let mut targets = Vec::new();
        for quarry in &plan.targets {
            targets.push(match in_process {
                true => quarry.spec()?.open_in_process(plan.opening())?,
                false => quarry.spec()?.open(plan.opening())?,
            });
        }
        let panel = Self::of(plan.clone(), targets);
        Ok(if in_process { panel.impatient() } else { panel })
    }

    /// Treats the targets as if they had hung before, which suits an engine in this process.
    pub fn impatient(mut self) -> Self {
        for subject in &mut self.subjects {
            subject.patience = Some(MIN_PATIENCE.min(subject.timeout));
            subject.allow_full_time(false);
        }
        self
    }

    /// Takes over targets that run already, in the order of the plan.
    pub fn of(plan: Plan, targets: Vec<Box<dyn Target>>) -> Self {
        let subject = |target: Box<dyn Target>| Subject {
            grading: Grading::of_facets(&plan.facets).for_target(target.description()),
            target,
            waited: Duration::ZERO,
            timeout: plan.timeout,
            patience: None,
        };
        let subjects = targets.into_iter().map(subject).collect();
        Self { plan, subjects }
    }

    /// The time spent inside the engines so far.
    pub fn engine_time(&self) -> Duration {
        let time = |subject: &Subject| subject.target.engine_time().unwrap_or(subject.waited);
        self.subjects.iter().map(time).sum()
    }

    /// How many scripts the slowest starter likes to get at once.
    pub fn batch_size(&self) -> usize {
        let sizes = self
            .subjects
            .iter()
            .map(|it| it.target.description().batch_size);
        sizes.max().unwrap_or(1).max(1)
    }

    /// How a target's outcome differs from that of the first target.
    pub fn against_peer(
        &self,
        target: usize,
        request: &Request,
        first: &Outcome,
        actual: &Outcome,
    ) -> Option<Exhibit> {
        if first.ending.is_crash() || actual.ending.is_crash() {
            return None;
        }
        let grading = self.subjects[target].grading.clone();
        let grading = grading.for_target(self.subjects[0].target.description());
        exhibit(
            request,
            first,
            actual,
            judge::compare(request, first, actual, &grading),
        )
    }

    /// What an oracle finds wrong with a target on each script, given the reference's opinion of it.
    pub fn examine(
        &mut self,
        target: usize,
        oracle: Oracle,
        scripts: &[(&Request, Expectation)],
    ) -> Result<Vec<Option<Exhibit>>> {
        let requests: Vec<_> = scripts.iter().map(|(request, _)| *request).collect();
        if let Oracle::Relation(relation) = oracle {
            return self.subjects[target].against_itself(relation, &requests);
        }
        let outcomes = self.subjects[target].run(&requests)?;
        let firsts = match oracle {
            Oracle::Peer => self.subjects[0].run(&requests)?,
            _ => Vec::new(),
        };
        let examine = |(at, (request, expectation)): (usize, &(&Request, Expectation))| {
            let actual = outcomes[at].as_ref()?;
            match oracle {
                Oracle::Peer => self.against_peer(target, request, firsts[at].as_ref()?, actual),
                _ => self.subjects[target].against_reference(request, expectation, actual),
            }
        };
        Ok(scripts.iter().enumerate().map(examine).collect())
    }

    /// The same for one script.
    pub fn examine_one(
        &mut self,
        target: usize,
        oracle: Oracle,
        request: &Request,
    ) -> Result<Option<Exhibit>> {
        let scripts = [(request, throwcheck_reference::expect(request))];
        Ok(self.examine(target, oracle, &scripts)?.pop().flatten())
    }
}

/// Whether the reference could run the script.
pub fn is_supported(expectation: &Expectation) -> bool {
    expectation.outcome.ending != Ending::Unsupported
}

/// The evidence of some differences, if there are any.
pub fn exhibit(
    request: &Request,
    expected: &Outcome,
    actual: &Outcome,
    differences: Vec<Difference>,
) -> Option<Exhibit> {
    (!differences.is_empty()).then(|| Exhibit {
        request: request.clone(),
        expected: expected.clone(),
        actual: actual.clone(),
        differences,
    })
}
