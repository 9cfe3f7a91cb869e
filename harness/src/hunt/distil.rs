//! Turns a program that differs into a finding: reduced, named and confirmed.

use std::collections::BTreeSet;

use anyhow::{Error, Result};
use throwcheck_corpus::KnownFailure;
use throwcheck_reference::{expect, expect_within};
use throwcheck_spec::{Ending, Facet, Request};

use super::panel::{Oracle, Panel, is_supported};
use super::plan::OracleKind;
use super::sieve::Lead;
use super::signature::{Signature, constructs};
use super::symptom::{NOT_FATAL, Symptom, TIMED_OUT, symptoms};
use crate::dialect::Dialect;
use crate::judge::Difference;
use crate::reduce;
use crate::report::{Exhibit, Finding};

/// The least steps that the reference spends on a candidate before taking it for endless.
const MIN_STEPS: u64 = 4096;

/// The most candidates that may hang in one reduction, unless a hang is what it is after.
const MAX_HANGS: usize = 16;

/// How often in a row a difference between two runs must show.
const CONFIRMING_RUNS: usize = 16;

/// How closely a candidate must resemble the program.
enum Hold {
    /// The very symptom, so that another defect in the same program cannot take over.
    Symptom,
    /// Any symptom that this one leads to, without turning one defect into another. The defect is
    /// given by its known failure, if it is one, and by the constructs that the script has.
    Cause(Option<String>, BTreeSet<String>),
    /// Any difference, in a script with no more than these constructs.
    Any(BTreeSet<String>),
}

/// Accepts the candidates that still show a lead.
struct Trial<'a> {
    panel: &'a mut Panel,
    lead: &'a Lead,
    hold: Hold,
    /// The steps that the reference spends on a candidate, or `None` if it cannot run the program.
    steps: Option<u64>,
    /// Whether the program does not compile. No other may be reduced to one that does not.
    is_rejected: bool,
    hangs: usize,
    failure: Option<Error>,
}

impl Trial<'_> {
    fn verdicts(&mut self, candidates: &[Request]) -> Result<Vec<bool>> {
        let (mut scripts, mut places) = (Vec::new(), Vec::new());
        for (place, candidate) in candidates.iter().enumerate() {
            let expectation = match self.steps {
                Some(steps) => expect_within(candidate, steps),
                None => Some(expect(candidate)),
            };
            if let Some(expectation) = expectation
                && (self.is_rejected || expectation.outcome.ending != Ending::Rejected)
            {
                scripts.push((candidate, expectation));
                places.push(place);
            }
        }
        let mut verdicts = vec![false; candidates.len()];
        let exhibits = self
            .panel
            .examine(self.lead.target, self.lead.oracle, &scripts)?;
        for (place, exhibit) in places.into_iter().zip(exhibits) {
            let hangs = |exhibit: &Exhibit| exhibit.actual.ending == Ending::TimedOut;
            self.hangs += usize::from(exhibit.as_ref().is_some_and(hangs));
            verdicts[place] = exhibit.is_some_and(|exhibit| self.holds(&exhibit));
        }
        Ok(verdicts)
    }

    fn holds(&self, exhibit: &Exhibit) -> bool {
        match &self.hold {
            Hold::Symptom => symptoms(exhibit)
                .iter()
                .any(|(symptom, _)| *symptom == self.lead.symptom),
            Hold::Any(had) => constructs(&exhibit.request).is_subset(had),
            Hold::Cause(known, had) => self.cause(exhibit).is_some_and(|now| {
                now == *known || (known.is_none() && constructs(&exhibit.request).is_subset(had))
            }),
        }
    }

    /// The reason of the known failure that an exhibit shows, if it shows the lead at all.
    fn cause(&self, exhibit: &Exhibit) -> Option<Option<String>> {
        let (symptom, difference) = kin(&self.lead.symptom, exhibit)?;
        if self.panel.plan.targets[self.lead.target]
            .known
            .failures
            .is_empty()
        {
            return Some(None);
        }
        let signature = Signature::of(&exhibit.request, &symptom, difference);
        Some(
            known_failure(self.panel, self.lead.target, &signature)
                .map(|known| known.reason.clone()),
        )
    }

    fn hold_cause(&mut self, request: &Request) -> Result<()> {
        let (target, oracle) = (self.lead.target, self.lead.oracle);
        if let Some(exhibit) = self.panel.examine_one(target, oracle, request)? {
            self.hold = Hold::Cause(self.cause(&exhibit).flatten(), constructs(request));
        }
        Ok(())
    }

    fn reduce(&mut self, request: Request) -> Result<Request> {
        let request = reduce::prune(reduce::tidy(request, self), self);
        self.hold_cause(&request)?;
        let request = reduce::prune(request, self);
        self.hold_cause(&request)?;
        let request = reduce::reduce(request, self);
        self.failure.take().map_or(Ok(request), Err)
    }
}

