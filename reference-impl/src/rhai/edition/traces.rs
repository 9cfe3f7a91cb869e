//! Notes the clauses of 2020 that decide nothing in the reference, since it keeps them by being
//! built as it is. The fuzzer needs them to tell which clause an engine has broken.

use throwcheck_spec::Facet;

use super::Edition;
use crate::rhai::ast::{Let, Variable};
use crate::rhai::evaluate::Machine;
use crate::rhai::evaluate::variable::Local;
use crate::rhai::name::Name;

/// How many of the innermost variables are searched, which keeps each note cheap.
const MAX_SEARCHED: usize = 64;

impl<'a> Machine<'a> {
    #[inline]
    fn traces_2020(&self) -> bool {
        self.edition == Edition::Of2020 && self.course.is_traced()
    }

    fn innermost_locals(&self) -> impl Iterator<Item = &Local<'a>> {
        self.locals[self.frame.floor..]
            .iter()
            .rev()
            .take(MAX_SEARCHED)
    }

    /// 17.11
    #[inline]
    pub fn note_use_in_2020(&mut self, variable: Variable<'a>) {
        if !self.traces_2020() {
            return;
        }
        let is_outer = (self.innermost_locals())
            .skip_while(|local| !local.is_caught)
            .skip(1)
            .any(|local| local.name == variable.name);
        if is_outer {
            self.note("rhai-2020.catch.outer", Facet::Value);
        }
    }

    /// 18.10
    #[inline]
    pub fn note_declaration_in_2020(&mut self, declaration: &Let<'a>) {
        if !self.traces_2020() {
            return;
        }
        if declaration.is_trailing.get() && declaration.value.is_some() {
            self.note("rhai-2020.optimizer.initializer", Facet::Flow);
        }
        if declaration.is_constant && !declaration.is_global {
            self.note("rhai-2020.optimizer.constant-scope", Facet::Value);
        }
        self.note_new_name_in_2020(declaration.variable.name);
    }

    /// 18.10, 18.12, 18.13
    pub fn note_in_2020(&mut self, clause: &'static str) {
        if self.traces_2020() {
            self.note(clause, Facet::Value);
        }
    }

    /// 18.11
    #[inline]
    pub fn note_new_name_in_2020(&mut self, name: Name<'a>) {
        if !self.traces_2020() {
            return;
        }
        if (self.innermost_locals()).any(|local| local.is_constant && local.name == name) {
            self.note("rhai-2020.optimizer.constant-scope", Facet::Value);
        }
    }
}
