//! Proves that catalogued defects give an outcome.

use anyhow::Result;
use throwcheck_corpus::catalogue::{self, Defect};
use throwcheck_reference::predict::{self, Prediction, Quirks, Run};
use throwcheck_spec::{Ending, Outcome, Request};

use super::counterfactual;
use super::probe::{Probe, Shown};
use super::sameness::crash_site;
use crate::judge::{self, Grading};
use crate::targets::Target;

/// The most rewrites of one script in a row.
const MAX_ROUNDS: usize = 6;

/// A quirk or a rewrite that a target has shown.
#[derive(Clone)]
struct Proof {
    pub name: String,
    pub defect: &'static Defect,
    pub is_rewrite: bool,
    /// How its witness broke the engine down, if it did.
    pub crash_site: Option<String>,
}

/// The quirks and rewrites that may explain a target's outcomes.
pub(super) struct Proofs {
    all: Vec<Proof>,
    /// The target's settings, on which some quirks depend.
    settings: Vec<String>,
    quirks: Quirks,
}

impl Proofs {
    /// Those that a probe has shown, and that pass a filter.
    pub fn of(probe: &Probe, is_kept: impl Fn(&Shown) -> bool) -> Self {
        let proof = |shown: &Shown| {
            Some(Proof {
                name: shown.proof.clone(),
                defect: catalogue::find(&shown.defect)?,
                is_rewrite: shown.is_rewrite,
                crash_site: crash_site(&shown.exhibit.actual),
            })
        };
        let kept = probe.shown.iter().filter(|it| is_kept(it));
        Self::new(kept.filter_map(proof).collect(), probe.settings.clone())
    }

    fn new(all: Vec<Proof>, settings: Vec<String>) -> Self {
        let quirks = all.iter().filter(|it| !it.is_rewrite).map(|it| &it.name);
        Self {
            quirks: quirks.chain(&settings).collect(),
            settings,
            all,
        }
    }

    pub fn has(&self, defect: &Defect) -> bool {
        self.all.iter().any(|it| it.defect.id == defect.id)
    }

    /// Those of these defects alone.
    pub fn only(&self, defects: &[&Defect]) -> Self {
        let is_kept = |proof: &&Proof| defects.iter().any(|it| it.id == proof.defect.id);
        Self::new(
            self.all.iter().filter(is_kept).cloned().collect(),
            self.settings.clone(),
        )
    }

    /// The rewrites whose defects can end in this crash, or else can end in none.
    fn rewrites_for(&self, site: Option<&str>) -> Vec<&str> {
        let fits = |it: &&Proof| it.is_rewrite && it.crash_site.as_deref() == site;
        self.all
            .iter()
            .filter(fits)
            .map(|it| it.name.as_str())
            .collect()
    }

    fn crashes_at(&self, name: &str, site: &str) -> bool {
        (self.all.iter()).any(|it| it.name == name && it.crash_site.as_deref() == Some(site))
    }

    fn defects(&self, names: &[&str]) -> Vec<&'static Defect> {
        let named = |name: &&str| self.all.iter().find(|it| it.name == *name);
        let mut defects = Vec::from_iter(names.iter().filter_map(named).map(|it| it.defect));
        defects.sort_by_key(|it| (it.severity, &it.id));
        defects.dedup_by_key(|it| &it.id);
        defects
    }
}

pub(super) enum Explanation {
    /// With the defects that have had a part, the gravest first.
    Proved(Vec<&'static Defect>),
    /// The outcome is right as far as it can be predicted, which is not to its end.
    Doubtful,
    /// The nearest run uses this feature, which the target lacks.
    Lacking(String),
    /// With the nearest outcome, if a quirk has a part in it.
    Unexplained(Option<Box<Outcome>>),
}

/// Explains the outcomes of one target, on which it runs the counterfactuals.
pub(super) struct Prover<'p> {
    target: &'p mut dyn Target,
    grading: &'p Grading,
}

impl<'p> Prover<'p> {
    pub fn new(target: &'p mut dyn Target, grading: &'p Grading) -> Self {
        Self { target, grading }
    }

    pub fn explain(
        &mut self,
        proofs: &Proofs,
        request: &Request,
        actual: &Outcome,
    ) -> Result<Explanation> {
        self.explain_after(proofs, request, actual, Vec::new(), MAX_ROUNDS)
    }

