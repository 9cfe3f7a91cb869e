//! Tests on the stock engines that the user supplies. Each is ignored unless an environment
//! variable names its engine.

use std::path::Path;
use std::process::{Command, ExitCode};
use std::time::Duration;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use libtest_mimic::{Arguments, Trial};
use throwcheck::internal::{self, OpenOptions, TargetSpec};
use throwcheck_corpus::{Header, Record, Recording};
use throwcheck_spec::{Profile, Request};

/// Each engine's target, its profile, and the variable that holds its path.
const ENGINES: [(&str, Profile, &str); 2] = [
    ("gsuneido", Profile::Suneido, "THROWCHECK_GSUNEIDO"),
    ("trident", Profile::Trident, "THROWCHECK_TRIDENT"),
];

type Test = fn(&str, Profile) -> Result<()>;

const TESTS: [(&str, Test); 3] = [
    ("keeps_a_batch_apart", keeps_a_batch_apart),
    ("gives_the_recorded_results", gives_the_recorded_results),
    ("has_only_known_failures", has_only_known_failures),
];

/// Runs every case that needs no host ability but `modules`, and the further scripts of the recording.
fn record(target: &str, profile: Profile, old: &[Record]) -> Result<Vec<Record>> {
    let cases = throwcheck_corpus::cases(profile)?.into_iter();
    let cases = cases.filter(|case| case.request.host.abilities().all(|it| it == "modules"));
    let cases = cases.map(|case| Record {
        id: case.id,
        source: case.request.source,
        conflict: None,
        outcome: None,
    });
    let further = (old.iter()).filter(|record| !record.id.starts_with(&format!("{profile}/")));
    let mut records: Vec<_> = cases.chain(further.cloned()).collect();

    let spec: TargetSpec = target.parse().map_err(anyhow::Error::msg)?;
    let timeout = Duration::from_secs(60);
    let request = |record: &Record| {
        let mut request = Request::new(profile, &record.source);
        request.host = Header::parse(&record.source)?.host;
        Ok(request)
    };
    let requests = records.iter().map(request).collect::<Result<Vec<_>>>()?;
    let requests: Vec<_> = requests.iter().collect();
    let outcomes = spec.open(OpenOptions { timeout })?.run_batch(&requests)?;
    for (record, outcome) in records.iter_mut().zip(outcomes) {
        record.outcome = Some(outcome);
    }
    Ok(records)
}

fn gives_the_recorded_results(target: &str, profile: Profile) -> Result<()> {
    let path = workspace().join(format!("corpus/recorded/{profile}.jsonl"));
    let text = fs::read_to_string(&path).with_context(|| path.display().to_string())?;
    let mut recording = Recording::parse(&text)?;
    let fresh = record(target, profile, &recording.records)?;
    if env::var_os("THROWCHECK_RECORD").is_some() {
        recording.records = fresh;
        return internal::write(&path, &recording.render()?);
    }
    let is_recorded = |new: &&Record| {
        let mut records = recording.records.iter();
        records.any(|old| old.id == new.id && old.outcome == new.outcome)
    };
    let changed: Vec<_> = fresh.iter().filter(|new| !is_recorded(new)).collect();
    ensure!(changed.is_empty(), "these are not recorded: {changed:#?}");
    Ok(())
}

/// Each generated program gives among others what it gives alone.
fn keeps_a_batch_apart(target: &str, profile: Profile) -> Result<()> {
    let spec: TargetSpec = target.parse().map_err(anyhow::Error::msg)?;
    let timeout = Duration::from_secs(60);
    let mut target = spec.open(OpenOptions { timeout })?;
    let programs = (0..200).map(|it| internal::seeded(profile, &Default::default(), 0, it));
    let programs = Vec::from_iter(programs.filter(|it| target.lacks(it).is_none()));
    let together = target.run_batch(&Vec::from_iter(&programs))?;
    for (program, together) in programs.iter().zip(together) {
        let alone = target.run(program)?;
        ensure!(
            alone == together,
            "{program:#?}\nalone: {alone:#?}\nin a batch: {together:#?}"
        );
    }
    Ok(())
}

fn has_only_known_failures(target: &str, _: Profile) -> Result<()> {
    let run = Command::new(env!("CARGO_BIN_EXE_throwcheck"))
        .args(["run", "--target", target])
        .output()?;
    let printed = [run.stdout, run.stderr].concat();
    ensure!(
        run.status.success(),
        "{}",
        String::from_utf8_lossy(&printed)
    );
    Ok(())
}

fn workspace() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))
}

fn main() -> ExitCode {
    let mut trials = Vec::new();
    for (engine, profile, variable) in ENGINES {
        for (name, test) in TESTS {
            let path = env::var_os(variable).filter(|path| !path.is_empty());
            let is_ignored = path.is_none();
            let trial = Trial::test(format!("{engine}::{name}"), move || {
                // Cargo runs tests in the crate's folder, but the user stands in the workspace.
                let path = workspace().join(path.ok_or(format!("{variable} is not set"))?);
                test(&format!("{engine}@{}", path.display()), profile)
                    .map_err(|error| format!("{error:#}").into())
            });
            trials.push(trial.with_ignored_flag(is_ignored));
        }
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}
