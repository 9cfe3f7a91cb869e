//! The names by which stored known-failures lists, and [`Trace`](crate::Trace), know the triggers
//! of some defects.

use std::collections::BTreeMap;

use throwcheck_spec::Request;

use crate::predict::{Run, quirk_names};

/// Each name, with the quirks and rewrites whose triggers it stands for.
const HAZARDS: &[(&str, &[&str])] = &[
    ("backward-slice", &["piece-always-stored"]),
    ("before-the-start", &["before-start-is-first"]),
    ("block-as-index", &["block-in-index-unwrapped"]),
    (
        "called-by-module",
        &["pointer-takes-callers-source", "global-of-calling-module"],
    ),
    ("captured-after-eval", &["capture-misses-after-eval"]),
    (
        "captured-argument",
        &[
            "call-shares-captured-argument",
            "curry-shares-captured-argument",
        ],
    ),
    ("captured-break", &["copy-value-of-break"]),
    ("coalesced-units", &["coalesced-units-false"]),
    ("constant-callback", &["callback-argument-not-constant"]),
    ("declared-after-eval", &["let-misses-after-eval"]),
    ("index-behind-key", &["index-applied-to-key"]),
    (
        "index-beside-safe-step",
        &["index-takes-next-question-mark"],
    ),
    ("inert-last-statement", &["empty-last-block-skipped"]),
    (
        "method-on-piece",
        &[
            "constant-piece-lent",
            "piece-not-stored",
            "piece-always-stored",
        ],
    ),
    ("native-by-pointer", &["native-pointer-gets-copy"]),
    ("negative-character", &["negative-index-from-start"]),
    ("pointer-from-module", &["pointer-loses-module"]),
    ("range-behind-guard", &["failed-guard-skips-ranges"]),
    ("redeclared-captured", &["let-overwrites-capture"]),
    ("removed-from-nothing", &["empty-string-less-text"]),
    (
        "size-in-assignment",
        &[
            "index-unsized",
            "owner-sized-alone",
            "append-sized-first",
            "property-unsized",
            "compound-unsized",
        ],
    ),
    ("steps-of-function", &["place-names-no-function"]),
    ("store-in-piece", &["piece-not-stored"]),
    ("submodule-function", &["submodule-takes-outer-source"]),
    ("wrapped-module-variable", &["result-stays-constant"]),
    (
        "wrapped-variable",
        &["wrapped-variable-unwrapped", "block-taken-for-variable"],
    ),
];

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
