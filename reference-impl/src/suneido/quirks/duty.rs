//! What goes wrong with the duty to use the result of a `return throw`.

use super::Quirk;
use crate::suneido::error::Error;
use crate::suneido::evaluate::{Duty, Machine, complaint};
use crate::suneido::value::Value;

impl Machine<'_> {
    /// Forgets that this result must be used, if dropping it would throw.
    pub fn quirky_loss_of_duty(&mut self, quirk: Quirk, result: Option<&Value>) {
        let is_lost = match self.duty {
            Duty::Own => complaint(result).is_some() && self.choices.quirk(quirk),
            Duty::Misplaced => true,
            Duty::None | Duty::Done => false,
        };
        if is_lost {
            self.duty = Duty::None;
        }
    }

    /// The error for a dropped result that had to be used, if it is not the specified one.
    pub fn quirky_complaint(&mut self, result: Option<&Value>) -> Option<Error> {
        let acts = result.is_none() && self.choices.quirk(Quirk::MissingResultDereferenced);
        acts.then_some(Error::NilResult)
    }
}
