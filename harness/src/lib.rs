//! The conformance suite and differential fuzzer for `try`, `catch` and `throw` in embedded
//! scripting languages.
//!
//! Most people want the `throwcheck` command. This library makes each case a test in your own
//! `cargo test`: give [`Conformance`] a function that builds your `rhai::Engine`, or an
//! [`Implementation`].

mod conformance;
mod dialect;
mod merge;
mod reduce;
mod upgrade;

pub use conformance::{Conformance, Implementation};
pub use throwcheck_spec::{
    Ending, ErrorReport, Facet, Failure, Host, Limit, Outcome, Profile, Request, Value,
};

// The hidden modules serve the binary, the benchmarks and the fuzz targets. They are not stable.
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod files;
#[doc(hidden)]
pub mod generate;
#[doc(hidden)]
pub mod hunt;
#[doc(hidden)]
pub mod judge;
#[doc(hidden)]
pub mod report;
#[doc(hidden)]
pub mod self_check;
#[doc(hidden)]
pub mod shard;
#[doc(hidden)]
pub mod suite;
#[doc(hidden)]
pub mod target;
