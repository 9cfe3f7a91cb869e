//! What the fuzz targets share. Each function panics on a finding, which is how libFuzzer hears.

use std::cell::RefCell;
use std::path::PathBuf;
use std::process::ExitCode;

use arbitrary::Unstructured;
use throwcheck::internal::{self, Checker, Finding, MissingFeatures};
use throwcheck_spec::{Facet, Profile, Request};

/// Mutated scripts often loop without end, which teaches nothing about a parser.
const MAX_STEPS: u64 = 20_000;

#[cfg(fuzzing)]
pub use libfuzzer_sys::fuzz_target;

/// Outside `cargo fuzz`, a target is a plain program that replays the files named to it.
#[cfg(not(fuzzing))]
#[macro_export]
macro_rules! fuzz_target {
    ($check:expr) => {
        fn main() -> std::process::ExitCode {
            $crate::replay($check)
        }
    };
}

/// Gives `check` the bytes of each file on the command line.
pub fn replay(check: fn(&[u8])) -> ExitCode {
    let paths: Vec<_> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    if paths.is_empty() {
        eprintln!("Name the inputs to replay, or fuzz with `cargo fuzz run -s none TARGET`.");
        return ExitCode::from(2);
    }
    for path in paths {
        match std::fs::read(&path) {
            Ok(bytes) => check(&bytes),
            Err(error) => {
                eprintln!("cannot read {}: {error}", path.display());
                return ExitCode::from(2);
            }
        }
    }
    ExitCode::SUCCESS
}

thread_local! {
    /// Engines are slow to make, so a fuzz target keeps its own.
    static CHECKER: RefCell<Option<Checker>> = const { RefCell::new(None) };
}

/// The generator gets every byte, so that `throwcheck reduce` can make the same program of them.
fn program(bytes: &[u8], profile: Profile) -> Request {
    internal::program(
        profile,
        &MissingFeatures::default(),
        &mut Unstructured::new(bytes),
    )
}

/// Runs the program that the bytes stand for on the targets. What a catalogued defect gives passes.
pub fn hunt(bytes: &[u8], profile: Profile, targets: &[&str], facets: &[Facet]) {
    let request = program(bytes, profile);
    // A recursion that the engine's own limit ends needs more stack than libFuzzer's thread has.
    let findings = stacker::grow(internal::STACK_BYTES, || {
        CHECKER.with_borrow_mut(|checker| {
            let open =
                || Checker::new(targets, profile, facets).expect("the targets are linked in");
            checker.get_or_insert_with(open).check(&request)
        })
    });
    let findings = findings.expect("the targets run");
    if let Some(finding) = findings.iter().find(|it| !needs_overflow_checks(it)) {
        panic!(
            "{}\nFor a corpus case and a bug report:\n  \
             throwcheck reduce --target {} --out findings ARTIFACT",
            internal::describe(finding),
            targets.join(" --target "),
        );
    }
}

/// Without `-O`, cargo-fuzz builds the engine with overflow checks. No release build has their
/// panics, so the catalogue does not know them and `throwcheck reduce` would not see them.
fn needs_overflow_checks(finding: &Finding) -> bool {
    let reason = finding.exhibit.actual.reason.as_deref();
    cfg!(debug_assertions) && reason.is_some_and(|panic| panic.ends_with(" with overflow"))
}

/// Holds the reference to its own laws, on the program that the bytes stand for.
pub fn relate(bytes: &[u8], profile: Profile) {
    let request = program(bytes, profile);
    if let Err(fault) = internal::relations(&request) {
        panic!("{fault}\n{}\n{:?}", request.source, request.host);
    }
}

/// Has the reference parse and run any text.
pub fn parse(profile: Profile, bytes: &[u8]) {
    let source = String::from_utf8_lossy(bytes);
    throwcheck_reference::expect_within(&Request::new(profile, &*source), MAX_STEPS);
    if let Err(fault) = internal::print_then_parse(profile, &source) {
        panic!("{profile}: {fault}\n{source}");
    }
}
