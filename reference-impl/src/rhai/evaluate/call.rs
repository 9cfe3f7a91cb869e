//! Calls of functions, methods and function pointers (13.7, 13.8).

use std::mem::{replace, take};

use smallvec::SmallVec;
use throwcheck_spec::Facet;

use super::variable::{Frame, Local, Sharing, This};
use super::{Machine, Passage};
use crate::position::Position;
use crate::rhai::ast::{Call, Expr, Function, JumpKind, Kind, Path, Style};
use crate::rhai::error::{At, Fault, Flow, Interrupt, Left};
use crate::rhai::name::Name;
use crate::rhai::quirks::Feature;
use crate::rhai::value::{CellId, Pointer, Target, Value};

pub type Arguments<'a> = SmallVec<[Value<'a>; 3]>;

/// A value that is lent to a method, as `this` or as its first argument.
pub struct Receiver<'r, 'a> {
    pub value: &'r mut Value<'a>,
    pub is_constant: bool,
}

/// A call of a script function, apart from the function and its arguments.
pub struct Invocation<'r, 'a> {
    pub this: Option<Receiver<'r, 'a>>,
    pub captures: &'r [CellId],
    pub in_caller_scope: bool,
    pub route: Route<'r, 'a>,
    pub at: At,
}

/// How a call has found its function.
#[derive(Clone, Copy)]
pub enum Route<'r, 'a> {
    Name,
    Path(&'a Path<'a>),
    Pointer(&'r Pointer<'a>),
}

impl<'r, 'a> Invocation<'r, 'a> {
    pub fn new(this: Option<Receiver<'r, 'a>>, at: At) -> Self {
        Self {
            this,
            captures: &[],
            in_caller_scope: false,
            route: Route::Name,
            at,
        }
    }
}

