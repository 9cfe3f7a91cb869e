//! The built-in functions and methods.

mod class;
mod global;
mod number;
mod object;
mod record;
mod search;
mod string;

use std::ops::Deref;
use std::rc::Rc;

pub use object::OBJECT_CALL;

use super::error::{Error, Fault, Result};
use super::evaluate::{Flow, Given, Machine};
use super::value::Value;

type Run = fn(&mut Machine<'_>, &Passed) -> Flow<Option<Value>>;

#[derive(Debug)]
pub struct Builtin {
    pub name: &'static str,
    /// Each is `name` or `name=default`. One that is `@` stands for any arguments.
    parameters: &'static [&'static str],
    run: Run,
}

const ANY: &[&str] = &["@"];

const fn builtin(name: &'static str, parameters: &'static [&'static str], run: Run) -> Builtin {
    Builtin {
        name,
        parameters,
        run,
    }
}

/// What a built-in is given: a method's subject, then the value of each parameter. If it takes any
/// arguments, the unnamed ones follow the subject instead.
struct Passed(Given);

impl Deref for Passed {
    type Target = [Value];

    fn deref(&self) -> &[Value] {
        &self.0.list
    }
}

impl Builtin {
    fn bind(&self, mut given: Given) -> Result<Given> {
        if self.parameters == ANY {
            return Ok(given);
        }
        if given.list.len() > self.parameters.len() {
            return Err(Error::TooManyArguments.into());
        }
        let mut unnamed = std::mem::take(&mut given.list).into_iter();
        let value = |parameter: &&str| {
            let (name, default) = parameter.split_once('=').unwrap_or((parameter, "none"));
            let value = given.named(name).cloned().or(unnamed.next());
            let value = value.or_else(|| match default {
                "none" => None,
                "false" => Some(Value::Boolean(false)),
                _ => Some(default.parse().map_or(default.into(), Value::integer_of)),
            });
            value.ok_or(Error::MissingArgument.into())
        };
        let values = self.parameters.iter().map(value);
        values.collect::<Result<Vec<_>>>().map(Given::from)
    }
}

/// The real methods of functions, which must not be taken for missing ones.
const OTHER_FUNCTION_METHODS: &str = "Disasm Params StartCoverage StopCoverage";

pub fn global(name: &str) -> Option<&'static Builtin> {
    global::FUNCTIONS.iter().find(|it| it.name == name)
}

/// The methods of a value: those that the reference has, and the names of the others.
fn methods(subject: &Value) -> (&'static [&'static [Builtin]], &'static str) {
    match subject {
        Value::Boolean(_) => (&[], ""),
        Value::Number(_) => (&[number::METHODS], number::OTHER_METHODS),
        Value::String(_) => (&[string::METHODS, search::METHODS], string::OTHER_METHODS),
        Value::Exception(..) => (
            &[string::EXCEPTION_METHODS, string::METHODS, search::METHODS],
            string::OTHER_METHODS,
        ),
        Value::Object(id) if id.is_record => {
            (&[record::METHODS, object::METHODS], record::OTHER_METHODS)
        }
        Value::Object(_) => (&[object::METHODS], object::OTHER_METHODS),
        Value::Class(_) => (&[class::METHODS], class::OTHER_METHODS),
        Value::Instance(..) => (
            &[class::INSTANCE_METHODS, class::METHODS],
            class::OTHER_INSTANCE_METHODS,
        ),
        Value::Function(_) | Value::Block(_) | Value::Builtin(_) | Value::Method(_) => {
            (&[], OTHER_FUNCTION_METHODS)
        }
    }
}

fn method(subject: &Value, name: &str) -> Option<&'static Builtin> {
    let mut own = methods(subject).0.iter().copied().flatten();
    own.find(|method| method.name == name)
}

impl Machine<'_> {
    pub fn has_method(&self, subject: &Value, name: &str) -> bool {
        method(subject, name).is_some()
            || (methods(subject).1.split_whitespace()).any(|it| it == name)
    }

    pub fn call_method(
        &mut self,
        subject: Value,
        name: &Rc<str>,
        given: Given,
    ) -> Flow<Option<Value>> {
        if let Value::Object(id) = subject
            && !matches!(&**name, "Copy" | "Join")
        {
            self.heap.detach(id)?;
        }
        if let Value::Class(class) = subject {
            self.load_bases(class)?;
        }
        match method(&subject, name) {
            Some(method) => self.call_builtin(method, Some(subject), given),
            None if self.has_method(&subject, name) => {
                Err(Fault::Unsupported(format!("the method {name}")).into())
            }
            None => match subject.class() {
                Some(class) => self.call_class_method(subject, class, name, given),
                None => Err(Error::Method(self.heap.kind(&subject), name.clone()).into()),
            },
        }
    }

    pub fn call_builtin(
        &mut self,
        builtin: &Builtin,
        subject: Option<Value>,
        given: Given,
    ) -> Flow<Option<Value>> {
        let mut given = builtin.bind(given)?;
        given.list.splice(..0, subject);
        (builtin.run)(self, &Passed(given))
    }
}

/// The method `Eval`, which calls its first argument with the subject as `this`.
const EVAL: Builtin = builtin("Eval", ANY, |machine, values| {
    let mut given = values.0.clone();
    if given.list.len() < 2 {
        return Err(Fault::unsupported("Eval without a function").into());
    }
    let (this, callee) = (given.list.remove(0), given.list.remove(0));
    match &callee {
        Value::Method(method) => machine.call_bound(method, &this, given),
        _ => machine.call_on(callee, Some(this), given),
    }
});

/// What `GetDefault` gives for an absent member.
fn fall_back(machine: &mut Machine<'_>, default: &Value) -> Flow<Option<Value>> {
    match default {
        Value::Block(_) => machine.call(default.clone(), Given::default()),
        _ => give(default.clone()),
    }
}

fn give(value: impl Into<Value>) -> Flow<Option<Value>> {
    Ok(Some(value.into()))
}

/// An argument that is `false` if it was left out.
fn optional(value: &Value) -> Option<&Value> {
    Some(value).filter(|value| !matches!(value, Value::Boolean(false)))
}
