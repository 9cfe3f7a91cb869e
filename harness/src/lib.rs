//! The conformance suite and differential fuzzer for `try`, `catch` and `throw` in embedded
//! scripting languages.
//!
//! Most people want the `throwcheck` command. This library makes each case a test in your own
//! `cargo test`: give [`Conformance`] a function that builds your `rhai::Engine`, or an
//! [`Implementation`].

mod audit;
mod cli;
mod conformance;
mod explore;
mod generate;
mod hunt;
mod io;
mod judge;
mod known;
mod language;
mod model;
mod reduce;
mod report;
mod suite;
mod targets;
mod upgrade;

pub use conformance::{Conformance, Implementation};
pub use throwcheck_spec::{
    Ending, ErrorReport, Facet, Failure, Host, Limit, Outcome, Profile, Request, Value,
};

/// What the binary, the tests, the benchmarks and the fuzz targets need. None of it is stable.
#[doc(hidden)]
pub mod internal {
    pub use crate::cli::main;
    pub use crate::generate::{program, seeded, seeded_bytes};
    pub use crate::hunt::self_check::{print_then_parse, relations};
    pub use crate::hunt::{Checker, Relation};
    pub use crate::io::files::write;
    pub use crate::judge::{Grading, compare, judge};
    pub use crate::known::{Known, summary};
    pub use crate::language::rewrite_names;
    pub use crate::model::{Description, Finding, MissingFeatures};
    pub use crate::report::defect::page as defects_page;
    pub use crate::report::finding::plain as describe;
    pub use crate::suite::{Examiner, load_cases};
    pub use crate::targets::rhai::STACK_BYTES;
    pub use crate::targets::{OpenOptions, Target, TargetSpec, on_big_stack};
}
