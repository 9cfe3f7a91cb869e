//! Hands out the work of a hunt to its jobs, and decides when it is over.

use std::collections::{BTreeMap, VecDeque};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use anyhow::{Error, Result, anyhow};

use super::examine::Taken;
use super::log::Log;
use super::plan::Plan;
use super::progress::Progress;
use super::summary::Hunt;
use super::worker::{Job, Task, TaskResult};
use crate::io::interrupt;
use crate::model::Shard;

/// How long an examining task should take: long enough to hide its overhead.
const TASK_TIME: Duration = Duration::from_millis(50);

/// The most programs in one task.
const MAX_TASK: u64 = 4096;

/// While time runs, further samples of a symptom are reduced in at most this share of it.
const SPARE_SHARE: f64 = 0.08;

/// Once time is up, new symptoms are still reduced for as long again, and at least this long.
const MIN_GRACE: Duration = Duration::from_secs(10);

const TICK: Duration = Duration::from_millis(100);

/// How much of the series to go through, and with how many jobs.
#[derive(Clone, Copy, Debug)]
pub struct Extent {
    /// When the probes began, from which the time counts.
    pub start: Instant,
    pub time: Option<Duration>,
    /// How many programs all shards examine together.
    pub count: Option<u64>,
    pub shard: Option<Shard>,
    pub jobs: usize,
    /// How many scripts the targets like to get at once.
    pub batch_size: usize,
}

/// What the jobs share.
#[derive(Default)]
struct State {
    log: Log,
    /// How many of the shard's programs have been handed out, and how many are in the log.
    issued: u64,
    admitted: u64,
    /// Samples that wait for those of earlier programs: by first program, with the next one.
    early: BTreeMap<u64, (u64, Vec<Taken>)>,
    /// The samples to reduce: the first of each lead, and the others.
    urgent: VecDeque<usize>,
    spare: VecDeque<usize>,
    examining_time: Duration,
    spare_time: Duration,
    busy_jobs: usize,
    live_jobs: usize,
    is_closed: bool,
    failure: Option<Error>,
}

struct Shared {
    plan: Plan,
    extent: Extent,
    state: Mutex<State>,
    changed: Condvar,
}

impl State {
    fn next_task(&mut self, extent: &Extent, elapsed: Duration, size: u64) -> Option<Task> {
        let shard @ Shard { index, count } = extent.shard.unwrap_or(Shard::WHOLE);
        let own = extent.count.map_or(u64::MAX / count - 1, |all| {
            all.saturating_sub(index - 1).div_ceil(count)
        });
        let has_time = extent.time.is_none_or(|time| elapsed < time);
        // However long the probes took, some programs are tried.
        let can_examine = (has_time || self.issued < extent.batch_size as u64) && self.issued < own;
        let can_spare = has_time
            && (!can_examine || self.spare_time <= self.examining_time.mul_f64(SPARE_SHARE));
        let sample = self
            .urgent
            .pop_front()
            .or_else(|| self.spare.pop_front_if(|_| can_spare));
        if let Some(number) = sample {
            return Some(Task::Reduce(number, self.log.entry(number).taken.clone()));
        }
        can_examine.then(|| {
            let first = self.issued;
            self.issued = own.min(first + size);
            Task::Examine(shard, first..self.issued)
        })
    }

    fn record(&mut self, task: Task, result: TaskResult, took: Duration) {
        self.log.tally += result.tally;
        match task {
            Task::Reduce(number, _) => {
                if !self.log.entry(number).is_first {
                    self.spare_time += took;
                }
                self.log.settle(number, result.finding);
            }
            Task::Examine(_, ordinals) => {
                self.examining_time += took;
                self.early
                    .insert(ordinals.start, (ordinals.end, result.samples));
                while let Some((end, samples)) = self.early.remove(&self.admitted) {
                    self.admitted = end;
                    samples.into_iter().for_each(|sample| self.admit(sample));
                }
            }
        }
    }

