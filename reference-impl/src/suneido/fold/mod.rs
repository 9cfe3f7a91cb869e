//! Finds what a compiler can know of a function before it runs: which expressions are constant,
//! and which errors are certain. The tree keeps its meaning; only marks are added.

mod expression;
mod shortcut;

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::ast::{Code, CodeId, LoopHead, Statement, StatementKind, Switch, Variable};
use super::error::Fault;
use super::heap::Heap;
use super::quirks;
use super::value::Value;
use crate::choices::Choices;

/// Why folding stopped.
pub enum Halt {
    /// An error that may be reported before the run, with the offset of its statement if constant
    /// variables were being put in.
    Early(String, Option<usize>),
    Unsupported(String),
}

impl From<Fault> for Halt {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Error(error) => Self::Early(error.to_string(), None),
            Fault::Unsupported(what) => Self::Unsupported(what),
        }
    }
}

/// Whether every constant could be worked out, so that no early error can have been missed.
pub enum Certainty {
    Sure,
    Unsure,
}

type Folded<T = Option<Value>> = Result<T, Halt>;

fn early<T>(complaint: impl Into<String>) -> Folded<T> {
    Err(Halt::Early(complaint.into(), None))
}

struct Folder<'a> {
    heap: &'a Heap,
    codes: &'a mut [Code],
    first: CodeId,
    /// The index in `codes` of the function or block in hand.
    current: usize,
    /// For each variable that is set: whether it is given a constant, if one plain assignment
    /// outside any block is all that sets it.
    assigned: HashMap<Rc<str>, Option<bool>>,
    /// In the second pass, each variable that may yet prove constant, with its value where it is
    /// certain to be set.
    constants: Option<HashMap<Rc<str>, Option<Value>>>,
    /// The constant variables that are set, in order.
    settled: Vec<Rc<str>>,
    /// The offset of the statement entered last.
    at: usize,
    certainty: Certainty,
    /// Each name met in this pass, with the index of its code, but for those in dead code.
    mentions: Vec<(usize, Variable)>,
    /// The function and its blocks.
    visited: Vec<usize>,
}

/// Folds the function `codes[index]`: first its literals, then with its constant variables.
pub fn fold(
    heap: &Heap,
    choices: &mut Choices<'_>,
    codes: &mut [Code],
    index: usize,
) -> Folded<Certainty> {
    let mut folder = Folder {
        heap,
        codes,
        first: heap.codes.len(),
        current: index,
        assigned: HashMap::new(),
        constants: None,
        settled: Vec::new(),
        at: 0,
        certainty: Certainty::Sure,
        mentions: Vec::new(),
        visited: Vec::new(),
    };
    folder.code(index)?;
    let function = &folder.codes[index];
    let is_assigned_once = |name: &str| matches!(folder.assigned.get(name), Some(Some(_)));
    let has_constant = folder.assigned.values().any(|once| *once == Some(true));
    let parameters = quirks::known_parameters(function, choices, |name| {
        has_constant && is_assigned_once(name)
    });
    folder.rule_out(parameters);
    if folder.assigned.values().any(|once| *once == Some(true)) {
        let candidates = folder.assigned.iter().filter(|(_, once)| once.is_some());
        folder.constants = Some(candidates.map(|(name, _)| (name.clone(), None)).collect());
        folder.mentions.clear();
        folder.code(index).map_err(|halt| match halt {
            Halt::Early(complaint, _) => Halt::Early(complaint, Some(folder.at)),
            unsupported => unsupported,
        })?;
    }
    folder.mark_dead_names();
    Ok(folder.certainty)
}

