//! Picks the failures that are worth reducing, since one reduction costs hundreds of runs.
//!
//! Each failure has some keys, and is taken if it is the first in the series with any of them. So a
//! frequent fault soon has no new key, and a rare one beside it still has. A sampler that has seen
//! only part of the series takes all of that part that a sampler of the whole would take, so jobs
//! and shards can each sample their own, and be sampled again in order.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};

use super::oracle::Oracle;
use super::signature::{Symptom, Traits};
use crate::model::fixed_hash;

/// From this index on, each construct is a key too. A short hunt could not afford that.
const FINER_FROM: u64 = 4096;

/// Keeps memory flat even for a target that answers at random.
const MAX_KEYS: usize = 1 << 14;

/// Short enough for any reader of JSON.
type Key = u32;

fn key(value: impl std::hash::Hash) -> Key {
    fixed_hash(value) as Key
}

/// What is wrong with which target, and who says so.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Lead {
    pub target: usize,
    pub oracle: Oracle,
    /// How an unexplained failure shows.
    pub symptom: Symptom,
    /// Or else the id of the catalogued defect that explains it.
    #[serde(default)]
    pub defect: Option<String>,
}

/// One lead in one program.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Sample {
    /// The program's index in the seed's series.
    pub index: u64,
    pub lead: Lead,
    /// Whether it is of an excused defect.
    #[serde(default)]
    pub is_excused: bool,
    /// The mutant of that program that has failed, if the program itself has not.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub mutant: Option<String>,
    /// The first is that of the lead itself. A stored sample may have none, and is then always taken.
    #[serde(default)]
    keys: Vec<Key>,
}

impl Sample {
    /// A catalogued defect needs one sample for each target that has it.
    pub fn of_defect(index: u64, lead: Lead, culprit: usize, is_excused: bool) -> Self {
        Self {
            keys: vec![key((culprit, &lead.defect, is_excused))],
            index,
            lead,
            is_excused,
            mutant: None,
        }
    }

    /// A symptom is sampled again with each trait, and whenever the hunt has grown fourfold.
    pub fn of_symptom(index: u64, lead: Lead, traits: &Traits) -> Self {
        let gist = (lead.target, lead.oracle, &lead.symptom.gist);
        let constructs = traits.constructs.iter().filter(|_| index >= FINER_FROM);
        let names = traits
            .clauses
            .iter()
            .copied()
            .chain(constructs.map(String::as_str));
        let own = [key(&lead), key((&lead, index.max(FINER_FROM / 4).ilog(4)))];
        Self {
            keys: own
                .into_iter()
                .chain(names.map(|name| key((gist, name))))
                .collect(),
            index,
            lead,
            is_excused: false,
            mutant: None,
        }
    }
}

/// The keys so far. Samples must come in order.
#[derive(Clone, Debug, Default)]
pub struct Sampler(HashSet<Key>);

impl Sampler {
    /// Whether an earlier sample had the same lead.
    pub fn has_seen(&self, sample: &Sample) -> bool {
        sample.keys.first().is_some_and(|key| self.0.contains(key))
    }

    /// Whether a sample is taken. It is noted either way.
    pub fn takes(&mut self, sample: &Sample) -> bool {
        let before = self.0.len();
        if before < MAX_KEYS {
            self.0.extend(&sample.keys);
        }
        self.0.len() > before || sample.keys.is_empty()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sample(index: u64, clauses: &[&'static str]) -> Sample {
        let lead = Lead {
            target: 0,
            oracle: Oracle::Reference,
            symptom: Symptom::default(),
            defect: None,
        };
        let traits = Traits {
            clauses: clauses.to_vec(),
            ..Traits::default()
        };
        Sample::of_symptom(index, lead, &traits)
    }

    #[test]
    fn a_symptom_is_taken_again_with_a_new_clause_and_much_later() {
        let mut sampler = Sampler::default();
        assert!(sampler.takes(&sample(0, &["callback", "depth"])));
        assert!(!sampler.takes(&sample(1, &["depth"])));
        assert!(sampler.takes(&sample(2, &["depth", "eval"])));
        assert!(sampler.takes(&sample(5000, &["depth"])));
        assert!(!sampler.takes(&sample(6000, &["depth"])));
    }
}
