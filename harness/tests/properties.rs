//! What holds for the generator's programs, in every profile.

use std::cell::RefCell;
use std::collections::BTreeSet;

use arbitrary::Unstructured;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use throwcheck::internal::{self, MissingFeatures, Relation};
use throwcheck_spec::{Profile, Request};

/// Checks a property on seeded programs, and shrinks one that breaks it. Set `PROPTEST_CASES` and
/// `PROPTEST_RNG_SEED` to try others.
fn holds(profile: Profile, property: impl Fn(&Request) -> anyhow::Result<()>) {
    let mut config = Config {
        failure_persistence: None,
        ..Config::default()
    };
    if config.rng_seed == RngSeed::Random {
        config.rng_seed = RngSeed::Fixed(1);
    }
    let programs = proptest::collection::vec(any::<u8>(), 0..1024).prop_map(move |bytes| {
        internal::program(
            profile,
            &MissingFeatures::default(),
            &mut Unstructured::new(&bytes),
        )
    });
    let result = TestRunner::new(config).run(&programs, |request| {
        property(&request).map_err(|fault| TestCaseError::fail(fault.to_string()))
    });
    if let Err(failure) = result {
        panic!("{profile}: {failure}");
    }
}

#[test]
fn the_reference_keeps_the_relations() {
    for &profile in Profile::ALL {
        let applied = RefCell::new(BTreeSet::new());
        holds(profile, |request| {
            applied.borrow_mut().extend(internal::relations(request)?);
            Ok(())
        });
        let applied = applied.into_inner();
        assert!(
            applied.contains(&Relation::Relayout),
            "{profile}: only {applied:?}"
        );
        if profile == Profile::Rhai {
            assert_eq!(applied, Relation::ALL.into());
        }
    }
}

#[test]
fn a_program_parses_and_so_does_its_print() {
    for &profile in Profile::ALL {
        holds(profile, |request| {
            let parses = internal::print_then_parse(profile, &request.source)?;
            anyhow::ensure!(parses, "it does not parse");
            Ok(())
        });
    }
}
