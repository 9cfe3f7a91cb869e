//! The defects whose triggers show in a script's text. A false alarm is worse than a miss.

use throwcheck_reference::Role;
use throwcheck_reference::rhai::{BUILTINS, Type};

use super::{Call, construct, core, function_name};
use crate::language::embedding::Exposure;
use crate::language::rhai::rewrites;
use crate::model::Tree;

const LIMIT_CAUGHT: &str = "rhai-limit-caught-behind-layer";
const CONSTANT_REPLACES: &str = "rhai-constant-replaces-hiding-variable";
const COMPARING: &[&str] = &["sort", "sort_by", "order", "order_by", "dedup"];

pub(super) const ALL: &[Exposure] = &[
    Exposure {
        defect: "rhai-comparer-errors-discarded",
        proof: "sort-discards-errors",
        find: failing_comparers,
    },
    Exposure {
        defect: LIMIT_CAUGHT,
        proof: "callback-wraps-fatal",
        find: callbacks_in_try,
    },
    Exposure {
        defect: LIMIT_CAUGHT,
        proof: "eval-wraps-fatal",
        find: |tree| {
            in_try(tree)
                .filter(|it| construct(tree, *it) == "eval")
                .map(|it| tree.span(it).start)
                .collect()
        },
    },
    Exposure {
        defect: LIMIT_CAUGHT,
        proof: "import-wraps-fatal",
        find: |tree| {
            in_try(tree)
                .filter(|it| construct(tree, *it) == "import")
                .map(|it| tree.span(it).start)
                .collect()
        },
    },
    Exposure {
        defect: CONSTANT_REPLACES,
        proof: "catch-variable-renamed",
        find: |tree| triggers(tree, "catch-variable-renamed"),
    },
    Exposure {
        defect: CONSTANT_REPLACES,
        proof: "loop-variable-renamed",
        find: |tree| triggers(tree, "loop-variable-renamed"),
    },
];

/// Where a rewrite would change the script.
fn triggers(tree: &Tree, rewrite: &str) -> Vec<usize> {
    let named = rewrites::ALL.iter().filter(|it| it.name == rewrite);
    let first_change = |changed: String| {
        tree.source
            .char_indices()
            .zip(changed.chars())
            .find(|((_, own), other)| own != other)
            .map(|((at, _), _)| at)
    };
    named
        .flat_map(|it| (it.find)(tree))
        .filter_map(|it| first_change(it.edit.apply(tree.source)))
        .collect()
}

/// The code of a call's callback: a closure, or a function of the script that it names.
fn callback(call: &Call) -> Option<usize> {
    let (tree, last) = (
        call.tree,
        *call.arguments[1.min(call.arguments.len())..].last()?,
    );
    call.closure().or_else(|| {
        let name = tree
            .words(last)
            .find(|it| !matches!(*it, "Fn" | "("))?
            .trim_matches('"');
        tree.roots
            .iter()
            .copied()
            .find(|it| construct(tree, *it) == "fn" && function_name(tree, *it) == name)
    })
}

/// Whether some code holds a construct, itself or in a function of the script that it calls.
fn holds(tree: &Tree, code: usize, is_wanted: impl Fn(usize) -> bool) -> bool {
    let (mut reached, mut next) = (vec![code], 0);
    while let Some(&code) = reached.get(next) {
        for node in tree.descendants(code) {
            let called = Call::at(tree, node).and_then(|call| {
                tree.roots.iter().find(|it| {
                    construct(tree, **it) == "fn" && function_name(tree, **it) == call.name
                })
            });
            match called {
                // A recursion can go on for any time.
                Some(function) if *function == code => return true,
                Some(function) => {
                    reached.extend((!reached.contains(function)).then_some(*function))
                }
                None if is_wanted(node) => return true,
                None => {}
            }
        }
        next += 1;
    }
    false
}

