//! An audit, for a terminal, as JSON and as SARIF.

use std::collections::BTreeSet;
use std::fmt::{self, Write};

use anyhow::Result;
use serde_json::{Value as Json, json};
use throwcheck_corpus::catalogue::{self, Severity};

use crate::io::console;
use crate::io::text::{counted, one_line};
use crate::model::audit::{AuditReport, DefectStatus, Escape, ExposedLine};

const BOLD: anstyle::Style = anstyle::Style::new().bold();

/// The most defects, and the most things of any other list, that are shown unless all are asked for.
const MAX_SHOWN: usize = 6;

pub fn print(report: &AuditReport, json: bool, verbose: bool) -> Result<()> {
    if !json {
        return console::line(text(report, if verbose { usize::MAX } else { MAX_SHOWN })?);
    }
    report
        .defects
        .iter()
        .try_for_each(|it| console::record("defect", it))?;
    report
        .exposures
        .iter()
        .try_for_each(|it| console::record("exposure", it))?;
    report
        .escapes
        .iter()
        .try_for_each(|it| console::record("escape", it))?;
    let summary = json!({
        "engine": report.engine, "defects": with_status(report, DefectStatus::Present).len(),
        "scripts": report.scripts, "exposures": report.exposures.len(), "escapes": report.escapes.len(),
        "allowed": report.allowed, "unset_limits": report.unset_limits, "unchecked": report.unchecked,
    });
    console::record("summary", &summary)
}

fn with_status(report: &AuditReport, status: DefectStatus) -> Vec<&'static str> {
    report
        .defects
        .iter()
        .filter(|it| it.status == status)
        .map(|it| it.id)
        .collect()
}

fn text(report: &AuditReport, limit: usize) -> Result<String, fmt::Error> {
    let present = Vec::from_iter(
        report
            .defects
            .iter()
            .filter(|it| it.status == DefectStatus::Present),
    );
    let mut out = format!(
        "{BOLD}{}{BOLD:#} has {}, the gravest first:\n",
        one_line(&report.engine, 200),
        counted(present.len(), "catalogued defect")
    );
    for defect in present.iter().take(limit) {
        writeln!(
            out,
            "  {:<6}  {}: {}\n          Way round: {}",
            defect.severity, defect.id, defect.title, defect.workaround
        )?;
    }
    if present.len() > limit {
        writeln!(
            out,
            "  and {} more; --verbose shows all, and `throwcheck explain ID` one.",
            present.len() - limit
        )?;
    }
    for (label, status) in [
        ("mended", DefectStatus::Mended),
        ("not checked", DefectStatus::Unknown),
    ] {
        let ids = with_status(report, status);
        if !ids.is_empty() {
            writeln!(out, "  {label}: {}", ids.join(", "))?;
        }
    }
    if !report.unset_limits.is_empty() {
        writeln!(
            out,
            "\nLimits that are not set: {}",
            Vec::from_iter(report.unset_limits.iter().map(|it| it.name())).join(", ")
        )?;
    }
    report
        .unchecked
        .iter()
        .take(limit)
        .try_for_each(|it| writeln!(out, "Not checked: {}", one_line(it, 400)))?;
    if report.unchecked.len() > limit {
        writeln!(out, "Not checked: {} more.", report.unchecked.len() - limit)?;
    }
    escapes(&mut out, &report.escapes)?;
    exposures(&mut out, &report.exposures)?;
    let allowed = if report.allowed > 0 {
        format!("; {} more allowed", report.allowed)
    } else {
        String::new()
    };
    let (escapes, exposures) = (
        counted(report.escapes.len(), "escape"),
        counted(report.exposures.len(), "exposed line"),
    );
    write!(
        out,
        "\n{BOLD}{escapes}, and {exposures}{BOLD:#} in {}{allowed}.",
        counted(report.scripts, "script")
    )?;
    Ok(out)
}

/// One script for each way out, with all the limits that it serves for.
fn escapes(out: &mut String, all: &[Escape]) -> fmt::Result {
    let (red, mut shown) = (anstyle::AnsiColor::Red.on_default().bold(), BTreeSet::new());
    let way = |it: &Escape| {
        it.native.as_ref().map_or_else(
            || it.defect.unwrap_or_default().to_owned(),
            |call| one_line(call, 200),
        )
    };
    for escape in all.iter().filter(|it| shown.insert(way(it))) {
        let mut limits = Vec::from_iter(
            all.iter()
                .filter(|it| way(it) == way(escape))
                .map(|it| it.limit.name()),
        );
        limits.dedup();
        writeln!(
            out,
            "\n{red}escape{red:#}: {BOLD}a script outlives {} through {}{BOLD:#}",
            limits.join(", "),
            way(escape)
        )?;
        escape
            .source
            .lines()
            .try_for_each(|line| writeln!(out, "  | {}", one_line(line, 200)))?;
    }
    Ok(())
}

fn exposures(out: &mut String, all: &[ExposedLine]) -> fmt::Result {
    let red = anstyle::AnsiColor::Red.on_default().bold();
    for defect in catalogue::defects()
        .iter()
        .filter(|defect| all.iter().any(|it| it.defect == defect.id))
    {
        writeln!(
            out,
            "\n{red}exposed[{}]{red:#}: {BOLD}{}{BOLD:#}",
            defect.id, defect.title
        )?;
        for it in all.iter().filter(|it| it.defect == defect.id) {
            writeln!(
                out,
                "  {}:{}: {}",
                one_line(&it.file, 300),
                it.line,
                one_line(&it.code, 120)
            )?;
        }
        writeln!(out, "  Way round: {}", defect.workaround.trim())?;
    }
    Ok(())
}

/// A path as a relative or absolute reference of a URI.
fn uri(path: &str) -> String {
    let escaped = path
        .trim_start_matches("./")
        .bytes()
        .map(|byte| match byte {
            b'/' | b'\\' => "/".to_owned(),
            _ if byte.is_ascii_alphanumeric() || b"-._~".contains(&byte) => {
                char::from(byte).to_string()
            }
            _ => format!("%{byte:02X}"),
        });
    let scheme = if path.starts_with('/') { "file://" } else { "" };
    [scheme.to_owned()].into_iter().chain(escaped).collect()
}

/// The exposed lines in SARIF 2.1.0, for code scanning.
pub fn sarif(report: &AuditReport) -> String {
    let is_cited =
        |defect: &&catalogue::Defect| report.exposures.iter().any(|it| it.defect == defect.id);
    let rules = Vec::from_iter(catalogue::defects().iter().filter(is_cited));
    let level = |severity| {
        if severity == Severity::Report {
            "warning"
        } else {
            "error"
        }
    };
    let described = rules.iter().map(|it| {
        json!({
            "id": it.id, "shortDescription": {"text": it.title}, "help": {"text": it.workaround.trim()},
            "defaultConfiguration": {"level": level(it.severity)},
        })
    });
    let results = report.exposures.iter().filter_map(|it| {
        let rule = rules.iter().find(|rule| rule.id == it.defect)?;
        let place =
            json!({"artifactLocation": {"uri": uri(&it.file)}, "region": {"startLine": it.line}});
        Some(json!({
            "ruleId": rule.id, "level": level(rule.severity), "message": {"text": rule.title},
            "locations": [{"physicalLocation": place}],
        }))
    });
    let driver = json!({"name": "throwcheck", "version": env!("CARGO_PKG_VERSION"), "rules": Json::from_iter(described)});
    let log = json!({"version": "2.1.0", "runs": [{"tool": {"driver": driver}, "results": Json::from_iter(results)}]});
    format!("{log:#}\n")
}
