//! What a difference looks like, without the names and numbers of one program.

use serde::{Deserialize, Serialize};
use throwcheck_spec::{Ending, Facet, Outcome, Value};

use crate::language::Reports;
use crate::model::Difference;
use crate::model::Exhibit;

/// An error that should have been raised was not.
pub const LOST: &str = "lost-error";
/// An error was raised where none is due.
const SPURIOUS: &str = "spurious-error";
const OTHER_ERROR: &str = "other-error";
const OUTPUT: &str = "output";
const RESULT: &str = "result";
const NO_RESULT: &str = "no-result";
/// Something ran, or could have been caught, after a non-catchable error.
pub const NOT_FATAL: &str = "not-fatal";
pub const TIMED_OUT: &str = "timed-out";
const WORDING: &str = "wording";
/// Ends the detail of a position that may be another error's, or no position at all: the wording
/// differs too, or it is a bare number in a print.
const DOUBTFUL: &str = " doubtful";
/// Ends the detail of a non-catchable error in whose place no error shows at all.
const UNNOTICED: &str = " unnoticed";

/// One way of differing.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Symptom {
    /// What is wrong, as the signature says it.
    pub gist: String,
    /// What may tell it from another cause with the same gist.
    pub detail: String,
}

impl Symptom {
    fn new(gist: impl Into<String>, detail: impl Into<String>) -> Self {
        Self {
            gist: gist.into(),
            detail: detail.into(),
        }
    }

    /// Whether it is a panic that names its place in the engine.
    pub fn is_located(&self) -> bool {
        self.gist.contains(':')
    }

    /// Whether it is about the script's own values, and not about an error.
    pub fn is_of_state(&self) -> bool {
        [OUTPUT, RESULT, NO_RESULT].contains(&self.gist.as_str())
    }

    /// Whether the script went on past a non-catchable error, with no sign of any error.
    pub fn is_unnoticed(&self) -> bool {
        self.detail.ends_with(UNNOTICED)
    }

    /// Whether it is about one field of an error.
    pub fn is_of_field(&self) -> bool {
        is_of_field(&self.gist)
    }

    /// Whether a script with this symptom may be simplified into one with `other`. A wrong value
    /// or a wrong turn can surface as almost anything, so the plainest sign of it is welcome.
    pub fn leads_to(&self, other: &Self) -> bool {
        let is_plain = [LOST, SPURIOUS, OTHER_ERROR, OUTPUT].contains(&other.gist.as_str());
        let is_fixed = self.gist.starts_with("crash")
            || self.gist == TIMED_OUT
            || (self.gist.ends_with("position") && !self.detail.ends_with(DOUBTFUL));
        self.gist == other.gist || (is_plain && !is_fixed)
    }
}

pub fn is_of_field(gist: &str) -> bool {
    matches!(
        gist.split_once('-'),
        Some(("wrong" | "missing" | "extra", _))
    )
}

/// The distinct symptoms of an exhibit, each with the first difference that shows it.
pub fn symptoms(exhibit: &Exhibit) -> Vec<(Symptom, &Difference)> {
    let mut found: Vec<(Symptom, &Difference)> = Vec::new();
    for difference in &exhibit.differences {
        if !exhibit
            .differences
            .iter()
            .any(|other| explains(other, difference))
        {
            let symptom = symptom(exhibit, difference);
            if found.iter().all(|(other, _)| *other != symptom) {
                found.push((symptom, difference));
            }
        }
    }
    found
}

fn field_name(difference: &Difference) -> Option<&str> {
    Some(difference.field.rsplit_once('.')?.1)
}

fn is_kind(difference: &Difference) -> bool {
    difference.facet == Facet::Value && matches!(field_name(difference), Some("error" | "kind"))
}

/// The error, or the print, of which a field differs.
fn owner(difference: &Difference) -> &str {
    let field = &difference.field;
    field.rsplit_once('.').map_or(field, |(owner, _)| owner)
}

/// Whether one difference is only the consequence of another in the same error.
fn explains(cause: &Difference, effect: &Difference) -> bool {
    if cause.field == effect.field || owner(cause) != owner(effect) {
        return false;
    }
    let is_quoted = || effect.expected.contains(cause.expected.trim_matches('"'));
    is_kind(cause)
        || (cause.facet == Facet::Value
            && effect.facet == Facet::Message
            && cause.actual != "nothing"
            && is_quoted())
}

