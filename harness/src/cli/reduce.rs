//! `reduce`: the smallest script with the same difference.

use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use clap::Args;
use throwcheck_reference::MAX_SOURCE_BYTES;
use throwcheck_spec::{Profile, Request};

use super::Status;
use super::fuzz::HuntOptions;
use super::options::HostOptions;
use crate::generate::{self};
use crate::hunt::{Causes, Checker};
use crate::io::console;
use crate::io::files;
use crate::io::interrupt;
use crate::model::MissingFeatures;
use crate::report::Report;
use crate::report::{finding, terminal};
use crate::targets;

const EXAMPLES: &str = "\
Examples:
  throwcheck reduce --target rhai --limit call-depth=16 script.rhai
  throwcheck reduce --target rhai@1.12.0 --target rhai --out findings script.rhai
  throwcheck reduce --target rhai,backend=grain fuzz/artifacts/positions/crash-0a1b2c";

/// How libFuzzer names the inputs that it saves.
const ARTIFACT_PREFIXES: &[&str] = &[
    "crash-",
    "timeout-",
    "oom-",
    "leak-",
    "slow-unit-",
    "minimized-from-",
];

/// Reduce a script on which a target is wrong to a few lines, for each cause in it
#[derive(Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("timeout", |timeout| timeout.default_value("3")))]
#[command(mut_arg("strict", |strict| strict.help("Has no effect: known findings are always reported here")))]
pub struct Reduce {
    /// The script, or - for standard input
    file: PathBuf,
    /// Take the file for the generator's random bytes [default: if libFuzzer could have named it]
    #[arg(long)]
    artifact: bool,
    #[command(flatten)]
    common: HuntOptions,
    #[command(flatten)]
    host: HostOptions,
}

impl Reduce {
    pub fn run(self, json: bool) -> Result<Status> {
        targets::on_big_stack(|| self.reduce(json))
    }

    fn reduce(self, json: bool) -> Result<Status> {
        let (mut running, folder) = self.common.open(None)?;
        let request = if self.artifact || is_artifact(&self.file) {
            let read = generated(&self.file, self.common.profile(&running)?);
            read.with_context(|| format!("cannot read {}", files::name(&self.file)))?
        } else {
            self.host.request(
                &self.file,
                self.common.targets.profile,
                running[0].1.description(),
            )?
        };
        let mut plan = self.common.plan(request.profile, &mut running, None)?;
        plan.strict = true;
        for (spec, target) in &running {
            if let Some(lack) = target.lacks(&request) {
                bail!(
                    "`{spec}` cannot run {}: it lacks {lack}",
                    files::name(&self.file)
                );
            }
        }
        let targets = running.into_iter().map(|(_, target)| target).collect();
        interrupt::listen()?;
        let Causes {
            groups,
            doubt,
            stop,
        } = Checker::of(plan, targets)?.causes(&request);
        let (name, partial) = (
            files::name(&self.file),
            stop.as_ref().map(|it| format!("{it:#}")),
        );
        if let Some(doubt) = doubt.filter(|_| groups.is_empty() && stop.is_none()) {
            bail!("cannot judge {name}: {doubt}");
        }
        folder.map_or(Ok(()), |folder| folder.write(&groups))?;
        self.common.reports.write(&Report {
            findings: groups.iter().map(|it| it.finding.clone()).collect(),
            partial: partial.clone(),
            ..Report::default()
        })?;
        finding::print(&groups, json)?;
        match partial {
            Some(reason) if json => {
                console::record("summary", &serde_json::json!({ "partial": reason }))?
            }
            Some(reason) => console::line(terminal::partial(&reason))?,
            None if groups.is_empty() && self.common.grading.baseline.is_some() => {
                console::notice(format!(
                    "{name}: nothing wrong that the baseline does not do too"
                ));
            }
            None if groups.is_empty() => console::notice(format!(
                "{name}: no difference that the specification forbids"
            )),
            None => {}
        }
        let differs = !groups.is_empty();
        stop.map_or(Ok(Status::of(differs)), |error| {
            Status::cut_short(error, differs)
        })
    }
}

fn is_artifact(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    path.extension().is_none()
        && ARTIFACT_PREFIXES
            .iter()
            .any(|prefix| name.starts_with(prefix))
}

/// The program that a fuzz target made of these bytes.
fn generated(path: &Path, profile: Profile) -> Result<Request> {
    let input: Box<dyn Read> = if path == "-" {
        Box::new(std::io::stdin())
    } else {
        Box::new(std::fs::File::open(path)?)
    };
    let mut bytes = Vec::new();
    input
        .take(MAX_SOURCE_BYTES as u64 + 1)
        .read_to_end(&mut bytes)?;
    ensure!(
        bytes.len() <= MAX_SOURCE_BYTES,
        "it is larger than the limit of {} MiB",
        MAX_SOURCE_BYTES >> 20
    );
    Ok(generate::program(
        profile,
        &MissingFeatures::default(),
        &mut arbitrary::Unstructured::new(&bytes),
    ))
}
