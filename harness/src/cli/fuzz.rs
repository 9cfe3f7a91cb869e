//! `fuzz`: the hunt for defects.

use std::num::{NonZeroU64, NonZeroUsize};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use clap::Args;
use throwcheck_spec::Profile;

use super::Status;
use super::options::{FloorOptions, GradingOptions, ReportOptions, TargetOptions, seconds};
use crate::hunt::{self, Extent, FindingsFolder, Hunt, OracleKind, Plan};
use crate::io::text::{counted, one_line};
use crate::io::{console, interrupt};
use crate::model::Shard;
use crate::targets::{Deadline, Target, TargetSpec};

const EXAMPLES: &str = "\
Examples:
  throwcheck fuzz --target rhai --strict            The engine's defects, in 30 seconds
  throwcheck fuzz --target rhai@./my-fork --seed 7 --seconds 600 --out findings
  throwcheck fuzz --target rhai,backend=walker --target rhai,backend=grain --count 100000
  throwcheck fuzz --target rhai@./my-fork --baseline rhai
  throwcheck fuzz --facets flow,value -- python3 my_adapter.py";

const DEFAULT_TIME: Duration = Duration::from_secs(30);

/// From this time or count on, a hunt wins back the minutes that an optimized build of an engine takes.
const LONG_TIME: Duration = Duration::from_secs(60);
const LONG_COUNT: u64 = 100_000;

/// More jobs than this would only exhaust the machine's processes.
const MAX_JOBS: usize = 1024;

/// An adapter's probes get half of a hunt's time, and at least this long.
const LEAST_PROBING: Duration = Duration::from_secs(2);

/// An adapter that asks to be excused cannot be judged without the probe of its defects, which
/// therefore may take this long even in a shorter hunt.
const LEAST_FOR_DEFECTS: Duration = Duration::from_secs(10);

/// Hunt for defects with random programs, and reduce each to a few lines
#[derive(Args)]
#[command(after_help = EXAMPLES, mut_arg("timeout", |timeout| timeout.default_value("3")))]
pub struct Fuzz {
    #[command(flatten)]
    common: HuntOptions,
    #[command(flatten)]
    floor: FloorOptions,
    /// The number that names the series of programs
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// How long to hunt, with the probes at the start [default: 30]
    #[arg(long, value_name = "S", value_parser = seconds)]
    seconds: Option<Duration>,
    /// How many programs to try, in all shards together; the findings then depend on nothing else
    #[arg(long, value_name = "K")]
    count: Option<NonZeroU64>,
    /// How many programs to run at once [default: one for each core]
    #[arg(long, short, value_name = "J")]
    jobs: Option<NonZeroUsize>,
    /// Try only part I of N of the programs; `merge` joins the parts' --json output
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
}

/// What `fuzz` and `reduce` share.
#[derive(Args)]
#[command(mut_arg("strict", |strict| strict.help("Report known findings too")))]
pub(super) struct HuntOptions {
    #[command(flatten)]
    pub targets: TargetOptions,
    #[command(flatten)]
    pub grading: GradingOptions,
    /// Who may say that a target is wrong [default: all]
    #[arg(long, value_delimiter = ',')]
    oracles: Vec<OracleKind>,
    /// Write each finding to this folder, as a corpus case and a bug report
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    #[command(flatten)]
    pub reports: ReportOptions,
}

pub(super) type Running = Vec<(TargetSpec, Box<dyn Target>)>;

impl HuntOptions {
    /// Starts the targets, and makes the folder for findings. `is_long` is `None` for no hunt.
    pub fn open(&self, is_long: Option<bool>) -> Result<(Running, Option<FindingsFolder>)> {
        let specs = self.targets.some()?;
        anyhow::ensure!(
            specs.len() > 1 || self.oracles != [OracleKind::Targets],
            "the oracle `targets` needs two targets"
        );
        self.reports.check()?;
        let mut folder = self.out.as_deref().map(FindingsFolder::open).transpose()?;
        let mut running = Vec::new();
        for mut spec in specs {
            (spec.is_for_hunt, spec.prefers_speed) = (is_long.is_some(), is_long == Some(true));
            let target = spec.open(self.targets.open_options())?;
            if let Some(folder) = &mut folder {
                folder.introduce(&spec, target.description());
            }
            running.push((spec, target));
        }
        Ok((running, folder))
    }

