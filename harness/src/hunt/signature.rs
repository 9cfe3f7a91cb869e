//! The name of a finding: `FACET/CLAUSE/GIST/CONSTRUCTS`.

use std::collections::BTreeSet;
use std::fmt;

use throwcheck_reference::Trace;
use throwcheck_spec::{Facet, Request};

use super::blame::Inquiry;
use super::symptom::Symptom;
use crate::dialect::{Dialect, starts_with_any};
use crate::judge::Difference;
use crate::reduce::tree::Tree;
use crate::reduce::{bound_names, called_names, slots, unquote};

/// What ends the name of a construct that is a hazard.
pub const HAZARD: char = '!';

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
        let trace = throwcheck_reference::trace(request);
        let mut constructs = constructs(request);
        constructs.extend(events(request, &trace, difference));
        let clause =
            Inquiry::new(request.profile, &trace.steps, symptom, difference).clause(&constructs);
        let dialect = Dialect::of(request.profile);
        let is_telling = symptom.is_located()
            || starts_with_any(clause, dialect.telling_clauses)
            || dialect.pervasive_clauses.contains(&clause);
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

    /// A pattern for a known-failures list that covers the likely other forms of the defect too.
    pub fn widened(mut self, dialect: &Dialect) -> String {
        if !self.constructs.iter().all(|it| dialect.is_incidental(it)) {
            self.constructs.retain(|it| !dialect.is_incidental(it));
            // A wrong value or turn can surface as anything, so several constructs must tell it.
            if self.constructs.len() > 1 && matches!(self.facet, Facet::Flow | Facet::Value) {
                return format!(
                    "flow|value|message/*/*/{}",
                    Vec::from_iter(self.constructs).join("+")
                );
            }
        }
        self.to_string()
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

/// What happens in a run that counts as a construct: some clauses, and the hazards up to a difference.
pub fn events(
    request: &Request,
    trace: &Trace,
    difference: &Difference,
) -> impl Iterator<Item = String> {
    let events = Dialect::of(request.profile).events.iter();
    let events = events.filter(|(clause, _)| trace.steps.iter().any(|step| step.clause == *clause));
    let hazards = trace
        .hazards
        .iter()
        .filter(|(_, at)| **at <= difference.printed);
    let hazards = hazards.map(|(name, _)| format!("{name}{HAZARD}"));
    events.map(|(_, name)| (*name).to_owned()).chain(hazards)
}

/// The notable constructs in a script, in its modules and in the scripts that it quotes.
pub fn constructs(request: &Request) -> BTreeSet<String> {
    let mut found = BTreeSet::new();
    let mut texts: Vec<_> = slots(request)
        .iter()
        .map(|slot| slot.get(request).to_owned())
        .collect();
    let dialect = Dialect::of(request.profile);
    let mut bound = BTreeSet::new();
    while let Some(text) = texts.pop() {
        let Some(tree) = Tree::parse(request.profile, &text) else {
            let marks = dialect.marks.iter().filter(|(mark, _)| text.contains(mark));
            found.extend(marks.map(|(_, name)| (*name).to_owned()));
            continue;
        };
        let mut add = |name: &str| {
            if !dialect.scaffolding.contains(&name) && !found.contains(name) {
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
            for (mark, name) in dialect.marks {
                let start = match mark.split_once(' ') {
                    Some((before, start)) => (last == Some(before)).then_some(start),
                    None => Some(*mark),
                };
                if start.is_some_and(|start| word.starts_with(start)) {
                    add(name);
                }
            }
            if token >= 2 && Some(tree.token(token - 2)) == dialect.eval {
                texts.extend(unquote(word));
            }
        }
        for name in called_names(&tree) {
            add(&format!("{name}()"));
            if dialect.calling_back.contains(&name) {
                add("callback");
            }
        }
        if bound_names(&tree).any(|name| !bound.insert(name.to_owned())) {
            add("shadowing");
        }
    }
    found
}
