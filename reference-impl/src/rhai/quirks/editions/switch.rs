//! The arms of a `switch` that earlier releases pass over.

use super::{Quirk, tree};
use crate::rhai::ast::{Arm, Expr, Kind, Purity};
use crate::rhai::error::Flow;
use crate::rhai::evaluate::{Machine, control};

impl<'a> Machine<'a> {
    pub(super) fn switch_wrongly(
        &mut self,
        subject: Expr<'a>,
        arms: &'a [Arm<'a>],
        node: Expr<'a>,
    ) -> Flow<'a> {
        let value = self.evaluate(subject)?;
        let is_captured = self.is_captured(tree::last_value(subject));
        let has = |wanted: fn(Expr<'_>) -> bool| {
            arms.iter()
                .flat_map(|arm| arm.patterns)
                .any(|it| wanted(it))
        };
        let skips_literals = is_captured
            && has(|pattern| !is_range(pattern))
            && self.course.quirk(Quirk::CapturedMatchesNoLiteral);
        let fits = |arm: &&Arm<'a>| {
            arm.patterns
                .iter()
                .any(|it| !is_range(it) && control::fits(&value, it, &mut 0))
        };
        let skips_ranges = has(is_range)
            && ((is_captured && self.course.quirk(Quirk::CapturedMatchesNoRange))
                || (!skips_literals
                    && arms.iter().filter(fits).any(|arm| arm.guard.is_some())
                    && self.quirk_at_node(Quirk::FailedGuardSkipsRanges, node)));
        let skips_guards = subject.purity == Purity::Constant
            && !value.holds_values()
            && (arms.iter().flat_map(|arm| arm.patterns))
                .filter(|it| control::fits(&value, it, &mut 0))
                .count()
                > 1
            && arms.iter().filter(fits).any(has_open_guard)
            && self.quirk_at_node(Quirk::ConstantSubjectSkipsGuard, node);
        if !skips_literals && !skips_ranges && !skips_guards {
            return self.evaluate_behind(subject, Ok(value), node);
        }
        let arena = self.names.arena;
        let mut kept = Vec::new();
        for arm in arms
            .iter()
            .filter(|arm| !(skips_guards && fits(arm) && has_open_guard(arm)))
        {
            let is_tried = |it: &Expr<'a>| {
                if is_range(it) {
                    !skips_ranges
                } else {
                    !skips_literals
                }
            };
            let patterns: Vec<_> = arm.patterns.iter().copied().filter(is_tried).collect();
            self.meter
                .allocate(size_of::<Arm<'_>>() + size_of_val(arm.patterns))?;
            if arm.patterns.is_empty() || !patterns.is_empty() {
                kept.push(Arm {
                    patterns: arena.alloc_slice_copy(&patterns),
                    ..*arm
                });
            }
        }
        let switch = self.variant(
            node,
            Kind::Switch(subject, arena.alloc_slice_fill_iter(kept)),
        );
        self.evaluate_behind(subject, Ok(value), switch)
    }
}

fn is_range(pattern: Expr<'_>) -> bool {
    matches!(pattern.kind, Kind::Binary(..))
}

/// Whether the optimizer may be unable to tell if an arm's guard holds.
fn has_open_guard(arm: &Arm<'_>) -> bool {
    arm.guard
        .is_some_and(|guard| !matches!(guard.kind, Kind::Bool(_)))
}
