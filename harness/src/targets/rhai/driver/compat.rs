//! The calls that differ between releases and feature builds.

// What is needed depends on what the engine lacks.
#![allow(unused)]

use std::any::TypeId;
use std::collections::BTreeMap;

use rhai::{AST, Dynamic, Engine, Position};
use throwcheck_spec::Limit;

use super::Lack;

/// The engine's default in a release build. A debug build has a lower one, so it is always set.
const CALL_DEPTH: u64 = 64;

/// Far above the engine's defaults, since the specification knows no such limit.
const EXPRESSION_DEPTH: usize = 256;

pub const NO_ARGUMENTS: &[TypeId] = &[];

#[cfg(not(rhai_without = "stable-api"))]
pub const NO_POSITION: Position = Position::NONE;
#[cfg(rhai_without = "stable-api")]
pub const NO_POSITION: Position = rhai::NO_POS;

#[cfg(not(rhai_without = "stable-api"))]
pub use rhai::Shared;
#[cfg(all(rhai_without = "stable-api", rhai_without = "sync"))]
pub use std::rc::Rc as Shared;
#[cfg(all(rhai_without = "stable-api", not(rhai_without = "sync")))]
pub use std::sync::Arc as Shared;

pub fn lacks(what: &str) -> Lack {
    format!("this engine has no {what}")
}

/// A maker of stock engines at the optimizer level `opt`.
pub fn stock_engine(opt: &str) -> Result<impl Fn() -> Engine + use<>, Lack> {
    #[cfg(not(rhai_without = "optimizer"))]
    use rhai::OptimizationLevel;
    let level = match opt {
        #[cfg(rhai_without = "optimizer")]
        "none" => (),
        #[cfg(not(rhai_without = "optimizer"))]
        "none" => OptimizationLevel::None,
        #[cfg(not(rhai_without = "optimizer"))]
        "simple" => OptimizationLevel::Simple,
        #[cfg(not(rhai_without = "optimizer"))]
        "full" => OptimizationLevel::Full,
        _ => return Err(lacks(&format!("optimizer level {opt:?}"))),
    };
    Ok(move || {
        let mut engine = Engine::new();
        #[cfg(not(rhai_without = "optimizer"))]
        engine.set_optimization_level(level);
        engine
    })
}

/// Sets every limit, so that none is left over from the run before.
pub fn set_limits(engine: &mut Engine, limits: &BTreeMap<Limit, u64>) -> Result<(), Lack> {
    #[cfg(not(rhai_without = "limits"))]
    engine.set_max_expr_depths(
        EXPRESSION_DEPTH,
        #[cfg(not(rhai_without = "functions"))]
        EXPRESSION_DEPTH,
    );
    for &limit in Limit::ALL {
        let value = limits.get(&limit).copied();
        if !set_limit(engine, limit, value) && value.is_some() {
            return Err(lacks(&format!("{limit:?} limit")));
        }
    }
    Ok(())
}

#[cfg(rhai_without = "limits")]
fn set_limit(_: &mut Engine, _: Limit, _: Option<u64>) -> bool {
    false
}

/// Sets a limit or lifts it, and says whether the engine has such a limit.
#[cfg(not(rhai_without = "limits"))]
fn set_limit(engine: &mut Engine, limit: Limit, value: Option<u64>) -> bool {
    let or = |off: u64| usize::try_from(value.unwrap_or(off)).unwrap_or(usize::MAX);
    match limit {
        Limit::Operations => engine.set_max_operations(value.unwrap_or(0)),
        #[cfg(not(rhai_without = "functions"))]
        Limit::CallDepth => engine.set_max_call_levels(or(CALL_DEPTH)),
        Limit::StringSize => engine.set_max_string_size(or(0)),
        #[cfg(not(rhai_without = "arrays"))]
        Limit::ArraySize => engine.set_max_array_size(or(0)),
        #[cfg(not(rhai_without = "maps"))]
        Limit::MapSize => engine.set_max_map_size(or(0)),
        #[cfg(not(rhai_without = "variable-limit"))]
        Limit::Variables => engine.set_max_variables(or(u64::MAX)),
        #[cfg(not(rhai_without = "modules"))]
        Limit::Modules => engine.set_max_modules(or(u64::MAX)),
        _ => return false,
    };
    true
}

#[cfg(not(rhai_without = "limits"))]
pub fn terminate_after(engine: &mut Engine, operations: u64) -> Result<(), Lack> {
    engine.on_progress(move |count| {
        #[cfg(rhai_without = "stable-api")]
        let count = *count;
        (count > operations).then(|| Dynamic::from(()))
    });
    Ok(())
}

#[cfg(rhai_without = "limits")]
pub fn terminate_after(_: &mut Engine, _: u64) -> Result<(), Lack> {
    Err(lacks("progress callback"))
}

/// `debug` writes to standard output by default, where an adapter's replies go.
pub fn silence_debug(engine: &mut Engine) {
    #[cfg(not(rhai_without = "stable-api"))]
    engine.on_debug(|_, _, _| {});
    #[cfg(rhai_without = "stable-api")]
    engine.on_debug(|_| {});
}

#[cfg(not(rhai_without = "stable-api"))]
pub fn set_source(ast: &mut AST, name: &str) -> Result<(), Lack> {
    ast.set_source(name);
    Ok(())
}

#[cfg(rhai_without = "stable-api")]
pub fn set_source(_: &mut AST, _: &str) -> Result<(), Lack> {
    Err(lacks("source names"))
}

/// Makes one word an expression of custom syntax.
#[cfg(not(rhai_without = "custom-syntax"))]
pub fn register_word(engine: &mut Engine, word: &str) -> Result<(), Lack> {
    // Whether it changes the scope: a flag now, once a count of variables.
    let keeps_scope = Default::default();
    let words: &[&str] = &[word];
    match engine.register_custom_syntax(words, keeps_scope, |_, _| Ok(Dynamic::from(()))) {
        Ok(_) => Ok(()),
        Err(error) => Err(format!("{word:?} cannot be custom syntax: {error}")),
    }
}

#[cfg(rhai_without = "custom-syntax")]
pub fn register_word(_: &mut Engine, _: &str) -> Result<(), Lack> {
    Err(lacks("custom syntax"))
}
