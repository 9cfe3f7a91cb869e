//! A plain layout for a script.

use throwcheck_reference::Role;

use crate::language::Syntax;
use crate::model::Edit;
use crate::model::{Tree, is_word, is_word_character};

/// The script without comments, with one outer statement a line.
pub fn tidy(tree: &Tree) -> String {
    let starts: Vec<_> = tree
        .outer_statements()
        .iter()
        .map(|&node| tree.span(node).start)
        .collect();
    let laid_out = lay_out(tree, |offset| starts.binary_search(&offset).is_ok());
    if Syntax::of(tree.profile).free_form || keeps_program(tree, &laid_out) {
        return laid_out;
    }
    // Where a line break ends a statement, each statement needs a line.
    let statements = tree
        .nodes
        .iter()
        .filter(|node| node.role == Role::Statement);
    let mut breaks: Vec<_> = statements
        .flat_map(|node| [node.span.start, node.span.end])
        .collect();
    for offset in &mut breaks {
        let next = tree.tokens.partition_point(|token| token.start < *offset);
        *offset = tree.tokens.get(next).map_or(*offset, |token| token.start);
    }
    breaks.sort_unstable();
    lay_out(tree, |offset| breaks.binary_search(&offset).is_ok())
}

/// The script with so many outer statements on each line that it has no more than `lines`.
pub fn packed(tree: &Tree, lines: usize) -> String {
    let statements = tree.outer_statements();
    let firsts = statements
        .iter()
        .step_by(statements.len().div_ceil(lines).max(1));
    let starts: Vec<_> = firsts.map(|&node| tree.span(node).start).collect();
    lay_out(tree, |offset| starts.contains(&offset))
}

/// The script without comments or line breaks.
pub fn on_one_line(tree: &Tree) -> String {
    lay_out(tree, |_| false)
}

/// Makes one gap between tokens plain, for a script whose layout matters somewhere.
pub fn plain_gap(tree: &Tree, token: usize) -> Vec<Edit> {
    let gap = tree.gap(token);
    let plain = if token == 0 || token == tree.tokens.len() {
        ""
    } else {
        space(tree, token)
    };
    let mut edits = vec![Edit::replace(gap.clone(), plain)];
    if gap.len() > 1 {
        edits.push(Edit::replace(gap.clone(), "\n"));
        edits.extend(super::text::drop_characters(tree.source, gap));
    }
    edits
}

fn keeps_program(tree: &Tree, laid_out: &str) -> bool {
    Tree::parse(tree.profile, laid_out).is_some_and(|other| tree.same_program(&other))
}

fn lay_out(tree: &Tree, starts_line: impl Fn(usize) -> bool) -> String {
    // The outer statements may be the body of a function that is the whole script.
    let statements = tree.outer_statements();
    let inner = statements.first().filter(|it| !tree.roots.contains(it));
    let is_body = inner.is_some_and(|&first| starts_line(tree.span(first).start));
    let mut text = String::new();
    for token in 0..tree.tokens.len() {
        text.push_str(match starts_line(tree.tokens[token].start) {
            _ if token == 0 => "",
            _ if is_body && token + 1 == tree.tokens.len() => "\n",
            true if is_body => "\n    ",
            true => "\n",
            false => space(tree, token),
        });
        text.push_str(tree.token(token));
    }
    text
}

/// What a person would put before a token.
fn space(tree: &Tree, token: usize) -> &'static str {
    let (last, next) = (tree.token(token - 1), tree.token(token));
    let ends_operand = |text: &str| {
        let is_keyword = Syntax::of(tree.profile).keywords.contains(&text);
        !is_keyword
            && text.ends_with(|end| {
                is_word_character(end) || ")]\"'`?".contains(end) && text != "?" && text != "??"
            })
    };
    // A sign that starts an expression is a prefix, and the bars of a closure hug its parameters.
    let starts_node = |token: usize| {
        let start = tree.tokens[token].start;
        tree.nodes
            .binary_search_by_key(&start, |node| node.span.start)
            .is_ok()
    };
    let opens_parameters = |token: usize| {
        tree.token(token) == "|"
            && (token == 0 || !ends_operand(tree.token(token - 1)) && tree.token(token - 1) != "}")
    };
    let closes_parameters = next == "|" && {
        let mut before = (0..token).rev();
        let first = before.find(|&at| !is_word(tree.token(at)) && tree.token(at) != ",");
        first.is_some_and(opens_parameters)
    };
    let touches = tree.gap(token).is_empty();
    let in_string = last.ends_with("${")
        || next.starts_with("${")
        || next.starts_with('}') && next.len() > 1
        || touches && (last == "}" || next == "}") && in_template(tree, token);
    let tight = in_string
        || matches!(
            next,
            "," | ";" | ")" | "]" | "." | "?." | "?[" | "::" | ".." | "..=" | "++" | "--"
        )
        || matches!(
            last,
            "(" | "[" | "." | "?." | "?[" | "::" | ".." | "..=" | "#"
        )
        || matches!((last, next), ("{" | "#{", "}"))
        || next == ":" && (is_word(last) || last.starts_with('"'))
        || matches!(next, "(" | "()" | "[" | "!") && ends_operand(last)
        || matches!(last, "-" | "+") && starts_node(token - 1)
        || last == "!"
        || opens_parameters(token - 1)
        || closes_parameters;
    if tight { "" } else { " " }
}

/// Whether a token lies inside an interpolated string, where a space may be part of the text.
fn in_template(tree: &Tree, token: usize) -> bool {
    let start = tree.tokens[token].start;
    let mut around = tree.nodes.iter().filter(|node| node.span.contains(&start));
    around.any(|node| {
        node.role == Role::Expression && tree.source[node.span.clone()].starts_with('`')
    })
}
