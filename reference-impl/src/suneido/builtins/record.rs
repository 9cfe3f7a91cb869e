//! The methods that records have beside those of objects.

use std::rc::Rc;

use super::object::id;
use super::{ANY, Builtin, builtin, give};
use crate::suneido::error::{Fault, Result};
use crate::suneido::value::Value;

pub const METHODS: &[Builtin] = &[
    builtin("Observer", &["observer"], |machine, values| {
        let record = machine.heap.record(id(values)?)?;
        record.observers.push(values[1].clone());
        Ok(None)
    }),
    builtin("RemoveObserver", &["observer"], |machine, values| {
        let mut observers = machine.heap.record(id(values)?)?.observers.clone();
        machine.heap.spend(observers.len())?;
        let index = machine.heap.position(&observers, &values[1])?;
        let removed = index.map(|index| observers.remove(index));
        machine.heap.record(id(values)?)?.observers = observers;
        give(removed.is_some())
    }),
    builtin("AttachRule", &["key", "callable"], |machine, values| {
        let record = machine.heap.record(id(values)?)?;
        record.rules.insert(field(&values[1])?, values[2].clone());
        Ok(None)
    }),
    builtin("Invalidate", ANY, |machine, values| {
        if !values.0.named.is_empty() {
            return Err(Fault::unsupported("Invalidate with a named argument").into());
        }
        for name in &values[1..] {
            let field = field(name)?;
            machine.invalidate(id(values)?, std::slice::from_ref(&field), &field)?;
        }
        Ok(None)
    }),
    builtin("PreSet", &["field", "value"], |machine, values| {
        let object = machine.heap.object_mut(id(values)?)?;
        object.put(values[1].clone(), values[2].clone())?;
        Ok(None)
    }),
];

pub const OTHER_METHODS: &str = "Assocs BinarySearch Clear CompareAndSet Drop Erase Eval2 GetDeps \
    Iter New? SetDeps Transaction Update";

fn field(name: &Value) -> Result<Rc<str>> {
    let field = name.text().cloned();
    field.ok_or_else(|| Fault::unsupported("a field that is no string"))
}
