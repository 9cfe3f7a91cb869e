//! The host's side of the boundary (section 19, and `spec/rhai-host.md`).

pub mod accessor;
mod entry;
pub mod error;
mod file;
pub mod gadget;
mod native;
mod variable;

use std::rc::Rc;

use throwcheck_spec::{Host, Value as Typed};

pub use variable::refusal_of;

use super::edition::Edition;
use super::error::Flow;
use super::evaluate::Machine;
use super::meter::{Metered, Unsupported};
use super::token;
use super::value::{Map, Pointer, Value};

/// What the host remembers during a request.
#[derive(Default)]
pub struct State<'a> {
    /// How often each of its native functions has been called.
    calls: Vec<usize>,
    /// The callbacks that they have kept.
    kept: Vec<Rc<Pointer<'a>>>,
    pub watch: Option<entry::Watch<'a>>,
    /// Whether `call_fn` shows a function the variables of the top-level statements (19.9).
    shows_variables: Option<bool>,
    /// Where the locals start of a function whose variables `call_fn` keeps.
    kept_from: Option<usize>,
}

/// Refuses a host with a part that the reference lacks.
pub fn check(host: &Host, edition: Edition) -> Metered {
    if edition == Edition::Of2020 && !host.abilities().all(|it| Host::ABILITIES.contains(&it)) {
        return Err(Unsupported("a part of the host that is not implemented"));
    }
    let is_plain = |path: &str| {
        let name = path.rsplit("::").next().unwrap_or(path);
        let property = name.strip_prefix("get$").or(name.strip_prefix("set$"));
        (token::is_proper_name(property.unwrap_or(name))
            || matches!(path, "index$get$" | "index$set$"))
            && !matches!(
                path,
                "to_string" | "to_debug" | "print" | "debug" | "type_of"
            )
    };
    match host.natives.iter().all(|native| is_plain(&native.name)) {
        true => Ok(()),
        false => Err(Unsupported("a native operator or printer")),
    }
}

impl<'a> Machine<'a> {
    /// A value that the host gives.
    pub fn given(&mut self, value: &Typed) -> Flow<'a> {
        let value = match value {
            Typed::Unit => Value::Unit,
            Typed::Bool(bool) => Value::Bool(*bool),
            Typed::Int(int) => Value::Int(*int),
            Typed::Float(text) => Value::Float(text.parse().unwrap_or(f64::NAN)),
            Typed::Char(character) => Value::Char(*character),
            Typed::String(text) => text.as_str().into(),
            Typed::Array(elements) => self.all_given(elements)?.into(),
            Typed::Map(entries) if self.rules.catches_maps => {
                let mut map = Map::default();
                for (key, value) in entries {
                    map.insert(key.as_str().into(), self.given(value)?);
                }
                map.into()
            }
            Typed::Other(name) if name == "Gadget" => gadget::Gadget::holding(Value::Unit).into(),
            _ => return Err(Unsupported("a value of this type from the host").into()),
        };
        Ok(self.meter.made(value)?)
    }

    fn all_given(&mut self, values: &[Typed]) -> Flow<'a, Vec<Value<'a>>> {
        values.iter().map(|value| self.given(value)).collect()
    }
}
