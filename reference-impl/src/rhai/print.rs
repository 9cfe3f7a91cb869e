//! Values as text (13.2).

use std::fmt::Write;

use super::edition::Edition;
use super::evaluate::variable::Sharing;
use super::meter::{Meter, Metered};
use super::quirks::Feature;
use super::value::{Target, Value};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Style {
    /// As `print`, `to_string` and interpolation write it.
    Plain,
    /// As `to_debug` writes it, and as it stands in an array that is printed.
    Debug,
    /// As the host shows a thrown value (6.5).
    Host,
    /// As it stands in an array that the host shows.
    HostDebug,
    Json,
}

impl Style {
    fn inside(self) -> Self {
        match self {
            Self::Plain | Self::Debug => Self::Debug,
            Self::Host | Self::HostDebug => Self::HostDebug,
            Self::Json => Self::Json,
        }
    }
}

pub(super) struct Printer<'p, 'a> {
    pub edition: Edition,
    pub text: &'p mut String,
    pub meter: &'p mut Meter,
    /// The captured variables, which the host shows as part of a closure.
    pub cells: &'p [super::evaluate::Cell<'a>],
    /// A way of writing that it has used, and that not every release has.
    pub feature: Option<Feature>,
}

impl<'a> Printer<'_, 'a> {
    pub fn value(&mut self, value: &Value<'a>, style: Style, depth: usize) -> Metered {
        use Style::{Debug, Host, HostDebug, Json, Plain};
        self.meter.visit(depth)?;
        let before = self.text.len();
        match (value, style) {
            _ if self.edition.rules().has_early_wording
                && self.value_in_2020(value, style, depth)? => {}
            (Value::Str(text), Plain | Host) => self.text.push_str(text),
            (Value::Str(text), _) => self.quote(text),
            (Value::Int(int), _) => self.text.push_str(itoa::Buffer::new().format(*int)),
            (Value::Unit, Plain | Host) => {}
            (Value::Unit, Json) => self.text.push_str("null"),
            (Value::Unit, _) => self.text.push_str("()"),
            (Value::Bool(bool), _) => self.text.push_str(if *bool { "true" } else { "false" }),
            (Value::Float(float), Plain | Host) => self.float(*float),
            (Value::Float(float), _) => self.write(format_args!("{float:?}")),
            (Value::Char(character), Plain | Debug | Host) => {
                if let Debug = style {
                    self.feature = Some(Feature::BareCharacters);
                }
                self.text.push(*character);
            }
            (Value::Char(character), _) => self.write(format_args!("{character:?}")),
            (Value::Range(from, i64::MAX) | Value::RangeInclusive(from, i64::MAX), _) => {
                self.feature = Some(Feature::EndlessRanges);
                let sign = if matches!(value, Value::Range(..)) {
                    ".."
                } else {
                    "..="
                };
                self.write(format_args!("{from}{sign}"));
            }
            (Value::Range(from, to), _) => self.write(format_args!("{from}..{to}")),
            (Value::RangeInclusive(from, to), _) => self.write(format_args!("{from}..={to}")),
            (Value::Sequence(_), Plain | Debug) => self.text.push_str(value.type_name()),
            (Value::Sequence(_), _) => self.text.push_str(value.internal_type_name()),
            (Value::Pointer(pointer), Plain | Debug | Host) => {
                self.text.extend(["Fn(", pointer.name.text, ")"]);
            }
            (Value::Shared(_), _) => {
                return Err(super::meter::Unsupported("a locked variable as text"));
            }
            (Value::Tagged(tagged), _) => return self.value(&tagged.1, style, depth),
            (Value::Blob(blob), Json) => {
                let bytes = Vec::from_iter(blob.iter().map(|byte| Value::Byte(*byte)));
                return self.container(
                    "[",
                    bytes.iter().map(|byte| (None, byte)),
                    ']',
                    style,
                    depth,
                );
            }
            (Value::Blob(blob), _) => {
                self.meter.allocate(2 * blob.len())?;
                self.text.push('[');
                for (index, byte) in blob.iter().enumerate() {
                    let gap = if index > 0 && index % 8 == 0 { " " } else { "" };
                    self.write(format_args!("{gap}{byte:02x}"));
                }
                self.text.push(']');
            }
            (Value::Byte(byte), _) => self.write(format_args!("{byte}")),
            (Value::Timestamp(_), _) => self.text.push_str("<timestamp>"),
            (Value::Gadget(gadget), _) => self.text.push_str(gadget.text(style)),
            (Value::Pointer(pointer), Json) => {
                let cells = pointer.captures.iter().map(|cell| &self.cells[*cell]);
                let captured = cells
                    .filter(|cell| cell.sharing != Sharing::Function)
                    .map(|cell| &cell.value);
                let name = Value::from(pointer.name.text);
                let parts = Vec::from_iter(
                    [&name]
                        .into_iter()
                        .chain(captured)
                        .chain(pointer.curried.iter())
                        .cloned(),
                );
                if parts.len() > 1 {
                    self.feature = Some(Feature::CurriedJson);
                }
                return match parts.len() {
                    1 => self.value(&name, style, depth),
                    _ => self.container(
                        "[",
                        parts.iter().map(|part| (None, part)),
                        ']',
                        style,
                        depth,
                    ),
                };
            }
            (Value::Pointer(pointer), HostDebug) => {
                let is_linked = !matches!(pointer.target, Target::Named);
                self.text.push_str(if is_linked { "Fn*(" } else { "Fn(" });
                self.quote(pointer.name.text);
                let cells = self.cells;
                for cell in pointer.captures.iter().map(|cell| &cells[*cell]) {
                    if cell.sharing != Sharing::Function {
                        self.text.push_str(", ");
                        self.value(&cell.value, style, depth + 1)?;
                    }
                    if cell.sharing == Sharing::Variable {
                        self.text.push_str(" (shared)");
                    }
                }
                for argument in pointer.curried.iter() {
                    self.text.push_str(", ");
                    self.value(argument, style, depth + 1)?;
                }
                self.text.push(')');
            }
            (Value::Array(array), _) => {
                if style == Json {
                    self.feature = Some(Feature::JsonArrays);
                }
                let elements = array.iter().map(|element| (None, element));
                return self.container("[", elements, ']', style, depth);
            }
            (Value::Map(map), _) => {
                let entries = map.iter().map(|(key, value)| (Some(key.as_str()), value));
                let opening = if style == Json { "{" } else { "#{" };
                return self.container(opening, entries, '}', style, depth);
            }
        }
        self.meter.allocate(self.text.len() - before)
    }

    fn container<'v>(
        &mut self,
        opening: &str,
        parts: impl Iterator<Item = (Option<&'v str>, &'v Value<'a>)>,
        closing: char,
        style: Style,
        depth: usize,
    ) -> Metered
    where
        'a: 'v,
    {
        let (comma, colon) = match style {
            Style::Json => (",", ":"),
            _ => (", ", ": "),
        };
        self.text.push_str(opening);
        for (index, (key, value)) in parts.enumerate() {
            let before = self.text.len();
            if index > 0 {
                self.text.push_str(comma);
            }
            if let Some(key) = key {
                self.quote(key);
                self.text.push_str(colon);
            }
            self.meter
                .allocate(self.text.len() - before + opening.len())?;
            self.value(value, style.inside(), depth + 1)?;
        }
        self.text.push(closing);
        Ok(())
    }

    fn quote(&mut self, text: &str) {
        let is_plain = |byte| matches!(byte, b' '..=b'~') && byte != b'"' && byte != b'\\';
        if text.bytes().fold(true, |all, byte| all & is_plain(byte)) {
            self.text.extend(["\"", text, "\""]);
        } else {
            self.write(format_args!("{text:?}"));
        }
    }

    fn float(&mut self, float: f64) {
        if float == 0.0 {
            self.text.push_str("0.0");
        } else if float.is_finite() && !(1e-13..1e13).contains(&float.abs()) {
            self.write(format_args!("{float:e}"));
        } else if float.fract() == 0.0 {
            self.write(format_args!("{float}.0"));
        } else {
            self.write(format_args!("{float}"));
        }
    }

    fn write(&mut self, text: std::fmt::Arguments<'_>) {
        // Writing to a string cannot fail.
        let _ = self.text.write_fmt(text);
    }
}
