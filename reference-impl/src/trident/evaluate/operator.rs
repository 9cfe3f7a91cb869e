//! Operators on values.

use super::call::{Argument, Overloads};
use super::{Evaluator, Flow, unsupported};
use crate::trident::class::{Constraint, Method, Object, Signature, Type};
use crate::trident::exception::Fault;
use crate::trident::lex::Place;
use crate::trident::value::Value;

impl<'t> Evaluator<'t, '_> {
    /// Applies an operator, which classes may have defined too.
    pub(super) fn operate(&mut self, operator: &str, operands: &[Value], at: Place) -> Flow<Value> {
        self.spend(self.heap.operators.len() / 8)?;
        let fits = |(symbol, method): &&(&str, Method)| {
            *symbol == operator && method.signature.parameters.len() == operands.len()
        };
        let defined = self.heap.operators.iter().filter(fits);
        let defined: Vec<_> = defined.map(|(_, method)| method.clone()).collect();
        self.operate_among(operator, &defined, operands, at)
    }

    /// Whether a class has defined an operator.
    pub(super) fn is_defined(&self, operator: &str) -> bool {
        self.heap.operators.iter().any(|it| it.0 == operator)
    }

    pub(super) fn operate_as_built_in(
        &mut self,
        operator: &str,
        operands: &[Value],
        at: Place,
    ) -> Flow<Value> {
        self.operate_among(operator, &[], operands, at)
    }

    fn operate_among(
        &mut self,
        operator: &str,
        defined: &[Method<'t>],
        operands: &[Value],
        at: Place,
    ) -> Flow<Value> {
        let is_plain =
            defined.is_empty() && !operands.iter().any(|it| matches!(it, Value::Instance(_)));
        if is_plain && let Some(value) = self.built_in(operator, operands, at)? {
            return Ok(value);
        }
        let built_in = signatures(operator, operands.len());
        let overloads = Overloads {
            name: operator,
            signatures: built_in
                .iter()
                .chain(defined.iter().map(|it| &*it.signature))
                .collect(),
            built_in: built_in.len(),
        };
        let arguments = Argument::all(operands.to_vec(), at);
        let chosen = self.choose("trident.error.operands", &overloads, &arguments, at)?;
        if let Some(method) = chosen.checked_sub(built_in.len()).map(|it| &defined[it]) {
            let class = Object::Class(method.class);
            return self.call_with("trident.class.operator", class, method, &arguments, at);
        }
        let pairs = operands.iter().zip(&built_in[chosen].parameters);
        let operands = pairs.map(|(it, (_, constraint))| self.conform(it.clone(), *constraint, at));
        let operands: Vec<_> = operands.collect::<Flow<_>>()?;
        (self.built_in(operator, &operands, at)?).map_or_else(
            || unsupported(format!("`{operator}` on these operands")),
            Ok,
        )
    }

    /// What an operator gives by itself, unless the operands are unfit for it.
    fn built_in(&mut self, operator: &str, operands: &[Value], at: Place) -> Flow<Option<Value>> {
        Ok(match (operator, operands) {
            ("!", [Value::Bool(value)]) => Some(Value::Bool(!value)),
            ("-", [Value::Int(value)]) => Some(Value::Int(value.wrapping_neg())),
            ("-", [Value::Real(value)]) => Some(Value::Real(-value)),
            ("+", [number @ (Value::Int(_) | Value::Real(_))]) => Some(number.clone()),
            ("++" | "--", [number @ (Value::Int(_) | Value::Real(_))]) => {
                self.built_in(&operator[..1], &[number.clone(), Value::Int(1)], at)?
            }
            ("==" | "!=", [left, right]) => Some(Value::Bool(
                self.are_equal(left, right, at)? == (operator == "=="),
            )),
            ("&&" | "||", [Value::Bool(_), right @ Value::Bool(_)]) => Some(right.clone()),
            ("+", [left @ (Value::Text(_) | Value::KindTag(_)), right]) => {
                Some(Value::text(self.join(left, right, at)?))
            }
            ("/" | "%", [Value::Int(_), Value::Int(0)]) => {
                return self.raise(Fault::DivisionByZero, at);
            }
            (_, [Value::Int(left), Value::Int(right)]) => on_ints(operator, *left, *right),
            (_, [left, right]) => (left.as_real().zip(right.as_real()))
                .and_then(|(left, right)| on_reals(operator, left, right)),
            _ => None,
        })
    }

    fn are_equal(&mut self, left: &Value, right: &Value, at: Place) -> Flow<bool> {
        let mut meet = |value: &Value, other: &Value| match self.heap.type_of(other) {
            Some(to @ Type::BuiltIn(_)) => self.convert(value, to, at),
            _ => Ok(value.clone()),
        };
        let (left, right) = (meet(left, right)?, meet(right, left)?);
        match (left.as_real(), right.as_real()) {
            (Some(left), Some(right)) => Ok(are_same_real(left, right)),
            _ => self.are_same(&left, &right),
        }
    }

    /// Whether two values are of one type, and equal or the same object.
    pub(super) fn are_same(&mut self, left: &Value, right: &Value) -> Flow<bool> {
        Ok(match (left, right) {
            (Value::Real(left), Value::Real(right)) => are_same_real(*left, *right),
            (Value::Text(left), Value::Text(right)) => {
                self.spend_on(left)?;
                left == right
            }
            (Value::KindTag(kind), Value::Text(text))
            | (Value::Text(text), Value::KindTag(kind)) => {
                **text == kind.tag()
                    || (**text == *kind.name() && self.choices.departs("trident.value.type"))
            }
            _ => left == right,
        })
    }
}

