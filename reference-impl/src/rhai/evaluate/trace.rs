//! Notes which clauses decide how an error is raised, caught and passed on. It changes no outcome.

use throwcheck_spec::Facet::{self, Flow, Message, Position};

use super::{Machine, Passage};
use crate::rhai::ast::{CLOSURE_NAME, JumpKind};
use crate::rhai::error::{At, Fault, Interrupt, Left, Tabled};
use crate::rhai::value::Value;

impl<'a> Machine<'a> {
    fn note_all(&mut self, clause: &'static str, facets: &[Facet]) {
        for facet in facets {
            self.note(clause, *facet);
        }
    }

    pub fn trace_cause(&mut self, clause: &'static str, at: At) {
        self.note_all(clause, &[Flow, Facet::Value]);
        self.note(at.clause().unwrap_or(clause), Position);
        self.note("rhai.error.message", Message);
    }

    pub fn trace_fault(&mut self, fault: &Fault<'a>, at: At) {
        self.trace_cause(fault.clause(), at);
        if matches!(fault, Fault::Arithmetic(_)) {
            self.note("rhai.error.arithmetic-message", Message);
        }
    }

    #[inline]
    pub fn trace_try_value(&mut self, value: &Value<'a>) {
        if !value.is_unit() {
            self.note("rhai.try.value", Facet::Value);
        }
    }

    pub fn trace_rethrow(&mut self) {
        self.note_all("rhai.rethrow.original", &[Flow, Facet::Value]);
        self.note("rhai.rethrow.position", Position);
    }

    /// Notes an interrupt that a `try` lets through.
    pub fn passing_try(&mut self, interrupt: Interrupt<'a>) -> Interrupt<'a> {
        match interrupt {
            Interrupt::Jump(JumpKind::Exit) => self.note("rhai.try.exit", Flow),
            Interrupt::Jump(_) => self.note("rhai.try.jump", Flow),
            _ => {}
        }
        interrupt
    }

    pub fn trace_leaving(
        &mut self,
        interrupt: &Interrupt<'a>,
        passage: Passage,
        left: Left<'a>,
        at: At,
    ) {
        let (travel, through) = passage.clauses(left);
        match interrupt {
            Interrupt::Catchable(_) => {
                self.note_all(travel, &[Flow, Facet::Value]);
                self.note(at.clause().unwrap_or(travel), Position);
                self.note("rhai.error.call-chain", Message);
            }
            Interrupt::Fatal(_) if self.rules.has_early_layers => self.note(through, Flow),
            Interrupt::Fatal(_) => self.note_all(through, &[Flow, Position]),
            Interrupt::Jump(_) if passage == Passage::Comparer => self.note(travel, Flow),
            Interrupt::Jump(_) => self.note("rhai.try.exit", Flow),
            Interrupt::Unsupported(_) => {}
        }
    }
}

const THROUGH_CALL: &str = "rhai.fatal.through-call";

impl Passage {
    /// The clauses on catchable and on non-catchable errors that take it.
    fn clauses(self, left: Left<'_>) -> (&'static str, &'static str) {
        match self {
            Self::Function | Self::Method
                if matches!(
                    left,
                    Left::Call {
                        function: CLOSURE_NAME,
                        ..
                    }
                ) =>
            {
                ("rhai.travel.closure", THROUGH_CALL)
            }
            Self::Function => ("rhai.travel.function", THROUGH_CALL),
            Self::Method => ("rhai.travel.method", THROUGH_CALL),
            Self::ModuleFunction => ("rhai.travel.module-function", THROUGH_CALL),
            Self::Callback => ("rhai.travel.callback", "rhai.fatal.through-callback"),
            Self::Comparer => ("rhai.travel.comparer", "rhai.travel.comparer"),
            Self::Host => ("rhai.native.callback", "rhai.native.callback"),
            Self::Eval => ("rhai.travel.eval", "rhai.fatal.through-eval"),
            Self::Import => ("rhai.travel.import", "rhai.fatal.through-import"),
        }
    }
}
