//! Standard functions that earlier releases got wrong.

use super::Quirk;
use crate::rhai::builtins::Site;
use crate::rhai::builtins::span::at_most;
use crate::rhai::edition::WordedIn2020;
use crate::rhai::error::{Fault, Flow, Interrupt, Layer, Left};
use crate::rhai::evaluate::{Machine, Passage};
use crate::rhai::signature::{Signature, Type};
use crate::rhai::value::{Map, Value};

impl<'a> Machine<'a> {
    /// Changes the arguments of a function to those that an earlier release acts on.
    #[inline]
    pub fn misuse_arguments(
        &mut self,
        site: Site,
        first: &mut Value<'a>,
        others: &mut [Value<'a>],
    ) -> Flow<'a, ()> {
        use Value::{Array, Int, RangeInclusive};
        if !self.quirks.editions.is_on {
            return Ok(());
        }
        self.empty_longest_range(site, others);
        match (site.name, first, others) {
            ("pop", Value::Str(text), [Int(i64::MAX)])
                if !text.is_empty() && self.course.quirk(Quirk::LongPopPanics) =>
            {
                return self.panic(Quirk::LongPopPanics);
            }
            ("extract" | "splice" | "drain" | "retain", Array(array), [Int(0..), ..])
                if array.is_empty() && self.course.quirk(Quirk::LastOfEmptyArrayPanics) =>
            {
                return self.panic(Quirk::LastOfEmptyArrayPanics);
            }
            ("drain", Array(array), [Int(start), Int(count)])
                if self.course.quirk(Quirk::DrainEndsEarly) =>
            {
                *start = (*start).min(array.len() as i64 - 1).max(0);
                match at_most(array.len() - *start as usize, *count) {
                    0 => return self.panic(Quirk::DrainEndsEarly),
                    taken => *count = taken as i64 - 1,
                }
            }
            ("insert", Array(array), [Int(1..), _])
                if array.is_empty() && self.course.quirk(Quirk::LastOfEmptyArrayPanics) =>
            {
                return self.panic(Quirk::LastOfEmptyArrayPanics);
            }
            ("insert", Array(array), [Int(index @ 1..), _])
                if *index == array.len() as i64 - 1
                    && self.course.quirk(Quirk::InsertBeforeLastAppends) =>
            {
                *index += 1;
            }
            ("remove", Array(array), [Int(index)]) if self.starts_at_first(*index, array.len()) => {
                if array.is_empty() {
                    return self.panic(Quirk::BeforeStartIsFirst);
                }
                *index = 0;
            }
            (
                "get_bit" | "set_bit" | "get_bits" | "set_bits" | "bits",
                Int(_),
                [Int(index), ..],
            ) if self.starts_at_first(*index, 64) => {
                *index = 0;
            }
            ("get_bits" | "set_bits", Int(_), [RangeInclusive(..64, last @ 64..), ..])
                if self.course.quirk(Quirk::BitsEndUnchecked) =>
            {
                *last = 63;
            }
            ("contains" | "get" | "to_json", Value::Map(_), _)
            | ("split", Value::Str(_), [Int(_)])
                if site.is_constant && self.course.quirk(Quirk::MoreReadersRefuseConstant) =>
            {
                return self.raise(Fault::NonPureMethodCallOnConstant(site.name), site.at);
            }
            _ => {}
        }
        Ok(())
    }

