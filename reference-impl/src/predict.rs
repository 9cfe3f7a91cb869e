//! Predicts an engine's wrong outcome, by running a script with the engine's quirks switched on.
//!
//! A quirk is a named switch that makes the reference do one wrong thing, as an engine was seen to.
//! The first run lets every quirk act. If its outcome is not the engine's, further runs hold back
//! some quirks, or take other choices of open clauses. So whatever a matching run does is either
//! what the specification permits or exactly what a quirk says.

use std::collections::{BTreeMap, BTreeSet, BinaryHeap};
use std::sync::Arc;

use throwcheck_spec::{Ending, Outcome, Profile, Request};

use crate::course::{Course, Trace};

/// The most runs spent on one prediction.
const MAX_RUNS: usize = 96;

/// The most runs that are kept of those that come equally near.
const MAX_TIED: usize = 8;

/// Why a run that has used up its steps is unsupported.
pub(crate) const TOO_LONG: &str = "a run of more than 50 million steps";

/// The names of the quirks of a profile's language.
pub fn quirk_names(profile: Profile) -> Vec<&'static str> {
    crate::interpreter(profile).map_or(Vec::new(), |interpreter| (interpreter.quirks)())
}

/// The quirks that an engine has, and its settings as `name=value`, on which some quirks depend.
#[derive(Clone, Debug, Default)]
pub struct Quirks(Arc<foldhash::HashSet<String>>);

impl<Name: Into<String>> FromIterator<Name> for Quirks {
    fn from_iter<I: IntoIterator<Item = Name>>(names: I) -> Self {
        Self(Arc::new(names.into_iter().map(Into::into).collect()))
    }
}

impl Quirks {
    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether this quirk is among them.
    pub fn contains(&self, name: &str) -> bool {
        self.0.contains(name)
    }
}

/// The anchor of a statement that has started.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Visit {
    /// The module that it stands in, or `None` for the script.
    pub module: Option<String>,
    /// From 1.
    pub line: u32,
    /// From 1, in characters.
    pub column: u32,
}

