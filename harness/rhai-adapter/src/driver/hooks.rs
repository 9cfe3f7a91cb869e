//! The callbacks through which a host has a say in a script's variables.

#![allow(deprecated)] // The hooks are marked as volatile, and not every release has `name()`.

use rhai::Engine;
use throwcheck_spec::Host;

use super::setup::SharedRun;
use super::values;

pub fn register(engine: &mut Engine, host: &Host, run: &SharedRun) {
    if host.strict_variables {
        engine.set_strict_variables(true);
    }
    if !host.on_var.is_empty() {
        let run = run.clone();
        engine.on_var(move |name, _, _| {
            let host = run.host();
            let answer = host.on_var.get(name).map(|it| values::answer(it, &host));
            answer.map(|answer| run.or_refuse(answer)).transpose()
        });
    }
    #[cfg(not(rhai_before = "1.12"))]
    if !host.on_def_var.is_empty() {
        let run = run.clone();
        engine.on_def_var(move |is_running, variable, _| {
            let host = run.host();
            match host.on_def_var.get(variable.name) {
                Some(filter) if filter.at_compilation != is_running => {
                    let answer = run.or_refuse(values::answer(&filter.answer, &host))?;
                    Ok(answer.as_bool() == Ok(true))
                }
                _ => Ok(true),
            }
        });
    }
}
