//! Makes a script print where it is.

use throwcheck_reference::Role;

use super::construct;
use crate::language::embedding::{MARK, Mark, Marked};
use crate::model::{Edit, Tree, is_word};

pub(super) fn mark(tree: &Tree) -> Marked {
    let mut found = Vec::new();
    let mut pending = Vec::from_iter(tree.roots.iter().map(|root| (*root, true, false)));
    while let Some((node, is_in_block, is_in_function)) = pending.pop() {
        let (kind, children) = (construct(tree, node), tree.children(node));
        let mut add = |offset, is_catch, words| {
            let line = tree.line_of(offset);
            found.push((
                offset,
                Mark {
                    line,
                    is_catch,
                    is_in_function,
                    words,
                },
            ));
        };
        if is_in_block && tree.role(node) == Role::Statement && !matches!(kind, "fn" | "empty") {
            add(tree.span(node).start, false, own_words(tree, node));
        }
        let blocks = Vec::from_iter(children.iter().filter(|it| tree.role(**it) == Role::Block));
        if let ("try", [_, handler]) = (kind, &blocks[..]) {
            add(tree.span(**handler).start + 1, true, Default::default());
        }
        let is_block = tree.role(node) == Role::Block;
        pending.extend(
            children
                .iter()
                .map(|child| (*child, is_block, is_in_function || kind == "fn")),
        );
    }
    found.sort_by_key(|(offset, mark)| (*offset, !mark.is_catch));
    let print = |(number, (offset, _)): (usize, &(usize, Mark))| {
        (
            *offset..*offset,
            format!("print(\"\\x{:02x}{number}\");", MARK as u8),
        )
    };
    Marked {
        source: Edit::from_iter(found.iter().enumerate().map(print)).apply(tree.source),
        marks: found.into_iter().map(|(_, mark)| mark).collect(),
    }
}

fn own_words(tree: &Tree, statement: usize) -> std::collections::BTreeSet<String> {
    let (mut pending, mut words) = (vec![statement], std::collections::BTreeSet::new());
    while let Some(node) = pending.pop() {
        let mut tokens = tree.tokens_in(&tree.span(node));
        let mut between = Vec::new();
        for &child in tree.children(node) {
            let inner = tree.tokens_in(&tree.span(child));
            between.extend(tokens.start..inner.start);
            tokens.start = inner.end;
            pending.extend((tree.role(child) != Role::Block).then_some(child));
        }
        let own = between
            .into_iter()
            .chain(tokens)
            .map(|token| tree.token(token).trim_matches('"'));
        words.extend(own.filter(|word| is_word(word)).map(str::to_owned));
    }
    words
}
