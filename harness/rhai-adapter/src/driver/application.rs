//! Keeps made-up calls away from an application's functions.
//!
//! A function cannot be taken out of an engine, and a stub that takes any type loses to a real function
//! that names its types. So the application's engine only compiles the script, and a stock engine with
//! its options runs it.

use rhai::Engine;

use super::setup::Registrations;
use throwcheck_spec::Outcome;

/// A stock engine with the options of the application's, which is made fit to compile for it.
pub fn stand_in(application: &mut Engine) -> Engine {
    let mut engine = Engine::new();
    copy_options(application, &mut engine);
    // At this level the optimizer calls functions.
    #[cfg(not(feature = "no_optimize"))]
    if application.optimization_level() == rhai::OptimizationLevel::Full {
        application.set_optimization_level(rhai::OptimizationLevel::Simple);
    }
    engine
}

pub fn copy_options(model: &Engine, engine: &mut Engine) {
    engine.set_allow_if_expression(model.allow_if_expression());
    engine.set_allow_switch_expression(model.allow_switch_expression());
    engine.set_allow_loop_expressions(model.allow_loop_expressions());
    engine.set_allow_statement_expression(model.allow_statement_expression());
    #[cfg(not(feature = "no_function"))]
    engine.set_allow_anonymous_fn(model.allow_anonymous_fn());
    engine.set_allow_looping(model.allow_looping());
    engine.set_allow_shadowing(model.allow_shadowing());
    engine.set_strict_variables(model.strict_variables());
    #[cfg(not(feature = "no_object"))]
    engine.set_fail_on_invalid_map_property(model.fail_on_invalid_map_property());
    engine.set_fast_operators(model.fast_operators());
    #[cfg(not(feature = "no_optimize"))]
    engine.set_optimization_level(model.optimization_level());
}

/// Whether a stand-in came to custom syntax that only the application could have run.
pub fn met_own_syntax(registrations: &Registrations, outcome: &Outcome) -> bool {
    let mut messages = outcome.errors.iter().map(|error| &error.message);
    registrations.stands_in
        && registrations.mismatched_syntax.is_none()
        && messages.any(|message| message.contains("Invalid custom syntax"))
}
