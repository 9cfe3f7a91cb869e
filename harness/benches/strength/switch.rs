//! The switches. This file is no module of the bench: it becomes one of the engine's copy.
//!
//! The setting is `record`, or a place's number and a fault, as in `12 position`. It comes from the
//! variable `RHAI_SWITCH`, or else from a file, which can change while the engine runs.

use std::any::{Any, TypeId};
use std::io::Write;
use std::sync::atomic::{AtomicBool, Ordering};
use std::{env, fs};

use crate::{EvalAltResult, LexError, ParseError, Position};

const SETTING: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/setting");
const RECORD: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/record");
const ADAPTER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/adapter");

/// The lexer's errors have no position yet, so the syntax error that one becomes loses its own.
static SPOILS_NEXT_SYNTAX_ERROR: AtomicBool = AtomicBool::new(false);

/// Stands in the executable for each place that is linked, with the type of what fails there.
#[repr(C)]
pub struct Mark {
    magic: [u8; 12],
    place: [u8; 4],
    failure: TypeId,
}

const fn mark<E: 'static>(place: u32) -> Mark {
    Mark {
        magic: *b"\xffthrowcheck\xfe",
        place: place.to_le_bytes(),
        failure: TypeId::of::<E>(),
    }
}

/// The types that are errors of a script.
static ERRORS: [Mark; 5] = [
    mark::<EvalAltResult>(u32::MAX),
    mark::<Box<EvalAltResult>>(u32::MAX),
    mark::<ParseError>(u32::MAX),
    mark::<LexError>(u32::MAX),
    mark::<(LexError, Position)>(u32::MAX),
];

pub trait Fallible {
    type Failure: 'static;
    fn failure(&mut self) -> Option<&mut Self::Failure>;
}

impl<T, E: 'static> Fallible for Result<T, E> {
    type Failure = E;
    fn failure(&mut self) -> Option<&mut E> {
        self.as_mut().err()
    }
}

impl<T> Fallible for Option<T> {
    type Failure = ();
    fn failure(&mut self) -> Option<&mut ()> {
        None
    }
}

pub fn makes<const PLACE: u32, E: 'static>(mut error: E) -> E {
    meet(const { &mark::<E>(PLACE) }, &mut error);
    error
}

pub fn passes<const PLACE: u32, R: Fallible>(mut result: R) -> R {
    if let Some(error) = result.failure() {
        meet(const { &mark::<R::Failure>(PLACE) }, error);
    }
    result
}

fn meet(mark: &Mark, failure: &mut dyn Any) {
    if !ERRORS.iter().any(|it| it.failure == mark.failure) {
        return;
    }
    let setting = env::var("RHAI_SWITCH").or_else(|_| fs::read_to_string(SETTING));
    let (setting, place) = (setting.unwrap_or_default(), u32::from_le_bytes(mark.place));
    if setting == "record" && !fs::exists(ADAPTER).unwrap() {
        fs::copy(env::current_exe().unwrap(), ADAPTER).unwrap();
    }
    // Says whether to apply a fault that would change the error.
    let is_on = |fault: &str| {
        let switch = format!("{place} {fault}");
        if setting == "record" {
            let file = fs::File::options().create(true).append(true).open(RECORD);
            (file.and_then(|mut it| it.write_all(format!("{switch}\n").as_bytes()))).unwrap();
        }
        setting == switch
    };
    if let Some(error) = failure.downcast_mut::<Box<EvalAltResult>>() {
        spoil(error, is_on);
    } else if let Some(error) = failure.downcast_mut::<EvalAltResult>() {
        spoil(error, is_on);
    } else if let Some(ParseError(description, position)) = failure.downcast_mut() {
        if SPOILS_NEXT_SYNTAX_ERROR.swap(false, Ordering::Relaxed) || is_on("position") {
            *position = Position::NONE;
        }
        // The parser cannot throw, so the string takes the place of the description.
        if is_on("string") {
            **description = LexError::Runtime("spoiled".into()).into();
        }
    } else if is_on("position") {
        SPOILS_NEXT_SYNTAX_ERROR.store(true, Ordering::Relaxed);
    }
}

fn spoil(error: &mut EvalAltResult, is_on: impl Fn(&str) -> bool) {
    // `break`, `return` and `exit` travel as errors, and are none.
    if error.is_pseudo_error() {
        return;
    }
    if !error.position().is_none() && is_on("position") {
        error.clear_position();
    }
    if is_on("string") {
        *error = EvalAltResult::ErrorRuntime("spoiled".into(), error.position());
    }
}
