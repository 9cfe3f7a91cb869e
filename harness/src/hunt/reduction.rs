//! Turns a program that fails into a finding: reduced, confirmed and named.

use anyhow::{Error, Result};
use throwcheck_corpus::catalogue;
use throwcheck_reference::predict::{Quirks, outlasts};
use throwcheck_reference::{expect, expect_within};
use throwcheck_spec::{Ending, Facet, Outcome, Request};

use super::oracle::{Failure, Oracle, Oracles, is_supported};
use super::sampler::{Lead, Sample};
use super::signature::{NOT_FATAL, Signature, Symptom, TIMED_OUT, symptoms};
use crate::known::{Class, triggered_rewrites};
use crate::language::Syntax;
use crate::model::{Difference, Exhibit, Finding};
use crate::reduce;

/// The least steps that the reference spends on a candidate before taking it for endless.
const MIN_STEPS: u64 = 4096;

/// The most candidates that may hang in one reduction, unless a hang is what it is after.
const MAX_HANGS: usize = 16;

/// How often in a row a difference between two runs must show.
const CONFIRMING_RUNS: usize = 16;

/// How much of an unexplained failure's symptom a candidate must keep.
#[derive(PartialEq, Eq)]
enum Keeps {
    /// The very symptom, so that another fault in the program cannot take over.
    Symptom,
    /// Any symptom that it leads to.
    Kin,
    /// Any symptom but a crash.
    Failure,
}

/// Accepts the candidates that still fail as a lead does: unexplained, or by its catalogued defect.
struct StillFails<'a> {
    oracles: &'a mut Oracles,
    lead: &'a Lead,
    keeps: Keeps,
    /// Whether an excused defect must not take the place of the same one unexcused.
    is_new: bool,
    /// The steps that the reference spends on a candidate, or `None` if it cannot run the program.
    steps: Option<u64>,
    /// The target's quirks, unless they keep the program itself going for longer than those steps allow.
    quirks: Option<Quirks>,
    /// Whether the program does not compile. No other may be reduced to one that does not.
    is_rejected: bool,
    hangs: usize,
    error: Option<Error>,
}

impl<'a> StillFails<'a> {
    fn new(oracles: &'a mut Oracles, lead: &'a Lead, request: &Request, is_new: bool) -> Self {
        let expectation = expect(request);
        let mut budgets = std::iter::successors(Some(MIN_STEPS), |steps| steps.checked_mul(4));
        let is_enough = |steps: &u64| expect_within(request, steps / 2).is_some();
        let steps = is_supported(&expectation)
            .then(|| budgets.find(is_enough))
            .flatten();
        let probe = &oracles.plan.targets[lead.target].probe;
        let quirks = Some(probe.proofs().collect()).filter(|it| !is_kept_going(request, it, steps));
        Self {
            oracles,
            lead,
            keeps: Keeps::Symptom,
            is_new,
            steps,
            quirks,
            is_rejected: expectation.outcome.ending == Ending::Rejected,
            hangs: 0,
            error: None,
        }
    }

    fn verdicts(&mut self, candidates: &[Request]) -> Result<Vec<bool>> {
        let (mut scripts, mut places) = (Vec::new(), Vec::new());
        for (place, candidate) in candidates.iter().enumerate() {
            let expectation = match self.steps {
                Some(steps) => expect_within(candidate, steps),
                None => Some(expect(candidate)),
            };
            if let Some(expectation) = expectation
                && (self.is_rejected || expectation.outcome.ending != Ending::Rejected)
                && !(self.quirks.as_ref())
                    .is_some_and(|it| is_kept_going(candidate, it, self.steps))
            {
                scripts.push((candidate, expectation));
                places.push(place);
            }
        }
        let mut verdicts = vec![false; candidates.len()];
        let failures = self
            .oracles
            .examine(self.lead.target, self.lead.oracle, &scripts)?;
        for (place, failure) in places.into_iter().zip(failures) {
            if let Some(failure) = failure {
                let hangs = failure.exhibit.actual.ending == Ending::TimedOut;
                self.hangs += usize::from(hangs);
                // A program that ends is not reduced to one that hangs.
                let is_worse = hangs && self.lead.defect.is_some() && self.quirks.is_some();
                verdicts[place] = !is_worse && self.holds(&failure)?;
            }
        }
        Ok(verdicts)
    }

