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
    /// The wrong outcome in one line. A rewrite needs it, and so does a script that hangs or aborts.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub does: Option<String>,
    /// Each panic that it causes in the latest release: the source file, and the message's first words.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub panics: Vec<String>,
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

/// Whether a target with these settings meets a condition on them.
pub fn holds_under(only: &Settings, settings: &BTreeMap<String, String>) -> bool {
    (only.iter()).all(|(name, values)| settings.get(name).is_some_and(|it| values.contains(it)))
}

fn first_profile(engine: &str) -> Profile {
    let runs = |profile: &&Profile| engine.ends_with(profile.language().name);
    *Profile::ALL.iter().find(runs).unwrap_or(&Profile::Rhai)
}

/// An engine, and which release of it if that is known.
#[derive(Clone, Debug)]
pub struct Release {
    /// The name of its folder in the catalogue.
    pub engine: String,
    /// Without any pre-release or build part.
    pub version: Option<Version>,
    /// The edition that it runs.
    pub profile: Profile,
}

impl Release {
    /// Reads a name such as `trident`, `rhai-1.27.0` or `rhai-1.27.0-no-object`.
    pub fn named(name: &str) -> Self {
        let whole = name.strip_suffix("-no-object");
        let numbered = whole.unwrap_or(name).split_once('-');
        let numbered = numbered.and_then(|(engine, it)| Some((engine, Version::parse(it).ok()?)));
        let (engine, version) = numbered.unzip();
        let engine = engine.unwrap_or(name);
        Self {
            profile: match (whole, &version) {
                (Some(_), _) => Profile::RhaiNoObject,
                (_, Some(Version { major: 0, .. })) => Profile::Rhai2020,
                _ => first_profile(engine),
            },
            engine: engine.to_owned(),
            version: version.map(|it| Version::new(it.major, it.minor, it.patch)),
        }
    }

    /// Whether the catalogue says that it may have the defect that a witness shows.
    pub fn may_have(&self, defect: &Defect, witness: &Witness) -> bool {
        let is_among = |ranges: &[VersionReq]| {
            let holds =
                |range: &VersionReq| self.version.as_ref().is_some_and(|it| range.matches(it));
            ranges.is_empty() || ranges.iter().any(holds)
        };
        defect.engine == self.engine && is_among(&defect.releases) && is_among(&witness.releases)
    }

    /// Whether the defect was seen in this release or an earlier one of the same major version.
    pub fn has_inherited(&self, defect: &Defect) -> bool {
        let is_earlier = |seen: &Version, own: &Version| seen.major == own.major && seen <= own;
        (self.version.as_ref())
            .is_none_or(|own| defect.seen_in.iter().any(|it| is_earlier(it, own)))
    }

    /// Whether it is the latest release that the catalogue has seen, or a later one. Of that one, the
    /// catalogue knows every witness's outcome.
    pub fn is_current(&self) -> bool {
        let own = defects().iter().filter(|it| it.engine == self.engine);
        self.version.as_ref() >= own.flat_map(|it| &it.seen_in).max()
    }

    pub(crate) fn has_shown(&self, defect: &Defect) -> bool {
        defect.engine == self.engine
            && (self.version.as_ref())
                .map_or(self.engine != "rhai", |it| defect.seen_in.contains(it))
    }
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
        Request {
            profile: witness.profile.unwrap_or(first_profile(&self.engine)),
            source: witness.script.clone(),
            host: witness.host.clone(),
        }
    }
}

impl Witness {
    /// Whether it hangs or aborts the engine, which only another process can outlive.
    pub fn takes_engine_down(&self) -> bool {
        matches!(self.does.as_deref(), Some("hangs" | "aborts"))
    }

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

/// The id of the part of a defect that one quirk or rewrite explains, which can be mended apart.
pub fn part_id(defect: &str, proof: &str) -> String {
    format!("{defect}/{proof}")
}

/// The defect with this id.
pub fn find(id: &str) -> Option<&'static Defect> {
    defects().iter().find(|defect| defect.id == id)
}
