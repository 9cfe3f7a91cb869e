//! A grammar, prepared once so that expanding it looks nothing up.

use std::collections::BTreeMap;

use super::facts::{Facts, Guards, Names, Setting};
use super::generator::{Action, fresh};
use super::notation::{self, Part};
use crate::model::MissingFeatures;

/// The most labelled holes in one template.
pub(super) const MAX_LABELS: usize = 6;

/// The productions of a language whose actions keep the state `S`.
pub struct Grammar<S: 'static> {
    pub(super) symbols: Vec<Symbol<S>>,
    pub(super) symbol_ids: BTreeMap<String, usize>,
    pub(super) names: Names,
    /// The facts before any is set.
    pub(super) defaults: Facts,
}

pub(super) struct Symbol<S: 'static> {
    guards: Guards,
    pub productions: Vec<Production<S>>,
    /// The index of each production, as many times as its weight.
    pub tickets: Vec<u16>,
}

pub(super) struct Production<S: 'static> {
    pub weight: usize,
    pub guards: Guards,
    pub pieces: Vec<Piece<S>>,
    /// The same with each gap as a space, in fewer pieces.
    pub plain: Vec<Piece<S>>,
    /// The fewest levels of expansion that complete it.
    pub height: usize,
    /// Whether it can lead back to its symbol without getting nearer to an end.
    pub grows: bool,
}

pub(super) enum Piece<S: 'static> {
    Text(String),
    Gap,
    LineEnd(isize),
    Repeat(usize),
    Hole(Hole<S>),
}

pub(super) struct Hole<S: 'static> {
    pub label: Option<usize>,
    pub action: Option<Action<S>>,
    pub argument: Argument,
    pub marks: Setting,
    pub quoted: bool,
}

/// What follows the colon in `<action:word>`.
pub struct Argument {
    /// The word itself.
    pub word: String,
    pub(super) symbol: Option<usize>,
}

impl<S> Production<S> {
    fn symbols(&self) -> impl Iterator<Item = usize> {
        self.pieces.iter().filter_map(|piece| match piece {
            Piece::Hole(hole) => hole.argument.symbol,
            _ => None,
        })
    }
}

impl<S> Grammar<S> {
    /// Reads a grammar from its texts. A symbol that is started twice gains productions.
    ///
    /// # Panics
    ///
    /// If the texts, which are part of the program, are malformed.
    pub fn new(texts: &[&str], actions: &[(&str, Action<S>)]) -> Self {
        let mut grammar = Self {
            symbols: Vec::new(),
            symbol_ids: BTreeMap::new(),
            names: Names::default(),
            defaults: Facts::default(),
        };
        let lines = texts.iter().flat_map(|text| text.lines()).map(str::trim);
        let mut productions = Vec::new();
        let mut current = None;
        for line in lines.filter(|line| !line.is_empty() && !line.starts_with('#')) {
            match line.strip_prefix('<').and_then(|rest| rest.split_once('>')) {
                Some((name, guards)) => current = Some(grammar.declare(name, guards)),
                None => productions.push((current.expect("a symbol comes first"), line)),
            }
        }
        for (symbol, line) in productions {
            if let Err(fault) = grammar.add(symbol, line, actions) {
                panic!("{fault}, in the production `{line}`");
            }
        }
        grammar.find_growth();
        grammar
    }

    /// Rules out for good the productions that need any of these features.
    #[must_use]
    pub fn without(mut self, lacks: &MissingFeatures) -> Self {
        for feature in lacks.iter() {
            self.defaults.set(&self.names, feature, false);
        }
        self
    }

    /// The names of the features that guards mention.
    #[cfg(test)]
    pub fn features(&self) -> impl Iterator<Item = &str> {
        self.names.features.keys().map(String::as_str)
    }

    fn declare(&mut self, name: &str, guards: &str) -> usize {
        let guards = self.names.guards(guards.split_whitespace());
        let symbols = &mut self.symbols;
        *self.symbol_ids.entry(name.into()).or_insert_with(|| {
            symbols.push(Symbol {
                guards,
                productions: Vec::new(),
                tickets: Vec::new(),
            });
            symbols.len() - 1
        })
    }

