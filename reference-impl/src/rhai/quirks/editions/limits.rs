//! The limits that 0.19.5 enforces too little, or too much.

use super::Quirk;
use crate::rhai::ast::Expr;
use crate::rhai::error::{At, Flow, Measure, Stop};
use crate::rhai::evaluate::Machine;
use crate::rhai::evaluate::limits::Size;
use crate::rhai::value::Value;

impl<'a> Machine<'a> {
    /// Moves the limit on the depth of calls, so that the levels in progress do not count.
    pub(super) fn count_calls_afresh(&mut self) {
        if self.course.has_quirk(Quirk::CallsCountedAfresh) {
            let in_progress = self.limits.calls + 2 * self.quirks.editions.levels;
            self.limits.call_depth = self.quirks.editions.call_depth.saturating_add(in_progress);
        }
    }

    /// The quirk acts once the host's limit may have been passed.
    pub(super) fn check_calls_counted_afresh(&mut self) {
        let (limits, limit) = (&mut self.limits, self.quirks.editions.call_depth);
        if limits.call_depth > limit
            && limits.calls + 2 * limits.other_levels > limit
            && !self.course.quirk(Quirk::CallsCountedAfresh)
        {
            (limits.call_depth, limits.maybe_too_deep) = (limit, true);
        }
    }

    /// Whether a value that has grown in place, far beyond its limit, goes unnoticed.
    #[cold]
    pub fn lets_value_grow(&mut self) -> bool {
        let grows =
            self.limits.size_of_results.is_some() && self.course.quirk(Quirk::GrowthUnchecked);
        if grows {
            self.limits.size = None;
        }
        grows
    }

    /// Whether a value that is too large passes, since it is that of a captured variable.
    pub fn overlooks_size(&mut self, node: Expr<'a>, size: Size) -> bool {
        self.limits
            .size_of_results
            .is_some_and(|limit| size.excess_over(limit).is_some())
            && self.is_captured(node)
            && self.course.quirk(Quirk::CapturedSizeUnchecked)
    }

    /// For a result that has both limited and unlimited parts.
    pub fn check_unset_limit(&mut self, value: &Value<'a>, limit: Size, at: At) -> Flow<'a, ()> {
        let unset = match value {
            Value::Array(_) if limit.elements < limit.entries => Measure::Entries,
            Value::Map(_) if limit.entries < limit.elements => Measure::Elements,
            _ => return Ok(()),
        };
        match self.course.quirk(Quirk::UnsetLimitIsZero) {
            true => self.stop(Stop::DataTooLarge(unset), at),
            false => Ok(()),
        }
    }
}
