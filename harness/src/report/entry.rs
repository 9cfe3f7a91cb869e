//! A failing case or a finding, in the one form that the reports show.

use throwcheck_corpus::catalogue::{self, Severity};

use super::diagnostic::Heading;
use crate::io::text::counted;
use crate::model::{CaseResult, Caveat, Exhibit, Finding, Verdict};

/// The most scripts shown that must run before a finding's.
const MAX_PRECEDING: usize = 3;

pub(super) struct Entry<'r> {
    /// The case's id or the finding's signature.
    pub name: &'r str,
    pub target: &'r str,
    pub verdict: Verdict,
    pub title: String,
    pub clause: Option<&'r str>,
    pub defect: Option<&'r str>,
    pub severity: Option<Severity>,
    pub file: Option<&'r str>,
    pub notes: Vec<(&'static str, String)>,
    pub exhibit: &'r Exhibit,
}

impl Entry<'_> {
    pub fn heading(&self) -> Heading<'_> {
        Heading {
            known: self.verdict == Verdict::Known,
            title: &self.title,
            path: self.file,
            notes: self.notes.clone(),
            clause: self.clause,
            defect: self.defect,
        }
    }
}

impl CaseResult {
    pub(super) fn entry(&self) -> Option<Entry<'_>> {
        let defect = self.defect.as_deref();
        Some(Entry {
            exhibit: self.exhibit.as_ref()?,
            name: &self.id,
            target: &self.target,
            verdict: self.verdict,
            title: self.headline(),
            clause: self.clause.as_deref(),
            defect,
            severity: defect.and_then(catalogue::find).map(|it| it.severity),
            file: self.file.as_deref(),
            notes: vec![("case", format!("{} on {}", self.id, self.target))],
        })
    }
}

impl Finding {
    pub(super) fn entry(&self) -> Entry<'_> {
        let mut notes = vec![("target", self.target.clone())];
        match &self.caveat {
            Some(Caveat::After(scripts)) => {
                notes.push((
                    "needs",
                    format!("{} before it", counted(scripts.len(), "script")),
                ));
                let shown = scripts
                    .iter()
                    .filter(|it| !it.source.is_empty())
                    .take(MAX_PRECEDING);
                notes.extend(shown.map(|it| ("before", it.source.clone())));
            }
            Some(Caveat::Unsteady(count)) => {
                let programs = counted(*count as usize, "program");
                notes.push((
                    "unsteady",
                    format!("{programs} failed once, and not when run again"),
                ));
            }
            Some(Caveat::Unreduced) => {
                notes.push(("partial", "the script is not fully reduced".to_owned()))
            }
            None => {}
        }
        notes.push(("signature", self.signature.clone()));
        Entry {
            name: &self.signature,
            target: &self.target,
            verdict: if self.known.is_some() {
                Verdict::Known
            } else {
                Verdict::Fail
            },
            title: self.headline(),
            // Chance breaks no one clause.
            clause: (!matches!(self.caveat, Some(Caveat::Unsteady(_)))).then_some(&self.clause),
            defect: self.defect.as_deref(),
            severity: self.severity,
            file: None,
            notes,
            exhibit: &self.exhibit,
        }
    }
}
