//! Functions and blocks.

use std::borrow::Cow;

use super::{Parsed, Parser, unsupported};
use crate::outline::Role;
use crate::suneido::ast::{CodeId, Literal, Parameter, is_dynamic};
use crate::suneido::error::Rejection;
use crate::suneido::lex::Kind;
use crate::suneido::value::Value;

impl Parser<'_, '_, '_> {
    pub(super) fn function(&mut self) -> Parsed<Value> {
        self.cursor.advance();
        let code = self.new_code(false, |parser| {
            let start = parser.heading()?;
            parser.body(start)
        });
        code.map(Value::Function)
    }

    /// Reads a function's parameters and its opening brace, and gives the offset of that.
    pub(super) fn heading(&mut self) -> Parsed<usize> {
        self.expect("(")?;
        self.parameters(")")?;
        let start = self.cursor.peek().start;
        self.expect("{").map(|()| start)
    }

    pub(super) fn block(&mut self) -> Parsed<CodeId> {
        let start = self.cursor.advance().start;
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
                code.parameters.push(Parameter::default());
            }
            Ok(())
        })
    }

    /// The remaining statements of a body that starts at this offset.
    pub(super) fn body(&mut self, start: usize) -> Parsed<()> {
        let statements = self.statements(&["}"])?;
        self.code().body.extend(statements);
        self.expect("}")?;
        self.cursor.note(start, Role::Block, "body");
        Ok(())
    }

    fn parameters(&mut self, closer: &str) -> Parsed<()> {
        if self.cursor.eat("@") {
            let start = self.cursor.peek().start;
            let name = self.word()?;
            self.slot(name.into());
            self.code().gathers = true;
            self.code().parameters.push(Parameter::default());
            self.cursor.note(start, Role::Part, "parameter");
            return self.expect(closer);
        }
        while !self.cursor.at(closer) && (closer == ")" || self.cursor.peek().kind == Kind::Word) {
            let start = self.cursor.peek().start;
            let parameter = self.parameter(closer == ")")?;
            self.code().parameters.push(parameter);
            self.cursor.note(start, Role::Part, "parameter");
            self.cursor.eat(",");
        }
        self.expect(closer)
    }

    fn parameter(&mut self, is_of_function: bool) -> Parsed<Parameter> {
        let start = self.cursor.peek().start;
        let sets_member = self.cursor.eat(".");
        if sets_member && self.context.class.is_none() {
            let complaint = "dot parameters only allowed in class methods";
            return Err(self.breach("suneido.class.syntax", complaint));
        }
        let written = self.word()?;
        let stem = &written[usize::from(is_dynamic(written))..];
        let name = match sets_member {
            true => Cow::Owned(stem[..1].to_lowercase() + &stem[1..]),
            false => Cow::Borrowed(stem),
        };
        let dynamic = is_dynamic(written).then(|| format!("_{name}").into());
        let slot = self.slot(name);
        if let Some(earlier) = self.code().parameters.get(slot) {
            let is_plain = |it: &Parameter| it.dynamic.is_none() && it.member.is_none();
            if !(is_of_function && is_plain(earlier) && !sets_member && dynamic.is_none()) {
                return unsupported("two such parameters of one name");
            }
            let complaint = format!("duplicate function parameter ({written})");
            return Err(Rejection::syntax("suneido.syntax.errors", start, &complaint).into());
        }
        let follows_default =
            (self.code().parameters.last()).is_some_and(|it| it.default.is_some());
        let default = match is_of_function && self.cursor.eat("=") {
            true => Some(self.default_value()?),
            false if follows_default => {
                return Err(self.complain("default parameters must come last"));
            }
            false => None,
        };
        Ok(Parameter {
            default,
            dynamic,
            member: sets_member.then(|| self.own_member(stem)).transpose()?,
        })
    }

    fn default_value(&mut self) -> Parsed<Literal> {
        let token = self.cursor.peek();
        let is_keyword = matches!(token.text, "true" | "false" | "function");
        if token.kind == Kind::Word && !is_keyword && !self.is_at_class() {
            return Err(self.complain("parameter defaults must be constants"));
        }
        self.constant()
    }
}
