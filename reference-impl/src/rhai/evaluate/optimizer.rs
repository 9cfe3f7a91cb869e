//! The choices that section 12 leaves to an optimizer. Each is taken only where it would show.

use std::cell::Cell;

use super::Machine;
use super::variable::Local;
use crate::position::Position;
use crate::rhai::ast::{
    Arm, Expr, JumpKind, Kind, Logic, Node, Operator, Purity, Step, StepKind, Usage,
};
use crate::rhai::error::{Fault, Flow, Interrupt, Stop};
use crate::rhai::value::Value;

const ELIMINATED: &str = "rhai.optimizer.eliminated";
const TRY_VALUE: &str = "rhai.try.value";
const REWRITE: &str = "rhai.optimizer.rewrite";
const POSITION: &str = "rhai.optimizer.position";

/// More choices than this leave the outcome open anyway.
const MAX_CHOICES: usize = 64;

impl<'a> Machine<'a> {
    /// Whether this run takes the second choice of a clause at a node. An optimizer decides once
    /// for each node, however often that runs.
    pub fn optimizes(&mut self, node: Expr<'a>, clause: &'static str) -> bool {
        let is_same =
            |choice: &&Choice<'a>| std::ptr::eq(choice.node, node) && choice.clause == clause;
        if let Some(choice) = self.choices.iter().find(is_same) {
            return choice.departs;
        }
        let departs = self.course.departs(clause);
        if self.choices.len() < MAX_CHOICES {
            self.choices.push(Choice {
                node,
                clause,
                departs,
            });
        }
        departs
    }

