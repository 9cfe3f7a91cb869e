//! Sorting, by the elements' own order or by a comparer.

use std::cmp::Ordering;
use std::mem::{discriminant, take};

use super::Site;
use crate::rhai::error::{Fault, Flow};
use crate::rhai::evaluate::Machine;
use crate::rhai::quirks::Feature;
use crate::rhai::value::Value;

/// Up to this many elements are sorted by insertion.
pub const SHORT_RUN: usize = 20;

pub type IsLess<'f, 'a> =
    dyn FnMut(&mut Machine<'a>, &Value<'a>, &Value<'a>) -> Flow<'a, bool> + 'f;

impl<'a> Machine<'a> {
    pub fn sort_naturally(&mut self, site: Site, array: &mut [Value<'a>]) -> Flow<'a> {
        if let [first, _, ..] = &*array {
            let unsortable = if array
                .iter()
                .any(|other| discriminant(other.bare()) != discriminant(first.bare()))
            {
                Some("different types")
            } else {
                natural_order(first, first)
                    .is_none()
                    .then(|| first.internal_type_name())
            };
            if let Some(what) = unsortable {
                self.uses(Feature::CheckedSorts);
                let (name, arguments) =
                    (format!("elements of {what} cannot be sorted").into(), None);
                return self.raise(Fault::FunctionNotFound { name, arguments }, site.at);
            }
        }
        let wanted = match site.name.ends_with("_desc") {
            true => Ordering::Greater,
            false => Ordering::Less,
        };
        self.sort(site, array, &mut |machine, left, right| {
            machine
                .meter
                .scan(size_of::<[Value<'_>; 3]>() + left.footprint())?;
            Ok(natural_order(left, right) == Some(wanted))
        })
    }

    /// The functions named `order` sort a copy, and the others the array itself.
    pub fn sort(
        &mut self,
        site: Site,
        array: &mut [Value<'a>],
        is_less: &mut IsLess<'_, 'a>,
    ) -> Flow<'a> {
        if !site.name.starts_with("order") {
            return self.merge_sort(array, is_less).map(Value::from);
        }
        let mut copy = array.to_vec();
        self.merge_sort(&mut copy, is_less)?;
        Ok(self.meter.made(copy)?)
    }

    /// A stable sort that loses no element, whatever `is_less` does (7.7).
    pub fn merge_sort(
        &mut self,
        elements: &mut [Value<'a>],
        is_less: &mut IsLess<'_, 'a>,
    ) -> Flow<'a, ()> {
        if elements.len() <= SHORT_RUN {
            for next in 1..elements.len() {
                let mut place = next;
                while place > 0 && is_less(self, &elements[place], &elements[place - 1])? {
                    elements.swap(place, place - 1);
                    place -= 1;
                }
            }
            return Ok(());
        }
        let (left, right) = elements.split_at_mut(elements.len() / 2);
        self.merge_sort(left, is_less)?;
        self.merge_sort(right, is_less)?;
        let mut merged = Vec::with_capacity(left.len() + right.len());
        let (mut left, mut right) = (&*left, &*right);
        while let ([first, left_rest @ ..], [second, right_rest @ ..]) = (left, right) {
            if is_less(self, second, first)? {
                merged.push(second.clone());
                right = right_rest;
            } else {
                merged.push(first.clone());
                left = left_rest;
            }
        }
        merged.extend(left.iter().chain(right).cloned());
        for (element, sorted) in elements.iter_mut().zip(&mut merged) {
            *element = take(sorted);
        }
        Ok(())
    }
}

/// `None` for types that have no order.
fn natural_order(left: &Value<'_>, right: &Value<'_>) -> Option<Ordering> {
    Some(match (left.bare(), right.bare()) {
        (Value::Unit, Value::Unit) => Ordering::Equal,
        (Value::Bool(left), Value::Bool(right)) => left.cmp(right),
        (Value::Int(left), Value::Int(right)) => left.cmp(right),
        (Value::Float(left), Value::Float(right)) => {
            left.partial_cmp(right).unwrap_or(Ordering::Equal)
        }
        (Value::Char(left), Value::Char(right)) => left.cmp(right),
        (Value::Str(left), Value::Str(right)) => left.cmp(right),
        _ => return None,
    })
}
