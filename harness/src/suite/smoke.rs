//! Checks a new adapter step by step, and says what to mend.

use std::time::Duration;

use anyhow::Result;
use serde::Serialize;
use throwcheck_corpus::{Case, Header};
use throwcheck_spec::{Ending, Facet, Host, Outcome, Profile, Request};

use crate::judge::{self, Grading};
use crate::language::Language;
use crate::model::Description;
use crate::model::Difference;
use crate::targets::process::{Breakdown, Launch, START_UP, Session};

/// Not 0 or 1, which an adapter that counts for itself would hit by chance.
const FIRST_ID: u64 = 7;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Grade {
    Pass,
    /// The adapter works, but many cases will fail for this one reason.
    Warn,
    Fail,
}

/// One step of the smoke test.
#[derive(Debug, Serialize)]
pub struct Check {
    pub name: String,
    pub verdict: Grade,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub problem: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub remedy: Option<String>,
    /// The script that shows the problem.
    #[serde(flatten)]
    pub request: Option<Request>,
}

impl Check {
    fn passed(name: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            verdict: Grade::Pass,
            problem: None,
            remedy: None,
            request: None,
        }
    }

    fn failed(name: impl Into<String>, problem: String, remedy: impl Into<String>) -> Self {
        Self {
            verdict: Grade::Fail,
            problem: Some(problem),
            remedy: Some(remedy.into()),
            ..Self::passed(name)
        }
    }

    fn broken(name: impl Into<String>, breakdown: &Breakdown, session: Session) -> Self {
        let remedy = match breakdown {
            Breakdown::Ended(_) => {
                "stay alive, and answer requests in a loop until standard input ends"
            }
            Breakdown::TimedOut(_) => {
                "read one line at a time, end each reply with a line feed, and flush it"
            }
            Breakdown::Flooded => "write one line a request, and end it with a line feed",
            Breakdown::OutOfMemory => "run each script on a fresh state, and free the last one",
            Breakdown::Garbled(_) => {
                "write exactly one line of JSON a request, with the request's `id`, as in spec/protocol.md; \
                 capture the engine's prints, and log to standard error"
            }
        };
        let problem = format!("the adapter {}", breakdown.account(&session.child.stop()));
        Self::failed(name, problem, remedy)
    }
}

/// Runs every check that can be run. The first breakdown is the last check.
pub fn check(launch: &Launch, only: Option<Profile>, timeout: Duration) -> Result<Vec<Check>> {
    let mut session = Session::spawn(launch)?;
    let description = match session.hello(timeout.max(START_UP)) {
        Ok(greeting) => Description::from(greeting),
        Err(breakdown) => return Ok(vec![Check::broken("answers hello", &breakdown, session)]),
    };
    only.map(|profile| description.require(profile))
        .transpose()?;
    let mut checks = vec![Check::passed("answers hello"), abilities(&description)];
    let mut samples = Vec::new();
    for &profile in only
        .as_ref()
        .map_or(&description.profiles[..], std::slice::from_ref)
    {
        samples.extend(self::samples(profile, &description)?);
    }
    let grading = Grading::default().for_target(&description);
    grading.require_some(&description.name)?;
    for (id, (name, case)) in (FIRST_ID..).zip(samples) {
        session.send_runs(id, &[&case.request]);
        match session.reply(id, timeout) {
            Ok(reply) => checks.push(examine(name, case, reply.outcome, &grading)),
            Err(breakdown) => {
                let request = Some(case.request);
                checks.push(Check {
                    request,
                    ..Check::broken(name, &breakdown, session)
                });
                return Ok(checks);
            }
        }
    }
    checks.push(ending(session));
    Ok(checks)
}

fn abilities(description: &Description) -> Check {
    let name = "names real abilities";
    let is_unknown = |ability: &&String| !Host::ALL_ABILITIES.contains(&ability.as_str());
    match description.abilities.iter().find(is_unknown) {
        None => Check::passed(name),
        Some(ability) => Check {
            verdict: Grade::Warn,
            ..Check::failed(
                name,
                format!("{ability:?} is not an ability, and is ignored"),
                format!("choose from {}", Host::ALL_ABILITIES.join(", ")),
            )
        },
    }
}

fn ending(mut session: Session) -> Check {
    let name = "ends with its input";
    match session.child.read_to_end(Duration::from_secs(2)) {
        (rest, _) if !rest.trim_ascii().is_empty() => {
            let problem = "wrote more than it was asked for".to_owned();
            Check::broken(name, &Breakdown::Garbled(problem), session)
        }
        (_, Ok(_)) => Check::passed(name),
        (_, Err(_)) => Check {
            verdict: Grade::Warn,
            ..Check::failed(
                name,
                "the adapter had to be killed".to_owned(),
                "exit when standard input ends",
            )
        },
    }
}

