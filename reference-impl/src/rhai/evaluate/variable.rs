//! Variables, `this`, and what closures share.

use std::mem::take;

use throwcheck_spec::Facet;

use super::Machine;
use super::optimizer::may_become_constant;
use crate::position::Position;
use crate::rhai::ast::{Declared, Expr, Function, Kind, Let, UnitId, Variable};
use crate::rhai::error::{At, Fault, Flow};
use crate::rhai::name::Name;
use crate::rhai::quirks::Feature;
use crate::rhai::value::{CellId, Pointer, Target, Value};

pub struct Local<'a> {
    pub name: Name<'a>,
    pub value: Value<'a>,
    /// Where the value is instead, once a closure has captured it.
    pub cell: Option<CellId>,
    pub is_constant: bool,
    /// Whether its block had declared the name before.
    pub is_repeated: bool,
    /// Whether it is a catch variable.
    pub is_caught: bool,
    pub origin: Origin,
}

/// What has made a local.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// A call, a loop or a `catch`.
    Binding,
    Declaration,
    /// That of a constant whose value an optimizer may work out.
    Foldable,
    /// The text of an `eval` that has ended.
    Eval,
}

impl<'a> Local<'a> {
    #[inline]
    pub fn new(name: Name<'a>, value: Value<'a>) -> Self {
        Self {
            name,
            value,
            cell: None,
            is_constant: false,
            is_repeated: false,
            is_caught: false,
            origin: Origin::Binding,
        }
    }
}

/// A variable that a closure has captured.
pub struct Cell<'a> {
    pub value: Value<'a>,
    pub is_constant: bool,
    /// Whether a method is running on it (5.13).
    pub is_locked: bool,
    pub sharing: Sharing,
}

/// What a closure has of a name that it does not declare.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sharing {
    Variable,
    /// A value, of which each call gets a copy (18.4).
    Copy,
    /// The function of that name, which is no capture (5.8).
    Function,
}

/// The call in progress, or top-level code.
#[derive(Default)]
pub struct Frame<'a> {
    /// Where in the locals its captures start, and where its parameters do.
    pub floor: usize,
    pub base: usize,
    /// Whether it has variables that the parser has not seen, and so must search for names.
    pub searches: bool,
    pub in_function: bool,
    /// How many of its blocks are running. The text of an `eval` is none.
    pub blocks: u32,
    pub this: Option<This<'a>>,
    pub unit: UnitId,
}

pub struct This<'a> {
    pub value: Value<'a>,
    pub is_constant: bool,
}

