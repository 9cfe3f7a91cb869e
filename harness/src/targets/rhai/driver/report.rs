//! Turns the engine's values and errors into outcomes.

use std::fmt::{self, Write};

use rhai::{Dynamic, Engine, EvalAltResult, ImmutableString};
use throwcheck_spec::{Ending, ErrorReport, Outcome, Value};

use super::compat;

/// A value nested deeper than this is left out, since JSON readers refuse deep nesting.
const MAX_DEPTH: usize = 50;

pub fn finished(engine: &Engine, value: &Dynamic) -> Outcome {
    let mut outcome = Outcome::new(Ending::Finished);
    outcome.value = typed(engine, value, 0);
    outcome
}

pub fn rejected(engine: &Engine, error: EvalAltResult) -> Outcome {
    ended(engine, Ending::Rejected, error)
}

pub fn failed(engine: &Engine, error: EvalAltResult) -> Outcome {
    let catchable = match error {
        // Old releases panic when asked about these.
        EvalAltResult::ErrorParsing(..)
        | EvalAltResult::LoopBreak(..)
        | EvalAltResult::Return(..) => false,
        _ => error.is_catchable(),
    };
    let ending = if catchable {
        Ending::Uncaught
    } else {
        Ending::Fatal
    };
    ended(engine, ending, error)
}

fn ended(engine: &Engine, ending: Ending, mut error: EvalAltResult) -> Outcome {
    let position = error.position();
    error.set_position(compat::NO_POSITION);
    let mut report = ErrorReport::new(kind(&error), error.to_string());
    report.line = position.line().and_then(|line| line.try_into().ok());
    report.position = position.position().and_then(|at| at.try_into().ok());
    if let EvalAltResult::ErrorRuntime(thrown, _) = &error {
        report.value = typed(engine, thrown, 0);
    }
    let mut outcome = Outcome::new(ending);
    outcome.errors.push(report);
    outcome
}

/// The name of the variant, taken from its debug form so as to suit any release or fork.
fn kind(error: &EvalAltResult) -> String {
    struct FirstPiece(String);

    impl Write for FirstPiece {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            self.0
                .extend(piece.chars().take_while(|c| c.is_alphanumeric()));
            Err(fmt::Error)
        }
    }

    let mut name = FirstPiece(String::new());
    write!(name, "{error:?}").ok();
    name.0
}

#[allow(clippy::useless_conversion)] // Numbers are narrower under `only_i32` and `f32_float`.
fn typed(engine: &Engine, value: &Dynamic, depth: usize) -> Option<Value> {
    if depth > MAX_DEPTH {
        return None;
    }
    #[cfg(not(rhai_without = "floats"))]
    if let Some(number) = value.read_lock::<rhai::FLOAT>() {
        return Some(Value::float((*number).into()));
    }
    #[cfg(not(rhai_without = "arrays"))]
    if let Some(items) = value.read_lock::<rhai::Array>() {
        let items = items.iter().map(|item| typed(engine, item, depth + 1));
        return items.collect::<Option<_>>().map(Value::Array);
    }
    #[cfg(not(rhai_without = "maps"))]
    if let Some(fields) = value.read_lock::<rhai::Map>() {
        let fields = fields
            .iter()
            .map(|(name, field)| Some((name.to_string(), typed(engine, field, depth + 1)?)));
        return fields.collect::<Option<_>>().map(Value::Map);
    }
    Some(if value.is::<()>() {
        Value::Unit
    } else if let Some(flag) = value.read_lock::<bool>() {
        Value::Bool(*flag)
    } else if let Some(number) = value.read_lock::<rhai::INT>() {
        Value::Int((*number).into())
    } else if let Some(character) = value.read_lock::<char>() {
        Value::Char(*character)
    } else if let Some(text) = value.read_lock::<ImmutableString>() {
        Value::String(text.to_string())
    } else {
        Value::Other(type_of(engine, value))
    })
}

/// Not every release tells the host a type's name, but each tells a script.
fn type_of(engine: &Engine, value: &Dynamic) -> String {
    #[cfg(not(rhai_without = "stable-api"))]
    return engine.map_type_name(value.type_name()).to_owned();
    #[cfg(rhai_without = "stable-api")]
    {
        let mut scope = rhai::Scope::new();
        scope.push_dynamic("value", value.clone());
        let name =
            engine.eval_expression_with_scope::<ImmutableString>(&mut scope, "type_of(value)");
        name.map_or_else(|_| value.type_name().to_owned(), |name| name.to_string())
    }
}
