//! A parser's place among the tokens of a script, and the outline of what it has read.

use std::cmp::Reverse;
use std::ops::Range;

use crate::outline::{Node, Outline, Role};

/// What a cursor needs of a language's tokens, which it reads one at a time.
pub trait Token<'s>: Copy {
    /// The first token of a script.
    fn first(source: &'s str) -> Self;

    /// The token behind this one. The end of the script is a token, and follows itself.
    fn following(&self, source: &'s str) -> Self;

    /// Where it stands, in bytes.
    fn span(&self) -> Range<usize>;

    /// Whether it is this word or sign.
    fn is(&self, text: &str) -> bool;

    /// Whether an outline lists it, as it does all but comments and the end.
    fn is_listed(&self) -> bool;
}

pub struct Cursor<'s, T> {
    source: &'s str,
    token: T,
    previous: Option<T>,
    outline: Option<Outline>,
}

impl<'s, T: Token<'s>> Cursor<'s, T> {
    pub fn new(source: &'s str, with_outline: bool) -> Self {
        Self {
            source,
            token: T::first(source),
            previous: None,
            outline: with_outline.then(Outline::default),
        }
    }

    /// The token in hand.
    pub fn peek(&self) -> T {
        self.token
    }

    /// The token this far behind the one in hand.
    pub fn ahead(&self, distance: usize) -> T {
        (0..distance).fold(self.token, |token, _| token.following(self.source))
    }

    /// The token that was taken last.
    pub fn previous(&self) -> Option<T> {
        self.previous
    }

    /// Takes the token in hand.
    pub fn advance(&mut self) -> T {
        let token = self.token;
        if let Some(outline) = self.outline.as_mut().filter(|_| token.is_listed()) {
            outline.tokens.push(token.span());
        }
        self.previous = Some(token);
        self.token = token.following(self.source);
        token
    }

    /// Puts another token in hand, where only the parser knows how far it reaches.
    pub fn replace(&mut self, token: T) {
        self.token = token;
    }

    pub fn at(&self, text: &str) -> bool {
        self.token.is(text)
    }

    /// Takes the token in hand if it is this word or sign.
    pub fn eat(&mut self, text: &str) -> bool {
        let is_there = self.at(text);
        if is_there {
            self.advance();
        }
        is_there
    }

    /// Adds a node to the outline, from the offset `start` to the last token taken.
    pub fn note(&mut self, start: usize, role: Role, construct: &'static str) {
        if let Some(outline) = &mut self.outline {
            outline.nodes.push(Node {
                span: start..self.previous.map_or(start, |token| token.span().end),
                role,
                construct,
            });
        }
    }

    /// The outline of what has been read, if it was asked for.
    pub fn into_outline(self) -> Option<Outline> {
        let mut outline = self.outline?;
        // A node is noted after those within it, and must come before one that has the same span.
        outline.nodes.reverse();
        (outline.nodes).sort_by_key(|node| (node.span.start, Reverse(node.span.end)));
        Some(outline)
    }
}
