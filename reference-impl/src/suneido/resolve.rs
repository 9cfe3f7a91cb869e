//! Works out which variables a function shares with its blocks.

use std::collections::HashMap;
use std::rc::Rc;

use super::ast::{Code, CodeId, Variable, is_dynamic};

/// Fills in `shared`, `shared_count` and `is_closure`. The first of `codes` has the id `first`.
pub fn resolve(codes: &mut [Code], first: CodeId) {
    let mut mentions: Vec<HashMap<Rc<str>, Variable>> = Vec::with_capacity(codes.len());
    for index in 0..codes.len() {
        let outward = |inner: &usize| codes[*inner].outer.map(|outer| outer - first);
        let around: Vec<_> = std::iter::successors(outward(&index), outward).collect();
        let names = codes[index].names.clone();
        codes[index].shared = vec![None; names.len()];
        // A block that takes no `it` has a nameless place for one.
        let is_private = |it: usize| it < codes[index].parameters.len() || is_dynamic(&names[it]);
        let sharable = (0..names.len()).filter(|it| !is_private(*it) && !names[*it].is_empty());
        for variable in sharable.collect::<Vec<_>>() {
            let find = |outer: &usize| Some((*outer, *mentions[*outer].get(&names[variable])?));
            let (Some((outer, same)), Some(&function)) =
                (around.iter().find_map(find), around.last())
            else {
                continue;
            };
            let place = codes[outer].shared[same].unwrap_or_else(|| {
                codes[function].shared_count += 1;
                codes[function].shared_count - 1
            });
            codes[outer].shared[same] = Some(place);
            codes[index].shared[variable] = Some(place);
        }
        mentions.push(names.into_iter().zip(0..).collect());
    }
    for index in (0..codes.len()).rev() {
        let code = &mut codes[index];
        let is_shared = |it: usize| {
            code.shared[it].is_some() && !code.constants.contains(&it) && !code.dead.contains(&it)
        };
        code.is_closure |= (0..code.shared.len()).any(is_shared);
        if let (Some(outer), true) = (code.outer, code.is_closure) {
            codes[outer - first].is_closure = true;
        }
    }
}
