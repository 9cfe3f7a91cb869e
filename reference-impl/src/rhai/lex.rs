//! Text into tokens, one at a time.

use super::edition::Edition;
use super::name::Names;
use super::quirks::editions::Quirk;
use super::token::{self, Mark, Token, is_word_byte};
use crate::Course;
use crate::position::Position;

const UNTERMINATED: &str = "Open string is not terminated";

pub struct Lexer<'a, 'n> {
    pub source: &'a str,
    pub names: &'n mut Names<'a>,
    pub course: &'n mut Course,
    pub edition: Edition,
    /// The last token, its position, and the offsets at which it starts and ends.
    pub token: Token<'a>,
    pub position: Position,
    pub start: usize,
    pub offset: usize,
    pub line: u32,
    /// The offset of the line's start, plus a byte for each one that has continued a character.
    pub column_origin: usize,
}

impl<'a, 'n> Lexer<'a, 'n> {
    pub fn new(
        source: &'a str,
        names: &'n mut Names<'a>,
        course: &'n mut Course,
        edition: Edition,
    ) -> Self {
        let mut lexer = Self {
            source,
            names,
            course,
            edition,
            token: Token::End,
            position: Position::default(),
            start: 0,
            offset: 0,
            line: 1,
            column_origin: 0,
        };
        lexer.advance();
        lexer
    }

