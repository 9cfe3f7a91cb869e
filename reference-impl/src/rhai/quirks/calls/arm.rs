//! A `let` that is the whole arm of a `switch`. The engine's parser counts its variable until the end
//! of the block around the `switch`, though it is gone with the arm.

use throwcheck_spec::Ending;

use super::Quirk;
use crate::position::Position;
use crate::rhai::ast::{Arm, Expr, Function, Kind, Variable};
use crate::rhai::evaluate::Machine;
use crate::rhai::name::Name;

/// The variable of such an arm, behind its `switch`.
#[derive(Clone, Copy)]
pub struct Undeclared<'a> {
    name: Name<'a>,
    /// How many locals and calls there were.
    locals: usize,
    calls: u64,
}

impl<'a> Machine<'a> {
    /// Notes the variables of the arms that a `switch` has passed, taken or not.
    #[cold]
    pub fn count_declaring_arms(&mut self, arms: &'a [Arm<'a>]) {
        if self.course.has_quirk(Quirk::ArmDeclarationShiftsVariables)
            || self.course.has_quirk(Quirk::ArmDeclarationHidesCapture)
        {
            let (locals, calls) = (self.locals.len(), self.limits.calls);
            let undeclared = arms.iter().filter_map(declared_by).map(|name| Undeclared {
                name,
                locals,
                calls,
            });
            self.quirks.calls.undeclared.extend(undeclared);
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
            && closure.body.holds(hides)
            && self.course.quirk(Quirk::ArmDeclarationHidesCapture)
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
        let undeclared = Vec::from_iter(all.filter(|it| it.calls == self.limits.calls));
        let is_later = |it: &Undeclared<'a>| right.is_none_or(|right| it.locals > right);
        let own = (undeclared.iter()).rposition(|it| it.name == name && is_later(it));
        let captures = self.quirks.calls.context.locals..self.frame.base;
        let is_hidden = own.is_some() && right.is_some_and(|it| captures.contains(&it));
        let right =
            right.filter(|_| !(is_hidden && self.course.quirk(Quirk::ArmDeclarationHidesCapture)));
        let mut slots = self.slots_from(self.frame.floor);
        slots.retain(|slot| {
            let name = self.locals[*slot].name;
            !captures.contains(slot) || undeclared.iter().all(|it| it.name != name)
        });
        let (place, shift) = match (own, right) {
            (Some(own), _) => (
                (slots.iter().filter(|slot| **slot < undeclared[own].locals)).count(),
                undeclared.len() - own,
            ),
            (None, Some(right)) => (
                slots.iter().position(|slot| *slot == right).unwrap_or(0),
                undeclared.iter().filter(|it| it.locals > right).count(),
            ),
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
