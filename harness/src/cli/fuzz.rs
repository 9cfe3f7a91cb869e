//! `fuzz`: the hunt for defects.

use std::num::{NonZeroU64, NonZeroUsize};
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use anyhow::{Context, Result};
use clap::Args;
use throwcheck_spec::Profile;

use super::Status;
use super::options::{GradingOptions, ReportOptions, TargetOptions, seconds};
use crate::hunt::{self, Extent, FindingsFolder, OracleKind, Plan};
use crate::model::Shard;
use crate::targets::{Target, TargetSpec};

const EXAMPLES: &str = "\
Examples:
  throwcheck fuzz --target rhai --strict            The engine's defects, in 30 seconds
  throwcheck fuzz --target rhai@./my-fork --seed 7 --seconds 600 --out findings
  throwcheck fuzz --target rhai,backend=walker --target rhai,backend=grain --count 100000
  throwcheck fuzz --target rhai@./my-fork --baseline rhai
  throwcheck fuzz --facets flow,value -- python3 my_adapter.py";

const DEFAULT_TIME: Duration = Duration::from_secs(30);

/// More jobs than this would only exhaust the machine's processes.
const MAX_JOBS: usize = 1024;

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// Hunt for defects with random programs, and reduce each to a few lines
#[derive(Args)]
#[command(after_help = EXAMPLES, mut_arg("timeout", |timeout| timeout.default_value("3")))]
pub struct Fuzz {
    #[command(flatten)]
    common: HuntOptions,
    /// The number that names the series of programs
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// How long to hunt [default: 30]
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
    /// Starts the targets, and makes the folder for findings.
    pub fn open(&self) -> Result<(Running, Option<FindingsFolder>)> {
        let specs = self.targets.some()?;
        anyhow::ensure!(
            specs.len() > 1 || self.oracles != [OracleKind::Targets],
            "the oracle `targets` needs two targets"
        );
        self.reports.check()?;
        let mut folder = self.out.as_deref().map(FindingsFolder::open).transpose()?;
        let mut running = Vec::new();
        for spec in specs {
            let target = spec.open(self.targets.open_options())?;
            if let Some(folder) = &mut folder {
                folder.introduce(&spec, target.description());
            }
            running.push((spec, target));
        }
        Ok((running, folder))
    }

    pub fn plan(&self, profile: Profile, running: &mut Running) -> Result<Plan> {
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
            plan.add(spec, target.as_mut(), known)?;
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
        let (mut running, folder) = self.common.open()?;
        let mut plan = self
            .common
            .plan(self.common.profile(&running)?, &mut running)?;
        plan.seed = self.seed;
        let mut batch_size = 1;
        for (_, mut target) in running.drain(..) {
            plan.avoid_features_missing_in(target.as_mut())?;
            batch_size = batch_size.max(target.description().batch_size);
        }
        let jobs = self
            .jobs
            .or_else(|| std::thread::available_parallelism().ok());
        let extent = Extent {
            time: self
                .seconds
                .or(self.count.is_none().then_some(DEFAULT_TIME)),
            count: self.count.map(NonZeroU64::get),
            shard: self.shard,
            jobs: jobs.map_or(1, NonZeroUsize::get).min(MAX_JOBS),
            batch_size,
        };
        ctrlc::set_handler(|| INTERRUPTED.store(true, Ordering::Relaxed))?;
        let (hunt, failure) = hunt::hunt(plan, extent, &INTERRUPTED)?;

        // The findings are printed even if a file cannot be written, and the other way round.
        let written = folder.map_or(Ok(()), |folder| folder.write(&hunt.reported()));
        let written = written.and(self.common.reports.write(&hunt.report()));
        let differs = hunt.conclude(json);
        failure.map_or(written, Err)?;
        differs.map(status)
    }
}

pub(super) fn status(differs: bool) -> Status {
    if differs {
        Status::Differences
    } else {
        Status::AllWell
    }
}
