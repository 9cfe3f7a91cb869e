//! Expressions.

use super::{Context, Parsed, Parser, unsupported};
use crate::outline::Role;
use crate::suneido::ast::{Arguments, Binary, Expression, ExpressionKind, Unary};
use crate::suneido::builtins;
use crate::suneido::lex::Kind;
use crate::suneido::object::Object;
use crate::suneido::value::Value;

/// How tightly operators bind, from the loosest.
const CHOICE: u8 = 1;
const IN: u8 = 4;
const UNARY: u8 = 9;

/// Real operators that the reference does not implement.
const UNSUPPORTED: [&str; 12] = [
    "&", "|", "^", "~", "<<", ">>", "&=", "|=", "^=", "<<=", ">>=", "|>",
];

fn binary(text: &str) -> Option<(Binary, u8)> {
    Some(match text {
        "or" => (Binary::Or, 2),
        "and" => (Binary::And, 3),
        "is" => (Binary::Is, 5),
        "isnt" | "!=" | "<>" => (Binary::Isnt, 5),
        "=~" => (Binary::Matches, 5),
        "!~" => (Binary::Mismatches, 5),
        "<" => (Binary::Less, 6),
        "<=" => (Binary::LessOrEqual, 6),
        ">" => (Binary::Greater, 6),
        ">=" => (Binary::GreaterOrEqual, 6),
        "$" => (Binary::Concatenate, 7),
        "+" => (Binary::Add, 7),
        "-" => (Binary::Subtract, 7),
        "*" => (Binary::Multiply, 8),
        "/" => (Binary::Divide, 8),
        "%" => (Binary::Remainder, 8),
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
        self.nested(|parser| {
            let start = parser.cursor.peek().start;
            let (kind, construct) = parser.operand()?;
            parser.cursor.note(start, Role::Expression, construct);
            let mut left = Expression::from(kind);
            while parser.goes_on(&left, level)? {
                let (kind, construct) = parser.suffix(left)?;
                parser.cursor.note(start, Role::Expression, construct);
                parser.deepen()?;
                left = kind.into();
            }
            Ok(left)
        })
    }

    /// Whether the token in hand makes `left` part of a longer expression.
    fn goes_on(&self, left: &Expression, level: u8) -> Parsed<bool> {
        let token = self.cursor.peek();
        Ok(match token.text {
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
            "(" | "[" | "." => true,
            "++" | "--" => level < UNARY,
            "=" | "+=" | "-=" | "*=" | "/=" | "%=" | "$=" => true,
            "in" | "not" => level <= IN,
            text if UNSUPPORTED.contains(&text) => {
                return unsupported(format!("the operator {text}"));
            }
            text => binary(text).is_some_and(|(_, own)| level <= own),
        })
    }

    fn suffix(&mut self, left: Expression) -> Parsed<(ExpressionKind, &'static str)> {
        if let Some((operator, level)) = binary(self.cursor.peek().text) {
            return self.chain(left, operator, level);
        }
        if self.cursor.at("(") || self.cursor.at("{") {
            let construct = match left.kind {
                ExpressionKind::Member(_) => "method-call",
                _ => "call",
            };
            let call = ExpressionKind::Call(Box::new(left), self.call_arguments()?);
            return Ok((call, construct));
        }
        Ok(match self.cursor.advance().text {
            "." => {
                let name = Value::from(self.word()?).into();
                (ExpressionKind::Member(Box::new([left, name])), "member")
            }
            "[" => (self.bracketed(|parser| parser.subscript(left))?, "index"),
            "?" => {
                let then = self.expression()?;
                self.expect(":")?;
                let operands = [left, then, self.expression()?];
                (ExpressionKind::Choice(Box::new(operands)), "conditional")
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
                let (place, value) = (self.place(left)?, Box::new(self.expression()?));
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
            next = (binary(self.cursor.peek().text).map(|(operator, _)| operator)).filter(
                |operator| family.chains_with(*operator) && !self.cursor.peek().starts_line,
            );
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
    fn bracketed<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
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
        let literal = |value| (ExpressionKind::Constant(value), "literal");
        Ok(match (token.kind, token.text) {
            (Kind::Number, _) => literal(self.number()?.into()),
            (Kind::String, _) => literal(self.string()?.as_str().into()),
            (_, "true" | "false") => literal(Value::Boolean(self.cursor.advance().text == "true")),
            (_, "#(" | "#") => literal(self.constant()?),
            (_, "function") => (ExpressionKind::Constant(self.constant()?), "function"),
            (_, "{") => (ExpressionKind::Block(self.block()?), "block"),
            (_, "[") => (self.list()?, "list"),
            (_, "(") => {
                self.cursor.advance();
                let inner = self.bracketed(Self::expression)?;
                self.expect(")")?;
                (ExpressionKind::Parentheses(Box::new(inner)), "parentheses")
            }
            (_, "not" | "-" | "+") => {
                let operator = match self.cursor.advance().text {
                    "not" => Unary::Not,
                    "-" => Unary::Minus,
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
            (Kind::Word, name) if name.starts_with(char::is_uppercase) => self.global()?,
            (Kind::Word, name) => {
                self.cursor.advance();
                (ExpressionKind::Variable(self.variable(name)?), "variable")
            }
            (_, "." | "~") => return unsupported(format!("the prefix {}", token.text)),
            _ => return Err(self.unexpected("")),
        })
    }

    fn global(&mut self) -> Parsed<(ExpressionKind, &'static str)> {
        let name = self.cursor.advance().text;
        if self.cursor.at("{") && !(self.context.in_head && self.cursor.peek().starts_line) {
            return unsupported("a class");
        }
        Ok((
            ExpressionKind::Global(name.into(), builtins::global(name)),
            "global",
        ))
    }

    /// `[a, b]`, which is short for `Object(a, b)`.
    fn list(&mut self) -> Parsed<ExpressionKind> {
        self.cursor.advance();
        let arguments = self.bracketed(|parser| parser.arguments("]"))?;
        if arguments.spread.is_some() || !matches!(arguments.list.first(), Some((None, _))) {
            return unsupported("a record");
        }
        let object = ExpressionKind::Global("Object".into(), builtins::global("Object"));
        Ok(ExpressionKind::Call(Box::new(object.into()), arguments))
    }

    fn call_arguments(&mut self) -> Parsed<Arguments> {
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
        let name = self.constant()?;
        self.cursor.advance();
        let value = match self.cursor.at(",") || self.cursor.at(closer) || is_named(self) {
            true => Value::Boolean(true).into(),
            false => self.expression()?,
        };
        Ok((Some(name), value))
    }
}
