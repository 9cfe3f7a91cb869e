//! The edits to what the host has set up.

use serde_json::{Value as Json, json};
use throwcheck_spec::{Host, Limit, Request};

use super::syntax::excavate;
use crate::model::{Edit, Slot, Tree};

/// A low limit on variables. Other limits stay, since a low one would be near for any script.
const FEW: u64 = 2;

/// The request without one part of its set-up, for each part, and with each module inlined.
pub fn proposals(request: &Request) -> Vec<Request> {
    let host = &request.host;
    let mut proposals = Vec::new();
    let mut propose = |change: &dyn Fn(&mut Host)| {
        let mut changed = request.clone();
        change(&mut changed.host);
        if changed.host != *host {
            proposals.push(changed);
        }
    };
    propose(&|host| *host = Host::default());
    for ability in host.abilities() {
        propose(&|host| host.remove(ability));
    }
    for smaller in without_each_entry(host) {
        propose(&|host| host.clone_from(&smaller));
    }
    // Fewer declarations then break it.
    propose(&|host| {
        _ = host
            .limits
            .entry(Limit::Variables)
            .and_modify(|most| *most = FEW.min(*most))
    });
    proposals.extend(without_calls(request));
    for name in host.modules.keys() {
        let mut changed = request.clone();
        let module = changed.host.modules.remove(name).unwrap_or_default();
        let inlined = inline_module(request, name, &module);
        for source in [module].into_iter().chain(inlined) {
            proposals.push(Request {
                source,
                ..changed.clone()
            });
        }
    }
    proposals
}

/// Each block as the script, in place of the host's calls that lead to it.
fn without_calls(request: &Request) -> Vec<Request> {
    let tree = Some(request).filter(|it| !it.host.calls.is_empty());
    let Some(tree) = tree.and_then(|it| Tree::parse(it.profile, &it.source)) else {
        return Vec::new();
    };
    let edits = (0..tree.nodes.len()).flat_map(|node| excavate(&tree, node));
    let with = |edit: Edit| {
        let mut changed = Slot::Script.with(request, edit.apply(tree.source));
        changed.host.calls.clear();
        changed
    };
    edits.map(with).collect()
}

/// The set-up without one entry of a list or a table, such as one limit or one call, for each.
fn without_each_entry(host: &Host) -> Vec<Host> {
    let whole = json!(host);
    let mut smaller = Vec::new();
    for (ability, entries) in whole.as_object().into_iter().flatten() {
        let mut with = |rest: Json| {
            let mut changed = whole.clone();
            changed[ability] = rest;
            smaller.extend(serde_json::from_value(changed));
        };
        match entries {
            Json::Array(items) => {
                (0..items.len())
                    .for_each(|at| with([&items[..at], &items[at + 1..]].concat().into()));
            }
            Json::Object(fields) => fields.keys().for_each(|name| {
                let mut rest = fields.clone();
                rest.remove(name);
                with(rest.into());
            }),
            _ => {}
        }
    }
    smaller
}

/// The script with a module's text before it, without the import and without qualified names.
fn inline_module(request: &Request, name: &str, module: &str) -> Option<String> {
    let tree = Tree::parse(request.profile, &request.source)?;
    let quoted = format!("\"{name}\"");
    let imports = |&node: &usize| tree.words(node).nth(1) == Some(&quoted);
    let import = (0..tree.nodes.len()).find(imports)?;
    let alias = tree.words(import).nth(3)?;
    let mut edit = Edit::delete(tree.span(import));
    for token in 1..tree.tokens.len() {
        if tree.token(token) == "::" && tree.token(token - 1) == alias {
            edit.absorb(Edit::delete(
                tree.tokens[token - 1].start..tree.tokens[token].end,
            ));
        }
    }
    Some(format!("{module}\n{}", edit.apply(&request.source)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_entry_of_a_table_or_a_list_is_left_out_in_turn() {
        let host = json!({"limits": {"operations": 9, "modules": 1}, "natives": [{"name": "f"}]});
        let smaller = without_each_entry(&serde_json::from_value(host).unwrap());
        let sizes = smaller.iter().map(|it| (it.limits.len(), it.natives.len()));
        assert_eq!(Vec::from_iter(sizes), [(1, 1), (1, 1), (2, 0)]);
    }
}
