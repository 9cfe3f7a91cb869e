//! Variables and imports that are found in the wrong place.
//!
//! These engines find a name by counting back from the newest one, as far as the parser has told
//! them. So they go wrong when the parser has not seen a declaration, or the run has not made one.

use std::mem::{replace, take};

use super::Quirk;
use crate::position::Position;
use crate::rhai::ast::{Expr, Function, Kind, Path, UnitId, Variable};
use crate::rhai::error::{At, Fault, Flow};
use crate::rhai::evaluate::Machine;
use crate::rhai::name::Name;
use crate::rhai::value::Value;

/// The clause by which an optimizer may put a constant in place of its name.
const COPY: &str = "rhai.optimizer.constant-copy";

/// Stands for the levels of an import that its block has not removed.
const STRANDED: (u64, u64) = (u64::MAX, u64::MAX);

#[derive(Default)]
pub struct State {
    /// The unusual variables, by their place among the locals.
    marks: Vec<(usize, Mark)>,
    /// For each import, by its place, the calls and the other levels in progress when it was made.
    imports: Vec<(usize, (u64, u64))>,
    pub text: Text,
    /// Whether a closure is looking for its captures, which it does by name.
    is_capturing: bool,
    /// Whether a variable has been looked for before the start of the scope.
    pub has_fallen_out: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    /// An `eval` has declared it.
    Evaluated,
    /// It should be gone by now.
    Leftover,
    /// An error or a jump has left its block, which has not removed it.
    Stranded,
    /// A constant that the optimizer puts in place of its name.
    Folded,
    /// The same, and the optimizer has removed its declaration.
    Removed,
    /// A constant whose value the optimizer may have worked out.
    Computed,
}

/// The script, module, callback or text of an `eval` that is running.
#[derive(Clone, Copy, Default)]
pub struct Text {
    /// For an `eval`, the numbers of the calls in progress and of the locals at its start.
    eval: Option<(u64, usize)>,
    /// Whether the engine has stopped counting, and searches for names.
    pub searches: bool,
}

impl State {
    /// Returns the text that was running.
    pub fn start_text(&mut self) -> Text {
        take(&mut self.text)
    }

    pub fn mark(&mut self, index: usize, mark: Mark) {
        self.marks.retain(|(marked, _)| *marked != index);
        self.marks.push((index, mark));
    }

    fn has_stranded(&self) -> bool {
        self.marks.iter().any(|(_, mark)| *mark == Mark::Stranded)
    }

    pub fn mark_of(&self, index: usize) -> Option<Mark> {
        let found = self.marks.iter().find(|(marked, _)| *marked == index);
        found.map(|(_, mark)| *mark)
    }
}

impl<'a> Machine<'a> {
    pub(super) fn forget_ended_declarations(&mut self) {
        let scope = &mut self.quirks.editions.scope;
        scope.marks.retain(|(index, _)| *index < self.locals.len());
        scope
            .imports
            .retain(|(index, _)| *index < self.imports.len());
    }

    /// If the code that is running is the text of an `eval`, where its own variables start.
    pub(super) fn start_of_eval(&self) -> Option<usize> {
        let (calls, locals) = self.quirks.editions.scope.text.eval?;
        (calls == self.limits.calls).then_some(locals)
    }

    /// Where the engine finds a variable, if it has any of these defects.
    #[inline]
    pub fn locate_in_2020(&mut self, variable: Variable<'a>) -> Option<Option<usize>> {
        let state = &self.quirks.editions;
        (state.is_on && (self.rules.has_early_optimizer || state.scope.has_stranded()))
            .then(|| self.count_back_to(variable.name))
    }

