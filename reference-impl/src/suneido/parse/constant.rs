//! Constants.

use std::rc::Rc;

use super::{Parsed, Parser, unsupported};
use crate::outline::Role;
use crate::suneido::ast::Literal;
use crate::suneido::error::{Fault, Rejection};
use crate::suneido::lex::{self, Kind};
use crate::suneido::number::Number;
use crate::suneido::object::Object;
use crate::suneido::value::Value;

/// Whether a number token is well formed, though the reference may not have its value.
fn is_number(text: &str) -> bool {
    let text = text.replace('_', "");
    match text.strip_prefix("0x") {
        Some(digits) => u64::from_str_radix(digits, 16).is_ok(),
        None => text.parse::<f64>().is_ok_and(f64::is_finite),
    }
}

/// Whether a number token has the digits of a date, and perhaps of a time.
fn is_date(text: &str) -> bool {
    let (day, time) = text.split_once('.').unwrap_or((text, ""));
    let is_digits = text.bytes().all(|it| it.is_ascii_digit() || it == b'.');
    is_digits && day.len() == 8 && matches!(time.len(), 0 | 4 | 6 | 9 | 12)
}

impl Parser<'_, '_, '_> {
    pub(super) fn constant(&mut self) -> Parsed<Literal> {
        self.nested(|parser| {
            let (token, next) = (parser.cursor.peek(), parser.cursor.ahead(1));
            match (token.kind, token.text) {
                (Kind::Number, _) => parser.number(1),
                (Kind::Sign, "-" | "+") if next.kind == Kind::Number => {
                    parser.cursor.advance();
                    parser.number(if token.text == "-" { -1 } else { 1 })
                }
                (Kind::String, _) => Ok(parser.joined_strings()),
                (Kind::Word, "function") if next.text == "(" => parser.function().map(Ok),
                (Kind::Word, _) if parser.is_at_class() => parser.class().map(Ok),
                (Kind::Word, _) => Ok(Ok(match parser.cursor.advance().text {
                    "true" => Value::Boolean(true),
                    "false" => Value::Boolean(false),
                    word => word.into(),
                })),
                (Kind::Sign, "#(" | "(" | "{" | "[") => parser.container(),
                (Kind::Sign, "#") => {
                    parser.cursor.advance();
                    match next.text {
                        "{" | "[" => parser.container(),
                        text if is_date(text) => {
                            parser.cursor.advance();
                            Ok(Err("a date".into()))
                        }
                        _ => unsupported("this form of constant"),
                    }
                }
                _ => Err(parser.unexpected("invalid constant, ")),
            }
        })
    }

    pub(super) fn number(&mut self, sign: i64) -> Parsed<Literal> {
        let text = self.cursor.advance().text;
        if text.ends_with('_') || text.contains("__") {
            return unsupported(format!("the number {text:.40}"));
        }
        let signed = |number: Number| match sign {
            1 => Ok(number),
            _ => number.negate(),
        };
        match Number::parse(text).and_then(signed) {
            Ok(number) => Ok(Ok(number.into())),
            Err(Fault::Unsupported(what)) if is_number(text) => Ok(Err(what.into())),
            Err(fault) => Err(fault.into()),
        }
    }

    /// The text of a string token, or what keeps the reference from having it.
    pub(super) fn string(&mut self) -> Result<String, Rc<str>> {
        let text = lex::string_value(self.cursor.advance().text);
        text.ok_or_else(|| "an escape for a byte above 127".into())
    }

    fn joined_strings(&mut self) -> Literal {
        let mut pieces = vec![self.string()];
        while self.cursor.ahead(1).kind == Kind::String && self.cursor.eat("$") {
            pieces.push(self.string());
        }
        let text: Result<String, _> = pieces.into_iter().collect();
        text.map(Value::from)
    }

    /// An object or a record. One that holds what the reference has no value for has none either.
    fn container(&mut self) -> Parsed<Literal> {
        let opener = self.cursor.advance();
        let closer = match opener.text {
            "{" => "}",
            "[" => "]",
            _ => ")",
        };
        let (mut object, mut lacked) = (Object::default(), None);
        while !self.cursor.eat(closer) {
            let start = self.cursor.peek().start;
            let (key, value) = self.naming(None, |parser| parser.member(closer))?;
            let key = key.unwrap_or_else(|| Ok(object.list.len().into()));
            lacked = lacked.or(key.clone().err()).or(value.clone().err());
            if let Ok(key) = key {
                if object.get(&key).is_some() {
                    let complaint = format!("duplicate member name ({})", key.to_piece()?);
                    let clause = "suneido.syntax.errors";
                    return Err(Rejection::syntax(clause, start, &complaint).into());
                }
                if let Err(Fault::Unsupported(what)) =
                    object.put(key, value.unwrap_or(false.into()))
                {
                    lacked = Some(what.into());
                }
            }
            self.cursor.note(start, Role::Part, "member");
            let _ = self.cursor.eat(",") || self.cursor.eat(";");
        }
        if closer == "}" || (closer == "]" && object.list.is_empty()) {
            object.make_record();
            self.cursor.note(opener.start, Role::Expression, "record");
        }
        object.is_read_only = true;
        let object = self.heap.add(object)?;
        Ok(lacked.map_or(Ok(object), Err))
    }

    /// A value, with its key if it has one.
    fn member(&mut self, closer: &str) -> Parsed<(Option<Literal>, Literal)> {
        let first = match self.cursor.at("class") && self.cursor.ahead(1).text == ":" {
            true => Ok(self.cursor.advance().text.into()),
            false => self.constant()?,
        };
        Ok(match self.cursor.eat(":") {
            true => (Some(first), self.member_value(closer)?),
            false => (None, first),
        })
    }

    /// What follows a member's colon.
    pub(super) fn member_value(&mut self, closer: &str) -> Parsed<Literal> {
        match [",", ";", closer].iter().any(|it| self.cursor.at(it)) {
            true => Ok(Ok(Value::Boolean(true))),
            false => self.constant(),
        }
    }
}
