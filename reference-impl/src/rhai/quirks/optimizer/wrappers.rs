//! An expression that gives a copy of a variable, taken for the variable itself.

use super::Quirk;
use crate::rhai::ast::{Call, Expr, Form, Kind, Logic, Node, StepKind, Style};
use crate::rhai::error::Flow;
use crate::rhai::evaluate::Machine;
use crate::rhai::evaluate::optimizer::may_fold_away;
use crate::rhai::value::Value;

impl<'a> Machine<'a> {
    /// Evaluates a node with the bare variable as its receiver, as its first argument, or as the
    /// second `x` of `x = x OP y`. Elsewhere a variable and its copy are the same.
    pub(super) fn with_unwrapped_variable(&mut self, node: Expr<'a>) -> Option<Flow<'a>> {
        let arena = self.names.arena;
        let kind = match node.kind {
            Kind::Chain(root, steps)
                if (steps.iter()).any(|step| matches!(step.kind, StepKind::Method(_))) =>
            {
                Kind::Chain(self.unwrapped(root, is_local)?, steps)
            }
            Kind::Call(call) if !matches!(call.style, Style::Form(Form::Print)) => {
                // Behind its pointer, `call` has the first argument of another call.
                let firsts = 1 + usize::from(matches!(call.style, Style::Form(Form::Call)));
                let mut wrappers = call.arguments.iter().take(firsts).enumerate();
                let (place, variable) =
                    wrappers.find_map(|(at, it)| Some((at, self.unwrapped(it, is_variable)?)))?;
                let arguments = arena.alloc_slice_copy(call.arguments);
                arguments[place] = variable;
                Kind::Call(arena.alloc(Call { arguments, ..*call }))
            }
            Kind::Assign(None, target, value)
                if let Some(operation) = self.unwrapped_operation(target, value) =>
            {
                Kind::Assign(None, target, operation)
            }
            Kind::Assign(None, target, value) => {
                let (Kind::Variable(_), Kind::Binary(operator, left, right)) =
                    (target.kind, value.kind)
                else {
                    return None;
                };
                let operation = Kind::Binary(operator, self.unwrapped(left, is_local)?, right);
                Kind::Assign(None, target, arena.alloc(value.with_kind(operation)))
            }
            _ => return None,
        };
        let node = arena.alloc(node.with_kind(kind));
        let counted = self.meter.allocate(4 * size_of::<Node<'_>>());
        Some(
            counted
                .map_err(Into::into)
                .and_then(|()| self.evaluate_nested(node)),
        )
    }

    /// The `x OP y` to which the value of `x = …` is reduced, if it is.
    fn unwrapped_operation(&mut self, target: Expr<'a>, wrapper: Expr<'a>) -> Option<Expr<'a>> {
        let mut inner = self.sole_part(wrapper)?;
        while !matches!(inner.kind, Kind::Binary(..)) {
            inner = self.sole_part(inner)?;
        }
        let Kind::Binary(operator, left, right) = inner.kind else {
            return None;
        };
        let left = self.unwrapped(left, is_local).unwrap_or(left);
        let operation = inner.with_kind(Kind::Binary(operator, left, right));
        let operation = &*self.names.arena.alloc(operation);
        Self::as_compound(target, operation)?;
        self.misfolds(Quirk::WrappedVariableUnwrapped, wrapper)
            .then_some(operation)
    }

    /// The variable to which a wrapper is reduced, if the quirk acts on it.
    fn unwrapped(&mut self, wrapper: Expr<'a>, is_bare: fn(Expr<'_>) -> bool) -> Option<Expr<'a>> {
        let quirk = Quirk::WrappedVariableUnwrapped;
        if !matches!(
            wrapper.kind,
            Kind::Block(_) | Kind::If(..) | Kind::Logic(..)
        ) || !self.course.has_quirk(quirk)
        {
            return None;
        }
        let mut inner = wrapper;
        while !is_bare(inner) {
            inner = self.sole_part(inner)?;
        }
        self.misfolds(quirk, wrapper).then_some(inner)
    }

    /// All that is left of an expression once its constants have decided.
    fn sole_part(&mut self, wrapper: Expr<'a>) -> Option<Expr<'a>> {
        let is_idle = |statement: &Expr<'_>| {
            may_fold_away(statement) && !matches!(statement.kind, Kind::Let(_) | Kind::Import(..))
        };
        match wrapper.kind {
            Kind::Block([before @ .., last]) => before.iter().all(is_idle).then_some(last),
            Kind::If(condition, then, otherwise) => match self.known_value(condition)? {
                Value::Bool(true) => Some(then),
                Value::Bool(false) => otherwise,
                _ => None,
            },
            Kind::Logic(logic, left, right) => {
                let mut is_neutral = |operand| {
                    matches!(
                        (logic, self.known_value(operand)),
                        (Logic::And, Some(Value::Bool(true)))
                            | (Logic::Or, Some(Value::Bool(false)))
                            | (Logic::Coalesce, Some(Value::Unit))
                    )
                };
                (is_neutral(left).then_some(right)).or_else(|| is_neutral(right).then_some(left))
            }
            _ => None,
        }
    }
}

fn is_local(node: Expr<'_>) -> bool {
    matches!(node.kind, Kind::Variable(_) | Kind::This)
}

fn is_variable(node: Expr<'_>) -> bool {
    is_local(node) || matches!(node.kind, Kind::Qualified(..))
}
