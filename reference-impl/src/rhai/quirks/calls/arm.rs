//! A `let` that is the whole arm of a `switch`. The engine's parser counts its variable until the end
//! of the block around the `switch`, though it is gone with the arm.

use std::ptr;

use throwcheck_spec::Ending;

use super::Quirk;
use crate::position::Position;
use crate::rhai::ast::{Arm, Expr, Function, Kind, Variable};
use crate::rhai::error::Flow;
use crate::rhai::evaluate::Machine;
use crate::rhai::evaluate::variable::Origin;
use crate::rhai::name::Name;
use crate::rhai::value::Value;

/// The variable of such an arm.
#[derive(Clone, Copy)]
pub struct Undeclared<'a> {
    name: Name<'a>,
    arms: &'a [Arm<'a>],
    arm: &'a Arm<'a>,
    /// Whether the running code stands behind its arm.
    is_passed: bool,
    /// How many locals and calls there were.
    locals: usize,
    calls: u64,
}

impl<'a> Machine<'a> {
    /// Runs a `switch`. The variables of its arms count from there on, whichever arm is taken.
    #[cold]
    pub fn switch_counting_arms(&mut self, subject: Expr<'a>, arms: &'a [Arm<'a>]) -> Flow<'a> {
        let counts = self.course.has_quirk(Quirk::ArmDeclarationShiftsVariables)
            || self.course.has_quirk(Quirk::ArmDeclarationHidesCapture);
        let first = self.quirks.calls.undeclared.len();
        let undeclared = arms.iter().filter(|_| counts).filter_map(|arm| {
            Some(Undeclared {
                name: declared_by(arm)?,
                arms,
                arm,
                is_passed: false,
                locals: self.locals.len(),
                calls: self.limits.calls,
            })
        });
        self.quirks.calls.undeclared.extend(undeclared);
        let flow = self.take_arm(subject, arms);
        for undeclared in self.quirks.calls.undeclared.iter_mut().skip(first) {
            undeclared.is_passed = true;
        }
        flow
    }

    /// What the ranges are tried on, if a guard has changed a subject that is a captured variable.
    pub fn subject_read_again(
        &mut self,
        mut subject: Expr<'a>,
        before: &Value<'a>,
    ) -> Flow<'a, Option<Value<'a>>> {
        while let Kind::Block([only]) = subject.kind {
            subject = only;
        }
        if !self.course.has_quirk(Quirk::RangesRereadSubject) || !self.is_captured(subject) {
            return Ok(None);
        }
        let now = self.evaluate(subject)?.untagged();
        let is_same = matches!((before, &now), (Value::Int(old), Value::Int(new)) if old == new);
        let site = ptr::from_ref(subject).addr();
        Ok((!is_same && self.course.quirk_at(Quirk::RangesRereadSubject, site)).then_some(now))
    }

    /// Inside an arm, those of the earlier arms count.
    #[inline]
    pub fn pass_arms_before(&mut self, arm: &Arm<'a>) {
        let arm = ptr::from_ref(arm);
        for undeclared in &mut self.quirks.calls.undeclared {
            if undeclared.arms.as_ptr_range().contains(&arm) {
                undeclared.is_passed = ptr::from_ref(undeclared.arm) < arm;
            }
        }
    }

    /// Whether a closure does not capture a name, since it first uses it behind such an arm.
    #[cold]
    pub fn arm_hides(&mut self, closure: &Function<'a>, name: Name<'a>, used: Position) -> bool {
        let hides = |node: Expr<'a>| {
            let declares = |arm: &Arm<'a>| declared_by(arm) == Some(name);
            matches!(node.kind, Kind::Switch(_, arms) if arms.iter().any(declares))
                && (node.position.line, node.position.column) < (used.line, used.column)
        };
        self.course.has_quirk(Quirk::ArmDeclarationHidesCapture)
            && closure.body.holds_in_closures_too(&hides)
            && self.course.quirk(Quirk::ArmDeclarationHidesCapture)
    }

    /// The value of a constant that the optimizer has put in the place of its name, where no shift reaches it.
    #[inline]
    pub fn unshifted_constant(&mut self, variable: Variable<'a>) -> Option<Value<'a>> {
        if self.quirks.calls.undeclared.is_empty() || self.course.has_quirk("opt=none") {
            return None;
        }
        let index = self.search(variable.name)?;
        let local = &self.locals[index];
        let value = (local.origin == Origin::Foldable).then(|| self.held_by(local).clone())?;
        self.course
            .departs("rhai.optimizer.constant-copy")
            .then_some(value)
    }

    /// The local that the walker finds for a name: one place earlier for each such variable from the
    /// right one on. Before the first local, it panics. Grain looks for the name.
    #[cold]
    pub fn shifted_variable(&mut self, Variable { name, slot }: Variable<'a>) -> Option<usize> {
        let right = match self.frame.searches {
            true => self.search(name),
            false => slot.map(|slot| self.frame.base.wrapping_add_signed(slot as isize)),
        };
        let all = self.quirks.calls.undeclared.iter().copied();
        let undeclared =
            Vec::from_iter(all.filter(|it| it.is_passed && it.calls == self.limits.calls));
        let is_later = |it: &Undeclared<'a>| right.is_none_or(|right| it.locals > right);
        let own = (undeclared.iter()).rposition(|it| it.name == name && is_later(it));
        let captures = self.quirks.calls.context.locals..self.frame.base;
        let is_hidden = own.is_some() && right.is_some_and(|it| captures.contains(&it));
        let right =
            right.filter(|_| !(is_hidden && self.course.quirk(Quirk::ArmDeclarationHidesCapture)));
        let slots_before = |end: usize| {
            let mut slots = self.slots(self.frame.floor..end);
            slots.retain(|slot| {
                let name = self.locals[*slot].name;
                !captures.contains(slot) || undeclared.iter().all(|it| it.name != name)
            });
            slots
        };
        let slots = slots_before(self.locals.len());
        let place_of = |it: &Undeclared<'a>| slots_before(it.locals).len();
        let (place, shift) = match (own, right) {
            (Some(own), _) => (place_of(&undeclared[own]), undeclared.len() - own),
            (None, Some(right)) => {
                let place = slots.iter().position(|slot| *slot == right);
                let later = undeclared
                    .iter()
                    .filter(|it| place.is_some_and(|at| place_of(it) > at));
                (place.unwrap_or(0), later.count())
            }
            (None, None) => return None,
        };
        let (quirk, site) = (Quirk::ArmDeclarationShiftsVariables, name.text.as_ptr());
        if shift == 0 || self.on_grain() || !self.course.quirk_at(quirk, site.addr()) {
            return right;
        }
        let found = place.checked_sub(shift).map(|place| slots[place]);
        if found.is_none() {
            self.course.break_down(quirk, Ending::Crashed);
            self.quirks.calls.counts.has_crashed = true;
        }
        found
    }
}

/// The parser has put such an arm in a block, which starts where its `let` does.
fn declared_by<'a>(arm: &Arm<'a>) -> Option<Name<'a>> {
    let Kind::Block([statement]) = arm.body.kind else {
        return None;
    };
    match statement.kind {
        Kind::Let(it) if statement.position == arm.body.position => Some(it.variable.name),
        _ => None,
    }
}
