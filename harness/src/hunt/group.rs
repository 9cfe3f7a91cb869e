//! Leaves one finding for each cause.

use std::collections::BTreeSet;

use throwcheck_spec::Facet;

use super::signature::Signature;
use crate::language::Blame;
use crate::model::{Finding, Group};
use crate::reduce::weight;

/// Whether a finding is taken for another form of a simpler one: its script has all that the simpler
/// one needs, and it goes wrong under the same clause. A catalogued defect is one cause.
fn is_form_of(finding: &Finding, simpler: &Finding) -> bool {
    if finding.target != simpler.target
        || finding.known != simpler.known
        || finding.defect != simpler.defect
    {
        return false;
    }
    let is_form = |own: Signature, other: Signature| {
        let stands_apart = |it: &Signature| matches!(it.facet, Facet::Crash | Facet::Position);
        let is_alike = own.gist == other.gist || !(stands_apart(&own) || stands_apart(&other));
        let blame = Blame::of(finding.exhibit.request.profile);
        let [own_core, other_core] = [&own, &other].map(|it| {
            let all = it.constructs.iter();
            BTreeSet::from_iter(all.filter(|name| !blame.is_incidental(name)))
        });
        let has_all = other.constructs.is_subset(&own.constructs)
            || other_core == own_core
            || !other_core.is_empty() && other_core.is_subset(&own_core);
        is_alike && own.clause == other.clause && has_all
    };
    let signatures = Signature::parse(&finding.signature).zip(Signature::parse(&simpler.signature));
    finding.known.is_some()
        || finding.defect.is_some()
        || signatures.is_some_and(|(own, other)| is_form(own, other))
}

/// Groups reduced scripts, each given with the index of its program. The gravest come first.
pub fn group(mut findings: Vec<(u64, &Finding)>, seed: Option<u64>) -> Vec<Group> {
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
    let mut groups: Vec<Group> = Vec::new();
    for (index, finding) in findings {
        let program = seed.map(|_| index);
        match groups
            .iter_mut()
            .find(|group| is_form_of(finding, &group.finding))
        {
            Some(group) => {
                group.program = group.program.min(program);
                group.forms.push(finding.exhibit.clone());
                if finding.signature != group.finding.signature {
                    group.also.insert(finding.signature.clone());
                }
            }
            None => groups.push(Group {
                finding: finding.clone(),
                also: BTreeSet::new(),
                forms: Vec::new(),
                seed,
                program,
            }),
        }
    }
    groups.sort_by_cached_key(|group| {
        let finding = &group.finding;
        (
            finding.severity,
            finding.facet,
            finding.signature.clone(),
            finding.target.clone(),
        )
    });
    groups
}
