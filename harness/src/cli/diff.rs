//! `diff`: the user's own scripts on several targets.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use clap::Args;
use serde::Serialize;
use throwcheck_spec::{Ending, Facet, Outcome, Profile, Request};

use super::Status;
use super::options::{HostOptions, ReportOptions, TargetOptions};
use crate::io::console::{self, ClosedPipe};
use crate::io::files;
use crate::io::text::{counted, one_line};
use crate::judge::Grading;
use crate::model::Description;
use crate::model::{CaseResult, RunSummary, Verdict};
use crate::report::{Report, terminal};
use crate::targets::{Target, TargetSpec};
use crate::upgrade;

/// How many scripts are held and run at a time.
const BATCH: usize = 64;

const EXAMPLES: &str = "\
Examples:
  throwcheck diff --target rhai@1.12.0 --target rhai scripts/
  throwcheck diff --target rhai --target rhai,backend=grain --modules lib --limit operations=100000 main.rhai

Each target is compared with the first, whose outcome is shown as `expected`.";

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
    host: HostOptions,
    /// The facets that count, of flow, value, position and message; a crash always does [default: all]
    #[arg(long, value_delimiter = ',')]
    facets: Vec<Facet>,
    #[command(flatten)]
    reports: ReportOptions,
}

impl Diff {
    pub fn run(self, json: bool) -> Result<Status> {
        let mut specs = self.targets.named();
        // One target named twice shows the scripts whose outcome changes from run to run.
        if let ([only], [_, _, ..]) = (&specs[..], &self.targets.targets[..]) {
            specs.push(only.clone());
        }
        ensure!(
            specs.len() >= 2,
            "name two targets, as in `--target rhai@1.12.0 --target rhai`"
        );
        self.reports.check()?;
        let paths = self.scripts()?;
        let open = |spec: &TargetSpec| spec.open(self.targets.open_options());
        let mut targets: Vec<_> = specs.iter().map(open).collect::<Result<_>>()?;
        let mut results = vec![Vec::new(); specs.len() - 1];
        let modules = self.host.read_modules()?;
        for paths in paths.chunks(BATCH) {
            let (first, others) = targets.split_first_mut().expect("there are two");
            let read = |path: &PathBuf| self.request(path, &modules, first.description());
            let requests: Vec<_> = paths.iter().map(read).collect::<Result<_>>()?;
            let baseline = outcomes(first.as_mut(), &requests)?;
            for ((target, spec), results) in others.iter_mut().zip(&specs[1..]).zip(&mut results) {
                let grading = Grading::of_facets(&self.facets)
                    .for_reports_of(first.description())
                    .for_reports_of(target.description());
                let sides = baseline.iter().zip(outcomes(target.as_mut(), &requests)?);
                for ((path, request), sides) in paths.iter().zip(&requests).zip(sides) {
                    let result =
                        CaseResult::new(files::name(path), spec.to_string(), Verdict::Pass);
                    results.push(upgrade::compare(result, request, sides, &grading));
                }
            }
        }
        drop(targets);
        let report = Report {
            results: results.concat(),
            ..Report::default()
        };
        self.reports.write(&report)?;

        let (results, baseline) = (&report.results, specs[0].to_string());
        let print = if json { print_records } else { print_text };
        // The verdict stands whether or not anyone reads to the end.
        match print(results, &baseline) {
            Err(error) if !error.is::<ClosedPipe>() => return Err(error),
            _ => {}
        }
        match RunSummary::of(results) {
            summary if summary.fail > 0 => Ok(Status::Differences),
            summary if summary.pass > 0 => Ok(Status::AllWell),
            _ => bail!(
                "no script could be compared to its end; in the first, {}",
                results[0].headline()
            ),
        }
    }

    /// Reads a script. In Rhai, only one that could import gets the modules, which may be many.
    fn request(
        &self,
        path: &Path,
        modules: &[(String, String)],
        target: &Description,
    ) -> Result<Request> {
        let host = HostOptions {
            modules: None,
            ..self.host.clone()
        };
        let mut request = host.request(path, self.targets.profile, target)?;
        let mut words = ["import", "eval"].iter();
        if request.profile == Profile::Suneido || words.any(|word| request.source.contains(word)) {
            request.host.modules.extend(modules.iter().cloned());
        }
        Ok(request)
    }

    /// Every script, once each.
    fn scripts(&self) -> Result<Vec<PathBuf>> {
        let mut scripts = Vec::new();
        for path in &self.paths {
            if path.is_dir() {
                let found = files::scripts_in(path)?;
                ensure!(!found.is_empty(), "{} holds no scripts", path.display());
                scripts.extend(found);
            } else {
                ensure!(
                    path == "-" || path.exists(),
                    "{} does not exist",
                    path.display()
                );
                scripts.push(path.clone());
            }
        }
        let mut seen = HashSet::new();
        scripts.retain(|path| seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())));
        Ok(scripts)
    }
}

/// Runs each script as the edition of its language that the target has.
fn outcomes(target: &mut dyn Target, requests: &[Request]) -> Result<Vec<Outcome>> {
    let requests: Vec<_> = requests
        .iter()
        .map(|it| target.description().adapt(it))
        .collect();
    let lacks: Vec<_> = requests
        .iter()
        .map(|it| target.description().lacks(it))
        .collect();
    let runnable = requests.iter().zip(&lacks).filter(|it| it.1.is_none());
    let runnable: Vec<_> = runnable.map(|it| it.0).collect();
    let mut answers = target.run_batch(&runnable)?.into_iter();
    let outcomes = lacks.into_iter().filter_map(|lack| match lack {
        Some(lack) => Some(Outcome::because(
            Ending::Unsupported,
            format!("it lacks {lack}"),
        )),
        None => answers.next(),
    });
    Ok(outcomes.collect())
}

fn print_records(results: &[CaseResult], baseline: &str) -> Result<()> {
    #[derive(Serialize)]
    struct Compared<'a> {
        #[serde(flatten)]
        result: &'a CaseResult,
        baseline: &'a str,
    }
    for result in results {
        console::record("result", &Compared { result, baseline })?;
    }
    console::record("summary", &RunSummary::of(results))
}

fn print_text(results: &[CaseResult], baseline: &str) -> Result<()> {
    let bold = anstyle::Style::new().bold();
    for results in results.chunk_by(|left, right| left.target == right.target) {
        let (baseline, target) = (one_line(baseline, 200), one_line(&results[0].target, 200));
        console::line(format!(
            "{bold}From {baseline} (expected) to {target} (actual){bold:#}\n"
        ))?;
        let with = |verdict| results.iter().filter(move |it| it.verdict == verdict);
        for result in with(Verdict::Fail) {
            console::line(terminal::failure(result) + "\n")?;
        }
        for result in with(Verdict::Skip) {
            let text = format!("{}: {}", result.id, result.headline());
            console::line(format!("not compared: {}", one_line(&text, 600)))?;
        }
        let RunSummary {
            total,
            pass,
            fail,
            skip,
            ..
        } = RunSummary::of(results);
        console::line(format!(
            "{bold}{}{bold:#}: {fail} changed, {pass} unchanged, {skip} not compared",
            counted(total, "script")
        ))?;
    }
    Ok(())
}
