//! Runs programs on the targets, asks the oracles, and notes what is worth a closer look.

use anyhow::Result;
use serde::{Deserialize, Serialize};
use throwcheck_corpus::catalogue;
use throwcheck_spec::{Ending, Outcome, Request};

use super::oracle::{Failure, Oracle, Oracles, is_supported};
use super::plan::OracleKind;
use super::relation::Relation;
use super::sampler::{Lead, Sample, Sampler};
use super::signature::{self, Signature, Symptom, symptoms};
use super::{mutants, unsteady};
use crate::known::Class;
use crate::model::{Caveat, Exhibit, Finding};

/// Where the reference has its say, one program in this many is also put through a relation.
const RELATED_EVERY: u64 = 16;

/// Indexes at which each relation has its turn.
pub const RELATION_TURNS: [u64; 3] = [0, RELATED_EVERY, 3 * RELATED_EVERY];

/// Counts that add up across jobs and shards.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    /// Programs that were generated.
    pub programs: u64,
    /// Those that enter a catch block.
    pub entered_catch: u64,
    /// Those that some target ran and some oracle could judge.
    pub judged: u64,
    /// Those on which some target differs.
    pub differing: u64,
    /// Those that differ in a way that can neither be proved known nor be called new.
    #[serde(default)]
    pub unchecked: u64,
    /// Those that fail once, and not when they are run again.
    #[serde(default)]
    pub unsteady: u64,
    /// Time inside the engines, reductions included.
    pub target_seconds: f64,
    /// Time spent on reductions.
    pub reduction_seconds: f64,
}

impl std::ops::AddAssign for Tally {
    fn add_assign(&mut self, other: Self) {
        self.programs += other.programs;
        self.entered_catch += other.entered_catch;
        self.judged += other.judged;
        self.differing += other.differing;
        self.unchecked += other.unchecked;
        self.unsteady += other.unsteady;
        self.target_seconds += other.target_seconds;
        self.reduction_seconds += other.reduction_seconds;
    }
}

/// A sample that the sampler has taken.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Taken {
    #[serde(rename = "sighting")]
    pub sample: Sample,
    /// Its failure as it was seen, until it has been reduced. An excused defect needs none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unreduced: Option<Box<Finding>>,
}

/// What was seen of one program.
#[derive(Default)]
struct Notes {
    is_judged: bool,
    /// Each with the target and the oracle that were asked.
    failures: Vec<(usize, Oracle, Failure)>,
}

/// Examines programs, each given with its index, and gives the samples that the sampler takes.
pub fn examine(
    oracles: &mut Oracles,
    programs: &[(u64, Request)],
    sampler: &mut Sampler,
    tally: &mut Tally,
) -> Result<Vec<Taken>> {
    let requests = Vec::from_iter(programs.iter().map(|(_, request)| request));
    let expectations = Vec::from_iter(requests.iter().map(|it| throwcheck_reference::expect(it)));
    let [asks_reference, asks_peer, asks_relations] = [
        OracleKind::Reference,
        OracleKind::Targets,
        OracleKind::Relations,
    ]
    .map(|it| oracles.plan.asks(it));
    let mut notes = Vec::from_iter(programs.iter().map(|_| Notes::default()));
    let mut firsts: Vec<Option<Outcome>> = Vec::new();
    for target in 0..oracles.subjects.len() {
        let outcomes = oracles.subjects[target].run(&requests)?;
        let mut to_relate = Relation::ALL.map(|_| Vec::new());
        for (at, actual) in outcomes.iter().enumerate() {
            let (Some(actual), (index, request), expectation) =
                (actual, &programs[at], &expectations[at])
            else {
                continue;
            };
            let has_opinion = asks_reference && is_supported(expectation);
            let first = firsts
                .get(at)
                .and_then(Option::as_ref)
                .filter(|_| asks_peer);
            // Two targets that both satisfy the reference may differ only as an open clause permits.
            let (oracle, failure) = match first {
                _ if has_opinion || actual.ending.is_crash() => {
                    let is_certain =
                        is_supported(expectation) && expectation.undetermined.is_none();
                    notes[at].is_judged |= is_certain || actual.ending == Ending::Crashed;
                    (
                        Oracle::Reference,
                        oracles.by_reference(target, request, expectation, actual)?,
                    )
                }
                Some(first) => {
                    notes[at].is_judged = true;
                    (
                        Oracle::Peer,
                        oracles.by_peer(target, request, first, actual)?,
                    )
                }
                None => (Oracle::Peer, None),
            };
            if let Some(failure) = failure {
                notes[at].failures.push((target, oracle, failure));
            } else if asks_relations && (!has_opinion || index % RELATED_EVERY == 0) {
                to_relate[relation_for(*index, actual) as usize].push(at);
            }
        }
        for (relation, chosen) in Relation::ALL.into_iter().zip(to_relate) {
            let scripts = Vec::from_iter(chosen.iter().map(|&at| requests[at]));
            for (at, failure) in chosen
                .into_iter()
                .zip(oracles.by_relation(target, relation, &scripts)?)
            {
                // A relation alone says little of a script that the reference was to judge.
                notes[at].is_judged |= !asks_reference && expectations[at].undetermined.is_none();
                (notes[at].failures)
                    .extend(failure.map(|it| (target, Oracle::Relation(relation), it)));
            }
        }
        if target == 0 {
            firsts = outcomes;
        }
    }
    let mut samples = Vec::new();
    for (((index, program), expectation), notes) in programs.iter().zip(&expectations).zip(notes) {
        let mut classes = notes.failures.iter().map(|(.., failure)| &failure.class);
        let is_unchecked =
            classes.any(|it| matches!(it, Class::Unchecked | Class::Incomparable(_)));
        tally.programs += 1;
        tally.entered_catch += u64::from(
            expectation
                .outcome
                .caught
                .as_ref()
                .is_some_and(|it| !it.is_empty()),
        );
        tally.judged += u64::from(notes.is_judged && !is_unchecked);
        tally.unchecked += u64::from(is_unchecked);
        tally.differing += u64::from(!notes.failures.is_empty());
        let (mut own, mut is_unsteady) = (Vec::new(), false);
        for (target, oracle, failure) in &notes.failures {
            let found = match unsteady::sample(oracles, *index, failure)? {
                Some(sample) => {
                    is_unsteady = true;
                    vec![sample]
                }
                None => samples_of(oracles, sampler, *index, (*target, *oracle), failure)?,
            };
            own.extend(found.into_iter().map(|sample| (sample, failure)));
        }
        tally.unsteady += u64::from(is_unsteady);
        let of_mutants = mutants::failures(oracles, *index, program)?;
        for failure in &of_mutants {
            let asked = (failure.target, Oracle::Reference);
            for mut sample in samples_of(oracles, sampler, *index, asked, failure)? {
                sample.mutant = Some(failure.exhibit.request.source.clone());
                own.push((sample, failure));
            }
        }
        own.sort_by(|(left, _), (right, _)| left.cmp(right));
        for (sample, failure) in own.into_iter().filter(|(sample, _)| sampler.takes(sample)) {
            let unreduced = (!sample.is_excused)
                .then(|| unreduced(oracles, &sample.lead, failure.exhibit.clone()));
            samples.push(Taken {
                unreduced: unreduced.flatten().map(Box::new),
                sample,
            });
        }
    }
    Ok(samples)
}

