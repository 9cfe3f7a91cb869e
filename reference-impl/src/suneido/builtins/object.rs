//! The methods of objects.

use std::cmp::Ordering;

use super::{ANY, Builtin, EVAL, Passed, builtin, fall_back, give, optional};
use crate::suneido::error::{Error, Fault, Result};
use crate::suneido::evaluate::{Flow, Machine};
use crate::suneido::heap::ObjectId;
use crate::suneido::object::{Object, View};
use crate::suneido::value::Value;

/// The longest list that is sorted with a block. For more, the order of its calls is not known.
const MAX_SORTED_BY_BLOCK: usize = 20;

pub const METHODS: &[Builtin] = &[
    EVAL,
    builtin("Add", ANY, add),
    builtin("Size", &["list=false", "named=false"], |machine, values| {
        let object = subject(machine, values)?;
        give(match (values[1].to_flag()?, values[2].to_flag()?) {
            (true, false) => object.list.len(),
            (false, true) => object.named_count(),
            _ => object.size(),
        })
    }),
    builtin("Member?", &["member"], |machine, values| {
        give(subject(machine, values)?.look_up(&values[1])?.is_some())
    }),
    builtin("Members", ANY, |machine, values| {
        sequence(machine, values, View::Keys)
    }),
    builtin("Values", ANY, |machine, values| {
        sequence(machine, values, View::Values)
    }),
    builtin("Has?", &["value"], |machine, values| {
        let members = subject(machine, values)?.members().collect();
        give(find(machine, members, &values[1])?.is_some())
    }),
    builtin("Find", &["value"], |machine, values| {
        let members = machine.members(id(values)?)?;
        give(find(machine, members, &values[1])?.unwrap_or(false.into()))
    }),
    builtin("Max", &[], |machine, values| {
        let greatest = extreme(machine, values, Ordering::Greater)?;
        give(greatest.ok_or(Error::Usage("cannot use Max on empty object"))?)
    }),
    builtin("Min", &[], |machine, values| {
        let least = extreme(machine, values, Ordering::Less)?;
        give(least.ok_or(Error::Usage("cannot use Min on empty object"))?)
    }),
    builtin("GetDefault", &["member", "block"], get_default),
    builtin("Join", &["separator="], join),
    builtin("Copy", &[], |machine, values| {
        let copy = subject(machine, values)?.copy();
        give(machine.heap.add(copy)?)
    }),
    builtin("Delete", ANY, delete),
    builtin("PopFirst", &[], |machine, values| {
        pop(machine, values, |_| 0)
    }),
    builtin("PopLast", &[], |machine, values| {
        pop(machine, values, |length| length - 1)
    }),
    builtin("Sort!", &["block=false"], sort),
    builtin("Reverse!", &[], |machine, values| {
        machine.heap.spend(subject(machine, values)?.list.len())?;
        reordered(machine, values)?.reverse();
        give(values[0].clone())
    }),
    builtin("Unique!", &[], unique),
    builtin("Readonly?", &[], |machine, values| {
        give(subject(machine, values)?.is_read_only)
    }),
    builtin("Set_readonly", &[], |machine, values| {
        machine.heap.freeze(id(values)?)?;
        give(values[0].clone())
    }),
    builtin("Set_default", ANY, |machine, values| {
        if values.len() > 2 || !values.0.named.is_empty() {
            return Err(Fault::unsupported("Set_default with these arguments").into());
        }
        machine.heap.object_mut(id(values)?)?.default = values.get(1).cloned();
        give(values[0].clone())
    }),
];

/// Calling an object looks its argument up, and gives that argument if there is no such member.
pub const OBJECT_CALL: Builtin = builtin("Call", &["member"], |machine, values| {
    let member = machine.member_or_default(id(values)?, &values[1])?;
    give(member.unwrap_or_else(|| values[1].clone()))
});

pub const OTHER_METHODS: &str =
    "Assocs BinarySearch CompareAndSet Erase Eval2 Infinite? Instantiated? Iter";

pub fn id(values: &[Value]) -> Result<ObjectId> {
    match values[0] {
        Value::Object(id) => Ok(id),
        _ => Err(Fault::unsupported("an object's method on another value")),
    }
}

