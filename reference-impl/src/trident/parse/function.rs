//! Functions, arguments, and the types in constraints and casts.

use super::{Parsed, Parser};
use crate::Role;
use crate::trident::lex::Kind;
use crate::trident::tree::{
    Accessor, AccessorKind, Argument, Constraint, Expression, ExpressionKind, Function, Parameter,
};

impl<'s> Parser<'s> {
    /// A function, from its parameters on.
    pub(super) fn function(&mut self) -> Parsed<Function<'s>> {
        if !self.take("(") {
            return Err(self.unsupported("a function without its parameters"));
        }
        let parameters = self.separated("')'", "parameter", Self::parameter)?;
        let result = self.constraint()?;
        self.function_body(parameters, result)
    }

    pub(super) fn function_body(
        &mut self,
        parameters: Vec<Parameter<'s>>,
        result: Option<Constraint<'s>>,
    ) -> Parsed<Function<'s>> {
        let mentions = self.mentions_of_this;
        let body = self.block()?;
        Ok(Function {
            parameters,
            result,
            body,
            end: self.cursor.previous().unwrap_or(self.token()).start,
            mentions_this: self.mentions_of_this > mentions,
        })
    }

    pub(super) fn parameter(&mut self) -> Parsed<Parameter<'s>> {
        Ok(Parameter {
            name: self.name()?,
            constraint: self.constraint()?,
        })
    }

    /// The arguments of a call, after its `(`.
    pub(super) fn arguments(&mut self) -> Parsed<Vec<Argument<'s>>> {
        self.separated("')'", "argument", |parser| {
            let (at, mut name) = (parser.token().start, None);
            if parser.token().kind == Kind::Word && parser.following().is(":") {
                name = Some(parser.advance().text);
                parser.advance();
                parser.note(at, Role::Part, "argument-name");
            }
            let value = parser.inner_expression()?;
            Ok(Argument { at, name, value })
        })
    }

    /// `: TYPE` or `: TYPE?`, if that comes next.
    pub(super) fn constraint(&mut self) -> Parsed<Option<Constraint<'s>>> {
        let start = self.token().start;
        if !self.take(":") {
            return Ok(None);
        }
        let mut constraint = self.required_type()?;
        constraint.is_nullable = self.take("?");
        self.note(start, Role::Part, "constraint");
        Ok(Some(constraint))
    }

    pub(super) fn required_type(&mut self) -> Parsed<Constraint<'s>> {
        Ok(Constraint {
            of: self.type_name()?,
            is_nullable: false,
        })
    }

    /// A name, and any members of it.
    pub(super) fn type_name(&mut self) -> Parsed<Expression<'s>> {
        let (at, mut members) = (self.token().start, Vec::new());
        let mut kind = ExpressionKind::Name(self.word_of_type()?);
        while self.token().is(".") {
            let at = self.advance().start;
            let kind = AccessorKind::Member(self.word_of_type()?);
            members.push(Accessor { at, kind });
        }
        if self.token().is("<") {
            return Err(self.unsupported("`<` after a type"));
        }
        if !members.is_empty() {
            kind = ExpressionKind::Chain(Box::new(Expression { at, kind }), members);
        }
        Ok(Expression { at, kind })
    }

    fn word_of_type(&mut self) -> Parsed<&'s str> {
        if self.token().kind != Kind::Word {
            return Err(self.unsupported("a type that is no name"));
        }
        self.mentions_of_this += usize::from(self.token().is("this"));
        Ok(self.advance().text)
    }

    /// Whether a type in parentheses comes next, and then a value.
    pub(super) fn is_at_cast(&self) -> bool {
        let mut token = self.token();
        for before in std::iter::once("(").chain(std::iter::repeat(".")) {
            if !token.is(before) {
                return before == "."
                    && token.is(")")
                    && self.starts_cast_operand(self.after(token));
            }
            token = self.after(token);
            if token.kind != Kind::Word {
                break;
            }
            token = self.after(token);
        }
        false
    }
}
