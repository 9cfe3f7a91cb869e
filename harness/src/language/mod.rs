//! All that the harness knows of each language: one folder each, and one line in `LANGUAGES`.

mod blame;
pub mod embedding;
mod grammar;
mod reports;
mod rhai;
mod suneido;
mod syntax;
mod trident;

use std::ops::Range;

use arbitrary::Unstructured;
use throwcheck_spec::{Outcome, Profile, Request};

use crate::model::{Allowance, Difference, Edit, MissingFeatures, Tree};
pub use blame::{Blame, starts_with_any};
pub use reports::Reports;
pub use syntax::Syntax;

static LANGUAGES: [Language; 3] = [rhai::LANGUAGE, suneido::LANGUAGE, trident::LANGUAGE];

/// One language.
pub struct Language {
    /// As the specification names it.
    name: &'static str,
    syntax: Syntax,
    reports: Reports,
    blame: Blame,
    /// The valid program that some bytes stand for, without the missing features.
    pub program: fn(Profile, &MissingFeatures, &mut Unstructured<'_>) -> Request,
    /// A script for each feature that a target may lack.
    pub probes: fn(Profile) -> Vec<(String, Request)>,
    /// Takes out of an engine's outcome what no two engines share.
    pub normalize: fn(&mut Outcome),
    /// The ways round the defects that no quirk models.
    pub rewrites: &'static [Rewrite],
    /// How an earlier release or a cut-down build is judged.
    pub earlier_releases: Option<EarlierReleases>,
    /// How `diff` and `audit` look into an embedder's own scripts and sandbox.
    pub embedding: Option<embedding::Embedding>,
}

impl Language {
    /// The language of a profile.
    pub fn of(profile: Profile) -> &'static Self {
        let name = profile.language().name;
        let found = LANGUAGES.iter().find(|language| language.name == name);
        found.unwrap_or_else(|| panic!("the harness does not know the language {name}"))
    }
}

/// The names of the rewrites of a profile's language.
pub fn rewrite_names(profile: Profile) -> impl Iterator<Item = &'static str> {
    Language::of(profile)
        .rewrites
        .iter()
        .map(|rewrite| rewrite.name)
}

/// A way to change a script so that it avoids one defect, and nothing else.
pub struct Rewrite {
    /// What a witness in the catalogue calls it.
    pub name: &'static str,
    /// Finds the defect's triggers in one text: a script, a module or the text of an `eval`.
    pub find: fn(&Tree) -> Vec<Trigger>,
}

/// Code that may set a defect off.
pub struct Trigger {
    /// Where it stands. The outcome must be right until the statement around it first starts.
    pub at: Range<usize>,
    /// The change that avoids it.
    pub edit: Edit,
}

/// What an earlier release or a cut-down build cannot be blamed for.
pub struct EarlierReleases {
    /// What it lacks and a script uses, if that may be why the actual outcome, the second, differs.
    pub missing_feature: fn(&Allowance, &Request, [&Outcome; 2], &[Difference]) -> Option<String>,
    /// Drops the differences that are only in how a later release describes an error.
    pub drop_later_details: fn(&mut Vec<Difference>),
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_profile_has_its_own_language() {
        for profile in Profile::ALL {
            assert_eq!(Language::of(*profile).name, profile.language().name);
        }
    }
}
