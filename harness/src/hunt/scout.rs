//! Runs programs on the targets, and notes what the oracles see.

use anyhow::Result;
use serde::{Deserialize, Serialize};
use throwcheck_corpus::KnownFailures;
use throwcheck_reference::Trace;
use throwcheck_spec::{Outcome, Request};

use super::blame::Inquiry;
use super::panel::{Oracle, Panel, is_supported};
use super::plan::{OracleKind, Plan};
use super::relation::Relation;
use super::sieve::{Lead, Sighting, Traits};
use super::signature::{Signature, constructs, events};
use super::symptom::{Symptom, TIMED_OUT, symptoms};
use crate::judge::Difference;
use crate::reduce::slots;
use crate::report::Exhibit;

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
        self.target_seconds += other.target_seconds;
        self.reduction_seconds += other.reduction_seconds;
    }
}

/// What was seen of one program.
#[derive(Default)]
struct Notes {
    is_judged: bool,
    exhibits: Vec<(usize, Oracle, Exhibit)>,
}

/// Examines programs, each given with its index, and gives their sightings in order.
pub fn scout(
    panel: &mut Panel,
    programs: &[(u64, Request)],
    tally: &mut Tally,
) -> Result<Vec<Sighting>> {
    let requests: Vec<_> = programs.iter().map(|(_, request)| request).collect();
    let expectations: Vec<_> = requests
        .iter()
        .map(|it| throwcheck_reference::expect(it))
        .collect();
    let trusts_reference = panel.plan.asks(OracleKind::Reference);
    let has_opinion = |at: usize| trusts_reference && is_supported(&expectations[at]);
    let mut notes: Vec<_> = programs.iter().map(|_| Notes::default()).collect();
    let mut firsts: Vec<Option<Outcome>> = Vec::new();

    for target in 0..panel.subjects.len() {
        let outcomes = panel.subjects[target].run(&requests)?;
        let mut to_relate = Relation::ALL.map(|_| Vec::new());
        for (at, actual) in outcomes.iter().enumerate() {
            let (Some(actual), (index, request)) = (actual, &programs[at]) else {
                continue;
            };
            let first = firsts
                .get(at)
                .and_then(Option::as_ref)
                .filter(|_| panel.plan.asks(OracleKind::Targets));
            // Two targets that both satisfy the reference may differ only as an open clause permits.
            let verdict = if has_opinion(at) || actual.ending.is_crash() {
                Some((
                    Oracle::Reference,
                    panel.subjects[target].against_reference(request, &expectations[at], actual),
                ))
            } else {
                first.map(|first| {
                    (
                        Oracle::Peer,
                        panel.against_peer(target, request, first, actual),
                    )
                })
            };
            notes[at].is_judged |= verdict.is_some();
            if let Some((oracle, Some(exhibit))) = verdict {
                notes[at].exhibits.push((target, oracle, exhibit));
            } else if panel.plan.asks(OracleKind::Relations)
                && (!has_opinion(at) || index % RELATED_EVERY == 0)
            {
                let relation = match actual.ending {
                    throwcheck_spec::Ending::Fatal if (index / RELATED_EVERY).is_multiple_of(2) => {
                        Relation::Halt
                    }
                    _ if (index / RELATED_EVERY).is_multiple_of(3) => Relation::Rethrow,
                    _ => Relation::Relayout,
                };
                to_relate[relation as usize].push(at);
            }
        }
        for (relation, chosen) in Relation::ALL.into_iter().zip(to_relate) {
            let scripts: Vec<_> = chosen.iter().map(|&at| requests[at]).collect();
            let exhibits = panel.subjects[target].against_itself(relation, &scripts)?;
            for (at, exhibit) in chosen.into_iter().zip(exhibits) {
                notes[at].is_judged = true;
                notes[at]
                    .exhibits
                    .extend(exhibit.map(|it| (target, Oracle::Relation(relation), it)));
            }
        }
        if target == 0 {
            firsts = outcomes;
        }
    }

    let mut sightings = Vec::new();
    for (((index, request), expectation), notes) in programs.iter().zip(&expectations).zip(notes) {
        tally.programs += 1;
        tally.entered_catch += u64::from(
            expectation
                .outcome
                .caught
                .as_ref()
                .is_some_and(|it| !it.is_empty()),
        );
        tally.judged += u64::from(notes.is_judged);
        tally.differing += u64::from(
            notes
                .exhibits
                .iter()
                .any(|(_, oracle, _)| *oracle == Oracle::Reference),
        );
        sightings.extend(sight(&panel.plan, *index, request, &notes.exhibits));
    }
    sightings.sort();
    Ok(sightings)
}

fn sight(
    plan: &Plan,
    index: u64,
    request: &Request,
    exhibits: &[(usize, Oracle, Exhibit)],
) -> Vec<Sighting> {
    let mut sightings = Vec::new();
    if exhibits.is_empty() {
        return sightings;
    }
    let trace = throwcheck_reference::trace(request);
    let bytes = slots(request)
        .iter()
        .map(|slot| slot.get(request).len())
        .sum();
    for &(target, oracle, ref exhibit) in exhibits {
        for (symptom, difference) in symptoms(exhibit) {
            let known = &plan.targets[target].known;
            let traits = match oracle {
                Oracle::Relation(_) => Traits::default(),
                // A hang is too dear to reduce often, and a panic's place tells its cause.
                _ if symptom.gist == TIMED_OUT || symptom.is_located() => Traits::default(),
                _ => traits(known, request, &trace, &symptom, difference),
            };
            let lead = Lead {
                target,
                oracle,
                symptom,
            };
            sightings.push(Sighting::new(index, lead, difference.facet, bytes, &traits));
        }
    }
    sightings
}

fn traits<'k>(
    known: &'k KnownFailures,
    request: &Request,
    trace: &Trace,
    symptom: &Symptom,
    difference: &Difference,
) -> Traits<'k> {
    let inquiry = Inquiry::new(request.profile, &trace.steps, symptom, difference);
    let clauses = inquiry.suspects();
    let mut signature = Signature {
        facet: difference.facet,
        clause: String::new(),
        gist: symptom.gist.clone(),
        constructs: events(request, trace, difference).collect(),
    };
    let covering = |signature: &mut Signature| {
        let cited = inquiry.clause(&signature.constructs);
        clauses.iter().chain([&cited]).find_map(|&clause| {
            clause.clone_into(&mut signature.clause);
            known.for_signature(&signature.to_string())
        })
    };
    // The most frequent defects are known by their clause alone, which spares a parse.
    let failure = covering(&mut signature).or_else(|| {
        signature.constructs.extend(constructs(request));
        covering(&mut signature)
    });
    Traits {
        fitting_failure: failure.map(|it| it.reason.as_str()),
        clauses,
        constructs: signature.constructs,
    }
}
