//! What the corpus cannot hold: input that is unsupported, hostile, or left open.

use throwcheck_spec::{Ending, Expectation, Limit, Profile, Request};

use crate::Role;

fn expect(source: &str) -> Expectation {
    crate::expect(&Request::new(Profile::Trident, source))
}

#[test]
fn the_wider_language_is_unsupported_and_never_rejected() {
    for source in [
        "tellraw @a \"hi\"",
        "@ on compile",
        "/verbatim",
        "if entity @s say hi",
        "say hi @a[tag=b]",
        "define objective kills",
        "define class A<T> {}",
        "define class A {}\ndefine class B {}\ndefine class C : A, B {}",
        "define class A { var n var n }",
        "define class A { m() {} m() {} }",
        "define class A { override m() {} }",
        "define class A { toString() {} }",
        "define class A { operator *(a) {} }",
        "define class A { static new() {} }",
        "var n : item = 1",
        "var f = function(a, b) {}\neval (f)(1, 2)",
        "eval [].add(item: 1)",
        "var n = 1\nlog info (n)++",
        "log info item<stone>",
        "log info 1 is int is boolean",
        "log info [1 << 2]",
        "log info null?.x",
        "log info true ? (1) : 2",
        "log info 0x10",
        "log info new int()",
        "log info Math.abs(1)",
        "log info [].reduce()",
        "log info \"\\u0041\"",
        "log info 10000000.0",
    ] {
        let ending = expect(source).outcome.ending;
        assert_eq!(ending, Ending::Unsupported, "{source}");
    }
}

#[test]
fn a_host_that_trident_cannot_have_is_unsupported() {
    let mut limited = Request::new(Profile::Trident, "");
    let mut named = limited.clone();
    limited.host.limits.insert(Limit::Operations, 10);
    named.host.source_name = Some("name".to_owned());
    for request in [limited, named] {
        assert_eq!(crate::run(&request).ending, Ending::Unsupported);
    }
}

#[test]
fn endless_or_huge_work_is_refused() {
    for source in [
        "while(true) {}".to_owned(),
        "var s = \"ab\"\nwhile(true) { eval s += s }".to_owned(),
        "var x = []\nfor(var i = 0; i < 60; i++) { eval x = [x, x] }\nlog info x".to_owned(),
        "var x = []\nfor(var i = 0; i < 9000; i++) { eval x = [x] }\nlog info x".to_owned(),
        "var f = function() { eval f()\neval f() }\ntry recovering { eval f() } catch(e) {}".into(),
        "var x = []\neval x.add(x.map)\nwhile(true) { eval x.add(x) }".to_owned(),
        format!("eval {}", "(".repeat(100_000)),
        format!("eval {}1", "- ".repeat(100_000)),
        format!("eval {}1", "a = ".repeat(100_000)),
        format!("eval {}1", "true ? 1 : ".repeat(50_000)),
        "if(true) ".repeat(100_000),
        "try {".repeat(100_000),
        format!("eval {}1", "(int) ".repeat(100_000)),
        "define class A { m() { ".repeat(40_000),
        "switch(1) { default: { ".repeat(40_000),
    ] {
        let ending = expect(&source).outcome.ending;
        assert_eq!(ending, Ending::Unsupported, "{source:.60}");
    }
}

#[test]
fn long_flat_expressions_need_no_stack() {
    let sum = format!("log info 0{}", " + 1".repeat(100_000));
    assert_eq!(expect(&sum).outcome.output, ["100000"]);
    let chain = format!("var d = {{}}\neval d.d = d\neval d{}", ".d".repeat(100_000));
    assert_eq!(expect(&chain).outcome.ending, Ending::Finished);
}

#[test]
fn what_an_implementation_may_choose_freely_leaves_the_outcome_open() {
    let dive = "var f = function(n) { if(n > 0) eval f(n - 1) }\n";
    for (source, clause) in [
        ("eval 1 + null", "trident.value.wording"),
        ("log info {a: 1, b: 2}", "trident.value.wording"),
        ("eval function() { break }()", "trident.value.wording"),
        ("log info [].add", "trident.value.wording"),
        (
            "define class A {}\nlog info new A()",
            "trident.value.wording",
        ),
        ("eval [1 2]", "trident.value.wording"),
        (
            "try { eval z } catch(e) { log info e.type }",
            "trident.value.type",
        ),
        (&format!("{dive}eval f(48)"), "trident.host.call-depth"),
        (&format!("{dive}eval f(3999)"), "trident.host.call-depth"),
    ] {
        let open = expect(source).undetermined;
        assert_eq!(open.as_deref(), Some(clause), "{source}");
    }
    for depth in [47, 4000] {
        assert_eq!(expect(&format!("{dive}eval f({depth})")).undetermined, None);
    }
}

#[test]
fn the_outline_lists_each_node_before_its_parts() {
    let source = "try recovering { say a b\n} catch(e) log info e[0] # note";
    let outline = crate::outline(Profile::Trident, source).unwrap();
    let nodes = outline.nodes.iter();
    let nodes: Vec<_> = nodes
        .map(|it| (it.role, &source[it.span.clone()]))
        .collect();
    assert_eq!(
        nodes,
        [
            (Role::Statement, source.trim_end_matches(" # note")),
            (Role::Part, "recovering"),
            (Role::Block, "{ say a b\n}"),
            (Role::Statement, "say a b"),
            (Role::Statement, "log info e[0]"),
            (Role::Expression, "e[0]"),
            (Role::Expression, "e"),
            (Role::Expression, "0"),
        ]
    );
    assert_eq!(outline.tokens.len(), 15);
}
