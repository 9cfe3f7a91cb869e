//! `diff`: the user's own scripts on several targets.

use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
use clap::Args;
use throwcheck_spec::Facet;

use super::Status;
use super::options::{ReportOptions, TargetOptions};
use super::scripts::{ScriptOptions, Scripts};
use crate::io::{console, files, interrupt};
use crate::model::{ComparedScript, RunSummary};
use crate::report::{Report, changes};
use crate::upgrade::{Comparer, Saved, Side};

const EXAMPLES: &str = "\
Examples:
  throwcheck diff --target rhai@1.19.0 --target rhai scripts/
  throwcheck diff --target rhai --target rhai,backend=grain --modules lib --limit operations=100000 main.rhai
  throwcheck diff --save old.jsonl scripts/ -- ./old-build
  throwcheck diff --against old.jsonl scripts/ -- ./new-build

Each target is compared with the first. The functions of a Rhai script are called with made-up
arguments, and stubs stand in for the functions, variables and modules of its host.";

/// Run your own scripts on two or more targets, and show what changes
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Diff {
    /// Scripts, and folders of scripts
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    targets: TargetOptions,
    #[command(flatten)]
    scripts: ScriptOptions,
    /// The facets that count, of flow, value, position and message; a crash always does [default: all]
    #[arg(long, value_delimiter = ',')]
    facets: Vec<Facet>,
    /// Make up calls and stubs on an adapter too [default: on built-in targets only]
    #[arg(long)]
    explore: bool,
    /// Run only the top-level statements, or the calls that --host gives
    #[arg(long, conflicts_with = "explore")]
    no_explore: bool,
    /// Write the first target's outcomes to this file, to compare with later
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
    /// Compare each target with the outcomes in this file
    #[arg(long, value_name = "FILE", conflicts_with = "save")]
    against: Option<PathBuf>,
    /// Name every script and catch block, not only the first few of each kind
    #[arg(long, short)]
    verbose: bool,
    #[command(flatten)]
    reports: ReportOptions,
}

impl Diff {
    pub fn run(self, json: bool) -> Result<Status> {
        self.reports.check()?;
        self.save
            .as_deref()
            .map(files::check_writable)
            .transpose()?;
        let scripts = self.scripts.find(&self.paths)?;
        let mut comparer = self.comparer()?;
        interrupt::listen()?;
        let mut compared = Vec::new();
        let stop = self.compare(&mut comparer, &scripts, &mut compared).err();
        let names = Vec::from_iter(comparer.sides.iter().map(|side| side.name.clone()));
        if let Some((path, saved)) = self
            .save
            .as_ref()
            .zip(comparer.into_saved())
            .filter(|_| stop.is_none())
        {
            files::write(path, saved.render()?)?;
            console::notice(format!(
                "Saved the outcomes of {} in {}.",
                names[0],
                path.display()
            ));
            if names.len() == 1 {
                return Ok(Status::AllWell);
            }
        }
        compared.sort_by_key(|it| names.iter().rposition(|name| *name == it.result.target));
        let report = Report {
            results: compared.iter().map(|it| it.result.clone()).collect(),
            partial: stop.as_ref().map(|error| format!("{error:#}")),
            ..Report::default()
        };
        self.reports.write(&report)?;
        let summary = RunSummary {
            partial: report.partial.clone(),
            ..RunSummary::of(&report.results)
        };
        let printed = changes::print(&compared, &summary, scripts.passed_over, json, self.verbose);
        console::regardless_of_reader(printed)?;
        match stop {
            Some(error) => Status::cut_short(error, summary.fail > 0),
            None if summary.fail + summary.pass > 0 => Ok(Status::of(summary.fail > 0)),
            None => bail!(
                "no script could be compared to its end; in the first, {}",
                report.results[0].headline()
            ),
        }
    }

    fn comparer(&self) -> Result<Comparer> {
        let mut specs = self.targets.named();
        // One target named twice shows the scripts whose outcome changes from run to run.
        if let ([only], [_, _, ..]) = (&specs[..], &self.targets.targets[..]) {
            specs.push(only.clone());
        }
        let has_file = self.save.is_some() || self.against.is_some();
        ensure!(
            specs.len() + usize::from(has_file) >= 2,
            "name two targets, as in `--target rhai@1.12.0 --target rhai`"
        );
        let saved = self.against.as_deref().map(Saved::read).transpose()?;
        let mut sides = Vec::from_iter(saved.as_ref().map(Saved::side));
        for spec in &specs {
            let target = spec.open(self.targets.open_options())?;
            sides.push(Side {
                name: spec.to_string(),
                command: spec.command.clone(),
                target,
            });
        }
        let is_asked = self.explore || specs.iter().all(|spec| spec.command.is_empty());
        let mut comparer = Comparer::new(sides, &self.facets, saved)?;
        match comparer.cannot_explore() {
            Some(reason) if self.explore => bail!("cannot explore: {reason}"),
            reason => comparer.explores = is_asked && !self.no_explore && reason.is_none(),
        }
        if self.save.is_some() {
            comparer.start_saving();
        }
        Ok(comparer)
    }

    fn compare(
        &self,
        comparer: &mut Comparer,
        scripts: &Scripts,
        compared: &mut Vec<ComparedScript>,
    ) -> Result<()> {
        for path in &scripts.paths {
            let request = scripts.request(
                path,
                self.targets.profile,
                comparer.sides[0].target.description(),
            );
            let results = comparer.compare(&files::name(path), request);
            compared.extend(interrupt::check().and(results)?);
        }
        Ok(())
    }
}
