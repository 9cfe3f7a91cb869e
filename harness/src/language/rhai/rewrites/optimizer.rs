//! The optimizer's defects that no quirk can predict.

use throwcheck_reference::Role;
use throwcheck_reference::rhai::{BUILTINS, Type};

use crate::language::{Rewrite, Trigger};
use crate::model::{Edit, Tree};

const DECLARATIONS: [&str; 3] = ["let", "const", "import"];

pub(super) const RENAME_CATCH_VARIABLE: Rewrite = Rewrite {
    name: "catch-variable-renamed",
    find: catch_variables,
};

pub(super) const RENAME_LOOP_VARIABLE: Rewrite = Rewrite {
    name: "loop-variable-renamed",
    find: loop_variables,
};

pub(super) const COPY_CAPTURED_ARM: Rewrite = Rewrite {
    name: "captured-arm-copied",
    find: captured_arms,
};

pub(super) const HIDE_CONSTANT_ARGUMENT: Rewrite = Rewrite {
    name: "callback-argument-not-constant",
    find: constant_callbacks,
};

pub(super) const HIDE_INTERPOLATED_GADGET: Rewrite = Rewrite {
    name: "interpolated-gadget-not-constant",
    find: interpolated_gadgets,
};

pub(super) const KEEP_BLOCK: Rewrite = Rewrite {
    name: "block-around-eval-kept",
    find: dissolved_blocks,
};

/// Renames each catch variable that hides a constant.
fn catch_variables(tree: &Tree) -> Vec<Trigger> {
    let rename = |variable: usize| {
        let statement = tree.parent(variable)?;
        let name = tree.tokens_in(&tree.span(variable)).nth(1)?;
        renaming(tree, statement, name, *tree.children(statement).last()?)
    };
    tree.nodes_of("catch-variable").filter_map(rename).collect()
}

/// Renames each item or counter of a `for` that hides a constant.
fn loop_variables(tree: &Tree) -> Vec<Trigger> {
    let mut found = Vec::new();
    for node in tree
        .nodes_of("for")
        .filter(|&node| tree.role(node) == Role::Expression)
    {
        let head = tree.tokens_in(&tree.span(node)).skip(1);
        let names = head.take_while(|&token| tree.token(token) != "in");
        let body = tree.children(node).last();
        found.extend(names.filter_map(|name| renaming(tree, node, name, *body?)));
    }
    found
}

/// Gives a new name to the variable that `statement` declares for `body` at a token, if it hides a
/// constant and is used.
fn renaming(tree: &Tree, statement: usize, token: usize, body: usize) -> Option<Trigger> {
    let name = tree.token(token);
    let uses = tree
        .nodes_of("variable")
        .filter(|&node| tree.span(body).contains(&tree.span(node).start) && tree.text(node) == name)
        .map(|node| tree.span(node));
    let mut places = Vec::from_iter(uses);
    if places.is_empty() || declaration(tree, statement, name)? != "const" {
        return None;
    }
    // Inner variables of that name must go on hiding it.
    let declares = |&token: &usize| {
        let before = |distance| tree.token(token - distance);
        tree.token(token) == name
            && (matches!(before(1), "let" | "const" | "for")
                || (before(1) == "(" && matches!(before(2), "catch" | "for"))
                || (before(1) == "," && before(3) == "(" && before(4) == "for")
                || tree
                    .nodes_of("parameter")
                    .any(|it| tree.span(it).start == tree.tokens[token].start))
    };
    let declared = tree.tokens_in(&tree.span(body)).filter(declares);
    places.extend(declared.chain([token]).map(|it| tree.tokens[it].clone()));
    places.sort_by_key(|place| place.start);
    places.dedup();
    let mut candidates = (1..).map(|number| format!("{name}_{number}"));
    let new = candidates.find(|new| !tree.source.contains(new))?;
    Some(Trigger {
        at: tree.span(statement),
        edit: places.into_iter().map(|it| (it, new.clone())).collect(),
    })
}

/// The keyword of the last `let` or `const` of a name that is in scope at a node, in its function.
fn declaration(tree: &Tree, node: usize, name: &str) -> Option<&'static str> {
    let declares = |&statement: &usize| {
        let construct = tree.construct(statement);
        let mut from_keyword = tree.words(statement).skip_while(|word| *word != construct);
        matches!(construct, "let" | "const") && from_keyword.nth(1) == Some(name)
    };
    let in_function = tree.ancestry(node).take_while(|&it| !is_function(tree, it));
    let mut earlier = in_function.flat_map(|inner| {
        let siblings = tree
            .parent(inner)
            .map_or(&tree.roots[..], |it| tree.children(it));
        siblings.iter().rev().copied().filter(move |&it| it < inner)
    });
    earlier.find(declares).map(|it| tree.construct(it))
}

