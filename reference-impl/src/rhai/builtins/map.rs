//! The standard functions on maps that take no callback.

use std::mem::take;
use std::rc::Rc;

use super::Site;
use crate::rhai::error::Flow;
use crate::rhai::evaluate::Machine;
use crate::rhai::value::{Container, ENTRY_BYTES, Map, Value};

impl<'a> Machine<'a> {
    pub fn on_map(
        &mut self,
        site: Site,
        map: &mut Rc<Map<'a>>,
        arguments: &mut [Value<'a>],
    ) -> Flow<'a> {
        use Value::Str;
        self.meter
            .scan(arguments.first().map_or(0, Value::footprint))?;
        Ok(match (site.name, arguments) {
            ("len", []) => map.len().into(),
            ("is_empty", []) => map.is_empty().into(),
            ("contains", [Str(key)]) => map.contains_key(key).into(),
            ("get", [Str(key)]) => map.get(key).cloned().into(),
            ("keys", []) => self
                .meter
                .made(map.keys().cloned().map(Str).collect::<Vec<_>>())?,
            ("values", []) => self.meter.made(map.values().cloned().collect::<Vec<_>>())?,
            ("set", [Str(key), value]) => {
                self.meter.allocate(ENTRY_BYTES)?;
                self.note_stored(value);
                self.meter.own(map)?.insert(take(key), take(value));
                Value::Unit
            }
            ("remove", [Str(key)]) => self.meter.own(map)?.remove(key).into(),
            ("clear", []) => {
                self.meter.own(map)?.clear();
                Value::Unit
            }
            ("mixin" | "fill_with", [Value::Map(more)]) => {
                self.meter.allocate(more.footprint())?;
                self.meter.scan(more.key_bytes())?;
                let map = self.meter.own(map)?;
                for (key, value) in more.iter() {
                    if site.name == "mixin" || !map.contains_key(key) {
                        map.insert(key.clone(), value.clone());
                    }
                }
                Value::Unit
            }
            _ => return site.unserved(),
        })
    }
}
