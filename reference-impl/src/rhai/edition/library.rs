//! The standard library of 2020 (18.3). Most of its functions are still today's.

use std::mem::take;

use crate::rhai::builtins::callback::Callback as Called;
use crate::rhai::builtins::{Site, span};
use crate::rhai::edition::Edition;
use crate::rhai::error::{At, Fault, Flow, Measure};
use crate::rhai::evaluate::Machine;
use crate::rhai::signature::{
    BUILTINS, COMPARER, MAPPER, REDUCER, Signature, TEST, Type, UNLISTED, signatures,
};
use crate::rhai::value::{Sequence, Value};

static OF_2020: &[Signature] = signatures! {
    pure to_string (Any) -> Str;

    pure abs | sign | to_int (Int) -> Int;
    pure to_float (Int) -> Float;
    pure range (Int, Int) -> Sequence;
    pure range (Int, Int, Int) -> Sequence;

    pure abs | sqrt | exp | ln (Float) -> Float;
    pure sin | cos | tan | sinh | cosh | tanh (Float) -> Float;
    pure asin | acos | atan | asinh | acosh | atanh (Float) -> Float;
    property floor | ceiling | round | int | fraction (Float) -> Float;
    property is_nan | is_finite | is_infinite (Float) -> Bool;
    pure sign | to_int (Float) -> Int;
    pure log (Float, Float) -> Float;

    pure to_int (Char) -> Int;

    property len (Str) -> Int;
    pure parse_int (Str) -> Int;
    pure parse_int (Str, Int) -> Int;
    pure parse_float (Str) -> Float;
    pure contains (Str, Str) -> Bool;
    pure contains (Str, Char) -> Bool;
    pure index_of (Str, Str) -> Int;
    pure index_of (Str, Char) -> Int;
    pure index_of (Str, Str, Int) -> Int;
    pure index_of (Str, Char, Int) -> Int;
    pure sub_string (Str, Int) -> Str;
    pure sub_string (Str, Int, Int) -> Str;
    pure split (Str, Str) -> Array;
    pure split (Str, Char) -> Array;
    mutating clear | trim (Str) -> Unit;
    mutating truncate | crop (Str, Int) -> Unit;
    mutating crop (Str, Int, Int) -> Unit;
    mutating pad (Str, Int, Char) -> Unit;
    mutating pad (Str, Int, Str) -> Unit;
    mutating replace (Str, Str, Str) -> Unit;
    mutating replace (Str, Str, Char) -> Unit;
    mutating replace (Str, Char, Str) -> Unit;
    mutating replace (Str, Char, Char) -> Unit;

    property len (Array) -> Int;
    pure extract (Array, Int) -> Array;
    pure extract (Array, Int, Int) -> Array;
    mutating push (Array, Any) -> Unit;
    mutating append (Array, Array) -> Unit;
    mutating insert | pad (Array, Int, Any) -> Unit;
    mutating pop | shift (Array) -> Any;
    mutating remove (Array, Int) -> Any;
    mutating clear | reverse (Array) -> Unit;
    mutating truncate | chop (Array, Int) -> Unit;
    mutating drain | retain (Array, Int, Int) -> Array;
    mutating splice (Array, Int, Int, Array) -> Unit;

    pure map (Array, Callback(MAPPER)) -> Array;
    pure filter (Array, Callback(TEST)) -> Array;
    pure some | all (Array, Callback(TEST)) -> Bool;
    pure index_of (Array, Callback(TEST)) -> Int;
    pure reduce | reduce_rev (Array, Callback(REDUCER)) -> Any;
    pure reduce | reduce_rev (Array, Callback(REDUCER), FnPtr) -> Any;
    mutating drain | retain (Array, Callback(TEST)) -> Array;
    mutating sort (Array, Callback(COMPARER)) -> Unit;

    pure len (Map) -> Int;
    pure has (Map, Str) -> Bool;
    pure keys | values (Map) -> Array;
    mutating remove (Map, Str) -> Any;
    mutating clear (Map) -> Unit;
    mutating mixin | fill_with (Map, Map) -> Unit;

    property name (FnPtr) -> Str;
    property is_anonymous (FnPtr) -> Bool;
};

impl Edition {
    /// Its standard functions.
    pub fn functions(self) -> Vec<&'static Signature> {
        let today = BUILTINS.iter().chain(UNLISTED);
        match self {
            Self::Current => today.collect(),
            Self::NoObject => today
                .filter(|function| function.result != Type::Map)
                .collect(),
            Self::Of2020 => OF_2020.iter().collect(),
        }
    }

    /// Whether it has a function of today's engine that the reference lacks.
    pub fn has_unimplemented(self, name: &str) -> bool {
        match self {
            Self::Current => name != "timestamp",
            Self::NoObject => false,
            Self::Of2020 => name == "timestamp",
        }
    }
}

