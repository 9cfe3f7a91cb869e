//! `generate`, and what takes its programs.

use arbitrary::Unstructured;
use throwcheck::Profile;
use throwcheck::internal::{self, MissingFeatures};

use crate::folder::Folder;

#[test]
fn a_seed_names_its_programs() {
    let folder = Folder::new();
    let sources = |arguments: &str| -> Vec<_> {
        let ran = folder.run(&format!("generate --json {arguments}")).exits(0);
        let programs = ran.records("program").into_iter();
        programs.map(|program| program["source"].clone()).collect()
    };
    let five = sources("--seed 7 --count 5");
    assert_eq!(five.len(), 5);
    assert_eq!(sources("--seed 7 --count 3"), five[..3]);
    assert_ne!(sources("--seed 8 --count 5"), five);
}

#[test]
fn a_printed_program_carries_its_profile_and_host() {
    let folder = Folder::new();
    let has_modules = |seed: &u64| {
        let program =
            internal::seeded(Profile::RhaiNoObject, &MissingFeatures::default(), *seed, 0);
        !program.host.modules.is_empty()
    };
    let seed = (0..).find(has_modules).unwrap();
    let printed = folder.run(&format!("generate --profile rhai-no-object --seed {seed}"));
    folder.write("program.rhai", &printed.stdout);
    let outcomes = folder.run("eval --json program.rhai").records("outcome");

    let mut request = internal::seeded(Profile::RhaiNoObject, &MissingFeatures::default(), seed, 0);
    request.source = printed.stdout;
    let expected = serde_json::json!(throwcheck_reference::run(&request));
    for field in ["output", "ending", "errors"] {
        assert_eq!(outcomes[0][field], expected[field]);
    }
}

#[test]
fn the_inputs_for_libfuzzer_stand_for_the_same_programs() {
    let folder = Folder::new();
    folder
        .run("generate --seed 7 --count 3 --inputs inputs")
        .exits(0);
    let programs = folder
        .run("generate --seed 7 --count 3 --json")
        .records("program");
    let bytes = std::fs::read(folder.path("inputs/seed-7-2")).unwrap();
    let program = internal::program(
        Profile::Rhai,
        &MissingFeatures::default(),
        &mut Unstructured::new(&bytes),
    );
    assert_eq!(programs[2]["source"], program.source);
}
