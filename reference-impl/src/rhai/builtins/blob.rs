//! The standard functions on BLOBs (20.1).

use std::mem::replace;
use std::rc::Rc;

use super::span::{at_most, place, span, start_and_count};
use crate::rhai::error::{At, Fault, Flow, Measure, Stop};
use crate::rhai::evaluate::{Machine, position_in};
use crate::rhai::quirks::Feature;
use crate::rhai::value::{Blob, Container, ELEMENT_BYTES, Value};

type Answer<'a> = Flow<'a, Option<Value<'a>>>;

/// The bytes of what can be appended to a BLOB.
pub fn bytes_of(value: &Value<'_>) -> Option<Vec<u8>> {
    Some(match value {
        Value::Int(int) => vec![*int as u8],
        Value::Char(character) => character.to_string().into_bytes(),
        Value::Str(text) => text.as_bytes().to_vec(),
        Value::Blob(blob) => blob.to_vec(),
        _ => return None,
    })
}

/// Whether arguments are a start and a count, or a range.
fn is_span(arguments: &[Value<'_>]) -> bool {
    matches!(
        arguments,
        [Value::Int(_), Value::Int(_)] | [Value::Range(..) | Value::RangeInclusive(..)]
    )
}

/// A byte as a script gets it. One that is not there is 0.
fn byte<'a>(byte: Option<u8>) -> Value<'a> {
    Value::Int(byte.map_or(0, i64::from))
}

impl<'a> Machine<'a> {
    pub fn new_blob(&mut self, length: i64, filler: i64, at: At) -> Flow<'a> {
        self.uses(Feature::Blobs);
        let length = at_most(usize::MAX, length);
        self.check_planned_size(Measure::Elements, length, at)?;
        self.meter.allocate(length)?;
        Ok(Blob(vec![filler as u8; length]).into())
    }

    /// The result of a function, if these arguments have one.
    pub fn on_blob(
        &mut self,
        name: &'a str,
        (blob, is_constant): (&mut Rc<Blob>, bool),
        arguments: &[Value<'a>],
        at: At,
    ) -> Answer<'a> {
        self.meter.scan(blob.footprint() / 16)?;
        if let Some(result) = self.read_blob(name, blob, arguments)? {
            if is_constant
                && (name == "extract" && self.extract_refuses_constant()
                    || self.blob_reader_refuses_constant(name))
            {
                return self.raise(Fault::NonPureMethodCallOnConstant(name), at);
            }
            return Ok(Some(result));
        }
        if is_constant {
            return match self.change_blob(name, &mut Vec::new(), arguments, at)? {
                Some(_) => self.raise(Fault::NonPureMethodCallOnConstant(name), at),
                None => Ok(None),
            };
        }
        let bytes = self.meter.own(blob)?;
        self.change_blob(name, bytes, arguments, at)
    }

    fn read_blob(&mut self, name: &str, blob: &[u8], arguments: &[Value<'a>]) -> Answer<'a> {
        use Value::Int;
        let part = &blob[span(blob.len(), arguments)];
        let word = || {
            let (mut word, count) = ([0; 8], part.len().min(8));
            word[..count].copy_from_slice(&part[..count]);
            word
        };
        let result: Value<'a> = match (name, arguments) {
            ("len", []) => blob.len().into(),
            ("is_empty", []) => blob.is_empty().into(),
            ("contains", [Int(wanted)]) => blob.contains(&(*wanted as u8)).into(),
            ("get", [Int(index)]) => byte(self.position(blob.len(), *index).map(|at| blob[at])),
            ("as_string", []) => String::from_utf8_lossy(blob).into_owned().into(),
            ("to_array", []) => {
                self.meter
                    .allocate(blob.len().saturating_mul(ELEMENT_BYTES))?;
                return Ok(Some(
                    Vec::from_iter(blob.iter().map(|it| byte(Some(*it)))).into(),
                ));
            }
            ("extract", [Int(_)]) => Blob(part.to_vec()).into(),
            _ if !is_span(arguments) => return Ok(None),
            ("extract", _) => Blob(part.to_vec()).into(),
            ("parse_le_int", _) => i64::from_le_bytes(word()).into(),
            ("parse_be_int", _) => i64::from_be_bytes(word()).into(),
            ("parse_le_float", _) => f64::from_le_bytes(word()).into(),
            ("parse_be_float", _) => f64::from_be_bytes(word()).into(),
            _ => return Ok(None),
        };
        Ok(Some(self.meter.made(result)?))
    }

    fn change_blob(
        &mut self,
        name: &str,
        bytes: &mut Vec<u8>,
        arguments: &[Value<'a>],
        at: At,
    ) -> Answer<'a> {
        use Value::Int;
        let (length, part) = (bytes.len(), span(bytes.len(), arguments));
        let mut result = Value::Unit;
        match (name, arguments) {
            ("push", [Int(new)]) => bytes.push(*new as u8),
            ("append", [more]) => match bytes_of(more) {
                Some(more) => bytes.extend(more),
                None => return Ok(None),
            },
            ("set", [Int(index), Int(new)]) => {
                if let Some(at) = self.position(length, *index) {
                    bytes[at] = *new as u8;
                }
            }
            ("insert", [Int(index), Int(new)]) => bytes.insert(place(length, *index), *new as u8),
            ("pad", [Int(wanted), Int(filler)]) => {
                let wanted = at_most(usize::MAX, *wanted);
                if self
                    .check_planned_size(Measure::Elements, wanted, at)
                    .is_err()
                {
                    return self.stop(BLOB_TOO_LARGE, at);
                }
                self.meter.allocate(wanted)?;
                bytes.resize(wanted.max(length), *filler as u8);
            }
            ("pop", []) => result = byte(bytes.pop()),
            ("shift", []) => result = byte((length > 0).then(|| bytes.remove(0))),
            ("remove", [Int(index)]) => {
                result = byte(position_in(length, *index).map(|at| bytes.remove(at)));
            }
            ("clear", []) => bytes.clear(),
            ("reverse", []) => bytes.reverse(),
            ("truncate", [Int(count)]) => bytes.truncate(at_most(length, *count)),
            ("chop", [Int(count)]) => drop(bytes.drain(..length - at_most(length, *count))),
            ("split", [Int(_)]) => result = Blob(bytes.drain(part).collect()).into(),
            ("drain", _) if is_span(arguments) => result = Blob(bytes.drain(part).collect()).into(),
            ("retain", _) if is_span(arguments) => {
                result = match start_and_count(arguments) {
                    (_, ..=0) => Blob::default().into(),
                    _ => {
                        let kept = bytes.drain(part).collect();
                        Blob(replace(bytes, kept)).into()
                    }
                };
            }
            ("splice", [place @ .., Value::Blob(new)]) if is_span(place) => {
                let part = self.misplace_splice(part, length, new);
                bytes.splice(part, new.iter().copied());
            }
            (_, [place @ .., value]) if is_span(place) => match written(name, value) {
                Some(new) => bytes[part]
                    .iter_mut()
                    .zip(new)
                    .for_each(|(old, new)| *old = new),
                None => return Ok(None),
            },
            _ => return Ok(None),
        }
        self.meter
            .allocate(bytes.len().saturating_sub(length) + result.footprint())?;
        Ok(Some(result))
    }
}

const BLOB_TOO_LARGE: Stop<'_> = Stop::Worded {
    kind: "ErrorDataTooLarge",
    clause: "rhai.fatal.data-size",
    message: "Size of BLOB too large",
};

/// The bytes that one of the functions named `write_` makes of a value.
fn written(name: &str, value: &Value<'_>) -> Option<Vec<u8>> {
    Some(match (name, value) {
        ("write_le", Value::Int(int)) => int.to_le_bytes().into(),
        ("write_be", Value::Int(int)) => int.to_be_bytes().into(),
        ("write_le", Value::Float(float)) => float.to_le_bytes().into(),
        ("write_be", Value::Float(float)) => float.to_be_bytes().into(),
        ("write_utf8", Value::Str(text)) => text.as_bytes().into(),
        ("write_ascii", Value::Str(text)) => text.bytes().filter(u8::is_ascii).collect(),
        _ => return None,
    })
}
