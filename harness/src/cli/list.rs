//! `list`: the cases.

use anyhow::Result;
use clap::Args;
use serde_json::json;
use throwcheck_spec::Profile;

use super::Status;
use super::options::CaseOptions;
use crate::io::console;
use crate::io::text::visible;

/// List the cases
#[derive(Args)]
#[command(
    after_help = "Examples:\n  throwcheck list --profile rhai rethrow\n  throwcheck list --json"
)]
pub struct List {
    /// Take only the cases of this profile
    #[arg(long)]
    profile: Option<Profile>,
    #[command(flatten)]
    cases: CaseOptions,
}

impl List {
    pub fn run(self, json: bool) -> Result<Status> {
        let profiles = self
            .profile
            .as_ref()
            .map_or(Profile::ALL, std::slice::from_ref);
        for case in self.cases.select(profiles)? {
            if json {
                let request = &case.request;
                let record = json!({
                    "id": case.id, "profile": request.profile, "family": case.family, "about": case.about,
                    "clauses": case.clauses, "source": request.source, "host": request.host,
                });
                console::record("case", &record)?;
            } else {
                console::line(visible(&format!("{:<64}  {}", case.id, case.about)))?;
            }
        }
        Ok(Status::AllWell)
    }
}
