//! Runs the syntax tree.

mod call;
mod expression;
mod member;
mod regrouping;
mod result;
mod statement;
mod variable;

use std::rc::Rc;

use throwcheck_spec::Facet;

pub use call::{Capacity, Given};
pub use result::{Duty, complaint};

use super::ast::{Code, Variable};
use super::error::{Error, Fault};
use super::exception::Thrown;
use super::heap::{CallId, Heap, ObjectId};
use super::library::Library;
use super::quirks::EndedCall;
use super::value::Value;
use crate::choices::Choices;
use crate::stack;

/// A loop at the very end of the stack moves to a new one in every round.
const STEPS_PER_NEW_STACK: usize = 50;

pub type Flow<T> = Result<T, Unwind>;

/// Why evaluation is cut short. A `catch` can take only a [`Self::Throw`].
pub enum Unwind {
    /// An internal error, which becomes a throw before it leaves its statement.
    Error(Error),
    Throw(Thrown),
    Jump(Jump),
    Unsupported(String),
}

pub enum Jump {
    Break,
    Continue,
    /// Ends this call of a function, through whatever calls its blocks are in.
    Return(CallId, Option<Value>),
}

impl From<Error> for Unwind {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

impl From<Fault> for Unwind {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Error(error) => Self::Error(error),
            Fault::Unsupported(what) => Self::Unsupported(what),
        }
    }
}

/// A running call of a function or a block.
pub struct Frame {
    pub callee: Value,
    pub code: Rc<Code>,
    pub this: Option<Value>,
    /// The offset of the statement that is running.
    pub at: usize,
    pub tries_started: usize,
    /// The offset of its latest `try`, if `break` or `continue` has left that one's body.
    pub left_try: Option<usize>,
    /// By a quirk, an ended call whose `return` ends this one.
    pub takes_return_of: Option<CallId>,
    /// For a quirk, the parameters `._name` that have not been assigned to.
    pub unset_parameters: Vec<Variable>,
    home: CallId,
    /// Where its own variables start among the machine's.
    base: usize,
}

pub struct Machine<'c> {
    pub heap: Heap,
    pub choices: Choices<'c>,
    pub frames: Vec<Frame>,
    pub output: Vec<String>,
    /// The text of each exception that was caught.
    pub caught: Vec<String>,
    /// Whether the calls have gone beyond what every implementation has room for.
    pub has_run_deep: bool,
    pub library: Library,
    /// The fields whose rules are running, the innermost last.
    pub running_rules: Vec<(ObjectId, Rc<str>)>,
    /// Whether the value that is being returned must be used.
    pub duty: Duty,
    /// How many calls of `Finally` are running their final block for an exception.
    pub cleanups: usize,
    /// For a quirk, the calls that an exception or a `return` on its way has ended.
    pub ended: Vec<EndedCall>,
    capacity: Capacity,
    variables: Vec<Option<Value>>,
    blocks_made: u32,
    indirections: usize,
}

impl<'c> Machine<'c> {
    pub fn new(heap: Heap, choices: Choices<'c>, capacity: Capacity) -> Self {
        Self {
            heap,
            choices,
            frames: Vec::new(),
            output: Vec::new(),
            caught: Vec::new(),
            has_run_deep: false,
            library: Library::default(),
            running_rules: Vec::new(),
            duty: Duty::None,
            cleanups: 0,
            ended: Vec::new(),
            capacity,
            variables: Vec::new(),
            blocks_made: 0,
            indirections: 0,
        }
    }

    pub fn apply(&mut self, clause: &'static str, facet: Facet) {
        self.choices.apply(clause, facet, self.output.len());
    }

    /// Notes a clause that decides how the script goes on, and so also with what message it ends.
    pub fn apply_widely(&mut self, clause: &'static str) {
        self.apply(clause, Facet::Flow);
        self.apply(clause, Facet::Message);
    }

    pub fn frame(&self) -> &Frame {
        &self.frames[self.frames.len() - 1]
    }

    pub fn frame_mut(&mut self) -> &mut Frame {
        let last = self.frames.len() - 1;
        &mut self.frames[last]
    }

    /// Takes one step, one level deeper.
    pub fn descend<T>(&mut self, work: impl FnOnce(&mut Self) -> Flow<T>) -> Flow<T> {
        if !stack::is_short() {
            self.heap.spend(1)?;
            return work(self);
        }
        self.heap.spend(STEPS_PER_NEW_STACK)?;
        stack::with_room(|| work(self))
    }

    /// Makes a throw of an internal error.
    pub fn settle<T>(&mut self, result: Flow<T>) -> Flow<T> {
        match result {
            Err(Unwind::Error(error)) => Err(Unwind::Throw(self.raise(&error)?)),
            other => other,
        }
    }
}
