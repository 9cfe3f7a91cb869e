//! Statements.

use throwcheck_spec::Facet;

use super::{Flow, Jump, Machine, Unwind};
use crate::suneido::ast::{
    Binary, Expression, LoopHead, Statement, StatementKind, Switch, Variable,
};
use crate::suneido::error::{Error, Fault};
use crate::suneido::heap::ObjectId;
use crate::suneido::value::Value;

impl Machine<'_> {
    pub fn execute_all(&mut self, statements: &[Statement]) -> Flow<()> {
        (statements.iter()).try_for_each(|statement| self.execute(statement))
    }

    pub fn execute(&mut self, statement: &Statement) -> Flow<()> {
        self.frame_mut().at = statement.at;
        let result = self.descend(|machine| machine.statement(statement));
        self.settle(result)
    }

    fn statement(&mut self, statement: &Statement) -> Flow<()> {
        match &statement.kind {
            StatementKind::Throw(operand) => {
                let value = self.evaluate(operand)?;
                self.throw(value)
            }
            StatementKind::Try(own) => self.try_statement(own, statement.at),
            StatementKind::BlockJump(text) => self.throw_from_block(text),
            StatementKind::Return(operand) => self.return_statement(operand.as_ref()),
            StatementKind::ReturnThrow(operand) => self.return_throw(operand),
            StatementKind::Break => Err(Unwind::Jump(Jump::Break)),
            StatementKind::Continue => Err(Unwind::Jump(Jump::Continue)),
            StatementKind::Expression(expression) => self.discard(expression),
            StatementKind::Compound(statements) => self.execute_all(statements),
            StatementKind::If(condition, then, otherwise) => {
                match (self.holds(condition)?, otherwise) {
                    (true, _) => self.execute(then),
                    (false, Some(otherwise)) => self.execute(otherwise),
                    (false, None) => Ok(()),
                }
            }
            StatementKind::Switch(switch) => self.switch(switch),
            StatementKind::Loop(head, body) => self.repeat(head, body),
        }
    }

    fn discard(&mut self, expression: &Expression) -> Flow<()> {
        let value = self.evaluate_optional(expression)?;
        self.quirky_statement(expression, value.as_ref())?;
        Ok(self.drop_result(value.as_ref())?)
    }

    fn switch(&mut self, switch: &Switch) -> Flow<()> {
        let subject = self.evaluate(&switch.subject)?;
        for (values, statements) in &switch.cases {
            if self.is_among(&subject, values)? {
                return self.execute_all(statements);
            }
        }
        let Some(default) = &switch.default else {
            self.apply("suneido.error.switch", Facet::Flow);
            return self.throw("unhandled switch value".into());
        };
        self.execute_all(default)
    }

    /// Runs a loop's body once, and tells whether the loop goes on.
    fn round(&mut self, body: &Statement) -> Flow<bool> {
        let result = self.execute(body);
        let resume = |machine: &mut Self, at, thrown| machine.resume(body, at, thrown);
        match self.quirky_catch(result, resume, |at| body.holds(at)) {
            Ok(()) | Err(Unwind::Jump(Jump::Continue)) => Ok(true),
            Err(Unwind::Jump(Jump::Break)) => Ok(false),
            Err(other) => Err(other),
        }
    }

    pub fn evaluate_all(&mut self, expressions: &[Expression]) -> Flow<()> {
        (expressions.iter()).try_for_each(|expression| self.evaluate(expression).map(drop))
    }

    pub fn rounds(
        &mut self,
        condition: Option<&Expression>,
        step: &[Expression],
        body: &Statement,
    ) -> Flow<()> {
        while condition.map_or(Ok(true), |it| self.holds(it))? && self.round(body)? {
            self.evaluate_all(step)?;
        }
        Ok(())
    }

    fn repeat(&mut self, head: &LoopHead, body: &Statement) -> Flow<()> {
        match head {
            LoopHead::Classic {
                start,
                condition,
                step,
            } => {
                self.evaluate_all(start)?;
                self.rounds(condition.as_ref(), step, body)?;
            }
            LoopHead::DoWhile(condition) => while self.round(body)? && self.holds(condition)? {},
            LoopHead::Count { counter, from, to } => {
                let (to, from) = (self.evaluate(to)?, self.evaluate(from)?);
                return self.count(*counter, from, &to, body);
            }
            LoopHead::Each { key, value, source } => match (self.evaluate(source)?, key) {
                (Value::Object(id), _) => self.each_member(id, *key, *value, body)?,
                (Value::String(text) | Value::Exception(text, _), None) => {
                    self.each_character(&text, *value, body)?;
                }
                (other, _) => return Err(Error::Iterate(other.type_name()).into()),
            },
        }
        Ok(())
    }

    fn count(
        &mut self,
        counter: Option<Variable>,
        from: Value,
        to: &Value,
        body: &Statement,
    ) -> Flow<()> {
        let mut next = self
            .heap
            .binary(Binary::Add, &from, &Value::integer_of(0))?;
        loop {
            if let Some(counter) = counter {
                self.set(counter, next.clone());
            }
            if !(self.heap.compare(&next, to, 0)?.is_lt() && self.round(body)?) {
                return Ok(());
            }
            next = self
                .heap
                .binary(Binary::Add, &next, &Value::integer_of(1))?;
        }
    }

    fn each_member(
        &mut self,
        id: ObjectId,
        key_variable: Option<Variable>,
        variable: Variable,
        body: &Statement,
    ) -> Flow<()> {
        let object = self.heap.object(id)?;
        let watched = object.view_of.map_or(id, |(source, ..)| source);
        let shape = self.heap.object(watched)?.shape;
        for (key, _) in self.members(id)? {
            if let Some(value) = self.heap.object(id)?.get(&key).cloned() {
                self.set(variable, value);
            }
            if let Some(key_variable) = key_variable {
                self.set(key_variable, key);
            }
            if !self.round(body)? {
                break;
            }
            if self.heap.object(watched)?.shape != shape {
                return Err(Error::ModifiedInLoop.into());
            }
        }
        Ok(())
    }

    fn each_character(&mut self, text: &str, variable: Variable, body: &Statement) -> Flow<()> {
        for at in 0..text.len() {
            let character = text.get(at..=at).ok_or_else(Fault::split_character)?;
            self.set(variable, character.into());
            if !self.round(body)? {
                break;
            }
        }
        Ok(())
    }
}
