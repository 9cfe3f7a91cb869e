//! The conformance cases, with their golden snapshots and the catalogue of real engines' defects.

mod case;
#[doc(hidden)]
pub mod catalogue;
mod header;
mod key;
mod known;
mod pin;
mod recording;
pub mod snapshot;
mod text;

pub use case::Case;
pub use header::Header;
pub use key::Key;
pub use known::{KnownFailure, KnownFailures};
#[doc(hidden)]
pub use pin::Pin;
#[doc(hidden)]
pub use recording::{Origin, Record, Recording};
pub use text::decode;

use throwcheck_spec::Profile;

include!(concat!(env!("OUT_DIR"), "/embedded.rs"));

/// What is wrong with a case, a snapshot or a list. The caller adds the file's name.
#[derive(Debug)]
pub struct Malformed(String);

impl std::fmt::Display for Malformed {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Malformed {}

/// The embedded cases of one profile, in the order of their paths.
pub fn cases(profile: Profile) -> Result<Vec<Case>, Malformed> {
    let in_profile = |path: &str| path.split('/').next() == Some(profile.name());
    let load = |path, bytes, snapshot: Option<&str>| {
        let snapshot = snapshot.ok_or_else(|| Malformed("it has no snapshot".to_owned()))?;
        let expectation = snapshot::parse(snapshot)?;
        Case::new(path, decode(bytes)?, |_| expectation)
    };
    CASES
        .iter()
        .filter(|(path, ..)| in_profile(path))
        .map(|(path, bytes, snapshot)| {
            load(path, bytes, *snapshot).map_err(|cause| Malformed(format!("{path}: {cause}")))
        })
        .collect()
}

/// The ids of all embedded cases.
pub fn ids() -> impl Iterator<Item = &'static str> {
    CASES.iter().map(|(path, ..)| case::id_of(path))
}

/// The names of the engines and releases whose defects have been catalogued.
pub fn list_names() -> impl Iterator<Item = &'static str> {
    [
        "gsuneido",
        "rhai-0.19.5",
        "rhai-1.12.0",
        "rhai-1.25.1",
        "rhai-1.27.0-no-object",
        "rhai-1.27.0",
        "rhai-1.8.0",
        "trident",
    ]
    .into_iter()
}

/// The catalogued defects that were seen in the engine and release of this name, as a list. Any
/// other name gets an empty one.
pub fn known_failures(name: &str) -> Result<KnownFailures, Malformed> {
    let (mut list, release) = (KnownFailures::default(), catalogue::Release::named(name));
    for defect in catalogue::defects()
        .iter()
        .filter(|it| release.has_shown(it))
    {
        let is_own = |id: &&String| id.split('/').next() == Some(release.profile.name());
        list.failures.push(KnownFailure {
            defect: Some(defect.id.clone()),
            clause: defect.clause.clone(),
            reason: defect.title.clone(),
            cases: defect.cases.iter().filter(is_own).cloned().collect(),
            only: defect.only.clone(),
            ..KnownFailure::default()
        });
    }
    Ok(list)
}
