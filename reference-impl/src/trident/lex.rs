//! Tokens, read one at a time: only the parser knows when the rest of a line is free text.

use std::ops::Range;

use crate::cursor;
use crate::position::Position;

/// A place in the script.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub position: Position,
    /// How many characters come before it.
    pub index: u32,
    /// How many bytes come before it.
    pub offset: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A name. No word is reserved: one is a keyword only where the grammar looks for it.
    Word,
    /// Digits, with or without a fraction.
    Number,
    /// A string literal, with its quotes.
    Text,
    /// A string literal that the line ends in.
    UnclosedText,
    Symbol,
    Comment,
    /// Something that only the wider language could give a meaning.
    Foreign,
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'s> {
    pub kind: Kind,
    pub text: &'s str,
    pub start: Place,
    pub end: Place,
}

/// Longer symbols come before those that they start with.
const SYMBOLS: &[&str] = &[
    "++", "--", "+=", "-=", "*=", "/=", "%=", "==", "!=", "<=", ">=", "&&", "||", "??", "+", "-",
    "*", "/", "%", "=", "!", "<", ">", "?", ":", ";", ",", ".", "(", ")", "[", "]", "{", "}",
];

/// Operators of the wider language that start with one of [`SYMBOLS`].
const FOREIGN_SYMBOLS: &[&str] = &["<<", ">>", "??=", "&&=", "||="];

impl Place {
    pub const START: Self = Self {
        position: Position { line: 1, column: 1 },
        index: 0,
        offset: 0,
    };

    /// The place after `text`, which starts here.
    pub fn after(mut self, text: &str) -> Self {
        for character in text.chars() {
            self.index += 1;
            self.position.column += 1;
            if character == '\n' {
                self.position.line += 1;
                self.position.column = 1;
            }
        }
        self.offset += text.len();
        self
    }
}

impl Token<'_> {
    /// Whether this is the given word or symbol.
    pub fn is(&self, text: &str) -> bool {
        matches!(self.kind, Kind::Word | Kind::Symbol) && self.text == text
    }
}

impl<'s> cursor::Token<'s> for Token<'s> {
    fn first(source: &'s str) -> Self {
        next(source, Place::START)
    }

    fn following(&self, source: &'s str) -> Self {
        next(source, self.end)
    }

    fn span(&self) -> Range<usize> {
        self.start.offset..self.end.offset
    }

    fn is(&self, text: &str) -> bool {
        Token::is(self, text)
    }

    fn is_listed(&self) -> bool {
        !matches!(self.kind, Kind::Comment | Kind::End)
    }
}

/// The first token at or after `from`.
pub fn next(source: &str, from: Place) -> Token<'_> {
    let rest = &source[from.offset..];
    let blank = length_while(rest, |it| matches!(it, ' ' | '\t' | '\r' | '\n'));
    let (start, rest) = (from.after(&rest[..blank]), &rest[blank..]);
    let (kind, length) = classify(rest);
    let text = &rest[..length];
    Token {
        kind,
        text,
        start,
        end: start.after(text),
    }
}

/// What is left of the line that `text` starts in.
pub fn rest_of_line(text: &str) -> &str {
    text[..length_while(text, |it| it != '\n')].trim_end_matches('\r')
}

fn classify(rest: &str) -> (Kind, usize) {
    let Some(first) = rest.chars().next() else {
        return (Kind::End, 0);
    };
    let starts = |symbols: &[&'static str]| symbols.iter().copied().find(|it| rest.starts_with(it));
    match first {
        '#' => (Kind::Comment, rest_of_line(rest).len()),
        '"' | '\'' => text(rest, first),
        '0'..='9' => number(rest),
        '.' if rest[1..].starts_with(is_digit) => number(rest),
        _ if is_in_word(first) => (Kind::Word, length_while(rest, is_in_word)),
        _ => match (starts(FOREIGN_SYMBOLS), starts(SYMBOLS)) {
            (None, Some(symbol)) => (Kind::Symbol, symbol.len()),
            (Some(symbol), _) => (Kind::Foreign, symbol.len()),
            (None, None) => (Kind::Foreign, first.len_utf8()),
        },
    }
}

fn number(rest: &str) -> (Kind, usize) {
    let mut length = length_while(rest, is_digit);
    if let Some(fraction) = rest[length..].strip_prefix('.')
        && fraction.starts_with(is_digit)
    {
        length += 1 + length_while(fraction, is_digit);
    }
    match length_while(&rest[length..], is_in_word) {
        0 => (Kind::Number, length),
        suffix => (Kind::Foreign, length + suffix),
    }
}

fn text(rest: &str, quote: char) -> (Kind, usize) {
    let mut is_escaped = false;
    for (at, character) in rest.char_indices().skip(1) {
        match character {
            '\n' => return (Kind::UnclosedText, at),
            _ if character == quote && !is_escaped => return (Kind::Text, at + 1),
            _ => is_escaped = character == '\\' && !is_escaped,
        }
    }
    (Kind::Foreign, rest.len())
}

/// What a string literal stands for, unless it has an escape that is not modelled.
pub fn unquote(literal: &str) -> Option<String> {
    let mut characters = literal[1..literal.len() - 1].chars();
    let mut text = String::new();
    while let Some(character) = characters.next() {
        text.push(match character {
            '\\' => match characters.next()? {
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                plain @ ('\\' | '"' | '\'') => plain,
                _ => return None,
            },
            _ => character,
        });
    }
    Some(text)
}

fn length_while(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    text.find(|it| !belongs(it)).unwrap_or(text.len())
}

fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

fn is_in_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}
