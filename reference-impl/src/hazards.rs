//! The names by which stored known-failures lists, and [`Trace`](crate::Trace), know the triggers
//! of some defects.

use std::collections::BTreeMap;

use throwcheck_spec::Request;

use crate::predict::{Run, quirk_names};

/// Each name, with the quirks and rewrites whose triggers it stands for.
const HAZARDS: &[(&str, &[&str])] = &[];

/// The names that stand for the trigger of a quirk or a rewrite.
pub fn names_of(proof: &str) -> impl Iterator<Item = &'static str> {
    let rows = HAZARDS
        .iter()
        .filter(move |(_, proofs)| proofs.contains(&proof));
    rows.map(|(name, _)| *name)
}

/// Those that a script reaches on an engine with any one quirk, with the prints before.
pub(crate) fn reached(request: &Request) -> BTreeMap<&'static str, usize> {
    let named = quirk_names(request.profile)
        .into_iter()
        .filter(|it| names_of(it).next().is_some());
    let (quirks, mut found) = (Vec::from_iter(named), BTreeMap::new());
    for backend in ["backend=walker", "backend=grain"]
        .into_iter()
        .filter(|_| !quirks.is_empty())
    {
        let all = quirks
            .iter()
            .copied()
            .chain([backend, "opt=simple"])
            .collect();
        for (quirk, printed) in Run::reached(request, &all) {
            for name in names_of(quirk) {
                let first = found.entry(name).or_insert(printed);
                *first = printed.min(*first);
            }
        }
    }
    found
}
