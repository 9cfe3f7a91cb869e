//! Each part of a host does what `spec/rhai-host.md` says.

use rhai::Engine;
use throwcheck_rhai::internal::{Driver, application_greeting};
use throwcheck_spec::boundary::ErrorKind;
use throwcheck_spec::{Limit, Outcome};

/// The prints, the ending, the kind and value of each error, and the value.
fn told(driver: &mut Driver, source: &str, host: &str) -> String {
    let Outcome {
        mut output,
        ending,
        errors,
        value,
        ..
    } = driver.run(source, &serde_json::from_str(host).unwrap());
    output.push(ending.to_string());
    for error in errors {
        output.extend(error.kind);
        output.extend(error.value.map(|it| it.to_string()));
    }
    output.extend(value.map(|it| it.to_string()));
    output.join(" | ").replace("[host] ", "")
}

/// Runs twice on each back end, since the second run reuses the engine.
#[track_caller]
fn check(source: &str, host: &str, expected: &str) {
    let backends = ["walker"].into_iter();
    for backend in backends.chain(cfg!(feature = "grain").then_some("grain")) {
        let mut driver = Driver::stock(backend, "simple").unwrap();
        for _ in 0..2 {
            assert_eq!(told(&mut driver, source, host), expected, "{backend}");
        }
    }
}

#[test]
fn calls_go_on_after_a_failure_and_share_a_scope() {
    check(
        "fn bump(n) { this += n + K; stop(); } x += 1; let y = x;",
        r#"{"functions":{"stop":"system"},
            "scope":[{"name":"x","value":{"int":1}},{"name":"K","value":{"int":9},"constant":true}],
            "calls":[{"function":{"name":"bump","args":[{"int":2}],"this":{"int":3},"skip-statements":true}},
                     "run"]}"#,
        r#"call 1 fatal: #{"this": 14} | scope: [["let x", 1], ["const K", 9]] | call 2 finished: #{"value": ()} | scope: [["let x", 2], ["const K", 9], ["let y", 2]] | finished | ErrorSystem | ()"#,
    );
}

#[test]
fn a_kept_pointer_is_called_later() {
    check(
        "let n = 2; keep(|x| x * n);",
        r#"{"natives":[{"name":"keep","params":1,"does":["keep"]}],
            "calls":["run",{"kept":{"args":[{"int":4}]}},{"kept":{"index":1}}]}"#,
        r#"call 1 finished: #{"value": ()} | call 2 finished: #{"value": 8} | call 3 uncaught | uncaught | ErrorRuntime | "no callback""#,
    );
}

#[test]
fn a_native_takes_its_actions_in_turn() {
    check(
        "try { app::db::load(LIMIT, 2); } catch (e) { print(e); } [app::db::load(app::MAX, 4), 'c'.size]",
        r#"{"constants":{"LIMIT":{"int":1},"app::MAX":{"int":3}},
            "natives":[{"name":"app::db::load","params":2,"logs":true,
                        "does":[{"throw":{"string":"busy"}},{"return-argument":1}]},
                       {"name":"get$size","params":1,"receiver":"char","does":[{"return":{"int":5}}]}]}"#,
        "native app::db::load: [1, 2] | busy | native app::db::load: [3, 4] | finished | [4, 5]",
    );
}

