//! Rhai, in all three editions.

mod blame;
mod earlier_releases;
mod embedding;
mod generate;
mod normalize;
mod rewrites;

use throwcheck_spec::Profile;

use super::{Language, Reports, Syntax};

pub(super) const LANGUAGE: Language = Language {
    name: "rhai",
    syntax: SYNTAX,
    reports: REPORTS,
    blame: blame::BLAME,
    program: generate::program,
    probes: generate::probes,
    normalize: normalize::outcome,
    rewrites: rewrites::ALL,
    earlier_releases: Some(earlier_releases::RULES),
    embedding: Some(embedding::EMBEDDING),
};

const SYNTAX: Syntax = Syntax {
    terminator: ";",
    free_form: true,
    literals: &[
        "0", "1", "2", "9", "\"\"", "[]", "()", "[0]", "#{}", "\"a\"", "true", "false", "[0, 1]",
    ],
    failing: &["z", "1 / 0"],
    plain_calls: &["map", "sort"],
    throw: "throw 0;",
    print: ("print(", ");"),
    catch: Some(("try { ", " } catch ")),
    rethrow: Some(("try { ", " } catch { throw; }")),
    eval: Some("eval"),
    declarations: &["let", "const", "fn", "private", "import", "export"],
    scoped_words: &["eval"],
    binders: &["let", "const", "fn", "as", "for"],
    keywords: &[
        "catch", "else", "for", "if", "in", "return", "switch", "throw", "until", "while", "break",
    ],
    mutation: Some(("return;", MUTATIONS)),
    ..Syntax::NONE
};

/// Signs, keywords, literals, and the steps that can follow a name.
const MUTATIONS: &str = r#"( ) [ ] { } #{ , ; : :: . ?. ?[ .. ..= => | || && ?? ! - + * ** < == = += _
    let const fn private if else switch do while until loop for in !in break continue return throw try
    catch import export as this true print eval Fn call curry is_shared type_of var static global
    q !inq 0 1.5 1.2.3 0x 0xFFFFFFFFFFFFFFFF 1e 1e5 "s" 'c' `s` `${q}` " ' ` ${ /* @ $ \ () [] {} |q| (q) [0] ?[0] .q .q() ?.q ::q ::q() !()"#;

const REPORTS: Reports = Reports {
    prints_lines: true,
    map_opener: Some("#{"),
    unordered_maps: &[Profile::Rhai2020],
    position_fields: &["line", "position"],
    message_fields: &["message"],
    error_fields: &[&["message", "error"], &["message", "line"]],
    printed_kind: Some(("\"error\": \"", "\"")),
    quoted_place: Some((" (line ", ", position ", ")")),
    unplaced: &[
        "Too many operations",
        "Script terminated",
        "Syntax error: Expression exceeds maximum complexity",
        "Expression exceeds maximum complexity",
    ],
};
