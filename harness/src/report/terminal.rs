//! A run's results as text for a terminal.

use std::fmt::{self, Write};

use anstyle::{AnsiColor, Style};

use super::{CaseResult, RunSummary, Verdict, diagnostic, tally};
use crate::io::text::{counted, one_line};

const BOLD: Style = Style::new().bold();

/// The most cases named under one cause, and the most reasons given for skipping.
const MAX_NAMED: usize = 5;

/// The clauses, the failures grouped by cause, and last each target's totals.
pub fn render(results: &[CaseResult], verbose: bool) -> String {
    let mut text = String::new();
    // Writing to a string cannot fail.
    let _ = write(&mut text, results, verbose);
    text.trim_end().to_owned()
}

fn write(out: &mut String, results: &[CaseResult], verbose: bool) -> fmt::Result {
    for results in tally::by_target(results) {
        writeln!(
            out,
            "{BOLD}{}{BOLD:#}, clause by clause\n",
            one_line(&results[0].target, 200)
        )?;
        clauses(out, results)?;
        for verdict in [Verdict::Known, Verdict::Fail] {
            for group in tally::by_cause(results, verdict) {
                cause(out, &group, verbose)?;
            }
        }
    }
    tally::by_target(results).try_for_each(|results| totals(out, results))
}

fn clauses(out: &mut String, results: &[CaseResult]) -> fmt::Result {
    let standings = tally::by_clause(results);
    let width = standings
        .iter()
        .map(|(clause, _)| clause.id.len())
        .max()
        .unwrap_or_default();
    for (clause, standing) in &standings {
        let (word, colour) = match standing.verdict() {
            Verdict::Pass => ("kept", AnsiColor::Green),
            Verdict::Known => ("known", AnsiColor::Yellow),
            Verdict::Fail => ("BROKEN", AnsiColor::Red),
            Verdict::Skip => ("-", AnsiColor::BrightBlack),
        };
        let (style, passed, total) = (colour.on_default(), standing.passed, standing.total());
        writeln!(
            out,
            "  {style}{word:<6}{style:#}  {:<width$}  {passed:>3}/{total}",
            clause.id
        )?;
    }
    writeln!(out)
}

/// A result as a compiler would show it, coloured.
pub fn failure(result: &CaseResult) -> String {
    let Some(entry) = result.entry() else {
        let (red, reason) = (
            AnsiColor::Red.on_default().bold(),
            result.reason.as_deref().unwrap_or_default(),
        );
        return format!(
            "{red}error{red:#}: {}",
            one_line(&format!("{}: {reason}", result.id), 600)
        );
    };
    diagnostic::render(&entry.heading(), entry.exhibit)
}

fn cause(out: &mut String, group: &[&CaseResult], verbose: bool) -> fmt::Result {
    let in_full = if verbose || group[0].exhibit.is_none() {
        group.len()
    } else {
        1
    };
    let (shown, others) = group.split_at(in_full);
    writeln!(
        out,
        "{}",
        shown
            .iter()
            .map(|result| failure(result))
            .collect::<Vec<_>>()
            .join("\n\n")
    )?;
    // A new failure is always named. Of known ones, a few examples do.
    let named = if group[0].verdict == Verdict::Fail {
        others.len()
    } else {
        MAX_NAMED
    };
    for result in others.iter().take(named) {
        writeln!(out, "  also {}", one_line(&result.id, 200))?;
    }
    if others.len() > named {
        writeln!(
            out,
            "  and {} more (--verbose shows them)",
            others.len() - named
        )?;
    }
    writeln!(out)
}

fn totals(out: &mut String, results: &[CaseResult]) -> fmt::Result {
    let summary = RunSummary::of(results);
    writeln!(
        out,
        "{BOLD}{}{BOLD:#}: {summary}",
        one_line(&results[0].target, 200)
    )?;
    let standings = tally::by_clause(results);
    let broken = standings
        .iter()
        .filter(|(_, standing)| !standing.broken.is_empty())
        .count();
    let kept = standings
        .iter()
        .filter(|(_, standing)| standing.verdict() == Verdict::Pass)
        .count();
    write!(out, "  {} kept, {broken} broken", counted(kept, "clause"))?;
    if summary.known > 0 {
        let causes = counted(tally::by_cause(results, Verdict::Known).len(), "cause");
        write!(
            out,
            "; the known failures have {causes} (--strict fails on them)"
        )?;
    }
    let graded = tally::scores(results).filter(|(_, _, graded)| *graded > 0);
    let scores: Vec<_> = graded
        .map(|(facet, right, graded)| format!("{facet} {right}/{graded}"))
        .collect();
    writeln!(
        out,
        "\n  right by facet: {}",
        if scores.is_empty() {
            "none graded".to_owned()
        } else {
            scores.join(", ")
        }
    )?;

    let mut skips = tally::by_cause(results, Verdict::Skip);
    skips.sort_by_key(|group| std::cmp::Reverse(group.len()));
    for group in skips.iter().take(MAX_NAMED) {
        let reason = one_line(group[0].reason.as_deref().unwrap_or_default(), 200);
        writeln!(out, "  skipped {}: {reason}", group.len())?;
    }
    if skips.len() > MAX_NAMED {
        writeln!(
            out,
            "  skipped others for {} (see --json)",
            counted(skips.len() - MAX_NAMED, "more reason")
        )?;
    }
    Ok(())
}
