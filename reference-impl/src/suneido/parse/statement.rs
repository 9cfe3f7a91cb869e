//! Statements.

use throwcheck_spec::Facet;

use super::{Context, Parsed, Parser, unsupported};
use crate::outline::Role;
use crate::suneido::ast::{
    Expression, ExpressionKind, LoopHead, Statement, StatementKind, Switch, Try,
};
use crate::suneido::lex::Kind;
use crate::suneido::quirks::Quirk;
use crate::suneido::value::Value;

const SEVERAL: &str = "several values in one statement";

/// What starts a statement that is no expression.
const OPENERS: &[&str] = &[
    ";", "{", "break", "continue", "do", "for", "forever", "if", "return", "switch", "throw",
    "try", "while",
];

/// What may follow a simple statement on its line, besides a semicolon.
const FOLLOWERS: &[&str] = &[
    "}", "break", "case", "catch", "continue", "default", "do", "else", "for", "forever", "if",
    "return", "switch", "throw", "try", "while",
];

impl Parser<'_, '_, '_> {
    pub(super) fn statements(&mut self, closers: &[&str]) -> Parsed<Vec<Statement>> {
        let mut statements = Vec::new();
        while !closers.contains(&self.cursor.peek().text) {
            statements.push(self.statement()?);
        }
        Ok(statements)
    }

    pub(super) fn statement(&mut self) -> Parsed<Statement> {
        let at = self.cursor.peek().start;
        let context = Context {
            statement: at,
            ..self.context
        };
        let (kind, construct) = self.within(context, |it| it.nested(Self::statement_kind))?;
        let role = match construct {
            "braces" => Role::Block,
            _ => Role::Statement,
        };
        self.cursor.note(at, role, construct);
        let end = self.end();
        Ok(Statement { at, end, kind })
    }

    fn inner_statement(&mut self) -> Parsed<Box<Statement>> {
        self.statement().map(Box::new)
    }

    fn loop_body(&mut self) -> Parsed<Box<Statement>> {
        let context = Context {
            in_loop: true,
            ..self.context
        };
        self.within(context, Self::inner_statement)
    }

    fn statement_kind(&mut self) -> Parsed<(StatementKind, &'static str)> {
        let first = self.cursor.peek();
        let is_block = first.text == "{" && self.cursor.ahead(1).text == "|";
        if is_block || !OPENERS.contains(&first.text) {
            self.check_stray_catch()?;
            let expression = self.expression_statement()?;
            return Ok((StatementKind::Expression(expression), "statement"));
        }
        Ok(match self.cursor.advance().text {
            ";" => (StatementKind::Compound(Vec::new()), "empty"),
            "{" => {
                let statements = self.statements(&["}"])?;
                self.cursor.advance();
                (StatementKind::Compound(statements), "braces")
            }
            "try" => (self.try_statement()?, "try"),
            "throw" => (StatementKind::Throw(self.last_expression()?), "throw"),
            "return" => (self.return_statement()?, "return"),
            "break" => (
                self.jump(StatementKind::Break, "break", "block:break")?,
                "break",
            ),
            "continue" => (
                self.jump(StatementKind::Continue, "continue", "block:continue")?,
                "continue",
            ),
            "if" => (self.if_statement()?, "if"),
            "switch" => (self.switch()?, "switch"),
            "forever" => (self.conditional_loop(None)?, "loop"),
            "while" => {
                let condition = self.head()?;
                (self.conditional_loop(Some(condition))?, "loop")
            }
            "do" => {
                let body = self.loop_body()?;
                self.expect("while")?;
                let head = LoopHead::DoWhile(self.head()?);
                (StatementKind::Loop(head, body), "loop")
            }
            _ => {
                let head = self.for_head()?;
                (StatementKind::Loop(head, self.loop_body()?), "loop")
            }
        })
    }

    fn check_stray_catch(&mut self) -> Parsed<()> {
        let clause = "suneido.syntax.stray-catch";
        if self.cursor.at("catch") && self.choices.departs(clause) {
            return Err(self.breach(clause, "catch without try"));
        }
        Ok(())
    }

    /// An expression, or an assignment of a call's several results.
    fn expression_statement(&mut self) -> Parsed<Expression> {
        if self.cursor.peek().kind != Kind::Word || self.cursor.ahead(1).text != "," {
            return self.last_expression();
        }
        let mut targets = Vec::new();
        while targets.is_empty() || self.cursor.eat(",") {
            let name = self.word()?;
            targets.push(self.variable(name)?);
        }
        let call = self
            .cursor
            .eat("=")
            .then(|| self.last_expression())
            .transpose()?;
        match call {
            Some(
                call @ Expression {
                    kind: ExpressionKind::Call(..) | ExpressionKind::Super { .. },
                    ..
                },
            ) => Ok(ExpressionKind::unsupported(SEVERAL, vec![call], targets).into()),
            _ => unsupported(SEVERAL),
        }
    }

    /// The expression with which a statement ends.
    fn last_expression(&mut self) -> Parsed<Expression> {
        let expression = self.expression()?;
        self.end_statement().map(|()| expression)
    }

    fn end_statement(&mut self) -> Parsed<()> {
        let next = self.cursor.peek();
        match self.cursor.eat(";") || next.starts_line || FOLLOWERS.contains(&next.text) {
            true => Ok(()),
            false => Err(self.complain("")),
        }
    }

    fn jump(
        &mut self,
        kind: StatementKind,
        word: &str,
        thrown: &'static str,
    ) -> Parsed<StatementKind> {
        self.cursor.eat(";");
        if self.context.in_loop {
            return Ok(kind);
        }
        if self.code().outer.is_none() {
            let complaint = format!("{word} can only be used within a loop");
            self.late_fault("suneido.syntax.stray-jump", &complaint)?;
        }
        Ok(StatementKind::BlockJump(thrown))
    }

    fn return_statement(&mut self) -> Parsed<StatementKind> {
        self.code().is_closure = true;
        if self.cursor.peek().starts_line || self.cursor.eat(";") || self.cursor.at("}") {
            return Ok(StatementKind::Return(None));
        }
        self.check_returned_value()?;
        if self.cursor.eat("throw") {
            return Ok(StatementKind::ReturnThrow(self.last_expression()?));
        }
        let mut values = self.expressions()?;
        self.end_statement()?;
        Ok(StatementKind::Return(match values.len() {
            1 => values.pop(),
            _ if self.code().outer.is_some() => return unsupported(SEVERAL),
            _ => Some(ExpressionKind::unsupported(SEVERAL, values, Vec::new()).into()),
        }))
    }

    fn try_statement(&mut self) -> Parsed<StatementKind> {
        let clause = "suneido.nesting.same-function";
        if self.context.in_try_body && self.choices.among(clause, 3) == 0 {
            return Err(self.breach(clause, "nested try not supported"));
        }
        if self.context.in_outer_try_body {
            let clause = "suneido.nesting.separate-functions";
            self.choices.apply(clause, Facet::Flow, 0);
            if self.choices.quirk(Quirk::InnerFunctionTryRejected) {
                return Err(self.breach(clause, "nested try not supported"));
            }
        }
        let context = Context {
            in_try_body: true,
            ..self.context
        };
        let mut statement = Try {
            body: self.within(context, Self::statement)?,
            variable: None,
            pattern: None,
            handler: None,
        };
        let start = self.cursor.peek().start;
        if self.cursor.eat("catch") {
            if self.cursor.at("(") {
                self.catch_head(&mut statement)?;
            }
            statement.handler = Some(self.statement()?);
            self.cursor.note(start, Role::Part, "catch");
        }
        Ok(StatementKind::Try(Box::new(statement)))
    }

    fn catch_head(&mut self, statement: &mut Try) -> Parsed<()> {
        let start = self.cursor.advance().start;
        if self.cursor.peek().kind != Kind::Word {
            return Err(self.breach("suneido.syntax.try", "expecting identifier"));
        }
        let name = self.cursor.advance().text;
        statement.variable = Some(self.variable(name)?);
        let comma = self.cursor.peek().start;
        if self.cursor.eat(",") {
            if self.cursor.peek().kind != Kind::String {
                return Err(self.breach("suneido.syntax.pattern", "expecting String"));
            }
            let pattern = self.string().or_else(|what| unsupported(&*what))?;
            statement.pattern = Some(pattern.into());
            self.cursor.note(comma, Role::Part, "pattern");
            if !self.cursor.at(")") {
                return Err(self.breach("suneido.syntax.pattern", "expecting RParen"));
            }
        }
        self.expect(")")?;
        self.cursor.note(start, Role::Part, "catch-variable");
        Ok(())
    }

    /// A condition. If it starts with a parenthesis, it ends at the one that closes it.
    fn head(&mut self) -> Parsed<Expression> {
        if self.cursor.eat("(") {
            let expression = self.expression()?;
            self.expect(")")?;
            return Ok(expression);
        }
        self.bare_head()
    }

    fn bare_head(&mut self) -> Parsed<Expression> {
        let context = Context {
            in_head: true,
            ..self.context
        };
        self.within(context, Self::expression)
    }

    fn if_statement(&mut self) -> Parsed<StatementKind> {
        let (condition, then) = (self.head()?, self.inner_statement()?);
        let (start, mut otherwise) = (self.cursor.peek().start, None);
        if self.cursor.eat("else") {
            otherwise = Some(self.inner_statement()?);
            self.cursor.note(start, Role::Part, "else");
        }
        Ok(StatementKind::If(condition, then, otherwise))
    }

    fn switch(&mut self) -> Parsed<StatementKind> {
        let subject = match self.cursor.at("{") {
            true => Value::Boolean(true).into(),
            false => self.bare_head()?,
        };
        self.expect("{")?;
        let (mut cases, mut value_ends, mut default) = (Vec::new(), Vec::new(), None);
        while default.is_none() && (self.cursor.at("case") || self.cursor.at("default")) {
            let first = self.cursor.advance();
            let mut values = Vec::new();
            while first.text == "case" && (values.is_empty() || self.cursor.eat(",")) {
                values.push(self.expression()?);
                value_ends.push(self.cursor.peek().start);
            }
            self.expect(":")?;
            let statements = self.statements(&["}", "case", "default"])?;
            self.cursor.note(first.start, Role::Part, "case");
            match first.text {
                "case" => cases.push((values, statements)),
                _ => default = Some(statements),
            }
        }
        self.expect("}")?;
        Ok(StatementKind::Switch(Box::new(Switch {
            subject,
            cases,
            value_ends,
            default,
        })))
    }

    fn expressions(&mut self) -> Parsed<Vec<Expression>> {
        let mut expressions = vec![self.expression()?];
        while self.cursor.eat(",") {
            expressions.push(self.expression()?);
        }
        Ok(expressions)
    }

    fn conditional_loop(&mut self, condition: Option<Expression>) -> Parsed<StatementKind> {
        let head = LoopHead::Classic {
            start: Vec::new(),
            condition,
            step: Vec::new(),
        };
        Ok(StatementKind::Loop(head, self.loop_body()?))
    }

    fn for_head(&mut self) -> Parsed<LoopHead> {
        if !self.cursor.eat("(") {
            let context = Context {
                in_head: true,
                ..self.context
            };
            return self.within(context, Self::for_in);
        }
        let head = match [1, 3].map(|distance| self.cursor.ahead(distance).text) {
            ["in", _] | [",", "in"] => self.for_in()?,
            _ => self.for_classic()?,
        };
        self.expect(")")?;
        Ok(head)
    }

    fn for_classic(&mut self) -> Parsed<LoopHead> {
        let until = |parser: &mut Self, closer| match parser.cursor.at(closer) {
            true => Ok(Vec::new()),
            false => parser.expressions(),
        };
        let start = until(self, ";")?;
        self.expect(";")?;
        let condition = (!self.cursor.at(";"))
            .then(|| self.expression())
            .transpose()?;
        self.expect(";")?;
        Ok(LoopHead::Classic {
            start,
            condition,
            step: until(self, ")")?,
        })
    }

    fn for_in(&mut self) -> Parsed<LoopHead> {
        let (mut key, mut value) = (None, None);
        if self.cursor.peek().kind == Kind::Word && matches!(self.cursor.ahead(1).text, "in" | ",")
        {
            let name = self.word()?;
            value = Some(self.variable(name)?);
            if self.cursor.eat(",") {
                let name = self.word()?;
                key = value.replace(self.variable(name)?);
            }
            self.expect("in")?;
        }
        let from = match value {
            Some(_) if !self.cursor.at("..") => self.expression()?,
            _ => Value::integer_of(0).into(),
        };
        match (key, value) {
            (_, Some(value)) if !self.cursor.at("..") => Ok(LoopHead::Each {
                key,
                value,
                source: from,
            }),
            (Some(_), _) => unsupported("two variables in a counted loop"),
            (None, counter) => {
                self.expect("..")?;
                let to = self.expression()?;
                Ok(LoopHead::Count { counter, from, to })
            }
        }
    }
}