    fn admit(&mut self, sample: Taken) {
        match self.log.admit(sample) {
            Some(number) if self.log.entry(number).is_first => self.urgent.push_back(number),
            Some(number) => self.spare.push_back(number),
            None => {}
        }
    }
}

impl Shared {
    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn wait<'a>(&self, state: MutexGuard<'a, State>) -> MutexGuard<'a, State> {
        self.changed
            .wait_timeout(state, TICK)
            .unwrap_or_else(PoisonError::into_inner)
            .0
    }

    /// The next task, once there is one, or `None` when there will be no more.
    fn take(&self, size: u64) -> Option<Task> {
        let mut state = self.state();
        while !state.is_closed {
            if let Some(task) = state.next_task(&self.extent, self.extent.start.elapsed(), size) {
                state.busy_jobs += 1;
                return Some(task);
            }
            if state.busy_jobs == 0 {
                break;
            }
            state = self.wait(state);
        }
        None
    }

    fn work(&self) -> Result<()> {
        let mut job = Job::new(&self.plan);
        let least = self.extent.batch_size as u64;
        let mut size = least;
        while let Some(task) = self.take(size) {
            let start = Instant::now();
            let result = job.perform(&task);
            let result = interrupt::check().and(result)?;
            if matches!(task, Task::Examine(..)) {
                let grown = if start.elapsed() < TASK_TIME {
                    size * 2
                } else {
                    size * 3 / 4
                };
                size = grown.min(MAX_TASK).max(least);
            }
            let mut state = self.state();
            state.record(task, result, start.elapsed());
            state.busy_jobs -= 1;
            self.changed.notify_all();
        }
        Ok(())
    }

    fn run_job(&self) {
        let work = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| self.work()));
        let result = work.unwrap_or_else(|_| Err(anyhow!("a job of the hunt panicked")));
        let mut state = self.state();
        if let Err(error) = result {
            state.failure.get_or_insert(error);
            state.is_closed = true;
        }
        state.live_jobs -= 1;
        self.changed.notify_all();
    }
}

/// Hunts until the extent is covered. What was found is kept even on a signal, or if a target breaks
/// down for good, which is then the error beside it.
pub fn hunt(plan: Plan, extent: Extent) -> Result<(Hunt, Option<Error>)> {
    let shared = Arc::new(Shared {
        plan,
        extent,
        state: Mutex::new(State {
            live_jobs: extent.jobs,
            ..State::default()
        }),
        changed: Condvar::new(),
    });
    // The jobs are not joined: one may be waiting for a target that hangs.
    for _ in 0..extent.jobs {
        let shared = Arc::clone(&shared);
        let thread = std::thread::Builder::new().stack_size(crate::targets::rhai::STACK_BYTES);
        thread.spawn(move || shared.run_job())?;
    }
    let last_moment = extent.time.map(|time| time + time.max(MIN_GRACE));
    let mut progress = Progress::new(&extent, shared.plan.engines());
    let mut state = shared.state();
    while state.live_jobs > 0 && !state.is_closed {
        state = shared.wait(state);
        let elapsed = shared.extent.start.elapsed();
        if let Err(interrupted) = interrupt::check() {
            state.failure = Some(interrupted);
        }
        state.is_closed |=
            state.failure.is_some() || last_moment.is_some_and(|last| elapsed > last);
        progress.show(&state.log, elapsed);
    }
    let seconds = shared.extent.start.elapsed().as_secs_f64();
    // A job that is only finishing a task gets the time to, and to tidy up after its targets.
    for _ in 0..10 {
        if state.live_jobs > 0 {
            state = shared.wait(state);
        }
    }
    for (_, samples) in std::mem::take(&mut state.early).into_values() {
        samples.into_iter().for_each(|sample| state.admit(sample));
    }
    let partial = state.failure.as_ref().map(|error| format!("{error:#}"));
    let hunt = Hunt::new(&shared.plan, &extent, seconds, state.log.clone(), partial);
    Ok((hunt, state.failure.take()))
}
