//! Compares one script after another, on each host that gets somewhere in it.

use std::collections::HashSet;

use anyhow::Result;
use throwcheck_spec::boundary::Own;
use throwcheck_spec::{Ending, Facet, Host, Outcome, Request};

use super::saved::Saved;
use super::{cause, comparison, shrink};
use crate::explore::Script;
use crate::judge::Grading;
use crate::model::{CaseResult, Change, ComparedScript, Description, Exhibit, Verdict};
use crate::report::line_of;
use crate::targets::Target;

/// What a target must honour to run the hosts that are made up.
const STUBBING: [&str; 6] = [
    "natives",
    "calls",
    "scope",
    "constants",
    "limits",
    "modules",
];

/// How often each side runs a changed script again, to see whether it agrees with itself.
const RERUNS: usize = 3;

/// One of the targets.
pub struct Side {
    pub name: String,
    /// Its command line, if it is an adapter.
    pub command: Vec<String>,
    pub target: Box<dyn Target>,
}

impl Side {
    /// Runs each script as the edition of its language that the target has.
    fn outcomes(&mut self, requests: &[Request]) -> Result<Vec<Outcome>> {
        let description = self.target.description();
        let requests = Vec::from_iter(requests.iter().map(|it| description.adapt(it)));
        let lacks = Vec::from_iter(requests.iter().map(|it| description.lacks(it)));
        let runnable = requests
            .iter()
            .zip(&lacks)
            .filter(|(_, lack)| lack.is_none());
        let mut answers = self
            .target
            .run_batch(&Vec::from_iter(runnable.map(|it| it.0)))?
            .into_iter();
        let outcomes = lacks.into_iter().filter_map(|lack| match lack {
            Some(lack) => Some(Outcome::because(
                Ending::Unsupported,
                format!("it lacks {lack}"),
            )),
            None => answers.next(),
        });
        Ok(outcomes.collect())
    }

    fn outcome(&mut self, request: &Request) -> Result<Outcome> {
        Ok(self.outcomes(std::slice::from_ref(request))?.remove(0))
    }
}

/// A user's script meets the limit on nesting that the engines have by themselves.
pub fn with_own_depth(mut request: Request, targets: &[&Description]) -> Request {
    if request.host.expression_depth.is_none()
        && targets
            .iter()
            .all(|it| it.can("own") && it.name != "reference")
    {
        request.host.own.insert(Own::ExpressionDepth);
    }
    request
}

/// Holds further targets against the first.
pub struct Comparer {
    pub sides: Vec<Side>,
    /// Whether it makes up calls and stubs.
    pub explores: bool,
    /// For each side but the first.
    gradings: Vec<Grading>,
    /// What the first side replays, if it is a file.
    against: Option<Saved>,
    saving: Option<Saved>,
    /// Each side and cause whose host has been made small once, which is enough to show it.
    shrunk: HashSet<(usize, String)>,
}

impl Comparer {
    pub fn new(sides: Vec<Side>, facets: &[Facet], against: Option<Saved>) -> Result<Self> {
        let first = Grading::of_facets(facets).for_reports_of(sides[0].target.description());
        let grading = |side: &Side| {
            let grading = first.clone().for_reports_of(side.target.description());
            grading.require_some(&side.name).map(|()| grading)
        };
        Ok(Self {
            gradings: sides[1..].iter().map(grading).collect::<Result<_>>()?,
            sides,
            explores: false,
            against,
            saving: None,
            shrunk: HashSet::new(),
        })
    }

    /// Why no calls and stubs can be made up, if none can.
    pub fn cannot_explore(&self) -> Option<String> {
        self.sides.iter().find_map(|side| {
            let lacking = STUBBING
                .iter()
                .find(|it| !side.target.description().can(it))?;
            Some(format!("`{}` lacks the ability `{lacking}`", side.name))
        })
    }

    pub fn start_saving(&mut self) {
        self.saving = Some(Saved::of(&self.sides[0]));
    }

    pub fn into_saved(self) -> Option<Saved> {
        self.saving
    }

