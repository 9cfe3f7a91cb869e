//! Picks the sightings that are worth reducing.
//!
//! Reducing a program costs as much as running hundreds, and one in ten may differ. So each
//! sighting falls into some cells, and passes only if it is the first in one of them or, later in
//! the series, clearly the shortest there so far. A frequent defect soon fills its own cells and no
//! others. Where two defects share a cell, short programs favour the one that the cell is about.
//! A sighting also passes if it does without some clause of each earlier one with its gist.
//!
//! A sieve that has seen only part of the series passes all of that part that a sieve of the whole
//! would pass. So jobs and shards can each sieve their own, and be sieved again in order.

use std::collections::{BTreeSet, HashMap};
use std::hash::{DefaultHasher, Hash, Hasher};

use serde::{Deserialize, Serialize};
use throwcheck_spec::Facet;

use super::panel::Oracle;
use super::symptom::Symptom;

/// From this index on, the mesh is finer. A short hunt could not afford that.
const FINER_FROM: u64 = 4096;

/// Keeps memory flat even for a target that answers at random.
const MAX_CELLS: usize = 1 << 14;

/// The most sets of clauses that are kept under one of their members.
const MAX_SETS: usize = 64;

type Cell = u32;

/// What is wrong with which target, and who says so.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Lead {
    pub target: usize,
    pub oracle: Oracle,
    pub symptom: Symptom,
}

/// What may tell the cause of a symptom in a program that has not been reduced.
#[derive(Default)]
pub struct Traits<'k> {
    /// The reason of the first known failure that it has all the traits of. Each such failure has
    /// cells of its own, and so has a program that fits none.
    pub fitting_failure: Option<&'k str>,
    /// The clauses that were applied just before the difference.
    pub clauses: Vec<&'static str>,
    pub constructs: BTreeSet<String>,
}

/// One lead in one program.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Sighting {
    /// The program's index in the seed's series.
    pub index: u64,
    pub lead: Lead,
    pub facet: Facet,
    pub may_be_known: bool,
    /// The program's length, on a scale on which each step doubles it.
    size: u32,
    /// The cell of the lead itself, and those of its gist with each trait.
    cell: Cell,
    clauses: Vec<Cell>,
    finer: Vec<Cell>,
}

impl Sighting {
    pub fn new(index: u64, lead: Lead, facet: Facet, bytes: usize, traits: &Traits<'_>) -> Self {
        let may_be_known = traits.fitting_failure.is_some();
        let gist = (lead.target, lead.oracle, &lead.symptom.gist, may_be_known);
        let constructs = traits.constructs.iter().filter(|_| !may_be_known);
        let finer = constructs
            .map(String::as_str)
            .chain(traits.fitting_failure)
            .filter(|_| index >= FINER_FROM);
        Self {
            index,
            facet,
            may_be_known,
            size: bytes.max(64).ilog2(),
            cell: hash((&lead, may_be_known)),
            clauses: traits.clauses.iter().map(|it| hash((gist, it))).collect(),
            finer: finer.map(|it| hash((gist, it))).collect(),
            lead,
        }
    }

    /// Lower is better.
    fn rank(&self) -> u32 {
        if self.index < FINER_FROM {
            u32::MAX
        } else {
            self.size
        }
    }
}

fn hash(key: impl Hash) -> Cell {
    let mut hasher = DefaultHasher::new();
    key.hash(&mut hasher);
    hasher.finish() as Cell
}

/// What the sightings so far have covered. They must come in order.
#[derive(Clone, Debug, Default)]
pub struct Sieve {
    best_ranks: HashMap<Cell, u32>,
    /// The sets of clauses that hold no earlier set, each under its first member.
    clause_sets: HashMap<Cell, Vec<Vec<Cell>>>,
}

impl Sieve {
    /// Whether no sighting so far had this one's symptom.
    pub fn is_unseen(&self, sighting: &Sighting) -> bool {
        !self.best_ranks.contains_key(&sighting.cell)
    }

    /// Whether a sighting passes. It is noted either way.
    pub fn passes(&mut self, sighting: &Sighting) -> bool {
        let (rank, mut passes) = (sighting.rank(), self.notes_set(&sighting.clauses));
        let traits = sighting.clauses.iter().chain(&sighting.finer);
        for &cell in traits.chain([&sighting.cell]) {
            let has_room = self.best_ranks.len() < MAX_CELLS;
            let best = self.best_ranks.get(&cell);
            if best.map_or(has_room, |&best| rank < best) {
                self.best_ranks.insert(cell, rank);
                passes = true;
            }
        }
        passes
    }

    /// Keeps a set of clauses unless it holds an earlier one. Says whether it did.
    fn notes_set(&mut self, clauses: &[Cell]) -> bool {
        let mut earlier = clauses
            .iter()
            .filter_map(|clause| self.clause_sets.get(clause))
            .flatten();
        let holds_one = earlier.any(|set| set.iter().all(|it| clauses.contains(it)));
        if clauses.is_empty() || holds_one || self.clause_sets.len() >= MAX_CELLS {
            return false;
        }
        let sets = self.clause_sets.entry(clauses[0]).or_default();
        let has_room = sets.len() < MAX_SETS;
        sets.extend(has_room.then(|| clauses.to_vec()));
        has_room
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sighting(clauses: &[&'static str], may_be_known: bool) -> Sighting {
        let lead = Lead {
            target: 0,
            oracle: Oracle::Reference,
            symptom: Symptom {
                gist: "not-fatal".to_owned(),
                detail: String::new(),
            },
        };
        let traits = Traits {
            fitting_failure: may_be_known.then_some("It is known."),
            clauses: clauses.to_vec(),
            ..Traits::default()
        };
        Sighting::new(0, lead, Facet::Flow, 100, &traits)
    }

    #[test]
    fn a_symptom_passes_again_without_a_clause_that_it_seemed_to_need() {
        let mut sieve = Sieve::default();
        let mut passes = |clauses| sieve.passes(&sighting(clauses, false));
        assert!(passes(&["callback", "call", "depth"]));
        assert!(!passes(&["depth", "call", "callback"]));
        assert!(passes(&["call", "depth"]));
        assert!(!passes(&["callback", "call", "depth"]));
    }

    #[test]
    fn what_may_be_known_takes_no_turn_of_what_cannot() {
        let mut sieve = Sieve::default();
        assert!(sieve.passes(&sighting(&["depth"], true)));
        assert!(sieve.passes(&sighting(&["depth"], false)));
        assert!(!sieve.passes(&sighting(&["depth"], false)));
    }
}
