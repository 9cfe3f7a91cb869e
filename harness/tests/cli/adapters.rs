//! The adapter protocol, with adapters that behave and adapters that do not.

use std::time::{Duration, Instant};

use serde_json::{Value as Json, json};

use crate::folder::{Folder, Ran};

const GREETING: &str = r#"{"protocol":1,"name":"toy","profiles":["rhai"]}"#;

/// A folder with three cases, and an adapter that does `fault` on requests that match `pattern`.
fn with_adapter(pattern: &str, fault: &str) -> Folder {
    let adapter = format!(
        r#"while read -r line; do
            id=${{line#*'"id":'}}; id=${{id%%,*}}
            case $line in
                *'"hello"'*) echo '{GREETING}' ;;
                {pattern}) echo 'last words' >&2; {fault} ;;
                *) echo '{{"id":'$id',"outcome":{{"output":[],"ending":"finished"}}}}' ;;
            esac
        done"#
    );
    let folder = Folder::new();
    folder.write("adapter.sh", adapter);
    for name in ["a", "b", "c"] {
        let header = "//@ about: Nothing.\n//@ clauses: rhai.try.flow\n//@ ending: finished";
        folder.write(
            &format!("cases/{name}.rhai"),
            format!("{header}\nlet case_{name};"),
        );
    }
    folder
}

fn run(folder: &Folder, timeout: u32) -> Ran {
    folder.run(&format!(
        "run --json --corpus cases --timeout {timeout} -- bash adapter.sh"
    ))
}

/// The outcome of the case on which the adapter does `fault`. The cases around it must pass.
#[track_caller]
fn outcome_of(folder: &Folder, timeout: u32) -> Json {
    let results = run(folder, timeout).exits(1).records("result");
    let verdicts: Vec<_> = results.iter().map(|result| &result["verdict"]).collect();
    assert_eq!(verdicts, ["pass", "fail", "pass"]);
    assert_eq!(results[1]["facets"], json!(["crash"]));
    results[1]["actual"].clone()
}

