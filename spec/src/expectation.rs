//! The outcomes that the specification permits.

use serde::{Deserialize, Serialize};

use crate::Outcome;

/// The outcomes that the specification permits for one script.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Expectation {
    /// The outcome when every open clause takes its first choice.
    pub outcome: Outcome,
    /// The outcomes of the other choices.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub alternatives: Vec<Alternative>,
    /// An open clause that permits more outcomes than can be listed. Only a crash is then wrong.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub undetermined: Option<String>,
}

/// An outcome that an open clause permits.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
pub struct Alternative {
    /// The id of the clause.
    pub clause: String,
    /// The outcome.
    pub outcome: Outcome,
}

impl Expectation {
    /// Permits this outcome alone.
    pub fn only(outcome: Outcome) -> Self {
        Self {
            outcome,
            alternatives: Vec::new(),
            undetermined: None,
        }
    }

    /// Every listed outcome, starting with the usual one.
    pub fn outcomes(&self) -> impl Iterator<Item = &Outcome> {
        let others = self
            .alternatives
            .iter()
            .map(|alternative| &alternative.outcome);
        std::iter::once(&self.outcome).chain(others)
    }
}
