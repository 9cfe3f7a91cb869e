//! The name of a finding: `FACET/CLAUSE/GIST/CONSTRUCTS`.

mod blame;
mod shape;
mod symptom;

use std::collections::BTreeSet;
use std::fmt;

use throwcheck_corpus::catalogue::Severity;
use throwcheck_reference::hazards;
use throwcheck_spec::{Facet, Profile, Request};

use crate::known::triggered_rewrites;
use crate::language::Syntax;
use crate::language::{Blame, starts_with_any};
use crate::model::Difference;
use crate::model::Tree;
use crate::model::{slots, unquote};
use crate::reduce::{bound_names, called_names};
use blame::Inquiry;
pub use shape::shape;
pub use symptom::{NOT_FATAL, Symptom, TIMED_OUT, symptoms};

/// What a reduced script says of its cause. Names, numbers and layout play no part.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Signature {
    pub facet: Facet,
    pub clause: String,
    pub gist: String,
    /// What the script is made of, unless the clause or the gist names the cause by itself.
    pub constructs: BTreeSet<String>,
}

impl Signature {
    pub fn of(request: &Request, symptom: &Symptom, difference: &Difference) -> Self {
        let (steps, blame) = (
            throwcheck_reference::steps(request),
            Blame::of(request.profile),
        );
        let is_applied = |clause: &str| steps.iter().any(|step| step.clause == clause);
        let events = blame.events.iter().filter(|(clause, _)| is_applied(clause));
        let mut constructs = constructs(request);
        constructs.extend(events.map(|(_, name)| (*name).to_owned()));
        let clause = Inquiry::new(request.profile, &steps, symptom, difference).clause(&constructs);
        let is_telling = symptom.is_located()
            || starts_with_any(clause, blame.telling_clauses)
            || blame.pervasive_clauses.contains(&clause);
        Self {
            facet: difference.facet,
            clause: clause.to_owned(),
            gist: symptom.gist.clone(),
            constructs: if is_telling {
                BTreeSet::new()
            } else {
                constructs
            },
        }
    }

    /// With the constructs that end in `!`, which the patterns of stored lists may name.
    pub fn with_hazards(mut self, request: &Request) -> Self {
        let reached = throwcheck_reference::trace(request).hazards.into_keys();
        let written = triggered_rewrites(request)
            .into_iter()
            .flat_map(hazards::names_of);
        self.constructs
            .extend(reached.chain(written).map(|name| format!("{name}!")));
        self
    }

    /// How grave a fault is that shows like this.
    pub fn severity(&self) -> Severity {
        match self.facet {
            Facet::Crash => Severity::Crash,
            Facet::Flow if self.gist.starts_with(NOT_FATAL) => Severity::Escape,
            Facet::Value if symptom::is_of_field(&self.gist) => Severity::Report,
            Facet::Flow | Facet::Value => Severity::Wrong,
            Facet::Position | Facet::Message => Severity::Report,
        }
    }

    pub fn parse(text: &str) -> Option<Self> {
        let mut parts = text.split('/');
        Some(Self {
            facet: parts.next()?.parse().ok()?,
            clause: parts.next()?.to_owned(),
            gist: parts.next()?.to_owned(),
            constructs: parts
                .flat_map(|all| all.split('+'))
                .map(str::to_owned)
                .collect(),
        })
    }
}

impl fmt::Display for Signature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}/{}", self.facet, self.clause, self.gist)?;
        let separators = std::iter::once('/').chain(std::iter::repeat('+'));
        separators
            .zip(&self.constructs)
            .try_for_each(|(separator, name)| write!(f, "{separator}{name}"))
    }
}

/// What may tell the cause of a symptom in a program that has not been reduced.
#[derive(Default)]
pub struct Traits {
    /// The clauses that were applied just before the difference.
    pub clauses: Vec<&'static str>,
    pub constructs: BTreeSet<String>,
}

pub fn traits(request: &Request, symptom: &Symptom, difference: &Difference) -> Traits {
    // A hang is too dear to reduce often, and a panic's place tells its cause.
    if symptom.gist == TIMED_OUT || symptom.is_located() {
        return Traits::default();
    }
    let steps = throwcheck_reference::steps(request);
    Traits {
        clauses: Inquiry::new(request.profile, &steps, symptom, difference).suspects(),
        constructs: constructs(request),
    }
}

/// A script, its modules and the scripts that they quote.
fn texts(request: &Request) -> Vec<String> {
    let mut texts = Vec::from_iter(slots(request).iter().map(|it| it.get(request).to_owned()));
    let eval = Syntax::of(request.profile).eval;
    let mut next = 0;
    while let Some(text) = texts.get(next) {
        let tree = eval.filter(|eval| text.contains(eval));
        let tree = tree.and_then(|_| Tree::parse(request.profile, text));
        let quoted = Vec::from_iter(tree.iter().flat_map(|tree| {
            let tokens = (2..tree.tokens.len()).filter(|at| Some(tree.token(at - 2)) == eval);
            tokens.filter_map(|at| unquote(tree.token(at)))
        }));
        texts.extend(quoted);
        next += 1;
    }
    texts
}

/// The notable constructs in all the texts of a request.
pub fn constructs(request: &Request) -> BTreeSet<String> {
    constructs_in(request.profile, &texts(request))
}

fn constructs_in(profile: Profile, texts: &[String]) -> BTreeSet<String> {
    let (mut found, mut bound) = (BTreeSet::new(), BTreeSet::new());
    let blame = Blame::of(profile);
    for text in texts {
        let Some(tree) = Tree::parse(profile, text) else {
            let marks = blame.marks.iter().filter(|(mark, _)| text.contains(mark));
            found.extend(marks.map(|(_, name)| (*name).to_owned()));
            continue;
        };
        let mut add = |name: &str| {
            if !blame.scaffolding.contains(&name) && !found.contains(name) {
                found.insert(name.replace([' ', '/', '+', '*', '|'], "-"));
            }
        };
        for (id, node) in tree.nodes.iter().enumerate() {
            add(match tree.text(id).as_bytes() {
                [b'"', ..] if tree.words(id).count() == 1 => "string",
                _ => node.construct,
            });
        }
        for token in 0..tree.tokens.len() {
            let word = tree.token(token);
            let last = token.checked_sub(1).map(|at| tree.token(at));
            for (mark, name) in blame.marks {
                let start = match mark.split_once(' ') {
                    Some((before, start)) => (last == Some(before)).then_some(start),
                    None => Some(*mark),
                };
                if start.is_some_and(|start| word.starts_with(start)) {
                    add(name);
                }
            }
        }
        for name in called_names(&tree) {
            add(&format!("{name}()"));
            if blame.calling_back.contains(&name) {
                add("callback");
            }
        }
        if bound_names(&tree).any(|name| !bound.insert(name.to_owned())) {
            add("shadowing");
        }
    }
    found
}