    fn holds(&mut self, failure: &Failure) -> Result<bool> {
        Ok(match (&failure.class, &self.lead.defect) {
            (
                Class::Catalogued {
                    defects,
                    is_excused,
                },
                Some(id),
            ) => {
                !(self.is_new && *is_excused)
                    && defects.iter().any(|it| it.id == *id)
                    && self
                        .oracles
                        .defects_of(failure)?
                        .iter()
                        .any(|it| it.0 == id)
            }
            (Class::Unexplained(_), None) if self.keeps == Keeps::Failure => {
                !failure.exhibit.actual.ending.is_crash()
            }
            (Class::Unexplained(_), None) => nearest_symptom(self.oracles, self.lead, failure)
                .is_some_and(|(symptom, _)| {
                    self.keeps == Keeps::Kin || symptom == self.lead.symptom
                }),
            _ => false,
        })
    }

    fn reduce(mut self, request: Request) -> Result<Request> {
        let request = reduce::prune(reduce::tidy(request, &mut self), &mut self);
        self.keeps = Keeps::Kin;
        let request = reduce::reduce(request, &mut self);
        self.error.map_or(Ok(request), Err)
    }
}

/// Whether a known defect would hang the engine, as by discarding the only error that ends a loop.
fn is_kept_going(request: &Request, quirks: &Quirks, steps: Option<u64>) -> bool {
    steps.is_some_and(|steps| outlasts(request, quirks, steps.saturating_mul(16)))
}

impl reduce::Predicate for StillFails<'_> {
    fn accepts(&mut self, candidates: &[Request]) -> Vec<bool> {
        self.verdicts(candidates).unwrap_or_else(|error| {
            self.error = Some(error);
            vec![false; candidates.len()]
        })
    }

    fn batch_size(&self) -> usize {
        self.oracles.batch_size()
    }

    fn is_spent(&self) -> bool {
        // A catalogued defect has a short witness already, so it is worth no second wait.
        let most = if self.lead.defect.is_some() {
            0
        } else {
            MAX_HANGS
        };
        self.error.is_some() || (self.hangs > most && self.lead.symptom.gist != TIMED_OUT)
    }
}

/// The symptom of a failure that comes nearest to that of a lead, if any is akin to it.
fn nearest_symptom(
    oracles: &Oracles,
    lead: &Lead,
    failure: &Failure,
) -> Option<(Symptom, Difference)> {
    let (residue, wanted) = (failure.residue(oracles), &lead.symptom);
    let all = symptoms(residue.as_ref().unwrap_or(&failure.exhibit)).into_iter();
    let akin = all.filter(|(other, _)| lead.defect.is_some() || wanted.leads_to(other));
    let nearest = akin.min_by_key(|(other, it)| {
        (
            other.gist != wanted.gist,
            other.detail != wanted.detail,
            it.facet,
        )
    });
    nearest.map(|(symptom, difference)| (symptom, difference.clone()))
}

/// The finding that a sample comes to, unless it does not hold up.
pub fn finding(
    oracles: &mut Oracles,
    sample: &Sample,
    request: Request,
) -> Result<Option<Finding>> {
    let lead = &sample.lead;
    if sample.is_excused && !oracles.plan.strict {
        return Ok(witness(oracles, lead));
    }
    // A program that is only slow would be slow in many of its candidates too.
    if lead.symptom.gist == TIMED_OUT && confirm(oracles, lead, &request)?.is_none() {
        return Ok(None);
    }
    let request = StillFails::new(oracles, lead, &request, !sample.is_excused).reduce(request)?;
    let Some(failure) = confirm(oracles, lead, &request)? else {
        return Ok(None);
    };
    if let Some((symptom, part)) = unmask(oracles, lead, &failure)? {
        let mut unmasked = sample.clone();
        unmasked.lead.symptom = symptom;
        return finding(oracles, &unmasked, part);
    }
    if failure.oracle == lead.oracle {
        return name(oracles, lead, failure);
    }
    // The reference has settled what another oracle saw, and alone it reduces further.
    let mut settled = sample.clone();
    (settled.lead.target, settled.lead.oracle) = (failure.target, failure.oracle);
    if let Some((symptom, _)) =
        nearest_symptom(oracles, lead, &failure).filter(|_| lead.defect.is_none())
    {
        settled.lead.symptom = symptom;
    }
    finding(oracles, &settled, failure.exhibit.request)
}

