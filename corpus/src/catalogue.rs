//! The catalogue of defects: one file in `defects/ENGINE/` for each root cause.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::LazyLock;

use semver::{Version, VersionReq};
use serde::{Deserialize, Serialize};
use throwcheck_spec::{Host, Profile, Request};

use crate::{DEFECTS, Malformed};

/// How grave a defect is. The gravest sorts first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    /// A script outlives or evades a limit, a termination or a non-catchable error.
    Escape,
    /// The engine panics, aborts or hangs.
    Crash,
    /// It computes a wrong result, or loses or invents an error.
    Wrong,
    /// It gets a position, a field or a wording wrong.
    Report,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Escape => "escape",
            Self::Crash => "crash",
            Self::Wrong => "wrong",
            Self::Report => "report",
        })
    }
}

/// The values of a target's settings under which something holds. A setting that is left out may
/// have any value.
pub type Settings = BTreeMap<String, Vec<String>>;

/// One root cause.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Defect {
    /// The names of its folder and its file, joined by a hyphen. It never changes.
    #[serde(skip_deserializing)]
    pub id: String,
    /// The name of its folder.
    #[serde(skip_deserializing)]
    pub engine: String,
    /// What goes wrong, in one sentence.
    pub title: String,
    /// How grave that is.
    pub severity: Severity,
    /// The clause that it breaks.
    pub clause: String,
    /// What the title leaves out.
    #[serde(default)]
    pub details: String,
    /// What an embedder can do about it.
    pub workaround: String,
    /// The releases that may have it. None means all.
    #[serde(default)]
    pub releases: Vec<VersionReq>,
    /// The releases that it was seen in.
    #[serde(default)]
    pub seen_in: Vec<Version>,
    /// The settings under which it shows.
    #[serde(default)]
    pub only: Settings,
    /// The ids of the cases that show it.
    #[serde(default)]
    pub cases: Vec<String>,
    /// The scripts that show whether an engine has it.
    #[serde(rename = "witness")]
    pub witnesses: Vec<Witness>,
}

/// A script that shows one defect and no other, with the proof that explains its outcome.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct Witness {
    /// The quirk of the reference that predicts the wrong outcome.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub quirk: Option<String>,
    /// Or else the rewrite that avoids the defect's trigger.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rewrite: Option<String>,
    /// For a rewrite, the wrong outcome in one line.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub does: Option<String>,
    /// Its edition, if that is not the first of the engine's language.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub profile: Option<Profile>,
    /// Its text.
    pub script: String,
    /// What the embedder sets up.
    #[serde(default, skip_serializing_if = "Host::is_empty")]
    pub host: Host,
    /// The settings under which this script shows it, if they are not the defect's own.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub only: Option<Settings>,
    /// The releases in which this script may show it, if they are fewer than the defect's.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub releases: Vec<VersionReq>,
}

/// Whether a release is in one of some ranges, or there are none.
pub fn is_among(ranges: &[VersionReq], release: &Version) -> bool {
    let release = Version::new(release.major, release.minor, release.patch);
    ranges.is_empty() || ranges.iter().any(|range| range.matches(&release))
}

/// Whether a target with these settings meets a condition on them.
pub fn holds_under(only: &Settings, settings: &BTreeMap<String, String>) -> bool {
    (only.iter()).all(|(name, values)| settings.get(name).is_some_and(|it| values.contains(it)))
}

impl Defect {
    fn parse(engine: &str, stem: &str, text: &str) -> Result<Self, Malformed> {
        let defect = toml::from_str(text);
        let fault = |cause| Malformed(format!("defects/{engine}/{stem}.toml: {cause}"));
        Ok(Self {
            id: format!("{engine}-{stem}"),
            engine: engine.to_owned(),
            ..defect.map_err(fault)?
        })
    }

    /// A witness as a request.
    pub fn request(&self, witness: &Witness) -> Request {
        let usual = match self.engine.as_str() {
            "gsuneido" => Profile::Suneido,
            "trident" => Profile::Trident,
            _ => Profile::Rhai,
        };
        Request {
            profile: witness.profile.unwrap_or(usual),
            source: witness.script.clone(),
            host: witness.host.clone(),
        }
    }
}

impl Witness {
    /// The name of its quirk or its rewrite.
    pub fn proof(&self) -> &str {
        (self.quirk.as_deref().or(self.rewrite.as_deref())).unwrap_or_default()
    }
}

/// Every defect, the gravest first.
pub fn defects() -> &'static [Defect] {
    static ALL: LazyLock<Vec<Defect>> = LazyLock::new(|| {
        let parse = |&(engine, stem, text): &(&str, &str, &str)| Defect::parse(engine, stem, text);
        let all: Result<Vec<_>, _> = DEFECTS.iter().map(parse).collect();
        let mut all = all.unwrap_or_else(|cause| panic!("the catalogue is malformed: {cause}"));
        all.sort_by(|left, right| (left.severity, &left.id).cmp(&(right.severity, &right.id)));
        all
    });
    &ALL
}

/// The defect with this id.
pub fn find(id: &str) -> Option<&'static Defect> {
    defects().iter().find(|defect| defect.id == id)
}
