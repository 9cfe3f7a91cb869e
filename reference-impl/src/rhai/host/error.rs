//! The errors that a host raises (19.3).

use throwcheck_spec::boundary::{Answer, ErrorKind};

use crate::rhai::error::{At, Error, Fault, Flow, Interrupt, Layer, Left, Stop};
use crate::rhai::evaluate::{Machine, Passage};
use crate::rhai::value::Value;

/// What every text in such an error says, but for a second one.
const HOST: &str = "host";

impl<'a> Machine<'a> {
    /// Gives or raises what a native function or a hook answers.
    pub fn answer(&mut self, answer: &Answer, at: At) -> Flow<'a> {
        match answer {
            Answer::Return(value) => self.given(value),
            Answer::Throw(value) => {
                let value = self.given(value)?;
                self.raise(Fault::Thrown(value), at)
            }
            Answer::Fail(kind) => self.fail(*kind, at),
        }
    }

    /// Raises an error of this kind, with its fixed contents.
    pub fn fail<T>(&mut self, kind: ErrorKind, at: At) -> Flow<'a, T> {
        let left = match kind {
            ErrorKind::Runtime => return self.raise(Fault::Thrown(HOST.into()), at),
            ErrorKind::System => return self.stop(Stop::System("host: other"), At::Nowhere),
            ErrorKind::Parsing
            | ErrorKind::TooManyOperations
            | ErrorKind::TooManyVariables
            | ErrorKind::TooManyModules
            | ErrorKind::StackOverflow
            | ErrorKind::DataTooLarge
            | ErrorKind::Terminated
            | ErrorKind::CustomSyntax => return self.stop(Stop::OfHost(kind), at),
            ErrorKind::InFunctionCall => Left::Call {
                function: HOST,
                source: "",
            },
            ErrorKind::InModule => Left::Module { path: HOST },
            _ => return self.raise(Fault::OfHost(kind), at),
        };
        self.trace_cause("rhai.native.error", at);
        let position = self.placed(at, Passage::Host.maker());
        let mut error = Error::new(Fault::Thrown(HOST.into()), None);
        error.layers.push(Layer { left, position });
        Err(Interrupt::Catchable(error))
    }
}

/// The message of an error that the host has raised.
pub fn message(kind: ErrorKind) -> &'static str {
    match kind {
        ErrorKind::System | ErrorKind::CustomSyntax => "host: other",
        ErrorKind::Parsing => "Syntax error: Script is incomplete",
        ErrorKind::VariableExists => "Variable already defined: host",
        ErrorKind::ForbiddenVariable => "Forbidden variable name: host",
        ErrorKind::VariableNotFound => "Variable not found: host",
        ErrorKind::PropertyNotFound => "Property not found: host",
        ErrorKind::IndexNotFound => "Invalid index: host",
        ErrorKind::FunctionNotFound => "Function not found: host",
        ErrorKind::ModuleNotFound => "Module not found: host",
        ErrorKind::InFunctionCall | ErrorKind::InModule | ErrorKind::Runtime => {
            "Runtime error: host"
        }
        ErrorKind::UnboundThis => "'this' not bound",
        ErrorKind::MismatchDataType => "Data type incorrect: other (expecting host)",
        ErrorKind::MismatchOutputType => "Output type incorrect: other (expecting host)",
        ErrorKind::IndexingType => "Indexer unavailable: host",
        ErrorKind::ArrayBounds => "Array index 2 out of bounds: only 1 element in array",
        ErrorKind::StringBounds => "String index 2 out of bounds: only 1 character in string",
        ErrorKind::BitFieldBounds => "Bit-field index 2 out of bounds: only 1 bits in bit-field",
        ErrorKind::For => "For loop expects iterable type",
        ErrorKind::DataRace => "Data race detected on host",
        ErrorKind::NonPureMethodCallOnConstant => {
            "Non-pure method 'host' cannot be called on constant"
        }
        ErrorKind::AssignmentToConstant => "Cannot modify constant host",
        ErrorKind::DotExpr | ErrorKind::Arithmetic => HOST,
        ErrorKind::TooManyOperations => "Too many operations",
        ErrorKind::TooManyVariables => "Too many variables defined",
        ErrorKind::TooManyModules => "Too many modules imported",
        ErrorKind::StackOverflow => "Stack overflow",
        ErrorKind::DataTooLarge => "host too large",
        ErrorKind::Terminated => "Script terminated",
    }
}

/// The fields that it adds to the error map (6.2).
pub fn fields<'a>(kind: ErrorKind, mut add: impl FnMut(&str, Value<'a>)) {
    let field = match kind {
        ErrorKind::VariableExists
        | ErrorKind::ForbiddenVariable
        | ErrorKind::VariableNotFound
        | ErrorKind::PropertyNotFound
        | ErrorKind::DataRace
        | ErrorKind::AssignmentToConstant => "variable",
        ErrorKind::IndexNotFound => "index",
        ErrorKind::FunctionNotFound | ErrorKind::NonPureMethodCallOnConstant => "function",
        ErrorKind::ModuleNotFound => "module",
        ErrorKind::IndexingType => "type",
        ErrorKind::DotExpr => "property",
        ErrorKind::MismatchDataType | ErrorKind::MismatchOutputType => {
            add("actual", "other".into());
            "requested"
        }
        ErrorKind::ArrayBounds | ErrorKind::StringBounds | ErrorKind::BitFieldBounds => {
            add("index", Value::Int(2));
            return add("length", Value::Int(1));
        }
        _ => return,
    };
    add(field, HOST.into());
}
