//! Collected exceptions that end a statement early or miss their handler, and recovery without a
//! `try`.

use super::Quirk;
use crate::trident::evaluate::{Abort, Evaluator, Flow, Guard};
use crate::trident::value::Id;

impl Evaluator<'_, '_> {
    /// Whether exceptions are being collected for a loop, which only a quirk starts.
    fn loop_is_recovering(&self) -> bool {
        matches!(self.guards.last(), Some(Guard::Loop(_)))
    }

    /// Whether a loop ends after an iteration in which exceptions were collected.
    pub(in crate::trident) fn quirky_loop_ends(&mut self) -> bool {
        self.loop_is_recovering() || self.choices.quirk(Quirk::LoopEndsAfterCollecting)
    }

    /// Whether a `switch` ends after a case in which exceptions were collected.
    pub(in crate::trident) fn quirky_switch_ends(&mut self) -> bool {
        self.loop_is_recovering() || self.choices.quirk(Quirk::SwitchEndsAfterCollecting)
    }

    /// Reports the exceptions that a block has collected, after the first `before`, as a jump leaves.
    pub(in crate::trident) fn quirky_jump(&mut self, before: usize) -> Flow {
        if !self.loop_is_recovering() && !self.choices.quirk(Quirk::JumpReportsCollected) {
            return Ok(());
        }
        let Some(Guard::Recovering(collected) | Guard::Loop(collected)) = self.guards.last_mut()
        else {
            return Ok(());
        };
        (collected.split_off(before).into_iter()).try_for_each(|it| self.report_exception(it))
    }

    /// Whether the exception of a recovering body without braces goes to the handler alone.
    pub(in crate::trident) fn quirky_braceless_body(&mut self) -> bool {
        self.collected() == 0 && self.choices.quirk(Quirk::BracelessBodyGivesNoList)
    }

    /// Runs a loop as if it were a recovering body, if it is outside any `try`.
    pub(in crate::trident) fn quirky_loop(&mut self, run: impl FnOnce(&mut Self) -> Flow) -> Flow {
        if !self.guards.is_empty() || !self.choices.has_quirk(Quirk::LoopRecoversWithoutTry) {
            return run(self);
        }
        self.guards.push(Guard::Loop(Vec::new()));
        let ended = run(self);
        if let Some(Guard::Loop(collected)) = self.guards.pop() {
            (collected.into_iter()).try_for_each(|it| self.report_without_prefix(it))?;
        }
        match ended {
            Err(Abort::Throw(exception)) if self.choices.quirk(Quirk::LoopRecoversWithoutTry) => {
                self.report_exception(exception)
            }
            Err(Abort::Abandon) => Ok(()),
            ended => ended,
        }
    }

    /// Whether such a loop collects a statement's exception.
    pub(in crate::trident) fn quirky_loop_collects(&mut self, exception: Id) -> bool {
        let Some(Guard::Loop(collected)) = self.guards.last_mut() else {
            return false;
        };
        let collects = self.choices.quirk(Quirk::LoopRecoversWithoutTry);
        collected.extend(collects.then_some(exception));
        collects
    }
}
