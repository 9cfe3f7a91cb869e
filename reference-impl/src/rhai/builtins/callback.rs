//! The standard functions that call back (7.4, 10.5, 13.9).

use std::mem::take;
use std::rc::Rc;

use throwcheck_spec::Facet;

use super::Site;
use super::span::span;
use crate::rhai::error::{At, Flow, Left};
use crate::rhai::evaluate::{Arguments, Machine, Passage, Receiver};
use crate::rhai::quirks::Feature;
use crate::rhai::value::{Map, Pointer, Target, Value};

/// A callback, with the call of the standard function that has it.
pub struct Callback<'a> {
    pub pointer: Rc<Pointer<'a>>,
    pub site: Site,
}

/// What a callback can be given for one element.
pub struct Offer<'o, 'a> {
    /// What it always gets: a total, a key, or two elements.
    pub leading: &'o [Value<'a>],
    /// `this`, or the next argument.
    pub element: Option<&'o mut Value<'a>>,
    /// The last argument, if it takes one more.
    pub index: Option<usize>,
}

impl<'o, 'a> Offer<'o, 'a> {
    fn new(
        leading: &'o [Value<'a>],
        element: Option<&'o mut Value<'a>>,
        index: Option<usize>,
    ) -> Self {
        Self {
            leading,
            element,
            index,
        }
    }
}

impl<'a> Machine<'a> {
    /// Runs a standard function whose argument at `index`, behind the receiver, is a callback.
    pub fn with_callback(
        &mut self,
        site: Site,
        receiver: &mut Value<'a>,
        arguments: &mut [Value<'a>],
        index: usize,
    ) -> Flow<'a> {
        let pointer = match take(&mut arguments[index]) {
            Value::Pointer(pointer) => pointer,
            Value::Str(name) => Rc::new(self.pointer_named(&name, site.at)?),
            _ => return site.unserved(),
        };
        let is_named = matches!(pointer.target, Target::Named);
        // In 2020 nothing inside the function's own layer has a position (17.6).
        let at = if self.rules.has_early_layers {
            At::Nowhere
        } else {
            site.at
        };
        let callback = Callback {
            pointer,
            site: Site { at, ..site },
        };
        self.meter.scan(receiver.footprint())?;
        let passage = match site.name {
            "sort" | "sort_by" | "order" | "order_by" | "dedup" => Passage::Comparer,
            _ => Passage::Callback,
        };
        let flow = self.maybe_deeper(passage, |machine| match &mut *receiver {
            Value::Array(array) => {
                let array = machine.meter.own(array)?;
                machine.over_array(&callback, array, arguments)
            }
            Value::Map(map) => {
                let map = machine.meter.own(map)?;
                machine.over_map(&callback, map)
            }
            _ => site.unserved(),
        });
        flow.map_err(|interrupt| {
            let left = Left::Call {
                function: self.name_in_layer(site, receiver),
                source: self.source_name(),
            };
            if is_named
                && let Some(wrong) = self.behind_named_callback(&interrupt, passage, left, site.at)
            {
                return wrong;
            }
            let interrupt = self.leaving(interrupt, passage, left, site.at);
            self.note("rhai.travel.callback-name", Facet::Message);
            if matches!(site.name, "drain" | "retain" | "for_each") {
                self.note("rhai.state.callback", Facet::Value);
            }
            interrupt
        })
    }

