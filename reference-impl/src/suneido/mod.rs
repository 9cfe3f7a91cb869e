//! Suneido.
//!
//! A text goes through `lex`, `parse`, `fold` and `resolve`, and then `evaluate` runs it. What is
//! about exceptions stands apart, in `exception`, `finally`, `callstack`, `error` and `host`. What they
//! travel through is in `class`, `record` and `library`.

mod ast;
mod builtins;
mod callstack;
mod class;
mod compile;
mod display;
mod error;
mod evaluate;
mod exception;
mod finally;
mod fold;
mod heap;
mod host;
mod lex;
mod library;
mod number;
mod object;
mod operators;
mod parse;
mod quirks;
mod record;
mod regex;
mod resolve;
mod value;

use throwcheck_spec::{Ending, Outcome, Profile, Request};

use crate::choices::Choices;
use crate::course::Course;
use crate::outline::Outline;
use evaluate::{Capacity, Machine};
use heap::Heap;

/// The most steps that a script may take. Making text and objects counts too.
const MAX_STEPS: u64 = 10_000_000;

pub(crate) fn run(request: &Request, course: &mut Course) -> Outcome {
    if let Some(ability) =
        (request.host.abilities()).find(|name| !matches!(*name, "handler" | "modules"))
    {
        let reason = format!("the host set-up `{ability}` in Suneido");
        return Outcome::because(Ending::Unsupported, reason);
    }
    let steps = course.budget(MAX_STEPS);
    let mut machine = Machine::new(Heap::new(steps), Choices::new(course), Capacity::Usual);
    let outcome = machine.run_script(request);
    // How deep calls may go is open, which matters only if less room changes the outcome.
    if machine.has_run_deep && outcome.ending != Ending::Unsupported {
        let choices = machine.choices.for_trial();
        let trial = Machine::new(Heap::new(steps), choices, Capacity::Least).run_script(request);
        let shown = |outcome: &Outcome| (outcome.output.clone(), outcome.errors.clone());
        if (trial.ending, shown(&trial)) != (outcome.ending, shown(&outcome)) {
            machine.choices.leave_open("suneido.error.overflow");
        }
    }
    outcome
}

pub(crate) fn quirks() -> Vec<&'static str> {
    quirks::names()
}

pub(crate) fn outline(_: Profile, source: &str) -> Option<Outline> {
    let (mut heap, mut course) = (Heap::new(MAX_STEPS), Course::default());
    let unit = parse::parse(
        source,
        None,
        &mut heap,
        &mut Choices::new(&mut course),
        true,
    );
    unit.ok().map(|unit| unit.outline)
}

#[cfg(test)]
mod tests;
