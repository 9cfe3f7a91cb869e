//! Rewrites a script so that it avoids the triggers that may have spoiled its outcome.

use std::collections::BTreeMap;
use std::ops::Range;

use throwcheck_reference::Role;
use throwcheck_reference::predict::{Run, Visit};
use throwcheck_spec::{Profile, Request};

use crate::language::{Language, Rewrite, Syntax, Trigger};
use crate::model::{Edit, Slot, Tree, quote, slots, unquote};

/// How deep the texts of `eval`s within each other are searched.
const MAX_QUOTING: usize = 3;

/// The script without the triggers of these rewrites that one of some runs reaches within `agreed` prints,
/// and the rewrites that had any. A later trigger cannot have caused the difference.
pub(super) fn rewrite(
    request: &Request,
    names: &[&str],
    runs: &[&Run],
    agreed: usize,
) -> Option<(Vec<&'static str>, Request)> {
    let all = Language::of(request.profile).rewrites.iter();
    let rewrites = Vec::from_iter(all.filter(|it| names.contains(&it.name)));
    let (mut used, mut rewritten, mut route) = (Vec::new(), request.clone(), None);
    for slot in slots(request).iter().filter(|_| !rewrites.is_empty()) {
        let Some(tree) = Tree::parse(request.profile, slot.get(request)) else {
            continue;
        };
        let mut edit = Edit::default();
        for (names, trigger) in triggers(&tree, &rewrites, MAX_QUOTING) {
            let routes = route
                .get_or_insert_with(|| Vec::from_iter(runs.iter().map(|run| run.route(request))));
            let starts = routes
                .iter()
                .filter_map(|it| first_reached(&tree, slot, &trigger.at, &it.visits));
            // Code that never runs can only do harm while it is compiled, before any print.
            if starts.min().unwrap_or(0) <= agreed && edit.absorb(trigger.edit) {
                used.extend(names);
            }
        }
        slot.set(&mut rewritten, edit.apply(tree.source));
    }
    (rewritten != *request).then_some((used, rewritten))
}

/// The names of all the rewrites that have a trigger in a request.
pub fn triggered_rewrites(request: &Request) -> Vec<&'static str> {
    let rewrites = Vec::from_iter(Language::of(request.profile).rewrites);
    let trees = slots(request).into_iter();
    let trees = trees.filter_map(|slot| Tree::parse(request.profile, slot.get(request)));
    let found = trees.flat_map(|tree| triggers(&tree, &rewrites, MAX_QUOTING));
    found.flat_map(|(names, _)| names).collect()
}

/// Each trigger with the rewrites that it is of. Those in the text of an `eval` make one.
fn triggers(tree: &Tree, rewrites: &[&Rewrite], depth: usize) -> Vec<(Vec<&'static str>, Trigger)> {
    let mut found = Vec::new();
    for rewrite in rewrites {
        found.extend(
            (rewrite.find)(tree)
                .into_iter()
                .map(|it| (vec![rewrite.name], it)),
        );
    }
    let eval = Syntax::of(tree.profile).eval.filter(|_| depth > 0);
    for token in (2..tree.tokens.len()).filter(|token| Some(tree.token(token - 2)) == eval) {
        let at = tree.tokens[token].clone();
        if let Some((names, literal)) =
            in_literal(tree.profile, tree.token(token), rewrites, depth - 1)
        {
            let edit = Edit::replace(at.clone(), literal);
            found.push((names, Trigger { at, edit }));
        }
    }
    found
}

fn in_literal(
    profile: Profile,
    literal: &str,
    rewrites: &[&Rewrite],
    depth: usize,
) -> Option<(Vec<&'static str>, String)> {
    let text = unquote(literal)?;
    let (mut used, mut edit) = (Vec::new(), Edit::default());
    for (names, trigger) in triggers(&Tree::parse(profile, &text)?, rewrites, depth) {
        if edit.absorb(trigger.edit) {
            used.extend(names);
        }
    }
    (!used.is_empty()).then(|| (used, quote(&edit.apply(&text))))
}

/// The number of prints before the statement around a trigger first starts, if it does.
fn first_reached(
    tree: &Tree,
    slot: &Slot,
    at: &Range<usize>,
    visits: &BTreeMap<Visit, usize>,
) -> Option<usize> {
    let mut around = tree
        .nodes
        .iter()
        .filter(|node| node.role == Role::Statement);
    let statement = around.rfind(|node| node.span.start <= at.start && at.end <= node.span.end);
    let span = statement.map_or(0..tree.source.len(), |node| node.span.clone());
    let visit = |offset: usize| {
        let mut lines = tree.source[..offset].rsplit('\n');
        Visit {
            module: match slot {
                Slot::Module(name) => Some(name.clone()),
                _ => None,
            },
            column: lines.next().unwrap_or_default().chars().count() as u32 + 1,
            line: lines.count() as u32 + 1,
        }
    };
    let inside = visits.range(visit(span.start)..visit(span.end));
    inside.map(|(_, printed)| *printed).min()
}
