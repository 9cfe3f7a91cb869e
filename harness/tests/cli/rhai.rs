//! The linked Rhai as a target. `.ci/adapters` tries the releases that need a build.

use serde_json::Value as Json;

use crate::folder::Folder;

fn eval(source: &str, options: &str) -> Json {
    let folder = Folder::new();
    folder.write("script.rhai", source);
    let ran = folder.run(&format!("eval --json script.rhai {options}"));
    ran.exits(0).records("outcome").remove(0)
}

#[test]
fn an_engine_that_overflows_its_stack_or_hangs_gives_an_outcome() {
    let overflow = eval(
        r#"let s = "eval(s)"; eval(s);"#,
        "--target rhai --timeout 60",
    );
    assert_eq!(overflow["ending"], "crashed");
    assert_eq!(
        eval("loop {}", "--target rhai --timeout 0.2")["ending"],
        "timed-out"
    );
}

#[test]
fn closures_lose_their_hashes() {
    let outcome = eval("let f = || 1; print(f.name);", "--target rhai");
    assert_eq!(outcome["output"][0], "anon$0000000000000000");
}

#[test]
fn a_target_that_cannot_be_had_is_refused_with_the_cause() {
    let folder = Folder::new();
    folder.write("empty/README", "");
    for (target, words) in [
        ("rhai,backend=jit", "walker, grain"),
        ("rhai,optt=none", "optt"),
        ("rhai@./absent", "neither a release, a folder nor a URL"),
        ("rhai@file:///absent,tag=a,rev=b", "only one of"),
        ("rhai@1.12.0,branch=main", "branch"),
        ("rhai@./empty", "Cargo.toml"),
        ("rhai@1.12.0,backend=grain", "1.26.0"),
        ("rhai@0.18.3", "`try`"),
    ] {
        let command = format!(r#"THROWCHECK_CACHE=cache "$THROWCHECK" run --target {target}"#);
        folder.shell(&command).refuses(&[words]);
    }
    let without_cargo =
        r#"unset CARGO; PATH= THROWCHECK_CACHE=cache "$THROWCHECK" run --target rhai@1.12.0"#;
    folder
        .shell(without_cargo)
        .refuses(&["cargo, which is not on the PATH"]);
}
