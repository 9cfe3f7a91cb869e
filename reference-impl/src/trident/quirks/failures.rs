//! Errors of the compiler's own. No `try` takes one until it leaves a call, where it becomes an
//! Internal Exception. Outside any call it ends the compilation.

use throwcheck_spec::Ending;

use super::Quirk;
use crate::trident::evaluate::{Abort, Evaluator, Flow, unsupported};
use crate::trident::exception::Fault;
use crate::trident::lex::Place;

impl Evaluator<'_, '_> {
    /// Fails where a `for` reaches an empty part of its header.
    pub(in crate::trident) fn quirky_header_part(&mut self, is_empty: bool) -> Flow {
        self.fail_if(is_empty, Quirk::EmptyHeaderPartCrashes)
    }

    /// Fails where a list has been resized during its display, unless that is for a `+`.
    pub(in crate::trident) fn quirky_resized_display(&mut self, is_joined: bool) -> Flow {
        self.fail_if(!is_joined, Quirk::ResizedDisplayCrashes)
    }

    /// Fails where the initializers of an instance's fields would exceed the limit on calls.
    pub(in crate::trident) fn quirky_initializers(&mut self) -> Flow {
        self.fail_if(self.is_at_depth_limit(), Quirk::EndlessInitializerCrashes)
    }

    fn fail_if(&mut self, is_triggered: bool, quirk: Quirk) -> Flow {
        match is_triggered && self.choices.quirk(quirk) {
            true => Err(Abort::Failure(quirk)),
            false => Ok(()),
        }
    }

    pub(in crate::trident) fn failure_leaves_call<T>(
        &mut self,
        quirk: Quirk,
        at: Place,
    ) -> Flow<T> {
        let fault = match quirk {
            Quirk::EndlessInitializerCrashes => Fault::StackOverflow,
            Quirk::ResizedDisplayCrashes => {
                Fault::Own("java.util.ConcurrentModificationException", true)
            }
            // The rest of its text depends on the release of Java.
            _ => Fault::Own("java.lang.NullPointerException", false),
        };
        self.raise(fault, at)
    }

    pub(in crate::trident) fn failure_leaves_file(&mut self, quirk: Quirk) -> Flow {
        self.choices.break_down(quirk, Ending::Crashed);
        unsupported("what follows a crash")
    }
}
