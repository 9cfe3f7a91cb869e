//! The global functions.

use std::cmp::Ordering;

use super::{ANY, Builtin, Passed, builtin, give, optional};
use crate::suneido::error::{Error, Fault};
use crate::suneido::evaluate::{Flow, Machine};
use crate::suneido::number::Number;
use crate::suneido::object::Object;
use crate::suneido::value::Value;

const VALUE: &[&str] = &["value"];

pub const FUNCTIONS: &[Builtin] = &[
    builtin("PrintStdout", &["string"], |machine, values| {
        let text = values[0].to_text()?;
        (machine.heap).spend_on_text(text.len() + size_of::<String>())?;
        machine.choices.prints(text);
        machine.output.push(text.to_string());
        Ok(None)
    }),
    builtin("Object", ANY, |machine, values| {
        give(machine.heap.add(values.0.clone().into_object()?)?)
    }),
    builtin("Record", ANY, |machine, values| {
        let mut record = values.0.clone().into_object()?;
        record.make_record();
        give(machine.heap.add(record)?)
    }),
    builtin("Display", &["value", "quotes=0"], |machine, values| {
        if values[1].integer() != Some(0) {
            return Err(Fault::unsupported("Display with chosen quotes").into());
        }
        match machine.own_display(&values[0])? {
            Some(text) => give(text),
            None => give(machine.display(&values[0])?),
        }
    }),
    builtin("Type", VALUE, |_, values| give(values[0].type_name())),
    builtin("String?", VALUE, |_, values| {
        give(values[0].text().is_some())
    }),
    builtin("Number?", VALUE, |_, values| give(values[0].is_number())),
    builtin("Boolean?", VALUE, |_, values| {
        give(matches!(values[0], Value::Boolean(_)))
    }),
    builtin("Object?", VALUE, |_, values| {
        give(matches!(values[0], Value::Object(_)))
    }),
    builtin("Record?", VALUE, |_, values| {
        give(matches!(values[0], Value::Object(id) if id.is_record))
    }),
    builtin("Class?", VALUE, |_, values| {
        give(matches!(values[0], Value::Class(_)))
    }),
    builtin("Instance?", VALUE, |_, values| {
        give(matches!(values[0], Value::Instance(..)))
    }),
    builtin("Function?", VALUE, |_, values| give(values[0].is_code())),
    builtin("Finally", &["main", "final"], |machine, values| {
        machine.finally(&values[0], &values[1])
    }),
    builtin("Number", VALUE, number),
    builtin("Seq", &["from=false", "to=false", "by=1"], sequence),
    builtin("Max", ANY, |machine, values| {
        let greatest = extreme(machine, values, Ordering::Greater)?;
        give(greatest.ok_or(Error::Usage("Max requires at least one value"))?)
    }),
    builtin("Min", ANY, |machine, values| {
        let least = extreme(machine, values, Ordering::Less)?;
        give(least.ok_or(Error::Usage("Min requires at least one value"))?)
    }),
];

fn number(machine: &mut Machine<'_>, values: &Passed) -> Flow<Option<Value>> {
    let Some(text) = values[0].text().filter(|text| !text.is_empty()) else {
        return give(machine.heap.number(&values[0])?);
    };
    machine.heap.spend_on_text(text.len())?;
    let text = text.trim().replace([',', '_'], "");
    // Rust's notation takes in Suneido's, but for hexadecimal digits and an empty exponent.
    let decimal = text.trim_end_matches(['e', 'E', '+', '-']);
    let is_no_number = decimal.parse::<f64>().is_err() && !text.to_lowercase().contains("0x");
    let is_a_word = text.starts_with(|first: char| first.is_ascii_alphabetic() && first != 'i');
    if is_a_word || (is_no_number && !text.is_empty()) {
        return Err(Error::Conversion("string", "number").into());
    }
    give(Number::parse(&text)?)
}

fn sequence(machine: &mut Machine<'_>, values: &Passed) -> Flow<Option<Value>> {
    let (from, to) = match (optional(&values[0]), optional(&values[1])) {
        (Some(from), Some(to)) => (machine.heap.integer(from)?, machine.heap.integer(to)?),
        (Some(to), None) => (0, machine.heap.integer(to)?),
        (None, _) => return Err(Fault::unsupported("an endless Seq").into()),
    };
    let step = usize::try_from(machine.heap.integer(&values[2])?).unwrap_or(0);
    if step == 0 {
        return Err(Fault::unsupported("a Seq that does not ascend").into());
    }
    let mut sequence = Object::default();
    for number in (from..to).step_by(step) {
        machine.heap.spend_on_values(1)?;
        sequence.push(Value::integer_of(number));
    }
    sequence.is_sequence = true;
    give(machine.heap.add(sequence)?)
}

fn extreme(machine: &Machine<'_>, values: &Passed, wanted: Ordering) -> Flow<Option<Value>> {
    if !values.0.named.is_empty() {
        return Err(Fault::unsupported("Max or Min with a named argument").into());
    }
    Ok(machine.heap.extreme(values, wanted)?)
}
