//! `serve`: any target as a protocol adapter.

use std::io;

use anyhow::Result;
use clap::Args;

use super::Status;
use super::options::TargetOptions;
use crate::targets::{on_big_stack, process};

const EXAMPLES: &str = r#"Examples:
  echo '{"op":"run","id":1,"profile":"rhai","source":"throw 1;"}' | throwcheck serve --target rhai
  throwcheck run -- ssh build-host throwcheck serve --target rhai@./my-fork"#;

/// Answer the adapter protocol on standard input and output (for the reference, unless a target is named)
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Serve {
    #[command(flatten)]
    targets: TargetOptions,
    /// Run the linked Rhai in this process: faster, but an abort or a hang takes the server along
    #[arg(long)]
    in_process: bool,
}

impl Serve {
    pub fn run(self) -> Result<Status> {
        let (spec, open_options) = (self.targets.one()?, self.targets.open_options());
        on_big_stack(|| {
            let mut target = match self.in_process {
                true => spec.open_in_process(open_options)?,
                false => spec.open(open_options)?,
            };
            process::serve(target.as_mut(), io::stdin().lock(), io::stdout().lock())
        })?;
        Ok(Status::AllWell)
    }
}
