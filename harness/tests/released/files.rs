//! Stored cases, findings, lists and shards still open, and mean the same.

use std::fs;

use crate::{read, stored, throwcheck, throwcheck_reading};

const OWN_LIST: &str = "--no-built-in-failures --known-failures";

/// The verdict of `run` on each stored case, in the order of their ids.
fn verdicts(arguments: &str, status: i32) -> Vec<String> {
    let ran = throwcheck(&format!("run --json {arguments}")).exits(status);
    let mut results = ran.records("result");
    results.sort_by_key(|result| result["id"].to_string());
    let verdict = |result: &serde_json::Value| result["verdict"].as_str().unwrap().to_owned();
    results.iter().map(verdict).collect()
}

/// The reason that a list gives for each finding in a script, or nothing for a new one.
fn reasons(target: &str, list: &str, script: &str) -> Vec<String> {
    let reduce = format!("reduce --json --target {target} {OWN_LIST} {list} {script}");
    throwcheck(&reduce).exits(1).column("finding", "known")
}

#[test]
fn cases_keep_their_verdicts() {
    assert_eq!(
        verdicts("--corpus cases --target reference", 0),
        ["pass"; 4]
    );
    assert_eq!(
        verdicts("--corpus cases --target rhai --strict", 1),
        ["pass", "fail", "fail", "pass"]
    );
}

#[test]
fn a_case_is_held_to_its_snapshot() {
    let folder = tempfile::tempdir().unwrap();
    let snapshot = read("cases/arithmetic-to-host.snap").replace("by zero", "by nought");
    fs::write(folder.path().join("a.snap"), snapshot).unwrap();
    let script = stored("cases/arithmetic-to-host.rhai");
    fs::copy(script, folder.path().join("a.rhai")).unwrap();
    let run = std::process::Command::new(crate::BINARY)
        .args(["run", "--target", "reference", "--corpus"])
        .arg(folder.path())
        .output();
    assert_eq!(run.unwrap().status.code(), Some(1));
}

#[test]
fn a_folder_of_findings_fails_until_the_engine_is_mended() {
    let strict = "--corpus findings --strict --target";
    assert_eq!(verdicts(&format!("{strict} reference"), 0), ["pass"; 2]);
    assert_eq!(verdicts(&format!("{strict} rhai,opt=none"), 1), ["fail"; 2]);
}

#[test]
fn lists_still_excuse_their_cases() {
    for list in ["drafted-by-run", "patterns"] {
        let arguments = format!("--corpus cases --target rhai {OWN_LIST} lists/{list}.toml");
        assert_eq!(verdicts(&arguments, 0), ["pass", "known", "known", "pass"]);
    }
}

#[test]
fn a_listed_case_that_passes_fails_the_run() {
    let run = "run --corpus cases --target reference --known-failures lists/drafted-by-run.toml";
    throwcheck(run).exits(1);
}

#[test]
fn drafted_lists_still_cover_their_findings() {
    for (list, script) in [
        (
            "findings/known-failures.toml",
            "findings/flow-rhai-travel-comparer-lost-error-fa14.rhai",
        ),
        (
            "findings/known-failures.toml",
            "findings/flow-rhai-try-never-lost-lost-error-declaring-arm-switch-e33f.rhai",
        ),
        (
            "lists/drafted-by-reduce.toml",
            "scripts/negative-character.rhai",
        ),
    ] {
        let reasons = reasons("rhai,opt=none", list, script);
        let is_drafted = reasons.iter().any(|it| it.starts_with("Not examined yet"));
        assert!(is_drafted, "{script}: {reasons:?}");
    }
}

#[test]
fn patterns_still_match_under_reduce() {
    for (script, reason) in [
        ("through-eval", "By its clause."),
        ("misnamed", "By its gist and constructs."),
        ("panic", "By its panic."),
        ("negative-character", "By a hazard."),
        ("declared-after-eval", "By a hazard and constructs."),
    ] {
        let script = format!("scripts/{script}.rhai");
        assert_eq!(reasons("rhai", "lists/patterns.toml", &script), [reason]);
        assert_eq!(reasons("rhai", "lists/elsewhere.toml", &script), [""]);
    }
}

#[test]
fn patterns_still_match_under_fuzz() {
    let hunt = "fuzz --json --target rhai,opt=none --facets flow --count 400";
    let hunt = format!("{hunt} {OWN_LIST} lists/hunt.toml");
    assert!(throwcheck(&hunt).exits(0).records("finding").is_empty());
    let strict = throwcheck(&format!("{hunt} --strict")).exits(1);
    let mut reasons = strict.column("finding", "known");
    reasons.dedup();
    assert_eq!(reasons, ["All the rest.", "By a hazard.", "By its clause."]);
}

#[test]
fn only_still_selects_by_settings() {
    for (target, reason, verdict, status) in [
        ("rhai,backend=walker", "Only on the walker.", "known", 0),
        ("rhai,backend=grain", "", "fail", 1),
    ] {
        let (list, script) = ("lists/only.toml", "scripts/through-eval.rhai");
        assert_eq!(reasons(target, list, script), [reason]);
        let run = format!("--corpus cases --target {target} {OWN_LIST} {list} through-eval");
        assert_eq!(verdicts(&run, status), [verdict]);
    }
}

#[test]
fn elsewhere_still_needs_its_constructs() {
    // Grain leaves an `eval` to the walker, and has this defect only there.
    let (target, script) = (
        "rhai,backend=grain,opt=none",
        "scripts/constant-map-in-eval.rhai",
    );
    for (list, reason) in [
        ("lists/elsewhere.toml", "Elsewhere with eval."),
        ("lists/elsewhere-with-import.toml", ""),
    ] {
        assert_eq!(reasons(target, list, script), [reason]);
    }
}

#[test]
fn the_shards_of_a_run_still_merge() {
    let merged = throwcheck("merge --json shards/run-2.jsonl shards/run-1.jsonl").exits(1);
    let verdicts = merged.column("result", "verdict");
    assert_eq!(verdicts, ["fail", "known", "pass", "pass"]);
    assert_eq!(merged.records("summary")[0]["total"], 4);
}

#[test]
fn the_shards_of_a_hunt_still_merge() {
    let shards = ["shards/fuzz-1.jsonl", "shards/fuzz-2.jsonl"].map(read);
    let shards = shards.concat();
    let merged = throwcheck_reading("merge --json -", &shards).exits(1);
    assert_eq!(
        merged.column("finding", "source"),
        ["[0, 0].sort(|| {});", "let a;\nswitch 0 { 0 => let b }\nb;"]
    );
    let summary = &merged.records("summary")[0];
    let counts = ["programs", "differing", "findings", "known"].map(|name| &summary[name]);
    assert_eq!(counts, [25, 2, 2, 2]);
    throwcheck_reading("merge -", &shards).exits(1);
}
