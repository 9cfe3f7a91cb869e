//! Results and findings. Their JSON holds all that any report shows, so `merge` can rebuild one.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use throwcheck_corpus::catalogue::Severity;
use throwcheck_spec::{Facet, Request};

use super::{Exhibit, ShardLabel};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Fail,
    Known,
    Pass,
    Skip,
}

/// One script on one target: a `result` line.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CaseResult {
    pub id: String,
    pub target: String,
    pub verdict: Verdict,
    /// The facets that differ, the gravest first.
    pub facets: Vec<Facet>,
    /// The facets that were graded.
    #[serde(default)]
    pub graded: Vec<Facet>,
    /// The clauses that the case tests.
    #[serde(default)]
    pub clauses: Vec<String>,
    /// The clause that the target breaks.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub clause: Option<String>,
    /// Why it was skipped, why it is known, or why it fails without a difference.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// The id of the catalogued defect that gives this very outcome.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub defect: Option<String>,
    /// The user's own file that holds the script.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    #[serde(flatten)]
    pub exhibit: Option<Exhibit>,
}

impl CaseResult {
    /// A result with nothing to show.
    pub fn new(id: impl Into<String>, target: impl Into<String>, verdict: Verdict) -> Self {
        Self {
            id: id.into(),
            target: target.into(),
            verdict,
            facets: Vec::new(),
            graded: Vec::new(),
            clauses: Vec::new(),
            clause: None,
            reason: None,
            defect: None,
            file: None,
            exhibit: None,
        }
    }
}

/// The last line of `run` and `diff`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct RunSummary {
    pub total: usize,
    pub pass: usize,
    pub fail: usize,
    pub known: usize,
    pub skip: usize,
    /// The facets that were not graded on some target.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub ungraded: Vec<Facet>,
    /// Why the work was cut short, if it was.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub partial: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub mended: Vec<Mended>,
    #[serde(flatten)]
    pub shard: Option<ShardLabel>,
}

impl RunSummary {
    pub fn of<'r>(results: impl IntoIterator<Item = &'r CaseResult>) -> Self {
        let mut summary = Self::default();
        for result in results {
            summary.total += 1;
            let is_ungraded =
                |facet: &&Facet| !result.graded.is_empty() && !result.graded.contains(facet);
            summary
                .ungraded
                .extend(Facet::ALL.iter().filter(is_ungraded));
            *match result.verdict {
                Verdict::Pass => &mut summary.pass,
                Verdict::Fail => &mut summary.fail,
                Verdict::Known => &mut summary.known,
                Verdict::Skip => &mut summary.skip,
            } += 1;
        }
        summary.ungraded.sort();
        summary.ungraded.dedup();
        summary
    }
}

impl std::fmt::Display for RunSummary {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Self {
            pass,
            fail,
            known,
            skip,
            ..
        } = self;
        write!(
            f,
            "{pass} passed, {fail} failed, {known} known to fail, {skip} skipped"
        )
    }
}

/// A reduced script on which a target is wrong.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Finding {
    /// `FACET/CLAUSE/GIST/CONSTRUCTS`
    pub signature: String,
    /// That of the difference that it is about.
    pub facet: Facet,
    /// The clause that the target breaks.
    pub clause: String,
    /// As the user named it.
    pub target: String,
    /// The reason that a known-failures list gives for it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub known: Option<String>,
    /// The id of the catalogued defect that gives this very outcome.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub defect: Option<String>,
    /// Findings that were stored without one have none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub severity: Option<Severity>,
    /// Why the script alone may not show it, or is longer than it need be.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub caveat: Option<Caveat>,
    /// The script and both outcomes.
    #[serde(flatten)]
    pub exhibit: Exhibit,
}

/// How a finding falls short of one reduced script that always fails.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Caveat {
    /// It shows only after these scripts have run on the same engine.
    After(Vec<Request>),
    /// It does not show every time. So many programs failed once and passed when run again.
    Unsteady(u64),
    /// The work ended before the script was fully reduced.
    Unreduced,
}

/// One cause, shown by the simplest script that was found for it: a `finding` line.
#[derive(Clone, Debug, Serialize)]
pub struct Group {
    #[serde(flatten)]
    pub finding: Finding,
    /// The signatures of the other forms in which it was found.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub also: BTreeSet<String>,
    /// The other values of `opt=all` and `backend=all` on which it was found.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub also_on: BTreeSet<String>,
    /// Its other forms, the simplest first.
    #[serde(skip)]
    pub forms: Vec<Exhibit>,
    /// The seed of the hunt that found it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seed: Option<u64>,
    /// The index of the first program that showed it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub program: Option<u64>,
}

/// A catalogued defect of a target's release that the target does not have.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mended {
    pub target: String,
    pub defect: String,
}

/// One of the user's scripts on two targets: a `result` line of `diff`.
#[derive(Clone, Debug, Serialize)]
pub struct ComparedScript {
    /// With the first change, if there is any.
    #[serde(flatten)]
    pub result: CaseResult,
    /// The name of the target whose outcomes are the expected ones.
    pub baseline: String,
    /// One for each cause.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub changes: Vec<Change>,
    pub catch_blocks: usize,
    /// The lines of those that no compared run has entered.
    pub catch_blocks_missed: Vec<usize>,
}

/// One way in which a script's outcome changes.
#[derive(Clone, Debug, Serialize)]
pub struct Change {
    /// What it has in common with the same change in other scripts.
    pub cause: String,
    /// The line of the script at which the two targets part, if it is known.
    pub line: Option<usize>,
    /// The command that shows it again.
    pub command: String,
    #[serde(flatten)]
    pub exhibit: Exhibit,
}
