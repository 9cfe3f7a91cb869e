//! Statements.

use super::expression::Reach;
use super::{Parsed, Parser, Refusal};
use crate::Role;
use crate::trident::lex::{self, Kind, Place};
use crate::trident::tree::{
    Body, Declaration, Expression, ForIn, If, Level, Loop, LoopBody, Statement, StatementKind,
    Switch, Try,
};

/// The words that start a Minecraft command, or an instruction that is not modelled.
const OTHER_STATEMENTS: &str = "advancement align anchored as at ban banlist bossbar clear clone \
    component data datapack debug defaultgamemode deop difficulty do effect enchant event \
    execute expand experience facing fill final forceload function gamelog gamemode gamerule give \
    global help in kick kill list local locate locatebiome loot me msg op pardon particle \
    playsound positioned private raw recipe reload replaceitem rotated run save schedule \
    scoreboard seed set setblock setworldspawn spawnpoint spectate spreadplayers stop stopsound \
    store summon tag team teammsg teleport tell tellraw time title tm tp trigger unless \
    using w weather whitelist within worldborder xp";

impl<'s> Parser<'s> {
    pub(super) fn file(&mut self) -> Parsed<Vec<Statement<'s>>> {
        let statements = self.statements()?;
        match self.token().kind {
            Kind::End => Ok(statements),
            _ => Err(self.unexpected("End of file")),
        }
    }

    pub(super) fn block(&mut self) -> Parsed<Vec<Statement<'s>>> {
        let start = self.token().start;
        self.require("'{'")?;
        let statements = self.statements()?;
        self.require("'}'")?;
        self.note(start, Role::Block, "block");
        Ok(statements)
    }

    fn statements(&mut self) -> Parsed<Vec<Statement<'s>>> {
        let mut statements = Vec::new();
        while let Some(statement) = self.nested(Self::statement)? {
            statements.push(statement);
        }
        Ok(statements)
    }

    fn body(&mut self) -> Parsed<Body<'s>> {
        if self.token().is("{") {
            return self.block().map(Body::Braced);
        }
        let statement = self.nested(Self::statement)?;
        (statement.map(Body::Braceless)).ok_or_else(|| self.unexpected("Execution block"))
    }

    /// A statement, if one starts here.
    fn statement(&mut self) -> Parsed<Option<Statement<'s>>> {
        let at = self.token().start;
        let label = self.label()?;
        let (kind, construct) = match (self.token().kind, self.token().text) {
            (Kind::Comment, _) => {
                self.advance();
                let kind = StatementKind::Inert;
                return Ok(Some(Statement { at, kind }));
            }
            (Kind::Word, "try") => self.try_statement()?,
            (Kind::Word, "throw") => (StatementKind::Throw(self.operand_of_keyword()?), "throw"),
            (Kind::Word, "eval") => (StatementKind::Evaluate(self.operand_of_keyword()?), "eval"),
            (Kind::Word, "var" | "final") if self.is_at_declaration() => (self.variable()?, "var"),
            (Kind::Word, "define") => (self.class()?, "class"),
            (Kind::Word, "switch") => (self.switch(label).map_err(Refusal::inexact)?, "switch"),
            (Kind::Word, "log") => (self.log()?, "log"),
            (Kind::Word, "say") => (self.say()?, "say"),
            (Kind::Word, "if") => (self.if_statement()?, "if"),
            (Kind::Word, "while") => (self.while_loop(label)?, "while"),
            (Kind::Word, "for") => self.for_loop(label)?,
            (Kind::Word, "return") => (self.return_statement()?, "return"),
            (Kind::Word, "break") => (StatementKind::Break(self.jump_label()), "break"),
            (Kind::Word, "continue") => (StatementKind::Continue(self.jump_label()), "continue"),
            (Kind::Word, word) if OTHER_STATEMENTS.split(' ').any(|other| other == word) => {
                return Err(self.unsupported(&format!("the statement `{word}`")));
            }
            (Kind::Symbol, "/" | "/=") => return Err(self.unsupported("a verbatim command")),
            _ => return Ok(None),
        };
        self.note(at, Role::Statement, construct);
        Ok(Some(Statement { at, kind }))
    }

    /// The label before a loop or a `switch`.
    fn label(&mut self) -> Parsed<Option<&'s str>> {
        if self.token().kind != Kind::Word || !self.following().is(":") {
            return Ok(None);
        }
        let label = self.advance().text;
        self.advance();
        if !["for", "while", "switch"].contains(&self.token().text) {
            return Err(self.unsupported("a label on what is no loop or `switch`"));
        }
        Ok(Some(label))
    }

    fn jump_label(&mut self) -> Option<&'s str> {
        self.advance();
        (self.token().kind == Kind::Word).then(|| self.advance().text)
    }

    fn loop_body(&mut self, label: Option<&'s str>) -> Parsed<LoopBody<'s>> {
        let statements = self.block()?;
        Ok(LoopBody { label, statements })
    }

    fn operand_of_keyword(&mut self) -> Parsed<Expression<'s>> {
        self.advance();
        self.whole_expression(Reach::Line, "Expression")
    }

    fn try_statement(&mut self) -> Parsed<(StatementKind<'s>, &'static str)> {
        self.advance();
        let start = self.token().start;
        let is_recovering = self.take("recovering");
        if is_recovering {
            self.note(start, Role::Part, "recovering");
        }
        let body = self.body_of_try()?;
        self.require("'catch'")?;
        self.require("'('")?;
        let variable = self.name()?;
        self.require("')'")?;
        let statement = Try {
            is_recovering,
            body,
            variable,
            handler: self.body_of_try()?,
        };
        Ok((StatementKind::Try(Box::new(statement)), "try"))
    }

    fn body_of_try(&mut self) -> Parsed<Body<'s>> {
        if !self.token().is("{") {
            self.take_liberty("trident.syntax.braceless", "'{'");
        }
        self.body()
    }

    fn is_at_declaration(&self) -> bool {
        self.token().is("var") || (self.token().is("final") && self.following().is("var"))
    }

    fn variable(&mut self) -> Parsed<StatementKind<'s>> {
        let (at, is_final) = (self.token().start, self.take("final"));
        (self.declaration(at, is_final, Reach::Line)).map(StatementKind::Declare)
    }

    /// A variable or a field that starts `at` its modifiers, from its `var` on.
    pub(super) fn declaration(
        &mut self,
        at: Place,
        is_final: bool,
        reach: Reach,
    ) -> Parsed<Box<Declaration<'s>>> {
        self.advance();
        let name = self.name()?;
        let infers = self.token().is(":") && self.following().is("=");
        let infers_at = infers.then(|| self.advance().start);
        let constraint = self.constraint()?;
        if self.token().is("==") {
            return Err(self.unsupported("`==` in a declaration"));
        }
        let value = (self.take("="))
            .then(|| self.whole_expression(reach, "Initial value"))
            .transpose()?;
        Ok(Box::new(Declaration {
            at,
            name,
            is_final,
            constraint,
            infers_at,
            value,
        }))
    }

    fn log(&mut self) -> Parsed<StatementKind<'s>> {
        self.advance();
        let level = match self.token().text {
            "info" => Level::Info,
            "warning" => Level::Warning,
            "error" => Level::Error,
            _ if self.token().kind == Kind::Word => return Err(self.unexpected("Notice group")),
            _ => return Err(self.unexpected("Notice group").inexact()),
        };
        Ok(StatementKind::Log(level, self.operand_of_keyword()?))
    }

    fn say(&mut self) -> Parsed<StatementKind<'s>> {
        let text = lex::rest_of_line(&self.source[self.token().end.offset..]);
        let has_selector = text.split_once('@').is_some_and(|(_, it)| it.contains('['));
        if !text.starts_with(' ') || text.trim().is_empty() || text.contains('\r') || has_selector {
            return Err(self.unsupported("`say` without plain text"));
        }
        let mut command = self.token();
        command.end = command.end.after(text);
        self.cursor.replace(command);
        self.advance();
        Ok(StatementKind::Inert)
    }

    fn condition(&mut self) -> Parsed<Expression<'s>> {
        self.require("'('")?;
        let condition = self.whole_expression(Reach::Free, "Expression")?;
        self.require("')'")?;
        Ok(condition)
    }

    fn if_statement(&mut self) -> Parsed<StatementKind<'s>> {
        self.advance();
        if !self.token().is("(") {
            return Err(self.unsupported("the command modifier `if`"));
        }
        let (condition, then) = (self.condition()?, self.body()?);
        let start = self.token().start;
        let otherwise = self.take("else").then(|| self.body()).transpose()?;
        if otherwise.is_some() {
            self.note(start, Role::Part, "else");
        }
        Ok(StatementKind::If(Box::new(If {
            condition,
            then,
            otherwise,
        })))
    }

    fn switch(&mut self, label: Option<&'s str>) -> Parsed<StatementKind<'s>> {
        self.advance();
        let (subject, mut cases) = (self.condition()?, Vec::new());
        self.require("'{'")?;
        while self.token().is("case") || self.token().is("default") {
            let keyword = self.advance();
            let value = (keyword.is("case"))
                .then(|| self.whole_expression(Reach::Free, "Expression"))
                .transpose()?;
            self.require("':'")?;
            let statements = self.token().is("{").then(|| self.block()).transpose()?;
            self.note(keyword.start, Role::Part, "case");
            cases.push((value, statements.unwrap_or_default()));
        }
        self.require("'}'")?;
        Ok(StatementKind::Switch(Box::new(Switch {
            label,
            subject,
            cases,
        })))
    }

    fn while_loop(&mut self, label: Option<&'s str>) -> Parsed<StatementKind<'s>> {
        self.advance();
        Ok(StatementKind::Loop(Box::new(Loop {
            keyword: "while",
            start: None,
            condition: Some(self.condition()?),
            step: None,
            body: self.loop_body(label)?,
        })))
    }

    fn for_loop(&mut self, label: Option<&'s str>) -> Parsed<(StatementKind<'s>, &'static str)> {
        self.advance();
        self.require("'('")?;
        let at = self.token().start;
        if self.token().kind == Kind::Word && self.following().is("in") {
            let statement = ForIn {
                at,
                variable: self.advance().text,
                source: self.for_in_source()?,
                body: self.loop_body(label)?,
            };
            return Ok((StatementKind::ForIn(Box::new(statement)), "for-in"));
        }
        let is_before_word = self.following().kind == Kind::Word;
        let start = if is_before_word && self.is_at_declaration() {
            let declaration = self.variable().map_err(Refusal::inexact)?;
            self.require("';'").map_err(Refusal::inexact)?;
            Some(declaration)
        } else if is_before_word
            && ["final", "global", "local", "private"].contains(&self.token().text)
        {
            return Err(self.unsupported("a modifier on a declaration"));
        } else {
            self.header_part("';'")?.map(StatementKind::Evaluate)
        };
        let statement = Loop {
            keyword: "for",
            start: start.map(|kind| Statement { at, kind }),
            condition: self.header_part("';'")?,
            step: self.header_part("')'")?,
            body: self.loop_body(label)?,
        };
        Ok((StatementKind::Loop(Box::new(statement)), "for"))
    }

    fn for_in_source(&mut self) -> Parsed<Expression<'s>> {
        self.advance();
        let source = self.whole_expression(Reach::Free, "Expression")?;
        self.require("')'")?;
        Ok(source)
    }

    /// One of the three parts of a `for` header, and the symbol that ends it.
    fn header_part(&mut self, end: &'static str) -> Parsed<Option<Expression<'s>>> {
        let part = if self.token().is(end.trim_matches('\'')) {
            self.take_liberty("trident.syntax.empty-header", "Expression");
            None
        } else {
            let part = self.whole_expression(Reach::Free, "Expression");
            Some(part.map_err(Refusal::inexact)?)
        };
        self.require(end).map_err(Refusal::inexact)?;
        Ok(part)
    }

    fn return_statement(&mut self) -> Parsed<StatementKind<'s>> {
        self.advance();
        let value = (self.starts_expression())
            .then(|| self.whole_expression(Reach::Free, "Expression"))
            .transpose()?;
        Ok(StatementKind::Return(value))
    }
}
