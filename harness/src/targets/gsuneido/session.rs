//! One process of the engine that runs script after script, through its read-eval-print loop.
//!
//! Each script gets a thread of its own, and so its own calls and dynamic variables. It and the
//! host's definitions lie over an empty library, and all that was loaded is forgotten before the next.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::thread;
use std::time::{Duration, Instant};

use tempfile::TempDir;
use throwcheck_spec::Request;

use super::library::SCRIPT;
use crate::targets::process::Child;

/// Leaves the engine in its own loop, which reads standard input.
pub const INIT: &str = "class { Repl() { } }";

/// How long the reference looks at a script to tell whether it is harmless.
const INSPECTION_STEPS: u64 = 100_000;

/// Standard error is read by another thread, which may be a moment behind.
const LAG: Duration = Duration::from_micros(50);

/// Whether a script and those around it cannot affect each other. What the reference can run has no
/// way to what lasts: the object `Suneido`, the database, files or threads. The count of classes
/// without a name lasts too, and shows in their names.
pub fn is_harmless(request: &Request) -> bool {
    let expectation = throwcheck_reference::expect_within(request, INSPECTION_STEPS);
    expectation.is_some_and(|it| it.undetermined.as_deref() != Some("suneido.class.unnamed"))
}

pub struct Session {
    child: Child,
    /// Holds the database, and is removed after the child has ended.
    _folder: TempDir,
    /// Ends both streams of each script. No script can know it.
    end: String,
}

impl Session {
    /// Takes over an engine that has been started on a library with [`INIT`], if it answers.
    pub fn new(child: Child, folder: TempDir, timeout: Duration) -> Option<Self> {
        let mut session = Self {
            child,
            _folder: folder,
            end: format!("end-{:032x}", fastrand::u128(..)),
        };
        let script = "function () { PrintStdout('ready') }";
        let (stdout, _) = session.run(script, &BTreeMap::new(), timeout)?;
        (stdout == "ready").then_some(session)
    }

    /// The script's standard output and standard error, or `None` if the engine has broken down.
    pub fn run(
        &mut self,
        script: &str,
        definitions: &BTreeMap<String, String>,
        timeout: Duration,
    ) -> Option<(String, String)> {
        let start = Instant::now();
        self.child.send(input(script, definitions, &self.end));
        let stdout = self.child.read_until(self.end.as_bytes(), timeout).ok()?;
        let mut stderr = self.child.take_stderr();
        while !stderr.contains(&self.end) {
            if start.elapsed() > timeout {
                return None;
            }
            thread::sleep(LAG);
            stderr += &self.child.take_stderr();
        }
        Some((String::from_utf8_lossy(&stdout).into_owned(), stderr))
    }
}

/// Two entries for the loop, each ended by a blank line. The second runs even if the first fails.
fn input(script: &str, definitions: &BTreeMap<String, String>, end: &str) -> String {
    let mut input = "LibraryOverrideClear(); Unload();".to_owned();
    let given = definitions.iter().map(|(name, text)| (&**name, &**text));
    for (name, text) in given.chain([(SCRIPT, script)]) {
        input += &format!("LibraryOverride('', {}, {});", quoted(name), quoted(text));
    }
    format!(
        "{input}group = WaitGroup(); group.Thread(Global('{SCRIPT}')); group.Wait(1000000); return\n\n\
             ErrorLog('{end}'); PrintStdout('{end}'); return\n\n"
    )
}

/// A string literal of one line.
fn quoted(text: &str) -> String {
    let mut literal = "\"".to_owned();
    for byte in text.bytes() {
        match byte {
            b' '..=b'~' if byte != b'"' && byte != b'\\' => literal.push(byte.into()),
            _ => write!(literal, "\\x{byte:02x}").expect("a string takes any text"),
        }
    }
    literal + "\""
}

#[cfg(test)]
mod tests {
    use throwcheck_spec::Profile;

    use super::*;

    fn request(body: &str) -> Request {
        Request::new(Profile::Suneido, format!("function () {{ {body} }}"))
    }

    #[test]
    fn a_literal_is_one_line_that_gives_its_text_back() {
        // The reference has no strings of bytes, so it cannot read this one back.
        assert_eq!(quoted("é"), r#""\xc3\xa9""#);
        let text = "a\"b\\n'c\r\n\nq\n\t";
        let literal = quoted(text);
        assert_eq!(literal.lines().count(), 1);
        let printing = request(&format!("PrintStdout({literal})"));
        assert_eq!(throwcheck_reference::run(&printing).output, [text]);
    }

    #[test]
    fn a_script_that_could_reach_another_does_not_share_a_process() {
        assert!(is_harmless(&request("_depth = 1; throw 'x'")));
        for body in [
            "Suneido.x = 1",
            "('Sun' $ 'eido.x').Eval()",
            "Thread({ })",
            "forever { }",
            "PrintStdout(class { secret: 1 }.Members()[0])",
        ] {
            assert!(!is_harmless(&request(body)), "{body}");
        }
    }
}
