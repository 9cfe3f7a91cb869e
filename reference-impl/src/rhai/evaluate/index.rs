//! The parts of a value that an index or a property selects (13.6).

use std::ops::Range;

use super::Machine;
use super::limits::COUNTING;
use crate::rhai::ast::{Step, StepKind};
use crate::rhai::error::{At, Fault, Flow, Indexed, Interrupt};
use crate::rhai::name::Name;
use crate::rhai::print::Style;
use crate::rhai::value::{ENTRY_BYTES, Text, Value};

/// A part of a value.
pub enum Part<'k, 'a> {
    Element(usize),
    /// It may be missing.
    Entry(&'k str),
    /// A part that is no value of its own, and so is copied out and written back.
    Piece(Piece),
    /// What a getter has given.
    Computed(Value<'a>),
}

impl<'a> Part<'_, 'a> {
    /// The element or entry that it is of `whole`, if that has it.
    #[inline]
    pub fn within<'v>(&self, whole: &'v Value<'a>) -> Option<&'v Value<'a>> {
        match (whole, self) {
            (Value::Array(array), Self::Element(index)) => array.get(*index),
            (Value::Map(map), Self::Entry(key)) => map.get(*key),
            _ => None,
        }
    }
}

pub enum Piece {
    /// Offsets in a string.
    Char(Range<usize>),
    /// What is read, and where the text goes on behind what is written.
    Chars(Range<usize>, usize),
    /// Of a BLOB.
    Byte(usize),
    Bit(u32),
    Bits {
        shift: u32,
        mask: i64,
    },
}

/// The place that an index means, counting from the end if it is negative (5.9).
#[inline]
pub fn position_in(length: usize, index: i64) -> Option<usize> {
    let distance = usize::try_from(index.unsigned_abs()).ok()?;
    let position = if index < 0 {
        length.checked_sub(distance)?
    } else {
        distance
    };
    (position < length).then_some(position)
}

/// `count` ones, moved up by `shift`.
pub fn bit_mask(shift: u32, count: u32) -> i64 {
    (!(-1_i64).unbounded_shl(count)).unbounded_shl(shift)
}

