//! Reads the notices that the compiler prints.
//!
//! They come under a heading for each file. Each is indented and starts with its level, and its
//! later lines are only indented.

use std::collections::BTreeMap;

use throwcheck_spec::{Ending, ErrorReport, Outcome};

const INDENT: &str = "    ";
const INFO: &str = "(INFO) ";
const ERROR: &str = "(ERROR) ";
const LEVELS: [&str; 4] = [INFO, ERROR, "(WARNING) ", "(DEBUG) "];

const KINDS: [&str; 5] = [
    "User Exception",
    "Arithmetic Error",
    "Type Error",
    "Internal Exception",
    "Structural Error",
];

const STRAY_JUMPS: [&str; 3] = [
    "Return instruction outside inner function",
    "Break instruction outside loop or switch",
    "Continue instruction outside loop",
];

/// The level and text of each notice, by the name of its file or else by its whole heading.
pub struct Notices(BTreeMap<String, Vec<(&'static str, String)>>);

/// Whether the text of a notice can be read back once it is printed. The compiler drops line ends
/// at its end, and a line within it may look like the start of another.
pub fn survives_printing(text: &str) -> bool {
    let starts_notice = |line: &str| LEVELS.iter().any(|level| line.starts_with(level));
    !text.ends_with('\n') && !text.split('\n').skip(1).any(starts_notice)
}

/// Whether an error that a script logs with this text would pass for one of the compiler's.
pub fn imitates_compiler(text: &str) -> bool {
    STRAY_JUMPS.contains(&text) || kind(text).is_some()
}

impl Notices {
    pub fn read(stdout: &str) -> Self {
        // A notice may hold carriage returns, so only the platform's own line end is removed.
        let is_crlf = (stdout.split_once('\n')).is_some_and(|(first, _)| first.ends_with('\r'));
        let (mut all, mut heading) = (BTreeMap::<_, Vec<_>>::new(), "");
        for line in stdout.split('\n') {
            let line = line.strip_suffix('\r').filter(|_| is_crlf).unwrap_or(line);
            let Some(line) = line.strip_prefix(INDENT) else {
                heading = line
                    .strip_suffix(".tdn:")
                    .map_or(line, |path| path.rsplit(['/', '\\']).next().unwrap_or(path));
                continue;
            };
            let notices = all.entry(heading.to_owned()).or_default();
            let mut levels = LEVELS.into_iter();
            let start = levels.find_map(|level| Some((level, line.strip_prefix(level)?)));
            match (start, notices.last_mut()) {
                (Some((level, text)), _) => notices.push((level, text.to_owned())),
                (None, Some((_, text))) => text.extend(["\n", line]),
                (None, None) => {}
            }
        }
        Self(all)
    }

    /// Takes a file's notices as an outcome. `has_run` tells whether the compiler ran any file.
    pub fn take(&mut self, file: &str, has_run: bool) -> Outcome {
        let mut outcome = Outcome::new(Ending::Finished);
        for (level, text) in self.0.remove(file).unwrap_or_default() {
            if level == INFO {
                outcome.output.push(text);
            } else if level == ERROR {
                outcome.ending = match has_run {
                    false => Ending::Rejected,
                    true if STRAY_JUMPS.contains(&text.as_str()) => Ending::Fatal,
                    true => Ending::Uncaught,
                };
                let mut error = ErrorReport::default();
                error.kind = kind(&text).map(str::to_owned);
                error.message = text;
                outcome.errors.push(error);
            }
        }
        outcome
    }

    /// The first line of an error that belongs to no file that has been taken.
    pub fn other_error(&self) -> Option<&str> {
        let (_, text) = self
            .0
            .values()
            .flatten()
            .find(|(level, _)| *level == ERROR)?;
        text.lines().next().or(Some(""))
    }
}

fn kind(message: &str) -> Option<&str> {
    let (kind, _) = message.strip_prefix("Uncaught ")?.split_once(": ")?;
    KINDS.contains(&kind).then_some(kind)
}

#[cfg(test)]
mod tests {
    use super::*;

    const STDOUT: &str = "Trident Language Compiler version 1.4.2\n\n\rParsing\rDone\n\n\
        In file p > datapack/data/stt/functions/main1.tdn:\n    (WARNING) low\n    more\n    \
        (ERROR) Uncaught Type Error: bad\n    (INFO) a\rb\n    \n      In file c.tdn:\n\n\
        In file p > datapack/data/stt/functions/main10.tdn:\n    \
        (ERROR) Continue instruction outside loop\n\n";

    #[test]
    fn notices_keep_their_lines_and_go_to_their_own_file() {
        for stdout in [STDOUT.to_owned(), STDOUT.replace('\n', "\r\n")] {
            let mut notices = Notices::read(&stdout);
            let outcome = notices.take("main1", true);
            assert_eq!(outcome.output, ["a\rb\n\n  In file c.tdn:"]);
            assert_eq!(outcome.ending, Ending::Uncaught);
            let error = ErrorReport::new("Type Error", "Uncaught Type Error: bad");
            assert_eq!(outcome.errors, [error]);
            assert_eq!(notices.take("main10", true).ending, Ending::Fatal);
            assert_eq!(notices.take("main", true), Outcome::new(Ending::Finished));
            assert_eq!(notices.other_error(), None);
        }
    }

    #[test]
    fn some_text_cannot_be_read_back() {
        assert!(survives_printing("(INFO) a\n\n (ERROR) b"));
        assert!(!survives_printing("a\n") && !survives_printing("a\n(ERROR) b"));
        assert!(imitates_compiler("Uncaught Type Error: a") && !imitates_compiler("Uncaught a"));
    }

    #[test]
    fn an_error_before_any_file_has_run_is_a_rejection() {
        let outcome = Notices::read(STDOUT).take("main1", false);
        assert_eq!(outcome.ending, Ending::Rejected);
    }

    #[test]
    fn an_error_of_no_file_is_the_compilers_own() {
        let notices = Notices::read("Other:\n    (ERROR) java.lang.Error\n    \tat there\n");
        assert_eq!(notices.other_error(), Some("java.lang.Error"));
    }
}
