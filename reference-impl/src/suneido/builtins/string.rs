//! The methods of strings and exceptions.

use std::rc::Rc;

use throwcheck_spec::Facet;

use super::{Builtin, Passed, builtin, give, optional};
use crate::suneido::compile::compile;
use crate::suneido::error::{Error, Fault, Refusal, Result};
use crate::suneido::evaluate::{Flow, Given, Machine};
use crate::suneido::heap::StackId;
use crate::suneido::value::Value;

/// How many steps compiling counts for, for each byte of the text.
const STEPS_PER_SOURCE_BYTE: usize = 16;

pub const EXCEPTION_METHODS: &[Builtin] = &[
    builtin("Callstack", &[], |machine, values| {
        give(machine.list_calls(stack(&values[0])?)?)
    }),
    builtin("As", &["string"], |machine, values| {
        let exception = Value::Exception(values[1].to_piece()?, stack(&values[0])?);
        machine.apply("suneido.value.as", Facet::Value);
        give(exception)
    }),
];

pub const METHODS: &[Builtin] = &[
    builtin("Size", &[], |_, values| give(values[0].to_text()?.len())),
    builtin("Asc", &[], |_, values| {
        give(values[0].to_text()?.bytes().next().map_or(0, usize::from))
    }),
    builtin("Alpha?", &[], |machine, values| {
        consists_of(machine, values, u8::is_ascii_alphabetic)
    }),
    builtin("AlphaNum?", &[], |machine, values| {
        consists_of(machine, values, u8::is_ascii_alphanumeric)
    }),
    builtin("Numeric?", &[], |machine, values| {
        consists_of(machine, values, u8::is_ascii_digit)
    }),
    builtin("Upper?", &[], |machine, values| {
        has_only_case(machine, values, u8::is_ascii_uppercase)
    }),
    builtin("Lower?", &[], |machine, values| {
        has_only_case(machine, values, u8::is_ascii_lowercase)
    }),
    builtin("Upper", &[], |machine, values| {
        let [text] = texts(machine, values)?;
        give(text.to_ascii_uppercase())
    }),
    builtin("Lower", &[], |machine, values| {
        let [text] = texts(machine, values)?;
        give(text.to_ascii_lowercase())
    }),
    builtin("Reverse", &[], |machine, values| {
        let [text] = texts(machine, values)?;
        let reversed = String::from_utf8(text.bytes().rev().collect());
        give(reversed.map_err(|_| Fault::split_character())?)
    }),
    builtin("Repeat", &["count"], repeat),
    builtin("Split", &["separator="], split),
    builtin("Compile", &["errob=false"], |machine, values| {
        if optional(&values[1]).is_some() {
            return Err(Fault::unsupported("Compile with a list for warnings").into());
        }
        give(compile_text(machine, values[0].to_text()?)?)
    }),
    builtin("Eval", &[], eval),
];

pub const OTHER_METHODS: &str = "Detab Entab Eval2 Find1of FindLast1of FromHex FromUtf8 Iter \
    MapN Match NthLine Number? ServerEval ToHex ToUtf8 Unescape";

fn stack(exception: &Value) -> Result<StackId> {
    match exception {
        Value::Exception(_, stack) => Ok(*stack),
        _ => Err(Fault::unsupported("the stack of what is no exception")),
    }
}

/// The first values, which must be strings, and which are about to be read.
pub fn texts<const N: usize>(machine: &Machine<'_>, values: &[Value]) -> Result<[Rc<str>; N]> {
    let mut texts = std::array::from_fn(|_| Rc::default());
    for (text, value) in texts.iter_mut().zip(values) {
        *text = Rc::<str>::clone(value.to_text()?);
        machine.heap.spend_on_text(text.len())?;
    }
    Ok(texts)
}

fn consists_of(
    machine: &Machine<'_>,
    values: &[Value],
    is_fit: fn(&u8) -> bool,
) -> Flow<Option<Value>> {
    let [text] = texts(machine, values)?;
    give(!text.is_empty() && text.as_bytes().iter().all(is_fit))
}

fn has_only_case(
    machine: &Machine<'_>,
    values: &[Value],
    is_fit: fn(&u8) -> bool,
) -> Flow<Option<Value>> {
    let [text] = texts(machine, values)?;
    let mut letters = text.bytes().filter(u8::is_ascii_alphabetic).peekable();
    give(letters.peek().is_some() && letters.all(|letter| is_fit(&letter)))
}

fn repeat(machine: &mut Machine<'_>, values: &Passed) -> Flow<Option<Value>> {
    let ([text], mut repeated) = (texts(machine, values)?, String::new());
    for _ in 0..machine.heap.integer(&values[1])? {
        machine.heap.append(&mut repeated, &text)?;
    }
    give(repeated)
}

fn split(machine: &mut Machine<'_>, values: &Passed) -> Flow<Option<Value>> {
    let [text, separator] = texts(machine, values)?;
    if separator.is_empty() && !text.is_ascii() {
        return Err(Fault::split_character().into());
    }
    // An empty separator is also found before the first character.
    let pieces = || (text.split_terminator(&*separator)).skip(separator.is_empty().into());
    machine.heap.spend_on_values(pieces().count())?;
    let pieces: Vec<_> = pieces().map(Value::from).collect();
    give(machine.heap.add(pieces.into())?)
}

fn compile_text(machine: &mut Machine<'_>, source: &str) -> Result<Value> {
    machine.heap.spend(source.len() * STEPS_PER_SOURCE_BYTE)?;
    compile(source, None, &mut machine.heap, &mut machine.choices).map_err(
        |refusal| match refusal {
            Refusal::Rejected(rejection) => Error::Syntax(rejection.message).into(),
            Refusal::Unsupported(what) => Fault::Unsupported(what),
        },
    )
}

fn eval(machine: &mut Machine<'_>, values: &Passed) -> Flow<Option<Value>> {
    let body = values[0].to_text()?.trim_matches([' ', '\t', '\r', '\n']);
    let source = format!("function () {{\n{body}\n}}");
    let function = compile_text(machine, &source)?;
    let result = machine.call(function, Given::default())?;
    Ok(result.or_else(|| Some("".into())))
}