    /// The text of the last token.
    pub fn text(&self) -> &'a str {
        &self.source[self.start..self.offset]
    }

    pub fn advance(&mut self) {
        self.skip_space();
        self.begin_token();
        self.token = match self.rest() {
            [] => Token::End,
            [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => self.word(),
            // A lone digit is by far the commonest number.
            [digit @ b'0'..=b'9', b' ' | b',' | b';' | b')' | b']', ..] => {
                self.offset += 1;
                Token::Int(i64::from(digit - b'0'))
            }
            [b'0'..=b'9', ..] => self.number(),
            [b'-', b'0'..=b'9', ..] if !self.follows_operand() => self.number(),
            [b'"', ..] => self.quoted('"').map_or_else(|error| error, Token::Str),
            [b'\'', ..] => self.character(),
            [b'`', ..] => self.backtick_string(),
            [b'#', b'#' | b'"', ..] => self.raw_string(),
            rest => match token::symbol(rest) {
                Some((mark, length)) => self.symbol(mark, length),
                None => {
                    let unexpected = self.take_char().unwrap_or_default();
                    self.error(format!("Unexpected '{unexpected}'"))
                }
            },
        };
        if self.edition.rules().revises_tokens {
            self.revise_token();
        }
    }

    /// Goes on with an interpolated string, behind the `}` of a block in it.
    pub fn resume_text(&mut self) {
        self.begin_token();
        self.token = self.verbatim_text();
        if self.start == self.source.len() {
            self.position = Position::default();
        }
    }

    pub fn begin_token(&mut self) {
        self.start = self.offset;
        self.position = self.here();
    }

    /// The position of the next character (11.1).
    pub fn here(&self) -> Position {
        Position {
            line: self.line,
            column: (self.offset - self.column_origin + 1) as u32,
        }
    }

    #[inline]
    pub fn rest(&self) -> &'a [u8] {
        &self.source.as_bytes()[self.offset..]
    }

    /// Passes a byte that may end a line or continue a character.
    #[inline]
    pub fn pass(&mut self, byte: u8) {
        self.offset += 1;
        if byte == b'\n' {
            self.line += 1;
            self.column_origin = self.offset;
        } else if byte & 0xc0 == 0x80 {
            self.column_origin += 1;
        }
    }

    /// Passes bytes up to one for which `stops` holds, and returns them.
    #[inline]
    pub fn pass_until(&mut self, stops: impl Fn(u8) -> bool) -> &'a str {
        let start = self.offset;
        for &byte in self.rest().iter().take_while(|byte| !stops(**byte)) {
            self.pass(byte);
        }
        &self.source[start..self.offset]
    }

    pub fn take_char(&mut self) -> Option<char> {
        let next = self.source[self.offset..].chars().next()?;
        for &byte in &self.rest()[..next.len_utf8()] {
            self.pass(byte);
        }
        Some(next)
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text.as_bytes());
        if found {
            text.bytes().for_each(|byte| self.pass(byte));
        }
        found
    }

    #[cold]
    pub fn error(&self, message: String) -> Token<'a> {
        Token::Error(self.names.arena.alloc_str(&message))
    }

    #[inline]
    pub fn skip_space(&mut self) {
        loop {
            self.skip_ascii(|byte| matches!(byte, b' ' | b'\t' | b'\r' | b'\x0c'));
            match self.rest() {
                [b'\n', ..] => self.pass(b'\n'),
                [b'/', b'/', ..] => {
                    self.pass_until(|byte| matches!(byte, b'\n' | b'\r'));
                    self.skip_line_end();
                    self.miscount_crlf(Quirk::CrlfBehindCommentCounted);
                }
                [b'/', b'*', ..] => self.skip_block_comment(),
                _ => return,
            }
        }
    }

    /// Where the end of a line has a meaning, a lone CR is one too (11.1).
    pub fn skip_line_end(&mut self) {
        match self.rest() {
            [b'\r', b'\n', ..] => self.offset += 1,
            [b'\r' | b'\n', ..] => {}
            _ => return,
        }
        self.pass(b'\n');
    }

    #[inline(never)]
    pub fn skip_block_comment(&mut self) {
        let mut open = 0;
        loop {
            match self.rest() {
                [] => return,
                [b'/', b'*', ..] => (open, self.offset) = (open + 1, self.offset + 2),
                [b'*', b'/', ..] => (open, self.offset) = (open - 1, self.offset + 2),
                [byte, ..] => self.pass(*byte),
            }
            if open == 0 {
                return;
            }
        }
    }

    /// Whether a `-` here subtracts, and so is not the sign of a number.
    pub fn follows_operand(&self) -> bool {
        use Mark::*;
        match self.token {
            Token::Mark(mark) => matches!(
                mark,
                CloseParen
                    | CloseBracket
                    | CloseBrace
                    | Unit
                    | True
                    | False
                    | This
                    | Switch
                    | Arrow
                    | Break
                    | Import
            ),
            Token::End => false,
            _ => true,
        }
    }

    #[inline(always)]
    pub fn symbol(&mut self, mark: Mark, length: usize) -> Token<'a> {
        self.offset += length;
        if mark == Mark::ReservedSymbol
            && let Some(advice) = token::foreign_symbol(self.text())
        {
            return Token::Error(advice);
        }
        Token::Mark(mark)
    }

    #[inline]
    pub fn word(&mut self) -> Token<'a> {
        self.skip_ascii(is_word_byte);
        let word = self.text();
        match token::keyword(word) {
            Some(mark) => Token::Mark(mark),
            None if word.starts_with('_') && !token::is_proper_name(word) => {
                self.error(format!("Variable name is not proper: '{word}'"))
            }
            None => Token::Name(self.names.intern(word)),
        }
    }

    #[inline]
    pub fn skip_ascii(&mut self, belongs: impl Fn(&u8) -> bool) {
        let rest = self.rest();
        let length = rest.iter().position(|byte| !belongs(byte));
        self.offset += length.unwrap_or(rest.len());
    }

    #[inline(never)]
    pub fn number(&mut self) -> Token<'a> {
        let is_negative = self.eat("-");
        let is_digit = |byte: &u8| byte.is_ascii_digit() || *byte == b'_';
        match self.rest() {
            [b'0', b'x' | b'X', ..] => return self.number_in_radix(16, is_negative),
            [b'0', b'o' | b'O', ..] => return self.number_in_radix(8, is_negative),
            [b'0', b'b' | b'B', ..] => return self.number_in_radix(2, is_negative),
            _ => self.skip_ascii(is_digit),
        }
        if let [b'.', next, ..] = self.rest()
            && !matches!(next, b'.' | b'_' | b'a'..=b'z' | b'A'..=b'Z')
        {
            self.offset += 1;
            self.skip_ascii(is_digit);
        }
        if let [b'e' | b'E', b'0'..=b'9' | b'+' | b'-', ..] = self.rest() {
            self.offset += 2;
            self.skip_ascii(is_digit);
        }
        if let Ok(int) = self.text().parse() {
            return Token::Int(int);
        }
        let digits = self.text().replace('_', "").replace('E', "e");
        let int = digits.parse().map(Token::Int);
        int.or_else(|_| digits.parse().map(Token::Float))
            .unwrap_or_else(|_| self.error(format!("Invalid number: '{digits}'")))
    }

    pub fn number_in_radix(&mut self, radix: u32, is_negative: bool) -> Token<'a> {
        self.offset += 2;
        let digits = self
            .pass_until(|byte| byte != b'_' && !char::from(byte).is_digit(radix))
            .replace('_', "");
        match u64::from_str_radix(&digits, radix).map(u64::cast_signed) {
            _ if is_negative && let Some(wrong) = self.refused_sign() => wrong,
            Ok(int) if is_negative => Token::Int(int.wrapping_neg()),
            Ok(int) => Token::Int(int),
            Err(_) => self.error(format!("Invalid number: '{digits}'")),
        }
    }

    #[inline(never)]
    pub fn character(&mut self) -> Token<'a> {
        if self.eat("''") {
            return Token::Error("Invalid character: ''");
        }
        let text = match self.quoted('\'') {
            Ok(text) => text,
            Err(error) => return error,
        };
        match text.parse() {
            Ok(character) => Token::Char(character),
            Err(_) => self.error(format!("Invalid character: '{text}'")),
        }
    }

    /// The text between two quotes, in which a doubled quote stands for itself.
    #[inline(never)]
    pub fn quoted(&mut self, quote: char) -> Result<&'a str, Token<'a>> {
        self.offset += 1;
        let mut text = String::new();
        loop {
            let plain =
                self.pass_until(|byte| matches!(byte, b'\\' | b'\n') || byte == quote as u8);
            let next = self.take_char();
            let is_doubled = self.rest().first() == Some(&(quote as u8));
            match next {
                None | Some('\n') => return Err(Token::Error(UNTERMINATED)),
                Some('\\') => {
                    text.push_str(plain);
                    text.extend(self.escape(quote)?);
                }
                Some(_) if is_doubled => {
                    self.offset += 1;
                    text.push_str(plain);
                    text.push(quote);
                }
                Some(_) => return Ok(self.join(text, plain)),
            }
        }
    }

    pub fn join(&self, start: String, end: &'a str) -> &'a str {
        if start.is_empty() {
            return end;
        }
        self.names.arena.alloc_str(&(start + end))
    }

    /// What the sequence behind a backslash stands for.
    pub fn escape(&mut self, quote: char) -> Result<Option<char>, Token<'a>> {
        let start = self.offset - 1;
        if self.eat("\n") || self.eat("\r\n") {
            if quote != '"' {
                return Err(Token::Error(UNTERMINATED));
            }
            // The next line's indentation is dropped, as far as the opening quote.
            let indentation = self.source[self.offset..]
                .chars()
                .take(self.position.column as usize);
            for _ in indentation.take_while(|next| next.is_whitespace() && *next != '\n') {
                self.take_char();
            }
            return Ok(None);
        }
        let meaning = match self.take_char().ok_or(Token::Error(UNTERMINATED))? {
            'n' => Some('\n'),
            'r' => Some('\r'),
            't' => Some('\t'),
            'x' => self.code_point(2),
            'u' => self.code_point(4),
            'U' => self.code_point(8),
            other => Some(other).filter(|other| *other == '\\' || *other == quote),
        };
        if meaning.is_none() {
            self.position = self.here();
            self.position.column = self.position.column.saturating_sub(1).max(1);
            let sequence = &self.source[start..self.offset];
            return Err(self.error(format!("Invalid escape sequence: '{sequence}'")));
        }
        Ok(meaning)
    }

    pub fn code_point(&mut self, digits: usize) -> Option<char> {
        let code = (0..digits).try_fold(0, |code, _| {
            Some(code * 16 + self.take_char()?.to_digit(16)?)
        });
        char::from_u32(code?)
    }

    #[inline(never)]
    pub fn backtick_string(&mut self) -> Token<'a> {
        self.offset += 1;
        self.skip_line_end();
        self.miscount_crlf(Quirk::CrlfBehindBacktickCounted);
        self.verbatim_text()
    }

    pub fn verbatim_text(&mut self) -> Token<'a> {
        let mut text = String::new();
        loop {
            let plain = self.pass_until(|byte| matches!(byte, b'`' | b'$' | b'\\' | b'\r'));
            let (length, meaning) = match self.rest() {
                [] => return Token::Error(UNTERMINATED),
                [b'`', b'`', ..] => (2, "`"),
                [b'\\', b'$', b'{', ..] => {
                    self.miscount_escape();
                    (3, "${")
                }
                [b'\\', ..] => (1, "\\"),
                [b'$', b'{', ..] => {
                    self.offset += 1;
                    return Token::TextBeforeBlock(self.join(text, plain));
                }
                [b'$', ..] => (1, "$"),
                [b'\r', b'\n', ..] => (1, ""),
                [b'\r', ..] => (1, "\r"),
                _ => {
                    self.offset += 1;
                    return Token::Str(self.join(text, plain));
                }
            };
            self.offset += length;
            text.extend([plain, meaning]);
        }
    }

    #[inline(never)]
    pub fn raw_string(&mut self) -> Token<'a> {
        let hashes = self.pass_until(|byte| byte != b'#');
        if !self.eat("\"") {
            return Token::Error(UNTERMINATED);
        }
        let (rest, closing) = (&self.source[self.offset..], format!("\"{hashes}"));
        let Some((text, _)) = rest.split_once(&closing) else {
            return Token::Error(UNTERMINATED);
        };
        self.eat(text);
        self.eat(&closing);
        Token::Str(text)
    }
}
