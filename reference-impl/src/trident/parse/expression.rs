//! Expressions.

use std::rc::Rc;

use super::{Cause, Parsed, Parser, Refusal, SyntaxError};
use crate::Role;
use crate::trident::lex::{self, Kind, Place, Token};
use crate::trident::tree::{Accessor, AccessorKind, Cast, Expression, ExpressionKind, New};

/// The words that start a literal of a Minecraft type when `<` follows.
const TYPED_LITERALS: &str = "block coordinates entity int_range item nbt nbt_path nbt_value \
    pointer real_range resource rotation text_component type_definition uuid";

/// What the engine misses when an operator has no operand after it.
const OPERAND: &str = "Mid interpolation value";

/// Where an expression may go on.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reach {
    /// An operator counts only on the line of the operand before it.
    Line,
    Free,
}

/// How tightly a binary operator binds.
fn precedence(operator: &str) -> Option<u8> {
    Some(match operator {
        "??" => 0,
        "||" => 1,
        "&&" => 2,
        "==" | "!=" => 3,
        "<" | "<=" | ">" | ">=" => 4,
        "+" | "-" => 5,
        "*" | "/" | "%" => 6,
        _ => return None,
    })
}

impl Refusal {
    pub(super) fn inexact(mut self) -> Self {
        if let Self::Syntax(error) = &mut self {
            error.is_exact = false;
        }
        self
    }
}

