//! What gSuneido does wrong. Each quirk has a file in `corpus/defects/gsuneido/`.

mod ended_calls;
mod left_try;

use strum::VariantNames;

pub use ended_calls::EndedCall;

use super::ast::StatementKind;
use super::error::{Error, Fault};
use super::evaluate::{Flow, Frame, Machine};
use super::heap::CallId;

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Quirk {
    /// A `catch` stays in force after a `break` or `continue` out of its `try` body.
    CatchOutlivesJump,
    /// A `try` in a function that is written in a `try` body is rejected.
    InnerFunctionTryRejected,
    /// A statement in parentheses drops a value that is not there.
    MissingResultDropped,
    /// A block's `return` goes by the depth of its function's call, even after that has ended.
    ReturnGoesByDepth,
    /// A call stack is taken at the `try`, and has the calls that have ended before a final block.
    StackTakenAtTry,
}

pub fn names() -> Vec<&'static str> {
    Quirk::VARIANTS.to_vec()
}

impl Machine<'_> {
    /// What becomes of a statement in parentheses that has given no value.
    pub fn quirky_drop(&mut self) -> Flow<()> {
        if !self.choices.quirk(Quirk::MissingResultDropped) {
            return Ok(());
        }
        // The engine takes the last variable or operand instead, if there is any.
        match &self.frames[..] {
            [only] if holds_no_value(only) => Err(Error::Underflow.into()),
            _ => Err(Fault::unsupported("what follows the loss of a variable").into()),
        }
    }

    /// Has the call that now stands at the depth of an ended one take the `return` of its block.
    pub fn quirky_orphan_return(&mut self, home: CallId) -> bool {
        let depth = self.heap.homes[home].depth;
        let heir = (0..self.frames.len()).find(|index| self.depth_of(*index) == depth);
        let heir = heir.filter(|_| self.choices.quirk(Quirk::ReturnGoesByDepth));
        heir.inspect(|heir| self.frames[*heir].takes_return_of = Some(home))
            .is_some()
    }
}

/// Whether a call surely has no variable, and no operand such as the state of a loop.
fn holds_no_value(frame: &Frame) -> bool {
    let mut running = frame.code.body.iter().filter(|it| it.holds(frame.at));
    frame.code.names.is_empty()
        && running.all(|statement| matches!(statement.kind, StatementKind::Expression(_)))
}
