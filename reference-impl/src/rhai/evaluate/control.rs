//! Blocks, branches and loops (13.4, 13.5).

use std::iter::successors;
use std::mem::take;

use super::Machine;
use super::optimizer::branches;
use crate::rhai::ast::{Arm, Declared, Expr, For, JumpKind, Kind, Operator};
use crate::rhai::error::{At, Fault, Flow, Interrupt};
use crate::rhai::value::{Sequence, Value};

/// How a round of a loop has ended.
pub enum Round<'a> {
    Completed,
    Continued,
    Broken(Value<'a>),
}

impl<'a> Machine<'a> {
    #[inline(always)]
    pub fn block(&mut self, statements: &'a [Expr<'a>]) -> Flow<'a> {
        if statements.is_empty() {
            return Ok(Value::Unit);
        }
        let undeclared = self.quirks.calls.undeclared.len();
        self.frame.blocks += 1;
        let flow = self.scoped(|machine| machine.statements(statements));
        self.frame.blocks -= 1;
        self.quirks.calls.undeclared.truncate(undeclared);
        flow
    }

    #[inline(never)]
    pub fn statements(&mut self, statements: &'a [Expr<'a>]) -> Flow<'a> {
        let mut value = Value::Unit;
        for (index, statement) in statements.iter().enumerate() {
            let rest = &statements[index..];
            if self.course.minds_quirks() {
                let unit = self.frame.unit;
                let module = (unit != 0).then_some(self.units[unit].name);
                self.course.visit(module, statement.position);
                self.check_statement(At::Token(statement.position))?;
            }
            if matches!(statement.kind, Kind::Import(..)) && self.drops_import(rest) {
                return self.without_declarations(rest, value);
            }
            let own = match self.evaluate(statement) {
                Ok(value) => value,
                Err(interrupt) if !self.drops_failing(rest, &interrupt) => return Err(interrupt),
                Err(_) if matches!(statement.kind, Kind::Let(_)) => {
                    return self.without_declarations(rest, value);
                }
                Err(_) => Value::Unit,
            };
            value = self.value_after(statement, value, own);
        }
        Ok(value)
    }

    #[inline(always)]
    pub fn condition(&mut self, condition: Expr<'a>) -> Flow<'a, bool> {
        match self.evaluate(condition)?.untagged() {
            Value::Bool(holds) => Ok(holds),
            other => self.no_boolean(condition, &other),
        }
    }

    #[inline]
    pub fn loop_condition(&mut self, condition: Expr<'a>, body: Expr<'a>) -> Flow<'a, bool> {
        match self.evaluate(condition).map(Value::untagged) {
            Ok(Value::Bool(holds)) => Ok(holds),
            Err(failure) if !self.vanishes_with(condition, &failure) => Err(failure),
            _ if self.drops_loop_in_2020(condition, body) => Ok(false),
            _ if self.drops_loop_test(condition, body) => Ok(false),
            other => self.no_boolean(condition, &other?),
        }
    }

    pub fn if_else(
        &mut self,
        condition: Expr<'a>,
        then: Expr<'a>,
        otherwise: Option<Expr<'a>>,
    ) -> Flow<'a> {
        let branches = || [then].into_iter().chain(otherwise);
        match self.evaluate(condition).map(Value::untagged) {
            Ok(value) if self.leaves_condition(condition, &value, then, otherwise) => Ok(value),
            Ok(Value::Bool(true)) => self.evaluate_body(then),
            Ok(Value::Bool(false)) => self.evaluate_or_unit(otherwise),
            Err(failure) if !self.vanishes_with(condition, &failure) => Err(failure),
            _ if self.drops_test(condition, branches()) => Ok(Value::Unit),
            other => self.no_boolean(condition, &other?),
        }
    }

    pub fn switch(&mut self, subject: Expr<'a>, arms: &'a [Arm<'a>]) -> Flow<'a> {
        match self.course.minds_quirks() {
            true => self.switch_counting_arms(subject, arms),
            false => self.take_arm(subject, arms),
        }
    }

    #[inline]
    pub fn take_arm(&mut self, subject: Expr<'a>, arms: &'a [Arm<'a>]) -> Flow<'a> {
        let mut value = self.evaluate(subject)?.untagged();
        let is_range = |pattern: Expr<'_>| matches!(pattern.kind, Kind::Binary(..));
        let mut changed = None;
        for ranges in [false, true] {
            value = changed.take().unwrap_or(value);
            for arm in arms {
                let mut matches = ranges && arm.patterns.is_empty();
                for pattern in arm
                    .patterns
                    .iter()
                    .filter(|pattern| is_range(pattern) == ranges)
                {
                    matches = matches || fits(&value, pattern, &mut self.meter.steps);
                }
                if !matches {
                    continue;
                }
                self.pass_arms_before(arm);
                let Some(guard) = arm.guard else {
                    return self.evaluate(arm.body);
                };
                match self.evaluate(guard).map(Value::untagged) {
                    Ok(Value::Bool(true)) => return self.evaluate(arm.body),
                    Ok(Value::Bool(false)) => {}
                    Err(failure) if !self.vanishes_with(guard, &failure) => return Err(failure),
                    _ if self.drops_test(guard, branches(subject, arms)) => break,
                    other => return self.no_boolean(guard, &other?),
                }
                if !ranges {
                    changed = self.subject_read_again(subject, &value)?;
                }
            }
        }
        Ok(Value::Unit)
    }

    #[inline(always)]
    pub fn round(&mut self, body: Expr<'a>) -> Flow<'a, Round<'a>> {
        self.count_operation(At::Token(body.position))?;
        match self.evaluate_body(body) {
            Ok(_) => Ok(Round::Completed),
            Err(Interrupt::Jump(JumpKind::Continue)) => Ok(Round::Continued),
            Err(Interrupt::Jump(JumpKind::Break)) => match take(&mut self.jump_value) {
                value if self.loses_value(body, &value) => Ok(Round::Broken(Value::Unit)),
                value => Ok(Round::Broken(value)),
            },
            Err(other) => Err(other),
        }
    }

    pub fn while_loop(&mut self, condition: Option<Expr<'a>>, body: Expr<'a>) -> Flow<'a> {
        while condition.map_or(Ok(true), |condition| self.loop_condition(condition, body))? {
            if let Round::Broken(value) = self.round(body)? {
                return Ok(value);
            }
        }
        Ok(Value::Unit)
    }

    pub fn do_loop(&mut self, body: Expr<'a>, condition: Expr<'a>, until: bool) -> Flow<'a> {
        loop {
            match self.round(body)? {
                Round::Broken(value) => return Ok(value),
                Round::Continued if self.skips_condition() => {}
                _ if self.condition(condition)? == until => return Ok(Value::Unit),
                _ => {}
            }
        }
    }

    pub fn for_loop(&mut self, for_loop: &'a For<'a>) -> Flow<'a> {
        let count = for_loop.variables().count();
        self.check_new_variables(count, At::Token(for_loop.item.position))?;
        let sequence = self.evaluate(for_loop.sequence)?.untagged();
        self.trip_on_operand(&sequence)?;
        self.rely_on_letters(&sequence);
        let mut over = |items: &mut dyn Iterator<Item = Value<'a>>| {
            self.scoped(|machine| machine.iterate(for_loop, items))
        };
        match &sequence {
            Value::Range(from, to) => over(&mut (*from..*to).map(Value::Int)),
            Value::RangeInclusive(from, to) => over(&mut (*from..=*to).map(Value::Int)),
            Value::Array(array) => over(&mut array.iter().cloned()),
            Value::Str(text) => over(&mut text.chars().map(Value::Char)),
            Value::Blob(blob) => over(&mut blob.iter().copied().map(Value::Byte)),
            Value::Gadget(gadget) => self.iterate_gadget(for_loop, gadget),
            Value::Sequence(sequence) => match **sequence {
                Sequence::Ints { from, to, step } => {
                    let ints = successors(Some(from), |int| int.checked_add(step));
                    let goes_on =
                        |int: &i64| to.cmp(int) == step.cmp(&0) && int.checked_add(step).is_some();
                    over(&mut ints.take_while(goes_on).map(Value::Int))
                }
                Sequence::Below { from, to, step } => {
                    let ints =
                        successors(Some(from), |int| Some(int.wrapping_add(step.unwrap_or(1))));
                    over(&mut ints.take_while(|int| *int < to).map(Value::Int))
                }
                Sequence::Floats { from, to, step } => {
                    let floats = successors(Some(from), |float| Some(float + step));
                    let goes_on =
                        |float: &f64| (step > 0.0 && *float < to) || (step < 0.0 && *float > to);
                    over(&mut floats.take_while(goes_on).map(Value::Float))
                }
                Sequence::Chars(ref text) => over(&mut text.chars().map(Value::Char)),
                Sequence::Bits { bits, count } => {
                    over(&mut (0..count).map(|bit| Value::Bool(bits >> bit & 1 == 1)))
                }
            },
            _ => {
                let position = self.blamed_start(for_loop.sequence);
                self.raise(Fault::For, At::Operand(position))
            }
        }
    }

    pub fn iterate(
        &mut self,
        for_loop: &'a For<'a>,
        items: &mut dyn Iterator<Item = Value<'a>>,
    ) -> Flow<'a> {
        let position = for_loop.item.position;
        for Declared { name, .. } in for_loop.variables() {
            self.declare(Declared { name, position }, Value::Unit)?;
        }
        let item_index = self.locals.len() - 1;
        self.locals[item_index].is_constant = self.items_stay_constant(for_loop);
        for (count, item) in items.enumerate() {
            self.set_local(item_index, item);
            if for_loop.counter.is_some()
                && let Some(counter) = self.place_of_counter(item_index - 1)
            {
                self.set_local(counter, count.into());
            }
            if let Round::Broken(value) = self.round(for_loop.body).inspect_err(|interrupt| {
                if let Interrupt::Catchable(_) = interrupt {
                    self.note_in_2020("rhai-2020.optimizer.loop-variable");
                }
            })? {
                return Ok(value);
            }
        }
        Ok(Value::Unit)
    }
}

