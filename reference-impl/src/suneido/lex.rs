//! Splits a script into tokens.

use std::ops::Range;

use crate::cursor;

/// What a token is. Keywords are words: the parser knows where they count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    Number,
    /// A quoted string, or `#word`.
    String,
    /// An operator, a bracket or any other character.
    Sign,
    /// An unclosed string or comment, with the complaint.
    Broken(&'static str),
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'s> {
    pub kind: Kind,
    pub text: &'s str,
    pub start: usize,
    /// Whether a line ends between this token and the one before.
    pub starts_line: bool,
}

impl Token<'_> {
    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }
}

/// The signs of more than one character, the longest first.
const LONG_SIGNS: [&str; 25] = [
    "<<=", ">>=", "++", "--", "+=", "-=", "*=", "/=", "%=", "$=", "&=", "|=", "^=", "<=", ">=",
    "<<", ">>", "<>", "!=", "=~", "!~", "..", "::", "|>", "#(",
];

impl<'s> cursor::Token<'s> for Token<'s> {
    fn first(source: &'s str) -> Self {
        first_token(source)
    }

    fn following(&self, source: &'s str) -> Self {
        token_from(source, self.end())
    }

    fn span(&self) -> Range<usize> {
        self.start..self.end()
    }

    fn is(&self, text: &str) -> bool {
        self.text == text
    }

    fn is_listed(&self) -> bool {
        self.kind != Kind::End
    }
}

pub fn first_token(source: &str) -> Token<'_> {
    token_from(source, 0)
}

fn token_from(source: &str, mut start: usize) -> Token<'_> {
    let mut starts_line = false;
    while let Some(length) = blank(&source[start..]) {
        starts_line |= source[start..].starts_with(['\n', '\r']);
        start += length;
    }
    let (kind, length) = token(&source[start..]);
    Token {
        kind,
        text: &source[start..start + length],
        start,
        starts_line,
    }
}

/// The length of the white space character or the comment that starts `text`.
fn blank(text: &str) -> Option<usize> {
    match text.as_bytes() {
        [b' ' | b'\t' | b'\r' | b'\n', ..] => Some(1),
        [b'/', b'/', ..] => Some(text.find(['\n', '\r']).unwrap_or(text.len())),
        [b'/', b'*', ..] => text[2..].find("*/").map(|end| end + 4),
        _ => None,
    }
}

fn token(text: &str) -> (Kind, usize) {
    match text.as_bytes() {
        [] => (Kind::End, 0),
        [b'/', b'*', ..] => (Kind::Broken("missing end of comment"), text.len()),
        [quote @ (b'"' | b'\'' | b'`'), ..] => match closing_quote(text.as_bytes(), *quote) {
            Some(end) => (Kind::String, end + 1),
            None => (Kind::Broken("missing closing quote"), text.len()),
        },
        [b'#', next, ..] if starts_word(*next) => (Kind::String, 1 + word(&text[1..])),
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => (Kind::Number, number(text)),
        [first, ..] if starts_word(*first) => (Kind::Word, word(text)),
        _ => {
            let long = LONG_SIGNS.iter().find(|sign| text.starts_with(**sign));
            let short = text.chars().next().map_or(1, char::len_utf8);
            (Kind::Sign, long.map_or(short, |sign| sign.len()))
        }
    }
}

fn starts_word(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || byte == b'_'
}

fn letters_and_digits(text: &str) -> usize {
    let continues = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    text.bytes().take_while(continues).count()
}

fn word(text: &str) -> usize {
    let length = letters_and_digits(text);
    length + usize::from(text[length..].starts_with(['?', '!']))
}

/// Whether a text could be written as a name.
pub fn is_word(text: &str) -> bool {
    !text.is_empty() && !text.as_bytes()[0].is_ascii_digit() && word(text) == text.len()
}

/// A decimal number ends before a letter, as in `@+1args`.
fn number(text: &str) -> usize {
    let digits = |from: usize| {
        let is_digit = |byte: &u8| byte.is_ascii_digit() || *byte == b'_';
        from + text.bytes().skip(from).take_while(is_digit).count()
    };
    let exponent = |from: usize| match text.as_bytes()[from..] {
        [b'e' | b'E', b'0'..=b'9', ..] => Some(digits(from + 1)),
        [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => Some(digits(from + 2)),
        _ => None,
    };
    let whole = digits(0);
    let length = match text.as_bytes()[whole..] {
        [b'x' | b'X', ..] if &text[..whole] == "0" => return letters_and_digits(text),
        [b'.', b'0'..=b'9', ..] => digits(whole + 1),
        [b'.', ..] if exponent(whole + 1).is_some() => whole + 1,
        _ => whole,
    };
    exponent(length).unwrap_or(length)
}

fn closing_quote(bytes: &[u8], quote: u8) -> Option<usize> {
    let mut at = 1;
    while *bytes.get(at)? != quote {
        at += if bytes[at] == b'\\' && quote != b'`' {
            2
        } else {
            1
        };
    }
    Some(at)
}

/// The text of a string token, or `None` if it holds a byte that is no character.
pub fn string_value(token: &str) -> Option<String> {
    if let Some(word) = token.strip_prefix('#') {
        return Some(word.to_owned());
    }
    let mut rest = &token[1..token.len() - 1];
    let mut text = String::with_capacity(rest.len());
    while let Some((plain, escape)) = rest.split_once('\\').filter(|_| !token.starts_with('`')) {
        let (character, length) = match escape.as_bytes() {
            [b'n', ..] => ('\n', 1),
            [b'r', ..] => ('\r', 1),
            [b't', ..] => ('\t', 1),
            [same @ (b'\\' | b'"' | b'\''), ..] => (char::from(*same), 1),
            [b'x', high, low, ..] if high.is_ascii_hexdigit() && low.is_ascii_hexdigit() => {
                let byte = u8::from_str_radix(&escape[1..3], 16).ok();
                (char::from(byte.filter(u8::is_ascii)?), 3)
            }
            _ => ('\\', 0),
        };
        text.push_str(plain);
        text.push(character);
        rest = &escape[length..];
    }
    Some(text + rest)
}
