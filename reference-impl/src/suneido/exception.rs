//! Throwing and catching.

use throwcheck_spec::Facet;

use super::ast::Try;
use super::callstack::Stack;
use super::error::{Error, Fault};
use super::evaluate::{Flow, Jump, Machine, Unwind};
use super::heap::StackId;
use super::value::Value;

/// An exception on its way out.
pub struct Thrown {
    /// A string, unless the script threw something else.
    pub value: Value,
    pub stack: StackId,
    /// Whether it is an internal error that has met no `try` yet.
    pub is_raw_error: bool,
}

/// The clause under which a pattern matches a text, if it does.
fn matching_clause(pattern: &str, text: &str) -> Option<&'static str> {
    let (index, clause) = pattern.split('|').enumerate().find_map(|(index, piece)| {
        let (matches, clause) = match piece.strip_prefix('*') {
            _ if piece.is_empty() || piece == "*" => (true, "suneido.pattern.empty"),
            Some(part) => (text.contains(part), "suneido.pattern.anywhere"),
            None => (text.starts_with(piece), "suneido.pattern.prefix"),
        };
        matches.then_some((index, clause))
    })?;
    Some(match index {
        0 => clause,
        _ => "suneido.pattern.alternatives",
    })
}

impl Machine<'_> {
    /// Turns an internal error into an exception, with the stack as it now stands.
    pub fn raise(&mut self, error: &Error) -> Flow<Thrown> {
        self.apply_widely(error.clause());
        let text = error.to_string();
        self.heap.spend_on_text(text.len())?;
        self.shows_name(&text);
        Ok(Thrown {
            value: text.as_str().into(),
            stack: self.capture()?,
            is_raw_error: true,
        })
    }

    pub fn throw(&mut self, value: Value) -> Flow<()> {
        let (value, stack, clause) = match value {
            Value::Exception(text, stack) => (Value::String(text), stack, "suneido.rethrow.stack"),
            Value::String(_) => (value, self.capture()?, "suneido.throw.transfer"),
            _ if self.choices.departs("suneido.throw.non-string") => {
                return Err(Error::Conversion(value.type_name(), "String").into());
            }
            _ => (value, self.capture()?, "suneido.throw.non-string"),
        };
        self.apply(clause, Facet::Flow);
        Err(Unwind::Throw(Thrown {
            value,
            stack,
            is_raw_error: false,
        }))
    }

    /// What `break` and `continue` do in a block.
    pub fn throw_from_block(&mut self, text: &str) -> Flow<()> {
        self.apply("suneido.block.jumps", Facet::Flow);
        let stack = match self.choices.departs("suneido.block.jump-stack") {
            true => self.capture()?,
            false => self.keep(Stack::empty())?,
        };
        Err(Unwind::Throw(Thrown {
            value: text.into(),
            stack,
            is_raw_error: false,
        }))
    }

    pub fn try_statement(&mut self, statement: &Try, at: usize) -> Flow<()> {
        let frame = self.frame_mut();
        frame.left_try = None;
        frame.tries_started += 1;
        let started = frame.tries_started;
        match self.execute(&statement.body) {
            Err(Unwind::Throw(thrown)) if !self.is_displaced(started) => {
                self.catch(statement, thrown)
            }
            left @ Err(Unwind::Jump(Jump::Break | Jump::Continue)) => {
                self.frame_mut().left_try = Some(at);
                left
            }
            other => other,
        }
    }

    /// Whether a `try` within the body of this one has taken its place.
    fn is_displaced(&mut self, started: usize) -> bool {
        self.frame().tries_started != started
            && self.choices.among("suneido.nesting.same-function", 3) == 1
    }

    pub fn catch(&mut self, statement: &Try, mut thrown: Thrown) -> Flow<()> {
        self.take_stack_late(&thrown)?;
        thrown.is_raw_error = false;
        let Value::String(text) = &thrown.value else {
            let error = Error::Conversion(thrown.value.type_name(), "String");
            thrown.value = error.to_string().as_str().into();
            thrown.is_raw_error = true;
            return Err(Unwind::Throw(thrown));
        };
        let clause = match &statement.pattern {
            Some(pattern) => {
                let scans = pattern.matches('|').count() + 1;
                (self.heap).spend_on_text(pattern.len() + scans.saturating_mul(text.len()))?;
                matching_clause(pattern, text)
            }
            None if statement.handler.is_some() => Some("suneido.pattern.none"),
            None => Some("suneido.try.no-catch"),
        };
        self.apply(clause.unwrap_or("suneido.pattern.miss"), Facet::Flow);
        if clause.is_none() {
            return Err(Unwind::Throw(thrown));
        }
        self.forget_ended_calls();
        if let Some(variable) = statement.variable {
            self.set(variable, Value::Exception(text.clone(), thrown.stack));
        }
        self.heap.spend_on_text(text.len())?;
        self.caught.push(text.to_string());
        match &statement.handler {
            Some(handler) => self.execute(handler),
            None => Ok(()),
        }
    }

    /// The message with which the host reports an exception.
    pub fn report(&mut self, thrown: &Thrown) -> Result<String, Fault> {
        self.apply("suneido.uncaught.report", Facet::Message);
        match thrown.value.text().filter(|_| thrown.is_raw_error) {
            Some(text) => Ok(text.to_string()),
            None => self.display(&thrown.value),
        }
    }
}
