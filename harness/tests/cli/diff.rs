//! `diff` on users' scripts. `.ci/adapters` tries the releases that need a build.

use crate::folder::{Folder, with_defects};

const LEVELS: &str = "diff --target rhai,opt=none --target rhai";

/// Optimizing drops this script's value.
const CHANGING: &str = "try { 1 } catch { 2 }";

/// Only the right argument and a failure of the host lead to the line that optimizing changes.
const DEEP: &str = r#"import "store" as store;
fn handle(order) {
    if order.kind != "refund" || !("id" in order) { return; }
    try {
        store::save(order.id);
    } catch (e) {
        print(outcome());
    }
}
fn outcome() { try { 1 } catch { 2 } }
"#;

#[test]
fn diff_tells_changes_from_agreement_and_from_scripts_that_need_a_host() {
    let folder = Folder::new();
    folder
        .write("scripts/a.rhai", CHANGING)
        .write(
            "scripts/deep/b.rhai",
            "try { throw 1; } catch (e) { print(e); } throw 2;",
        )
        .write("scripts/needs.rhai", "fn f() { send_mail(1) } f();")
        .write("scripts/notes.txt", "not a script");
    let ran = folder
        .run(&format!(
            "{LEVELS} --no-explore --json scripts scripts/a.rhai"
        ))
        .exits(1);
    let results = ran.records("result");
    let verdicts: Vec<_> = results.iter().map(|result| &result["verdict"]).collect();
    assert_eq!(verdicts, ["fail", "pass", "skip"]);
    assert_eq!(results[0]["facets"][0], "value");
    folder
        .run(&format!("{LEVELS} --no-explore --facets flow scripts"))
        .exits(0)
        .prints("missing host function `send_mail`")
        .prints("0 changed, 2 unchanged, 1 not compared");
    folder
        .run(&format!("{LEVELS} --no-explore scripts/needs.rhai"))
        .refuses(&["send_mail"]);
}

#[test]
fn diff_takes_limits_and_modules() {
    let folder = Folder::new();
    folder
        .write("lib/util/spin.rhai", "fn spin() { loop { print(1); } }")
        .write("main.rhai", r#"import "util/spin" as s; s::spin();"#);
    folder
        .run(&format!("{LEVELS} --no-explore main.rhai"))
        .refuses(&["missing module", "--modules"]);
    let options = "--modules lib --limit operations=50 main.rhai";
    folder
        .run(&format!("{LEVELS} {options}"))
        .exits(0)
        .prints("1 unchanged");
}

#[test]
fn diff_and_bisect_refuse_what_they_cannot_do() {
    let folder = Folder::new();
    folder.write("a.rhai", CHANGING).write("empty/README", "");
    for (command, words) in [
        ("diff --target rhai a.rhai", "two targets"),
        (&format!("{LEVELS} absent.rhai"), "absent.rhai"),
        (&format!("{LEVELS} empty"), "no scripts"),
        ("bisect --from 1.27.0 a.rhai", "the same release"),
        ("bisect --from latest a.rhai", "such as 1.12.0"),
        ("bisect --from 1.12.0 absent.rhai", "absent.rhai"),
    ] {
        folder.run(command).refuses(&[words]);
    }
}

#[test]
fn exploring_reaches_a_catch_block_behind_an_argument_and_a_failing_stub() {
    let folder = Folder::new();
    folder.write("scripts/deep.rhai", DEEP);
    let command = format!("{LEVELS} scripts");
    let ran = folder.run(&command).exits(1);
    assert_eq!(folder.run(&command), ran);
    // Nothing in the second `try` can fail.
    ran.prints("1 of 2 catch blocks entered")
        .prints("scripts/deep.rhai:10");
}

#[test]
fn the_command_that_is_shown_repeats_a_change() {
    let folder = Folder::new();
    folder.write("it's here/deep.rhai", DEEP);
    let ran = folder
        .shell(&format!(r#""$THROWCHECK" {LEVELS} it*"#))
        .exits(1);
    let (_, arguments) = ran.stdout.split_once("throwcheck diff").unwrap();
    let arguments = arguments.lines().next().unwrap();
    folder
        .shell(&format!(r#""$THROWCHECK" diff{arguments}"#))
        .exits(1)
        .prints("1 changed");
}

#[test]
fn a_script_of_which_nothing_ran_or_that_reads_a_clock_is_not_compared() {
    let folder = Folder::new();
    folder
        .write("scripts/plain.rhai", "print(1);")
        .write("scripts/library.rhai", "fn f() { print(1); }")
        .write(
            "scripts/clock.rhai",
            "let t = timestamp(); for i in 0..99 { abs(i); } print(t.elapsed);",
        )
        .write("scripts/custom.rhai", "unless x { 1 }");
    folder
        .run(&format!("{LEVELS} --no-explore scripts"))
        .exits(0)
        .prints("library.rhai: nothing of it ran")
        .prints("clock.rhai: it is unsteady")
        .prints("custom.rhai: both sides reject it at line 1")
        .prints("0 changed, 1 unchanged, 3 not compared");
}

#[test]
fn an_unreadable_file_costs_only_itself_and_hidden_files_are_skipped() {
    let folder = Folder::new();
    folder
        .write("scripts/a.script", "print(1);")
        .write("scripts/b.rhai", [0xff, 0x00, 0x80])
        .write("scripts/._a.rhai", CHANGING);
    folder
        .run(&format!("{LEVELS} --extension script scripts"))
        .exits(0)
        .prints("2 scripts: 0 changed, 1 unchanged, 1 not compared");
}

#[test]
fn an_adapter_is_explored_only_when_asked() {
    let folder = Folder::new();
    folder.write("scripts/plain.rhai", "print(1);").write(
        "scripts/library.rhai",
        "fn f() { try { try { load(); } catch { throw; } } catch { print(1); } }",
    );
    let command = "diff --target rhai scripts";
    let quiet = with_defects(&folder, command, "rethrow", "rhai").exits(0);
    assert_eq!(quiet.records("summary")[0]["skip"], 1);
    with_defects(&folder, &format!("{command} --explore"), "rethrow", "rhai").exits(1);
}

#[test]
fn saved_outcomes_are_compared_later() {
    let folder = Folder::new();
    folder.write("scripts/deep.rhai", DEEP);
    folder
        .run("diff --target rhai,opt=none --save old.jsonl scripts")
        .exits(0);
    let against = |target| {
        folder.run(&format!(
            "diff --against old.jsonl --target {target} scripts"
        ))
    };
    against("rhai,opt=none").exits(0).prints("1 unchanged");
    against("rhai").exits(1).prints("1 changed");
    folder.write("old.jsonl", "{");
    against("rhai").refuses(&["old.jsonl"]);
}
