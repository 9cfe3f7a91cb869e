//! Trident.

mod blame;
mod generate;

use super::{Language, Reports, Syntax};

pub(super) const LANGUAGE: Language = Language {
    name: "trident",
    syntax: SYNTAX,
    reports: REPORTS,
    blame: blame::BLAME,
    program: generate::program,
    probes: |_| Vec::new(),
    normalize: |_| {},
    rewrites: &[],
    earlier_releases: None,
    embedding: None,
};

const SYNTAX: Syntax = Syntax {
    evaluate: "eval ",
    literals: &[
        "0", "1", "\"\"", "[]", "[0]", "\"a\"", "true", "null", "false",
    ],
    failing: &["z", "[][0]"],
    throw: "throw \"a\"",
    print: ("log info ", ""),
    // Outside a `try`, an error does not stop the statements after it, so wrapping changes the flow.
    catch: None,
    declarations: &["var"],
    binders: &["var"],
    keywords: &[
        "as", "case", "catch", "class", "default", "define", "else", "error", "eval", "explicit",
        "final", "for", "function", "get", "if", "implicit", "in", "info", "is", "new", "operator",
        "override", "private", "public", "return", "set", "static", "switch", "this", "throw",
        "warning", "while",
    ],
    ..Syntax::NONE
};

const REPORTS: Reports = Reports {
    prints_lines: true,
    position_fields: &["line", "column", "trace"],
    message_fields: &["message", "extendedMessage"],
    // Where its wording is open, an exception has no message.
    error_fields: &[
        &["message", "kind"],
        &["message", "line"],
        &["kind", "trace"],
    ],
    ..Reports::NONE
};
