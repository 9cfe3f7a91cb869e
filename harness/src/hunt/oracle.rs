//! The oracles: who says that a target is wrong, and whether that is known.

use std::time::Duration;

use anyhow::Result;
use serde::{Deserialize, Serialize};
use throwcheck_spec::{Ending, Expectation, Outcome, Request};

use super::plan::{OracleKind, Plan};
use super::relation::Relation;
use super::subject::Subject;
use crate::io::interrupt;
use crate::judge;
use crate::known::{Baseline, Class};
use crate::model::Exhibit;
use crate::targets::Target;

/// Who says what a target should have done.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Oracle {
    Reference,
    /// The first target.
    Peer,
    Relation(Relation),
}

/// An outcome that an oracle finds wrong.
pub struct Failure {
    pub target: usize,
    pub oracle: Oracle,
    pub exhibit: Exhibit,
    pub class: Class,
}

impl Failure {
    /// What differs beyond the catalogued defects, so that an old defect does not name a new one.
    pub fn residue(&self, oracles: &Oracles) -> Option<Exhibit> {
        let (Class::Unexplained(Some(nearest)), Oracle::Reference) = (&self.class, self.oracle)
        else {
            return None;
        };
        let Exhibit {
            request, actual, ..
        } = &self.exhibit;
        let grading = &oracles.subjects[self.target].known.grading;
        Exhibit::of(
            request,
            nearest,
            actual,
            judge::compare(request, nearest, actual, grading),
        )
    }
}

/// The running targets of a plan.
pub struct Oracles {
    pub plan: Plan,
    pub subjects: Vec<Subject>,
    baseline: Option<Baseline>,
    /// If it is set, the shortest failing script since then, for a reduction that is cut short.
    pub shortest: Option<Exhibit>,
}

impl Oracles {
    /// Starts the targets. In process, the linked engine is faster but can take the process along.
    pub fn open(plan: &Plan, in_process: bool) -> Result<Self> {
        let specs = plan.targets.iter().map(|it| it.spec());
        let targets = specs.map(|spec| match in_process {
            true => spec?.open_in_process(plan.open_options()),
            false => spec?.open(plan.open_options()),
        });
        Self::of(plan.clone(), targets.collect::<Result<_>>()?)
    }

    /// Takes over targets that run already, in the order of the plan.
    pub fn of(plan: Plan, targets: Vec<Box<dyn Target>>) -> Result<Self> {
        let subjects = targets.into_iter().enumerate().map(|(number, target)| {
            let known = plan.known(number, target.description());
            Subject::new(target, known, plan.timeout)
        });
        Ok(Self {
            subjects: subjects.collect(),
            baseline: plan.open_baseline()?,
            shortest: None,
            plan,
        })
    }

    /// The time spent inside the engines so far.
    pub fn engine_time(&self) -> Duration {
        self.subjects.iter().map(Subject::engine_time).sum()
    }

    /// How many scripts the slowest starter likes to get at once.
    pub fn batch_size(&self) -> usize {
        let sizes = self
            .subjects
            .iter()
            .map(|it| it.target.description().batch_size);
        sizes.max().unwrap_or(1).max(1)
    }

    /// Holds an outcome against what the specification permits.
    pub fn by_reference(
        &mut self,
        target: usize,
        request: &Request,
        expectation: &Expectation,
        actual: &Outcome,
    ) -> Result<Option<Failure>> {
        // No script excuses a crash, but one that the reference cannot run may well be endless.
        if !is_supported(expectation) && actual.ending != Ending::Crashed {
            return Ok(None);
        }
        let Subject {
            target: engine,
            known,
            ..
        } = &mut self.subjects[target];
        let (expected, differences) = judge::judge(request, expectation, actual, &known.grading);
        let is_excused = known
            .grading
            .excuse(request, expected, actual, &differences)
            .is_some();
        let Some(exhibit) = Exhibit::of(request, expected, actual, differences) else {
            return Ok(None);
        };
        Ok(Some(Failure {
            class: match is_excused {
                true => Class::Unchecked,
                false => known.classify(engine.as_mut(), self.baseline.as_mut(), &exhibit)?,
            },
            target,
            oracle: Oracle::Reference,
            exhibit,
        }))
    }

    /// Holds an outcome against that of the first target.
    pub fn by_peer(
        &mut self,
        target: usize,
        request: &Request,
        first: &Outcome,
        actual: &Outcome,
    ) -> Result<Option<Failure>> {
        if first.ending.is_crash() || actual.ending.is_crash() {
            return Ok(None);
        }
        let grading = self.subjects[target].known.grading.clone();
        let grading = grading.for_target(self.subjects[0].target.description());
        let differences = judge::compare(request, first, actual, &grading);
        let Some(exhibit) = Exhibit::of(request, first, actual, differences) else {
            return Ok(None);
        };
        let runs = [(0, request, first), (target, request, actual)];
        self.settle(target, Oracle::Peer, exhibit, runs)
    }

