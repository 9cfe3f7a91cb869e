//! What `diff` has found, for a terminal and as JSON.

use std::fmt::{self, Write};

use anyhow::Result;
use serde::Serialize;
use throwcheck_spec::boundary::{Action, Answer, Call};
use throwcheck_spec::{Host, Outcome, Value};

use super::outcome::{ending, prints};
use super::{RunSummary, Verdict, terminal};
use crate::io::console;
use crate::io::text::{counted, one_line, visible};
use crate::model::{Change, ComparedScript};

const BOLD: anstyle::Style = anstyle::Style::new().bold();

/// The most items of one list that are shown unless all are asked for.
const MAX_NAMED: usize = 5;

/// The most prints that are shown of one outcome, from the one before the difference on.
const MAX_PRINTS: usize = 4;

#[derive(Serialize)]
struct Summary<'s> {
    #[serde(flatten)]
    run: &'s RunSummary,
    catch_blocks: usize,
    catch_blocks_entered: usize,
    /// The files in the folders that are no scripts.
    passed_over: usize,
}

/// How many catch blocks there are, and how many were entered.
fn catch_blocks(scripts: &[ComparedScript]) -> (usize, usize) {
    let all: usize = scripts.iter().map(|it| it.catch_blocks).sum();
    (
        all,
        all - scripts
            .iter()
            .map(|it| it.catch_blocks_missed.len())
            .sum::<usize>(),
    )
}

/// Prints the results, in which those of one target stand together.
pub fn print(
    scripts: &[ComparedScript],
    summary: &RunSummary,
    passed_over: usize,
    json: bool,
    verbose: bool,
) -> Result<()> {
    let by_target = || scripts.chunk_by(|left, right| left.result.target == right.result.target);
    if json {
        scripts
            .iter()
            .try_for_each(|it| console::record("result", it))?;
        let (catch_blocks, catch_blocks_entered) =
            by_target().map(catch_blocks).min().unwrap_or_default();
        return console::record(
            "summary",
            &Summary {
                run: summary,
                catch_blocks,
                catch_blocks_entered,
                passed_over,
            },
        );
    }
    let (mut text, limit) = (String::new(), if verbose { usize::MAX } else { MAX_NAMED });
    if passed_over > 0 {
        writeln!(
            text,
            "{} passed over as no script; --extension names other kinds of file.",
            counted(passed_over, "file")
        )?;
    }
    by_target().try_for_each(|scripts| target(&mut text, scripts, limit))?;
    text.extend(summary.partial.as_deref().map(terminal::partial));
    console::line(text.trim_end())
}

fn list(items: &[String], limit: usize) -> String {
    let shown = Vec::from_iter(items.iter().take(limit).map(|it| one_line(it, 300))).join(", ");
    match items.len().saturating_sub(limit) {
        0 => shown,
        more => format!("{shown} and {more} more (--verbose names all)"),
    }
}

/// Groups items by a key, in the order in which the keys first come.
fn grouped<K: PartialEq, T>(items: impl Iterator<Item = (K, T)>) -> Vec<(K, Vec<T>)> {
    let mut groups: Vec<(K, Vec<T>)> = Vec::new();
    for (key, item) in items {
        match groups.iter_mut().find(|(other, _)| *other == key) {
            Some((_, members)) => members.push(item),
            None => groups.push((key, vec![item])),
        }
    }
    groups
}

