//! Time and memory at the usual size of a script and of the corpus, and at ten times that size.

use std::hint::black_box;
use std::time::{Duration, Instant};

use anyhow::{Error, Result, ensure};
use peak_alloc::PeakAlloc;
use throwcheck::internal::{self, Examiner, Grading, Known, OpenOptions, Target, TargetSpec};
use throwcheck_corpus::KnownFailures;
use throwcheck_spec::{Ending, Profile, Request};

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

const ROUNDS: usize = 9;

/// Each copy in a script has its own names, in place of the `$`.
const PASSAGE: &str = r#"
fn share$(total, parts) { total / parts }
let list$ = [3, 2, 0];
try {
    print(list$.map(|parts| share$(6, parts)));
} catch (error) {
    print(error);
}
"#;

/// The passages in a script of the usual size, which is about as long as the longest case.
const PASSAGES: usize = 10;

struct Cost {
    time: Duration,
    bytes: usize,
}

fn main() -> Result<()> {
    internal::on_big_stack(|| {
        println!(
            "{:40}{:>22}{:>22}{:>18}",
            "", "usual size", "ten times", "growth"
        );
        scripts()?;
        corpora()
    })
}

fn scripts() -> Result<()> {
    let script = |size: usize| {
        let copies = (0..size * PASSAGES).map(|copy| PASSAGE.replace('$', &copy.to_string()));
        Request::new(Profile::Rhai, copies.collect::<String>())
    };
    let lines = script(1).source.lines().count();
    row(&format!("Script of {lines} lines: outline"), |size| {
        let request = script(size);
        cost(|| {
            Ok(throwcheck_reference::outline(
                request.profile,
                &request.source,
            ))
        })
    })?;
    row(&format!("Script of {lines} lines: run"), |size| {
        let request = script(size);
        ensure!(throwcheck_reference::run(&request).ending == Ending::Finished);
        cost(|| Ok(throwcheck_reference::expect(&request)))
    })?;
    row(&format!("Script of {lines} lines: judge"), |size| {
        // Every position differs, which is the most work for the judge.
        let request = script(size);
        let moved = Request::new(request.profile, format!("\n{}", request.source));
        let expected = throwcheck_reference::expect(&request);
        let actual = throwcheck_reference::run(&moved);
        cost(|| Ok(internal::judge(&request, &expected, &actual, &Grading::default()).1))
    })
}

fn corpora() -> Result<()> {
    let cases = throwcheck_corpus::cases(Profile::Rhai)?;
    let mut reference = reference()?;
    let known = Known::new(Grading::default(), KnownFailures::default(), true);
    let mut examiner = Examiner::new("reference", reference.as_mut(), &known);
    row(
        &format!("Corpus of {} cases: load and run", cases.len()),
        |size| {
            let folder = tempfile::tempdir()?;
            for (number, case) in cases.iter().cycle().take(size * cases.len()).enumerate() {
                std::fs::write(
                    folder.path().join(format!("{number}.rhai")),
                    &case.request.source,
                )?;
            }
            cost(|| {
                let cases = internal::load_cases(folder.path())?;
                examiner.run(&Vec::from_iter(&cases))
            })
        },
    )
}

fn reference() -> Result<Box<dyn Target>> {
    let spec: TargetSpec = "reference".parse().map_err(Error::msg)?;
    let timeout = Duration::from_secs(10);
    spec.open_in_process(OpenOptions { timeout })
}

/// The best time of some rounds, and the most that the heap grows in one.
fn cost<R>(mut work: impl FnMut() -> Result<R>) -> Result<Cost> {
    let mut time = Duration::MAX;
    let before = HEAP.current_usage();
    HEAP.reset_peak_usage();
    for _ in 0..ROUNDS {
        let start = Instant::now();
        black_box(work()?);
        time = time.min(start.elapsed());
    }
    let bytes = HEAP.peak_usage().saturating_sub(before);
    Ok(Cost { time, bytes })
}

fn row(name: &str, mut at_size: impl FnMut(usize) -> Result<Cost>) -> Result<()> {
    let (usual, large) = (at_size(1)?, at_size(10)?);
    let cell = |cost: &Cost| {
        let milliseconds = cost.time.as_secs_f64() * 1e3;
        format!("{milliseconds:9.3} ms{:6} KiB", cost.bytes / 1024)
    };
    println!(
        "{name:40}{}{}{:10.1}x{:6.1}x",
        cell(&usual),
        cell(&large),
        large.time.div_duration_f64(usual.time),
        large.bytes as f64 / usual.bytes as f64,
    );
    Ok(())
}