    fn result(&self, file: &str, side: usize, verdict: Verdict) -> ComparedScript {
        ComparedScript {
            result: CaseResult {
                file: Some(file.to_owned()),
                ..CaseResult::new(file, &self.sides[side].name, verdict)
            },
            baseline: self.sides[0].name.clone(),
            changes: Vec::new(),
            catch_blocks: 0,
            catch_blocks_missed: Vec::new(),
        }
    }

    /// The result of a script, or of a file that could not be read, on each side but the first.
    pub fn compare(&mut self, file: &str, request: Result<Request>) -> Result<Vec<ComparedScript>> {
        let descriptions = Vec::from_iter(self.sides.iter().map(|side| side.target.description()));
        let request = match request {
            Ok(request) => with_own_depth(request, &descriptions),
            Err(error) => {
                let mut results = Vec::from_iter(
                    (1..self.sides.len()).map(|side| self.result(file, side, Verdict::Skip)),
                );
                results
                    .iter_mut()
                    .for_each(|it| it.result.reason = Some(format!("{error:#}")));
                return Ok(results);
            }
        };
        let script = Script::of(&request);
        let hosts = self.hosts(&request, script.as_ref());
        let requests = Vec::from_iter(hosts.into_iter().map(|host| Request {
            host,
            ..request.clone()
        }));
        let before = self.sides[0].outcomes(&requests)?;
        if let Some(saving) = &mut self.saving {
            saving.add(
                &request,
                requests
                    .iter()
                    .map(|it| it.host.clone())
                    .zip(before.clone())
                    .collect(),
            );
        }
        let mut results = Vec::new();
        for side in 1..self.sides.len() {
            let (after, blank) = (
                self.sides[side].outcomes(&requests)?,
                self.result(file, side, Verdict::Pass),
            );
            let compare = |(request, sides)| {
                comparison::compare(
                    blank.result.clone(),
                    request,
                    sides,
                    &self.gradings[side - 1],
                )
            };
            let runs = Vec::from_iter(requests.iter().zip(before.iter().zip(after)).map(compare));
            let mut compared = self.conclude(blank, side, &request.host, &runs)?;
            let judged = requests
                .iter()
                .zip(&runs)
                .filter(|(_, run)| run.verdict != Verdict::Skip);
            if let Some(coverage) = script
                .as_ref()
                .map(|it| it.coverage(judged.map(|(request, _)| &request.host)))
            {
                if coverage.is_idle && compared.result.verdict == Verdict::Pass {
                    let hint = if self.explores {
                        ""
                    } else {
                        " (--explore calls its functions)"
                    };
                    compared.result.verdict = Verdict::Skip;
                    compared.result.reason = Some(format!("nothing of it ran{hint}"));
                }
                (compared.catch_blocks, compared.catch_blocks_missed) =
                    (coverage.catch_blocks, coverage.missed);
            }
            results.push(compared);
        }
        Ok(results)
    }

    /// The hosts to run a script on: the one that was given, then those that are made up.
    fn hosts(&self, request: &Request, script: Option<&Script>) -> Vec<Host> {
        if let Some(hosts) = self
            .against
            .as_ref()
            .and_then(|saved| saved.hosts_of(request))
        {
            return hosts;
        }
        let script = script.filter(|_| self.explores && request.host.calls.is_empty());
        let mut hosts = script.map(Script::explore).unwrap_or_default();
        // Without stubs, the statements would reach an application's real functions.
        let is_adapter = self.sides.iter().any(|side| !side.command.is_empty());
        if !hosts.contains(&request.host) && (hosts.is_empty() || !is_adapter) {
            hosts.insert(0, request.host.clone());
        }
        hosts
    }

