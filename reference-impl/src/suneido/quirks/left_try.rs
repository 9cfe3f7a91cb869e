//! A `catch` that stays in force after a jump out of its `try` body.
//!
//! A later exception in the same call runs that `catch`, and the call goes on from there. So the
//! statements around the `try` that have ended are entered again, in the middle.

use super::Quirk;
use crate::suneido::ast::{LoopHead, Statement, StatementKind};
use crate::suneido::error::Fault;
use crate::suneido::evaluate::{Flow, Jump, Machine, Unwind};
use crate::suneido::exception::Thrown;

impl Machine<'_> {
    /// Gives an exception that leaves these statements to a `try` among them that a jump has left.
    pub fn quirky_catch<T>(
        &mut self,
        mut result: Flow<T>,
        mut resume: impl FnMut(&mut Self, usize, Thrown) -> Flow<T>,
        holds: impl Fn(usize) -> bool,
    ) -> Flow<T> {
        loop {
            let left = self.frame().left_try.filter(|at| holds(*at));
            match (result, left) {
                (Err(Unwind::Throw(thrown)), Some(at))
                    if self.choices.quirk(Quirk::CatchOutlivesJump) =>
                {
                    self.frame_mut().left_try = None;
                    let resumed = resume(self, at, thrown);
                    result = self.settle(resumed);
                }
                (other, _) => return other,
            }
        }
    }

    /// Runs the rest of the first of these statements that holds the `try` at an offset, from its
    /// `catch` on, and gives those that follow.
    pub fn resume_among<'s>(
        &mut self,
        statements: &'s [Statement],
        at: usize,
        thrown: Thrown,
    ) -> Flow<&'s [Statement]> {
        let index = statements.partition_point(|statement| statement.end <= at);
        self.resume(&statements[index], at, thrown)?;
        Ok(&statements[index + 1..])
    }

    /// Runs the rest of a statement, from the `catch` of the `try` at an offset on.
    pub fn resume(&mut self, statement: &Statement, at: usize, thrown: Thrown) -> Flow<()> {
        let rest = self.descend(|machine| match &statement.kind {
            StatementKind::Try(own) if statement.at == at => {
                machine.catch(own, thrown).map(|()| &[][..])
            }
            StatementKind::Loop(head, body) => machine
                .resume_loop(head, body, at, thrown)
                .map(|()| &[][..]),
            kind => {
                let holds = |part: &&[Statement]| part.iter().any(|it| it.holds(at));
                let nested = || Fault::unsupported("going back into the body of a `try`");
                let part = parts(kind).into_iter().find(holds).ok_or_else(nested)?;
                machine.resume_among(part, at, thrown)
            }
        })?;
        self.execute_all(rest)
    }

    fn resume_loop(
        &mut self,
        head: &LoopHead,
        body: &Statement,
        at: usize,
        thrown: Thrown,
    ) -> Flow<()> {
        match self.resume(body, at, thrown) {
            Ok(()) | Err(Unwind::Jump(Jump::Continue)) => {}
            Err(Unwind::Jump(Jump::Break)) => return Ok(()),
            other => return other,
        }
        match head {
            LoopHead::Classic {
                condition, step, ..
            } => {
                self.evaluate_all(step)?;
                self.rounds(condition.as_ref(), step, body)
            }
            LoopHead::DoWhile(condition) => self.rounds(Some(condition), &[], body),
            // Its state was an operand, whose place others have had since.
            LoopHead::Each { .. } | LoopHead::Count { .. } => {
                Err(Fault::unsupported("another round of a `for` that has ended").into())
            }
        }
    }
}

/// The runs of statements in a statement that is no loop, other than the body of a `try`.
fn parts(kind: &StatementKind) -> Vec<&[Statement]> {
    use std::slice::from_ref;
    match kind {
        StatementKind::Compound(statements) => vec![statements],
        StatementKind::If(_, then, otherwise) => {
            let branches = [then].into_iter().chain(otherwise);
            branches.map(|branch| from_ref(&**branch)).collect()
        }
        StatementKind::Switch(switch) => {
            let cases = switch.cases.iter().map(|(_, statements)| statements);
            cases.chain(&switch.default).map(Vec::as_slice).collect()
        }
        StatementKind::Try(statement) => vec![statement.handler.as_slice()],
        _ => Vec::new(),
    }
}