    /// Whether the first of the rest of a block's statements, which has failed, was removed.
    #[inline]
    pub fn drops_failing(&mut self, rest: &'a [Expr<'a>], interrupt: &Interrupt<'a>) -> bool {
        let statement = rest[0];
        if statement.purity == Purity::Effectful || !self.can_vanish(interrupt) {
            return false;
        }
        let (removed, kept) = match statement.kind {
            Kind::Import(..) => return false,
            Kind::Let(_) => split_off_value(rest),
            _ => (&rest[..1], None),
        };
        if !self.are_removable(removed) {
            return false;
        }
        // Unused variables may go although a value follows them, and which ones is open.
        if kept.is_some()
            && matches!(interrupt, Interrupt::Fatal(error) if matches!(error.cause, Stop::TooManyVariables))
        {
            self.leave_open(ELIMINATED);
            return false;
        }
        if let Interrupt::Fatal(error) = interrupt
            && matches!(error.cause, Stop::TooManyOperations | Stop::Terminated)
        {
            self.leave_open(ELIMINATED);
            return false;
        }
        self.optimizes(statement, ELIMINATED)
    }

    /// Whether the `import` that starts the rest of a block's statements was removed.
    pub fn drops_import(&mut self, rest: &'a [Expr<'a>]) -> bool {
        self.are_removable(split_off_value(rest).0) && self.optimizes(rest[0], ELIMINATED)
    }

    /// The value of a block whose remaining statements were removed with the declaration at their
    /// head. `before` is its value so far.
    #[cold]
    pub fn without_declarations(&mut self, rest: &'a [Expr<'a>], before: Value<'a>) -> Flow<'a> {
        let (removed, kept) = split_off_value(rest);
        // What is kept may name the constants among them, which then no longer count as variables.
        for statement in removed.iter().filter(|_| kept.is_some()) {
            if let Kind::Let(declaration) = statement.kind {
                let known = declaration.value.filter(|it| it.purity == Purity::Constant);
                let value = self.evaluate_or_unit(known).unwrap_or_default();
                self.locals.push(Local {
                    is_repeated: true,
                    ..Local::new(declaration.variable.name, value)
                });
            }
        }
        let own = self.evaluate_or_unit(kept)?;
        Ok(self.value_after(rest[rest.len() - 1], before, own))
    }

    /// The value of a block after a statement with the value `own`. It is still the one from
    /// `before` if the statement was removed from the end of a `try` block (4.5).
    #[inline(always)]
    pub fn value_after(
        &mut self,
        statement: Expr<'a>,
        before: Value<'a>,
        own: Value<'a>,
    ) -> Value<'a> {
        let is_removed = match statement.usage.get() {
            Usage::Unused => false,
            _ if before.is_unit() && own.is_unit() => false,
            Usage::ByTry => may_fold_away(statement) && self.optimizes(statement, TRY_VALUE),
            Usage::Used => self.skips_empty_block(statement, &own),
        };
        if is_removed { before } else { own }
    }

    /// Whether an `if` at the end of a `try` block was reduced to its condition, which has `value`
    /// (4.5).
    #[inline(always)]
    pub fn leaves_condition(
        &mut self,
        condition: Expr<'a>,
        value: &Value<'a>,
        then: Expr<'a>,
        otherwise: Option<Expr<'a>>,
    ) -> bool {
        let is_left = then.usage.get() == Usage::ByTry
            && !matches!(condition.kind, Kind::Bool(_))
            && match (otherwise, value) {
                (None, Value::Bool(false)) => is_only_tests(then),
                _ => may_fold_away(then) && otherwise.is_none_or(may_fold_away),
            }
            && self.optimizes(condition, TRY_VALUE);
        // The end of such a block may go in turn.
        if is_left && matches!(condition.kind, Kind::Block([_, _, ..])) {
            self.leave_open(TRY_VALUE);
        }
        is_left
    }

    pub fn are_removable(&mut self, statements: &[Expr<'a>]) -> bool {
        statements.iter().all(|statement| {
            self.meter.steps += 1;
            may_fold_away(statement)
        })
    }

    /// Whether the failure of a condition goes if its test does.
    pub fn vanishes_with(&self, condition: Expr<'a>, interrupt: &Interrupt<'a>) -> bool {
        condition.folded_purity != Purity::Effectful
            && matches!(interrupt, Interrupt::Catchable(_))
            && self.can_vanish(interrupt)
    }

    pub fn can_vanish(&self, interrupt: &Interrupt<'a>) -> bool {
        // The host's variable resolver can fail in any way.
        let is_of_resolver =
            matches!(interrupt, Interrupt::Catchable(_)) && !self.host.on_var.is_empty();
        is_of_inert_code(interrupt) || is_of_resolver || self.can_vanish_in_2020(interrupt)
    }

    /// Whether the test that a condition is a boolean was removed, with these branches.
    #[cold]
    pub fn drops_test(
        &mut self,
        condition: Expr<'a>,
        mut branches: impl Iterator<Item = Expr<'a>>,
    ) -> bool {
        branches.all(may_fold_away) && self.optimizes(condition, ELIMINATED)
    }

    /// What becomes of a `for` that has failed. As an expression too, it may have been removed.
    #[cold]
    pub fn failed_loop(&mut self, node: Expr<'a>, interrupt: Interrupt<'a>) -> Flow<'a> {
        let alone = std::slice::from_ref(self.names.arena.alloc(node));
        let may_fold = matches!((node.kind, &interrupt), (Kind::For(it), Interrupt::Catchable(error))
            if matches!(error.cause, Fault::For) && may_become_constant(it.sequence) && may_fold_away(it.body));
        match self.drops_failing(alone, &interrupt)
            || (may_fold && self.optimizes(node, ELIMINATED))
        {
            true => Ok(Value::Unit),
            false => Err(interrupt),
        }
    }

    /// Whether the test of a loop's condition was removed, since the body only leaves the loop.
    #[cold]
    pub fn drops_loop_test(&mut self, condition: Expr<'a>, body: Expr<'a>) -> bool {
        let leaves = |last: Expr<'_>| matches!(last.kind, Kind::Jump(JumpKind::Break, None));
        matches!(body.kind, Kind::Block(statements)
            if statements.iter().find(|other| !is_removable(other)).is_some_and(|last| leaves(last)))
            && self.optimizes(condition, ELIMINATED)
    }

    /// Whether `&&` or `||` was replaced by its operand that is no constant.
    #[cold]
    pub fn drops_boolean_test(&mut self, logic: Expr<'a>) -> bool {
        may_become_constant(logic) && self.optimizes(logic, ELIMINATED)
    }

    /// The part of a literal that was put in the place of the literal and its constant index, now
    /// that the literal has failed.
    #[cold]
    pub fn selected_part(
        &mut self,
        literal: Expr<'a>,
        step: &Step<'a>,
        interrupt: &Interrupt<'a>,
    ) -> Option<Option<Expr<'a>>> {
        let part = selection(literal, step).filter(|_| self.can_vanish(interrupt))?;
        self.optimizes(literal, ELIMINATED).then_some(part)
    }

    /// The operator and the operand, if `target = value` has the form `x = x OP y` (12.3).
    #[inline]
    pub fn as_compound(target: Expr<'a>, value: Expr<'a>) -> Option<(Operator, Expr<'a>)> {
        let (Kind::Variable(x), Kind::Binary(operator, left, y)) = (target.kind, value.kind) else {
            return None;
        };
        let is_x = matches!(left.kind, Kind::Variable(other) if other.name == x.name);
        (is_x && !operator.compares() && !operator.makes_range()).then_some((operator, y))
    }

    pub fn rewrites(&mut self, value: Expr<'a>) -> bool {
        self.optimizes(value, REWRITE)
    }

    /// The expression that an error blames: the given one, or the part that it was reduced to (12.4).
    #[cold]
    pub fn blamed(&mut self, mut expression: Expr<'a>) -> Expr<'a> {
        while let Some(part) = reductions(expression)
            .into_iter()
            .find(|part| self.optimizes(part, POSITION))
        {
            self.meter.steps += 1;
            expression = part;
        }
        match expression.kind {
            // The value of a folded chain may stand where its last step did.
            Kind::Chain(root, [.., last])
                if root.purity == Purity::Constant && self.course.departs(POSITION) =>
            {
                self.names.arena.alloc(Node {
                    kind: Kind::Unit,
                    position: last.position,
                    purity: Purity::Constant,
                    folded_purity: Purity::Constant,
                    usage: Cell::new(Usage::Used),
                })
            }
            _ => expression,
        }
    }

    /// The start (11.10) of the expression that an error blames.
    #[cold]
    pub fn blamed_start(&mut self, mut expression: Expr<'a>) -> Position {
        loop {
            let blamed = self.blamed(expression);
            match blamed.kind {
                Kind::Logic(_, first, _) | Kind::Chain(first, _) => expression = first,
                _ => return self.start_of(blamed),
            }
        }
    }
}

