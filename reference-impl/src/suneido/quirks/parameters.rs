//! Member parameters whose locals the engine's compiler does not know.

use super::Quirk;
use crate::choices::Choices;
use crate::suneido::ast::{Code, Variable};
use crate::suneido::evaluate::Machine;

/// The parameters that the search for constant variables knows to be such. `matters` tells whether
/// it would take a name for a constant otherwise.
pub fn known_parameters(
    code: &Code,
    choices: &mut Choices<'_>,
    matters: impl Fn(&str) -> bool,
) -> Vec<Variable> {
    let is_known = |index: &Variable| {
        let name = &code.names[*index];
        let member = code.parameters[*index].member.as_ref();
        let is_capital =
            member.is_some_and(|member| member.eq_ignore_ascii_case(name) && member != name);
        !(is_capital && matters(name) && choices.quirk(Quirk::CapitalParameterTakenForConstant))
    };
    (0..code.parameters.len()).filter(is_known).collect()
}

impl Machine<'_> {
    /// Notes the parameters `._name` of the call that has just started.
    pub fn note_unset_parameters(&mut self, code: &Code) {
        if self.choices.has_quirk(Quirk::DynamicMemberParameterUnset) {
            let is_unset = |index: &Variable| {
                let parameter = &code.parameters[*index];
                parameter.member.is_some()
                    && parameter.dynamic.is_some()
                    && code.shared[*index].is_none()
            };
            self.frame_mut().unset_parameters =
                (0..code.parameters.len()).filter(is_unset).collect();
        }
    }

    /// Whether the engine finds no value in a variable that has one.
    pub fn quirky_is_unset(&mut self, variable: Variable) -> bool {
        self.frame().unset_parameters.contains(&variable)
            && self.choices.quirk(Quirk::DynamicMemberParameterUnset)
    }
}
