//! Positions and lengths as standard functions take them: cut to fit (13.10).

use std::ops::Range;

use crate::rhai::value::Value;

/// A start and a count, from a start alone, from both, or from a range.
pub fn start_and_count(arguments: &[Value<'_>]) -> (i64, i64) {
    match *arguments {
        [Value::Int(start), Value::Int(count), ..] => (start, count),
        [Value::Int(start), ..] => (start, i64::MAX),
        [Value::Range(from, to), ..] => (from.max(0), to.max(from.max(0)) - from.max(0)),
        [Value::RangeInclusive(from, to), ..] => (
            from.max(0),
            (to.max(from.max(0)) - from.max(0)).saturating_add(1),
        ),
        _ => (0, i64::MAX),
    }
}

/// The same for the functions to which an inclusive range that ends before its start is empty. To
/// the others it means one thing.
pub fn strict_start_and_count(arguments: &[Value<'_>]) -> (i64, i64) {
    match *arguments {
        [Value::RangeInclusive(from, to), ..] if to < from.max(0) => (from.max(0), 0),
        _ => start_and_count(arguments),
    }
}

/// A place among `length` things, counted from the end if `start` is negative.
pub fn place(length: usize, start: i64) -> usize {
    let distance = at_most(length, start.saturating_abs());
    if start < 0 {
        length - distance
    } else {
        distance
    }
}

pub fn at_most(length: usize, count: i64) -> usize {
    usize::try_from(count.max(0)).map_or(length, |count| count.min(length))
}

/// The places among `length` things that the arguments mean.
pub fn span(length: usize, arguments: &[Value<'_>]) -> Range<usize> {
    let (start, count) = start_and_count(arguments);
    let start = place(length, start);
    start..start + at_most(length - start, count)
}
