//! Operators, indexes, assignments and captures as they were in 2020.

use std::mem::{replace, take};

use crate::position::Position;
use crate::rhai::ast::Operator::{self, *};
use crate::rhai::ast::{
    Call, Expr, Form, Function, JumpKind, Kind, Purity, Step, StepKind, Style, Variable,
};
use crate::rhai::error::{Arithmetic, At, Fault, Flow, Indexed};
use crate::rhai::evaluate::assign::Assignment;
use crate::rhai::evaluate::operator::holds;
use crate::rhai::evaluate::{Arguments, Machine, Receiver};
use crate::rhai::meter::{Metered, Unsupported};
use crate::rhai::name::Name;
use crate::rhai::value::{CellId, Value};

const FOLDED_CONSTANT: &str = "rhai-2020.optimizer.constant";

impl<'a> Machine<'a> {
    /// A first operand that is a plain variable is looked up last, as in any call (18.1).
    pub fn binary_in_2020(
        &mut self,
        operator: Operator,
        left: Expr<'a>,
        right: Expr<'a>,
        at: At,
    ) -> Flow<'a> {
        let (left, right) = if matches!(
            left.kind,
            Kind::Variable(_) | Kind::This | Kind::Qualified(..)
        ) {
            let right = self.evaluate(right)?;
            (self.first_argument(left)?, right)
        } else {
            (self.evaluate(left)?, self.evaluate(right)?)
        };
        self.operate(operator, left, &right, at)
    }

    /// The result of an operation, or `None` if it is the same today (16.3, 18.1).
    pub fn operate_in_2020(
        &mut self,
        operator: Operator,
        left: &Value<'a>,
        right: &Value<'a>,
        at: At,
    ) -> Flow<'a, Option<Value<'a>>> {
        use Value::{Float, Int, Str};
        let fault = match (operator, left, right) {
            _ if operator.compares() => {
                return Ok(Some(self.compare_in_2020(operator, left, right, 0)?.into()));
            }
            (ShiftLeft | ShiftRight, &Int(left), &Int(right)) if !(0..64).contains(&right) => {
                Fault::Arithmetic(Arithmetic::Operation(operator, left, right))
            }
            (Power, Float(base), &Int(exponent)) => {
                let Ok(exponent) = i32::try_from(exponent) else {
                    return Err(Unsupported("a float to a power beyond 32 bits, in 2020").into());
                };
                return Ok(Some(base.powi(exponent).into()));
            }
            (_, Int(_), Float(_)) | (_, Float(_), Int(_)) | (Subtract, Str(_), _) => {
                Fault::no_function(operator.symbol(), [left, right])
            }
            _ if self.is_unprintable(left) || self.is_unprintable(right) => {
                Fault::no_function(operator.symbol(), [left, right])
            }
            _ => return Ok(None),
        };
        self.raise(fault, at)
    }

    /// What has no order is unordered, and what has no equality is unequal, without an error.
    fn compare_in_2020(
        &mut self,
        operator: Operator,
        left: &Value<'a>,
        right: &Value<'a>,
        depth: usize,
    ) -> Flow<'a, bool> {
        use Value::{Array, Bool, Char, Float, Int, Map, Str, Unit};
        self.meter.visit(depth)?;
        let mut all_equal =
            |pairs: &mut dyn Iterator<Item = (&Value<'a>, &Value<'a>)>| -> Flow<'a, bool> {
                for (left, right) in pairs {
                    if !self.compare_in_2020(Equal, left, right, depth + 1)? {
                        return Ok(false);
                    }
                }
                Ok(true)
            };
        let equality = |are_equal: bool| match operator {
            Equal => are_equal,
            NotEqual => !are_equal,
            _ => false,
        };
        let ordering = match (left, right) {
            (Int(left), Int(right)) => left.partial_cmp(right),
            (Float(left), Float(right)) => left.partial_cmp(right),
            (Char(left), Char(right)) => left.partial_cmp(right),
            (Str(left), Str(right)) => {
                self.meter.scan(left.len().min(right.len()))?;
                left.partial_cmp(right)
            }
            (Unit, Unit) => return Ok(equality(true)),
            (Bool(left), Bool(right)) => return Ok(equality(left == right)),
            (Array(left), Array(right)) if left.len() == right.len() => {
                return all_equal(&mut left.iter().zip(right.iter())).map(equality);
            }
            (Map(left), Map(right)) if left.keys().eq(right.keys()) => {
                return all_equal(&mut left.values().zip(right.values())).map(equality);
            }
            _ => None,
        };
        Ok(ordering.map_or(equality(false), |ordering| holds(operator, ordering)))
    }

    /// 16.14
    pub fn membership(&mut self, needle: Expr<'a>, haystack: Expr<'a>) -> Flow<'a> {
        let (wanted, searched) = (self.evaluate(needle)?, self.evaluate(haystack)?);
        self.meter.scan(searched.footprint())?;
        let blamed = match (&searched, &wanted) {
            (Value::Array(array), _) => {
                for element in array.iter() {
                    if self.compare_in_2020(Equal, &wanted, element, 0)? {
                        return Ok(true.into());
                    }
                }
                return Ok(false.into());
            }
            (Value::Str(text), Value::Str(part)) => return Ok(text.contains(part.as_str()).into()),
            (Value::Str(text), Value::Char(part)) => return Ok(text.contains(*part).into()),
            (Value::Map(map), Value::Str(key)) => return Ok(map.contains_key(key).into()),
            (Value::Map(map), Value::Char(key)) => {
                return Ok(map.contains_key(key.to_string().as_str()).into());
            }
            (Value::Str(_) | Value::Map(_), _) => needle,
            _ => haystack,
        };
        let position = self.blamed(blamed).position;
        self.raise(Fault::In, At::Token(position))
    }

    /// Raises the error of an index that today's rules would take, or blame otherwise (16.10, 16.11).
    pub fn check_index_in_2020(
        &mut self,
        whole: &Value<'a>,
        step: &Step<'a>,
        index: &Value<'a>,
        is_assigned: bool,
    ) -> Flow<'a, ()> {
        let StepKind::Index(expression) = step.kind else {
            return Ok(());
        };
        let (of, length, index) = match (whole, index) {
            (Value::Array(array), &Value::Int(index @ ..0)) => (Indexed::Array, array.len(), index),
            (Value::Str(text), &Value::Int(index @ ..0)) => (Indexed::String, text.len(), index),
            (Value::Map(_), Value::Str(_)) | (Value::Array(_) | Value::Str(_), _) => return Ok(()),
            (Value::Map(_), _) if is_assigned => return Ok(()),
            (Value::Map(_), _) => return self.no_string(At::Index, expression),
            _ => {
                let (indexed, index, assigned) = (whole.type_name(), index.type_name(), None);
                let fault = Fault::IndexingType {
                    indexed,
                    index,
                    assigned,
                };
                return self.raise(fault, At::Index(step.position));
            }
        };
        let position = self.blamed(expression).position;
        self.raise(Fault::Bounds { of, index, length }, At::Index(position))
    }

    /// 17.10, 17.12
    pub fn assign_in_2020(
        &mut self,
        operator: Option<Operator>,
        target: Expr<'a>,
        expression: Expr<'a>,
        position: Position,
    ) -> Flow<'a> {
        let (mut value, at) = (self.evaluate(expression)?, At::Assignment(position));
        let (root, steps) = match target.kind {
            Kind::Chain(root, steps) => (root, steps),
            _ => (target, &[][..]),
        };
        if let (Some(operator), [_, ..]) = (operator, steps) {
            let old = self.evaluate(target)?;
            value = self.operate(operator, old, &value, at)?;
        }
        let mut operands = Arguments::new();
        self.evaluate_operands(steps, &mut operands)?;
        self.with_place(root, |machine, place, is_constant| {
            if is_constant {
                machine.refuse_constant(root)?;
            } else if let (Some(operator), []) = (operator, steps) {
                let is_arithmetic = matches!((&*place, &value), (Value::Int(_), Value::Int(_)));
                machine.update(
                    operator,
                    place,
                    value,
                    if is_arithmetic { At::Nowhere } else { at },
                )?;
            } else {
                let is_misfit = matches!(steps, [.., last] if matches!(last.kind, StepKind::Index(_)))
                    && !matches!(value, Value::Char(_));
                let blamed = match is_misfit {
                    true => machine.blamed(expression),
                    false => expression,
                };
                let assignment = Assignment {
                    operator: None,
                    value,
                    target,
                    at: At::Assignment(blamed.position),
                };
                machine.store(place, false, steps, &operands, assignment)?;
            }
            machine.check_size(place, at).map(Value::from)
        })
    }

    /// Lends a constant to a method, which may change it, or only a copy of it (18.7).
    pub fn lend_constant(
        &mut self,
        root: Expr<'a>,
        constant: &mut Value<'a>,
        work: impl FnOnce(&mut Self, &mut Value<'a>) -> Flow<'a>,
    ) -> Flow<'a> {
        let Kind::Variable(Variable { name, .. }) = root.kind else {
            return work(self, &mut constant.clone());
        };
        if let Some(mut declared) = self.declared_value(name) {
            return work(self, &mut declared);
        }
        let mut copy = constant.clone();
        let flow = work(self, &mut copy);
        if !copy.is_copy_of(constant) && !self.optimizes(root, FOLDED_CONSTANT) {
            let declared = replace(constant, copy);
            if self.changed_constants.iter().all(|it| it.0 != name) {
                self.changed_constants.push((name, declared));
            }
        }
        flow
    }

    /// The value that a changed constant had, if an optimizer has put that in place of its name.
    #[cold]
    pub fn declared_value(&mut self, name: Name<'a>) -> Option<Value<'a>> {
        self.meter.steps += self.changed_constants.len() as u64;
        let (_, declared) = self.changed_constants.iter().find(|it| it.0 == name)?;
        self.course
            .departs(FOLDED_CONSTANT)
            .then(|| declared.clone())
    }

    /// The result of a method call, where that is not today's (16.5, 16.15).
    pub fn check_method_in_2020(
        &mut self,
        receiver: &Receiver<'_, 'a>,
        call: &'a Call<'a>,
        arguments: &[Value<'a>],
        at: At,
    ) -> Flow<'a, ()> {
        let (mut name, mut has_receiver, mut written) = (call.name.text, true, call.arguments);
        let mut called = None;
        match (call.style, &*receiver.value, arguments.first()) {
            (Style::Form(Form::Call), Value::Pointer(pointer), _) => {
                (name, has_receiver) = (pointer.name.text, false);
                called = Some(pointer);
            }
            (Style::Form(Form::Call), _, Some(Value::Pointer(pointer))) => {
                (name, written) = (pointer.name.text, &written[1..]);
                called = Some(pointer);
            }
            (Style::Form(Form::Curry), Value::Pointer(_), _) => return Ok(()),
            (Style::Form(Form::Call | Form::Curry), first, _) => {
                let all = [first].into_iter().chain(arguments);
                return self.raise(Fault::no_function(name, all), at);
            }
            _ => {}
        }
        // A locked capture comes first, and is found when the closure is called.
        let captures = called.map_or(&[][..], |pointer| &pointer.captures);
        if captures.iter().any(|cell| self.cells[*cell].is_locked) {
            return Ok(());
        }
        let before = captures.len() + called.map_or(0, |pointer| pointer.curried.len());
        let cells: Vec<_> = written
            .iter()
            .map(|argument| self.cell_of(argument))
            .collect();
        let cells = std::iter::repeat_n(None, before).chain(cells);
        self.check_race_in_2020(name, has_receiver, cells, at)
    }

    fn cell_of(&mut self, argument: Expr<'a>) -> Option<CellId> {
        let Kind::Variable(variable) = argument.kind else {
            return None;
        };
        self.locate(variable)
            .and_then(|index| self.locals[index].cell)
    }

    /// An argument of the wrong type is blamed, not the call.
    pub fn is_def_fn_in_2020(&mut self, name: Expr<'a>, count: Expr<'a>, at: At) -> Flow<'a> {
        match [self.evaluate(name)?, self.evaluate(count)?] {
            arguments @ [Value::Str(_), Value::Int(_)] => self.is_def_fn(&arguments, at),
            [Value::Str(_), other] => self.wrong_argument("i64", &other, count),
            [other, _] => self.wrong_argument("string", &other, name),
        }
    }

    /// A pointer could name a keyword, and even call a few of them.
    pub fn check_pointer_name_in_2020(name: &str) -> Metered {
        use crate::rhai::token::{Mark, keyword};
        match keyword(name) {
            Some(Mark::Form(_)) => Err(Unsupported("a pointer to a keyword, in 2020")),
            _ => Ok(()),
        }
    }

    /// Runs `f!()`, whose changes to its caller's variables last only if those are captured (18.4).
    pub fn on_copy_of_scope(&mut self, call: impl FnOnce(&mut Self) -> Flow<'a>) -> Flow<'a> {
        self.check_borrowed_scope()?;
        let scope = &self.locals[self.frame.floor..];
        self.meter.allocate(size_of_val(scope))?;
        let saved: Vec<_> = scope
            .iter()
            .map(|local| (local.value.clone(), local.cell))
            .collect();
        let flow = call(self);
        for (local, saved) in self.locals[self.frame.floor..].iter_mut().zip(saved) {
            (local.value, local.cell) = saved;
        }
        flow
    }

    /// In 2020 `f!()` got only the variables that `f` names, which shows if it searches for others.
    pub fn check_borrowed_scope(&self) -> Metered {
        let frame = &self.frame;
        match !self.rules.shares_caller_scope && frame.searches && frame.floor < frame.base {
            true => Err(Unsupported(
                "an eval, is_def_var or f!() inside f!(), in 2020",
            )),
            false => Ok(()),
        }
    }

    /// Loads a module, which in 2020 sees neither the functions nor the imports of its importer.
    pub fn apart_in_2020<T>(&mut self, load: impl FnOnce(&mut Self) -> T) -> T {
        if !self.rules.isolates_modules {
            return load(self);
        }
        let outermost = replace(&mut self.outermost, self.units.len());
        let hidden = (take(&mut self.libraries), take(&mut self.imports));
        let loaded = load(self);
        (self.outermost, (self.libraries, self.imports)) = (outermost, hidden);
        loaded
    }

    /// Whether a `while` that does nothing, or only breaks, was reduced to its condition (18.9).
    #[cold]
    pub fn drops_loop_in_2020(&mut self, condition: Expr<'a>, body: Expr<'a>) -> bool {
        self.rules.has_early_optimizer
            && is_idle(body)
            && self.optimizes(condition, "rhai-2020.optimizer.eliminated")
    }

    /// Of several missing captures, any may be the one that is reported (18.5).
    pub fn note_missing_captures(&mut self, closure: &'a Function<'a>) {
        if self.rules.has_fixed_order {
            return;
        }
        let captures = closure.captures.iter();
        let missing = captures
            .filter(|(variable, _)| self.locate(*variable).is_none())
            .count();
        self.rely_on_order(missing);
    }
}

/// Whether a loop's body has no effect before it ends or breaks.
fn is_idle(body: Expr<'_>) -> bool {
    let Kind::Block(statements) = body.kind else {
        return matches!(body.kind, Kind::Jump(JumpKind::Break, _));
    };
    let mut effects = statements
        .iter()
        .filter(|statement| statement.purity == Purity::Effectful);
    effects.next().is_none_or(|first| is_idle(first))
}