/// A failure as a finding, for when it cannot be reduced.
pub fn unreduced(oracles: &Oracles, lead: &Lead, exhibit: Exhibit) -> Option<Finding> {
    let all = symptoms(&exhibit).into_iter();
    let (symptom, difference) = all.min_by_key(|(symptom, _)| *symptom != lead.symptom)?;
    let mut signature = Signature::of(&exhibit.request, &symptom, difference);
    // In a whole program, most constructs have no part in the failure.
    signature.constructs.clear();
    let defect = lead.defect.as_deref().and_then(catalogue::find);
    Some(Finding {
        signature: signature.to_string(),
        facet: signature.facet,
        severity: Some(defect.map_or_else(|| signature.severity(), |it| it.severity)),
        clause: defect.map_or(signature.clause, |it| it.clause.clone()),
        target: oracles.plan.targets[lead.target].name.clone(),
        known: None,
        defect: lead.defect.clone(),
        caveat: Some(Caveat::Unreduced),
        exhibit,
    })
}

fn relation_for(index: u64, actual: &Outcome) -> Relation {
    match actual.ending {
        Ending::Fatal if (index / RELATED_EVERY).is_multiple_of(2) => Relation::Halt,
        _ if (index / RELATED_EVERY).is_multiple_of(3) => Relation::Rethrow,
        _ => Relation::Relayout,
    }
}

/// One for each catalogued defect that a failure needs, or else for each of its symptoms.
fn samples_of(
    oracles: &mut Oracles,
    sampler: &Sampler,
    index: u64,
    (target, oracle): (usize, Oracle),
    failure: &Failure,
) -> Result<Vec<Sample>> {
    let lead = |symptom, defect| Lead {
        target,
        oracle,
        symptom,
        defect,
    };
    match &failure.class {
        Class::Catalogued {
            defects,
            is_excused,
        } => {
            let sample = |id: &str, is_excused| {
                let lead = lead(Symptom::default(), Some(id.to_owned()));
                Sample::of_defect(index, lead, failure.target, is_excused)
            };
            // Finding the essential ones takes further runs, which only a first sight is worth.
            if defects
                .iter()
                .all(|it| sampler.has_seen(&sample(&it.id, *is_excused)))
            {
                return Ok(Vec::new());
            }
            let essential = oracles.defects_of(failure)?.into_iter();
            Ok(essential
                .map(|(id, is_excused)| sample(id, is_excused))
                .collect())
        }
        Class::Unexplained(_) => {
            let residue = failure.residue(oracles);
            let exhibit = residue.as_ref().unwrap_or(&failure.exhibit);
            let samples = symptoms(exhibit).into_iter().map(|(symptom, difference)| {
                let traits = signature::traits(&exhibit.request, &symptom, difference);
                Sample::of_symptom(index, lead(symptom, None), &traits)
            });
            Ok(samples.collect())
        }
        Class::Baseline | Class::Incomparable(_) | Class::Unchecked => Ok(Vec::new()),
    }
}
