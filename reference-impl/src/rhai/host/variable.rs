//! The host's constants, and its say in a script's variables (19.6, 19.12, 19.13).

use throwcheck_spec::Facet;

use crate::position::Position;
use crate::rhai::ast::Path;
use crate::rhai::error::{At, Fault, Flow};
use crate::rhai::evaluate::Machine;
use crate::rhai::name::Name;
use crate::rhai::value::Value;

impl<'a> Machine<'a> {
    /// Whether the host answers for a name, whatever variable has it.
    #[inline]
    pub fn is_hooked(&self, name: Name<'a>) -> bool {
        !self.host.on_var.is_empty() && self.host.on_var.contains_key(name.text)
    }

    /// What the host has under a name that no variable answers to.
    pub fn value_of_host(&mut self, name: Name<'a>, position: Position) -> Option<Flow<'a>> {
        if let Some(answer) = self.host.on_var.get(name.text) {
            self.note("rhai.hook.variable", Facet::Flow);
            return Some(self.answer(answer, At::Name(position)));
        }
        let value = self.host.constants.get(name.text)?;
        self.note("rhai.native.constant", Facet::Value);
        Some(self.given(value))
    }

    #[cold]
    pub fn static_constant(&mut self, path: &Path<'a>, name: Name<'a>) -> Flow<'a> {
        let name = format!("{path}::{name}");
        match self.host.constants.get(&name) {
            Some(value) => self.given(value),
            None => self.raise(
                Fault::VariableNotFound(name.into()),
                At::Name(path.position),
            ),
        }
    }

    /// Asks the host whether a `let` or `const` may declare a name.
    #[inline]
    pub fn filter_definition(&mut self, name: Name<'a>, keyword: Position) -> Flow<'a, ()> {
        let filter = self.host.on_def_var.get(name.text);
        let Some(filter) = filter.filter(|it| !it.at_compilation) else {
            return Ok(());
        };
        self.note("rhai.hook.definition", Facet::Flow);
        let at = At::Token(keyword);
        match self.answer(&filter.answer, at)? {
            Value::Bool(true) => Ok(()),
            _ => self.raise(Fault::ForbiddenVariable(name.text), at),
        }
    }
}
