//! The real Rhai: the linked release, any other release, or a fork.

pub(super) mod allowance;
mod build;
#[cfg(feature = "linked-rhai")]
mod linked;
pub mod releases;
mod settings;
#[cfg(feature = "linked-rhai")]
mod watchdog;

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use anyhow::Result;

#[cfg(feature = "linked-rhai")]
pub use linked::Linked;
pub(super) use settings::choices;
pub use throwcheck_rhai::internal::{STACK_BYTES, catch_panic, stack_bytes};

use super::process::{Adapter, Launch};
use super::{OpenOptions, Target, TargetSpec};
use settings::Settings;

/// Enough for any generated program that ends, even in an unoptimized engine.
const HUNT_STACK_BYTES: usize = 16 << 20;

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
            let launch = launch(
                spec,
                executable,
                &["serve", "--in-process", "--target", &target],
            );
            Ok(Box::new(Adapter::start(launch, open_options.timeout)?))
        }
        _ => open_in_process(spec, open_options),
    }
}

fn launch(spec: &TargetSpec, program: &Path, arguments: &[&str]) -> Launch {
    let mut launch = Launch::new(program, arguments);
    if spec.is_for_hunt {
        let variable = throwcheck_rhai::internal::STACK_VARIABLE;
        launch
            .variables
            .push((variable, HUNT_STACK_BYTES.to_string()));
    }
    launch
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
    let launch = launch(spec, &built.executable, &[&settings.backend, &settings.opt]);
    let adapter = Adapter::start(launch, open_options.timeout)?;
    let description = settings.describe(&built.version, adapter.description().abilities.clone());
    let adapter = adapter.described_as(description);
    let adapter = allowance::assess(adapter, settings.changes_the_language())?;
    Ok(Box::new(adapter))
}
