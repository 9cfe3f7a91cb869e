//! Chains of indexes, properties and methods.

use throwcheck_spec::Facet;

use super::index::{Part, Piece};
use super::{Arguments, Machine, Receiver};
use crate::rhai::BUILTINS;
use crate::rhai::ast::{Expr, Form, Kind, Step, StepKind, Style};
use crate::rhai::error::{At, Fault, Flow, Interrupt};
use crate::rhai::meter::Unsupported;
use crate::rhai::value::Value;

/// What the value before a step is.
#[derive(Clone, Copy)]
pub struct Access {
    pub is_constant: bool,
    pub is_temporary: bool,
}

impl Access {
    const PLACE: Self = Self {
        is_constant: false,
        is_temporary: false,
    };
    const TEMPORARY: Self = Self {
        is_constant: false,
        is_temporary: true,
    };
}

impl Step<'_> {
    /// How many of a chain's operands are this step's.
    #[inline]
    pub fn operand_count(&self) -> usize {
        match self.kind {
            StepKind::Index(_) => 1,
            StepKind::Property(_) => 0,
            StepKind::Method(call) => call.arguments.len(),
        }
    }
}

impl<'a> Machine<'a> {
    pub fn chain(&mut self, root: Expr<'a>, steps: &'a [Step<'a>]) -> Flow<'a> {
        let mut operands = Arguments::new();
        self.evaluate_operands(steps, &mut operands)?;
        if let [
            Step {
                kind: StepKind::Method(call),
                ..
            },
        ] = steps
            && matches!(call.style, Style::Form(Form::IsShared))
            && operands.is_empty()
            && self.is_captured(root)
        {
            return self.evaluate(root).map(|_| true.into());
        }
        let is_temporary = !matches!(root.kind, Kind::Variable(_) | Kind::This);
        let mut has_started = false;
        let flow = self.with_place(root, |machine, value, is_constant| {
            has_started = true;
            if is_constant && !machine.rules.protects_constants {
                return machine.lend_constant(root, value, |machine, value| {
                    machine.follow(value, Access::PLACE, steps, &mut operands)
                });
            }
            machine.follow(
                value,
                Access {
                    is_constant,
                    is_temporary,
                },
                steps,
                &mut operands,
            )
        });
        match flow {
            Err(interrupt) if !has_started => {
                self.failed_root(root, steps, &mut operands, interrupt)
            }
            flow => flow,
        }
    }

    #[cold]
    pub fn failed_root(
        &mut self,
        root: Expr<'a>,
        steps: &'a [Step<'a>],
        operands: &mut [Value<'a>],
        interrupt: Interrupt<'a>,
    ) -> Flow<'a> {
        let part = self
            .selected_part(root, &steps[0], &interrupt)
            .ok_or(interrupt)?;
        let mut value = self.evaluate_or_unit(part)?;
        self.follow(
            &mut value,
            Access::TEMPORARY,
            &steps[1..],
            &mut operands[steps[0].operand_count()..],
        )
    }

    /// All the indexes and arguments of a chain come before its root (10.6).
    #[inline]
    pub fn evaluate_operands(
        &mut self,
        steps: &'a [Step<'a>],
        operands: &mut Arguments<'a>,
    ) -> Flow<'a, ()> {
        for step in steps {
            match step.kind {
                StepKind::Index(index) => operands.push(self.evaluate(index)?),
                StepKind::Property(_) => {}
                StepKind::Method(call) => self.evaluate_arguments(call.arguments, operands)?,
            }
        }
        Ok(())
    }

    /// Takes the steps from `value`, which methods among them may change.
    pub fn follow(
        &mut self,
        value: &mut Value<'a>,
        Access {
            is_constant,
            is_temporary,
        }: Access,
        steps: &'a [Step<'a>],
        operands: &mut [Value<'a>],
    ) -> Flow<'a> {
        let Some((step, rest)) = steps.split_first() else {
            return Ok(value.clone());
        };
        if step.optional && value.is_unit() {
            return Ok(Value::Unit);
        }
        let (own, later) = operands.split_at_mut(step.operand_count());
        let mut go_on = |machine: &mut Self, value: &mut Value<'a>, access| {
            machine.nested(|machine| machine.follow(value, access, rest, later))
        };
        let mut result = if let StepKind::Method(call) = step.kind {
            self.method(
                Receiver { value, is_constant },
                is_temporary,
                call,
                own,
                step.position,
            )?
        } else {
            let part = self.select(value, step, own.first().unwrap_or(&Value::Unit), None)?;
            match part {
                _ if !calls_method(rest) => self.copy_part(value, part)?,
                Part::Computed(value) => value,
                Part::Piece(piece) => {
                    let access = Access {
                        is_constant,
                        ..Access::TEMPORARY
                    };
                    return self.lend_piece(value, &piece, rest, |machine, copy| {
                        go_on(machine, copy, access)
                    });
                }
                Part::Element(_) | Part::Entry(_) => match self.part_mut(value, &part, false)? {
                    Some(part) => {
                        let access = Access {
                            is_constant,
                            ..Access::PLACE
                        };
                        return go_on(self, part, access);
                    }
                    None => Value::Unit,
                },
            }
        };
        match rest {
            [] => Ok(result),
            _ => go_on(self, &mut result, Access::TEMPORARY),
        }
    }

    /// Takes the steps `rest` from a copy of a character, a slice or some bits, and stores it back.
    pub fn lend_piece(
        &mut self,
        whole: &mut Value<'a>,
        piece: &Piece,
        rest: &'a [Step<'a>],
        go_on: impl FnOnce(&mut Self, &mut Value<'a>) -> Flow<'a>,
    ) -> Flow<'a> {
        self.note("rhai.state.this", Facet::Value);
        let mut copy = self.copy_piece(whole, piece)?;
        let flow = go_on(self, &mut copy);
        let was_taken = copy.is_unit() && is_native_method(&rest[0]);
        if !self.rules.writes_pieces_back || (flow.is_err() && !was_taken) || only_reads(rest) {
            return flow;
        }
        if matches!(piece, Piece::Chars(read, behind) if *behind < read.start) {
            return Err(Unsupported("a method that may change a backward slice").into());
        }
        match self.store_piece(whole, piece, &copy)? {
            Err(requested) if was_taken => {
                let at = At::Call(rest[0].position);
                self.raise(Fault::mismatch(requested, &copy), at)
            }
            // What a script function has left, and does not fit, is dropped.
            _ => flow,
        }
    }
}

/// Whether a method may change what comes before these steps. The search is cut short for very
/// long chains, which then lend their parts in vain.
#[inline]
fn calls_method(steps: &[Step<'_>]) -> bool {
    steps.len() > 16
        || steps
            .iter()
            .any(|step| matches!(step.kind, StepKind::Method(_)))
}

/// Whether the first method among these steps is a standard function that changes nothing.
fn only_reads(steps: &[Step<'_>]) -> bool {
    let first = steps
        .iter()
        .find(|step| matches!(step.kind, StepKind::Method(_)));
    first.is_some_and(|step| {
        is_native_method(step)
            && matches!(step.kind, StepKind::Method(call)
                if !BUILTINS.iter().any(|it| it.mutates && it.name == call.name.text))
    })
}

fn is_native_method(step: &Step<'_>) -> bool {
    matches!(step.kind, StepKind::Method(call)
        if matches!(call.style, Style::Plain) && call.name.function.get().is_none())
}
