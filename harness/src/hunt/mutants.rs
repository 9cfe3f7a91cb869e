//! Tries a target's parser on mutants. It must reject just those that the reference does, and never crash.

use anyhow::Result;
use throwcheck_spec::{Ending, Request};

use super::oracle::{Failure, Oracles, is_supported};
use super::plan::OracleKind;
use crate::generate::mutants;

/// One program in this many is mutated, and so often.
const MUTATED_EVERY: u64 = 32;
const MUTANTS: usize = 16;

/// The mutants of a program on which a target fails. The targets take turns.
pub fn failures(oracles: &mut Oracles, index: u64, program: &Request) -> Result<Vec<Failure>> {
    let plan = &oracles.plan;
    if index % MUTATED_EVERY != MUTATED_EVERY - 1
        || !plan.asks(OracleKind::Reference)
        || !plan.is_hunt()
    {
        return Ok(Vec::new());
    }
    let target = (index / MUTATED_EVERY) as usize % oracles.subjects.len();
    let mutants = mutants(program, MUTANTS);
    let subject = &mut oracles.subjects[target];
    // What an earlier release or a cut-down build accepts is not specified.
    let is_specified = subject.target.description().allowance.is_none();
    let outcomes = subject.run(&Vec::from_iter(&mutants))?;

    let mut failures = Vec::new();
    for (mutant, actual) in mutants.iter().zip(outcomes) {
        let Some(actual) = actual else { continue };
        let expectation = throwcheck_reference::expect(mutant);
        let is_rejected = [&expectation.outcome, &actual].map(|it| it.ending == Ending::Rejected);
        if actual.ending.is_crash()
            || is_specified && is_supported(&expectation) && is_rejected[0] != is_rejected[1]
        {
            failures.extend(oracles.by_reference(target, mutant, &expectation, &actual)?);
        }
    }
    Ok(failures)
}
