//! Examines one script at a time, for `reduce` and for the coverage-guided fuzz targets.

use std::time::Duration;

use anyhow::{Error, Result};
use throwcheck_spec::{Facet, Profile, Request};

use super::examine::{self, RELATION_TURNS, Taken, Tally, examine};
use super::oracle::{Oracle, Oracles};
use super::plan::Plan;
use super::reduction;
use super::sampler::Sampler;
use super::summary::groups;
use crate::io::interrupt;
use crate::known::Lists;
use crate::model::{Caveat, Finding, Group};
use crate::reduce::without_each_statement;
use crate::targets::{Target, TargetSpec};

/// Running targets, and the oracles that judge them.
pub struct Checker {
    oracles: Oracles,
    /// The facets that `check` reports. All are graded, since the position of another error than
    /// the expected one is no wrong position.
    facets: Vec<Facet>,
    checked: u64,
}

impl Checker {
    /// Opens targets in this process, with the catalogued defects that they have.
    pub fn new(targets: &[&str], profile: Profile, facets: &[Facet]) -> Result<Self> {
        let mut plan = Plan::new(profile, Duration::from_secs(10));
        let mut running = Vec::new();
        for name in targets {
            let spec: TargetSpec = name.parse().map_err(Error::msg)?;
            let mut target = spec.open_in_process(plan.open_options())?;
            let known = Lists::default().known(target.description(), &[])?;
            plan.add(&spec, target.as_mut(), known)?;
            running.push(target);
        }
        Ok(Self {
            facets: facets.to_vec(),
            ..Self::of(plan, running)?
        })
    }

    /// Takes over the running targets of a plan.
    pub fn of(plan: Plan, targets: Vec<Box<dyn Target>>) -> Result<Self> {
        Ok(Self {
            oracles: Oracles::of(plan, targets)?,
            facets: Facet::ALL.to_vec(),
            checked: 0,
        })
    }

    /// The new findings in a script. It is not run if a catalogued defect would abort this process.
    pub fn check(&mut self, request: &Request) -> Result<Vec<Finding>> {
        if self
            .oracles
            .plan
            .targets
            .iter()
            .any(|it| it.probe.foresees_breakdown(request))
        {
            return Ok(Vec::new());
        }
        let programs = [(self.checked, request.clone())];
        self.checked += 1;
        let samples = examine(
            &mut self.oracles,
            &programs,
            &mut Sampler::default(),
            &mut Tally::default(),
        )?;
        let mut findings = Vec::new();
        for taken in samples.iter().filter(|it| !it.sample.is_excused) {
            findings.extend(reduction::finding(
                &mut self.oracles,
                &taken.sample,
                request.clone(),
            )?);
        }
        findings.retain(|it| it.facet == Facet::Crash || self.facets.contains(&it.facet));
        Ok(findings)
    }

    /// Every cause of a difference in a script, known or not.
    pub fn causes(&mut self, request: &Request) -> Causes {
        let (mut samples, mut findings) = (Vec::new(), Vec::new());
        let (tally, mut stop) = match self.sample(request, &mut samples) {
            Ok(tally) => (tally, None),
            Err(error) => (Tally::default(), Some(error)),
        };
        for (Taken { sample, unreduced }, request) in samples {
            self.oracles.shortest = unreduced.as_ref().map(|it| it.exhibit.clone());
            if stop.is_none() {
                match reduction::finding(&mut self.oracles, &sample, request) {
                    Ok(None) if sample.lead.oracle == Oracle::Reference => {
                        let caveat = (tally.unsteady > 0)
                            .then_some(Caveat::Unsteady(1))
                            .or(Some(Caveat::Unreduced));
                        findings.extend(unreduced.map(|it| Finding { caveat, ..*it }));
                    }
                    Ok(finding) => findings.extend(finding),
                    Err(error) => stop = Some(error),
                }
            }
            if let Some(shortest) = self.oracles.shortest.take().filter(|_| stop.is_some()) {
                findings.extend(examine::unreduced(&self.oracles, &sample.lead, shortest));
            }
        }
        Causes {
            groups: groups(
                findings.iter().map(|finding| (0, finding)),
                None,
                &self.oracles.plan.engines(),
            ),
            doubt: (tally.judged == 0).then(|| doubt(request, &tally)),
            stop,
        }
    }

    /// Adds a sample of each lead in a script, and gives the tally of the script as it is.
    fn sample(&mut self, request: &Request, samples: &mut Vec<(Taken, Request)>) -> Result<Tally> {
        let mut sampler = Sampler::default();
        let mut sample = |programs: &[(u64, Request)]| {
            let mut tally = Tally::default();
            let found = examine(&mut self.oracles, programs, &mut sampler, &mut tally);
            for taken in interrupt::check().and(found)? {
                if samples
                    .iter()
                    .all(|(other, _)| other.sample.lead != taken.sample.lead)
                {
                    samples.push((taken, programs[0].1.clone()));
                }
            }
            anyhow::Ok(tally)
        };
        let tally = sample(&RELATION_TURNS.map(|index| (index, request.clone())))?;
        // Nothing after a difference in flow is compared, so one defect can hide the next.
        for part in without_each_statement(request)
            .into_iter()
            .filter(|_| tally.differing > 0)
        {
            sample(&[(1, part)])?;
        }
        Ok(tally)
    }
}

/// What is wrong with one script.
pub struct Causes {
    /// One for each cause.
    pub groups: Vec<Group>,
    /// Why the script could not be judged, if it could not.
    pub doubt: Option<String>,
    /// What cut the work short, if anything did.
    pub stop: Option<Error>,
}

fn doubt(request: &Request, tally: &Tally) -> String {
    let expectation = throwcheck_reference::expect(request);
    match (expectation.outcome.reason, expectation.undetermined) {
        (Some(what), _) => {
            format!("the reference does not support {what}; name a second target to compare with")
        }
        (_, Some(clause)) => format!("the clause {clause} leaves its outcome open"),
        _ if tally.unchecked > 0 => {
            "a known defect or a missing feature of the target leaves its outcome unpredictable"
                .to_owned()
        }
        _ => "the target does not support it".to_owned(),
    }
}
