//! Grain gives up compiling a function at its first `eval`, and keeps what it has compiled until then.

use crate::language::{Rewrite, Trigger};
use crate::model::{Edit, Tree};

pub(super) const ABANDON_AT_START: Rewrite = Rewrite {
    name: "function-abandoned-at-start",
    find: abandoned_functions,
};

/// Puts an empty `eval` at the start of each function that has one behind a `switch` or custom syntax.
fn abandoned_functions(tree: &Tree) -> Vec<Trigger> {
    let construct = |node: usize| tree.nodes[node].construct;
    let abandon = |&function: &usize| {
        let first = |names: &[&str]| {
            let nodes = tree
                .descendants(function)
                .filter(|it| names.contains(&construct(*it)));
            nodes.map(|it| tree.span(it).start).min()
        };
        let table = first(&["switch", "once", "twice", "attempt"])?;
        let brace = tree.span(*tree.children(function).last()?).start;
        (construct(function) == "fn" && table < first(&["eval", "declare"])?).then(|| Trigger {
            // It strikes while the script is compiled.
            at: 0..tree.source.len(),
            edit: Edit::replace(brace..brace + 1, r#"{ eval("");"#),
        })
    };
    tree.roots.iter().filter_map(abandon).collect()
}
