//! `run`: verdicts, known-failures lists and the exit status.

use serde_json::json;

use crate::folder::Folder;
use crate::samples::{BROKEN, KEPT, MISPLACED};

const RUN: &str = "run --target rhai --corpus cases";

fn folder() -> Folder {
    let folder = Folder::new();
    folder.write("cases/kept.rhai", KEPT);
    folder.write("cases/broken.rhai", BROKEN);
    folder
}

fn list(cases: &str) -> String {
    format!(
        "[[failure]]\nclause = 'rhai.fatal.through-callback'\nreason = 'Reported.'\ncases = {cases}\n"
    )
}

#[test]
fn the_reference_passes_every_case_of_every_profile() {
    let folder = Folder::new();
    let cases = folder.run("list --json").exits(0).records("case");
    let ran = folder.run("run --json --target reference").exits(0);
    assert_eq!(ran.records("summary")[0]["pass"], cases.len());
}

#[test]
fn known_failures_are_told_and_strict_fails_on_them() {
    let folder = Folder::new();
    let known = folder
        .run("run --verbose --target rhai non-catchable")
        .exits(0);
    known.prints("known[rhai.fatal.through-");
    let strict = folder.run("run --strict --target rhai non-catchable");
    strict
        .exits(1)
        .prints("error[rhai.fatal.through-")
        .prints("= catalogued: rhai-");
}

#[test]
fn a_failure_shows_both_positions_the_field_and_the_clause_without_colour() {
    let folder = Folder::new();
    folder.write("cases/misplaced.rhai", MISPLACED);
    let ran = folder.run("run --target rhai,backend=grain,opt=none --corpus cases");
    let ran = ran
        .exits(1)
        .prints("try { zz::f(); }")
        .prints("expected at 5:7")
        .prints("reported at 5:11")
        .prints("output[0].position")
        .prints("= clause ");
    assert!(!ran.stdout.contains('\u{1b}'));
}

#[test]
fn only_the_chosen_facets_count() {
    let folder = Folder::new();
    folder.write("cases/misplaced.rhai", MISPLACED);
    let run = "run --json --target rhai,backend=grain,opt=none --corpus cases";
    let results = folder.run(run).exits(1).records("result");
    assert_eq!(results[0]["facets"], json!(["position"]));
    folder.run(&format!("{run} --facets flow,value")).exits(0);
}

#[test]
fn a_users_list_excuses_its_cases_unless_strict() {
    let folder = folder();
    folder.run(RUN).exits(1);
    folder.write("known.toml", list("['broken']"));
    let listed = format!("{RUN} --known-failures known.toml");
    folder.run(&listed).exits(0).prints("Reported.");
    folder.run(&format!("{listed} --strict")).exits(1);
}

#[test]
fn a_listed_case_that_passes_fails_the_run() {
    let folder = folder();
    folder.write("known.toml", list("['broken', 'kept']"));
    let ran = folder.run(&format!("{RUN} --known-failures known.toml"));
    ran.exits(1).prints("kept: it now passes");
}

#[test]
fn an_entry_excuses_only_its_facets() {
    let folder = folder();
    folder.write("known.toml", list("['broken']") + "facets = ['message']");
    let ran = folder.run(&format!("{RUN} --known-failures known.toml"));
    ran.exits(1);
}

#[test]
fn a_drafted_list_makes_the_run_pass_and_is_never_replaced() {
    let folder = folder();
    let draft = format!("{RUN} --draft-known-failures known.toml");
    folder.run(&draft).exits(1);
    let ran = folder.run(&format!("{RUN} --known-failures known.toml"));
    ran.exits(0);
    folder.run(&draft).refuses(&["known.toml", "exists"]);
}

#[test]
fn a_faulty_list_is_refused_by_name() {
    for (text, cause) in [
        (list("['brokn']"), "brokn"),
        (list("['broken']").replace("Reported.", ""), "no reason"),
        (list("['broken']").replace("rhai.", "x."), "no such clause"),
        (list("['broken'"), "line 4"),
    ] {
        let folder = folder();
        folder.write("known.toml", text);
        let ran = folder.run(&format!("{RUN} --known-failures known.toml"));
        ran.refuses(&["known.toml", cause]);
    }
}

#[test]
fn a_malformed_case_is_refused_by_name() {
    for (text, cause) in [
        ("print(1);".to_owned(), "`about`"),
        (KEPT.replace("catch.variable", "nope"), "rhai.nope"),
        (KEPT.replace("[\"é\"]", "[]"), "its header says"),
    ] {
        let folder = folder();
        folder.write("cases/odd.rhai", text);
        folder.run(RUN).refuses(&["odd.rhai", cause]);
    }
}

#[test]
fn explain_gives_a_clause_with_its_cases() {
    let folder = Folder::new();
    let cases = folder.run("list --json rhai.rethrow.position").exits(0);
    let id = cases.records("case")[0]["id"].clone();
    let ran = folder.run("explain rhai.rethrow.position").exits(0);
    ran.prints("(observed)").prints(id.as_str().unwrap());
}