    /// `used` names the quirks and rewrites on the way to this form of the script.
    fn explain_after(
        &mut self,
        proofs: &Proofs,
        request: &Request,
        actual: &Outcome,
        mut used: Vec<&'static str>,
        rounds: usize,
    ) -> Result<Explanation> {
        let site = crash_site(actual);
        let is_its_crash =
            |quirk: &str| site.as_ref().is_some_and(|it| proofs.crashes_at(quirk, it));
        let (nearest, tied, agreed, doubt) =
            match predict(request, &proofs.quirks, actual, self.grading, is_its_crash) {
                Prediction::Exact(run) => {
                    used.extend(run.acted);
                    return Ok(Explanation::Proved(proofs.defects(&used)));
                }
                Prediction::Missed {
                    nearest,
                    tied,
                    agreed,
                    doubt,
                } => (nearest, tied, agreed, doubt),
            };
        // No script excuses a crash at a new place, however little of it can be predicted.
        let is_new_crash =
            actual.ending == Ending::Crashed && proofs.all.iter().all(|it| it.crash_site != site);
        let mut is_doubtful = doubt.is_some() && !is_new_crash;
        // A panic at the place of a defect that has acted may be its doing, though that is not proved.
        let acted = proofs.defects(&Vec::from_iter(nearest.acted.iter().copied()));
        let panics_here = |it: &Proof| {
            it.crash_site == site && acted.iter().any(|defect| defect.id == it.defect.id)
        };
        is_doubtful |= actual.ending == Ending::Crashed
            && agreed >= actual.output.len()
            && proofs.all.iter().any(panics_here);
        // A wrong print before a crash has a cause of its own.
        let rewrites =
            proofs.rewrites_for(site.as_deref().filter(|_| agreed >= actual.output.len()));
        let runs = Vec::from_iter([&nearest].into_iter().chain(&tied));
        if rounds > 0
            && let Some((names, rewritten)) =
                counterfactual::rewrite(request, &rewrites, &runs, agreed)
        {
            let outcome = self.target.run(&rewritten)?;
            used.extend(names.into_iter().chain(nearest.acted.iter().copied()));
            match self.explain_after(proofs, &rewritten, &outcome, used, rounds - 1)? {
                proved @ Explanation::Proved(_) => return Ok(proved),
                Explanation::Doubtful | Explanation::Lacking(_) => is_doubtful = true,
                Explanation::Unexplained(_) => {}
            }
        }
        let differences = judge::compare(request, &nearest.outcome, actual, self.grading);
        if let Some(lack) = self
            .grading
            .excuse(request, &nearest.outcome, actual, &differences)
        {
            return Ok(Explanation::Lacking(lack));
        }
        let is_telling = !nearest.acted.is_empty() && nearest.doubt.is_none();
        Ok(match is_doubtful {
            true => Explanation::Doubtful,
            false => Explanation::Unexplained(is_telling.then(|| Box::new(nearest.outcome))),
        })
    }
}

/// Looks for a run with these quirks that gives an outcome. `is_its_crash` says whether the
/// outcome is the crash that a quirk is known to cause.
pub(super) fn predict(
    request: &Request,
    quirks: &Quirks,
    actual: &Outcome,
    grading: &Grading,
    is_its_crash: impl Fn(&str) -> bool,
) -> Prediction {
    let first = |expected: &Outcome, actual: &Outcome| {
        let differences = judge::compare(request, expected, actual, grading);
        differences.iter().map(|it| it.printed).min()
    };
    predict::predict(request, quirks, |run: &Run| {
        if !actual.ending.is_crash() && !run.outcome.ending.is_crash() {
            return first(&run.outcome, actual);
        }
        // An engine that dies or hangs takes its output along.
        let is_lost = actual.ending.is_crash() && actual.output.is_empty();
        let in_output = (!is_lost).then(|| first(&prints_of(&run.outcome), &prints_of(actual)));
        let is_predicted = match run.broken_by {
            Some(quirk) => is_its_crash(quirk),
            None => run.is_endless && actual.ending == Ending::TimedOut,
        };
        (in_output.flatten()).or((!is_predicted).then_some(run.outcome.output.len()))
    })
}

fn prints_of(outcome: &Outcome) -> Outcome {
    let mut prints = Outcome::new(Ending::Finished);
    prints.output.clone_from(&outcome.output);
    prints
}
