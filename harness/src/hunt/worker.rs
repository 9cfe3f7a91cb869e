//! Does the tasks of one job.
//!
//! A pipe round trip costs more than most programs do, so the linked engine runs in a worker
//! process that generates, judges and reduces beside it. If the engine takes that process down, the
//! task is done again with the engine in a child of its own, where the crash is an outcome.

use std::io::{self, BufRead, Write};
use std::ops::Range;
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};
use throwcheck_spec::Request;

use super::examine::{Taken, Tally, examine};
use super::oracle::Oracles;
use super::plan::Plan;
use super::sampler::Sampler;
use super::unsteady;
use crate::model::Finding;
use crate::model::Shard;
use crate::targets::on_stack_of;
use crate::targets::process::Child;

/// The hidden command that makes this executable a worker.
pub const COMMAND: &str = "fuzz-worker";

/// How many programs go through each stage together, which keeps the stage's code in the cache.
const STAGE: usize = 64;

/// How many scripts' timeouts a worker gets for a reduction, which is hundreds of runs.
const REDUCTION_TIMEOUTS: u32 = 2;

/// A worker's stack. An endless recursion soon fills it, and what needs more is done again in a child.
const STACK_BYTES: usize = 8 << 20;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) enum Task {
    /// Examine these of a shard's programs, counted from 0.
    Examine(Shard, Range<u64>),
    /// Reduce the sample with this number.
    Reduce(usize, Taken),
}

/// What a task gave.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(super) struct TaskResult {
    pub tally: Tally,
    pub samples: Vec<Taken>,
    pub finding: Option<Finding>,
}

/// Does tasks in this process.
struct Worker {
    oracles: Oracles,
    /// Holds back what the log's sampler is sure to.
    sampler: Sampler,
}

impl Worker {
    fn open(plan: &Plan, in_process: bool) -> Result<Self> {
        Ok(Self {
            oracles: Oracles::open(plan, in_process)?,
            sampler: Sampler::default(),
        })
    }

    fn perform(&mut self, task: &Task) -> Result<TaskResult> {
        let (start, engine_time) = (Instant::now(), self.oracles.engine_time());
        let mut result = TaskResult::default();
        match task {
            Task::Examine(shard, ordinals) => {
                let indexes: Vec<_> = ordinals
                    .clone()
                    .map(|it| it * shard.count + shard.index - 1)
                    .collect();
                for indexes in indexes.chunks(STAGE.max(self.oracles.batch_size())) {
                    let programs: Vec<_> = indexes
                        .iter()
                        .map(|&it| (it, self.oracles.plan.program(it)))
                        .collect();
                    let samples = examine(
                        &mut self.oracles,
                        &programs,
                        &mut self.sampler,
                        &mut result.tally,
                    )?;
                    result.samples.extend(samples);
                }
            }
            Task::Reduce(_, taken) => {
                let (plan, sample) = (&self.oracles.plan, &taken.sample);
                let program = match &sample.mutant {
                    Some(source) => Request::new(plan.profile, source),
                    None => plan.program(sample.index),
                };
                result.finding = unsteady::finding(&mut self.oracles, taken, program)?;
                result.tally.reduction_seconds = start.elapsed().as_secs_f64();
            }
        }
        result.tally.target_seconds = self
            .oracles
            .engine_time()
            .saturating_sub(engine_time)
            .as_secs_f64();
        Ok(result)
    }
}

/// One job: a worker process where that is faster, and this process where it is not.
pub(super) struct Job<'p> {
    plan: &'p Plan,
    delegates: bool,
    worker: Option<Child>,
    local: Option<Worker>,
}

impl<'p> Job<'p> {
    pub fn new(plan: &'p Plan) -> Self {
        let is_linked = |spec: crate::targets::TargetSpec| {
            spec.name == "rhai" && spec.place.is_none() && !spec.settings.contains_key("features")
        };
        Self {
            plan,
            delegates: plan
                .targets
                .iter()
                .all(|target| target.spec().is_ok_and(is_linked)),
            worker: None,
            local: None,
        }
    }

    pub fn perform(&mut self, task: &Task) -> Result<TaskResult> {
        if self.delegates
            && let Some(result) = self.delegate(task)
        {
            return Ok(result);
        }
        crate::io::interrupt::check()?;
        let local = match &mut self.local {
            Some(local) => local,
            none => none.insert(Worker::open(self.plan, false)?),
        };
        local.perform(task)
    }

    /// What the worker made of a task, unless it broke down.
    fn delegate(&mut self, task: &Task) -> Option<TaskResult> {
        let mut worker = self.worker.take().or_else(|| self.spawn())?;
        worker.send(line(task));
        let patience = match task {
            Task::Examine(..) => self.plan.timeout,
            Task::Reduce(..) => self.plan.timeout.saturating_mul(REDUCTION_TIMEOUTS),
        };
        let result = serde_json::from_slice(&worker.read_line(patience).ok()?).ok()?;
        self.worker = Some(worker);
        Some(result)
    }

    fn spawn(&self) -> Option<Child> {
        let mut worker =
            Child::spawn(Command::new(std::env::current_exe().ok()?).arg(COMMAND)).ok()?;
        worker.send(line(self.plan));
        Some(worker)
    }
}

fn line(message: &impl Serialize) -> Vec<u8> {
    let mut line = serde_json::to_vec(message).expect("a message is plain data");
    line.push(b'\n');
    line
}

/// Makes this process a worker: it reads a plan, then answers each task with its result.
pub fn serve() -> Result<()> {
    on_stack_of(STACK_BYTES, || {
        let mut lines = io::stdin().lock().lines();
        let plan = serde_json::from_str(&lines.next().context("no plan was sent")??)?;
        let mut local = Worker::open(&plan, true)?;
        for task in lines {
            let result = local.perform(&serde_json::from_str(&task?)?)?;
            io::stdout().write_all(&line(&result))?;
        }
        Ok(())
    })
}
