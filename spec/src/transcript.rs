//! The lines in which a host reports what it saw. They stand among the script's prints.

use std::collections::BTreeMap;

use crate::{Ending, Value};

/// Each line begins with this.
pub const PREFIX: &str = "[host] ";

/// What a line shows in place of a value that is nested more than 50 deep.
pub fn too_deep() -> Value {
    Value::Other("too deep".to_owned())
}

/// The end of the call of this number, from 1, with its value if it finished, and `this` if bound.
pub fn call(number: usize, ending: Ending, value: Option<Value>, this: Option<Value>) -> String {
    let fields = [("this", this), ("value", value)].into_iter();
    let fields: BTreeMap<_, _> = fields
        .filter_map(|(name, value)| Some((name.to_owned(), value?)))
        .collect();
    match fields.is_empty() {
        true => format!("{PREFIX}call {number} {ending}"),
        false => format!("{PREFIX}call {number} {ending}: {}", Value::Map(fields)),
    }
}

/// The scope, given the name of each entry, whether it is a constant, and its value, oldest first.
pub fn scope<'a>(entries: impl IntoIterator<Item = (&'a str, bool, Value)>) -> String {
    let entries = entries.into_iter().map(|(name, is_constant, value)| {
        let keyword = if is_constant { "const" } else { "let" };
        Value::Array(vec![Value::String(format!("{keyword} {name}")), value])
    });
    format!("{PREFIX}scope: {}", Value::Array(entries.collect()))
}

/// A call of a native function that logs.
pub fn native(name: &str, arguments: Vec<Value>) -> String {
    format!("{PREFIX}native {name}: {}", Value::Array(arguments))
}
