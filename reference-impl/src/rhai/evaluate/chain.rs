//! Chains of indexes, properties and methods.

use throwcheck_spec::Facet;

use super::index::{Part, Piece};
use super::{Arguments, Machine, Receiver};
use crate::position::Position;
use crate::rhai::ast::{Expr, Form, Kind, Purity, Step, StepKind, Style};
use crate::rhai::error::{At, Fault, Flow, Interrupt};
use crate::rhai::host::accessor::Accessor;
use crate::rhai::name::Name;
use crate::rhai::parse::checks::is_literal;
use crate::rhai::signature::Signature;
use crate::rhai::value::Value;

/// What the value before a step is.
#[derive(Clone, Copy)]
pub struct Access {
    pub is_constant: bool,
    pub is_temporary: bool,
}

impl Access {
    pub const PLACE: Self = Self {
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

    fn has_constant_operands(&self) -> bool {
        let is_constant = |operand: &Expr<'_>| is_literal(operand);
        match self.kind {
            StepKind::Index(index) => is_constant(&index),
            StepKind::Property(_) => true,
            StepKind::Method(call) => call.arguments.iter().all(is_constant),
        }
    }

    #[inline]
    pub fn is_method(&self) -> bool {
        matches!(self.kind, StepKind::Method(_))
    }
}

impl<'a> Machine<'a> {
    pub fn chain(&mut self, root: Expr<'a>, steps: &'a [Step<'a>], anchor: Position) -> Flow<'a> {
        let mut operands = Arguments::new();
        let steps = self.needed_steps(root, steps);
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
        if let Some(mut folded) = self.folded_root(root, steps) {
            return self.follow(&mut folded, Access::TEMPORARY, steps, &mut operands);
        }
        let mut has_started = false;
        let flow = self.with_place(root, |machine, value, is_constant| {
            has_started = true;
            let is_constant = is_constant && !machine.copies_host_constant(root, steps);
            if is_constant && !machine.rules.protects_constants {
                return machine.lend_constant(root, value, |machine, value| {
                    machine.follow(value, Access::PLACE, steps, &mut operands)
                });
            }
            let access =
                match is_constant && machine.names_function(root) && !machine.is_of_host(root) {
                    true => Access::TEMPORARY,
                    false => Access {
                        is_constant,
                        is_temporary: !matches!(root.kind, Kind::Variable(_) | Kind::This),
                    },
                };
            machine.follow(value, access, steps, &mut operands)
        });
        self.unprotect_root(root, steps);
        match flow.map_err(|interrupt| self.blame_chain(interrupt, anchor)) {
            Err(interrupt) if !has_started && !steps.is_empty() => {
                self.failed_root(root, steps, &mut operands, interrupt)
            }
            flow => flow,
        }
    }

    /// The steps whose operands are evaluated: all, or those before a `?` that will meet `()` (10.8).
    #[inline]
    fn needed_steps(&mut self, root: Expr<'a>, steps: &'a [Step<'a>]) -> &'a [Step<'a>] {
        match steps.iter().any(|step| step.optional) {
            true => &steps[..self.skipped_from(root, steps).unwrap_or(steps.len())],
            false => steps,
        }
    }

    /// Looks ahead along the properties of a root that can be evaluated without an effect.
    #[cold]
    fn skipped_from(&mut self, root: Expr<'a>, steps: &'a [Step<'a>]) -> Option<usize> {
        if root.purity == Purity::Effectful || steps.iter().all(Step::has_constant_operands) {
            return None;
        }
        let mut value = self.evaluate(root).ok()?;
        for (index, step) in steps.iter().enumerate() {
            if step.optional && value.is_unit() {
                let shows = !steps[index..].iter().all(Step::has_constant_operands);
                return (shows && self.optimizes(root, "rhai.state.skipped-operands"))
                    .then_some(index);
            }
            let (StepKind::Property(name), Value::Map(map)) = (step.kind, &value) else {
                break;
            };
            value = map.get(name.text).cloned().into();
        }
        None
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
        if value.is_unit() && self.takes_as_optional(step, rest) {
            return Ok(Value::Unit);
        }
        self.trip_on_step(value, step)?;
        let (own, later) = operands.split_at_mut(step.operand_count());
        let mut result = if let StepKind::Method(call) = step.kind {
            let is_temporary = is_temporary && !self.lends_temporary(value, own)?;
            let receiver = Receiver { value, is_constant };
            let is_call = matches!(call.style, Style::Form(Form::Call));
            match self.method(receiver, is_temporary, call, own, step.position) {
                Err(race) if is_call => return Err(self.reword_race(race, At::Call(step.position))),
                flow => flow?,
            }
        } else {
            let index = own.first().unwrap_or(&Value::Unit);
            if self.has_accessors(value, step) {
                let accessor = Accessor {
                    step,
                    index,
                    is_constant,
                };
                return self.follow_accessor(value, accessor, rest, later);
            }
            let value = value.bare_mut();
            let part = self.select(value, step, index, None)?;
            self.trip_on_part(value, &part)?;
            match part {
                Part::Piece(piece) if !rest.is_empty() => {
                    return self.lend_piece(value, (&piece, index), is_constant, rest, later);
                }
                Part::Element(_) | Part::Entry(_) if calls_method(rest) => {
                    let access = Access {
                        is_constant: self.part_is_constant(is_constant, (value, &part), step),
                        ..Access::PLACE
                    };
                    match self.part_mut(value, &part, false)? {
                        Some(part) => {
                            return self.nested(|it| it.follow(part, access, rest, later));
                        }
                        None => Value::Unit,
                    }
                }
                _ => self.copy_part(value, part)?,
            }
        };
        if rest.is_empty() {
            return Ok(result);
        }
        let access = Access {
            is_constant: self.result_stays_constant(step, &result),
            ..Access::TEMPORARY
        };
        self.nested(|machine| machine.follow(&mut result, access, rest, later))
    }

    /// Takes steps from a copy of a character, a slice or some bits. The copy is stored as soon as
    /// the first method has succeeded, if that has changed it or is meant to (10.4).
    fn lend_piece(
        &mut self,
        whole: &mut Value<'a>,
        (piece, index): (&Piece, &Value<'a>),
        is_constant: bool,
        steps: &'a [Step<'a>],
        operands: &mut [Value<'a>],
    ) -> Flow<'a> {
        let count = steps
            .iter()
            .position(Step::is_method)
            .map_or(steps.len(), |at| at + 1);
        let (first, rest) = steps.split_at(count);
        let (own, later) = operands.split_at_mut(first.iter().map(Step::operand_count).sum());
        if first.iter().any(Step::is_method) {
            self.note("rhai.state.this", Facet::Value);
        }
        let (read, before) = (self.copy_piece(whole, piece)?, self.keep_for_grain(whole));
        let mut copy = read.clone();
        let native = self.native_method(&first[0], &read, own);
        let changes = native.is_some_and(Signature::changes);
        let may_change = first[0].is_method() && (changes || native.is_none());
        let access = Access {
            is_constant: is_constant && !(may_change && self.lends_constant_piece()),
            ..Access::TEMPORARY
        };
        let flow = self.nested(|machine| {
            let mut result = machine.follow(&mut copy, access, first, own)?;
            let is_stored = machine.rules.writes_pieces_back
                && (changes || !copy.is_copy_of(&read) && !machine.drops_piece());
            // What a script function has left, and does not fit, is dropped.
            if is_stored
                && let Err(requested) = machine.store_piece(whole, piece, index, &copy)?
                && changes
            {
                return machine.raise(
                    Fault::mismatch(requested, &copy),
                    At::Call(first[0].position),
                );
            }
            machine.follow(&mut result, Access::TEMPORARY, rest, later)
        });
        match before {
            Some(before) => self.store_piece_last((before, whole), (piece, index), &copy, flow),
            None => flow,
        }
    }

    /// Under a size limit, gives a temporary receiver to a native function as its first argument,
    /// so that it need not be measured (9.16).
    #[inline]
    pub fn native_on_temporary(
        &mut self,
        name: Name<'a>,
        receiver: &mut Receiver<'_, 'a>,
        others: &mut [Value<'a>],
        at: At,
    ) -> Option<Flow<'a>> {
        if self.limits.size.is_none() || receiver.is_constant || name.function.get().is_some() {
            return None;
        }
        let all = [&mut *receiver.value].into_iter().chain(others);
        let mut arguments: Arguments<'a> = all.map(std::mem::take).collect();
        let flow = self.native(name, None, &mut arguments, at);
        *receiver.value = arguments.swap_remove(0);
        Some(flow)
    }

    /// The standard function that a step calls on a receiver, by its name or through `call`.
    fn native_method(
        &mut self,
        step: &Step<'a>,
        receiver: &Value<'a>,
        operands: &[Value<'a>],
    ) -> Option<&'static Signature> {
        let StepKind::Method(call) = step.kind else {
            return None;
        };
        let (name, arguments) = match (call.style, operands) {
            (Style::Form(Form::Call), [Value::Pointer(pointer), others @ ..]) => {
                (pointer.name, others)
            }
            _ => (call.name, operands),
        };
        match self.script_function(name, arguments.len(), Some(receiver)) {
            Some(_) => None,
            None => self.standard_function(name, Some(receiver), arguments),
        }
    }
}

impl Signature {
    /// Whether it can change its first argument (5.8).
    pub(in crate::rhai) fn changes(&self) -> bool {
        const READERS: [&str; 8] = [
            "contains",
            "extract",
            "filter",
            "get",
            "map",
            "order",
            "order_by",
            "order_desc",
        ];
        self.mutates && !READERS.contains(&self.name)
    }
}

/// Whether a method may change what comes before these steps. The search is cut short for very
/// long chains, which then lend their parts in vain.
#[inline]
fn calls_method(steps: &[Step<'_>]) -> bool {
    steps.len() > 16 || steps.iter().any(Step::is_method)
}
