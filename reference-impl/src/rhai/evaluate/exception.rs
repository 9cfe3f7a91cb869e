//! Raising, catching and rethrowing errors, and their way out of calls.

use super::Machine;
use crate::position::Position;
use crate::rhai::ast::{Expr, Try};
use crate::rhai::error::{At, Error, Fault, Flow, Interrupt, Layer, Left, Stop, Tabled};
use crate::rhai::value::Value;

/// The most caught values that an outcome lists.
const MAX_CAUGHT: usize = 10_000;

/// What an error can leave, and so gain a layer from (section 7).
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Passage {
    Function,
    Method,
    ModuleFunction,
    Callback,
    Comparer,
    Eval,
    Import,
    /// A native function of the host that calls back.
    Host,
}

impl<'a> Machine<'a> {
    /// Raises a catchable error.
    #[cold]
    pub fn raise<T>(&mut self, mut fault: Fault<'a>, at: At) -> Flow<'a, T> {
        self.trip_on_fault(&fault)?;
        self.misname_type(&mut fault);
        self.trace_fault(&fault, at);
        let position = self.placed(at, fault.maker());
        self.mistake_property(&mut fault);
        Err(Interrupt::Catchable(Error::new(fault, position)))
    }

    /// Raises a non-catchable error.
    #[cold]
    pub fn stop<T>(&mut self, stop: Stop<'a>, at: At) -> Flow<'a, T> {
        self.trace_cause(stop.clause(), at);
        let position = self.placed(at, stop.maker());
        Err(Interrupt::Fatal(Error::new(stop, position)))
    }

    /// 3.1, 3.2
    pub fn throw(&mut self, value: Option<Expr<'a>>, position: Position) -> Flow<'a> {
        let value = self.evaluate_or_unit(value)?;
        self.raise(Fault::Thrown(value), At::Throw(position))
    }

    /// Section 4
    pub fn try_catch(&mut self, statement: &'a Try<'a>) -> Flow<'a> {
        let mut error = match self.evaluate_body(statement.body) {
            Ok(value) => {
                self.trace_try_value(&value);
                return Ok(if self.rules.try_has_value {
                    value
                } else {
                    Value::Unit
                });
            }
            Err(Interrupt::Catchable(error)) => error,
            Err(other) => return Err(self.passing_try(other)),
        };
        match self.handle(statement, &error) {
            Ok(_) => Ok(Value::Unit),
            // 8.3, 8.4
            Err(Interrupt::Catchable(new))
                if matches!(new.cause, Fault::Thrown(Value::Unit)) && new.layers.is_empty() =>
            {
                self.trace_rethrow();
                error.move_to(new.position);
                Err(Interrupt::Catchable(error))
            }
            Err(other) => Err(self.passing_try(other)),
        }
    }

    /// Runs the catch block, with the catch variable in scope (4.9).
    pub fn handle(&mut self, statement: &'a Try<'a>, error: &Error<'a, Fault<'a>>) -> Flow<'a> {
        let value = match self.rules.catches_maps {
            true => self.caught_value(error, statement.body)?,
            false => self.caught_as_string(error, statement.body)?,
        };
        self.list_caught(&value);
        self.scoped(|machine| {
            if let Some(variable) = statement.variable {
                (machine.declare(variable, value))
                    .map_err(|interrupt| machine.misplace_catch(interrupt, statement.handler))?;
                if let Some(local) = machine.locals.last_mut() {
                    local.is_caught = true;
                }
            }
            machine.note_catch();
            machine.evaluate_body(statement.handler)
        })
    }

    /// Adds to the list of caught values, or gives it up: if it depends on how an implementation
    /// counts (9.16), or grows too long or too deep to report.
    pub fn list_caught(&mut self, value: &Value<'a>) {
        self.caught = self
            .caught
            .take()
            .filter(|caught| caught.len() < MAX_CAUGHT && !self.may_have_stopped())
            .and_then(|mut caught| {
                caught.push(value.export(&mut self.meter, 0).ok()?);
                Some(caught)
            });
    }

    /// 4.8
    pub fn caught_value(&mut self, error: &Error<'a, Fault<'a>>, body: Expr<'a>) -> Flow<'a> {
        if let Fault::Thrown(value) = &error.cause {
            return Ok(value.clone());
        }
        error.describe(&mut self.printer())?;
        self.meter.allocate(2 * self.buffer.len())?;
        let mut map = error.to_map(&self.buffer, self.source_name());
        // 6.10
        if let Some(Left::Call { source, .. }) = error.layers.last().map(|layer| layer.left)
            && source != self.source_name()
            && self.optimizes(body, "rhai.error.call-source")
        {
            map.insert("source".into(), self.source_name().into());
        }
        Ok(self.meter.made(map)?)
    }

    /// What becomes of an interrupt that leaves a call, an `eval` or an `import`.
    #[cold]
    pub fn leaving(
        &mut self,
        mut interrupt: Interrupt<'a>,
        passage: Passage,
        left: Left<'a>,
        at: At,
    ) -> Interrupt<'a> {
        self.trace_leaving(&interrupt, passage, left, at);
        let position = match interrupt {
            Interrupt::Jump(_) => at.position(),
            _ => self.placed(at, passage.maker()),
        };
        let layer = Layer { left, position };
        if self.rules.has_early_layers {
            let left = self.leave_in_2020(&mut interrupt, passage, layer);
            return left.err().unwrap_or(interrupt);
        }
        if let Some(wrong) = self.made_catchable(&interrupt, passage, layer) {
            return wrong;
        }
        match &mut interrupt {
            Interrupt::Catchable(error) => error.layers.push(layer),
            // 9.14
            Interrupt::Fatal(error) => {
                if !error.layers.is_empty()
                    || passage == Passage::Host
                    || (!passage.is_call() && self.course.departs("rhai.fatal.report"))
                {
                    error.layers.push(layer);
                } else if !matches!(error.cause, Stop::System(_))
                    && (passage.is_call()
                        || error.position == position
                        || !self.course.departs("rhai.fatal.report"))
                {
                    error.position = position;
                }
            }
            Interrupt::Jump(_) | Interrupt::Unsupported(_) => {}
        }
        interrupt
    }
}

impl Passage {
    /// Whether it is the call of a script function or a closure.
    pub fn is_call(self) -> bool {
        matches!(self, Self::Function | Self::Method | Self::ModuleFunction)
    }
}
