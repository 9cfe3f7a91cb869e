//! Ctrl-C and SIGTERM, on which a command stops and reports what it has.

use std::fmt;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::Result;

static HAS_COME: AtomicBool = AtomicBool::new(false);

/// The error with which work ends once a signal has come.
#[derive(Debug)]
pub struct Interrupted;

impl fmt::Display for Interrupted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("it was interrupted")
    }
}

impl std::error::Error for Interrupted {}

/// From now on a signal does not end the process, but makes `check` fail.
pub fn listen() -> Result<()> {
    Ok(ctrlc::set_handler(|| {
        HAS_COME.store(true, Ordering::Relaxed)
    })?)
}

pub fn has_come() -> bool {
    HAS_COME.load(Ordering::Relaxed)
}

/// Fails if a signal has come. Waits for a target end early then, so an outcome counts only if
/// this has passed after it.
pub fn check() -> Result<()> {
    match has_come() {
        true => Err(Interrupted.into()),
        false => Ok(()),
    }
}
