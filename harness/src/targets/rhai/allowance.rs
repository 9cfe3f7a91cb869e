//! Finds out how an engine departs from the release and build that its profile describes.

use anyhow::Result;
use semver::Version;
use throwcheck_spec::{Facet, Profile};

use super::releases::{self, LINKED};
use crate::model::Allowance;
use crate::targets::Target;
use crate::targets::process::Adapter;

/// The release that the profile `rhai-2020` describes.
const OF_2020: Version = Version::new(0, 19, 5);

const NO_OBJECT: &str = "-no-object";

/// The name of the known-failures list of a release.
pub(super) fn list_name(version: &Version, profile: Profile) -> String {
    match profile {
        Profile::RhaiNoObject => format!("rhai-{version}{NO_OBJECT}"),
        _ => format!("rhai-{version}"),
    }
}

fn release_of_list(name: &str) -> Option<Version> {
    releases::named(name.strip_prefix("rhai-")?.trim_end_matches(NO_OBJECT))
}

/// Gives an adapter its allowance, if its list is that of an earlier release or it `is_cut_down`.
///
/// Any other engine has all that the cases use, and a probe would only let it off a real fault.
pub fn assess(mut adapter: Adapter, is_cut_down: bool) -> Result<Adapter> {
    let description = adapter.description();
    let (profile, list) = (description.profiles[0], &description.known_failures);
    let Some(release) = list.as_deref().and_then(release_of_list) else {
        return Ok(adapter);
    };
    let described = if release.major == 0 { OF_2020 } else { LINKED };
    let is_earlier = release < LINKED && release != described;
    if is_earlier || is_cut_down {
        let mut ungraded = Vec::from_iter(is_earlier.then_some(Facet::Message));
        let mut missing = crate::targets::missing_features(profile, &mut adapter)?;
        // The catalogue and the probes follow the changes of 1.x, and not those between 0.19.5 and 1.0.
        let is_untracked = is_earlier && release.major == 0;
        ungraded.extend(is_untracked.then_some(Facet::Position));
        missing.extend((is_untracked || is_cut_down).then_some(Allowance::ANY_SYNTAX));
        adapter.set_allowance(Allowance {
            is_earlier,
            ungraded,
            missing,
        });
    }
    Ok(adapter)
}
