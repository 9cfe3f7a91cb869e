//! The global definitions that the host supplies.

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use throwcheck_spec::Facet;

use super::builtins;
use super::compile::compile;
use super::error::{Error, Fault, Refusal, Result};
use super::evaluate::Machine;
use super::value::Value;

/// The definitions that add methods to the built-in types.
const EXTENSIONS: &[&str] = &[
    "Dates",
    "Functions",
    "Numbers",
    "Objects",
    "Records",
    "Sequences",
    "Strings",
];

#[derive(Default)]
pub struct Library {
    sources: BTreeMap<String, String>,
    /// What each text that was needed has compiled to, or the message of its fault.
    loaded: HashMap<Rc<str>, std::result::Result<Value, String>>,
}

impl Library {
    pub fn of(sources: &BTreeMap<String, String>) -> Result<Self> {
        if let Some(name) = EXTENSIONS.iter().find(|it| sources.contains_key(**it)) {
            return Err(Fault::Unsupported(format!("a definition of `{name}`")));
        }
        if sources.values().map(String::len).sum::<usize>() > crate::MAX_SOURCE_BYTES {
            return Err(Fault::unsupported("such long definitions"));
        }
        Ok(Self {
            sources: sources.clone(),
            loaded: HashMap::new(),
        })
    }
}

impl Machine<'_> {
    /// The value of a global name. Any other may be a built-in that the reference lacks.
    pub fn global(&mut self, name: &Rc<str>) -> Result<Value> {
        if let Some(builtin) = builtins::global(name) {
            return Ok(Value::Builtin(builtin));
        }
        let unknown = || Fault::Unsupported(format!("the global name `{name}`"));
        self.definition(name)?.ok_or_else(unknown)
    }

    /// The value of a definition, which is compiled when it is first needed.
    pub fn definition(&mut self, name: &Rc<str>) -> Result<Option<Value>> {
        if !self.library.loaded.contains_key(name) {
            let Some(source) = (self.library.sources.get(&**name)).filter(|it| !it.is_empty())
            else {
                return Ok(None);
            };
            let loaded = match compile(source, Some(name), &mut self.heap, &mut self.choices) {
                Ok(value) => Ok(value),
                Err(Refusal::Rejected(rejection)) => Err(rejection.message),
                Err(Refusal::Unsupported(what)) => return Err(Fault::Unsupported(what)),
            };
            self.apply("suneido.host.definitions", Facet::Flow);
            self.library.loaded.insert(name.clone(), loaded);
        }
        let loaded = self.library.loaded[name].clone();
        (loaded.map(Some)).map_err(|message| Error::Loading(name.clone(), message).into())
    }
}