impl reduce::Oracle for Trial<'_> {
    fn accepts(&mut self, candidates: &[Request]) -> Vec<bool> {
        self.verdicts(candidates).unwrap_or_else(|error| {
            self.failure = Some(error);
            vec![false; candidates.len()]
        })
    }

    fn batch_size(&self) -> usize {
        self.panel.batch_size()
    }

    fn is_spent(&self) -> bool {
        self.failure.is_some() || (self.hangs > MAX_HANGS && self.lead.symptom.gist != TIMED_OUT)
    }
}

/// The symptom of an exhibit that comes nearest to `symptom`, if any is akin to it.
fn kin<'e>(symptom: &Symptom, exhibit: &'e Exhibit) -> Option<(Symptom, &'e Difference)> {
    let akin = symptoms(exhibit)
        .into_iter()
        .filter(|(other, _)| symptom.leads_to(other));
    akin.min_by_key(|(other, _)| (other.gist != symptom.gist, other.detail != symptom.detail))
}

fn known_failure<'p>(
    panel: &'p Panel,
    target: usize,
    signature: &Signature,
) -> Option<&'p KnownFailure> {
    panel.plan.targets[target]
        .known
        .for_signature(&signature.to_string())
}

/// The findings that a lead comes to: none if it does not hold up, and usually one.
pub fn distil(panel: &mut Panel, lead: &Lead, request: Request) -> Result<Vec<Finding>> {
    // A program that is only slow would be slow in many of its candidates too.
    if lead.symptom.gist == TIMED_OUT && name(panel, lead, &request)?.is_none() {
        return Ok(Vec::new());
    }
    let request = trial(panel, lead, &request).reduce(request)?;
    if lead.oracle != Oracle::Reference {
        if let Some(findings) = refer(panel, lead, &request)? {
            return Ok(findings);
        }
    } else if let Some((symptom, simpler)) = unmask(panel, lead, &request)? {
        let lead = Lead {
            symptom,
            ..lead.clone()
        };
        return distil(panel, &lead, simpler);
    }
    Ok(confirm(panel, lead, &request)?.into_iter().collect())
}

/// A smaller part of a reduced script, with its symptom, if the script only disguises that defect.
///
/// Where several outcomes are permitted, the nearest may not be the one that the target aimed at,
/// so the symptom says little. And a script that needs a known defect in it shows its after-effect.
fn unmask(panel: &mut Panel, lead: &Lead, request: &Request) -> Result<Option<(Symptom, Request)>> {
    let Some(exhibit) = panel.examine_one(lead.target, lead.oracle, request)? else {
        return Ok(None);
    };
    let Some((own, difference)) = kin(&lead.symptom, &exhibit) else {
        return Ok(None);
    };
    let signature = Signature::of(request, &own, difference);
    if signature.facet == Facet::Crash || known_failure(panel, lead.target, &signature).is_some() {
        return Ok(None);
    }
    if !expect(request).alternatives.is_empty() {
        let mut trial = trial(panel, lead, request);
        trial.hold = Hold::Any(constructs(request));
        let simpler = Some(reduce::prune(request.clone(), &mut trial))
            .filter(|pruned| pruned != request)
            .or_else(|| {
                let rewritten = reduce::reduce(request.clone(), &mut trial);
                expect(&rewritten)
                    .alternatives
                    .is_empty()
                    .then_some(rewritten)
            });
        trial.failure.map_or(Ok(()), Err)?;
        if let Some(simpler) = simpler
            && let Some(part) = panel.examine_one(lead.target, lead.oracle, &simpler)?
            && let Some((symptom, _)) = symptoms(&part).into_iter().next()
        {
            return Ok(Some((symptom, simpler)));
        }
    }
    if panel.plan.targets[lead.target].known.failures.is_empty() {
        return Ok(None);
    }
    let parts = reduce::without_each_statement(request);
    let scripts: Vec<_> = parts.iter().map(|part| (part, expect(part))).collect();
    let gravity = difference.facet.max(Facet::Value);
    for part in panel
        .examine(lead.target, lead.oracle, &scripts)?
        .iter()
        .flatten()
    {
        for (symptom, other) in symptoms(part) {
            let signature = Signature::of(&part.request, &symptom, other);
            if (Facet::Flow..=gravity).contains(&other.facet)
                && known_failure(panel, lead.target, &signature).is_some()
            {
                return Ok(Some((symptom, part.request.clone())));
            }
        }
    }
    Ok(None)
}

fn trial<'a>(panel: &'a mut Panel, lead: &'a Lead, request: &Request) -> Trial<'a> {
    let expectation = expect(request);
    let mut budgets = std::iter::successors(Some(MIN_STEPS), |steps| steps.checked_mul(4));
    let is_enough = |steps: &u64| expect_within(request, steps / 2).is_some();
    let steps = is_supported(&expectation)
        .then(|| budgets.find(is_enough))
        .flatten();
    Trial {
        panel,
        lead,
        hold: Hold::Symptom,
        steps,
        is_rejected: expectation.outcome.ending == Ending::Rejected,
        hangs: 0,
        failure: None,
    }
}