    /// Calls a callback with the first list of arguments that it takes.
    pub fn call_back(&mut self, callback: &Callback<'a>, offer: Offer<'_, 'a>) -> Flow<'a> {
        let (pointer, site) = (&*callback.pointer, callback.site);
        self.meter.visit(0)?;
        let mut arguments: Arguments<'a> = offer.leading.iter().cloned().collect();
        let (index, needs_this) = (offer.index.map(Value::from), site.name == "for_each");
        if let Some(element) = offer.element {
            let mut takes_this =
                !self.rules.has_early_library && self.takes(pointer, Some(element), &arguments);
            if !takes_this && needs_this {
                arguments.extend(index.clone());
                takes_this = self.takes(pointer, Some(element), &arguments);
                arguments.truncate(usize::from(takes_this));
            }
            if takes_this {
                self.uses(Feature::ThisCallbacks);
                return self.call_with_this(callback, element, arguments);
            }
            arguments.push(element.clone());
        }
        if needs_this || !self.takes(pointer, None, &arguments) {
            arguments.extend(index);
        }
        if needs_this {
            return self.no_pointed_function(pointer, None, &arguments, site.at);
        }
        self.call_pointer(pointer, None, &mut arguments, site.at)
    }

    pub fn call_with_this(
        &mut self,
        Callback { pointer, site }: &Callback<'a>,
        element: &mut Value<'a>,
        mut arguments: Arguments<'a>,
    ) -> Flow<'a> {
        let count = pointer.curried.len() + arguments.len();
        // A native function gets the element behind what has been curried.
        if !pointer.curried.is_empty()
            && self
                .pointed_function(pointer, count, Some(element))
                .is_none()
        {
            arguments.insert(0, element.clone());
            return self.call_pointer(pointer, None, &mut arguments, site.at);
        }
        let is_constant = site.is_constant || self.element_stays_constant(element, 0);
        let this = Receiver {
            value: element,
            is_constant,
        };
        self.call_pointer(pointer, Some(this), &mut arguments, site.at)
    }

    /// Whether a pointer has a function for these arguments.
    pub fn takes(
        &mut self,
        pointer: &Pointer<'a>,
        this: Option<&Value<'a>>,
        arguments: &[Value<'a>],
    ) -> bool {
        let count = pointer.curried.len() + arguments.len();
        self.pointed_function(pointer, count, this).is_some() || {
            let all = pointer.curried.iter().chain(this).chain(arguments);
            let all: Arguments<'a> = all.cloned().collect();
            self.standard_function(pointer.name, None, &all).is_some()
                || (self.native_of_host(pointer.name.text, None, &all, None)).is_some()
                || self.has_rare_function(pointer.name, all)
        }
    }

    pub fn call_on_element(
        &mut self,
        callback: &Callback<'a>,
        leading: &[Value<'a>],
        element: &mut Value<'a>,
        index: usize,
    ) -> Flow<'a> {
        self.call_back(callback, Offer::new(leading, Some(element), Some(index)))
    }

    pub fn call_on_pair(
        &mut self,
        callback: &Callback<'a>,
        left: &Value<'a>,
        right: &Value<'a>,
        index: Option<usize>,
    ) -> Flow<'a> {
        let pair = [left.clone(), right.clone()];
        self.call_back(callback, Offer::new(&pair, None, index))
    }

