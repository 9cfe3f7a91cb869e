//! Expressions.

use std::rc::Rc;

use throwcheck_spec::Facet;

use super::{Flow, Machine};
use crate::suneido::ast::{Binary, Expression, ExpressionKind, Unary};
use crate::suneido::error::{Error, Fault};
use crate::suneido::quirks::Quirk;
use crate::suneido::value::{Block, Value};

impl Machine<'_> {
    /// Evaluates an expression whose value is used.
    pub(super) fn evaluate(&mut self, expression: &Expression) -> Flow<Value> {
        let value = self.evaluate_optional(expression)?;
        self.use_result();
        Ok(value.ok_or(Error::NoValue)?)
    }

    pub(super) fn holds(&mut self, condition: &Expression) -> Flow<bool> {
        Ok(self.evaluate(condition)?.to_condition()?)
    }

    /// Evaluates an expression, which gives nothing if it is a call that returns nothing.
    pub(super) fn evaluate_optional(&mut self, expression: &Expression) -> Flow<Option<Value>> {
        if expression.shortcuts && !self.choices.departs("suneido.constant.shortcuts") {
            return self.descend(|_| Ok(expression.folded.clone()));
        }
        self.descend(|machine| machine.expression(&expression.kind))
    }

    fn expression(&mut self, expression: &ExpressionKind) -> Flow<Option<Value>> {
        Ok(Some(match expression {
            ExpressionKind::Constant(value) => value.clone(),
            ExpressionKind::Variable(variable) => self.get(*variable)?,
            ExpressionKind::This => self.this()?,
            ExpressionKind::Global(_, Some(builtin)) => Value::Builtin(builtin),
            ExpressionKind::Global(name, None) => self.global(name)?,
            ExpressionKind::Unsupported(it) => return Err(Fault::unsupported(&*it.what).into()),
            ExpressionKind::Block(code) => {
                self.blocks_made += 1;
                let this =
                    (self.frame().this.as_ref()).filter(|_| self.heap.codes[*code].is_closure);
                Value::Block(Block {
                    code: *code,
                    home: self.frame().home,
                    serial: Some(self.blocks_made),
                    this: this.cloned().map(Rc::new),
                })
            }
            ExpressionKind::Parentheses(inner) => return self.evaluate_optional(inner),
            ExpressionKind::Unary(operator, operand) => {
                let operand = self.evaluate(operand)?;
                let result = self.heap.unary(*operator, &operand)?;
                if *operator == Unary::Complement {
                    self.note_width(&[&operand]);
                }
                result
            }
            ExpressionKind::Chain(first, links) => self.chain(first, links)?,
            ExpressionKind::In(subject, candidates) => {
                let subject = self.evaluate(subject)?;
                Value::Boolean(self.is_among(&subject, candidates)?)
            }
            ExpressionKind::Choice(operands) => {
                let [condition, then, otherwise] = &**operands;
                let holds = self.holds(condition)?;
                let value = self.evaluate_optional(if holds { then } else { otherwise })?;
                if holds && condition.folded.is_none() {
                    self.quirky_loss_of_duty(Quirk::ChoiceLosesDuty, value.as_ref());
                }
                return Ok(value);
            }
            ExpressionKind::Assign(place, operator, value) => {
                let (place, value) = (self.place(place)?, self.evaluate(value)?);
                match operator {
                    Some(operator) => self.update(place, *operator, &value)?.1,
                    None => self.assign(place, value)?,
                }
            }
            ExpressionKind::Step {
                place,
                operator,
                yields_old,
            } => {
                let place = self.place(place)?;
                let (old, new) = self.update(place, *operator, &Value::integer_of(1))?;
                if *yields_old { old } else { new }
            }
            ExpressionKind::Member(operands) => {
                let (subject, key) = (self.evaluate(&operands[0])?, self.evaluate(&operands[1])?);
                self.member(&subject, &key)?
            }
            ExpressionKind::Range(operands, is_length) => {
                let subject = self.evaluate(&operands[0])?;
                let (from, to) = (self.evaluate(&operands[1])?, self.evaluate(&operands[2])?);
                self.range(&subject, &from, &to, *is_length)?
            }
            ExpressionKind::Call(callee, arguments) => {
                let result = self.call_expression(callee, arguments)?;
                return Ok(self.end_call(result));
            }
            ExpressionKind::New(class, arguments) => {
                let (class, given) = (self.evaluate(class)?, self.arguments(arguments)?);
                let instance = self.construct(&class, given)?;
                return Ok(self.end_call(Some(instance)));
            }
            ExpressionKind::Super {
                base,
                method,
                arguments,
            } => {
                let (this, given) = (self.this()?, self.arguments(arguments)?);
                let result = self.call_super(this, base, method, given)?;
                return Ok(self.end_call(result));
            }
        }))
    }

    pub(super) fn is_among(&mut self, subject: &Value, candidates: &[Expression]) -> Flow<bool> {
        for candidate in candidates {
            let candidate = self.evaluate(candidate)?;
            if self.heap.equal(subject, &candidate)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn chain(&mut self, first: &Expression, links: &[(Binary, Expression)]) -> Flow<Value> {
        let operands = || std::iter::once(first).chain(links.iter().map(|(_, operand)| operand));
        match links[0].0 {
            operator @ (Binary::And | Binary::Or) => {
                let deciding = operator == Binary::Or;
                for operand in operands() {
                    if self.holds(operand)? == deciding {
                        return Ok(Value::Boolean(deciding));
                    }
                }
                Ok(Value::Boolean(!deciding))
            }
            // Every operand is evaluated before any is converted.
            Binary::Concatenate => {
                let values = operands().map(|operand| self.evaluate(operand));
                let values = values.collect::<Flow<Vec<_>>>()?;
                let joined = self.heap.concatenate(&values)?;
                if matches!(joined, Value::Exception(..)) {
                    self.apply("suneido.value.concatenation", Facet::Value);
                }
                Ok(joined)
            }
            _ => self.operations(first, links),
        }
    }
}
