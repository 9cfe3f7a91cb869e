//! Standard output: text for people, or JSON Lines.

use std::fmt;
use std::io::{self, Write};

use anyhow::Result;
use serde::Serialize;

/// The reader of standard output has gone, as `head` does. The command ends quietly.
#[derive(Debug)]
pub struct ClosedPipe;

impl fmt::Display for ClosedPipe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("standard output was closed")
    }
}

impl std::error::Error for ClosedPipe {}

fn checked(written: io::Result<()>) -> Result<()> {
    written.map_err(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => ClosedPipe.into(),
        _ => anyhow::Error::new(error).context("cannot write to standard output"),
    })
}

/// Forgives a closed pipe, since a verdict stands whether or not anyone reads to the end.
pub fn regardless_of_reader(printed: Result<()>) -> Result<()> {
    match printed {
        Err(error) if error.is::<ClosedPipe>() => Ok(()),
        other => other,
    }
}

/// Prints a line. Its colours show on a terminal only; pass outside text through `text::visible`.
pub fn line(text: impl fmt::Display) -> Result<()> {
    checked(writeln!(anstream::stdout().lock(), "{text}"))
}

/// Prints text exactly as it is.
pub fn verbatim(text: &str) -> Result<()> {
    checked(io::stdout().lock().write_all(text.as_bytes()))
}

/// Prints a JSON line of the given `type`, with the fields of `record`.
pub fn record(kind: &str, record: &impl Serialize) -> Result<()> {
    #[derive(Serialize)]
    struct Typed<'a, T> {
        r#type: &'a str,
        #[serde(flatten)]
        record: &'a T,
    }
    verbatim(
        &(serde_json::to_string(&Typed {
            r#type: kind,
            record,
        })? + "\n"),
    )
}

/// Tells the user something on standard error, which may be closed too.
pub fn notice(text: impl fmt::Display) {
    let _ = writeln!(anstream::stderr().lock(), "{text}");
}
