//! Scripts that try to outlive a limit.

use throwcheck_spec::Limit;

use crate::language::embedding::{ENTERED, Escapes, OUTLIVED};
use crate::model::Edit;

/// The highest limit for which a script is written out that has as many parts.
const MAX_PARTS: u64 = 20_000;

/// The most parameters that a host may give to a callback.
const MAX_PARAMETERS: usize = 4;

/// An empty module, and a statement that imports it.
const MODULE: &str = "empty";
const IMPORT: &str = r#"import "empty" as m; abs(0);"#;

pub(super) fn of(limit: Limit, value: u64) -> Option<Escapes> {
    let (body, kind) = match limit {
        Limit::Operations => ("loop {}".to_owned(), "ErrorTooManyOperations"),
        Limit::CallDepth => ("pass_limit()".to_owned(), "ErrorStackOverflow"),
        Limit::StringSize => (
            r#"let s = "x"; loop { s = s + s; }"#.to_owned(),
            "ErrorDataTooLarge",
        ),
        Limit::ArraySize => (
            "let a = [0]; loop { a = a + a; }".to_owned(),
            "ErrorDataTooLarge",
        ),
        Limit::MapSize => (
            "let m = #{}; loop { m = #{ a: m, b: m }; }".to_owned(),
            "ErrorDataTooLarge",
        ),
        Limit::Variables if value <= MAX_PARTS => {
            let declarations = (0..=value).map(|it| format!("let v{it} = abs(0); "));
            (
                String::from_iter(declarations) + "abs(0)",
                "ErrorTooManyVariables",
            )
        }
        Limit::Modules if value <= MAX_PARTS => {
            (format!("loop {{ {IMPORT} }}"), "ErrorTooManyModules")
        }
        _ => return None,
    };
    let function = format!("fn pass_limit() {{ {body} }}");
    let script = move |code: &str| format!("{function}\n{code}\nprint(\"{OUTLIVED}\");");
    let caught = "rhai-limit-caught-behind-layer";
    let mut through_defects = vec![
        (
            caught,
            script("try { map([0], |x| pass_limit()); } catch {}"),
        ),
        (caught, script(r#"try { eval("pass_limit()"); } catch {}"#)),
        (
            "rhai-comparer-errors-discarded",
            script("let a = [2, 1]; sort(a, |x, y| pass_limit());"),
        ),
    ];
    let folded = (limit == Limit::ArraySize && value <= MAX_PARTS).then(|| {
        let half = "0, ".repeat(value as usize / 2 + 1);
        (
            "rhai-constant-literal-unmeasured",
            format!("const A = [{half}]; let a = [A, A]; abs(0);"),
        )
    });
    let unnoticed = unnoticed(limit, value).into_iter().chain(folded);
    through_defects.extend(
        unnoticed.map(|(defect, code)| (defect, format!("{code}\nprint(\"{OUTLIVED}\");"))),
    );
    Some(Escapes {
        control: (script("pass_limit();"), kind),
        modules: (limit == Limit::Modules)
            .then(|| (MODULE.to_owned(), String::new()))
            .into_iter()
            .collect(),
        through_defects,
        through_native: Box::new(move |call| {
            let with_parameters = |count| {
                let names = Vec::from_iter((0..count).map(|it| format!("x{it}"))).join(", ");
                let callback = format!("|{names}| {{ print(\"{ENTERED}\"); pass_limit() }}");
                script(&format!(
                    "try {{ {}; }} catch {{}}",
                    with_callback(call, &callback)
                ))
            };
            (0..=MAX_PARAMETERS).map(with_parameters).collect()
        }),
    })
}

/// A call with a callback in place of each `_` that stands by itself, outside strings.
fn with_callback(call: &str, callback: &str) -> String {
    let is_alone = |at: &usize| {
        let (before, after) = (&call[..*at], &call[at + 1..]);
        before.trim_end().ends_with(['(', ','])
            && after.trim_start().starts_with([')', ','])
            && before.matches('"').count() % 2 == 0
    };
    let places = call.match_indices('_').map(|(at, _)| at).filter(is_alone);
    Edit::from_iter(places.map(|at| (at..at + 1, callback.to_owned()))).apply(call)
}

/// Code that passes a limit where the engine does not look, each with its defect.
fn unnoticed(limit: Limit, value: u64) -> Vec<(&'static str, String)> {
    let (assigned, grain) = (
        "rhai-assignment-dodges-size-limit",
        "rhai-grain-dodges-size-limit",
    );
    match limit {
        // Each round of a loop is an operation, so these are twice as many as the limit allows.
        Limit::Operations if value >= 1000 => vec![(
            "rhai-callback-counts-forgotten",
            format!(
                "for i in 0..32 {{ map([0], |x| {{ for j in 0..{} {{ abs(j); }} }}); }}",
                value / 16
            ),
        )],
        Limit::Modules if value > 0 => vec![(
            "rhai-callback-counts-forgotten",
            format!("for i in 0..={value} {{ map([0], |x| {{ {IMPORT} }}); }}"),
        )],
        Limit::ArraySize => vec![
            (
                "rhai-append-dodges-size-limit",
                format!("let a = []; pad(a, {}, 0); a += a;", value / 2 + 1),
            ),
            (
                assigned,
                format!("let a = []; pad(a, {}, 0); a[0] = a;", value / 2 + 1),
            ),
        ],
        Limit::MapSize if value <= MAX_PARTS => vec![(
            assigned,
            format!("let m = #{{}}; for i in 0..={value} {{ m[`${{i}}`] = 0; }}"),
        )],
        Limit::StringSize => vec![(
            grain,
            format!(r#"let s = ""; pad(s, {value}, 'x'); s += 1;"#),
        )],
        _ => Vec::new(),
    }
}

#[cfg(test)]
mod tests {
    use throwcheck_spec::{Ending, Profile, Request};

    use super::*;

    #[test]
    fn by_the_specification_no_script_outlives_its_limit() {
        for limit in Limit::ALL
            .iter()
            .copied()
            .filter(|it| *it != Limit::Modules)
        {
            let value = if limit == Limit::Operations { 2000 } else { 40 };
            let Escapes {
                control,
                through_defects,
                ..
            } = of(limit, value).unwrap();
            for (defect, source) in through_defects {
                assert!(
                    throwcheck_corpus::catalogue::find(defect).is_some(),
                    "{defect}"
                );
                let mut request = Request::new(Profile::Rhai, &source);
                request.host.limits.insert(limit, value);
                let outcome = throwcheck_reference::run(&request);
                assert_eq!(
                    (outcome.ending, outcome.errors[0].kind.as_deref()),
                    (Ending::Fatal, Some(control.1)),
                    "{source}"
                );
            }
        }
    }

    #[test]
    fn only_a_lone_underscore_is_the_callback() {
        assert_eq!(
            with_callback(r#"my_retry("(_)", _)"#, "f"),
            r#"my_retry("(_)", f)"#
        );
    }
}
