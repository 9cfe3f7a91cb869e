//! Drafts of known-failures lists, which pin the wrong outcomes of a run or a hunt.

use std::collections::BTreeMap;

use anyhow::Result;
use throwcheck_corpus::{KnownFailure, KnownFailures, Pin, catalogue};

use crate::io::text::one_line;
use crate::model::{CaseResult, Exhibit, Group, Verdict};

fn entry(clause: &str, defect: Option<&str>, exhibit: &Exhibit, note: &str) -> KnownFailure {
    let (mut entry, first) = (KnownFailure::default(), &exhibit.differences[0]);
    let [field, actual, expected] =
        [&first.field, &first.actual, &first.expected].map(|it| one_line(it, 200));
    entry.clause = clause.to_owned();
    entry.defect = defect.map(str::to_owned);
    entry.reason = match defect.and_then(catalogue::find) {
        Some(defect) => defect.title.clone(),
        None => format!("Not examined yet: {field} is {actual}, not {expected}{note}."),
    };
    entry
}

fn render(failures: impl IntoIterator<Item = KnownFailure>) -> Result<String> {
    let mut list = KnownFailures::default();
    list.failures.extend(failures);
    Ok(toml::to_string_pretty(&list)?)
}

/// The list that excuses the new failures of a run.
pub fn of_results(results: &[CaseResult]) -> Result<String> {
    let mut entries = BTreeMap::<_, KnownFailure>::new();
    for result in results.iter().filter(|it| it.verdict == Verdict::Fail) {
        let (Some(clause), Some(exhibit)) = (&result.clause, &result.exhibit) else {
            continue;
        };
        // The witness of a relapse is no case.
        if result.defect.as_ref() == Some(&result.id) {
            continue;
        }
        let entry = entries
            .entry((clause, &result.facets, &result.defect))
            .or_insert_with(|| {
                let mut entry = entry(clause, result.defect.as_deref(), exhibit, "");
                entry.facets.clone_from(&result.facets);
                entry
            });
        if !entry.cases.contains(&result.id) {
            entry.cases.push(result.id.clone());
        }
        let pin = Pin {
            case: Some(result.id.clone()),
            request: None,
            outcome: exhibit.actual.clone(),
        };
        if !entry.pins.contains(&pin) {
            entry.pins.push(pin);
        }
    }
    render(entries.into_values())
}

/// The list that excuses new findings in all their forms. Each comes with the name of its files.
pub fn of_findings(groups: &[(&Group, String)]) -> Result<String> {
    render(groups.iter().map(|(group, name)| {
        let finding = &group.finding;
        let note = format!(" ({name})");
        let mut entry = entry(
            &finding.clause,
            finding.defect.as_deref(),
            &finding.exhibit,
            &note,
        );
        let pin = |exhibit: &Exhibit| Pin {
            case: None,
            request: Some(exhibit.request.clone()),
            outcome: exhibit.actual.clone(),
        };
        for pin in [&finding.exhibit].into_iter().chain(&group.forms).map(pin) {
            if !entry.pins.contains(&pin) {
                entry.pins.push(pin);
            }
        }
        entry
    }))
}
