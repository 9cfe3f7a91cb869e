//! Modules (1.3), and the constants that functions see as `global::NAME`.

use std::mem::replace;

use throwcheck_spec::boundary::Own;

use super::call::{Invocation, Route};
use super::variable::Frame;
use super::{Machine, Passage};
use crate::position::Position;
use crate::rhai::ast::{Expr, Kind, Path, Program, UnitId};
use crate::rhai::error::{At, Fault, Flow, Left, Stop};
use crate::rhai::meter::Unsupported;
use crate::rhai::name::Name;
use crate::rhai::parse::{Origin, Refusal};
use crate::rhai::quirks::Feature;
use crate::rhai::quirks::calls::Quirk;
use crate::rhai::value::Value;

/// The script, or one attempt at loading a module.
#[derive(Default)]
pub struct Unit<'a> {
    /// The name under which the host has it.
    pub name: &'a str,
    pub source_name: &'a str,
    pub has_functions: bool,
    pub is_loaded: bool,
    pub globals: Vec<(Name<'a>, Value<'a>)>,
    /// What it will export, by place among the locals.
    pub marked: Vec<(Name<'a>, usize)>,
    pub exports: Vec<(Name<'a>, Value<'a>)>,
    pub submodules: Vec<(Name<'a>, UnitId)>,
}

impl<'a> Unit<'a> {
    pub fn new(source_name: &'a str) -> Self {
        Self {
            source_name,
            ..Self::default()
        }
    }

    pub fn define_global(&mut self, name: Name<'a>, value: &Value<'a>) {
        if self.has_functions {
            self.globals.push((name, value.clone()));
        }
    }

    pub fn mark_export(&mut self, alias: Name<'a>, index: usize) {
        self.marked.push((alias, index));
    }
}

/// The last thing of this name, and how many were passed over on the way to it.
fn latest<'a, T: Clone>(named: &[(Name<'a>, T)], name: Name<'a>, steps: &mut u64) -> Option<T> {
    *steps += named.len() as u64 / 16;
    let (_, found) = named.iter().rfind(|(other, _)| *other == name)?;
    Some(found.clone())
}

/// What belongs to the importers of the module that is loading, if one is (1.5).
#[derive(Default)]
pub struct Importer {
    /// How many units with functions, the outermost one included, and how many imports.
    pub libraries: usize,
    pub imports: usize,
}

impl<'a> Machine<'a> {
    /// Whether a module that is loading does not find what belongs to its importer (1.5).
    #[cold]
    pub fn is_kept_from_importer(&mut self) -> bool {
        !self.rules.isolates_modules
            && self.host.file_resolver.is_none()
            && self.course.departs("rhai.host.importer")
    }

