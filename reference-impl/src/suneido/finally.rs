//! The built-in function `Finally`.

use throwcheck_spec::Facet;

use super::evaluate::{Flow, Given, Machine, Unwind};
use super::value::Value;

impl Machine<'_> {
    /// Calls `main`, and then `last` however that call has ended.
    pub fn finally(&mut self, main: &Value, last: &Value) -> Flow<Option<Value>> {
        let result = self.call(main.clone(), Given::default());
        match self.settle(result) {
            unsupported @ Err(Unwind::Unsupported(_)) => unsupported,
            Err(Unwind::Throw(thrown)) => {
                self.heap.stacks[thrown.stack].has_met_finally = true;
                match self.clean_up(last, true) {
                    Err(Unwind::Unsupported(what)) => Err(Unwind::Unsupported(what)),
                    _ => Err(Unwind::Throw(thrown)),
                }
            }
            other => self.clean_up(last, other.is_err()).and(other),
        }
    }

    fn clean_up(&mut self, last: &Value, is_unwinding: bool) -> Flow<()> {
        self.apply("suneido.finally.flow", Facet::Flow);
        let duty_of_main = std::mem::take(&mut self.duty);
        self.cleanups += usize::from(is_unwinding);
        let result = self.call(last.clone(), Given::default());
        self.cleanups -= usize::from(is_unwinding);
        let result = self.end_call(result?);
        self.drop_result(result.as_ref())?;
        self.duty = duty_of_main;
        Ok(())
    }
}
