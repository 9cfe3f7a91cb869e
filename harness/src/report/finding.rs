//! A hunt's findings, for a terminal and as JSON.

use std::collections::HashSet;

use anyhow::Result;
use throwcheck_corpus::catalogue;

use super::diagnostic::{self, Heading};
use crate::io::console;
use crate::io::text::{counted, one_line};
use crate::model::{Exhibit, Finding, Group, Mended};

/// The most other forms of a finding that are shown.
const MAX_FORMS: usize = 3;

fn render(finding: &Finding, render: fn(&Heading, &Exhibit) -> String) -> String {
    let entry = finding.entry();
    let heading = Heading {
        known: false,
        ..entry.heading()
    };
    render(&heading, entry.exhibit) + "\n"
}

/// A finding as a compiler would show it, without colour.
pub fn plain(finding: &Finding) -> String {
    render(finding, diagnostic::plain)
}

/// A line for each of the gravest known causes, given with its defect's id or else its reason.
pub fn known_causes(causes: &[(Option<&str>, String)], room: usize) -> String {
    let line = |(defect, reason): &(Option<&str>, String)| match defect.and_then(catalogue::find) {
        Some(it) => format!(
            "\n    {:<6}  {}: {}",
            it.severity,
            it.id,
            one_line(reason, 200)
        ),
        None => format!("\n    {:<6}  {}", "", one_line(reason, 120)),
    };
    let more = (causes.len() > room).then(|| format!("\n    and {} more", causes.len() - room));
    causes.iter().take(room).map(line).chain(more).collect()
}

fn with_forms(group: &Group) -> String {
    let mut text = render(&group.finding, diagnostic::render);
    if !group.also_on.is_empty() {
        let targets = Vec::from_iter(group.also_on.iter().map(|it| one_line(it, 200)));
        text += &format!("  = also on: {}\n", targets.join("; "));
    }
    let mut seen = HashSet::from([&group.finding.exhibit.request.source]);
    let scripts = group.forms.iter().map(|form| &form.request.source);
    let scripts = Vec::from_iter(scripts.filter(|script| seen.insert(script)));
    for script in scripts.iter().take(MAX_FORMS) {
        text += &format!(
            "  = other form: {}\n",
            one_line(&script.replace('\n', " "), 200)
        );
    }
    if scripts.len() > MAX_FORMS {
        text += &format!(
            "  = and {}\n",
            counted(scripts.len() - MAX_FORMS, "more form")
        );
    }
    text
}

/// Prints findings.
pub fn print(groups: &[Group], json: bool) -> Result<()> {
    groups.iter().try_for_each(|group| match json {
        true => console::record("finding", group),
        false => console::line(with_forms(group)),
    })
}

/// A line for each mended defect, and one on how to keep them so. Each starts with a line feed.
pub fn mended(all: &[Mended]) -> String {
    let line = |it: &Mended| {
        format!(
            "\nmended: {} (on {})",
            one_line(&it.defect, 200),
            one_line(&it.target, 200)
        )
    };
    let hint = all.first().map(|first| {
        let id = one_line(&first.defect, 200);
        format!(
            "\n  To make a relapse fail, start your known-failures list with: mended = [\"{id}\"]"
        )
    });
    all.iter().map(line).chain(hint).collect()
}