/// Lets the reference settle what another oracle saw, if it can run the reduced script. It knows
/// who is wrong and what an open clause permits, and its findings group with the others.
fn refer(panel: &mut Panel, lead: &Lead, request: &Request) -> Result<Option<Vec<Finding>>> {
    let parties = match lead.oracle {
        Oracle::Relation(relation) => {
            let forms = relation
                .pair(request)
                .into_iter()
                .flat_map(|pair| [pair.base, pair.variant]);
            forms.map(|form| (lead.target, form)).collect()
        }
        _ => vec![(0, request.clone()), (lead.target, request.clone())],
    };
    if !parties.iter().all(|(_, form)| is_supported(&expect(form))) {
        return Ok(None);
    }
    let mut findings = Vec::new();
    for (target, form) in parties {
        let Some(exhibit) = panel.examine_one(target, Oracle::Reference, &form)? else {
            continue;
        };
        if !panel.plan.asks(OracleKind::Reference) {
            return Ok(None);
        }
        for (symptom, _) in symptoms(&exhibit) {
            let lead = Lead {
                target,
                oracle: Oracle::Reference,
                symptom,
            };
            findings.extend(distil(panel, &lead, form.clone())?);
        }
    }
    Ok(Some(findings))
}

/// Runs the reduced script on a fresh engine, and names what it shows.
fn confirm(panel: &mut Panel, lead: &Lead, request: &Request) -> Result<Option<Finding>> {
    // An engine that is slow to start is not started again for what its list already says.
    if panel.batch_size() > 1
        && let Some(finding) = name(panel, lead, request)?
        && finding.known.is_some()
    {
        return Ok(Some(finding));
    }
    panel.subjects[lead.target].target.restart();
    // Two runs can differ by chance, as in the order of a hash table, and no reference excuses that.
    if lead.oracle != Oracle::Reference {
        let runs = vec![(request, expect(request)); CONFIRMING_RUNS];
        let exhibits = panel.examine(lead.target, lead.oracle, &runs)?;
        if exhibits.iter().any(Option::is_none) {
            return Ok(None);
        }
    }
    name(panel, lead, request)
}

fn name(panel: &mut Panel, lead: &Lead, request: &Request) -> Result<Option<Finding>> {
    panel.subjects[lead.target].allow_full_time(true);
    let exhibit = panel.examine_one(lead.target, lead.oracle, request);
    panel.subjects[lead.target].allow_full_time(false);
    let Some(mut exhibit) = exhibit? else {
        return Ok(None);
    };
    let Some((symptom, difference)) = kin(&lead.symptom, &exhibit) else {
        return Ok(None);
    };
    let (mut signature, mut difference) = (
        Signature::of(request, &symptom, difference),
        difference.clone(),
    );
    match lead.oracle {
        Oracle::Reference => {}
        Oracle::Peer => signature.gist += "-between-targets",
        Oracle::Relation(relation) => signature.gist += &format!("-on-{}", relation.name()),
    }
    if symptom.gist == NOT_FATAL
        && let Some(caught) = show_caught(panel, lead, &exhibit)?
    {
        (difference, exhibit) = (caught.differences[0].clone(), caught);
    }
    exhibit
        .differences
        .sort_by_key(|other| *other != difference);
    let known = known_failure(panel, lead.target, &signature);
    Ok(Some(Finding {
        signature: signature.to_string(),
        facet: signature.facet,
        clause: known.map_or(signature.clause, |known| known.clause.clone()),
        target: panel.plan.targets[lead.target].name.clone(),
        known: known.map(|known| known.reason.trim().to_owned()),
        exhibit,
    }))
}

/// An error that merely reaches the host as a catchable one convinces less than a catch block that
/// runs, so the last statement is put in a `try`.
fn show_caught(panel: &mut Panel, lead: &Lead, exhibit: &Exhibit) -> Result<Option<Exhibit>> {
    let request = &exhibit.request;
    let dialect = Dialect::of(request.profile);
    let (Some((open, close)), (print, end)) = (dialect.catch, dialect.print) else {
        return Ok(None);
    };
    if exhibit.actual.ending != Ending::Uncaught || lead.oracle != Oracle::Reference {
        return Ok(None);
    }
    let lines: Vec<_> = request.source.lines().collect();
    for at in (0..lines.len()).rev() {
        let wrapped = format!("{open}{}{close}{{ {print}\"caught\"{end} }}", lines[at]);
        let source = [&lines[..at], &[&wrapped], &lines[at + 1..]]
            .concat()
            .join("\n");
        let shown = panel.examine_one(
            lead.target,
            lead.oracle,
            &Request {
                source,
                ..request.clone()
            },
        )?;
        let is_caught = |it: &Exhibit| {
            it.expected.ending == Ending::Fatal
                && it.differences[0].facet == Facet::Flow
                && it.actual.output.len() > it.expected.output.len()
        };
        if shown.as_ref().is_some_and(is_caught) {
            return Ok(shown);
        }
    }
    Ok(None)
}
