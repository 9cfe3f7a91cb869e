//! The edits to what the host has set up.

use throwcheck_spec::{Host, Limit, Request};

use crate::model::Edit;
use crate::model::Tree;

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
    for name in host.modules.keys() {
        propose(&|host| drop(host.modules.remove(name)));
    }
    for name in host.functions.keys() {
        propose(&|host| _ = host.functions.remove(name));
    }
    for limit in host.limits.keys() {
        propose(&|host| _ = host.limits.remove(limit));
    }
    // Fewer declarations then break it.
    propose(&|host| {
        _ = host
            .limits
            .entry(Limit::Variables)
            .and_modify(|most| *most = FEW.min(*most))
    });
    propose(&|host| host.source_name = None);
    propose(&|host| host.terminate_after = None);
    propose(&|host| host.mismatched_syntax = None);
    propose(&|host| host.handler = None);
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
