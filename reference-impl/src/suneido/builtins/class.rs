//! The built-in methods of classes and instances.

use super::{ANY, Builtin, EVAL, Passed, builtin, fall_back, give};
use crate::suneido::error::{Fault, Result};
use crate::suneido::evaluate::{Flow, Machine};
use crate::suneido::heap::{ClassId, ObjectId};
use crate::suneido::value::Value;

pub const METHODS: &[Builtin] = &[
    EVAL,
    builtin("Base", &[], |machine, values| match values[0] {
        Value::Instance(class, _) => give(Value::Class(class)),
        _ => give(
            machine
                .base_of(class(values)?)?
                .map_or(false.into(), Value::Class),
        ),
    }),
    builtin("Base?", &["class"], |machine, values| {
        let Value::Class(wanted) = values[1] else {
            return Err(Fault::unsupported("Base? of what is no class").into());
        };
        give(
            machine
                .find_class(class(values)?, |id, _| id == wanted)?
                .is_some(),
        )
    }),
    builtin("GetDefault", &["member", "block"], |machine, values| {
        let found = machine.stored_or_got(&values[0], class(values)?, &values[1])?;
        found.map_or_else(|| fall_back(machine, &values[2]), give)
    }),
    builtin("Member?", &["string"], |machine, values| {
        let name = values[1].to_text()?;
        let is_own = match values[0] {
            Value::Instance(_, own) => machine.heap.object(own)?.get(&values[1]).is_some(),
            _ => false,
        };
        give(
            is_own
                || machine
                    .find_class(class(values)?, |_, it| it.members.contains_key(name))?
                    .is_some(),
        )
    }),
    builtin("Method?", &["string"], |machine, values| {
        let member = machine.class_member(class(values)?, values[1].to_text()?)?;
        give(matches!(member, Some(Value::Function(_))))
    }),
    builtin("Members", &["all=false"], members),
    builtin("Readonly?", &[], |_, values| {
        give(matches!(values[0], Value::Class(_)))
    }),
    builtin("Size", &[], |machine, values| {
        give(names(machine, values)?.len())
    }),
];

pub const INSTANCE_METHODS: &[Builtin] = &[
    builtin("Copy", &[], |machine, values| {
        let copy = machine.heap.object(own(values)?)?.copy();
        give(Value::Instance(class(values)?, machine.heap.keep(copy)?))
    }),
    builtin("Delete", ANY, |machine, values| {
        if !values.0.named.is_empty() || values[1..].iter().any(|key| key.text().is_none()) {
            return Err(Fault::unsupported("Delete with these arguments").into());
        }
        for key in &values[1..] {
            machine.heap.object_mut(own(values)?)?.remove(key);
        }
        give(values[0].clone())
    }),
];

pub const OTHER_METHODS: &str = "Eval2 MethodClass StartCoverage StopCoverage Synchronized";

pub const OTHER_INSTANCE_METHODS: &str =
    "CompareAndSet Eval2 MethodClass StartCoverage StopCoverage Synchronized";

fn class(values: &[Value]) -> Result<ClassId> {
    (values[0].class()).ok_or_else(|| Fault::unsupported("a class's method on another value"))
}

/// The object that holds an instance's own members.
fn own(values: &[Value]) -> Result<ObjectId> {
    match values[0] {
        Value::Instance(_, own) => Ok(own),
        _ => Err(Fault::unsupported("an instance's method on another value")),
    }
}

/// The names of the members that are not inherited.
fn names(machine: &Machine<'_>, values: &[Value]) -> Result<Vec<Value>> {
    let names: Vec<_> = match values[0] {
        Value::Instance(_, own) => machine
            .heap
            .object(own)?
            .named()
            .map(|(key, _)| key)
            .collect(),
        _ => (machine.heap.classes[class(values)?].members.keys().cloned())
            .map(Value::String)
            .collect(),
    };
    machine.heap.spend(names.len()).map(|()| names)
}

fn members(machine: &mut Machine<'_>, values: &Passed) -> Flow<Option<Value>> {
    if !matches!(values[1], Value::Boolean(false)) {
        return Err(Fault::unsupported("Members with those of the bases").into());
    }
    let names = names(machine, values)?;
    if names.len() > 1 {
        machine.choices.leave_open("suneido.language.member-order");
    }
    (names.iter().filter_map(Value::text)).for_each(|name| machine.shows_name(name));
    give(machine.heap.add(names.into())?)
}
