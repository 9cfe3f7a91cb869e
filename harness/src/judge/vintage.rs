//! What an earlier release or a cut-down build of Rhai cannot be blamed for.
//!
//! The clauses describe one release in full. An earlier one is held to the same flow and the same
//! thrown values, but not to the details of how the later one describes an engine error.

use std::collections::HashSet;

use throwcheck_spec::{Ending, Facet, Outcome, Request};

use super::Difference;
use super::comparison::NOTHING;
use crate::generate::Lacks;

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

/// How an engine departs from the release and build that its profile describes.
#[derive(Clone, Debug)]
pub struct Vintage {
    pub is_earlier: bool,
    /// The facets that count only if the user asks for them.
    pub ungraded: Vec<Facet>,
    pub lacks: Lacks,
    /// The known failures of the profile's own release, any of which it may share.
    pub later_list: Option<String>,
}

impl Vintage {
    pub(super) fn excuse(
        &self,
        request: &Request,
        expected: &Outcome,
        actual: &Outcome,
        differences: &[Difference],
    ) -> Option<String> {
        if actual.ending == Ending::Crashed {
            return None;
        }
        if has_syntax_error(actual) && !has_syntax_error(expected) {
            return Some("syntax that the script uses".to_owned());
        }
        if self.is_earlier && texts_of(actual).any(|it| it.contains("cannot export closure")) {
            return Some("closures in the variables of a module".to_owned());
        }
        let is_reached = |printed| differences.iter().any(|it| it.printed >= printed);
        let mut used = throwcheck_reference::features(request).into_iter();
        if let Some((feature, _)) = used.find(|(it, at)| self.lacks.contains(it) && is_reached(*at))
        {
            return Some(format!("`{feature}`"));
        }
        let texts = || request.host.modules.values().chain([&request.source]);
        let is_declared = |name: &str| texts().any(|text| text.contains(&format!("fn {name}")));
        let is_later = |name: &&str| {
            !is_declared(name) && missing_functions(expected).all(|other| other != *name)
        };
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
            .any(super::wording::is_error);
        (self.is_earlier && has_caught_error && DETAILS.iter().any(is_read))
            .then(|| "today's details of an error, which the script reads".to_owned())
    }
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
pub(super) fn forgive_later_details(differences: &mut Vec<Difference>) {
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

#[cfg(test)]
mod tests {
    use throwcheck_spec::{ErrorReport, Profile};

    use super::*;
    use crate::judge::{self, Grading};
    use crate::target::Description;

    /// The facets in which an earlier release fails, or its excuse, if it gives what the reference
    /// gives with one change.
    fn verdict(source: &str, chosen: &[Facet], change: fn(&mut Outcome)) -> String {
        let mut target = Description::new("rhai", "1.12.0", &[Profile::Rhai]);
        target.vintage = Some(Vintage {
            is_earlier: true,
            ungraded: vec![Facet::Message],
            lacks: Lacks::from_iter(["zip(array,array,callback)"]),
            later_list: None,
        });
        let grading = Grading::of_facets(chosen).for_target(&target);
        let request = Request::new(Profile::Rhai, source);
        let expected = throwcheck_reference::run(&request);
        let mut actual = expected.clone();
        actual.caught = None;
        change(&mut actual);
        let differences = judge::compare(&request, &expected, &actual, &grading);
        let excuse = grading.excuse(&request, &expected, &actual, &differences);
        excuse.unwrap_or_else(|| format!("{:?}", judge::facets(&differences)))
    }

    fn replace(outcome: &mut Outcome, old: &str, new: &str) {
        assert!(outcome.output[0].contains(old));
        outcome.output[0] = outcome.output[0].replace(old, new);
    }

    #[test]
    fn wording_and_later_fields_do_not_count_but_the_kind_does() {
        let source = "try { print(nope); } catch (e) { print(e); }";
        let reworded = |it: &mut Outcome| replace(it, "not found", "unknown");
        assert_eq!(verdict(source, &[], reworded), "[]");
        assert_eq!(verdict(source, &[Facet::Message], reworded), "[Message]");
        let bare = |it: &mut Outcome| replace(it, r#", "variable": "nope""#, "");
        assert_eq!(verdict(source, &[], bare), "[]");
        let other = |it: &mut Outcome| replace(it, "ErrorVariableNotFound", "ErrorFor");
        assert_eq!(verdict(source, &[], other), "[Value]");
    }

    #[test]
    fn a_lack_excuses_only_what_follows_its_use_and_never_a_panic() {
        let source = "print(1); print(2); print([1].zip([2], |a, b| a));";
        let late = verdict(source, &[], |it| it.output.truncate(2));
        assert_eq!(late, "`zip(array,array,callback)`");
        assert_eq!(verdict(source, &[], |it| it.output.truncate(1)), "[Flow]");
        let panicked = verdict(source, &[], |it| it.ending = Ending::Crashed);
        assert_eq!(panicked, "[Crash]");
    }

    #[test]
    fn a_missing_function_is_a_lack_unless_the_script_declares_it() {
        let not_found = |it: &mut Outcome| {
            let error = ErrorReport::new("ErrorFunctionNotFound", "Function not found: abs (i64)");
            (it.ending, it.errors) = (Ending::Uncaught, vec![error]);
        };
        assert!(verdict("abs(1);", &[], not_found).contains("`abs`"));
        assert_eq!(verdict("fn abs(n) {} abs(1);", &[], not_found), "[Flow]");
    }
}
