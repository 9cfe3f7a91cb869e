//! `audit`: what an engine's defects mean for the user's scripts and sandbox.

use std::path::PathBuf;

use anyhow::{Result, anyhow, ensure};
use clap::Args;
use throwcheck_corpus::catalogue;

use super::Status;
use super::options::TargetOptions;
use super::scripts::ScriptOptions;
use crate::audit::{self, Sandbox};
use crate::io::{console, files};
use crate::known::Lists;
use crate::model::audit::AuditReport;
use crate::report;

const EXAMPLES: &str = "\
Examples:
  throwcheck audit --target rhai@1.19.0 --limit operations=100000 scripts/
  throwcheck audit --native 'retry(3, _)' scripts/ -- target/release/examples/throwcheck

Exit status: 0 all well, 1 an exposed line or an escape that is not allowed, 2 could not run.";

/// Show the defects that an engine has, the lines of your scripts that meet them, and the limits that a script can outlive
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Audit {
    /// Scripts, and folders of scripts
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    targets: TargetOptions,
    /// A call of one of your functions to try for an escape, with _ for its callback; no other is called
    #[arg(long = "native", value_name = "NAME(ARGS)")]
    natives: Vec<String>,
    /// The id of a defect whose exposures and escapes are accepted; can be repeated
    #[arg(long = "allow", value_name = "ID", value_delimiter = ',')]
    allowed: Vec<String>,
    #[command(flatten)]
    scripts: ScriptOptions,
    /// Write the exposed lines as SARIF, for code scanning
    #[arg(long, value_name = "FILE")]
    sarif: Option<PathBuf>,
    /// Show every defect, not only the gravest
    #[arg(long, short)]
    verbose: bool,
}

impl Audit {
    pub fn run(self, json: bool) -> Result<Status> {
        for id in &self.allowed {
            ensure!(
                catalogue::find(id).is_some(),
                "there is no defect {id:?}; `throwcheck explain --defects` lists them"
            );
        }
        self.sarif
            .as_deref()
            .map(files::check_writable)
            .transpose()?;
        let scripts = self.scripts.find(&self.paths)?;
        let spec = match self.targets.named().is_empty() {
            true => "rhai".parse().map_err(|error: String| anyhow!(error))?,
            false => self.targets.one()?,
        };
        let mut target = spec.open(self.targets.open_options())?;
        let description = target.description().clone();
        let profile = self.targets.profile.unwrap_or(description.profiles[0]);
        description.require(profile)?;
        let known = Lists::default().known(&description, &[])?;
        let probe = known.probe(target.as_mut(), profile)?;
        let mut report = AuditReport {
            engine: format!("{} {}", description.name, description.version),
            defects: audit::defects(probe),
            ..AuditReport::default()
        };
        for path in &scripts.paths {
            let (name, request) = (
                files::name(path),
                scripts.request(path, Some(profile), &description),
            );
            match request
                .map_err(|error| format!("{error:#}"))
                .and_then(|it| audit::exposures(&name, &it, probe))
            {
                Ok(exposures) => {
                    report.scripts += 1;
                    report.exposures.extend(exposures);
                }
                Err(cause) => report.unchecked.push(format!("{name}: {cause}")),
            }
        }
        ensure!(
            scripts.paths.is_empty() || report.scripts > 0,
            "no script could be read; {}",
            report.unchecked.join("; ")
        );
        let limits = self.scripts.host.limits.iter().copied().collect();
        Sandbox::new(target.as_mut(), profile, &limits).audit(probe, &self.natives, &mut report)?;

        let found = report.exposures.len() + report.escapes.len();
        let is_allowed = |defect: &str| self.allowed.iter().any(|id| id == defect);
        report.exposures.retain(|it| !is_allowed(it.defect));
        report
            .escapes
            .retain(|it| !it.defect.is_some_and(is_allowed));
        report.allowed = found - report.exposures.len() - report.escapes.len();
        if let Some(path) = &self.sarif {
            files::write(path, report::audit::sarif(&report))?;
        }
        console::regardless_of_reader(report::audit::print(&report, json, self.verbose))?;
        Ok(Status::of(found > report.allowed))
    }
}
