//! Commands, flags, exit codes, JSON lines, the protocol and ids.

use std::collections::BTreeSet;

use serde_json::Value as Json;

use crate::{Ran, read, sections, throwcheck, throwcheck_reading};

#[test]
fn every_command_takes_its_flags() {
    // Arguments are read in order, so `--help` is reached only past those that are accepted.
    throwcheck("run --no-such-flag --help").exits(2);
    throwcheck("run --shard=3/2 --help").exits(2);
    for (command, flags) in sections("flags.txt") {
        for flag in flags {
            throwcheck(&format!("{command} {flag} --help")).exits(0);
        }
    }
}

#[test]
fn exit_codes_keep_their_meaning() {
    let all_well = [
        "--version",
        "--json list --profile rhai-no-object",
        "completions bash",
        "completions elvish",
        "completions fish",
        "completions powershell",
        "completions zsh",
        "generate --profile suneido",
        "generate --profile trident",
        "eval scripts/uncaught.rhai",
        "eval --target rhai,backend=walker,opt=full scripts/uncaught.rhai",
        "eval --limit string-size=9 --limit array-size=9 --limit map-size=9 --limit variables=9 \
         --limit modules=9 --limit call-depth=9 --modules scripts scripts/uncaught.rhai",
        "run --target reference --corpus cases",
        "run --corpus cases -- THROWCHECK serve",
        "run --target rhai call-depth-through-eval",
        "run --target rhai --strict --facets flow --corpus cases callback-of-array-find",
        "fuzz --target reference --count 5",
        "reduce --target rhai scripts/uncaught.rhai",
        "diff --target reference --target rhai scripts/uncaught.rhai",
        "smoke --profile rhai -- THROWCHECK serve",
    ];
    let differences = [
        "run --target rhai --strict call-depth-through-eval",
        "run --target rhai --no-built-in-failures call-depth-through-eval",
        "fuzz --target rhai --strict --count 60 --facets flow",
        "reduce --target rhai scripts/through-eval.rhai",
        "diff --target reference --target rhai scripts/misnamed.rhai",
    ];
    let could_not_run = [
        "run --target no-such-engine",
        "run --target reference no-such-case",
        "run --target reference --known-failures scripts/panic.rhai",
        "eval no-such-file.rhai",
        "explain no.such.clause",
        "merge shards/run-1.jsonl",
        "merge shards/run-1.jsonl shards/fuzz-2.jsonl",
        "bisect --from no-version scripts/uncaught.rhai",
    ];
    for (status, commands) in (0..).zip([&all_well[..], &differences, &could_not_run]) {
        for command in commands {
            throwcheck(command).exits(status);
        }
    }
}

/// Adds `PATH:TYPE` for a value and all that it holds.
fn add_keys(path: &str, json: &Json, keys: &mut BTreeSet<String>) {
    let kind = match json {
        Json::Null => "null",
        Json::Bool(_) => "boolean",
        Json::Number(_) => "number",
        Json::String(_) => "string",
        Json::Array(items) => {
            for item in items {
                add_keys(&format!("{path}[]"), item, keys);
            }
            "array"
        }
        Json::Object(fields) => {
            let dot = if path.ends_with('/') { "" } else { "." };
            for (name, field) in fields {
                add_keys(&format!("{path}{dot}{name}"), field, keys);
            }
            "object"
        }
    };
    keys.insert(format!("{path}:{kind}"));
}

#[track_caller]
fn assert_has_keys(ran: &Ran, released: &[impl AsRef<str>]) {
    let mut keys = BTreeSet::new();
    for line in ran.lines() {
        let kind = line["type"].as_str().unwrap();
        add_keys(&format!("{kind}/"), &line, &mut keys);
    }
    let released = released.iter().map(AsRef::as_ref);
    let lost: Vec<_> = released.filter(|key| !keys.contains(*key)).collect();
    assert!(lost.is_empty(), "{lost:?} are missing from {ran}");
}

#[test]
fn json_lines_keep_their_keys_and_types() {
    for (command, keys) in sections("json-keys.txt") {
        assert_has_keys(&throwcheck(&command), &keys);
    }
}

#[test]
#[ignore = "builds two releases of Rhai"]
fn a_change_keeps_its_keys_and_types() {
    let bisect = "bisect --json --from 1.25.1 --to 1.27.0 scripts/changed.rhai";
    let keys = [
        "change/before:string",
        "change/after:string",
        "change/untried:array",
        "change/facets[]:string",
        "change/outcome_before.ending:string",
        "change/outcome_after.ending:string",
    ];
    assert_has_keys(&throwcheck(bisect).exits(1), &keys);
}

/// Whether `now` says all that `released` does. It may have further fields.
fn extends(now: &Json, released: &Json) -> bool {
    match (now, released) {
        (Json::Object(now), Json::Object(released)) => released
            .iter()
            .all(|(name, field)| now.get(name).is_some_and(|it| extends(it, field))),
        (Json::Array(now), Json::Array(released)) => {
            now.len() == released.len() && now.iter().zip(released).all(|(a, b)| extends(a, b))
        }
        _ => now == released,
    }
}

#[test]
fn the_server_answers_a_transcript_of_version_1() {
    let transcript = read("protocol.txt");
    let side = |mark| {
        let lines = transcript.lines();
        lines.filter_map(move |line| line.strip_prefix(mark))
    };
    let requests: String = side("> ").flat_map(|line| [line, "\n"]).collect();
    let served = throwcheck_reading("serve", &requests).exits(0);
    assert_eq!(served.lines().count(), side("< ").count(), "{served}");
    for (mut reply, released) in served.lines().zip(side("< ")) {
        let released: Json = serde_json::from_str(released).unwrap();
        // A greeting may name more of these.
        for name in ["profiles", "abilities"] {
            if let Some(Json::Array(names)) = reply.get_mut(name) {
                names.retain(|it| released[name].as_array().unwrap().contains(it));
            }
        }
        assert!(extends(&reply, &released), "{reply}\nwas\n{released}");
    }
}

#[test]
#[cfg(unix)]
fn an_adapter_of_version_1_is_understood() {
    let eval = "eval --json scripts/uncaught.rhai -- sh adapter.sh";
    let outcome = &throwcheck(eval).exits(0).records("outcome")[0];
    assert_eq!(outcome["output"][0], "from the adapter");
    assert_eq!(outcome["errors"][0]["line"], 2);
}

#[test]
fn no_id_vanishes() {
    for (file, command, kind) in [
        ("case-ids.txt", "list --json", "case"),
        ("clause-ids.txt", "explain --json", "clause"),
    ] {
        let ids = throwcheck(command).exits(0).column(kind, "id");
        for (prefix, names) in sections(file) {
            for id in names.iter().map(|name| format!("{prefix}{name}")) {
                assert!(ids.binary_search(&id).is_ok(), "{id} is gone");
            }
        }
    }
}
