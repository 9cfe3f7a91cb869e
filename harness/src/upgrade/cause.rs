//! Tells which changes are one and the same.

use std::collections::BTreeMap;

use throwcheck_spec::{Facet, Outcome, Request};

use super::comparison::MISSING_FUNCTION;
use crate::language::Reports;
use crate::model::{Exhibit, NOTHING, is_word_character};

/// The gravest difference of a change, without the names and numbers of one script.
pub fn of(
    Exhibit {
        request,
        expected,
        actual,
        differences,
    }: &Exhibit,
) -> String {
    let Some(first) = differences.first() else {
        return String::new();
    };
    // All that follows from a function which one side lacks is one change.
    match [expected, actual].map(|it| missing_function(it, first.printed)) {
        [Some(function), None] if first.facet <= Facet::Value => {
            return format!("new function: {function}");
        }
        [None, Some(function)] if first.facet <= Facet::Value => {
            return format!("lost function: {function}");
        }
        _ => {}
    }
    let field = first.field.rsplit_once('.').map_or("", |(_, field)| field);
    let is_of_error =
        first.expected_at.or(first.actual_at).is_some() || first.field.starts_with("errors");
    let sides = match first.facet {
        Facet::Crash | Facet::Flow => {
            [expected, actual].map(|it| next_event(request, it, first.printed))
        }
        Facet::Position => {
            [first.expected_at, first.actual_at].map(|place| token_at(request, place))
        }
        Facet::Value
            if is_of_error && [&first.expected, &first.actual].contains(&&NOTHING.to_owned()) =>
        {
            [&first.expected, &first.actual]
                .map(|it| if it == NOTHING { NOTHING } else { "something" }.to_owned())
        }
        Facet::Value => changed_words(request, &first.expected, &first.actual),
        Facet::Message => rewording(&first.expected, &first.actual),
    };
    let field = if is_of_error && first.facet == Facet::Value {
        field
    } else {
        ""
    };
    format!("{} {field}: {} -> {}", first.facet, sides[0], sides[1]).replace(" :", ":")
}

/// The signature of the first function that a run misses, after some prints.
fn missing_function(outcome: &Outcome, printed: usize) -> Option<&str> {
    let messages = outcome.errors.iter().map(|error| &error.message);
    let mut texts = outcome.output.iter().skip(printed).chain(messages);
    let rest = texts.find_map(|text| Some(text.split_once(MISSING_FUNCTION)?.1))?;
    rest.split_inclusive(')').next()
}

/// The words that each message has more often than the other. What it quotes is the script's own.
fn rewording(one: &str, other: &str) -> [String; 2] {
    let mut surplus = BTreeMap::<String, isize>::new();
    for (text, weight) in [(one, 1), (other, -1)] {
        let text = text.replace("\\n", " ");
        for word in text.split('\'').step_by(2).flat_map(words) {
            *surplus.entry(word.to_owned()).or_default() += weight;
        }
    }
    [1, -1].map(|sign| {
        let more = surplus.iter().filter(|(_, count)| count.signum() == sign);
        Vec::from_iter(more.map(|(word, _)| word.as_str())).join(" ")
    })
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|it| !is_word_character(it))
        .filter(|it| it.starts_with(char::is_alphabetic))
}

/// What a run does after some prints.
fn next_event(request: &Request, outcome: &Outcome, printed: usize) -> String {
    let kind = outcome.errors.first().and_then(|it| it.kind.as_deref());
    let shown = outcome
        .output
        .get(printed)
        .and_then(|it| Reports::of(request.profile).kind_in(it));
    let next = if outcome.output.len() > printed {
        shown.unwrap_or("a print")
    } else {
        "the end"
    };
    format!("{next}, {} {}", outcome.ending, kind.unwrap_or_default())
        .trim_end()
        .to_owned()
}

/// The sign at a place, or the kind of word.
fn token_at(request: &Request, place: Option<(u32, u32)>) -> String {
    let character = place.and_then(|(line, column)| {
        let line = request
            .source
            .lines()
            .nth((line as usize).checked_sub(1)?)?;
        line.chars().nth((column as usize).checked_sub(1)?)
    });
    match character {
        None => NOTHING.to_owned(),
        Some(character) if is_word_character(character) || character == '"' => "a word".to_owned(),
        Some(sign) => sign.to_string(),
    }
}

/// The words that each text has and the other lacks, apart from numbers and the script's own.
fn changed_words(request: &Request, one: &str, other: &str) -> [String; 2] {
    [(one, other), (other, one)].map(|(own, other)| {
        let is_telling = |word: &&str| {
            words(other)
                .chain(words(&request.source))
                .all(|it| it != *word)
        };
        let mut telling = Vec::from_iter(words(own).filter(is_telling));
        telling.sort_unstable();
        telling.dedup();
        telling.join(" ")
    })
}

#[cfg(test)]
mod tests {
    use throwcheck_spec::Profile;

    use super::*;
    use crate::judge::{Grading, compare};

    fn cause(script: &str, change: impl Fn(&mut Outcome)) -> String {
        let request = Request::new(Profile::Rhai, script);
        let after = throwcheck_reference::run(&request);
        let mut before = after.clone();
        change(&mut before);
        let differences = compare(&request, &before, &after, &Grading::default());
        of(&Exhibit::of(&request, &before, &after, differences).unwrap())
    }

    #[test]
    fn a_new_function_is_one_cause_whatever_follows_it() {
        let lacks = |it: &mut Outcome| {
            *it = throwcheck_reference::run(&Request::new(Profile::Rhai, "f(1)"))
        };
        assert_eq!(cause("print(1);", lacks), "new function: f (i64)");
        assert_eq!(cause("1 / 0", lacks), "new function: f (i64)");
    }

    #[test]
    fn a_new_layer_is_one_cause_whatever_lies_under_it() {
        let drop_layer = |it: &mut Outcome| {
            let message = &mut it.errors[0].message;
            message.truncate(message.rfind(" (line").unwrap());
        };
        assert_eq!(
            cause("[1].filter(|x| z(x))", drop_layer),
            cause(
                "fn call_to(x) { x / 0 } [1].map(|x| call_to(x))",
                drop_layer
            )
        );
    }
}
