//! Failures that a script alone does not repeat: they depend on earlier scripts, or on chance.

use anyhow::Result;
use throwcheck_reference::expect;
use throwcheck_spec::{Ending, Facet, Request};

use super::examine::{self, Taken};
use super::oracle::{Failure, Oracle, Oracles};
use super::reduction;
use super::sampler::{Lead, Sample};
use super::signature::{Symptom, Traits};
use crate::known::Class;
use crate::model::{Caveat, Exhibit, Finding, runs};

const GIST: &str = "unsteady";

/// How many programs around a failure are replayed.
const MAX_REPLAYED: u64 = 256;

/// How often in a row a sequence must fail at its end before it is believed.
const CONFIRMING_RUNS: usize = 3;

/// The most sequences that are tried while one is reduced.
const MAX_CANDIDATES: usize = 60;

fn is_new(failure: &Failure) -> bool {
    matches!(failure.class, Class::Unexplained(_))
}

/// Runs a program with a new failure again, and gives a sample of it if it then passes.
pub fn sample(oracles: &mut Oracles, index: u64, failure: &Failure) -> Result<Option<Sample>> {
    let Exhibit {
        request, actual, ..
    } = &failure.exhibit;
    // A hang is too dear to repeat, and may be no more than a busy machine.
    if !is_new(failure) || failure.oracle != Oracle::Reference || actual.ending == Ending::TimedOut
    {
        return Ok(None);
    }
    if oracles
        .examine_one(failure.target, Oracle::Reference, request)?
        .is_some_and(|it| is_new(&it))
    {
        return Ok(None);
    }
    let lead = Lead {
        target: failure.target,
        oracle: Oracle::Reference,
        symptom: Symptom {
            gist: GIST.to_owned(),
            detail: actual.ending.is_crash().to_string(),
        },
        defect: None,
    };
    Ok(Some(Sample::of_symptom(index, lead, &Traits::default())))
}

/// What a sample comes to: a reduced script, or else a sequence of scripts, or else a matter of chance.
pub fn finding(
    oracles: &mut Oracles,
    Taken { sample, unreduced }: &Taken,
    request: Request,
) -> Result<Option<Finding>> {
    if sample.lead.symptom.gist != GIST
        && let Some(finding) = reduction::finding(oracles, sample, request.clone())?
    {
        return Ok(Some(finding));
    }
    let is_of_state = sample.lead.oracle == Oracle::Reference && sample.lead.defect.is_none();
    let Some(seen) = unreduced.as_deref().filter(|_| is_of_state) else {
        return Ok(None);
    };
    let mut replay = Replay {
        oracles,
        target: sample.lead.target,
        is_crash: seen.facet == Facet::Crash,
    };
    if replay
        .always_fails(std::slice::from_ref(&request))?
        .is_some()
    {
        return Ok(Some(seen.clone()));
    }
    // An early failure may have depended on the probes, for which later programs can stand in.
    let first = sample.index.saturating_sub(MAX_REPLAYED);
    let scripts = (first..=first + MAX_REPLAYED)
        .map(|index| replay.oracles.plan.program(index))
        .collect();
    let (mut finding, caveat) = match replay.sequence(scripts)? {
        Some((before, exhibit)) => {
            let finding =
                examine::unreduced(oracles, &sample.lead, exhibit).unwrap_or_else(|| seen.clone());
            (finding, Caveat::After(before))
        }
        None if seen.exhibit.actual.ending == Ending::TimedOut => return Ok(None),
        None => (seen.clone(), Caveat::Unsteady(1)),
    };
    let gist = if matches!(caveat, Caveat::After(_)) {
        "after-other-scripts"
    } else {
        GIST
    };
    finding.signature = format!("{}/{}/{gist}", finding.facet, finding.clause);
    finding.caveat = Some(caveat);
    Ok(Some(finding))
}

/// Runs sequences of scripts on fresh engines.
struct Replay<'r> {
    oracles: &'r mut Oracles,
    target: usize,
    is_crash: bool,
}

impl Replay<'_> {
    /// The new failures of the wanted kind, each with the place of its script.
    fn failures(&mut self, scripts: &[Request]) -> Result<Vec<(usize, Exhibit)>> {
        let subject = &mut self.oracles.subjects[self.target];
        subject.target.restart();
        subject.allow_full_time(true);
        let outcomes = subject.run(&Vec::from_iter(scripts));
        subject.allow_full_time(false);
        let mut found = Vec::new();
        for (at, (script, outcome)) in scripts.iter().zip(outcomes?).enumerate() {
            if let Some(outcome) = outcome.filter(|it| it.ending.is_crash() == self.is_crash)
                && let Some(failure) =
                    self.oracles
                        .by_reference(self.target, script, &expect(script), &outcome)?
            {
                found.extend(is_new(&failure).then_some((at, failure.exhibit)));
            }
        }
        Ok(found)
    }

    fn failure_at_end(&mut self, scripts: &[Request]) -> Result<Option<Exhibit>> {
        let last = self.failures(scripts)?.pop();
        Ok(last
            .filter(|(at, _)| at + 1 == scripts.len())
            .map(|(_, exhibit)| exhibit))
    }

    fn always_fails(&mut self, scripts: &[Request]) -> Result<Option<Exhibit>> {
        for _ in 1..CONFIRMING_RUNS {
            if self.failure_at_end(scripts)?.is_none() {
                return Ok(None);
            }
        }
        self.failure_at_end(scripts)
    }

    /// A short sequence out of these scripts whose last always fails, though it passes alone.
    fn sequence(&mut self, mut scripts: Vec<Request>) -> Result<Option<(Vec<Request>, Exhibit)>> {
        let mut end = None;
        for (at, _) in self.failures(&scripts)?.into_iter().take(MAX_CANDIDATES) {
            if self.failure_at_end(&scripts[at..=at])?.is_none() {
                end = Some(at);
                break;
            }
        }
        scripts.truncate(end.map_or(0, |at| at + 1));
        if scripts.is_empty() || self.always_fails(&scripts)?.is_none() {
            return Ok(None);
        }
        let mut scripts = self.reduce(scripts)?;
        let exhibit = self.always_fails(&scripts)?;
        scripts.pop();
        Ok(exhibit.map(|exhibit| (scripts, exhibit)))
    }

    fn reduce(&mut self, mut scripts: Vec<Request>) -> Result<Vec<Request>> {
        // Where only the number of scripts counts, empty ones say so.
        let empty = Request::new(scripts[0].profile, "");
        let mut emptied = vec![empty; scripts.len()];
        for _ in 0..2 {
            if self.failure_at_end(&emptied)?.is_some() {
                return Ok(emptied);
            }
            emptied[scripts.len() - 1] = scripts[scripts.len() - 1].clone();
        }
        let mut pending = Vec::from_iter(runs(scripts.len() - 1)).into_iter();
        for _ in 0..MAX_CANDIDATES {
            let Some(run) = pending.next() else { break };
            let shorter = [&scripts[..run.start], &scripts[run.end..]].concat();
            if self.failure_at_end(&shorter)?.is_some() {
                scripts = shorter;
                pending = Vec::from_iter(runs(scripts.len() - 1)).into_iter();
            }
        }
        Ok(scripts)
    }
}
