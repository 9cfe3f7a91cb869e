//! `audit`: an engine's defects, the lines that meet them, and the limits that a script outlives.

use serde_json::Value as Json;

use crate::folder::Folder;

const COMPARER: &str = "rhai-comparer-errors-discarded";

/// Its first comparer calls the host, and its second cannot fail.
const SORTING: &str = "fn rank(items) {
    items.sort(|a, b| score(a) - score(b));
    items.sort(|a, b| 0);
}
";

fn exposed_lines(records: &[Json]) -> Vec<(&str, u64)> {
    let place = |it: &'_ Json| it["line"].as_u64().unwrap();
    Vec::from_iter(
        records
            .iter()
            .map(|it| (it["defect"].as_str().unwrap(), place(it))),
    )
}

#[test]
fn an_exposed_line_fails_until_its_defect_is_allowed() {
    let folder = Folder::new();
    folder.write("scripts/rank.rhai", SORTING).write(
        "scripts/safe.rhai",
        "fn f(x) { try { load(x) } catch (e) { print(e); } }",
    );
    let ran = folder
        .run("audit --json --sarif out.sarif scripts")
        .exits(1);
    assert_eq!(exposed_lines(&ran.records("exposure")), [(COMPARER, 2)]);

    let sarif: Json = serde_json::from_str(&folder.read("out.sarif")).unwrap();
    let result = &sarif["runs"][0]["results"][0];
    let place = &result["locations"][0]["physicalLocation"];
    assert_eq!(result["ruleId"], COMPARER);
    assert_eq!(place["artifactLocation"]["uri"], "scripts/rank.rhai");
    assert_eq!(place["region"]["startLine"], 2);

    let allowed =
        format!("audit --allow {COMPARER} --allow rhai-limit-caught-behind-layer scripts");
    folder.run(&allowed).exits(0);
    folder
        .run("audit --allow rhai-no-such")
        .refuses(&["rhai-no-such"]);
}

#[test]
fn each_escape_comes_with_a_script_that_outlives_its_limit() {
    let folder = Folder::new();
    let escapes = folder
        .run("audit --json --limit operations=5000")
        .exits(1)
        .records("escape");
    let of_operations = Vec::from_iter(escapes.iter().filter(|it| it["limit"] == "operations"));
    assert!(!of_operations.is_empty(), "{escapes:?}");
    for escape in of_operations {
        folder.write("escape.rhai", escape["source"].as_str().unwrap());
        for (target, ending) in [("rhai", "finished"), ("reference", "fatal")] {
            let eval = format!("eval --json --limit operations=5000 --target {target} escape.rhai");
            assert_eq!(folder.run(&eval).records("outcome")[0]["ending"], ending);
        }
    }
}

#[test]
fn an_engine_without_the_defects_has_no_escape_and_no_exposed_line() {
    let folder = Folder::new();
    folder.write("rank.rhai", SORTING);
    let ran = folder
        .run("audit --json --target reference --limit operations=5000 rank.rhai")
        .exits(0);
    for kind in ["defect", "exposure", "escape"] {
        assert_eq!(ran.records(kind), [] as [Json; 0]);
    }
}

#[test]
fn the_limit_on_modules_is_tried_with_a_module_that_the_escape_names() {
    let folder = Folder::new();
    let escapes = folder
        .run("audit --json --limit modules=3")
        .exits(1)
        .records("escape");
    let is_uncounted = |it: &&Json| it["defect"] == "rhai-callback-counts-forgotten";
    let escape = escapes.iter().find(is_uncounted).unwrap();
    assert_eq!(escape["limit"], "modules");
    assert_eq!(escape["modules"]["empty"], "");

    folder
        .write("escape.rhai", escape["source"].as_str().unwrap())
        .write("modules/empty.rhai", "");
    for (target, ending) in [("rhai", "finished"), ("reference", "fatal")] {
        let eval = format!(
            "eval --json --limit modules=3 --modules modules --target {target} escape.rhai"
        );
        assert_eq!(folder.run(&eval).records("outcome")[0]["ending"], ending);
    }
}
