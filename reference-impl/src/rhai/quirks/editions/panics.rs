//! The panics of earlier releases, and what else they make of an error on its way.

use std::ptr;

use throwcheck_spec::Ending;

use super::syntax::MISJOINED;
use super::{Quirk, tree};
use crate::rhai::ast::{Call, Expr, Form, JumpKind, Kind, Purity, Step, StepKind, Style};
use crate::rhai::error::{Error, Fault, Flow, Interrupt, Stop};
use crate::rhai::evaluate::{Arguments, Machine};
use crate::rhai::message::Cause;
use crate::rhai::meter::Unsupported;

pub(super) const PANIC: &str = "a panic";

impl<'a> Machine<'a> {
    /// Ends the run, by a quirk that has just acted.
    pub(super) fn panic<T>(&mut self, quirk: Quirk) -> Flow<'a, T> {
        Err(self.panicking(quirk))
    }

    fn panicking(&mut self, quirk: Quirk) -> Interrupt<'a> {
        self.course.break_down(quirk, Ending::Crashed);
        Unsupported(PANIC).into()
    }

    /// Ends the run, if a quirk acts at this node.
    pub(super) fn panic_at_node(&mut self, quirk: Quirk, node: Expr<'a>) -> Flow<'a, ()> {
        match self.quirk_at_node(quirk, node) {
            true => self.panic(quirk),
            false => Ok(()),
        }
    }

    pub(super) fn check_panic_before(&mut self, node: Expr<'a>) -> Flow<'a, ()> {
        match node.kind {
            Kind::Closure(closure)
                if self.course.has_quirk(Quirk::UnknownCapturePanics)
                    && closure
                        .captures
                        .iter()
                        .any(|it| self.locate(it.0).is_none()) =>
            {
                self.panic_at_node(Quirk::UnknownCapturePanics, node)
            }
            Kind::Call(call)
                if matches!(call.style, Style::Qualified(_))
                    && (call.arguments.first()).is_some_and(|it| matches!(it.kind, Kind::This))
                    && self.frame.this.is_some()
                    && self.course.quirk(Quirk::ThisForModulePanics) =>
            {
                self.panic(Quirk::ThisForModulePanics)
            }
            _ => tree::chain(node).map_or(Ok(()), |(_, steps)| self.check_steps(steps, node)),
        }
    }

    fn check_steps(&mut self, steps: &'a [Step<'a>], node: Expr<'a>) -> Flow<'a, ()> {
        steps.iter().try_for_each(|step| match step.kind {
            StepKind::Property(name) if name.text == MISJOINED => {
                self.panic(Quirk::DotBehindParenthesesPanics)
            }
            StepKind::Method(call) if self.is_folded_without_receiver(call) => {
                self.panic_at_node(Quirk::FoldedMethodPanics, node)
            }
            _ => Ok(()),
        })
    }

    /// Whether the arguments of a method are constants that fit a standard function by themselves.
    fn is_folded_without_receiver(&mut self, call: &'a Call<'a>) -> bool {
        let mut arguments = Arguments::new();
        self.course.has_quirk(Quirk::FoldedMethodPanics)
            && self.is_optimized()
            && call
                .arguments
                .iter()
                .all(|it| it.purity == Purity::Constant)
            && (self.evaluate_arguments(call.arguments, &mut arguments)).is_ok()
            && (matches!(call.style, Style::Form(Form::TypeOf))
                || (self.standard_function(call.name, None, &arguments)).is_some())
    }

    /// Whether an argument that holds a locked variable is passed on, to panic where that is read.
    #[cold]
    pub fn passes_locked_argument(&mut self) -> bool {
        self.course.quirk(Quirk::RaceInCallbackPanics)
    }

    /// What becomes of an interrupt that leaves a node.
    pub(super) fn fail_wrongly(
        &mut self,
        mut interrupt: Interrupt<'a>,
        node: Expr<'a>,
        parent: Option<Expr<'a>>,
    ) -> Interrupt<'a> {
        if self.quirks.editions.scope.has_fallen_out {
            return self.panicking(Quirk::BlockConstantRemoved);
        }
        self.misplace_selected_part(&mut interrupt, node);
        let leaves_try =
            parent.is_some_and(|it| matches!(it.kind, Kind::Try(it) if ptr::eq(it.body, node)));
        let quirk = match &mut interrupt {
            Interrupt::Jump(jump) if leaves_try && *jump != JumpKind::Exit => {
                Quirk::JumpOutOfTryPanics
            }
            Interrupt::Jump(JumpKind::Break | JumpKind::Continue) if parent.is_none() => {
                Quirk::DoOnceUnrolled
            }
            Interrupt::Jump(JumpKind::Break | JumpKind::Continue)
                if self.is_body(node, parent) && self.course.quirk(Quirk::DoOnceUnrolled) =>
            {
                let cause = Fault::Uncatchable("a jump is not inside a loop".to_owned());
                return Interrupt::Catchable(Error::new(cause, None));
            }
            Interrupt::Fatal(error) => match &mut error.cause {
                Stop::Syntax(_)
                    if error.layers.is_empty() && (leaves_try || self.is_body(node, parent)) =>
                {
                    Quirk::SyntaxErrorInEvalPanics
                }
                Stop::System(message) => {
                    *message = self.without_cause(message);
                    return interrupt;
                }
                _ => return interrupt,
            },
            Interrupt::Catchable(error) if leaves_try && !error.layers.is_empty() => {
                self.disguise_thrown(&mut error.cause);
                return interrupt;
            }
            Interrupt::Catchable(error) if error.layers.is_empty() => {
                match (&error.cause, node.kind) {
                    (Fault::DataRace(_), _) => Quirk::RaceInCallbackPanics,
                    (Fault::FunctionNotFound { name, .. }, Kind::Call(call))
                        if matches!(call.style, Style::Form(Form::IsDefVar))
                            && name == call.name.text =>
                    {
                        Quirk::IsDefVarArityPanics
                    }
                    _ => return interrupt,
                }
            }
            _ => return interrupt,
        };
        match self.course.quirk(quirk) {
            true => self.panicking(quirk),
            false => interrupt,
        }
    }

    /// Whether a node is the body of a function or a closure.
    fn is_body(&self, node: Expr<'a>, parent: Option<Expr<'a>>) -> bool {
        let is_call = |it: Expr<'a>| match it.kind {
            Kind::Call(call) => !matches!(call.style, Style::Form(Form::Eval)),
            _ => tree::chain(it).is_some(),
        };
        parent.is_some_and(|parent| is_call(parent) && !tree::is_operand(node, parent))
    }

    /// Has a thrown value that has left a call be caught as any other error is.
    fn disguise_thrown(&mut self, cause: &mut Fault<'a>) {
        if matches!(cause, Fault::Thrown(_))
            && self.course.quirk(Quirk::ThrownCaughtAsLayer)
            && cause.describe(&mut self.printer()).is_ok()
        {
            *cause = Fault::Uncatchable(self.buffer.clone());
        }
    }

    fn without_cause(&mut self, message: &'static str) -> &'static str {
        const WITHOUT_CAUSE: [&str; 2] = [
            "host failure: description() is deprecated; use Display",
            "Cannot open script file 'no-such-file.rhai': description() is deprecated; use Display",
        ];
        let head = |text: &'static str| text.split_once(": ").map(|(head, _)| head);
        let wrong = WITHOUT_CAUSE
            .into_iter()
            .find(|it| head(it) == head(message));
        wrong
            .filter(|_| self.course.quirk(Quirk::SystemCauseLost))
            .unwrap_or(message)
    }
}
