//! `parse_json`.

use std::mem::replace;

use super::{Machine, Passage};
use crate::rhai::error::{At, Fault, Flow, Left, Stop};
use crate::rhai::parse::{Origin, Refusal};
use crate::rhai::value::Value;

impl<'a> Machine<'a> {
    /// An error in the text keeps its position in there, and gains no layer.
    pub fn parse_json(&mut self, text: &str, at: At) -> Flow<'a> {
        let text = self.names.arena.alloc_str(text);
        let program = match self
            .compile(text, self.frame.unit, Origin::Json)
            .map_err(|why| *why)
        {
            Ok(program) => program,
            Err(Refusal::Syntax(description, position)) => {
                return self.malformed_json(description, position.map_or(at, At::Token), at);
            }
            Err(Refusal::Unsupported(what)) => return Err(what.into()),
        };
        // The text sees no variables.
        let searches = replace(&mut self.frame.searches, false);
        let flow = self.statements(program.statements);
        self.frame.searches = searches;
        match flow? {
            map @ Value::Map(_) => Ok(map),
            other => self.raise(Fault::MismatchOutputType(other.type_name()), at),
        }
    }

    /// 9.17
    fn malformed_json(&mut self, description: String, inside: At, at: At) -> Flow<'a> {
        if self.rules.has_early_calls || !self.course.departs("rhai.fatal.malformed-json") {
            return self.stop(Stop::Syntax(description), inside);
        }
        let left = Left::Call {
            function: "parse_json",
            source: self.source_name(),
        };
        self.raise(Fault::Syntax(description), inside)
            .map_err(|interrupt| self.leaving(interrupt, Passage::Function, left, at))
    }
}
