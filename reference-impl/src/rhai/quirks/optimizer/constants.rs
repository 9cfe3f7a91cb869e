//! Values that are worked out before the run, and wrongly.

use throwcheck_spec::Ending;

use super::{Quirk, may_be_folded};
use crate::position::Position;
use crate::rhai::ast::{CLOSURE_NAME, Expr, Kind, Logic, StepKind, Variable};
use crate::rhai::error::{At, Fault, Flow, Interrupt, Stop};
use crate::rhai::evaluate::Machine;
use crate::rhai::evaluate::limits::Size;
use crate::rhai::evaluate::optimizer::is_known_constant;
use crate::rhai::evaluate::variable::{Local, Origin};
use crate::rhai::meter::Unsupported;
use crate::rhai::print::Style;
use crate::rhai::value::{Map, Target, Text, Value};

impl<'a> Machine<'a> {
    /// An assignment to a property of a constant map panics, once it has its value.
    pub(super) fn assign_to_folded_property(
        &mut self,
        target: Expr<'a>,
        value: Expr<'a>,
    ) -> Option<Flow<'a>> {
        let quirk = Quirk::ConstantPropertyPanics;
        self.property_of_constant(target, quirk)?;
        self.misfolds(quirk, target).then(|| {
            // Grain leaves the whole statement to the walker.
            match self.on_grain() {
                true => self.evaluate_on_walker(value)?,
                false => self.evaluate(value)?,
            };
            self.observe();
            self.course.break_down(quirk, Ending::Crashed);
            Err(Unsupported("a panic").into())
        })
    }

    /// The value of `MAP.key` or `MAP["key"]`, where the map is a constant and `quirk` may act.
    fn property_of_constant(&mut self, chain: Expr<'a>, quirk: Quirk) -> Option<Value<'a>> {
        let Kind::Chain(root, [step]) = chain.kind else {
            return None;
        };
        if !is_known_constant(root) || !self.course.has_quirk(quirk) {
            return None;
        }
        let key = match step.kind {
            StepKind::Property(name) => Value::Str(name.text.into()),
            StepKind::Index(index) => self.known_value(index)?,
            StepKind::Method(_) => return None,
        };
        match (self.evaluate_nested(root).ok()?, key) {
            (Value::Map(map), Value::Str(key)) => Some(map.get(&key).cloned().unwrap_or_default()),
            _ => None,
        }
    }

    /// What reading a variable gives, if the optimizer has put a constant in its place.
    #[inline(never)]
    pub fn misread_constant(
        &mut self,
        variable: Variable<'a>,
        index: usize,
        position: Position,
    ) -> Option<Flow<'a>> {
        let local = &self.locals[index];
        if local.origin != Origin::Foldable {
            return self.constant_behind_eval(variable, index, position).map(Ok);
        }
        (variable.slot.is_some_and(|slot| slot >= 0)
            && is_plain_closure(self.held_by(local))
            && self.misfolds_at(Quirk::ConstantClosureNotFound, position))
        .then(|| self.closure_not_found(position))
    }

    /// A first argument that has become a closure is no variable, and does not wait for the others.
    #[inline]
    pub fn miss_constant_closure(&mut self, first: Expr<'a>) -> Flow<'a, ()> {
        if self.course.has_quirk(Quirk::ConstantClosureNotFound)
            && let Kind::Variable(variable) = first.kind
            && let Some(index) = self.locate(variable)
            && self.locals[index].origin == Origin::Foldable
        {
            self.misread_constant(variable, index, first.position)
                .transpose()?;
        }
        Ok(())
    }

    /// The value of a constant that keeps its name, although an `eval` has declared that again.
    pub fn constant_behind_eval(
        &mut self,
        variable: Variable<'a>,
        index: usize,
        position: Position,
    ) -> Option<Value<'a>> {
        if self.locals[index].origin != Origin::Eval || variable.slot.is_none_or(|slot| slot < 0) {
            return None;
        }
        let mut older = self.locals[self.frame.floor..index].iter();
        let hidden = older.rfind(|it| it.name == variable.name && it.origin != Origin::Eval)?;
        let value = (hidden.origin == Origin::Foldable).then(|| self.held_by(hidden).clone())?;
        (self.misfolds_at(Quirk::ConstantOutlivesEval, position)).then_some(value)
    }

    pub fn held_by<'m>(&'m self, local: &'m Local<'a>) -> &'m Value<'a> {
        local.cell.map_or(&local.value, |it| &self.cells[it].value)
    }

    /// A property of a constant map is read as the constant is: a closure in it is not found, and
    /// what another defect has done to the constant may not show.
    pub(super) fn folded_property(&mut self, chain: Expr<'a>) -> Option<Flow<'a>> {
        let quirk = Quirk::ConstantClosureNotFound;
        let value = self.property_of_constant(chain, quirk)?;
        Some(
            match is_plain_closure(&value) && self.misfolds(quirk, chain) {
                true => self.closure_not_found(chain.start()),
                false => Ok(value),
            },
        )
    }

    fn closure_not_found(&mut self, position: Position) -> Flow<'a> {
        let (name, arguments) = (CLOSURE_NAME.into(), None);
        self.raise(
            Fault::FunctionNotFound { name, arguments },
            At::Call(position),
        )
    }

    /// An array or map literal of constants is not held to the limits on size.
    pub(super) fn unmeasured_literal(&mut self, literal: Expr<'a>) -> Option<Flow<'a>> {
        let quirk = Quirk::FoldedLiteralUnmeasured;
        if self.limits.size.is_none() || !may_be_folded(literal) || !self.course.has_quirk(quirk) {
            return None;
        }
        Some(match self.evaluate_nested(literal) {
            Err(Interrupt::Fatal(error))
                if matches!(error.cause, Stop::DataTooLarge(_))
                    && self.misfolds(quirk, literal) =>
            {
                self.nested(|machine| machine.assemble(literal))
            }
            flow => flow,
        })
    }

    fn assemble(&mut self, literal: Expr<'a>) -> Flow<'a> {
        match literal.kind {
            Kind::Map(entries) => {
                let mut map = Map::default();
                for &(key, entry) in entries {
                    map.insert(key.into(), self.evaluate(entry)?);
                }
                Ok(self.meter.made(map)?)
            }
            Kind::Array(elements) => {
                let elements = self.values_of(elements)?;
                Ok(self.meter.made(elements)?)
            }
            _ => self.evaluate(literal),
        }
    }

    fn values_of(&mut self, parts: &[Expr<'a>]) -> Flow<'a, Vec<Value<'a>>> {
        self.nested(|machine| parts.iter().map(|part| machine.evaluate(part)).collect())
    }

    /// An interpolation of constants writes them as the host would, and may have any length.
    pub(super) fn folded_interpolation(
        &mut self,
        node: Expr<'a>,
        parts: &'a [Expr<'a>],
    ) -> Option<Flow<'a>> {
        let quirks = [
            Quirk::FoldedInterpolationQuotes,
            Quirk::FoldedLiteralUnmeasured,
        ];
        if !may_be_folded(node) || !quirks.iter().any(|it| self.course.has_quirk(it)) {
            return None;
        }
        let text = match self.folded_text(node, parts) {
            Ok(text) => text,
            Err(interrupt) => return Some(Err(interrupt)),
        };
        (self.excess(Size::of_text(text.len())).is_none()
            || self.misfolds(Quirk::FoldedLiteralUnmeasured, node))
        .then(|| Ok(text.into()))
    }

    fn folded_text(&mut self, node: Expr<'a>, parts: &'a [Expr<'a>]) -> Flow<'a, Text> {
        let mut text = Text::new();
        for value in self.values_of(parts)? {
            let quirk = Quirk::FoldedInterpolationQuotes;
            if value.holds_values() && self.course.has_quirk(quirk) {
                let quoted = self.show(&value, Style::Host)?.to_owned();
                if self.show(&value, Style::Plain)? != quoted && self.misfolds(quirk, node) {
                    self.meter.append(&mut text, &quoted)?;
                    continue;
                }
            }
            self.append_shown(&mut text, &value)?;
        }
        Ok(text)
    }

    /// A run of `??` whose operands are all the constant `()` gives `false`.
    pub(super) fn coalesced_units(&mut self, node: Expr<'a>) -> Option<Flow<'a>> {
        let quirk = Quirk::CoalescedUnitsFalse;
        self.course.has_quirk(quirk).then(|| {
            let (mut pending, mut are_constant) = (vec![node], true);
            while let Some(operand) = pending.pop() {
                if let Kind::Logic(Logic::Coalesce, left, right) = operand.kind {
                    pending.extend([right, left]);
                    continue;
                }
                match self.nested(|machine| machine.evaluate(operand))? {
                    Value::Unit => are_constant &= may_be_folded(operand),
                    value => return Ok(value),
                }
            }
            Ok(match are_constant && self.misfolds(quirk, node) {
                true => false.into(),
                false => Value::Unit,
            })
        })
    }
}

fn is_plain_closure(value: &Value<'_>) -> bool {
    matches!(value, Value::Pointer(pointer)
        if matches!(pointer.target, Target::Closure(_))
            && pointer.captures.is_empty()
            && pointer.curried.is_empty())
}
