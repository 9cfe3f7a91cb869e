//! What went wrong, in one sentence.

use throwcheck_corpus::catalogue;
use throwcheck_spec::{Ending, Facet, Outcome};

use crate::io::text::one_line;
use crate::language::Reports;
use crate::model::{CaseResult, Caveat, Difference, Exhibit, Finding, NOTHING};

fn in_one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

impl CaseResult {
    /// What happened.
    pub fn headline(&self) -> String {
        match (&self.reason, &self.exhibit) {
            (Some(reason), _) => in_one_line(reason),
            (None, Some(exhibit)) => of_exhibit(exhibit),
            (None, None) => String::new(),
        }
    }
}

impl Finding {
    /// What went wrong.
    pub fn headline(&self) -> String {
        let defect = self.defect.as_deref().and_then(catalogue::find);
        let text = match self.known.as_ref().or(defect.map(|it| &it.title)) {
            Some(reason) => in_one_line(reason),
            None => of_exhibit(&self.exhibit),
        };
        match &self.caveat {
            Some(Caveat::After(_)) => format!("after other scripts on the same engine, {text}"),
            Some(Caveat::Unsteady(_)) => {
                format!("the target is unsteady: {text}, but not every time")
            }
            Some(Caveat::Unreduced) | None => text,
        }
    }
}

/// What the first of an exhibit's differences comes to.
pub fn of_exhibit(exhibit: &Exhibit) -> String {
    let Some(difference) = exhibit.differences.first() else {
        return String::new();
    };
    let field = difference.field.rsplit_once('.').map(|(_, field)| field);
    let [expected, actual] = [&difference.expected, &difference.actual].map(|it| one_line(it, 40));
    match (difference.facet, field) {
        (Facet::Crash, _) => crash(&exhibit.actual).to_owned(),
        (Facet::Flow, _) => flow(exhibit, difference),
        (Facet::Position, _) if difference.actual == NOTHING => {
            "an error has no position".to_owned()
        }
        (Facet::Position, _) => "an error points at the wrong place".to_owned(),
        (Facet::Message, _) => "an error is worded differently".to_owned(),
        (Facet::Value, Some("error" | "kind")) => format!("the error is {actual}, not {expected}"),
        (Facet::Value, Some(field)) if difference.actual == NOTHING => {
            format!("the field `{field}` is missing")
        }
        (Facet::Value, Some(field)) => format!("the field `{field}` is {actual}, not {expected}"),
        (Facet::Value, None) if difference.field.starts_with("value") => {
            format!("the script gives {actual}, not {expected}")
        }
        (Facet::Value, None) => format!("a value is {actual}, not {expected}"),
    }
}

fn crash(actual: &Outcome) -> &'static str {
    match (actual.ending, actual.reason.as_deref().unwrap_or_default()) {
        (Ending::TimedOut, _) => "the engine hung",
        (Ending::Crashed, reason) if reason.contains("panicked") => "the engine panicked",
        (Ending::Crashed, _) => "the engine broke down",
        _ => "the engine no longer breaks down",
    }
}

/// The error that an outcome prints or ends with after some prints, in its own words if it has few.
fn error_at(outcome: &Outcome, printed: usize, reports: &Reports) -> Option<String> {
    if let Some(print) = outcome.output.get(printed) {
        return reports
            .kind_in(print)
            .map(|kind| format!("an error ({kind})"));
    }
    let error = outcome
        .errors
        .first()
        .filter(|_| outcome.ending != Ending::Finished)?;
    let first = error.message.lines().next().unwrap_or_default();
    let words = first
        .split([':', '(', '@'])
        .next()
        .unwrap_or_default()
        .trim();
    Some(match (outcome.ending, words.to_lowercase()) {
        (Ending::Fatal, words) if words == "stack overflow" => format!("a {words}"),
        (Ending::Fatal, _) => format!("a non-catchable error ({})", one_line(words, 40)),
        _ => format!(
            "an error ({})",
            one_line(error.kind.as_deref().unwrap_or(words), 40)
        ),
    })
}

fn flow(
    Exhibit {
        request,
        expected,
        actual,
        ..
    }: &Exhibit,
    difference: &Difference,
) -> String {
    let (reports, printed) = (Reports::of(request.profile), difference.printed);
    let is_fatal =
        |outcome: &Outcome| outcome.ending == Ending::Fatal && outcome.output.len() <= printed;
    match [expected, actual].map(|outcome| error_at(outcome, printed, reports)) {
        _ if expected.ending == Ending::Rejected => {
            "a script that must be refused was compiled".to_owned()
        }
        _ if actual.ending == Ending::Rejected => "a valid script was refused".to_owned(),
        [Some(due), _] if is_fatal(expected) && actual.output.len() > printed => {
            format!("{due} was caught, or did not stop the script")
        }
        [Some(due), Some(_)] if is_fatal(expected) && actual.ending == Ending::Uncaught => {
            format!("{due} became catchable")
        }
        [Some(due), None] => format!("{due} was lost"),
        [None, Some(raised)] => format!("{raised} was raised, and none is due"),
        [Some(due), Some(raised)] if due != raised => {
            format!("{raised} was raised in place of {due}")
        }
        [Some(due), Some(_)] => format!("{due} was caught in the wrong place, or not at all"),
        [None, None] => {
            let [expected, actual] =
                [&difference.expected, &difference.actual].map(|it| one_line(it, 40));
            format!("the script printed {actual}, not {expected}")
        }
    }
}
