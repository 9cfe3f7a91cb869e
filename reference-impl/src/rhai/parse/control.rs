//! Branches and loops (13.5).

use super::{Context, Parsed, Parser, Refusal, checks, custom, purity, reject_at};
use crate::Role;
use crate::rhai::ast::{Arm, Custom, Declared, Expr, For, Kind, Logic, Operator};
use crate::rhai::resolve::Mutability;
use crate::rhai::token::{Mark, Token};

impl<'a> Parser<'a, '_> {
    /// The construct whose keyword is the current token.
    pub fn control(&mut self) -> Parsed<Expr<'a>> {
        let (start, keyword) = (self.lexer.start, self.lexer.token);
        let position = self.advance();
        let kind = match keyword {
            Token::Mark(Mark::If) => self.if_else()?,
            Token::Mark(Mark::Switch) => self.switch()?,
            Token::Mark(Mark::While) => Kind::While(Some(self.condition()?), self.loop_body()?),
            Token::Mark(Mark::Do) => self.do_loop()?,
            Token::Mark(Mark::For) => self.for_loop()?,
            _ => Kind::While(None, self.loop_body()?),
        };
        Ok(self.outline_expression(start, self.node(kind, position)))
    }

    /// The same inside an expression, where it ends what is declared outside its blocks too (13.4).
    pub fn control_expression(&mut self) -> Parsed<Expr<'a>> {
        let construct = self.control()?;
        let declares = |node: Expr<'a>| {
            node.calls_eval() || matches!(node.kind, Kind::Custom(Custom::Declare(_), _))
        };
        let leaks = |part: Expr<'a>| !matches!(part.kind, Kind::Block(_)) && part.holds(declares);
        if self.rules.has_early_grammar || !construct.parts().into_iter().any(leaks) {
            return Ok(construct);
        }
        let block = Kind::Block(self.arena.alloc([construct]));
        Ok(self.node(block, construct.position))
    }

    /// The expression before the body of a construct.
    pub fn head(&mut self) -> Parsed<Expr<'a>> {
        if self.at(Mark::OpenBrace) {
            return self.expecting("a boolean expression");
        }
        self.expression()
    }

    pub fn condition(&mut self) -> Parsed<Expr<'a>> {
        let condition = self.head()?;
        if self.rules.checks_plain_types {
            checks::boolean(condition)?;
        }
        if self.at(Mark::Assign(None)) {
            return self.reject(checks::TYPO);
        }
        Ok(condition)
    }

    pub fn if_else(&mut self) -> Parsed<Kind<'a>> {
        let (condition, then) = (self.condition()?, self.block()?);
        let (start, mut otherwise) = (self.lexer.start, None);
        if self.eat(Mark::Else) {
            otherwise = Some(match self.at(Mark::If) {
                true => self.nested(Self::control)?,
                false => self.block()?,
            });
            self.outline(start, Role::Part, || "else");
        }
        Ok(Kind::If(condition, then, otherwise))
    }

    pub fn loop_body(&mut self) -> Parsed<Expr<'a>> {
        let context = Context {
            in_loop: true,
            ..self.context
        };
        let body = self.within(context, Self::block)?;
        purity::discard(body);
        Ok(body)
    }

    pub fn do_loop(&mut self) -> Parsed<Kind<'a>> {
        let body = self.loop_body()?;
        let until = self.eat(Mark::Until);
        if !until {
            self.insist(Mark::While, "'while' for the do statement")?;
        }
        Ok(Kind::Do {
            body,
            condition: self.condition()?,
            until,
        })
    }

    pub fn for_loop(&mut self) -> Parsed<Kind<'a>> {
        let (item, counter) = self.loop_variables()?;
        self.expect(Mark::In, "'in' after the iteration variable")?;
        let sequence = self.head()?;
        if self.rules.checks_plain_types {
            checks::iterable(sequence)?;
        }
        let body = self.scoped(|parser| {
            for variable in counter.iter().chain([&item]) {
                parser.scopes.declare(variable.name, Mutability::Variable);
            }
            parser.loop_body()
        })?;
        Ok(Kind::For(self.arena.alloc(For {
            item,
            counter,
            sequence,
            body,
        })))
    }

    pub fn loop_variables(&mut self) -> Parsed<(Declared<'a>, Option<Declared<'a>>)> {
        if !self.rules.has_loop_counters || !self.eat(Mark::OpenParen) {
            return Ok((self.variable_name()?, None));
        }
        let item = self.variable_name()?;
        self.insist(Mark::Comma, "',' after the iteration variable name")?;
        let counter = self.variable_name()?;
        if counter.name == item.name {
            let message = format!("Duplicated variable name: {}", item.name);
            return reject_at(counter.position, message);
        }
        self.insist(Mark::CloseParen, "')' to close the iteration variable")?;
        Ok((item, Some(counter)))
    }

    pub fn switch(&mut self) -> Parsed<Kind<'a>> {
        let subject = self.expression()?;
        self.expect(Mark::OpenBrace, "'{' to start a switch block")?;
        let mut arms = self.list();
        let (mut default, mut has_range) = (None, false);
        while !self.eat(Mark::CloseBrace) {
            let start = self.lexer.start;
            if self.at_end() {
                return self.expecting("'}' to end this switch block");
            }
            if let Some(position) = default {
                return reject_at(position, "Default switch case must be the last");
            }
            default = self.at(Mark::Underscore).then_some(self.lexer.position);
            let (patterns, guard) = self.arm_head()?;
            self.expect(Mark::Arrow, "'=>' in this switch case")?;
            let ends_itself = self.at_self_ending_statement();
            let body = match self.definition_as_arm()? {
                Some(wrong) => wrong,
                None => self.lone_statement()?,
            };
            let ends_itself = ends_itself || custom::ends_itself(body);
            checks::patterns(patterns, &mut has_range)?;
            arms.push(Arm {
                patterns,
                guard,
                body,
            });
            if self.at_end() {
                return self.expecting("')' to end this switch block");
            }
            if !self.eat(Mark::Comma) && !ends_itself && !self.at(Mark::CloseBrace) {
                return self.expecting("',' to separate the items in this switch block");
            }
            self.outline(start, Role::Part, || "arm");
        }
        Ok(Kind::Switch(subject, arms.into_bump_slice()))
    }

    /// Whatever is wrong with a pattern, it is no literal.
    pub fn pattern(&mut self) -> Parsed<Expr<'a>> {
        const NO_LITERAL: &str = "Expecting literal expression";
        if self.at(Mark::Operator(Operator::BitOr)) {
            return self.reject(NO_LITERAL);
        }
        if self.at(Mark::Logic(Logic::Or)) {
            return super::unsupported("a closure as a pattern");
        }
        self.expression().map_err(|mut refusal| {
            if let Refusal::Syntax(description, _) = &mut *refusal {
                *description = NO_LITERAL.to_owned();
            }
            refusal
        })
    }

    pub fn arm_head(&mut self) -> Parsed<(&'a [Expr<'a>], Option<Expr<'a>>)> {
        if self.eat(Mark::Underscore) {
            if self.at(Mark::If) {
                return self.reject("This switch case cannot have a condition");
            }
            return Ok((&[], None));
        }
        let context = Context {
            in_pattern: true,
            ..self.context
        };
        let mut patterns = self.list();
        while patterns.is_empty() || self.eat(Mark::Operator(Operator::BitOr)) {
            patterns.push(self.within(context, Self::pattern)?);
        }
        let (start, mut guard) = (self.lexer.start, None);
        if self.eat(Mark::If) {
            guard = Some(self.condition()?);
            self.outline(start, Role::Part, || "guard");
        }
        Ok((patterns.into_bump_slice(), guard))
    }
}
