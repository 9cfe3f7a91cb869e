//! The host's limits as they were enforced in 2020 (16.18 to 16.23).

use throwcheck_spec::Facet;

use crate::rhai::ast::{Expr, Kind};
use crate::rhai::error::{At, Flow, Measure, Stop};
use crate::rhai::evaluate::Machine;
use crate::rhai::evaluate::limits::Size;
use crate::rhai::value::Value;

impl<'a> Machine<'a> {
    /// Allows one more call (16.19), and has the sizes of results checked. The checks of 9.6 then
    /// stop only a value that has grown far beyond its limit.
    pub fn adopt_limits_of_2020(&mut self) {
        self.limits.call_depth = self.limits.call_depth.saturating_add(1);
        if let Some(size) = self.limits.size
            && !self.course.departs("rhai-2020.fatal.size-check")
        {
            self.limits.size_of_results = Some(size);
            self.limits.size = Some(size.map(|limit| limit.saturating_mul(4).saturating_add(256)));
        }
    }

    /// Evaluates a node, and checks its value.
    #[inline(never)]
    pub fn evaluate_and_check_size(&mut self, node: Expr<'a>) -> Flow<'a> {
        let value = self.evaluate_nested(node)?;
        let mut size = Size::default();
        match &value {
            Value::Str(text) => size.count(Measure::Text, text.len()),
            _ => self.count_leaves(&value, &mut size, 0)?,
        }
        if let Some(limit) = self.limits.size_of_results
            && size.mixes_limited_with_unlimited(limit)
        {
            self.note("rhai-2020.fatal.unset-limit", Facet::Flow);
            self.check_unset_limit(&value, limit, At::Token(node.position))?;
        }
        // What a block or a branch gives has been checked where it was made.
        if !matches!(node.kind, Kind::Block(_) | Kind::If(..)) && !self.overlooks_size(node, size) {
            self.check_result(size, At::Token(node.position))?;
        }
        Ok(value)
    }

    fn check_result(&mut self, size: Size, at: At) -> Flow<'a, ()> {
        match self
            .limits
            .size_of_results
            .and_then(|limit| size.excess_over(limit))
        {
            Some(measure) => self.stop(Stop::DataTooLarge(measure), at),
            None => Ok(()),
        }
    }

    /// Checks the length to which `pad` is to bring a value.
    pub fn check_padding(&mut self, measure: Measure, length: i64, at: At) -> Flow<'a, ()> {
        let mut size = Size::default();
        size.count(measure, usize::try_from(length).unwrap_or(0));
        self.check_result(size, at)
    }

    /// Notes that a value has grown in place until it had to be stopped.
    pub fn note_growth(&mut self) {
        if self.limits.size_of_results.is_some() {
            self.note("rhai-2020.fatal.growth", Facet::Flow);
        }
    }

    /// Counts the elements and entries at any depth that are no containers themselves.
    fn count_leaves(&mut self, value: &Value<'a>, size: &mut Size, depth: usize) -> Flow<'a, ()> {
        self.meter.scan(value.footprint())?;
        crate::rhai::meter::Meter::check_value_depth(depth)?;
        let (measure, parts): (_, &mut dyn Iterator<Item = &Value<'a>>) = match value {
            Value::Array(array) => (Measure::Elements, &mut array.iter()),
            Value::Map(map) => (Measure::Entries, &mut map.values()),
            _ => return Ok(()),
        };
        for part in parts {
            match part {
                Value::Array(_) | Value::Map(_) => self.count_leaves(part, size, depth + 1)?,
                _ => size.count(measure, 1),
            }
        }
        Ok(())
    }
}