/// Whether a value is the literal, or lies in the range, of a pattern.
pub fn fits(value: &Value<'_>, pattern: Expr<'_>, steps: &mut u64) -> bool {
    *steps += 1;
    let value = value.bare();
    match (value, pattern.kind) {
        (Value::Unit, Kind::Unit) => true,
        (Value::Bool(bool), Kind::Bool(literal)) => *bool == literal,
        (Value::Int(int), Kind::Int(literal)) => *int == literal,
        (Value::Float(float), Kind::Float(literal)) => float.to_bits() == literal.to_bits(),
        (Value::Char(character), Kind::Char(literal)) => *character == literal,
        (Value::Str(text), Kind::Str(literal)) => text == literal,
        (Value::Array(array), Kind::Array(patterns)) => {
            array.len() == patterns.len()
                && (array.iter().zip(patterns)).all(|(value, pattern)| fits(value, pattern, steps))
        }
        (Value::Map(map), Kind::Map(patterns)) => {
            map.len() == patterns.len()
                && patterns.iter().all(|(key, pattern)| {
                    map.get(*key)
                        .is_some_and(|value| fits(value, pattern, steps))
                })
        }
        (_, Kind::Binary(range, from, to)) => {
            let bound = |bound: Expr<'_>, open| match bound.kind {
                Kind::Int(int) => int,
                _ => open,
            };
            let (from, to) = (bound(from, 0), bound(to, i64::MAX));
            match (value, range) {
                (Value::Int(int), Operator::Range) => (from..to).contains(int),
                (Value::Int(int), _) => (from..=to).contains(int),
                (Value::Float(float), Operator::Range) => (from as f64..to as f64).contains(float),
                (Value::Float(float), _) => (from as f64..=to as f64).contains(float),
                (Value::Range(a, b), Operator::Range)
                | (Value::RangeInclusive(a, b), Operator::RangeInclusive) => (*a, *b) == (from, to),
                _ => false,
            }
        }
        _ => false,
    }
}
