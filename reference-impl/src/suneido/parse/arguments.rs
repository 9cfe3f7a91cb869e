//! The arguments of calls.

use super::{Parsed, Parser, unsupported};
use crate::outline::Role;
use crate::suneido::ast::{Arguments, Expression, ExpressionKind};
use crate::suneido::builtins;
use crate::suneido::lex::Kind;
use crate::suneido::object::Object;
use crate::suneido::value::Value;

impl Parser<'_, '_, '_> {
    /// `[a, b]`, which is short for `Object(a, b)`, or for `Record(…)` if all are named.
    pub(super) fn list(&mut self) -> Parsed<(ExpressionKind, &'static str)> {
        self.cursor.advance();
        if self.cursor.at("@") {
            return Err(self.unexpected(""));
        }
        let arguments = self.bracketed(|parser| parser.arguments("]"))?;
        let (name, construct) = match arguments.list.first() {
            Some((None, _)) => ("Object", "list"),
            _ => ("Record", "record"),
        };
        let maker = ExpressionKind::Global(name.into(), builtins::global(name));
        Ok((
            ExpressionKind::Call(Box::new(maker.into()), arguments),
            construct,
        ))
    }

    pub(super) fn call_arguments(&mut self) -> Parsed<Arguments> {
        let mut arguments = match self.cursor.eat("(") {
            true => self.bracketed(|parser| parser.arguments(")"))?,
            false => Arguments::default(),
        };
        if self.cursor.at("{") && !self.context.in_head {
            let is_block = |(name, _): &(Option<Value>, _)| {
                (name.as_ref().and_then(Value::text)).is_some_and(|name| &**name == "block")
            };
            if arguments.spread.is_some() || arguments.list.iter().any(is_block) {
                return unsupported("a block behind these arguments");
            }
            let start = self.cursor.peek().start;
            let block = ExpressionKind::Block(self.block()?).into();
            self.cursor.note(start, Role::Part, "block");
            arguments.list.push((Some("block".into()), block));
        }
        Ok(arguments)
    }

    fn arguments(&mut self, closer: &str) -> Parsed<Arguments> {
        let mut arguments = Arguments::default();
        if self.cursor.eat("@") {
            let skips = self.cursor.eat("+");
            if skips && !self.cursor.eat("1") {
                return unsupported("this form of spread argument");
            }
            arguments.spread = Some(skips.into());
            arguments.list.push((None, self.expression()?));
            self.expect(closer)?;
            return Ok(arguments);
        }
        let mut names = Object::default();
        while !self.cursor.eat(closer) {
            let start = self.cursor.peek().start;
            let (name, value) = self.argument(closer)?;
            match &name {
                Some(name) if names.get(name).is_some() => {
                    let complaint = format!("duplicate argument name: {}", name.to_piece()?);
                    return Err(self.complain(&complaint));
                }
                Some(name) => names.put(name.clone(), Value::Boolean(true))?,
                None if names.size() > 0 => {
                    let complaint = "un-named arguments must come before named arguments";
                    return Err(self.complain(complaint));
                }
                None => {}
            }
            arguments.list.push((name, value));
            self.cursor.note(start, Role::Part, "argument");
            self.cursor.eat(",");
        }
        Ok(arguments)
    }

    fn argument(&mut self, closer: &str) -> Parsed<(Option<Value>, Expression)> {
        if self.cursor.eat(":") {
            if !self.cursor.peek().text.starts_with(char::is_lowercase) {
                return unsupported("this name behind a colon");
            }
            let name = self.word()?;
            let variable = ExpressionKind::Variable(self.variable(name)?);
            return Ok((Some(name.into()), variable.into()));
        }
        let is_named = |parser: &Self| {
            matches!(
                parser.cursor.peek().kind,
                Kind::Word | Kind::String | Kind::Number
            ) && parser.cursor.ahead(1).text == ":"
        };
        if !is_named(self) {
            let value = self.expression()?;
            return match self.cursor.at(":") {
                true => unsupported("an expression as the name of an argument"),
                false => Ok((None, value)),
            };
        }
        let name = match self.cursor.peek().text {
            "class" => self.cursor.advance().text.into(),
            _ => self.constant()?.or_else(|what| unsupported(&*what))?,
        };
        self.cursor.advance();
        let value = match self.cursor.at(",") || self.cursor.at(closer) || is_named(self) {
            true => Value::Boolean(true).into(),
            false => self.expression()?,
        };
        Ok((Some(name), value))
    }
}
