//! What a reduced script is made of, in the detail that tells one fault from another.

use std::collections::BTreeSet;

use throwcheck_reference::Role;
use throwcheck_spec::Request;

use super::{constructs_in, texts};
use crate::language::{Blame, Syntax};
use crate::model::{Edit, Tree};

/// The host's set-up, the notable constructs, and which of them stands directly in which, as in
/// `try/2>return`. The errors that the reducer writes in count for nothing, since any would do.
pub fn shape(request: &Request) -> BTreeSet<String> {
    let (profile, host) = (request.profile, &request.host);
    let plain = |text: String| match Tree::parse(profile, &text) {
        Some(tree) => with_one_plain_error(&tree),
        None => text,
    };
    let texts = Vec::from_iter(texts(request).into_iter().map(plain));
    let mut shape = constructs_in(profile, &texts);
    let limits = host.limits.keys().map(|limit| limit.name());
    shape.extend(
        host.abilities()
            .chain(limits)
            .map(|it| format!("host/{it}")),
    );
    for tree in texts.iter().filter_map(|text| Tree::parse(profile, text)) {
        shape.extend(nestings(&tree));
    }
    // `a.f()` and `f(a)` are one call, which the name of the function already stands for.
    shape.retain(|it| !it.contains("method-call"));
    shape
}

/// The script with the plainest failing expression in place of each error that the reducer writes.
fn with_one_plain_error(tree: &Tree) -> String {
    let syntax = Syntax::of(tree.profile);
    let letters =
        |text: &str| text.replace(|it: char| it.is_ascii_digit() || " ;".contains(it), "");
    let mut edit = Edit::default();
    for node in 0..tree.nodes.len() {
        let is = |filler: &&str| letters(filler) == letters(tree.text(node));
        // In a later block, such as a handler, a throw may be a rethrow.
        let is_in_first_block = || {
            tree.parent(node)
                .is_none_or(|up| block_number(tree, up) <= 1)
        };
        let plain = match tree.role(node) {
            Role::Expression if syntax.failing.iter().any(is) => syntax.failing[0].to_owned(),
            Role::Statement if is(&syntax.throw) && is_in_first_block() => {
                syntax.statement(syntax.failing[0])
            }
            _ => continue,
        };
        edit.absorb(Edit::replace(tree.span(node), plain));
    }
    edit.apply(tree.source)
}

/// Which of its parent's blocks a node is, counted from 1, or 0 if it is none.
fn block_number(tree: &Tree, node: usize) -> usize {
    let siblings = tree.parent(node).map_or(&[][..], |up| tree.children(up));
    let mut blocks = siblings.iter().filter(|it| tree.role(**it) == Role::Block);
    blocks.position(|it| *it == node).map_or(0, |at| at + 1)
}

fn nestings(tree: &Tree) -> Vec<String> {
    let scaffolding = Blame::of(tree.profile).scaffolding;
    let construct = |node: usize| tree.construct(node);
    // Nodes come before those that they contain, so each finds its place already named.
    let mut places: Vec<Option<String>> = vec![None; tree.nodes.len()];
    let mut nestings = Vec::new();
    for node in 0..tree.nodes.len() {
        let (role, children) = (tree.role(node), tree.children(node));
        let mut place = places[node].take();
        if let (Some(place), number @ 2..) = (&mut place, block_number(tree, node)) {
            *place += &format!("/{number}");
        }
        let is_wrapper = role == Role::Statement
            && matches!(children, [only] if tree.role(*only) == Role::Expression
                && tree.span(*only).start == tree.span(node).start);
        let is_notable = !is_wrapper && !scaffolding.contains(&construct(node));
        let name = match role {
            Role::Block if children.is_empty() => Some("nothing"),
            Role::Statement if !is_wrapper => Some(construct(node)),
            _ => is_notable.then(|| construct(node)),
        };
        if let (Some(place), Some(name)) = (&place, name) {
            nestings.push(format!("{place}>{name}"));
        }
        if is_notable {
            place = Some(construct(node).to_owned());
        }
        for &child in children {
            places[child].clone_from(&place);
        }
    }
    nestings
}

#[cfg(test)]
mod tests {
    use throwcheck_spec::Profile;

    use super::*;

    fn of(source: &str) -> Vec<String> {
        Vec::from_iter(shape(&Request::new(Profile::Rhai, source)))
    }

    #[test]
    fn any_plain_error_gives_the_same_shape() {
        let shape = [
            "catch-variable",
            "try",
            "try/2>nothing",
            "try>catch-variable",
        ];
        for error in ["z;", "0 / 0", "throw 0;", "throw"] {
            assert_eq!(of(&format!("try {{ {error} }} catch (e) {{}}")), shape);
        }
    }

    #[test]
    fn a_throw_in_a_handler_counts_also_in_a_quoted_script() {
        let shape = of(r#"eval("try { throw; } catch { throw; }");"#);
        assert!(shape.contains(&"try/2>rethrow".to_owned()), "{shape:?}");
        assert!(!shape.contains(&"try>rethrow".to_owned()), "{shape:?}");
    }
}