#[test]
fn a_native_fails_with_each_kind() {
    let mut driver = Driver::stock("walker", "simple").unwrap();
    for kind in ErrorKind::ALL {
        let host = format!(r#"{{"natives":[{{"name":"f","does":[{{"fail":"{kind}"}}]}}]}}"#);
        let outcome = driver.run("f()", &serde_json::from_str(&host).unwrap());
        assert_eq!(outcome.errors[0].kind.as_deref(), Some(kind.name()));
    }
}

#[test]
fn a_native_handles_its_callbacks_error() {
    for (handling, expected) in [
        ("pass", "fatal | ErrorStackOverflow"),
        ("wrap", "uncaught | ErrorInFunctionCall"),
        ("replace", r#"uncaught | ErrorRuntime | "callback failed""#),
        ("swallow", "finished | ()"),
    ] {
        let does = format!(r#"[{{"call":{{"on-error":"{handling}"}}}}]"#);
        let natives = format!(r#"[{{"name":"retry","params":2,"does":{does}}}]"#);
        let host = format!(r#"{{"limits":{{"call-depth":4}},"natives":{natives}}}"#);
        check("fn f() { f() } retry(3, || f())", &host, expected);
    }
}

#[test]
fn each_member_of_a_gadget_works_or_fails() {
    for (member, code, value) in [
        ("get", "g.item + g.copy", "2"),
        ("set", "g.item = 2; g[0]", "2"),
        ("index-get", "g.key", "1"),
        ("index-set", "g[0] = 2; g.item", "2"),
        ("method", "[g.swap(2), g.item]", "[1, 2]"),
        ("add", "(g + 2).item", "2"),
        ("add-assign", "g += 2; g.item", "2"),
        ("subtract", "g -= 2; g.item", "2"),
        ("equals", "g == gadget(1)", "true"),
        ("iterate", "let s = 0; for n in g { s += n; } s", "6"),
        ("to-string", "g.to_string()", r#""gadget""#),
        ("to-debug", "[g.to_debug(), g]", r#"["Gadget", <Gadget>]"#),
    ] {
        let host = r#"{"host-type":true}"#;
        let source = format!("let g = gadget(1); {code}");
        check(&source, host, &format!("finished | {value}"));
        let source = format!(r#"let g = gadget(1, "{member}", "ErrorSystem"); {code}"#);
        check(&source, host, "fatal | ErrorSystem");
    }
}

#[test]
fn hooks_answer_for_their_names() {
    let host = r#"{"on-var":{"a":{"return":{"int":1}},"b":{"throw":{"int":2}}}}"#;
    check("print(a); b", host, "1 | uncaught | ErrorRuntime | 2");
    let source = "let y = 1; print(y); let x = 1; print(x);";
    let host = r#"{"on-def-var":{"x":{"at-compilation":true,"answer":{"return":{"bool":false}}}}}"#;
    check(source, host, "rejected | ErrorParsing");
    let host = r#"{"on-def-var":{"x":{"answer":{"return":{"bool":false}}}}}"#;
    let mut walker = Driver::stock("walker", "simple").unwrap();
    let expected = "1 | uncaught | ErrorForbiddenVariable";
    assert_eq!(told(&mut walker, source, host), expected);
    let host = r#"{"strict-variables":true}"#;
    check("if false { x }", host, "rejected | ErrorParsing");
    let host = r#"{"terminate-after":9,"termination-token":{"int":7}}"#;
    check("loop { 1 + 1; }", host, "fatal | ErrorTerminated | 7");
}

#[test]
fn custom_syntax_lets_errors_and_jumps_through() {
    check(
        "declare n = once(1); twice { n += 1; } print(attempt { throw 1; }); loop { attempt { break; } } n",
        r#"{"custom-syntax":true}"#,
        "false | finished | 3",
    );
}

#[test]
fn expression_depth_is_high_unless_it_is_asked_for() {
    let source = format!("{}1{}", "(".repeat(40), ")".repeat(40));
    check(&source, "{}", "finished | 1");
    let rejected = "rejected | ErrorParsing";
    check(&source, r#"{"own":["expression-depth"]}"#, rejected);
    let host = r#"{"expression-depth":{"script":3,"function":0}}"#;
    check("((((1))))", host, rejected);
}

#[test]
fn the_file_resolver_finds_siblings_only_without_a_base_path() {
    let host = |kind| {
        let modules = r#"{"lib/a":"import \"b\" as b;","lib/b":"print(1);","b":"print(2);"}"#;
        format!(r#"{{"modules":{modules},"file-resolver":"{kind}"}}"#)
    };
    let source = r#"import "lib/a" as a;"#;
    check(source, &host("siblings"), "1 | finished | ()");
    check(source, &host("base-path"), "2 | finished | ()");
    let host = r#"{"modules":{"../a":""},"file-resolver":"base-path"}"#;
    check(source, host, "unsupported");
}

fn application() -> Engine {
    let mut engine = Engine::new();
    engine.set_max_operations(50);
    engine.set_optimization_level(rhai::OptimizationLevel::Full);
    engine.register_fn("launch", |_: i64| "real");
    let syntax = engine.register_custom_syntax(["lift"], false, |_, _| Ok("real".into()));
    syntax.unwrap();
    engine
}

#[test]
fn made_up_calls_never_reach_an_application() {
    let driver = &mut Driver::application(application);
    assert_eq!(told(driver, "launch(1)", "{}"), r#"finished | "real""#);
    let stub = r#"{"natives":[{"name":"launch","params":1}]}"#;
    assert_eq!(told(driver, "launch(1)", stub), "finished | ()");
    assert_eq!(told(driver, "lift", stub), "unsupported");
    let unknown = "call 1 uncaught | uncaught | ErrorFunctionNotFound";
    assert_eq!(told(driver, "launch(1)", r#"{"calls":["run"]}"#), unknown);
    let allowed = r#"{"calls":["run"],"own":["functions"]}"#;
    assert!(told(driver, "launch(1)", allowed).contains("real"));
}

#[test]
fn an_application_tells_its_limits_and_can_keep_them() {
    let limits = application_greeting(&application())
        .application
        .unwrap()
        .limits;
    assert_eq!(limits.get(&Limit::Operations), Some(&50));
    assert_eq!(limits.get(&Limit::StringSize), None);
    let driver = &mut Driver::application(application);
    let source = "let s = 0; for n in 0..99 { s += 1; } s";
    assert_eq!(told(driver, source, "{}"), "finished | 99");
    let kept = told(driver, source, r#"{"own":["limits"]}"#);
    assert_eq!(kept, "fatal | ErrorTooManyOperations");
}

#[test]
fn a_module_from_memory_fails_as_one_from_a_file() {
    let mut driver = Driver::stock("walker", "simple").unwrap();
    for module in ["throw 1;", "(", "fn f() { f() } f()"] {
        let host = format!(r#""limits":{{"call-depth":4}},"modules":{{"m":"{module}"}}"#);
        let [memory, file] = ["", r#","file-resolver":"base-path""#].map(|more| {
            let host = serde_json::from_str(&format!("{{{host}{more}}}")).unwrap();
            driver.run(r#"import "m" as m;"#, &host)
        });
        assert_eq!(memory.errors.len(), 1);
        assert_eq!(memory, file);
    }
}
