//! One script's outcomes on two engines.

use throwcheck_spec::{Ending, Facet, Outcome, Request};

use crate::judge::{self, Grading};
use crate::language::Reports;
use crate::model::Difference;
use crate::model::{CaseResult, Exhibit, Verdict};

pub const MISSING_FUNCTION: &str = "Function not found: ";

/// How the engines word an error about something that only the user's host can supply.
const MISSING: [(&str, &str); 3] = [
    (MISSING_FUNCTION, "host function"),
    ("Variable not found: ", "variable"),
    ("Module not found: ", "module"),
];

/// How `after` differs from `before`.
pub fn differences(
    request: &Request,
    before: &Outcome,
    after: &Outcome,
    grading: &Grading,
) -> Vec<Difference> {
    if before == after {
        return Vec::new();
    }
    // Where the count of operations runs out is open, so one side may have printed more by then.
    let common = before.output.len().min(after.output.len());
    if before.output.len() != after.output.len()
        && [before, after].into_iter().all(|it| runs_out(request, it))
    {
        let [before, after] = [before, after].map(|outcome| {
            let mut outcome = outcome.clone();
            outcome.output.truncate(common);
            outcome
        });
        return differences(request, &before, &after, grading);
    }
    // The judge tells a printed message or position from a change of flow by the values that were
    // caught. Engines do not report those, but the reference does, for a side that it agrees with.
    let reference = throwcheck_reference::run(request);
    let informed = |outcome: &Outcome| {
        let mut outcome = outcome.clone();
        outcome.caught = outcome.caught.or(reference.caught.clone());
        outcome
    };
    if before.output == reference.output {
        judge::compare(request, &informed(before), after, grading)
    } else if after.output == reference.output {
        let mut differences = judge::compare(request, &informed(after), before, grading);
        for it in &mut differences {
            std::mem::swap(&mut it.expected, &mut it.actual);
            std::mem::swap(&mut it.expected_at, &mut it.actual_at);
        }
        differences
    } else {
        judge::compare(request, before, after, grading)
    }
}

fn runs_out(request: &Request, outcome: &Outcome) -> bool {
    let mut errors = outcome.errors.iter();
    errors.any(|error| Reports::of(request.profile).is_unplaced(&error.message))
}

/// Fills in a passing `result` with the verdict on a script's outcomes. Where neither engine could
/// run it to its end, it is skipped: that is no agreement.
pub fn compare(
    mut result: CaseResult,
    request: &Request,
    (before, after): (&Outcome, Outcome),
    grading: &Grading,
) -> CaseResult {
    let sides = [before, &after];
    if let Some(side) = sides.iter().find(|side| side.ending == Ending::Unsupported) {
        let reason = side.reason.as_deref().unwrap_or("no reason given");
        result.verdict = Verdict::Skip;
        result.reason = Some(format!("one side cannot run it: {reason}"));
        return result;
    }
    let mut differences = differences(request, before, &after, grading);
    if let Some(obstacle) = obstacle(before).filter(|it| obstacle(&after).as_ref() == Some(it)) {
        differences.retain(|it| it.facet <= Facet::Flow || !it.field.starts_with("errors"));
        result.verdict = Verdict::Skip;
        result.reason = Some(
            match after
                .errors
                .first()
                .filter(|_| after.ending == Ending::Rejected)
            {
                Some(error) => {
                    let line = error
                        .line
                        .map(|line| format!(" at line {line}"))
                        .unwrap_or_default();
                    format!(
                        "both sides {obstacle}{line}: {} (for custom syntax or deeper nesting, serve your own engine)",
                        error.message
                    )
                }
                None => format!("both sides {obstacle}"),
            },
        );
    }
    let counts = |facet: &Facet| grading.counts(*facet);
    result.graded = Facet::ALL.iter().copied().filter(counts).collect();
    if !differences.is_empty() {
        differences.sort_by_key(|difference| difference.facet);
        result.verdict = Verdict::Fail;
        result.reason = result.reason.map(|it| format!("it changes, and then {it}"));
        result.facets = judge::facets(&differences);
        result.exhibit = Some(Exhibit {
            request: request.clone(),
            expected: before.clone(),
            actual: after,
            differences,
        });
    }
    result
}

/// What kept a script from showing all that it does, in words that do not depend on the release.
fn obstacle(outcome: &Outcome) -> Option<String> {
    match outcome.ending {
        Ending::Crashed => Some("crash".to_owned()),
        Ending::TimedOut => Some("run out of time (try --limit operations=N)".to_owned()),
        Ending::Rejected => Some("reject it".to_owned()),
        Ending::Uncaught => missing(&outcome.errors.first()?.message),
        _ => None,
    }
}

fn missing(message: &str) -> Option<String> {
    MISSING.iter().find_map(|(words, what)| {
        let name = message.split_once(words)?.1.trim_start_matches('\'');
        let name = name.split([' ', '\'', '\n', '"']).next()?;
        // An operator with the wrong operands is the script's own fault.
        let is_name = name.starts_with(|first: char| first.is_alphabetic() || first == '_');
        let hint = if *what == "module" {
            " (try --modules DIR)"
        } else {
            ""
        };
        is_name.then(|| format!("stop at the missing {what} `{name}`{hint}"))
    })
}

#[cfg(test)]
mod tests {
    use super::missing;

    #[test]
    fn a_missing_name_is_found_in_the_words_of_any_release() {
        let expected = Some("stop at the missing host function `send`");
        for message in [
            "Function not found: send (i64)",
            "Function not found: 'send (i64)'",
            "Function not found: send (i64) (line 1, position 9)\nin call to function 'f'",
            "Error in call to function 'f': Function not found: send ()",
        ] {
            assert_eq!(missing(message).as_deref(), expected, "{message}");
        }
        assert_eq!(missing("Function not found: + (i64, bool)"), None);
    }
}
