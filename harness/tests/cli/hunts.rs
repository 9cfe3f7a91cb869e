//! `fuzz` and `reduce`.

use std::collections::BTreeSet;

use serde_json::Value as Json;

use crate::folder::{Folder, with_defects};

const HUNT: &str = "fuzz --json --target rhai --seed 3 --count 300";

fn texts(findings: &[Json], field: &str) -> Vec<String> {
    let text = |finding: &Json| finding[field].as_str().unwrap().to_owned();
    findings.iter().map(text).collect()
}

#[test]
fn the_reference_has_no_findings() {
    let ran = Folder::new().run("fuzz --json --target reference --count 500");
    assert_eq!(ran.exits(0).records("summary")[0]["programs"], 500);
}

#[test]
fn known_defects_are_counted_and_reported_only_if_strict() {
    let folder = Folder::new();
    let plain = folder.run(&HUNT.replace(" --json", ""));
    plain.exits(0).prints("0 new findings").prints("--strict");

    let findings = folder
        .run(&format!("{HUNT} --strict"))
        .exits(1)
        .records("finding");
    let clauses = texts(&findings, "clause");
    assert!(
        clauses.contains(&"rhai.fatal.through-callback".to_owned()),
        "{clauses:?}"
    );
    assert_eq!(
        BTreeSet::from_iter(texts(&findings, "known")).len(),
        findings.len()
    );
    for source in texts(&findings, "source") {
        assert!(source.lines().count() <= 10, "{source}");
    }
}

#[test]
fn neither_jobs_nor_shards_change_the_findings() {
    let (folder, hunt) = (Folder::new(), format!("{HUNT} --no-built-in-failures"));
    let findings = |command: &str| folder.run(command).exits(1).records("finding");
    let alone = findings(&format!("{hunt} --jobs 1"));
    assert_eq!(findings(&format!("{hunt} --jobs 3")), alone);
    for index in ["1", "2"] {
        folder.write(
            index,
            folder.run(&format!("{hunt} --shard {index}/2")).stdout,
        );
    }
    assert_eq!(findings("merge --json 2 1"), alone);
}

#[test]
fn written_findings_are_failing_cases_and_their_draft_list_excuses_them() {
    let (folder, hunt) = (Folder::new(), format!("{HUNT} --no-built-in-failures"));
    let findings = folder
        .run(&format!("{hunt} --out found"))
        .exits(1)
        .records("finding");
    let on_engine = folder
        .run("run --json --strict --target rhai --corpus found")
        .exits(1);
    assert_eq!(on_engine.records("summary")[0]["fail"], findings.len());
    folder.run("run --target reference --corpus found").exits(0);
    folder
        .run(&format!(
            "{hunt} --known-failures found/known-failures.toml"
        ))
        .exits(0);
}

#[test]
fn a_defect_in_every_error_is_one_finding_and_hides_no_other() {
    let ran = with_defects(
        &Folder::new(),
        "fuzz --count 300",
        "columns,rethrow",
        "reference",
    );
    let findings = ran.exits(1).records("finding");
    assert_eq!(
        texts(&findings, "facet"),
        ["flow", "position"],
        "{findings:#?}"
    );
    assert!(texts(&findings, "source")[0].contains("throw;"));
}

#[test]
fn a_new_defect_stands_out_from_the_known_ones() {
    let ran = with_defects(&Folder::new(), "fuzz --count 300", "bounds", "rhai");
    let signatures = texts(&ran.exits(1).records("finding"), "signature");
    assert!(
        signatures.iter().all(|it| it.contains("wrong-length")),
        "{signatures:?}"
    );
}

#[test]
fn a_target_that_dies_gives_a_finding_and_the_hunt_goes_on() {
    let ran = with_defects(&Folder::new(), "fuzz --count 200", "abort", "reference").exits(1);
    assert_eq!(
        BTreeSet::from_iter(texts(&ran.records("finding"), "facet")),
        ["crash".to_owned()].into()
    );
    assert_eq!(ran.records("summary")[0]["programs"], 200);
}

#[test]
fn a_hang_is_reduced() {
    let folder = Folder::new();
    folder.write(
        "a.rhai",
        "print(1);\ndo { print(2); nope; } until true;\nprint(3);",
    );
    let ran = with_defects(&folder, "reduce --timeout 1 a.rhai", "hang", "reference");
    let findings = ran.exits(1).records("finding");
    assert_eq!(findings[0]["actual"]["ending"], "timed-out");
    assert!(!texts(&findings, "source")[0].contains("print"));
}

