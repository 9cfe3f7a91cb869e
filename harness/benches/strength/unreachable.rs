//! Reads `unreachable.toml`.

use std::collections::{BTreeMap, HashMap};

use anyhow::{Result, ensure};
use serde::Deserialize;

use crate::fork::Fork;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct List {
    release: String,
    kind: Vec<Kind>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Kind {
    why: String,
    /// For each file, places as `LINE` or `LINE:COLUMN`, with spaces between.
    places: BTreeMap<String, String>,
}

/// The places that no request can reach by the list, each with the reason.
pub fn places(fork: &Fork) -> Result<HashMap<usize, String>> {
    let list: List = toml::from_str(include_str!("unreachable.toml"))?;
    ensure!(
        list.release == fork.release,
        "unreachable.toml has the lines of another release"
    );
    let mut reasons = HashMap::new();
    for Kind { why, places } in &list.kind {
        for (file, names) in places {
            for name in names.split_whitespace() {
                let before = reasons.len();
                for (number, place) in fork.places.iter().enumerate() {
                    let (line, column) = (place.line, place.column);
                    if place.file == *file
                        && (name == line.to_string() || name == format!("{line}:{column}"))
                    {
                        reasons.insert(number, why.clone());
                    }
                }
                ensure!(reasons.len() > before, "{file}:{name} is no new place");
            }
        }
    }
    Ok(reasons)
}
