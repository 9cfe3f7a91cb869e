//! The releases of Rhai.

use std::sync::LazyLock;

use semver::Version;

use crate::io::console;

/// The release that the harness is linked with.
pub const LINKED: Version = Version::new(1, 27, 0);

/// The first release that has exceptions.
pub const FIRST_WITH_TRY: Version = Version::new(0, 19, 3);

/// The first release that has the bytecode back end.
pub const FIRST_WITH_GRAIN: Version = Version::new(1, 26, 0);

/// The releases from the first with `try` to the linked one, as (major, minor, patches). Yanked
/// ones are left out.
const PUBLISHED: &[(u64, u64, &[u64])] = &[
    (0, 19, &[3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]),
    (0, 20, &[0, 1, 2, 3]),
    (1, 0, &[0, 1, 2, 4, 5, 6]),
    (1, 1, &[0, 1, 2]),
    (1, 2, &[0, 1]),
    (1, 3, &[0]),
    (1, 4, &[0, 1]),
    (1, 5, &[0]),
    (1, 6, &[0, 1]),
    (1, 7, &[0]),
    (1, 8, &[0]),
    (1, 9, &[0, 1]),
    (1, 10, &[0, 1]),
    (1, 11, &[0]),
    (1, 12, &[0]),
    (1, 13, &[0]),
    (1, 14, &[0]),
    (1, 15, &[0, 1]),
    (1, 16, &[2, 3]),
    (1, 17, &[1]),
    (1, 18, &[0]),
    (1, 19, &[0]),
    (1, 20, &[0, 1]),
    (1, 21, &[0]),
    (1, 22, &[0, 1, 2]),
    (1, 23, &[3, 4, 5, 6]),
    (1, 24, &[0]),
    (1, 25, &[0, 1]),
    (1, 26, &[0, 1]),
    (1, 27, &[0]),
];

/// The releases after the linked one, oldest first, if the registry can be reached.
static LATER: LazyLock<Vec<Version>> = LazyLock::new(|| {
    super::build::releases_after(&LINKED).unwrap_or_else(|_| {
        console::notice(format!(
            "cargo cannot list the releases after rhai {LINKED}"
        ));
        Vec::new()
    })
});

/// The releases that are not yanked, oldest first. It asks the registry, through cargo.
pub fn known() -> impl DoubleEndedIterator<Item = Version> {
    listed().chain(LATER.iter().cloned())
}

fn listed() -> impl DoubleEndedIterator<Item = Version> {
    PUBLISHED.iter().flat_map(|&(major, minor, patches)| {
        patches
            .iter()
            .map(move |&patch| Version::new(major, minor, patch))
    })
}

/// The release that a user means by `1.12.0`, `v1.12.0`, or `1.12` for the last patch of it.
pub fn named(text: &str) -> Option<Version> {
    let text = text.strip_prefix('v').unwrap_or(text);
    text.parse().ok().or_else(|| {
        let first: Version = format!("{text}.0").parse().ok()?;
        let is_patch = |it: &Version| (it.major, it.minor) == (first.major, first.minor);
        let last = match first < LINKED {
            true => listed().rfind(is_patch),
            false => known().rfind(is_patch),
        };
        Some(last.unwrap_or(first))
    })
}
