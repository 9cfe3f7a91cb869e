//! The catalogue of defects against the specification, the proofs, the linked engine and the manual.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;

use serde_json::Value as Json;
use throwcheck::internal;
use throwcheck_corpus::catalogue::{self, Defect, Release, Witness, holds_under};
use throwcheck_reference::predict::quirk_names;
use throwcheck_spec::{Clause, Profile};

const BINARY: &str = env!("CARGO_BIN_EXE_throwcheck");
const LINKED: &str = "1.27.0";

fn witnesses() -> impl Iterator<Item = (&'static Defect, &'static Witness)> {
    let all = catalogue::defects().iter();
    all.flat_map(|defect| defect.witnesses.iter().map(move |it| (defect, it)))
}

#[test]
fn each_defect_names_a_clause_real_cases_and_a_witness() {
    let ids = BTreeSet::from_iter(throwcheck_corpus::ids());
    for defect in catalogue::defects() {
        let id = &defect.id;
        assert!(
            Clause::find(&defect.clause).is_some(),
            "{id}: no such clause"
        );
        assert!(!defect.witnesses.is_empty(), "{id}: no witness");
        assert!(!defect.workaround.trim().is_empty(), "{id}: no way round");
        for case in &defect.cases {
            assert!(ids.contains(case.as_str()), "{id}: {case} is no case");
        }
    }
    for (Defect { id, .. }, witness) in witnesses() {
        assert_ne!(witness.quirk.is_some(), witness.rewrite.is_some(), "{id}");
        assert!(
            witness.quirk.is_some() || witness.does.is_some(),
            "{id}: a rewrite needs `does`"
        );
    }
}

#[test]
fn each_quirk_and_rewrite_has_a_witness_and_the_reverse() {
    let mut proofs = BTreeSet::new();
    for profile in Profile::ALL {
        let language = profile.language().name;
        proofs.extend(
            quirk_names(*profile)
                .into_iter()
                .map(|it| (language, it, false)),
        );
        proofs.extend(internal::rewrite_names(*profile).map(|it| (language, it, true)));
    }
    let witnessed = BTreeSet::from_iter(witnesses().map(|(defect, witness)| {
        let language = defect.request(witness).profile.language().name;
        (language, witness.proof(), witness.rewrite.is_some())
    }));
    assert_eq!(
        Vec::from_iter(proofs.difference(&witnessed)),
        Vec::<&_>::new(),
        "without a witness"
    );
    assert_eq!(
        Vec::from_iter(witnessed.difference(&proofs)),
        Vec::<&_>::new(),
        "without a proof"
    );
}

fn linked_targets() -> impl Iterator<Item = String> {
    let levels =
        |backend| ["none", "simple", "full"].map(|opt| format!("rhai,backend={backend},opt={opt}"));
    ["walker", "grain"].into_iter().flat_map(levels)
}

#[test]
fn each_witness_shows_its_defect_on_the_linked_engine() {
    let (release, mut faults) = (Release::named(&format!("rhai-{LINKED}")), Vec::new());
    for name in linked_targets() {
        let command = [BINARY, "serve", "--in-process", "--target", &name].map(String::from);
        let options = internal::OpenOptions {
            timeout: std::time::Duration::from_secs(20),
        };
        let mut target = internal::TargetSpec::adapter(&command)
            .open(options)
            .unwrap();
        let known = internal::Known::new(Default::default(), Default::default(), true);
        let probe = known.probe(target.as_mut(), Profile::Rhai).unwrap();
        for (defect, witness) in witnesses() {
            let (request, only) = (
                defect.request(witness),
                witness.only.as_ref().unwrap_or(&defect.only),
            );
            let is_due = request.profile == Profile::Rhai
                && release.may_have(defect, witness)
                && holds_under(only, &target.description().settings);
            let shown = probe.shown.iter().find(|it| it.exhibit.request == request);
            let names_its_panic =
                |actual| !witness.panics.is_empty() || internal::summary(actual) != "panics";
            if is_due && !shown.is_some_and(|it| names_its_panic(&it.exhibit.actual)) {
                let actual = target.run(&request).unwrap();
                let does = format!(
                    "{} {}",
                    internal::summary(&actual),
                    actual.reason.unwrap_or_default()
                );
                faults.push(format!(
                    "{name}: {} ({}): it {does}",
                    defect.id,
                    witness.proof()
                ));
            }
        }
    }
    assert!(
        faults.is_empty(),
        "not as catalogued:\n{}",
        faults.join("\n")
    );
}

#[test]
fn each_case_that_the_linked_engine_fails_is_predicted_and_listed_and_no_other() {
    let (mut failing, mut faults) = (BTreeSet::new(), BTreeSet::new());
    for name in linked_targets() {
        let output = Command::new(BINARY)
            .args(["run", "--json", "--target", &name])
            .output()
            .unwrap();
        assert!(!output.stdout.is_empty(), "{output:?}");
        for line in String::from_utf8(output.stdout).unwrap().lines() {
            let result: Json = serde_json::from_str(line).unwrap();
            let id = result["id"].as_str().unwrap_or_default().to_owned();
            match (
                result["verdict"].as_str(),
                result["defect"].as_str().and_then(catalogue::find),
            ) {
                (Some("known"), Some(defect)) if !defect.cases.contains(&id) => {
                    faults.insert(format!("{} does not list {id}", defect.id));
                }
                (Some("fail"), _) => {
                    faults.insert(format!("{id} is not explained on {name}"));
                }
                _ => {}
            }
            failing.extend((result["verdict"] != "pass").then_some(id));
        }
    }
    for defect in catalogue::defects() {
        if defect.seen_in.iter().map(ToString::to_string).eq([LINKED]) {
            let passing = defect
                .cases
                .iter()
                .filter(|it| it.starts_with("rhai/") && !failing.contains(*it));
            faults.extend(passing.map(|id| format!("{} lists {id}, which passes", defect.id)));
        }
    }
    assert!(faults.is_empty(), "{}", Vec::from_iter(faults).join("\n"));
}

/// `INSTA_UPDATE=always` writes the pages anew, as it does the snapshots of cases.
#[test]
fn the_pages_of_defects_are_current() {
    for (engine, name, page) in [
        ("rhai", "Rhai", "rhai"),
        ("gsuneido", "gSuneido", "suneido"),
        ("trident", "Trident", "trident"),
    ] {
        let introduction = format!(
            "# {name}'s defects\n\n\
             One entry for each root cause, the gravest first. This page is made from\n\
             [the catalogue](../corpus/defects/README.md), which is model-written. It shows the first witness of each\n\
             defect, and `throwcheck explain ID` shows them all."
        );
        let text = internal::defects_page(engine, &introduction).unwrap();
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("../docs/{page}-defects.md"));
        if std::env::var_os("INSTA_UPDATE").is_some_and(|it| it == "always") {
            internal::write(&path, &text).unwrap();
        }
        let is_current = std::fs::read_to_string(&path).is_ok_and(|stored| stored == text);
        assert!(
            is_current,
            "{} is out of date: run this test with INSTA_UPDATE=always",
            path.display()
        );
    }
}
