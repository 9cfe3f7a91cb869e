//! Leaves one finding for each cause.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use throwcheck_spec::Facet;

use super::signature::{HAZARD, Signature};
use crate::dialect::Dialect;
use crate::reduce::weight;
use crate::report::Finding;

/// One cause, shown by the simplest script that was found for it: a `finding` line.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Discovery {
    #[serde(flatten)]
    pub finding: Finding,
    /// The signatures of the other forms in which it was found.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub also: BTreeSet<String>,
    /// The seed of the hunt that found it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub seed: Option<u64>,
    /// The index of the first program that was reduced to it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub program: Option<u64>,
}

/// Whether a finding is taken for another form of a simpler one: its script has all that the simpler
/// one needs, and it goes wrong under the same clause; or both need one hazard.
fn is_form_of(finding: &Finding, simpler: &Finding) -> bool {
    if finding.target != simpler.target || finding.known != simpler.known {
        return false;
    }
    let is_form = |own: Signature, other: Signature| {
        let stands_apart = |it: &Signature| matches!(it.facet, Facet::Crash | Facet::Position);
        let is_alike = own.gist == other.gist || !(stands_apart(&own) || stands_apart(&other));
        let dialect = Dialect::of(finding.exhibit.request.profile);
        let [own_core, other_core] = [&own, &other].map(|it| {
            let all = it.constructs.iter();
            BTreeSet::from_iter(all.filter(|name| !dialect.is_incidental(name)))
        });
        let has_all = other.constructs.is_subset(&own.constructs)
            || other_core == own_core
            || !other_core.is_empty() && other_core.is_subset(&own_core);
        let mut shared = own_core.intersection(&other_core);
        is_alike && (own.clause == other.clause && has_all || shared.any(|it| it.ends_with(HAZARD)))
    };
    let signatures = Signature::parse(&finding.signature).zip(Signature::parse(&simpler.signature));
    finding.known.is_some() || signatures.is_some_and(|(own, other)| is_form(own, other))
}

/// Groups reduced scripts, each given with the index of its program. The gravest come first.
pub fn group(mut findings: Vec<(u64, &Finding)>, seed: Option<u64>) -> Vec<Discovery> {
    findings.sort_by_cached_key(|&(index, finding)| {
        let request = &finding.exhibit.request;
        let constructs = Signature::parse(&finding.signature).map_or(0, |it| it.constructs.len());
        (
            finding.facet == Facet::Message,
            constructs,
            finding.facet.max(Facet::Value),
            weight(request),
            &request.source,
            index,
            &finding.signature,
        )
    });
    let mut groups: Vec<Discovery> = Vec::new();
    for (index, finding) in findings {
        let program = seed.map(|_| index);
        match groups
            .iter_mut()
            .find(|group| is_form_of(finding, &group.finding))
        {
            Some(group) => {
                group.program = group.program.min(program);
                if finding.signature != group.finding.signature {
                    group.also.insert(finding.signature.clone());
                }
            }
            None => groups.push(Discovery {
                finding: finding.clone(),
                also: BTreeSet::new(),
                seed,
                program,
            }),
        }
    }
    groups.sort_by_cached_key(|group| {
        let finding = &group.finding;
        (
            finding.facet,
            finding.signature.clone(),
            finding.target.clone(),
        )
    });
    groups
}
