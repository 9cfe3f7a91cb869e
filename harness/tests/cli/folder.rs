//! A folder outside the checkout in which to run the binary.

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use serde_json::Value as Json;
use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_throwcheck");

pub struct Folder(TempDir);

impl Folder {
    /// Its name has a space and an accent, so that every test tries such a path.
    pub fn new() -> Self {
        Self(TempDir::with_prefix("mes données ").unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Self {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// A program that will start in this folder, with no input and no forced colour.
    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command
            .current_dir(self.0.path())
            .env_remove("CLICOLOR_FORCE")
            .stdin(Stdio::null());
        command
    }

    /// Runs the binary with these arguments, which are split at spaces.
    pub fn run(&self, arguments: &str) -> Ran {
        Ran::of(self.command(BINARY).args(arguments.split(' ')))
    }

    /// Runs a shell command, in which `$THROWCHECK` is the binary.
    pub fn shell(&self, script: &str) -> Ran {
        let mut shell = self.command("bash");
        Ran::of(shell.env("THROWCHECK", BINARY).args(["-c", script]))
    }
}

/// What a command gave.
#[derive(Debug, PartialEq, Eq)]
pub struct Ran {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Ran {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        Self {
            status: output.status.code(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }

    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        let Self { stdout, stderr, .. } = &self;
        let passed = |line: &&str| line.contains(r#""verdict":"pass""#);
        let rest: Vec<_> = stdout.lines().filter(|line| !passed(line)).collect();
        assert_eq!(self.status, Some(status), "{}\n{stderr}", rest.join("\n"));
        self
    }

    #[track_caller]
    pub fn prints(self, text: &str) -> Self {
        assert!(self.stdout.contains(text), "no {text:?} in {}", self.stdout);
        self
    }

    /// It could not run, and its message holds all of these words.
    #[track_caller]
    pub fn refuses(self, words: &[&str]) {
        let stderr = self.exits(2).stderr;
        for word in words {
            assert!(stderr.contains(word), "no {word:?} in {stderr}");
        }
    }

    /// Its JSON lines of one `type`.
    pub fn records(&self, kind: &str) -> Vec<Json> {
        let parse = |line| serde_json::from_str::<Json>(line).unwrap();
        let records = self.stdout.lines().map(parse);
        records.filter(|record| record["type"] == kind).collect()
    }
}

/// Runs a command on the target `inner`, with defects planted in it.
pub fn with_defects(folder: &Folder, command: &str, defects: &str, inner: &str) -> Ran {
    folder.write("faulty.py", include_str!("faulty_adapter.py"));
    folder.shell(&format!(
        "\"$THROWCHECK\" {command} --json -- \
         python3 faulty.py {defects} \"$THROWCHECK\" serve --in-process --target {inner}"
    ))
}