    /// Has a target run each script in the two forms of a relation.
    pub fn by_relation(
        &mut self,
        target: usize,
        relation: Relation,
        requests: &[&Request],
    ) -> Result<Vec<Option<Failure>>> {
        let pairs = Vec::from_iter(requests.iter().map(|request| relation.pair(request)));
        let forms = pairs
            .iter()
            .flatten()
            .flat_map(|pair| [&pair.base, &pair.variant]);
        let mut outcomes = self.subjects[target]
            .run(&Vec::from_iter(forms))?
            .into_iter();
        let examine = |pair: &Option<super::relation::Pair>| {
            let pair = pair.as_ref()?;
            let (base, variant) = outcomes.next()?.zip(outcomes.next()?)?;
            let exhibit =
                pair.examine(base.clone(), &variant, &self.subjects[target].known.grading)?;
            let runs = [
                (target, &pair.base, &base),
                (target, &pair.variant, &variant),
            ];
            self.settle(target, Oracle::Relation(relation), exhibit, runs)
                .transpose()
        };
        pairs.iter().map(examine).map(Option::transpose).collect()
    }

    /// Lets the reference say which of two runs that disagree is wrong, if it can run both. So what
    /// an open clause permits is no failure, and a known defect is known.
    fn settle(
        &mut self,
        target: usize,
        oracle: Oracle,
        exhibit: Exhibit,
        runs: [(usize, &Request, &Outcome); 2],
    ) -> Result<Option<Failure>> {
        let expectations = runs.map(|(_, request, _)| throwcheck_reference::expect(request));
        if !expectations.iter().all(is_supported) {
            let mut is_baseline = self.baseline.is_some();
            for (target, request, actual) in runs {
                if let Some(baseline) = &mut self.baseline {
                    is_baseline &=
                        baseline.gives(request, actual, &self.subjects[target].known.grading)?;
                }
            }
            let class = if is_baseline {
                Class::Baseline
            } else if self.baseline.is_none()
                && self.plan.may_differ_by_defects(runs.map(|run| run.0))
            {
                Class::Unchecked
            } else {
                Class::Unexplained(None)
            };
            return Ok(Some(Failure {
                target,
                oracle,
                exhibit,
                class,
            }));
        }
        let mut failures = Vec::new();
        for ((target, request, actual), expectation) in runs.into_iter().zip(&expectations) {
            failures.extend(self.by_reference(target, request, expectation, actual)?);
        }
        let gravest = failures.into_iter().min_by_key(|it| it.class.is_known());
        Ok(gravest.map(|failure| match failure.class {
            Class::Unexplained(_) if !self.plan.asks(OracleKind::Reference) => Failure {
                target,
                oracle,
                exhibit,
                ..failure
            },
            _ => failure,
        }))
    }

    /// What an oracle finds wrong with a target on each script, given the reference's opinion of it.
    pub fn examine(
        &mut self,
        target: usize,
        oracle: Oracle,
        scripts: &[(&Request, Expectation)],
    ) -> Result<Vec<Option<Failure>>> {
        let requests = Vec::from_iter(scripts.iter().map(|(request, _)| *request));
        let firsts = match oracle {
            Oracle::Relation(relation) => return self.by_relation(target, relation, &requests),
            Oracle::Peer => self.subjects[0].run(&requests)?,
            Oracle::Reference => vec![None; requests.len()],
        };
        let outcomes = self.subjects[target]
            .run(&requests)?
            .into_iter()
            .zip(firsts);
        let examine =
            |((request, expectation), outcomes): (&(&Request, _), _)| match (oracle, outcomes) {
                (Oracle::Peer, (Some(actual), Some(first))) => {
                    self.by_peer(target, request, &first, &actual)
                }
                (Oracle::Reference, (Some(actual), _)) => {
                    self.by_reference(target, request, expectation, &actual)
                }
                _ => Ok(None),
            };
        let failures: Vec<_> = scripts
            .iter()
            .zip(outcomes)
            .map(examine)
            .collect::<Result<_>>()?;
        interrupt::check()?;
        for Failure { exhibit, .. } in failures.iter().flatten() {
            let is_shorter = |it: &&mut Exhibit| {
                exhibit.request.source.len() < it.request.source.len()
                    && exhibit.differences[0].facet == it.differences[0].facet
            };
            if let Some(shortest) = self.shortest.as_mut().filter(is_shorter) {
                shortest.clone_from(exhibit);
            }
        }
        Ok(failures)
    }

    /// The same for one script.
    pub fn examine_one(
        &mut self,
        target: usize,
        oracle: Oracle,
        request: &Request,
    ) -> Result<Option<Failure>> {
        let scripts = [(request, throwcheck_reference::expect(request))];
        Ok(self.examine(target, oracle, &scripts)?.pop().flatten())
    }

    /// The ids of the catalogued defects that a failure needs, each with whether it is excused.
    pub fn defects_of(&mut self, failure: &Failure) -> Result<Vec<(&'static str, bool)>> {
        let Class::Catalogued {
            defects,
            is_excused,
        } = &failure.class
        else {
            return Ok(Vec::new());
        };
        let Subject { target, known, .. } = &mut self.subjects[failure.target];
        let essential = known.essential(target.as_mut(), &failure.exhibit, defects, *is_excused)?;
        Ok(essential
            .into_iter()
            .map(|(defect, is_excused)| (defect.id.as_str(), is_excused))
            .collect())
    }
}

/// Whether the reference could run the script.
pub fn is_supported(expectation: &Expectation) -> bool {
    expectation.outcome.ending != Ending::Unsupported
}
