//! Walks two outcomes side by side.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::collections::BTreeSet;

use throwcheck_spec::{ErrorReport, Facet, Outcome, Request, Value};

use super::notation;
use super::wording::{self, Piece};
use crate::language::{Reports, Syntax};
use crate::model::{Difference, NOTHING};

/// The most differences kept for one facet of one script.
const MAX_PER_FACET: usize = 32;

/// How deep printed values are followed into the strings within them.
const MAX_QUOTING: usize = 16;

type Place = Option<(u32, u32)>;

pub(super) struct Comparison<'a> {
    request: &'a Request,
    reports: &'static Reports,
    expected: &'a Outcome,
    actual: &'a Outcome,
    code: OnceCell<Cow<'a, str>>,
    pieces: OnceCell<Vec<Piece>>,
    /// How many prints lie behind.
    printed: usize,
    /// Where the two errors being compared point.
    places: (Place, Place),
    quoting: usize,
    found: Vec<Difference>,
}

impl<'a> Comparison<'a> {
    pub fn new(request: &'a Request, expected: &'a Outcome, actual: &'a Outcome) -> Self {
        Self {
            request,
            reports: Reports::of(request.profile),
            expected,
            actual,
            code: OnceCell::new(),
            pieces: OnceCell::new(),
            printed: 0,
            places: (None, None),
            quoting: 0,
            found: Vec::new(),
        }
    }

    pub fn run(mut self, joins_prints: bool) -> Vec<Difference> {
        let (expected, actual) = (self.expected, self.actual);
        if expected.ending.is_crash() || actual.ending.is_crash() {
            if expected.ending != actual.ending {
                self.printed = actual.output.len();
                self.note(Facet::Crash, "ending", ending(expected), ending(actual));
            }
            return self.found;
        }
        if joins_prints && self.reports.prints_lines {
            self.output(&expected.output, &regrouped(actual, &expected.output));
        } else if joins_prints {
            self.joined_output();
        } else {
            self.output(&expected.output, &actual.output);
        }
        if !self.ends_alike() {
            self.places = (first_place(expected), first_place(actual));
            self.note(Facet::Flow, "ending", ending(expected), ending(actual));
        } else if !self.has_diverged() {
            for (index, (expected, actual)) in
                expected.errors.iter().zip(&actual.errors).enumerate()
            {
                self.error(index, expected, actual);
            }
            self.places = (None, None);
            if let (Some(expected), Some(actual)) = (&expected.value, &actual.value) {
                self.value("value", expected, actual, Facet::Value);
            }
            self.caught();
        }
        self.found
    }

    /// All the code that can run: the script, and what the host gives it.
    fn code(&self) -> &str {
        let Request { source, host, .. } = self.request;
        let others = host.modules.values().chain(&host.handler);
        self.code
            .get_or_init(|| others.fold(source.into(), |code, other| code + "\n" + other.as_str()))
    }

    fn ends_alike(&self) -> bool {
        let shape = |outcome: &Outcome| (outcome.ending, outcome.errors.len());
        shape(self.expected) == shape(self.actual)
    }

    fn has_diverged(&self) -> bool {
        self.found
            .last()
            .is_some_and(|difference| difference.facet == Facet::Flow)
    }

    fn note(&mut self, facet: Facet, field: &str, expected: String, actual: String) {
        if self
            .found
            .iter()
            .filter(|other| other.facet == facet)
            .count()
            < MAX_PER_FACET
        {
            let (field, printed, (expected_at, actual_at)) =
                (field.to_owned(), self.printed, self.places);
            self.found.push(Difference {
                facet,
                field,
                expected,
                actual,
                printed,
                expected_at,
                actual_at,
            });
        }
    }

