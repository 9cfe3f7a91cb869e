//! Trident.

use super::Dialect;

pub const DIALECT: Dialect = Dialect {
    evaluate: "eval ",
    literals: &[
        "0", "1", "\"\"", "[]", "[0]", "\"a\"", "true", "null", "false",
    ],
    failing: &["z", "[][0]"],
    throw: "throw \"a\"",
    print: ("log info ", ""),
    prints_lines: true,
    // Outside a `try`, an error does not stop the statements after it, so wrapping changes the flow.
    catch: None,
    declarations: &["var"],
    binders: &["var"],
    keywords: &[
        "catch", "else", "error", "eval", "for", "function", "if", "in", "info", "return", "throw",
        "warning", "while",
    ],
    crash_clause: Some("trident.host.no-crash"),
    lasting_clauses: &[
        "trident.recovering.jump",
        "trident.recovering.loop",
        "trident.uncaught.loop",
        "trident.recovering.braceless",
        "trident.value.unchanged",
        "trident.error.arithmetic",
    ],
    general_clauses: &[
        "trident.try.",
        "trident.throw.",
        "trident.value.display",
        "trident.value.position",
        "trident.recovering.continue",
        "trident.recovering.list",
        "trident.recovering.call-value",
        "trident.uncaught.report",
        "trident.uncaught.continue",
        "trident.uncaught.thrown-string",
        "trident.syntax.braceless",
        "trident.host.log",
    ],
    telling_clauses: &[
        "trident.error.arithmetic",
        "trident.host.no-crash",
        "trident.recovering.braceless",
        "trident.recovering.jump",
        "trident.recovering.loop",
        "trident.uncaught.loop",
        "trident.value.unchanged",
    ],
    origin_clauses: &["trident.error.", "trident.host.call-depth"],
    incidental: &["index", "list", "log", "member"],
    scaffolding: &[
        "argument",
        "block",
        "boolean",
        "element",
        "entry",
        "eval",
        "name",
        "null",
        "number",
        "parameter",
        "parentheses",
        "string",
        "var",
    ],
    ..Dialect::EMPTY
};
