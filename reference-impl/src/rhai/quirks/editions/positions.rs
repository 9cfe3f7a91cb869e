//! Errors that earlier releases place at other tokens.

use super::{Quirk, tree};
use crate::position::Position;
use crate::rhai::ast::{Expr, Kind, Operator, Purity, Step, StepKind, Unary};
use crate::rhai::error::{At, Fault, Interrupt, Stop};
use crate::rhai::evaluate::optimizer::may_become_constant;
use crate::rhai::evaluate::{Machine, Passage};

/// What has made an error, as far as that decides its position.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Maker {
    /// A native function or a built-in operation.
    Native,
    /// A test of a value's size.
    Measuring,
    /// The assignment of a value that does not fit, or a test of another value's type.
    Mismatch,
    /// An assignment to an index of what has none.
    Indexing,
    Other,
}

impl Fault<'_> {
    pub fn maker(&self) -> Maker {
        match self {
            // Functions that search or sort miss a comparison, and those with a callback its name.
            Self::FunctionNotFound { name, arguments } if arguments.is_none() || name == "==" => {
                Maker::Native
            }
            Self::FunctionNotFound { .. } | Self::DotExpr { .. } => Maker::Other,
            Self::MismatchDataType { .. } => Maker::Mismatch,
            Self::IndexingType {
                assigned: Some(_), ..
            } => Maker::Indexing,
            Self::IndexingType { .. } => Maker::Other,
            _ => Maker::Native,
        }
    }
}

impl Stop<'_> {
    pub fn maker(&self) -> Maker {
        match self {
            Self::DataTooLarge(_) => Maker::Measuring,
            Self::OfHost(_) | Self::Syntax(_) | Self::Worded { .. } => Maker::Native,
            _ => Maker::Other,
        }
    }
}

impl Passage {
    pub fn maker(self) -> Maker {
        match self {
            Self::Callback | Self::Comparer | Self::Host => Maker::Native,
            _ => Maker::Other,
        }
    }
}

impl<'a> Machine<'a> {
    /// Where the engine places an error of the node that is being evaluated.
    #[inline]
    pub fn placed(&mut self, at: At, maker: Maker) -> Option<Position> {
        match self.quirks.editions.node {
            Some(node) => self.misplaced(node, at, maker).or(at.position()),
            None => at.position(),
        }
    }

    #[cold]
    fn misplaced(&mut self, node: Expr<'a>, at: At, maker: Maker) -> Option<Position> {
        let position = at.position()?;
        let steps = tree::chain(node).map_or(&[][..], |(_, steps)| steps);
        let step = steps.iter().position(|it| it.position == position);
        match (node.kind, at, step) {
            (_, At::Call(_) | At::Property(_) | At::Index(_), Some(step)) => {
                self.misplaced_step(&steps[..=step], maker)
            }
            (Kind::Assign(operator, _, value), At::Assignment(_), _)
                if position == node.position =>
            {
                let is_of_value = match maker {
                    Maker::Measuring => operator.is_none(),
                    _ => matches!(maker, Maker::Native | Maker::Mismatch),
                };
                if is_of_value && self.course.quirk(Quirk::AssignmentAtValue) {
                    return Some(self.blamed_start(value));
                }
                let last = steps.last().filter(|_| maker == Maker::Native)?;
                (self.course.quirk(Quirk::AssignmentAtStep)).then_some(last.opening)
            }
            // The optimizer has made `x OP= y` of `x = x OP y`.
            (Kind::Assign(None, target, value), At::Operator(_), _)
                if let Some((_, operand)) = Self::as_compound(target, value)
                    && self.is_optimized()
                    && self.quirk_at_node(Quirk::AssignmentAtValue, node) =>
            {
                Some(match maker {
                    Maker::Native => self.blamed_start(operand),
                    _ => node.position,
                })
            }
            (Kind::Interpolation(parts), At::Token(_), _)
                if maker == Maker::Measuring
                    && self.course.quirk(Quirk::InterpolationAtPartBefore) =>
            {
                let place = |it: Position| (it.line, it.column);
                let mut begun = (parts.iter()).filter(|it| place(it.position) <= place(position));
                let Some(before) = begun.nth_back(1) else {
                    return Some(node.position);
                };
                let before = self.blamed(before);
                self.misplaced_anchor(before).or(Some(before.position))
            }
            (Kind::Map(entries), At::Token(_), _)
                if let Some(own) = entries.iter().position(|it| it.1.position == position)
                    && let Some((_, next)) = entries.get(own + 1)
                    && self.quirk_at_node(Quirk::LargeMapAtNextEntry, node) =>
            {
                self.misplaced_anchor(next).or(Some(next.position))
            }
            (Kind::Assign(..), At::Assignment(_), _) => {
                let root = tree::chain(node).map(|(root, _)| root);
                root.filter(|it| it.start() == position)
                    .map(|it| self.start_of(it))
            }
            (_, At::Name(_) | At::Throw(_), _) => None,
            _ => {
                let mut visited = 0;
                let blamed = node.first(|it| {
                    visited += 1;
                    it.position == position
                });
                self.meter.steps += visited;
                self.misplaced_anchor(blamed?)
            }
        }
    }

