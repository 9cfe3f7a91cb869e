//! A script from its text to its outcome.

use throwcheck_spec::{self as spec, Ending, ErrorReport, Facet, Outcome, Request};

use super::callstack::Stack;
use super::compile::compile;
use super::error::{Fault, Refusal, Rejection};
use super::evaluate::{Flow, Given, Machine, Unwind};
use super::exception::Thrown;
use super::lex;
use super::library::Library;
use super::value::Value;

impl Machine<'_> {
    pub fn run_script(&mut self, request: &Request) -> Outcome {
        self.outcome(request).unwrap_or_else(|unwind| {
            let reason = match unwind {
                Unwind::Unsupported(what) => what,
                _ => "an error while an exception is reported".to_owned(),
            };
            Outcome::because(Ending::Unsupported, reason)
        })
    }

    fn outcome(&mut self, request: &Request) -> Flow<Outcome> {
        if lex::first_token(&request.source).text != "function" {
            return Err(Fault::unsupported("a script that is not `function () { ... }`").into());
        }
        self.library = Library::of(&request.host.modules)?;
        let script = match compile(&request.source, None, &mut self.heap, &mut self.choices) {
            Ok(script) => script,
            Err(Refusal::Unsupported(what)) => return Err(Unwind::Unsupported(what)),
            Err(Refusal::Rejected(rejection)) => return Ok(self.reject(rejection, request)),
        };
        let mut outcome = Outcome::new(Ending::Finished);
        match self.call_from_host(script, Given::default())? {
            Ok(value) => outcome.value = Some(value.as_ref().map_or(spec::Value::Unit, export)),
            Err(thrown) => {
                outcome.ending = Ending::Uncaught;
                outcome.errors.push(self.error_report(&thrown)?);
                if let Some(handler) = &request.host.handler {
                    outcome.errors.extend(self.handle(handler, thrown)?);
                }
            }
        }
        outcome.output = std::mem::take(&mut self.output);
        outcome.caught = Some(self.caught.drain(..).map(spec::Value::String).collect());
        Ok(outcome)
    }

    fn reject(&mut self, rejection: Rejection, request: &Request) -> Outcome {
        for facet in [Facet::Flow, Facet::Position, Facet::Message] {
            self.apply(rejection.clause, facet);
        }
        let mut error = ErrorReport::new("CompileError", rejection.message);
        if let Some(before) = rejection.at.and_then(|at| request.source.get(..at)) {
            let line = before.rsplit('\n').next().unwrap_or_default();
            error.line = u32::try_from(before.split('\n').count()).ok();
            error.position = u32::try_from(line.chars().count() + 1).ok();
        }
        let mut outcome = Outcome::new(Ending::Rejected);
        outcome.errors.push(error);
        outcome
    }

    /// Gives the result of a call, or the exception that nothing caught.
    fn call_from_host(
        &mut self,
        function: Value,
        given: Given,
    ) -> Flow<Result<Option<Value>, Thrown>> {
        let result = self.call(function, given);
        match self.settle(result) {
            Ok(value) => Ok(Ok(value)),
            Err(Unwind::Throw(thrown)) => Ok(Err(thrown)),
            // Only a `return` whose function has ended gets this far.
            Err(Unwind::Jump(_)) => Ok(Err(Thrown {
                value: "block return".into(),
                stack: self.keep(Stack::empty())?,
                is_raw_error: false,
            })),
            Err(other) => Err(other),
        }
    }

    fn error_report(&mut self, thrown: &Thrown) -> Flow<ErrorReport> {
        let mut error = ErrorReport::new("Exception", self.report(thrown)?);
        error.value = Some(export(&thrown.value));
        Ok(error)
    }

    /// Passes an uncaught exception to `Handler`, and reports the one that it throws, if any.
    fn handle(&mut self, source: &str, thrown: Thrown) -> Flow<Option<ErrorReport>> {
        let unfit = || Fault::unsupported("a handler that does not compile to a function");
        let handler = Some(source).filter(|source| source.len() <= crate::MAX_SOURCE_BYTES);
        let handler = match compile(
            handler.ok_or_else(unfit)?,
            None,
            &mut self.heap,
            &mut self.choices,
        ) {
            Ok(handler @ Value::Function(_)) => handler,
            Err(Refusal::Unsupported(what)) => return Err(Unwind::Unsupported(what)),
            _ => return Err(unfit().into()),
        };
        let exception = match thrown.value {
            Value::String(text) => Value::Exception(text, thrown.stack),
            other => other,
        };
        let given = Given {
            list: vec![self.list_calls(thrown.stack)?],
            named: vec![("exception".into(), exception)],
            ..Given::default()
        };
        self.apply("suneido.uncaught.handler", Facet::Flow);
        let second = self.call_from_host(handler, given)?.err();
        second.map(|thrown| self.error_report(&thrown)).transpose()
    }
}

fn export(value: &Value) -> spec::Value {
    match value {
        Value::Boolean(value) => spec::Value::Bool(*value),
        Value::String(text) | Value::Exception(text, _) => spec::Value::String(text.to_string()),
        _ => (value.integer()).map_or_else(
            || spec::Value::Other(value.type_name().to_owned()),
            spec::Value::Int,
        ),
    }
}
