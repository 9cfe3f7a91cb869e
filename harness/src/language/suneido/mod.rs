//! Suneido.

mod blame;
mod generate;

use super::{Language, Reports, Syntax};

pub(super) const LANGUAGE: Language = Language {
    name: "suneido",
    syntax: SYNTAX,
    reports: Reports::NONE,
    blame: blame::BLAME,
    program: generate::program,
    probes: generate::probes,
    normalize: |_| {},
    rewrites: &[],
    earlier_releases: None,
    embedding: None,
};

const SYNTAX: Syntax = Syntax {
    terminator: ";",
    literals: &["0", "1", "\"\"", "\"a\"", "true", "false", "#()", "#(0)"],
    failing: &["z", "Object()[0]"],
    throw: "throw \"a\";",
    print: ("PrintStdout(", ");"),
    catch: Some(("try { ", " } catch ")),
    // Throwing on needs a variable, which shows in `locals`, and changes how the host quotes the text.
    rethrow: None,
    scoped_words: &["try"],
    binders: &["for"],
    keywords: &[
        "and", "catch", "else", "for", "function", "if", "in", "is", "isnt", "not", "or", "return",
        "case", "class", "new", "super", "this", "switch", "do", "throw", "while",
    ],
    ..Syntax::NONE
};
