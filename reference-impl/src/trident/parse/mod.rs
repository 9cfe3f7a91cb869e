//! From tokens to a syntax tree.
//!
//! Trident is far larger than what is modelled here. So text is rejected only where the whole
//! language has no meaning for it, and is otherwise unsupported.

mod class;
mod expression;
mod function;
mod statement;

use super::lex::{self, Kind, Place, Token};
use super::tree::Statement;
use crate::cursor::Cursor;
use crate::{Outline, Role};

/// How deep statements and expressions may nest.
const MAX_NESTING: usize = 256;

pub struct Script<'s> {
    pub statements: Vec<Statement<'s>>,
    /// The open clauses under which an implementation may reject it, each with that error.
    pub liberties: Vec<(&'static str, SyntaxError)>,
    /// Whether it has a character that the engine counts as two.
    pub has_wide_characters: bool,
}

pub enum Refusal {
    Syntax(SyntaxError),
    Unsupported(String),
}

pub struct SyntaxError {
    pub at: Place,
    cause: Cause,
    /// Whether the specification fixes its place and its words.
    pub is_exact: bool,
}

enum Cause {
    /// What should stand here, and what does unless the file has ended.
    Expected(&'static str, Option<String>),
    UnclosedText,
}

impl SyntaxError {
    pub fn message(&self) -> String {
        match &self.cause {
            Cause::Expected(what, Some(found)) => {
                format!("Unexpected token '{found}'. {what} expected")
            }
            Cause::Expected(what, None) => format!("Expected {what}"),
            Cause::UnclosedText => "Illegal line end in string literal".to_owned(),
        }
    }
}

type Parsed<T> = Result<T, Refusal>;

pub fn script(source: &str) -> Parsed<Script<'_>> {
    let mut parser = Parser::new(source, false);
    Ok(Script {
        statements: parser.file()?,
        liberties: parser.liberties,
        has_wide_characters: source.chars().any(|it| it.len_utf16() > 1),
    })
}

pub fn outline(source: &str) -> Option<Outline> {
    let mut parser = Parser::new(source, true);
    parser.file().ok()?;
    parser.cursor.into_outline()
}

/// Whether a word is quoted by itself, because it is of the same sort as what should stand there.
fn is_whole_token(word: &str, expected: &str) -> bool {
    const KEYWORDS: &str = "append break case continue default define do else eval for function \
        if implements in log return switch tdndebug throw try using var while within";
    match expected {
        "'catch'" => KEYWORDS.split(' ').any(|keyword| keyword == word),
        _ => expected == "Notice group",
    }
}

struct Parser<'s> {
    source: &'s str,
    cursor: Cursor<'s, Token<'s>>,
    nesting: usize,
    liberties: Vec<(&'static str, SyntaxError)>,
    mentions_of_this: usize,
}

impl<'s> Parser<'s> {
    fn new(source: &'s str, with_outline: bool) -> Self {
        Self {
            source,
            cursor: Cursor::new(source, with_outline),
            nesting: 0,
            liberties: Vec::new(),
            mentions_of_this: 0,
        }
    }

    fn token(&self) -> Token<'s> {
        self.cursor.peek()
    }

    fn advance(&mut self) -> Token<'s> {
        self.cursor.advance()
    }

    fn following(&self) -> Token<'s> {
        self.cursor.ahead(1)
    }

    fn after(&self, token: Token) -> Token<'s> {
        lex::next(self.source, token.end)
    }

    fn previous_end(&self) -> Place {
        self.cursor.previous().map_or(Place::START, |it| it.end)
    }

    fn take(&mut self, text: &str) -> bool {
        self.cursor.eat(text)
    }

    /// Takes a word or a symbol, given in the single quotes that an error shows it in.
    fn require(&mut self, quoted: &'static str) -> Parsed<()> {
        if self.take(quoted.trim_matches('\'')) {
            return Ok(());
        }
        Err(self.unexpected(quoted))
    }

    fn name(&mut self) -> Parsed<&'s str> {
        match self.token().kind {
            Kind::Word => Ok(self.advance().text),
            _ => Err(self.unexpected("Identifier type x")),
        }
    }

    fn unexpected(&self, expected: &'static str) -> Refusal {
        if self.token().kind == Kind::Foreign || self.token().is("is") || self.token().is("as") {
            return self.unsupported(&format!("`{:.40}`", self.token().text));
        }
        Refusal::Syntax(self.syntax_error(expected))
    }

    fn syntax_error(&self, expected: &'static str) -> SyntaxError {
        let Token {
            kind, text, start, ..
        } = self.token();
        // The engine quotes what it has no token for up to the next white space.
        let run = || self.source[start.offset..].split_whitespace().next();
        let (found, is_exact) = match (kind, text) {
            (Kind::End, _) => (None, true),
            (Kind::Word, _) if is_whole_token(text, expected) => (Some(text), true),
            (Kind::Word, _) | (Kind::Symbol, ";") => (run(), true),
            (Kind::Comment, _) => (run(), run() == Some("#")),
            (Kind::Symbol, _) => (Some(text), text.len() == 1 && "()[]{},=".contains(text)),
            _ => (Some(text), true),
        };
        SyntaxError {
            at: start,
            cause: Cause::Expected(expected, found.map(str::to_owned)),
            is_exact,
        }
    }

    fn unsupported(&self, what: &str) -> Refusal {
        Refusal::Unsupported(format!(
            "{what} (line {})",
            self.token().start.position.line
        ))
    }

    /// Notes that `clause` lets an implementation insist on `expected` here.
    fn take_liberty(&mut self, clause: &'static str, expected: &'static str) {
        if self.liberties.iter().all(|(taken, _)| *taken != clause) {
            let mut error = self.syntax_error(expected);
            error.is_exact = true;
            self.liberties.push((clause, error));
        }
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.nesting == MAX_NESTING {
            return Err(self.unsupported(&format!("nesting deeper than {MAX_NESTING}")));
        }
        self.nesting += 1;
        let parsed = crate::stack::with_room(|| parse(self));
        self.nesting -= 1;
        parsed
    }

    /// Adds what has been read since `start` to the outline.
    fn note(&mut self, start: Place, role: Role, construct: &'static str) {
        self.cursor.note(start.offset, role, construct);
    }

    /// Items with commas between them, and the bracket that closes them.
    fn separated<T>(
        &mut self,
        close: &'static str,
        construct: &'static str,
        item: impl Fn(&mut Self) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        let mut items = Vec::new();
        let mut has_more = !self.token().is(close.trim_matches('\''));
        while has_more {
            let start = self.token().start;
            items.push(item(self)?);
            has_more = self.take(",");
            self.note(start, Role::Part, construct);
        }
        self.require(close)?;
        Ok(items)
    }
}
