//! No call starts with an argument that has captured a locked variable (5.13).

use super::Machine;
use crate::rhai::ast::{Call, Form, Function, Operator, Style};
use crate::rhai::error::{At, Fault, Flow, Interrupt};
use crate::rhai::name::Name;
use crate::rhai::quirks::Feature;
use crate::rhai::value::{CellId, Pointer, Target, Value};

impl<'a> Machine<'a> {
    #[inline]
    pub fn check_race<'v>(
        &mut self,
        name: Name<'a>,
        arguments: impl IntoIterator<Item = &'v Value<'a>>,
    ) -> Flow<'a, ()>
    where
        'a: 'v,
    {
        self.check_race_behind(&[], name, arguments)
    }

    /// The same for the operand of a compound assignment.
    #[cold]
    pub fn check_operand_race(
        &mut self,
        operator: Operator,
        operand: &Value<'a>,
        at: At,
    ) -> Flow<'a, ()> {
        let name = self.names.intern_copy(&format!("{}=", operator.symbol()));
        self.check_race(name, [operand])
            .map_err(|race| self.reword_race(race, at))
    }

    /// The same for the operands of any other operator, of an indexer or of a setter.
    #[cold]
    pub fn check_operator_race(&mut self, symbol: &str, operands: &[&Value<'a>]) -> Flow<'a, ()> {
        if self.locks == 0 {
            return Ok(());
        }
        let name = self.names.intern_copy(symbol);
        self.check_race(name, operands.iter().copied())
    }

    /// The same for a call whose first arguments are the captures of a closure.
    #[inline]
    pub fn check_race_behind<'v>(
        &mut self,
        captures: &[CellId],
        name: Name<'a>,
        arguments: impl IntoIterator<Item = &'v Value<'a>>,
    ) -> Flow<'a, ()>
    where
        'a: 'v,
    {
        if self.locks == 0 || !self.rules.checks_nested_races {
            return Ok(());
        }
        match self.racing_argument(captures, arguments)? {
            Some(index) if !self.ignores_lock(name) => self.refuse_argument(index, name),
            _ => Ok(()),
        }
    }

    /// The place of the first capture or argument that holds a locked variable.
    fn racing_argument<'v>(
        &mut self,
        captures: &[CellId],
        arguments: impl IntoIterator<Item = &'v Value<'a>>,
    ) -> Flow<'a, Option<usize>>
    where
        'a: 'v,
    {
        let count = self.captured(captures).count();
        if let Some(index) = self.captured(captures).position(|cell| cell.is_locked) {
            return Ok(Some(index));
        }
        for (index, argument) in arguments.into_iter().enumerate() {
            if self.holds_locked(argument, 0)? {
                self.uses(Feature::CheckedArguments);
                return Ok((!self.passes_locked_argument()).then_some(count + index));
            }
        }
        Ok(None)
    }

    fn refuse_argument(&mut self, index: usize, name: Name<'a>) -> Flow<'a, ()> {
        self.raise(Fault::DataRace(Some((index + 1, name.text))), At::Nowhere)
    }

    /// A call through a pointer may be refused, where it is not otherwise (5.16).
    #[inline]
    pub fn check_early_race(
        &mut self,
        pointer: &Pointer<'a>,
        function: Option<&Function<'a>>,
        arguments: &[Value<'a>],
    ) -> Flow<'a, ()> {
        if self.locks == 0 || function.is_some_and(|it| it.unit == 0 && self.frame.unit == 0) {
            return Ok(());
        }
        if self.rules.checks_nested_races
            && let Some(index) = self.racing_argument(&pointer.captures, arguments)?
            && (function.is_none() || !self.ignores_lock(pointer.name))
            && self.course.departs("rhai.catchable.early-race")
        {
            return self.refuse_argument(index, pointer.name);
        }
        Ok(())
    }

    /// The same for the one argument of a keyword. A variable is lent, and not searched.
    #[inline]
    pub fn check_argument_race(&mut self, call: &Call<'a>, value: &Value<'a>) -> Flow<'a, ()> {
        match call.arguments {
            [first] if self.locks > 0 && !self.is_lent_as_argument(first) => {
                self.check_race(call.name, [value])
            }
            _ => Ok(()),
        }
    }

    /// The same for a keyword that is called on a temporary receiver, which counts as an argument.
    #[cold]
    pub fn check_form_race(
        &mut self,
        call: &Call<'a>,
        receiver: &Value<'a>,
        arguments: &[Value<'a>],
    ) -> Flow<'a, ()> {
        match (call.style, arguments) {
            (Style::Form(Form::TypeOf), _) => {
                self.check_race(call.name, [receiver].into_iter().chain(arguments))
            }
            (Style::Form(Form::Call), [Value::Pointer(pointer), others @ ..])
                if matches!(pointer.target, Target::Named) =>
            {
                self.check_race(pointer.name, [receiver].into_iter().chain(others))
            }
            // 5.16
            (Style::Form(Form::Call), [Value::Pointer(pointer), others @ ..])
                if self.frame.unit != 0 =>
            {
                let Err(Interrupt::Catchable(mut error)) =
                    self.check_race_behind(&pointer.captures, pointer.name, others)
                else {
                    return Ok(());
                };
                if let Fault::DataRace(Some((number, _))) = &mut error.cause {
                    *number += 1;
                }
                match self.course.departs("rhai.catchable.early-race") {
                    true => Err(Interrupt::Catchable(error)),
                    false => Ok(()),
                }
            }
            _ => Ok(()),
        }
    }

    pub fn holds_locked(&mut self, value: &Value<'a>, depth: usize) -> Flow<'a, bool> {
        self.meter.visit(depth)?;
        let parts: &mut dyn Iterator<Item = &Value<'a>> = match value.bare() {
            Value::Shared(_) => return Ok(true),
            Value::Array(array) => &mut array.iter(),
            Value::Map(map) => &mut map.values(),
            Value::Pointer(pointer) => {
                if pointer
                    .captures
                    .iter()
                    .any(|cell| self.cells[*cell].is_locked)
                    || self.shares_locked(pointer)
                {
                    return Ok(true);
                }
                if self.curries_locked(pointer) {
                    return Ok(true);
                }
                &mut pointer.curried.iter()
            }
            _ => return Ok(false),
        };
        for part in parts {
            if self.holds_locked(part, depth + 1)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
