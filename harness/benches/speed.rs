//! The three speed goals. Each is a ratio of measurements taken side by side in this run.

use std::hint::black_box;
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Context, Error, Result};
use serde::Deserialize;
use throwcheck::internal::{self, MissingFeatures, OpenOptions, TargetSpec};
use throwcheck_spec::{Ending, Profile};

const PROGRAMS: u64 = 20_000;

/// The sides take turns at this many programs, so that a slow spell of the machine strikes both.
const TURN: usize = 500;

const ROUNDS: u32 = 3;

/// A hunt has met its common symptoms, and reduced them, after this many programs.
const SETTLING: u64 = 200_000;

/// How many programs after those are measured: enough to outweigh the noise of the short hunt.
const SETTLED: u64 = 800_000;

fn main() -> Result<()> {
    internal::on_big_stack(interpreters)?;
    hunts()
}

fn interpreters() -> Result<()> {
    let lacks = MissingFeatures::default();
    let program = |index| internal::seeded(Profile::Rhai, &lacks, 0, index);
    let spec: TargetSpec = "rhai,opt=none".parse().map_err(Error::msg)?;
    let timeout = Duration::from_secs(10);
    let mut walker = spec.open_in_process(OpenOptions { timeout })?;

    // This first round starts the engines. One that panics is started again, so such programs are left out.
    let mut programs = Vec::new();
    for request in (0..PROGRAMS).map(program) {
        if walker.run(&request)?.ending != Ending::Crashed {
            programs.push(request);
        }
    }
    let warm_up = walker.engine_time().context("the engine is not timed")?;

    let (mut generator, mut reference) = (Duration::ZERO, Duration::ZERO);
    for _ in 0..ROUNDS {
        generator += timed(0..PROGRAMS, program);
        for turn in programs.chunks(TURN) {
            reference += timed(turn, throwcheck_reference::run);
            for request in turn {
                walker.run(request)?;
            }
        }
    }
    // Only compiling and running counts for the engine, not the making of its outcome.
    let walker = walker.engine_time().unwrap_or(warm_up) - warm_up;

    println!("Microseconds a program, over {PROGRAMS} generated programs");
    let each = |total: Duration| total.as_secs_f64() * 1e6 / f64::from(ROUNDS) / PROGRAMS as f64;
    println!(
        "  the generator writes it            {:7.1}",
        each(generator)
    );
    println!(
        "  the reference parses and runs it   {:7.1}",
        each(reference)
    );
    println!(
        "  the walker compiles and runs it    {:7.1}\n",
        each(walker)
    );
    let ratio = walker.div_duration_f64(reference);
    goal("Reference against walker", ratio, 3.0, "x");
    Ok(())
}

fn timed<T, R>(inputs: impl IntoIterator<Item = T>, work: impl Fn(T) -> R) -> Duration {
    let start = Instant::now();
    for input in inputs {
        black_box(work(black_box(input)));
    }
    start.elapsed()
}

fn hunts() -> Result<()> {
    let (one, two) = (settled_hunt(1)?, settled_hunt(2)?);
    let share = 100.0 * one.target_seconds / one.seconds;
    goal("Share of a one-job hunt in the engine", share, 60.0, "%");
    goal("Two jobs against one", one.seconds / two.seconds, 1.8, "x");
    println!(
        "\nA settled hunt tries {:.0} programs a second with one job, and {:.0} with two ({} cores).",
        SETTLED as f64 / one.seconds,
        SETTLED as f64 / two.seconds,
        std::thread::available_parallelism()?,
    );
    Ok(())
}

/// The times in the summary of a hunt.
#[derive(Deserialize)]
struct Times {
    seconds: f64,
    target_seconds: f64,
}

/// What a hunt spends on the programs after the first ones: a long hunt less a short one.
fn settled_hunt(jobs: usize) -> Result<Times> {
    let (short, long) = (hunt(jobs, SETTLING)?, hunt(jobs, SETTLING + SETTLED)?);
    Ok(Times {
        seconds: long.seconds - short.seconds,
        target_seconds: long.target_seconds - short.target_seconds,
    })
}

fn hunt(jobs: usize, count: u64) -> Result<Times> {
    let output = Command::new(env!("CARGO_BIN_EXE_throwcheck"))
        .args(["fuzz", "--json", "--target", "rhai"])
        .args([format!("--jobs={jobs}"), format!("--count={count}")])
        .output()?;
    let records = String::from_utf8(output.stdout)?;
    serde_json::from_str(records.lines().last().unwrap_or_default()).with_context(|| {
        format!(
            "the hunt failed: {}",
            String::from_utf8_lossy(&output.stderr)
        )
    })
}

fn goal(name: &str, measured: f64, least: f64, unit: &str) {
    let verdict = if measured >= least { "met" } else { "MISSED" };
    println!("{name:38}{measured:6.2}{unit}  (goal {least}{unit}: {verdict})");
}
