//! Scripts that outlive the host's limits.
//!
//! Once a script goes on behind a limit, it shows how the engine counts, which 9.16 leaves open. A
//! run with these quirks therefore counts levels of calls as 1.27.0 does. Where its outcome rests on
//! that count, an engine that gives another is in doubt, and not wrong.

use throwcheck_spec::Ending;

use super::Quirk;
use crate::rhai::ast::JumpKind;
use crate::rhai::error::{At, Error, Fault, Flow, Interrupt, Layer, Stop};
use crate::rhai::evaluate::limits::{COUNTING, Imports, OFF};
use crate::rhai::evaluate::{Machine, Passage};
use crate::rhai::message::Cause;
use crate::rhai::meter::{Metered, Unsupported};
use crate::rhai::value::Value;

/// A recursion of `eval` that gets this deep is taken to be endless.
const ENDLESS_EVALS: u64 = 1_000;

/// With more built-in functions and `eval`s than this around it, an overflow has recursed through them.
const PLAIN_NESTING: u64 = 3;

#[derive(Default)]
pub struct Counts {
    /// Whether the engine's own levels decide when the stack overflows.
    pub has_engine_levels: bool,
    /// Whether the outcome rests on the count of levels.
    rests_on_levels: bool,
    /// The rounds and steps that the engine no longer counts.
    pub forgotten_rounds: u64,
    pub forgotten_steps: u64,
    /// Whether the engine has crashed, where the evaluator could not stop at once.
    pub has_crashed: bool,
}

impl<'a> Machine<'a> {
    pub(super) fn imitate_counting(&mut self) {
        let outliving = [
            Quirk::CallbackWrapsFatal,
            Quirk::EvalWrapsFatal,
            Quirk::ImportWrapsFatal,
            Quirk::SortDiscardsErrors,
            Quirk::DedupDiscardsErrors,
        ];
        self.quirks.calls.counts.has_engine_levels =
            outliving.into_iter().any(|it| self.course.has_quirk(it));
    }

    /// The level of the call that is about to start, if it is counted as by the engine.
    #[inline]
    pub fn engine_level(&self) -> Option<u64> {
        let state = &self.quirks.calls;
        (state.counts.has_engine_levels).then_some(state.context.level)
    }

    /// Notes that the outcome rests on the count of levels. Returns whether that count is known.
    pub fn rely_on_levels(&mut self) -> bool {
        let counts = &mut self.quirks.calls.counts;
        let is_known = counts.has_engine_levels;
        if is_known && !std::mem::replace(&mut counts.rests_on_levels, true) {
            self.doubt_others(COUNTING);
        }
        is_known
    }

    /// What follows is the engine's usual choice under an open clause, which has too many to list.
    pub(super) fn doubt_others(&mut self, clause: &'static str) {
        if self.course.departs(clause) {
            self.leave_open(clause);
        }
    }

