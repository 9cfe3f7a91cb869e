//! The native functions: the standard library (13.10) and the host's own (1.4).
//!
//! The table of signatures decides whether a call has a function. The files here give each
//! function's effect, and can rely on the types of its arguments.

pub mod array;
mod blob;
pub mod callback;
pub mod map;
pub mod number;
mod rare;
pub mod sort;
pub mod span;
pub mod string;
mod time;

use std::mem::take;
use std::sync::OnceLock;

use foldhash::HashMap;
use throwcheck_spec::{Facet, Failure};

use super::ast::JumpKind;
use super::edition::Edition;
use super::error::{At, Fault, Flow, Stop};
use super::evaluate::{Machine, Receiver};
use super::meter::Unsupported;
use super::name::Name;
use super::print::Style;
use super::signature::{Signature, Type};
use super::value::Value;

/// The signatures of one name, the most specific first.
pub type Overloads = &'static [&'static Signature];

/// The standard functions of real Rhai that the reference lacks.
const UNIMPLEMENTED: &[(&str, &str)] = &[
    ("timestamp", "timestamps, in 2020"),
    ("get_fn_metadata_list", "the function get_fn_metadata_list"),
];

/// One call of a standard function.
#[derive(Clone, Copy)]
pub struct Site {
    pub name: &'static str,
    pub at: At,
    /// Whether its first argument is a constant.
    pub is_constant: bool,
}

impl Site {
    /// For a signature in the table that no code serves.
    fn unserved<'a>(self) -> Flow<'a> {
        Err(Unsupported(self.name).into())
    }
}

pub type ByName = HashMap<&'static str, Vec<&'static Signature>>;

fn by_name(signatures: impl IntoIterator<Item = &'static Signature>) -> ByName {
    let mut by_name = ByName::default();
    for signature in signatures {
        by_name.entry(signature.name).or_default().push(signature);
    }
    for overloads in by_name.values_mut() {
        overloads.sort_by_key(|signature| signature.params.contains(&Type::Any));
    }
    by_name
}

fn overloads(name: Name<'_>, edition: Edition) -> Overloads {
    static TABLES: [OnceLock<ByName>; 3] = [const { OnceLock::new() }; 3];
    name.overloads.get().unwrap_or_else(|| {
        let table = TABLES[edition as usize].get_or_init(|| by_name(edition.functions()));
        let overloads = table.get(name.text).map_or(&[][..], Vec::as_slice);
        name.overloads.set(Some(overloads));
        overloads
    })
}

/// Whether a name is that of standard functions which neither call back nor act on the script.
pub fn only_computes(name: Name<'_>, edition: Edition) -> bool {
    !overloads(name, edition).is_empty()
        && !matches!(name.text, "exit" | "sleep")
        && !calls_back(name, edition)
}

/// Whether a standard function of this name takes a callback.
pub fn calls_back(name: Name<'_>, edition: Edition) -> bool {
    let mut parameters = overloads(name, edition).iter().flat_map(|it| it.params);
    parameters.any(is_callback)
}

#[inline]
fn has_type(value: &Value<'_>, parameter: Type) -> bool {
    matches!(
        (parameter, value),
        (Type::Any, _)
            | (Type::Unit, Value::Unit)
            | (Type::Bool, Value::Bool(_))
            | (Type::Int, Value::Int(_))
            | (Type::Float, Value::Float(_))
            | (Type::Char, Value::Char(_))
            | (Type::Str | Type::CallbackName(_), Value::Str(_))
            | (Type::Array, Value::Array(_))
            | (Type::Map, Value::Map(_))
            | (Type::Range, Value::Range(..))
            | (Type::RangeInclusive, Value::RangeInclusive(..))
            | (Type::Sequence, Value::Sequence(_))
            | (Type::FnPtr | Type::Callback(_), Value::Pointer(_))
    )
}

