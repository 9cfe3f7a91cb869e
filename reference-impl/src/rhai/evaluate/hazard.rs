//! Hazards: corners of the language that a run has been in, and that engines get wrong.
//!
//! They change no outcome. A wrong value can surface anywhere later, so they are what tells the
//! causes of findings apart. `docs/hunting.md` lists them.

use super::Machine;
use super::optimizer::reductions;
use crate::rhai::ast::{
    Call, Expr, Form, Function, JumpKind, Kind, Let, Purity, Step, StepKind, Style, UnitId,
};
use crate::rhai::builtins;
use crate::rhai::error::{Interrupt, Stop};
use crate::rhai::value::{Pointer, Target, Value};

impl<'a> Machine<'a> {
    /// Looks for hazards, in a run that is traced.
    #[inline(always)]
    pub(super) fn watch(&mut self, look: impl FnOnce(&mut Self)) {
        if self.course.is_traced() {
            look(self);
        }
    }

    #[inline]
    pub(super) fn hazard(&mut self, name: &'static str, is_met: bool) {
        if is_met {
            self.course.meets(name, self.output.len());
        }
    }

    #[cold]
    pub(super) fn call_hazards(&mut self, call: &Call<'a>) {
        let passed = match call.style {
            Style::Form(Form::Call) => call.arguments.iter().take(2),
            _ => call.arguments.iter().take(1),
        };
        for first in passed {
            self.wrapping_hazards(first);
            let is_qualified = matches!(first.kind, Kind::Qualified(..));
            self.hazard(
                "module-variable-first",
                is_qualified && call.arguments.len() > 1,
            );
        }
        let is_constant = |argument: &Expr<'_>| argument.purity == Purity::Constant;
        let calls_back = call.arguments.len() > 1 && builtins::calls_back(call.name, self.edition);
        self.hazard(
            "constant-callback",
            calls_back && call.arguments.iter().all(is_constant),
        );
    }

    #[cold]
    pub(super) fn chain_hazards(&mut self, root: Expr<'a>, steps: &[Step<'a>]) {
        self.wrapping_hazards(root);
        let is_function =
            matches!(root.kind, Kind::Variable(variable) if variable.name.function.get().is_some());
        self.hazard("steps-of-function", is_function);
        let is_safe = steps.iter().any(|step| step.optional);
        self.hazard(
            "safe-step-of-constant",
            is_safe && root.purity == Purity::Constant,
        );
        self.hazard(
            "steps-of-map-literal",
            steps.len() > 1 && matches!(root.kind, Kind::Map(_)),
        );
        let is_block = |step: &Step<'_>| matches!(step.kind, StepKind::Index(index) if matches!(index.kind, Kind::Block(_) | Kind::If(..)));
        self.hazard("block-as-index", steps.iter().any(is_block));
        for pair in steps.windows(2) {
            let is_index = matches!(pair[0].kind, StepKind::Index(_));
            let is_key =
                matches!(pair[0].kind, StepKind::Index(key) if matches!(key.kind, Kind::Str(_)));
            self.hazard(
                "index-behind-key",
                is_key && matches!(pair[1].kind, StepKind::Index(_)),
            );
            self.hazard(
                "index-beside-safe-step",
                is_index && (pair[0].optional || pair[1].optional),
            );
        }
    }

    /// For a call whose arguments have been evaluated.
    #[cold]
    pub(super) fn argument_hazards(&mut self, call: &Call<'a>) {
        if let Style::Form(Form::Call | Form::Curry) = call.style {
            let is_captured = call.arguments.iter().any(|it| self.is_captured(it));
            self.hazard("captured-argument", is_captured);
        }
    }

    #[cold]
    pub(super) fn jump_hazards(&mut self, jump: JumpKind, value: Option<Expr<'a>>) {
        let is_captured = value.is_some_and(|value| self.is_captured(value));
        self.hazard(
            "captured-break",
            matches!(jump, JumpKind::Break) && is_captured,
        );
    }

    /// For a declaration whose value has been evaluated, or has failed.
    #[cold]
    pub(super) fn declaration_hazards(&mut self, declaration: &Let<'a>) {
        if !declaration.is_repeated {
            return;
        }
        let name = declaration.variable.name;
        let earlier = self.locals.iter().rfind(|local| local.name == name);
        let is_captured = earlier.is_some_and(|local| local.cell.is_some());
        self.hazard("redeclared-captured", is_captured);
    }

    /// For a character, a slice or some bits that may be written back.
    #[cold]
    pub(super) fn piece_hazards(&mut self, whole: &Value<'a>, index: Option<&Value<'a>>) {
        let is_negative = matches!((whole, index), (Value::Str(_), Some(Value::Int(..0))));
        self.hazard("negative-character", is_negative);
    }

    /// For an assignment that has failed.
    #[cold]
    pub(super) fn assignment_hazards(&mut self, interrupt: &Interrupt<'a>) {
        let is_too_large = matches!(interrupt, Interrupt::Fatal(error)
            if matches!(error.cause, Stop::DataTooLarge(_)));
        self.hazard("size-in-assignment", is_too_large);
    }

    #[cold]
    pub(super) fn function_hazards(&mut self, function: &Function<'a>, caller: UnitId) {
        self.hazard("called-by-module", function.unit == 0 && caller != 0);
    }

    #[cold]
    pub(super) fn pointer_hazards(&mut self, pointer: &Pointer<'a>) {
        let home = match pointer.target {
            Target::Closure(function) => function.unit,
            Target::DefinedIn(unit) => unit,
            Target::Named => return,
        };
        self.hazard("pointer-from-module", home != 0 && home != self.frame.unit);
    }

    /// For the last statement of a block, given the value of the one before.
    #[cold]
    pub(super) fn last_statement_hazards(&mut self, last: Expr<'a>, before: &Value<'a>) {
        self.hazard(
            "inert-last-statement",
            last.purity != Purity::Effectful && !before.is_unit(),
        );
    }

    /// For a receiver that is no variable, but that an optimizer can reduce to one.
    fn wrapping_hazards(&mut self, receiver: Expr<'a>) {
        let mut pending = reductions(receiver);
        while let Some(part) = pending.pop() {
            self.hazard(
                "wrapped-variable",
                matches!(part.kind, Kind::Variable(_) | Kind::This),
            );
            self.hazard(
                "wrapped-module-variable",
                matches!(part.kind, Kind::Qualified(..)),
            );
            pending.extend(reductions(part));
        }
    }
}