pub struct Choice<'a> {
    pub node: Expr<'a>,
    pub clause: &'static str,
    pub departs: bool,
}

/// The bodies between which a guard decides. A constant subject rules out the literals
/// that are other integers.
pub fn branches<'a>(subject: Expr<'a>, arms: &'a [Arm<'a>]) -> impl Iterator<Item = Expr<'a>> {
    let differs = move |pattern: &Expr<'_>| matches!((subject.kind, pattern.kind), (Kind::Int(own), Kind::Int(other)) if own != other);
    let others = arms
        .iter()
        .filter(move |other| other.patterns.is_empty() || !other.patterns.iter().all(differs));
    others.map(|other| other.body)
}

/// Whether inert code can have raised this. An operation that fails is not inert.
fn is_of_inert_code(interrupt: &Interrupt<'_>) -> bool {
    match interrupt {
        Interrupt::Catchable(error) => matches!(
            error.cause,
            Fault::VariableNotFound(_)
                | Fault::ModuleNotFound(_)
                | Fault::UnboundThis
                | Fault::MismatchDataType { .. }
                | Fault::For
                | Fault::DataRace(_)
                | Fault::DataRaceOn(_)
        ),
        Interrupt::Fatal(_) => true,
        Interrupt::Jump(_) | Interrupt::Unsupported(_) => false,
    }
}

fn is_removable(statement: Expr<'_>) -> bool {
    statement.folded_purity != Purity::Effectful
        && (statement.usage.get() != Usage::Used || has_no_value(statement))
}

/// Whether an expression names a constant of its own function, whose value an optimizer may know.
pub fn is_known_constant(expression: Expr<'_>) -> bool {
    expression.purity == Purity::Constant
        && matches!(expression.kind, Kind::Variable(it) if it.slot.is_some_and(|slot| slot >= 0))
}