    fn add(&mut self, id: usize, line: &str, actions: &[(&str, Action<S>)]) -> Result<(), String> {
        let (head, template) = line.split_once('|').ok_or("no `|`")?;
        let mut head = head.split_whitespace();
        let weight = head.next().and_then(|word| word.parse::<usize>().ok());
        let weight = weight.ok_or("no weight")?;
        let mut guards = self.names.guards(head);
        let pieces = self.pieces(template, false, &mut guards, actions)?;
        let plain = self.pieces(template, true, &mut guards, actions)?;
        let symbol = &mut self.symbols[id];
        let ticket = u16::try_from(symbol.productions.len()).map_err(|error| error.to_string())?;
        symbol.tickets.extend(std::iter::repeat_n(ticket, weight));
        symbol.productions.push(Production {
            weight,
            guards,
            pieces,
            plain,
            height: usize::MAX,
            grows: false,
        });
        Ok(())
    }

    fn pieces(
        &mut self,
        template: &str,
        is_plain: bool,
        guards: &mut Guards,
        actions: &[(&str, Action<S>)],
    ) -> Result<Vec<Piece<S>>, String> {
        let mut labels = Vec::new();
        let parts = notation::parts(template.trim(), is_plain).into_iter();
        let pieces = parts
            .map(|part| self.piece(part, &mut labels, guards, actions))
            .collect();
        match labels.len() {
            0..=MAX_LABELS => pieces,
            _ => Err("too many labels".into()),
        }
    }

    fn piece<'a>(
        &mut self,
        part: Part<'a>,
        labels: &mut Vec<&'a str>,
        guards: &mut Guards,
        actions: &[(&str, Action<S>)],
    ) -> Result<Piece<S>, String> {
        Ok(match part {
            Part::Text(text) => Piece::Text(text),
            Part::Gap => Piece::Gap,
            Part::LineEnd(change) => Piece::LineEnd(change),
            Part::Repeat(label) => {
                let index = labels.iter().position(|known| *known == label);
                Piece::Repeat(index.ok_or(format!("no label `{label}`"))?)
            }
            Part::Hole {
                label,
                action,
                word,
                marks,
                quoted,
            } => {
                let symbol = self.symbol_ids.get(word).copied();
                let symbol = symbol.filter(|_| action != Some("fresh"));
                let action = match action {
                    None if symbol.is_none() => return Err(format!("no symbol `{word}`")),
                    None => None,
                    Some("fresh") => Some(fresh as Action<S>),
                    Some(name) => {
                        let found = actions.iter().find(|(known, _)| *known == name);
                        Some(found.ok_or(format!("no action `{name}`"))?.1)
                    }
                };
                let marks = self.names.marks(&marks);
                if let Some(id) = symbol {
                    guards.inherit(&self.symbols[id].guards, marks);
                }
                labels.extend(label);
                Piece::Hole(Hole {
                    label: label.map(|_| labels.len() - 1),
                    action,
                    argument: Argument {
                        word: word.into(),
                        symbol,
                    },
                    marks,
                    quoted,
                })
            }
        })
    }

    /// Works out each production's height, and from it whether the production grows.
    fn find_growth(&mut self) {
        let mut heights = vec![usize::MAX; self.symbols.len()];
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for (id, symbol) in self.symbols.iter_mut().enumerate() {
                for production in &mut symbol.productions {
                    let below = production.symbols().map(|inner| heights[inner]).max();
                    production.height = below.unwrap_or(0).saturating_add(1);
                    changed |= production.height < heights[id];
                    heights[id] = heights[id].min(production.height);
                }
            }
        }
        for (name, id) in &self.symbol_ids {
            assert!(heights[*id] < usize::MAX, "`<{name}>` can never end");
        }
        let reach: Vec<_> = (0..heights.len()).map(|id| self.reach(id)).collect();
        for (id, symbol) in self.symbols.iter_mut().enumerate() {
            for production in &mut symbol.productions {
                let circles = |inner: usize| reach[inner][id] && heights[inner] >= heights[id];
                let grows = production.symbols().any(circles);
                production.grows = grows;
            }
        }
    }

    /// For each symbol, whether expanding `start` can lead to it.
    fn reach(&self, start: usize) -> Vec<bool> {
        let mut reached = vec![false; self.symbols.len()];
        let mut pending = vec![start];
        while let Some(id) = pending.pop() {
            if !std::mem::replace(&mut reached[id], true) {
                let productions = &self.symbols[id].productions;
                pending.extend(productions.iter().flat_map(Production::symbols));
            }
        }
        reached
    }
}
