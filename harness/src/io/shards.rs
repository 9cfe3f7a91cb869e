//! Reads the JSON Lines that shards printed, and checks that they make up one whole.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail, ensure};
use serde::de::DeserializeOwned;
use serde_json::Value as Json;

use crate::io::files;
use crate::model::Shard;

/// What one shard printed.
pub struct Part {
    /// The name of the file that holds it.
    pub file: String,
    pub shard: Shard,
    /// The lines before its summary.
    pub records: Vec<Json>,
    pub summary: Json,
}

impl Part {
    /// Its records of one `type`.
    pub fn records<T: DeserializeOwned>(&self, kind: &str) -> Result<Vec<T>> {
        let own = self.records.iter().filter(|record| record["type"] == kind);
        own.map(T::deserialize)
            .collect::<Result<_, _>>()
            .with_context(|| format!("{} holds a malformed `{kind}` line", self.file))
    }
}

/// Every shard of one run or hunt, in order. A file may hold several, one after another.
pub fn read(paths: &[PathBuf]) -> Result<Vec<Part>> {
    let mut parts = BTreeMap::<u64, Part>::new();
    for path in paths {
        for part in parts_in(path)? {
            if let Some(other) = parts.values().next() {
                check_alike(other, &part)?;
            }
            if let Some(twin) = parts.get(&part.shard.index) {
                bail!(
                    "shard {} is in both {} and {}",
                    part.shard,
                    twin.file,
                    part.file
                );
            }
            parts.insert(part.shard.index, part);
        }
    }
    let count = parts.values().next().map_or(1, |part| part.shard.count);
    if let Some(index) = (1..=count).find(|index| !parts.contains_key(index)) {
        bail!("shard {} is missing", Shard { index, count });
    }
    Ok(parts.into_values().collect())
}

fn check_alike(first: &Part, second: &Part) -> Result<()> {
    let describe =
        |Part {
             file,
             shard,
             summary,
             ..
         }: &Part| { format!("{file} is shard {shard} of {}", summary["plan"]) };
    ensure!(
        first.shard.count == second.shard.count && first.summary["plan"] == second.summary["plan"],
        "the shards come from different commands:\n  {}\n  {}",
        describe(first),
        describe(second)
    );
    Ok(())
}

fn parts_in(path: &Path) -> Result<Vec<Part>> {
    let (file, text) = (files::name(path), files::read_results(path)?);
    let (mut parts, mut records) = (Vec::new(), Vec::new());
    for (line, number) in text.lines().zip(1..) {
        // Files that were joined keep their byte order marks.
        let line = line.trim_start_matches('\u{feff}').trim();
        if line.is_empty() {
            continue;
        }
        let fault = |cause| anyhow!("line {number} of {file} is not output of --json: {cause}");
        let record: Json = serde_json::from_str(line).map_err(fault)?;
        if record["type"] != "summary" {
            records.push(record);
            continue;
        }
        if let Some(reason) = record["partial"].as_str() {
            bail!("{file} holds a shard that was cut short ({reason}); run it again");
        }
        let shard: Option<Shard> =
            serde_json::from_value(record["shard"].clone()).map_err(fault)?;
        parts.push(Part {
            file: file.clone(),
            shard: shard.unwrap_or(Shard::WHOLE),
            records: std::mem::take(&mut records),
            summary: record,
        });
    }
    ensure!(
        records.is_empty() && !parts.is_empty(),
        "{file} does not end with a summary, so its shard did not finish"
    );
    Ok(parts)
}