/// A smaller part of a reduced script that is unexplained too, with its own symptom.
///
/// Where a known defect or an open clause has a part, the symptom may be theirs, and holding on to
/// it keeps their trigger in the script beside that of the new fault.
fn unmask(
    oracles: &mut Oracles,
    lead: &Lead,
    failure: &Failure,
) -> Result<Option<(Symptom, Request)>> {
    let Exhibit {
        request,
        expected,
        actual,
        ..
    } = &failure.exhibit;
    let Class::Unexplained(nearest) = &failure.class else {
        return Ok(None);
    };
    if lead.oracle != Oracle::Reference || actual.ending.is_crash() {
        return Ok(None);
    }
    let is_wrong = |it: &Outcome| (&it.output, it.ending) != (&expected.output, expected.ending);
    let has_quirk = |it: &Outcome| oracles.plan.baseline.is_none() || is_wrong(it);
    if !nearest.as_deref().is_some_and(has_quirk)
        && triggered_rewrites(request).is_empty()
        && expect(request).alternatives.is_empty()
    {
        return Ok(None);
    }
    let mut predicate = StillFails::new(oracles, lead, request, true);
    predicate.keeps = Keeps::Failure;
    let part = reduce::prune(request.clone(), &mut predicate);
    predicate.error.map_or(Ok(()), Err)?;
    if reduce::weight(&part) >= reduce::weight(request) {
        return Ok(None);
    }
    let Some(failure) = oracles.examine_one(lead.target, lead.oracle, &part)? else {
        return Ok(None);
    };
    let residue = failure.residue(oracles);
    let all = symptoms(residue.as_ref().unwrap_or(&failure.exhibit));
    Ok(all.into_iter().next().map(|(symptom, _)| (symptom, part)))
}

/// An excused defect is not reported, so its witness serves in place of a reduced program.
fn witness(oracles: &Oracles, lead: &Lead) -> Option<Finding> {
    let (target, shown) = [lead.target, 0].into_iter().find_map(|target| {
        let mut all = oracles.plan.targets[target].probe.shown.iter();
        Some((
            target,
            all.find(|it| Some(&it.defect) == lead.defect.as_ref())?,
        ))
    })?;
    let (symptom, difference) = symptoms(&shown.exhibit).into_iter().next()?;
    let signature = Signature::of(&shown.exhibit.request, &symptom, difference);
    let mut finding = describe(oracles, target, lead, &signature, shown.exhibit.clone());
    finding.known = Some(finding.headline());
    Some(finding)
}

/// Runs a script on a fresh engine, with the user's whole timeout.
fn confirm(oracles: &mut Oracles, lead: &Lead, request: &Request) -> Result<Option<Failure>> {
    // An engine that is slow to start is not started again for a defect that is proved.
    if lead.defect.is_none() {
        oracles.subjects[lead.target].target.restart();
    }
    // Two runs can differ by chance, as in the order of a hash table, and no reference excuses that.
    let runs = if lead.oracle == Oracle::Reference {
        1
    } else {
        CONFIRMING_RUNS
    };
    oracles.subjects[lead.target].allow_full_time(true);
    let failures = oracles.examine(
        lead.target,
        lead.oracle,
        &vec![(request, expect(request)); runs],
    );
    oracles.subjects[lead.target].allow_full_time(false);
    let last = failures?
        .into_iter()
        .collect::<Option<Vec<_>>>()
        .and_then(|mut all| all.pop());
    Ok(last.filter(|failure| match failure.class {
        Class::Catalogued { .. } => lead.defect.is_some(),
        Class::Unexplained(_) => lead.defect.is_none(),
        _ => false,
    }))
}

