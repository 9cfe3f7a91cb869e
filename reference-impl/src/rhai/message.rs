//! The wording of errors, and the fields of the error map (section 6).

use std::fmt::Write;

use super::ast::{CLOSURE_NAME, Operator};
use super::edition::WordedIn2020;
use super::error::{Arithmetic, Error, Fault, Indexed, Left, Measure, Stop, Tabled};
use super::host;
use super::meter::Metered;
use super::print::{Printer, Style};
use super::value::{Map, Value};
use crate::position::Position;

/// The cause of an error, catchable or not.
pub(super) trait Cause<'a>: Tabled + WordedIn2020 {
    /// 6.5
    fn describe(&self, printer: &mut Printer<'_, 'a>) -> Metered;
}

/// Appends formatted text to a string, which cannot fail.
macro_rules! append {
    ($text:expr, $($format:tt)+) => {{ _ = write!($text, $($format)+) }};
}

impl<'a, C: Cause<'a>> Error<'a, C> {
    /// The kind of the outermost layer.
    pub fn kind(&self) -> &'static str {
        (self.layers.last()).map_or_else(|| self.cause.kind(), |layer| layer.left.kind())
    }

    /// Writes the message, without the outermost position (6.7).
    pub fn describe(&self, printer: &mut Printer<'_, 'a>) -> Metered {
        if printer.edition.rules().has_early_wording {
            return self.describe_in_2020(printer);
        }
        self.cause.describe(printer)?;
        let mut inner = self.position;
        for layer in &self.layers {
            let text = &mut *printer.text;
            let before = text.len();
            match layer.left {
                Left::Call { function, source } => {
                    if !source.is_empty() {
                        text.extend([" @ '", source, "'"]);
                    }
                    write_position(text, inner);
                    match function {
                        CLOSURE_NAME => text.push_str("\nin closure call"),
                        _ => text.extend(["\nin call to function '", function, "'"]),
                    }
                    if !source.is_empty() {
                        text.extend([" (from '", source, "')"]);
                    }
                }
                Left::Module { path } => {
                    write_position(text, inner);
                    text.extend(["\nin module '", path, "'"]);
                }
            }
            printer.meter.allocate(text.len() - before)?;
            inner = layer.position;
        }
        Ok(())
    }
}

pub(super) fn write_position(text: &mut String, position: Option<Position>) {
    if let Some(Position { line, column }) = position {
        let (mut first, mut second) = (itoa::Buffer::new(), itoa::Buffer::new());
        text.extend([
            " (line ",
            first.format(line),
            ", position ",
            second.format(column),
            ")",
        ]);
    }
}

impl<'a> Cause<'a> for Fault<'a> {
    fn describe(&self, printer: &mut Printer<'_, 'a>) -> Metered {
        let text = &mut *printer.text;
        match self {
            Self::Thrown(Value::Unit) => text.push_str("Runtime error"),
            Self::Thrown(Value::Str(thrown)) if thrown.is_empty() => text.push_str("Runtime error"),
            Self::Thrown(value) => {
                text.push_str("Runtime error: ");
                printer.value(value, Style::Host, 0)?;
            }
            Self::Arithmetic(arithmetic) => describe_arithmetic(text, arithmetic),
            Self::VariableNotFound(name) => text.extend(["Variable not found: ", name]),
            Self::FunctionNotFound { .. } => text.push_str("Function not found: "),
            Self::ModuleNotFound(path) => text.extend(["Module not found: ", path]),
            Self::UnboundThis => text.push_str("'this' not bound"),
            Self::MismatchDataType {
                requested, actual, ..
            } => {
                text.extend([
                    "Data type incorrect: ",
                    actual,
                    " (expecting ",
                    requested,
                    ")",
                ]);
            }
            Self::AssignmentToConstant(name) => text.extend(["Cannot modify constant ", name]),
            Self::NonPureMethodCallOnConstant(name) => {
                text.extend(["Non-pure method '", name, "' cannot be called on constant"]);
            }
            Self::Bounds { of, index, length } => describe_bounds(text, *of, *index, *length),
            Self::IndexingType { .. } => text.push_str("Indexer unavailable: "),
            Self::DotExpr { .. } => {}
            Self::Worded(worded) => text.push_str(&worded.message),
            Self::For => text.push_str("For loop expects iterable type"),
            Self::In => text.push_str("Malformed 'in' expression"),
            Self::DataRace(None) => text.push_str("Data race detected"),
            Self::DataRace(Some(_)) | Self::DataRaceOn(_) => {
                text.push_str("Data race detected on ")
            }
            Self::MismatchOutputType(actual) => {
                text.extend(["Output type incorrect: ", actual, " (expecting map)"])
            }
            Self::Syntax(description) => text.extend(["Syntax error: ", description]),
            Self::ForbiddenVariable(name) => text.extend(["Forbidden variable name: ", name]),
            Self::OfHost(kind) => text.push_str(host::error::message(*kind)),
            Self::Uncatchable(message) => text.push_str(message),
        }
        self.write_subject(printer.text);
        Ok(())
    }
}

