//! Examines one script at a time, for `reduce` and for the coverage-guided fuzz targets.

use std::time::Duration;

use anyhow::{Error, Result};
use throwcheck_spec::{Facet, Profile, Request};

use super::examine::{RELATION_TURNS, Tally, examine};
use super::group::group;
use super::oracle::Oracles;
use super::plan::Plan;
use super::reduction;
use super::sampler::{Sample, Sampler};
use crate::known::Lists;
use crate::model::{Finding, Group};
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
        for sample in samples.iter().filter(|it| !it.is_excused) {
            findings.extend(reduction::finding(
                &mut self.oracles,
                sample,
                request.clone(),
            )?);
        }
        findings.retain(|it| it.facet == Facet::Crash || self.facets.contains(&it.facet));
        Ok(findings)
    }

    /// Every cause of a difference in a script, known or not, or `None` if it cannot be judged.
    pub fn causes(&mut self, request: &Request) -> Result<Option<Vec<Group>>> {
        let (mut tally, mut sampler) = (Tally::default(), Sampler::default());
        let mut samples: Vec<(Sample, Request)> = Vec::new();
        let mut examine = |programs: &[(u64, Request)], tally: &mut Tally| {
            for sample in examine(&mut self.oracles, programs, &mut sampler, tally)? {
                if samples.iter().all(|(other, _)| other.lead != sample.lead) {
                    samples.push((sample, programs[0].1.clone()));
                }
            }
            anyhow::Ok(())
        };
        examine(
            &RELATION_TURNS.map(|index| (index, request.clone())),
            &mut tally,
        )?;
        let is_judged = tally.judged > 0;
        if tally.differing > 0 {
            // Nothing after a difference in flow is compared, so one defect can hide the next.
            for part in without_each_statement(request) {
                examine(&[(1, part)], &mut tally)?;
            }
        }
        let mut findings = Vec::new();
        for (sample, request) in samples {
            findings.extend(reduction::finding(&mut self.oracles, &sample, request)?);
        }
        let groups = group(findings.iter().map(|finding| (0, finding)).collect(), None);
        Ok((is_judged || !groups.is_empty()).then_some(groups))
    }
}
