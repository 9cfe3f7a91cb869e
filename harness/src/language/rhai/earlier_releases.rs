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
    if has_syntax_error(actual) && !has_syntax_error(expected) {
        return Some("syntax that the script uses".to_owned());
    }
    if allowance.is_earlier && texts_of(actual).any(|it| it.contains("cannot export closure")) {
        return Some("closures in the variables of a module".to_owned());
    }
    let is_reached = |printed| differences.iter().any(|it| it.printed >= printed);
    let mut used = throwcheck_reference::features(request).into_iter();
    if let Some((feature, _)) =
        used.find(|(it, at)| allowance.missing.contains(it) && is_reached(*at))
    {
        return Some(format!("`{feature}`"));
    }
    let texts = || request.host.modules.values().chain([&request.source]);
    let is_declared = |name: &str| texts().any(|text| text.contains(&format!("fn {name}")));
    let is_later =
        |name: &&str| !is_declared(name) && missing_functions(expected).all(|other| other != *name);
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
