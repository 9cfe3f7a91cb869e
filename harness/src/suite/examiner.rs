//! Gives each case a verdict.

use anyhow::{Result, ensure};
use throwcheck_corpus::catalogue::{self, Defect};
use throwcheck_corpus::{Case, KnownFailure};
use throwcheck_spec::{Ending, Facet, Outcome, Profile};

use crate::io::interrupt;
use crate::judge;
use crate::known::{Baseline, Class, Known};
use crate::model::{CaseResult, Exhibit, Mended, Verdict};
use crate::targets::Target;

/// How often a new failure is run again.
const RERUNS: usize = 2;

/// Gives verdicts on one target's outcomes.
pub struct Examiner<'e> {
    /// The name that results carry.
    pub name: String,
    /// What runs the cases.
    pub target: &'e mut dyn Target,
    /// What is known of it.
    pub known: &'e Known,
    /// The engine whose wrong outcomes are known.
    pub baseline: Option<&'e mut Baseline>,
    /// Whether neither the catalogue nor a list excuses anything.
    pub is_strict: bool,
}

impl<'e> Examiner<'e> {
    /// Without a baseline, and not strict.
    pub fn new(name: impl Into<String>, target: &'e mut dyn Target, known: &'e Known) -> Self {
        Self {
            name: name.into(),
            target,
            known,
            baseline: None,
            is_strict: false,
        }
    }

    /// Runs the cases, and gives their results in the same order.
    pub fn run(&mut self, cases: &[&Case]) -> Result<Vec<CaseResult>> {
        let mut results = Vec::new();
        self.run_into(cases, &mut results).map(|()| results)
    }

    /// The same, but the results so far are kept if the work is cut short.
    pub fn run_into(&mut self, cases: &[&Case], results: &mut Vec<CaseResult>) -> Result<()> {
        for batch in cases.chunks(self.target.description().batch_size.max(1)) {
            let examined = self.run_batch(batch);
            interrupt::check()?;
            results.extend(examined?);
        }
        Ok(())
    }

    fn run_batch(&mut self, cases: &[&Case]) -> Result<Vec<CaseResult>> {
        let lacks = Vec::from_iter(cases.iter().map(|case| self.target.lacks(&case.request)));
        let runnable = cases.iter().zip(&lacks).filter(|(_, lack)| lack.is_none());
        let requests: Vec<_> = runnable.map(|(case, _)| &case.request).collect();
        let outcomes = self.target.run_batch(&requests)?;
        ensure!(
            outcomes.len() == requests.len(),
            "{} left cases unanswered",
            self.name
        );
        let mut outcomes = outcomes.into_iter();
        let results = cases
            .iter()
            .zip(lacks)
            .filter_map(|(case, lack)| match lack {
                Some(lack) => Some(Ok(self.skip(case, format!("the target lacks {lack}")))),
                None => outcomes.next().map(|outcome| self.examine(case, outcome)),
            });
        results.collect()
    }

    /// The defects of the target's release that it does not have, and that no list calls mended yet.
    pub fn mended(&mut self, profile: Profile) -> Result<Vec<Mended>> {
        if self.target.description().known_failures.is_none() {
            return Ok(Vec::new());
        }
        Ok(self
            .known
            .newly_mended(self.known.probe(self.target, profile)?, &self.name))
    }

    /// A failure for each defect that a list calls mended and whose witness shows it all the same.
    pub fn relapses(&mut self, profile: Profile) -> Result<Vec<CaseResult>> {
        let mut results = Vec::new();
        for id in &self.known.list.mended {
            let mut shown = self.known.probe(self.target, profile)?.shown.iter();
            if let Some(shown) = shown.find(|it| self.known.relapse(it) == Some(id))
                && let Some(defect) = catalogue::find(&shown.defect)
            {
                let mut result = CaseResult::new(id, &self.name, Verdict::Fail);
                result.facets = judge::facets(&shown.exhibit.differences);
                result.exhibit = Some(shown.exhibit.clone());
                self.attribute(&mut result, defect);
                results.push(result);
            }
        }
        Ok(results)
    }

    fn result(&self, case: &Case, verdict: Verdict) -> CaseResult {
        CaseResult {
            clauses: case.clauses.clone(),
            ..CaseResult::new(&case.id, &self.name, verdict)
        }
    }

    fn skip(&self, case: &Case, reason: String) -> CaseResult {
        CaseResult {
            reason: Some(reason),
            ..self.result(case, Verdict::Skip)
        }
    }

    fn examine(&mut self, case: &Case, actual: Outcome) -> Result<CaseResult> {
        let (request, grading) = (&case.request, &self.known.grading);
        if actual.ending == Ending::Unsupported {
            let reason = actual.reason.as_deref().unwrap_or("no reason given");
            return Ok(self.skip(case, format!("unsupported by the target: {reason}")));
        }
        if let Some(clause) = case
            .expectation
            .undetermined
            .as_ref()
            .filter(|_| !actual.ending.is_crash())
        {
            return Ok(self.skip(case, format!("{clause} leaves the outcome open")));
        }
        let (expected, mut differences) =
            judge::judge(request, &case.expectation, &actual, grading);
        if let Some(lack) = grading.excuse(request, expected, &actual, &differences) {
            return Ok(self.skip(case, format!("the target lacks {lack}")));
        }
        let mut result = self.result(case, Verdict::Pass);
        result.graded = Facet::ALL
            .iter()
            .copied()
            .filter(|it| grading.counts(*it))
            .collect();
        result.facets = judge::facets(&differences);
        if differences.is_empty() {
            if let Some(entry) = self.stale_entry(case, &actual) {
                let clause = &entry.clause;
                result.verdict = Verdict::Fail;
                result.reason = Some(format!(
                    "it now passes; take it off the known failures under {clause}"
                ));
            }
            return Ok(result);
        }
        differences.sort_by_key(|difference| difference.facet);
        let exhibit = Exhibit {
            request: request.clone(),
            expected: expected.clone(),
            actual,
            differences,
        };
        self.settle(case, &exhibit, &mut result)?;
        result.exhibit = Some(exhibit);
        Ok(result)
    }