    /// 7.6
    pub fn call_comparer(
        &mut self,
        callback: &Callback<'a>,
        left: &Value<'a>,
        right: &Value<'a>,
    ) -> Flow<'a> {
        self.call_on_pair(callback, left, right, None)
            .or_else(|interrupt| self.discard_error(callback.site, interrupt))
    }

    /// `arguments` are all those behind the array, with `()` in the place of the callback.
    pub fn over_array(
        &mut self,
        callback: &Callback<'a>,
        array: &mut Vec<Value<'a>>,
        arguments: &mut [Value<'a>],
    ) -> Flow<'a> {
        if self.rules.has_early_library
            && let Some(result) = self.over_array_in_2020(callback, array, arguments)?
        {
            return Ok(result);
        }
        let name = callback.site.name;
        let mut results = Vec::new();
        match (name, &mut *arguments) {
            ("map" | "filter" | "for_each", _) => {
                for (index, element) in array.iter_mut().enumerate() {
                    let answer = self.call_on_element(callback, &[], element, index)?;
                    match name {
                        "map" => results.push(answer),
                        "filter" if answer.is_true() => results.push(element.clone()),
                        _ => {}
                    }
                }
                if name == "for_each" {
                    return Ok(Value::Unit);
                }
            }
            ("some" | "all" | "index_of" | "find" | "find_map", [_, start @ ..]) => {
                let start = span(array.len(), start).start;
                return self.search_array(callback, array, start);
            }
            ("reduce" | "reduce_rev", [.., initial]) => {
                let mut total = take(initial);
                for count in 0..array.len() {
                    let index = if name == "reduce" {
                        count
                    } else {
                        array.len() - 1 - count
                    };
                    total = self.call_on_element(callback, &[total], &mut array[index], index)?;
                }
                return Ok(total);
            }
            ("zip", [Value::Array(other), _]) => {
                for (index, (left, right)) in array.iter().zip(other.iter()).enumerate() {
                    results.push(self.call_on_pair(callback, left, right, Some(index))?);
                }
            }
            ("drain" | "retain", _) => {
                let (mut flow, mut index) = (Ok(Value::Unit), 0);
                results.extend(array.extract_if(.., |element| {
                    if flow.is_ok() {
                        flow = self.call_on_element(callback, &[], element, index);
                        index += 1;
                    }
                    flow.as_ref()
                        .is_ok_and(|answer| answer.is_true() == (name == "drain"))
                }));
                flow?;
            }
            ("dedup", _) => {
                let are_same = |machine: &mut Self, left: &Value<'a>, right: &Value<'a>| {
                    Ok(machine.call_comparer(callback, left, right)?.is_true())
                };
                return self.dedup(array, are_same).map(Value::from);
            }
            _ => return self.sort_by_comparer(callback, array),
        }
        Ok(self.meter.made(results)?)
    }

    pub fn search_array(
        &mut self,
        callback: &Callback<'a>,
        array: &mut [Value<'a>],
        start: usize,
    ) -> Flow<'a> {
        let name = callback.site.name;
        for (index, element) in array.iter_mut().enumerate().skip(start) {
            let answer = self.call_on_element(callback, &[], element, index)?;
            match (name, answer.is_true()) {
                ("some", true) => return Ok(true.into()),
                ("all", false) => return Ok(false.into()),
                ("index_of", true) => return Ok(index.into()),
                ("find", true) => return Ok(element.clone()),
                ("find_map", _) if !answer.is_unit() => return Ok(answer),
                _ => {}
            }
        }
        Ok(match name {
            "some" => false.into(),
            "all" => true.into(),
            "index_of" => Value::Int(-1),
            _ => Value::Unit,
        })
    }

    pub fn sort_by_comparer(
        &mut self,
        callback: &Callback<'a>,
        array: &mut [Value<'a>],
    ) -> Flow<'a> {
        let (printed, mut is_guess) = (self.printed(), false);
        let discarded = self.quirks.calls.discarded;
        self.doubt_long_sort(&callback.pointer, array.len());
        let sorted = self.sort(callback.site, array, &mut |machine, left, right| {
            Ok(
                match machine.call_comparer(callback, left, right)?.untagged() {
                    Value::Int(order) => order < 0,
                    Value::Bool(is_less) if !machine.rules.has_early_library => is_less,
                    _ => {
                        is_guess |= left.type_name() != right.type_name();
                        false
                    }
                },
            )
        })?;
        if !self.knows_comparisons(discarded, is_guess) && (is_guess || self.printed() > printed) {
            self.leave_open("rhai.travel.comparer-order");
        }
        Ok(sorted)
    }

    pub fn over_map(&mut self, callback: &Callback<'a>, map: &mut Map<'a>) -> Flow<'a> {
        let name = callback.site.name;
        self.meter.scan(map.key_bytes())?;
        let (mut results, mut flow) = (Map::default(), Ok(Value::Unit));
        map.retain(|key, value| {
            if flow.is_ok() {
                let (leading, element) = (&[key.clone().into()], Some(&mut *value));
                flow = self.call_back(
                    callback,
                    Offer {
                        leading,
                        element,
                        index: None,
                    },
                );
                if flow.is_err() && self.loses_entry(callback.site) {
                    return false;
                }
            }
            let Ok(answer) = &flow else { return true };
            let (result, is_kept) = match (name, answer.is_true()) {
                ("map", _) => (answer.clone(), true),
                ("filter", true) => (value.clone(), true),
                ("drain", true) | ("retain", false) => (take(value), false),
                _ => return true,
            };
            results.insert(key.clone(), result);
            is_kept
        });
        self.empty_failed_map(callback.site, map, flow.is_err());
        flow?;
        Ok(self.meter.made(results)?)
    }
}
