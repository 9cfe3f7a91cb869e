//! What a run or a hunt found, as data, and its renderings.

pub mod audit;
pub mod changes;
pub mod defect;
pub mod diagnostic;
mod entry;
mod excerpt;
pub mod finding;
mod headline;
pub mod html;
pub mod junit;
pub mod markdown;
pub mod outcome;
mod tally;
pub mod terminal;

use crate::model::{CaseResult, Exhibit, Finding, RunSummary, Verdict};
pub use excerpt::line_of;

/// Everything that one command found.
#[derive(Debug, Default)]
pub struct Report {
    pub results: Vec<CaseResult>,
    pub findings: Vec<Finding>,
    /// Why the work was cut short, if it was.
    pub partial: Option<String>,
}
