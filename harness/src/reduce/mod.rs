//! Makes a script small while a predicate still accepts it, in any language that has an outline.

mod layout;
mod names;
mod setup;
mod syntax;
mod text;

use std::collections::HashSet;

use serde_json::{Value as Json, json};
use throwcheck_reference::Role;
use throwcheck_spec::Request;

use crate::model::{Edit, Slot, Tree, fixed_hash, slots};
pub use names::{bound_names, called_names};

/// The most candidates that one reduction tries.
const MAX_CANDIDATES: usize = 50_000;

/// The most statements that are taken out of a script one at a time.
const MAX_PEELED: usize = 200;

/// The most lines of a reduced script, unless its layout is part of what it shows.
const MAX_LINES: usize = 10;

/// Says which scripts still show what is being reduced.
pub trait Predicate {
    /// For each candidate, whether it does.
    fn accepts(&mut self, candidates: &[Request]) -> Vec<bool>;

    /// How many candidates it is best given at once.
    fn batch_size(&self) -> usize {
        1
    }

    /// Whether to stop, and settle for the smallest script so far.
    fn is_spent(&self) -> bool {
        false
    }
}

/// The smallest script that the predicate accepts, with plain names and layout where it allows.
pub fn reduce(request: Request, predicate: &mut dyn Predicate) -> Request {
    let mut reducer = Reducer::new(request, predicate);
    reducer.tidy();
    loop {
        reducer.prune();
        let before = weight(&reducer.best);
        reducer.apply(syntax::REWRITING);
        if weight(&reducer.best) == before {
            break;
        }
    }
    reducer.polish();
    reducer.best
}

/// The script in a plain layout, if the predicate accepts that.
pub fn tidy(request: Request, predicate: &mut dyn Predicate) -> Request {
    let mut reducer = Reducer::new(request, predicate);
    reducer.tidy();
    reducer.best
}

/// The smallest part of a script that the predicate accepts. Nothing new is written into it.
pub fn prune(request: Request, predicate: &mut dyn Predicate) -> Request {
    let mut reducer = Reducer::new(request, predicate);
    reducer.prune();
    reducer.best
}

/// The script without one of its statements, for each, the outer ones first.
pub fn without_each_statement(request: &Request) -> Vec<Request> {
    let Some(tree) = Tree::parse(request.profile, &request.source) else {
        return Vec::new();
    };
    let mut statements = tree.outer_statements();
    let is_inner = |node: &usize| tree.role(*node) == Role::Statement && !statements.contains(node);
    let inner: Vec<_> = (0..tree.nodes.len())
        .filter(is_inner)
        .take(MAX_PEELED)
        .collect();
    statements.extend(inner);
    let without =
        |node| Slot::Script.with(request, Edit::delete(tree.span(node)).apply(tree.source));
    statements
        .into_iter()
        .take(MAX_PEELED)
        .map(without)
        .collect()
}

/// Orders requests by simplicity.
pub fn weight(request: &Request) -> (usize, usize) {
    let host = &request.host;
    let entries = |json: &Json| match json {
        Json::Array(items) => items.len(),
        Json::Object(fields) => fields.len(),
        _ => 0,
    };
    let abilities = json!(host);
    let abilities = abilities.as_object().into_iter().flatten();
    let set_up: usize = abilities.map(|(_, json)| 1 + entries(json)).sum();
    let sizes = slots(request)
        .into_iter()
        .map(|slot| size(slot.get(request)));
    sizes.fold((2 * set_up, 0), |sum, size| {
        (sum.0 + size.0, sum.1 + size.1)
    })
}

struct Reducer<'a> {
    best: Request,
    predicate: &'a mut dyn Predicate,
    /// The hashes of the candidates so far.
    tried: HashSet<u64>,
}

impl<'a> Reducer<'a> {
    fn new(best: Request, predicate: &'a mut dyn Predicate) -> Self {
        Self {
            best,
            predicate,
            tried: HashSet::new(),
        }
    }

    fn is_spent(&self) -> bool {
        self.tried.len() >= MAX_CANDIDATES || self.predicate.is_spent()
    }

    fn is_untried(&mut self, candidate: &Request) -> bool {
        *candidate != self.best && self.tried.insert(fixed_hash(candidate))
    }

    /// Moves to the first of the candidates that the predicate accepts. Says whether there was one.
    fn adopt_first(&mut self, mut candidates: Vec<Request>) -> bool {
        candidates.retain(|candidate| self.is_untried(candidate));
        for batch in candidates.chunks(self.predicate.batch_size()) {
            if self.is_spent() {
                break;
            }
            if let Some(first) = self
                .predicate
                .accepts(batch)
                .iter()
                .position(|&accepted| accepted)
            {
                self.best = batch[first].clone();
                return true;
            }
        }
        false
    }

    /// Takes away until nothing more can go.
    fn prune(&mut self) {
        loop {
            let before = weight(&self.best);
            self.apply(syntax::PRUNING);
            while self.adopt_first(setup::proposals(&self.best)) {}
            for slot in slots(&self.best) {
                self.prune_text(&slot);
            }
            if weight(&self.best) == before {
                break;
            }
        }
    }

    fn apply(&mut self, passes: &[syntax::Pass]) {
        // A predicate that is slow to start gets the proposals of all passes together.
        let together = if self.predicate.batch_size() > 1 {
            passes.len()
        } else {
            1
        };
        for passes in passes.chunks(together) {
            for slot in slots(&self.best) {
                let propose =
                    |tree: &Tree, node| passes.iter().flat_map(|pass| pass(tree, node)).collect();
                self.sweep(&slot, |tree| tree.nodes.len(), propose, is_simpler);
            }
        }
    }

