//! Keeps `schemas/` and the examples in `protocol.md` in step with the types.

use std::path::Path;
use std::{env, fs};

use schemars::schema_for;
use throwcheck_spec::Host;
use throwcheck_spec::protocol::{ExportedCase, Greeting, Message, Reply};

const PROTOCOL: &str = include_str!("../protocol.md");

#[test]
fn the_schemas_are_those_of_the_types() {
    let schemas = [
        ("message", schema_for!(Message)),
        ("greeting", schema_for!(Greeting)),
        ("reply", schema_for!(Reply)),
        ("case", schema_for!(ExportedCase)),
    ];
    for (name, schema) in schemas {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("schemas/{name}.json"));
        if env::var_os("INSTA_UPDATE").is_some_and(|mode| mode == "always") {
            fs::write(&path, format!("{:#}\n", schema.as_value())).unwrap();
        }
        let stored: serde_json::Value = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
        assert!(
            stored == *schema.as_value(),
            "{} is out of date; run this test with INSTA_UPDATE=always",
            path.display()
        );
    }
}

#[test]
fn the_documented_exchange_is_valid() {
    let lines = |arrow| {
        PROTOCOL
            .lines()
            .filter_map(move |line| line.strip_prefix(arrow))
    };
    assert!(lines("→ ").count() >= 2 && lines("→ ").count() == lines("← ").count());
    for (sent, answer) in lines("→ ").zip(lines("← ")) {
        match serde_json::from_str(sent).unwrap() {
            Message::Hello { protocol } => {
                let greeting: Greeting = serde_json::from_str(answer).unwrap();
                assert_eq!(greeting.protocol, protocol);
            }
            Message::Run { id, .. } => {
                assert_eq!(serde_json::from_str::<Reply>(answer).unwrap().id, id);
            }
        }
    }
}

#[test]
fn every_ability_is_documented() {
    for ability in Host::ALL_ABILITIES {
        assert!(PROTOCOL.contains(&format!("| `{ability}` |")), "{ability}");
    }
}

#[test]
fn the_first_abilities_stay_as_they_were() {
    let first = "limits modules source-name terminate-after functions mismatched-syntax handler";
    assert_eq!(Host::ABILITIES.join(" "), first);
}

#[test]
fn each_documented_host_is_written_as_it_is_read() {
    let lines = include_str!("../rhai-host.md").lines();
    let hosts: Vec<_> = lines
        .filter_map(|it| it.strip_prefix("//@ host: "))
        .collect();
    assert!(!hosts.is_empty());
    for text in hosts {
        let mut host: Host = serde_json::from_str(text).unwrap();
        assert_eq!(serde_json::to_string(&host).unwrap(), text);
        for ability in host.clone().abilities() {
            host.remove(ability);
        }
        assert_eq!(host, Host::default());
    }
}
