//! The goals for speed. Each hunt is measured from its first second, and each ratio in this one run.
//!
//! `cargo bench --bench speed -- PROGRAM` also holds the hunt against that earlier build of the command.

use std::hint::black_box;
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Context, Error, Result};
use serde::Deserialize;
use throwcheck::internal::{self, MissingFeatures, OpenOptions, TargetSpec};
use throwcheck_corpus::catalogue;
use throwcheck_spec::{Ending, Profile};

const PROGRAMS: u64 = 20_000;

/// The sides take turns at this many programs, so that a slow spell of the machine strikes both.
const TURN: usize = 500;

const ROUNDS: u32 = 3;

const BOTH_BACK_ENDS: &str = "--target rhai --target rhai,backend=grain --jobs 1 --seconds 60";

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
    let own = env!("CARGO_BIN_EXE_throwcheck");
    let walker = hunt(own, "--target rhai,opt=none --jobs 1 --seconds 40")?;
    goal(
        "Share of a hunt in the engine",
        100.0 * walker.target_seconds / walker.seconds,
        70.0,
        "%",
    );

    let both = hunt(own, BOTH_BACK_ENDS)?;
    goal(
        "Share of a hunt outside reduction",
        100.0 * (1.0 - both.reduction_seconds / both.seconds),
        90.0,
        "%",
    );
    if let Some(program) = std::env::args().skip(1).find(|it| !it.starts_with('-')) {
        let earlier = hunt(&program, BOTH_BACK_ENDS)?;
        goal(
            "Programs against the earlier build",
            both.programs / earlier.programs,
            3.0,
            "x",
        );
        goal(
            "Those that enter a catch block",
            both.entered_catch / earlier.entered_catch,
            4.0,
            "x",
        );
    }

    // A feature has the linked release built as a fork is, behind the adapter protocol.
    let linked = hunt(own, "--target rhai --jobs 1 --seconds 60")?;
    let fork = hunt(own, "--target rhai,features=grain --jobs 1 --seconds 60")?;
    goal(
        "A fork against the linked engine",
        100.0 * fork.programs / linked.programs,
        80.0,
        "%",
    );
    catalogued(own)
}

/// How many of the linked release's defects a minute's hunt shows.
fn catalogued(program: &str) -> Result<()> {
    let found = hunt(
        program,
        "--strict --target rhai,opt=all,backend=all --jobs 2 --seconds 60",
    )?
    .defects;
    let all = catalogue::defects()
        .iter()
        .filter(|it| it.seen_in.iter().any(|it| it.to_string() == "1.27.0"));
    let (shown, missed): (Vec<_>, Vec<_>) = all.partition(|it| found.contains(&it.id));
    let share = 100.0 * shown.len() as f64 / (shown.len() + missed.len()) as f64;
    goal("Catalogued defects shown in a minute", share, 90.0, "%");
    for defect in missed {
        println!("  not shown: {} ({})", defect.id, defect.severity);
    }
    Ok(())
}

/// The summary of a hunt, and the defects that it has shown.
#[derive(Deserialize)]
struct Hunt {
    programs: f64,
    entered_catch: f64,
    seconds: f64,
    target_seconds: f64,
    reduction_seconds: f64,
    #[serde(skip)]
    defects: Vec<String>,
}

fn hunt(program: &str, arguments: &str) -> Result<Hunt> {
    let output = Command::new(program)
        .args(["fuzz", "--json"])
        .args(arguments.split(' '))
        .output()?;
    let records = serde_json::Deserializer::from_slice(&output.stdout).into_iter();
    let mut records: Vec<serde_json::Value> = records.collect::<Result<_, _>>()?;
    let summary = records.pop().with_context(|| {
        format!(
            "the hunt failed: {}",
            String::from_utf8_lossy(&output.stderr)
        )
    })?;
    let defects = records
        .iter()
        .filter_map(|it| Some(it["defect"].as_str()?.to_owned()));
    Ok(Hunt {
        defects: defects.collect(),
        ..serde_json::from_value(summary)?
    })
}

fn goal(name: &str, measured: f64, least: f64, unit: &str) {
    let verdict = if measured >= least { "met" } else { "MISSED" };
    println!("{name:38}{measured:6.2}{unit}  (goal {least}{unit}: {verdict})");
}
