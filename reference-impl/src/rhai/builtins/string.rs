//! The standard functions on characters and strings. Positions count characters.

use super::Site;
use super::span::{at_most, place, span, strict_start_and_count};
use crate::rhai::error::{Arithmetic, Flow, Measure};
use crate::rhai::evaluate::{Machine, position_in};
use crate::rhai::value::{ELEMENT_BYTES, Sequence, Text, Value};

pub fn on_char<'a>(site: Site, character: &mut char, arguments: &[Value<'a>]) -> Flow<'a> {
    // A character whose other case is several characters stays as it is.
    let single = |cased: String| cased.parse().unwrap_or(*character);
    let result = match (site.name, arguments) {
        ("to_int", []) => return Ok(i64::from(u32::from(*character)).into()),
        ("to_upper" | "make_upper", []) => single(character.to_uppercase().collect()),
        ("to_lower" | "make_lower", []) => single(character.to_lowercase().collect()),
        ("min", [Value::Char(other)]) => (*character).min(*other),
        ("max", [Value::Char(other)]) => (*character).max(*other),
        _ => return site.unserved(),
    };
    if site.name.starts_with("make_") {
        *character = result;
        return Ok(Value::Unit);
    }
    Ok(result.into())
}

fn length(text: &str) -> usize {
    text.chars().count()
}

/// The offset of the character at a position, or else of the end.
fn offset(text: &str, position: usize) -> usize {
    (text.char_indices().nth(position)).map_or(text.len(), |(offset, _)| offset)
}

