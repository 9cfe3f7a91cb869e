//! Tells which changes are one and the same.

use throwcheck_spec::{Facet, Outcome, Request};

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
        Facet::Value | Facet::Message => changed_words(request, &first.expected, &first.actual),
    };
    let field = if is_of_error && first.facet == Facet::Value {
        field
    } else {
        ""
    };
    format!("{} {field}: {} -> {}", first.facet, sides[0], sides[1]).replace(" :", ":")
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
    fn words(text: &str) -> impl Iterator<Item = &str> {
        text.split(|it| !is_word_character(it))
            .filter(|it| it.starts_with(char::is_alphabetic))
    }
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
