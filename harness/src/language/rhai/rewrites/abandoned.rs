//! Grain gives up compiling a function at its first `eval`, and keeps what it has compiled until then.

use throwcheck_reference::Role;

use crate::language::{Rewrite, Trigger};
use crate::model::{Edit, Tree};

pub(super) const ABANDON_AT_START: Rewrite = Rewrite {
    name: "function-abandoned-at-start",
    find: abandoned_functions,
};

const CUSTOM_SYNTAX: [&str; 3] = ["once", "twice", "attempt"];
const LEAVING: [&str; 4] = ["throw", "return", "break", "continue"];

/// Puts an empty `eval` at the start of each function and closure that Grain gives up, if that has a
/// `switch` or custom syntax.
fn abandoned_functions(tree: &Tree) -> Vec<Trigger> {
    let abandon = |function: usize| {
        let body = *tree.children(function).last()?;
        let has = |words: &[&str]| tree.words(body).any(|it| words.contains(&it));
        let is_given_up = has(&["eval", "declare"]) || has(&CUSTOM_SYNTAX) && has(&LEAVING);
        let is_avoided = tree.words(body).take(4).eq(["{", "eval", "(", r#""""#]);
        if !is_given_up || is_avoided || !(has(&["switch", "declare"]) || has(&CUSTOM_SYNTAX)) {
            return None;
        }
        let span = tree.span(body);
        let edit = match tree.text(body).starts_with('{') {
            true => Edit::replace(span.start..span.start + 1, r#"{ eval("");"#),
            false => Edit::from_iter([
                (span.start..span.start, r#"{ eval(""); "#.to_owned()),
                (span.end..span.end, " }".to_owned()),
            ]),
        };
        // It strikes while the script is compiled.
        Some(Trigger {
            at: 0..tree.source.len(),
            edit,
        })
    };
    let closures = tree
        .nodes_of("closure")
        .filter(|it| tree.role(*it) == Role::Expression);
    let functions = Vec::from_iter(tree.nodes_of("fn").chain(closures));
    let given_up = functions
        .iter()
        .filter(|it| tree.words(**it).any(|word| word == "eval"));
    let fillings = given_up
        .flat_map(|it| tree.descendants(*it))
        .filter_map(|it| filled_switch(tree, it));
    functions
        .iter()
        .copied()
        .filter_map(abandon)
        .chain(fillings)
        .collect()
}

/// A `switch` without arms does the harm even behind that `eval`, so it gets one.
fn filled_switch(tree: &Tree, node: usize) -> Option<Trigger> {
    let is_empty = tree.construct(node) == "switch"
        && tree.role(node) == Role::Expression
        && tree.children(node).len() == 1;
    let brace = tree.span(node).end - 1;
    is_empty.then(|| Trigger {
        at: 0..tree.source.len(),
        edit: Edit::replace(brace..brace + 1, "_ => () }"),
    })
}
