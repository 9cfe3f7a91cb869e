//! The edits that follow the syntax tree. Each pass proposes edits at one node.
//!
//! A proposal need not parse or keep the meaning: the predicate turns away those that do not.

use std::ops::Range;

use throwcheck_reference::Role;

use crate::language::Syntax;
use crate::model::{Edit, runs};
use crate::model::{Tree, is_word};
use crate::model::{quote, unquote};

/// Proposes edits at a node.
pub type Pass = fn(&Tree, usize) -> Vec<Edit>;

/// How many of a node's descendants are tried in its place.
const MAX_HOISTED: usize = 24;

/// The passes that only take away, most productive first.
pub const PRUNING: &[Pass] = &[
    drop_statements,
    excavate,
    hoist,
    drop_part,
    drop_parameter,
    inline,
    prune_quoted,
];

/// The passes that put something simpler in.
pub const REWRITING: &[Pass] = &[
    substitute,
    unwrap_variable,
    plain_binder,
    drop_terminator,
    drop_tokens,
    rewrite_quoted,
];

/// Leaves out runs of the statements inside a node, and at the first node, of the script's own.
fn drop_statements(tree: &Tree, node: usize) -> Vec<Edit> {
    let roots = if node == 0 { &tree.roots[..] } else { &[] };
    let mut edits = Vec::new();
    for siblings in [roots, tree.children(node)] {
        let is_statement = |&&node: &&usize| tree.role(node) == Role::Statement;
        let spans: Vec<_> = siblings
            .iter()
            .filter(is_statement)
            .map(|&node| tree.span(node))
            .collect();
        let cover = |run: Range<usize>| spans[run.start].start..spans[run.end - 1].end;
        edits.extend(runs(spans.len()).map(cover).map(Edit::delete));
    }
    edits
}

/// Runs an inner block as the script, after the declarations, so that all the calls and
/// statements that led to it go at once.
pub fn excavate(tree: &Tree, node: usize) -> Vec<Edit> {
    if tree.role(node) != Role::Block {
        return Vec::new();
    }
    let syntax = Syntax::of(tree.profile);
    let statements = tree.outer_statements();
    let mut edit = Edit::default();
    for &statement in &statements {
        let first = tree.words(statement).next().unwrap_or_default();
        let span = tree.span(statement);
        if span.contains(&tree.span(node).start) || !syntax.declarations.contains(&first) {
            edit.absorb(Edit::delete(span));
        }
    }
    let Some(end) = statements.last().map(|&last| tree.span(last).end) else {
        return Vec::new();
    };
    let body = terminated(inside(tree.text(node)), syntax);
    edit.absorb(Edit::replace(end..end, format!("\n{body}")));
    vec![edit]
}

fn drop_part(tree: &Tree, node: usize) -> Vec<Edit> {
    if tree.role(node) != Role::Part {
        return Vec::new();
    }
    let span = tree.span(node);
    let mut edits = vec![Edit::delete(span.clone())];
    // The separator may belong to the neighbour.
    let tokens = tree.tokens_in(&span);
    if tokens.end < tree.tokens.len() && tree.token(tokens.end) == "," {
        edits.insert(0, Edit::delete(span.start..tree.tokens[tokens.end].end));
    }
    if tokens.start > 0 && tree.token(tokens.start - 1) == "," {
        edits.insert(
            0,
            Edit::delete(tree.tokens[tokens.start - 1].start..span.end),
        );
    }
    edits
}

/// Leaves out a parameter together with the argument that a call gives for it.
fn drop_parameter(tree: &Tree, node: usize) -> Vec<Edit> {
    let place = |node: usize, construct| {
        let siblings = tree.children(tree.parent(node)?).iter();
        siblings
            .filter(|&&other| tree.construct(other) == construct)
            .position(|&other| other == node)
    };
    let is = |node: usize, construct| tree.construct(node) == construct;
    if !is(node, "parameter") {
        return Vec::new();
    }
    let own_place = place(node, "parameter");
    let arguments = (0..tree.nodes.len()).filter(|&other| is(other, "argument"));
    let with_argument = |argument| {
        let mut edit = drop_part(tree, node).into_iter().next()?;
        let other = drop_part(tree, argument).into_iter().next()?;
        edit.absorb(other).then_some(edit)
    };
    arguments
        .filter(|&argument| place(argument, "argument") == own_place)
        .take(MAX_HOISTED)
        .filter_map(with_argument)
        .collect()
}

/// Puts something from inside a node in its place.
fn hoist(tree: &Tree, node: usize) -> Vec<Edit> {
    let syntax = Syntax::of(tree.profile);
    let mut texts = Vec::new();
    for inner in tree.descendants(node).take(MAX_HOISTED) {
        let text = tree.text(inner);
        match (tree.role(node), tree.role(inner)) {
            (Role::Statement, Role::Statement) => {
                texts.push(text.to_owned());
                texts.extend(with_last_block_empty(tree, inner));
            }
            (Role::Statement, Role::Block) => texts.push(terminated(inside(text), syntax)),
            (Role::Statement, Role::Expression) => texts.push(syntax.statement(text)),
            (Role::Expression, Role::Expression | Role::Block) | (Role::Block, Role::Block) => {
                texts.push(text.to_owned());
            }
            _ => {}
        }
    }
    if tree.role(node) == Role::Statement {
        texts.extend(both_blocks(tree, node, syntax));
    }
    let replace = |text| Edit::replace(tree.span(node), text);
    texts.into_iter().map(replace).collect()
}

