//! A result says how much was judged, and an empty or incomplete one is no pass.

use serde_json::json;

use crate::folder::{Folder, with_defects};
use crate::samples::BROKEN;

#[test]
fn a_target_that_reports_no_facet_is_refused_and_ungraded_facets_are_named() {
    let folder = Folder::new();
    for command in ["run", "fuzz --count 9", "smoke"] {
        with_defects(&folder, command, "no-facets", "reference").refuses(&["no facet"]);
    }
    for command in ["run rhai/rethrow/", "fuzz --count 9"] {
        let ran = with_defects(&folder, command, "flow-only", "reference").exits(0);
        assert_eq!(
            ran.records("summary")[0]["ungraded"],
            json!(["value", "position", "message"])
        );
    }
}

#[test]
fn judging_too_little_is_no_pass() {
    let folder = Folder::new();
    for command in ["run --profile rhai", "fuzz --count 200"] {
        with_defects(&folder, command, "unsupported", "reference")
            .refuses(&["could be judged", "10%"]);
    }
    folder
        .run("fuzz --target reference --count 2000 --min-judged 100")
        .refuses(&["100%"]);
}

#[test]
fn reduce_says_why_it_cannot_judge() {
    let folder = Folder::new();
    folder.write("a.rhai", "try { get_fn_metadata_list(); } catch {}");
    folder
        .run("reduce --target rhai a.rhai")
        .refuses(&["cannot judge a.rhai", "get_fn_metadata_list"]);
}

#[test]
fn a_death_that_depends_on_earlier_scripts_is_one_finding_with_their_sequence() {
    let ran = with_defects(
        &Folder::new(),
        "fuzz --count 200 --jobs 1",
        "fortieth",
        "reference",
    );
    let findings = ran.exits(1).records("finding");
    assert_eq!(findings.len(), 1, "{findings:?}");
    assert_eq!(findings[0]["caveat"]["after"].as_array().unwrap().len(), 39);
}

#[test]
fn a_fault_by_chance_is_called_unsteady_and_blames_no_clause() {
    let folder = Folder::new();
    let ran = with_defects(&folder, "run --profile rhai", "stray", "reference").exits(1);
    let failures = ran
        .records("result")
        .into_iter()
        .filter(|it| it["verdict"] == "fail");
    let (steady, unsteady): (Vec<_>, Vec<_>) = failures.partition(|it| it["clause"].is_string());
    assert!(steady.is_empty() && unsteady[0]["reason"].as_str().unwrap().contains("unsteady"));
    let ran = with_defects(&folder, "fuzz --count 400 --jobs 1", "stray", "reference").exits(1);
    let findings = ran.records("finding");
    assert!(
        findings.len() == 1 && findings[0]["caveat"].is_object(),
        "{findings:?}"
    );
}

#[test]
fn a_run_keeps_its_results_when_the_adapter_dies_for_good() {
    let folder = Folder::new();
    let ran = with_defects(
        &folder,
        "run --profile rhai --markdown a.md",
        "for-good",
        "reference",
    )
    .exits(2);
    let summary = &ran.records("summary")[0];
    assert!(
        summary["pass"] == 29 && summary["partial"].is_string(),
        "{summary}"
    );
    assert!(folder.read("a.md").contains("partial"));
}

#[test]
#[cfg(unix)]
fn a_shard_that_a_signal_has_stopped_says_so_and_is_not_merged() {
    let folder = Folder::new();
    // The adapter sends the signal, so that it comes in the middle of the work.
    let adapter = r#"n=0; while read -r line; do
        ((++n == 20)) && kill -TERM $PPID; echo "$line"
    done"#;
    folder.write("stop.sh", format!("{adapter} | \"$THROWCHECK\" serve"));
    let ran = folder.shell(r#""$THROWCHECK" run --json --shard 1/1 -- bash stop.sh | tee shard"#);
    let summary = &ran.records("summary")[0];
    assert!(
        summary["partial"].is_string() && summary["pass"].as_u64() > Some(9),
        "{summary}"
    );
    folder.run("merge shard").refuses(&["cut short"]);
}

#[test]
fn the_probes_of_a_slow_adapter_stay_within_a_hunts_time() {
    let ran = with_defects(
        &Folder::new(),
        "fuzz --seconds 1 --jobs 1",
        "slow",
        "reference",
    )
    .exits(0);
    assert!(ran.stderr.contains("went unprobed"), "{}", ran.stderr);
}

#[test]
fn a_clean_run_fits_on_a_screen_and_a_new_failure_comes_last() {
    let folder = Folder::new();
    let clean = folder
        .run("run --target rhai --target rhai,backend=grain")
        .exits(0);
    assert!(clean.prints("escape").stdout.lines().count() <= 40);
    folder.write("cases/broken.rhai", BROKEN);
    let text = folder
        .run("run --target rhai --corpus cases")
        .exits(1)
        .stdout;
    assert!(
        text.find("1 failed") < text.find("--> cases/broken.rhai:"),
        "{text}"
    );
}

#[test]
fn a_headline_says_what_went_wrong_and_no_file_is_invented() {
    let folder = Folder::new();
    folder.write("a.rhai", "fn f() { f() } f();");
    folder.write(
        "swallow.sh",
        r#""$THROWCHECK" serve | sed -u 's/"fatal"/"finished"/'"#,
    );
    let ran = folder
        .shell(r#""$THROWCHECK" reduce a.rhai -- bash swallow.sh"#)
        .exits(1);
    assert!(
        !ran.prints("a stack overflow was lost")
            .stdout
            .contains("-->")
    );
}

#[test]
#[cfg(unix)]
fn reports_go_to_pipes_keep_their_mode_and_never_share_a_file() {
    let folder = Folder::new();
    let run = r#""$THROWCHECK" run --target reference rhai/rethrow/"#;
    folder
        .shell(&format!("{run} --markdown >(cat); wait $!"))
        .exits(0)
        .prints("## throwcheck");
    folder
        .shell(&format!(
            "umask 022; : >a.md; chmod 600 a.md; {run} --markdown a.md; stat -c mode%a a.md"
        ))
        .prints("mode600");
    folder
        .shell(&format!("{run} --markdown a.md --html ./a.md"))
        .refuses(&["two reports"]);
}

#[test]
fn brackets_in_a_comment_are_no_nesting_and_a_clause_can_be_explained_by_number() {
    let folder = Folder::new();
    let brackets = "[".repeat(20_000);
    folder.write(
        "a.rhai",
        format!("// {brackets}\n/* \n{brackets} */ print(7);"),
    );
    folder.run("eval a.rhai").exits(0).prints("7");
    folder
        .run("explain 9.11")
        .exits(0)
        .prints("rhai.fatal.through-callback");
}
