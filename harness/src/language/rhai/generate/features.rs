//! The features that some release or build of Rhai lacks, each with a script that shows it.
//!
//! A probe takes the plainest path through its feature, so that it tells whether the feature is
//! there and does not trip over a defect in it. What a later release has mended is a defect of the
//! catalogue, and has no probe.

use throwcheck_spec::boundary::{Answer, Call, DefinitionFilter, FileResolver, Native};
use throwcheck_spec::{Failure, Host, Limit, Profile, Request, Value};

use super::builtins;

#[rustfmt::skip]
const LANGUAGE: &[(&str, &str)] = &[
    ("callback-indexes", "print(map([5, 6], |x, i| i));"),
    ("caller-scope", "fn f() { n = 2; } let n = 1; f!(); print(n);"),
    ("capital-exponents", "print(1E3);"),
    ("coalescing", "let u = (); print(u ?? 1);"),
    ("coalescing-jumps", "let u = (); loop { u ?? break; } print(1);"),
    ("constant-elements", "const A = [1]; try { A[0] = 2; } catch { print(1); }"),
    ("do-loops", "do { print(1); } until true;"),
    ("export-declarations", "export const v = 1; print(v);"),
    ("final-throw", "try { throw } catch { print(1); }"),
    ("for-counter", "for (x, i) in [5] { print(i); }"),
    ("global-constants", "const N = 1; fn f() { global::N } print(f());"),
    ("in-as-call", "let a = [1]; try { a[1 in a]; } catch {} print(1);"),
    ("interpolation", "let n = 1; print(`a${n}`);"),
    ("interpolation-escapes", r"let n = 1; print(`\${n}`);"),
    ("is-defined", r#"print(is_def_var("n")); print(is_def_fn("f", 0));"#),
    ("json", r#"try { parse_json("[1]"); } catch (e) { print(e.error); }"#),
    ("leading-signs", "let n = 1; -n; print(n);"),
    ("loop-values", "let v = loop { break 1; }; print(v);"),
    ("nested-depth", r#"fn f(n) { if n > 0 { eval("f(n - 1)") } } f(2); print(1);"#),
    ("not-in", "print(1 !in [2]);"),
    ("objects", "let m = #{ p: 1 }; print(m.p);"),
    ("power", "let n = 2; n **= 2; print(n ** 3);"),
    ("ranges", "for x in 0..2 { print(x); } for x in 0..=1 { print(x); }"),
    ("raw-strings", r##"print(#"a"#);"##),
    ("safe-access", "let u = (); print(type_of(u?.p)); print(type_of(u?[0]));"),
    ("string-iteration", r#"for c in "ab" { print(c); }"#),
    ("switch", "let n = 1; switch n { 1 => print(1), _ => print(2) }"),
    ("switch-bare-jumps", "try { switch 1 { 1 => throw, _ => 2 } } catch { print(1); }"),
    ("switch-alternatives", "let n = 2; switch n { 1 | 2 => print(1) }"),
    ("switch-guards", "let n = 1; switch n { 1 if n > 0 => print(1) }"),
    ("switch-jumps", "try { switch 1 { _ => throw 1 } } catch { print(1); }"),
    ("switch-ranges", "let n = 1; switch n { -9..99 => print(1) }"),
    ("switch-repeats", "let n = 1; switch n { 1 if n > 1 => print(1), 1 => print(2) }"),
    ("switch-statements", "let n = 1; switch n { 2 => let v = 0, _ => print(1) }"),
    ("tags", "let n = 1; set_tag(n, 2); print(tag(n)); try { set_tag(n, 1 << 40); } catch { print(1); }"),
    ("timestamps", "let t = timestamp(); print((t + 2) - t); try { elapsed(t + 86400); } catch { print(1); }"),
    ("typed-methods", "fn int.f() { this } let n = 1; print(n.f());"),
];

/// Those that show only when a script runs. The reference tells when it uses one.
#[rustfmt::skip]
pub(super) const RUN_TIME: &[(&str, &str)] = &[
    ("bare-characters", "print(['c']);"),
    ("bit-fields", "let n = 5; n[1] = true; print(n[0]); print(n);"),
    ("bit-ranges", "let n = 5; n[0..2] = 2; print(n[1..=2]);"),
    ("blobs", r#"print(to_blob("ab")); let b = blob(2); b += 1; print(b);"#),
    ("call-blamed-by-is-def-fn", "try { is_def_fn(0, 0); } catch (e) { print(e.position); }"),
    ("checked-arguments", "let a = []; let f = || a; try { a.push([f]); } catch { print(1); }"),
    ("checked-float-steps", "try { range(1.0e30, 2.0e30, 1.0); } catch { print(1); }"),
    ("checked-sorts", "let a = [[2], [1]]; try { sort(a); } catch { print(1); }"),
    ("constant-receivers", "const A = [1]; try { A.push(2); } catch { print(1); }"),
    ("constant-this-arguments", "fn f() { push(this, 1); } const A = []; try { A.f(); } catch { print(1); }"),
    ("constants-of-named-callbacks", r#"const A = []; try { A.retain("f"); } catch { print(1); }"#),
    ("checked-this", "fn f() { this = print(1); } try { f(); } catch { print(2); }"),
    ("checked-this-argument", "fn f() { push(this, print(1)); } try { f(); } catch { print(2); }"),
    ("curried-json", r#"print(#{ p: curry(Fn("f"), 1) }.to_json());"#),
    ("empty-words", r#"print("".split());"#),
    ("endless-ranges", "print(1..9223372036854775807);"),
    ("function-names", "fn f(x) { x } print(call(f, 1));"),
    ("json-arrays", "print(#{ p: [1, 2] }.to_json());"),
    ("late-races", "let m = #{}; m.f = || if false { m } else { 1 }; print(m.f());"),
    ("needle-first", "let a = [1]; print(({ a = [2]; 2 }) in a);"),
    ("negative-indexes", r#"let a = [1, 2]; let s = "ab"; print(a[-1]); print(s[-1]);"#),
    ("non-pure-kind", "const A = [1]; try { A.push(2); } catch (e) { print(e.error); }"),
    ("open-ranges", "let u = (); print(1 in (u..2));"),
    ("string-slices", r#"let s = "abc"; print(s[1..3]);"#),
    ("this-callbacks", "print(map([5, 6], || this + 1));"),
    ("total-shifts", "let n = 8; print(n << -1); print(n >> 99);"),
];

type SetUp = fn(&mut Host);

/// What a host can set up. But for the last, these are the abilities of the protocol.
const HOST: &[(&str, SetUp)] = &[
    ("custom-syntax", |host| host.custom_syntax = true),
    ("expression-depth", |host| {
        host.expression_depth = Some(super::actions::DEPTH);
    }),
    ("calls", |host| host.calls.push(Call::Run)),
    ("file-resolver", |host| {
        host.file_resolver = Some(FileResolver::BasePath)
    }),
    ("natives", |host| {
        let name = "native".into();
        host.natives.push(Native {
            name,
            ..Native::default()
        });
    }),
    ("on-def-var", |host| {
        let (at_compilation, answer) = (false, Answer::Return(Value::Unit));
        host.on_def_var.insert(
            "v".into(),
            DefinitionFilter {
                at_compilation,
                answer,
            },
        );
    }),
    ("on-var", |host| {
        host.on_var.insert("v".into(), Answer::Return(Value::Unit));
    }),
    ("scope", |host| host.scope = Some(Vec::new())),
    ("termination-token", |host| {
        host.termination_token = Some(Value::Unit)
    }),
    ("functions", |host| {
        host.functions.insert("fail".into(), Failure::Runtime);
    }),
    ("host-type", |host| host.host_type = true),
    ("limits", |host| {
        host.limits.insert(Limit::Operations, 1000);
    }),
    ("mismatched-syntax", |host| {
        host.mismatched_syntax = Some("mismatch".into());
    }),
    ("modules", |host| {
        host.modules.insert("k".into(), String::new());
    }),
    ("source-name", |host| host.source_name = Some("main".into())),
    ("strict-variables", |host| host.strict_variables = true),
    ("terminate-after", |host| host.terminate_after = Some(1000)),
    ("variable-limit", |host| {
        host.limits.insert(Limit::Variables, 10);
    }),
];

/// Those that show only when a script runs on some host.
const HOSTED: &[(&str, &str, SetUp)] = &[
    (
        "importers-variables",
        r#"let n = 1; import "k" as k; k::f();"#,
        |host| {
            host.file_resolver = Some(FileResolver::BasePath);
            host.modules
                .insert("k".into(), "print(n); fn f() {}".into());
        },
    ),
    ("reused-variables", "let n = 1; let n = 2;", |host| {
        host.scope = Some(Vec::new());
    }),
    ("constants", "print(K);", |host| {
        host.constants.insert("K".into(), Value::Int(1));
    }),
];

/// The name and the probe of every feature.
pub fn probes(profile: Profile) -> Vec<(String, Request)> {
    let script = |source: &str| Request::new(profile, source);
    let language = LANGUAGE
        .iter()
        .chain(RUN_TIME)
        .map(|(name, source)| (name.to_string(), script(source)));
    let plain = HOST
        .iter()
        .map(|&(name, set_up)| (name, "print(1);", set_up));
    let host = plain
        .chain(HOSTED.iter().copied())
        .map(|(name, source, set_up)| {
            let mut request = script(source);
            set_up(&mut request.host);
            (name.to_string(), request)
        });
    // A function that gives a wrong result is there all the same, so its probe prints nothing.
    let builtins = builtins::all().map(|builtin| {
        let silent = builtin.probe().replace("print(", "type_of(");
        (builtin.feature(), script(&silent))
    });
    language.chain(host).chain(builtins).collect()
}
