//! Returning from a call, and what becomes of its result.

use std::rc::Rc;

use super::{Flow, Jump, Machine, Unwind};
use crate::suneido::ast::Expression;
use crate::suneido::error::{Error, Result};
use crate::suneido::quirks::Quirk;
use crate::suneido::value::Value;

/// What a `return throw` asks of a caller.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Duty {
    #[default]
    None,
    /// The value that is being returned must be used.
    Own,
    /// An operation such as a getter has used it, of which an engine with a quirk knows nothing.
    Done,
    /// A later call has returned since, whose result that engine takes the duty to be about.
    Misplaced,
}

/// The text that is thrown if this result of a `return throw` is dropped, unless it means success.
pub fn complaint(result: Option<&Value>) -> Option<Rc<str>> {
    match result {
        Some(Value::Boolean(true)) => None,
        Some(Value::String(text)) if text.is_empty() => None,
        _ => Some(
            (result.and_then(Value::text).cloned()).unwrap_or("return value not checked".into()),
        ),
    }
}

impl Machine<'_> {
    pub(super) fn return_statement(&mut self, operand: Option<&Expression>) -> Flow<()> {
        let value = match operand {
            Some(operand) => self.evaluate_optional(operand)?,
            None => None,
        };
        self.leave_with(value)
    }

    pub(super) fn return_throw(&mut self, operand: &Expression) -> Flow<()> {
        let value = self.evaluate_optional(operand)?;
        self.duty = Duty::Own;
        self.leave_with(value)
    }

    fn leave_with(&mut self, value: Option<Value>) -> Flow<()> {
        let home = self.frame().home;
        if self.frame().code.outer.is_some() {
            self.quirky_loss_of_duty(Quirk::BlockLosesDuty, value.as_ref());
            let clause = match self.heap.homes[home].is_running {
                true => "suneido.block.return",
                false => "suneido.block.orphan-return",
            };
            let is_orphan = !self.heap.homes[home].is_running && !self.quirky_orphan_return(home);
            if is_orphan && self.choices.departs(clause) {
                self.use_result();
                return self.throw("block return".into());
            }
            self.apply_widely(clause);
        }
        Err(Unwind::Jump(Jump::Return(home, value)))
    }

    /// Notes that a call which is written in the script has given a result.
    pub fn end_call(&mut self, result: Option<Value>) -> Option<Value> {
        if self.duty == Duty::Done {
            self.duty = Duty::Misplaced;
        }
        result
    }

    pub fn use_result(&mut self) {
        if self.duty != Duty::Done {
            self.duty = Duty::None;
        }
    }

    /// Uses the result of a call that an operation has made.
    pub fn use_result_indirectly(&mut self) {
        if self.duty != Duty::None {
            self.duty = Duty::Done;
        }
    }

    /// Drops a result. That of a `return throw` is thrown, unless it stands for success.
    pub fn drop_result(&mut self, result: Option<&Value>) -> Result<()> {
        let duty = self.duty;
        self.use_result();
        let complaint = (matches!(duty, Duty::Own | Duty::Misplaced)).then(|| complaint(result));
        match complaint.flatten() {
            Some(text) if duty == Duty::Own || self.choices.quirk(Quirk::DutyFallsOnNextCall) => {
                Err(self
                    .quirky_complaint(result)
                    .unwrap_or(Error::Unchecked(text))
                    .into())
            }
            _ => Ok(()),
        }
    }
}