    /// The length of a range from the start up to the greatest integer overflows, and counts as 0.
    fn empty_longest_range(&mut self, site: Site, arguments: &mut [Value<'a>]) {
        let quirk = match site.name {
            "bits" => Quirk::LongestBitsAreNone,
            "sub_string" | "crop" => Quirk::LongestTextIsEmpty,
            "extract" | "drain" | "splice" | "chars" | "get_bits" | "set_bits" => {
                Quirk::LongestRangeIsEmpty
            }
            _ => return,
        };
        if let [range @ Value::RangeInclusive(..=0, i64::MAX), ..] = arguments
            && self.course.quirk(quirk)
        {
            *range = Value::Range(0, 0);
        }
    }

    /// What a function gives, if that is not what it should.
    #[inline]
    pub fn miscomputed(
        &mut self,
        site: Site,
        first: &mut Value<'a>,
        others: &mut [Value<'a>],
    ) -> Option<Flow<'a>> {
        match (site.name, &*first, &*others) {
            _ if !self.quirks.editions.is_on => None,
            ("index_of", Value::Array(_), [Value::Str(_), ..])
                if self.course.quirk(Quirk::IndexOfTakesName) =>
            {
                Some(self.with_callback(site, first, others, 0))
            }
            ("split", Value::Str(_), []) if self.course.quirk(Quirk::SplitGivesCharacters) => {
                let name = "to_chars";
                Some(self.standard(Site { name, ..site }, first, others))
            }
            ("append", Value::Str(text), [_]) if self.course.quirk(Quirk::AppendChangesCopy) => {
                let mut copy = text.clone();
                Some(
                    self.on_string(site, &mut copy, others)
                        .map(|_| Value::Str(copy)),
                )
            }
            ("to_int", &Value::Float(float), [])
                if float < i64::MIN as f64 && self.course.quirk(Quirk::UnderflowToIntUnchecked) =>
            {
                Some(Ok(Value::Int(i64::MIN)))
            }
            _ => None,
        }
    }

    /// Whether `map` or `filter` of an array refuses a constant.
    #[cold]
    pub fn mapper_refuses_constant(&mut self, function: &Signature) -> bool {
        matches!(
            (function.name, function.params),
            ("map" | "filter", [Type::Array, Type::Callback(_)])
        ) && self.course.quirk(Quirk::MapRefusesConstant)
    }

    /// Whether a native function of the host refuses a constant.
    #[inline]
    pub fn native_refuses_constant(&mut self, is_constant: bool) -> bool {
        is_constant && self.course.quirk(Quirk::NativeRefusesConstant)
    }

    /// Whether a function of a static module is missed, since its parameters take any type.
    #[inline]
    pub fn misses_static_function(&mut self, arguments: &[Value<'a>]) -> bool {
        !arguments.is_empty() && self.course.quirk(Quirk::StaticAnyUnmatched)
    }

    /// Whether a function that only reads a BLOB refuses a constant.
    #[cold]
    pub fn blob_reader_refuses_constant(&mut self, name: &str) -> bool {
        (matches!(name, "contains" | "get") || name.starts_with("parse_"))
            && self.course.quirk(Quirk::BlobReadersRefuseConstant)
    }

    /// Empties a map, if the callback of its `drain` or `retain` has failed.
    #[inline]
    pub fn empty_failed_map(&mut self, site: Site, map: &mut Map<'a>, has_failed: bool) {
        if has_failed
            && matches!(site.name, "drain" | "retain")
            && self.course.quirk(Quirk::FailedCallbackEmptiesMap)
        {
            map.retain(|_, _| false);
        }
    }

    /// Whether `Fn` takes a keyword or an operator for any other text.
    #[cold]
    pub fn overlooks_keyword(&mut self) -> bool {
        self.course.quirk(Quirk::KeywordAsPointer)
    }

    /// The error of a property that is read from a value with indexes, which takes it for one.
    #[cold]
    pub fn mistake_property(&mut self, fault: &mut Fault<'a>) {
        if let Fault::DotExpr {
            owner: "i64" | "string" | "array" | "blob",
            assigned: None,
            ..
        } = fault
            && self.course.quirk(Quirk::PropertyErrorIsMismatch)
        {
            *fault = Fault::mismatch("i64", &"".into());
        }
    }

    /// Misnames the layer of a standard function, and gives the error that 0.19.5 makes of one
    /// that should not be catchable.
    pub fn leave_wrongly_in_2020(
        &mut self,
        interrupt: &Interrupt<'a>,
        passage: Passage,
        layer: &mut Layer<'a>,
    ) -> Option<Interrupt<'a>> {
        let is_error = matches!(interrupt, Interrupt::Catchable(_) | Interrupt::Fatal(_));
        if let (Passage::Callback, Left::Call { function, .. }) = (passage, &mut layer.left)
            && let Some(wrong) = wrong_name(function)
            && is_error
            && self.course.quirk(Quirk::EarlyCallbacksMisnamed)
        {
            *function = wrong;
        }
        let mut wrong = self.made_catchable(interrupt, passage, *layer)?;
        if let (Interrupt::Fatal(error), Interrupt::Catchable(wrong)) = (interrupt, &mut wrong)
            && let Some(words) = error.cause.wording_of_2020()
        {
            wrong.cause = Fault::Uncatchable(words);
        }
        Some(wrong)
    }
}

fn wrong_name(function: &str) -> Option<&'static str> {
    match function {
        "some" | "all" | "index_of" | "drain" | "retain" => Some("filter"),
        "reduce_rev" => Some("reduce"),
        _ => None,
    }
}
