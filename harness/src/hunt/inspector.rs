//! Examines one script at a time, for `reduce` and for the coverage-guided fuzz targets.

use std::time::Duration;

use anyhow::{Error, Result};
use throwcheck_spec::{Facet, Profile, Request};

use super::distil::distil;
use super::group::{Discovery, group};
use super::panel::Panel;
use super::plan::Plan;
use super::scout::{Tally, scout};
use super::sieve::{Lead, Sieve};
use crate::reduce::without_each_statement;
use crate::report::Finding;
use crate::target::{Target, TargetSpec};

/// Running targets, and the oracles that judge them.
pub struct Inspector {
    panel: Panel,
    sieve: Sieve,
    /// The facets that `check` reports. All are graded, since the position of another error than
    /// the expected one is no wrong position.
    facets: Vec<Facet>,
    checked: u64,
}

impl Inspector {
    /// Opens targets in this process, with their built-in known failures.
    pub fn new(targets: &[&str], profile: Profile, facets: &[Facet]) -> Result<Self> {
        let mut plan = Plan::new(profile, Duration::from_secs(10));
        let mut running = Vec::new();
        for name in targets {
            let spec: TargetSpec = name.parse().map_err(Error::msg)?;
            let target = spec.open_in_process(plan.opening())?;
            let description = target.description();
            let known = description.built_in_failures()?;
            plan.add(&spec, target.as_ref(), known)?;
            running.push(target);
        }
        Ok(Self::with(Panel::of(plan, running).impatient(), facets))
    }

    /// Takes over the running targets of a plan.
    pub fn of(plan: Plan, targets: Vec<Box<dyn Target>>) -> Self {
        Self::with(Panel::of(plan, targets), Facet::ALL)
    }

    fn with(panel: Panel, facets: &[Facet]) -> Self {
        Self {
            panel,
            sieve: Sieve::default(),
            facets: facets.to_vec(),
            checked: 0,
        }
    }

    /// The new findings in a script. A difference is passed over if it is like one that was
    /// reduced before, or if a known failure could explain it: mutation will bring it again.
    pub fn check(&mut self, request: &Request) -> Result<Vec<Finding>> {
        let programs = [(self.checked, request.clone())];
        self.checked += 1;
        let mut findings = Vec::new();
        for sighting in scout(&mut self.panel, &programs, &mut Tally::default())? {
            let counts = sighting.facet == Facet::Crash || self.facets.contains(&sighting.facet);
            if counts && !sighting.may_be_known && self.sieve.passes(&sighting) {
                findings.extend(distil(&mut self.panel, &sighting.lead, request.clone())?);
            }
        }
        findings.retain(|finding| finding.known.is_none());
        Ok(findings)
    }

    /// Every cause of a difference in a script, known or not, or `None` if it cannot be judged.
    pub fn dissect(&mut self, request: &Request) -> Result<Option<Vec<Discovery>>> {
        let mut tally = Tally::default();
        // Each relation has its turn at some index.
        let turns: Vec<_> = super::scout::RELATION_TURNS
            .map(|index| (index, request.clone()))
            .into();
        let mut leads: Vec<(Lead, Request)> = Vec::new();
        let mut note = |lead: Lead, request: &Request| {
            if leads.iter().all(|(other, _)| *other != lead) {
                leads.push((lead, request.clone()));
            }
        };
        let sightings = scout(&mut self.panel, &turns, &mut tally)?;
        if tally.judged == 0 {
            return Ok(None);
        }
        let differs = !sightings.is_empty();
        sightings
            .into_iter()
            .for_each(|sighting| note(sighting.lead, request));
        if differs {
            // Nothing after a difference in flow is compared, so one defect can hide the next.
            let peeled: Vec<_> = without_each_statement(request)
                .into_iter()
                .map(|request| (1, request))
                .collect();
            for program in peeled.chunks(1) {
                for sighting in scout(&mut self.panel, program, &mut tally)? {
                    note(sighting.lead, &program[0].1);
                }
            }
        }
        let mut findings = Vec::new();
        for (lead, request) in leads {
            findings.extend(distil(&mut self.panel, &lead, request)?);
        }
        Ok(Some(group(
            findings.iter().map(|finding| (0, finding)).collect(),
            None,
        )))
    }
}