fn subject<'m>(machine: &'m Machine<'_>, values: &[Value]) -> Result<&'m Object> {
    machine.heap.object(id(values)?)
}

fn add(machine: &mut Machine<'_>, values: &Passed) -> Flow<Option<Value>> {
    let at = values.0.named("at");
    if values.len() > 2 && at.is_some_and(|at| at.integer().is_none()) {
        let usage = "can only Add multiple values to un-named or numeric positions";
        return Err(Error::Usage(usage).into());
    }
    for (value, offset) in values[1..].iter().cloned().zip(0..) {
        let moved = at.map_or(Ok(0), |_| subject(machine, values).map(|it| it.list.len()))?;
        machine.heap.spend_on_text(moved)?;
        let object = machine.heap.object_mut(id(values)?)?;
        match (at, at.and_then(Value::integer)) {
            (_, Some(index)) => object.insert(index.saturating_add(offset), value)?,
            (Some(key), None) => machine.put(id(values)?, key.clone(), value)?,
            (None, None) => object.push(value),
        }
    }
    give(values[0].clone())
}

/// What `Members` and `Values` give, for the list, the named members, or by default both.
fn sequence(machine: &mut Machine<'_>, values: &Passed, view: View) -> Flow<Option<Value>> {
    if values.len() > 1 {
        return Err(Error::Usage("usage: () or (list:) or (named:)").into());
    }
    let (source, object) = (id(values)?, subject(machine, values)?);
    machine.heap.spend(object.size())?;
    let (length, stamp) = (object.list.len(), object.stamp(view));
    let members = match ["list", "named"].map(|name| values.0.named(name).is_some()) {
        [true, false] => object.members().take(length).collect(),
        [false, true] => machine.members(source)?.split_off(length),
        _ => machine.members(source)?,
    };
    let parts = members.into_iter().map(|(key, value)| match view {
        View::Keys => key,
        View::Values => value,
    });
    let mut sequence = Object::from(parts.collect::<Vec<_>>());
    sequence.is_sequence = true;
    sequence.view_of = Some((source, view, stamp));
    give(machine.heap.add(sequence)?)
}

/// The key of the first member that has this value.
fn find(
    machine: &Machine<'_>,
    members: Vec<(Value, Value)>,
    wanted: &Value,
) -> Result<Option<Value>> {
    machine.heap.spend(members.len())?;
    for (key, value) in members {
        if machine.heap.equal(&value, wanted)? {
            return Ok(Some(key));
        }
    }
    Ok(None)
}

fn extreme(machine: &Machine<'_>, values: &[Value], wanted: Ordering) -> Result<Option<Value>> {
    let members = subject(machine, values)?.members();
    let all: Vec<_> = members.map(|(_, value)| value).collect();
    machine.heap.extreme(&all, wanted)
}

fn get_default(machine: &mut Machine<'_>, values: &Passed) -> Flow<Option<Value>> {
    let id = id(values)?;
    let found = match values[1].text().filter(|_| id.is_record) {
        Some(field) => machine.field(id, field)?,
        None => subject(machine, values)?.look_up(&values[1])?.cloned(),
    };
    found.map_or_else(|| fall_back(machine, &values[2]), give)
}

fn join(machine: &mut Machine<'_>, values: &Passed) -> Flow<Option<Value>> {
    let object = subject(machine, values)?;
    if object.is_sequence && values[1].text().is_none() {
        return Err(Fault::unsupported("joining a sequence with what is no string").into());
    }
    let (items, separator) = (object.list.clone(), values[1].to_piece()?);
    let mut joined = String::new();
    for (index, item) in items.iter().enumerate() {
        if index > 0 {
            machine.heap.append(&mut joined, &separator)?;
        }
        let piece = match item.text() {
            Some(text) => text.clone(),
            None => machine.display(item)?.into(),
        };
        machine.heap.append(&mut joined, &piece)?;
    }
    give(joined)
}