    /// Compares line by line, and counts the prints that end before each line does, or that the
    /// other output has whole.
    fn joined_output(&mut self) {
        let (expected, prints) = (lines(self.expected), &self.expected.output);
        let actual = lines(self.actual);
        self.output(&expected, &actual);
        let (own, other) = (prints.concat(), actual.concat());
        let pairs = own.bytes().zip(other.bytes());
        let alike = pairs.take_while(|(own, other)| own == other).count();
        for found in &mut self.found {
            let line_end: usize = expected
                .iter()
                .take(found.printed + 1)
                .map(String::len)
                .sum();
            let mut end = 0;
            let ends_earlier = |print: &&String| {
                end += print.len();
                end < line_end || end <= alike || found.printed >= expected.len()
            };
            found.printed = prints.iter().take_while(ends_earlier).count();
        }
        self.printed = prints.len();
    }

    fn output(&mut self, expected: &[String], actual: &[String]) {
        let in_step = expected.len() == actual.len();
        for index in 0..expected.len().max(actual.len()) {
            let (wanted, got) = (expected.get(index), actual.get(index));
            if wanted == got {
                continue;
            }
            self.printed = index;
            let (field, before) = (format!("output[{index}]"), self.found.len());
            let is_explained = wanted
                .zip(got)
                .is_some_and(|(wanted, got)| self.text(&field, wanted, got));
            // A changed value is likelier another print altogether if prints are missing or added,
            // or if the script prints the new text as it stands.
            let is_other_print = || {
                let mut changes = self.found[before..].iter();
                changes.any(|found| found.facet == Facet::Value)
                    && (!in_step
                        || got.is_some_and(|got| {
                            wording::is_printed_literal(
                                got,
                                self.code(),
                                Syntax::of(self.request.profile),
                            )
                        }))
            };
            if !is_explained || is_other_print() {
                self.found.truncate(before);
                let show =
                    |line: Option<&String>| line.map_or(NOTHING.to_owned(), |line| quote(line));
                return self.note(Facet::Flow, &field, show(wanted), show(got));
            }
        }
        self.printed = expected.len();
    }

    /// Notes how two texts differ, if that comes from the values that they show.
    fn text(&mut self, field: &str, expected: &str, actual: &str) -> bool {
        if expected == actual {
            return true;
        }
        let before = self.found.len();
        self.quoting += 1;
        let mut is_explained = self.quoting < MAX_QUOTING && self.notation(field, expected, actual);
        self.quoting -= 1;
        if !is_explained {
            self.found.truncate(before);
            is_explained = self.is_permutation(expected, actual)
                || self.inner_places(field, expected, actual)
                || self.substitutions(field, expected, actual);
        }
        is_explained
    }

    /// Whether the texts may show one map in two orders, with entries that `notation` cannot read.
    fn is_permutation(&self, expected: &str, actual: &str) -> bool {
        let sorted = |text: &str| {
            let mut bytes = text.as_bytes().to_vec();
            bytes.sort_unstable();
            bytes
        };
        self.reports.unordered_maps.contains(&self.request.profile)
            && self
                .reports
                .map_opener
                .is_some_and(|it| expected.contains(it))
            && sorted(expected) == sorted(actual)
    }

