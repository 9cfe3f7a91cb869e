//! The form in which `Display` and error messages show a value.

use std::fmt::Write;

use super::error::{Fault, Result};
use super::evaluate::Machine;
use super::lex;
use super::operators::{MAX_OBJECT_DEPTH, too_deep};
use super::value::Value;

/// The longest form of an object, in bytes.
const MAX_OBJECT_BYTES: usize = 60_000;

impl Machine<'_> {
    pub fn display(&mut self, value: &Value) -> Result<String> {
        let mut shown = String::new();
        self.show(value, &mut shown, 0)?;
        Ok(shown)
    }

    fn show(&mut self, value: &Value, shown: &mut String, depth: usize) -> Result<()> {
        match value {
            Value::String(text) | Value::Exception(text, _) => {
                self.heap.spend_on_text(4 * text.len())?;
                quote(text, shown);
            }
            Value::Object(_) if depth == MAX_OBJECT_DEPTH => return Err(too_deep()),
            Value::Object(id) => {
                let list_length = self.heap.object(*id)?.list.len();
                shown.push_str(if id.is_record { "[" } else { "#(" });
                for (index, (key, value)) in self.members(*id)?.iter().enumerate() {
                    shown.push_str(if index > 0 { ", " } else { "" });
                    if index < list_length {
                        self.show(value, shown, depth + 1)?;
                    } else {
                        self.show_named(key, value, shown, depth + 1)?;
                    }
                    if shown.len() > MAX_OBJECT_BYTES {
                        return Err(Fault::unsupported("displaying so large an object"));
                    }
                }
                shown.push(if id.is_record { ']' } else { ')' });
            }
            _ if value.is_code() || value.class().is_some() => {
                return Err(Fault::Unsupported(format!(
                    "displaying this {}",
                    value.type_name()
                )));
            }
            _ => shown.push_str(&value.to_piece()?),
        }
        Ok(())
    }

    fn show_named(
        &mut self,
        key: &Value,
        value: &Value,
        shown: &mut String,
        depth: usize,
    ) -> Result<()> {
        match key {
            Value::String(name) if lex::is_word(name) && !matches!(&**name, "true" | "false") => {
                shown.push_str(name);
            }
            _ => self.show(key, shown, depth)?,
        }
        shown.push(':');
        if matches!(value, Value::Boolean(true)) {
            return Ok(());
        }
        shown.push(' ');
        self.show(value, shown, depth)
    }
}

pub fn quoted(text: &str) -> String {
    let mut shown = String::new();
    quote(text, &mut shown);
    shown
}

/// Quotes a string in the way that needs the fewest escapes.
fn quote(text: &str, shown: &mut String) {
    let is_printable = |byte: u8| (b' '..=b'~').contains(&byte);
    let (has_single, has_double) = (text.contains('\''), text.contains('"'));
    let needs_escape = text.contains('\\') || (has_single && has_double);
    if needs_escape && !text.contains('`') && text.bytes().all(is_printable) {
        return shown.extend(["`", text, "`"]);
    }
    let mark = match (has_double || text.len() == 1) && !has_single {
        true => b'\'',
        false => b'"',
    };
    shown.push(mark.into());
    for byte in text.bytes() {
        match byte {
            b'\n' => shown.push_str("\\n"),
            b'\r' => shown.push_str("\\r"),
            b'\t' => shown.push_str("\\t"),
            _ if byte == mark || byte == b'\\' => shown.extend(['\\', byte.into()]),
            _ if is_printable(byte) => shown.push(byte.into()),
            _ => drop(write!(shown, "\\x{byte:02x}")),
        }
    }
    shown.push(mark.into());
}
