//! The catalogue of defects, for a terminal and as a page of the manual.

use std::fmt::{self, Write};

use throwcheck_corpus::catalogue::{self, Defect, Settings, Severity, Witness};
use throwcheck_reference::predict::{Quirks, Run};
use throwcheck_spec::Clause;

use super::markdown::{block, code};
use crate::io::text::{counted, one_line};
use crate::judge::{self, Grading};
use crate::known::summary;

const BOLD: anstyle::Style = anstyle::Style::new().bold();

/// What a witness should do, and what it does.
fn behaviour(defect: &Defect, witness: &Witness) -> [String; 2] {
    let request = &defect.request(witness);
    let expected = throwcheck_reference::run(request);
    let should = summary(&expected);
    if let Some(does) = &witness.does {
        return [should, does.clone()];
    }
    let only = witness.only.as_ref().unwrap_or(&defect.only).iter();
    let settings = only.filter_map(|(name, values)| Some(format!("{name}={}", values.first()?)));
    let quirks: Quirks = settings.chain([witness.proof().to_owned()]).collect();
    let wrong = Run::with(request, &quirks).outcome;
    let does = if wrong.ending.is_crash() {
        "crashes".to_owned()
    } else {
        summary(&wrong)
    };
    // A summary leaves positions and wording out, and a whole error value is long.
    let differences = judge::compare(request, &expected, &wrong, &Grading::default());
    match differences
        .first()
        .filter(|it| should == does || it.field.contains('.'))
    {
        Some(it) => [&it.expected, &it.actual].map(|side| format!("{} is {side}", it.field)),
        None => [should, does],
    }
}

fn settings(only: &Settings) -> Option<String> {
    let each = only
        .iter()
        .map(|(name, values)| format!("{name}={}", values.join(" or ")));
    Some(Vec::from_iter(each).join(", ")).filter(|it| !it.is_empty())
}

fn joined(items: &[impl ToString], separator: &str) -> Option<String> {
    Some(Vec::from_iter(items.iter().map(ToString::to_string)).join(separator))
        .filter(|it| !it.is_empty())
}

/// The rows that say where a defect is.
fn facts(defect: &Defect) -> impl Iterator<Item = (&'static str, String)> {
    let number = Clause::find(&defect.clause).map_or("", |clause| clause.number);
    [
        ("clause", Some(format!("{number} {}", defect.clause))),
        ("releases", joined(&defect.releases, "; ")),
        ("seen in", joined(&defect.seen_in, ", ")),
        ("settings", settings(&defect.only)),
    ]
    .into_iter()
    .filter_map(|(name, value)| Some((name, value?)))
}

fn witness_facts(defect: &Defect, witness: &Witness) -> Vec<(&'static str, String)> {
    let host = (!witness.host.is_empty()).then(|| serde_json::json!(witness.host).to_string());
    let [should, does] = behaviour(defect, witness).map(|it| Some(one_line(&it, 160)));
    let rows = [
        ("host", host),
        ("profile", witness.profile.map(|it| it.to_string())),
        ("settings", witness.only.as_ref().and_then(settings)),
        ("expected", should),
        ("actual", does),
    ];
    rows.into_iter()
        .filter_map(|(name, value)| Some((name, value?)))
        .collect()
}

/// One defect in full, coloured.
pub fn terminal(defect: &Defect) -> String {
    let mut text = format!(
        "{BOLD}{}{BOLD:#} ({})\n\n{}\n",
        defect.id, defect.severity, defect.title
    );
    if !defect.details.is_empty() {
        text += &format!("\n{}\n", defect.details.trim());
    }
    text.push('\n');
    text.extend(facts(defect).map(|(name, value)| format!("  {name:>8}  {value}\n")));
    text += &format!(
        "\n{BOLD}What an embedder can do{BOLD:#}\n  {}\n",
        defect.workaround.trim()
    );
    for witness in &defect.witnesses {
        text += &format!("\n{BOLD}Witness{BOLD:#}\n");
        text.extend(
            witness
                .script
                .trim()
                .lines()
                .map(|line| format!("  | {line}\n")),
        );
        let rows = witness_facts(defect, witness).into_iter();
        text.extend(rows.map(|(name, value)| format!("  {name:>8}  {value}\n")));
    }
    text += &format!("\n{BOLD}{}{BOLD:#}", counted(defect.cases.len(), "case"));
    text.extend(defect.cases.iter().map(|id| format!("\n  {id}")));
    text
}

/// The defects of one engine as Markdown, the gravest first.
pub fn page(engine: &str, introduction: &str) -> Result<String, fmt::Error> {
    let defects = Vec::from_iter(catalogue::defects().iter().filter(|it| it.engine == engine));
    let mut out = format!("{introduction}\n");
    let mut releases = Vec::from_iter(defects.iter().flat_map(|it| &it.seen_in));
    releases.sort_by(|left, right| right.cmp(left));
    releases.dedup();
    if !releases.is_empty() {
        writeln!(
            out,
            "\n| seen in | escape | crash | wrong | report | all |\n|---|--:|--:|--:|--:|--:|"
        )?;
    }
    for release in releases {
        let own = || defects.iter().filter(|it| it.seen_in.contains(release));
        write!(out, "| {release} |")?;
        for severity in [
            Severity::Escape,
            Severity::Crash,
            Severity::Wrong,
            Severity::Report,
        ] {
            write!(
                out,
                " {} |",
                own().filter(|it| it.severity == severity).count()
            )?;
        }
        writeln!(out, " {} |", own().count())?;
    }
    for alike in defects.chunk_by(|left, right| left.severity == right.severity) {
        writeln!(out, "\n## Severity `{}`", alike[0].severity)?;
        for defect in alike {
            let row = |(name, value): (_, String)| format!("- {name}: {}\n", code(&value));
            let text = format!("{} {}", defect.title, defect.details.trim());
            writeln!(out, "\n### {}\n\n{}\n", defect.id, text.trim())?;
            out.extend(facts(defect).map(row));
            writeln!(out, "- way round: {}", defect.workaround.trim())?;
            if let Some(witness) = defect.witnesses.first() {
                let language = defect.request(witness).profile.language().name;
                writeln!(out, "\n{}\n", block(language, witness.script.trim()))?;
                out.extend(witness_facts(defect, witness).into_iter().map(row));
            }
        }
    }
    Ok(out)
}
