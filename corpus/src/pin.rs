//! Pins: the wrong outcomes that a known-failures list stores.

use std::fmt::Write;

use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use throwcheck_spec::{Outcome, Request};

/// A case or a script, with the outcome that an engine gives for it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Pin {
    /// The id of the case.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub case: Option<String>,
    /// Or else the script with its host set-up.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[serde(serialize_with = "write_json", deserialize_with = "read_json")]
    pub request: Option<Request>,
    /// What the engine gives.
    #[serde(serialize_with = "write_json", deserialize_with = "read_json")]
    pub outcome: Outcome,
}

/// As in the protocol, but all in printable ASCII, so that no editor acts on a script's text.
fn write_json<S: Serializer>(value: &impl Serialize, serializer: S) -> Result<S::Ok, S::Error> {
    let json = serde_json::to_string(value).map_err(serde::ser::Error::custom)?;
    let mut text = String::with_capacity(json.len());
    for unit in json.encode_utf16() {
        let _ = match unit {
            0x20..0x7f => text.write_char(char::from(unit as u8)),
            _ => write!(text, "\\u{unit:04x}"),
        };
    }
    serializer.serialize_str(&text)
}

fn read_json<'d, D: Deserializer<'d>, T: DeserializeOwned>(text: D) -> Result<T, D::Error> {
    serde_json::from_str(&String::deserialize(text)?).map_err(D::Error::custom)
}

#[cfg(test)]
mod tests {
    use throwcheck_spec::{Ending, Profile};

    use super::*;

    #[test]
    fn any_text_is_stored_as_printable_ascii_and_read_back() {
        let text = "\u{202e}\u{7f}\u{1b}\n'\"é😀";
        let pin = Pin {
            case: None,
            request: Some(Request::new(Profile::Rhai, text)),
            outcome: Outcome::because(Ending::Crashed, text),
        };
        let stored = toml::to_string(&pin).unwrap();
        assert!(
            stored
                .lines()
                .flat_map(str::bytes)
                .all(|it| (0x20..0x7f).contains(&it))
        );
        assert_eq!(toml::from_str::<Pin>(&stored).unwrap(), pin);
    }
}
