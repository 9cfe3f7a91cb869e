//! The command-line form of gSuneido, which the user supplies.
//!
//! The engine takes far longer to start than to run a script, so those of a batch share a process
//! where they can. A script that is run by itself, or first after a restart, gets its own.

mod library;
mod session;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{fs, path};

use anyhow::{Context, Result, bail, ensure};
use tempfile::TempDir;
use throwcheck_spec::{Ending, ErrorReport, Facet, Host, Outcome, Profile, Request};

use super::process::{Breakdown, Child};
use super::{Description, OpenOptions, Target, TargetSpec};
use session::Session;

/// Statements that are put before the script's own.
///
/// Without a database, the first miss among the methods of each type fails on loading a library,
/// so each is missed once here. The print tells an exception from a compile error.
const PRELUDE: &str = "try #().Absent(); try #().Members().Absent(); try ''.Absent(); \
    try (0).Absent(); PrintStdout('>');";
const STARTED: char = '>';

/// What stands between the time and the message, in the engine's last words.
const FATAL: &str = " FATAL: runCommandLine: ";

/// How much of standard error is kept. The message of an uncaught exception is its end.
const MAX_MESSAGE_BYTES: usize = 16 << 20;

/// How many of its last lines a crash report shows.
const CRASH_LINES: usize = 20;

/// How long the engine gets to start for the first time, however short the limit for a script.
const FIRST_START: Duration = Duration::from_secs(20);

struct GSuneido {
    description: Description,
    program: PathBuf,
    /// The engine runs here, where it finds a database only while a script needs a library.
    folder: TempDir,
    timeout: Duration,
    session: Option<Session>,
    /// Whether the engine has what a session needs, as far as is known.
    can_share: bool,
    has_restarted: bool,
}

pub(super) fn open(spec: &TargetSpec, open_options: OpenOptions) -> Result<Box<dyn Target>> {
    spec.allow_settings(&[])?;
    let Some(place) = &spec.place else {
        bail!("write gsuneido@PATH, with the path of gSuneido's command-line program");
    };
    let program = path::absolute(place)?;
    ensure!(
        program.is_file(),
        "there is no file {place}; give the path of gSuneido's command-line program, \
         which throwcheck does not include"
    );
    let mut description = Description::new("gsuneido", "", &[Profile::Suneido]);
    description.facets.retain(|facet| *facet != Facet::Position);
    description.abilities.push("modules".to_owned());
    description.joins_prints = true;
    description.known_failures = Some("gsuneido".to_owned());
    let mut engine = GSuneido {
        description,
        program,
        folder: temporary_folder()?,
        timeout: FIRST_START.max(open_options.timeout),
        session: None,
        can_share: true,
        has_restarted: false,
    };
    engine.check()?;
    engine.description.version = engine.version()?;
    engine.timeout = open_options.timeout;
    Ok(Box::new(engine))
}

fn temporary_folder() -> Result<TempDir> {
    TempDir::with_prefix("throwcheck-").context("cannot make a temporary folder")
}

fn write(file: &Path, contents: &[u8]) -> Result<()> {
    fs::write(file, contents).with_context(|| format!("cannot write {}", file.display()))
}

impl GSuneido {
    fn spawn(&self, folder: &TempDir, arguments: &[&str]) -> Result<Child> {
        let mut command = Command::new(&self.program);
        command.args(arguments).current_dir(folder);
        Child::spawn_keeping(&mut command, MAX_MESSAGE_BYTES)
            .with_context(|| format!("cannot run {}", self.program.display()))
    }

    /// Gives the engine's standard output, its standard error, and whether it ended well.
    fn start(&self, arguments: &[&str]) -> Result<(String, String, Result<(), Breakdown>)> {
        let mut child = self.spawn(&self.folder, arguments)?;
        let (stdout, status) = child.read_to_end(self.timeout);
        let ended = status.and_then(|status| match status.success() {
            true => Ok(()),
            false => Err(Breakdown::Ended(Some(status))),
        });
        let stdout = String::from_utf8_lossy(&stdout).into_owned();
        Ok((stdout, child.stop(), ended))
    }

    fn check(&mut self) -> Result<()> {
        let script = "function () { PrintStdout('ready') }";
        let outcome = self.run(&Request::new(Profile::Suneido, script))?;
        let error = outcome.errors.first().map(|error| error.message.as_str());
        ensure!(
            outcome.ending == Ending::Finished && outcome.output == ["ready"],
            "{} is not gSuneido's command-line program: given a one-line script, it {}",
            self.program.display(),
            (outcome.reason.as_deref().or(error)).unwrap_or("printed something else")
        );
        Ok(())
    }

