//! What the fuzz targets share. Each function panics on a finding, which is how libFuzzer hears.

use std::cell::RefCell;
use std::path::PathBuf;
use std::process::ExitCode;

use arbitrary::Unstructured;
use throwcheck::generate::{self, Lacks};
use throwcheck::hunt::{self, Inspector};
use throwcheck::report::Finding;
use throwcheck::self_check;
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
    static INSPECTOR: RefCell<Option<Inspector>> = const { RefCell::new(None) };
}

/// The generator gets every byte, so that `throwcheck reduce` can make the same program of them.
fn program(bytes: &[u8], profile: Profile) -> Request {
    generate::program(profile, &Lacks::default(), &mut Unstructured::new(bytes))
}

/// Runs the program that the bytes stand for on the targets. Known findings pass.
pub fn hunt(bytes: &[u8], profile: Profile, targets: &[&str], facets: &[Facet]) {
    let request = program(bytes, profile);
    if targets.iter().any(|target| target.contains("grain")) && has_race(&request) {
        return;
    }
    let findings = INSPECTOR.with_borrow_mut(|inspector| {
        let open = || Inspector::new(targets, profile, facets).expect("the targets are linked in");
        let inspector = inspector.get_or_insert_with(open);
        inspector.check(&request)
    });
    let findings = findings.expect("the targets run");
    if let Some(finding) = findings.iter().find(|it| !needs_overflow_checks(it)) {
        panic!(
            "{}\nFor a corpus case and a bug report:\n  \
             throwcheck reduce --target {} --out findings ARTIFACT",
            hunt::describe(finding),
            targets.join(" --target "),
        );
    }
}

/// In a data race Grain can overflow the native stack: a known defect that would end the run.
fn has_race(request: &Request) -> bool {
    let steps = throwcheck_reference::trace(request).steps;
    steps
        .iter()
        .any(|step| step.clause == "rhai.catchable.data-race")
}

/// Without `-O`, cargo-fuzz builds the engine with overflow checks. No release build has their
/// panics, so no list knows them and `throwcheck reduce` would not see them.
fn needs_overflow_checks(finding: &Finding) -> bool {
    let reason = finding.exhibit.actual.reason.as_deref();
    cfg!(debug_assertions) && reason.is_some_and(|panic| panic.ends_with(" with overflow"))
}

/// Holds the reference to its own laws, on the program that the bytes stand for.
pub fn relate(bytes: &[u8], profile: Profile) {
    let request = program(bytes, profile);
    if let Err(fault) = self_check::relations(&request) {
        panic!("{fault}\n{}\n{:?}", request.source, request.host);
    }
}

/// Has the reference parse and run any text.
pub fn parse(profile: Profile, bytes: &[u8]) {
    let source = String::from_utf8_lossy(bytes);
    throwcheck_reference::expect_within(&Request::new(profile, &*source), MAX_STEPS);
    if let Err(fault) = self_check::print_then_parse(profile, &source) {
        panic!("{profile}: {fault}\n{source}");
    }
}
