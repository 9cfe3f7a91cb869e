//! An embedder's own Rhai scripts and sandbox.

mod escapes;
mod exposures;
mod hosts;
mod marks;
mod survey;
mod values;

use throwcheck_reference::Role;

use crate::language::embedding::Embedding;
use crate::model::{Tree, is_word};

pub(super) const EMBEDDING: Embedding = Embedding {
    hosts: |tree, given| Box::new(hosts::Stubs::of(tree, given)),
    mark: marks::mark,
    exposures: exposures::ALL,
    escapes: escapes::of,
};

fn construct(tree: &Tree, node: usize) -> &'static str {
    let (construct, children) = (tree.construct(node), tree.children(node));
    let start = |node: usize| tree.span(node).start;
    // The outline has `a in b` and `!a` as the calls that they stand for.
    match children {
        _ if construct != "call" => construct,
        [_] if tree.source[start(node)..].starts_with('!') => "unary",
        [first, _] if start(*first) == start(node) => "in",
        _ => construct,
    }
}

/// The expression itself, without the nodes that only wrap it: a statement, a part, parentheses.
fn core(tree: &Tree, mut node: usize) -> usize {
    while let [only] = *tree.children(node)
        && (tree.role(node) == Role::Part
            || construct(tree, only) == construct(tree, node) && is_wrapped(tree, node, only))
    {
        node = only;
    }
    node
}

fn is_wrapped(tree: &Tree, outer: usize, inner: usize) -> bool {
    let (all, own) = (
        tree.tokens_in(&tree.span(outer)),
        tree.tokens_in(&tree.span(inner)),
    );
    let mut around = (all.start..own.start).chain(own.end..all.end);
    around.all(|token| matches!(tree.token(token), "(" | ")" | ";"))
}

fn operands(tree: &Tree, node: usize) -> Vec<usize> {
    tree.children(node)
        .iter()
        .map(|child| core(tree, *child))
        .collect()
}

/// A call, in any style.
struct Call<'t> {
    /// With its path, if it has one.
    name: String,
    /// Where the name stands.
    at: usize,
    /// With the receiver of a method.
    arguments: Vec<usize>,
    is_method: bool,
    tree: &'t Tree<'t>,
}

impl<'t> Call<'t> {
    fn at(tree: &'t Tree<'t>, node: usize) -> Option<Self> {
        let is_method = construct(tree, node) == "method-call";
        let is_call = is_method
            || matches!(
                construct(tree, node),
                "call" | "module-call" | "caller-scope-call"
            );
        if !is_call || core(tree, node) != node {
            return None;
        }
        let mut tokens = tree.tokens_in(&tree.span(node));
        if is_method {
            tokens.start = tree
                .tokens_in(&tree.span(*tree.children(node).first()?))
                .end
                + 1;
        }
        let words = tokens.clone().map(|token| tree.token(token));
        let name = String::from_iter(words.take_while(|word| !matches!(*word, "(" | "()" | "!")));
        name.split("::").all(is_word).then_some(Self {
            name,
            at: tree.tokens.get(tokens.start)?.start,
            arguments: operands(tree, node),
            is_method,
            tree,
        })
    }

    /// The first argument that is a closure.
    fn closure(&self) -> Option<usize> {
        self.arguments
            .iter()
            .copied()
            .find(|it| construct(self.tree, *it) == "closure")
    }
}

/// The names of the parameters of a function or a closure.
fn parameters<'t>(tree: &Tree<'t>, node: usize) -> Vec<&'t str> {
    let own = tree
        .children(node)
        .iter()
        .filter(|it| construct(tree, **it) == "parameter");
    own.filter_map(|it| tree.words(*it).find(|word| *word != ","))
        .collect()
}

/// The name of the function that a `fn` declares.
fn function_name<'t>(tree: &Tree<'t>, node: usize) -> &'t str {
    let head = tree
        .words(node)
        .take_while(|word| !matches!(*word, "(" | "()"));
    head.last().unwrap_or_default()
}
