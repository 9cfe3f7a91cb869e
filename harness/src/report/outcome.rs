//! An outcome in words.

use throwcheck_spec::{Outcome, Value};

use crate::io::text::visible;

/// Each print, without its last line end.
pub fn prints(outcome: &Outcome) -> impl Iterator<Item = String> {
    let prints = outcome.output.iter();
    prints.map(|print| visible(print.strip_suffix('\n').unwrap_or(print)))
}

/// How the script ended, with its value, its reason or its errors.
pub fn ending(outcome: &Outcome) -> String {
    let mut text = outcome.ending.to_string();
    if let Some(value) = outcome
        .value
        .as_ref()
        .filter(|value| **value != Value::Unit)
    {
        text += &format!(" with the value {value}");
    }
    if let Some(reason) = &outcome.reason {
        text += &format!(": {reason}");
    }
    for error in &outcome.errors {
        text += &format!("\n{}", error.kind.as_deref().unwrap_or("error"));
        text.extend(error.line.map(|line| format!(" at line {line}")));
        text.extend(error.position.map(|column| format!(", position {column}")));
        text += &format!(": {}", error.message);
    }
    format!("=> {}", visible(&text).replace('\n', "\n   "))
}
