//! The part of a script that a report shows, with the expected and the actual position in it.

use std::ops::Range;

use throwcheck_corpus::Header;
use throwcheck_reference::predict::{Quirks, Run};
use throwcheck_spec::Facet;

use super::Exhibit;
use crate::io::text::{one_line, visible};
use crate::model::Difference;

const MAX_LINES: usize = 20;
const MAX_VALUE_CHARS: usize = 400;

pub(super) struct Excerpt {
    /// The lines after the header, with control characters spelled out.
    pub text: String,
    pub first_line: usize,
    pub marks: Vec<Mark>,
}

pub(super) struct Mark {
    /// The token pointed at, in bytes of the excerpt.
    pub span: Range<usize>,
    pub is_actual: bool,
    pub label: String,
}

impl Excerpt {
    pub fn of(exhibit: &Exhibit) -> Self {
        let source = &exhibit.request.source;
        let has_place = |it: &&Difference| it.expected_at.or(it.actual_at).is_some();
        let placed = || exhibit.differences.iter().filter(has_place);
        let chosen = placed()
            .find(|it| it.facet == Facet::Position)
            .or_else(|| placed().next());
        let places = match chosen.map(|it| (it.expected_at, it.actual_at)) {
            Some((expected, actual)) if expected == actual => {
                vec![(actual, true, "the error is at")]
            }
            Some((expected, actual)) => vec![
                (expected, false, "expected at"),
                (actual, true, "reported at"),
            ],
            None => Vec::new(),
        };

        let (header, length) = (Header::line_count(source), source.lines().count());
        let focus = places
            .iter()
            .find_map(|(place, ..)| *place)
            .map(|(line, _)| line as usize)
            .or_else(|| (length > header + MAX_LINES).then(|| parting_line(exhibit))?)
            .unwrap_or(0);
        let skipped = focus
            .saturating_sub(MAX_LINES / 2)
            .min(length.saturating_sub(MAX_LINES))
            .max(header);
        let mut excerpt = Self {
            text: String::new(),
            first_line: skipped + 1,
            marks: Vec::new(),
        };
        for (index, line) in source.lines().enumerate().skip(skipped).take(MAX_LINES) {
            if index > skipped {
                excerpt.text.push('\n');
            }
            for (place, is_actual, label) in &places {
                if let Some((number, column)) = place.filter(|place| place.0 as usize == index + 1)
                    && let Some(token) = token_at(line, column as usize)
                {
                    let offset = |at| excerpt.text.len() + visible(&line[..at]).len();
                    let (span, label) = (
                        offset(token.start)..offset(token.end),
                        format!("{label} {number}:{column}"),
                    );
                    excerpt.marks.push(Mark {
                        span,
                        is_actual: *is_actual,
                        label,
                    });
                }
            }
            excerpt.text.push_str(&visible(line));
        }
        excerpt
    }
}

/// The line that a difference is about, if one can be told.
pub fn line_of(exhibit: &Exhibit) -> Option<usize> {
    let first = exhibit.differences.first()?;
    let place = first.actual_at.or(first.expected_at);
    place
        .map(|(line, _)| line as usize)
        .or_else(|| parting_line(exhibit))
}

/// The line at which the two runs part: the one that prints what differs, or else the last statement
/// that the reference starts before that.
fn parting_line(exhibit: &Exhibit) -> Option<usize> {
    let (request, printed) = (&exhibit.request, exhibit.differences.first()?.printed);
    let prints = [&exhibit.actual, &exhibit.expected].map(|it| it.output.get(printed));
    let by_text = prints.into_iter().flatten().find_map(|print| {
        let literal = format!("\"{}\"", print.trim_end());
        let code = (1..)
            .zip(request.source.lines())
            .skip(Header::line_count(&request.source));
        let mut holding = code.filter(|(_, line)| line.contains(&literal));
        holding
            .next()
            .filter(|_| holding.next().is_none())
            .map(|(number, _)| number)
    });
    by_text.or_else(|| {
        let visits = Run::with(request, &Quirks::default())
            .route(request)
            .visits
            .into_iter();
        let before = visits.filter(|(visit, at)| visit.module.is_none() && *at <= printed);
        before
            .map(|(visit, at)| (at, visit.line as usize))
            .max()
            .map(|(_, line)| line)
    })
}

/// The word or the character at a column, or the empty range just past the line's end.
fn token_at(line: &str, column: usize) -> Option<Range<usize>> {
    let starts = line.char_indices().map(|(at, _)| at).chain([line.len()]);
    let start = { starts }.nth(column.checked_sub(1)?)?;
    let rest = &line[start..];
    let word = rest
        .find(|it: char| !it.is_alphanumeric() && it != '_')
        .unwrap_or(rest.len());
    Some(start..start + word.max(rest.chars().next().map_or(0, char::len_utf8)))
}

/// The host set-up on one line, if there is any.
pub(super) fn host(exhibit: &Exhibit) -> Option<String> {
    let host = &exhibit.request.host;
    (!host.is_empty()).then(|| one_line(&serde_json::json!(host).to_string(), 2_000))
}

/// Both sides of a difference, cut to a readable length around the place where they part.
pub(super) fn contrast(difference: &Difference) -> (String, String) {
    let pairs = difference.expected.chars().zip(difference.actual.chars());
    let shared = pairs
        .take_while(|(expected, actual)| expected == actual)
        .count();
    let show = |text: &str| {
        // A crash's reason ends with the adapter's standard error, which is all worth reading.
        if difference.facet == Facet::Crash {
            return visible(text);
        }
        match text
            .char_indices()
            .nth(shared.saturating_sub(MAX_VALUE_CHARS / 2))
        {
            Some((at, _)) if at > 0 => format!("…{}", one_line(&text[at..], MAX_VALUE_CHARS)),
            _ => one_line(text, MAX_VALUE_CHARS),
        }
    };
    (show(&difference.expected), show(&difference.actual))
}
