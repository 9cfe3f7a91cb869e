//! Calls, and chains of indexes, properties and methods.

use super::{Parsed, Parser, checks, reject_at, reserved, unsupported};
use crate::Role;
use crate::position::Position;
use crate::rhai::ast::{Call, Expr, Form, Kind, Purity, Step, StepKind, Style};
use crate::rhai::edition::syntax;
use crate::rhai::evaluate::optimizer::is_known_constant;
use crate::rhai::meter::MAX_CHAIN;
use crate::rhai::name::Name;
use crate::rhai::token::{Mark, Token};

impl<'a> Parser<'a, '_> {
    /// `root`, which starts at the offset `start`, with any steps that follow it.
    #[inline]
    pub fn chain(&mut self, start: usize, root: Expr<'a>) -> Parsed<Expr<'a>> {
        if self.at_index() || self.at_dot() {
            return self.steps(start, root, true);
        }
        Ok(root)
    }

    pub fn at_index(&self) -> bool {
        self.at(Mark::OpenBracket) || self.at(Mark::OptionalBracket)
    }

    pub fn at_dot(&self) -> bool {
        self.at(Mark::Dot) || self.at(Mark::OptionalDot)
    }

    pub fn steps(&mut self, start: usize, root: Expr<'a>, takes_dots: bool) -> Parsed<Expr<'a>> {
        let mut steps = self.list();
        // Parentheses around the first steps change nothing.
        let (root, anchor) = match root.kind {
            _ if self.rules.has_early_positions => (root, root.position),
            Kind::Chain(first, earlier) => {
                steps.extend_from_slice_copy(self.misjoined(earlier));
                (first, root.position)
            }
            _ => (root, self.lexer.position),
        };
        while self.at_index() || (takes_dots && self.at_dot()) {
            if steps.len() >= MAX_CHAIN {
                return unsupported("a chain of more than 500 steps");
            }
            self.link()?;
            let is_index = self.at_index();
            let optional = self.at(Mark::OptionalBracket) || self.at(Mark::OptionalDot);
            let opening = self.advance();
            let (kind, position) = if is_index {
                let index = self.expression()?;
                if self.rules.has_early_syntax_checks {
                    syntax::check_index(root, &steps, index)?;
                } else if steps.is_empty() {
                    checks::index(root, index)?;
                }
                self.expect(
                    Mark::CloseBracket,
                    "']' for a matching [ in this index expression",
                )?;
                let index = self.with_copied_constant(index).unwrap_or(index);
                match steps.last() {
                    // 17.13
                    Some(&Step {
                        kind: StepKind::Method(_),
                        position,
                        ..
                    }) if self.rules.has_early_positions => (StepKind::Index(index), position),
                    _ => (StepKind::Index(index), opening),
                }
            } else {
                self.member()?
            };
            steps.push(Step {
                kind,
                position,
                opening,
                optional,
            });
            self.outline(start, Role::Expression, || match kind {
                StepKind::Index(_) => "index",
                StepKind::Property(_) => "property",
                StepKind::Method(_) => "method-call",
            });
        }
        Ok(self.node(Kind::Chain(root, steps.into_bump_slice()), anchor))
    }

    /// An index with a copy of the constant on which it calls a method, if that is chosen (12.5).
    /// The chain may stand in whatever an optimizer can reduce to it.
    fn with_copied_constant(&mut self, index: Expr<'a>) -> Option<Expr<'a>> {
        let (arena, is_known) = (self.arena, |it: Expr<'_>| it.purity == Purity::Constant);
        let kind = match index.kind {
            Kind::Chain(root, steps)
                if is_known_constant(root)
                    && !self.rules.has_early_optimizer
                    && match (steps.iter()).any(|step| matches!(step.kind, StepKind::Method(_))) {
                        true => self.lexer.course.departs("rhai.optimizer.constant-copy"),
                        false => self.reads_indexed_constants(),
                    } =>
            {
                let copy = root.with_kind(Kind::Block(arena.alloc([root])));
                Kind::Chain(arena.alloc(copy), steps)
            }
            Kind::Block([only]) => Kind::Block(arena.alloc([self.with_copied_constant(only)?])),
            Kind::Logic(logic, left, right) if is_known(left) => {
                Kind::Logic(logic, left, self.with_copied_constant(right)?)
            }
            Kind::If(condition, then, otherwise) if is_known(condition) => {
                match self.with_copied_constant(then) {
                    Some(then) => Kind::If(condition, then, otherwise),
                    None => Kind::If(
                        condition,
                        then,
                        Some(self.with_copied_constant(otherwise?)?),
                    ),
                }
            }
            _ => return None,
        };
        Some(arena.alloc(index.with_kind(kind)))
    }

    /// What follows a dot.
    pub fn member(&mut self) -> Parsed<(StepKind<'a>, Position)> {
        use Form::{Call, Curry, IsShared, TypeOf};
        if self.rules.has_early_grammar {
            self.check_keyword_in_2020(true)?;
        }
        let (name, style) = match self.lexer.token {
            Token::Name(name) if self.is_custom_word(name) => {
                return unsupported("a word of custom syntax behind a dot");
            }
            Token::Name(name) => (name, Style::Plain),
            Token::Mark(Mark::Form(form @ (TypeOf | Call | Curry | IsShared))) => (
                self.lexer.names.intern(self.lexer.text()),
                Style::Form(form),
            ),
            _ => return self.missing_name("name of a property"),
        };
        let position = self.advance();
        let kind = if self.at_arguments() {
            StepKind::Method(self.call(name, style)?)
        } else if self.at(Mark::DoubleColon) {
            self.check_path_behind_dot(position)?;
            return self.reject("Invalid symbol encountered: '::'");
        } else if self.at(Mark::Not) {
            if let Some(call) = self.method_with_bang(name, style)? {
                return Ok((StepKind::Method(call), position));
            }
            let message = "method-call style does not support running within the caller's scope";
            return reject_at(position, message);
        } else if matches!(style, Style::Form(_)) {
            return reject_at(position, reserved(name.text));
        } else {
            self.check_property(name, position)?;
            StepKind::Property(name)
        };
        Ok((kind, position))
    }

    /// The call of the keyword that is the current token.
    pub fn form_call(&mut self, form: Form) -> Parsed<(&'a Call<'a>, Position)> {
        let name = self.lexer.names.intern(self.lexer.text());
        let position = self.advance();
        if !self.at_arguments() && !self.at(Mark::Not) {
            return reject_at(position, reserved(name.text));
        }
        Ok((self.call(name, Style::Form(form))?, position))
    }

    #[inline]
    pub fn at_arguments(&self) -> bool {
        self.at(Mark::OpenParen) || self.at(Mark::Unit)
    }

    /// A call, from behind its name.
    pub fn call(&mut self, name: Name<'a>, style: Style<'a>) -> Parsed<&'a Call<'a>> {
        let in_caller_scope = self.eat(Mark::Not);
        if !self.at_arguments() {
            return self.expecting("'(' to start arguments list of function call");
        }
        let mut arguments = self.list();
        let is_empty = self.at(Mark::Unit);
        self.advance();
        while !is_empty && !self.eat(Mark::CloseParen) {
            let start = self.lexer.start;
            if !(arguments.is_empty() && self.at_end()) {
                arguments.push(self.expression()?);
            }
            if self.at_end() {
                let what = "')' to close the arguments list of this function call";
                return self.expecting(format_args!("{what} '{name}'"));
            }
            if !self.eat(Mark::Comma) && !self.at(Mark::CloseParen) {
                let what = "',' to separate the arguments to function call";
                return self.expecting(format_args!("{what} '{name}'"));
            }
            self.outline(start, Role::Part, || "argument");
        }
        Ok(self.arena.alloc(Call {
            name,
            style,
            in_caller_scope,
            arguments: arguments.into_bump_slice(),
        }))
    }
}
