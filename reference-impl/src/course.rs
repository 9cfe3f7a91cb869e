//! The course of one run through the specification: the clauses applied and the choices made.

use std::collections::BTreeMap;
use std::fmt::Display;

use throwcheck_spec::{Alternative, Ending, Expectation, Facet, Outcome};

use crate::position::Position;
use crate::predict::{Attempt, Visit};

/// The most runs spent on listing one script's permitted outcomes.
const MAX_RUNS: usize = 32;

/// The most steps that a trace keeps.
const MAX_STEPS: usize = 100_000;

/// One application of a clause.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    /// The id of the clause.
    pub clause: &'static str,
    /// What the clause decided here.
    pub facet: Facet,
    /// How many prints came before.
    pub printed: usize,
}

/// What one run has been through.
#[derive(Clone, Debug, Default)]
pub struct Trace {
    /// The clauses that it has applied, in order.
    pub steps: Vec<Step>,
    /// The corners of the language that it has been in and that engines get wrong, each with the
    /// number of prints before its first time there.
    pub hazards: BTreeMap<&'static str, usize>,
}

/// Features that not every release has, each with the number of prints before its first use.
pub type Features = BTreeMap<String, usize>;

#[derive(Default)]
pub(crate) struct Course {
    /// The occasions, counted from 0, on which this run takes the second choice.
    departures: Vec<usize>,
    /// The open clause of each occasion so far, up to as many as could be explored.
    occasions: Vec<&'static str>,
    undetermined: Option<&'static str>,
    trace: Option<Trace>,
    features: Option<Features>,
    /// The most steps of evaluation that the caller will wait for.
    budget: Option<u64>,
    /// What makes this run imitate an engine, where it would follow the specification.
    attempt: Option<Attempt>,
}

impl Course {
    pub fn traced() -> Self {
        Self {
            trace: Some(Trace::default()),
            ..Self::default()
        }
    }

    /// A run that imitates an engine.
    pub fn attempting(attempt: Attempt, is_traced: bool) -> Self {
        Self {
            attempt: Some(attempt),
            trace: is_traced.then(Trace::default),
            ..Self::default()
        }
    }

    pub fn within(mut self, steps: u64) -> Self {
        self.budget = Some(steps);
        self
    }

    pub fn into_attempt(self) -> (Attempt, Trace) {
        (
            self.attempt.unwrap_or_default(),
            self.trace.unwrap_or_default(),
        )
    }

    /// Whether any quirk may act in this run, or be noted. Guards ask this before a costly test.
    #[inline]
    pub fn minds_quirks(&self) -> bool {
        self.attempt.is_some() || self.trace.is_some()
    }

    /// Whether the engine that this run imitates has a quirk. Asking does not count as acting.
    #[inline]
    pub fn has_quirk(&self, quirk: impl Into<&'static str>) -> bool {
        (self.attempt.as_ref()).is_some_and(|attempt| attempt.has(quirk.into()))
    }

    /// Whether a quirk acts, now that all its conditions hold. One run gives one answer.
    #[inline]
    pub fn quirk(&mut self, quirk: impl Into<&'static str>) -> bool {
        self.quirk_at(quirk, 0)
    }

    /// The same for a quirk that may act at one site of a script and not at another.
    #[inline]
    pub fn quirk_at(&mut self, quirk: impl Into<&'static str>, site: usize) -> bool {
        (self.attempt.as_mut()).is_some_and(|attempt| attempt.acts(quirk.into(), site))
    }

    /// Has the run end as `crashed` or `timed-out`, by a quirk that has just acted. The interpreter
    /// must now give up as it does on what is unsupported.
    pub fn break_down(&mut self, quirk: impl Into<&'static str>, ending: Ending) {
        if let Some(attempt) = &mut self.attempt {
            attempt.break_down(quirk.into(), ending);
        }
    }

    /// Notes a print.
    #[inline]
    pub fn prints(&mut self, text: &str) {
        if let Some(attempt) = &mut self.attempt {
            attempt.prints(text);
        }
    }

    /// Notes that a statement starts, in the script or in a module.
    #[inline]
    pub fn visit(&mut self, module: Option<&str>, Position { line, column }: Position) {
        if let (Some(attempt), Some(_)) = (&mut self.attempt, &self.trace) {
            attempt.visit(Visit {
                module: module.map(str::to_owned),
                line,
                column,
            });
        }
    }

