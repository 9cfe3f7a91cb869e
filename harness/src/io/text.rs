//! Keeps a script's or a target's text from being taken for anything else.

use std::fmt::Write;

/// Whether a terminal, a browser or an XML parser would act on this character, or refuse it.
fn is_active(character: char) -> bool {
    (character.is_control() && !matches!(character, '\n' | '\t'))
        || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
}

/// The text with its control characters spelled out. Line feeds and tabs stay.
pub fn visible(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if is_active(character) {
            let _ = write!(shown, "{}", character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

/// The text as one line of at most about `limit` characters.
pub fn one_line(text: &str, limit: usize) -> String {
    let (kept, more) = text
        .char_indices()
        .nth(limit)
        .map_or((text, ""), |(at, _)| (&text[..at], "…"));
    visible(kept).replace('\n', "\\n") + more
}

/// A count with its noun, such as `1 case` or `2 cases`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
