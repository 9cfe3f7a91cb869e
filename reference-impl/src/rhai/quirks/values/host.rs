//! Errors of the host's members that are lost, and changes that do not reach its values.

use std::mem::take;

use super::Quirk;
use crate::rhai::ast::{Step, StepKind, Style};
use crate::rhai::error::Interrupt;
use crate::rhai::evaluate::Machine;
use crate::rhai::value::Value;

impl<'a> Machine<'a> {
    /// Whether the walker drops a change that these steps have made to the copy of a part. It
    /// writes that back only after a native method that ends the chain.
    pub fn drops_accessed(&mut self, steps: &[Step<'a>]) -> bool {
        let method = steps.iter().position(Step::is_method);
        let is_kept = match method.map(|at| &steps[at..]) {
            Some(
                [
                    Step {
                        kind: StepKind::Method(call),
                        ..
                    },
                ],
            ) => matches!(call.style, Style::Plain) && call.name.function.get().is_none(),
            _ => false,
        };
        let site = steps.as_ptr().addr();
        !is_kept && self.on_walker() && self.course.quirk_at(Quirk::AccessedCopyDropped, site)
    }

    /// Whether a compound assignment whose indexer has failed to read stores its operand.
    pub fn assigns_unread(&mut self, step: &Step<'a>, failure: &Interrupt<'a>) -> bool {
        matches!(step.kind, StepKind::Index(_))
            && is_error(failure)
            && self.course.quirk(Quirk::IndexerErrorDiscarded)
    }

    /// Whether Grain ignores an assignment to an index whose setter says that there is none.
    pub fn ignores_missing_indexer(&mut self) -> bool {
        self.on_grain() && self.course.quirk(Quirk::IndexAssignmentIgnored)
    }

    /// Whether a non-catchable error of `to_string` or `to_debug` is discarded.
    pub fn discards_text_error(&mut self) -> bool {
        self.course.quirk(Quirk::TextErrorDiscarded)
    }

    /// Whether `dedup` takes two elements for different if their `==` fails.
    pub fn discards_equality_error(&mut self, failure: &Interrupt<'a>) -> bool {
        is_error(failure) && self.course.quirk(Quirk::EqualityErrorDiscarded)
    }

    /// For a compound assignment whose plain operator, which takes its operands by value, has failed.
    pub fn lose_target(&mut self, place: &mut Value<'a>) {
        if self.on_grain() && self.course.quirk(Quirk::FailedOperatorEmptiesTarget) {
            take(place);
        }
    }
}

fn is_error(interrupt: &Interrupt<'_>) -> bool {
    matches!(interrupt, Interrupt::Catchable(_) | Interrupt::Fatal(_))
}
