//! The edits for a script that the reference cannot parse, and for white space and comments.

use std::ops::Range;

use crate::model::is_word_character;
use crate::model::{Edit, runs};

/// The most proposals of one kind for one text, which bounds the work on a huge one.
const MAX_PROPOSALS: usize = 2000;

/// Leaves out runs of lines.
pub fn drop_lines(text: &str) -> impl Iterator<Item = Edit> + use<> {
    drop_runs(cuts(text, |last, _| last == '\n'))
}

/// Leaves out runs of words and signs, then brackets in pairs, with and without what they hold.
pub fn drop_words(text: &str) -> impl Iterator<Item = Edit> + use<> {
    let joined = |last, next: char| {
        next.is_whitespace() || is_word_character(last) && is_word_character(next)
    };
    let words = drop_runs(cuts(text, |last, next| !joined(last, next)));
    let pairs = bracket_pairs(text)
        .into_iter()
        .take(MAX_PROPOSALS)
        .flat_map(|pair| {
            let ends = [pair.start..pair.start + 1, pair.end - 1..pair.end];
            let unwrap = ends.into_iter().map(|end| (end, String::new())).collect();
            [
                Edit::delete(pair.clone()),
                Edit::delete(pair.start + 1..pair.end - 1),
                unwrap,
            ]
        });
    words.chain(pairs)
}

/// Leaves out runs of the characters in a range.
pub fn drop_characters(text: &str, range: Range<usize>) -> impl Iterator<Item = Edit> + use<> {
    let cuts = cuts(&text[range.clone()], |_, _| true);
    drop_runs(cuts.into_iter().map(|cut| range.start + cut).collect())
}

/// The offsets between pieces, with both ends of the text.
fn cuts(text: &str, between: impl Fn(char, char) -> bool) -> Vec<usize> {
    let neighbours = text.chars().zip(text.char_indices().skip(1));
    let inner =
        neighbours.filter_map(|(last, (offset, next))| between(last, next).then_some(offset));
    [0].into_iter().chain(inner).chain([text.len()]).collect()
}

fn drop_runs(cuts: Vec<usize>) -> impl Iterator<Item = Edit> {
    let runs = runs(cuts.len() - 1).take(MAX_PROPOSALS);
    runs.map(move |run| Edit::delete(cuts[run.start]..cuts[run.end]))
}

/// The spans of matching brackets, outermost first.
fn bracket_pairs(text: &str) -> Vec<Range<usize>> {
    let (mut open, mut pairs) = (Vec::new(), Vec::new());
    for (offset, byte) in text.bytes().enumerate() {
        match byte {
            b'(' | b'[' | b'{' => open.push(offset),
            b')' | b']' | b'}' => pairs.extend(open.pop().map(|start| start..offset + 1)),
            _ => {}
        }
    }
    pairs.reverse();
    pairs
}
