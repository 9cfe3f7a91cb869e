//! Statements and blocks.

use super::{Context, Parsed, Parser, construct, custom, purity};
use crate::Role;
use crate::position::Position;
use crate::rhai::ast::{Custom, Expr, JumpKind, Kind, Let, Try};
use crate::rhai::edition::syntax;
use crate::rhai::resolve::Mutability;
use crate::rhai::token::{Mark, Token};

impl<'a> Parser<'a, '_> {
    /// The statements before `closing`, which stays the current token.
    pub fn statements(&mut self, closing: Token<'a>) -> Parsed<&'a [Expr<'a>]> {
        let mut statements = self.list::<Expr<'a>>();
        while self.lexer.token != closing {
            let start = self.lexer.start;
            match self.lexer.token {
                Token::End => return self.expecting("'}' to terminate this block"),
                Token::Mark(Mark::Semicolon) => {
                    self.empty_statement(&mut statements);
                    self.advance();
                    self.outline(start, Role::Statement, || "empty");
                }
                Token::Mark(Mark::Fn | Mark::Private) => {
                    self.function()?;
                    self.outline(start, Role::Statement, || "fn");
                }
                _ => {
                    let ends_itself = self.at_self_ending_statement();
                    let statement = self.statement()?;
                    let ends_itself = ends_itself || custom::ends_itself(statement);
                    let is_ended =
                        (ends_itself && self.rules.has_early_grammar) || self.eat(Mark::Semicolon);
                    if !is_ended && !ends_itself && self.lexer.token != closing {
                        return self.expecting("';' to terminate this statement");
                    }
                    self.outline(start, Role::Statement, || construct(statement));
                    statements.push(statement);
                }
            }
        }
        let giving_value = match self.rules.try_has_value {
            true => purity::leave_to_last_try(&statements),
            false => 0,
        };
        let giving_value = giving_value.max(self.statements_giving_value(&statements));
        (statements.iter().rev().skip(giving_value)).for_each(|unused| purity::discard(unused));
        Ok(statements.into_bump_slice())
    }

    pub fn at_self_ending_statement(&self) -> bool {
        use Mark::{For, If, Loop, OpenBrace, Switch, Try, While};
        matches!(
            self.lexer.token,
            Token::Mark(OpenBrace | If | Switch | While | Loop | For | Try)
        )
    }

    pub fn statement(&mut self) -> Parsed<Expr<'a>> {
        let Token::Mark(mark) = self.lexer.token else {
            return self.expression_statement();
        };
        match mark {
            Mark::Try => self.try_statement(),
            Mark::Throw | Mark::Return | Mark::Break | Mark::Continue => self.departure(),
            Mark::OpenBrace => self.block(),
            Mark::If | Mark::Switch | Mark::While | Mark::Loop | Mark::Do | Mark::For => {
                self.control()
            }
            Mark::Let | Mark::Const => self.declaration(false),
            Mark::Import => self.import(),
            Mark::Export => self.export(),
            Mark::Fn | Mark::Private => self.misplaced_function(),
            _ => self.expression_statement(),
        }
    }

    /// The one statement that is the body of a closure or of an arm. It has a scope of its own.
    pub fn lone_statement(&mut self) -> Parsed<Expr<'a>> {
        if self.at_end() || self.at(Mark::Semicolon) {
            let position = self.lexer.position;
            if !self.rules.has_early_grammar {
                self.eat(Mark::Semicolon);
            }
            return Ok(self.node(Kind::Unit, position));
        }
        let start = self.lexer.start;
        let statement = self.scoped(|parser| parser.nested(Self::statement))?;
        match statement.kind {
            Kind::Let(_) | Kind::Import(..) | Kind::Custom(Custom::Declare(_), _) => {
                let statements = self.arena.alloc([statement]);
                Ok(self.node(Kind::Block(statements), statement.position))
            }
            Kind::Try(_) | Kind::Throw(_) | Kind::Jump(..) | Kind::Assign(..) => {
                Ok(self.outline_expression(start, statement))
            }
            _ => Ok(statement),
        }
    }

    #[inline]
    pub fn scoped<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let context = Context {
            in_block: true,
            in_pattern: false,
            ..self.context
        };
        let outer = self.scopes.enter_block();
        let parsed = self.within(context, parse)?;
        self.scopes.leave_block(outer);
        Ok(parsed)
    }

    pub fn block(&mut self) -> Parsed<Expr<'a>> {
        let start = self.lexer.start;
        let block = self.block_before_brace()?;
        self.advance();
        self.outline(start, Role::Block, || "block");
        Ok(block)
    }

    /// A block, whose `}` stays the current token.
    pub fn block_before_brace(&mut self) -> Parsed<Expr<'a>> {
        let position = self.lexer.position;
        self.expect(Mark::OpenBrace, "'{' to start a statement block")?;
        let statements = self.scoped(|parser| {
            parser.nested(|parser| parser.statements(Token::Mark(Mark::CloseBrace)))
        })?;
        if self.rules.has_early_optimizer {
            syntax::mark_trailing_declarations(statements);
        }
        Ok(self.node(Kind::Block(statements), position))
    }

    /// 2.1
    pub fn try_statement(&mut self) -> Parsed<Expr<'a>> {
        let position = self.advance();
        let body = self.block()?;
        self.insist(Mark::Catch, "'catch' for the 'try' statement")?;
        let (start, mut variable) = (self.lexer.start, None);
        if self.eat(Mark::OpenParen) {
            variable = Some(self.variable_name()?);
            self.insist(Mark::CloseParen, "')' to enclose the catch variable")?;
            self.outline(start, Role::Part, || "catch-variable");
        }
        let handler = self.scoped(|parser| {
            if let Some(variable) = variable {
                parser.scopes.declare(variable.name, Mutability::Variable);
            }
            parser.block()
        })?;
        match self.rules.try_has_value {
            true => purity::leave_to_try(body),
            false => purity::discard(body),
        }
        purity::discard(handler);
        let statement = Try {
            body,
            variable,
            handler,
        };
        Ok(self.node(Kind::Try(self.arena.alloc(statement)), position))
    }

    /// `throw` (2.2), `return`, `break` or `continue`.
    pub fn departure(&mut self) -> Parsed<Expr<'a>> {
        let jump = match self.lexer.token {
            Token::Mark(Mark::Break) => Some(JumpKind::Break),
            Token::Mark(Mark::Continue) => Some(JumpKind::Continue),
            Token::Mark(Mark::Return) => Some(JumpKind::Return),
            _ => None,
        };
        if matches!(jump, Some(JumpKind::Break | JumpKind::Continue)) && !self.context.in_loop {
            return self.reject("Break statement should only be used inside a loop");
        }
        let position = self.advance();

        let (start, mut value) = (self.lexer.start, None);
        let has_operand = match self.rules.has_early_grammar {
            true => self.has_operand_in_2020(jump),
            false => self.at_expression(),
        };
        if has_operand && jump != Some(JumpKind::Continue) {
            value = Some(self.expression()?);
            self.outline(start, Role::Part, || "operand");
        }
        let kind = jump.map_or(Kind::Throw(value), |jump| Kind::Jump(jump, value));
        Ok(self.node(kind, position))
    }

    pub fn declaration(&mut self, is_exported: bool) -> Parsed<Expr<'a>> {
        let is_constant = self.at(Mark::Const);
        let position = self.advance();
        let variable = self.variable_name()?;
        if let Some((description, at)) = crate::rhai::host::refusal_of(self.setting.host, variable)
        {
            return super::reject_at(at, description);
        }
        let (start, mut value) = (self.lexer.start, None);
        if self.eat(Mark::Assign(None)) {
            value = Some(self.expression()?);
            self.outline(start, Role::Part, || "initializer");
        }
        let declaration = Let {
            variable,
            value,
            is_constant,
            is_exported,
            is_global: !self.context.in_block,
            is_trailing: false.into(),
            is_repeated: self.scopes.is_declared_in_block(variable.name),
        };
        let mutability = match is_constant {
            true => Mutability::Constant(value),
            false => Mutability::Variable,
        };
        self.scopes.declare(variable.name, mutability);
        Ok(self.node(Kind::Let(self.arena.alloc(declaration)), position))
    }

    pub fn import(&mut self) -> Parsed<Expr<'a>> {
        let position = self.advance();
        let path = self.expression()?;
        let alias = self.eat(Mark::As).then(|| self.variable_name());
        let alias = alias.transpose()?.map(|alias| alias.name);
        self.scopes.imports.extend(alias);
        Ok(self.node(Kind::Import(path, alias), position))
    }

    pub fn export(&mut self) -> Parsed<Expr<'a>> {
        if self.context.in_block {
            return self.reject("Export statement can only appear at global level");
        }
        let position = self.advance();
        if self.at(Mark::Let) || self.at(Mark::Const) {
            return self.declaration(true);
        }
        let export = self.exported_variable(position)?;
        match self.rules.has_export_lists {
            true => self.export_list(export),
            false => Ok(export),
        }
    }

    pub fn exported_variable(&mut self, position: Position) -> Parsed<Expr<'a>> {
        let exported = self.variable_name()?;
        let variable = self.variable(exported.name, exported.position)?;
        let alias = self.eat(Mark::As).then(|| self.variable_name());
        let alias = alias.transpose()?.unwrap_or(exported).name;
        Ok(self.node(Kind::Export(variable, alias), position))
    }

    pub fn expression_statement(&mut self) -> Parsed<Expr<'a>> {
        let target = self.expression()?;
        let Token::Mark(Mark::Assign(operator)) = self.lexer.token else {
            return Ok(target);
        };
        let position = self.advance();
        let value = self.expression()?;
        self.check_target(target, position)?;
        Ok(self.node(Kind::Assign(operator, target, value), position))
    }
}
