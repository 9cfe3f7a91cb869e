//! Expressions.

use std::rc::Rc;

use super::{Evaluator, Flow, unsupported};
use crate::trident::class::Type;
use crate::trident::exception::Fault;
use crate::trident::lex::Place;
use crate::trident::tree::{Expression, ExpressionKind, Function};
use crate::trident::value::{Callable, Closure, Dictionary, Value, store};

impl<'t> Evaluator<'t, '_> {
    pub(super) fn evaluate(&mut self, expression: &'t Expression<'t>) -> Flow<Value> {
        let at = expression.at;
        self.descend(|this| match &expression.kind {
            ExpressionKind::Null => Ok(Value::Null),
            ExpressionKind::Bool(value) => Ok(Value::Bool(*value)),
            ExpressionKind::Int(Some(value)) => Ok(Value::Int(*value)),
            ExpressionKind::Int(None) => this.raise(Fault::IntegerTooBig, at),
            ExpressionKind::Real(value) => Ok(Value::Real(*value)),
            ExpressionKind::Text(text) => Ok(Value::Text(text.clone())),
            ExpressionKind::Name(name) => this.variable(name, at),
            ExpressionKind::List(items) => this.list(items),
            ExpressionKind::Dictionary(entries) => this.dictionary(entries),
            ExpressionKind::Function(function) => this.closure(function),
            ExpressionKind::New(new) => this.construct(new, at),
            ExpressionKind::Cast(form, operand, to) => {
                let (value, to) = (this.evaluate(operand)?, this.resolve_type(to)?);
                this.cast(*form, value, to, at)
            }
            ExpressionKind::Parentheses(inner) => this.evaluate(inner),
            ExpressionKind::Chain(root, accessors) => Ok(this.chain(root, accessors)?.0),
            ExpressionKind::Prefix(operator, operand) => {
                let operand = this.evaluate(operand)?;
                this.operate(operator, &[operand], at)
            }
            ExpressionKind::Step {
                operator,
                target,
                gives_old_value,
            } => {
                let slot = this.slot(target)?;
                let old = this.read_slot(&slot, at)?;
                let new = match gives_old_value {
                    true => this.operate_as_built_in(operator, std::slice::from_ref(&old), at)?,
                    false => this.operate(operator, std::slice::from_ref(&old), at)?,
                };
                this.write_slot(slot, new.clone(), at)?;
                Ok(if *gives_old_value { old } else { new })
            }
            ExpressionKind::Operations(first, rest) => this.operations(first, rest),
            ExpressionKind::Conditional(parts) => this.conditional(parts),
            ExpressionKind::Assign(target, operator, value) => {
                let slot = this.slot(target)?;
                let mut value = this.evaluate(value)?;
                if let Some(operator) = operator {
                    let old = this.read_slot(&slot, at)?;
                    value = this.operate(operator, &[old, value], at)?;
                }
                this.write_slot(slot, value.clone(), at)?;
                Ok(value)
            }
        })
    }

    fn list(&mut self, items: &'t [Expression<'t>]) -> Flow<Value> {
        let list = self.heap.store_list(Vec::new());
        for item in items {
            let item = self.part_of(Value::List(list), item)?;
            self.heap.lists[list].items.push(item);
        }
        Ok(Value::List(list))
    }

    fn dictionary(&mut self, entries: &'t [(Rc<str>, Expression<'t>)]) -> Flow<Value> {
        let dictionary = store(&mut self.heap.dictionaries, Dictionary::new());
        for (key, value) in entries {
            self.spend_on(key)?;
            let value = self.part_of(Value::Dictionary(dictionary), value)?;
            self.heap.dictionaries[dictionary].insert(key.clone(), value);
        }
        Ok(Value::Dictionary(dictionary))
    }

    /// Evaluates a part of a literal, which is `this` to the functions that are made meanwhile.
    fn part_of(&mut self, literal: Value, part: &'t Expression<'t>) -> Flow<Value> {
        self.literal = Some(literal);
        self.note_failed_literal(None);
        let value = self.evaluate(part);
        match (&value, self.literal.take()) {
            (Ok(_), _) => self.note_failed_literal(None),
            (Err(_), None) => {}
            (Err(_), literal) => self.note_failed_literal(literal),
        }
        value
    }

    fn closure(&mut self, function: &'t Function<'t>) -> Flow<Value> {
        let closure = Callable::Closure(Closure {
            function,
            signature: Rc::new(self.resolve_signature(function)?),
            scope: self.scope,
            this: self.literal.clone().or_else(|| self.quirky_this(function)),
        });
        Ok(Value::Function(store(&mut self.heap.functions, closure)))
    }

    fn operations(
        &mut self,
        first: &'t Expression<'t>,
        rest: &'t [(&'t str, Expression<'t>)],
    ) -> Flow<Value> {
        let mut left = self.evaluate(first)?;
        for (operator, operand) in rest {
            self.spend(1)?;
            left = match (*operator, left) {
                ("??", Value::Null) => self.evaluate(operand)?,
                ("??", left) => left,
                ("&&" | "||", left) => self.logical(operator, left, operand, first.at)?,
                (_, left) => {
                    let right = self.evaluate(operand)?;
                    self.operate(operator, &[left, right], first.at)?
                }
            };
        }
        Ok(left)
    }

    fn logical(
        &mut self,
        operator: &str,
        left: Value,
        right: &'t Expression<'t>,
        at: Place,
    ) -> Flow<Value> {
        let tested = self.convert(&left, Type::BOOLEAN, at)?;
        if tested == Value::Bool(operator == "||") {
            return Ok(tested);
        }
        let right = self.evaluate(right)?;
        match (&left, &tested, &right) {
            (Value::Instance(_), Value::Bool(_), _)
                if !matches!(right, Value::Bool(_)) || self.is_defined(operator) =>
            {
                unsupported(format!("this `{operator}` on a converted instance"))
            }
            _ => self.operate(operator, &[tested, right], at),
        }
    }

    fn conditional(
        &mut self,
        [condition, then, otherwise]: &'t [Expression<'t>; 3],
    ) -> Flow<Value> {
        let value = self.evaluate(condition)?;
        match self.convert(&value, Type::BOOLEAN, condition.at)? {
            Value::Bool(holds) => self.evaluate(if holds { then } else { otherwise }),
            other => {
                let operands = [other, self.evaluate(then)?, self.evaluate(otherwise)?];
                self.operate("?", &operands, condition.at)
            }
        }
    }
}