    /// For an error of the last of these steps.
    fn misplaced_step(&mut self, steps: &[Step<'a>], maker: Maker) -> Option<Position> {
        let (step, before) = steps.split_last()?;
        let is_native = match (step.kind, maker) {
            (StepKind::Index(index), Maker::Indexing) => {
                return (self.course.quirk(Quirk::IndexWriteAtIndex))
                    .then(|| self.blamed_start(index));
            }
            // It measures what it would make, whereas others are measured afterwards.
            (StepKind::Method(call), Maker::Measuring) => matches!(call.name.text, "pad" | "blob"),
            _ => maker == Maker::Native,
        };
        if !is_native || !self.course.quirk(Quirk::NativeErrorAtDot) {
            return None;
        }
        Some(match before.last() {
            // Parentheses between the two methods keep it at the dot, and the tree does not show them.
            Some(method) if method.is_method() && !self.course.departs("rhai.position.call") => {
                method.position
            }
            _ => step.opening,
        })
    }

    /// What an earlier release takes for the anchor (11.10) of an expression, if not today's.
    fn misplaced_anchor(&mut self, node: Expr<'a>) -> Option<Position> {
        if let Kind::Chain(root, _) = node.kind {
            return (self.course.quirk(Quirk::AnchorIsStart)).then_some(root.position);
        }
        left_operand(node)?;
        // The value that the optimizer has worked out stands at the start.
        let is_moved = self.course.quirk(Quirk::OperatorAtOperand)
            || self.is_folded_operand(node) && self.quirk_at_node(Quirk::StartAtOperand, node);
        is_moved.then(|| first_token(node))
    }

    fn is_folded_operand(&self, node: Expr<'a>) -> bool {
        let is_own = (self.quirks.editions.node).is_some_and(|it| std::ptr::eq(it, node));
        !is_own && self.is_optimized() && may_become_constant(node)
    }

    /// The part that the optimizer has selected from a literal stands where the literal did.
    pub(super) fn misplace_selected_part(&mut self, interrupt: &mut Interrupt<'a>, node: Expr<'a>) {
        if let (Interrupt::Catchable(error), Kind::Chain(root, [step, ..])) = (interrupt, node.kind)
            && matches!(root.kind, Kind::Array(_) | Kind::Map(_))
            && root.purity != Purity::Effectful
            && !step.is_method()
            && (root.parts().iter()).any(|it| Some(it.position) == error.outermost_position())
            && self.is_optimized()
            && self.quirk_at_node(Quirk::SelectedPartAtLiteral, node)
        {
            error.move_to(Some(root.position));
        }
    }

    /// The start (11.10) of an expression that is neither a chain nor `&&` or `||`.
    #[inline]
    pub fn start_of(&mut self, node: Expr<'a>) -> Position {
        match node.kind {
            _ if !self.quirks.editions.is_on => node.start(),
            Kind::Qualified(..) if self.course.quirk(Quirk::AnchorIsStart) => node.position,
            _ if left_operand(node).is_some() && self.course.quirk(Quirk::StartAtOperand) => {
                first_token(node)
            }
            _ => node.start(),
        }
    }
}

/// That of a binary operation other than `!=`, which these releases alone place at its operator.
fn left_operand(node: Expr<'_>) -> Option<Expr<'_>> {
    match node.kind {
        Kind::Binary(operator, left, _) if operator != Operator::NotEqual => Some(left),
        // `in` and `!in` are calls of `contains`, whose second argument is written first.
        Kind::Unary(Unary::Not, call) if call.position == node.position => left_operand(call),
        Kind::Call(call) if call.name.text == "contains" => {
            let place = |it: Expr<'_>| (it.position.line, it.position.column);
            (call.arguments.get(1).copied()).filter(|needle| place(needle) < place(node))
        }
        _ => None,
    }
}

/// The start of an expression, if each operation starts with its left operand.
fn first_token(mut node: Expr<'_>) -> Position {
    loop {
        node = match (node.kind, left_operand(node)) {
            (Kind::Logic(_, first, _) | Kind::Chain(first, _), _) | (_, Some(first)) => first,
            _ => return node.start(),
        }
    }
}
