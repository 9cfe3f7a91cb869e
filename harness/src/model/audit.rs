//! What `audit` finds.

use std::collections::BTreeMap;

use serde::Serialize;
use throwcheck_corpus::catalogue::Severity;
use throwcheck_spec::Limit;

/// What the probe says of a defect.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum DefectStatus {
    Present,
    /// The engine's release has it, and the engine does not.
    Mended,
    /// The release may have it, and no witness could tell.
    Unknown,
}

/// A `defect` line.
#[derive(Debug, Serialize)]
pub struct AuditedDefect {
    pub id: &'static str,
    pub severity: Severity,
    pub status: DefectStatus,
    pub title: &'static str,
    pub workaround: &'static str,
}

/// A line of a script that can set a defect off: an `exposure` line.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub struct ExposedLine {
    pub file: String,
    pub line: usize,
    pub defect: &'static str,
    pub code: String,
}

/// A script that outlives a limit: an `escape` line.
#[derive(Debug, Serialize)]
pub struct Escape {
    pub limit: Limit,
    pub source: String,
    /// The modules that it imports.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub modules: BTreeMap<String, String>,
    /// The call of the application's function through which it does, as it was given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub native: Option<String>,
    /// Or else the defect.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub defect: Option<&'static str>,
}

/// All that one audit has found.
#[derive(Debug, Default)]
pub struct AuditReport {
    /// The engine's name and version.
    pub engine: String,
    pub defects: Vec<AuditedDefect>,
    pub scripts: usize,
    pub exposures: Vec<ExposedLine>,
    pub unset_limits: Vec<Limit>,
    pub escapes: Vec<Escape>,
    /// How many exposures and escapes the user has allowed.
    pub allowed: usize,
    /// Each thing that could not be checked, and why.
    pub unchecked: Vec<String>,
}
