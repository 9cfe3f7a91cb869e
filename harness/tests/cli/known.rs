//! A known defect excuses only itself: probes, baselines and pins.

use serde_json::{Value as Json, json};

use crate::folder::{Folder, with_defects};

/// Cases of which the linked engine fails some, by defects that both back ends have.
const RUN: &str = "run call-depth-through";
const MISNAMED: &str = "rhai-callback-misnamed";

fn verdicts(results: &[Json], id: &str) -> Vec<String> {
    let own = results
        .iter()
        .filter(|it| it["id"].as_str().unwrap().contains(id));
    own.map(|it| it["verdict"].as_str().unwrap().to_owned())
        .collect()
}

#[test]
fn a_later_release_with_the_same_defects_is_green() {
    let ran = with_defects(&Folder::new(), RUN, "renumbered", "rhai").exits(0);
    assert_eq!(
        verdicts(&ran.records("result"), "through-callback"),
        ["known"]
    );
}

#[test]
fn a_catalogued_case_that_fails_in_another_way_is_new() {
    for defect in ["garbage", "listed"] {
        let ran = with_defects(&Folder::new(), RUN, defect, "rhai").exits(1);
        assert_eq!(
            verdicts(&ran.records("result"), "through-callback"),
            ["fail"]
        );
    }
}

#[test]
fn an_outside_engine_is_told_of_a_catalogued_defect_and_excused_only_if_it_asks() {
    let folder = Folder::new();
    let command = "run callback-of-array-find";
    let ran = with_defects(&folder, command, "outside", "rhai").exits(1);
    assert_eq!(ran.records("result")[0]["defect"], MISNAMED);
    folder.write("known.toml", format!("[[failure]]\ndefect = '{MISNAMED}'"));
    with_defects(
        &folder,
        &format!("{command} --known-failures known.toml"),
        "outside",
        "rhai",
    )
    .exits(0);
}

#[test]
fn a_mended_defect_is_told_and_once_listed_may_not_come_back() {
    let folder = Folder::new();
    let ran = with_defects(&folder, "run rhai/rethrow/", "mend-names", "rhai").exits(0);
    assert_eq!(ran.records("summary")[0]["mended"][0]["defect"], MISNAMED);
    folder.write("known.toml", format!("mended = ['{MISNAMED}']"));
    let listed = "run rhai/rethrow/ --known-failures known.toml";
    with_defects(&folder, listed, "mend-names", "rhai").exits(0);
    let relapse = folder.run(&format!("{listed} --target rhai"));
    relapse.exits(1).prints("A mended defect is back");
}

#[test]
fn a_part_of_a_defect_can_be_mended_by_itself() {
    let (folder, part) = (Folder::new(), format!("{MISNAMED}/find-named-index-of"));
    let ran = with_defects(&folder, "run rhai/rethrow/", "mend-find", "rhai").exits(0);
    assert_eq!(ran.records("summary")[0]["mended"][0]["defect"], part);
    folder.write("known.toml", format!("mended = ['{part}']"));
    let listed = "run rhai/rethrow/ --known-failures known.toml";
    with_defects(&folder, listed, "mend-find", "rhai").exits(0);
    let relapse = folder.run(&format!("{listed} --target rhai"));
    relapse.exits(1).prints("A mended defect is back");
}

#[test]
fn a_new_panic_in_the_script_of_a_catalogued_one_is_new() {
    let folder = Folder::new();
    folder.write("a.rhai", "const a = #{}; a.p = 1;");
    let findings =
        |defect| with_defects(&folder, "reduce a.rhai", defect, "rhai").records("finding");
    assert_eq!(
        findings("none")[0]["defect"],
        "rhai-constant-property-panics"
    );
    assert_eq!(findings("other-panic")[0]["defect"], Json::Null);
}

#[test]
fn a_baseline_excuses_what_it_does_itself_and_nothing_else() {
    let folder = Folder::new();
    let run = format!("{RUN} --baseline rhai");
    with_defects(&folder, &run, "outside", "rhai").exits(0);
    with_defects(&folder, &run, "outside,garbage", "rhai").exits(1);
    // The catalogue explains this one, but the baseline does not have it.
    folder
        .run("run callback-of-array-find --target rhai --baseline reference")
        .exits(1);
    let hunt = "fuzz --count 200 --baseline rhai";
    with_defects(&folder, hunt, "outside", "rhai").exits(0);
    let findings = with_defects(&folder, hunt, "outside,bounds", "rhai")
        .exits(1)
        .records("finding");
    assert!(
        findings
            .iter()
            .all(|it| it["signature"].as_str().unwrap().contains("wrong-length")),
        "{findings:?}"
    );
}

#[test]
fn a_draft_pins_each_wrong_outcome() {
    let folder = Folder::new();
    with_defects(
        &folder,
        &format!("{RUN} --draft-known-failures known.toml"),
        "garbage",
        "rhai",
    )
    .exits(1);
    let listed = format!("{RUN} --known-failures known.toml");
    with_defects(&folder, &listed, "garbage", "rhai").exits(0);
    with_defects(&folder, &listed, "listed", "rhai").exits(1);
    folder.write(
        "known.toml",
        folder
            .read("known.toml")
            .replace(r#"["garbage"]"#, r#"["other"]"#),
    );
    with_defects(&folder, &listed, "garbage", "rhai").exits(1);
}

#[test]
fn a_case_listed_without_its_outcome_still_fails_if_it_crashes() {
    let folder = Folder::new();
    let case = "rhai/non-catchable/call-depth-through-callback";
    folder.write(
        "known.toml",
        format!("[[failure]]\nclause = 'rhai.try.flow'\nreason = 'Old.'\ncases = ['{case}']"),
    );
    let listed = format!("{RUN} --known-failures known.toml");
    with_defects(&folder, &listed, "garbage", "rhai").exits(0);
    with_defects(&folder, &listed, "listed", "rhai").exits(1);
}

#[test]
fn the_draft_of_a_hunt_for_an_uncatalogued_fault_silences_that_hunt() {
    let (folder, hunt) = (Folder::new(), "fuzz --count 150");
    with_defects(
        &folder,
        &format!("{hunt} --out found"),
        "rethrow",
        "reference",
    )
    .exits(1);
    let listed = format!("{hunt} --known-failures found/known-failures.toml");
    with_defects(&folder, &listed, "rethrow", "reference").exits(0);
    with_defects(&folder, &listed, "rethrow,columns", "reference").exits(1);
}

#[test]
fn explain_gives_a_defect_and_lists_them_gravest_first() {
    let folder = Folder::new();
    folder
        .run(&format!("explain {MISNAMED}"))
        .exits(0)
        .prints("(report)")
        .prints("What an embedder can do");
    let all = folder
        .run("explain --defects --json")
        .exits(0)
        .records("defect");
    let mut severities = Vec::from_iter(all.iter().map(|it| it["severity"].clone()));
    severities.dedup();
    assert_eq!(
        json!(severities),
        json!(["escape", "crash", "wrong", "report"])
    );
}
