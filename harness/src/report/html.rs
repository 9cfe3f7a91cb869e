//! A report as one self-contained page. It has no script, and its template escapes every value.

use std::collections::HashMap;

use minijinja::value::Serde;
use serde_json::{Value as Json, json};
use throwcheck_spec::{Clause, Facet};

use super::entry::Entry;
use super::excerpt::{self, Excerpt};
use super::{CaseResult, Report, RunSummary, Verdict, tally};
use crate::io::text::visible;
use crate::model::Finding;

pub fn render(report: &Report) -> Result<String, minijinja::Error> {
    let targets: Vec<_> = tally::by_target(&report.results).collect();
    let page = json!({
        "version": env!("CARGO_PKG_VERSION"),
        "facets": Facet::ALL,
        "targets": targets.iter().map(|results| totals(results)).collect::<Vec<_>>(),
        "rows": matrix(&targets),
        "partial": report.partial.as_deref().map(visible),
        "new": causes(report, Verdict::Fail),
        "known": causes(report, Verdict::Known),
    });
    let mut templates = minijinja::Environment::new();
    templates.add_template("style.css", include_str!("page/style.css"))?;
    templates.add_template("page.html", include_str!("page/page.html"))?;
    templates
        .get_template("page.html")?
        .render(minijinja::Value::from(Serde(page)))
}

fn totals(results: &[CaseResult]) -> Json {
    let scores =
        tally::scores(results).map(|(_, right, graded)| json!({"right": right, "graded": graded}));
    json!({
        "name": visible(&results[0].target),
        "summary": RunSummary::of(results).to_string(),
        "scores": scores.collect::<Vec<_>>(),
    })
}

/// A row for each clause that a case cites, with a cell for each target.
fn matrix(targets: &[&[CaseResult]]) -> Vec<Json> {
    let by_id = |results| {
        tally::by_clause(results)
            .into_iter()
            .map(|(clause, it)| (clause.id, it))
            .collect()
    };
    let columns: Vec<HashMap<_, _>> = targets.iter().copied().map(by_id).collect();
    let is_cited = |clause: &&Clause| columns.iter().any(|column| column.contains_key(clause.id));
    let row = |clause: &Clause| {
        let standings = || columns.iter().map(|column| column.get(clause.id));
        let cells = standings().map(|standing| match standing {
            None => json!({"verdict": Verdict::Skip, "entries": []}),
            Some(standing) => {
                let mut broken = standing.broken.clone();
                broken.sort_by_cached_key(|result| (result.verdict, tally::script_length(result)));
                let entries = broken
                    .iter()
                    .filter_map(|result| result.entry())
                    .map(|it| entry(&it));
                json!({
                    "verdict": standing.verdict(), "total": standing.total(),
                    "entries": entries.collect::<Vec<_>>(),
                })
            }
        });
        let is_broken = standings()
            .flatten()
            .any(|standing| !standing.broken.is_empty());
        json!({"clause": rule(clause), "broken": is_broken, "cells": cells.collect::<Vec<_>>()})
    };
    Clause::all().iter().filter(is_cited).map(row).collect()
}

/// One entry for each cause with this verdict, the gravest first.
fn causes(report: &Report, verdict: Verdict) -> Vec<Json> {
    let mut causes = Vec::new();
    for group in tally::by_target(&report.results).flat_map(|it| tally::by_cause(it, verdict)) {
        let bare = |it: &CaseResult| {
            let (name, target) = (visible(&it.id), visible(&it.target));
            json!({"name": name, "targets": [target], "verdict": it.verdict, "title": prose(&it.headline())})
        };
        match group[0].entry() {
            Some(first) => causes.push((first.severity, first.defect, entry(&first))),
            None => causes.extend(group.into_iter().map(|it| (None, None, bare(it)))),
        }
    }
    let findings = report
        .findings
        .iter()
        .map(Finding::entry)
        .filter(|it| it.verdict == verdict);
    causes.extend(findings.map(|it| (it.severity, it.defect, entry(&it))));
    causes.sort_by_key(|(severity, defect, _)| (*severity, *defect));
    // A defect of several targets stands once.
    causes.dedup_by(|(_, defect, later), (_, other, first)| {
        let is_same = defect.is_some() && defect == other;
        if let Some(targets) = first["targets"].as_array_mut().filter(|_| is_same) {
            targets.push(later["targets"][0].take());
        }
        is_same
    });
    causes.into_iter().map(|(.., entry)| entry).collect()
}

fn rule(clause: &Clause) -> Json {
    json!({"id": clause.id, "number": clause.number, "standing": clause.standing, "summary": prose(&clause.summary())})
}

/// Text cut at its backticks, so that every second piece is code.
fn prose(text: &str) -> Vec<String> {
    text.split('`').map(visible).collect()
}

fn entry(entry: &Entry) -> Json {
    let excerpt = Excerpt::of(entry.exhibit);
    let differences = entry.exhibit.differences.iter().map(|difference| {
        let (expected, actual) = excerpt::contrast(difference);
        json!({"facet": difference.facet, "field": visible(&difference.field), "expected": expected, "actual": actual})
    });
    let marks = excerpt
        .marks
        .iter()
        .map(|mark| json!({"actual": mark.is_actual, "label": mark.label}));
    json!({
        "name": visible(entry.name), "targets": [visible(entry.target)], "defect": entry.defect, "severity": entry.severity,
        "notes": Vec::from_iter(entry.notes.iter().filter(|(name, _)| !["case", "target", "signature"].contains(name)).map(|(name, text)| [visible(name), visible(text)])), "verdict": entry.verdict,
        "title": prose(&entry.title), "clause": entry.clause.and_then(Clause::find).map(rule),
        "host": excerpt::host(entry.exhibit), "lines": lines(&excerpt),
        "marks": marks.collect::<Vec<_>>(), "differences": differences.collect::<Vec<_>>(),
    })
}

/// Each line of a script, cut where a mark starts or ends.
fn lines(excerpt: &Excerpt) -> Vec<Json> {
    let mut start = 0;
    let line = |(text, number): (&str, usize)| {
        let end = start + text.len();
        let mut marks: Vec<_> = excerpt
            .marks
            .iter()
            .filter(|it| (start..=end).contains(&it.span.start))
            .collect();
        marks.sort_by_key(|mark| mark.span.start);
        let mut pieces = Vec::new();
        for (index, mark) in marks.iter().enumerate() {
            let until = marks
                .get(index + 1)
                .map_or(end, |next| next.span.start)
                .min(mark.span.end);
            pieces.push(json!({"text": excerpt.text[start..mark.span.start]}));
            let text = &excerpt.text[mark.span.start..until];
            pieces.push(json!({"text": text, "label": mark.label, "actual": mark.is_actual}));
            start = until;
        }
        pieces.push(json!({"text": excerpt.text[start..end]}));
        start = end + 1;
        json!({"number": number, "pieces": pieces})
    };
    excerpt
        .text
        .split('\n')
        .zip(excerpt.first_line..)
        .map(line)
        .collect()
}
