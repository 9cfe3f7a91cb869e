//! Expands a grammar into one program.

use arbitrary::Unstructured;

use super::dice::Dice;
use super::facts::Facts;
use super::layout::{Layout, Writer};
use super::rules::{Argument, Grammar, Hole, MAX_LABELS, Piece, Production};
use crate::model::MissingFeatures;

/// Holes nested deeper than this stay empty. Only a grammar whose guards rule out every way of
/// ending gets so deep.
const MAX_DEPTH: usize = 200;

/// How many draws may hit a production that is ruled out, before the permitted ones are listed.
const QUICK_DRAWS: usize = 2;

/// What a language does for the hole `<action:word>`.
pub type Action<S> = fn(&mut Generator<'_, '_, S>, &Argument);

/// One program in the making.
pub struct Generator<'a, 'bytes, S: 'static> {
    /// What the language's actions keep.
    pub state: S,
    /// The source of every choice.
    pub dice: Dice<'a, 'bytes>,
    /// How many more growing productions may be chosen.
    pub budget: usize,
    /// How deep in holes one may still be chosen.
    pub growth_depth: usize,
    grammar: &'a Grammar<S>,
    writer: Writer,
    facts: Facts,
    depth: usize,
    names: usize,
}

impl<'a, 'bytes, S> Generator<'a, 'bytes, S> {
    /// Starts a program: draws its swarm switches and its style of layout.
    pub fn new(
        grammar: &'a Grammar<S>,
        layout: &'static Layout,
        lacks: &MissingFeatures,
        bytes: &'a mut Unstructured<'bytes>,
        budget: usize,
        state: S,
    ) -> Self {
        let mut dice = Dice(bytes);
        let mut facts = grammar.defaults.clone();
        facts.draw_switches(&grammar.names, &mut dice);
        let mut generator = Self {
            state,
            writer: Writer::new(layout, &mut dice),
            dice,
            budget,
            growth_depth: MAX_DEPTH,
            grammar,
            facts,
            depth: 0,
            names: 0,
        };
        for feature in lacks.iter() {
            generator.set(feature, false);
        }
        generator
    }

    /// Makes a guard, such as `@loop`, hold or not from now on.
    pub fn set(&mut self, guard: &str, holds: bool) {
        self.facts.set(&self.grammar.names, guard, holds);
    }

    /// Writes one production of the symbol with this name.
    pub fn expand(&mut self, symbol: &str) {
        self.expand_id(self.grammar.symbol_ids[symbol]);
    }

    /// Writes one production of the symbol that an action was given.
    pub fn expand_argument(&mut self, argument: &Argument) {
        self.expand_id(argument.symbol.expect("the argument is a symbol"));
    }

    /// Writes text as it is.
    pub fn write(&mut self, text: &str) {
        self.writer.text.push_str(text);
    }

    /// Writes a number in decimal.
    pub fn write_number(&mut self, number: usize) {
        if number >= 10 {
            self.write_number(number / 10);
        }
        self.writer
            .text
            .push(char::from(b"0123456789"[number % 10]));
    }

    /// Ends the line.
    pub fn line_end(&mut self) {
        self.writer.line_end(&mut self.dice);
    }

    /// Takes what `write` writes, in place of leaving it in the program.
    pub fn capture(&mut self, write: impl FnOnce(&mut Self)) -> String {
        let start = self.writer.text.len();
        write(self);
        self.writer.text.split_off(start)
    }

    /// Like [`capture`](Self::capture), for text that will stand at the left margin.
    pub fn capture_apart(&mut self, write: impl FnOnce(&mut Self)) -> String {
        let depth = std::mem::take(&mut self.writer.depth);
        let flat = std::mem::take(&mut self.writer.flat);
        let text = self.capture(write);
        (self.writer.depth, self.writer.flat) = (depth, flat);
        text
    }

    /// The text written, and the state of the actions.
    pub fn finish(self) -> (String, S) {
        (self.writer.text, self.state)
    }

    fn expand_id(&mut self, symbol: usize) {
        let Some(production) = self.choose(symbol).filter(|_| self.depth < MAX_DEPTH) else {
            return;
        };
        self.budget = self.budget.saturating_sub(production.grows.into());
        self.depth += 1;
        let mut labelled = [(0, 0); MAX_LABELS];
        let pieces = match self.writer.is_ragged() {
            true => &production.pieces,
            false => &production.plain,
        };
        for piece in pieces {
            match piece {
                Piece::Text(text) => self.write(text),
                Piece::Gap => self.writer.gap(&mut self.dice),
                Piece::LineEnd(change) => {
                    self.writer.depth = self.writer.depth.saturating_add_signed(*change);
                    self.line_end();
                }
                Piece::Repeat(label) => {
                    let (start, end) = labelled[*label];
                    self.writer.text.extend_from_within(start..end);
                }
                Piece::Hole(hole) => {
                    let (start, flat) = (self.writer.text.len(), self.writer.flat);
                    self.writer.flat |= hole.quoted;
                    self.fill(hole);
                    self.writer.flat = flat;
                    if let Some(label) = hole.label {
                        labelled[label] = (start, self.writer.text.len());
                    }
                }
            }
        }
        self.depth -= 1;
    }

    fn fill(&mut self, hole: &Hole<S>) {
        let undoing = self.facts.mark(hole.marks);
        match hole.action {
            Some(action) => action(self, &hole.argument),
            None => self.expand_argument(&hole.argument),
        }
        self.facts.mark(undoing);
    }

    fn choose(&mut self, symbol: usize) -> Option<&'a Production<S>> {
        let symbol = &self.grammar.symbols[symbol];
        let facts = &self.facts;
        let permitted = |production: &&Production<S>| facts.permit(&production.guards);
        if let [only] = &symbol.productions[..] {
            return Some(only).filter(permitted);
        }
        let may_grow =
            self.budget > 0 && self.depth < self.growth_depth && !self.dice.is_exhausted();
        let fits =
            |production: &&Production<S>| (may_grow || !production.grows) && permitted(production);
        for _ in 0..QUICK_DRAWS {
            let drawn = &symbol.productions[usize::from(self.dice.pick(&symbol.tickets))];
            if fits(&drawn) {
                return Some(drawn);
            }
        }
        let fitting = symbol.productions.iter().filter(fits);
        let total = fitting.clone().map(|production| production.weight).sum();
        let mut ticket = self.dice.below(total);
        let mut passed = fitting.skip_while(|production| {
            let is_passed = ticket >= production.weight;
            ticket = ticket.saturating_sub(production.weight);
            is_passed
        });
        passed.next().or_else(|| {
            let growing = symbol.productions.iter().filter(permitted);
            growing.min_by_key(|production| production.height)
        })
    }
}

/// The action of `<fresh:name>`.
pub(super) fn fresh<S>(generator: &mut Generator<'_, '_, S>, name: &Argument) {
    generator.names += 1;
    generator.write(&name.word);
    generator.write_number(generator.names);
}
