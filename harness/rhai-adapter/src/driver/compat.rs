//! The calls that differ between releases and feature builds.

// What is needed depends on what the engine lacks.
#![allow(unused)]

use std::any::TypeId;

use rhai::{AST, Dynamic, Engine, Position};

use super::Lack;

pub const NO_ARGUMENTS: &[TypeId] = &[];

#[cfg(not(rhai_before = "0.20"))]
pub const NO_POSITION: Position = Position::NONE;
#[cfg(rhai_before = "0.20")]
pub const NO_POSITION: Position = rhai::NO_POS;

#[cfg(not(rhai_before = "0.20"))]
pub use rhai::Shared;
#[cfg(all(rhai_before = "0.20", not(feature = "sync")))]
pub use std::rc::Rc as Shared;
#[cfg(all(rhai_before = "0.20", feature = "sync"))]
pub use std::sync::Arc as Shared;

pub fn lacks(what: &str) -> Lack {
    format!("this engine has no {what}")
}

/// A maker of stock engines at the optimizer level `opt`.
pub fn stock_engine(opt: &str) -> Result<impl Fn() -> Engine + use<>, Lack> {
    #[cfg(not(feature = "no_optimize"))]
    use rhai::OptimizationLevel;
    let level = match opt {
        #[cfg(feature = "no_optimize")]
        "none" => (),
        #[cfg(not(feature = "no_optimize"))]
        "none" => OptimizationLevel::None,
        #[cfg(not(feature = "no_optimize"))]
        "simple" => OptimizationLevel::Simple,
        #[cfg(not(feature = "no_optimize"))]
        "full" => OptimizationLevel::Full,
        _ => return Err(lacks(&format!("optimizer level {opt:?}"))),
    };
    Ok(move || {
        let mut engine = Engine::new();
        #[cfg(not(feature = "no_optimize"))]
        engine.set_optimization_level(level);
        engine
    })
}

/// The name of an engine's optimizer level.
#[cfg(not(rhai_before = "1.12"))]
pub fn level_of(engine: &Engine) -> &'static str {
    #[cfg(not(feature = "no_optimize"))]
    match engine.optimization_level() {
        rhai::OptimizationLevel::None => "none",
        rhai::OptimizationLevel::Full => "full",
        _ => "simple",
    }
    #[cfg(feature = "no_optimize")]
    "none"
}

pub fn has_strict_variables(engine: &Engine) -> bool {
    #[cfg(rhai_before = "1.4")]
    return false;
    #[cfg(not(rhai_before = "1.4"))]
    engine.strict_variables()
}

#[cfg(not(feature = "no_module"))]
pub fn set_resolver(engine: &mut Engine, resolver: impl rhai::ModuleResolver + 'static) {
    #[cfg(rhai_before = "0.20")]
    let resolver = Some(resolver);
    engine.set_module_resolver(resolver);
}

/// `debug` writes to standard output by default, where an adapter's replies go.
pub fn silence_debug(engine: &mut Engine) {
    #[cfg(not(rhai_before = "0.20"))]
    engine.on_debug(|_, _, _| {});
    #[cfg(rhai_before = "0.20")]
    engine.on_debug(|_| {});
}

#[cfg(not(rhai_before = "0.20"))]
pub fn set_source(ast: &mut AST, name: &str) -> Result<(), Lack> {
    ast.set_source(name);
    Ok(())
}

#[cfg(rhai_before = "0.20")]
pub fn set_source(_: &mut AST, _: &str) -> Result<(), Lack> {
    Err(lacks("source names"))
}

/// Makes one word an expression of custom syntax.
#[cfg(not(feature = "no_custom_syntax"))]
pub fn register_word(engine: &mut Engine, word: &str) -> Result<(), Lack> {
    // Whether it changes the scope: a flag now, once a count of variables.
    let keeps_scope = Default::default();
    let words: &[&str] = &[word];
    match engine.register_custom_syntax(words, keeps_scope, |_, _| Ok(Dynamic::from(()))) {
        Ok(_) => Ok(()),
        Err(error) => Err(format!("{word:?} cannot be custom syntax: {error}")),
    }
}

#[cfg(feature = "no_custom_syntax")]
pub fn register_word(_: &mut Engine, _: &str) -> Result<(), Lack> {
    Err(lacks("custom syntax"))
}
