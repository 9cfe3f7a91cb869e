//! Laws that the reference itself must keep, for the property tests and the fuzz targets.

use anyhow::{Context, Result, ensure};
use throwcheck_reference::{Role, run};
use throwcheck_spec::{Profile, Request};

use crate::hunt::Relation;
use crate::language::Syntax;
use crate::model::Tree;

/// Holds the reference to every relation on a script, and gives those that apply to it.
pub fn relations(request: &Request) -> Result<Vec<Relation>> {
    let mut applied = Vec::new();
    for relation in Relation::ALL {
        if let Some(broken) = relation.violations(request, run) {
            let name = relation.name();
            ensure!(
                broken.is_empty(),
                "the relation `{name}` is broken: {broken:#?}"
            );
            applied.push(relation);
        }
    }
    Ok(applied)
}

/// Checks that a script, printed from its tokens alone, parses to the same tokens and the same
/// tree. Gives whether the script parses at all.
pub fn print_then_parse(profile: Profile, source: &str) -> Result<bool> {
    let Some(tree) = Tree::parse(profile, source) else {
        return Ok(false);
    };
    let printed = print(&tree);
    let again = Tree::parse(profile, &printed);
    let again = again.with_context(|| format!("its print does not parse: {printed:?}"))?;
    ensure!(
        words(&tree).eq(words(&again)),
        "its print has other tokens: {printed:?}"
    );
    ensure!(
        shape(&tree).eq(shape(&again)),
        "its print has another tree: {printed:?}"
    );
    Ok(true)
}

/// The tokens with the least white space that means the same. Comments stay only where lines count,
/// since one may then end a statement.
fn print(tree: &Tree) -> String {
    let has_lines = !Syntax::of(tree.profile).free_form;
    let mut text = String::new();
    for token in 0..tree.tokens.len() {
        text += match &tree.source[tree.gap(token)] {
            "" => "",
            gap if has_lines && !gap.trim().is_empty() => gap,
            gap if has_lines && gap.contains('\n') => "\n",
            _ => " ",
        };
        text += tree.token(token);
    }
    text
}

fn words<'a>(tree: &Tree<'a>) -> impl Iterator<Item = &'a str> {
    (0..tree.tokens.len()).map(|token| tree.token(token))
}

/// Each node, with the tokens that it spans.
fn shape(tree: &Tree) -> impl Iterator<Item = (&'static str, Role, std::ops::Range<usize>)> {
    let nodes = tree.nodes.iter();
    nodes.map(|node| (node.construct, node.role, tree.tokens_in(&node.span)))
}