/// The shortest case of each kind that no engine is known to fail, with what it shows.
fn samples(profile: Profile, description: &Description) -> Result<Vec<(String, Case)>> {
    let mut cases = throwcheck_corpus::cases(profile)?;
    for defect in throwcheck_corpus::catalogue::defects() {
        cases.retain(|case| !defect.cases.contains(&case.id));
    }
    cases.retain(|case| {
        case.expectation.alternatives.is_empty() && case.expectation.undetermined.is_none()
    });
    cases.sort_by_cached_key(|case| body(&case.request).len());

    type Shows = fn(&Outcome) -> bool;
    let kinds: [(&str, Shows); 5] = [
        ("reports each print", |it| {
            it.ending == Ending::Finished && it.output.len() > 1
        }),
        ("reports an uncaught error", |it| {
            it.ending == Ending::Uncaught && !it.output.is_empty()
        }),
        ("reports a script that does not compile", |it| {
            it.ending == Ending::Rejected
        }),
        ("speaks UTF-8", |it| {
            it.output.iter().any(|print| !print.is_ascii())
        }),
        ("starts each script afresh", |it| {
            it.ending == Ending::Finished && it.output.len() > 1
        }),
    ];
    let plain = kinds.into_iter().filter_map(|(name, shows)| {
        let fits = |case: &&Case| case.request.host.is_empty() && shows(&case.expectation.outcome);
        Some((name.to_owned(), cases.iter().find(fits)?))
    });
    let with_host = description.abilities.iter().filter_map(|ability| {
        let fits = |case: &&Case| case.request.host.abilities().eq([ability.as_str()]);
        Some((format!("honours `{ability}`"), cases.iter().find(fits)?))
    });
    let named = |(name, case): (String, &Case)| (format!("{profile}: {name}"), case.clone());
    Ok(plain.chain(with_host).map(named).collect())
}

/// A script without its header.
pub fn body(request: &Request) -> String {
    let lines = request.source.lines();
    let lines: Vec<_> = lines.skip(Header::line_count(&request.source)).collect();
    lines.join("\n")
}

fn examine(name: String, case: Case, mut actual: Outcome, grading: &Grading) -> Check {
    (Language::of(case.request.profile).normalize)(&mut actual);
    let (expected, differences) = judge::judge(&case.request, &case.expectation, &actual, grading);
    let Some(gravest) = differences.iter().min_by_key(|difference| difference.facet) else {
        return Check::passed(name);
    };
    let problem = format!(
        "{} is {}, and should be {} (case {})",
        gravest.field, gravest.actual, gravest.expected, case.id
    );
    let remedy = remedy(gravest, expected, &actual, &case.request.host);
    Check {
        verdict: if gravest.facet <= Facet::Flow {
            Grade::Fail
        } else {
            Grade::Warn
        },
        request: Some(case.request.clone()),
        ..Check::failed(name, problem, remedy)
    }
}

fn remedy(difference: &Difference, expected: &Outcome, actual: &Outcome, host: &Host) -> String {
    let facet = difference.facet;
    let has_line_end = |outcome: &Outcome| outcome.output.iter().any(|it| it.contains('\n'));
    let message = actual.errors.first().map_or("", |error| &error.message);
    let remedy = match facet {
        Facet::Crash => "find out why the engine broke down on this script",
        _ if actual.ending == Ending::Unsupported => {
            "run this script, or claim less in the greeting"
        }
        Facet::Flow if has_line_end(actual) && !has_line_end(expected) => {
            "give each print as one item of `output`, without a line end; if you can tell only lines apart, give those, and set `joins-prints` in the greeting"
        }
        Facet::Flow if !host.is_empty() => {
            "set the engine up as `host` says, or drop this ability from the greeting"
        }
        Facet::Flow if difference.field.starts_with("output") => {
            "give all that this script printed, even before an error, and nothing of earlier scripts, in UTF-8"
        }
        Facet::Flow if expected.ending == actual.ending => {
            "list in `errors` each error that reached the host"
        }
        Facet::Flow => {
            "end with `uncaught` for a catchable error, `fatal` for another, and `rejected` if the script does not compile"
        }
        Facet::Position => {
            "count `line` and `position` from 1, in characters, over the whole of `source`"
        }
        Facet::Message if message.contains("(line ") => {
            "leave the error's own position out of `message`"
        }
        Facet::Message => "word the message as the specification does",
        Facet::Value => {
            "name `kind` as the specification does (or give null), and give values as typed JSON"
        }
    };
    match facet {
        Facet::Crash | Facet::Flow => remedy.to_owned(),
        _ => format!("{remedy}; or leave `{facet}` out of `facets` in the greeting"),
    }
}