    /// Reduces a text as lines and words for as long as it does not parse.
    fn prune_text(&mut self, slot: &Slot) {
        loop {
            let text = slot.get(&self.best).to_owned();
            if Tree::parse(self.best.profile, &text).is_some() {
                return;
            }
            let edits = text::drop_lines(&text).chain(text::drop_words(&text));
            if self
                .adopt_edits(slot, edits.map(|edit| (0, edit)), is_shorter)
                .is_none()
            {
                return;
            }
        }
    }

    /// Goes once through the sites of a text, staying at a site for as long as edits there succeed.
    fn sweep(
        &mut self,
        slot: &Slot,
        sites: fn(&Tree) -> usize,
        propose: impl Fn(&Tree, usize) -> Vec<Edit>,
        improves: fn(&str, &str) -> bool,
    ) {
        let mut from = Some(0);
        while let Some(first) = from {
            let text = slot.get(&self.best).to_owned();
            let Some(tree) = Tree::parse(self.best.profile, &text) else {
                return;
            };
            let at_site = |site| {
                propose(&tree, site)
                    .into_iter()
                    .map(move |edit| (site, edit))
            };
            from = self.adopt_edits(slot, (first..sites(&tree)).flat_map(at_site), improves);
        }
    }

    /// Makes the first edit that the predicate accepts, and as many others of its batch as go with
    /// it. Returns the site of that edit.
    fn adopt_edits(
        &mut self,
        slot: &Slot,
        mut edits: impl Iterator<Item = (usize, Edit)>,
        improves: fn(&str, &str) -> bool,
    ) -> Option<usize> {
        let base = self.best.clone();
        let text = slot.get(&base);
        while !self.is_spent() {
            let (mut proposals, mut batch) = (Vec::new(), Vec::new());
            while batch.len() < self.predicate.batch_size()
                && let Some((site, edit)) = edits.next()
            {
                let edited = edit.apply(text);
                if improves(&edited, text) {
                    let candidate = slot.with(&base, edited);
                    if self.is_untried(&candidate) {
                        proposals.push((site, edit));
                        batch.push(candidate);
                    }
                }
            }
            if batch.is_empty() {
                break;
            }
            let verdicts = proposals.into_iter().zip(self.predicate.accepts(&batch));
            let mut accepted =
                verdicts.filter_map(|(proposal, accepted)| accepted.then_some(proposal));
            let Some((site, mut combined)) = accepted.next() else {
                continue;
            };
            self.best = slot.with(&base, combined.apply(text));
            let mut combinations = Vec::new();
            for (_, edit) in accepted {
                if combined.absorb(edit) {
                    combinations.insert(0, slot.with(&base, combined.apply(text)));
                }
            }
            self.adopt_first(combinations);
            return Some(site);
        }
        None
    }

    /// Lays each text out plainly, or as much of it as the predicate allows.
    fn tidy(&mut self) -> bool {
        let mut all_plain = true;
        for slot in slots(&self.best) {
            let text = slot.get(&self.best);
            if let Some(plain) =
                Tree::parse(self.best.profile, text).map(|tree| layout::tidy(&tree))
                && plain != text
            {
                all_plain &= self.adopt_first(vec![slot.with(&self.best, plain)]);
            }
        }
        all_plain
    }

    fn polish(&mut self) {
        self.tried.clear();
        if !self.tidy() {
            for slot in slots(&self.best) {
                self.sweep(
                    &slot,
                    |tree| tree.tokens.len() + 1,
                    layout::plain_gap,
                    is_shorter,
                );
            }
        }
        if self.best.source.lines().count() > MAX_LINES
            && let Some(tree) = Tree::parse(self.best.profile, &self.best.source)
        {
            let packed = layout::packed(&tree, MAX_LINES);
            self.adopt_first(vec![Slot::Script.with(&self.best, packed)]);
        }
        let renamings = names::proposals(&self.best);
        let rename = |request: Request, (name, choices): &(String, &[&str])| {
            names::rename(&request, name, choices).unwrap_or(request)
        };
        if !self.adopt_first(vec![renamings.iter().fold(self.best.clone(), rename)]) {
            for renaming in &renamings {
                self.adopt_first(vec![rename(self.best.clone(), renaming)]);
            }
        }
        for (name, plain) in names::plainer_words(&self.best) {
            self.adopt_first(
                names::replace(&self.best, &name, plain)
                    .into_iter()
                    .collect(),
            );
        }
    }
}

fn is_shorter(edited: &str, text: &str) -> bool {
    edited.len() < text.len()
}

fn is_simpler(edited: &str, text: &str) -> bool {
    size(edited)
        .cmp(&size(text))
        .then_with(|| dense(edited).cmp(dense(text)))
        .is_lt()
}

fn dense(text: &str) -> impl Iterator<Item = u8> {
    text.bytes().filter(|byte| !byte.is_ascii_whitespace())
}

/// The words and signs in a text, then its bytes without white space. A long name counts little
/// more than a short one, since names are replaced at the end.
fn size(text: &str) -> (usize, usize) {
    let (mut pieces, mut bytes, mut in_word) = (0, 0, false);
    for byte in text.bytes() {
        let is_word = byte.is_ascii_alphanumeric() || byte == b'_';
        let counts = !byte.is_ascii_whitespace();
        pieces += usize::from(counts && !(is_word && in_word));
        bytes += usize::from(counts);
        in_word = is_word;
    }
    (pieces, bytes)
}