/// A statement without what its last block holds, such as a jump that only its surroundings allow.
fn with_last_block_empty(tree: &Tree, node: usize) -> Option<String> {
    let [.., before, last] = *tree.children(node) else {
        return None;
    };
    let is_second = tree.role(before) != Role::Expression && tree.role(last) == Role::Block;
    let head = &tree.source[tree.span(node).start..tree.span(last).start];
    (is_second && !tree.children(last).is_empty()).then(|| format!("{head}{{}}"))
}

/// The statements of a node's first two blocks, as when a `try` and its `catch` both matter.
fn both_blocks(tree: &Tree, node: usize, syntax: &Syntax) -> Option<String> {
    let mut blocks = tree
        .descendants(node)
        .filter(|&inner| tree.role(inner) == Role::Block);
    let (first, second) = (blocks.next()?, blocks.next()?);
    let [first, second] = [first, second].map(|block| terminated(inside(tree.text(block)), syntax));
    Some(format!("{first}\n{second}"))
}

fn inside(block: &str) -> &str {
    let inner = block
        .strip_prefix('{')
        .and_then(|rest| rest.strip_suffix('}'));
    inner.unwrap_or(block).trim()
}

fn terminated(statements: &str, syntax: &Syntax) -> String {
    if statements.is_empty() || statements.ends_with(syntax.terminator) {
        return statements.to_owned();
    }
    format!("{statements}{}", syntax.terminator)
}

/// Removes a definition, and puts its value or body where its name is used.
fn inline(tree: &Tree, node: usize) -> Vec<Edit> {
    let syntax = Syntax::of(tree.profile);
    let name = tree.words(node).find(|word| !syntax.binders.contains(word));
    let (Some(name), Some(&value)) = (
        name.filter(|name| is_word(name)),
        tree.children(node).last(),
    ) else {
        return Vec::new();
    };
    if tree.role(node) != Role::Statement {
        return Vec::new();
    }
    let value = match (tree.role(value), tree.children(value)) {
        (Role::Part, &[inner]) => inner,
        _ => value,
    };
    let is_body = tree.role(value) == Role::Block;
    let is_use = |&other: &usize| {
        let words = || tree.words(other);
        tree.role(other) == Role::Expression
            && words().next() == Some(name)
            && if is_body {
                words().nth(1) == Some("(")
            } else {
                words().count() == 1
            }
    };
    let uses: Vec<_> = (0..tree.nodes.len()).rev().filter(is_use).collect();
    let text = tree.text(value);
    let spellings = [text.to_owned(), format!("({text})")];
    let with_spelling = |spelling: &String| {
        let mut edit = Edit::delete(tree.span(node));
        let replaced = uses
            .iter()
            .filter(|&&at| edit.absorb(Edit::replace(tree.span(at), spelling)));
        (replaced.count() > 0).then_some(edit)
    };
    spellings.iter().filter_map(with_spelling).collect()
}

/// Puts a literal, a plain failure or a plain statement in a node's place.
fn substitute(tree: &Tree, node: usize) -> Vec<Edit> {
    let syntax = Syntax::of(tree.profile);
    let texts = match tree.role(node) {
        Role::Expression => {
            let simple = syntax.literals.iter().chain(syntax.failing);
            simple.map(|text| (*text).to_owned()).collect()
        }
        Role::Statement => {
            let (before, after) = syntax.print;
            let mut texts = vec![syntax.throw.to_owned(), format!("{before}0{after}")];
            texts.push(syntax.statement(syntax.failing[0]));
            let printed = tree
                .descendants(node)
                .filter(|&inner| tree.role(inner) == Role::Expression);
            texts.extend(
                printed
                    .take(4)
                    .map(|inner| format!("{before}{}{after}", tree.text(inner))),
            );
            texts
        }
        Role::Block | Role::Part => Vec::new(),
    };
    let replace = |text| Edit::replace(tree.span(node), text);
    texts.into_iter().map(replace).collect()
}

