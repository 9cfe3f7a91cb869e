//! Statements.

use std::rc::Rc;

use throwcheck_spec::Facet;

use super::{Abort, Evaluator, Flow, Jump, unsupported};
use crate::trident::class::{Constraint, Type};
use crate::trident::exception::Fault;
use crate::trident::tree::{
    Body, Declaration, Expression, ForIn, If, Loop, Statement, StatementKind, Switch,
};
use crate::trident::value::{Id, Mutability, Value, Variable};

impl<'t> Evaluator<'t, '_> {
    pub(super) fn execute(&mut self, statement: &'t Statement<'t>) -> Flow {
        let at = statement.at;
        self.descend(|this| match &statement.kind {
            StatementKind::Inert => Ok(()),
            StatementKind::Declare(declaration) => this.declare(declaration),
            StatementKind::Class(definition) => this.define_class(definition),
            StatementKind::Switch(statement) => this.switch(statement),
            StatementKind::Evaluate(expression) => this.evaluate(expression).map(drop),
            StatementKind::Log(level, expression) => {
                let value = this.evaluate(expression)?;
                this.log(*level, &value, at)
            }
            StatementKind::Throw(operand) => this.throw(operand, at),
            StatementKind::Try(statement) => this.try_statement(statement),
            StatementKind::If(statement) => this.if_statement(statement),
            StatementKind::Loop(statement) => this.conditional_loop(statement),
            StatementKind::ForIn(statement) => this.for_in(statement),
            StatementKind::Return(value) => {
                let value = this.value_or_null(value.as_ref())?;
                Err(Abort::Jump(Jump::Return(value), at))
            }
            StatementKind::Break(label) => Err(Abort::Jump(Jump::Break(this.label(*label)?), at)),
            StatementKind::Continue(label) => {
                Err(Abort::Jump(Jump::Continue(this.label(*label)?), at))
            }
        })
    }

    fn label(&mut self, label: Option<&str>) -> Flow<Option<Rc<str>>> {
        self.spend_on(label.unwrap_or_default())?;
        Ok(label.map(Rc::from))
    }

    fn value_or_null(&mut self, expression: Option<&'t Expression<'t>>) -> Flow<Value> {
        expression.map_or(Ok(Value::Null), |expression| self.evaluate(expression))
    }

    fn declare(&mut self, declaration: &'t Declaration<'t>) -> Flow {
        let value = self.initial_value(declaration)?;
        let constraint = self.resolve_constraint(&declaration.constraint)?;
        let variable = self.declared(declaration, constraint, value)?;
        self.heap.bind(self.scope, declaration.name, variable);
        self.spend_on(declaration.name)
    }

    pub(super) fn initial_value(
        &mut self,
        declaration: &'t Declaration<'t>,
    ) -> Flow<Option<Value>> {
        declaration
            .value
            .as_ref()
            .map(|it| self.evaluate(it))
            .transpose()
    }

    /// The variable or the field that a declaration makes of its value.
    pub(super) fn declared(
        &mut self,
        declaration: &Declaration,
        mut constraint: Constraint,
        value: Option<Value>,
    ) -> Flow<Variable> {
        let mut variable = Variable::new(Value::Null);
        if let Some(at) = declaration.infers_at {
            match value.as_ref().and_then(|it| self.heap.type_of(it)) {
                of @ Some(_) => constraint.of = of,
                None => return self.raise(Fault::NothingToInfer, at),
            }
        }
        variable.constraint = constraint;
        variable.mutability = match (declaration.is_final, &value) {
            (false, _) => Mutability::Always,
            (true, None) => Mutability::Once,
            (true, Some(_)) => Mutability::Never,
        };
        if let Some(value) = value {
            variable.value = self.conform(value, constraint, declaration.at)?;
        }
        Ok(variable)
    }

    fn switch(&mut self, switch: &'t Switch<'t>) -> Flow {
        let subject = self.evaluate(&switch.subject)?;
        for (index, (value, _)) in switch.cases.iter().enumerate() {
            let value = value.as_ref().map(|it| self.evaluate(it)).transpose()?;
            if value.map_or(Ok(true), |value| self.are_same(&subject, &value))? {
                self.apply("trident.core.switch", Facet::Flow);
                return self.scoped(|this| this.fall_through(switch, index));
            }
        }
        Ok(())
    }

    pub(super) fn body(&mut self, body: &'t Body<'t>) -> Flow {
        self.scoped(|this| this.body_in_this_scope(body))
    }

    pub(super) fn body_in_this_scope(&mut self, body: &'t Body<'t>) -> Flow {
        match body {
            Body::Braced(statements) => self.block(statements),
            Body::Braceless(statement) => self.execute(statement),
        }
    }

    fn if_statement(&mut self, statement: &'t If<'t>) -> Flow {
        let (condition, at) = (self.evaluate(&statement.condition)?, statement.condition.at);
        match (
            self.convert(&condition, Type::BOOLEAN, at)?,
            &statement.otherwise,
        ) {
            (Value::Bool(true), _) => self.body(&statement.then),
            (Value::Bool(false), Some(otherwise)) => self.body(otherwise),
            (Value::Bool(false), None) => Ok(()),
            (other, _) => self.raise(Fault::IfCondition(&self.type_name(&other)), at),
        }
    }

    fn conditional_loop(&mut self, statement: &'t Loop<'t>) -> Flow {
        let (is_for, mut is_first) = (statement.keyword == "for", true);
        self.repeat(|this| {
            if std::mem::take(&mut is_first) {
                this.quirky_header_part(is_for && statement.start.is_none())?;
                (statement.start.iter()).try_for_each(|start| this.execute(start))?;
            } else {
                this.quirky_header_part(is_for && statement.step.is_none())?;
                this.value_or_null(statement.step.as_ref())?;
            }
            this.quirky_header_part(statement.condition.is_none())?;
            if let Some(condition) = &statement.condition {
                match this.evaluate(condition)? {
                    Value::Bool(true) => {}
                    Value::Bool(false) => return Ok(false),
                    _ => return this.raise(Fault::LoopCondition(statement.keyword), condition.at),
                }
            }
            this.iteration(&statement.body)
        })
    }

    fn for_in(&mut self, statement: &'t ForIn<'t>) -> Flow {
        let source = self.evaluate(&statement.source)?;
        match source {
            Value::List(list) => self.walk(statement, list, |_| Ok(())),
            Value::Dictionary(dictionary) => {
                let entries = self.entries(dictionary)?;
                let unchanged = self.heap.dictionaries[dictionary].clone();
                self.walk(statement, entries, |this| {
                    this.spend(unchanged.len())?;
                    if this.heap.dictionaries[dictionary] != unchanged {
                        return unsupported("a change to a dictionary in a loop over it");
                    }
                    Ok(())
                })
            }
            _ => match self.as_text(&source) {
                Some(text) => {
                    let characters = self.characters(&text)?;
                    self.walk(statement, characters, |_| Ok(()))
                }
                None => self.raise(Fault::NotIterable, statement.source.at),
            },
        }
    }

    /// Runs a for-in over a list, with a `check` before each turn.
    fn walk(
        &mut self,
        statement: &'t ForIn<'t>,
        list: Id,
        check: impl Fn(&mut Self) -> Flow,
    ) -> Flow {
        let resizes = self.heap.lists[list].resizes;
        let mut next = 0;
        self.repeat(|this| {
            check(this)?;
            let list = &this.heap.lists[list];
            if next == list.items.len() {
                return Ok(false);
            }
            let Some(item) = list.items.get(next).filter(|_| list.resizes == resizes) else {
                return this.raise(Fault::ListResized, statement.at);
            };
            next += 1;
            this.bind(statement.variable, item.clone())?;
            this.iteration(&statement.body)
        })
    }
}