    /// A block that removes its variables and imports only if it runs to its end.
    pub(super) fn block_that_keeps_names(
        &mut self,
        statements: &'a [Expr<'a>],
        node: Expr<'a>,
    ) -> Flow<'a> {
        let (locals, imports) = (self.locals.len(), self.imports.len());
        let undeclared = self.quirks.calls.undeclared.len();
        let searches = self.quirks.editions.scope.text.searches;
        self.frame.blocks += 1;
        let flow = self.statements(statements);
        self.frame.blocks -= 1;
        self.quirks.calls.undeclared.truncate(undeclared);
        let has_names = self.locals.len() > locals || self.imports.len() > imports;
        if flow.is_err() && has_names && self.course.quirk(Quirk::InterruptedBlockKeepsNames) {
            let scope = &mut self.quirks.editions.scope;
            (locals..self.locals.len()).for_each(|index| scope.mark(index, Mark::Stranded));
            let stranded = scope.imports.iter_mut().filter(|it| it.0 >= imports);
            stranded.for_each(|(_, made)| *made = STRANDED);
            // The places that the parser has given to later variables no longer hold.
            self.frame.searches = true;
        } else {
            self.locals.truncate(locals);
            self.imports.truncate(imports);
            self.quirks.editions.scope.text.searches = searches;
        }
        flow.map_err(|interrupt| self.leave_block(interrupt, node))
    }

    /// Whether `call_fn` leaves the variables of top-level statements that have failed.
    #[cold]
    pub fn keeps_failed_statements(&mut self, before: usize) -> bool {
        self.locals.len() > before && self.course.quirk(Quirk::FailedStatementsKeepVariables)
    }

    /// Whether the bare name of a function is missed, since an `eval` has declared a variable.
    #[cold]
    pub fn misses_function_name(&mut self) -> bool {
        self.quirks.editions.scope.text.searches
            && (self.quirks.editions.node)
                .is_some_and(|node| self.quirk_at_node(Quirk::FunctionNameLostBehindEval, node))
    }

    /// Whether a closure looks for a variable to capture without asking the variable resolver.
    #[cold]
    pub fn captures_without_resolver(&mut self, name: Name<'a>) -> bool {
        self.host.on_var.contains_key(name.text) && self.course.quirk(Quirk::CaptureSkipsResolver)
    }

    #[cold]
    fn count_back_to(&mut self, name: Name<'a>) -> Option<usize> {
        let right = self.search(name);
        let scope = &self.quirks.editions.scope;
        if scope.is_capturing && self.rules.has_early_optimizer {
            return self.folded_constant(name).or(right);
        }
        let mark = right.and_then(|index| scope.mark_of(index));
        let may_be_folded = !self.rules.has_early_optimizer
            && matches!(mark, Some(Mark::Folded | Mark::Computed))
            && self.is_optimized();
        if scope.is_capturing || may_be_folded && !self.course.departs(COPY) {
            return right;
        }
        let floor = self.frame.floor;
        let causes: Vec<_> = (floor..self.locals.len())
            .map(|index| self.cause_of_miscount(index))
            .collect();
        let is_unseen = |index: &usize| {
            scope.mark_of(*index) == Some(Mark::Leftover)
                || causes[index - floor].is_some_and(|it| it != Quirk::BlockConstantRemoved)
        };
        let is_made = |index: &usize| causes[index - floor] != Some(Quirk::BlockConstantRemoved);
        let is_named = |index: &usize| self.locals[*index].name == name;
        let first_seen = self.start_of_eval().unwrap_or(self.frame.base);
        let mut seen = (first_seen..self.locals.len())
            .rev()
            .filter(|it| !is_unseen(it));
        let mut made = (floor..self.locals.len()).rev().filter(is_made);
        let distance = seen
            .position(|it| is_named(&it))
            .filter(|_| !scope.text.searches);
        let found = match distance {
            Some(distance) => made.nth(distance),
            None => made.find(is_named),
        };
        if found == right {
            return right;
        }
        let first_passed = found.min(right).unwrap_or(floor);
        let mut passed = causes[first_passed - floor..].iter().flatten();
        if !passed.all(|quirk| self.course.quirk(*quirk)) {
            return right;
        }
        self.quirks.editions.scope.has_fallen_out |= distance.is_some() && found.is_none();
        found
    }

    /// The quirk by which the parser and the run do not agree that a variable exists.
    fn cause_of_miscount(&self, index: usize) -> Option<Quirk> {
        let quirk = match self.quirks.editions.scope.mark_of(index) {
            Some(Mark::Evaluated) => Quirk::EvalVariablesForgotten,
            Some(Mark::Removed) => Quirk::BlockConstantRemoved,
            Some(Mark::Stranded) => Quirk::InterruptedBlockKeepsNames,
            None if self.locals[index].is_caught => Quirk::CatchVariableUncounted,
            _ => return None,
        };
        self.course.has_quirk(quirk).then_some(quirk)
    }

    pub(super) fn eval_wrongly(&mut self, text: Expr<'a>, node: Expr<'a>) -> Flow<'a> {
        let value = self.evaluate(text)?;
        let (locals, levels) = (self.locals.len(), self.limits.other_levels + 1);
        let flow = self.afresh(levels, |machine| {
            machine.quirks.editions.scope.text.eval = Some((machine.limits.calls, locals));
            machine.evaluate_behind(text, Ok(value), node)
        });
        let scope = &mut self.quirks.editions.scope;
        scope.text.searches |= self.locals.len() != locals;
        (locals..self.locals.len()).for_each(|index| scope.mark(index, Mark::Evaluated));
        flow
    }

    pub(super) fn import_wrongly(&mut self, path: Expr<'a>, node: Expr<'a>) -> Flow<'a> {
        let value = self.evaluate(path)?;
        let (imports, levels) = (self.imports.len(), self.limits.other_levels);
        self.afresh(levels + 1, |machine| {
            machine.evaluate_behind(path, Ok(value), node)
        })?;
        let made = (imports..self.imports.len()).map(|it| (it, (self.limits.calls, levels)));
        self.quirks.editions.scope.imports.extend(made);
        Ok(Value::Unit)
    }

    /// The module that is found in place of a path's root, since the parser has not seen others.
    #[inline]
    pub fn misplaced_import(&mut self, path: &Path<'a>) -> Option<UnitId> {
        let scope = &self.quirks.editions.scope;
        if scope.imports.is_empty() || scope.text.searches {
            return None;
        }
        let here = (self.limits.calls, self.limits.other_levels);
        let mut seen = scope.imports.iter().rev().filter(|(_, made)| *made == here);
        let distance = seen.position(|(index, _)| self.imports[*index].0 == path.root)?;
        let (_, found) = *self.imports.iter().nth_back(distance)?;
        let (_, right) = *self.imports.iter().rfind(|(name, _)| *name == path.root)?;
        let quirk = match scope.imports.iter().any(|(_, made)| *made == STRANDED) {
            true => Quirk::InterruptedBlockKeepsNames,
            false => Quirk::EvalImportUncounted,
        };
        (found != right && self.course.quirk(quirk)).then_some(found)
    }

    /// Makes a closure. In 0.19.5 it also captures the catch variables that it declares itself.
    pub(super) fn capture_wrongly(
        &mut self,
        closure: &'a Function<'a>,
        node: Expr<'a>,
    ) -> Flow<'a> {
        if self.course.has_quirk(Quirk::CatchVariableUncounted) {
            let mut uses = Vec::new();
            self.meter.steps += catch_variable_uses(node, &mut Vec::new(), &mut uses);
            uses.retain(|(name, _)| self.search(name).is_none());
            if let [(name, position), others @ ..] = &uses[..]
                && self.course.quirk(Quirk::CatchVariableUncounted)
            {
                let captures = closure.captures.iter();
                let missing = captures
                    .filter(|it| self.search(it.0.name).is_none())
                    .count();
                self.rely_on_order(1 + missing + others.iter().filter(|it| it.0 != *name).count());
                return self.raise(
                    Fault::VariableNotFound(name.text.into()),
                    At::Name(*position),
                );
            }
        }
        let was_capturing = replace(&mut self.quirks.editions.scope.is_capturing, true);
        let flow = self.evaluate_rightly(node);
        let scope = &mut self.quirks.editions.scope;
        scope.is_capturing = was_capturing;
        // The captures are made in a block.
        scope.text.searches &= closure.captures.is_empty() || !self.rules.has_early_optimizer;
        flow
    }
}

