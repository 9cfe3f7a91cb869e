//! A failing case or a finding, in the one form that the written reports show.

use super::diagnostic::Heading;
use super::{CaseResult, Exhibit, Report, Verdict};

pub(super) struct Entry<'r> {
    /// The case's id or the finding's signature.
    pub name: &'r str,
    pub target: &'r str,
    pub verdict: Verdict,
    pub title: String,
    pub clause: Option<&'r str>,
    pub defect: Option<&'r str>,
    pub exhibit: &'r Exhibit,
}

impl Entry<'_> {
    pub fn heading(&self) -> Heading<'_> {
        let known = self.verdict == Verdict::Known;
        Heading {
            known,
            title: &self.title,
            path: self.name,
            clause: self.clause,
            defect: self.defect,
        }
    }
}

impl CaseResult {
    pub(super) fn entry(&self) -> Option<Entry<'_>> {
        Some(Entry {
            exhibit: self.exhibit.as_ref()?,
            name: &self.id,
            target: &self.target,
            verdict: self.verdict,
            title: self.headline(),
            clause: self.clause.as_deref(),
            defect: self.defect.as_deref(),
        })
    }
}

impl Report {
    pub(super) fn finding_entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.findings.iter().map(|finding| Entry {
            name: &finding.signature,
            target: &finding.target,
            verdict: if finding.known.is_some() {
                Verdict::Known
            } else {
                Verdict::Fail
            },
            title: finding.headline(),
            defect: finding.defect.as_deref(),
            clause: Some(&finding.clause),
            exhibit: &finding.exhibit,
        })
    }
}
