//! Our own interpreters as a target.

use anyhow::Result;
use throwcheck_spec::{Host, Outcome, Profile, Request};

use super::{Description, OpenOptions, Target, TargetSpec};

/// The reference interpreters. They bound their own time and memory, so they run in process.
pub struct Reference(Description);

impl Default for Reference {
    fn default() -> Self {
        let mut description =
            Description::new("reference", env!("CARGO_PKG_VERSION"), Profile::ALL);
        let abilities = Host::ALL_ABILITIES.iter();
        description.abilities = abilities.map(ToString::to_string).collect();
        Self(description)
    }
}

pub(super) fn open(spec: &TargetSpec, _: OpenOptions) -> Result<Box<dyn Target>> {
    spec.allow_settings(&[])?;
    anyhow::ensure!(spec.place.is_none(), "the reference takes no `@`");
    Ok(Box::<Reference>::default())
}

impl Target for Reference {
    fn description(&self) -> &Description {
        &self.0
    }

    fn run(&mut self, request: &Request) -> Result<Outcome> {
        Ok(throwcheck_reference::run(request))
    }
}
