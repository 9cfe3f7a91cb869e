//! Script values as typed JSON.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

/// A script's value with its type, so that `1`, `1.0` and `"1"` differ.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Value {
    /// Rhai's `()` or Trident's `null`.
    Unit,
    /// A boolean.
    Bool(bool),
    /// An integer.
    Int(i64),
    /// A float, as decimal text, `inf`, `-inf` or `NaN`. JSON's numbers cannot hold all of these.
    Float(#[serde(deserialize_with = "canonical_float")] String),
    /// A character.
    Char(char),
    /// A string.
    String(String),
    /// An array or a list.
    Array(Vec<Value>),
    /// A map. An error is a map of its fields, in any language whose errors have fields.
    Map(BTreeMap<String, Value>),
    /// Any other value, such as a function or a range, by the name of its type.
    Other(String),
}

impl Value {
    /// A float, spelled so that equal floats give equal values.
    pub fn float(number: f64) -> Self {
        Self::Float(spell(number))
    }
}

fn spell(number: f64) -> String {
    format!("{number:?}")
}

fn canonical_float<'de, D: serde::Deserializer<'de>>(from: D) -> Result<String, D::Error> {
    String::deserialize(from)?
        .parse()
        .map(spell)
        .map_err(serde::de::Error::custom)
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unit => f.write_str("()"),
            Self::Bool(value) => write!(f, "{value}"),
            Self::Int(value) => write!(f, "{value}"),
            Self::Float(text) => f.write_str(text),
            Self::Char(value) => write!(f, "{value:?}"),
            Self::String(text) => write!(f, "{text:?}"),
            Self::Array(items) => {
                let items: Vec<_> = items.iter().map(Self::to_string).collect();
                write!(f, "[{}]", items.join(", "))
            }
            Self::Map(fields) => {
                let fields: Vec<_> = fields.iter().map(|(k, v)| format!("{k:?}: {v}")).collect();
                write!(f, "#{{{}}}", fields.join(", "))
            }
            Self::Other(type_name) => write!(f, "<{type_name}>"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Value;

    #[test]
    fn any_spelling_of_a_float_reads_as_the_same_value() {
        for (text, number) in [("1", 1.0), ("1e2", 100.0), ("nan", f64::NAN)] {
            let read: Value = serde_json::from_str(&format!(r#"{{"float":"{text}"}}"#)).unwrap();
            assert_eq!(read, Value::float(number));
        }
    }
}