fn target(out: &mut String, scripts: &[ComparedScript], limit: usize) -> fmt::Result {
    let names = [&scripts[0].baseline, &scripts[0].result.target].map(|it| one_line(it, 200));
    writeln!(out, "{BOLD}From {} to {}{BOLD:#}", names[0], names[1])?;
    let (all, entered) = catch_blocks(scripts);
    let missed = scripts.iter().flat_map(|it| {
        it.catch_blocks_missed
            .iter()
            .map(|line| format!("{}:{line}", it.result.id))
    });
    match Vec::from_iter(missed) {
        missed if missed.is_empty() => writeln!(out, "  {entered} of {all} catch blocks entered")?,
        missed => writeln!(
            out,
            "  {entered} of {all} catch blocks entered; not entered: {}",
            list(&missed, limit)
        )?,
    }
    let unexplained = scripts
        .iter()
        .filter(|it| it.result.verdict != Verdict::Pass && it.changes.is_empty());
    let reasons = grouped(unexplained.map(|it| {
        (
            (it.result.verdict, it.result.headline()),
            it.result.id.clone(),
        )
    }));
    for ((verdict, reason), files) in reasons.iter().take(limit.saturating_mul(2)) {
        let word = if *verdict == Verdict::Skip {
            "not compared"
        } else {
            "changed"
        };
        writeln!(
            out,
            "  {word}: {}: {}",
            list(files, limit),
            one_line(reason, 400)
        )?;
    }
    if reasons.len() > limit.saturating_mul(2) {
        writeln!(
            out,
            "  and {} (--verbose names all)",
            counted(reasons.len() - 2 * limit, "more reason")
        )?;
    }
    let changes = scripts.iter().flat_map(|it| {
        it.changes
            .iter()
            .map(move |change| (&change.cause, (&*it.result.id, change)))
    });
    let mut causes = grouped(changes);
    causes.sort_by_key(|(_, members)| members[0].1.exhibit.differences[0].facet);
    for (_, members) in &causes {
        let places = Vec::from_iter(members.iter().map(|(file, it)| {
            it.line
                .map_or((*file).to_owned(), |line| format!("{file}:{line}"))
        }));
        change(out, &places[0], members[0].1, &names)?;
        if places.len() > 1 {
            writeln!(out, "  also in {}", list(&places[1..], limit))?;
        }
    }
    let RunSummary {
        total,
        pass,
        fail,
        skip,
        ..
    } = RunSummary::of(scripts.iter().map(|it| &it.result));
    let causes = if causes.is_empty() {
        String::new()
    } else {
        format!("; the changes have {}", counted(causes.len(), "cause"))
    };
    writeln!(
        out,
        "\n{BOLD}{}{BOLD:#}: {fail} changed, {pass} unchanged, {skip} not compared{causes}\n",
        counted(total, "script")
    )
}

fn change(out: &mut String, place: &str, change: &Change, names: &[String; 2]) -> fmt::Result {
    let (exhibit, red) = (&change.exhibit, anstyle::AnsiColor::Red.on_default().bold());
    let first = &exhibit.differences[0];
    let (before, after) = super::excerpt::contrast(first);
    writeln!(
        out,
        "\n{red}changed{red:#}: {BOLD}{} of {}{BOLD:#}",
        first.facet,
        one_line(&first.field, 80)
    )?;
    writeln!(out, " --> {}", one_line(place, 300))?;
    if let Some((line, text)) = change.line.and_then(|line| {
        Some((
            line,
            exhibit.request.source.lines().nth(line.checked_sub(1)?)?,
        ))
    }) {
        writeln!(out, "{line:>4} | {}", one_line(text.trim_end(), 200))?;
    }
    set_up(&exhibit.request.host)
        .iter()
        .try_for_each(|line| writeln!(out, "  {}", one_line(line, 400)))?;
    for ((name, outcome), side) in names
        .iter()
        .zip([&exhibit.expected, &exhibit.actual])
        .zip([before, after])
    {
        writeln!(out, "  {BOLD}{name}{BOLD:#}: {side}")?;
        account(outcome, first.printed).try_for_each(|line| writeln!(out, "      {line}"))?;
    }
    writeln!(out, "  to repeat: {}", visible(&change.command))
}

/// An outcome from just before a difference on.
fn account(outcome: &Outcome, printed: usize) -> impl Iterator<Item = String> {
    let shown = prints(outcome)
        .skip(printed.saturating_sub(1))
        .take(MAX_PRINTS);
    shown
        .chain([ending(outcome).replace("\n   ", ": ")])
        .map(|line| one_line(&line, 300))
}

/// The calls and stubs of a host, a line each.
fn set_up(host: &Host) -> Vec<String> {
    let values = |all: &[Value]| Vec::from_iter(all.iter().map(Value::to_string)).join(", ");
    let calls = host.calls.iter().filter_map(|call| match call {
        Call::Function(call) => {
            let this = call
                .this
                .as_ref()
                .map(|this| format!("{this}."))
                .unwrap_or_default();
            Some(format!("call: {this}{}({})", call.name, values(&call.args)))
        }
        _ => None,
    });
    let action = |action: &Action| match action {
        Action::Answer(Answer::Return(value)) => format!("returns {value}"),
        Action::Answer(Answer::Throw(value)) => format!("throws {value}"),
        Action::Answer(Answer::Fail(kind)) => format!("fails with {kind}"),
        Action::Call { .. } => "calls its callback".to_owned(),
        Action::Keep => "keeps its callback".to_owned(),
        Action::ReturnArgument(number) => format!("returns its argument {number}"),
    };
    let stubs = host.natives.iter().filter(|it| !it.does.is_empty());
    let stubs = stubs.map(|it| {
        format!(
            "stub: {} {}",
            it.name,
            Vec::from_iter(it.does.iter().map(action)).join(", then ")
        )
    });
    let variables = host
        .scope
        .iter()
        .flatten()
        .map(|it| (&it.name, &it.value))
        .chain(&host.constants);
    calls
        .chain(stubs)
        .chain(variables.map(|(name, value)| format!("variable: {name} = {value}")))
        .collect()
}