impl Folder<'_> {
    fn code(&mut self, index: usize) -> Folded<()> {
        let outer = std::mem::replace(&mut self.current, index);
        self.visited.push(index);
        if self.codes[index].outer.is_some() {
            self.rule_out(0..self.codes[index].parameters.len());
        }
        let mut body = std::mem::take(&mut self.codes[index].body);
        let folded = self.statements(&mut body);
        (self.codes[index].body, self.current) = (body, outer);
        folded
    }

    fn mark_dead_names(&mut self) {
        let live: HashSet<_> = self.mentions.drain(..).collect();
        for index in self.visited.drain(..) {
            let code = &mut self.codes[index];
            let is_dead =
                |it: &Variable| !live.contains(&(index, *it)) && !code.constants.contains(it);
            code.dead = (code.parameters.len()..code.names.len())
                .filter(is_dead)
                .collect();
        }
    }

    /// Folds a branch, and forgets the names in it if its condition rules it out.
    fn branch_if<T>(
        &mut self,
        taken_on: bool,
        condition: Option<&Value>,
        fold: impl FnOnce(&mut Self) -> Folded<T>,
    ) -> Folded<T> {
        let mentions = self.mentions.len();
        let folded = self.branch(fold);
        if matches!(condition, Some(Value::Boolean(holds)) if *holds != taken_on) {
            self.mentions.truncate(mentions);
        }
        folded
    }

    fn name(&mut self, variable: Variable) -> Rc<str> {
        self.mentions.push((self.current, variable));
        self.codes[self.current].names[variable].clone()
    }

    fn rule_out(&mut self, variables: impl IntoIterator<Item = Variable>) {
        for variable in variables {
            let name = self.name(variable);
            self.assigned.insert(name, None);
        }
    }

    /// Folds a part that may not run, so that what it sets is uncertain afterwards.
    fn branch<T>(&mut self, fold: impl FnOnce(&mut Self) -> Folded<T>) -> Folded<T> {
        let settled = self.settled.len();
        let folded = fold(self);
        if let Some(constants) = &mut self.constants {
            constants.extend(self.settled.drain(settled..).map(|name| (name, None)));
        }
        folded
    }

    fn statements<'s>(&mut self, all: impl IntoIterator<Item = &'s mut Statement>) -> Folded<()> {
        all.into_iter().try_for_each(|statement| {
            self.at = statement.at;
            crate::stack::with_room(|| self.statement(&mut statement.kind))
        })
    }

    fn branch_of<'s>(&mut self, all: impl IntoIterator<Item = &'s mut Statement>) -> Folded<()> {
        self.branch(|folder| folder.statements(all))
    }

    fn statement(&mut self, statement: &mut StatementKind) -> Folded<()> {
        match statement {
            StatementKind::Expression(operand)
            | StatementKind::Throw(operand)
            | StatementKind::ReturnThrow(operand) => self.each([operand]),
            StatementKind::Return(operand) => self.each(operand),
            StatementKind::Compound(statements) => self.statements(statements),
            StatementKind::If(condition, then, otherwise) => {
                let condition = self
                    .expression(condition)?
                    .filter(|_| self.constants.is_some());
                self.branch_if(true, condition.as_ref(), |it| it.statements([&mut **then]))?;
                self.branch_if(false, condition.as_ref(), |it| {
                    it.statements(otherwise.as_deref_mut())
                })?;
                match condition {
                    Some(Value::Boolean(_)) | None => Ok(()),
                    Some(_) => early("if requires boolean"),
                }
            }
            StatementKind::Switch(switch) => self.switch(switch),
            StatementKind::Loop(head, body) => self.repetition(head, body),
            StatementKind::Try(statement) => {
                self.branch_of([&mut statement.body])?;
                self.rule_out(statement.variable);
                self.branch_of(&mut statement.handler)
            }
            StatementKind::Break | StatementKind::Continue | StatementKind::BlockJump(_) => Ok(()),
        }
    }

    fn switch(&mut self, switch: &mut Switch) -> Folded<()> {
        self.expression(&mut switch.subject)?;
        let (mut seen, mut ends) = (Vec::new(), switch.value_ends.iter());
        for (values, statements) in &mut switch.cases {
            self.branch(|folder| {
                for (value, end) in values.iter_mut().zip(&mut ends) {
                    let literal = folder.expression(value)?;
                    let Some(literal) = literal.filter(|_| folder.constants.is_none()) else {
                        continue;
                    };
                    for earlier in &seen {
                        if folder.heap.equal(earlier, &literal)? {
                            return early(format!("syntax error @{end} duplicate case value"));
                        }
                    }
                    seen.push(literal);
                }
                folder.statements(statements)
            })?;
        }
        self.branch_of(switch.default.iter_mut().flatten())
    }

    fn repetition(&mut self, head: &mut LoopHead, body: &mut Statement) -> Folded<()> {
        match head {
            LoopHead::Classic {
                start,
                condition,
                step,
            } => {
                self.each(start.iter_mut().chain(condition))?;
                return self
                    .branch(|folder| folder.statements([body]).and_then(|()| folder.each(step)));
            }
            LoopHead::DoWhile(condition) => {
                return self
                    .statements([body])
                    .and_then(|()| self.each([condition]));
            }
            LoopHead::Each { key, value, source } => {
                self.rule_out(key.iter().copied().chain([*value]));
                self.each([source])?;
            }
            LoopHead::Count { counter, from, to } => {
                self.rule_out(*counter);
                self.each([from, to])?;
            }
        }
        self.branch_of([body])
    }
}