/// Lists the uses of names that only a `catch` declares, and gives the number of nodes visited.
/// `declared` has the names in scope, each with whether it is a catch variable.
fn catch_variable_uses<'a>(
    node: Expr<'a>,
    declared: &mut Vec<(Name<'a>, bool)>,
    uses: &mut Vec<(Name<'a>, Position)>,
) -> u64 {
    let (outer, mut visited) = (declared.len(), 1);
    let (mut parts, mut inner) = (node.parts(), Vec::new());
    match node.kind {
        Kind::Variable(Variable { name, .. })
            if declared.contains(&(name, true)) && !declared.contains(&(name, false)) =>
        {
            uses.push((name, node.position));
        }
        Kind::Closure(closure) => {
            parts.push(closure.body);
            inner.extend(closure.parameters.iter().map(|name| (*name, false)));
        }
        Kind::For(for_loop) => inner.push((for_loop.item.name, false)),
        Kind::Try(statement) => inner.extend(statement.variable.map(|it| (it.name, true))),
        _ => {}
    }
    for (index, part) in parts.iter().enumerate() {
        if index + 1 == parts.len() {
            declared.append(&mut inner);
        }
        visited += crate::stack::with_room(|| catch_variable_uses(part, declared, uses));
    }
    declared.truncate(outer);
    if let Kind::Let(declaration) = node.kind {
        declared.push((declaration.variable.name, false));
    }
    visited
}
