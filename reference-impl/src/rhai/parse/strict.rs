//! Strict variables (21.3, 21.4).

use super::{Origin, Parsed, Parser, reject_at};
use crate::position::Position;
use crate::rhai::name::Name;

impl<'a> Parser<'a, '_> {
    /// In a closure, that is left until the closure ends and captures the name.
    #[inline]
    pub fn check_variable(&mut self, name: Name<'a>, position: Position) -> Parsed<()> {
        if !self.setting.host.strict_variables
            || self.scopes.is_in_closure()
            || self.is_defined(name)
        {
            return Ok(());
        }
        reject_at(position, format_args!("Undefined variable: {name}"))
    }

    fn is_defined(&mut self, name: Name<'a>) -> bool {
        let (host, unit) = (self.setting.host, self.setting.unit);
        let is_file = self.setting.origin == Origin::File;
        let is_provided = || host.scope.iter().flatten().any(|it| it.name == name.text);
        (is_file && unit == 0 && is_provided())
            || (is_file && name.functions().any(|it| it.unit == unit))
            || (self.scopes.is_declared_in_function(name) && !self.forgets_variable(name))
    }

    /// For the first name of a path.
    pub fn check_module(&mut self, root: Name<'a>, position: Position) -> Parsed<()> {
        let host = self.setting.host;
        let natives = host.natives.iter().map(|native| &native.name);
        let mut items = host.constants.keys().chain(natives);
        if !host.strict_variables
            || root.text == "global"
            || self.scopes.is_imported(root)
            || items.any(|item| item.split_once("::").is_some_and(|it| it.0 == root.text))
            || self.overlooks_module()
        {
            return Ok(());
        }
        reject_at(position, format_args!("Undefined module: {root}"))
    }
}
