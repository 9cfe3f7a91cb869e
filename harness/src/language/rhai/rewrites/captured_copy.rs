//! 0.19.5 hands on a captured variable itself, where its value is meant.

use std::collections::BTreeSet;

use throwcheck_reference::Role;

use crate::language::{Rewrite, Trigger};
use crate::model::{Edit, Tree};

pub(super) const COPY_CAPTURED: Rewrite = Rewrite {
    name: "copy-captured-variable",
    find,
};

/// The variable that holds the copy.
const COPY: &str = "captured_copy";

/// Copies each captured variable with `let`, wherever its value is handed on.
fn find(tree: &Tree) -> Vec<Trigger> {
    let captured = captured_names(tree);
    let uses = (0..tree.nodes.len()).filter(|&node| is_variable(tree, node));
    uses.filter(|&node| captured.contains(tree.text(node)) && is_handed_on(tree, node))
        .map(|node| {
            let copy = format!("({{ let {COPY} = {}; {COPY} }})", tree.text(node));
            Trigger {
                at: tree.span(node),
                edit: Edit::replace(tree.span(node), copy),
            }
        })
        .collect()
}

fn is_variable(tree: &Tree, node: usize) -> bool {
    tree.role(node) == Role::Expression
        && tree.construct(node) == "variable"
        && tree.tokens_in(&tree.span(node)).len() == 1
}

/// The names that closures use, other than their parameters.
fn captured_names<'a>(tree: &Tree<'a>) -> BTreeSet<&'a str> {
    let mut names = BTreeSet::new();
    for closure in tree.nodes_of("closure") {
        let mut words = tree.words(closure);
        let has_parameters = words.next() == Some("|");
        let parameters = Vec::from_iter(words.take_while(|word| has_parameters && *word != "|"));
        let uses = tree
            .descendants(closure)
            .filter(|&node| is_variable(tree, node));
        names.extend(
            uses.map(|node| tree.text(node))
                .filter(|it| !parameters.contains(it)),
        );
    }
    names.remove(COPY);
    names
}

/// Whether the engine neither copies a variable here, nor uses it in place.
fn is_handed_on(tree: &Tree, variable: usize) -> bool {
    let mut around = tree.ancestry(variable).skip(1);
    let is_user =
        |&node: &usize| tree.role(node) != Role::Part && tree.construct(node) != "variable";
    let Some(user) = around.find(is_user) else {
        return false;
    };
    let mut parts = tree
        .descendants(user)
        .filter(|&node| tree.role(node) == Role::Expression);
    let is_first = parts.all(|node| tree.span(node).end > tree.span(variable).start);
    match tree.construct(user) {
        "operator" | "comparison" | "logic" | "unary" | "print" => false,
        "let" | "const" | "export" | "import" | "if" | "while" | "for" => false,
        "call" | "caller-scope-call" | "method-call" | "property" | "index" => !is_first,
        "assignment" | "compound-assignment" => !is_first,
        _ => true,
    }
}
