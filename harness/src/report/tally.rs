//! Results counted by clause, by facet and by cause.

use std::collections::{BTreeMap, HashMap};

use throwcheck_spec::{Clause, Facet};

use super::{CaseResult, Verdict};

/// Each target's results. A target's results stand together.
pub(super) fn by_target(results: &[CaseResult]) -> impl Iterator<Item = &[CaseResult]> {
    results.chunk_by(|left, right| left.target == right.target)
}

/// How one target did on one clause.
#[derive(Default)]
pub(super) struct Standing<'r> {
    pub passed: usize,
    /// The cases that break this clause. One that cites it and breaks another counts only there.
    pub broken: Vec<&'r CaseResult>,
}

impl Standing<'_> {
    pub fn verdict(&self) -> Verdict {
        let unbroken = if self.passed > 0 {
            Verdict::Pass
        } else {
            Verdict::Skip
        };
        self.broken
            .iter()
            .map(|result| result.verdict)
            .min()
            .unwrap_or(unbroken)
    }

    pub fn total(&self) -> usize {
        self.passed + self.broken.len()
    }
}

/// One target's standing on each clause that its cases cite, in the order of the specification.
pub(super) fn by_clause(results: &[CaseResult]) -> Vec<(&'static Clause, Standing<'_>)> {
    let mut standings = HashMap::<&str, Standing>::new();
    for result in results {
        let has_passed = result.verdict != Verdict::Skip && result.facets.is_empty();
        for clause in &result.clauses {
            standings.entry(clause).or_default().passed += usize::from(has_passed);
        }
        if let Some(clause) = &result.clause {
            standings.entry(clause).or_default().broken.push(result);
        }
    }
    Clause::all()
        .iter()
        .filter_map(|clause| Some((clause, standings.remove(clause.id)?)))
        .collect()
}

/// For each facet, how many cases are right in it and how many were graded on it. A case that
/// crashed or took another path has nothing left to grade in the milder facets.
pub(super) fn scores(results: &[CaseResult]) -> impl Iterator<Item = (Facet, usize, usize)> {
    Facet::ALL.iter().map(|&facet| {
        let is_cut_short = |result: &CaseResult| {
            !result.facets.contains(&facet)
                && result
                    .facets
                    .first()
                    .is_some_and(|gravest| *gravest <= Facet::Flow && *gravest < facet)
        };
        let graded = || {
            results
                .iter()
                .filter(|it| it.graded.contains(&facet) && !is_cut_short(it))
        };
        (
            facet,
            graded()
                .filter(|result| !result.facets.contains(&facet))
                .count(),
            graded().count(),
        )
    })
}

/// The results with this verdict, grouped by cause, the gravest first. In a group the shortest
/// script comes first.
pub(super) fn by_cause(results: &[CaseResult], verdict: Verdict) -> Vec<Vec<&CaseResult>> {
    let mut causes = BTreeMap::<_, Vec<_>>::new();
    for result in results.iter().filter(|result| result.verdict == verdict) {
        let facet = result.facets.first().filter(|_| verdict == Verdict::Fail);
        // One defect or one baseline is one cause, whichever clauses and facets it shows in.
        let is_named = result.reason.is_some() && result.exhibit.is_some();
        let detail = (!is_named).then_some((&result.clause, facet));
        causes
            .entry((&result.reason, detail))
            .or_default()
            .push(result);
    }
    let mut groups: Vec<_> = causes.into_values().collect();
    for group in &mut groups {
        group.sort_by_cached_key(|result| (result.facets.first(), script_length(result)));
    }
    groups.sort_by_key(|group| {
        let defect = group[0]
            .defect
            .as_deref()
            .and_then(throwcheck_corpus::catalogue::find);
        (
            defect.is_none(),
            defect.map(|it| (it.severity, std::cmp::Reverse(it.cases.len()))),
            group[0].facets.first(),
        )
    });
    groups
}

pub(super) fn script_length(result: &CaseResult) -> usize {
    let source = result
        .exhibit
        .as_ref()
        .map_or("", |exhibit| &exhibit.request.source);
    source
        .lines()
        .skip(throwcheck_corpus::Header::line_count(source))
        .map(str::len)
        .sum()
}