impl<'a> Machine<'a> {
    /// The result of a function, or `None` if it is today's for the arguments as they are left.
    pub fn standard_in_2020(
        &mut self,
        site: Site,
        first: &mut Value<'a>,
        others: &mut [Value<'a>],
    ) -> Flow<'a, Option<Value<'a>>> {
        use Value::{Array, Float, Int, Map, Str};
        let result = match (site.name, &mut *first, &mut *others) {
            ("to_string", Value::Sequence(_), _)
            | ("push" | "insert" | "pad", Array(_), [.., Value::Sequence(_)]) => {
                let all = [&*first].into_iter().chain(&*others);
                return self.raise(Fault::no_function(site.name, all), site.at);
            }
            ("range", &mut Int(from), [Int(to), step @ ..]) => {
                let step = match step {
                    [Int(step)] => Some(*step),
                    _ => None,
                };
                Sequence::Below {
                    from,
                    to: *to,
                    step,
                }
                .into()
            }
            (name, &mut Float(float), []) => match on_float(name, float) {
                Some(result) => result,
                None => return Ok(None),
            },
            ("has", Map(map), [Str(key)]) => map.contains_key(key).into(),
            ("keys" | "values", Map(map), _) => {
                self.rely_on_order(map.len());
                return Ok(None);
            }
            ("index_of", Str(text), [Str(part)]) if text.is_empty() && part.is_empty() => Int(0),
            ("replace", Str(text), [Str(old), new]) if text.is_empty() && old.is_empty() => {
                self.append_shown(text, new)?.into()
            }
            ("remove" | "chop", Array(_), [Int(..0)]) => Value::Unit,
            ("pad", Array(_) | Str(_), [Int(length), _]) => {
                let is_text = matches!(first, Str(_));
                let measure = if is_text {
                    Measure::Text
                } else {
                    Measure::Elements
                };
                return self.check_padding(measure, *length, site.at).map(|()| None);
            }
            ("extract" | "splice" | "drain" | "retain", Array(array), [Int(start), rest @ ..]) => {
                *start = (*start).min(array.len() as i64 - 1).max(0);
                let ("retain", [Int(count)]) = (site.name, rest) else {
                    return Ok(None);
                };
                self.meter.scan(size_of_val(array.as_slice()))?;
                let (array, start) = (self.meter.own(array)?, *start as usize);
                let kept = span::at_most(array.len() - start, *count);
                array.rotate_left(start);
                self.meter.made(array.split_off(kept))?
            }
            ("insert" | "crop" | "sub_string", _, [Int(start), ..])
            | ("index_of", Str(_), [_, Int(start)]) => {
                *start = (*start).max(0);
                return Ok(None);
            }
            _ => return Ok(None),
        };
        Ok(Some(result))
    }

    /// Runs a function that calls back, if it does so otherwise than today.
    pub fn over_array_in_2020(
        &mut self,
        callback: &Called<'a>,
        array: &mut Vec<Value<'a>>,
        arguments: &mut [Value<'a>],
    ) -> Flow<'a, Option<Value<'a>>> {
        match (callback.site.name, arguments) {
            ("reduce" | "reduce_rev", [_, initial]) => {
                if let Value::Pointer(pointer) = take(initial) {
                    *initial = self.call_pointer(&pointer, None, &mut [], At::Nowhere)?;
                }
                Ok(None)
            }
            (name @ ("drain" | "retain"), _) => {
                let mut removed = Vec::new();
                for index in (0..array.len()).rev() {
                    let answer = self.call_on_element(callback, &[], &mut array[index], index)?;
                    if answer.is_true() == (name == "drain") {
                        self.meter.scan(size_of_val(&array[index..]))?;
                        removed.push(array.remove(index));
                    }
                }
                Ok(Some(self.meter.made(removed)?))
            }
            _ => Ok(None),
        }
    }
}

/// Angles are in degrees.
fn on_float<'a>(name: &str, float: f64) -> Option<Value<'a>> {
    let angle = float.to_radians();
    Some(Value::Float(match name {
        "sin" => angle.sin(),
        "cos" => angle.cos(),
        "tan" => angle.tan(),
        "sinh" => angle.sinh(),
        "cosh" => angle.cosh(),
        "tanh" => angle.tanh(),
        "asin" => float.asin().to_degrees(),
        "acos" => float.acos().to_degrees(),
        "atan" => float.atan().to_degrees(),
        "asinh" => float.asinh().to_degrees(),
        "acosh" => float.acosh().to_degrees(),
        "atanh" => float.atanh().to_degrees(),
        "sign" if float.is_nan() => return Some(Value::Int(1)),
        "to_int" if float < 0.0 => return Some(Value::Int(float as i64)),
        _ => return None,
    }))
}
