//! Suneido.

use super::Dialect;

pub const DIALECT: Dialect = Dialect {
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
        "case", "switch", "do", "throw", "while",
    ],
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
    ..Dialect::EMPTY
};
