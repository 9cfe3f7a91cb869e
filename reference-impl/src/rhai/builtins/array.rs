//! The standard functions on arrays that take no callback.

use std::mem::{replace, take};
use std::rc::Rc;

use super::Site;
use super::span::{at_most, place, span};
use crate::rhai::error::{At, Fault, Flow, Interrupt, Measure};
use crate::rhai::evaluate::{Machine, position_in};
use crate::rhai::value::{Array, Container, ELEMENT_BYTES, Value};

impl<'a> Machine<'a> {
    #[inline]
    pub fn push(&mut self, array: &mut Rc<Array<'a>>, element: Value<'a>) -> Flow<'a, ()> {
        self.meter.allocate(2 * ELEMENT_BYTES)?;
        self.note_stored(&element);
        self.note_nested(&element);
        self.meter.own(array)?.push(element);
        Ok(())
    }

    pub fn on_array(
        &mut self,
        site: Site,
        array: &mut Rc<Array<'a>>,
        arguments: &mut [Value<'a>],
    ) -> Flow<'a> {
        use Value::Int;
        let length = array.len();
        Ok(match (site.name, &mut *arguments) {
            ("len", []) => length.into(),
            ("is_empty", []) => array.is_empty().into(),
            ("get", [Int(index)]) => self
                .position(length, *index)
                .map(|at| array[at].clone())
                .into(),
            ("push", [element]) => self.push(array, take(element))?.into(),
            ("pop", []) => self.meter.own(array)?.pop().into(),
            ("set", [Int(index), element]) => {
                if let Some(at) = self.position(length, *index) {
                    self.note_stored(element);
                    self.meter.own(array)?[at] = take(element);
                }
                Value::Unit
            }
            ("contains", [wanted]) => self.find_equal(array, 0, wanted, site.at)?.is_some().into(),
            ("index_of", [wanted, start @ ..]) => {
                if let Value::Str(text) = wanted
                    && let Some(found) = self.search_by_name(site, array, text, start)?
                {
                    return Ok(found);
                }
                let found = self.find_equal(array, span(length, start).start, wanted, site.at)?;
                found.map_or(Int(-1), Value::from)
            }
            ("extract", _) => self.meter.made(array[span(length, arguments)].to_vec())?,
            _ => {
                // Moving elements is far quicker than looking at them.
                self.meter.scan(array.footprint() / 16)?;
                let elements = self.meter.own(array)?;
                self.rearrange(site, elements, arguments)?
            }
        })
    }

    /// What `index_of` gives, if it takes a string for the name of a predicate that fits (20.11).
    fn search_by_name(
        &mut self,
        site: Site,
        array: &mut Rc<Array<'a>>,
        name: &str,
        start: &[Value<'a>],
    ) -> Flow<'a, Option<Value<'a>>> {
        if array.is_empty()
            || !self.is_function_name(name)?
            || !self.course.departs("rhai.core.index-of-name")
        {
            return Ok(None);
        }
        let mut arguments = [&[Value::from(name)], start].concat();
        let mut receiver = Value::Array(take(array));
        let found = self.with_callback(site, &mut receiver, &mut arguments, 0);
        if let Value::Array(searched) = receiver {
            *array = searched;
        }
        match found {
            Err(Interrupt::Catchable(error))
                if error.layers.len() == 1
                    && matches!(error.cause, Fault::FunctionNotFound { .. }) =>
            {
                Ok(None)
            }
            found => found.map(Some),
        }
    }

    /// 13.10
    pub fn position(&mut self, length: usize, index: i64) -> Option<usize> {
        position_in(length, index).or_else(|| self.far_position(length, index))
    }

    pub fn find_equal(
        &mut self,
        elements: &[Value<'a>],
        start: usize,
        wanted: &Value<'a>,
        at: At,
    ) -> Flow<'a, Option<usize>> {
        for (index, element) in elements.iter().enumerate().skip(start) {
            if self.equals(element, wanted, at)? {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    /// The functions that may move every element.
    pub fn rearrange(
        &mut self,
        site: Site,
        array: &mut Vec<Value<'a>>,
        arguments: &mut [Value<'a>],
    ) -> Flow<'a> {
        use Value::Int;
        let length = array.len();
        let span = span(length, arguments);
        match (site.name, arguments) {
            ("append", [Value::Array(more)]) => {
                self.meter.allocate(more.footprint())?;
                array.extend_from_slice(more);
            }
            ("insert", [Int(index), element]) => {
                self.meter.allocate(2 * ELEMENT_BYTES)?;
                self.note_stored(element);
                array.insert(place(length, *index), take(element));
            }
            ("pad", [Int(wanted), element]) => {
                let wanted = at_most(usize::MAX, *wanted).max(length);
                self.check_planned_size(Measure::Elements, wanted, site.at)?;
                self.meter
                    .allocate((wanted - length).saturating_mul(ELEMENT_BYTES))?;
                if wanted > length {
                    self.note_stored(element);
                }
                array.resize(wanted, take(element));
            }
            ("splice", [.., Value::Array(new)]) => {
                self.meter.allocate(new.footprint())?;
                array.splice(span, new.iter().cloned());
            }
            ("shift", []) => return Ok((length > 0).then(|| array.remove(0)).into()),
            ("remove", [Int(index)]) => {
                return Ok(position_in(length, *index)
                    .map(|at| array.remove(at))
                    .into());
            }
            ("clear", []) => array.clear(),
            ("reverse", []) => {
                self.meter.scan(size_of_val(array.as_slice()))?;
                array.reverse();
            }
            ("truncate", [Int(count)]) => array.truncate(at_most(length, *count)),
            ("chop", [Int(count)]) => drop(array.drain(..length - at_most(length, *count))),
            ("split" | "drain", _) => {
                return Ok(self.meter.made(array.drain(span).collect::<Vec<_>>())?);
            }
            ("retain", _) if span.is_empty() => return Ok(self.meter.made(Vec::new())?),
            ("retain", _) => {
                let kept = array.drain(span).collect();
                return Ok(self.meter.made(replace(array, kept))?);
            }
            ("dedup", []) => self.dedup(array, |machine, left, right| {
                // Elements that cannot be compared are not the same.
                if matches!(left.bare(), Value::Pointer(_)) {
                    return Ok(false);
                }
                match machine.equals(left, right, site.at) {
                    Err(failure) if machine.discards_equality_error(&failure) => Ok(false),
                    are_same => are_same,
                }
            })?,
            ("sort" | "sort_desc" | "order" | "order_desc", []) => {
                return self.sort_naturally(site, array);
            }
            _ => return site.unserved(),
        }
        Ok(Value::Unit)
    }

    /// Removes each element that is the same as the last one kept. If `are_same` fails, those that
    /// it has not reached stay.
    pub fn dedup(
        &mut self,
        array: &mut Vec<Value<'a>>,
        mut are_same: impl FnMut(&mut Self, &Value<'a>, &Value<'a>) -> Flow<'a, bool>,
    ) -> Flow<'a, ()> {
        let mut flow = Ok(false);
        array.dedup_by(|next, kept| {
            if flow.is_ok() {
                flow = are_same(self, kept, next);
            }
            matches!(flow, Ok(true))
        });
        flow.map(drop)
    }
}
