//! Finds out which catalogued defects a target has, by running their witnesses.

use std::time::Duration;

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};
use throwcheck_corpus::catalogue::{self, Defect, Release, Witness};
use throwcheck_reference::predict::{Prediction, Quirks, Run};
use throwcheck_spec::{Ending, Facet, Outcome, Profile, Request};

use super::proof::predict;
use super::sameness::{has_summary, panic_of};
use crate::judge::{self, Grading};
use crate::model::Exhibit;
use crate::targets::Target;

/// How long a witness that is known to hang is given.
const PATIENCE: Duration = Duration::from_millis(150);

/// A quirk or a rewrite whose witness goes wrong on the target in just the catalogued way.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Shown {
    pub proof: String,
    pub is_rewrite: bool,
    pub defect: String,
    /// Whether the target names a release that may have it.
    pub is_expected: bool,
    pub exhibit: Exhibit,
}

/// What the witnesses of one profile tell of a target.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Probe {
    pub profile: Profile,
    /// The target's settings, as `name=value`.
    pub settings: Vec<String>,
    pub shown: Vec<Shown>,
    /// The defects of the target's release whose witnesses all pass, and such parts of the others.
    pub mended: Vec<String>,
    /// Those that it may have, but whose witnesses could not run or went wrong in another way.
    pub unclear: Vec<String>,
    /// The quirks of its release whose witnesses would take this process down, and were not run.
    pub unprobed: Vec<String>,
}

struct Trial {
    defect: &'static Defect,
    witness: &'static Witness,
    request: Request,
    is_expected: bool,
}

enum Sign {
    Present(Box<Exhibit>),
    Absent,
    /// The witness could not run, or went wrong in another way, or would not have shown.
    Unclear,
}

impl Probe {
    pub(super) fn run(
        target: &mut dyn Target,
        profile: Profile,
        grading: &Grading,
    ) -> Result<Self> {
        let release = target
            .description()
            .known_failures
            .as_deref()
            .map(Release::named);
        let trials = trials(target, profile, release.as_ref());
        let outcomes =
            outcomes(target, &trials).context("cannot find out which defects the target has")?;
        let settings = target.description().settings.iter();
        let settings = Vec::from_iter(settings.map(|(name, value)| format!("{name}={value}")));
        // Beside its own, a witness can meet those that the target may have by what it says of itself.
        let likely = trials
            .iter()
            .filter(|it| it.is_expected || release.is_none());
        let quirks = likely.filter_map(|it| it.witness.quirk.as_deref());
        let quirks = Vec::from_iter(quirks.chain(settings.iter().map(String::as_str)));
        let mut probe = Self {
            profile,
            settings: settings.clone(),
            shown: Vec::new(),
            mended: Vec::new(),
            unclear: Vec::new(),
            unprobed: Vec::new(),
        };
        let is_current = release.as_ref().is_none_or(Release::is_current);
        let (mut unmended, mut passing_parts, mut other_parts) =
            (Vec::new(), Vec::new(), Vec::new());
        for (trial, outcome) in trials.iter().zip(outcomes) {
            let Trial {
                defect,
                witness,
                is_expected,
                ..
            } = *trial;
            if is_expected && witness.takes_engine_down() && !target.is_isolated() {
                probe.unprobed.extend(witness.quirk.clone());
            }
            // A new panic that strikes first in a witness must not pass for the catalogued one.
            let outcome = outcome.filter(|it| !is_current || !has_other_panic(witness, it));
            let sign = outcome.map_or(Sign::Unclear, |it| trial.sign(it, &quirks, grading));
            match sign {
                Sign::Absent if is_expected && is_current => &mut passing_parts,
                _ => &mut other_parts,
            }
            .push((&defect.id, witness.proof()));
            match sign {
                Sign::Absent
                    if is_expected
                        && release.as_ref().is_some_and(|it| it.has_inherited(defect)) =>
                {
                    probe.mended.push(defect.id.clone());
                }
                Sign::Absent => {}
                Sign::Unclear => unmended.extend(is_expected.then_some(&defect.id)),
                Sign::Present(exhibit) => {
                    unmended.push(&defect.id);
                    probe.shown.push(Shown {
                        proof: witness.proof().to_owned(),
                        is_rewrite: witness.rewrite.is_some(),
                        defect: defect.id.clone(),
                        is_expected,
                        exhibit: *exhibit,
                    });
                }
            }
        }
        unmended.dedup();
        let is_shown = |id: &String| probe.shown.iter().any(|it| it.defect == *id);
        probe.unclear = unmended
            .iter()
            .filter(|id| !is_shown(id))
            .map(|id| (*id).clone())
            .collect();
        probe.mended.dedup();
        probe.mended.retain(|id| !unmended.contains(&id));
        for part @ (defect, proof) in passing_parts {
            let id = catalogue::part_id(defect, proof);
            if unmended.contains(&defect)
                && !other_parts.contains(&part)
                && !probe.mended.contains(&id)
            {
                probe.mended.push(id);
            }
        }
        Ok(probe)
    }

    /// The names of the quirks and rewrites that the target has shown, and its settings.
    pub fn proofs(&self) -> impl Iterator<Item = &str> {
        let shown = self.shown.iter().map(|it| &it.proof);
        shown.chain(&self.settings).map(String::as_str)
    }