fn symptom(exhibit: &Exhibit, difference: &Difference) -> Symptom {
    let name = field_name(difference);
    let is_of_error = difference.field.starts_with("errors") || difference.expected_at.is_some();
    match difference.facet {
        Facet::Crash => crash(&exhibit.actual),
        Facet::Flow => flow(exhibit, difference.printed),
        Facet::Position => {
            let mut symptom = position(exhibit, difference);
            let rewords = |other: &Difference| {
                other.facet == Facet::Message && owner(other) == owner(difference)
            };
            if name.is_none() || exhibit.differences.iter().any(rewords) {
                symptom.detail += DOUBTFUL;
            }
            symptom
        }
        Facet::Message => Symptom::new(WORDING, first_other_word(difference)),
        Facet::Value if is_kind(difference) => {
            let kinds =
                [&difference.expected, &difference.actual].map(|kind| kind.trim_matches('"'));
            Symptom::new(OTHER_ERROR, slug(&kinds.join(" "), 2))
        }
        Facet::Value => match name.filter(|_| is_of_error || is_error_print(exhibit, difference)) {
            Some(name) => {
                let state = match (&*difference.expected, &*difference.actual) {
                    ("nothing", _) => "extra",
                    (_, "nothing") => "missing",
                    _ => "wrong",
                };
                Symptom::new(format!("{state}-{}", slug(name, 1)), "")
            }
            None if difference.field == "value" && difference.actual == "()" => {
                Symptom::new(NO_RESULT, "")
            }
            None if difference.field.starts_with("value") => Symptom::new(RESULT, ""),
            None => Symptom::new(
                OUTPUT,
                format!(
                    "{} {}",
                    shape(&difference.expected),
                    shape(&difference.actual)
                ),
            ),
        },
    }
}

fn is_error_print(exhibit: &Exhibit, difference: &Difference) -> bool {
    exhibit
        .expected
        .output
        .get(difference.printed)
        .is_some_and(|print| {
            Reports::of(exhibit.request.profile)
                .kind_in(print)
                .is_some()
        })
}

/// What a run does next, after some prints.
enum Event<'a> {
    /// It prints a caught error of this kind, or ends with one.
    Error(&'a str),
    Print(&'a str),
    End(Ending),
}

fn event<'o>(outcome: &'o Outcome, printed: usize, reports: &Reports) -> Event<'o> {
    let is_caught = |print: &str| {
        let mut caught = outcome.caught.iter().flatten();
        caught.any(
            |value| matches!(value, Value::String(text) if text.len() > 8 && print.contains(text)),
        )
    };
    match (outcome.output.get(printed), outcome.ending) {
        (Some(print), _) => match reports.kind_in(print) {
            Some(kind) => Event::Error(kind),
            None if is_caught(print) => Event::Error(""),
            None => Event::Print(print),
        },
        (None, Ending::Uncaught) => Event::Error(
            outcome
                .errors
                .first()
                .and_then(|error| error.kind.as_deref())
                .unwrap_or_default(),
        ),
        (None, ending) => Event::End(ending),
    }
}

fn flow(exhibit: &Exhibit, printed: usize) -> Symptom {
    let (expected, actual) = (&exhibit.expected, &exhibit.actual);
    let kind = |outcome: &'_ Outcome| {
        slug(
            outcome
                .errors
                .first()
                .and_then(|it| it.kind.as_deref())
                .unwrap_or_default(),
            1,
        )
    };
    let reports = Reports::of(exhibit.request.profile);
    match (
        event(expected, printed, reports),
        event(actual, printed, reports),
    ) {
        (Event::End(Ending::Rejected), _) => Symptom::new("accepted", ""),
        (_, Event::End(Ending::Rejected)) => {
            let message = actual.errors.first().map_or("", |error| &error.message);
            Symptom::new("rejected", slug(message, 4))
        }
        (Event::End(Ending::Fatal), Event::Error(_)) => Symptom::new(NOT_FATAL, kind(expected)),
        (Event::End(Ending::Fatal), _) => Symptom::new(NOT_FATAL, kind(expected) + UNNOTICED),
        (_, Event::End(Ending::Fatal)) => Symptom::new("fatal", kind(actual)),
        (Event::Error(_), Event::Error(_)) => Symptom::new(OTHER_ERROR, ""),
        (Event::Error(kind), _) => Symptom::new(LOST, kind),
        (_, Event::Error(kind)) => Symptom::new(SPURIOUS, slug(kind, 1)),
        (expected, actual) => {
            let [expected, actual] = [expected, actual].map(|event| match event {
                Event::Print(print) => shape(print),
                _ => "end",
            });
            Symptom::new(OUTPUT, format!("{expected} {actual}"))
        }
    }
}

