//! What the corpus cannot show: the reference's own bounds, its refusals, and its outline.

use throwcheck_spec::{Ending, Limit, Outcome, Profile, Request, Value};

use crate::{Role, expect, expect_within, outline, run, trace};

fn request(source: &str) -> Request {
    Request::new(Profile::Rhai, source)
}

fn outcome(source: &str) -> Outcome {
    run(&request(source))
}

#[track_caller]
fn assert_refused(outcome: &Outcome, reason: &str) {
    assert_eq!(outcome.ending, Ending::Unsupported);
    let given = outcome.reason.as_deref().unwrap_or_default();
    assert!(given.contains(reason), "{given}");
}

#[test]
fn names_what_it_lacks_even_inside_a_try() {
    for (call, reason) in [
        ("get_fn_metadata_list()", "get_fn_metadata_list"),
        ("for x in blob(1) { x + x }", "BLOB"),
        ("parse_json(`{\"a\": 1 + 2}`)", "parse_json"),
    ] {
        assert_refused(&outcome(&format!("try {{ {call}; }} catch {{}}")), reason);
    }
}

#[test]
fn refuses_text_that_is_nested_too_deeply() {
    for opening in [
        "(",
        "[",
        "{",
        "#{a:",
        "`${",
        "!",
        "||",
        "try{",
        "1**",
        "if x {} else ",
    ] {
        let source = opening.repeat(10_000);
        assert_refused(&outcome(&source), "nested");
        assert_eq!(outline(Profile::Rhai, &source), None);
    }
    assert_refused(&outcome(&format!("1{}", "+1".repeat(30_000))), "nested");
    assert_refused(&outcome(&format!("1{}", ".abs()".repeat(600))), "chain");
}

#[test]
fn runs_deep_recursion_on_a_small_stack() {
    let recurse = |source: &'static str| {
        let mut request = request(source);
        request.host.limits.insert(Limit::CallDepth, u64::MAX);
        let thread = std::thread::Builder::new().stack_size(64 << 10);
        thread.spawn(move || run(&request)).unwrap().join().unwrap()
    };
    let deep = recurse(
        "fn f(n) { if n == 0 { throw 7 } f(n - 1) } try { f(2000) } catch (e) { print(e) }",
    );
    assert_eq!(deep.output, ["7"]);
    assert_refused(&recurse("fn f() { [1].map(|x| f()) } f()"), "nested");
    assert_refused(&recurse("let text = `eval(text)`; eval(text)"), "nested");
}

#[test]
fn recursion_without_calls_overflows_the_call_depth() {
    let mut importing = request("import `self`; print(1)");
    importing
        .host
        .modules
        .insert("self".into(), importing.source.clone());
    for request in [importing, request("let text = `eval(text)`; eval(text)")] {
        assert_eq!(
            run(&request).errors[0].kind.as_deref(),
            Some("ErrorStackOverflow")
        );
    }
}

#[test]
fn refuses_values_that_grow_without_bound() {
    for source in [
        "let text = `a`; loop { text += text }",
        "[].pad(9223372036854775807, 0)",
        "``.pad(9223372036854775807, 'a')",
        "let text = `aaaa`; loop { text.replace(`a`, text) }",
    ] {
        assert_refused(&outcome(source), "allocates");
    }
}

#[test]
fn frees_deep_values_and_refuses_to_print_them() {
    let deep = "let list = []; for i in 0..50000 { list = [#{next: list}] }";
    assert_eq!(outcome(deep).ending, Ending::Finished);
    assert_refused(&outcome(&format!("{deep} print(list)")), "nested");
    let caught = outcome(&format!("{deep} try {{ throw list }} catch {{ print(1) }}"));
    assert_eq!((caught.output.len(), caught.caught), (1, None));
}

#[test]
fn what_is_freed_or_grows_in_place_does_not_add_up() {
    let arrays = outcome("for i in 0..30 { [].pad(500000, 0) }");
    assert_eq!(arrays.ending, Ending::Finished);
    let text = outcome("let text = ``; for i in 0..20000 { text = text + `0123456789` } text.len");
    assert_eq!(text.value, Some(Value::Int(200_000)));
}

#[test]
fn a_budget_ends_all_endless_work() {
    let huge = "let key = `a`; for i in 0..16 { key += key } let map = #{}; map[key] = 1;";
    for source in [
        "loop { try { throw } catch {} }",
        "let tree = []; for i in 0..50 { tree = [tree, tree] } tree == tree",
        &format!("{huge} for i in 0..1000 {{ map == map }}"),
        &format!("{huge} for i in 0..1000 {{ map + map }}"),
    ] {
        assert_eq!(expect_within(&request(source), 100_000), None, "{source}");
    }
    assert!(expect_within(&request(huge), 100_000).is_some());
}

#[test]
fn padding_with_nothing_is_within_no_budget() {
    let padding = request(r#"let s = ""; s.pad(5, "");"#);
    assert_eq!(expect_within(&padding, 100_000), None);
    assert_eq!(run(&padding).ending, Ending::Finished);
}

#[test]
fn output_near_the_operation_limit_is_left_open() {
    let near_limit = |source| {
        let mut request = request(source);
        request.host.limits.insert(Limit::Operations, 1000);
        expect(&request).undetermined
    };
    assert_eq!(
        near_limit("loop { print(1) }").as_deref(),
        Some("rhai.fatal.counting")
    );
    assert_eq!(
        near_limit("print(1); loop { try { throw 1 } catch {} }"),
        None
    );
}

#[test]
fn traces_an_error_from_its_cause_outward() {
    let steps = trace(&request("fn f() { 1 / 0 } try { f() } catch { throw }")).steps;
    let mut clauses = steps.iter().map(|step| step.clause);
    for clause in [
        "rhai.catchable.arithmetic",
        "rhai.position.operator",
        "rhai.travel.function",
        "rhai.rethrow.original",
    ] {
        assert!(clauses.any(|applied| applied == clause), "{clause}");
    }
}

#[test]
fn outlines_constructs_from_the_outside_in() {
    let source = "try { f(1) } catch (e) { /* nothing */ }";
    let outline = outline(Profile::Rhai, source).unwrap();
    let nodes = outline
        .nodes
        .iter()
        .filter(|node| node.role != Role::Statement);
    let nodes: Vec<_> = nodes
        .map(|node| (node.construct, &source[node.span.clone()]))
        .collect();
    assert_eq!(
        nodes,
        [
            ("block", "{ f(1) }"),
            ("call", "f(1)"),
            ("argument", "1"),
            ("literal", "1"),
            ("catch-variable", "(e)"),
            ("block", "{ /* nothing */ }")
        ]
    );
    assert_eq!(outline.tokens.len(), 13);
}
