//! Raising, catching and rethrowing errors, and their way out of calls.

use throwcheck_spec::Facet;

use super::Machine;
use crate::position::Position;
use crate::rhai::ast::{CLOSURE_NAME, Expr, JumpKind, Try};
use crate::rhai::edition::Edition;
use crate::rhai::error::{At, Error, Fault, Flow, Interrupt, Layer, Left, Stop, Tabled};
use crate::rhai::value::Value;

/// The most caught values that an outcome lists.
const MAX_CAUGHT: usize = 10_000;

/// What an error can leave, and so gain a layer from (section 7).
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::rhai) enum Passage {
    Function,
    Method,
    ModuleFunction,
    Callback,
    Comparer,
    Eval,
    Import,
}

impl<'a> Machine<'a> {
    /// Raises a catchable error.
    #[cold]
    pub(in crate::rhai) fn raise<T>(&mut self, fault: Fault<'a>, at: At) -> Flow<'a, T> {
        self.note_cause(fault.clause(), at);
        self.hazard(
            "before-the-start",
            matches!(fault, Fault::Bounds { index: ..0, .. }),
        );
        if matches!(fault, Fault::Arithmetic(_)) {
            self.note("rhai.error.arithmetic-message", Facet::Message);
        }
        Err(Interrupt::Catchable(Error::new(fault, at.position())))
    }

    /// Raises a non-catchable error.
    #[cold]
    pub(in crate::rhai) fn stop<T>(&mut self, stop: Stop<'a>, at: At) -> Flow<'a, T> {
        self.note_cause(stop.clause(), at);
        Err(Interrupt::Fatal(Error::new(stop, at.position())))
    }

    fn note_cause(&mut self, clause: &'static str, at: At) {
        self.note(clause, Facet::Flow);
        self.note(clause, Facet::Value);
        self.note(at.clause().unwrap_or(clause), Facet::Position);
        self.note("rhai.error.message", Facet::Message);
    }

    /// 3.1, 3.2
    pub(super) fn throw(&mut self, value: Option<Expr<'a>>, position: Position) -> Flow<'a> {
        let value = self.evaluate_or_unit(value)?;
        self.raise(Fault::Thrown(value), At::Throw(position))
    }

    /// Section 4
    pub(super) fn try_catch(&mut self, statement: &'a Try<'a>) -> Flow<'a> {
        let mut error = match self.evaluate_body(statement.body) {
            Ok(value) => {
                if !matches!(value, Value::Unit) {
                    self.note("rhai.try.value", Facet::Value);
                }
                return Ok(if self.edition.is_2020() {
                    Value::Unit
                } else {
                    value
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
                self.note("rhai.rethrow.original", Facet::Flow);
                self.note("rhai.rethrow.original", Facet::Value);
                self.note("rhai.rethrow.position", Facet::Position);
                error.move_to(new.position);
                Err(Interrupt::Catchable(error))
            }
            Err(other) => Err(self.passing_try(other)),
        }
    }

    fn passing_try(&mut self, interrupt: Interrupt<'a>) -> Interrupt<'a> {
        match interrupt {
            Interrupt::Jump(JumpKind::Exit) => self.note("rhai.try.exit", Facet::Flow),
            Interrupt::Jump(_) => self.note("rhai.try.jump", Facet::Flow),
            _ => {}
        }
        interrupt
    }

    /// Runs the catch block, with the catch variable in scope (4.9).
    fn handle(&mut self, statement: &'a Try<'a>, error: &Error<'a, Fault<'a>>) -> Flow<'a> {
        let value = match self.edition {
            Edition::Current => self.caught_value(error)?,
            _ => self.caught_as_string(error, statement.body)?,
        };
        self.list_caught(&value);
        self.scoped(|machine| {
            if let Some(variable) = statement.variable {
                machine.declare(variable, value)?;
                if let Some(local) = machine.locals.last_mut() {
                    local.is_caught = true;
                }
            }
            machine.evaluate_body(statement.handler)
        })
    }

    /// Adds to the list of caught values, or gives it up: if it depends on how an implementation
    /// counts (9.16), or grows too long or too deep to report.
    fn list_caught(&mut self, value: &Value<'a>) {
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
    fn caught_value(&mut self, error: &Error<'a, Fault<'a>>) -> Flow<'a> {
        if let Fault::Thrown(value) = &error.cause {
            return Ok(value.clone());
        }
        error.describe(&mut self.printer())?;
        self.meter.allocate(2 * self.buffer.len())?;
        let map = error.to_map(&self.buffer, self.source_name());
        Ok(self.meter.made(map)?)
    }

    /// What becomes of an interrupt that leaves a call, an `eval` or an `import`.
    #[cold]
    pub(in crate::rhai) fn leaving(
        &mut self,
        mut interrupt: Interrupt<'a>,
        passage: Passage,
        left: Left<'a>,
        at: At,
    ) -> Interrupt<'a> {
        let position = at.position();
        let layer = Layer { left, position };
        let (travel, through) = passage.clauses(left);
        match &mut interrupt {
            Interrupt::Catchable(error) => {
                self.note(travel, Facet::Flow);
                self.note(travel, Facet::Value);
                self.note(at.clause().unwrap_or(travel), Facet::Position);
                self.note("rhai.error.call-chain", Facet::Message);
                if !self.edition.is_2020() {
                    error.layers.push(layer);
                }
            }
            Interrupt::Fatal(_) if self.edition.is_2020() => self.note(through, Facet::Flow),
            Interrupt::Fatal(error) => {
                self.note(through, Facet::Flow);
                self.note(through, Facet::Position);
                // 9.14
                let is_call = through == THROUGH_CALL;
                if !error.layers.is_empty()
                    || (!is_call && self.course.departs("rhai.fatal.report"))
                {
                    error.layers.push(layer);
                } else if !matches!(error.cause, Stop::System(_)) {
                    error.position = position;
                }
            }
            Interrupt::Jump(_) if passage == Passage::Comparer => self.note(travel, Facet::Flow),
            Interrupt::Jump(_) => self.note("rhai.try.exit", Facet::Flow),
            Interrupt::Unsupported(_) => {}
        }
        if self.edition.is_2020()
            && let Err(unsupported) = self.leave_in_2020(&mut interrupt, passage, layer)
        {
            return unsupported;
        }
        interrupt
    }
}

const THROUGH_CALL: &str = "rhai.fatal.through-call";

impl Passage {
    /// The clauses on catchable and on non-catchable errors that take it.
    fn clauses(self, left: Left<'_>) -> (&'static str, &'static str) {
        match self {
            Self::Function | Self::Method
                if matches!(
                    left,
                    Left::Call {
                        function: CLOSURE_NAME,
                        ..
                    }
                ) =>
            {
                ("rhai.travel.closure", THROUGH_CALL)
            }
            Self::Function => ("rhai.travel.function", THROUGH_CALL),
            Self::Method => ("rhai.travel.method", THROUGH_CALL),
            Self::ModuleFunction => ("rhai.travel.module-function", THROUGH_CALL),
            Self::Callback => ("rhai.travel.callback", "rhai.fatal.through-callback"),
            Self::Comparer => ("rhai.travel.comparer", "rhai.travel.comparer"),
            Self::Eval => ("rhai.travel.eval", "rhai.fatal.through-eval"),
            Self::Import => ("rhai.travel.import", "rhai.fatal.through-import"),
        }
    }
}
