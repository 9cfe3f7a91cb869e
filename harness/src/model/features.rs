//! What a target does not have.

use std::collections::BTreeSet;

use throwcheck_spec::{Ending, Outcome, Request};

/// The language features and built-ins that a target does not have, by name. Programs avoid them.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct MissingFeatures(BTreeSet<String>);

impl MissingFeatures {
    /// Finds out what an implementation lacks, by having it `run` a tiny script for each feature.
    ///
    /// It has a feature if the script ends and prints as on the reference, with no uncaught error.
    pub fn probe(probes: Vec<(String, Request)>, mut run: impl FnMut(&Request) -> Outcome) -> Self {
        let lacking = probes.into_iter().filter(|(_, probe)| {
            let (outcome, expected) = (run(probe), throwcheck_reference::run(probe));
            !matches!(outcome.ending, Ending::Finished | Ending::Fatal)
                || (outcome.ending, outcome.output) != (expected.ending, expected.output)
        });
        lacking.map(|(name, _)| name).collect()
    }

    /// Whether the target lacks this feature.
    pub fn contains(&self, feature: &str) -> bool {
        self.0.contains(feature)
    }

    /// The names, in order.
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(String::as_str)
    }
}

impl<Name: Into<String>> Extend<Name> for MissingFeatures {
    fn extend<I: IntoIterator<Item = Name>>(&mut self, names: I) {
        self.0.extend(names.into_iter().map(Into::into));
    }
}

impl<Name: Into<String>> FromIterator<Name> for MissingFeatures {
    fn from_iter<I: IntoIterator<Item = Name>>(names: I) -> Self {
        Self(names.into_iter().map(Into::into).collect())
    }
}