impl<'a> Machine<'a> {
    #[inline]
    pub fn evaluate_arguments(
        &mut self,
        expressions: &'a [Expr<'a>],
        arguments: &mut Arguments<'a>,
    ) -> Flow<'a, ()> {
        for expression in expressions {
            arguments.push(self.evaluate(expression)?);
        }
        Ok(())
    }

    /// A call in function style.
    pub fn call(&mut self, call: &'a Call<'a>, position: Position) -> Flow<'a> {
        match call.style {
            Style::Form(form) => self.form(form, call, position),
            _ => self.call_function(call, position),
        }
    }

    pub fn call_function(&mut self, call: &Call<'a>, position: Position) -> Flow<'a> {
        let (mut arguments, at) = (Arguments::new(), At::Call(position));
        match call.arguments {
            [first, others @ ..] if let Some(turn) = self.open_turn(call) => {
                self.in_either_order(first, others, turn, &mut arguments)?;
            }
            [first, others @ ..] if self.is_looked_up_last(first) => {
                self.uses_late_first_argument(call);
                self.miss_constant_closure(first)?;
                arguments.push(Value::Unit);
                self.evaluate_arguments(others, &mut arguments)?;
                if matches!(call.style, Style::Plain)
                    && (!call.in_caller_scope || self.rules.has_early_calls)
                    && self.can_only_be_native(call.name, arguments.len())
                    && self.is_lent_as_argument(first)
                {
                    return self.with_place(first, |machine, value, is_constant| {
                        if is_constant && !machine.rules.protects_constants {
                            return machine.lend_constant(first, value, |machine, value| {
                                let first = Receiver {
                                    value,
                                    is_constant: false,
                                };
                                machine.native(call.name, Some(first), &mut arguments[1..], at)
                            });
                        }
                        machine.check_race(call.name, &arguments[1..])?;
                        let first = Receiver { value, is_constant };
                        machine.native(call.name, Some(first), &mut arguments[1..], at)
                    });
                }
                arguments[0] = self.first_argument(first)?;
            }
            all => self.evaluate_arguments(all, &mut arguments)?,
        }
        // 5.8
        if let ([first, ..], Style::Plain) = (call.arguments, call.style)
            && (self.is_constant_argument(first) || self.argument_stays_constant(call, &arguments))
            && self.rules.protects_constants
            && self.can_only_be_native(call.name, arguments.len())
            && let [value, others @ ..] = &mut arguments[..]
        {
            self.check_race(call.name, &*others)?;
            let first = Receiver {
                value,
                is_constant: true,
            };
            return self.native(call.name, Some(first), others, at);
        }
        if let Style::Qualified(path) = call.style {
            return self.module_function(path, call.name, &mut arguments, position);
        }
        let invocation = Invocation {
            in_caller_scope: call.in_caller_scope,
            ..Invocation::new(None, at)
        };
        self.call_by_name(call.name, &mut arguments, invocation)
    }

    #[inline]
    fn can_only_be_native(&mut self, name: Name<'a>, count: usize) -> bool {
        self.script_function(name, count, None).is_none() && !self.may_be_cached(name, count)
    }

    /// Whether a first argument waits for the others (10.6).
    #[inline]
    pub fn is_looked_up_last(&mut self, first: Expr<'a>) -> bool {
        match first.kind {
            Kind::This if self.frame.this.is_none() && self.rules.checks_this_first => {
                self.uses(Feature::CheckedThisArgument);
                false
            }
            Kind::Variable(_) | Kind::This => true,
            _ => false,
        }
    }

    /// The value of a first argument that is a plain variable. Its size is not checked (16.21).
    #[inline]
    pub fn first_argument(&mut self, argument: Expr<'a>) -> Flow<'a> {
        let Kind::Variable(variable) = argument.kind else {
            return self.evaluate_nested(argument);
        };
        self.meter.steps += 1;
        self.read(variable, argument.position)
    }

    /// A call behind a dot. A temporary receiver is no variable, nor an element or entry.
    pub fn method(
        &mut self,
        mut receiver: Receiver<'_, 'a>,
        is_temporary: bool,
        call: &'a Call<'a>,
        arguments: &mut [Value<'a>],
        position: Position,
    ) -> Flow<'a> {
        self.meter.steps += 1;
        let at = At::Call(position);
        if self.rules.has_early_calls {
            self.check_method_in_2020(&receiver, call, arguments, at)?;
        }
        if let Style::Form(form) = call.style {
            if is_temporary && self.locks > 0 && !matches!(receiver.value, Value::Pointer(_)) {
                self.check_form_race(call, receiver.value, arguments)?;
            }
            return self.form_method(form, receiver, call, arguments, position);
        }
        if let Value::Map(map) = receiver.value.bare()
            && let Some(Value::Pointer(pointer)) = map.get(call.name.text).map(Value::bare)
        {
            let pointer = pointer.clone();
            return self.call_pointer(&pointer, Some(receiver), arguments, at);
        }
        if is_temporary {
            self.check_race(call.name, [&*receiver.value].into_iter().chain(&*arguments))?;
            if let Some(flow) = self.native_on_temporary(call.name, &mut receiver, arguments, at) {
                return flow;
            }
        }
        self.call_by_name(call.name, arguments, Invocation::new(Some(receiver), at))
    }

    /// A script function hides a native one.
    #[inline]
    pub fn call_by_name(
        &mut self,
        name: Name<'a>,
        arguments: &mut [Value<'a>],
        invocation: Invocation<'_, 'a>,
    ) -> Flow<'a> {
        self.check_race(name, &*arguments)?;
        let this = invocation.this.as_ref().map(|this| &*this.value);
        let mut found = self.script_function(name, arguments.len(), this);
        if !self.host.modules.is_empty() {
            found = self.cached_function(name, arguments.len(), found);
        }
        match found {
            Some(function) => self.invoke(function, arguments, invocation),
            None => self.native(name, invocation.this, arguments, invocation.at),
        }
    }

    pub fn call_pointer(
        &mut self,
        pointer: &Pointer<'a>,
        this: Option<Receiver<'_, 'a>>,
        arguments: &mut [Value<'a>],
        at: At,
    ) -> Flow<'a> {
        self.invoke_pointer(pointer, arguments, Invocation::new(this, at))
    }

    pub fn invoke_pointer(
        &mut self,
        pointer: &Pointer<'a>,
        arguments: &mut [Value<'a>],
        invocation: Invocation<'_, 'a>,
    ) -> Flow<'a> {
        let at = invocation.at;
        if self.rules.has_early_calls {
            self.check_closure_in_2020(pointer, invocation.this.is_some(), at)?;
        }
        let mut with_curried = Arguments::new();
        let arguments = if pointer.curried.is_empty() {
            arguments
        } else {
            self.meter.steps += pointer.curried.len() as u64;
            with_curried.extend(pointer.curried.iter().cloned());
            self.refresh_curried(pointer, &mut with_curried);
            with_curried.extend(arguments.iter_mut().map(take));
            &mut with_curried
        };
        let receiver = invocation.this.as_ref().map(|this| &*this.value);
        let function = self.pointed_function(pointer, arguments.len(), receiver);
        self.check_early_race(pointer, function, arguments)?;
        match function {
            Some(function) => {
                let invocation = Invocation {
                    captures: &pointer.captures,
                    route: Route::Pointer(pointer),
                    ..invocation
                };
                self.invoke(function, arguments, invocation)
            }
            None if let Some(wrong) = self.with_receiver_last(pointer, receiver, arguments, at) => {
                wrong
            }
            None if matches!(pointer.target, Target::Closure(_)) => {
                self.no_pointed_function(pointer, receiver, &arguments[pointer.curried.len()..], at)
            }
            None => self.native(pointer.name, invocation.this, arguments, at),
        }
    }

    /// The signature that is missed counts captures and curried values as arguments (5.4).
    #[cold]
    pub fn no_pointed_function(
        &mut self,
        pointer: &Pointer<'a>,
        this: Option<&Value<'a>>,
        arguments: &[Value<'a>],
        at: At,
    ) -> Flow<'a> {
        self.rely_on_order(pointer.captures.len());
        let captures = self.captured(&pointer.captures).map(|cell| &cell.value);
        let all = this
            .into_iter()
            .chain(captures)
            .chain(pointer.curried.iter())
            .chain(arguments);
        self.raise(Fault::no_function(pointer.name.text, all), at)
    }

    /// The script function that a pointer means for so many arguments, with the curried ones.
    pub fn pointed_function(
        &mut self,
        pointer: &Pointer<'a>,
        count: usize,
        this: Option<&Value<'a>>,
    ) -> Option<&'a Function<'a>> {
        let fits = |function: &&Function<'a>| function.parameters.len() == count;
        match pointer.target {
            _ if self.has_lost_module(pointer) => self.script_function(pointer.name, count, this),
            Target::Closure(function) if self.is_out_of_reach(function) => None,
            Target::Closure(function) => Some(function).filter(fits),
            Target::DefinedIn(unit) => (pointer.name.functions())
                .find(|function| {
                    function.unit == unit && function.this_type.is_none() && fits(function)
                })
                .filter(|function| !self.is_out_of_reach(function))
                .or_else(|| self.script_function(pointer.name, count, this)),
            Target::Named => self.script_function(pointer.name, count, this),
        }
    }

    #[inline]
    pub fn script_function(
        &mut self,
        name: Name<'a>,
        count: usize,
        this: Option<&Value<'a>>,
    ) -> Option<&'a Function<'a>> {
        name.function.get()?;
        let mut for_type = |this_type: Option<&str>| {
            self.find_function(name, |function| {
                function.parameters.len() == count && function.this_type == this_type
            })
        };
        this.and_then(|this| for_type(Some(this.type_name())))
            .or_else(|| for_type(None))
    }

    /// The first fitting function in the modules whose code is running, or else in the script.
    #[inline]
    pub fn find_function(
        &mut self,
        name: Name<'a>,
        fits: impl Fn(&Function<'a>) -> bool,
    ) -> Option<&'a Function<'a>> {
        let units = self.libraries.iter().rev().chain([&self.outermost]);
        let (passed, function) = units.enumerate().find_map(|(passed, unit)| {
            let function = name.functions().find(|function| {
                self.meter.steps += 1;
                function.unit == *unit && fits(function)
            });
            Some((passed, function?))
        })?;
        let is_importers = self.libraries.len() - passed < self.importer.libraries;
        let is_hidden = is_importers && self.is_kept_from_importer();
        (!is_hidden && !self.is_out_of_reach(function)).then_some(function)
    }

    /// Runs a script function or a closure.
    pub fn invoke(
        &mut self,
        function: &'a Function<'a>,
        arguments: &mut [Value<'a>],
        invocation: Invocation<'_, 'a>,
    ) -> Flow<'a> {
        if invocation.in_caller_scope && !self.rules.shares_caller_scope {
            return self
                .on_copy_of_scope(|machine| machine.run_function(function, arguments, invocation));
        }
        if self.course.minds_quirks() {
            return self.imitate_call(function, arguments, invocation);
        }
        self.run_function(function, arguments, invocation)
    }

    #[inline(always)]
    pub fn run_function(
        &mut self,
        function: &'a Function<'a>,
        arguments: &mut [Value<'a>],
        mut invocation: Invocation<'_, 'a>,
    ) -> Flow<'a> {
        let (at, caller_unit) = (invocation.at, self.frame.unit);
        self.one_call_deeper(at, |machine| {
            let (locals, imports) = (machine.locals.len(), machine.imports.len());
            let caller = machine.enter(function, arguments, &mut invocation);
            machine.share_parameters();
            let flow = machine.check_parameters(function.body, at).and_then(|()| {
                machine
                    .in_unit(function.unit, caller_unit, |machine| {
                        machine.evaluate_body(function.body)
                    })
                    .or_else(|interrupt| machine.leave(function, interrupt, caller_unit, at))
            });
            machine.locals.truncate(locals);
            machine.imports.truncate(imports);
            let callee = replace(&mut machine.frame, caller);
            if let (Some(receiver), Some(this)) = (invocation.this, callee.this) {
                *receiver.value = this.value;
            }
            flow
        })
    }

    /// Starts a function's frame, and returns that of its caller.
    #[inline]
    pub fn enter(
        &mut self,
        function: &'a Function<'a>,
        arguments: &mut [Value<'a>],
        invocation: &mut Invocation<'_, 'a>,
    ) -> Frame<'a> {
        let floor = match invocation.in_caller_scope {
            true => self.frame.floor,
            false => self.locals.len(),
        };
        for ((variable, _), &cell) in function.captures.iter().zip(invocation.captures).rev() {
            self.meter.steps += 1;
            self.uses_capture(cell);
            if self.cells[cell].sharing == Sharing::Copy {
                // 18.4
                self.locals
                    .push(Local::new(variable.name, self.cells[cell].value.clone()));
                continue;
            }
            self.locals.push(Local {
                cell: Some(cell),
                is_constant: self.cells[cell].is_constant,
                ..Local::new(variable.name, Value::Unit)
            });
        }
        let frame = Frame {
            floor,
            base: self.locals.len(),
            searches: invocation.in_caller_scope,
            in_function: true,
            blocks: 0,
            this: invocation.this.as_mut().map(|receiver| This {
                value: take(receiver.value),
                is_constant: receiver.is_constant,
            }),
            unit: function.unit,
        };
        let parameters = function.parameters.iter().zip(arguments);
        (self.locals).extend(parameters.map(|(name, argument)| Local::new(name, take(argument))));
        replace(&mut self.frame, frame)
    }

    /// What becomes of an interrupt at the end of a function's body.
    pub fn leave(
        &mut self,
        function: &'a Function<'a>,
        interrupt: Interrupt<'a>,
        caller_unit: usize,
        at: At,
    ) -> Flow<'a> {
        let passage = match interrupt {
            Interrupt::Jump(JumpKind::Return) => return Ok(take(&mut self.jump_value)),
            _ if self.frame.this.is_some() => {
                self.note("rhai.state.this", Facet::Value);
                Passage::Method
            }
            _ if function.unit != caller_unit && function.unit != 0 => Passage::ModuleFunction,
            _ => Passage::Function,
        };
        let left = Left::Call {
            function: function.name.text,
            source: self.source_of_layer(),
        };
        Err(self.leaving(interrupt, passage, left, at))
    }
}
