//! The host's native functions and constants.

use std::any::TypeId;
use std::collections::BTreeMap;

use rhai::{Dynamic, Engine, EvalAltResult, FnPtr, Module, NativeCallContext};
use throwcheck_spec::boundary::{Action, Handling};
use throwcheck_spec::{Host, transcript};

use super::compat::{NO_POSITION, lacks};
use super::setup::SharedRun;
use super::{Evaluated, Lack, report, values};

pub fn register(engine: &mut Engine, host: &Host, run: &SharedRun) -> Result<(), Lack> {
    // By path. The global module has none.
    let mut modules = BTreeMap::<Option<&str>, Module>::new();
    for (name, value) in &host.constants {
        let (path, name) = split(name);
        let module = modules.entry(path).or_default();
        module.set_var(name, values::dynamic(value, host)?);
    }
    for (index, native) in host.natives.iter().enumerate() {
        let run = run.clone();
        match split(&native.name) {
            (None, name) => {
                let types = parameter_types(native.params, native.receiver.as_deref())?;
                #[allow(deprecated)] // Marked as volatile, yet the one way that every release has.
                engine.register_raw_fn(name, types, move |context, arguments| {
                    let arguments = arguments.iter().map(|it| it.flatten_clone()).collect();
                    run.or_refuse(act(&context, &run, index, arguments))
                });
            }
            _ if native.receiver.is_some() => return Err(lacks("receivers in a static module")),
            (path, name) => {
                let module = modules.entry(path).or_default();
                set_function(module, name, native.params, run, index)?;
            }
        }
    }
    // A parent comes before its submodules, which it would otherwise replace.
    for (path, module) in modules {
        match path {
            None => engine.register_global_module(module.into()),
            #[cfg(not(feature = "no_module"))]
            Some(path) => engine.register_static_module(path, module.into()),
            #[cfg(feature = "no_module")]
            Some(_) => return Err(lacks("modules")),
        };
    }
    Ok(())
}

fn split(name: &str) -> (Option<&str>, &str) {
    let parts = name.rsplit_once("::");
    parts.map_or((None, name), |(path, name)| (Some(path), name))
}

fn parameter_types(count: usize, receiver: Option<&str>) -> Result<Vec<TypeId>, Lack> {
    /// The engine tries `Dynamic` for no more parameters than this.
    const MOST: usize = 16;

    let first = match receiver {
        _ if count > MOST => return Err(lacks(&format!("stubs of {count} parameters"))),
        None => TypeId::of::<Dynamic>(),
        Some("()") => TypeId::of::<()>(),
        Some("bool") => TypeId::of::<bool>(),
        Some("i64") => TypeId::of::<rhai::INT>(),
        #[cfg(not(feature = "no_float"))]
        Some("f64") => TypeId::of::<rhai::FLOAT>(),
        Some("char") => TypeId::of::<char>(),
        Some("string") => TypeId::of::<rhai::ImmutableString>(),
        #[cfg(not(feature = "no_index"))]
        Some("array") => TypeId::of::<rhai::Array>(),
        #[cfg(not(feature = "no_object"))]
        Some("map") => TypeId::of::<rhai::Map>(),
        Some("Fn") => TypeId::of::<FnPtr>(),
        #[cfg(not(rhai_before = "1.12"))]
        Some(super::gadget::NAME) => TypeId::of::<super::gadget::Gadget>(),
        Some(other) => return Err(lacks(&format!("type {other:?}"))),
    };
    let rest = std::iter::repeat(TypeId::of::<Dynamic>());
    Ok([first].into_iter().chain(rest).take(count).collect())
}

/// No way to give a module a function of any number of parameters is in every release.
fn set_function(
    module: &mut Module,
    name: &str,
    count: usize,
    run: SharedRun,
    index: usize,
) -> Result<(), Lack> {
    macro_rules! by_count {
        ($([$($parameter:ident)*])+) => {$(
            if count == <[&str]>::len(&[$(stringify!($parameter)),*]) {
                let function = move |context: NativeCallContext, $($parameter: Dynamic),*| {
                    run.or_refuse(act(&context, &run, index, vec![$($parameter),*]))
                };
                module.set_native_fn(name, function);
                return Ok(());
            }
        )+};
    }
    by_count! {
        [] [a] [a b] [a b c] [a b c d] [a b c d e] [a b c d e f] [a b c d e f g] [a b c d e f g h]
        [a b c d e f g h i] [a b c d e f g h i j] [a b c d e f g h i j k] [a b c d e f g h i j k l]
    }
    Err(lacks(&format!("stubs of {count} parameters in a module")))
}

/// Does what the native function of this index does next.
fn act(
    context: &NativeCallContext,
    run: &SharedRun,
    index: usize,
    arguments: Vec<Dynamic>,
) -> Result<Evaluated<Dynamic>, Lack> {
    let host = run.host();
    let native = &host.natives[index];
    if native.logs {
        let shown = arguments
            .iter()
            .map(|it| report::shown(context.engine(), it));
        run.print(transcript::native(&native.name, shown.collect()));
    }
    let turn = {
        let mut run = run.lock();
        *run.turns
            .entry(index)
            .and_modify(|it| *it += 1)
            .or_insert(0)
    };
    let callback = || {
        let found = arguments.iter().find(|it| it.is::<FnPtr>());
        let pointer = found.and_then(|it| it.flatten_clone().try_cast::<FnPtr>());
        pointer.ok_or_else(no_callback)
    };
    Ok(match native.does.get(turn).or(native.does.last()) {
        None => Ok(Dynamic::UNIT),
        Some(Action::Answer(answer)) => values::answer(answer, &host)?,
        Some(Action::ReturnArgument(index)) => {
            Ok(arguments.get(*index).cloned().unwrap_or_default())
        }
        Some(Action::Keep) => callback().map(|pointer| {
            run.lock().kept.push(pointer);
            Dynamic::UNIT
        }),
        Some(Action::Call { args, on_error }) => {
            let args = values::list(args, &host)?;
            callback().and_then(|pointer| {
                let result = pointer.call_within_context::<Dynamic>(context, args);
                result.or_else(|error| handle(error, *on_error, split(&native.name).1))
            })
        }
    })
}

pub fn no_callback() -> Box<EvalAltResult> {
    values::thrown("no callback")
}

fn handle(error: Box<EvalAltResult>, handling: Handling, name: &str) -> Evaluated<Dynamic> {
    match handling {
        Handling::Pass => Err(error),
        Handling::Wrap => {
            let (name, source) = (name.to_owned(), String::new());
            Err(EvalAltResult::ErrorInFunctionCall(name, source, error, NO_POSITION).into())
        }
        Handling::Replace => Err(values::thrown("callback failed")),
        Handling::Swallow => Ok(Dynamic::UNIT),
    }
}
