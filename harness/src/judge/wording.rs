//! Tells which parts of a printed line came from a caught error.
//!
//! A script that prints `e.message` or `e.position` turns a difference in those into a difference
//! in its output. The expected caught values say which text may vary in this way.

use std::cmp::Reverse;

use throwcheck_spec::{Facet, Value};

use crate::language::{Reports, Syntax};

/// The most pieces looked for, which keeps the search linear in the text.
const MAX_PIECES: usize = 256;

/// Text that a caught value can put into a print.
#[derive(Debug)]
pub(super) struct Piece {
    pub text: String,
    pub facet: Facet,
    /// The name of the field, and where its error points.
    pub field: Option<(String, Option<(u32, u32)>)>,
}

/// The pieces of some caught values, the longest first.
pub(super) fn pieces(caught: &[Value], source: &str, reports: &Reports) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for value in caught {
        if pieces.len() < MAX_PIECES {
            collect(value, source, reports, &mut pieces);
        }
    }
    pieces.retain(|piece| !piece.text.is_empty());
    pieces.sort_by_key(|piece| Reverse(piece.text.len()));
    pieces
}

fn collect(value: &Value, source: &str, reports: &Reports, pieces: &mut Vec<Piece>) {
    match value {
        Value::Map(fields) if reports.is_error(value) => {
            for (name, field) in fields {
                // A small number is too common to be taken for a field that is never read.
                let is_read = [format!(".{name}"), format!("\"{name}\"]")];
                if matches!(field, Value::String(_))
                    || is_read.iter().any(|read| source.contains(read))
                {
                    let field_and_place = Some((name.clone(), reports.place_of(value)));
                    pieces.push(Piece {
                        text: plain(field),
                        facet: reports.facet_of_field(name),
                        field: field_and_place,
                    });
                }
            }
        }
        Value::Map(fields) => fields
            .values()
            .for_each(|field| collect(field, source, reports, pieces)),
        Value::Array(items) => {
            items
                .iter()
                .take(MAX_PIECES)
                .for_each(|item| collect(item, source, reports, pieces));
        }
        Value::String(text) => {
            pieces.push(Piece {
                text: text.clone(),
                facet: facet_of_string(text, source),
                field: None,
            });
        }
        _ => pieces.push(Piece {
            text: plain(value),
            facet: Facet::Value,
            field: None,
        }),
    }
}

/// Where errors are strings, one is the script's own if it starts with one of the script's
/// literals. Any other is in the engine's words.
pub(super) fn facet_of_string(text: &str, source: &str) -> Facet {
    let starts_it = |literal: &str| {
        let head = literal.split(['\\', '$']).next().unwrap_or_default();
        !head.is_empty() && text.starts_with(head)
    };
    if literals(source).any(starts_it) {
        Facet::Value
    } else {
        Facet::Message
    }
}

/// The string literals of a script, roughly: what stands between quotes on a line.
pub(super) fn literals(source: &str) -> impl Iterator<Item = &str> {
    let code = source
        .lines()
        .skip(throwcheck_corpus::Header::line_count(source));
    code.flat_map(|line| line.split(['"', '`']).skip(1).step_by(2))
}

/// Whether the script has a statement that prints exactly this text, as a literal.
pub(super) fn is_printed_literal(text: &str, source: &str, syntax: &Syntax) -> bool {
    let literal = format!("\"{}\"", text.replace('\n', "\\n"));
    source.match_indices(&literal).any(|(at, _)| {
        let before = source[..at].trim_end().trim_end_matches('(').trim_end();
        let after = source[at + literal.len()..].trim_start_matches(' ');
        before.ends_with(syntax.print_words())
            && (after.is_empty() || after.starts_with([')', '}', '\r', '\n']))
    })
}

fn plain(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Char(character) => character.to_string(),
        _ => value.to_string(),
    }
}

/// If two lines differ only where `expected` shows pieces, gives each piece that differs with the
/// text in its place.
pub(super) fn substitutions<'p, 't>(
    expected: &str,
    mut actual: &'t str,
    pieces: &'p [Piece],
) -> Option<Vec<(&'p Piece, &'t str)>> {
    let mut found = Vec::new();
    let mut next = next_piece(expected, pieces)?;
    actual = actual.strip_prefix(next.0)?;
    loop {
        let (_, piece, rest) = next;
        let following = next_piece(rest, pieces);
        let between = following.map_or(rest, |(before, ..)| before);
        let (shown, after) = match (following, actual.strip_prefix(piece.text.as_str())) {
            (None, _) => (actual.strip_suffix(between)?, ""),
            (_, Some(after)) if after.starts_with(between) => {
                (&*piece.text, &after[between.len()..])
            }
            _ => actual.split_once(between)?,
        };
        if shown != piece.text {
            let is_number = shown.bytes().all(|byte| byte.is_ascii_digit()) || shown == "()";
            (piece.facet != Facet::Position || is_number).then_some(())?;
            found.push((piece, &actual[..shown.len()]));
        }
        actual = after;
        match following {
            Some(following) => next = following,
            None => return Some(found),
        }
    }
}

/// The first piece that stands in `text` as whole words, with the text before and after it.
fn next_piece<'p, 't>(text: &'t str, pieces: &'p [Piece]) -> Option<(&'t str, &'p Piece, &'t str)> {
    let joins = |left: &str, right: &str| {
        left.ends_with(char::is_alphanumeric) && right.starts_with(char::is_alphanumeric)
    };
    text.char_indices().find_map(|(at, _)| {
        let (before, rest) = text.split_at(at);
        pieces
            .iter()
            .filter(|_| !joins(before, rest))
            .find_map(|piece| {
                let after = rest.strip_prefix(piece.text.as_str())?;
                (!joins(&piece.text, after)).then_some((before, piece, after))
            })
    })
}
