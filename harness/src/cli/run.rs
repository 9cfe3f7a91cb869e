//! `run`: the corpus against targets.

use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::Args;
use throwcheck_corpus::Case;
use throwcheck_spec::Profile;

use super::Status;
use super::options::{CaseOptions, FloorOptions, GradingOptions, ReportOptions, TargetOptions};
use crate::io::console;
use crate::io::files;
use crate::io::interrupt;
use crate::known::draft;
use crate::model::{CaseResult, RunSummary, Verdict};
use crate::model::{Shard, ShardLabel};
use crate::report::{Report, terminal};
use crate::suite::{self, Examiner};

const EXAMPLES: &str = "\
Examples:
  throwcheck run --target rhai
  throwcheck run --strict --target rhai,backend=grain,opt=none non-catchable
  throwcheck run --target rhai@1.12.0 --target rhai --html report.html
  throwcheck run --target rhai@./my-fork --baseline rhai
  throwcheck run --facets flow,value -- python3 my_adapter.py";

/// Run the corpus on targets, and report what is new
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Run {
    #[command(flatten)]
    cases: CaseOptions,
    #[command(flatten)]
    targets: TargetOptions,
    #[command(flatten)]
    grading: GradingOptions,
    #[command(flatten)]
    floor: FloorOptions,
    /// Show every clause, and every failing case in full, the known ones too
    #[arg(long, short)]
    verbose: bool,
    /// Run only part I of N of the cases; `merge` joins the parts' --json output
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Draft a known-failures list of this run's new failures, in a file that does not exist yet
    #[arg(long, value_name = "FILE")]
    draft_known_failures: Option<PathBuf>,
    #[command(flatten)]
    reports: ReportOptions,
}

impl Run {
    pub fn run(self, json: bool) -> Result<Status> {
        if let Some(path) = self
            .draft_known_failures
            .as_ref()
            .filter(|path| path.exists())
        {
            bail!(
                "{} exists already, and a draft would replace it",
                path.display()
            );
        }
        self.reports.check()?;
        let mut targets = Vec::new();
        for spec in self.targets.some()? {
            let target = spec.open(self.targets.open_options())?;
            self.targets
                .profile
                .map(|profile| target.description().require(profile))
                .transpose()?;
            targets.push((spec, target));
        }
        let is_wanted = |profile: &Profile| match self.targets.profile {
            Some(chosen) => chosen == *profile,
            None => targets
                .iter()
                .any(|(_, target)| target.description().profiles.contains(profile)),
        };
        let profiles: Vec<_> = Profile::ALL.iter().copied().filter(is_wanted).collect();
        let cases = self.cases.select(&profiles)?;
        self.check_listed_cases()?;

        let mut baseline = self
            .grading
            .open_baseline(self.targets.open_options(), &profiles)?;
        let (mut report, mut mended, mut stop) = (Report::default(), Vec::new(), None);
        interrupt::listen()?;
        for (spec, target) in &mut targets {
            let description = target.description();
            let is_own = |case: &&Case| description.profiles.contains(&case.request.profile);
            let own: Vec<_> = cases.iter().filter(is_own).collect();
            if own.is_empty() {
                bail!("none of the chosen cases is of a profile that `{spec}` runs");
            }
            let shard = self.shard.unwrap_or(Shard::WHOLE);
            let own: Vec<_> = (0..)
                .zip(own)
                .filter(|(n, _)| shard.holds(*n))
                .map(|(_, case)| case)
                .collect();
            let own_profiles = Vec::from_iter(
                profiles
                    .iter()
                    .copied()
                    .filter(|it| description.profiles.contains(it)),
            );
            let known = self
                .grading
                .lists()
                .known(description, &self.grading.facets)?;
            let mut examiner = Examiner {
                baseline: baseline.as_mut(),
                is_strict: self.grading.strict,
                ..Examiner::new(spec.to_string(), target.as_mut(), &known)
            };
            let first = report.results.len();
            let work = examiner.run_into(&own, &mut report.results).and_then(|()| {
                for profile in own_profiles.into_iter().filter(|_| shard.holds(0)) {
                    report.results.extend(examiner.relapses(profile)?);
                    mended.extend(examiner.mended(profile)?);
                }
                Ok(())
            });
            for (result, case) in report.results[first..].iter_mut().zip(own) {
                result.file =
                    (self.cases.corpus.as_deref()).and_then(|it| suite::file_of(it, case));
            }
            if let Err(error) = work {
                stop = Some(error);
                break;
            }
        }
        let label = self.shard.map(|shard| ShardLabel {
            shard,
            plan: serde_json::json!({
                "command": "run",
                "version": env!("CARGO_PKG_VERSION"),
                "targets": Vec::from_iter(targets.iter().map(|(spec, _)| spec.to_string())),
                "profiles": profiles,
                "filters": self.cases.filters,
                "cases": cases.len(),
                "facets": self.grading.facets,
                "strict": self.grading.strict,
                "baseline": self.grading.baseline.as_ref().map(ToString::to_string),
            }),
        });
        drop((targets, baseline));

        report.partial = stop.as_ref().map(|error| format!("{error:#}"));
        if let Some(path) = self
            .draft_known_failures
            .as_ref()
            .filter(|_| stop.is_none())
        {
            files::write(path, draft::of_results(&report.results)?)?;
        }
        self.reports.write(&report)?;
        let summary = RunSummary {
            shard: label,
            mended,
            partial: report.partial.clone(),
            ..RunSummary::of(&report.results)
        };
        print(&report.results, &summary, json, self.verbose)?;
        match stop {
            Some(error) => Status::cut_short(error, summary.fail > 0),
            None => status(&report.results, &summary, self.floor),
        }
    }

    fn check_listed_cases(&self) -> Result<()> {
        let own = match &self.cases.corpus {
            Some(folder) if !self.grading.known_failures.is_empty() => suite::load_cases(folder)?,
            _ => Vec::new(),
        };
        self.grading.lists().check_cases(&own)
    }
}

/// Prints the results of a run.
pub(super) fn print(
    results: &[CaseResult],
    summary: &RunSummary,
    json: bool,
    verbose: bool,
) -> Result<()> {
    let print = || {
        if json {
            results
                .iter()
                .try_for_each(|result| console::record("result", result))?;
            console::record("summary", summary)
        } else {
            console::line(terminal::render(results, summary, verbose))
        }
    };
    console::regardless_of_reader(print())
}

/// The status of a run that has come to its end.
pub(super) fn status(
    results: &[CaseResult],
    summary: &RunSummary,
    floor: FloorOptions,
) -> Result<Status> {
    // A shard may hold only skipped cases; `merge` then judges the whole.
    if summary
        .shard
        .as_ref()
        .is_none_or(|label| label.shard.count == 1)
    {
        for own in results.chunk_by(|left, right| left.target == right.target) {
            let skips = Vec::from_iter(own.iter().filter(|it| it.verdict == Verdict::Skip));
            let why = skips.first().map(|it| it.headline()).unwrap_or_default();
            let things = format!("cases on `{}`", own[0].target);
            floor.check(
                (own.len() - skips.len()) as u64,
                own.len() as u64,
                &things,
                &why,
            )?;
        }
    }
    if summary.total == 0 {
        bail!("nothing ran: there are more shards than cases");
    }
    Ok(Status::of(summary.fail > 0))
}
