//! A report as Markdown, for a pull request or a job summary.

use std::fmt::{self, Write};

use throwcheck_spec::Facet;

use super::entry::Entry;
use super::{CaseResult, Report, RunSummary, Verdict, diagnostic, tally};
use crate::io::text::{counted, one_line, visible};
use crate::model::Finding;

/// The most cases named beside the one that is shown.
const MAX_NAMED: usize = 10;

/// GitHub refuses a comment of more than 65,536 characters.
const MAX_BYTES: usize = 64_000;

fn backticks(text: &str, at_least: usize) -> String {
    let longest = text
        .split(|character| character != '`')
        .map(str::len)
        .max()
        .unwrap_or_default();
    "`".repeat(at_least.max(longest + 1))
}

/// Outside text as a code span, in which nothing is markup, a link or a mention.
pub fn code(text: &str) -> String {
    let text = one_line(text, 400);
    let ticks = backticks(&text, 1);
    let pad = if ticks.len() > 1 || text.is_empty() {
        " "
    } else {
        ""
    };
    format!("{ticks}{pad}{text}{pad}{ticks}")
}

/// Outside text as a code block, with a fence that it cannot close.
pub fn block(language: &str, text: &str) -> String {
    let (fence, text) = (backticks(text, 3), visible(&text.replace("\r\n", "\n")));
    format!(
        "{fence}{language}\n{}\n{fence}",
        text.trim_end_matches('\n')
    )
}

pub fn render(report: &Report) -> Result<String, fmt::Error> {
    let mut out = String::from("## throwcheck\n");
    if let Some(reason) = &report.partial {
        writeln!(out, "\n**This result is partial:** {}", code(reason))?;
    }
    if report.results.is_empty() {
        writeln!(out, "\n{}.", counted(report.findings.len(), "finding"))?;
    } else {
        scores(&mut out, &report.results)?;
    }
    let mut left_out = 0;
    for section in [
        sections(report, Verdict::Fail)?,
        sections(report, Verdict::Known)?,
    ]
    .concat()
    {
        if out.len() + section.len() <= MAX_BYTES {
            out.push_str(&section);
        } else {
            left_out += 1;
        }
    }
    if left_out > 0 {
        let causes = counted(left_out, "more cause");
        writeln!(out, "\nLeft out for length: {causes}. `--html` shows all.")?;
    }
    Ok(out)
}

/// A section for each cause of failures, and for each finding, with this verdict.
fn sections(report: &Report, verdict: Verdict) -> Result<Vec<String>, fmt::Error> {
    let mut sections = Vec::new();
    for results in tally::by_target(&report.results) {
        for group in tally::by_cause(results, verdict) {
            let mut section = String::new();
            cause(&mut section, &group)?;
            sections.push(section);
        }
    }
    for entry in report
        .findings
        .iter()
        .map(Finding::entry)
        .filter(|it| it.verdict == verdict)
    {
        let mut section = format!("\n### {} on {}\n", code(entry.name), code(entry.target));
        exhibit(&mut section, &entry)?;
        sections.push(section);
    }
    Ok(sections)
}

fn scores(out: &mut String, results: &[CaseResult]) -> fmt::Result {
    let facets: Vec<_> = Facet::ALL.iter().map(|facet| facet.name()).collect();
    writeln!(
        out,
        "\n| target | passed | failed | known | skipped | {} |",
        facets.join(" | ")
    )?;
    writeln!(out, "|---|{}", "--:|".repeat(4 + facets.len()))?;
    for results in tally::by_target(results) {
        let RunSummary {
            pass,
            fail,
            known,
            skip,
            ..
        } = RunSummary::of(results);
        // A table is cut into cells before its code spans are read.
        let target = code(&results[0].target)
            .replace("\\|", "\\ |")
            .replace('|', "\\|");
        write!(out, "| {target} | {pass} | {fail} | {known} | {skip} |")?;
        for (_, right, graded) in tally::scores(results) {
            if graded == 0 {
                write!(out, " - |")
            } else {
                write!(out, " {right}/{graded} |")
            }?;
        }
        writeln!(out)?;
    }
    Ok(())
}

fn cause(out: &mut String, group: &[&CaseResult]) -> fmt::Result {
    let subject = group[0].clause.as_deref().unwrap_or(&group[0].id);
    writeln!(
        out,
        "\n### {} on {}, {}",
        code(subject),
        code(&group[0].target),
        counted(group.len(), "case")
    )?;
    match group[0].entry() {
        Some(entry) => exhibit(out, &entry)?,
        None => writeln!(out, "\n{}", code(&group[0].headline()))?,
    }
    let others: Vec<_> = group[1..]
        .iter()
        .take(MAX_NAMED)
        .map(|result| code(&result.id))
        .collect();
    if !others.is_empty() {
        let more = if group.len() > MAX_NAMED + 1 {
            ", and more"
        } else {
            ""
        };
        writeln!(out, "\nAlso {}{more}.", others.join(", "))?;
    }
    Ok(())
}

fn exhibit(out: &mut String, entry: &Entry) -> fmt::Result {
    let text = block("text", &diagnostic::plain(&entry.heading(), entry.exhibit));
    match entry.verdict {
        Verdict::Known => writeln!(
            out,
            "\n<details><summary>Known: show</summary>\n\n{text}\n\n</details>"
        ),
        _ => writeln!(out, "\n{text}"),
    }
}
