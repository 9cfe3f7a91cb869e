//! Serves your own Rhai engine to the `throwcheck` command.
//!
//! ```no_run
//! fn build_engine() -> rhai::Engine {
//!     let mut engine = rhai::Engine::new();
//!     engine.set_max_operations(100_000);
//!     engine
//! }
//!
//! fn main() -> std::process::ExitCode {
//!     throwcheck_rhai::serve(build_engine)
//! }
//! ```
//!
//! That program is an adapter: `throwcheck run -- PROGRAM` tests the engine.

// The harness also compiles these files around releases before 1.12, with `cfg(rhai_before = "…")`.
#![allow(unexpected_cfgs)]

mod containment;
#[cfg(feature = "engine")]
mod driver;
#[cfg(all(feature = "engine", not(rhai_before = "1.12")))]
mod release;
#[cfg(feature = "engine")]
mod server;
#[cfg(not(on_demand))]
mod sources;

/// Speaks the adapter protocol on standard input and output until the input ends, running each script
/// on an engine that `build_engine` makes.
///
/// The engine is judged as the release of Rhai that it is. Nothing else may write to standard output.
#[cfg(all(feature = "engine", not(rhai_before = "1.12")))]
#[must_use]
pub fn serve(build_engine: impl Fn() -> rhai::Engine + Send + 'static) -> std::process::ExitCode {
    server::serve(move || {
        let greeting = server::application_greeting(&build_engine());
        Ok((driver::Driver::application(build_engine), greeting))
    })
}

/// What the harness needs. None of it is stable.
#[doc(hidden)]
pub mod internal {
    pub use crate::containment::{STACK_BYTES, STACK_VARIABLE, catch_panic, stack_bytes};
    #[cfg(feature = "engine")]
    pub use crate::driver::{Driver, abilities};
    #[cfg(all(feature = "engine", not(rhai_before = "1.12")))]
    pub use crate::server::application_greeting;
    #[cfg(feature = "engine")]
    pub use crate::server::serve_stock;
    #[cfg(not(on_demand))]
    pub use crate::sources::SOURCES;
}
