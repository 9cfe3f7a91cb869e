//! `run`: the corpus against targets.

use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::Args;
use throwcheck_corpus::Case;
use throwcheck_spec::Profile;

use super::Status;
use super::options::{CaseOptions, GradingOptions, ReportOptions, TargetOptions};
use crate::io::console;
use crate::io::files;
use crate::known::draft;
use crate::model::Mended;
use crate::model::{CaseResult, RunSummary, Verdict};
use crate::model::{Shard, ShardLabel};
use crate::report::finding;
use crate::report::{Report, terminal};
use crate::suite::Examiner;

const EXAMPLES: &str = "\
Examples:
  throwcheck run --target rhai
  throwcheck run --strict --target rhai,backend=grain,opt=none non-catchable
  throwcheck run --target rhai@1.12.0 --target rhai --html report.html
  throwcheck run --target rhai@./my-fork --baseline rhai
  throwcheck run --facets flow,value -- python3 my_adapter.py";

/// Run the corpus on targets, and report clause by clause
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Run {
    #[command(flatten)]
    cases: CaseOptions,
    #[command(flatten)]
    targets: TargetOptions,
    #[command(flatten)]
    grading: GradingOptions,
    /// Show every failing case in full, not one for each cause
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
        let (mut report, mut mended) = (Report::default(), Vec::new());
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
            report.results.extend(examiner.run(&own)?);
            for profile in own_profiles.into_iter().filter(|_| shard.holds(0)) {
                report.results.extend(examiner.relapses(profile)?);
                mended.extend(examiner.mended(profile)?);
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

        if let Some(path) = &self.draft_known_failures {
            files::write(path, draft::of_results(&report.results)?)?;
        }
        self.reports.write(&report)?;
        conclude(&report.results, mended, label, json, self.verbose)
    }

    fn check_listed_cases(&self) -> Result<()> {
        let own = match &self.cases.corpus {
            Some(folder) if !self.grading.known_failures.is_empty() => {
                crate::suite::load_cases(folder)?
            }
            _ => Vec::new(),
        };
        self.grading.lists().check_cases(&own)
    }
}

/// Prints the results of a run, and gives its status.
pub(super) fn conclude(
    results: &[CaseResult],
    mended: Vec<Mended>,
    shard: Option<ShardLabel>,
    json: bool,
    verbose: bool,
) -> Result<Status> {
    let summary = RunSummary {
        shard,
        mended,
        ..RunSummary::of(results)
    };
    let print = || {
        if json {
            results
                .iter()
                .try_for_each(|result| console::record("result", result))?;
            console::record("summary", &summary)
        } else {
            console::line(
                terminal::render(results, verbose) + finding::mended(&summary.mended).as_str(),
            )
        }
    };
    console::regardless_of_reader(print())?;

    // A shard may hold only skipped cases; `merge` then judges the whole.
    if summary.shard.is_none_or(|label| label.shard.count == 1) {
        for own in results.chunk_by(|left, right| left.target == right.target) {
            if own.iter().all(|result| result.verdict == Verdict::Skip) {
                let reason = own[0].reason.as_deref().unwrap_or_default();
                bail!(
                    "nothing ran on `{}`: every case was skipped ({reason})",
                    own[0].target
                );
            }
        }
    }
    if summary.total == 0 {
        bail!("nothing ran: there are more shards than cases");
    }
    Ok(if summary.fail == 0 {
        Status::AllWell
    } else {
        Status::Differences
    })
}