/// The signatures that an operator has by itself.
fn signatures(operator: &str, operands: usize) -> Vec<Signature<'static>> {
    let [boolean, int, real, string] =
        [Type::BOOLEAN, Type::INT, Type::REAL, Type::STRING].map(Constraint::to);
    let (any, text) = (
        Constraint::ANY,
        Constraint {
            is_nullable: true,
            ..string
        },
    );
    let signature = |constraints: [Constraint; 3], result| Signature {
        parameters: ["arg0", "arg1", "arg2"]
            .into_iter()
            .zip(constraints)
            .take(operands)
            .collect(),
        result,
        is_implicit: false,
    };
    let numeric = [int, real].map(|it| signature([it; 3], it));
    match (operator, operands) {
        ("?", _) => vec![signature([boolean, any, any], any)],
        ("==" | "!=", _) => vec![signature([any; 3], boolean)],
        ("!" | "&&" | "||", _) => vec![signature([boolean; 3], boolean)],
        ("<" | "<=" | ">" | ">=", _) => vec![signature([real; 3], boolean)],
        ("+", 2) => {
            let joins = [string, any].map(|right| signature([string, right, any], text));
            joins.into_iter().chain(numeric).collect()
        }
        _ => numeric.into(),
    }
}

/// Unlike in IEEE 754, a NaN equals itself and the two zeros differ.
fn are_same_real(left: f64, right: f64) -> bool {
    left.to_bits() == right.to_bits() || (left.is_nan() && right.is_nan())
}

fn on_ints(operator: &str, left: i32, right: i32) -> Option<Value> {
    Some(Value::Int(match operator {
        "+" => left.wrapping_add(right),
        "-" => left.wrapping_sub(right),
        "*" => left.wrapping_mul(right),
        "/" => left.wrapping_div(right),
        "%" => left.wrapping_rem(right),
        _ => return on_reals(operator, left.into(), right.into()),
    }))
}

fn on_reals(operator: &str, left: f64, right: f64) -> Option<Value> {
    Some(match operator {
        "+" => Value::Real(left + right),
        "-" => Value::Real(left - right),
        "*" => Value::Real(left * right),
        "/" => Value::Real(left / right),
        "%" => Value::Real(left % right),
        "<" => Value::Bool(left < right),
        "<=" => Value::Bool(left <= right),
        ">" => Value::Bool(left > right),
        ">=" => Value::Bool(left >= right),
        _ => return None,
    })
}
