//! How two outcomes differ.

use serde::{Deserialize, Serialize};
use throwcheck_spec::{Facet, Outcome, Request};

/// Stands for a side of a difference that has no such print or field.
pub const NOTHING: &str = "nothing";

/// One way in which two outcomes differ.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Difference {
    /// What it is about.
    pub facet: Facet,
    /// Where in the outcome it is, such as `ending` or `output[2].position`.
    pub field: String,
    /// What should be there.
    pub expected: String,
    /// What is there.
    pub actual: String,
    /// How many prints came before it.
    pub printed: usize,
    /// The line and column at which the error concerned should point.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub expected_at: Option<(u32, u32)>,
    /// The line and column at which it does point.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub actual_at: Option<(u32, u32)>,
}

/// A script on which two sides differ.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Exhibit {
    #[serde(flatten)]
    pub request: Request,
    pub expected: Outcome,
    pub actual: Outcome,
    pub differences: Vec<Difference>,
}

impl Exhibit {
    /// The evidence of some differences, if there are any.
    pub fn of(
        request: &Request,
        expected: &Outcome,
        actual: &Outcome,
        differences: Vec<Difference>,
    ) -> Option<Self> {
        (!differences.is_empty()).then(|| Self {
            request: request.clone(),
            expected: expected.clone(),
            actual: actual.clone(),
            differences,
        })
    }
}
