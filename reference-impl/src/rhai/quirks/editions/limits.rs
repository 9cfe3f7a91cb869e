//! The limits that earlier releases enforce too little, or too much.

use std::ptr;

use super::Quirk;
use crate::rhai::ast::{Expr, JumpKind, Kind};
use crate::rhai::error::{At, Flow, Interrupt, Layer, Left, Measure, Stop};
use crate::rhai::evaluate::limits::Size;
use crate::rhai::evaluate::{Machine, Passage};
use crate::rhai::value::Value;

/// A recursion that gets this deep is taken to go on until the native stack overflows.
const ENDLESS_DEPTH: u64 = 1000;

impl<'a> Machine<'a> {
    /// Moves the limit on the depth of calls, so that the levels in progress do not count.
    pub(super) fn count_calls_afresh(&mut self, quirk: Quirk) {
        if self.course.has_quirk(quirk) {
            let in_progress = self.limits.calls + 2 * self.quirks.editions.levels;
            self.limits.call_depth = self.quirks.editions.call_depth.saturating_add(in_progress);
        }
    }

    /// Moves the limit likewise, if a node is the body of a closure.
    pub(super) fn leave_closure_uncounted(&mut self, node: Expr<'a>) {
        let closures = &mut self.quirks.editions.closures;
        let is_known = |node| closures.iter().any(|body| ptr::eq(*body, node));
        if is_known(node) {
            self.limits.call_depth = self.limits.call_depth.saturating_add(1);
        }
        if let Kind::Closure(closure) = node.kind
            && !is_known(closure.body)
            && self.course.has_quirk(Quirk::ClosureCallsUncounted)
        {
            closures.push(closure.body);
        }
    }

    /// A quirk that has moved the limit acts once the host's limit may have been passed.
    pub(super) fn check_uncounted_calls(&mut self) -> Flow<'a, ()> {
        let (limits, limit) = (&mut self.limits, self.quirks.editions.call_depth);
        if limits.call_depth <= limit || limits.calls + 2 * limits.other_levels <= limit {
            return Ok(());
        }
        let quirk = match self.rules.has_early_limits {
            true => Quirk::CallsCountedAfresh,
            _ if self.course.has_quirk(Quirk::CallbackCallsUncounted) => {
                Quirk::CallbackCallsUncounted
            }
            _ => Quirk::ClosureCallsUncounted,
        };
        if !self.course.quirk(quirk) {
            (limits.call_depth, limits.maybe_too_deep) = (limit, true);
        } else if quirk != Quirk::CallsCountedAfresh && limits.calls > ENDLESS_DEPTH {
            return self.panic(quirk);
        }
        Ok(())
    }

    /// The catchable error that a function makes of a fatal one or of `exit`, if its callback is known by name alone.
    pub fn behind_named_callback(
        &mut self,
        interrupt: &Interrupt<'a>,
        passage: Passage,
        left: Left<'a>,
        at: At,
    ) -> Option<Interrupt<'a>> {
        let position = self.placed(at, passage.maker());
        (matches!(
            (interrupt, passage),
            (
                Interrupt::Fatal(_) | Interrupt::Jump(JumpKind::Exit),
                Passage::Callback
            )
        ) && self.course.quirk(Quirk::NamedCallbackWrapsFatal))
        .then(|| self.wrapped_as_catchable(interrupt, Layer { left, position }))?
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
