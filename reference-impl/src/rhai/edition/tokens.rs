//! The tokens of the other editions (14.2, 15.2).

use crate::rhai::ast::Operator::{BitOr, Less, Power};
use crate::rhai::edition::Edition;
use crate::rhai::lex::Lexer;
use crate::rhai::token::{Mark, Token};

const HASH: &str = "'#' is not a valid symbol. Should it be '#{'?";

impl<'a> Lexer<'a, '_> {
    /// Reads the last token again, as this edition does.
    pub fn revise_token(&mut self) {
        let (length, token) = match self.edition {
            Edition::Of2020 => self.token_of_2020(),
            _ => self.token_without_objects(),
        };
        // A token is only ever cut within the ASCII text at its start, so the columns stay right.
        (self.offset, self.token) = (self.start + length, token);
    }

    fn token_without_objects(&self) -> (usize, Token<'a>) {
        let text = self.text();
        match self.token {
            Token::Mark(Mark::OpenMap) => (1, Token::Mark(Mark::ReservedSymbol)),
            Token::Mark(Mark::OptionalDot) => (2, Token::Mark(Mark::ReservedSymbol)),
            Token::Mark(Mark::Dot) => (1, Token::Mark(Mark::Unused)),
            Token::Float(_) if text.ends_with('.') => self.number_up_to(text.len() - 1),
            token => (text.len(), token),
        }
    }

    fn token_of_2020(&mut self) -> (usize, Token<'a>) {
        let text = self.text();
        let whole = |token| (text.len(), token);
        let first = |mark| (1, Token::Mark(mark));
        match text {
            "each" | "exit" | "then" | "do" | "switch" => whole(Token::Mark(Mark::ReservedWord)),
            "is" | "protected" | "super" | "until" => whole(Token::Name(self.names.intern(text))),
            "_" => whole(Token::Error("Variable name is not proper: '_'")),
            "~" if self.rest().starts_with(b"=") => (2, Token::Mark(Mark::Assign(Some(Power)))),
            "~" => first(Mark::Operator(Power)),
            "**" | "**=" | ".." | "..=" => (2, Token::Mark(Mark::ReservedSymbol)),
            "()" => first(Mark::OpenParen),
            "!in" | "!." => first(Mark::Not),
            "|>" => first(Mark::Operator(BitOr)),
            "<|" => first(Mark::Operator(Less)),
            ":;" => first(Mark::Colon),
            "=>" => whole(Token::Error(
                "'=>' is not a valid symbol. This is not Rust! Should it be '>='?",
            )),
            ":=" => whole(Token::Error(
                "':=' is not a valid assignment operator. This is not Go! Should it be simply '='?",
            )),
            "#{" => whole(self.token),
            _ => match (text.as_bytes(), self.token) {
                ([b'#', ..], _) => whole(Token::Error(HASH)),
                ([b'?', ..], _) => whole(Token::Error("Unexpected '?'")),
                ([b'`', ..], _) => whole(Token::Error("Unexpected '`'")),
                ([b'"', inner @ .., b'"'], Token::Str(_)) if has_later_escape(inner) => {
                    whole(Token::Error("Invalid escape sequence"))
                }
                (_, Token::Int(_) | Token::Float(_)) => self.number_of_2020(),
                (_, token) => whole(token),
            },
        }
    }

    /// A number has no exponent and no bare point, and one in another radix has no sign.
    fn number_of_2020(&self) -> (usize, Token<'a>) {
        let text = self.text();
        match self.token {
            Token::Float(_) => {
                let mantissa = text.split(['e', 'E']).next().unwrap_or(text);
                self.number_up_to(mantissa.trim_end_matches('.').len())
            }
            Token::Int(..0) if text.contains(['x', 'X', 'o', 'O', 'b', 'B']) => {
                (text.len(), self.error(format!("Invalid number: '{text}'")))
            }
            token => (text.len(), token),
        }
    }

    fn number_up_to(&self, length: usize) -> (usize, Token<'a>) {
        let digits = self.text()[..length].replace('_', "");
        let float = |_| digits.parse().map_or(self.token, Token::Float);
        (length, digits.parse().map_or_else(float, Token::Int))
    }
}

/// Whether the inside of a string has a doubled quote or a continued line.
fn has_later_escape(mut inner: &[u8]) -> bool {
    loop {
        inner = match inner {
            [] => return false,
            [b'"', ..] | [b'\\', b'\n' | b'\r', ..] => return true,
            [b'\\', _, rest @ ..] | [_, rest @ ..] => rest,
        };
    }
}
