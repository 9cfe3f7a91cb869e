//! The lines of a script that are exposed to an engine's defects.

use std::collections::BTreeSet;

use throwcheck_corpus::catalogue::{self, Severity};
use throwcheck_reference::predict::{Quirks, Run};
use throwcheck_spec::{Ending, Facet, Request};

use crate::explore::Script;
use crate::judge::{self, Grading};
use crate::known::Probe;
use crate::language::Language;
use crate::model::audit::ExposedLine;

/// The exposed lines, or why the script cannot be read. No engine runs it.
pub fn exposures(file: &str, request: &Request, probe: &Probe) -> Result<Vec<ExposedLine>, String> {
    let (Some(script), Some(embedding)) = (
        Script::of(request),
        &Language::of(request.profile).embedding,
    ) else {
        let outcome = throwcheck_reference::run(request);
        let cause = outcome
            .errors
            .first()
            .map(|it| format!("{} at line {}", it.message, it.line.unwrap_or(1)));
        return Err(cause
            .or(outcome.reason)
            .unwrap_or_else(|| "its language has no audit".to_owned()));
    };
    let mut found = BTreeSet::new();
    for exposure in embedding
        .exposures
        .iter()
        .filter(|it| probe.shown.iter().any(|shown| shown.proof == it.proof))
    {
        let offsets = (exposure.find)(script.tree()).into_iter();
        found.extend(offsets.map(|offset| (script.tree().line_of(offset), exposure.defect)));
    }
    let by_text = found.clone();
    let hosts = if request.host.calls.is_empty() {
        script.explore()
    } else {
        vec![request.host.clone()]
    };
    for host in hosts {
        // A defect that the text shows has its exact lines already.
        let acting = by_quirks(
            &Request {
                host,
                ..request.clone()
            },
            probe,
        )
        .into_iter();
        found.extend(acting.filter(|(_, defect)| by_text.iter().all(|(_, other)| other != defect)));
    }
    let exposed = found.into_iter().map(|(line, defect)| ExposedLine {
        file: file.to_owned(),
        code: request
            .source
            .lines()
            .nth(line - 1)
            .unwrap_or_default()
            .trim()
            .to_owned(),
        line,
        defect,
    });
    Ok(exposed.collect())
}

/// The lines at which a quirk makes a run go otherwise than the specification permits.
fn by_quirks(request: &Request, probe: &Probe) -> Vec<(usize, &'static str)> {
    let with = |names: &mut dyn Iterator<Item = &str>| {
        let quirks: Quirks = names
            .map(str::to_owned)
            .chain(probe.settings.iter().cloned())
            .collect();
        Run::with(request, &quirks)
    };
    let acted = with(
        &mut probe
            .shown
            .iter()
            .filter(|it| !it.is_rewrite)
            .map(|it| it.proof.as_str()),
    )
    .acted;
    if acted.is_empty() {
        return Vec::new();
    }
    let expectation = throwcheck_reference::expect(request);
    let exposed = acted.into_iter().filter_map(|quirk| {
        let defect = catalogue::find(&probe.shown.iter().find(|it| it.proof == quirk)?.defect)?;
        let run = with(&mut [quirk].into_iter());
        let is_certain = run.doubt.is_none() && expectation.outcome.ending != Ending::Unsupported;
        // That an error which reaches the host has another position or wording harms no script.
        let (_, differences) = judge::judge(
            request,
            &expectation,
            &run.outcome,
            &Grading::of_facets(&[Facet::Flow, Facet::Value]),
        );
        let is_seen = defect.severity < Severity::Report
            || differences.iter().any(|it| it.facet == Facet::Flow);
        let place = (is_certain && is_seen && !differences.is_empty())
            .then(|| run.route(request).acts.remove(quirk))??;
        place
            .module
            .is_none()
            .then_some((place.line as usize, defect.id.as_str()))
    });
    exposed
        .filter(|(line, _)| *line <= request.source.lines().count())
        .collect()
}
