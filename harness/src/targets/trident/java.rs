//! Runs the compiler's jar.
//!
//! The compiler takes seconds to start and milliseconds to compile. So a Java that can run a source
//! file keeps it loaded, through `Repeat.java`. Any other starts anew for each project.

use std::ffi::OsString;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fs};

use anyhow::{Context, Result, anyhow};
use throwcheck_spec::Outcome;

use super::project::Project;
use crate::targets::process::{Breakdown, Child};

/// What the compiler prints before its version.
const BANNER: &str = "Trident Language Compiler version ";

/// The JVM is tuned for a short life. Its stack is left alone, since scripts can see its size.
const OPTIONS: &[&str] = &[
    "-XX:+IgnoreUnrecognizedVMOptions",
    "-XX:TieredStopAtLevel=1",
    "-XX:+UseSerialGC",
    "-XX:-UsePerfData",
    "-Xmx1g",
    "-Dfile.encoding=UTF-8",
    "-Dstdout.encoding=UTF-8",
    "-Dsun.stdout.encoding=UTF-8",
    "-Duser.language=en",
];

/// How long the compiler gets to start.
const START: Duration = Duration::from_secs(60);

/// What `Repeat.java` prints after a compilation. Notices are indented, so no script can print it.
const DONE: &str = "throwcheck: compiled";

/// Errors that may be the doing of an earlier compilation: a stack overflow while a class is loaded
/// spoils that class for good.
const SIGNS_OF_WEAR: [&str; 2] = ["NoClassDefFoundError", "OutOfMemoryError"];

/// What the compiler printed, or how it broke down.
pub type Printed = Result<String, Outcome>;

pub struct Java {
    program: OsString,
    jar: PathBuf,
    keeps_loaded: bool,
    loaded: Option<Child>,
}

impl Java {
    pub fn new(program: Option<&str>, jar: PathBuf) -> Result<Self> {
        let mut java = Self {
            program: program.map_or_else(usual_program, Into::into),
            jar,
            keeps_loaded: false,
            loaded: None,
        };
        let (modules, _) = (java.spawn(java.command().arg("--list-modules"))?).read_to_end(START);
        java.keeps_loaded = runs_source_files(&String::from_utf8_lossy(&modules));
        Ok(java)
    }

    pub fn keeps_loaded(&self) -> bool {
        self.keeps_loaded
    }

    pub fn unload(&mut self) {
        self.loaded = None;
    }

    /// Without a project, the compiler prints its version and its usage.
    pub fn compiler_version(&self) -> Result<String> {
        let stdout = self.run_once(None, START)?.map_err(|it| self.unfit(it))?;
        let version = stdout.lines().find_map(|line| line.strip_prefix(BANNER));
        Ok(version.unwrap_or("unknown").trim().to_owned())
    }

    pub fn compile(&mut self, project: &Project, time: Duration) -> Result<Printed> {
        if !self.keeps_loaded {
            return self.run_once(Some(project.path()), START.saturating_add(time));
        }
        let is_used = self.loaded.is_some();
        let child = self.loaded.take().map_or_else(|| self.load(), Ok)?;
        let (child, stdout) = match ask(child, project, time) {
            Ok(answer) => answer,
            Err(outcome) => return Ok(Err(*outcome)),
        };
        if is_used && SIGNS_OF_WEAR.iter().any(|sign| stdout.contains(sign)) {
            drop(child);
            return self.compile(project, time);
        }
        self.loaded = Some(child);
        Ok(Ok(stdout))
    }

    /// Starts the compiler on a project without scripts, so that no script pays for its start.
    fn load(&self) -> Result<Child> {
        let project = Project::new(&[])?;
        let source = project.path().join("Repeat.java");
        fs::write(&source, include_str!("Repeat.java"))
            .with_context(|| format!("cannot write {}", source.display()))?;
        let mut command = self.command();
        command.arg("-cp").args([&self.jar, &source, &self.jar]);
        let child = self.spawn(command.arg(DONE))?;
        let (child, _) = ask(child, &project, START).map_err(|it| self.unfit(*it))?;
        Ok(child)
    }

    fn run_once(&self, project: Option<&Path>, time: Duration) -> Result<Printed> {
        let mut child = self.spawn(self.command().arg("-jar").arg(&self.jar).args(project))?;
        let (stdout, status) = child.read_to_end(time);
        let stdout = String::from_utf8_lossy(&stdout).into_owned();
        Ok(match status {
            Ok(_) if stdout.contains(BANNER) => Ok(stdout),
            Ok(status) => Err(Breakdown::Ended(Some(status)).outcome(&child.stop())),
            Err(breakdown) => Err(breakdown.outcome(&child.stop())),
        })
    }

    fn command(&self) -> Command {
        let mut command = Command::new(&self.program);
        command.args(OPTIONS);
        command
    }

    fn spawn(&self, command: &mut Command) -> Result<Child> {
        let java = self.program.display();
        Child::spawn(command).map_err(|error| match error.kind() {
            ErrorKind::NotFound => anyhow!(
                "Trident needs Java, and there is no program `{java}`; install Java, \
                 set JAVA_HOME, or write trident@JAR,java=PATH"
            ),
            _ => anyhow!("cannot run `{java}`: {error}"),
        })
    }

    fn unfit(&self, outcome: Outcome) -> anyhow::Error {
        let (jar, reason) = (self.jar.display(), outcome.reason.unwrap_or_default());
        anyhow!("{jar} does not start as the Trident compiler: Java {reason}")
    }
}

/// Has a loaded compiler compile a project. Gives it back with what it printed, or stops it.
fn ask(
    mut child: Child,
    project: &Project,
    time: Duration,
) -> Result<(Child, String), Box<Outcome>> {
    child.send(format!("{}\n", project.path().display()));
    match child.read_until(format!("\n{DONE}\n").as_bytes(), time) {
        Ok(stdout) => Ok((child, String::from_utf8_lossy(&stdout).into_owned())),
        Err(breakdown) => Err(breakdown.outcome(&child.stop()).into()),
    }
}

fn usual_program() -> OsString {
    let program = format!("bin/java{}", env::consts::EXE_SUFFIX);
    let in_home = env::var_os("JAVA_HOME").map(|home| Path::new(&home).join(program));
    (in_home.filter(|java| java.is_file())).map_or_else(|| "java".into(), Into::into)
}

/// Whether a Java with these modules is a JDK of release 11 or later.
fn runs_source_files(modules: &str) -> bool {
    let release = |line: &str| {
        let version = line.strip_prefix("jdk.compiler@")?;
        version.split(['.', '-']).next()?.parse::<u32>().ok()
    };
    modules.lines().find_map(release) >= Some(11)
}

#[cfg(test)]
mod tests {
    use super::runs_source_files;

    #[test]
    fn only_a_recent_jdk_runs_source_files() {
        assert!(runs_source_files("java.base@17.0.15\njdk.compiler@17.0.15"));
        assert!(runs_source_files("jdk.compiler@26-ea\r\n"));
        for modules in ["", "java.base@21\njava.compiler@21", "jdk.compiler@10.0.2"] {
            assert!(!runs_source_files(modules), "{modules}");
        }
    }
}