    pub fn import(
        &mut self,
        path: Expr<'a>,
        alias: Option<Name<'a>>,
        position: Position,
    ) -> Flow<'a> {
        self.check_imports(At::Token(position))?;
        if !matches!(path.kind, Kind::Str(_)) {
            self.note_in_2020("rhai-2020.optimizer.initializer");
        }
        let wanted = self.evaluate(path)?.untagged();
        if self.host.own.contains(&Own::Resolver) {
            return Err(Unsupported("an import by the engine's own resolver").into());
        }
        let unit = (self.resolve(wanted, path, position))
            .map_err(|error| self.misplace(Quirk::ImportErrorAtKeyword, error, position))?;
        self.count_import();
        self.imports.extend(alias.map(|alias| (alias, unit)));
        self.keep_import(alias, unit);
        Ok(Value::Unit)
    }

    /// The module that the value of a path names, which is loaded if it has not been.
    pub fn resolve(
        &mut self,
        wanted: Value<'a>,
        path: Expr<'a>,
        position: Position,
    ) -> Flow<'a, UnitId> {
        let wanted = match wanted {
            Value::Str(wanted) => wanted,
            _ if self.rules.has_early_wording => return self.no_string(At::Import, path),
            other => {
                let position = self.blamed(path).position;
                return self.raise(Fault::mismatch("string", &other), At::Import(position));
            }
        };
        let Some((name, source)) = self.find_module(&wanted)? else {
            let position = self.blamed_start(path);
            return self.raise(Fault::ModuleNotFound(wanted), At::Import(position));
        };
        self.meter.scan(self.units.len() * size_of::<Unit<'_>>())?;
        let loaded = (self.units.iter()).position(|unit| unit.is_loaded && unit.name == name);
        if let Some(unit) = loaded {
            return Ok(unit);
        }
        let written: &str = self.names.arena.alloc_str(&wanted);
        let unit = Unit {
            name,
            ..Unit::new(written)
        };
        let flow = self.maybe_deeper(Passage::Import, |machine| {
            machine.apart_in_2020(|machine| machine.load(unit, source, position))
        });
        flow.map_err(|interrupt| {
            let at = At::Import(self.blamed_start(path));
            self.leaving(
                interrupt,
                Passage::Import,
                Left::Module { path: written },
                at,
            )
        })
    }

    pub fn load(
        &mut self,
        module: Unit<'a>,
        source: &'a str,
        position: Position,
    ) -> Flow<'a, UnitId> {
        self.check_other_levels(At::Token(position))?;
        // An engine's own resolver compiles a file without the syntax that only the compiler has.
        if let (Some(_), Some(word)) = (self.host.file_resolver, &self.host.mismatched_syntax)
            && source.contains(word.as_str())
        {
            return Err(Unsupported("mismatched syntax in a file").into());
        }
        let unit = self.units.len();
        self.units.push(module);
        let program = self.compile_nested(source, unit, Origin::File)?;
        // 19.15
        let sees_importer = self.host.file_resolver.is_some();
        if sees_importer && self.locals.len() > self.frame.floor {
            self.uses(Feature::ImportersVariables);
        }
        let frame = Frame {
            floor: if sees_importer {
                self.frame.floor
            } else {
                self.locals.len()
            },
            searches: sees_importer,
            blocks: u32::from(sees_importer && self.loads_in_block(program.has_functions)),
            base: self.locals.len(),
            unit,
            ..Frame::default()
        };
        let importer = Importer {
            libraries: self.libraries.len() + 1,
            imports: self.imports.len(),
        };
        let outer = (
            replace(&mut self.frame, frame),
            replace(&mut self.importer, importer),
        );
        self.libraries.push(unit);
        let mut left = Vec::new();
        let flow = self.scoped(|machine| {
            (machine.counting_afresh(|machine| machine.top_level(&program)))
                .inspect_err(|_| left = machine.left_by_failed_file())?;
            machine.finish_loading();
            Ok(unit)
        });
        self.locals.append(&mut left);
        self.libraries.pop();
        (self.frame, self.importer) = outer;
        flow
    }

    /// Keeps the exported variables of the current unit, and its own imports.
    pub fn finish_loading(&mut self) {
        let unit = &mut self.units[self.frame.unit];
        for &(alias, index) in &unit.marked {
            if let Some(local) = self.locals.get(index) {
                let value = local
                    .cell
                    .map_or(&local.value, |cell| &self.cells[cell].value);
                unit.exports.push((alias, value.clone()));
            }
        }
        unit.submodules = self.imports[self.importer.imports..].to_vec();
        unit.is_loaded = true;
    }

    /// Compiles the text of a module or an `eval`.
    pub fn compile_nested(
        &mut self,
        source: &'a str,
        unit: UnitId,
        origin: Origin,
    ) -> Flow<'a, Program<'a>> {
        self.compile(source, unit, origin)
            .or_else(|refusal| match *refusal {
                // 16.16
                Refusal::Syntax(description, position)
                    if origin == Origin::Eval && self.rules.has_early_calls =>
                {
                    self.stop(
                        Stop::Syntax(description),
                        position.map_or(At::Nowhere, At::Token),
                    )
                }
                Refusal::Syntax(description, position) => {
                    self.nested_syntax_error(origin, description, position)
                }
                Refusal::Unsupported(what) => Err(what.into()),
            })
    }

    /// 9.15
    pub fn nested_syntax_error<T>(
        &mut self,
        origin: Origin,
        description: String,
        position: Option<Position>,
    ) -> Flow<'a, T> {
        let at = position.map_or(At::Nowhere, At::Token);
        if !self.catchable_texts.contains(&origin) {
            if self.course.departs("rhai.fatal.nested-syntax") {
                return self.stop(Stop::Syntax(description), at);
            }
            self.catchable_texts.push(origin);
        }
        self.raise(Fault::Syntax(description), at)
    }

    pub fn export(&mut self, exported: Expr<'a>, alias: Name<'a>) -> Flow<'a> {
        if let Kind::Variable(variable) = exported.kind {
            let Some(index) = self.locate(variable).or_else(|| self.search(variable.name)) else {
                let fault = Fault::VariableNotFound(variable.name.text.into());
                return self.raise(fault, At::Name(exported.position));
            };
            self.units[self.frame.unit].mark_export(alias, index);
        }
        Ok(Value::Unit)
    }

    /// Runs the body of a function of `unit`, which sees that unit's functions and imports.
    #[inline]
    pub fn in_unit(
        &mut self,
        unit: UnitId,
        caller_unit: UnitId,
        body: impl FnOnce(&mut Self) -> Flow<'a>,
    ) -> Flow<'a> {
        let libraries = self.libraries.len();
        if unit != caller_unit {
            self.libraries.push(unit);
            let submodules = &self.units[unit].submodules;
            self.meter.scan(size_of_val(submodules.as_slice()))?;
            self.imports.extend(submodules);
        }
        let flow = body(self);
        self.libraries.truncate(libraries);
        flow
    }

    /// The module at the end of a path, or `None` if a submodule is missing (5.5).
    pub fn module(&mut self, path: &'a Path<'a>) -> Flow<'a, Option<UnitId>> {
        let (outer, own) = self.imports.split_at(self.importer.imports);
        let steps = &mut self.meter.steps;
        let (outer, own) = (
            latest(outer, path.root, steps),
            latest(own, path.root, steps),
        );
        let wrong = (self.course.minds_quirks().then(|| self.other_import(path))).flatten();
        let own = wrong.or(own);
        let Some(root) = own.or_else(|| outer.filter(|_| !self.is_kept_from_importer())) else {
            return self.raise(
                Fault::ModuleNotFound(match self.rules.has_early_wording {
                    true => path.root.text.into(),
                    false => path.to_string().into(),
                }),
                At::Name(path.position),
            );
        };
        let root = self.misplaced_import(path).unwrap_or(root);
        Ok(path.submodules.iter().try_fold(root, |unit, name| {
            latest(&self.units[unit].submodules, name, &mut self.meter.steps)
        }))
    }

    pub fn module_variable(
        &mut self,
        path: &'a Path<'a>,
        name: Name<'a>,
        position: Position,
    ) -> Flow<'a> {
        if self.is_static(path) {
            let value = self.static_constant(path, name);
            return value.inspect(|value| self.note_constant_read(value));
        }
        let is_global = path.root.text == "global"
            && path.submodules.is_empty()
            && self.rules.has_global_module;
        let value =
            if is_global && latest(&self.imports, path.root, &mut self.meter.steps).is_none() {
                self.global_constant(name)
            } else {
                let unit = self.module(path)?;
                unit.and_then(|unit| latest(&self.units[unit].exports, name, &mut self.meter.steps))
            };
        value
            .inspect(|value| self.note_constant_read(value))
            .map_or_else(
                || {
                    self.raise(
                        Fault::VariableNotFound(format!("{path}::{name}").into()),
                        At::Name(if self.rules.has_early_positions {
                            position
                        } else {
                            path.position
                        }),
                    )
                },
                Ok,
            )
    }

    pub fn global_constant(&mut self, name: Name<'a>) -> Option<Value<'a>> {
        self.rely_on_global(name);
        if self.course.minds_quirks()
            && let Some(wrong) = self.other_global(name)
        {
            return wrong;
        }
        let globals = &self.units[self.frame.unit].globals;
        latest(globals, name, &mut self.meter.steps)
    }

    /// 7.9
    pub fn module_function(
        &mut self,
        path: &'a Path<'a>,
        name: Name<'a>,
        arguments: &mut [Value<'a>],
        position: Position,
    ) -> Flow<'a> {
        if self.is_static(path) {
            return self.static_function(path, name, arguments, At::Call(position));
        }
        let unit = (self.module(path))
            .map_err(|error| self.misplace(Quirk::MissingModuleAtFunction, error, position))?;
        let at = At::Call(position);
        let invocation = Invocation {
            route: Route::Path(path),
            ..Invocation::new(None, at)
        };
        let function = name.functions().find(|function| {
            self.meter.steps += 1;
            Some(function.unit) == unit
                && function.parameters.len() == arguments.len()
                && !function.is_private
                && function.this_type.is_none()
        });
        match function {
            Some(function) => self.invoke(function, arguments, invocation),
            None => self.raise(
                Fault::no_function(&format!("{path}::{name}"), &*arguments),
                at,
            ),
        }
    }
}