    /// Compares texts that hold an array or a map, and what stands around it.
    fn notation<'t>(&mut self, field: &str, expected: &'t str, actual: &'t str) -> bool {
        let map_opener = self.reports.map_opener;
        let split = |text: &'t str, opener: &str| {
            let (before, rest) = text.split_at(text.find(opener)?);
            notation::read(rest, map_opener).map(|(value, after)| (before, value, after))
        };
        let openers = map_opener.into_iter().chain(["["]);
        let Some((_, opener)) = openers
            .filter_map(|it| Some((expected.find(it)?, it)))
            .min()
        else {
            return false;
        };
        let (Some(wanted), Some(got)) = (split(expected, opener), split(actual, opener)) else {
            return false;
        };
        // The same values, spelled differently, are still a different print.
        let spellings = (
            expected[wanted.0.len()..].strip_suffix(wanted.2),
            actual[got.0.len()..].strip_suffix(got.2),
        );
        let is_reordered = self.reports.unordered_maps.contains(&self.request.profile)
            && spellings.0.map(str::len) == spellings.1.map(str::len);
        let is_respelled = wanted.1 == got.1 && spellings.0 != spellings.1 && !is_reordered;
        if is_respelled {
            self.note(Facet::Message, field, quote(expected), quote(actual));
        }
        self.text(field, wanted.0, got.0) && {
            self.value(field, &wanted.1, &got.1, Facet::Value);
            self.text(field, wanted.2, got.2)
        }
    }

    /// Compares messages that differ only in the positions that they quote.
    fn inner_places(&mut self, field: &str, expected: &str, actual: &str) -> bool {
        let (wanted, got) = (
            self.reports.split_places(expected),
            self.reports.split_places(actual),
        );
        if wanted.0 != got.0 || wanted.1 == got.1 {
            return wanted.0 == got.0;
        }
        let same = wanted
            .1
            .iter()
            .zip(&got.1)
            .take_while(|(wanted, got)| wanted == got)
            .count();
        let places = (wanted.1.get(same).copied(), got.1.get(same).copied());
        let outer = std::mem::replace(&mut self.places, places);
        self.note(Facet::Position, field, quote(expected), quote(actual));
        self.places = outer;
        true
    }

    /// Compares texts that differ only where they show part of a caught value.
    fn substitutions(&mut self, field: &str, expected: &str, actual: &str) -> bool {
        let caught = self.expected.caught.as_deref().unwrap_or_default();
        let pieces = self
            .pieces
            .get_or_init(|| wording::pieces(caught, self.code(), self.reports));
        let Some(changes) = wording::substitutions(expected, actual, pieces) else {
            return false;
        };
        // One of the script's own literals comes from another print, not from an error.
        if wording::literals(self.code()).any(|literal| literal == actual && !literal.is_empty())
            && changes
                .iter()
                .all(|(piece, _)| piece.facet == Facet::Message)
        {
            return false;
        }
        let notes: Vec<_> = changes
            .into_iter()
            .map(|(piece, shown)| {
                let places = match &piece.field {
                    Some((name, Some((line, column)))) if piece.facet == Facet::Position => {
                        let moved = |number| {
                            if self.reports.position_fields.first() == Some(&name.as_str()) {
                                (number, *column)
                            } else {
                                (*line, number)
                            }
                        };
                        (Some((*line, *column)), shown.parse().ok().map(moved))
                    }
                    _ => self.places,
                };
                (piece.facet, places)
            })
            .collect();
        let (outer, mut seen) = (self.places, BTreeSet::new());
        for (facet, places) in notes.into_iter().filter(|(facet, _)| seen.insert(*facet)) {
            self.places = places;
            self.note(facet, field, quote(expected), quote(actual));
        }
        self.places = outer;
        true
    }

    /// Compares values field by field. `facet` is that of a difference that nothing else explains.
    fn value(&mut self, field: &str, expected: &Value, actual: &Value, facet: Facet) {
        match (expected, actual) {
            _ if expected == actual => {}
            (Value::Array(wanted), Value::Array(got)) if wanted.len() == got.len() => {
                for (index, (wanted, got)) in wanted.iter().zip(got).enumerate() {
                    self.value(&format!("{field}[{index}]"), wanted, got, facet);
                }
            }
            (Value::Map(wanted), Value::Map(got)) => {
                let (is_error, outer) = (self.reports.is_error(expected), self.places);
                if is_error {
                    self.places = (
                        self.reports.place_of(expected),
                        self.reports.place_of(actual),
                    );
                }
                for name in wanted.keys().chain(got.keys()).collect::<BTreeSet<_>>() {
                    let field = format!("{field}.{name}");
                    match (wanted.get(name), got.get(name)) {
                        (wanted, got) if wanted == got => {}
                        (Some(wanted), Some(got)) if !is_error => {
                            self.value(&field, wanted, got, facet)
                        }
                        (Some(Value::String(wanted)), Some(Value::String(got)))
                            if self.reports.facet_of_field(name) == Facet::Message =>
                        {
                            self.message(&field, wanted, got);
                        }
                        (wanted, got) => {
                            let facet = if is_error {
                                self.reports.facet_of_field(name)
                            } else {
                                facet
                            };
                            self.note(facet, &field, show(wanted), show(got));
                        }
                    }
                }
                self.places = outer;
            }
            (Value::String(wanted), Value::String(got)) if self.text(field, wanted, got) => {}
            (Value::Int(wanted), Value::Int(_) | Value::Unit)
                if self.substitutions(field, &wanted.to_string(), &actual.to_string()) => {}
            _ => self.note(facet, field, expected.to_string(), actual.to_string()),
        }
    }

    fn message(&mut self, field: &str, expected: &str, actual: &str) {
        if expected == actual || self.inner_places(field, expected, actual) {
            return;
        }
        // A message can quote a thrown error map, whose position is then all that differs.
        let before = self.found.len();
        let only_positions =
            |found: &[Difference]| found.iter().all(|it| it.facet == Facet::Position);
        if !(self.notation(field, expected, actual) && only_positions(&self.found[before..])) {
            self.found.truncate(before);
            self.note(Facet::Message, field, quote(expected), quote(actual));
        }
    }

    fn error(&mut self, index: usize, expected: &ErrorReport, actual: &ErrorReport) {
        if expected == actual {
            return;
        }
        let field = |name| format!("errors[{index}].{name}");
        let before = self.found.len();
        self.places = (place(expected), place(actual));
        if let (Some(wanted), Some(got)) = (&expected.kind, &actual.kind)
            && wanted != got
        {
            self.note(Facet::Value, &field("kind"), wanted.clone(), got.clone());
        }
        if let (Some(wanted), Some(got)) = (&expected.value, &actual.value) {
            self.value(&field("value"), wanted, got, Facet::Value);
        }
        for (name, wanted, got) in [
            ("line", expected.line, actual.line),
            ("position", expected.position, actual.position),
        ] {
            if wanted != got {
                self.note(Facet::Position, &field(name), show(wanted), show(got));
            }
        }
        self.message(&field("message"), &expected.message, &actual.message);
        if self.reports.is_unplaced(&expected.message) {
            let own = self.found.split_off(before).into_iter();
            self.found
                .extend(own.filter(|found| found.facet != Facet::Position));
        }
    }

    fn caught(&mut self) {
        let (Some(expected), Some(actual)) = (&self.expected.caught, &self.actual.caught) else {
            return;
        };
        if expected.len() != actual.len() {
            let count = |caught: &[Value]| format!("{} catch blocks entered", caught.len());
            return self.note(Facet::Flow, "caught", count(expected), count(actual));
        }
        for (index, (wanted, got)) in expected.iter().zip(actual).enumerate() {
            if wanted != got {
                self.value(&format!("caught[{index}]"), wanted, got, Facet::Value);
            }
        }
    }
}

