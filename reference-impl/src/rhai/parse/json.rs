//! The text of `parse_json`. It has the tokens of Rhai, and so its escapes, numbers and comments.

use super::{Origin, Parsed, Parser, unsupported};
use crate::rhai::ast::{Expr, Kind};
use crate::rhai::token::{Mark, Token};

const NO_JSON: &str = "an expression in the text of parse_json";

impl<'a> Parser<'a, '_> {
    pub fn json(&mut self) -> Parsed<&'a [Expr<'a>]> {
        let value = self.json_value()?;
        if !self.at_end() {
            return self.unexpected();
        }
        Ok(self.arena.alloc([value]))
    }

    pub fn at_null(&self) -> bool {
        self.setting.origin == Origin::Json && self.lexer.text() == "null"
    }

    pub fn json_value(&mut self) -> Parsed<Expr<'a>> {
        let value = match self.lexer.token {
            Token::Mark(Mark::OpenBrace) => self.nested(|parser| parser.map(Self::json_value))?,
            Token::Mark(Mark::OpenBracket) => {
                self.nested(|parser| parser.array(Self::json_value))?
            }
            Token::Mark(Mark::ReservedWord) if self.at_null() => self.leaf(Kind::Unit),
            Token::Name(name) if name.function.get().is_none() => {
                let position = self.advance();
                self.variable(name, position)?
            }
            Token::Int(_) | Token::Float(_) | Token::Char(_) | Token::Str(_) => self.primary()?,
            Token::Mark(Mark::True | Mark::False) => self.primary()?,
            token if is_punctuation(token) => self.primary()?,
            Token::Mark(Mark::Unit | Mark::OpenMap) => return self.no_json(self.lexer.text()),
            Token::TextBeforeBlock(_) => return self.no_json("interpolated string"),
            _ => return unsupported(NO_JSON),
        };
        match self.lexer.token {
            Token::Name(_) | Token::Int(_) | Token::Float(_) | Token::Str(_) => Ok(value),
            token if is_punctuation(token) => Ok(value),
            _ => unsupported(NO_JSON),
        }
    }

    /// Rejects a literal that Rhai has and JSON lacks.
    fn no_json<T>(&self, what: &str) -> Parsed<T> {
        self.reject(format_args!("Invalid symbol encountered: '{what}'"))
    }
}

/// Whether a token can neither start an expression nor go on with one.
fn is_punctuation(token: Token<'_>) -> bool {
    use Mark::{CloseBrace, CloseBracket, Colon, Comma, Semicolon};
    matches!(
        token,
        Token::End
            | Token::Error(_)
            | Token::Mark(CloseBrace | CloseBracket | Colon | Comma | Semicolon)
    )
}
