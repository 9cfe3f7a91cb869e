//! What a hunt is to do, in a form that a worker process can be sent.

use std::collections::BTreeSet;
use std::time::Duration;

use anyhow::{Error, Result};
use serde::{Deserialize, Serialize};
use throwcheck_corpus::KnownFailures;
use throwcheck_spec::{Facet, Profile, Request};

use super::group::Engines;
use crate::generate;
use crate::judge::Grading;
use crate::known::{Baseline, Known, Probe};
use crate::language::Language;
use crate::model::MissingFeatures;
use crate::model::{Description, Mended};
use crate::targets::{OpenOptions, Target, TargetSpec, missing_abilities, missing_features};

/// A way of telling that a target is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
pub enum OracleKind {
    /// Each target against the reference
    Reference,
    /// Each further target against the first
    Targets,
    /// Each target against itself, on a changed script
    Relations,
}

/// One target of a plan.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct PlannedTarget {
    pub name: String,
    command: Vec<String>,
    prefers_speed: bool,
    is_for_hunt: bool,
    expanded_from: Option<String>,
    pub version: String,
    list: KnownFailures,
    pub probe: Probe,
}

impl PlannedTarget {
    pub fn spec(&self) -> Result<TargetSpec> {
        let mut spec: TargetSpec = match self.command.is_empty() {
            true => self.name.parse().map_err(Error::msg)?,
            false => TargetSpec::adapter(&self.command),
        };
        (spec.prefers_speed, spec.is_for_hunt) = (self.prefers_speed, self.is_for_hunt);
        Ok(spec)
    }
}

/// The targets, the programs, and what counts as a difference.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Plan {
    pub(super) targets: Vec<PlannedTarget>,
    pub(super) missing: MissingFeatures,
    pub(super) mended: Vec<Mended>,
    pub(super) ungraded: BTreeSet<Facet>,
    /// The name of the target whose wrong outcomes are known.
    pub baseline: Option<String>,
    /// Whether the catalogued defects of each target's release are excused.
    pub excuses_release: bool,
    pub profile: Profile,
    pub seed: u64,
    /// The facets that count. None means all.
    pub facets: Vec<Facet>,
    /// The oracles to ask. None means all.
    pub oracles: Vec<OracleKind>,
    /// Whether known findings are reported too.
    pub strict: bool,
    /// How long one script may take.
    pub timeout: Duration,
}

impl Plan {
    /// A plan with no targets yet.
    pub fn new(profile: Profile, timeout: Duration) -> Self {
        Self {
            targets: Vec::new(),
            missing: MissingFeatures::default(),
            mended: Vec::new(),
            ungraded: BTreeSet::new(),
            baseline: None,
            excuses_release: true,
            profile,
            seed: 0,
            facets: Vec::new(),
            oracles: Vec::new(),
            strict: false,
            timeout,
        }
    }

    /// Adds a target, and probes a running instance of it for catalogued defects.
    pub fn add(&mut self, spec: &TargetSpec, target: &mut dyn Target, known: Known) -> Result<()> {
        let description = target.description();
        description.require(self.profile)?;
        let (name, version) = (
            spec.to_string(),
            format!("{} {}", description.name, description.version),
        );
        let probe = known.probe(target, self.profile)?.clone();
        self.mended.extend(known.newly_mended(&probe, &name));
        self.ungraded.extend(known.grading.ungraded());
        self.targets.push(PlannedTarget {
            command: spec.command.clone(),
            prefers_speed: spec.prefers_speed,
            is_for_hunt: spec.is_for_hunt,
            expanded_from: spec.expanded_from.clone(),
            list: known.list,
            name,
            version,
            probe,
        });
        Ok(())
    }

    /// Keeps programs from using what a target does not have.
    pub fn avoid_features_missing_in(
        &mut self,
        spec: &TargetSpec,
        target: &mut dyn Target,
    ) -> Result<()> {
        // A whole Rhai lacks nothing, so a probe that it fails shows a fault, which must be hunted.
        let is_whole = spec.name == "rhai" && target.description().allowance.is_none();
        let missing = match is_whole {
            true => missing_abilities(self.profile, target),
            false => missing_features(self.profile, target)?,
        };
        self.missing.extend(missing.iter());
        Ok(())
    }

    /// The features that programs leave out, though the profile has them.
    pub(super) fn left_out(&self) -> Vec<String> {
        let probes = (Language::of(self.profile).probes)(self.profile).into_iter();
        let probes = probes.filter(|(name, _)| self.missing.contains(name));
        let (names, probes): (Vec<_>, Vec<_>) = probes.map(|it| (it.0.clone(), it)).unzip();
        let of_profile = MissingFeatures::probe(probes, throwcheck_reference::run);
        names
            .into_iter()
            .filter(|name| !of_profile.contains(name))
            .collect()
    }

    /// What is known of the target with this number.
    pub(super) fn known(&self, number: usize, description: &Description) -> Known {
        let (planned, grading) = (&self.targets[number], Grading::of_facets(&self.facets));
        let known = Known::new(
            grading.for_target(description),
            planned.list.clone(),
            self.excuses_release,
        );
        known.adopt(planned.probe.clone());
        known
    }

    pub(super) fn open_baseline(&self) -> Result<Option<Baseline>> {
        let open = |name: &String| {
            let spec: TargetSpec = name.parse().map_err(Error::msg)?;
            Ok(Baseline::new(spec.open(self.open_options())?))
        };
        self.baseline.as_ref().map(open).transpose()
    }

    pub(super) fn open_options(&self) -> OpenOptions {
        OpenOptions {
            timeout: self.timeout,
        }
    }

    /// Whether its scripts are generated, and not the user's.
    pub(super) fn is_hunt(&self) -> bool {
        self.targets[0].is_for_hunt
    }

    /// Whether catalogued defects could make two runs differ, each on one of these targets. Of a
    /// user's own script, the difference is shown all the same.
    pub(super) fn may_differ_by_defects(&self, targets: [usize; 2]) -> bool {
        let [one, other] = targets.map(|it| &self.targets[it]);
        let proofs = |target: &PlannedTarget| {
            target
                .probe
                .proofs()
                .map(str::to_owned)
                .collect::<BTreeSet<_>>()
        };
        self.is_hunt()
            && !one.probe.shown.is_empty()
            && (targets[0] == targets[1] || proofs(one) != proofs(other))
    }

    pub(super) fn engines(&self) -> Engines {
        let named = |it: &PlannedTarget| Some((it.name.clone(), it.expanded_from.clone()?));
        self.targets.iter().filter_map(named).collect()
    }

    pub(super) fn asks(&self, oracle: OracleKind) -> bool {
        self.oracles.is_empty() || self.oracles.contains(&oracle)
    }

    /// The program with this index in the seed's series.
    pub(super) fn program(&self, index: u64) -> Request {
        generate::seeded(self.profile, &self.missing, self.seed, index)
    }
}