fn delete(machine: &mut Machine<'_>, values: &Passed) -> Flow<Option<Value>> {
    if let Some(Value::Boolean(true)) = values.0.named("all") {
        machine.heap.object_mut(id(values)?)?.clear();
    }
    for key in &values[1..] {
        let (id, removed) = (id(values)?, remove(machine, values, key)?);
        if let Some(field) = key.text().filter(|_| id.is_record && removed.is_some()) {
            machine.changed(id, field)?;
        }
    }
    give(values[0].clone())
}

fn remove(machine: &mut Machine<'_>, values: &[Value], key: &Value) -> Result<Option<Value>> {
    subject(machine, values)?.look_up(key)?;
    // The items behind it move up.
    (machine.heap).spend_on_text(subject(machine, values)?.list.len())?;
    Ok(machine.heap.object_mut(id(values)?)?.remove(key))
}

/// Takes an item off the list. An object whose list is empty gives itself.
fn pop(
    machine: &mut Machine<'_>,
    values: &[Value],
    index: fn(usize) -> usize,
) -> Flow<Option<Value>> {
    Ok(match subject(machine, values)?.list.len() {
        0 => Some(values[0].clone()),
        length => remove(machine, values, &index(length).into())?,
    })
}

/// Drops each item that equals the one before it.
fn unique(machine: &mut Machine<'_>, values: &Passed) -> Flow<Option<Value>> {
    let mut kept = Vec::<Value>::new();
    for item in machine.heap.object_mut(id(values)?)?.list.clone() {
        if !kept
            .last()
            .map_or(Ok(false), |last| machine.heap.equal(last, &item))?
        {
            kept.push(item);
        }
    }
    if kept.len() < subject(machine, values)?.list.len() {
        *reordered(machine, values)? = kept;
    }
    give(values[0].clone())
}

/// The list, whose items are about to move.
fn reordered<'m>(machine: &'m mut Machine<'_>, values: &[Value]) -> Result<&'m mut Vec<Value>> {
    let object = machine.heap.object_mut(id(values)?)?;
    object.shape += 1;
    Ok(&mut object.list)
}

fn sort(machine: &mut Machine<'_>, values: &Passed) -> Flow<Option<Value>> {
    let items = reordered(machine, values)?.clone();
    match optional(&values[1]) {
        Some(block) => sort_by(machine, values, items, block)?,
        None => *reordered(machine, values)? = sorted(machine, items)?,
    }
    give(values[0].clone())
}

fn sorted(machine: &Machine<'_>, items: Vec<Value>) -> Result<Vec<Value>> {
    let mut sorted = Vec::<Value>::new();
    for item in items {
        // Inserting by halves needs no total order, which a failing comparison would break.
        let mut failure = Ok(());
        let place = sorted.partition_point(|other| match machine.heap.compare(other, &item, 0) {
            Ok(order) => order.is_le(),
            Err(fault) => std::mem::replace(&mut failure, Err(fault)).is_ok(),
        });
        failure.and_then(|()| machine.heap.spend_on_text(sorted.len() - place))?;
        sorted.insert(place, item);
    }
    Ok(sorted)
}

/// Moves each item down past those that the block puts behind it. If the block throws, the list
/// stays as far as it has got.
fn sort_by(
    machine: &mut Machine<'_>,
    values: &[Value],
    mut items: Vec<Value>,
    block: &Value,
) -> Flow<()> {
    if items.len() > MAX_SORTED_BY_BLOCK {
        return Err(Fault::unsupported("sorting so long a list with a block").into());
    }
    for last in 1..items.len() {
        for at in (1..=last).rev() {
            let edits = subject(machine, values)?.edits;
            let answer = machine.call_back(
                block,
                None,
                vec![items[at].clone(), items[at - 1].clone()].into(),
            );
            if subject(machine, values)?.edits != edits {
                return Err(Fault::unsupported("changing a list while it is sorted").into());
            }
            let none = || Fault::unsupported("sorting with a block that gives nothing");
            if !answer?.ok_or_else(none)?.to_flag()? {
                break;
            }
            items.swap(at, at - 1);
            reordered(machine, values)?.swap(at, at - 1);
        }
    }
    Ok(())
}