impl<'s> Parser<'s> {
    /// The expression of a statement, which an error calls `what` if it is missing.
    pub(super) fn whole_expression(
        &mut self,
        reach: Reach,
        what: &'static str,
    ) -> Parsed<Expression<'s>> {
        if !self.starts_expression() {
            return Err(self.unexpected(what));
        }
        self.expression(reach).map_err(|mut refusal| {
            // The engine names the outermost construct, not what that one misses.
            if let Refusal::Syntax(SyntaxError {
                cause: Cause::Expected(expected, _),
                is_exact,
                ..
            }) = &mut refusal
            {
                *is_exact = false;
                if *expected != OPERAND {
                    *expected = "Expression";
                }
            }
            refusal
        })
    }

    pub(super) fn starts_expression(&self) -> bool {
        starts_expression(self.token())
    }

    fn is_at_prefix(&self) -> bool {
        is_prefix(self.token())
    }

    fn is_on_new_line(&self) -> bool {
        self.token().start.position.line > self.previous_end().position.line
    }

    /// The symbol that comes next, if it can go on with the expression.
    fn operator(&self, reach: Reach) -> Option<&'s str> {
        let is_in_reach = reach == Reach::Free || !self.is_on_new_line();
        (self.token().kind == Kind::Symbol && is_in_reach).then_some(self.token().text)
    }

    fn finish(
        &mut self,
        start: Place,
        construct: &'static str,
        at: Place,
        kind: ExpressionKind<'s>,
    ) -> Expression<'s> {
        self.note(start, Role::Expression, construct);
        Expression { at, kind }
    }

    pub(super) fn inner_expression(&mut self) -> Parsed<Expression<'s>> {
        self.expression(Reach::Free)
    }

    fn expression(&mut self, reach: Reach) -> Parsed<Expression<'s>> {
        self.nested(|parser| parser.assignment(reach))
    }

    fn assignment(&mut self, reach: Reach) -> Parsed<Expression<'s>> {
        let start = self.token().start;
        let target = self.conditional(reach)?;
        let (operator, construct) = match self.operator(reach) {
            Some("=") => (None, "assignment"),
            Some(compound @ ("+=" | "-=" | "*=" | "/=" | "%=")) => {
                (Some(&compound[..1]), "compound-assignment")
            }
            _ => return Ok(target),
        };
        self.pass_operator()?;
        let (at, value) = (target.at, self.expression(reach)?);
        let kind = ExpressionKind::Assign(Box::new(target), operator, Box::new(value));
        Ok(self.finish(start, construct, at, kind))
    }

    fn conditional(&mut self, reach: Reach) -> Parsed<Expression<'s>> {
        let start = self.token().start;
        let condition = self.operations(reach, 0)?;
        if self.operator(reach) != Some("?") {
            return Ok(condition);
        }
        let mut branch = |before| {
            if self.operator(reach) != Some(before) {
                return Err(self.unsupported("`?` without its `:`"));
            }
            self.pass_operator()?;
            self.nested(|parser| parser.conditional(reach))
        };
        let at = condition.at;
        let kind = ExpressionKind::Conditional(Box::new([condition, branch("?")?, branch(":")?]));
        Ok(self.finish(start, "conditional", at, kind))
    }

    /// Operands joined by operators that bind at least as tightly as `loosest`.
    fn operations(&mut self, reach: Reach, loosest: u8) -> Parsed<Expression<'s>> {
        let start = self.token().start;
        let first = self.unary(reach)?;
        let mut rest = Vec::new();
        while let Some(operator) = self.operator(reach)
            && let Some(level) = precedence(operator).filter(|level| *level >= loosest)
        {
            self.pass_operator()?;
            let operand = self.nested(|parser| parser.operations(reach, level + 1))?;
            rest.push((operator, operand));
            self.note(start, Role::Expression, "operator");
        }
        if rest.is_empty() {
            return Ok(first);
        }
        Ok(Expression {
            at: first.at,
            kind: ExpressionKind::Operations(Box::new(first), rest),
        })
    }

    fn pass_operator(&mut self) -> Parsed<()> {
        self.advance();
        if self.starts_expression() {
            return Ok(());
        }
        Err(self.unexpected(OPERAND))
    }

    fn unary(&mut self, reach: Reach) -> Parsed<Expression<'s>> {
        if self.is_at_cast() {
            return self.cast(reach);
        }
        if !self.is_at_prefix() {
            return self.postfix(reach);
        }
        if reach == Reach::Line && self.is_on_new_line() {
            return Err(self.unsupported("a prefix operator that starts a line"));
        }
        let start = self.token().start;
        let at = match reach {
            Reach::Line => self.previous_end(),
            Reach::Free => start,
        };
        let operator = self.advance().text;
        let operand = Box::new(self.nested(|parser| parser.unary(reach))?);
        let kind = match (operator, &operand.kind) {
            (_, ExpressionKind::Step { .. }) => {
                return Err(self.unsupported("a prefix operator on `++` or `--`"));
            }
            ("++" | "--", _) => ExpressionKind::Step {
                operator,
                target: operand,
                gives_old_value: false,
            },
            _ => ExpressionKind::Prefix(operator, operand),
        };
        Ok(self.finish(start, "prefix", at, kind))
    }

    fn cast(&mut self, reach: Reach) -> Parsed<Expression<'s>> {
        let at = self.advance().start;
        let to = Box::new(self.type_name()?);
        self.advance();
        // The engine would go back, and read the parentheses as a value.
        let operand = match self.nested(|parser| parser.unary(reach)) {
            Err(Refusal::Syntax(_)) => {
                Err(self.unsupported("a name in parentheses before no value"))
            }
            operand => operand,
        };
        let kind = ExpressionKind::Cast(Cast::Strict, Box::new(operand?), to);
        Ok(self.finish(at, "cast", at, kind))
    }

    /// A chain, and an `as` or an `is` on its line.
    fn tested(&mut self) -> Parsed<Expression<'s>> {
        let operand = self.chain()?;
        let (form, construct) = match self.token().text {
            "as" if !self.is_on_new_line() => (Cast::Weak, "as"),
            "is" if !self.is_on_new_line() => (Cast::Test, "is"),
            _ => return Ok(operand),
        };
        self.advance();
        let (at, to) = (operand.at, Box::new(self.type_name()?));
        Ok(self.finish(
            at,
            construct,
            at,
            ExpressionKind::Cast(form, Box::new(operand), to),
        ))
    }

    fn postfix(&mut self, reach: Reach) -> Parsed<Expression<'s>> {
        let at = self.token().start;
        let target = self.tested()?;
        let Some(operator @ ("++" | "--")) = self.operator(reach) else {
            return Ok(target);
        };
        self.advance();
        if matches!(self.operator(reach), Some("++" | "--")) {
            return Err(self.unsupported("two postfix operators"));
        }
        let kind = ExpressionKind::Step {
            operator,
            target: Box::new(target),
            gives_old_value: true,
        };
        Ok(self.finish(at, "postfix", at, kind))
    }

    fn chain(&mut self) -> Parsed<Expression<'s>> {
        let root = self.value()?;
        let mut accessors = Vec::new();
        loop {
            let at = self.token().start;
            let (kind, construct) = if self.take(".") {
                (AccessorKind::Member(self.name()?), "member")
            } else if self.take("[") {
                let index = self.inner_expression()?;
                self.require("']'")?;
                (AccessorKind::Index(index), "index")
            } else if self.take("(") {
                (AccessorKind::Call(self.arguments()?), "call")
            } else if self.token().is("?") && self.following().text.starts_with(['.', '[', '(']) {
                return Err(self.unsupported("`?` before `.`, `[` or `(`, which tests for null"));
            } else {
                break;
            };
            accessors.push(Accessor { at, kind });
            self.note(root.at, Role::Expression, construct);
        }
        if accessors.is_empty() {
            return Ok(root);
        }
        Ok(Expression {
            at: root.at,
            kind: ExpressionKind::Chain(Box::new(root), accessors),
        })
    }

    fn construction(&mut self) -> Parsed<ExpressionKind<'s>> {
        self.advance();
        let of = self.type_name()?;
        if !self.take("(") {
            return Err(self.unsupported("`new` without arguments"));
        }
        let arguments = self.arguments()?;
        Ok(ExpressionKind::New(Box::new(New { of, arguments })))
    }

    fn value(&mut self) -> Parsed<Expression<'s>> {
        let at = self.token().start;
        let token = self.token();
        let (kind, construct) = match token.kind {
            Kind::Number => (self.number()?, "number"),
            Kind::Text | Kind::UnclosedText => (ExpressionKind::Text(self.text()?), "string"),
            _ if self.take("function") => (
                ExpressionKind::Function(Box::new(self.function()?)),
                "function",
            ),
            _ if token.is("new") && self.following().kind == Kind::Word => {
                (self.construction()?, "new")
            }
            Kind::Word => self.word()?,
            _ if self.take("(") => (self.parentheses()?, "parentheses"),
            _ if self.take("[") => {
                let items = self.separated("']'", "element", Self::inner_expression)?;
                (ExpressionKind::List(items), "list")
            }
            _ if self.take("{") => {
                let entries = self.separated("'}'", "entry", Self::entry)?;
                (ExpressionKind::Dictionary(entries), "dictionary")
            }
            _ => return Err(self.unexpected("Expression")),
        };
        Ok(self.finish(at, construct, at, kind))
    }

    fn number(&mut self) -> Parsed<ExpressionKind<'s>> {
        let digits = self.advance().text;
        if !digits.contains('.') {
            return Ok(ExpressionKind::Int(digits.parse().ok()));
        }
        let real = digits.parse().map(ExpressionKind::Real);
        real.map_err(|_| self.unsupported("this real"))
    }

    fn text(&mut self) -> Parsed<Rc<str>> {
        if self.token().kind == Kind::UnclosedText {
            return Err(Refusal::Syntax(SyntaxError {
                at: self.token().start,
                cause: Cause::UnclosedText,
                is_exact: false,
            }));
        }
        let text =
            lex::unquote(self.token().text).ok_or_else(|| self.unsupported("this escape"))?;
        self.advance();
        Ok(text.into())
    }

    fn word(&mut self) -> Parsed<(ExpressionKind<'s>, &'static str)> {
        let word = self.advance().text;
        let is_before_angle =
            self.token().kind != Kind::Comment && self.token().text.starts_with('<');
        self.mentions_of_this += usize::from(word == "this");
        if is_before_angle && TYPED_LITERALS.split(' ').any(|it| it == word) {
            return Err(self.unsupported(&format!("a value that starts with `{word}`")));
        }
        Ok(match word {
            "null" => (ExpressionKind::Null, "null"),
            "true" | "false" => (ExpressionKind::Bool(word == "true"), "boolean"),
            _ => (ExpressionKind::Name(word), "name"),
        })
    }

    fn parentheses(&mut self) -> Parsed<ExpressionKind<'s>> {
        let inner = self.inner_expression()?;
        self.require("')'")?;
        if could_name_a_type(&inner) && self.starts_cast_operand(self.token()) {
            return Err(self.unsupported("a name in two pairs of parentheses before a value"));
        }
        Ok(ExpressionKind::Parentheses(Box::new(inner)))
    }

    pub(super) fn starts_cast_operand(&self, token: Token) -> bool {
        let next = self.after(token);
        match token.text {
            "-" | "+" => next.kind == Kind::Number && next.start == token.end,
            "(" => !next.is(")"),
            _ => starts_expression(token),
        }
    }

    fn entry(&mut self) -> Parsed<(Rc<str>, Expression<'s>)> {
        let key = match self.token().kind {
            Kind::Text => self.text()?,
            _ => self.name()?.into(),
        };
        self.require("':'")?;
        Ok((key, self.inner_expression()?))
    }
}

fn is_prefix(token: Token) -> bool {
    token.kind == Kind::Symbol && matches!(token.text, "!" | "-" | "+" | "++" | "--")
}

fn starts_expression(token: Token) -> bool {
    match token.kind {
        Kind::Word | Kind::Number | Kind::Text | Kind::UnclosedText => true,
        Kind::Symbol => matches!(token.text, "(" | "[" | "{") || is_prefix(token),
        Kind::Comment | Kind::Foreign | Kind::End => false,
    }
}

fn could_name_a_type(expression: &Expression) -> bool {
    match &expression.kind {
        ExpressionKind::Name(_) | ExpressionKind::Null | ExpressionKind::Bool(_) => true,
        ExpressionKind::Parentheses(inner) => could_name_a_type(inner),
        ExpressionKind::Chain(root, accessors) => {
            let is_member = |it: &Accessor| matches!(it.kind, AccessorKind::Member(_));
            could_name_a_type(root) && accessors.iter().all(is_member)
        }
        _ => false,
    }
}
