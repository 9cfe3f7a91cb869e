//! Which clause a difference breaks, going by the reference's course through the specification.

use std::collections::BTreeSet;

use throwcheck_reference::Step;
use throwcheck_spec::{Clause, Facet, Profile};

use super::symptom::{LOST, Symptom};
use crate::language::{Blame, starts_with_any};
use crate::model::Difference;

/// One difference, beside the course of its script.
pub struct Inquiry<'a> {
    profile: Profile,
    symptom: &'a Symptom,
    facet: Facet,
    /// How many layers of an error lie outside the one that differs.
    depth: usize,
    /// The steps up to the difference.
    steps: &'a [Step],
}

impl<'a> Inquiry<'a> {
    pub fn new(
        profile: Profile,
        steps: &'a [Step],
        symptom: &'a Symptom,
        difference: &Difference,
    ) -> Self {
        Self {
            profile,
            symptom,
            facet: difference.facet,
            depth: depth(difference),
            steps: &steps[..steps.partition_point(|step| step.printed <= difference.printed)],
        }
    }

    /// The clauses that may have decided what differs, the likeliest first.
    pub fn suspects(&self) -> Vec<&'static str> {
        let blame = Blame::of(self.profile);
        let is_applied = |clause: &&&str| self.steps.iter().any(|step| step.clause == **clause);
        if let Some(clause) = blame.lasting_clauses.iter().find(is_applied) {
            return vec![clause];
        }
        let is_notable = |step: &&Step| {
            let bears_on_it = match self.facet {
                Facet::Crash | Facet::Flow | Facet::Value => step.facet <= Facet::Value,
                facet => step.facet == facet,
            };
            bears_on_it
                && !starts_with_any(step.clause, blame.general_clauses)
                && (self.symptom.is_of_state()
                    || !starts_with_any(step.clause, blame.state_clauses))
        };
        let mut suspects = Vec::new();
        let mut window = None;
        for step in self.steps.iter().rev().filter(is_notable) {
            // The last stretch between two prints in which anything notable happened.
            if *window.get_or_insert(step.printed) != step.printed {
                break;
            }
            if !suspects.contains(&step.clause) {
                suspects.push(step.clause);
            }
        }
        suspects
    }

    /// The clause to cite for a reduced script, where every step and every construct matters.
    pub fn clause(&self, constructs: &BTreeSet<String>) -> &'static str {
        let blame = Blame::of(self.profile);
        if let (Facet::Crash, Some(clause)) = (self.facet, blame.crash_clause) {
            return clause;
        }
        let is_applied = |clause: &&&str| self.steps.iter().any(|step| step.clause == **clause);
        if let Some(clause) = blame.pervasive_clauses.iter().find(is_applied) {
            return clause;
        }
        let mut placings = self.steps.iter().rev().filter(|it| it.facet == self.facet);
        if self.depth > 0
            && let Some(step) = placings.nth(self.depth)
        {
            return step.clause;
        }
        let mut suspects = self.suspects();
        if self.symptom.is_unnoticed() && !constructs.contains("try") {
            // Nothing can have caught the error on its way, so it never arose.
            suspects.retain(|clause| !starts_with_any(clause, blame.passing_clauses));
        }
        let first = |is_wanted: &dyn Fn(&str) -> bool| {
            let mut all = suspects.iter().copied();
            all.find(|clause| is_wanted(clause))
        };
        let is_origin = |clause: &str| starts_with_any(clause, blame.origin_clauses);
        let (plain, never_lost) = blame.plain_errors.unzip();
        let is_plain = |clause: &str| plain.unwrap_or_default().contains(&clause);
        let of_constructs = || {
            let has = |name: &str| {
                let mut all = constructs.iter();
                all.any(|it| it == name || name == "()" && it.ends_with(name))
            };
            let mut rows = blame.construct_clauses.iter();
            rows.find(|(name, _)| has(name)).map(|(_, clause)| *clause)
        };
        let by_gist = || {
            if self.symptom.gist == LOST {
                // A plain error was only the means of showing that any error is lost there.
                let has_place = constructs.iter().any(|it| !blame.is_incidental(it));
                first(&|it| is_origin(it) && !is_plain(it))
                    .or_else(|| first(&|it| !is_origin(it)))
                    .or(never_lost.filter(|_| has_place))
            } else if self.symptom.is_of_state() {
                first(&|it| !is_origin(it) && !starts_with_any(it, blame.travel_clauses))
                    .or_else(of_constructs)
            } else if self.symptom.is_of_field() {
                first(&|it| !blame.jump_clauses.contains(&it))
            } else {
                None
            }
        };
        first(&|it| starts_with_any(it, blame.telling_clauses))
            .or_else(by_gist)
            .or(suspects.first().copied())
            .or_else(of_constructs)
            .unwrap_or_else(|| self.last_applied())
    }

    fn last_applied(&self) -> &'static str {
        let steps = || self.steps.iter().rev();
        let of_facet = steps().find(|step| step.facet == self.facet);
        let first = || {
            let mut all = Clause::all().iter();
            all.find(|clause| clause.language == self.profile.language())
        };
        (of_facet.or(steps().next()).map(|step| step.clause))
            .or_else(|| first().map(|clause| clause.id))
            .unwrap_or_default()
    }
}

/// For a position that a message quotes, how many it quotes from there on: one for each layer.
fn depth(difference: &Difference) -> usize {
    let (expected, actual) = (&difference.expected, &difference.actual);
    if difference.facet != Facet::Position {
        return 0;
    }
    let pairs = expected.bytes().zip(actual.bytes());
    let same = pairs.take_while(|(wanted, got)| wanted == got).count();
    let starts = expected.match_indices("(line ").map(|(start, _)| start);
    let ends = starts.filter_map(|start| Some(start + expected[start..].find(')')?));
    ends.filter(|&end| end >= same).count()
}
