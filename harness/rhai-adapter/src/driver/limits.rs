//! Reads and sets an engine's limits.

// What is needed depends on what the engine lacks.
#![allow(unused)]

use rhai::{Dynamic, Engine};
use throwcheck_spec::boundary::{ExpressionDepth, Own};
use throwcheck_spec::protocol::Application;
use throwcheck_spec::{Host, Limit};

use super::Lack;
use super::compat::lacks;

/// The engine's default in a release build. A debug build has a lower one, so it is always set.
const CALL_DEPTH: u64 = 64;

/// Far above the engine's defaults, so that only a request that asks for it meets this limit.
const EXPRESSION_DEPTH: ExpressionDepth = ExpressionDepth {
    script: 256,
    function: 256,
};

/// The limit on variables came with 1.16. An engine that has these methods hides the trait's.
trait WithoutVariableLimit {
    fn max_variables(&self) -> usize {
        usize::MAX
    }

    fn set_max_variables(&mut self, _: usize) -> Option<&mut Self> {
        None
    }
}

impl WithoutVariableLimit for Engine {}

/// The limits that an engine has now.
pub fn of(engine: &Engine) -> Application {
    let mut own = Application::default();
    #[cfg(not(feature = "unchecked"))]
    {
        let limits = [
            (Limit::Operations, engine.max_operations() as usize, 0),
            #[cfg(not(feature = "no_function"))]
            (Limit::CallDepth, engine.max_call_levels(), usize::MAX),
            (Limit::StringSize, engine.max_string_size(), 0),
            #[cfg(not(feature = "no_index"))]
            (Limit::ArraySize, engine.max_array_size(), 0),
            #[cfg(not(feature = "no_object"))]
            (Limit::MapSize, engine.max_map_size(), 0),
            (Limit::Variables, engine.max_variables(), usize::MAX),
            #[cfg(not(feature = "no_module"))]
            (Limit::Modules, engine.max_modules(), usize::MAX),
        ];
        let set = limits.into_iter().filter(|(_, value, off)| value != off);
        own.limits = set.map(|(limit, value, _)| (limit, value as u64)).collect();
        own.expression_depth.script = engine.max_expr_depth() as u64;
        #[cfg(not(feature = "no_function"))]
        {
            own.expression_depth.function = engine.max_function_expr_depth() as u64;
        }
    }
    own
}

/// Sets every limit, so that none is left over from the run before. `own` are those that the engine
/// was built with.
pub fn apply(engine: &mut Engine, host: &Host, own: &Application) -> Result<(), Lack> {
    let keeps_all = host.own.contains(&Own::Limits);
    let depth = match host.expression_depth {
        Some(depth) => depth,
        None if keeps_all || host.own.contains(&Own::ExpressionDepth) => own.expression_depth,
        None => EXPRESSION_DEPTH,
    };
    #[cfg(not(feature = "unchecked"))]
    engine.set_max_expr_depths(
        size(depth.script),
        #[cfg(not(feature = "no_function"))]
        size(depth.function),
    );
    for &limit in Limit::ALL {
        let given = host.limits.get(&limit).copied();
        let otherwise = match keeps_all {
            true => own.limits.get(&limit).copied(),
            false => (limit == Limit::CallDepth).then_some(CALL_DEPTH),
        };
        if !set(engine, limit, given.or(otherwise)) && given.is_some() {
            return Err(lacks(&format!("{limit:?} limit")));
        }
    }
    Ok(())
}

fn size(value: u64) -> usize {
    usize::try_from(value).unwrap_or(usize::MAX)
}

#[cfg(feature = "unchecked")]
fn set(_: &mut Engine, _: Limit, _: Option<u64>) -> bool {
    false
}

/// Sets a limit or lifts it, and says whether the engine has such a limit.
#[cfg(not(feature = "unchecked"))]
fn set(engine: &mut Engine, limit: Limit, value: Option<u64>) -> bool {
    let or = |off: u64| size(value.unwrap_or(off));
    let set: Option<&mut Engine> = match limit {
        Limit::Operations => engine.set_max_operations(value.unwrap_or(0)).into(),
        #[cfg(not(feature = "no_function"))]
        Limit::CallDepth => engine.set_max_call_levels(or(u64::MAX)).into(),
        Limit::StringSize => engine.set_max_string_size(or(0)).into(),
        #[cfg(not(feature = "no_index"))]
        Limit::ArraySize => engine.set_max_array_size(or(0)).into(),
        #[cfg(not(feature = "no_object"))]
        Limit::MapSize => engine.set_max_map_size(or(0)).into(),
        Limit::Variables => engine.set_max_variables(or(u64::MAX)).into(),
        #[cfg(not(feature = "no_module"))]
        Limit::Modules => engine.set_max_modules(or(u64::MAX)).into(),
        _ => None,
    };
    set.is_some()
}

pub fn terminate_after(engine: &mut Engine, operations: u64, token: Dynamic) {
    #[cfg(not(feature = "unchecked"))]
    engine.on_progress(move |count| {
        #[cfg(rhai_before = "0.20")]
        let count = *count;
        (count > operations).then(|| token.clone())
    });
}
