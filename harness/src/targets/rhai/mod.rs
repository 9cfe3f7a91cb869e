//! The real Rhai: the linked release, any other release, or a fork.

pub(super) mod allowance;
mod build;
#[cfg(feature = "linked-rhai")]
mod linked;
pub mod releases;
mod settings;
#[cfg(feature = "linked-rhai")]
mod watchdog;

use std::path::PathBuf;
use std::sync::OnceLock;

use anyhow::Result;

#[cfg(feature = "linked-rhai")]
pub use linked::Linked;
pub(super) use settings::choices;
pub use throwcheck_rhai::internal::{STACK_BYTES, catch_panic};

use super::process::{Adapter, Launch};
use super::{OpenOptions, Target, TargetSpec};
use settings::Settings;

/// The `throwcheck` executable, if that is what this process is.
static OWN_EXECUTABLE: OnceLock<PathBuf> = OnceLock::new();

/// Declares that this process is the `throwcheck` command, so that the linked engine can be kept
/// in a `serve` child of it.
pub fn isolate_linked_engine() {
    if let Ok(path) = std::env::current_exe() {
        OWN_EXECUTABLE.get_or_init(|| path);
    }
}

pub(super) fn open(spec: &TargetSpec, open_options: OpenOptions) -> Result<Box<dyn Target>> {
    let settings = Settings::of(spec)?;
    match OWN_EXECUTABLE.get() {
        Some(executable) if settings.is_linked => {
            let target = format!("rhai,backend={},opt={}", settings.backend, settings.opt);
            let launch = Launch::new(executable, ["serve", "--in-process", "--target", &target]);
            Ok(Box::new(Adapter::start(launch, open_options.timeout)?))
        }
        _ => open_in_process(spec, open_options),
    }
}

/// Only the linked engine can run in this process. Any other still gets a child.
pub(super) fn open_in_process(
    spec: &TargetSpec,
    open_options: OpenOptions,
) -> Result<Box<dyn Target>> {
    let settings = Settings::of(spec)?;
    #[cfg(feature = "linked-rhai")]
    if settings.is_linked {
        return Ok(Box::new(Linked::stock(&settings)?));
    }
    let built = build::adapter(&settings.recipe)?;
    let launch = Launch::new(built.executable, [&settings.backend, &settings.opt]);
    let adapter = Adapter::start(launch, open_options.timeout)?;
    let description = settings.describe(&built.version, adapter.description().abilities.clone());
    let adapter = adapter.described_as(description);
    let adapter = allowance::assess(adapter, settings.changes_the_language())?;
    Ok(Box::new(adapter))
}
