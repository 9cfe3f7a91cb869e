//! How an earlier release of Rhai is graded.

use throwcheck_spec::{Ending, ErrorReport, Facet, Outcome, Profile, Request};

use crate::judge::{self, Grading};
use crate::model::{Allowance, Description, MissingFeatures};

/// The facets in which an earlier release fails, or its excuse, if it gives what the reference
/// gives with one change.
fn verdict(source: &str, chosen: &[Facet], change: fn(&mut Outcome)) -> String {
    let mut target = Description::new("rhai", "1.12.0", &[Profile::Rhai]);
    target.allowance = Some(Allowance {
        is_earlier: true,
        ungraded: vec![Facet::Message],
        missing: MissingFeatures::from_iter(["coalescing", "zip(array,array,callback)"]),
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

fn not_found(outcome: &mut Outcome, signature: &str) {
    let message = format!("Function not found: {signature}");
    let error = ErrorReport::new("ErrorFunctionNotFound", message);
    (outcome.ending, outcome.errors) = (Ending::Uncaught, vec![error]);
}

#[test]
fn a_missing_function_is_a_lack_only_if_it_is_standard_and_has_no_probe() {
    let unprobed = verdict("tag(1);", &[], |it| not_found(it, "tag (i64)"));
    assert!(unprobed.contains("`tag`"), "{unprobed}");
    let probed = verdict("abs(1);", &[], |it| not_found(it, "abs (i64)"));
    assert_eq!(probed, "[Flow]");
    let search = r#"["p", "q"].index_of("q");"#;
    assert_eq!(
        verdict(search, &[], |it| not_found(it, "q (string)")),
        "[Flow]"
    );
}

#[test]
fn a_rejection_is_a_lack_only_if_the_script_has_syntax_that_the_release_lacks() {
    let rejected = |it: &mut Outcome| it.ending = Ending::Rejected;
    assert!(verdict("() ?? 1;", &[], rejected).contains("`coalescing`"));
    assert_eq!(
        verdict("let inside = true; !inside;", &[], rejected),
        "[Flow]"
    );
}
