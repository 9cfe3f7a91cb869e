//! The reference for Trident, as `spec/trident.md` describes it.
//!
//! `evaluate/flow.rs` holds `try`, `throw` and recovery, `evaluate/report.rs` what reaches the
//! host, and `exception.rs` the exception value. The rest is the language around them.
//! `quirks/` holds what the engine does wrong.

mod class;
mod evaluate;
mod exception;
mod lex;
mod parse;
mod quirks;
mod tree;
mod value;

use throwcheck_spec::{Ending, ErrorReport, Facet, Limit, Outcome, Profile, Request};

use crate::Outline;
use crate::choices::Choices;
use crate::course::Course;
use evaluate::{Evaluator, Limits};
use parse::{Refusal, Script, SyntaxError};

/// The most work in one run.
const MAX_STEPS: u64 = 2_000_000;

/// How many calls may be in progress, unless the host sets a limit.
const USUAL_DEPTH: usize = 400;

/// The least and the greatest limit that an implementation may have in its place.
const LEAST_DEPTH: usize = 48;
const GREATEST_DEPTH: usize = 4000;

pub(crate) fn run(request: &Request, course: &mut Course) -> Outcome {
    let host = &request.host;
    let limits = host.limits.keys().copied();
    let mut unknown = (host.abilities().filter(|ability| *ability != "limits"))
        .chain(limits.filter(|it| *it != Limit::CallDepth).map(Limit::name));
    if let Some(name) = unknown.next() {
        return Outcome::because(Ending::Unsupported, format!("`{name}` in a Trident host"));
    }
    let steps = course.budget(MAX_STEPS);
    let mut choices = Choices::new(course);
    let script = match parse::script(&request.source) {
        Ok(script) => script,
        Err(Refusal::Unsupported(what)) => return Outcome::because(Ending::Unsupported, what),
        Err(Refusal::Syntax(error)) => return reject(&error, &mut choices),
    };
    for (clause, error) in &script.liberties {
        choices.apply(clause, Facet::Flow, 0);
        if choices.departs(clause) {
            return reject(error, &mut choices);
        }
    }
    let Some(&depth) = host.limits.get(&Limit::CallDepth) else {
        return run_at_any_depth(&script, choices, steps);
    };
    let depth = usize::try_from(depth).unwrap_or(usize::MAX);
    let run = Evaluator::new(choices, Limits { depth, steps }).run(&script);
    run.outcome
}

/// Runs a script, and leaves its outcome open if another permitted depth limit changes it.
fn run_at_any_depth(script: &Script, choices: Choices, steps: u64) -> Outcome {
    let limits = |depth| Limits { depth, steps };
    let mut usual = Evaluator::new(choices, limits(USUAL_DEPTH)).run(script);
    let changes_it = |depth: usize| {
        let trial = || Evaluator::new(usual.choices.for_trial(), limits(depth)).run(script);
        usual.deepest > depth.min(USUAL_DEPTH) && trial().outcome != usual.outcome
    };
    if usual.outcome.ending != Ending::Unsupported
        && (changes_it(LEAST_DEPTH) || changes_it(GREATEST_DEPTH))
    {
        usual.choices.leave_open("trident.host.call-depth");
    }
    usual.outcome
}

fn reject(error: &SyntaxError, choices: &mut Choices) -> Outcome {
    choices.apply("trident.syntax.errors", Facet::Flow, 0);
    if !error.is_exact {
        choices.leave_open("trident.value.wording");
    }
    let mut report = ErrorReport::new("Syntax Error", error.message());
    report.line = Some(error.at.position.line);
    report.position = Some(error.at.position.column);
    let mut outcome = Outcome::new(Ending::Rejected);
    outcome.errors.push(report);
    outcome.caught = Some(Vec::new());
    outcome
}

pub(crate) fn quirks() -> Vec<&'static str> {
    <quirks::Quirk as strum::VariantNames>::VARIANTS.to_vec()
}

pub(crate) fn outline(_: Profile, source: &str) -> Option<Outline> {
    parse::outline(source)
}

#[cfg(test)]
mod tests;