    /// The features that `run` uses, under any choices.
    pub fn features_of(run: impl Fn(&mut Self) -> Outcome) -> Features {
        let mut features = Some(Features::new());
        explore(None, |course| {
            course.features = features.take();
            let outcome = run(course);
            features = course.features.take();
            outcome
        });
        features.unwrap_or_default()
    }

    /// Notes the use of a feature that not every release has, after `printed` prints.
    #[inline]
    pub fn uses(&mut self, feature: impl Display, printed: usize) {
        if let Some(features) = &mut self.features {
            let first = features.entry(feature.to_string()).or_insert(printed);
            *first = printed.min(*first);
        }
    }

    /// The most steps of evaluation for this run, given the interpreter's own limit. A run that
    /// takes more ends as `unsupported`.
    pub fn budget(&self, own_limit: u64) -> u64 {
        self.budget.map_or(own_limit, |steps| steps.min(own_limit))
    }

    pub fn has_budget(&self) -> bool {
        self.budget.is_some()
    }

    #[inline]
    pub fn is_traced(&self) -> bool {
        self.trace.is_some()
    }

    pub fn into_trace(self) -> Trace {
        self.trace.unwrap_or_default()
    }

    /// Notes that `clause` has decided something, after `printed` prints.
    #[inline]
    pub fn apply(&mut self, clause: &'static str, facet: Facet, printed: usize) {
        if let Some(Trace { steps, .. }) = &mut self.trace
            && steps.len() < MAX_STEPS
        {
            steps.push(Step {
                clause,
                facet,
                printed,
            });
        }
    }

    /// Whether this run takes the second choice of an open clause, on this occasion.
    pub fn departs(&mut self, clause: &'static str) -> bool {
        if let Some(attempt) = &mut self.attempt {
            return attempt.departs();
        }
        let occasion = self.occasions.len();
        if occasion < MAX_RUNS {
            self.occasions.push(clause);
        }
        self.departures.contains(&occasion)
    }

    /// Notes that an open clause permits more outcomes here than can be listed.
    pub fn leave_open(&mut self, clause: &'static str) {
        self.undetermined.get_or_insert(clause);
        if let Some(attempt) = &mut self.attempt {
            attempt.leave_open(clause);
        }
    }
}

/// Runs a script once for each combination of choices.
pub(crate) fn explore(
    budget: Option<u64>,
    mut run: impl FnMut(&mut Course) -> Outcome,
) -> Expectation {
    let mut course = Course {
        budget,
        ..Course::default()
    };
    let mut expectation = Expectation::only(run(&mut course));
    let mut pending = Vec::new();
    for runs in 1.. {
        let first_new = course.departures.last().map_or(0, |last| last + 1);
        for (occasion, clause) in course.occasions.iter().enumerate().skip(first_new) {
            pending.push((*clause, [&course.departures[..], &[occasion]].concat()));
        }
        let too_many = pending.first().filter(|_| runs + pending.len() > MAX_RUNS);
        if let Some(clause) = course.undetermined.or(too_many.map(|(clause, _)| *clause)) {
            expectation.undetermined = Some(clause.to_owned());
            break;
        }
        let Some((clause, departures)) = pending.pop() else {
            break;
        };
        course = Course {
            departures,
            budget,
            ..Course::default()
        };
        let outcome = run(&mut course);
        if outcome.ending == Ending::Unsupported {
            course.leave_open(clause);
        } else if expectation.outcomes().all(|listed| *listed != outcome) {
            expectation.alternatives.push(Alternative {
                clause: clause.to_owned(),
                outcome,
            });
        }
    }
    expectation
}

#[cfg(test)]
mod tests {
    use super::*;

    fn choices(count: usize) -> Expectation {
        explore(None, |course| {
            let mut outcome = Outcome::new(Ending::Finished);
            outcome.output = (0..count)
                .map(|_| course.departs("open").to_string())
                .collect();
            outcome
        })
    }

    #[test]
    fn lists_every_combination_of_a_few_choices() {
        let expectation = choices(3);
        assert_eq!(expectation.outcome.output, ["false"; 3]);
        assert_eq!(expectation.outcomes().count(), 8);
        assert_eq!(expectation.undetermined, None);
    }

    #[test]
    fn many_choices_leave_the_outcome_undetermined() {
        assert_eq!(choices(6).undetermined.as_deref(), Some("open"));
        assert_eq!(choices(1000).undetermined.as_deref(), Some("open"));
    }
}
