//! Operators and their operands.

use super::{Context, Origin, Parsed, Parser, checks, reserved, unsupported};
use crate::position::Position;
use crate::rhai::ast::{Call, Expr, Kind, Logic, Operator, Path, Style, Unary, Variable};
use crate::rhai::meter::MAX_CAPTURES;
use crate::rhai::name::Name;
use crate::rhai::token::{Mark, Token, precedence};

impl<'a> Parser<'a, '_> {
    pub fn expression(&mut self) -> Parsed<Expr<'a>> {
        self.operation(1)
    }

    /// An expression whose operators bind at least as tightly as `loosest`.
    pub fn operation(&mut self, loosest: u8) -> Parsed<Expr<'a>> {
        self.nested(|parser| {
            let start = parser.lexer.start;
            let mut left = parser.unary()?;
            while let Some(mark) = parser.binary_operator()?
                && precedence(mark) >= loosest
            {
                let position = parser.advance();
                parser.link()?;
                let right = parser.right_operand(mark)?;
                let operation = parser.combine(mark, left, right, position)?;
                left = parser.outline_expression(start, operation);
            }
            Ok(left)
        })
    }

    #[inline]
    pub fn binary_operator(&self) -> Parsed<Option<Mark>> {
        match self.lexer.token {
            Token::Mark(Mark::Operator(Operator::BitOr)) if self.context.in_pattern => Ok(None),
            Token::Mark(Mark::ReservedSymbol) | Token::Error(_) => {
                self.reject(format_args!("Unknown operator: '{}'", self.lexer.text()))
            }
            Token::Mark(mark) => Ok(Some(mark)),
            _ => Ok(None),
        }
    }

    pub fn right_operand(&mut self, operator: Mark) -> Parsed<Expr<'a>> {
        use Mark::*;
        match (operator, self.lexer.token) {
            (Logic(self::Logic::Coalesce), Token::Mark(Throw | Return | Break | Continue)) => {
                let start = self.lexer.start;
                let departure = self.departure()?;
                Ok(self.outline_expression(start, departure))
            }
            (
                Operator(range),
                Token::Mark(CloseBracket | CloseParen | CloseBrace | Comma | Semicolon | Arrow),
            ) if range.makes_range() => Ok(self.node(Kind::Unit, self.lexer.position)),
            (Operator(self::Operator::Power), _) if self.rules.power_binds_right => {
                self.operation(precedence(operator))
            }
            _ => self.operation(precedence(operator) + 1),
        }
    }

    pub fn combine(
        &mut self,
        operator: Mark,
        left: Expr<'a>,
        right: Expr<'a>,
        mut position: Position,
    ) -> Parsed<Expr<'a>> {
        let kind = match operator {
            Mark::Operator(operator) => Kind::Binary(operator, left, right),
            Mark::In if !self.rules.in_calls_contains => return self.membership(left, right),
            Mark::Logic(logic) if self.rules.has_early_positions => {
                position = left.position;
                Kind::Logic(logic, left, right)
            }
            Mark::Logic(logic) => {
                if logic != Logic::Coalesce {
                    checks::boolean(left)?;
                    checks::boolean(right)?;
                }
                if matches!(left.kind, Kind::Logic(same, ..) if same == logic) {
                    position = left.position;
                }
                Kind::Logic(logic, left, right)
            }
            _ => {
                // Behind `!in`, even a plain variable is evaluated first (10.6).
                let container = match (operator, right.kind) {
                    (Mark::NotIn, Kind::Variable(_) | Kind::This) => {
                        self.node(Kind::Block(self.arena.alloc([right])), right.position)
                    }
                    _ => right,
                };
                let contains = Kind::Call(self.arena.alloc(Call {
                    name: self.lexer.names.intern("contains"),
                    style: Style::Plain,
                    in_caller_scope: false,
                    arguments: self.arena.alloc([container, left]),
                }));
                match operator {
                    Mark::NotIn => Kind::Unary(Unary::Not, self.node(contains, position)),
                    _ => contains,
                }
            }
        };
        Ok(self.node(kind, position))
    }

    /// Whether the current token starts an expression, or is at fault wherever it stands.
    pub fn at_expression(&self) -> bool {
        use self::Operator::{Add, BitOr, Range, RangeInclusive, Subtract};
        use Mark::*;
        match self.lexer.token {
            Token::Mark(mark) => matches!(
                mark,
                Operator(Add | Subtract | Range | RangeInclusive | BitOr)
                    | Logic(self::Logic::Or)
                    | Not
                    | Unit
                    | True
                    | False
                    | This
                    | Form(_)
                    | OpenBracket
                    | OpenMap
                    | OpenParen
                    | OpenBrace
                    | If
                    | Switch
                    | While
                    | Loop
                    | Do
                    | For
                    | ReservedWord
                    | ReservedSymbol
            ),
            Token::End => false,
            _ => true,
        }
    }

    #[inline]
    pub fn unary(&mut self) -> Parsed<Expr<'a>> {
        let start = self.lexer.start;
        let operator = match self.lexer.token {
            _ if self.rules.has_early_grammar => return self.operand_of_2020(),
            Token::Mark(Mark::Operator(Operator::Add)) => Unary::Plus,
            Token::Mark(Mark::Operator(Operator::Subtract)) => Unary::Minus,
            Token::Mark(Mark::Not) => Unary::Not,
            Token::Mark(Mark::Operator(range)) if range.makes_range() => {
                return Ok(self.node(Kind::Int(0), self.lexer.position));
            }
            _ => {
                let root = self.primary()?;
                return self.chain(start, root);
            }
        };
        let position = self.advance();
        let operand = self.nested(Self::unary)?;
        let kind = match (operator, operand.kind) {
            (Unary::Plus, Kind::Int(_) | Kind::Float(_)) => return Ok(operand),
            (Unary::Minus, Kind::Int(int)) => int
                .checked_neg()
                .map_or(Kind::Float(-(int as f64)), Kind::Int),
            (Unary::Minus, Kind::Float(float)) => Kind::Float(-float),
            _ => Kind::Unary(operator, operand),
        };
        Ok(self.outline_expression(start, self.node(kind, position)))
    }

    pub fn primary(&mut self) -> Parsed<Expr<'a>> {
        let start = self.lexer.start;
        let primary = match self.lexer.token {
            Token::Name(name) => self.named(name)?,
            Token::Int(int) => self.leaf(Kind::Int(int)),
            Token::Float(float) => self.leaf(Kind::Float(float)),
            Token::Char(character) => self.leaf(Kind::Char(character)),
            Token::Str(text) => self.text(text)?,
            Token::TextBeforeBlock(_) => self.interpolation()?,
            Token::Mark(mark) => match mark {
                Mark::Unit => self.leaf(Kind::Unit),
                Mark::True | Mark::False => self.leaf(Kind::Bool(mark == Mark::True)),
                Mark::OpenBracket => self.array(Self::expression)?,
                Mark::OpenMap => self.map(Self::expression)?,
                Mark::OpenParen => self.parenthesized()?,
                Mark::OpenBrace => self.block()?,
                Mark::Operator(Operator::BitOr) | Mark::Logic(Logic::Or) => self.closure()?,
                Mark::If | Mark::Switch | Mark::While | Mark::Loop | Mark::Do | Mark::For => {
                    return self.control_expression();
                }
                Mark::This if self.context.in_function => self.leaf(Kind::This),
                Mark::This => return self.reject("'this' can only be used in functions"),
                Mark::Form(form) => {
                    let (call, position) = self.form_call(form)?;
                    self.node(Kind::Call(call), position)
                }
                Mark::ReservedWord | Mark::ReservedSymbol => {
                    return self.reject(reserved(self.lexer.text()));
                }
                _ => return self.unexpected(),
            },
            Token::End | Token::Error(_) => return self.reject("Script is incomplete"),
        };
        Ok(self.outline_expression(start, primary))
    }

    #[inline]
    pub fn leaf(&mut self, kind: Kind<'a>) -> Expr<'a> {
        let position = self.advance();
        self.node(kind, position)
    }

    pub fn parenthesized(&mut self) -> Parsed<Expr<'a>> {
        self.advance();
        let context = Context {
            in_pattern: false,
            ..self.context
        };
        let inner = self.within(context, Self::expression)?;
        self.expect(Mark::CloseParen, "')' for a matching ( in this expression")?;
        // No clause says whether such a name can start a call or a path.
        if matches!(inner.kind, Kind::Variable(_) | Kind::Qualified(..))
            && (self.at_arguments() || self.at(Mark::Not) || self.at(Mark::DoubleColon))
        {
            return unsupported("a call or a path that starts with a name in parentheses");
        }
        Ok(inner)
    }

    /// A variable or a call, with any modules before it.
    pub fn named(&mut self, mut name: Name<'a>) -> Parsed<Expr<'a>> {
        let mut position = self.advance();
        if self.setting.host.mismatched_syntax.as_deref() == Some(name.text)
            && self.setting.origin == Origin::File
        {
            return Ok(self.node(Kind::CustomSyntax(name), position));
        }
        if self.is_custom_word(name) {
            return self.custom(name, position);
        }
        let mut style = Style::Plain;
        if self.at(Mark::DoubleColon) {
            let (root, root_position) = (name, position);
            let mut submodules = self.list();
            while self.eat(Mark::DoubleColon) {
                let next = self.variable_name()?;
                submodules.push(next.name);
                (name, position) = (next.name, next.position);
            }
            submodules.pop();
            self.check_module(root, root_position)?;
            style = Style::Qualified(self.arena.alloc(Path {
                root,
                submodules: submodules.into_bump_slice(),
                position: root_position,
            }));
        }
        match style {
            Style::Qualified(_) if self.at(Mark::Not) => self.reject("Unexpected '!'"),
            _ if self.at_arguments() || self.at(Mark::Not) => {
                let call = self.call(name, style)?;
                Ok(self.node(Kind::Call(call), position))
            }
            Style::Qualified(path) => Ok(self.node(Kind::Qualified(path, name), position)),
            _ => {
                self.check_variable(name, position)?;
                self.variable(name, position)
            }
        }
    }

    #[inline]
    pub fn variable(&mut self, name: Name<'a>, position: Position) -> Parsed<Expr<'a>> {
        let variable = self.resolve(name, position)?;
        Ok(self.node(Kind::Variable(variable), position))
    }

    #[inline]
    pub fn resolve(&mut self, name: Name<'a>, position: Position) -> Parsed<Variable<'a>> {
        let variable = self.scopes.resolve(name, position);
        if self.scopes.capture_count() > MAX_CAPTURES {
            return unsupported("a closure that captures more than 500 variables");
        }
        Ok(variable)
    }
}
