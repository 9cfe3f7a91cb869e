//! Literals, functions and blocks.

use super::{Parsed, Parser, unsupported};
use crate::outline::Role;
use crate::suneido::ast::CodeId;
use crate::suneido::error::Rejection;
use crate::suneido::lex::{self, Kind};
use crate::suneido::number::Number;
use crate::suneido::object::Object;
use crate::suneido::value::Value;

impl Parser<'_, '_, '_> {
    pub(super) fn constant(&mut self) -> Parsed<Value> {
        self.nested(|parser| {
            let token = parser.cursor.peek();
            match (token.kind, token.text) {
                (Kind::Number, _) => Ok(parser.number()?.into()),
                (Kind::Sign, "-" | "+") if parser.cursor.ahead(1).kind == Kind::Number => {
                    parser.cursor.advance();
                    let sign = Number::Integer(if token.text == "-" { -1 } else { 1 });
                    Ok(parser.number()?.multiply(sign)?.into())
                }
                (Kind::String, _) => parser.joined_strings(),
                (Kind::Word, "function") => parser.function(),
                (Kind::Word, word) if word == "class" || parser.cursor.ahead(1).text == "{" => {
                    unsupported("a class")
                }
                (Kind::Word, _) => Ok(match parser.cursor.advance().text {
                    "true" => Value::Boolean(true),
                    "false" => Value::Boolean(false),
                    word => word.into(),
                }),
                (Kind::Sign, "#(" | "(") => parser.object(),
                (Kind::Sign, "#" | "{" | "[") => unsupported("a date or a record"),
                _ => Err(parser.unexpected("invalid constant, ")),
            }
        })
    }

    pub(super) fn number(&mut self) -> Parsed<Number> {
        Ok(Number::parse(self.cursor.advance().text)?)
    }

    pub(super) fn string(&mut self) -> Parsed<String> {
        match lex::string_value(self.cursor.advance().text) {
            Some(text) => Ok(text),
            None => unsupported("an escape for a byte above 127"),
        }
    }

    fn joined_strings(&mut self) -> Parsed<Value> {
        let mut text = self.string()?;
        while self.cursor.ahead(1).kind == Kind::String && self.cursor.eat("$") {
            text += &self.string()?;
        }
        Ok(text.as_str().into())
    }

    fn object(&mut self) -> Parsed<Value> {
        self.cursor.advance();
        let mut object = Object::default();
        while !self.cursor.eat(")") {
            let start = self.cursor.peek().start;
            let first = self.constant()?;
            let (key, value) = match self.cursor.eat(":") {
                false => (object.list.len().into(), first),
                true if self.cursor.at(",") || self.cursor.at(")") => (first, Value::Boolean(true)),
                true => (first, self.constant()?),
            };
            if object.get(&key).is_some() {
                let complaint = format!("duplicate member name ({})", key.to_piece()?);
                return Err(Rejection::syntax("suneido.syntax.errors", start, &complaint).into());
            }
            object.put(key, value)?;
            self.cursor.note(start, Role::Part, "member");
            let _ = self.cursor.eat(",") || self.cursor.eat(";");
        }
        object.is_read_only = true;
        Ok(self.heap.add(object)?)
    }

    fn function(&mut self) -> Parsed<Value> {
        self.cursor.advance();
        let code = self.new_code(false, |parser| {
            parser.expect("(")?;
            parser.parameters(")")?;
            let start = parser.cursor.peek().start;
            parser.expect("{")?;
            parser.body(start)
        });
        code.map(Value::Function)
    }

    pub(super) fn block(&mut self) -> Parsed<CodeId> {
        let start = self.cursor.advance().start;
        self.code().reaches_home = true;
        self.new_code(true, |parser| {
            let has_parameters = parser.cursor.eat("|");
            if has_parameters {
                parser.parameters("|")?;
            } else {
                // The place of the parameter that the block has if it mentions `it`.
                parser.code().names.push("".into());
            }
            parser.body(start)?;
            let code = parser.code();
            if !has_parameters && !code.names[0].is_empty() {
                code.parameters.push(None);
            }
            Ok(())
        })
    }

    fn body(&mut self, start: usize) -> Parsed<()> {
        self.code().body = self.statements(&["}"])?;
        self.expect("}")?;
        self.cursor.note(start, Role::Block, "body");
        Ok(())
    }

    fn parameters(&mut self, closer: &str) -> Parsed<()> {
        let gathers = self.cursor.eat("@");
        self.code().gathers = gathers;
        while !self.cursor.at(closer) {
            let token = self.cursor.peek();
            if self.cursor.at(".") || (self.cursor.at("=") && closer == "|") {
                return unsupported("this form of parameter");
            }
            if closer == "|" && token.kind != Kind::Word {
                break;
            }
            let name = self.word()?;
            if self.variable(name)? < self.code().parameters.len() {
                let complaint = format!("duplicate function parameter ({name})");
                return match closer {
                    "|" => unsupported("a block with two parameters of one name"),
                    _ => Err(Rejection::syntax(
                        "suneido.syntax.errors",
                        token.start,
                        &complaint,
                    ))?,
                };
            }
            let default = match !gathers && closer == ")" && self.cursor.eat("=") {
                true => Some(self.default_value()?),
                false if matches!(self.code().parameters.last(), Some(Some(_))) => {
                    return Err(self.complain("default parameters must come last"));
                }
                false => None,
            };
            self.code().parameters.push(default);
            self.cursor.note(token.start, Role::Part, "parameter");
            if gathers {
                break;
            }
            self.cursor.eat(",");
        }
        if gathers && self.code().parameters.is_empty() {
            return Err(self.complain("expecting identifier"));
        }
        self.expect(closer)
    }

    fn default_value(&mut self) -> Parsed<Value> {
        let token = self.cursor.peek();
        if token.kind == Kind::Word && !matches!(token.text, "true" | "false" | "function") {
            return Err(self.complain("parameter defaults must be constants"));
        }
        self.constant()
    }
}