/// What one run with quirks is told, and what it notes.
#[derive(Default)]
pub(crate) struct Attempt {
    quirks: Quirks,
    /// The occasions, counted from 0, on which it holds back a quirk or takes a second choice.
    departures: Vec<usize>,
    /// The number of prints before each occasion.
    occasions: Vec<usize>,
    /// Whether each quirk acts at each site that it has reached.
    answers: BTreeMap<(&'static str, usize), bool>,
    output: Vec<String>,
    /// The first clause that leaves the outcome open, with the number of prints before.
    undetermined: Option<(&'static str, usize)>,
    breakdown: Option<(&'static str, Ending)>,
    visits: BTreeMap<Visit, usize>,
    last_visit: Option<Visit>,
    acts: BTreeMap<&'static str, Visit>,
    /// If quirks are only to be noted and not to act, each so far with the prints before.
    reached: Option<Vec<(&'static str, usize)>>,
}

impl Attempt {
    pub fn has(&self, quirk: &str) -> bool {
        self.quirks.contains(quirk)
    }

    pub fn acts(&mut self, quirk: &'static str, site: usize) -> bool {
        if !self.has(quirk) {
            return false;
        }
        if let Some(&acts) = self.answers.get(&(quirk, site)) {
            return acts;
        }
        let acts = self.reached.is_none() && !self.departs();
        if let Some(reached) = &mut self.reached {
            reached.push((quirk, self.output.len()));
        }
        if let Some(visit) = self.last_visit.as_ref().filter(|_| acts) {
            self.acts.entry(quirk).or_insert_with(|| visit.clone());
        }
        self.answers.insert((quirk, site), acts);
        acts
    }

    pub fn departs(&mut self) -> bool {
        let occasion = self.occasions.len();
        if occasion <= MAX_RUNS {
            self.occasions.push(self.output.len());
        }
        self.departures.contains(&occasion)
    }

    pub fn prints(&mut self, text: &str) {
        self.output.push(text.to_owned());
    }

    pub fn leave_open(&mut self, clause: &'static str) {
        (self.undetermined).get_or_insert((clause, self.output.len()));
    }

    pub fn break_down(&mut self, quirk: &'static str, ending: Ending) {
        self.breakdown.get_or_insert((quirk, ending));
    }

    pub fn visit(&mut self, visit: Visit) {
        self.last_visit = Some(visit.clone());
        self.visits.entry(visit).or_insert(self.output.len());
    }
}

/// One run with quirks.
#[derive(Clone, Debug)]
pub struct Run {
    /// What it gave. It has its prints even if it is unsupported or has broken down.
    pub outcome: Outcome,
    /// The quirks that have acted.
    pub acted: BTreeSet<&'static str>,
    /// The quirk by which it has crashed or hung.
    pub broken_by: Option<&'static str>,
    /// Why the outcome is not certain, and how many of its prints are.
    pub doubt: Option<(String, usize)>,
    /// Whether it was certain until it had taken the most steps that the reference does.
    pub is_endless: bool,
    quirks: Quirks,
    departures: Vec<usize>,
    occasions: Vec<usize>,
}

/// Where a run has been.
#[derive(Clone, Debug)]
pub struct Route {
    /// The clauses that it has applied.
    pub trace: Trace,
    /// Each statement that has started, with the number of prints before its first time.
    pub visits: BTreeMap<Visit, usize>,
    /// Each quirk that has acted, with the statement that had last started when it first did.
    pub acts: BTreeMap<&'static str, Visit>,
}

impl Run {
    /// Runs a script and lets every quirk act.
    pub fn with(request: &Request, quirks: &Quirks) -> Self {
        Self::follow(request, quirks, Vec::new(), false).0
    }

    /// The quirks that a script would set off if none acted, each with the prints before.
    pub(crate) fn reached(request: &Request, quirks: &Quirks) -> Vec<(&'static str, usize)> {
        let attempt = Attempt {
            quirks: quirks.clone(),
            reached: Some(Vec::new()),
            ..Attempt::default()
        };
        let mut course = Course::attempting(attempt, false);
        crate::follow(request, &mut course);
        course.into_attempt().0.reached.unwrap_or_default()
    }

    /// Runs the same script again in the same way, and tells where it goes.
    pub fn route(&self, request: &Request) -> Route {
        Self::follow(request, &self.quirks, self.departures.clone(), true).1
    }

    fn follow(
        request: &Request,
        quirks: &Quirks,
        departures: Vec<usize>,
        is_traced: bool,
    ) -> (Self, Route) {
        let attempt = Attempt {
            quirks: quirks.clone(),
            departures,
            ..Attempt::default()
        };
        let mut course = Course::attempting(attempt, is_traced);
        let mut outcome = crate::follow(request, &mut course);
        let (attempt, trace) = course.into_attempt();
        let open = |(clause, printed)| (format!("{clause} leaves the outcome open"), printed);
        let mut doubt = attempt.undetermined.map(open);
        let is_endless = doubt.is_none() && outcome.reason.as_deref() == Some(TOO_LONG);
        if let Some((quirk, ending)) = attempt.breakdown {
            outcome = Outcome::because(ending, quirk);
            outcome.output = attempt.output;
        } else if outcome.ending == Ending::Unsupported {
            outcome.output = attempt.output;
            let what = outcome.reason.as_deref().unwrap_or_default();
            let cause = format!("the reference cannot run {what}");
            doubt = doubt.or(Some((cause, outcome.output.len())));
        }
        let acted = attempt.answers.iter().filter(|(_, acts)| **acts);
        let run = Self {
            outcome,
            acted: acted.map(|((quirk, _), _)| *quirk).collect(),
            broken_by: attempt.breakdown.map(|(quirk, _)| quirk),
            doubt,
            is_endless,
            quirks: attempt.quirks,
            departures: attempt.departures,
            occasions: attempt.occasions,
        };
        let (visits, acts) = (attempt.visits, attempt.acts);
        (
            run,
            Route {
                trace,
                visits,
                acts,
            },
        )
    }
}

/// Whether a script outlasts `steps` steps, or another bound of the reference, if every quirk acts and
/// at most one of its first choices goes the other way.
pub fn outlasts(request: &Request, quirks: &Quirks, steps: u64) -> bool {
    let occasions_if_ended = |departures| {
        let attempt = Attempt {
            quirks: quirks.clone(),
            departures,
            ..Attempt::default()
        };
        let mut course = Course::attempting(attempt, false).within(steps);
        let has_ended = crate::follow(request, &mut course).ending != Ending::Unsupported;
        has_ended.then(|| course.into_attempt().0.occasions.len())
    };
    occasions_if_ended(Vec::new()).is_none_or(|count| {
        (0..count.min(MAX_TIED)).any(|occasion| occasions_if_ended(vec![occasion]).is_none())
    })
}

/// What a script prints in its first `steps` steps, even if it is unsupported further on.
pub fn prints_within(request: &Request, steps: u64) -> Vec<String> {
    let mut course = Course::attempting(Attempt::default(), false).within(steps);
    crate::follow(request, &mut course);
    course.into_attempt().0.output
}

/// How near the quirks come to an engine's outcome.
#[derive(Clone, Debug)]
pub enum Prediction {
    /// This run is certain, and gives the whole outcome.
    Exact(Run),
    /// No run does.
    Missed {
        /// The run that agrees with the engine for longest.
        nearest: Run,
        /// A few others that agree for as long.
        tied: Vec<Run>,
        /// For how many prints they do.
        agreed: usize,
        /// Why the outcome may still be one that the quirks give.
        doubt: Option<String>,
    },
}

/// Looks for a run with these quirks that gives an engine's outcome. `first_difference` gives the
/// number of prints before a run first differs from the engine, or `None` if it never does.
pub fn predict(
    request: &Request,
    quirks: &Quirks,
    mut first_difference: impl FnMut(&Run) -> Option<usize>,
) -> Prediction {
    // First come the variants of the runs that agree longest, then those with few and late departures.
    let mut pending = BinaryHeap::new();
    let (mut nearest, mut longest, mut doubt) = (Vec::new(), 0, None);
    let mut run = Run::with(request, quirks);
    for runs in 1.. {
        let agreed = match first_difference(&run) {
            None if run.doubt.is_none() || run.is_endless || run.broken_by.is_some() => {
                return Prediction::Exact(run);
            }
            agreed => agreed.unwrap_or(run.outcome.output.len()),
        };
        if let Some((cause, _)) = run.doubt.as_ref().filter(|(_, sure)| agreed >= *sure) {
            doubt.get_or_insert_with(|| cause.clone());
        }
        let first_new = run.departures.last().map_or(0, |last| last + 1);
        let occasions = run.occasions.iter().enumerate().skip(first_new);
        for (occasion, _) in occasions.take_while(|(_, printed)| **printed <= agreed) {
            let departures = [&run.departures[..], &[occasion]].concat();
            pending.push((agreed, std::cmp::Reverse(departures.len()), departures));
        }
        if agreed > longest {
            (nearest, longest) = (Vec::new(), agreed);
        }
        nearest.extend((agreed == longest && nearest.len() < MAX_TIED).then_some(run));
        let next = pending.pop();
        match next {
            Some((_, _, departures)) if runs < MAX_RUNS => {
                run = Run::follow(request, quirks, departures, false).0;
            }
            _ => {
                let is_cut_short = next.map(|_| "there are too many choices to try".to_owned());
                return Prediction::Missed {
                    nearest: nearest.remove(0),
                    tied: nearest,
                    agreed: longest,
                    doubt: doubt.or(is_cut_short),
                };
            }
        }
    }
    unreachable!("the loop ends at the most runs")
}
