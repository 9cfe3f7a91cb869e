//! The literals of strings, arrays and maps (13.1).

use foldhash::HashSet;

use super::{Origin, Parsed, Parser};
use crate::Role;
use crate::rhai::ast::{Expr, Kind};
use crate::rhai::token::{Mark, Token};

/// Up to this many keys, a search finds a repeated one faster than a set does.
const FEW_KEYS: usize = 16;

pub const ARRAY_SIZE: &str = "Size of array literal";

/// Why a literal is rejected (9.6).
pub fn exceeds(what: &str, limit: usize) -> String {
    format!("{what} exceeds the maximum limit ({limit})")
}

impl<'a> Parser<'a, '_> {
    /// The text of the current token, as a string.
    pub fn text(&mut self, text: &'a str) -> Parsed<Expr<'a>> {
        if text.len() > self.max_string {
            if self.rules.has_early_syntax_checks {
                return self.long_text_in_2020(text);
            }
            self.misplace_long_text(text);
            return self.too_large("Length of string", self.max_string);
        }
        Ok(self.leaf(Kind::Str(text)))
    }

    pub fn too_large<T>(&self, what: &str, limit: usize) -> Parsed<T> {
        self.reject(exceeds(what, limit))
    }

    pub fn interpolation(&mut self) -> Parsed<Expr<'a>> {
        let position = self.lexer.position;
        let mut parts = self.list();
        while let Token::TextBeforeBlock(text) = self.lexer.token {
            parts.push(self.text(text)?);
            let start = self.lexer.start;
            parts.push(self.block_before_brace()?);
            self.finish_token();
            self.outline(start, Role::Block, || "block");
            self.outline(start - "$".len(), Role::Part, || "interpolated");
            self.lexer.resume_text();
            // A text that is too long is blamed from the brace before it (20.12).
            if let Token::Str(text) | Token::TextBeforeBlock(text) = self.lexer.token
                && text.len() > self.max_string
            {
                self.panic_on_long_text()?;
                self.lexer.position.column = self.lexer.position.column.saturating_sub(1);
            }
        }
        let Token::Str(text) = self.lexer.token else {
            return self.expecting("the rest of this string");
        };
        parts.push(self.text(text)?);
        parts.retain(|part| !matches!(part.kind, Kind::Str("")));
        self.check_constant_interpolation(&parts)?;
        Ok(self.node(Kind::Interpolation(parts.into_bump_slice()), position))
    }

    pub fn array(&mut self, element: impl Fn(&mut Self) -> Parsed<Expr<'a>>) -> Parsed<Expr<'a>> {
        const CLOSING: &str = "']' to end this array literal";
        let position = self.advance();
        let mut elements = self.list();
        while !self.at(Mark::CloseBracket) {
            let start = self.lexer.start;
            if elements.len() >= self.max_array {
                return self.too_large(ARRAY_SIZE, self.max_array);
            }
            if self.at_end() {
                return self.expecting(CLOSING);
            }
            elements.push(element(self)?);
            if !self.eat(Mark::Comma) && !self.at(Mark::CloseBracket) {
                return self.expecting(match self.lexer.token {
                    Token::End => CLOSING,
                    _ => "',' to separate the items of this array literal",
                });
            }
            self.outline(start, Role::Part, || "element");
        }
        let end = self.advance();
        if elements.len() == self.max_array {
            self.full_array.get_or_insert((end, elements.len()));
        }
        Ok(self.node(Kind::Array(elements.into_bump_slice()), position))
    }

    pub fn map(&mut self, value: impl Fn(&mut Self) -> Parsed<Expr<'a>>) -> Parsed<Expr<'a>> {
        const CLOSING: &str = "'}' to end this object map literal";
        let position = self.advance();
        let mut entries = self.list::<(&str, Expr<'a>)>();
        let mut later_keys = None;
        while !self.eat(Mark::CloseBrace) {
            let start = self.lexer.start;
            let key = match self.lexer.token {
                Token::Name(name) if self.setting.origin != Origin::Json => name.text,
                Token::Str(text) => text,
                Token::Name(_) | Token::TextBeforeBlock(_) => {
                    return self.expecting("name of a property");
                }
                _ if entries.is_empty() || self.at_end() => return self.expecting_name(CLOSING),
                _ => return self.expecting_name("name of a property"),
            };
            let is_repeated = entries.iter().take(FEW_KEYS).any(|entry| entry.0 == key)
                || (entries.len() >= FEW_KEYS
                    && !later_keys.get_or_insert_with(HashSet::default).insert(key));
            if is_repeated {
                return self.reject(format_args!(
                    "Duplicated property for object map literal: {key}"
                ));
            }
            self.advance();
            let colon = "':' to follow the property";
            self.expect(
                Mark::Colon,
                format_args!("{colon} '{key}' in this object map literal"),
            )?;
            if entries.len() >= self.max_map {
                return self.too_large("Number of properties in object map literal", self.max_map);
            }
            entries.push((key, value(self)?));
            if !self.eat(Mark::Comma) && !self.at(Mark::CloseBrace) {
                return self.expecting(match self.lexer.token {
                    Token::Name(_) => "',' to separate the items of this object map literal",
                    _ => CLOSING,
                });
            }
            self.outline(start, Role::Part, || "entry");
        }
        Ok(self.node(Kind::Map(entries.into_bump_slice()), position))
    }
}