impl<'a> Machine<'a> {
    /// The part of `whole` that a step selects. `index` is the value of its index, if it has one;
    /// `assigned` is what the step is about to store.
    #[inline]
    pub fn select<'k>(
        &mut self,
        whole: &Value<'a>,
        step: &Step<'a>,
        index: &'k Value<'a>,
        assigned: Option<&Value<'a>>,
    ) -> Flow<'a, Part<'k, 'a>>
    where
        'a: 'k,
    {
        self.meter.steps += 1;
        let index = index.bare();
        let expression = match (step.kind, whole) {
            (StepKind::Index(expression), _) => expression,
            (StepKind::Property(name), Value::Map(_)) => return Ok(Part::Entry(name.text)),
            (StepKind::Property(name), _) => return self.property(whole, name, step, assigned),
            (StepKind::Method(_), _) => return Ok(Part::Computed(Value::Unit)),
        };
        self.uses_index(whole, index);
        if let Some(wrong) = self.part_with_earlier_defects(whole, step, index, assigned.is_some())
        {
            return wrong;
        }
        self.trip_on_index(whole, index)?;
        if self.rules.has_early_operators {
            self.check_index_in_2020(whole, step, index, assigned.is_some())?;
        }
        let part = match whole {
            Value::Array(array) => match *index {
                Value::Int(index) => within(Indexed::Array, array.len(), index).map(Part::Element),
                _ => Err(Fault::mismatch("i64", index)),
            },
            Value::Map(_) => match index {
                Value::Str(key) => {
                    self.meter.scan(key.len())?;
                    Ok(Part::Entry(key))
                }
                _ => Err(Fault::mismatch("string", index)),
            },
            Value::Str(text) => {
                self.meter.scan(text.len())?;
                self.rely_on_letters(whole);
                piece_of_text(text, index).map(|mut piece| {
                    self.empty_short_slice(text, index, &mut piece);
                    Part::Piece(piece)
                })
            }
            Value::Blob(blob) => match *index {
                Value::Int(index) => {
                    within(Indexed::Array, blob.len(), index).map(|at| Part::Piece(Piece::Byte(at)))
                }
                _ => Err(Fault::mismatch("i64", index)),
            },
            Value::Int(_) => piece_of_bits(index).map(Part::Piece),
            _ => return self.no_indexer(whole, step, index, assigned),
        };
        part.or_else(|fault| {
            let position = self.blamed_start(expression);
            self.raise(fault, At::Index(position))
        })
    }

    /// 5.10
    pub fn no_indexer<T>(
        &mut self,
        whole: &Value<'a>,
        step: &Step<'a>,
        index: &Value<'a>,
        assigned: Option<&Value<'a>>,
    ) -> Flow<'a, T> {
        match assigned {
            Some(value) => self.check_operator_race("index$set$", &[index, value])?,
            None => self.check_operator_race("index$get$", &[index])?,
        }
        let fault = Fault::IndexingType {
            indexed: whole.type_name(),
            index: index.type_name(),
            assigned: assigned.map(Value::type_name),
        };
        self.raise(fault, At::Index(step.position))
    }

    /// A property of a value that is no map. None can be written (5.11).
    pub fn property<'k>(
        &mut self,
        whole: &Value<'a>,
        name: Name<'a>,
        step: &Step<'a>,
        assigned: Option<&Value<'a>>,
    ) -> Flow<'a, Part<'k, 'a>> {
        let at = At::Property(step.position);
        if let Some(value) = self.getter(name, whole, at)?
            && assigned.is_none()
        {
            self.check_receiver_size(whole, at)?;
            return Ok(Part::Computed(value));
        }
        self.no_property(whole, name, assigned, at)
    }

    pub fn no_property<T>(
        &mut self,
        whole: &Value<'a>,
        name: Name<'a>,
        assigned: Option<&Value<'a>>,
        at: At,
    ) -> Flow<'a, T> {
        if let Some(value) = assigned {
            self.check_operator_race(&format!("set${name}"), &[value])?;
        }
        let fault = Fault::DotExpr {
            property: name.text,
            owner: whole.type_name(),
            assigned: assigned.map(Value::type_name),
        };
        self.raise(fault, at)
    }

    /// A function need not refuse a value that is too large if it only reads it, or drops it (9.16).
    #[inline]
    pub fn check_receiver_size(&mut self, value: &Value<'a>, at: At) -> Flow<'a, ()> {
        match self.check_size(value, at) {
            Err(Interrupt::Fatal(_)) if self.course.departs(COUNTING) => Ok(()),
            checked => checked,
        }
    }

    /// A copy of a part.
    #[inline]
    pub fn copy_part(&mut self, whole: &Value<'a>, part: Part<'_, 'a>) -> Flow<'a> {
        Ok(match part {
            Part::Piece(piece) => self.copy_piece(whole, &piece)?,
            Part::Computed(value) => value,
            _ => part.within(whole).cloned().into(),
        })
    }

    pub fn copy_piece(&mut self, whole: &Value<'a>, piece: &Piece) -> Flow<'a> {
        Ok(match (whole, piece) {
            (Value::Str(text), Piece::Char(bytes)) => text[bytes.clone()].chars().next().into(),
            (Value::Str(text), Piece::Chars(bytes, _)) => self.meter.made(&text[bytes.clone()])?,
            (Value::Blob(blob), Piece::Byte(at)) => Value::Int(blob[*at].into()),
            (Value::Int(bits), Piece::Bit(bit)) => Value::Bool(bits >> bit & 1 == 1),
            (Value::Int(bits), Piece::Bits { shift, mask }) => Value::Int((bits & mask) >> shift),
            _ => Value::Unit,
        })
    }

    /// An element or an entry, to change. A missing entry is made if `creates`.
    #[inline]
    pub fn part_mut<'v>(
        &mut self,
        whole: &'v mut Value<'a>,
        part: &Part<'_, 'a>,
        creates: bool,
    ) -> Flow<'a, Option<&'v mut Value<'a>>> {
        Ok(match (whole, part) {
            (Value::Array(array), Part::Element(index)) => self.meter.own(array)?.get_mut(*index),
            (Value::Map(map), Part::Entry(key)) => {
                let map = self.meter.own(map)?;
                if creates && !map.contains_key(*key) {
                    self.meter.allocate(ENTRY_BYTES + key.len())?;
                    map.insert((*key).into(), Value::Unit);
                }
                map.get_mut(*key)
            }
            _ => None,
        })
    }

    /// Writes a piece back, or gives the type that it needs (5.7).
    pub fn store_piece(
        &mut self,
        whole: &mut Value<'a>,
        piece: &Piece,
        index: &Value<'a>,
        value: &Value<'a>,
    ) -> Flow<'a, Result<(), &'static str>> {
        let (index, value) = (index.bare(), value.bare());
        if self.stores_from_start(whole, index, value) {
            return Ok(Ok(()));
        }
        match (whole, piece, value) {
            (Value::Str(text), &Piece::Char(Range { start, end }), Value::Char(_))
            | (Value::Str(text), &Piece::Chars(Range { start, .. }, end), _) => {
                self.meter.allocate(text.len())?;
                let mut changed = Text::from(&text[..start]);
                changed.push_str(self.show(value, Style::Plain)?);
                changed.push_str(&text[end..]);
                *text = changed;
            }
            (Value::Blob(blob), Piece::Byte(at), Value::Int(new)) => {
                self.meter.own(blob)?[*at] = *new as u8
            }
            (Value::Int(bits), Piece::Bit(bit), Value::Bool(is_set)) => {
                *bits = *bits & !(1 << bit) | i64::from(*is_set) << bit;
            }
            (Value::Int(bits), Piece::Bits { shift, mask }, Value::Int(new)) => {
                *bits = *bits & !mask | (new << shift) & mask;
            }
            (_, Piece::Char(_) | Piece::Chars(..), _) => return Ok(Err("char")),
            (_, Piece::Byte(_), _) => return Ok(Err("INT")),
            (_, Piece::Bit(_), _) => return Ok(Err("bool")),
            (_, Piece::Bits { .. }, _) => return Ok(Err("integer")),
        }
        Ok(Ok(()))
    }
}

