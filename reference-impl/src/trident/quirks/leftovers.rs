//! State that an exception leaves behind, where the engine would have cleared it on its normal way.

use super::Quirk;
use crate::trident::evaluate::Evaluator;
use crate::trident::tree::Function;
use crate::trident::value::Value;

#[derive(Default)]
pub struct Leftovers {
    /// The lists and dictionaries whose display was cut short.
    half_displayed: Vec<Value>,
    /// The literal that failed last, unless another has started since.
    failed_literal: Option<Value>,
}

impl Evaluator<'_, '_> {
    pub(in crate::trident) fn note_failed_display(&mut self, container: &Value) {
        if self.choices.has_quirk(Quirk::FailedDisplayLooksCircular) {
            self.memory.leftovers.half_displayed.push(container.clone());
        }
    }

    /// Whether a list or a dictionary is displayed as if it were inside itself.
    pub(in crate::trident) fn quirky_circular(&mut self, container: &Value) -> bool {
        self.memory.leftovers.half_displayed.contains(container)
            && self.choices.quirk(Quirk::FailedDisplayLooksCircular)
    }

    /// Notes that a literal has gone on, or that it has failed while it was `this`.
    pub(in crate::trident) fn note_failed_literal(&mut self, literal: Option<Value>) {
        self.memory.leftovers.failed_literal = literal;
    }

    /// The failed literal that a new function takes for its `this`.
    pub(in crate::trident) fn quirky_this(&mut self, function: &Function) -> Option<Value> {
        let literal = self.memory.leftovers.failed_literal.clone();
        literal
            .filter(|_| function.mentions_this && self.choices.quirk(Quirk::FailedLiteralStaysThis))
    }
}