#[test]
fn each_breakdown_is_one_cases_result() {
    for (fault, words) in [
        ("exit 3", "exit status: 3"),
        ("kill -SEGV $$", "SIGSEGV"),
        ("exec >&-; sleep 60", "closed its standard output"),
        ("echo garbage", "not JSON"),
        (r"printf '\xff\xfe\n'", "not JSON"),
        (r#"echo '{"id":'$id'}'"#, "missing field `outcome`"),
        (
            r#"echo '{"id":99,"outcome":{"output":[],"ending":"finished"}}'"#,
            "wrong id",
        ),
        ("cat /dev/zero", "more than 16 MiB"),
        ("sleep 60 & exit 0", "ended without answering"),
    ] {
        let outcome = outcome_of(&with_adapter("*case_b*", fault), 60);
        let reason = outcome["reason"].as_str().unwrap();
        assert_eq!(outcome["ending"], "crashed", "{fault}");
        assert!(
            reason.contains(words) && reason.contains("last words"),
            "{fault}: {reason}"
        );
    }
}

#[test]
fn a_flood_of_standard_error_is_cut_to_its_end() {
    let outcome = outcome_of(&with_adapter("*case_b*", "yes chatter >&2"), 2);
    let reason = outcome["reason"].as_str().unwrap();
    assert_eq!(outcome["ending"], "timed-out");
    assert!(
        reason.contains("chatter") && reason.len() < 2200,
        "{reason}"
    );
}

#[cfg(target_os = "linux")]
fn assert_all_end(pids: &str) {
    let is_running = |pid: &str| {
        let stat = std::fs::read_to_string(format!("/proc/{pid}/stat"));
        stat.is_ok_and(|stat| !stat.contains(") Z "))
    };
    let start = Instant::now();
    assert!(!pids.trim().is_empty());
    while pids.split_whitespace().any(is_running) {
        assert!(
            start.elapsed() < Duration::from_secs(10),
            "one of {pids} was left behind"
        );
        std::thread::sleep(Duration::from_millis(10));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_hang_leaves_no_process_behind() {
    let fault = "sleep 60 & echo $$ $! >pids; setsid sleep 60 & echo $! >>pids; wait";
    let folder = with_adapter("*case_b*", fault);
    assert_eq!(outcome_of(&folder, 2)["ending"], "timed-out");
    assert_all_end(&folder.read("pids"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_killed_harness_leaves_no_process_behind() {
    let folder = with_adapter(
        "*case_b*",
        "sleep 60 & echo $$ $! >pids; kill -KILL $PPID; wait",
    );
    assert_eq!(run(&folder, 60).status, None);
    assert_all_end(&folder.read("pids"));
}

#[test]
fn an_adapter_that_never_reads_cannot_block_the_harness() {
    let folder = Folder::new();
    folder.write("adapter.sh", format!("echo '{GREETING}'; sleep 60"));
    folder.write("long.rhai", " ".repeat(500_000));
    let ran = folder.run("eval --json --timeout 0.2 long.rhai -- bash adapter.sh");
    assert_eq!(ran.exits(0).records("outcome")[0]["ending"], "timed-out");
}

#[test]
fn an_adapter_that_always_fails_ends_the_run() {
    for fault in ["exit 1", "echo garbage", "sleep 60"] {
        run(&with_adapter("*", fault), 1).refuses(&["fails on every script", "last words"]);
    }
    let folder = Folder::new();
    folder.run("run -- ./absent").refuses(&["absent"]);
    folder.run("run -- true").refuses(&["hello"]);
    folder
        .run(r#"run -- echo {"protocol":2}"#)
        .refuses(&["protocol 2"]);
}

#[test]
fn a_run_in_which_all_is_unsupported_is_no_pass() {
    let reply = r#"echo '{"id":'$id',"outcome":{"output":[],"ending":"unsupported"}}'"#;
    run(&with_adapter("*", reply), 60).refuses(&["nothing ran"]);
}

#[test]
fn serve_gives_the_documented_exchange_and_outlives_a_bad_line() {
    let folder = Folder::new();
    let run = json!({"op": "run", "id": 7, "profile": "rhai", "source": "print(1);\nthrow 2;"});
    folder.write(
        "requests",
        format!("{{\"op\":\"hello\",\"protocol\":1}}\nnonsense\n{run}\n"),
    );
    let ran = folder
        .shell(r#""$THROWCHECK" serve --target rhai <requests"#)
        .exits(0);
    let replies: Vec<Json> = ran
        .stdout
        .lines()
        .map(|line| line.parse().unwrap())
        .collect();
    assert_eq!(
        (&replies[0]["protocol"], &replies[0]["profiles"]),
        (&json!(1), &json!(["rhai"]))
    );
    assert!(replies[1]["error"].is_string());
    let error = json!({"kind": "ErrorRuntime", "message": "Runtime error: 2", "line": 2, "position": 1, "value": {"int": 2}});
    assert_eq!(replies[2]["id"], 7);
    assert_eq!(
        replies[2]["outcome"],
        json!({"output": ["1"], "ending": "uncaught", "errors": [error]})
    );
}

#[test]
fn a_served_target_gets_the_verdicts_of_the_target_itself() {
    let folder = Folder::new();
    let summary = |target: &str| {
        let ran = folder.shell(&format!(
            r#""$THROWCHECK" run --json non-catchable {target}"#
        ));
        ran.records("summary").remove(0)
    };
    assert_eq!(
        summary(r#"-- "$THROWCHECK" serve --target rhai"#),
        summary("--target rhai")
    );
}

#[test]
fn smoke_passes_a_sound_adapter_and_says_what_to_mend_in_another() {
    let folder = with_adapter("never", "true");
    folder
        .shell(r#""$THROWCHECK" smoke -- "$THROWCHECK" serve --target rhai"#)
        .exits(0)
        .prints("0 failed, 0 warnings");
    folder
        .run("smoke -- bash adapter.sh")
        .exits(1)
        .prints("give all that this script printed");
    with_adapter("*", "echo ready")
        .run("smoke -- bash adapter.sh")
        .exits(1)
        .prints("log to standard error");
    let off_by_one =
        r#""$THROWCHECK" serve --target rhai | sed -u 's/"position":[1-9][0-9]*/"position":0/'"#;
    folder.write("adapter.sh", off_by_one);
    folder
        .shell(r#""$THROWCHECK" smoke -- bash adapter.sh"#)
        .exits(0)
        .prints("count `line` and `position` from 1");
}

#[test]
fn export_writes_the_same_cases_to_a_folder_and_to_standard_output() {
    let folder = Folder::new();
    let all: Vec<Json> =
        serde_json::from_str(&folder.run("export rhai/rethrow/").exits(0).stdout).unwrap();
    assert_eq!(
        all.len(),
        folder
            .run("list --json rhai/rethrow/")
            .records("case")
            .len()
    );
    folder.run("export rhai/rethrow/ --out cases").exits(0);
    for case in all {
        let file = folder.read(&format!("cases/{}.json", case["id"].as_str().unwrap()));
        assert_eq!(file.parse::<Json>().unwrap(), case);
        assert!(case["source"].is_string() && case["expected"]["ending"].is_string());
    }
}
