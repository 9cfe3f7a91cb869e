//! How errors were worded, and values printed, in 2020 (17.2 to 17.4, 18.2).

use std::fmt::Write;

use crate::rhai::ast::{CLOSURE_NAME, Operator};
use crate::rhai::error::{Arithmetic, Error, Fault, Indexed, Left, Measure, Stop};
use crate::rhai::message::{Cause, write_position};
use crate::rhai::meter::Metered;
use crate::rhai::print::{Printer, Style};
use crate::rhai::value::Value;

impl<'a, C: Cause<'a>> Error<'a, C> {
    /// The layers come first, the outermost at the front (17.4).
    pub fn describe_in_2020(&self, printer: &mut Printer<'_, 'a>) -> Metered {
        for layer in self.layers.iter().rev() {
            let pieces = match layer.left {
                Left::Call { function, .. } if function.starts_with(CLOSURE_NAME) => {
                    ["Error in call to closure", "", ": "]
                }
                Left::Call { function, .. } => ["Error in call to function '", function, "': "],
                Left::Module { path } => ["Error in module '", path, "': "],
            };
            printer.meter.allocate(pieces[0].len() + pieces[1].len())?;
            printer.text.extend(pieces);
        }
        match self.cause.wording_of_2020() {
            Some(words) => printer.text.push_str(&words),
            None => self.cause.describe(printer)?,
        }
        let outer = self.layers.iter().map(|layer| layer.position);
        for position in [self.position]
            .into_iter()
            .chain(outer)
            .take(self.layers.len())
        {
            write_position(printer.text, position);
        }
        Ok(())
    }
}

pub trait WordedIn2020 {
    /// `None` if the words are still today's.
    fn wording_of_2020(&self) -> Option<String>;
}

impl WordedIn2020 for Fault<'_> {
    fn wording_of_2020(&self) -> Option<String> {
        Some(match self {
            Self::Thrown(Value::Str(text)) if text.is_empty() => {
                "Runtime error: Runtime error".into()
            }
            Self::Arithmetic(arithmetic) => return arithmetic_wording(arithmetic),
            Self::VariableNotFound(name) => format!("Variable not found: '{name}'"),
            Self::FunctionNotFound { .. } => {
                let mut signature = String::new();
                self.write_subject(&mut signature);
                format!("Function not found: '{}'", signature.replace("** (", "~ ("))
            }
            Self::ModuleNotFound(path) => format!("Module not found: '{path}'"),
            Self::UnboundThis => "'this' is not bound".into(),
            Self::MismatchDataType {
                requested,
                actual: "",
                ..
            } => {
                format!("Data type is incorrect, expecting {requested}")
            }
            Self::MismatchDataType {
                requested, actual, ..
            } => {
                format!("Data type is incorrect: {actual} (expecting {requested})")
            }
            Self::AssignmentToConstant(name) => format!("Cannot assign to constant '{name}'"),
            Self::Bounds { of, index, length } => bounds_wording(*of, *index, *length),
            Self::IndexingType { .. } => "Indexing can only be performed on an array, an object \
                map, a string, or a type with an indexer function defined"
                .into(),
            Self::DotExpr {
                property,
                owner,
                assigned: None,
            } => format!(
                "Failed to get property '{property}' of '{owner}' - the property may not exist, \
                 or it may be write-only"
            ),
            Self::DotExpr {
                property,
                owner,
                assigned: Some(assigned),
            } => format!(
                "Failed to set property '{property}' of '{owner}' - the property may not exist, \
                 may be read-only, or '{assigned}' is the wrong type"
            ),
            Self::For => "For loop expects an array, object map, or range".into(),
            Self::DataRace(_) => {
                let mut variable = String::new();
                self.write_subject(&mut variable);
                format!("Data race detected when accessing variable: '{variable}'")
            }
            _ => return None,
        })
    }
}

impl WordedIn2020 for Stop<'_> {
    fn wording_of_2020(&self) -> Option<String> {
        let words = match self {
            Self::DataTooLarge(Measure::Text) => "Length of string exceeds maximum limit",
            Self::DataTooLarge(Measure::Elements) => "Size of array exceeds maximum limit",
            Self::DataTooLarge(Measure::Entries) => "Size of object map exceeds maximum limit",
            Self::Worded { message, .. } => message,
            Self::Terminated => "Script terminated.",
            _ => return None,
        };
        Some(words.into())
    }
}

fn bounds_wording(of: Indexed, index: i64, length: usize) -> String {
    let is_array = of == Indexed::Array;
    let (title, noun, part) = match is_array {
        true => ("Array", "array", "element"),
        false => ("String", "string", "character"),
    };
    let outside = format!("{title} index {index} is out of bounds: only");
    match (index, length) {
        (..0, _) if is_array => format!("Array access expects non-negative index: {index} < 0"),
        (..0, _) => format!("Indexing a string expects a non-negative index: {index} < 0"),
        (_, 0) if is_array => "Empty array has nothing to access".into(),
        (_, 0) => "Empty string has nothing to index".into(),
        (_, 1) => format!("{outside} one {part} in the {noun}"),
        _ => format!("{outside} {length} {part}s in the {noun}"),
    }
}

/// 17.3
fn arithmetic_wording(arithmetic: &Arithmetic) -> Option<String> {
    let (operator, left, right) = match *arithmetic {
        Arithmetic::Operation(operator, left, right) => (operator, left, right),
        Arithmetic::Negation => return Some(format!("Negation overflow: -{}", i64::MIN)),
        _ => return None,
    };
    let (what, symbol) = match (operator, right) {
        (Operator::Power, ..0) => ("Integer raised to a negative index", "~"),
        (Operator::Power, 0x1_0000_0000..) => ("Integer raised to too large an index", "~"),
        (Operator::Power, _) => ("Power overflow", "~"),
        (Operator::ShiftLeft, ..0) => ("Left-shift by a negative number", "<<"),
        (Operator::ShiftLeft, _) => ("Left-shift by too many bits", "<<"),
        (Operator::ShiftRight, ..0) => ("Right-shift by a negative number", ">>"),
        (Operator::ShiftRight, _) => ("Right-shift by too many bits", ">>"),
        _ => return None,
    };
    Some(format!("{what}: {left} {symbol} {right}"))
}

impl<'a> Printer<'_, 'a> {
    /// Writes a value if it was written otherwise in 2020, and tells whether it was.
    pub fn value_in_2020(
        &mut self,
        value: &Value<'a>,
        style: Style,
        depth: usize,
    ) -> Metered<bool> {
        match (value, matches!(style, Style::Plain | Style::Host)) {
            (Value::Float(float), true) => _ = write!(self.text, "{float}"),
            (Value::Char(character), false) => _ = write!(self.text, "{character:?}"),
            (Value::Pointer(pointer), false) => {
                _ = write!(self.text, "FnPtr({:?}, [", pointer.name.text);
                let captures = pointer.captures.iter().map(|cell| {
                    let cell = &self.cells[*cell];
                    (&cell.value, if cell.is_constant { "" } else { " (shared)" })
                });
                let curried = pointer.curried.iter().map(|value| (value, ""));
                let parts: Vec<_> = captures.chain(curried).collect();
                for (index, (part, remark)) in parts.into_iter().enumerate() {
                    self.text.push_str(if index == 0 { "" } else { ", " });
                    self.value(part, style, depth + 1)?;
                    self.text.push_str(remark);
                }
                self.text.push_str("])");
            }
            _ => return Ok(false),
        }
        Ok(true)
    }
}
