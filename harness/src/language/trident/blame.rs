//! The clauses and constructs that name a finding.

use crate::language::Blame;

pub(super) const BLAME: Blame = Blame {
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
    ..Blame::NONE
};
