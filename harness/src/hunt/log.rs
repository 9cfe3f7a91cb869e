//! What a hunt has seen, in a form that does not depend on how its work was split.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::examine::{Taken, Tally};
use super::sampler::Sampler;
use crate::model::Finding;

/// A sample that the sampler has taken.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Entry {
    #[serde(flatten)]
    pub taken: Taken,
    /// Whether it was the first with its symptom.
    pub is_first: bool,
    /// The places of what it was reduced to, once it has been.
    findings: Option<Vec<usize>>,
}

/// The record of a hunt, or of one shard of it.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Log {
    pub tally: Tally,
    #[serde(rename = "samples")]
    entries: Vec<Entry>,
    findings: Vec<Finding>,
    #[serde(skip)]
    sampler: Sampler,
    #[serde(skip)]
    places: HashMap<(String, String, throwcheck_spec::Request), usize>,
}

impl Log {
    /// Gives the number of a sample's entry, if it is to be reduced. They must come in order.
    pub fn admit(&mut self, taken: Taken) -> Option<usize> {
        let is_first = !self.sampler.has_seen(&taken.sample);
        self.sampler.takes(&taken.sample).then(|| {
            self.entries.push(Entry {
                taken,
                is_first,
                findings: None,
            });
            self.entries.len() - 1
        })
    }

    pub fn entry(&self, number: usize) -> &Entry {
        &self.entries[number]
    }

    /// Records what a sample was reduced to: nothing, if it did not hold up.
    pub fn settle(&mut self, number: usize, findings: impl IntoIterator<Item = Finding>) {
        let places = findings
            .into_iter()
            .map(|finding| self.intern(finding))
            .collect();
        self.entries[number].findings = Some(places);
        self.entries[number].taken.unreduced = None;
    }

    fn intern(&mut self, finding: Finding) -> usize {
        let identity = (
            finding.target.clone(),
            format!(
                "{} {:?} {:?}",
                finding.signature, finding.defect, finding.known
            ),
            finding.exhibit.request.clone(),
        );
        *self.places.entry(identity).or_insert_with(|| {
            self.findings.push(finding);
            self.findings.len() - 1
        })
    }

    /// The log of one machine that had done the work of all these.
    pub fn merge(shards: &[&Self]) -> Self {
        let mut merged = Self::default();
        let mut entries = Vec::new();
        for shard in shards {
            merged.tally += shard.tally;
            entries.extend(shard.entries.iter().map(|entry| (entry, shard)));
        }
        entries.sort_by_key(|(entry, _)| &entry.taken.sample);
        for (entry, shard) in entries {
            if let Some(number) = merged.admit(entry.taken.clone())
                && let Some(places) = &entry.findings
            {
                merged.settle(
                    number,
                    places
                        .iter()
                        .filter_map(|&at| shard.findings.get(at))
                        .cloned(),
                );
            }
        }
        merged
    }

    /// Each distinct reduced script, with the index of the first program that came to it.
    pub fn findings(&self) -> Vec<(u64, &Finding)> {
        let mut firsts = vec![None; self.findings.len()];
        for entry in &self.entries {
            for &place in entry.findings.iter().flatten() {
                let first = firsts[place].get_or_insert(u64::MAX);
                *first = entry.taken.sample.index.min(*first);
            }
        }
        let with_index = firsts.into_iter().zip(&self.findings);
        with_index
            .filter_map(|(first, finding)| Some((first?, finding)))
            .collect()
    }

    /// The first program of each lead that has had no sample reduced.
    pub fn unreduced(&self) -> impl Iterator<Item = (u64, &Finding)> {
        let firsts = self.entries.iter().filter(|entry| entry.is_first);
        firsts.filter_map(|Entry { taken, .. }| {
            Some((taken.sample.index, taken.unreduced.as_deref()?))
        })
    }

    /// How many samples have been reduced.
    pub fn reduced(&self) -> usize {
        self.entries
            .iter()
            .filter(|entry| entry.findings.is_some())
            .count()
    }
}