impl<'a> Machine<'a> {
    /// Runs something after which the variables and imports that it has added are gone (10.2).
    #[inline(always)]
    pub fn scoped<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let (locals, imports) = (self.locals.len(), self.imports.len());
        let result = work(self);
        // Most blocks declare nothing, and truncating is no free way to find that out.
        if self.locals.len() > locals {
            self.locals.truncate(locals);
        }
        self.imports.truncate(imports);
        result
    }

    /// Declares a loop variable or a catch variable.
    pub fn declare(&mut self, variable: Declared<'a>, value: Value<'a>) -> Flow<'a, ()> {
        self.note_new_name_in_2020(variable.name);
        self.locals.push(Local::new(variable.name, value));
        self.check_variables(At::Token(variable.position))
    }

    /// 13.4
    pub fn declaration(&mut self, declaration: &'a Let<'a>, keyword: Position) -> Flow<'a> {
        let name = declaration.variable.name;
        self.note_declaration_in_2020(declaration);
        self.filter_definition(declaration, keyword)?;
        self.check_new_variables(usize::from(!declaration.is_repeated), At::Token(keyword))?;
        let value = self.evaluate_or_unit(declaration.value)?;
        if declaration.is_constant
            && declaration.is_global
            && !self.frame.in_function
            && self.frame.blocks == 0
        {
            self.units[self.frame.unit].define_global(name, &value);
        }
        if declaration.is_exported {
            self.units[self.frame.unit].mark_export(name, self.locals.len());
        }
        self.uses_declaration(declaration);
        if declaration.is_repeated && self.overwrites_variable(declaration, &value) {
            return Ok(Value::Unit);
        }
        let origin = match declaration.is_constant {
            true if declaration.value.is_none_or(may_become_constant) => Origin::Foldable,
            _ => Origin::Declaration,
        };
        self.locals.push(Local {
            is_constant: declaration.is_constant,
            is_repeated: declaration.is_repeated,
            origin,
            ..Local::new(name, value)
        });
        self.note_declared();
        self.check_variables(At::Token(keyword))?;
        Ok(Value::Unit)
    }

    /// The place of a variable among the locals.
    #[inline]
    pub fn locate(&mut self, variable: Variable<'a>) -> Option<usize> {
        self.note_use_in_2020(variable);
        if let Some(found) = self.locate_in_2020(variable) {
            return found;
        }
        match variable.slot {
            _ if self.is_hooked(variable) => None,
            _ if !self.quirks.calls.undeclared.is_empty() => self.shifted_variable(variable),
            _ if self.frame.searches => self.search(variable.name),
            slot => Some(self.frame.base.wrapping_add_signed(slot? as isize)),
        }
    }

    #[cold]
    pub fn search(&mut self, name: Name<'a>) -> Option<usize> {
        let visible = &self.locals[self.frame.floor..];
        // Whatever runs next finds the budget spent.
        self.meter.scan(size_of_val(visible) / 8).ok()?;
        let index = visible.iter().rposition(|local| local.name == name)?;
        Some(self.frame.floor + index)
    }

    #[inline]
    pub fn read(&mut self, variable: Variable<'a>, position: Position) -> Flow<'a> {
        if let Some(folded) = self.unshifted_constant(variable) {
            return Ok(folded);
        }
        let Some(index) = self.locate(variable) else {
            return self.function_as_value(variable.name, position);
        };
        if !self.changed_constants.is_empty()
            && self.locals[index].is_constant
            && let Some(declared) = self.declared_value(variable.name)
        {
            return Ok(declared);
        }
        if self.course.minds_quirks()
            && let Some(wrong) = self.misread_constant(variable, index, position)
        {
            return wrong;
        }
        if let Some(folded) = self.folded_value(index, position) {
            return Ok(folded);
        }
        let local = &self.locals[index];
        let Some(cell) = local.cell else {
            return self.trip_on_local(local.value.clone());
        };
        self.note_in_2020("rhai-2020.core.copies");
        if let Some(wrong) = self.misread_cell(cell, variable.name, position)? {
            return Ok(wrong);
        }
        Ok(self.unlocked(cell)?.value.clone())
    }

    /// A name that is no variable may be that of a script function (13.8).
    #[cold]
    pub fn function_as_value(&mut self, name: Name<'a>, position: Position) -> Flow<'a> {
        if let Some(flow) = self.value_of_host(name, position) {
            return flow;
        }
        self.miss_walker_function(name, position)?;
        self.pointer_to(name, position)
    }

    fn pointer_to(&mut self, name: Name<'a>, position: Position) -> Flow<'a> {
        self.meter.check()?;
        let has_function_names = self.rules.has_function_names;
        match self.find_function(name, |_| has_function_names) {
            Some(function) if !self.misses_function_name() => {
                self.uses(Feature::FunctionNames);
                let pointer = Pointer::new(name, Target::DefinedIn(function.unit));
                Ok(self.meter.made(pointer)?)
            }
            _ => self.raise(
                Fault::VariableNotFound(name.text.into()),
                At::Name(position),
            ),
        }
    }

    /// 5.13
    pub fn unlocked(&mut self, cell: CellId) -> Flow<'a, &mut Cell<'a>> {
        if self.cells[cell].is_locked {
            return self.raise(Fault::DataRace(None), At::Nowhere);
        }
        Ok(&mut self.cells[cell])
    }

    /// 5.6
    pub fn this(&mut self, position: Position) -> Flow<'a, &mut This<'a>> {
        match self.frame.this {
            Some(ref mut this) => Ok(this),
            None => self.raise(Fault::UnboundThis, At::Name(position)),
        }
    }

    /// Lends the value of `root` to `work`, with whether it is constant. If `root` is a variable or
    /// `this`, it keeps the changes, also when `work` fails (10.4).
    #[inline]
    pub fn with_place(
        &mut self,
        root: Expr<'a>,
        work: impl FnOnce(&mut Self, &mut Value<'a>, bool) -> Flow<'a>,
    ) -> Flow<'a> {
        let (home, mut value, is_constant) = self.take_from(root)?;
        let mut flow = work(self, &mut value, is_constant);
        match home {
            Home::Local(index) => self.locals[index].value = value,
            Home::Cell(cell) => {
                (self.cells[cell].value, self.cells[cell].is_locked) = (value, false);
                self.locks -= 1;
                self.settle_shared(cell, &mut flow);
            }
            Home::This => self.frame.this = Some(This { value, is_constant }),
            Home::None => {}
        }
        flow
    }

    pub fn take_from(&mut self, root: Expr<'a>) -> Flow<'a, (Home, Value<'a>, bool)> {
        self.meter.steps += 1;
        self.trip_on_place(root)?;
        match root.kind {
            Kind::Variable(variable) => {
                let index = self.locate(variable);
                let cell = index.and_then(|index| self.locals[index].cell);
                match (index, cell) {
                    (Some(index), None) => {
                        let local = &mut self.locals[index];
                        Ok((
                            Home::Local(index),
                            take(&mut local.value),
                            local.is_constant,
                        ))
                    }
                    (_, Some(id)) if self.cells[id].sharing != Sharing::Function => {
                        let cell = self.unlocked(id)?;
                        cell.is_locked = true;
                        let taken = (Home::Cell(id), take(&mut cell.value), cell.is_constant);
                        self.locks += 1;
                        Ok(taken)
                    }
                    _ => {
                        self.miss_function_as_place(variable.name, root.position)?;
                        Ok((Home::None, self.evaluate(root)?, true))
                    }
                }
            }
            Kind::This => {
                let this = self.this(root.position)?;
                Ok((Home::This, take(&mut this.value), this.is_constant))
            }
            _ => {
                let value = self.evaluate(root)?;
                self.trip_on_temporary(&value)?;
                let is_constant =
                    matches!(root.kind, Kind::Qualified(..)) || self.stays_constant(root, &value);
                Ok((Home::None, value, is_constant))
            }
        }
    }

    /// Whether a first argument is a place that a standard function may change. Of a constant or
    /// a captured variable, unless it is `this`, it gets a copy (5.8, 5.13).
    pub fn is_lent_as_argument(&mut self, argument: Expr<'a>) -> bool {
        match argument.kind {
            Kind::Variable(variable) => self.locate(variable).is_some_and(|index| {
                if self
                    .constant_behind_eval(variable, index, argument.position)
                    .is_some()
                {
                    return false;
                }
                let local = &self.locals[index];
                local.cell.is_none()
                    && (!local.is_constant || !self.rules.protects_constants)
                    && !matches!(local.value, Value::Shared(_))
            }),
            Kind::This => {
                (self.frame.this.as_ref()).is_some_and(|it| !matches!(it.value, Value::Shared(_)))
            }
            _ => false,
        }
    }

    pub fn is_constant(&mut self, expression: Expr<'a>) -> bool {
        matches!(expression.kind, Kind::Variable(variable)
            if self.locate(variable).is_none_or(|index| self.locals[index].is_constant))
    }

    pub fn is_captured(&mut self, expression: Expr<'a>) -> bool {
        self.sharing_of(expression) == Some(Sharing::Variable)
    }

    /// Whether an expression is a name that no variable has, and so may be a function's.
    pub fn names_function(&mut self, expression: Expr<'a>) -> bool {
        self.sharing_of(expression) == Some(Sharing::Function)
    }

    fn sharing_of(&mut self, expression: Expr<'a>) -> Option<Sharing> {
        let Kind::Variable(variable) = expression.kind else {
            return None;
        };
        match self.locate(variable) {
            Some(index) => Some(self.cells[self.locals[index].cell?].sharing),
            None => Some(Sharing::Function),
        }
    }

    /// Gives a loop variable its next value. Closures that have captured it see that too.
    #[inline]
    pub fn set_local(&mut self, index: usize, value: Value<'a>) {
        match self.locals[index].cell {
            Some(cell) => self.cells[cell].value = value,
            None => self.locals[index].value = value,
        }
    }

    /// 13.8
    pub fn closure(&mut self, function: &'a Function<'a>) -> Flow<'a> {
        let mut pointer = Pointer::new(function.name, Target::Closure(function));
        let has_shared_others = self.shares_other_variables(function)?;
        for &(variable, position) in function.captures {
            self.meter.steps += 1;
            self.note("rhai.core.closures", Facet::Value);
            let wrong = self.wrong_capture(function, (variable, position), has_shared_others)?;
            let cell = match (wrong, self.locate(variable)) {
                (Some(wrong), _) => wrong,
                // 18.4
                (_, Some(index))
                    if !self.rules.shares_constants && self.locals[index].is_constant =>
                {
                    self.new_cell(self.locals[index].value.clone(), true, Sharing::Copy)?
                }
                (_, Some(index)) => self.share(index)?,
                (_, None) if self.arm_hides(function, variable.name, position) => {
                    self.new_cell(Value::Unit, true, Sharing::Function)?
                }
                (_, None) => {
                    self.note_missing_captures(function);
                    self.capture_function(variable.name, position)?
                }
            };
            pointer.captures.push(cell);
        }
        Ok(self.meter.made(pointer)?)
    }

    pub fn capture_function(&mut self, name: Name<'a>, position: Position) -> Flow<'a, CellId> {
        let is_missed = self.misses_host_constant(name) || self.captures_without_resolver(name);
        let of_host = match is_missed {
            true => None,
            false => self.value_of_host(name, position),
        };
        let function = of_host.unwrap_or_else(|| self.pointer_to(name, position))?;
        // What the variable resolver gives is captured, though it is asked again at each use (19.12).
        let sharing = match self.host.on_var.contains_key(name.text) {
            true => Sharing::Copy,
            false => Sharing::Function,
        };
        self.new_cell(function, true, sharing)
    }

    /// The captures of a closure that count as its first arguments (5.4, 5.13).
    pub fn captured<'c>(&'c self, captures: &'c [CellId]) -> impl Iterator<Item = &'c Cell<'a>> {
        let cells = captures.iter().map(|cell| &self.cells[*cell]);
        cells.filter(|cell| cell.sharing != Sharing::Function)
    }

    pub fn share(&mut self, index: usize) -> Flow<'a, CellId> {
        let local = &mut self.locals[index];
        if let Some(cell) = local.cell {
            if !self.captures_locked(cell) {
                self.unlocked(cell)?;
            }
            return Ok(cell);
        }
        local.cell = Some(self.cells.len());
        let (value, is_constant) = (take(&mut local.value), local.is_constant);
        self.note_nested(&value);
        self.new_cell(value, is_constant, Sharing::Variable)
    }

    pub fn new_cell(
        &mut self,
        value: Value<'a>,
        is_constant: bool,
        sharing: Sharing,
    ) -> Flow<'a, CellId> {
        self.cells.push(Cell {
            value,
            is_constant,
            is_locked: false,
            sharing,
        });
        self.meter.allocate(2 * size_of::<Cell<'_>>())?;
        Ok(self.cells.len() - 1)
    }
}

/// Where a value that has been lent goes back to.
pub enum Home {
    Local(usize),
    Cell(CellId),
    This,
    None,
}
