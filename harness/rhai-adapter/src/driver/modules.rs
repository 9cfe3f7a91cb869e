//! Resolves imports from the host's modules, reporting errors as the engine's file resolver does.

use std::collections::BTreeMap;

use rhai::{AST, Engine, EvalAltResult, Module, ModuleResolver, ParseError, Position, Scope};

use super::setup::SharedRun;
use super::{Evaluated, compat, files};

/// The modules of one run.
#[derive(Default)]
pub struct Modules(BTreeMap<String, State>);

#[derive(Clone)]
enum State {
    Source(String),
    Compiled(Result<AST, ParseError>),
    Loading,
    Loaded(compat::Shared<Module>),
}

impl Modules {
    /// Modules are compiled when they are imported, unless an engine other than the running one
    /// is to compile them.
    pub fn new(sources: &BTreeMap<String, String>, compiler: Option<&Engine>) -> Self {
        let states = sources.iter().map(|(name, source)| {
            let state = match compiler {
                Some(engine) => State::Compiled(engine.compile(source)),
                None => State::Source(source.clone()),
            };
            (name.clone(), state)
        });
        Self(states.collect())
    }

    /// The name under which a module is held. As with files, `./a` and `a.rhai` are both `a`.
    fn find(&self, path: &str) -> Option<String> {
        let plain = path.trim_start_matches("./");
        [path, plain, plain.strip_suffix(".rhai").unwrap_or(plain)]
            .into_iter()
            .find(|name| self.0.contains_key(*name))
            .map(str::to_owned)
    }
}

pub fn install(engine: &mut Engine, run: SharedRun) {
    compat::set_resolver(engine, Resolver(run));
}

struct Resolver(SharedRun);

impl Resolver {
    fn replace(&self, name: &str, state: State) -> State {
        let old = self.0.lock().modules.0.insert(name.to_owned(), state);
        old.expect("the module was found")
    }
}

impl ModuleResolver for Resolver {
    fn resolve(
        &self,
        engine: &Engine,
        #[cfg(not(rhai_before = "0.20"))] _importer: Option<&str>,
        path: &str,
        position: Position,
    ) -> Evaluated<compat::Shared<Module>> {
        let not_found = || EvalAltResult::ErrorModuleNotFound(path.to_owned(), position).into();
        let Some(name) = self.0.lock().modules.find(path) else {
            return Err(not_found());
        };
        let state = self.replace(&name, State::Loading);
        let loaded = match &state {
            State::Source(source) => load(engine, path, engine.compile(source)),
            State::Compiled(compiled) => load(engine, path, unshared(engine, compiled)),
            State::Loaded(module) => Ok(module.clone()),
            State::Loading => {
                // What a cycle does is up to the resolver, which is ours and not the engine's.
                self.0.lock().refusal = Some(format!("a cyclic import of {path:?}"));
                return Err(not_found());
            }
        };
        self.replace(&name, loaded.as_ref().cloned().map_or(state, State::Loaded));
        loaded.map_err(|error| files::failed_import(error, path, position))
    }
}

/// A clone would share its functions with the original, and so could not give them a source name.
fn unshared(engine: &Engine, compiled: &Result<AST, ParseError>) -> Result<AST, ParseError> {
    Ok(compiled.clone()?.merge(&engine.compile("")?))
}

fn load(
    engine: &Engine,
    path: &str,
    compiled: Result<AST, ParseError>,
) -> Evaluated<compat::Shared<Module>> {
    let mut ast = compiled?;
    // A release that cannot name a source does not name its modules either.
    compat::set_source(&mut ast, path).ok();
    Ok(Module::eval_ast_as_new(Scope::new(), &ast, engine)?.into())
}
