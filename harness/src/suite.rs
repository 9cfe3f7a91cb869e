//! Runs cases on a target and gives each a verdict.

use std::collections::HashMap;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use throwcheck_corpus::{Case, KnownFailure, KnownFailures, snapshot};
use throwcheck_spec::{Ending, Facet, Outcome};

use crate::files;
use crate::judge::{self, Grading};
use crate::report::{CaseResult, Exhibit, Verdict};
use crate::target::Target;

/// Reads the user's own cases. One without a snapshot is held to the reference.
pub fn load_cases(folder: &Path) -> Result<Vec<Case>> {
    let load = |path: &Path| {
        let (source, snapshot_path) = (files::read_script(path)?, path.with_extension("snap"));
        let stored = match snapshot_path.exists() {
            true => Some(snapshot::parse(&files::read_text(&snapshot_path)?)?),
            false => None,
        };
        let root = if folder.is_file() {
            folder.parent().unwrap_or(folder)
        } else {
            folder
        };
        let expect = |request: &_| stored.unwrap_or_else(|| throwcheck_reference::expect(request));
        anyhow::Ok(Case::new(
            &files::relative_name(path, root),
            source,
            expect,
        )?)
    };
    let paths = files::scripts_in(folder)?;
    if paths.is_empty() {
        bail!("{} holds no cases", folder.display());
    }
    let context = |path: &Path| format!("{} is not a valid case", path.display());
    paths
        .iter()
        .map(|path| load(path).with_context(|| context(path)))
        .collect()
}

/// Gives verdicts on one target's outcomes.
pub struct Examiner<'a> {
    target: String,
    grading: Grading,
    known: HashMap<&'a str, Vec<&'a KnownFailure>>,
}

impl<'a> Examiner<'a> {
    /// `target` is the name that results carry.
    pub fn new(target: impl Into<String>, grading: Grading, list: &'a KnownFailures) -> Self {
        let mut known = HashMap::<_, Vec<_>>::new();
        for failure in &list.failures {
            for id in &failure.cases {
                known.entry(id.as_str()).or_default().push(failure);
            }
        }
        Self {
            target: target.into(),
            grading,
            known,
        }
    }

    /// Runs the cases, and gives their results in the same order.
    pub fn run(&self, target: &mut dyn Target, cases: &[&Case]) -> Result<Vec<CaseResult>> {
        let lacks: Vec<_> = cases
            .iter()
            .map(|case| target.lacks(&case.request))
            .collect();
        let runnable = cases.iter().zip(&lacks).filter(|(_, lack)| lack.is_none());
        let requests: Vec<_> = runnable.map(|(case, _)| &case.request).collect();
        let outcomes = target.run_batch(&requests)?;
        ensure!(
            outcomes.len() == requests.len(),
            "{} left cases unanswered",
            self.target
        );
        let mut outcomes = outcomes.into_iter();
        let results = cases
            .iter()
            .zip(lacks)
            .filter_map(|(case, lack)| match lack {
                Some(lack) => Some(self.skip(case, format!("the target lacks {lack}"))),
                None => outcomes.next().map(|outcome| self.examine(case, outcome)),
            });
        Ok(results.collect())
    }

    fn result(&self, case: &Case, verdict: Verdict) -> CaseResult {
        CaseResult {
            clauses: case.clauses.clone(),
            ..CaseResult::new(&case.id, &self.target, verdict)
        }
    }

    fn skip(&self, case: &Case, reason: String) -> CaseResult {
        CaseResult {
            reason: Some(reason),
            ..self.result(case, Verdict::Skip)
        }
    }

    fn examine(&self, case: &Case, actual: Outcome) -> CaseResult {
        if actual.ending == Ending::Unsupported {
            let reason = actual.reason.as_deref().unwrap_or("no reason given");
            return self.skip(case, format!("unsupported by the target: {reason}"));
        }
        if let Some(clause) = case
            .expectation
            .undetermined
            .as_ref()
            .filter(|_| !actual.ending.is_crash())
        {
            return self.skip(case, format!("{clause} leaves the outcome open"));
        }
        let (expected, mut differences) =
            judge::judge(&case.request, &case.expectation, &actual, &self.grading);
        if let Some(lack) = self
            .grading
            .excuse(&case.request, expected, &actual, &differences)
        {
            return self.skip(case, format!("the target lacks {lack}"));
        }
        // A listed case is not mended by grading fewer of its facets.
        let is_flawless = || {
            judge::judge(
                &case.request,
                &case.expectation,
                &actual,
                &self.grading.unfiltered(),
            )
            .1
            .is_empty()
        };
        let listed = self
            .known
            .get(case.id.as_str())
            .map_or(&[][..], Vec::as_slice);
        let mut result = self.result(case, Verdict::Pass);
        result.graded = Facet::ALL
            .iter()
            .copied()
            .filter(|facet| self.grading.counts(*facet))
            .collect();
        result.facets = judge::facets(&differences);

        let Some(&gravest) = result.facets.first() else {
            let reported = self.grading.unfiltered();
            let must_fail = |entry: &&&KnownFailure| {
                let would_show = |facet: &Facet| reported.counts(*facet);
                !entry.is_borrowed && entry.facets.iter().all(would_show)
            };
            if let Some(entry) = listed.iter().find(must_fail).filter(|_| is_flawless()) {
                result.verdict = Verdict::Fail;
                let clause = &entry.clause;
                result.reason = Some(format!(
                    "it now passes; take it off the known failures under {clause}"
                ));
            }
            return result;
        };
        let excuse = |facet| listed.iter().find(|entry| entry.excuses(facet));
        if let Some(&new) = result.facets.iter().find(|facet| excuse(**facet).is_none()) {
            result.verdict = Verdict::Fail;
            result.clause = Some(blame(case, new));
        } else if let Some(entry) = excuse(gravest) {
            result.verdict = Verdict::Known;
            result.clause = Some(entry.clause.clone());
            result.reason = Some(entry.reason.trim().to_owned());
        }
        differences.sort_by_key(|difference| difference.facet);
        let (request, expected) = (case.request.clone(), expected.clone());
        result.exhibit = Some(Exhibit {
            request,
            expected,
            actual,
            differences,
        });
        result
    }
}

/// The first of a case's clauses that decides this facet, or else its main one.
fn blame(case: &Case, facet: Facet) -> String {
    let steps = throwcheck_reference::trace(&case.request).steps;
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