/// Copies each captured variable that is the whole value of an arm of a `switch`.
fn captured_arms(tree: &Tree) -> Vec<Trigger> {
    let is_captured = |variable: usize| {
        let in_closure = |other| tree.ancestry(other).any(|it| is(tree, it, "closure"));
        tree.nodes_of("variable")
            .any(|it| tree.text(it) == tree.text(variable) && in_closure(it))
    };
    let copy = |arm: usize| {
        let mut value = *tree.children(arm).last()?;
        while tree.role(value) != Role::Expression || !is(tree, value, "variable") {
            value = match (tree.construct(value), tree.children(value)) {
                ("block" | "variable", &[only]) => only,
                _ => return None,
            };
        }
        is_captured(value).then(|| through_variable(tree, value))
    };
    tree.nodes_of("arm").filter_map(copy).collect()
}

/// Declares a variable in each block that the optimizer dissolves, although an `eval` or custom syntax
/// in it may declare something.
fn dissolved_blocks(tree: &Tree) -> Vec<Trigger> {
    let keep = |node: usize| {
        let at = tree.span(node);
        if is(tree, node, "declare") && is(tree, tree.parent(node)?, "arm") {
            let edit = Edit::replace(
                at.clone(),
                format!("{{ let kept = 0; {} }}", tree.text(node)),
            );
            return Some(Trigger { at, edit });
        }
        let block = tree
            .ancestry(node)
            .find(|&it| tree.role(it) == Role::Block)?;
        let (parent, statements) = (tree.parent(block)?, tree.children(block));
        let has = |construct| statements.iter().any(|&it| is(tree, it, construct));
        let is_dissolved = match (tree.construct(parent), tree.role(parent)) {
            ("block", Role::Statement) => !has("eval"),
            ("block" | "arm" | "interpolated", _) => statements.len() == 1,
            _ => false,
        };
        let text = tree.words(node).nth(2)?;
        let may_declare = is(tree, node, "declare")
            || !text.starts_with('"')
            || DECLARATIONS.iter().any(|it| text.contains(it));
        let brace = tree.span(block).start;
        (is_dissolved && may_declare && !DECLARATIONS.into_iter().any(has)).then(|| Trigger {
            at,
            edit: Edit::replace(brace..brace + 1, "{ let kept = 0;"),
        })
    };
    let declaring = tree.nodes_of("eval").chain(tree.nodes_of("declare"));
    let declaring = declaring.filter(|&it| tree.role(it) == Role::Expression);
    declaring.filter_map(keep).collect()
}

/// Hides the first argument of each call, in function style, of a built-in function with a callback
/// whose arguments may all be constants.
fn constant_callbacks(tree: &Tree) -> Vec<Trigger> {
    let hide = |call: usize| {
        let (name, arguments) = (tree.words(call).next()?, tree.children(call));
        let takes_callback =
            |params: &[Type]| params.len() == arguments.len() && params.iter().any(is_callback);
        let is_folded = tree.role(call) == Role::Expression
            && (BUILTINS.iter()).any(|it| it.name == name && takes_callback(it.params))
            && arguments.iter().all(|&it| may_be_constant(tree, it));
        let first = arguments.first().filter(|_| is_folded)?;
        let mut trigger = through_variable(tree, *tree.children(*first).first()?);
        // In top-level code the callback runs before all the statements that lead to it.
        if !tree.ancestry(call).any(|it| is_function(tree, it)) {
            trigger.at.start = 0;
        }
        Some(trigger)
    };
    tree.nodes_of("call").filter_map(hide).collect()
}

/// Hides each value of the host's type that is made from constants inside `${…}`.
fn interpolated_gadgets(tree: &Tree) -> Vec<Trigger> {
    let is_folded = |&call: &usize| {
        tree.role(call) == Role::Expression
            && tree.words(call).next() == Some("gadget")
            && may_be_constant(tree, call)
            && tree.ancestry(call).any(|it| is(tree, it, "interpolation"))
    };
    let calls = tree.nodes_of("call").filter(is_folded);
    calls.map(|call| through_variable(tree, call)).collect()
}

fn is_callback(parameter: &Type) -> bool {
    matches!(parameter, Type::Callback(_) | Type::CallbackName(_))
}

/// Whether an expression needs no variable but constants, in the parts that are sure to be evaluated.
fn may_be_constant(tree: &Tree, node: usize) -> bool {
    let mut parts = tree.children(node).iter();
    match tree.construct(node) {
        "variable" => {
            declaration(tree, node, tree.text(node).trim_end_matches(';')) == Some("const")
        }
        "closure" => true,
        "this" | "module-variable" | "method-call" => false,
        "if" | "switch" | "logic" | "coalesce" => {
            parts.take(1).all(|&it| may_be_constant(tree, it))
        }
        _ => parts.all(|&it| may_be_constant(tree, it)),
    }
}

/// Passes the value of an expression through a variable, which the optimizer does not see through.
fn through_variable(tree: &Tree, node: usize) -> Trigger {
    let copy = format!("({{ let copy = {}; copy }})", tree.text(node));
    Trigger {
        at: tree.span(node),
        edit: Edit::replace(tree.span(node), copy),
    }
}

fn is(tree: &Tree, node: usize, construct: &str) -> bool {
    tree.construct(node) == construct
}

fn is_function(tree: &Tree, node: usize) -> bool {
    is(tree, node, "fn") || is(tree, node, "closure")
}