/// The statements of a block that go with the declaration at their head, and the constant, if any,
/// that stays as the block's value.
fn split_off_value<'a>(rest: &'a [Expr<'a>]) -> (&'a [Expr<'a>], Option<Expr<'a>>) {
    match rest {
        [removed @ .., last] if may_become_constant(last) && last.usage.get() != Usage::Unused => {
            (removed, Some(*last))
        }
        _ => (rest, None),
    }
}

/// Whether an expression is a constant, or may be one once the constants in it have decided.
pub fn may_become_constant(expression: Expr<'_>) -> bool {
    expression.folded_purity == Purity::Constant
        || match expression.kind {
            Kind::Logic(_, left, right) => may_become_constant(right) || may_become_constant(left),
            Kind::Unary(_, operand) => may_become_constant(operand),
            Kind::Binary(_, left, right) => may_become_constant(right) && may_become_constant(left),
            Kind::Block([.., last]) => may_become_constant(last),
            Kind::Array(elements) => elements.iter().all(|it| may_become_constant(it)),
            Kind::Chain(root, [step])
                if selection(root, step)
                    .is_some_and(|part| part.is_none_or(may_become_constant)) =>
            {
                true
            }
            Kind::Chain(root, [first, ..]) if first.optional && may_become_constant(root) => true,
            Kind::Chain(root, steps) => {
                may_become_constant(root)
                    && steps.iter().all(|step| match step.kind {
                        StepKind::Index(index) => may_become_constant(index),
                        StepKind::Property(_) => true,
                        StepKind::Method(_) => false,
                    })
            }
            Kind::If(condition, then, otherwise) => {
                may_become_constant(condition)
                    && (may_become_constant(then) || otherwise.is_none_or(may_become_constant))
            }
            Kind::Switch(subject, arms) => {
                may_become_constant(subject) && arms.iter().any(|arm| may_become_constant(arm.body))
            }
            _ => false,
        }
}

/// Whether a branch may be removable once the constant conditions in it have been decided.
pub fn may_fold_away(branch: Expr<'_>) -> bool {
    is_removable(branch)
        || match branch.kind {
            Kind::Block(statements) => statements.iter().all(|statement| may_fold_away(statement)),
            Kind::If(condition, then, otherwise) if may_become_constant(condition) => {
                may_fold_away(then) || otherwise.is_none_or(may_fold_away)
            }
            _ => false,
        }
}

/// Whether a branch at most tests further conditions, which may be joined to its own by `&&`.
fn is_only_tests(branch: Expr<'_>) -> bool {
    may_fold_away(branch)
        || match branch.kind {
            Kind::Block(statements) => statements.iter().all(|it| is_only_tests(it)),
            Kind::If(_, then, None) => is_only_tests(then),
            _ => false,
        }
}

pub fn has_no_value(statement: Expr<'_>) -> bool {
    match statement.kind {
        Kind::Unit | Kind::Let(_) | Kind::Import(..) | Kind::For(_) | Kind::Try(_) => true,
        Kind::Block(statements) => statements.last().is_none_or(|last| has_no_value(last)),

        Kind::If(_, then, otherwise) => has_no_value(then) && otherwise.is_none_or(has_no_value),
        Kind::Switch(_, arms) => arms.iter().all(|arm| has_no_value(arm.body)),
        _ => false,
    }
}

/// The part, if any, of an inert literal that a constant index or a property selects.
fn selection<'a>(literal: Expr<'a>, step: &Step<'a>) -> Option<Option<Expr<'a>>> {
    if literal.purity == Purity::Effectful {
        return None;
    }
    let key = match step.kind {
        StepKind::Property(name) => Kind::Str(name.text),
        StepKind::Index(index) => index.kind,
        StepKind::Method(_) => return None,
    };
    match (literal.kind, key) {
        (Kind::Array(elements), Kind::Int(index)) => {
            Some(Some(elements[super::position_in(elements.len(), index)?]))
        }
        (Kind::Map(entries), Kind::Str(key)) => Some(
            entries
                .iter()
                .find(|entry| entry.0 == key)
                .map(|entry| entry.1),
        ),
        _ => None,
    }
}

/// The parts of which an optimizer may put one in the place of an expression.
pub fn reductions(expression: Expr<'_>) -> Vec<Expr<'_>> {
    let is_constant = may_become_constant;
    match expression.kind {
        Kind::Block([before @ .., last])
            if before
                .iter()
                .all(|other| may_fold_away(other) || is_constant(other)) =>
        {
            vec![last]
        }
        Kind::If(condition, then, otherwise) if is_constant(condition) => match condition.kind {
            Kind::Bool(true) => vec![then],
            Kind::Bool(false) => Vec::from_iter(otherwise),
            _ => [then].into_iter().chain(otherwise).collect(),
        },
        Kind::Switch(subject, arms) if is_constant(subject) => {
            arms.iter().map(|arm| arm.body).collect()
        }
        Kind::Logic(logic, left, right) => match (logic, left.kind) {
            (Logic::And, Kind::Bool(true))
            | (Logic::Or, Kind::Bool(false))
            | (Logic::Coalesce, Kind::Unit) => vec![right],
            _ if is_constant(left) => vec![left, right],
            _ if is_constant(right) => vec![left],
            _ => Vec::new(),
        },
        Kind::Chain(root, [step]) => {
            let selected = selection(root, step).flatten();
            selected
                .into_iter()
                .chain(is_constant(expression).then_some(root))
                .collect()
        }
        Kind::Chain(root, [first, ..]) if first.optional && is_constant(expression) => vec![root],
        _ => Vec::new(),
    }
}