    /// Probes the targets for catalogued defects, within a share of the hunt's time if it has one.
    pub fn plan(
        &self,
        profile: Profile,
        running: &mut Running,
        time: Option<Duration>,
    ) -> Result<Plan> {
        let mut plan = Plan::new(profile, self.targets.timeout);
        plan.facets.clone_from(&self.grading.facets);
        plan.oracles.clone_from(&self.oracles);
        plan.strict = self.grading.strict;
        plan.excuses_release = !self.grading.no_built_in_failures;
        plan.baseline = self.grading.baseline.as_ref().map(ToString::to_string);
        // A baseline that cannot start is better told now than by each job.
        self.grading
            .open_baseline(self.targets.open_options(), &[profile])?;
        for (spec, target) in running {
            let known = self
                .grading
                .lists()
                .known(target.description(), &plan.facets)?;
            let asks = target.description().known_failures.is_some()
                || known.list.failures.iter().any(|it| it.defect.is_some());
            let share = |time: Duration| {
                if asks {
                    time.max(LEAST_FOR_DEFECTS)
                } else {
                    (time / 4).max(LEAST_PROBING / 2)
                }
            };
            let mut target = Deadline::new(
                target.as_mut(),
                time.filter(|_| !spec.command.is_empty()).map(share),
            );
            plan.add(spec, &mut target, known)?;
            anyhow::ensure!(
                !asks || target.passed_over == 0,
                "`{spec}` is too slow to be probed for known defects in the time given; give more --seconds, or --count"
            );
        }
        Ok(plan)
    }

    /// The profile that the user chose, or else the first that all the targets run.
    pub fn profile(&self, running: &Running) -> Result<Profile> {
        let profiles = || {
            running
                .iter()
                .map(|(_, target)| &target.description().profiles)
        };
        let is_shared = |profile: &Profile| profiles().all(|own| own.contains(profile));
        let shared = || profiles().flatten().copied().find(is_shared);
        self.targets
            .profile
            .or_else(shared)
            .context("the targets have no profile in common")
    }
}

impl Fuzz {
    pub fn run(self, json: bool) -> Result<Status> {
        let is_long = self.seconds.is_none_or(|time| time >= LONG_TIME)
            && self
                .count
                .map_or(self.seconds.is_some(), |count| count.get() >= LONG_COUNT);
        let (mut running, folder) = self.common.open(Some(is_long))?;
        let time = self
            .seconds
            .or(self.count.is_none().then_some(DEFAULT_TIME));
        let start = Instant::now();
        interrupt::listen()?;
        let mut plan = self
            .common
            .plan(self.common.profile(&running)?, &mut running, time)?;
        plan.seed = self.seed;
        let mut batch_size = 1;
        for (spec, mut target) in running.drain(..) {
            let left = time.map(|time| {
                (time / 2)
                    .max(LEAST_PROBING)
                    .saturating_sub(start.elapsed())
            });
            let mut target =
                Deadline::new(target.as_mut(), left.filter(|_| !spec.command.is_empty()));
            plan.avoid_features_missing_in(&spec, &mut target)?;
            if target.passed_over > 0 {
                console::notice(format!(
                    "`{}` is slow, so {} went unprobed, and programs leave them out. More --seconds would try them.",
                    one_line(&spec.to_string(), 200),
                    counted(target.passed_over, "feature")
                ));
            }
            batch_size = batch_size.max(target.description().batch_size);
        }
        let jobs = self
            .jobs
            .or_else(|| std::thread::available_parallelism().ok());
        let extent = Extent {
            start,
            time,
            count: self.count.map(NonZeroU64::get),
            shard: self.shard,
            jobs: jobs.map_or(1, NonZeroUsize::get).min(MAX_JOBS),
            batch_size,
        };
        let (hunt, stop) = hunt::hunt(plan, extent)?;

        // The findings are printed even if a file cannot be written, and the other way round.
        let written = folder.map_or(Ok(()), |folder| folder.write(&hunt.reported()));
        let written = written.and(self.common.reports.write(&hunt.report()));
        hunt.print(json).and(written)?;
        match stop {
            Some(error) => Status::cut_short(error, !hunt.reported().is_empty()),
            None => status(&hunt, self.floor),
        }
    }
}

/// The status of a hunt that has come to its end.
pub(super) fn status(hunt: &Hunt, floor: FloorOptions) -> Result<Status> {
    if let Some((judged, programs)) = hunt.judged_of_whole() {
        floor.check(
            judged,
            programs,
            "programs",
            "no target and oracle could judge them",
        )?;
    }
    Ok(Status::of(!hunt.reported().is_empty()))
}
