//! Constants that take the place of variables, and variables that become constants.

use std::mem::{replace, take};

use super::blocks::{Treatment, first_operand};
use super::scope::Mark;
use super::{Quirk, tree};
use crate::rhai::ast::{Expr, Kind, Let, Purity, Step, StepKind, Variable};
use crate::rhai::error::Flow;
use crate::rhai::evaluate::Machine;
use crate::rhai::name::Name;
use crate::rhai::value::Value;

impl<'a> Machine<'a> {
    /// Notes what the optimizer has made of a constant.
    pub(super) fn declare_wrongly(
        &mut self,
        declaration: &'a Let<'a>,
        node: Expr<'a>,
        parent: Option<Expr<'a>>,
    ) -> Flow<'a> {
        self.evaluate_rightly(node)?;
        if !(declaration.is_constant && self.is_optimized()) {
            return Ok(Value::Unit);
        }
        let (index, state) = (self.locals.len() - 1, &mut self.quirks.editions);
        let is_in_block = parent.is_some_and(|it| matches!(it.kind, Kind::Block(_)));
        let is_pointer = matches!(self.locals[index].value, Value::Pointer(_));
        if !self.rules.has_early_optimizer {
            match declaration.value {
                Some(value) if value.purity != Purity::Constant => {}
                Some(value) if !tree::is_literal(value) => state.scope.mark(index, Mark::Computed),
                _ => state.scope.mark(index, Mark::Folded),
            }
        } else if is_in_block {
            if state.block != Treatment::None && declaration.value.is_none_or(tree::is_literal) {
                state.scope.mark(index, Mark::Removed);
            }
        } else if !is_pointer && declaration.value.is_none_or(is_folded) {
            state.scope.mark(index, Mark::Folded);
        }
        Ok(Value::Unit)
    }

    /// The innermost constant of this name whose value the optimizer knows.
    fn known_constant(&self, name: Name<'a>) -> Option<usize> {
        let scope = &self.quirks.editions.scope;
        let is_known = |index| matches!(scope.mark_of(index), Some(Mark::Folded | Mark::Removed));
        (self.frame.base..self.locals.len())
            .rfind(|index| self.locals[*index].name == name && is_known(*index))
            .filter(|_| self.is_optimized())
    }

    /// The constant that the optimizer has put in place of a name, even if a variable hides it.
    pub(super) fn folded_constant(&mut self, name: Name<'a>) -> Option<usize> {
        if !self.rules.has_early_optimizer {
            return self.constant_behind_computed(name);
        }
        let constant = self.known_constant(name)?;
        (self.search(name) == Some(constant) || self.course.quirk(Quirk::HiddenConstantFolded))
            .then_some(constant)
    }

    /// In 1.x, a constant whose value the optimizer does not know hides no earlier one from it.
    fn constant_behind_computed(&mut self, name: Name<'a>) -> Option<usize> {
        let quirk = Quirk::ComputedConstantHidesNone;
        if !self.course.has_quirk(quirk) || !self.is_optimized() {
            return None;
        }
        let scope = &self.quirks.editions.scope;
        let mut constants = (self.frame.base..self.locals.len())
            .rev()
            .filter(|index| self.locals[*index].name == name)
            .take_while(|index| self.locals[*index].is_constant);
        let right = constants
            .next()
            .filter(|it| scope.mark_of(*it) != Some(Mark::Folded))?;
        let known = constants
            .find(|it| matches!(scope.mark_of(*it), Some(Mark::Folded | Mark::Computed)))?;
        self.course.quirk_at(quirk, right).then_some(known)
    }

    pub(super) fn read_or_fold(&mut self, variable: Variable<'a>, node: Expr<'a>) -> Flow<'a> {
        match self.folded_constant(variable.name) {
            Some(index) => Ok(self
                .declared_value(variable.name)
                .unwrap_or_else(|| self.locals[index].value.clone())),
            None => self.evaluate_rightly(node),
        }
    }

    /// A known constant as a first argument or operand is a value, and no place to look up.
    pub(super) fn fold_first_operand(&mut self, node: Expr<'a>) -> Option<Expr<'a>> {
        let first = first_operand(node).filter(|_| !matches!(node.kind, Kind::Chain(..)))?;
        let Kind::Variable(variable) = first.kind else {
            return None;
        };
        self.folded_constant(variable.name)?;
        let value = self.variant(first, Kind::Block(self.names.arena.alloc([first])));
        Some(self.with_first_operand(node, value))
    }

    /// What is assigned a constant of a module, of `global::` or of the host becomes a constant itself.
    pub(super) fn copy_constness(
        &mut self,
        target: Expr<'a>,
        value: Expr<'a>,
        node: Expr<'a>,
    ) -> Flow<'a> {
        self.evaluate_rightly(node)?;
        let value = tree::last_value(value);
        if (matches!(value.kind, Kind::Qualified(..)) || self.is_of_host(value))
            && matches!(target.kind, Kind::Variable(_) | Kind::This)
            && self.course.quirk(Quirk::AssignmentCopiesConstness)
        {
            self.freeze(target);
        }
        Ok(Value::Unit)
    }

    /// The same for the receiver of a method that has assigned one to `this`.
    pub(super) fn freeze_receiver(
        &mut self,
        root: Expr<'a>,
        steps: &'a [Step<'a>],
        node: Expr<'a>,
    ) -> Flow<'a> {
        let outer = take(&mut self.quirks.editions.has_frozen_this);
        let flow = self.evaluate_rightly(node);
        if replace(&mut self.quirks.editions.has_frozen_this, outer)
            && matches!(steps[0].kind, StepKind::Method(_))
        {
            self.freeze(root);
        }
        flow
    }

    fn freeze(&mut self, place: Expr<'a>) {
        match (place.kind, &mut self.frame.this) {
            (Kind::This, Some(this)) => {
                this.is_constant = true;
                self.quirks.editions.has_frozen_this = true;
            }
            (Kind::Variable(variable), _) => {
                let Some(index) = self.locate(variable) else {
                    return;
                };
                self.locals[index].is_constant = true;
                if let Some(cell) = self.locals[index].cell {
                    self.cells[cell].is_constant = true;
                }
            }
            _ => {}
        }
    }
}

/// Whether the optimizer of 0.19.5 works out a value. It does not look into a named constant.
fn is_folded(value: Expr<'_>) -> bool {
    let selects =
        matches!(value.kind, Kind::Chain(root, _) if matches!(root.kind, Kind::Variable(_)));
    value.purity == Purity::Constant && !selects && value.parts().into_iter().all(is_folded)
}