    /// The entry that lists a case which passes, and would have seen it fail.
    fn stale_entry<'c>(&self, case: &'c Case, actual: &Outcome) -> Option<&'c KnownFailure>
    where
        'e: 'c,
    {
        let reported = self.known.grading.unfiltered();
        let must_fail = |entry: &&KnownFailure| {
            entry.defect.is_none() && entry.facets.iter().all(|facet| reported.counts(*facet))
        };
        let entry = self
            .known
            .entries_for(&case.id)
            .find(must_fail)
            .filter(|_| !self.is_strict)?;
        // The other choices of an open clause may have been listed before the clause was open.
        let differences =
            judge::compare(&case.request, &case.expectation.outcome, actual, &reported);
        differences.is_empty().then_some(entry)
    }

    /// Decides whether a difference is known, and which clause it breaks.
    fn settle(&mut self, case: &Case, exhibit: &Exhibit, result: &mut CaseResult) -> Result<()> {
        let known = self.known;
        // A fork must do what its baseline does, so a list then excuses only by an exact pin.
        let naming = |facet: &Facet| {
            known
                .naming(&case.id, *facet)
                .filter(|_| self.baseline.is_none())
        };
        let unlisted = result
            .facets
            .iter()
            .copied()
            .find(|it| naming(it).is_none());
        let named = naming(&result.facets[0]).filter(|_| unlisted.is_none());
        let listed = known
            .pinning(Some(&case.id), exhibit)
            .or(named)
            .filter(|_| !self.is_strict);
        result.verdict = Verdict::Fail;
        result.clause = Some(blame(case, unlisted.unwrap_or(result.facets[0])));
        match known.classify(self.target, self.baseline.as_deref_mut(), exhibit)? {
            Class::Baseline => {
                result.verdict = Verdict::Known;
                result.reason = Some("The baseline does the same.".to_owned());
            }
            Class::Catalogued {
                defects,
                is_excused,
            } => {
                let essential = known.essential(self.target, exhibit, &defects, is_excused)?;
                if let Some((defect, _)) =
                    essential.iter().min_by_key(|(_, is_excused)| *is_excused)
                {
                    self.attribute(result, defect);
                }
                // The user's own case is there to fail until the defect is mended, unless a list says so.
                let is_asked = |(defect, _): &(&Defect, _)| known.lists(&defect.id);
                let is_built_in = throwcheck_corpus::ids().any(|id| id == case.id);
                if is_excused && !self.is_strict && (is_built_in || essential.iter().all(is_asked))
                {
                    result.verdict = Verdict::Known;
                }
            }
            Class::Incomparable(reason) => {
                result.verdict = Verdict::Skip;
                result.reason = Some(reason);
                result.clause = None;
            }
            // A case is made to be judged, so one that no proof settles has failed.
            Class::Unchecked | Class::Unexplained(_) => {}
        }
        let has_relapsed = result
            .defect
            .as_ref()
            .is_some_and(|id| known.list.mended.contains(id));
        if let Some(entry) = listed.filter(|_| !has_relapsed) {
            result.verdict = Verdict::Known;
            result.clause = Some(entry.clause.clone());
            result.reason = Some(entry.reason.trim().to_owned());
        } else if result.verdict == Verdict::Fail
            && result.defect.is_none()
            && !self.is_steady(case, exhibit)?
        {
            result.clause = None;
            result.reason = Some(
                "the target is unsteady: the case failed, and passed when run again".to_owned(),
            );
        }
        Ok(())
    }

    /// Whether a case that has failed goes on failing, so that a clause can be blamed.
    fn is_steady(&mut self, case: &Case, exhibit: &Exhibit) -> Result<bool> {
        let (request, known) = (&case.request, self.known);
        for _ in (0..RERUNS).filter(|_| exhibit.actual.ending != Ending::TimedOut) {
            let actual = self.target.run(request)?;
            let (expected, differences) =
                judge::judge(request, &case.expectation, &actual, &known.grading);
            let passes = match Exhibit::of(request, expected, &actual, differences) {
                Some(again) if again.actual == exhibit.actual => false,
                Some(again) => matches!(
                    known.classify(self.target, None, &again)?,
                    Class::Catalogued { .. }
                ),
                None => true,
            };
            if passes {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn attribute(&self, result: &mut CaseResult, defect: &Defect) {
        let mended = &self.known.list.mended;
        let has_relapsed = mended.contains(&defect.id) || mended.contains(&result.id);
        let preface = if has_relapsed {
            "A mended defect is back: "
        } else {
            ""
        };
        result.defect = Some(defect.id.clone());
        result.clause = Some(defect.clause.clone());
        result.reason = Some(format!("{preface}{}", defect.title));
    }
}

/// The first of a case's clauses that decides this facet, or else its main one.
fn blame(case: &Case, facet: Facet) -> String {
    let steps = throwcheck_reference::steps(&case.request);
    let decides = |id: &&String| {
        steps
            .iter()
            .any(|step| step.facet == facet && step.clause == **id)
    };
    let has_other_facet = |id: &String| steps.iter().any(|step| step.clause == *id);
    let main = &case.clauses[0];
    // A main clause that the reference never applies is about the script as a whole.
    let found = case
        .clauses
        .iter()
        .find(decides)
        .filter(|_| has_other_facet(main) || facet > Facet::Value);
    found.unwrap_or(main).clone()
}
