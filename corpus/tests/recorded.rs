//! Holds the reference to the recorded results of real engines, which need not be installed.

use std::collections::{BTreeSet, HashMap};

use datatest_stable::Utf8Path;
use throwcheck_corpus::{Header, Recording};
use throwcheck_spec::{ErrorReport, Outcome, Profile, Request};

/// Whether an outcome has all that the engine reported.
fn bears_out(own: &Outcome, recorded: &Outcome, joins_prints: bool) -> bool {
    fn fits<T: PartialEq>(own: &Option<T>, recorded: &Option<T>) -> bool {
        recorded.is_none() || own == recorded
    }
    let same_error = |(own, recorded): (&ErrorReport, &ErrorReport)| {
        own.message == recorded.message
            && fits(&own.kind, &recorded.kind)
            && fits(&own.line, &recorded.line)
            && fits(&own.position, &recorded.position)
    };
    let same_output = match joins_prints {
        true => own.output.concat() == recorded.output.concat(),
        false => own.output == recorded.output,
    };
    same_output
        && (own.ending, own.errors.len()) == (recorded.ending, recorded.errors.len())
        && own.errors.iter().zip(&recorded.errors).all(same_error)
}

fn below_header(source: &str) -> Vec<&str> {
    source.lines().skip(Header::line_count(source)).collect()
}

/// Names the cases that have no record of their present text, and the records that have no case.
fn out_of_date(profile: Profile, recording: &Recording) -> datatest_stable::Result<Vec<String>> {
    let mut texts: HashMap<_, _> = (recording.records.iter())
        .filter(|record| record.id.starts_with(&format!("{profile}/")))
        .map(|record| (record.id.as_str(), below_header(&record.source)))
        .collect();
    let mut faults = Vec::new();
    for case in throwcheck_corpus::cases(profile)? {
        let recorded = texts.remove(case.id.as_str());
        if case.request.host.is_empty() && recorded != Some(below_header(&case.request.source)) {
            faults.push(format!("{} is not recorded as it stands", case.id));
        }
    }
    faults.extend(texts.keys().map(|id| format!("{id} is no case")));
    Ok(faults)
}

fn recorded(path: &Utf8Path, text: String) -> datatest_stable::Result<()> {
    let profile: Profile = path.file_stem().unwrap_or_default().parse()?;
    let recording = Recording::parse(&text)?;
    let list = throwcheck_corpus::known_failures(&recording.origin.known_failures)?;
    let known: BTreeSet<_> = list.failures.iter().flat_map(|it| &it.cases).collect();
    let mut faults = out_of_date(profile, &recording)?;
    for record in &recording.records {
        let id = &record.id;
        let recorded = record.outcome.as_ref();
        let recorded = recorded.ok_or_else(|| format!("{id} has no outcome"))?;
        let request = Request::new(profile, &record.source);
        if let Some(clause) = &record.conflict {
            let is_listed = list.failures.iter().any(|it| it.clause == *clause);
            let steps = throwcheck_reference::trace(&request).steps;
            if !is_listed || steps.iter().all(|step| step.clause != clause) {
                faults.push(format!("{id} meets no known failure of {clause}"));
            }
        }
        let expectation = throwcheck_reference::expect(&request);
        let agrees = (expectation.outcomes())
            .any(|own| bears_out(own, recorded, recording.origin.joins_prints));
        match (agrees, known.contains(id) || record.conflict.is_some()) {
            (true, true) => faults.push(format!("{id} is a known failure, but the two agree")),
            (false, false) => faults.push(format!(
                "{id}\n  engine:    {}\n  reference: {}",
                serde_json::json!(recorded),
                serde_json::json!(expectation.outcome)
            )),
            _ => {}
        }
    }
    let advice = "recorded/README.md tells how to record results";
    assert!(faults.is_empty(), "{}\n{advice}", faults.join("\n"));
    Ok(())
}

datatest_stable::harness! {
    { test = recorded, root = "recorded", pattern = r"\.jsonl$" },
}
