//! The choices that one run makes under the open clauses.

use throwcheck_spec::{Ending, Facet};

use crate::course::Course;

/// An implementation settles each open clause one way, so a run is asked about each only once.
pub struct Choices<'c> {
    /// A trial run has no course: it repeats the answers of the real one, and notes nothing.
    course: Option<&'c mut Course>,
    /// For each clause so far, the index of the choice taken.
    answers: Vec<(&'static str, usize)>,
    /// The quirks that have acted, each with its site, for a trial run to repeat.
    acted: Vec<(&'static str, usize)>,
}

impl<'c> Choices<'c> {
    pub fn new(course: &'c mut Course) -> Self {
        Self {
            course: Some(course),
            answers: Vec::new(),
            acted: Vec::new(),
        }
    }

    pub fn for_trial(&self) -> Choices<'static> {
        Choices {
            course: None,
            answers: self.answers.clone(),
            acted: self.acted.clone(),
        }
    }

    /// The index of the choice that this run takes, of the `count` that a clause lists.
    pub fn among(&mut self, clause: &'static str, count: usize) -> usize {
        if let Some((_, choice)) = self.answers.iter().find(|(known, _)| *known == clause) {
            return *choice;
        }
        let departures =
            |course: &mut &mut Course| (1..count).take_while(|_| course.departs(clause)).count();
        let choice = self.course.as_mut().map_or(0, departures);
        self.answers.push((clause, choice));
        choice
    }

    /// Whether this run takes the second of a clause's two choices.
    pub fn departs(&mut self, clause: &'static str) -> bool {
        self.among(clause, 2) == 1
    }

    /// Whether a quirk may act in this run. Asking does not count as acting.
    pub fn has_quirk(&self, quirk: impl Into<&'static str>) -> bool {
        let quirk = quirk.into();
        match &self.course {
            Some(course) => course.has_quirk(quirk),
            None => self.acted.iter().any(|(acted, _)| *acted == quirk),
        }
    }

    /// Whether a quirk acts, now that all its conditions hold. One run gives one answer.
    pub fn quirk(&mut self, quirk: impl Into<&'static str>) -> bool {
        self.quirk_at(quirk, 0)
    }

    /// The same for a quirk that may act at one site of a script and not at another.
    pub fn quirk_at(&mut self, quirk: impl Into<&'static str>, site: usize) -> bool {
        let asked = (quirk.into(), site);
        if self.acted.contains(&asked) {
            return true;
        }
        let acts = (self.course.as_mut()).is_some_and(|course| course.quirk_at(asked.0, site));
        self.acted.extend(acts.then_some(asked));
        acts
    }

    /// Has the run end as `crashed` or `timed-out`, by a quirk that has just acted.
    pub fn break_down(&mut self, quirk: impl Into<&'static str>, ending: Ending) {
        if let Some(course) = &mut self.course {
            course.break_down(quirk, ending);
        }
    }

    pub fn prints(&mut self, text: &str) {
        if let Some(course) = &mut self.course {
            course.prints(text);
        }
    }

    pub fn leave_open(&mut self, clause: &'static str) {
        if let Some(course) = &mut self.course {
            course.leave_open(clause);
        }
    }

    pub fn apply(&mut self, clause: &'static str, facet: Facet, printed: usize) {
        if let Some(course) = &mut self.course {
            course.apply(clause, facet, printed);
        }
    }
}