impl<'a> Fault<'a> {
    /// The end of the message, where that is put together and is also a field.
    pub fn write_subject(&self, text: &mut String) {
        match self {
            Self::FunctionNotFound { name, arguments } => {
                text.push_str(name);
                let Some(arguments) = arguments else { return };
                text.push_str(" (");
                for (index, argument) in arguments.iter().enumerate() {
                    text.push_str(if index == 0 { "" } else { ", " });
                    text.push_str(match *argument {
                        "string" => "&str | ImmutableString | String",
                        other => other,
                    });
                }
                text.push(')');
            }
            Self::IndexingType {
                indexed,
                index,
                assigned,
            } => {
                text.extend([indexed, " [", index, "]"]);
                text.extend(assigned.iter().flat_map(|assigned| [" = ", assigned]));
            }
            Self::DotExpr {
                property,
                owner,
                assigned: None,
            } => append!(
                text,
                "Unknown property '{property}' - a getter is not registered for type '{owner}'"
            ),
            Self::DotExpr {
                property,
                owner,
                assigned: Some(assigned),
            } => append!(
                text,
                "No writable property '{property}' - a setter is not registered for type \
                 '{owner}' to handle '{assigned}'"
            ),
            Self::DataRaceOn(name) => text.extend(["variable '", name, "'"]),
            Self::DataRace(Some((number, function))) => {
                append!(text, "argument #{number} of function '{function}'");
            }
            _ => {}
        }
    }

    /// 6.2
    fn fields(&self, mut add: impl FnMut(&str, Value<'a>)) {
        let subject = || {
            let mut text = String::new();
            self.write_subject(&mut text);
            Value::from(text)
        };
        match self {
            Self::VariableNotFound(name) => add("variable", name.clone().into()),
            Self::FunctionNotFound { .. } => add("function", subject()),
            Self::ModuleNotFound(path) => add("module", path.clone().into()),
            Self::MismatchDataType {
                requested, actual, ..
            } => {
                add("requested", (*requested).into());
                add("actual", (*actual).into());
            }
            Self::MismatchOutputType(actual) => {
                add("requested", "map".into());
                add("actual", (*actual).into());
            }
            Self::AssignmentToConstant(name) => add("variable", (*name).into()),
            Self::NonPureMethodCallOnConstant(name) => add("function", (*name).into()),
            Self::Bounds { index, length, .. } => {
                add("index", (*index).into());
                add("length", (*length).into());
            }
            Self::IndexingType { .. } => add("type", subject()),
            Self::Worded(worded) => {
                (worded.fields.iter()).for_each(|(name, value)| add(name, value.clone()));
            }
            Self::DotExpr { .. } => add("property", subject()),
            Self::DataRace(_) | Self::DataRaceOn(_) => add("variable", subject()),
            Self::Thrown(_) | Self::Arithmetic(_) | Self::UnboundThis => {}
            Self::ForbiddenVariable(name) => add("variable", (*name).into()),
            Self::OfHost(kind) => host::error::fields(*kind, add),
            Self::For | Self::In | Self::Syntax(_) | Self::Uncatchable(_) => {}
        }
    }
}

impl<'a> Error<'a, Fault<'a>> {
    /// The error map (6.1), as code with this source name catches it.
    pub fn to_map(&self, message: &str, source_name: &str) -> Map<'a> {
        let mut map = Map::default();
        let mut add = |key: &str, value| _ = map.insert(key.into(), value);
        add("error", self.kind().into());
        if let Some(Position { line, column }) = self.outermost_position() {
            add("line", i64::from(line).into());
            add("position", i64::from(column).into());
        }
        add("message", message.into());
        if !source_name.is_empty() {
            add("source", source_name.into());
        }
        match self.layers.last().map(|layer| layer.left) {
            Some(Left::Call { function, source }) => {
                add("function", function.into());
                add("source", source.into());
            }
            Some(Left::Module { path }) => add("module", path.into()),
            None => self.cause.fields(add),
        }
        map
    }
}