/// The lines of an outcome, joined into prints that have as many lines as those of `model`.
fn regrouped(outcome: &Outcome, model: &[String]) -> Vec<String> {
    let mut lines = outcome.output.iter().flat_map(|print| print.split('\n'));
    let counts = model.iter().map(|print| print.split('\n').count());
    let groups = counts.chain(std::iter::repeat(1)).map_while(|count| {
        let group: Vec<_> = lines.by_ref().take(count).collect();
        (!group.is_empty()).then(|| group.join("\n"))
    });
    groups.collect()
}

fn lines(outcome: &Outcome) -> Vec<String> {
    outcome
        .output
        .concat()
        .split_inclusive('\n')
        .map(str::to_owned)
        .collect()
}

fn place(error: &ErrorReport) -> Place {
    error.line.zip(error.position)
}

fn first_place(outcome: &Outcome) -> Place {
    outcome.errors.first().and_then(place)
}

fn quote(text: &str) -> String {
    format!("{text:?}")
}

fn show(value: Option<impl ToString>) -> String {
    value.map_or(NOTHING.to_owned(), |value| value.to_string())
}

/// An ending, with its errors or its reason.
fn ending(outcome: &Outcome) -> String {
    let errors = outcome
        .errors
        .iter()
        .map(|error| error.kind.as_deref().unwrap_or(&error.message));
    let details: Vec<_> = errors.chain(outcome.reason.as_deref()).collect();
    if details.is_empty() {
        outcome.ending.to_string()
    } else {
        format!("{} ({})", outcome.ending, details.join(", "))
    }
}
