//! Raw bytes into the readers of cases, snapshots, lists, recordings and target names.
#![cfg_attr(fuzzing, no_main)]

use throwcheck::internal::TargetSpec;
use throwcheck_corpus::{Case, KnownFailures, Recording, decode, snapshot};
use throwcheck_fuzz::fuzz_target;

fuzz_target!(|bytes: &[u8]| {
    // Each may refuse the text. None may panic.
    let Ok(text) = decode(bytes) else { return };
    let _ = snapshot::parse(&text);
    let _ = KnownFailures::parse(&text);
    let _ = Recording::parse(&text);
    let _ = text.parse::<TargetSpec>();
    let _ = Case::new("case.rhai", text, throwcheck_reference::expect);
});
