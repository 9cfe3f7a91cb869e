//! Which of a language's clauses and constructs say most about a finding. They name a finding, in
//! its signature, and never excuse one.

use throwcheck_spec::Profile;

use super::Language;

/// The tables of one language.
pub struct Blame {
    /// The clause that any crash breaks.
    pub crash_clause: Option<&'static str>,
    /// Clauses whose breach may show in any facet and any time later. The first that a script has
    /// applied is blamed.
    pub lasting_clauses: &'static [&'static str],
    /// The starts of the ids of clauses that most scripts apply. They are blamed last.
    pub general_clauses: &'static [&'static str],
    /// Those of clauses so narrow that one way of breaking them is one defect, whatever the script.
    pub telling_clauses: &'static [&'static str],
    /// Clauses that keep an error non-catchable on its way out of a call.
    pub passing_clauses: &'static [&'static str],
    /// Clauses whose breach can show in any way and at any later time. The first of them that a
    /// reduced script applies at all is taken for its cause.
    pub pervasive_clauses: &'static [&'static str],
    /// Those of clauses on where catchable errors arise.
    pub origin_clauses: &'static [&'static str],
    /// Those of clauses on how they travel.
    pub travel_clauses: &'static [&'static str],
    /// Clauses on jumps, which carry an error's value but never make its fields.
    pub jump_clauses: &'static [&'static str],
    /// Those of clauses on what an error leaves behind, which only a wrong value can break.
    pub state_clauses: &'static [&'static str],
    /// The clauses of the errors that fit anywhere, and the clause that losing one of them breaks.
    pub plain_errors: Option<(&'static [&'static str], &'static str)>,
    /// The clause on each construct, for a script that applies no notable one. The first counts.
    pub construct_clauses: &'static [(&'static str, &'static str)],
    /// The starts of tokens that tell more than the outline does, each with a construct's name.
    /// A space stands between the token before and such a start.
    pub marks: &'static [(&'static str, &'static str)],
    /// Clauses that count as a construct wherever a run applies them, each with its name.
    pub events: &'static [(&'static str, &'static str)],
    /// The standard functions that call back, which all count as the construct `callback` too.
    pub calling_back: &'static [&'static str],
    /// Constructs that most often only supply a value or an error, or show one.
    pub incidental: &'static [&'static str],
    /// Constructs of the outline that say nothing of a cause, and stay out of signatures.
    pub scaffolding: &'static [&'static str],
}

impl Blame {
    /// What a language leaves out.
    pub(super) const NONE: Self = Self {
        crash_clause: None,
        lasting_clauses: &[],
        general_clauses: &[],
        telling_clauses: &[],
        passing_clauses: &[],
        pervasive_clauses: &[],
        origin_clauses: &[],
        travel_clauses: &[],
        jump_clauses: &[],
        state_clauses: &[],
        plain_errors: None,
        construct_clauses: &[],
        marks: &[],
        events: &[],
        calling_back: &[],
        incidental: &[],
        scaffolding: &[],
    };

    /// The tables of a profile's language.
    pub fn of(profile: Profile) -> &'static Self {
        &Language::of(profile).blame
    }

    /// Whether a construct is among the incidental ones.
    pub fn is_incidental(&self, construct: &str) -> bool {
        self.incidental.contains(&construct)
    }
}

/// Whether a clause is among those that a table lists by the starts of their ids.
pub fn starts_with_any(clause: &str, starts: &[&str]) -> bool {
    starts.iter().any(|start| clause.starts_with(start))
}