    /// Makes a database in a folder, with this library.
    fn load(&self, folder: &TempDir, definitions: &BTreeMap<&str, &str>) -> Result<()> {
        write(
            &folder.path().join(library::DUMP),
            &library::dump(definitions),
        )?;
        let mut child = self.spawn(folder, &library::LOAD)?;
        let (_, status) = child.read_to_end(FIRST_START.max(self.timeout));
        let has_loaded = status.is_ok_and(|status| status.success());
        ensure!(
            has_loaded,
            "gSuneido did not load a library: {}",
            child.stop()
        );
        Ok(())
    }

    /// Runs a script as a file, without a database.
    fn run_file(&self, script: &str, body: usize) -> Result<Outcome> {
        write(&self.folder.path().join("script.su"), script.as_bytes())?;
        let (stdout, stderr, ended) = self.start(&["script.su"])?;
        let message = stderr.split_once(FATAL).map(|(_, message)| message);
        let message = message.filter(|_| matches!(ended, Err(Breakdown::Ended(_))));
        let message = message.map(|message| message.trim_end_matches(['\r', '\n']));
        Ok(outcome(&stdout, &stderr, ended, message, body))
    }

    /// Runs a script from a new database, whose library holds only it and the host's definitions.
    fn run_in_library(&self, script: &str, body: usize, host: &Host) -> Result<Outcome> {
        let loaded = self.load(&self.folder, &library::of_script(script, &host.modules));
        let ran = loaded.and_then(|()| self.start(&[]));
        let database = self.folder.path().join(library::DATABASE);
        let removed = fs::remove_file(&database);
        let (stdout, stderr, ended) = ran?;
        removed.with_context(|| format!("cannot remove {}", database.display()))?;
        Ok(outcome(
            &stdout,
            &stderr,
            ended,
            library::message(&stderr),
            body,
        ))
    }

    /// Runs a script in the shared process. There is no outcome if that breaks down, since an
    /// earlier script may be to blame.
    fn run_shared(&mut self, script: &str, body: usize, host: &Host) -> Result<Option<Outcome>> {
        if self.session.is_none() && self.can_share {
            let folder = temporary_folder()?;
            self.load(&folder, &[("Init", session::INIT)].into())?;
            let child = self.spawn(&folder, &[])?;
            self.session = Session::new(child, folder, FIRST_START.max(self.timeout));
            self.can_share = self.session.is_some();
        }
        let session = self.session.as_mut();
        let printed = session.and_then(|it| it.run(script, &host.modules, self.timeout));
        let Some((stdout, stderr)) = printed else {
            self.session = None;
            return Ok(None);
        };
        let message = library::message(&stderr);
        let is_understood = stdout.starts_with(STARTED) || stdout.is_empty() && message.is_some();
        Ok(is_understood.then(|| outcome(&stdout, &stderr, Ok(()), message, body)))
    }

    fn run_script(&mut self, request: &Request, may_share: bool) -> Result<Outcome> {
        let Some(body) = body_start(&request.source) else {
            let reason = "a script that is not `function () { ... }`";
            return Ok(Outcome::because(Ending::Unsupported, reason));
        };
        if let Some(name) = library::reserved_name(&request.host.modules) {
            let reason = format!("a definition of `{name}`, which the driver needs");
            return Ok(Outcome::because(Ending::Unsupported, reason));
        }
        let (head, rest) = request.source.split_at(body);
        let script = [head, PRELUDE, rest].concat();
        if !std::mem::take(&mut self.has_restarted)
            && may_share
            && session::is_harmless(request)
            && let Some(outcome) = self.run_shared(&script, body, &request.host)?
        {
            return Ok(outcome);
        }
        match library::is_needed(request) {
            true => self.run_in_library(&script, body, &request.host),
            false => self.run_file(&script, body),
        }
    }

    /// The engine has no release numbers. It gives the time at which it was built.
    fn version(&self) -> Result<String> {
        let (stdout, stderr, _) = self.start(&["-version"])?;
        let mut lines = stdout.lines().chain(stderr.lines());
        let built = lines.find_map(|line| Some(line.split_once("gSuneido ")?.1));
        Ok(built.unwrap_or("unknown").trim().to_owned())
    }
}

impl Target for GSuneido {
    fn description(&self) -> &Description {
        &self.description
    }

    fn set_timeout(&mut self, timeout: Duration) {
        self.timeout = timeout;
    }