fn name(oracles: &mut Oracles, lead: &Lead, failure: Failure) -> Result<Option<Finding>> {
    let Some((symptom, mut difference)) = nearest_symptom(oracles, lead, &failure) else {
        return Ok(None);
    };
    let mut signature = Signature::of(&failure.exhibit.request, &symptom, &difference);
    match lead.oracle {
        Oracle::Reference => {}
        Oracle::Peer => signature.gist += "-between-targets",
        Oracle::Relation(relation) => signature.gist += &format!("-on-{}", relation.name()),
    }
    let is_excused = oracles
        .defects_of(&failure)?
        .iter()
        .any(|(id, is_excused)| Some(*id) == lead.defect.as_deref() && *is_excused);
    let pattern = pattern_entry(oracles, lead, &signature, &failure.exhibit);
    let mut exhibit = failure.exhibit;
    if symptom.gist == NOT_FATAL
        && let Some(caught) = show_caught(oracles, lead, &exhibit)?
    {
        (difference, exhibit) = (caught.differences[0].clone(), caught);
    }
    exhibit
        .differences
        .sort_by_key(|other| other.field != difference.field);
    let mut finding = describe(oracles, lead.target, lead, &signature, exhibit);
    let known = &oracles.subjects[lead.target].known;
    let has_relapsed = lead
        .defect
        .as_ref()
        .is_some_and(|id| known.list.mended.contains(id));
    let pinning = known
        .pinning(None, &finding.exhibit)
        .map(|it| (it.clause.clone(), it.reason.clone()));
    if is_excused {
        finding.known = Some(finding.headline());
    } else if let Some((clause, reason)) = pinning.or(pattern).filter(|_| !has_relapsed) {
        (finding.clause, finding.known) = (clause, Some(reason.trim().to_owned()));
    }
    Ok(Some(finding))
}

/// The clause and the reason of the entry whose patterns cover a finding. Which script a defect is
/// reduced to may change, so for a catalogued one they may cover any of its witnesses instead.
fn pattern_entry(
    oracles: &Oracles,
    lead: &Lead,
    signature: &Signature,
    exhibit: &Exhibit,
) -> Option<(String, String)> {
    let list = &oracles.subjects[lead.target].known.list;
    if oracles.plan.baseline.is_some() || list.failures.iter().all(|it| it.signatures.is_empty()) {
        return None;
    }
    let shown = oracles.plan.targets[lead.target].probe.shown.iter();
    let witnesses = shown
        .filter(|it| Some(&it.defect) == lead.defect.as_ref())
        .flat_map(|shown| {
            let request = &shown.exhibit.request;
            let all = symptoms(&shown.exhibit).into_iter();
            all.map(|(symptom, it)| Signature::of(request, &symptom, it).with_hazards(request))
        });
    let mut signatures = [signature.clone().with_hazards(&exhibit.request)]
        .into_iter()
        .chain(witnesses);
    let entry = signatures.find_map(|it| list.for_signature(&it.to_string()))?;
    Some((entry.clause.clone(), entry.reason.clone()))
}

fn describe(
    oracles: &Oracles,
    target: usize,
    lead: &Lead,
    signature: &Signature,
    exhibit: Exhibit,
) -> Finding {
    let defect = lead.defect.as_deref().and_then(catalogue::find);
    Finding {
        signature: signature.to_string(),
        facet: signature.facet,
        clause: defect.map_or(&signature.clause, |it| &it.clause).clone(),
        target: oracles.plan.targets[target].name.clone(),
        known: None,
        caveat: None,
        defect: lead.defect.clone(),
        severity: Some(defect.map_or_else(|| signature.severity(), |it| it.severity)),
        exhibit,
    }
}

/// An error that merely reaches the host as a catchable one convinces less than a catch block that
/// runs, so the last statement is put in a `try`.
fn show_caught(oracles: &mut Oracles, lead: &Lead, exhibit: &Exhibit) -> Result<Option<Exhibit>> {
    let request = &exhibit.request;
    let syntax = Syntax::of(request.profile);
    let (Some((open, close)), (print, end)) = (syntax.catch, syntax.print) else {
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
        let wrapped = Request {
            source,
            ..request.clone()
        };
        let is_caught = |Failure {
                             exhibit: it, class, ..
                         }: &Failure| {
            matches!(class, Class::Unexplained(_)) == lead.defect.is_none()
                && it.expected.ending == Ending::Fatal
                && it.differences[0].facet == Facet::Flow
                && it.actual.output.len() > it.expected.output.len()
        };
        if let Some(failure) = oracles
            .examine_one(lead.target, lead.oracle, &wrapped)?
            .filter(is_caught)
        {
            return Ok(Some(failure.exhibit));
        }
    }
    Ok(None)
}
