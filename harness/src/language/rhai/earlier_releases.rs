//! What an earlier release or a cut-down build of Rhai cannot be blamed for.
//!
//! The clauses describe one release in full. An earlier one is held to the same flow and the same
//! thrown values, but not to the details of how the later one describes an engine error.

use std::collections::HashSet;

use throwcheck_spec::{Ending, Facet, Outcome, Request};

use crate::language::EarlierReleases;
use crate::model::{Allowance, Difference, NOTHING};

/// The fields of an error map that hold the engine's words, or that have come and gone.
const DETAILS: &[&str] = &[
    "actual",
    "function",
    "line",
    "message",
    "module",
    "position",
    "property",
    "requested",
    "source",
    "type",
    "variable",
];

/// Kinds that later releases raise in place of others: a layer more or less, or a finer kind.
const LATER_KINDS: &[&str] = &["ErrorInFunctionCall", "ErrorNonPureMethodCallOnConstant"];

/// The standard functions that take no arguments or that random programs do not call.
const UNPROBED_FUNCTIONS: &[&str] = &["blob", "parse_json", "sleep", "timestamp"];

/// The syntax that some release lacks, each with texts of which a script that uses it, or the error
/// about it, has one.
#[rustfmt::skip]
const SYNTAX: &[(&str, &[&str])] = &[
    ("capital-exponents", &["0E", "1E", "2E", "3E", "4E", "5E", "6E", "7E", "8E", "9E"]),
    ("coalescing", &["??"]),
    ("coalescing-jumps", &["?? break", "?? continue", "?? return", "?? throw"]),
    ("exit(any)", &["exit"]),
    ("final-throw", &["throw }", "return }"]),
    ("for-counter", &["for ("]),
    ("interpolation-escapes", &["\\${"]),
    ("loop-values", &["break ", "Unexpected 'do'", "Unexpected 'for'", "Unexpected 'loop'", "Unexpected 'while'"]),
    ("not-in", &["!in "]),
    ("open-ranges", &["(..", "[..", "..)", "..]"]),
    ("ranges", &[".."]),
    ("raw-strings", &["#\""]),
    ("safe-access", &["?.", "?["]),
    ("switch-alternatives", &["switch"]),
    ("switch-bare-jumps", &["throw,", "return,", "break,"]),
    ("switch-jumps", &["=> throw", "=> return", "=> break", "=> continue"]),
    ("switch-repeats", &["switch"]),
    ("switch-statements", &["=> let", "=> const", "=> import"]),
    ("typed-methods", &["fn \"", "fn int.", "fn float."]),
];

impl Allowance {
    /// Among the missing features, it says that the engine may lack any syntax, probed or not.
    pub const ANY_SYNTAX: &str = "any-syntax";
}

pub(super) const RULES: EarlierReleases = EarlierReleases {
    missing_feature,
    drop_later_details,
};

fn missing_feature(
    allowance: &Allowance,
    request: &Request,
    [expected, actual]: [&Outcome; 2],
    differences: &[Difference],
) -> Option<String> {
    if actual.ending == Ending::Crashed {
        return None;
    }
    let texts = || request.host.modules.values().chain([&request.source]);
    if has_syntax_error(actual) && !has_syntax_error(expected) {
        if allowance.missing.contains(Allowance::ANY_SYNTAX) {
            return Some("syntax that the script uses".to_owned());
        }
        let is_written = |form: &&str| {
            texts().any(|it| code(it).contains(form))
                || texts_of(actual).any(|it| it.contains(form))
        };
        let mut lacking = SYNTAX.iter().filter(|it| allowance.missing.contains(it.0));
        if let Some((feature, _)) = lacking.find(|(_, forms)| forms.iter().any(is_written)) {
            return Some(format!("the syntax `{feature}`"));
        }
    }
    if allowance.is_earlier && texts_of(actual).any(|it| it.contains("cannot export closure")) {
        return Some("closures in the variables of a module".to_owned());
    }
    let is_reached = |printed| differences.iter().any(|it| it.printed >= printed);
    let used = throwcheck_reference::features(request);
    let mut lacking = used.iter().filter(|it| allowance.missing.contains(it.0));
    if let Some((feature, _)) = lacking.find(|(_, at)| is_reached(**at)) {
        return Some(format!("`{feature}`"));
    }
    // Operators and some standard functions have no probes, so only the error shows that one is absent.
    let is_unprobed = |name: &str| {
        !name.contains(char::is_alphabetic)
            || UNPROBED_FUNCTIONS.contains(&name)
            || used.contains_key(&format!("{name}(..)"))
    };
    let is_later =
        |name: &&str| is_unprobed(name) && missing_functions(expected).all(|other| other != *name);
    if let Some(name) = missing_functions(actual).find(is_later) {
        return Some(format!("`{name}` for these arguments"));
    }
    let is_read = |field: &&str| {
        let reads = [format!(".{field}"), format!("\"{field}\"")];
        texts().any(|text| reads.iter().any(|read| code(text).contains(read)))
    };
    let has_caught_error = expected
        .caught
        .iter()
        .flatten()
        .any(|value| super::REPORTS.is_error(value));
    (allowance.is_earlier && has_caught_error && DETAILS.iter().any(is_read))
        .then(|| "today's details of an error, which the script reads".to_owned())
}

/// A script without its header.
fn code(source: &str) -> &str {
    let header = source
        .split_inclusive('\n')
        .take(throwcheck_corpus::Header::line_count(source));
    &source[header.map(str::len).sum()..]
}

/// The texts in which an error can show.
fn texts_of(outcome: &Outcome) -> impl Iterator<Item = &String> {
    let messages = outcome.errors.iter().map(|error| &error.message);
    messages.chain(&outcome.output)
}

fn has_syntax_error(outcome: &Outcome) -> bool {
    outcome.ending == Ending::Rejected || texts_of(outcome).any(|it| it.contains("Syntax error"))
}

/// The functions and operators that an outcome's errors say were not found, other than closures.
fn missing_functions(outcome: &Outcome) -> impl Iterator<Item = &str> {
    let signatures = texts_of(outcome).flat_map(|it| it.split("Function not found: ").skip(1));
    let names = signatures.filter_map(|signature| Some(signature.split_once(" (")?.0));
    names.filter(|name| !name.is_empty() && !name.contains(['$', ':', ' ']))
}

/// Drops the differences that are only in how an engine error is described.
fn drop_later_details(differences: &mut Vec<Difference>) {
    fn split(difference: &Difference) -> (&str, &str) {
        difference
            .field
            .rsplit_once('.')
            .unwrap_or((&difference.field, ""))
    }
    let is_other_layer = |it: &&Difference| match split(it).1 {
        "error" | "kind" => {
            (LATER_KINDS.iter()).any(|kind| it.expected.contains(kind) || it.actual.contains(kind))
        }
        "function" => true,
        _ => false,
    };
    // All that the two say of such an error is about different things.
    let other_layers = differences.iter().filter(is_other_layer);
    let other_layers: HashSet<_> = other_layers.map(|it| split(it).0.to_owned()).collect();
    differences.retain(|difference| {
        let (error, field) = split(difference);
        let is_absent = difference.expected == NOTHING || difference.actual == NOTHING;
        match difference.facet {
            Facet::Crash | Facet::Flow | Facet::Message => true,
            _ if other_layers.contains(error) => false,
            Facet::Value => !DETAILS.contains(&field),
            Facet::Position => matches!(field, "line" | "position") && !is_absent,
        }
    });
}