    fn restart(&mut self) {
        (self.session, self.has_restarted) = (None, true);
    }

    fn run(&mut self, request: &Request) -> Result<Outcome> {
        self.run_script(request, false)
    }

    fn run_batch(&mut self, requests: &[&Request]) -> Result<Vec<Outcome>> {
        (requests.iter().map(|it| self.run_script(it, true))).collect()
    }
}

/// The offset behind the brace that opens the body of the script's function.
fn body_start(source: &str) -> Option<usize> {
    let (mut rest, mut depth, mut has_parameters) = (source, 0_usize, false);
    loop {
        let closer = match rest.as_bytes() {
            [b'/', b'/', ..] => "\n",
            [b'/', b'*', ..] => "*/",
            [b'"' | b'\'' | b'`', ..] => &rest[..1],
            [b'{', ..] if depth == 0 => {
                return has_parameters.then(|| source.len() - rest.len() + 1);
            }
            [b'(', ..] => {
                (depth, has_parameters) = (depth + 1, true);
                ""
            }
            [b')', ..] => {
                depth = depth.checked_sub(1)?;
                ""
            }
            _ => "",
        };
        let first = rest.chars().next()?;
        rest = rest[first.len_utf8()..].split_once(closer)?.1;
    }
}

/// The outcome of a run, given the message of the error that ended it, if one did.
fn outcome(
    stdout: &str,
    stderr: &str,
    ended: Result<(), Breakdown>,
    message: Option<&str>,
    body: usize,
) -> Outcome {
    let printed = stdout.strip_prefix(STARTED);
    let failure = |ending, message: String| {
        let (mut outcome, mut error) = (Outcome::new(ending), ErrorReport::default());
        error.message = message;
        outcome.errors.push(error);
        outcome
    };
    let mut outcome = match (ended, message) {
        (Ok(()), None) => Outcome::new(Ending::Finished),
        (Ok(()) | Err(Breakdown::Ended(_)), Some(message)) => {
            // A function that needs arguments has compiled, though its body never starts.
            match printed.is_some() || message == "missing argument" {
                true => failure(Ending::Uncaught, message.to_owned()),
                false => failure(Ending::Rejected, with_own_offset(message, body)),
            }
        }
        (Err(breakdown), _) => {
            let lines: Vec<_> = stderr.lines().collect();
            breakdown.outcome(&lines[lines.len().saturating_sub(CRASH_LINES)..].join("\n"))
        }
    };
    let lines = printed.unwrap_or(stdout).split_inclusive('\n');
    outcome.output = lines.map(str::to_owned).collect();
    outcome
}

/// A compile error's message, with the offset that it would have without the prelude.
fn with_own_offset(message: &str, body: usize) -> String {
    let moved = || {
        let (kind, rest) = message.split_once(" error @")?;
        let (offset, complaint) = rest.split_once(' ')?;
        let offset = offset.parse::<usize>().ok()?.checked_sub(PRELUDE.len())?;
        (offset >= body).then(|| format!("{kind} error @{offset} {complaint}"))
    };
    moved().unwrap_or_else(|| message.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_body_is_found_behind_comments_and_defaults() {
        let head = "//@ host: {}\n/* { */ function (a = '{', b = #({})) // {\n{";
        assert_eq!(body_start(&format!("{head} }}")), Some(head.len()));
        for source in ["", "123", "{ }", "function (", "// {"] {
            assert_eq!(body_start(source), None, "{source}");
        }
    }

    #[test]
    fn a_failure_before_the_first_statement_is_a_rejection() {
        let failed = |stdout, message: &str| {
            let outcome = outcome(stdout, "", Err(Breakdown::Ended(None)), Some(message), 13);
            (outcome.ending, outcome.errors[0].message.clone())
        };
        let message = format!("syntax error @{} expecting String", 20 + PRELUDE.len());
        let own = "syntax error @20 expecting String".to_owned();
        assert_eq!(failed("", &message), (Ending::Rejected, own));
        assert_eq!(failed(">", &message), (Ending::Uncaught, message));
    }

    #[test]
    fn a_failure_without_a_message_is_a_crash_that_keeps_the_output() {
        let outcome = outcome(">a\nb", "panic: oh", Err(Breakdown::Ended(None)), None, 13);
        assert_eq!(outcome.ending, Ending::Crashed);
        assert_eq!(outcome.output, ["a\n", "b"]);
        assert!(outcome.reason.unwrap().ends_with("panic: oh"));
    }
}
