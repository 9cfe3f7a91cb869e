//! How a language's engines show errors, in their output and to their host.

use throwcheck_spec::{Facet, Profile, Value};

use super::Language;

/// What the judge must know to compare the errors of one language part by part.
pub struct Reports {
    /// Whether an engine ends each print with a line end of its own.
    pub prints_lines: bool,
    /// What starts a printed map.
    pub map_opener: Option<&'static str>,
    /// The editions in which a map may print its entries in any order.
    pub unordered_maps: &'static [Profile],
    /// The fields of an error value that say where it arose: its line, its column, then any others.
    pub position_fields: &'static [&'static str],
    /// Those that are in the engine's own words.
    pub message_fields: &'static [&'static str],
    /// Sets of fields. A map that has all of one set is an engine's error value.
    pub error_fields: &'static [&'static [&'static str]],
    /// What stands before and after the kind of a printed error value.
    pub printed_kind: Option<(&'static str, &'static str)>,
    /// What stands before, between and after a line and a column that a message quotes.
    pub quoted_place: Option<(&'static str, &'static str, &'static str)>,
    /// The starts of the messages of errors that strike wherever an engine's own count runs out.
    pub unplaced: &'static [&'static str],
}

impl Reports {
    /// What a language leaves out.
    pub(super) const NONE: Self = Self {
        prints_lines: false,
        map_opener: None,
        unordered_maps: &[],
        position_fields: &[],
        message_fields: &[],
        error_fields: &[],
        printed_kind: None,
        quoted_place: None,
        unplaced: &[],
    };

    /// Those of a profile's language.
    pub fn of(profile: Profile) -> &'static Self {
        &Language::of(profile).reports
    }

    /// The facet of a field of an error value.
    pub fn facet_of_field(&self, name: &str) -> Facet {
        if self.position_fields.contains(&name) {
            Facet::Position
        } else if self.message_fields.contains(&name) {
            Facet::Message
        } else {
            Facet::Value
        }
    }

    /// Whether a map is an engine's error value, whose fields have facets of their own.
    pub fn is_error(&self, value: &Value) -> bool {
        let has = |name: &&str| matches!(value, Value::Map(fields) if fields.contains_key(*name));
        self.error_fields.iter().any(|set| set.iter().all(has))
    }

    /// The line and column that an error value holds.
    pub fn place_of(&self, error: &Value) -> Option<(u32, u32)> {
        let (Value::Map(fields), [line, column, ..]) = (error, self.position_fields) else {
            return None;
        };
        let number = |name: &str| match fields.get(name)? {
            Value::Int(number) => u32::try_from(*number).ok(),
            _ => None,
        };
        number(line).zip(number(column))
    }

    /// The kind of the error value that a print shows.
    pub fn kind_in<'p>(&self, print: &'p str) -> Option<&'p str> {
        let (before, after) = self.printed_kind?;
        Some(print.split_once(before)?.1.split_once(after)?.0)
    }

    /// A message without the places of inner errors, and those of them that are graded.
    pub fn split_places(&self, message: &str) -> (String, Vec<(u32, u32)>) {
        let Some((before, between, after)) = self.quoted_place else {
            return (message.to_owned(), Vec::new());
        };
        let mut pieces = message.split(before);
        let (mut words, mut places) = (pieces.next().unwrap_or_default().to_owned(), Vec::new());
        for piece in pieces {
            let read = || {
                let (place, rest) = piece.split_once(after)?;
                let (line, column) = place.split_once(between)?;
                Some(((line.parse().ok()?, column.parse().ok()?), rest))
            };
            match read() {
                Some((place, rest)) => {
                    let last = words.rsplit(['\n', '"', ':']).next().unwrap_or_default();
                    places.extend((!self.is_unplaced(last.trim_start())).then_some(place));
                    words.push_str(rest);
                }
                None => words.extend([before, piece]),
            }
        }
        (words, places)
    }

    /// Whether the specification leaves open where the error with this message strikes.
    pub fn is_unplaced(&self, message: &str) -> bool {
        self.unplaced.iter().any(|words| message.starts_with(words))
    }
}
