//! Grain gives up compiling a function at its first `eval`, and keeps what it has compiled until then.

use throwcheck_reference::Role;

use crate::language::{Rewrite, Trigger};
use crate::model::{Edit, Tree};

pub(super) const ABANDON_AT_START: Rewrite = Rewrite {
    name: "function-abandoned-at-start",
    find: abandoned_functions,
};

const CUSTOM_SYNTAX: [&str; 3] = ["once", "twice", "attempt"];

/// Puts an empty `eval` at the start of each function and closure that Grain gives up behind a
/// `switch` or custom syntax.
fn abandoned_functions(tree: &Tree) -> Vec<Trigger> {
    let abandon = |function: usize| {
        let body = *tree.children(function).last()?;
        let start_of_first = |fits: &dyn Fn(usize) -> bool| {
            let nodes = tree.descendants(function).filter(|it| fits(*it));
            nodes.map(|it| tree.span(it).start).min()
        };
        let has_table =
            |it| tree.construct(it) == "switch" || CUSTOM_SYNTAX.contains(&tree.construct(it));
        let (table, end) = (
            start_of_first(&has_table)?,
            start_of_first(&|it| is_given_up(tree, it))?,
        );
        let span = tree.span(body);
        let edit = match tree.text(body).starts_with('{') {
            true => Edit::replace(span.start..span.start + 1, r#"{ eval("");"#),
            false => Edit::from_iter([
                (span.start..span.start, r#"{ eval(""); "#.to_owned()),
                (span.end..span.end, " }".to_owned()),
            ]),
        };
        // It strikes while the script is compiled.
        (table < end).then_some(Trigger {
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

/// An `eval`, or custom syntax that declares a variable or that a statement can leave.
fn is_given_up(tree: &Tree, node: usize) -> bool {
    let leaves = |word| matches!(word, "throw" | "return" | "break" | "continue");
    matches!(tree.construct(node), "eval" | "declare")
        || CUSTOM_SYNTAX.contains(&tree.construct(node)) && tree.words(node).any(leaves)
}