/// Lets a variable hold only a part of its value, and be used in place of that part: `a.b[0]`
/// becomes `a[0]`. Neither change would do alone.
fn unwrap_variable(tree: &Tree, node: usize) -> Vec<Edit> {
    let mut words = tree.words(node);
    let binders = Syntax::of(tree.profile).binders;
    let (Some(binder), Some(name)) = (words.next(), words.next()) else {
        return Vec::new();
    };
    if tree.role(node) != Role::Statement || !binders.contains(&binder) {
        return Vec::new();
    }
    let is_expression = |node: &usize| tree.role(*node) == Role::Expression;
    let mut values = tree.descendants(node).filter(is_expression);
    let is_name = |node: &usize| tree.text(*node) == name;
    let is_access = |node: &usize| tree.children(*node).first().is_some_and(is_name);
    let accesses = (0..tree.nodes.len())
        .filter(is_expression)
        .filter(is_access);
    let uses = Vec::from_iter(accesses.map(|access| Edit::replace(tree.span(access), name)));
    let Some(whole) = values.next().filter(|_| !uses.is_empty()) else {
        return Vec::new();
    };
    let with_part = |part| {
        let mut edit = Edit::replace(tree.span(whole), tree.text(part));
        for access in &uses {
            edit.absorb(access.clone());
        }
        edit
    };
    values.take(MAX_HOISTED).map(with_part).collect()
}

/// Declares a name in the language's most ordinary way.
fn plain_binder(tree: &Tree, node: usize) -> Vec<Edit> {
    let binders = Syntax::of(tree.profile).binders;
    let is_binder = |word: &&str| tree.role(node) == Role::Statement && binders.contains(word);
    let start = tree.span(node).start;
    let replace = |word: &str| Edit::replace(start..start + word.len(), binders[0]);
    Vec::from_iter(tree.words(node).next().filter(is_binder).map(replace))
}

/// Leaves out the terminator behind a statement's last block.
fn drop_terminator(tree: &Tree, node: usize) -> Vec<Edit> {
    let tokens = tree.tokens_in(&tree.span(node));
    let is_spare = tree.role(node) == Role::Statement
        && tokens.len() > 1
        && tree.token(tokens.end - 1) == Syntax::of(tree.profile).terminator
        && tree.token(tokens.end - 2) == "}"
        && !tree.words(node).any(|word| word == "=");
    Vec::from_iter(is_spare.then(|| Edit::delete(tree.tokens[tokens.end - 1].clone())))
}

/// Leaves out a few neighbouring tokens that start at one of a node's own, such as a modifier or
/// one link of a chain.
fn drop_tokens(tree: &Tree, node: usize) -> Vec<Edit> {
    let tokens = tree.tokens_in(&tree.span(node));
    let in_child = |token: usize| {
        let start = tree.tokens[token].start;
        tree.children(node)
            .iter()
            .any(|&child| tree.span(child).contains(&start))
    };
    let mut edits = Vec::new();
    for first in tokens.clone().filter(|&token| !in_child(token)) {
        let mut depth = 0;
        for last in first..tokens.end.min(first + 4) {
            depth += match tree.token(last) {
                "(" | "[" | "{" | "#{" | "?[" => 1,
                ")" | "]" | "}" => -1,
                _ => 0,
            };
            // A last terminator is kept: without it the script would have a value.
            if depth < 0 || last + 1 == tokens.end && tree.token(last) == ";" {
                break;
            }
            // Some languages take `f(a b)` for `f(a, b)`, which no reader would.
            let is_comma = first == last && tree.token(first) == ",";
            // Without a whole operand, a script is seldom valid, and then oddly so.
            let is_operand = tree.role(node) == Role::Expression && (first..last + 1) == tokens;
            if depth == 0 && !is_comma && !is_operand {
                edits.push(Edit::delete(
                    tree.tokens[first].start..tree.tokens[last].end,
                ));
            }
        }
    }
    edits
}

fn prune_quoted(tree: &Tree, node: usize) -> Vec<Edit> {
    edit_quoted(tree, node, PRUNING)
}

fn rewrite_quoted(tree: &Tree, node: usize) -> Vec<Edit> {
    edit_quoted(tree, node, REWRITING)
}

/// Edits the script in a string that a call receives, as `eval` does, or runs it in the call's place.
fn edit_quoted(tree: &Tree, node: usize, passes: &[Pass]) -> Vec<Edit> {
    let tokens = tree.tokens_in(&tree.span(node));
    if tree.role(node) != Role::Expression
        || tokens.len() != 4
        || tree.token(tokens.start + 1) != "("
    {
        return Vec::new();
    }
    let string = tokens.start + 2;
    let Some(script) = unquote(tree.token(string)) else {
        return Vec::new();
    };
    let mut edits = vec![
        Edit::replace(tree.span(node), script.trim().trim_end_matches(';')),
        Edit::replace(tree.span(node), format!("{{ {script} }}")),
    ];
    let requote = |script: String| Edit::replace(tree.tokens[string].clone(), quote(&script));
    match Tree::parse(tree.profile, &script) {
        Some(inner) => {
            for pass in passes {
                let proposals = (0..inner.nodes.len()).flat_map(|node| pass(&inner, node));
                edits.extend(proposals.map(|edit| requote(edit.apply(&script))));
            }
            edits.push(requote(super::layout::on_one_line(&inner)));
        }
        None => {
            let proposals = super::text::drop_words(&script);
            edits.extend(proposals.map(|edit| requote(edit.apply(&script))));
        }
    }
    edits
}
