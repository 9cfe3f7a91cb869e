//! Returning from a call, and what becomes of its result.

use super::{Flow, Jump, Machine, Unwind};
use crate::suneido::ast::Expression;
use crate::suneido::error::{Error, Fault, Result};
use crate::suneido::value::Value;

impl Machine<'_> {
    pub(super) fn return_statement(&mut self, operand: Option<&Expression>) -> Flow<()> {
        let value = match operand {
            Some(operand) => self.evaluate_optional(operand)?,
            None => None,
        };
        self.leave_with(value)
    }

    pub(super) fn return_throw(&mut self, operand: &Expression) -> Flow<()> {
        let none = || Fault::unsupported("`return throw` of no value");
        let value = self.evaluate_optional(operand)?.ok_or_else(none)?;
        self.must_use_result = true;
        self.leave_with(Some(value))
    }

    fn leave_with(&mut self, value: Option<Value>) -> Flow<()> {
        let home = self.frame().home;
        if self.frame().code.outer.is_some() {
            self.not_from_return_throw("a block's `return`")?;
            let clause = match self.heap.homes[home].is_running {
                true => "suneido.block.return",
                false => "suneido.block.orphan-return",
            };
            let is_orphan = !self.heap.homes[home].is_running && !self.quirky_orphan_return(home);
            if is_orphan && self.choices.departs(clause) {
                return self.throw("block return".into());
            }
            self.apply_widely(clause);
        }
        Err(Unwind::Jump(Jump::Return(home, value)))
    }

    /// Drops a result. That of a `return throw` is thrown, unless it stands for success.
    pub fn drop_result(&mut self, result: Option<Value>) -> Result<()> {
        let must_use = std::mem::take(&mut self.must_use_result);
        let text = match result.filter(|_| must_use) {
            None | Some(Value::Boolean(true)) => return Ok(()),
            Some(Value::String(text)) if text.is_empty() => return Ok(()),
            Some(value) => (value.text().cloned()).unwrap_or("return value not checked".into()),
        };
        Err(Error::Unchecked(text).into())
    }

    /// Refuses the value of a `return throw` in a place of which the manual does not say whether it
    /// uses that value.
    pub fn not_from_return_throw(&self, place: &str) -> Result<()> {
        match self.must_use_result {
            true => Err(Fault::Unsupported(format!(
                "`return throw` through {place}"
            ))),
            false => Ok(()),
        }
    }
}