#[test]
#[cfg(unix)]
fn an_interrupted_hunt_keeps_what_it_found() {
    let folder = Folder::new();
    let ran = folder.shell(
        "timeout --preserve-status --signal INT 15 \
         \"$THROWCHECK\" fuzz --json --strict --target rhai --jobs 1 --seconds 600 --out found",
    );
    let findings = ran.exits(1).records("finding");
    assert_eq!(
        std::fs::read_dir(folder.path("found")).unwrap().count() / 3,
        findings.len()
    );
}

#[test]
fn reduce_gives_each_cause_in_a_script() {
    let folder = Folder::new();
    folder.write(
        "a.rhai",
        "let numbers = [3, 1, 2];\nprint(numbers.len());\n\
         try { numbers.sort(|left, right| left.nope()); } catch { print(\"no order\"); }\n\
         fn forever(depth) { forever(depth + 1) }\n\
         try { numbers.map(|number| forever(number)); } catch { print(\"too deep\"); }\n",
    );
    let findings = folder
        .run("reduce --json --target rhai a.rhai")
        .exits(1)
        .records("finding");
    assert_eq!(
        texts(&findings, "clause"),
        ["rhai.fatal.through-callback", "rhai.travel.comparer"]
    );
    assert!(
        texts(&findings, "source")
            .iter()
            .all(|source| source.lines().count() <= 2)
    );
}

#[test]
fn a_limit_that_never_strikes_is_not_taken_for_one_that_is_caught() {
    let folder = Folder::new();
    folder.write(
        "a.rhai",
        "for i in 0..60 { [1].map(|x| { for j in 0..300 { abs(j); } }); }",
    );
    let ran = folder.run("reduce --json --target rhai --limit operations=2000 a.rhai");
    let findings = ran.exits(1).records("finding");
    assert_eq!(texts(&findings, "clause"), ["rhai.fatal.operations"]);
}

#[test]
fn what_an_open_clause_permits_is_no_finding() {
    let folder = Folder::new();
    folder.write("a.rhai", "try { nope; } catch { print(\"caught\"); }");
    for oracles in ["reference", "targets"] {
        let targets = "--target rhai,opt=none --target rhai,opt=simple";
        let ran = folder.run(&format!("reduce --oracles {oracles} {targets} a.rhai"));
        assert_eq!(ran.exits(0).stdout, "");
    }
}

#[test]
fn the_relations_alone_find_a_wrong_line() {
    let ran = with_defects(
        &Folder::new(),
        "fuzz --count 200 --oracles relations",
        "crlf",
        "reference",
    );
    let signatures = texts(&ran.exits(1).records("finding"), "signature");
    assert!(
        signatures
            .iter()
            .all(|it| it.contains("position-on-relayout")),
        "{signatures:?}"
    );
}

#[test]
fn two_runs_that_differ_by_chance_break_no_relation() {
    let hunt = "fuzz --count 30 --jobs 1 --oracles relations";
    let ran = with_defects(&Folder::new(), hunt, "chance", "reference").exits(0);
    assert_ne!(ran.records("summary")[0]["reduced"], 0);
}

#[test]
fn a_fault_is_one_finding_on_all_the_settings_that_show_it() {
    let hunt = "fuzz --json --strict --target rhai,backend=all --seed 3 --count 60";
    let findings = Folder::new().run(hunt).exits(1).records("finding");
    assert_eq!(
        BTreeSet::from_iter(texts(&findings, "defect")).len(),
        findings.len()
    );
    assert!(findings.iter().any(|it| it["also_on"].is_array()));
}

#[test]
fn a_parser_that_accepts_too_much_is_found_by_mutants() {
    let ran = with_defects(&Folder::new(), "fuzz --count 32", "lenient", "reference");
    let signatures = texts(&ran.exits(1).records("finding"), "signature");
    assert!(
        signatures.iter().all(|it| it.contains("/accepted")),
        "{signatures:?}"
    );
}

#[test]
fn the_features_that_a_target_lacks_are_named() {
    let ran = with_defects(&Folder::new(), "fuzz --count 20", "no-power", "reference");
    let summary = &ran.exits(0).records("summary")[0];
    assert_eq!(summary["left_out"], serde_json::json!(["power"]));
}
