//! `generate`: random programs.

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Args;
use serde_json::json;
use throwcheck_spec::Profile;

use super::Status;
use crate::generate::{self};
use crate::io::console;
use crate::io::files;
use crate::io::text::{counted, visible};
use crate::model::MissingFeatures;

/// Print random programs, the same ones that `fuzz` tries with this seed
#[derive(Args)]
#[command(after_help = "Examples:
  throwcheck generate --seed 7
  throwcheck generate --profile suneido --count 1000 --json
  throwcheck generate --count 500 --inputs fuzz/corpus/positions")]
pub struct Generate {
    /// The language and edition of the programs
    #[arg(long, default_value_t = Profile::Rhai)]
    profile: Profile,
    /// The number that names the series of programs
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// How many programs to print
    #[arg(long, value_name = "K", default_value_t = 1)]
    count: u64,
    /// Write each program's random bytes to this folder instead, as inputs for libFuzzer
    #[arg(long, value_name = "DIR")]
    inputs: Option<PathBuf>,
}

impl Generate {
    pub fn run(self, json: bool) -> Result<Status> {
        match &self.inputs {
            Some(folder) => self.write_inputs(folder)?,
            None => self.print(json)?,
        }
        Ok(Status::AllWell)
    }

    fn write_inputs(&self, folder: &Path) -> Result<()> {
        for index in 0..self.count {
            let path = folder.join(format!("seed-{}-{index}", self.seed));
            files::write(&path, generate::seeded_bytes(self.seed, index))?;
        }
        let (count, folder) = (counted(self.count as usize, "input"), files::name(folder));
        console::notice(format!("wrote {count} to {}", visible(&folder)));
        Ok(())
    }

    fn print(&self, json: bool) -> Result<()> {
        let (profile, seed) = (self.profile, self.seed);
        for index in 0..self.count {
            let request = generate::seeded(profile, &MissingFeatures::default(), seed, index);
            if json {
                let record = json!({
                    "profile": profile, "seed": seed, "index": index,
                    "source": request.source, "host": request.host,
                });
                console::record("program", &record)?;
                continue;
            }
            // The header is a case's, so that `eval` and `reduce` take the program as it is.
            let comment = profile.language().comment;
            let mut text = format!("{comment}@ about: Program {index} of seed {seed}.\n");
            text += &format!("{comment}@ profile: {profile}\n");
            if !request.host.is_empty() {
                text += &format!("{comment}@ host: {}\n", json!(request.host));
            }
            console::verbatim(&format!("{text}{}\n\n", request.source.trim_end()))?;
        }
        Ok(())
    }
}
