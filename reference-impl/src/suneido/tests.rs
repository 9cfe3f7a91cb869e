//! What the corpus cannot show: scripts that end as `unsupported`, and the outline.

use throwcheck_spec::{Ending, Profile, Request};

use crate::Role;

fn script(body: &str) -> Request {
    Request::new(Profile::Suneido, format!("function () {{\n{body}\n}}"))
}

#[track_caller]
fn assert_unsupported(body: &str, reason: &str) {
    let outcome = crate::run(&script(body));
    assert_eq!(outcome.ending, Ending::Unsupported, "{reason}");
    let given = outcome.reason.unwrap_or_default();
    assert!(given.contains(reason), "{given:?} lacks {reason:?}");
}

#[test]
fn real_suneido_that_is_not_implemented_cannot_be_caught() {
    for (expression, reason) in [
        ("Date()", "`Date`"),
        ("'a'.Detab()", "Detab"),
        ("Object().Size", "Size"),
        ("Object(1)[0] / 3 + 10", "rounding"),
        ("Object(9223372036854775807)[0] + 1", "rounding"),
        ("1e3", "1e3"),
        ("#20200101", "date"),
        ("#(1, (#20200101))", "date"),
        ("class { Day: #20200101 }.Day", "date"),
        ("function (day = #20200101) { }()", "date"),
        ("function () { return 1, 2 }()", "several values"),
        ("Missing { }()", "`Missing`"),
        ("Record().GetDeps('a')", "GetDeps"),
        ("Object('a')[0] =~ '(?q)b'", "regular expression"),
        ("Display(class { }())", "displaying"),
        ("'é'[0]", "bytes"),
        ("Display({ })", "displaying"),
    ] {
        assert_unsupported(&format!("try x = {expression}"), reason);
    }
}

#[test]
fn what_is_not_implemented_is_read_and_matters_only_if_it_runs() {
    let body = "c = class { Day: #20200101; F(a = 1e30) { b, c = .g(@+1a); b =~ '(?q).' } }
        Object(c is: c.Method?('F'))";
    assert_eq!(crate::run(&script(body)).ending, Ending::Finished);
}

#[test]
fn classes_that_lead_back_to_themselves_are_bounded() {
    for (definition, reason) in [
        ("Loop { }", "base classes"),
        ("class { CallClass: Loop { } }", "within one another"),
    ] {
        let mut request = script("try Loop()");
        (request.host.modules).insert("Loop".to_owned(), definition.to_owned());
        assert!(crate::run(&request).reason.unwrap().contains(reason));
    }
}

#[test]
fn statements_outside_a_function_are_no_script() {
    let outcome = crate::run(&Request::new(Profile::Suneido, "// a\ntry throw 'a'"));
    assert!(outcome.reason.unwrap().contains("function () { ... }"));
}

#[test]
fn nesting_of_every_kind_is_bounded() {
    let chain = |inner: String| format!("({inner}){}", ".a".repeat(300));
    for body in [
        "(".repeat(100_000),
        "{".repeat(100_000),
        "#(".repeat(100_000),
        "not ".repeat(100_000),
        "function () { ".repeat(10_000),
        format!("x{}", ".a".repeat(100_000)),
        format!("x{}", " + x $ x".repeat(50_000)),
        (0..90).fold("x".to_owned(), |inner, _| chain(inner)),
    ] {
        assert_unsupported(&body, "nesting");
    }
    assert_unsupported("o = Object(); o.Add(o); Display(o)", "nested");
}

#[test]
fn endless_scripts_run_out_of_steps() {
    for body in [
        "forever { }",
        "forever try throw 'a'",
        "s = 'a'; forever s $= s",
        "o = Object(); forever o = Object(o)",
        "f = function (f) { try f(f); f(f) }; f(f)",
        "r = Record(); r.Observer({|member| r[member $ 'a'] = 1 }); forever try r.a++",
        "''.Repeat(1000000000000)",
        "s = 's.Eval()'; forever try s.Eval()",
    ] {
        assert!(
            crate::expect_within(&script(body), 200_000).is_none(),
            "{body}"
        );
    }
}

#[test]
fn deep_expressions_in_deep_calls_fit_on_the_stack() {
    let call = format!("{}f(f){}", "(".repeat(300), ")".repeat(300));
    let body = format!("f = function (f) {{ {call} }}; try f(f) catch PrintStdout('caught')");
    assert_eq!(crate::run(&script(&body)).output, ["caught"]);
}

#[test]
fn what_depends_on_an_open_amount_is_undetermined() {
    let recursion = "f = function (f, n) { if n > 0 f(f, n - 1) }";
    for (body, clause) in [
        (format!("{recursion}; f(f, 100)"), None),
        (format!("{recursion}; try f(f, 999)"), None),
        (format!("{recursion}; f(f, 200)"), Some("error.overflow")),
        (format!("{recursion}; f(f, 999)"), Some("error.overflow")),
        (
            "Display(#(a: 1, b: 2))".into(),
            Some("language.member-order"),
        ),
        (
            "x = Object(); 2 * x * y".into(),
            Some("language.regrouping"),
        ),
        ("class { F() { .x } }.F()".into(), Some("class.unnamed")),
        ("Object(1)[0] << 31".into(), Some("language.bit-width")),
        ("Object(-8)[0] >> 1".into(), Some("language.bit-width")),
        (
            "try throw 'a' catch (e) e.Callstack()[0].srcpos".into(),
            Some("callstack.srcpos"),
        ),
    ] {
        let expected = clause.map(|clause| format!("suneido.{clause}"));
        assert_eq!(
            crate::expect(&script(&body)).undetermined,
            expected,
            "{body}"
        );
    }
}

#[test]
fn the_outline_has_the_parts_of_a_try() {
    let source = script("try f(1); catch (e, 'a') { }").source;
    let outline = crate::outline(Profile::Suneido, &source).unwrap();
    let parts = outline.nodes.iter().filter(|node| node.role == Role::Part);
    let parts: Vec<_> = parts.map(|node| &source[node.span.clone()]).collect();
    assert_eq!(parts, ["1", "catch (e, 'a') { }", "(e, 'a')", ", 'a'"]);
    assert!(crate::outline(Profile::Suneido, "function () { try }").is_none());
}
