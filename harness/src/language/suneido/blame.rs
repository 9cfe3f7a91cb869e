//! The clauses and constructs that name a finding.

use crate::language::Blame;

pub(super) const BLAME: Blame = Blame {
    // A `catch` that stays in force can make a script hang, and its clause says more than that.
    crash_clause: None,
    general_clauses: &[
        "suneido.callstack.entries",
        "suneido.pattern.none",
        "suneido.throw.transfer",
        "suneido.try.no-catch",
        "suneido.uncaught.report",
    ],
    telling_clauses: &[
        "suneido.block.orphan-return",
        "suneido.error.unused-result",
        "suneido.finally.stack",
        "suneido.nesting.",
        "suneido.try.left-by-jump",
    ],
    scaffolding: &[
        "argument",
        "body",
        "braces",
        "call",
        "global",
        "literal",
        "operand",
        "parameter",
        "statement",
        "variable",
    ],
    ..Blame::NONE
};