    /// The catchable error that the engine makes of an interrupt which should not be one.
    #[cold]
    pub fn made_catchable(
        &mut self,
        interrupt: &Interrupt<'a>,
        passage: Passage,
        layer: Layer<'a>,
    ) -> Option<Interrupt<'a>> {
        let quirk = match (interrupt, passage) {
            (Interrupt::Fatal(error), _) if matches!(error.cause, Stop::StrandedJump(_)) => {
                Quirk::JumpStrandedInWalker
            }
            (Interrupt::Fatal(_), Passage::Callback) => Quirk::CallbackWrapsFatal,
            (Interrupt::Fatal(_), Passage::Eval) => Quirk::EvalWrapsFatal,
            (Interrupt::Fatal(_), Passage::Import) => Quirk::ImportWrapsFatal,
            (Interrupt::Jump(JumpKind::Exit), Passage::Callback) => Quirk::CallbackWrapsExit,
            (Interrupt::Fatal(_) | Interrupt::Jump(_), Passage::Host) => Quirk::HostWrapsFatal,
            _ => return None,
        };
        if !self.course.quirk(quirk) {
            return None;
        }
        self.wrapped_as_catchable(interrupt, layer)
    }

    pub fn wrapped_as_catchable(
        &mut self,
        interrupt: &Interrupt<'a>,
        layer: Layer<'a>,
    ) -> Option<Interrupt<'a>> {
        let mut error = match interrupt {
            Interrupt::Fatal(error) => {
                self.outlive(&error.cause);
                error.cause.describe(&mut self.printer()).ok()?;
                let cause = Fault::Uncatchable(self.buffer.clone());
                let mut wrapped = Error::new(cause, error.position);
                wrapped.layers.clone_from(&error.layers);
                wrapped
            }
            _ => {
                let cause = Fault::Uncatchable("NOT AN ERROR - exit value".to_owned());
                Error::new(cause, layer.position)
            }
        };
        error.layers.push(layer);
        Some(Interrupt::Catchable(error))
    }

    /// Notes that the script goes on behind a non-catchable error.
    pub fn outlive(&mut self, stop: &Stop<'a>) {
        if matches!(stop, Stop::StackOverflow) {
            // However they count, all engines have now overflowed.
            self.limits.maybe_too_deep = false;
            if self.limits.other_levels >= PLAIN_NESTING {
                self.rely_on_levels();
            }
        }
    }

    pub(super) fn has_forgetful_callbacks(&self) -> bool {
        self.course.has_quirk(Quirk::CallbackForgetsOperations)
    }

    /// Runs something whose operations no longer count once it has ended.
    pub(super) fn forgetting_operations<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let counts = &self.quirks.calls.counts;
        let rounds = self.limits.rounds.saturating_sub(counts.forgotten_rounds);
        let steps = self.meter.steps - counts.forgotten_steps;
        let result = work(self);
        let counts = &mut self.quirks.calls.counts;
        counts.forgotten_rounds = self.limits.rounds - rounds;
        counts.forgotten_steps = self.meter.steps - steps;
        result
    }

    /// Whether the operations are within their limit after all, without those of past callbacks.
    #[cold]
    pub fn has_forgotten_enough(&mut self) -> bool {
        let forgotten = self.quirks.calls.counts.forgotten_rounds;
        self.limits.rounds.saturating_sub(forgotten) <= self.limits.operations
            && self.course.quirk(Quirk::CallbackForgetsOperations)
    }

    pub(super) fn forget_imports(&mut self, before: Imports) {
        if self.limits.modules != OFF
            && self.limits.imports != before
            && self.course.quirk(Quirk::CallbackForgetsImports)
        {
            self.limits.imports = before;
        }
    }

    /// Whether the script has caught the end of its operations, and still has none left.
    #[inline]
    pub fn is_out_of_operations(&mut self) -> bool {
        self.limits.rounds > self.limits.operations && !self.has_forgotten_enough()
    }

    /// Such a script is stopped again by its next operation. A statement is one on the walker, as a
    /// rule, and none on Grain.
    #[inline]
    pub fn check_statement(&mut self, at: At) -> Flow<'a, ()> {
        if self.is_out_of_operations() && self.on_walker() != self.course.departs(COUNTING) {
            return self.run_out(at);
        }
        Ok(())
    }

    /// Nothing is printed after a crash.
    #[inline]
    pub fn check_alive(&self) -> Metered {
        match self.quirks.calls.counts.has_crashed {
            true => Err(Unsupported("what follows a crash")),
            false => Ok(()),
        }
    }

    /// A print is an operation everywhere.
    #[inline]
    pub fn check_print(&mut self, at: At) -> Flow<'a, ()> {
        if self.is_out_of_operations() {
            return self.run_out(at);
        }
        Ok(())
    }

    /// How a script ends that is out of operations: it may or may not have needed another.
    #[cold]
    pub fn end_without_operations(&mut self, flow: Flow<'a>) -> Flow<'a> {
        if self.limits.maybe_too_deep {
            self.rely_on_levels();
        }
        if matches!(flow, Err(Interrupt::Unsupported(_))) || !self.course.departs(COUNTING) {
            return flow;
        }
        self.run_out(At::Nowhere)
    }

    /// Whether a recursion through `eval` alone goes on beyond the call depth.
    #[cold]
    pub fn recurses_unchecked(&mut self) -> Flow<'a, bool> {
        if self.frame.searches && self.course.quirk(Quirk::EvalIgnoresCallDepth) {
            if self.limits.operations != OFF {
                self.leave_open(COUNTING);
            } else if self.limits.other_levels > ENDLESS_EVALS {
                return self.end_by(Quirk::EvalIgnoresCallDepth, Ending::Crashed);
            }
            return Ok(true);
        }
        Ok(false)
    }

    /// Hangs if a standard function has been asked to pad a text with nothing.
    #[inline]
    pub fn hang_on_empty_padding(
        &mut self,
        name: &str,
        first: &Value<'a>,
        others: &[Value<'a>],
    ) -> Flow<'a, ()> {
        if let ("pad", Value::Str(text), [Value::Int(wanted), Value::Str(padding)]) =
            (name, first, others)
            && padding.is_empty()
            && *wanted > text.chars().count() as i64
            && self.course.quirk(Quirk::EmptyPaddingHangs)
        {
            return self.end_by(Quirk::EmptyPaddingHangs, Ending::TimedOut);
        }
        Ok(())
    }

    pub(super) fn end_by<T>(&mut self, quirk: Quirk, ending: Ending) -> Flow<'a, T> {
        self.course.break_down(quirk, ending);
        Err(Unsupported("what follows a crash").into())
    }
}