fn is_hosts(call: &Call) -> bool {
    !BUILTINS.iter().any(|it| it.name == call.name)
        && !["type_of", "print", "debug"].contains(&call.name.as_str())
}

fn failing_comparers(tree: &Tree) -> Vec<usize> {
    let can_fail = |node: usize| match construct(tree, node) {
        "throw" | "rethrow" | "eval" => true,
        "operator" => {
            let [_, divisor] = *tree.children(node) else {
                return false;
            };
            let sign = tree.tokens_in(&tree.span(divisor)).start - 1;
            matches!(tree.token(sign), "/" | "%")
                && (construct(tree, divisor) != "literal" || tree.text(divisor) == "0")
        }
        _ => Call::at(tree, node).is_some_and(|it| is_hosts(&it) || it.name.starts_with("parse_")),
    };
    let calls = (0..tree.nodes.len()).filter_map(|node| Call::at(tree, node));
    let comparing = calls.filter(|it| COMPARING.contains(&it.name.as_str()));
    let is_guarded = |code: usize| {
        tree.descendants(code)
            .any(|it| construct(tree, it) == "try")
    };
    comparing
        .filter(|it| {
            callback(it).is_some_and(|code| !is_guarded(code) && holds(tree, code, can_fail))
        })
        .map(|it| it.at)
        .collect()
}

/// The nodes in the blocks that a `try` guards.
fn in_try<'t>(tree: &'t Tree) -> impl Iterator<Item = usize> + 't {
    let statements = (0..tree.nodes.len()).filter(|it| construct(tree, *it) == "try");
    let bodies = statements.filter_map(|it| {
        tree.children(it)
            .first()
            .filter(|it| tree.role(**it) == Role::Block)
    });
    bodies
        .flat_map(|body| tree.descendants(*body))
        .filter(|it| core(tree, *it) == *it)
}

/// Only a callback that loops, recurs or calls the host can be expected to meet a limit.
fn callbacks_in_try(tree: &Tree) -> Vec<usize> {
    let takes_callback = |name: &str| {
        let own = BUILTINS.iter().filter(|it| it.name == name);
        own.flat_map(|it| it.params)
            .any(|it| matches!(it, Type::Callback(_)))
            && !COMPARING.contains(&name)
    };
    let is_unbounded = |node: usize| {
        matches!(
            construct(tree, node),
            "for" | "while" | "loop" | "do" | "eval"
        ) || Call::at(tree, node).is_some_and(|it| is_hosts(&it))
    };
    let calls = in_try(tree)
        .filter_map(|node| Call::at(tree, node))
        .filter(|it| takes_callback(&it.name));
    calls
        .filter(|it| callback(it).is_some_and(|code| holds(tree, code, is_unbounded)))
        .map(|it| it.at)
        .collect()
}

#[cfg(test)]
mod tests {
    use throwcheck_corpus::catalogue;
    use throwcheck_spec::Profile;

    use super::*;

    #[test]
    fn each_exposure_is_of_a_catalogued_proof() {
        for exposure in ALL {
            let mut witnesses = catalogue::find(exposure.defect).unwrap().witnesses.iter();
            assert!(
                witnesses.any(|it| it.proof() == exposure.proof),
                "{}",
                exposure.proof
            );
        }
    }

    #[test]
    fn only_a_comparer_that_can_fail_is_exposed() {
        let count = |source| failing_comparers(&Tree::parse(Profile::Rhai, source).unwrap()).len();
        for source in [
            "a.sort(|x, y| rank(x) - y);",
            "sort(a, |x, y| 9 / x);",
            r#"fn f(x, y) { throw 1 } a.sort(Fn("f"));"#,
        ] {
            assert_eq!(count(source), 1, "{source}");
        }
        for source in [
            "a.sort();",
            "a.sort(|x, y| x.len() - y / 2);",
            "fn f(x) { x } a.sort(|x, y| f(x) - f(y));",
        ] {
            assert_eq!(count(source), 0, "{source}");
        }
    }
}
