//! The copy of the linked engine that has a switch on each place.

use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{fmt, fs};

use anyhow::{Context, Result, ensure};
use walkdir::WalkDir;

use crate::places::{self, Place, Role};

/// How each `Mark` of `switch.rs` starts.
const MAGIC: &[u8] = b"\xffthrowcheck\xfe";

/// What a switch does to the error at its place.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fault {
    LosesPosition,
    BecomesString,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Switch {
    pub place: usize,
    pub fault: Fault,
}

impl fmt::Display for Switch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.fault {
            Fault::LosesPosition => write!(f, "{} position", self.place),
            Fault::BecomesString => write!(f, "{} string", self.place),
        }
    }
}

pub struct Fork {
    pub folder: PathBuf,
    pub release: String,
    pub places: Vec<Place>,
}

impl Fork {
    pub fn write(folder: PathBuf) -> Result<Self> {
        let (original, release) = linked_engine()?;
        fs::remove_dir_all(&folder).ok();
        let mut places = Vec::new();
        for entry in WalkDir::new(&original).sort_by_file_name() {
            let path = entry?.into_path();
            let copy = folder.join(path.strip_prefix(&original)?);
            if path.is_dir() {
                fs::create_dir_all(copy)?;
            } else if path.extension().is_some_and(|it| it == "rs") {
                let name = path.strip_prefix(original.join("src"))?.to_string_lossy();
                let text = fs::read_to_string(&path)?;
                let found = places::find(&name, &text).with_context(|| format!("in {name}"))?;
                let mut text = with_switches(&text, &found, places.len());
                if name == "lib.rs" {
                    text.push_str("mod switch;\n");
                }
                places.extend(found);
                fs::write(copy, text)?;
            } else {
                fs::write(copy, fs::read(path)?)?;
            }
        }
        fs::write(folder.join("src/switch.rs"), include_str!("switch.rs"))?;
        let fork = Self {
            folder,
            release,
            places,
        };
        fork.set("off").map(|()| fork)
    }

    pub fn set(&self, setting: impl fmt::Display) -> Result<()> {
        Ok(fs::write(self.folder.join("setting"), setting.to_string())?)
    }

    /// Does `work` with every switch off, and gives those that would have changed an error.
    pub fn record<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<(T, BTreeSet<Switch>)> {
        let record = self.folder.join("record");
        fs::write(&record, "")?;
        self.set("record")?;
        let result = work()?;
        let switch = |line: &str| {
            let (place, fault) = line.split_once(' ')?;
            let fault = match fault {
                "position" => Fault::LosesPosition,
                _ => Fault::BecomesString,
            };
            let place = place.parse().ok()?;
            Some(Switch { place, fault })
        };
        let text = fs::read_to_string(record)?;
        let switches: Option<_> = text.lines().map(switch).collect();
        Ok((result, switches.context("the record is garbled")?))
    }

    /// For each place that is linked into the adapter, whether what fails there is an error of a
    /// script. Only the compiler knows the features, the types and the callers.
    pub fn linked_places(&self) -> Result<HashMap<usize, bool>> {
        let bytes = fs::read(self.folder.join("adapter")).context("nothing was recorded")?;
        let marks = bytes.windows(MAGIC.len() + size_of::<u32>() + size_of::<std::any::TypeId>());
        let marks = marks.filter_map(|it| it.strip_prefix(MAGIC)?.split_first_chunk());
        let (errors, marks): (Vec<_>, Vec<_>) = marks
            .map(|(place, failure)| (u32::from_le_bytes(*place), failure))
            .partition(|it| it.0 == u32::MAX);
        ensure!(!errors.is_empty(), "the adapter has no marks");
        let mut places = HashMap::new();
        for (place, failure) in marks {
            *places.entry(place as usize).or_default() |= errors.iter().any(|it| it.1 == failure);
        }
        Ok(places)
    }
}

/// The folder and the release of the engine that this workspace links.
fn linked_engine() -> Result<(PathBuf, String)> {
    let output = Command::new(env!("CARGO"))
        .args(["metadata", "--format-version=1"])
        .arg("--filter-platform=host-tuple")
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .output()?;
    let said = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "cargo says:\n{said}");
    let metadata: serde_json::Value = serde_json::from_slice(&output.stdout)?;
    let find = || {
        let mut packages = metadata["packages"].as_array()?.iter();
        let engine = packages.find(|it| it["name"] == "rhai")?;
        let folder = Path::new(engine["manifest_path"].as_str()?).parent()?;
        Some((folder.to_owned(), engine["version"].as_str()?.to_owned()))
    };
    find().context("cargo did not resolve rhai")
}

/// Puts each place in a call of its switch. No line moves.
fn with_switches(text: &str, places: &[Place], first_number: usize) -> String {
    let mut insertions = Vec::new();
    for (place, number) in places.iter().zip(first_number..) {
        let function = match place.role {
            Role::Makes => "makes",
            Role::Passes => "passes",
        };
        // Of two that start together, the longer is the outer.
        let order = usize::MAX - place.bytes.len() * 2 - usize::from(place.role == Role::Passes);
        let call = format!("crate::switch::{function}::<{number}, _>(");
        insertions.push((place.bytes.start, order, call));
        insertions.push((place.bytes.end, 0, ")".to_owned()));
    }
    insertions.sort();
    let (mut result, mut copied) = (String::new(), 0);
    for (at, _, insertion) in insertions {
        result.extend([&text[copied..at], &insertion]);
        copied = at;
    }
    result + &text[copied..]
}