fn shape(text: &str) -> &'static str {
    match text.trim_start_matches('"').chars().next() {
        None | Some('(') => "nothing",
        Some('0'..='9' | '-') => "number",
        Some('[' | '#' | '{') => "container",
        _ => "text",
    }
}

fn position(exhibit: &Exhibit, difference: &Difference) -> Symptom {
    let is_inner = field_name(difference).is_none_or(|name| name == "message");
    match (difference.expected_at, difference.actual_at) {
        (Some(expected), actual) => {
            let gist = if actual.is_some() {
                "wrong-position"
            } else {
                "missing-position"
            };
            // The place of an inner error may lie in the text of an `eval` or of a module.
            let token = if is_inner {
                "inner"
            } else {
                token_class(&exhibit.request.source, expected)
            };
            let side = if actual < Some(expected) {
                "before"
            } else {
                "after"
            };
            Symptom::new(gist, format!("{side} {token}"))
        }
        (None, Some(_)) => Symptom::new("extra-position", ""),
        (None, None) => Symptom::new("wrong-position", ""),
    }
}

fn token_class(source: &str, (line, column): (u32, u32)) -> &'static str {
    let line = source
        .split('\n')
        .nth((line as usize).saturating_sub(1))
        .unwrap_or_default();
    let mut characters = line.chars().skip((column as usize).saturating_sub(1));
    match characters.next() {
        Some(first) if first.is_alphabetic() => "word",
        Some('0'..='9' | '"' | '\'' | '`' | '#') => "literal",
        Some('[' | '(' | '{') => "bracket",
        Some('.' | '?') => "dot",
        Some('=') => "assignment",
        _ if characters.take(2).any(|next| next == '=') => "assignment",
        _ => "operator",
    }
}

/// The first expected word that the actual message lacks, unless it may be one of the script's.
fn first_other_word(difference: &Difference) -> String {
    let words = |text| str::split(text, |it: char| !it.is_alphanumeric());
    let other = words(&difference.expected)
        .zip(words(&difference.actual))
        .find(|(wanted, got)| wanted != got);
    other
        .map_or("", |(wanted, _)| wanted)
        .chars()
        .filter(|it| it.is_ascii_alphabetic())
        .skip(1)
        .take(12)
        .collect()
}

fn crash(actual: &Outcome) -> Symptom {
    if actual.ending == Ending::TimedOut {
        return Symptom::new(TIMED_OUT, "");
    }
    let reason = actual.reason.as_deref().unwrap_or_default();
    let gist = match reason.rsplit_once("panicked at ") {
        Some((_, rest)) => {
            let (place, message) = rest.split_once(char::is_whitespace).unwrap_or((rest, ""));
            let mut parts = place
                .rsplit(['/', '\\'])
                .next()
                .unwrap_or_default()
                .split(':');
            let (file, line) = (
                parts.next().unwrap_or_default(),
                parts.next().unwrap_or_default(),
            );
            format!(
                "crash-{}-at-{}:{}",
                slug(message, 4),
                slug(file, 2),
                line.parse().unwrap_or(0_u32)
            )
        }
        None => {
            let first = reason.lines().next().unwrap_or_default();
            format!(
                "crash-{}",
                slug(first.split(": {").next().unwrap_or(first), 6)
            )
        }
    };
    Symptom::new(gist, "")
}

/// The first words of a text that have no digit, in lower case and joined by hyphens.
pub fn slug(text: &str, words: usize) -> String {
    let all = text.split(|it: char| !it.is_ascii_alphanumeric());
    let plain = all.filter(|word| {
        (1..=40).contains(&word.len()) && !word.contains(|it: char| it.is_ascii_digit())
    });
    plain
        .take(words)
        .collect::<Vec<_>>()
        .join("-")
        .to_lowercase()
}
