//! Rewrites for what a `break` or a `continue` leaves behind.

use std::ops::Range;

use throwcheck_reference::Role;

use crate::language::{Rewrite, Trigger};
use crate::model::{Edit, Tree};

pub(super) const COPY_VALUE_OF_BREAK: Rewrite = Rewrite {
    name: "copy-value-of-break",
    find: copy_value_of_break,
};

pub(super) const DROP_ABANDONED_OPERANDS: Rewrite = Rewrite {
    name: "drop-abandoned-operands",
    find: drop_abandoned_operands,
};

pub(super) const DROP_LOST_VALUE: Rewrite = Rewrite {
    name: "drop-lost-value",
    find: drop_lost_value,
};

pub(super) const EVALUATE_SUBJECT_FIRST: Rewrite = Rewrite {
    name: "evaluate-subject-first",
    find: evaluate_subject_first,
};

/// The variable that takes the value of a loop which has been isolated.
const LOOP_VALUE: &str = "value_of_loop";

/// In a closure, `break a` becomes `break { let copy = a; copy }`.
fn copy_value_of_break(tree: &Tree) -> Vec<Trigger> {
    let copy = |node: usize| {
        let mut words = tree
            .words(node)
            .filter(|it| !matches!(*it, "(" | ")" | ";"));
        let ("break", _, None) = (words.next()?, words.next()?, words.next()) else {
            return None;
        };
        let name = (tree.descendants(node)).find(|it| tree.construct(*it) == "variable")?;
        tree.ancestry(node)
            .skip(1)
            .find(|it| tree.construct(*it) == "closure")?;
        Some(wrap(tree.span(name), "{ let copy = ", "; copy }"))
    };
    constructs(tree, &["break"]).filter_map(copy).collect()
}

/// Isolates each loop within an expression that is left by a jump out of an operand.
fn drop_abandoned_operands(tree: &Tree) -> Vec<Trigger> {
    isolate_loops(tree, |jump, own_loop| {
        let mut between = tree.ancestry(jump).skip(1).take_while(|it| *it != own_loop);
        between.any(|it| has_operands(tree, it))
    })
}

/// Isolates each loop within an expression that is left by a `break` with a value, behind another loop.
fn drop_lost_value(tree: &Tree) -> Vec<Trigger> {
    isolate_loops(tree, |jump, own_loop| {
        let is_earlier_loop =
            |node: usize| is_loop(tree, node) && tree.span(node).start < tree.span(jump).start;
        tree.construct(jump) == "break"
            && !tree.children(jump).is_empty()
            && tree.descendants(own_loop).any(is_earlier_loop)
    })
}

/// Catching an error drops whatever its `try` block has left on Grain's stack. So the loop runs in
/// such a block, which then throws.
fn isolate_loops(tree: &Tree, leaves_values: impl Fn(usize, usize) -> bool) -> Vec<Trigger> {
    let own_loop = |jump: usize| loop_of(tree, jump).filter(|it| leaves_values(jump, *it));
    let mut loops = Vec::from_iter(constructs(tree, &["break", "continue"]).filter_map(own_loop));
    loops.sort_unstable();
    loops.dedup();
    loops.retain(|&node| {
        let before = tree.tokens_in(&tree.span(node)).start.checked_sub(2);
        let mut outer = tree
            .ancestry(node)
            .skip(1)
            .take_while(|it| tree.construct(*it) != "closure");
        before.is_none_or(|token| tree.token(token) != LOOP_VALUE)
            && outer.any(|it| has_operands(tree, it))
    });
    let before = format!("{{ let {LOOP_VALUE}; let has_ended = false; try {{ {LOOP_VALUE} = ");
    let after = format!(
        "; has_ended = true; throw 0; }} catch {{ if !has_ended {{ throw; }} }} {LOOP_VALUE} }}"
    );
    let isolate = |node| wrap(tree.span(node), &before, &after);
    loops.into_iter().map(isolate).collect()
}

/// `switch SUBJECT { … }` becomes `{ let subject = SUBJECT; switch subject { … } }`, if a jump leaves
/// the subject.
fn evaluate_subject_first(tree: &Tree) -> Vec<Trigger> {
    let hoist = |switch: usize| {
        let subject = *tree.children(switch).first()?;
        let is_left = |jump: usize| {
            matches!(tree.construct(jump), "break" | "continue")
                && loop_of(tree, jump).is_some_and(|own_loop| own_loop < switch)
        };
        if tree.construct(subject) == "switch"
            && tree.span(subject).start == tree.span(switch).start
        {
            return None;
        }
        tree.descendants(subject).find(|it| is_left(*it))?;
        let (whole, words) = (tree.span(switch), tree.tokens_in(&tree.span(switch)));
        // Parentheses around the subject may lie outside its node.
        let behind = tree.tokens_in(&tree.span(subject)).end;
        let arms = (behind..words.end).find(|token| tree.token(*token) == "{")?;
        let arms = tree.tokens[arms].start;
        let edit = Edit::from_iter([
            (
                tree.tokens[words.start].clone(),
                "{ let subject =".to_owned(),
            ),
            (arms..arms, "; switch subject ".to_owned()),
            (whole.end..whole.end, " }".to_owned()),
        ]);
        Some(Trigger { at: whole, edit })
    };
    constructs(tree, &["switch"]).filter_map(hoist).collect()
}

/// The nodes of these constructs. A statement that is just such an expression does not count too.
fn constructs<'t>(tree: &'t Tree, names: &'t [&str]) -> impl Iterator<Item = usize> + 't {
    let is_wrapper = |node: usize| {
        tree.role(node) == Role::Statement
            && tree.children(node).first().is_some_and(|&inner| {
                tree.construct(inner) == tree.construct(node)
                    && tree.span(inner).start == tree.span(node).start
            })
    };
    (0..tree.nodes.len()).filter(move |&it| names.contains(&tree.construct(it)) && !is_wrapper(it))
}

fn is_loop(tree: &Tree, node: usize) -> bool {
    matches!(tree.construct(node), "while" | "loop" | "do" | "for")
}

/// The loop in whose body a jump stands.
fn loop_of(tree: &Tree, jump: usize) -> Option<usize> {
    let bodies = tree
        .ancestry(jump)
        .skip(1)
        .filter(|it| tree.role(*it) == Role::Block);
    let mut owners = bodies.filter_map(|body| tree.parent(body));
    owners.find(|it| is_loop(tree, *it))
}

/// Whether the values of some of a node's parts wait while others are evaluated.
fn has_operands(tree: &Tree, node: usize) -> bool {
    matches!(
        tree.construct(node),
        "array"
            | "map"
            | "interpolation"
            | "operator"
            | "comparison"
            | "range"
            | "call"
            | "caller-scope-call"
            | "module-call"
            | "method-call"
            | "property"
            | "index"
            | "assignment"
            | "compound-assignment"
    )
}

fn wrap(at: Range<usize>, before: &str, after: &str) -> Trigger {
    let edit = Edit::from_iter([
        (at.start..at.start, before.to_owned()),
        (at.end..at.end, after.to_owned()),
    ]);
    Trigger { at, edit }
}