impl<'a> Machine<'a> {
    /// The standard function of this name that takes these arguments.
    pub fn standard_function(
        &self,
        name: Name<'a>,
        first: Option<&Value<'a>>,
        others: &[Value<'a>],
    ) -> Option<&'static Signature> {
        let count = usize::from(first.is_some()) + others.len();
        overloads(name, self.edition)
            .iter()
            .copied()
            .find(|signature| {
                let mut pairs = first.into_iter().chain(others).zip(signature.params);
                signature.params.len() == count
                    && pairs.all(|(value, param)| has_type(value, *param))
            })
    }

    /// Whether a text is the name of a script function or a standard one.
    pub fn is_function_name(&mut self, text: &str) -> Flow<'a, bool> {
        self.meter.allocate(text.len())?;
        let name = self.names.intern_copy(text);
        Ok(name.function.get().is_some()
            || rare::NAMES.contains(&text)
            || !overloads(name, self.edition).is_empty())
    }

    /// Calls a native function. A receiver is its first argument.
    pub fn native(
        &mut self,
        name: Name<'a>,
        receiver: Option<Receiver<'_, 'a>>,
        arguments: &mut [Value<'a>],
        at: At,
    ) -> Flow<'a> {
        let is_copy = receiver.is_none();
        let (first, others) = match (receiver, arguments) {
            (Some(receiver), others) => (receiver, others),
            (None, [value, others @ ..]) => (
                Receiver {
                    value,
                    is_constant: false,
                },
                others,
            ),
            (None, []) => return self.native_without_arguments(name, at),
        };
        let standard = self.standard_function(name, Some(first.value), others);
        if let Some(index) = self.native_of_host(name.text, Some(first.value), others, standard) {
            if self.native_refuses_constant(first.is_constant) {
                return self.raise(Fault::NonPureMethodCallOnConstant(name.text), at);
            }
            return self.call_native(index, Some(first.value), others, at);
        }
        let Some(signature) = standard else {
            let lent = Receiver {
                value: &mut *first.value,
                ..first
            };
            let rare = self.rare_function(name, lent, others, at);
            self.uses_unlisted(name, !matches!(rare, Ok(None)));
            if let Some(result) = rare? {
                return Ok(result);
            }
            refuse_unimplemented(name, self.edition)?;
            let all = [&*first.value].into_iter().chain(&*others);
            return self.raise(Fault::no_function(name.text, all), at);
        };
        self.uses_function(signature);
        self.trip_on_contents(name, first.value, others)?;
        if first.is_constant
            && (signature.changes()
                || self.reader_refuses_constant(signature)
                || self.mapper_refuses_constant(signature))
        {
            self.uses_refusal_of_constant(signature);
            return self.raise(Fault::NonPureMethodCallOnConstant(name.text), at);
        }
        let site = Site {
            name: signature.name,
            at,
            is_constant: first.is_constant,
        };
        let result = match signature.params.iter().position(is_callback) {
            Some(index) => self.with_callback(site, first.value, others, index - 1)?,
            None => (self.standard(site, first.value, others))
                .inspect_err(|it| self.note_refused_growth(it))?,
        };
        self.hang_on_empty_padding(site.name, first.value, others)?;
        match signature.changes() && !is_copy {
            true => self.check_size(first.value, at)?,
            false => self.check_receiver_size(first.value, at)?,
        }
        self.check_size(&result, at)?;
        Ok(result)
    }

    pub fn native_without_arguments(&mut self, name: Name<'a>, at: At) -> Flow<'a> {
        if let Some(index) = self.native_of_host(name.text, None, &[], None) {
            return self.call_native(index, None, &[], at);
        }
        if let Some(failure) = self.host.functions.get(name.text) {
            return self.host_failure(*failure, at);
        }
        match self
            .standard_function(name, None, &[])
            .inspect(|signature| self.uses_function(signature))
            .map(|signature| signature.name)
        {
            Some("exit") => self.jump(JumpKind::Exit, Value::Unit),
            Some("PI") => Ok(std::f64::consts::PI.into()),
            Some("E") => Ok(std::f64::consts::E.into()),
            _ if name.text == "blob" && !self.rules.has_early_library => self.new_blob(0, 0, at),
            _ if name.text == "timestamp" && !self.rules.has_early_library => Ok(self.now()),
            _ => {
                refuse_unimplemented(name, self.edition)?;
                self.raise(Fault::no_function(name.text, []), at)
            }
        }
    }

    /// 1.4
    pub fn host_failure(&mut self, failure: Failure, at: At) -> Flow<'a> {
        let message = match failure {
            Failure::Runtime => return self.raise(Fault::Thrown("host failure".into()), at),
            Failure::System => "host failure: device lost",
            Failure::MissingFile => {
                "Cannot open script file 'no-such-file.rhai': No such file or directory (os error 2)"
            }
            _ => return Err(Unsupported("this failure of a host function").into()),
        };
        self.stop(Stop::System(message), At::Nowhere)
            .inspect_err(|_| self.note("rhai.fatal.system", Facet::Message))
    }

    /// The value of a property that a standard function computes, if there is one.
    pub fn getter(
        &mut self,
        name: Name<'a>,
        owner: &Value<'a>,
        at: At,
    ) -> Flow<'a, Option<Value<'a>>> {
        let standard = (self.standard_function(name, Some(owner), &[])).filter(|it| it.property);
        if !self.host.natives.is_empty()
            && let Some(index) =
                self.native_of_host(&format!("get${name}"), Some(owner), &[], standard)
        {
            return self.call_native(index, Some(owner), &[], at).map(Some);
        }
        let Some(signature) = standard else {
            return self.rare_property(name.text, owner, at);
        };
        self.uses_function(signature);
        let site = Site {
            name: signature.name,
            at,
            is_constant: false,
        };
        self.standard(site, &mut owner.clone(), &mut []).map(Some)
    }

    pub fn standard(
        &mut self,
        site: Site,
        first: &mut Value<'a>,
        others: &mut [Value<'a>],
    ) -> Flow<'a> {
        self.misuse_arguments(site, first, others)?;
        if let Some(wrong) = self.miscomputed(site, first, others) {
            return wrong;
        }
        if self.rules.has_early_library
            && let Some(result) = self.standard_in_2020(site, first, others)?
        {
            return Ok(result);
        }
        if !matches!(site.name, "len" | "starts_with" | "to_string" | "append") {
            self.rely_on_letters(first);
        }
        match (site.name, first) {
            ("to_string", value) => self.call_printer(value, Style::Plain, site.at),
            ("to_debug", value) => self.call_printer(value, Style::Debug, site.at),
            ("to_json", value) => Ok(self.show(value, Style::Json)?.into()),
            ("parse_json", Value::Str(text)) => self.parse_json(text, site.at),
            ("sleep", _) => Ok(Value::Unit),

            ("take", value) => Ok(take(value)),
            ("exit", value) => self.jump(JumpKind::Exit, value.clone()),
            (_, Value::Int(int)) => self.on_integer(site, int, others),
            (_, Value::Float(float)) => self.on_float(site, *float, others),
            (_, Value::Range(from, to)) => self.on_range(site, (*from, *to), false, others),
            (_, Value::RangeInclusive(from, to)) => self.on_range(site, (*from, *to), true, others),
            (_, Value::Char(character)) => string::on_char(site, character, others),
            (_, Value::Str(text)) => {
                self.uses_text_function(site.name, text, others);
                self.on_string(site, text, others)
            }
            (_, Value::Array(array)) => self.on_array(site, array, others),
            (_, Value::Map(map)) => self.on_map(site, map, others),
            ("name", Value::Pointer(pointer)) => Ok(self.meter.made(pointer.name.text)?),
            ("is_anonymous", Value::Pointer(pointer)) => Ok(pointer.name.text.contains('$').into()),
            _ => site.unserved(),
        }
    }
}

fn is_callback(parameter: &Type) -> bool {
    matches!(parameter, Type::Callback(_) | Type::CallbackName(_))
}

fn refuse_unimplemented(name: Name<'_>, edition: Edition) -> Result<(), Unsupported> {
    let found = UNIMPLEMENTED
        .iter()
        .find(|(lacking, _)| *lacking == name.text && edition.has_unimplemented(lacking));
    found.map_or(Ok(()), |(_, what)| Err(Unsupported(what)))
}
