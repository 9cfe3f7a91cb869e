//! Rhai, in its three editions. Numbers in comments are those of the clauses in `spec/rhai.md`.

mod ast;
mod builtins;
mod edition;
mod error;
mod evaluate;
mod host;
mod lex;
mod message;
mod meter;
mod name;
mod parse;
mod print;
mod quirks;
mod resolve;
mod signature;
#[cfg(test)]
mod tests;
mod token;
mod value;

pub use signature::{BUILTINS, Callback, Signature, Type};

use std::cell::Cell;

use bumpalo::Bump;
use throwcheck_spec::{Host, Outcome, Profile, Request};

use crate::{Course, Outline, stack};
use edition::Edition;
use name::Names;

/// The largest arena that is kept for the thread's next run.
const MAX_SPARE_ARENA: usize = 1 << 20;

pub(crate) fn run(request: &Request, course: &mut Course) -> Outcome {
    with_arena(|arena| evaluate::Machine::new(request, arena, course).run(&request.source))
}

pub(crate) fn quirks() -> Vec<&'static str> {
    quirks::names()
}

pub(crate) fn outline(profile: Profile, source: &str) -> Option<Outline> {
    let setting = parse::Setting {
        edition: Edition::of(profile),
        host: &Host::default(),
        unit: 0,
        origin: parse::Origin::File,
    };
    with_arena(|arena| parse::outline(source, &mut Names::new(arena), setting))
}

fn with_arena<T>(work: impl FnOnce(&Bump) -> T) -> T {
    thread_local! {
        static SPARE: Cell<Bump> = Cell::default();
    }
    let mut arena = SPARE.take();
    let result = match stack::is_short() {
        true => stack::on_new_segment(|| work(&arena)),
        false => work(&arena),
    };
    if arena.allocated_bytes() <= MAX_SPARE_ARENA {
        arena.reset();
        SPARE.set(arena);
    }
    result
}
