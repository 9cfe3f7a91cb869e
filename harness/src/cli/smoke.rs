//! `smoke`: a first check of a new adapter.

use std::time::Duration;

use anstyle::AnsiColor;
use anyhow::Result;
use clap::Args;
use serde_json::json;
use throwcheck_spec::Profile;

use super::Status;
use super::options::seconds;
use crate::io::console;
use crate::io::text::{counted, visible};
use crate::suite::smoke::{self, Check, Grade};
use crate::targets::process::Launch;

/// Check that a new adapter speaks the protocol, and say what to mend
#[derive(Args)]
#[command(after_help = "Example:\n  throwcheck smoke -- python3 my_adapter.py")]
pub struct Smoke {
    /// Check only this one of the adapter's profiles
    #[arg(long)]
    profile: Option<Profile>,
    /// How long one script may take
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    timeout: Duration,
    /// The adapter
    #[arg(last = true, required = true, value_name = "COMMAND")]
    command: Vec<String>,
}

impl Smoke {
    pub fn run(self, json: bool) -> Result<Status> {
        let launch = Launch::new(&self.command[0], &self.command[1..]);
        let checks = smoke::check(&launch, self.profile, self.timeout)?;
        let count = |grade| checks.iter().filter(|check| check.verdict == grade).count();
        let (pass, warn, fail) = (count(Grade::Pass), count(Grade::Warn), count(Grade::Fail));
        if json {
            (checks.iter()).try_for_each(|check| console::record("check", check))?;
            console::record(
                "summary",
                &json!({ "pass": pass, "warn": warn, "fail": fail }),
            )?;
        } else {
            checks.iter().try_for_each(show)?;
            let verdict = match fail {
                0 => "The adapter is ready for `throwcheck run`.",
                _ => "Mend the first failure first: it may cause the others.",
            };
            let warnings = counted(warn, "warning");
            console::line(format!(
                "\n{pass} passed, {fail} failed, {warnings}. {verdict}"
            ))?;
        }
        Ok(if fail == 0 {
            Status::AllWell
        } else {
            Status::Differences
        })
    }
}

fn show(check: &Check) -> Result<()> {
    let (word, colour) = match check.verdict {
        Grade::Pass => ("ok", AnsiColor::Green),
        Grade::Warn => ("warn", AnsiColor::Yellow),
        Grade::Fail => ("FAIL", AnsiColor::Red),
    };
    let style = colour.on_default();
    console::line(format!(
        "{style}{word:<4}{style:#}  {}",
        visible(&check.name)
    ))?;
    let request = check.request.as_ref();
    let host = request
        .filter(|it| !it.host.is_empty())
        .map(|it| json!(it.host).to_string());
    let details = [
        ("script", request.map(smoke::body)),
        ("host", host),
        ("problem", check.problem.clone()),
        ("to mend", check.remedy.clone()),
    ];
    for (label, text) in details {
        if let Some(text) = text {
            let text = visible(&text).replace('\n', &format!("\n{:15}", ""));
            console::line(format!("      {label:>7}: {text}"))?;
        }
    }
    Ok(())
}