fn describe_bounds(text: &mut String, of: Indexed, index: i64, length: usize) {
    let (title, noun, part) = match of {
        Indexed::Array => ("Array", "array", "element"),
        Indexed::String => ("String", "string", "character"),
        Indexed::BitField => ("Bit-field", "bit-field", "bit"),
    };
    append!(text, "{title} index {index} out of bounds: ");
    match length {
        0 => append!(text, "{noun} is empty"),
        1 => append!(text, "only 1 {part} in {noun}"),
        _ => append!(text, "only {length} {part}s in {noun}"),
    }
}

fn failure_of(operator: Operator, right: f64) -> &'static str {
    match operator {
        Operator::Add => "Addition overflow",
        Operator::Subtract => "Subtraction overflow",
        Operator::Multiply => "Multiplication overflow",
        Operator::Divide if right == 0.0 => "Division by zero",
        Operator::Divide => "Division overflow",
        Operator::Modulo => "Modulo division by zero or overflow",
        _ if right < 0.0 => "Integer raised to a negative power",
        _ => "Exponential overflow",
    }
}

/// 6.6
fn describe_arithmetic(text: &mut String, arithmetic: &Arithmetic) {
    match arithmetic {
        Arithmetic::Operation(operator, left, right) => {
            let what = failure_of(*operator, *right as f64);
            append!(text, "{what}: {left} {} {right}", operator.symbol());
        }
        Arithmetic::FloatOperation(operator, left, right) => {
            let what = failure_of(*operator, *right);
            append!(text, "{what}: {left:?} {} {right:?}", operator.symbol());
        }
        Arithmetic::Negation => text.push_str("integer overflow"),
        Arithmetic::Abs(int) => append!(text, "Negation overflow: -{int}"),
        Arithmetic::ToInt(float) => append!(text, "Integer overflow: to_int({float})"),
        Arithmetic::SignOfNan => text.push_str("Sign of NaN is undefined"),
        Arithmetic::ParseInt(digits, why) => {
            append!(text, "Error parsing integer number '{digits}': {why}");
        }
        Arithmetic::Radix(radix) => append!(text, "Invalid radix: '{radix}'"),
        Arithmetic::ParseFloat(digits, why) => {
            append!(
                text,
                "Error parsing floating-point number '{digits}': {why}"
            );
        }
        Arithmetic::ZeroStep => text.push_str("step value cannot be zero"),
    }
}

impl<'a> Cause<'a> for Stop<'a> {
    fn describe(&self, printer: &mut Printer<'_, 'a>) -> Metered {
        let text = &mut *printer.text;
        match self {
            Self::System(message) => text.push_str(message),
            Self::Syntax(description) => append!(text, "Syntax error: {description}"),
            Self::CustomSyntax(word) => {
                append!(text, "Invalid custom syntax prefix: {word}: {word}")
            }
            Self::TooManyOperations => text.push_str("Too many operations"),
            Self::StackOverflow => text.push_str("Stack overflow"),
            Self::DataTooLarge(measure) => text.push_str(match measure {
                Measure::Text => "Length of string too large",
                Measure::Elements => "Size of array/BLOB too large",
                Measure::Entries => "Size of object map too large",
            }),
            Self::TooManyVariables => text.push_str("Too many variables defined"),
            Self::TooManyModules => text.push_str("Too many modules imported"),
            Self::Worded { message, .. } => text.push_str(message),
            Self::Terminated => text.push_str("Script terminated"),
            Self::OfHost(kind) => text.push_str(host::error::message(*kind)),
            Self::StrandedJump("exit") => text.push_str("NOT AN ERROR - exit value"),
            Self::StrandedJump(keyword) => append!(text, "'{keyword}' must be within a loop"),
        }
        Ok(())
    }
}
