//! `eval`: one script's outcome.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use throwcheck_spec::{Ending, Outcome};

use super::Status;
use super::options::{HostOptions, TargetOptions};
use crate::io::console;
use crate::report::outcome::{ending, prints};

const EXAMPLES: &str = "\
Examples:
  echo 'try { throw 1; } catch (e) { print(e); }' | throwcheck eval -
  throwcheck eval --target rhai,opt=none --limit call-depth=16 --json script.rhai";

/// Run one script and print its outcome (on the reference, unless a target is named)
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Eval {
    /// The script, or - for standard input
    file: PathBuf,
    #[command(flatten)]
    targets: TargetOptions,
    #[command(flatten)]
    host: HostOptions,
}

impl Eval {
    pub fn run(self, json: bool) -> Result<Status> {
        let mut target = self.targets.one()?.open(self.targets.open_options())?;
        let request = self
            .host
            .request(&self.file, self.targets.profile, target.description())?;
        target.description().require(request.profile)?;
        let outcome = match target.description().lacks(&request) {
            Some(lack) => Outcome::because(Ending::Unsupported, format!("the target lacks {lack}")),
            None => target.run(&request)?,
        };
        if json {
            console::record("outcome", &outcome)
        } else {
            show(&outcome)
        }?;
        Ok(Status::AllWell)
    }
}

fn show(outcome: &Outcome) -> Result<()> {
    prints(outcome).try_for_each(console::line)?;
    let bold = anstyle::Style::new().bold();
    console::line(format!("{bold}{}{bold:#}", ending(outcome)))
}