/// The characters that a start and a count, or a range, mean.
fn section<'t>(text: &'t str, arguments: &[Value<'_>]) -> &'t str {
    let span = span(length(text), arguments);
    let rest = &text[offset(text, span.start)..];
    &rest[..offset(rest, span.len())]
}

/// A string or a character, as text.
fn as_text(value: &Value<'_>) -> Text {
    match value {
        Value::Str(text) => text.clone(),
        Value::Char(character) => (*character).into(),
        _ => Text::new(),
    }
}

impl<'a> Machine<'a> {
    pub fn on_string(&mut self, site: Site, text: &mut Text, arguments: &[Value<'a>]) -> Flow<'a> {
        use Value::{Int, Str};
        if let ("append", [more]) = (site.name, arguments) {
            return self.append_joined(text, more).map(Value::from);
        }
        self.meter
            .scan(text.len() + arguments.iter().map(Value::footprint).sum::<usize>())?;
        let result: Value<'a> = match (site.name, arguments) {
            ("len", []) => length(text).into(),
            ("bytes", []) => text.len().into(),
            ("is_empty", []) => text.is_empty().into(),
            ("parse_int", []) => return self.parse_int(site, text, 10),
            ("parse_int", [Int(radix)]) => return self.parse_int(site, text, *radix),
            ("parse_float", []) => match text.trim().parse::<f64>() {
                Ok(float) => float.into(),
                Err(why) => {
                    return self
                        .arithmetic_error(Arithmetic::ParseFloat(text.clone(), why), site.at);
                }
            },
            ("to_upper", []) => text.as_str().to_uppercase().into(),
            ("to_lower", []) => text.as_str().to_lowercase().into(),
            ("min", [Str(other)]) => (&*text).min(other).clone().into(),
            ("max", [Str(other)]) => (&*text).max(other).clone().into(),
            ("contains", [part]) => text.contains(&*as_text(part)).into(),
            ("starts_with", [part]) => text.starts_with(&*as_text(part)).into(),
            ("ends_with", [part]) => text.ends_with(&*as_text(part)).into(),
            ("index_of", [part, start @ ..]) => index_of(text, &as_text(part), start).into(),
            ("get", [Int(index)]) => position_in(length(text), *index)
                .and_then(|at| text.chars().nth(at))
                .into(),
            ("sub_string", _) => section(text, arguments).into(),
            ("chars", _) => {
                self.meter.allocate(text.len())?;
                let (start, count) = strict_start_and_count(arguments);
                Sequence::Chars(section(text, &[Int(start), Int(count)]).into()).into()
            }
            ("to_chars" | "split" | "split_rev", _) => return self.split(site, text, arguments),
            _ => return self.change_string(site, text, arguments),
        };
        Ok(self.meter.made(result)?)
    }

    pub fn parse_int(&mut self, site: Site, text: &Text, radix: i64) -> Flow<'a> {
        if !(2..=36).contains(&radix) {
            return self.arithmetic_error(Arithmetic::Radix(radix), site.at);
        }
        i64::from_str_radix(text.trim(), radix as u32)
            .map(Value::Int)
            .or_else(|why| self.arithmetic_error(Arithmetic::ParseInt(text.clone(), why), site.at))
    }

    pub fn split(&mut self, site: Site, text: &str, arguments: &[Value<'a>]) -> Flow<'a> {
        let mut gather = |parts: &mut dyn Iterator<Item = Value<'a>>| {
            self.meter.allocate(text.len())?;
            let parts = parts.map(|part| self.meter.allocate(2 * ELEMENT_BYTES).map(|()| part));
            Ok(parts.collect::<Result<Vec<_>, _>>()?.into())
        };
        match (site.name, arguments) {
            ("to_chars", []) => gather(&mut text.chars().map(Value::Char)),
            ("split", [Value::Int(0)]) => gather(&mut [text, ""].into_iter().map(Value::from)),
            ("split", [Value::Int(index)]) => {
                let (head, tail) = text.split_at(offset(text, place(length(text), *index)));
                gather(&mut [head, tail].into_iter().map(Value::from))
            }
            _ if text.is_empty() => gather(&mut [text.into()].into_iter()),
            ("split", []) => gather(&mut text.split_whitespace().map(Value::from)),
            (name, [separator, limit @ ..]) => {
                let (separator, limit) = match limit {
                    [Value::Int(limit)] => (as_text(separator), at_most(usize::MAX, *limit).max(1)),
                    _ => (as_text(separator), usize::MAX),
                };
                match name {
                    "split" => gather(&mut text.splitn(limit, &*separator).map(Value::from)),
                    _ => gather(&mut text.rsplitn(limit, &*separator).map(Value::from)),
                }
            }
            _ => site.unserved(),
        }
    }

    /// The functions that change a string.
    pub fn change_string(
        &mut self,
        site: Site,
        text: &mut Text,
        arguments: &[Value<'a>],
    ) -> Flow<'a> {
        use Value::{Char, Int};
        let mut result = Value::Unit;
        let changed: Text = match (site.name, arguments) {
            ("clear", []) => Text::new(),
            ("trim", []) => text.trim().into(),
            ("make_upper", []) => text.as_str().to_uppercase().into(),
            ("make_lower", []) => text.as_str().to_lowercase().into(),
            ("truncate", [Int(count)]) => text[..offset(text, at_most(text.len(), *count))].into(),
            ("crop", _) => section(text, arguments).into(),
            ("pop", []) => {
                let mut characters = text.chars();
                result = characters.next_back().into();
                characters.as_str().into()
            }
            ("pop", [Int(count)]) => {
                let length = length(text);
                let (kept, popped) = text.split_at(offset(text, length - at_most(length, *count)));
                result = self.meter.made(popped)?;
                kept.into()
            }
            ("set", [Int(index), Char(new)]) => {
                let position = position_in(length(text), *index);
                let choose = |(at, old)| if Some(at) == position { *new } else { old };
                text.chars().enumerate().map(choose).collect()
            }
            ("pad", [Int(wanted), padding]) => {
                let missing = at_most(usize::MAX, *wanted).saturating_sub(length(text));
                self.check_planned_size(Measure::Text, missing, site.at)?;
                if missing > 0 && as_text(padding).is_empty() {
                    self.may_never_end()?;
                }
                self.meter
                    .allocate(missing.saturating_mul(char::MAX.len_utf8()))?;
                text.chars()
                    .chain(as_text(padding).chars().cycle().take(missing))
                    .collect()
            }
            ("remove", [part]) => text.replace(&as_text(part), ""),
            ("replace", [_, _]) if text.is_empty() => Text::new(),
            ("replace", [old, new]) => {
                let (old, new) = (as_text(old), as_text(new));
                let added = text.matches(&*old).count().saturating_mul(new.len());
                self.check_planned_size(Measure::Text, added, site.at)?;
                self.meter.allocate(added)?;
                text.replace(&old, &new)
            }
            _ => return site.unserved(),
        };
        self.meter.allocate(changed.len())?;
        *text = changed;
        Ok(result)
    }
}

fn index_of(text: &str, part: &str, start: &[Value<'_>]) -> i64 {
    let start = offset(text, span(length(text), start).start);
    match text[start..].find(part) {
        Some(found) if start < text.len() => length(&text[..start + found]) as i64,
        _ => -1,
    }
}
