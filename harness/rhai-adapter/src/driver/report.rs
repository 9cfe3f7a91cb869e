//! Turns the engine's values and errors into outcomes.

use std::fmt::{self, Write};

use rhai::{Dynamic, Engine, EvalAltResult, ImmutableString};
use throwcheck_spec::{Ending, ErrorReport, Host, Outcome, Value, transcript};

use super::{Evaluated, compat};

/// A value nested deeper than this is left out, since JSON readers refuse deep nesting.
const MAX_DEPTH: usize = 50;

pub fn rejected(engine: &Engine, error: rhai::ParseError) -> Outcome {
    let error = Box::<EvalAltResult>::from(error);
    let mut outcome = Outcome::new(Ending::Rejected);
    outcome.errors.push(describe(engine, *error, false));
    outcome
}

/// Makes the result of one call the outcome's ending.
pub fn conclude(outcome: &mut Outcome, engine: &Engine, result: Evaluated<Dynamic>, host: &Host) {
    (outcome.ending, outcome.value) = match &result {
        Ok(value) => (Ending::Finished, typed(engine, value, 0)),
        Err(error) if is_catchable(error) => (Ending::Uncaught, None),
        Err(_) => (Ending::Fatal, None),
    };
    if let Err(error) = result {
        let shows_token = host.termination_token.is_some();
        outcome.errors.push(describe(engine, *error, shows_token));
    }
}

pub fn is_catchable(error: &EvalAltResult) -> bool {
    // Some releases panic when asked about these, and not every release has each.
    let is_exempt = ["ErrorParsing", "LoopBreak", "Return", "Exit"].contains(&&*kind(error));
    !is_exempt && error.is_catchable()
}

/// A value for a line of the transcript.
pub fn shown(engine: &Engine, value: &Dynamic) -> Value {
    typed(engine, value, 0).unwrap_or_else(transcript::too_deep)
}

fn describe(engine: &Engine, mut error: EvalAltResult, shows_token: bool) -> ErrorReport {
    let position = error.position();
    error.set_position(compat::NO_POSITION);
    let mut report = ErrorReport::new(kind(&error), error.to_string());
    report.line = position.line().and_then(|line| line.try_into().ok());
    report.position = position.position().and_then(|at| at.try_into().ok());
    report.value = match &error {
        EvalAltResult::ErrorRuntime(thrown, _) => typed(engine, thrown, 0),
        #[cfg(not(rhai_before = "1.4"))]
        EvalAltResult::ErrorTerminated(token, _) if shows_token => typed(engine, token, 0),
        _ => None,
    };
    report
}

/// The name of the variant, taken from its debug form so as to suit any release or fork.
pub fn kind(error: &EvalAltResult) -> String {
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
    #[cfg(not(feature = "no_float"))]
    if let Some(number) = value.read_lock::<rhai::FLOAT>() {
        return Some(Value::float((*number).into()));
    }
    #[cfg(not(feature = "no_index"))]
    if let Some(items) = value.read_lock::<rhai::Array>() {
        let items = items.iter().map(|item| typed(engine, item, depth + 1));
        return items.collect::<Option<_>>().map(Value::Array);
    }
    #[cfg(not(feature = "no_object"))]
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
    #[cfg(not(rhai_before = "0.20"))]
    return engine.map_type_name(value.type_name()).to_owned();
    #[cfg(rhai_before = "0.20")]
    {
        let mut scope = rhai::Scope::new();
        scope.push_dynamic("value", value.clone());
        let name =
            engine.eval_expression_with_scope::<ImmutableString>(&mut scope, "type_of(value)");
        name.map_or_else(|_| value.type_name().to_owned(), |name| name.to_string())
    }
}
