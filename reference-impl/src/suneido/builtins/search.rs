//! The methods that look for something in a string.

use super::string::texts;
use super::{Builtin, Passed, builtin, give, optional};
use crate::suneido::error::{Fault, Result};
use crate::suneido::evaluate::{Flow, Machine};
use crate::suneido::value::{Value, clamp};

const STRING: &[&str] = &["string"];
const STRING_FROM: &[&str] = &["string", "pos=0"];

pub const METHODS: &[Builtin] = &[
    builtin("Has?", STRING, |machine, values| {
        let [text, part] = texts(machine, values)?;
        give(text.contains(&*part))
    }),
    builtin("Prefix?", STRING_FROM, |machine, values| {
        let [text, part] = texts(machine, values)?;
        give(tail(machine, &text, &values[2])?.starts_with(&*part))
    }),
    builtin("Suffix?", STRING, |machine, values| {
        let [text, part] = texts(machine, values)?;
        give(text.ends_with(&*part))
    }),
    builtin("Find", STRING_FROM, |machine, values| {
        let [text] = texts(machine, values)?;
        let tail = tail(machine, &text, &values[2])?;
        let [part] = texts(machine, &values[1..])?;
        give(text.len() - tail.len() + tail.find(&*part).unwrap_or(tail.len()))
    }),
    builtin("FindLast", &["string", "pos=false"], |machine, values| {
        let [text, part] = texts(machine, values)?;
        if optional(&values[2]).is_some() {
            return Err(Fault::unsupported("FindLast from a position").into());
        }
        give(text.rfind(&*part).map_or(false.into(), Value::from))
    }),
    builtin("Count", STRING, |machine, values| {
        let [text, part] = texts(machine, values)?;
        give(text.matches(&*part).count())
    }),
    builtin("Extract", &["pattern", "part=false"], extract),
    builtin("Replace", &["pattern", "block=", "count=false"], replace),
    builtin("Tr", &["from", "to="], translate),
];

/// A text from a position on, which counts from the end if it is negative.
fn tail<'t>(machine: &Machine<'_>, text: &'t str, from: &Value) -> Result<&'t str> {
    let from = clamp(machine.heap.integer(from)?, text.len());
    text.get(from..).ok_or_else(Fault::split_character)
}

fn extract(machine: &mut Machine<'_>, values: &Passed) -> Flow<Option<Value>> {
    let [text, pattern] = texts(machine, values)?;
    let Some(groups) = machine.heap.regex(&pattern, &text)?.captures(&text) else {
        return give(false);
    };
    let group = match optional(&values[2]).map(|part| machine.heap.integer(part)) {
        None => groups.get(1).or(groups.get(0)),
        Some(Ok(part @ 0..=9)) => groups.get(part as usize),
        Some(_) => return Err(Fault::unsupported("Extract of such a part").into()),
    };
    give(group.map_or("", |group| group.as_str()))
}

fn replace(machine: &mut Machine<'_>, values: &Passed) -> Flow<Option<Value>> {
    let count = optional(&values[3]).map(|count| machine.heap.integer(count));
    let count = count.transpose()?.unwrap_or(i64::MAX);
    if count <= 0 {
        return give(&**values[0].to_text()?);
    }
    let [text, pattern] = texts(machine, values)?;
    let regex = machine.heap.regex(&pattern, &text)?;
    let empty_match = || Fault::unsupported("replacing an empty match");
    if regex.is_match("") {
        return Err(empty_match().into());
    }
    let (mut replaced, mut done) = (String::new(), 0);
    for (_, groups) in (0..count).zip(regex.captures_iter(&text)) {
        machine.heap.spend_on_text(pattern.len() * text.len())?;
        let found = groups.get(0).filter(|found| !found.is_empty());
        let found = found.ok_or_else(empty_match)?;
        (machine.heap).append(&mut replaced, &text[done..found.start()])?;
        done = found.end();
        if values[2].is_code() {
            let piece = machine.call_back(&values[2], None, vec![found.as_str().into()].into())?;
            let piece = piece.unwrap_or(found.as_str().into()).to_piece()?;
            machine.heap.append(&mut replaced, &piece)?;
        } else {
            expand(machine, &values[2], &groups, &mut replaced)?;
        }
    }
    machine.heap.append(&mut replaced, &text[done..])?;
    give(replaced)
}

/// Appends a replacement, in which `&` stands for the match and `\1` for its first group.
fn expand(
    machine: &Machine<'_>,
    replacement: &Value,
    groups: &regex_lite::Captures<'_>,
    replaced: &mut String,
) -> Result<()> {
    let unknown = || Fault::unsupported("such a replacement");
    let replacement = replacement.to_piece().map_err(|_| unknown())?;
    let mut rest = &*replacement;
    while let Some(at) = rest.find(['&', '\\']) {
        let (group, length) = match &rest.as_bytes()[at..] {
            [b'&', ..] => (0, 1),
            [_, digit @ b'0'..=b'9', ..] => (usize::from(digit - b'0'), 2),
            _ => return Err(unknown()),
        };
        machine.heap.append(replaced, &rest[..at])?;
        (machine.heap).append(replaced, groups.get(group).map_or("", |it| it.as_str()))?;
        rest = &rest[at + length..];
    }
    machine.heap.append(replaced, rest)
}

/// The characters of a set, with each range such as `a-z` written out.
fn spelled_out(mut set: &[u8]) -> Result<Vec<u8>> {
    let mut all = Vec::new();
    loop {
        let (range, length) = match *set {
            [first, b'-', last, ..] if first > last => {
                return Err(Fault::unsupported("a descending range"));
            }
            [first, b'-', last, ..] => (first..=last, 3),
            [only, ..] => (only..=only, 1),
            [] => return Ok(all),
        };
        all.extend(range);
        set = &set[length..];
    }
}

fn translate(machine: &mut Machine<'_>, values: &Passed) -> Flow<Option<Value>> {
    let all @ [text, from, to] = &texts(machine, values)?;
    if !all.iter().all(|text| text.is_ascii()) {
        return Err(Fault::split_character().into());
    }
    if to.starts_with('^') {
        return Err(Fault::unsupported("Tr to a negated set").into());
    }
    machine.heap.spend(8 * (from.len() + to.len()))?;
    let is_negated = from.starts_with('^');
    let from = spelled_out(&from.as_bytes()[is_negated.into()..])?;
    let to = spelled_out(to.as_bytes())?;
    machine.heap.spend_on_text(text.len() * from.len())?;
    // The last character of a set that is too short stands for a whole run of the rest.
    let joins_runs = is_negated || to.len() < from.len();
    let (mut translated, mut is_in_run) = (String::new(), false);
    for byte in text.bytes() {
        let place = match (from.iter().position(|own| *own == byte), is_negated) {
            (Some(_), true) => None,
            (None, true) => Some(usize::MAX),
            (place, false) => place,
        };
        let is_of_run =
            joins_runs && place.is_some_and(|place| place >= to.len().saturating_sub(1));
        let new = place.map_or(Some(&byte), |place| to.get(place).or(to.last()));
        if !(is_of_run && is_in_run) {
            translated.extend(new.copied().map(char::from));
        }
        is_in_run = is_of_run;
    }
    give(translated)
}
