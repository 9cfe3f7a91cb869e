//! Defects at the host's boundary.

use crate::rhai::ast::Function;
use crate::rhai::error::{At, Flow};
use crate::rhai::evaluate::Machine;
use crate::rhai::value::{Pointer, Value};

impl<'a> Machine<'a> {
    /// Calls a native function of a static module, whose own errors the engine gives no position.
    pub fn call_static(&mut self, index: usize, arguments: &[Value<'a>], at: At) -> Flow<'a> {
        self.call_native(index, None, arguments, at)
    }

    pub fn keeps_earlier_state(&mut self) -> bool {
        false
    }

    pub fn imitate_entry(&mut self, function: &'a Function<'a>) {
        self.quirks.calls.context.on_grain = self.is_compiled(function);
        self.quirks.calls.context.locals = self.locals.len();
    }

    pub fn call_for_host(
        &mut self,
        pointer: &Pointer<'a>,
        arguments: &mut [Value<'a>],
    ) -> Flow<'a> {
        self.call_pointer(pointer, None, arguments, At::Nowhere)
    }
}
