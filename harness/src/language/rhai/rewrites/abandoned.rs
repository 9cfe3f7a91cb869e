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
    tree.nodes_of("fn")
        .chain(closures)
        .filter_map(abandon)
        .collect()
}
