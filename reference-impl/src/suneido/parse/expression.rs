//! Expressions.

use super::class::is_global;
use super::{Context, Parsed, Parser, unsupported};
use crate::outline::Role;
use crate::suneido::ast::{Arguments, Binary, Expression, ExpressionKind, Literal, Unary};
use crate::suneido::builtins;
use crate::suneido::lex::Kind;
use crate::suneido::value::Value;

/// How tightly operators bind, from the loosest.
const CHOICE: u8 = 1;
const IN: u8 = 4;
const UNARY: u8 = 13;

fn binary(text: &str) -> Option<(Binary, u8)> {
    Some(match text {
        "or" => (Binary::Or, 2),
        "and" => (Binary::And, 3),
        "|" => (Binary::BitOr, 5),
        "^" => (Binary::BitXor, 6),
        "&" => (Binary::BitAnd, 7),
        "is" => (Binary::Is, 8),
        "isnt" | "!=" | "<>" => (Binary::Isnt, 8),
        "=~" => (Binary::Matches, 8),
        "!~" => (Binary::Mismatches, 8),
        "<" => (Binary::Less, 9),
        "<=" => (Binary::LessOrEqual, 9),
        ">" => (Binary::Greater, 9),
        ">=" => (Binary::GreaterOrEqual, 9),
        "<<" => (Binary::ShiftLeft, 10),
        ">>" => (Binary::ShiftRight, 10),
        "$" => (Binary::Concatenate, 11),
        "+" => (Binary::Add, 11),
        "-" => (Binary::Subtract, 11),
        "*" => (Binary::Multiply, 12),
        "/" => (Binary::Divide, 12),
        "%" => (Binary::Remainder, 12),
        _ => return None,
    })
}

fn step(text: &str) -> Binary {
    match text {
        "++" => Binary::Add,
        _ => Binary::Subtract,
    }
}

