//! When two outcomes are the same wrong outcome.

use throwcheck_spec::{Ending, Outcome, Request, Value};

use crate::judge::{self, Grading};

/// Whether two builds of an engine give the same outcome, as far as it is graded.
pub fn is_same(request: &Request, one: &Outcome, other: &Outcome, grading: &Grading) -> bool {
    if !one.ending.is_crash() && !other.ending.is_crash() {
        return judge::compare(request, one, other, grading).is_empty();
    }
    // An edit moves the lines of an engine's source, so the place of a panic counts without its line.
    let without_numbers = |outcome| crash_site(outcome).map(|it| it.replace(char::is_numeric, ""));
    without_numbers(one) == without_numbers(other) && one.output.len() == other.output.len()
}

/// How and where an engine has broken down, if it has, without what belongs to one script.
pub fn crash_site(outcome: &Outcome) -> Option<String> {
    let reason = outcome.reason.as_deref().unwrap_or_default();
    Some(match (outcome.ending, reason.rsplit_once("panicked at ")) {
        (Ending::TimedOut, _) => "hangs".to_owned(),
        (Ending::Crashed, Some((_, rest))) => {
            let (place, message) = rest.split_once(char::is_whitespace).unwrap_or((rest, ""));
            format!("{place} {}", first_words(message))
        }
        (Ending::Crashed, None) => reason.lines().next().unwrap_or_default().to_owned(),
        _ => return None,
    })
}

/// The source file and the first words of a panic, which outlast an edit of the engine.
pub fn panic_of(outcome: &Outcome) -> Option<String> {
    let panic = outcome.reason.as_deref()?.strip_prefix("panicked at ")?;
    let (place, message) = panic.split_once(char::is_whitespace)?;
    let message = message.trim_start_matches("internal error: entered unreachable code");
    Some(format!(
        "{}: {}",
        place.split(':').next()?,
        first_words(message)
    ))
}

fn first_words(message: &str) -> String {
    let words = message.split(|it: char| !it.is_alphabetic());
    Vec::from_iter(words.filter(|it| !it.is_empty()).take(4)).join(" ")
}

/// An outcome in one line, without the wording and the positions that change between releases.
pub fn summary(outcome: &Outcome) -> String {
    let reason = outcome.reason.as_deref().unwrap_or_default();
    let ending = match (outcome.ending, &outcome.value) {
        (Ending::TimedOut, _) => return "hangs".to_owned(),
        (Ending::Crashed, _) if reason.starts_with("panicked") => return "panics".to_owned(),
        (Ending::Crashed, _) => return "aborts".to_owned(),
        (Ending::Finished, None | Some(Value::Unit)) => "finishes".to_owned(),
        (Ending::Finished, Some(value)) => format!("gives {value}"),
        (Ending::Rejected, _) => "does not compile".to_owned(),
        (Ending::Unsupported, _) => "is unsupported".to_owned(),
        (ending, _) => {
            let kind = outcome.errors.first().and_then(|it| it.kind.as_deref());
            format!("ends with {} ({ending})", kind.unwrap_or("an error"))
        }
    };
    let prints = outcome
        .output
        .iter()
        .map(|print| format!("`{}`", print.trim_end_matches('\n')));
    match Vec::from_iter(prints).join(", ") {
        prints if prints.is_empty() => ending,
        prints => format!("prints {prints}, then {ending}"),
    }
}

/// Whether an outcome is the one of which `summary` is the summary, as far as the target reports it.
pub fn has_summary(outcome: &Outcome, summary: &str) -> bool {
    let own = self::summary(outcome);
    let gives = |prints: &str| {
        summary
            .strip_prefix(prints)
            .is_some_and(|it| it.starts_with("gives "))
    };
    own == summary || outcome.value.is_none() && own.strip_suffix("finishes").is_some_and(gives)
}
