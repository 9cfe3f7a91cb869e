//! Names that are looked up in the wrong module, or in none.

use std::ptr::from_ref;

use super::Quirk;
use crate::rhai::ast::{Function, Path, UnitId};
use crate::rhai::evaluate::Machine;
use crate::rhai::evaluate::variable::Local;
use crate::rhai::name::Name;
use crate::rhai::value::{Pointer, Target, Value};

/// What the calls of one name with one number of arguments have found so far.
pub struct Lookups<'a> {
    name: Name<'a>,
    arguments: usize,
    count: usize,
    /// Each result once.
    found: Vec<Option<&'a Function<'a>>>,
}

impl<'a> Machine<'a> {
    /// From its third call on, a name may mean what it has meant in another module.
    pub fn cached_function(
        &mut self,
        name: Name<'a>,
        arguments: usize,
        right: Option<&'a Function<'a>>,
    ) -> Option<&'a Function<'a>> {
        if !self.course.has_quirk(Quirk::LookupsCrossModules) {
            return right;
        }
        let all = &mut self.quirks.calls.lookups;
        self.meter.steps += all.len() as u64 / 16;
        let is_same = |it: &Lookups<'a>| (it.name, it.arguments) == (name, arguments);
        let Some(lookups) = all.iter_mut().find(|it| is_same(it)) else {
            all.push(Lookups {
                name,
                arguments,
                count: 1,
                found: vec![right],
            });
            return right;
        };
        lookups.count += 1;
        let is_right = |it: &Option<&Function<'a>>| it.map(from_ref) == right.map(from_ref);
        if !lookups.found.iter().any(is_right) {
            lookups.found.push(right);
        }
        if lookups.count <= 2 || lookups.found.len() == 1 {
            return right;
        }
        let address = |it: Option<&Function<'a>>| it.map_or(arguments, |it| from_ref(it).addr());
        let others = Vec::from_iter(lookups.found.iter().copied().filter(|it| !is_right(it)));
        let is_taken = |other: &Option<&Function<'a>>| {
            let site = address(right) ^ address(*other).rotate_left(16);
            self.course.quirk_at(Quirk::LookupsCrossModules, site)
        };
        others.into_iter().find(is_taken).unwrap_or(right)
    }

    /// Whether a call that finds no function of a script may be given one of a module.
    #[inline]
    pub fn may_be_cached(&mut self, name: Name<'a>, arguments: usize) -> bool {
        name.functions().any(|it| it.parameters.len() == arguments)
            && self.units.len() > 1
            && self.course.has_quirk(Quirk::LookupsCrossModules)
    }

    /// Whether a pointer that a module has made finds nothing, since no code of that module runs.
    #[inline]
    pub fn has_lost_module(&mut self, pointer: &Pointer<'a>) -> bool {
        let home = match pointer.target {
            Target::Closure(function) => function.unit,
            Target::DefinedIn(unit) => unit,
            Target::Named => 0,
        };
        home != 0 && !self.libraries.contains(&home) && self.course.quirk(Quirk::PointerLosesModule)
    }

    /// The source name that a function of a submodule gets in place of its own.
    pub(super) fn source_of_outer_module(&mut self, path: &Path<'a>) -> Option<&'a str> {
        let outer = latest(&self.imports, path.root).filter(|_| !path.submodules.is_empty())?;
        (self.course.quirk(Quirk::SubmoduleTakesOuterSource)).then(|| self.units[outer].source_name)
    }

    /// Whether a file's top level counts as a block, since it is imported inside one.
    #[cold]
    pub fn loads_in_block(&mut self, has_functions: bool) -> bool {
        let quirk = Quirk::NestedFileLosesGlobals;
        // Without functions, it matters only to the files that this one imports.
        (self.frame.blocks > 0 || self.frame.in_function)
            && !self.on_grain()
            && self.course.has_quirk(quirk)
            && (!has_functions || self.course.quirk(quirk))
    }

    /// The variables that a file which has just failed leaves in the scope of its importer.
    #[cold]
    pub fn left_by_failed_file(&mut self) -> Vec<Local<'a>> {
        let shows = self.host.file_resolver.is_some()
            && (self.host.scope.is_some() || !self.host.calls.is_empty())
            && self.locals.len() > self.frame.base;
        match shows && self.course.quirk(Quirk::FailedFileLeavesVariables) {
            true => self.locals.split_off(self.frame.base),
            false => Vec::new(),
        }
    }

    /// Notes an import, which Grain keeps beyond its block.
    #[inline]
    pub fn keep_import(&mut self, alias: Option<Name<'a>>, unit: UnitId) {
        if self.on_grain() {
            (self.quirks.calls.imports).extend(alias.map(|alias| (alias, unit)));
        }
    }

    /// The module that the first name of a path stands for, if that is not the latest in scope.
    #[cold]
    pub fn other_import(&mut self, path: &'a Path<'a>) -> Option<UnitId> {
        let (name, site) = (path.root, std::ptr::from_ref(path).addr());
        let right = latest(&self.imports, name);
        let state = &self.quirks.calls;
        let is_loading = self.importer.libraries > 0;
        if let Some(kept) = latest(&state.imports, name).filter(|kept| Some(*kept) != right)
            && right.is_none_or(|right| state.imports.contains(&(name, right)))
            && !is_loading
        {
            return (self.course.quirk_at(Quirk::ImportOutlivesBlock, site)).then_some(kept);
        }
        if self.on_grain() {
            return None;
        }
        let own = self.imports.get(state.context.imports..)?;
        let (_, first) = *own.iter().find(|(alias, _)| *alias == name)?;
        (Some(first) != right && self.course.quirk_at(Quirk::EarlierImportWins, site))
            .then_some(first)
    }

    /// What `global::NAME` finds, if that is not the latest such constant of the current unit.
    #[cold]
    pub fn other_global(&mut self, name: Name<'a>) -> Option<Option<Value<'a>>> {
        let unit = self.quirks.calls.context.constants;
        let named = |unit: UnitId| {
            let globals = self.units[unit].globals.iter();
            let named = globals.filter(move |(other, _)| *other == name);
            named.map(|(_, value)| value.clone()).collect::<Vec<_>>()
        };
        let (own, mut found) = (named(self.frame.unit), named(unit));
        if unit != self.frame.unit {
            let differs = !own.is_empty() || !found.is_empty();
            return (differs && self.course.quirk(Quirk::GlobalOfCallingModule))
                .then(|| found.pop());
        }
        // Grain publishes a constant only if the script has not declared its name before.
        if unit != 0 || own.is_empty() || !self.quirks.compilation.is_script_compiled {
            return None;
        }
        let first = self.locals.iter().find(|local| local.name == name)?;
        let published = own.first().filter(|_| first.is_constant).cloned();
        ((own.len() > 1 || published.is_none())
            && self.course.quirk(Quirk::RepeatedConstantNotGlobal))
        .then_some(published)
    }
}

fn latest<'a>(imports: &[(Name<'a>, UnitId)], name: Name<'a>) -> Option<UnitId> {
    Some(imports.iter().rfind(|(alias, _)| *alias == name)?.1)
}