impl Parser<'_, '_, '_> {
    pub(super) fn expression(&mut self) -> Parsed<Expression> {
        self.operation(0)
    }

    /// An expression whose operators bind at least as tightly as `level`.
    fn operation(&mut self, level: u8) -> Parsed<Expression> {
        self.extended(|parser, left| parser.goes_on(left, level))
    }

    /// An operand with its members and subscripts.
    pub(super) fn selection(&mut self) -> Parsed<Expression> {
        self.extended(|parser, _| {
            let token = parser.cursor.peek();
            !token.starts_line && matches!(token.text, "." | "[")
        })
    }

    /// An operand, and what follows it for as long as `goes_on` says.
    fn extended(&mut self, goes_on: impl Fn(&Self, &Expression) -> bool) -> Parsed<Expression> {
        self.nested(|parser| {
            let start = parser.cursor.peek().start;
            let (kind, construct) = parser.operand()?;
            parser.cursor.note(start, Role::Expression, construct);
            let mut left = Expression::from(kind);
            while goes_on(parser, &left) {
                let (kind, construct) = parser.suffix(left)?;
                parser.cursor.note(start, Role::Expression, construct);
                parser.deepen()?;
                left = kind.into();
            }
            Ok(left)
        })
    }

    /// Whether the token in hand makes `left` part of a longer expression.
    fn goes_on(&self, left: &Expression, level: u8) -> bool {
        let token = self.cursor.peek();
        match token.text {
            "?" => level <= CHOICE,
            "{" => {
                !self.context.in_head && matches!(left.kind, ExpressionKind::Member(_)) && {
                    // Only `a.name { }` is a call, not `a[key] { }`.
                    self.cursor
                        .previous()
                        .is_some_and(|last| last.kind == Kind::Word)
                }
            }
            _ if token.starts_line => false,
            // The name of an argument, as in `Assert(x is: 1)`.
            _ if token.kind == Kind::Word && self.cursor.ahead(1).text == ":" => false,
            "(" | "[" | "." => true,
            "++" | "--" => level < UNARY,
            "=" | "+=" | "-=" | "*=" | "/=" | "%=" | "$=" => true,
            "&=" | "|=" | "^=" | "<<=" | ">>=" => true,
            "|>" => level < CHOICE,
            "in" | "not" => level <= IN,
            text => binary(text).is_some_and(|(_, own)| level <= own),
        }
    }

    fn suffix(&mut self, left: Expression) -> Parsed<(ExpressionKind, &'static str)> {
        if let Some((operator, level)) = binary(self.cursor.peek().text) {
            return self.chain(left, operator, level);
        }
        if self.cursor.at("(") || self.cursor.at("{") {
            let construct = match &left.kind {
                ExpressionKind::Member(operands) => {
                    if let ExpressionKind::Constant(Value::String(name)) = &operands[1].kind {
                        self.check_method_name(name)?;
                    }
                    "method-call"
                }
                _ => "call",
            };
            let call = ExpressionKind::Call(Box::new(left), self.call_arguments()?);
            return Ok((call, construct));
        }
        Ok(match self.cursor.advance().text {
            "." => {
                let name = self.word()?;
                let name = match left.kind {
                    ExpressionKind::This => Value::String(self.member_of_this(name)?).into(),
                    _ => Value::from(name).into(),
                };
                (ExpressionKind::Member(Box::new([left, name])), "member")
            }
            "[" => (self.bracketed(|parser| parser.subscript(left))?, "index"),
            "?" => {
                let then = self.expression()?;
                self.expect(":")?;
                let operands = [left, then, self.operation(CHOICE)?];
                (ExpressionKind::Choice(Box::new(operands)), "conditional")
            }
            "|>" => {
                let arguments = Arguments {
                    list: vec![(None, left)],
                    spread: None,
                };
                let callee = Box::new(self.operation(CHOICE)?);
                (ExpressionKind::Call(callee, arguments), "call")
            }
            "in" => (self.membership(left)?, "in"),
            "not" => {
                self.expect("in")?;
                let test = Box::new(self.membership(left)?.into());
                (ExpressionKind::Unary(Unary::Not, test), "in")
            }
            sign @ ("++" | "--") => (self.stepped(left, step(sign), true)?, "increment"),
            sign => {
                let operator = binary(&sign[..sign.len() - 1]).map(|(operator, _)| operator);
                let place = self.place(left)?;
                let name = match (&place.kind, operator) {
                    (ExpressionKind::Variable(it), None) => Some(self.code().names[*it].clone()),
                    _ => None,
                };
                let value = Box::new(self.naming(name, Self::expression)?);
                (ExpressionKind::Assign(place, operator, value), "assignment")
            }
        })
    }

    fn chain(
        &mut self,
        first: Expression,
        family: Binary,
        level: u8,
    ) -> Parsed<(ExpressionKind, &'static str)> {
        let mut links = Vec::new();
        let mut next = Some(family);
        while let Some(operator) = next {
            let start = self.cursor.advance().start;
            links.push((operator, self.operation(level + 1)?));
            self.cursor.note(start, Role::Part, "operand");
            next = (binary(self.cursor.peek().text).map(|(operator, _)| operator))
                .filter(|operator| family.chains_with(*operator) && self.goes_on(&first, level));
        }
        let construct = match family {
            Binary::Concatenate => "concatenation",
            _ => "operator",
        };
        Ok((ExpressionKind::Chain(Box::new(first), links), construct))
    }

    fn place(&self, expression: Expression) -> Parsed<Box<Expression>> {
        match expression.kind {
            ExpressionKind::Variable(_) | ExpressionKind::Member(_) => Ok(Box::new(expression)),
            ExpressionKind::This => Err(self.complain("this and super are read-only")),
            _ => Err(self.complain("lvalue required")),
        }
    }

    fn stepped(
        &self,
        operand: Expression,
        operator: Binary,
        yields_old: bool,
    ) -> Parsed<ExpressionKind> {
        Ok(ExpressionKind::Step {
            place: self.place(operand)?,
            operator,
            yields_old,
        })
    }

    /// Parses within brackets, where the head of a statement is like any other place.
    pub(super) fn bracketed<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let context = Context {
            in_head: false,
            ..self.context
        };
        self.within(context, parse)
    }

    fn subscript(&mut self, subject: Expression) -> Parsed<ExpressionKind> {
        let is_range = |parser: &Self| parser.cursor.at("..") || parser.cursor.at("::");
        let first = match is_range(self) {
            true => Value::integer_of(0).into(),
            false => self.expression()?,
        };
        let kind = if is_range(self) {
            let is_length = self.cursor.advance().text == "::";
            let second = match self.cursor.at("]") {
                true => Value::integer_of(i32::MAX.into()).into(),
                false => self.expression()?,
            };
            ExpressionKind::Range(Box::new([subject, first, second]), is_length)
        } else {
            ExpressionKind::Member(Box::new([subject, first]))
        };
        self.expect("]")?;
        Ok(kind)
    }

    fn membership(&mut self, subject: Expression) -> Parsed<ExpressionKind> {
        self.expect("(")?;
        let mut candidates = Vec::new();
        while !self.cursor.eat(")") {
            candidates.push(self.bracketed(Self::expression)?);
            self.cursor.eat(",");
        }
        Ok(ExpressionKind::In(Box::new(subject), candidates))
    }

    fn operand(&mut self) -> Parsed<(ExpressionKind, &'static str)> {
        let token = self.cursor.peek();
        let literal = |value: Literal| (value.into(), "literal");
        Ok(match (token.kind, token.text) {
            (Kind::Number, _) => literal(self.number(1)?),
            (Kind::String, _) => literal(self.string().map(Value::from)),
            (_, "true" | "false") => literal(self.constant()?),
            (_, "#(" | "#") => literal(self.constant()?),
            (_, "function") => (ExpressionKind::Constant(self.function()?), "function"),
            (_, "class") => (ExpressionKind::Constant(self.class()?), "class"),
            (_, "new") => (self.construction()?, "new"),
            (_, "super") => (self.super_call()?, "super"),
            (_, "this") => {
                self.cursor.advance();
                (self.this(), "this")
            }
            (_, ".") => {
                self.cursor.advance();
                let (this, name) = (self.this().into(), self.word()?);
                let name = Value::String(self.own_member(name)?).into();
                (ExpressionKind::Member(Box::new([this, name])), "member")
            }
            (_, "{") => (ExpressionKind::Block(self.block()?), "block"),
            (_, "[") => self.list()?,
            (_, "(") => {
                self.cursor.advance();
                let inner = self.bracketed(Self::expression)?;
                self.expect(")")?;
                (ExpressionKind::Parentheses(Box::new(inner)), "parentheses")
            }
            (_, "not" | "-" | "+" | "~") => {
                let operator = match self.cursor.advance().text {
                    "not" => Unary::Not,
                    "-" => Unary::Minus,
                    "~" => Unary::Complement,
                    _ => Unary::Plus,
                };
                let operand = Box::new(self.operation(UNARY)?);
                (ExpressionKind::Unary(operator, operand), "unary")
            }
            (_, "++" | "--") => {
                self.cursor.advance();
                let operand = self.operation(UNARY)?;
                if matches!(operand.kind, ExpressionKind::Call(..)) {
                    return unsupported(format!("{} before a call", token.text));
                }
                (self.stepped(operand, step(token.text), false)?, "increment")
            }
            (Kind::Word, name) if is_global(name) => self.global()?,
            (Kind::Word, name) => {
                self.cursor.advance();
                (ExpressionKind::Variable(self.variable(name)?), "variable")
            }
            _ => return Err(self.unexpected("")),
        })
    }

    fn global(&mut self) -> Parsed<(ExpressionKind, &'static str)> {
        if self.is_at_class() && !self.context.in_head {
            return Ok((ExpressionKind::Constant(self.class()?), "class"));
        }
        let name = self.global_name()?;
        Ok((
            ExpressionKind::Global(name.into(), builtins::global(name)),
            "global",
        ))
    }
}
