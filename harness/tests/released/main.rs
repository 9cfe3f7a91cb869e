//! What release 0.1.0 promised (docs/architecture.md, "What stays stable"), held to today's build.
//!
//! `stored/` holds files that the release wrote or accepted, and lists of what it printed. Add to
//! them, but never rewrite them with a later build.

mod commands;
mod files;
mod library;

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value as Json;

const BINARY: &str = env!("CARGO_BIN_EXE_throwcheck");

fn stored(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released/stored");
    folder.join(name)
}

fn read(name: &str) -> String {
    fs::read_to_string(stored(name)).unwrap()
}

/// Reads a stored list of headings, each with the words of the indented lines below it.
fn sections(name: &str) -> Vec<(String, Vec<String>)> {
    let mut sections = Vec::<(_, Vec<_>)>::new();
    for line in read(name).lines() {
        match sections.last_mut().filter(|_| line.starts_with(' ')) {
            Some((_, words)) => words.extend(line.split_whitespace().map(str::to_owned)),
            None => sections.push((line.to_owned(), Vec::new())),
        }
    }
    assert!(!sections.is_empty(), "{name} is empty");
    sections
}

/// Runs the binary in `stored/`. Arguments are split at spaces, and `THROWCHECK` is the binary.
fn throwcheck(arguments: &str) -> Ran {
    throwcheck_reading(arguments, "")
}

fn throwcheck_reading(arguments: &str, input: &str) -> Ran {
    let words = arguments.split(' ');
    let mut child = Command::new(BINARY)
        .args(words.map(|word| word.replace("THROWCHECK", BINARY)))
        .current_dir(stored(""))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(input.as_bytes()).unwrap();
    drop(stdin);
    let output = child.wait_with_output().unwrap();
    Ran {
        arguments: arguments.to_owned(),
        status: output.status.code(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

struct Ran {
    arguments: String,
    status: Option<i32>,
    stdout: String,
    stderr: String,
}

impl Ran {
    #[track_caller]
    fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{self}");
        self
    }

    fn lines(&self) -> impl Iterator<Item = Json> {
        let lines = self.stdout.lines();
        lines.map(|line| serde_json::from_str(line).unwrap())
    }

    /// Its JSON lines of one `type`.
    fn records(&self, kind: &str) -> Vec<Json> {
        self.lines().filter(|line| line["type"] == kind).collect()
    }

    /// One field of each of its JSON lines of one `type`, sorted.
    fn column(&self, kind: &str, field: &str) -> Vec<String> {
        let text = |record: Json| record[field].as_str().unwrap_or_default().to_owned();
        let mut column: Vec<_> = self.records(kind).into_iter().map(text).collect();
        column.sort();
        column
    }
}

impl std::fmt::Display for Ran {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "`{}`\n{}{}", self.arguments, self.stdout, self.stderr)
    }
}