    /// One verdict for all the runs of a script, with a change for each cause.
    fn conclude(
        &mut self,
        mut compared: ComparedScript,
        side: usize,
        given: &Host,
        runs: &[CaseResult],
    ) -> Result<ComparedScript> {
        let telling = runs.iter().min_by_key(|run| run.verdict);
        compared.result = telling.cloned().unwrap_or(compared.result);
        for exhibit in runs.iter().filter_map(|run| run.exhibit.as_ref()) {
            let cause = cause::of(exhibit);
            if compared.changes.iter().any(|it| it.cause == cause) {
                continue;
            }
            if !self.is_steady(side, exhibit)? {
                // A target that is named twice is asked just this.
                let is_asked = self.sides[0].name == self.sides[side].name;
                let result = &mut compared.result;
                result.reason = Some(
                    "it is unsteady: its outcome differs from run to run on one target".to_owned(),
                );
                if !is_asked {
                    (result.verdict, result.facets, result.exhibit) =
                        (Verdict::Skip, Vec::new(), None);
                }
                compared.changes.clear();
                return Ok(compared);
            }
            let exhibit = match self.shrunk.insert((side, cause.clone())) {
                true => self.smallest(side, exhibit, given, &cause)?,
                false => exhibit.clone(),
            };
            compared.changes.push(Change {
                line: line_of(&exhibit),
                command: self.command(side, &compared.result.id, &exhibit.request.host),
                cause,
                exhibit,
            });
        }
        compared
            .changes
            .sort_by_key(|it| it.exhibit.differences[0].facet);
        if let Some(Change { exhibit, .. }) = compared.changes.first() {
            compared.result.facets = crate::judge::facets(&exhibit.differences);
            compared.result.exhibit = Some(exhibit.clone());
        }
        Ok(compared)
    }

    fn is_steady(
        &mut self,
        side: usize,
        Exhibit {
            request,
            expected,
            actual,
            ..
        }: &Exhibit,
    ) -> Result<bool> {
        let sides = [(0, expected), (side, actual)]
            .into_iter()
            .filter(|(_, it)| it.ending != Ending::TimedOut);
        for (own, first) in sides {
            let again = self.sides[own].outcomes(&vec![request.clone(); RERUNS])?;
            if again.iter().any(|it| {
                !comparison::differences(request, first, it, &self.gradings[side - 1]).is_empty()
            }) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn smallest(
        &mut self,
        side: usize,
        exhibit: &Exhibit,
        given: &Host,
        cause: &str,
    ) -> Result<Exhibit> {
        let mut best = exhibit.clone();
        shrink::shrink(exhibit.request.host.clone(), given, |host| {
            let request = Request {
                host: host.clone(),
                ..exhibit.request.clone()
            };
            let sides = (
                &self.sides[0].outcome(&request)?,
                self.sides[side].outcome(&request)?,
            );
            let blank = CaseResult::new("", "", Verdict::Pass);
            let result = comparison::compare(blank, &request, sides, &self.gradings[side - 1]);
            // A run that stops for want of the host is no example of the change.
            let shown = result
                .exhibit
                .filter(|it| result.reason.is_none() && cause::of(it) == cause);
            Ok(shown.map(|it| best = it).is_some())
        })?;
        Ok(best)
    }

    /// The command that runs a script on one host, for a POSIX shell.
    fn command(&self, side: usize, file: &str, host: &Host) -> String {
        let mut host = host.clone();
        host.own.remove(&Own::ExpressionDepth);
        let mut words = Vec::from(["throwcheck", "diff", "--no-explore"].map(String::from));
        let sides = [0, side]
            .into_iter()
            .filter(|it| *it > 0 || self.against.is_none())
            .map(|it| &self.sides[it]);
        let (named, adapters): (Vec<_>, Vec<_>) = sides.partition(|it| it.command.is_empty());
        if self.against.is_some() {
            words.splice(1.., ["eval".to_owned()]);
        }
        words.extend(
            named
                .iter()
                .flat_map(|it| ["--target".to_owned(), it.name.clone()]),
        );
        if !host.is_empty() {
            words.extend(["--host".to_owned(), serde_json::json!(host).to_string()]);
        }
        words.push(if file.starts_with('-') {
            format!("./{file}")
        } else {
            file.to_owned()
        });
        words.extend(
            adapters
                .iter()
                .flat_map(|it| ["--".to_owned()].into_iter().chain(it.command.clone())),
        );
        shell_words::join(words)
    }
}
