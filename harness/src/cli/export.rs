//! `export`: the cases and their expected outcomes as plain JSON.

use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use throwcheck_corpus::Case;
use throwcheck_spec::Profile;
use throwcheck_spec::protocol::ExportedCase;

use super::Status;
use super::options::CaseOptions;
use crate::io::console;
use crate::io::files;
use crate::io::text::{counted, visible};

const EXAMPLES: &str = "\
Examples:
  throwcheck export --profile rhai > cases.json
  throwcheck export --out tests/throwcheck rethrow";

/// Write the cases and their expected outcomes as plain JSON, for use without this program
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Export {
    /// Take only the cases of this profile
    #[arg(long)]
    profile: Option<Profile>,
    #[command(flatten)]
    cases: CaseOptions,
    /// Write each case to DIR/ID.json, in place of one array on standard output
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

impl Export {
    pub fn run(self, json: bool) -> Result<Status> {
        let profiles = (self.profile.as_ref()).map_or(Profile::ALL, std::slice::from_ref);
        let cases = self.cases.select(profiles)?;
        let cases: Vec<_> = cases.into_iter().map(exported).collect();
        if let Some(folder) = &self.out {
            for case in &cases {
                let path = folder.join(format!("{}.json", case.id));
                files::write(&path, serde_json::to_string_pretty(case)? + "\n")?;
            }
            let (count, folder) = (counted(cases.len(), "case"), files::name(folder));
            console::notice(format!("wrote {count} to {}", visible(&folder)));
        } else if json {
            for case in &cases {
                console::record("case", case)?;
            }
        } else {
            console::verbatim(&(serde_json::to_string_pretty(&cases)? + "\n"))?;
        }
        Ok(Status::AllWell)
    }
}

fn exported(case: Case) -> ExportedCase {
    ExportedCase {
        id: case.id,
        family: case.family,
        about: case.about,
        clauses: case.clauses,
        request: case.request,
        expected: case.expectation.outcome,
        alternatives: case.expectation.alternatives,
        undetermined: case.expectation.undetermined,
    }
}