    /// Whether a script would hang or abort an engine in this process, by a catalogued defect.
    pub fn foresees_breakdown(&self, request: &Request) -> bool {
        let unprobed = self.unprobed.iter().map(String::as_str);
        !self.unprobed.is_empty() && {
            let run = Run::with(request, &self.proofs().chain(unprobed).collect());
            (run.broken_by).is_some_and(|quirk| self.unprobed.iter().any(|it| it == quirk))
        }
    }
}

fn has_other_panic(witness: &Witness, outcome: &Outcome) -> bool {
    panic_of(outcome).is_some_and(|it| !witness.panics.is_empty() && !witness.panics.contains(&it))
}

/// The witnesses that may show something on a target, as requests in its profile.
fn trials(target: &dyn Target, profile: Profile, release: Option<&Release>) -> Vec<Trial> {
    let settings = &target.description().settings;
    let mut trials = Vec::new();
    for defect in catalogue::defects() {
        for witness in &defect.witnesses {
            let (mut request, only) = (
                defect.request(witness),
                witness.only.as_ref().unwrap_or(&defect.only),
            );
            // A build without objects has the defects of the full build, where it has their syntax.
            if (request.profile, profile) == (Profile::Rhai, Profile::RhaiNoObject)
                && throwcheck_reference::outline(profile, &request.source).is_some()
            {
                request.profile = profile;
            }
            let is_ruled_out = |(name, values): (_, &Vec<_>)| {
                settings.get(name).is_some_and(|it| !values.contains(it))
            };
            if request.profile == profile && !only.iter().any(is_ruled_out) {
                trials.push(Trial {
                    is_expected: catalogue::holds_under(only, settings)
                        && release.is_some_and(|it| it.may_have(defect, witness)),
                    defect,
                    witness,
                    request,
                });
            }
        }
    }
    trials
}

/// The outcome of each witness that can be run.
fn outcomes(target: &mut dyn Target, trials: &[Trial]) -> Result<Vec<Option<Outcome>>> {
    let mut outcomes = vec![None; trials.len()];
    let able = (0..trials.len()).filter(|&at| target.lacks(&trials[at].request).is_none());
    let (risky, plain): (Vec<_>, Vec<_>) =
        able.partition(|&at| trials[at].witness.takes_engine_down());
    let requests = Vec::from_iter(plain.iter().map(|&at| &trials[at].request));
    for (at, outcome) in plain.into_iter().zip(target.run_batch(&requests)?) {
        outcomes[at] = Some(outcome);
    }
    let is_isolated = target.is_isolated();
    for at in risky
        .into_iter()
        .filter(|&at| is_isolated && trials[at].is_expected)
    {
        let hangs = trials[at].witness.does.as_deref() == Some("hangs");
        let timeout = target.timeout().filter(|_| hangs);
        timeout.inspect(|timeout| target.set_timeout(PATIENCE.min(*timeout)));
        outcomes[at] = Some(target.run(&trials[at].request)?);
        timeout.inspect(|timeout| target.set_timeout(*timeout));
    }
    Ok(outcomes)
}

impl Trial {
    fn sign(&self, actual: Outcome, quirks: &[&str], grading: &Grading) -> Sign {
        let (request, witness) = (&self.request, self.witness);
        let expectation = throwcheck_reference::expect(request);
        if [actual.ending, expectation.outcome.ending].contains(&Ending::Unsupported) {
            return Sign::Unclear;
        }
        let (expected, differences) = judge::judge(request, &expectation, &actual, grading);
        let others: Quirks = quirks
            .iter()
            .copied()
            .filter(|it| *it != witness.proof())
            .collect();
        let explains = |quirks: &Quirks| {
            // What kind of crash the witness's own quirk causes is what the probe learns here.
            let is_its_crash = |quirk: &str| {
                let is_down = witness.takes_engine_down() || actual.ending == Ending::Crashed;
                quirk == witness.proof() && actual.ending.is_crash() && is_down
            };
            matches!(
                predict(request, quirks, &actual, grading, is_its_crash),
                Prediction::Exact(_)
            )
        };
        if actual.ending.is_crash() && differences.is_empty() {
            return Sign::Unclear;
        } else if differences.is_empty() || explains(&others) {
            return if self.would_show(&actual, quirks, grading) {
                Sign::Absent
            } else {
                Sign::Unclear
            };
        }
        let is_catalogued = match &witness.rewrite {
            Some(_) => witness
                .does
                .as_ref()
                .is_some_and(|does| has_summary(&actual, does)),
            None => explains(&quirks.iter().copied().chain([witness.proof()]).collect()),
        };
        match is_catalogued {
            true => Sign::Present(Box::new(Exhibit {
                request: request.clone(),
                expected: expected.clone(),
                actual,
                differences,
            })),
            false => Sign::Unclear,
        }
    }

    /// Whether the wrong outcome would have differed from this one, in what the target reports.
    fn would_show(&self, actual: &Outcome, quirks: &[&str], grading: &Grading) -> bool {
        let Some(quirk) = &self.witness.quirk else {
            let does = self.witness.does.as_deref().unwrap_or_default();
            return grading.counts(Facet::Value) && !has_summary(actual, does);
        };
        let settings = quirks.iter().copied().filter(|it| it.contains('='));
        let run = Run::with(&self.request, &settings.chain([quirk.as_str()]).collect());
        !run.acted.is_empty()
            && !judge::compare(&self.request, &run.outcome, actual, grading).is_empty()
    }
}
