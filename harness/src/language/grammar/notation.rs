//! Reads the notation of templates.

/// One part of a template, with its names not yet looked up.
#[derive(Debug, PartialEq)]
pub(super) enum Part<'a> {
    Text(String),
    Gap,
    /// A line end, with the change of indentation.
    LineEnd(isize),
    Repeat(&'a str),
    Hole {
        label: Option<&'a str>,
        action: Option<&'a str>,
        word: &'a str,
        /// Each `+name` and `-name`.
        marks: Vec<&'a str>,
        quoted: bool,
    },
}

/// A plain reading has spaces in place of gaps.
pub(super) fn parts(template: &str, is_plain: bool) -> Vec<Part<'_>> {
    let mut parts = Vec::new();
    let (mut rest, mut quoted) = (template, false);
    while let Some(first) = rest.chars().next() {
        let before = &template[..template.len() - rest.len()];
        let (part, after) = if let Some((inside, after)) = split_hole(rest) {
            (hole(inside, quoted), after)
        } else if let Some(after) = rest.strip_prefix("\\s") {
            (Part::Text(" ".into()), after)
        } else if let Some(after) = rest.strip_prefix("\\n").filter(|_| !quoted) {
            let change = isize::from(before.ends_with('{')) - isize::from(after.starts_with('}'));
            (Part::LineEnd(change), after)
        } else if first == ' ' && !quoted && !is_plain {
            (Part::Gap, &rest[1..])
        } else {
            quoted ^= first == '"' && !before.ends_with('\\');
            (Part::Text(first.into()), &rest[first.len_utf8()..])
        };
        match (parts.last_mut(), part) {
            (Some(Part::Text(text)), Part::Text(more)) => text.push_str(&more),
            (_, part) => parts.push(part),
        }
        rest = after;
    }
    parts
}

fn split_hole(text: &str) -> Option<(&str, &str)> {
    let text = text.strip_prefix('<')?;
    let name = text.strip_prefix('=').unwrap_or(text);
    name.starts_with(|first: char| first.is_ascii_lowercase())
        .then(|| text.split_once('>'))?
}

fn hole(inside: &str, quoted: bool) -> Part<'_> {
    let mut words = inside.split(' ');
    let (label, rest) = split_prefix(words.next().unwrap_or_default(), '=');
    if label == Some("") {
        return Part::Repeat(rest);
    }
    let (action, word) = split_prefix(rest, ':');
    Part::Hole {
        label,
        action,
        word,
        marks: words.collect(),
        quoted,
    }
}

fn split_prefix(text: &str, separator: char) -> (Option<&str>, &str) {
    text.split_once(separator)
        .map_or((None, text), |(prefix, rest)| (Some(prefix), rest))
}
