//! Runs a syntax tree.

mod access;
mod call;
mod class;
mod display;
mod expression;
mod flow;
mod library;
mod member;
mod operator;
mod report;
mod statement;
mod types;

use std::rc::Rc;

use throwcheck_spec::{Ending, Facet, Outcome};

use super::exception::Call;
use super::lex::Place;
use super::parse::Script;
use super::quirks::{Memory, Quirk};
use super::value::{Heap, Id, Value, Variable};
use crate::choices::Choices;

/// How many bytes of text count as a step.
const BYTES_PER_STEP: usize = 16;

/// How many statements and expressions may be in progress, over all calls.
const MAX_LEVELS: usize = 50_000;

/// The scope around that of the file, which holds the global classes.
const FILE_SURROUNDINGS: Id = 0;

/// Why a statement or an expression did not end normally.
pub enum Abort {
    /// An exception is on its way to a `try`.
    Throw(Id),
    /// A call had exceptions collected and gave no value, so the statement cannot go on.
    Abandon,
    Jump(Jump, Place),
    /// The file has been stopped by an error that is already reported.
    Stop,
    /// An error of the compiler's own, which only a quirk gives.
    Failure(Quirk),
    Unsupported(String),
}

pub enum Jump {
    Return(Value),
    /// With the label of its loop or `switch`, if it names one.
    Break(Option<Rc<str>>),
    Continue(Option<Rc<str>>),
}

/// A `try` whose body is running.
pub enum Guard {
    Strict,
    /// With the exceptions collected so far.
    Recovering(Vec<Id>),
    /// A loop that a quirk runs as a recovering body.
    Loop(Vec<Id>),
}

pub type Flow<T = ()> = Result<T, Abort>;

#[derive(Clone, Copy)]
pub struct Limits {
    /// How many calls may be in progress.
    pub depth: usize,
    /// How much work is done. A step is a statement, an expression, or a few bytes of data.
    pub steps: u64,
}

pub struct Run<'c> {
    pub outcome: Outcome,
    pub choices: Choices<'c>,
    /// The most calls that were, or were about to be, in progress.
    pub deepest: usize,
}

pub struct Evaluator<'t, 'c> {
    pub choices: Choices<'c>,
    pub memory: Memory,
    pub outcome: Outcome,
    pub heap: Heap<'t>,
    scope: Id,
    /// The innermost is last. Calls leave it alone.
    pub guards: Vec<Guard>,
    /// The list or dictionary that a new function takes for its `this`.
    literal: Option<Value>,
    /// The lists and dictionaries that are being displayed.
    displaying: Vec<Value>,
    calls: Vec<Call>,
    /// The innermost call in progress.
    call: Option<Id>,
    depth: usize,
    deepest: usize,
    limits: Limits,
    levels: usize,
    steps: u64,
    has_wide_characters: bool,
}

impl<'t, 'c> Evaluator<'t, 'c> {
    pub fn new(choices: Choices<'c>, limits: Limits) -> Self {
        let mut heap = Heap::default();
        let surroundings = heap.scope(None);
        let mut outcome = Outcome::new(Ending::Finished);
        outcome.caught = Some(Vec::new());
        Self {
            choices,
            memory: Memory::default(),
            outcome,
            scope: heap.scope(Some(surroundings)),
            heap,
            guards: Vec::new(),
            literal: None,
            displaying: Vec::new(),
            calls: Vec::new(),
            call: None,
            depth: 0,
            deepest: 0,
            limits,
            levels: 0,
            steps: 0,
            has_wide_characters: false,
        }
    }

    pub fn run(mut self, script: &'t Script<'t>) -> Run<'c> {
        self.has_wide_characters = script.has_wide_characters;
        let outcome = match self.file(&script.statements) {
            Err(Abort::Unsupported(what)) => Outcome::because(Ending::Unsupported, what),
            _ => self.outcome,
        };
        Run {
            outcome,
            choices: self.choices,
            deepest: self.deepest,
        }
    }

    fn apply(&mut self, clause: &'static str, facet: Facet) {
        self.choices.apply(clause, facet, self.outcome.output.len());
    }

    fn spend(&mut self, steps: usize) -> Flow {
        self.steps += steps as u64;
        if self.steps > self.limits.steps {
            return unsupported(format!("a run of more than {} steps", self.limits.steps));
        }
        Ok(())
    }

    pub fn spend_on(&mut self, text: &str) -> Flow {
        self.spend(text.len() / BYTES_PER_STEP)
    }

    /// Does one step that may have others inside it.
    fn descend<T>(&mut self, work: impl FnOnce(&mut Self) -> Flow<T>) -> Flow<T> {
        self.spend(1)?;
        if self.levels == MAX_LEVELS {
            return unsupported(format!("evaluation nested deeper than {MAX_LEVELS}"));
        }
        self.levels += 1;
        let result = crate::stack::with_room(|| work(self));
        self.levels -= 1;
        result
    }

    /// Works in a new scope inside `parent`.
    fn within<T>(&mut self, parent: Id, work: impl FnOnce(&mut Self) -> Flow<T>) -> Flow<T> {
        let inner = self.heap.scope(Some(parent));
        self.inside(inner, work)
    }

    fn inside<T>(&mut self, scope: Id, work: impl FnOnce(&mut Self) -> Flow<T>) -> Flow<T> {
        let outer = std::mem::replace(&mut self.scope, scope);
        let result = work(self);
        self.scope = outer;
        result
    }

    fn scoped<T>(&mut self, work: impl FnOnce(&mut Self) -> Flow<T>) -> Flow<T> {
        self.within(self.scope, work)
    }

    fn bind(&mut self, name: &'t str, value: Value) -> Flow {
        self.heap.bind(self.scope, name, Variable::new(value));
        self.spend_on(name)
    }
}

pub fn unsupported<T>(what: impl Into<String>) -> Flow<T> {
    Err(Abort::Unsupported(what.into()))
}
