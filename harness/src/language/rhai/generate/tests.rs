use std::collections::BTreeSet;
use std::time::Duration;

use throwcheck_spec::{Clause, Ending, Outcome};

use super::*;
use crate::generate::seeded;
use crate::targets::{self, OpenOptions, TargetSpec};

#[test]
fn every_feature_that_the_grammar_names_has_a_probe() {
    let probes = probes(Profile::Rhai);
    let probed: BTreeSet<_> = probes.iter().map(|(name, _)| name.as_str()).collect();
    let features = grammar(Profile::Rhai).features();
    let unprobed: Vec<_> = features.filter(|name| !probed.contains(name)).collect();
    assert_eq!(unprobed, [""; 0]);
}

#[test]
fn the_reference_tells_when_it_uses_a_feature() {
    for (name, probe) in features::RUN_TIME {
        let used = throwcheck_reference::features(&Request::new(Profile::Rhai, *probe));
        assert!(used.contains_key(*name), "{name} is not in {used:?}");
    }
}

#[test]
fn the_linked_engine_lacks_nothing() {
    let lacks = on_walker(|run| MissingFeatures::probe(probes(Profile::Rhai), run));
    assert_eq!(lacks, MissingFeatures::default());
}

#[test]
fn programs_compile_enter_a_catch_block_and_can_be_judged() {
    const PROGRAMS: u64 = 3000;
    let [compiled, caught, unsupported, undetermined] = on_walker(|run| {
        let mut counts = [0; 4];
        for index in 0..PROGRAMS {
            let request = seeded(Profile::Rhai, &MissingFeatures::default(), 1, index);
            let expectation = throwcheck_reference::expect(&request);
            let traits = [
                run(&request).ending != Ending::Rejected,
                expectation
                    .outcome
                    .caught
                    .is_some_and(|values| !values.is_empty()),
                expectation.outcome.ending == Ending::Unsupported,
                expectation.undetermined.is_some(),
            ];
            for (count, holds) in counts.iter_mut().zip(traits) {
                *count += u32::from(holds);
            }
        }
        counts.map(|count| 100.0 * f64::from(count) / PROGRAMS as f64)
    });
    assert!(compiled >= 99.5, "{compiled}% compile");
    assert!(caught >= 80.0, "{caught}% enter a catch block");
    assert!(unsupported < 1.0, "{unsupported}% are unsupported");
    assert!(undetermined < 2.0, "{undetermined}% are undetermined");
}

#[test]
fn programs_of_the_other_editions_stay_within_them() {
    for profile in [Profile::RhaiNoObject, Profile::Rhai2020] {
        let outcomes: Vec<_> = (0..1000)
            .map(|index| {
                throwcheck_reference::run(&seeded(profile, &MissingFeatures::default(), 1, index))
            })
            .collect();
        let count = |holds: fn(&Outcome) -> bool| outcomes.iter().filter(|it| holds(it)).count();
        let invalid = count(|it| matches!(it.ending, Ending::Rejected | Ending::Unsupported));
        let caught = count(|it| it.caught.as_ref().is_some_and(|values| !values.is_empty()));
        assert!(
            invalid <= 10,
            "{profile}: {invalid} are rejected or unsupported"
        );
        assert!(caught >= 750, "{profile}: {caught} enter a catch block");
    }
}

#[test]
fn programs_raise_every_kind_of_error_that_the_specification_words() {
    let clause = Clause::find("rhai.error.message").unwrap();
    let mut missing: BTreeSet<_> = clause.text.split('`').collect();
    missing.retain(|word| word.starts_with("Error"));
    assert!(missing.len() > 20);
    for index in 0..20_000 {
        let outcome = throwcheck_reference::run(&seeded(
            Profile::Rhai,
            &MissingFeatures::default(),
            1,
            index,
        ));
        let seen = format!("{:?} {:?}", outcome.caught, outcome.errors);
        missing.retain(|kind| !seen.contains(kind));
        if missing.is_empty() {
            return;
        }
    }
    panic!("no program raises {missing:?}");
}

#[test]
fn programs_reach_every_clause_that_the_cases_which_compile_do() {
    let cases = throwcheck_corpus::cases(Profile::Rhai).unwrap();
    let requests = cases.iter().map(|case| &case.request);
    let compiling = requests.filter(|it| throwcheck_reference::run(it).ending != Ending::Rejected);
    let steps = compiling.flat_map(throwcheck_reference::steps);
    let mut missing: BTreeSet<_> = steps.map(|step| step.clause).collect();
    assert!(missing.len() > 50);
    for index in 0..20_000 {
        let request = seeded(Profile::Rhai, &MissingFeatures::default(), 1, index);
        for step in throwcheck_reference::steps(&request) {
            missing.remove(step.clause);
        }
        if missing.is_empty() {
            return;
        }
    }
    panic!("no program reaches {missing:?}");
}

fn on_walker<T: Send>(work: impl FnOnce(&mut dyn FnMut(&Request) -> Outcome) -> T + Send) -> T {
    let result = targets::on_big_stack(|| {
        let spec: TargetSpec = "rhai,opt=none".parse().unwrap();
        let timeout = Duration::from_secs(10);
        let mut walker = spec.open_in_process(OpenOptions { timeout })?;
        Ok(work(&mut |request| walker.run(request).unwrap()))
    });
    result.unwrap()
}
