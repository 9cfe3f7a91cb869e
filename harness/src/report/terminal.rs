//! A run's results as text for a terminal.

use std::fmt::{self, Write};

use anstyle::{AnsiColor, Style};

use super::{CaseResult, RunSummary, Verdict, diagnostic, finding, tally};
use crate::io::text::{counted, one_line};

const BOLD: Style = Style::new().bold();

/// The reasons for skipping that the targets share.
const MAX_SKIPS: usize = 4;

/// With more targets than this, each gets one line for its known defects.
const MAX_LISTING_TARGETS: usize = 3;

/// The lines that the targets share for their known defects, so that a clean run fits on a screen.
const KNOWN_LINES: usize = 12;

/// Each target's totals and gravest known defects, then the new failures in full. If `verbose`, the
/// clauses and the scripts of the known failures come before all that.
pub fn render(results: &[CaseResult], summary: &RunSummary, verbose: bool) -> String {
    let mut text = String::new();
    // Writing to a string cannot fail.
    let _ = write(&mut text, results, summary, verbose);
    text.trim_end().to_owned()
}

fn write(
    out: &mut String,
    results: &[CaseResult],
    summary: &RunSummary,
    verbose: bool,
) -> fmt::Result {
    for results in tally::by_target(results).filter(|_| verbose) {
        writeln!(
            out,
            "{BOLD}{}{BOLD:#}, clause by clause\n",
            one_line(&results[0].target, 200)
        )?;
        clauses(out, results)?;
        for group in tally::by_cause(results, Verdict::Known) {
            cause(out, &group, verbose)?;
        }
    }
    let targets = tally::by_target(results).count().max(1);
    tally::by_target(results).try_for_each(|results| totals(out, results, targets))?;
    if let Some(lines) = finding::mended(&summary.mended).strip_prefix('\n') {
        writeln!(out, "{lines}")?;
    }
    if summary.known > 0 && !verbose {
        writeln!(
            out,
            "--verbose shows every clause and known failure, and `throwcheck explain ID` one defect. --strict fails on them."
        )?;
    }
    writeln!(out)?;
    let groups =
        Vec::from_iter(tally::by_target(results).flat_map(|it| tally::by_cause(it, Verdict::Fail)));
    groups
        .iter()
        .try_for_each(|group| cause(out, group, verbose))?;
    let judged = summary.total - summary.skip;
    let news = match summary.fail {
        0 => "No new failure".to_owned(),
        count => format!(
            "{} of {}",
            counted(count, "new failure"),
            counted(groups.len(), "kind")
        ),
    };
    write!(
        out,
        "{BOLD}{news}{BOLD:#} in {} judged, of {}.",
        counted(judged, "case"),
        summary.total
    )?;
    summary
        .partial
        .iter()
        .try_for_each(|reason| write!(out, "\n{}", partial(reason)))
}

/// The line that marks a result as incomplete.
pub fn partial(reason: &str) -> String {
    format!(
        "{BOLD}This result is partial:{BOLD:#} {}",
        one_line(reason, 600)
    )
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
    for result in others {
        writeln!(out, "  also {}", one_line(&result.id, 200))?;
    }
    writeln!(out)
}

/// `targets` is how many share the screen.
fn totals(out: &mut String, results: &[CaseResult], targets: usize) -> fmt::Result {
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
    let graded = tally::scores(results).filter(|(_, _, graded)| *graded > 0);
    let scores: Vec<_> = graded
        .map(|(facet, right, graded)| format!("{facet} {right}/{graded}"))
        .collect();
    writeln!(
        out,
        "; right by facet: {}",
        if scores.is_empty() {
            "none graded".to_owned()
        } else {
            scores.join(", ")
        }
    )?;

    if !summary.ungraded.is_empty() {
        let names = Vec::from_iter(summary.ungraded.iter().map(|facet| facet.name()));
        writeln!(out, "  not graded: {}", names.join(", "))?;
    }
    let mut skips = tally::by_cause(results, Verdict::Skip);
    skips.sort_by_key(|group| std::cmp::Reverse(group.len()));
    let (named, others) = skips.split_at(skips.len().min(MAX_SKIPS.div_ceil(targets)));
    for group in named {
        writeln!(
            out,
            "  skipped {}: {}",
            group.len(),
            one_line(&group[0].headline(), 200)
        )?;
    }
    if !others.is_empty() {
        let count: usize = others.iter().map(Vec::len).sum();
        writeln!(
            out,
            "  skipped {count} for {} (see --json)",
            counted(others.len(), "more reason")
        )?;
    }
    let groups = tally::by_cause(results, Verdict::Known);
    let causes = Vec::from_iter(
        groups
            .iter()
            .map(|it| (it[0].defect.as_deref(), it[0].headline())),
    );
    if !causes.is_empty() && targets <= MAX_LISTING_TARGETS {
        let lines = finding::known_causes(&causes, KNOWN_LINES / targets);
        writeln!(
            out,
            "  the known failures have {}, the gravest first:{lines}",
            counted(causes.len(), "cause")
        )?;
    } else if !causes.is_empty() {
        let gravest = causes[0].0.unwrap_or(&causes[0].1);
        writeln!(
            out,
            "  the known failures have {}; the gravest is {}",
            counted(causes.len(), "cause"),
            one_line(gravest, 120)
        )?;
    }
    Ok(())
}
