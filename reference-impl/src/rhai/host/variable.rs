//! The host's constants, and its say in a script's variables (19.6, 19.12, 19.13).

use throwcheck_spec::boundary::{Answer, DefinitionFilter, ErrorKind};
use throwcheck_spec::{Facet, Host};

use crate::position::Position;
use crate::rhai::ast::{Declared, Expr, Kind, Let, Path, Variable};
use crate::rhai::error::{At, Fault, Flow};
use crate::rhai::evaluate::Machine;
use crate::rhai::evaluate::argument::are_literals;
use crate::rhai::name::Name;
use crate::rhai::quirks::Feature;

impl<'a> Machine<'a> {
    /// Whether the host answers for a name, whatever variable has it.
    #[inline]
    pub fn is_hooked(&mut self, variable: Variable<'a>) -> bool {
        !self.host.on_var.is_empty()
            && self.host.on_var.contains_key(variable.name.text)
            && !self.skips_resolver(variable.slot.is_some())
    }

    /// Whether an expression is a name under which the host has a value.
    pub fn is_of_host(&self, expression: Expr<'a>) -> bool {
        matches!(expression.kind, Kind::Variable(it)
            if self.host.on_var.contains_key(it.name.text)
                || self.host.constants.contains_key(it.name.text))
    }

    /// Whether a first argument stays a constant, though it is passed in function style (5.8).
    #[inline]
    pub fn is_constant_argument(&mut self, argument: Expr<'a>) -> bool {
        match argument.kind {
            Kind::Variable(variable) => self.is_hooked(variable),
            other => matches!(other, Kind::Qualified(..)),
        }
    }

    /// What the host has under a name that no variable answers to.
    pub fn value_of_host(&mut self, name: Name<'a>, position: Position) -> Option<Flow<'a>> {
        if let Some(answer) = self.host.on_var.get(name.text) {
            self.note("rhai.hook.variable", Facet::Flow);
            return Some(self.answer(answer, At::Name(position)));
        }
        let value = self.host.constants.get(name.text)?;
        self.uses(Feature::Constants);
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
    pub fn filter_definition(&mut self, declaration: &Let<'a>, keyword: Position) -> Flow<'a, ()> {
        let name = declaration.variable.name;
        let filter = self.host.on_def_var.get(name.text);
        let Some(filter) = filter.filter(|it| !it.at_compilation && forbids(it)) else {
            return Ok(());
        };
        self.note("rhai.hook.definition", Facet::Flow);
        if let Some(value) = declaration.value.filter(|it| !are_literals(&[it]))
            && self.optimizes(value, "rhai.hook.order")
        {
            self.evaluate(value)?;
        }
        let is_raised = !matches!(filter.answer, Answer::Return(_));
        let at = self.place_of_definition(keyword, is_raised);
        self.answer(&filter.answer, at)?;
        self.raise(Fault::ForbiddenVariable(name.text), at)
    }
}

fn forbids(filter: &DefinitionFilter) -> bool {
    filter.answer != Answer::Return(throwcheck_spec::Value::Bool(true))
}

/// The description and the position of the syntax error, if the host refuses a declaration as it is
/// compiled.
pub fn refusal_of(host: &Host, variable: Declared<'_>) -> Option<(String, Position)> {
    let filter = host.on_def_var.get(variable.name.text)?;
    (filter.at_compilation && forbids(filter)).then(|| match filter.answer {
        Answer::Fail(ErrorKind::Parsing) => ("Script is incomplete".into(), Position::default()),
        _ => (
            format!("Forbidden variable name: {}", variable.name),
            variable.position,
        ),
    })
}