#[inline]
fn within<'a>(of: Indexed, length: usize, index: i64) -> Result<usize, Fault<'a>> {
    position_in(length, index).ok_or(Fault::Bounds { of, index, length })
}

fn piece_of_text<'a>(text: &str, index: &Value<'a>) -> Result<Piece, Fault<'a>> {
    let length = text.chars().count();
    let offset = |position: usize| match length == text.len() {
        true => position.min(length),
        false => (text.char_indices().nth(position)).map_or(text.len(), |(offset, _)| offset),
    };
    let (from, to, extra) = match *index {
        Value::Int(index) => {
            let position = within(Indexed::String, length, index)?;
            return Ok(Piece::Char(offset(position)..offset(position + 1)));
        }
        Value::Range(from, to) => (from, to, 0),
        Value::RangeInclusive(from, to) => (from, to, 1),
        _ => return Err(Fault::mismatch("i64", index)),
    };
    let start = match usize::try_from(from) {
        Ok(start) => start,
        Err(_) if text.is_empty() => 0,
        Err(_) => within(Indexed::String, length, from)?,
    };
    let end = match usize::try_from(to) {
        Ok(end) => end,
        Err(_) => position_in(length, to).unwrap_or(0),
    };
    let behind = offset(end.saturating_add(extra));
    Ok(Piece::Chars(
        offset(start)..behind.max(offset(start)),
        behind,
    ))
}

fn piece_of_bits<'a>(index: &Value<'a>) -> Result<Piece, Fault<'a>> {
    let bound = |index: i64, last: i64| match index {
        0.. if index <= last => Ok(index as u32),
        _ => Err(Fault::Bounds {
            of: Indexed::BitField,
            index,
            length: 64,
        }),
    };
    let (shift, end) = match *index {
        Value::Int(index) => return Ok(Piece::Bit(within(Indexed::BitField, 64, index)? as u32)),
        Value::Range(from, i64::MAX) | Value::RangeInclusive(from, i64::MAX) => {
            (bound(from, 63)?, 64)
        }
        Value::Range(from, to) => (bound(from, 63)?, bound(to, 64)?),
        Value::RangeInclusive(from, to) => (bound(from, 63)?, bound(to, 63)? + 1),
        _ => return Err(Fault::mismatch("i64", index)),
    };
    let mask = bit_mask(shift, end.saturating_sub(shift));
    Ok(Piece::Bits { shift, mask })
}
