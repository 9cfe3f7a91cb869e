//! The keywords that are called like functions.

use std::mem::take;
use std::rc::Rc;

use throwcheck_spec::Facet;

use super::argument::Turn;
use super::call::Invocation;
use super::limits::Size;
use super::{Arguments, Machine, Passage, Receiver};
use crate::position::Position;
use crate::rhai::ast::{self, Call, Expr, Form, JumpKind, Kind};
use crate::rhai::error::{At, Fault, Flow, Interrupt, Left, Stop};
use crate::rhai::meter::Unsupported;
use crate::rhai::parse::{MISPLACED_FUNCTION, Origin, reserved};
use crate::rhai::print::Style;
use crate::rhai::quirks::Feature;
use crate::rhai::token;
use crate::rhai::value::{Pointer, Target, Text, Value};

impl<'a> Machine<'a> {
    /// In function style.
    pub fn form(&mut self, form: Form, call: &'a Call<'a>, position: Position) -> Flow<'a> {
        let at = At::Call(position);
        match (form, call.arguments) {
            (Form::Print | Form::Debug, [] | [_]) => self.print_form(form, call, at),
            (Form::TypeOf, [value]) => {
                let value = self.evaluate(value)?;
                self.check_argument_race(call, &value)?;
                Ok(value.type_name().into())
            }
            (Form::Fn, [name]) => {
                let value = self.evaluate(name)?;
                self.pointer_form(value, name)
                    .map_err(|interrupt| self.misplace_name(interrupt, name))
            }
            (Form::Call, [first, others @ ..]) => self.call_form(call, first, others, position),
            (Form::Curry, [first, others @ ..]) if !others.is_empty() => {
                let pointer = self.pointer_argument(first, others, position)?;
                let mut arguments = Arguments::new();
                self.evaluate_arguments(others, &mut arguments)?;
                self.curry(&pointer, others, &mut arguments)
            }
            (Form::In, [needle, haystack]) => self.membership(needle, haystack),
            (Form::Eval, [text]) => self.eval(text),
            (Form::IsDefVar, [name]) if !self.misses_is_def_var(name) => {
                self.is_def_var(name, position)
            }
            (Form::IsDefFn, [name, count]) if self.rules.has_early_calls => {
                self.is_def_fn_in_2020(name, count, at)
            }
            (Form::IsDefFn, [_, _]) => self.is_def_fn_form(call, at),
            (Form::IsDefFn, [_, _, _]) if self.rules.has_typed_methods => {
                self.is_def_fn_form(call, at)
            }
            (Form::IsShared, [value]) => {
                self.evaluate(value)?;
                Ok(self.is_captured(value).into())
            }
            _ => {
                let mut arguments = Arguments::new();
                self.plain_arguments(call, &mut arguments)?;
                let fault = Fault::no_function(call.name.text, &arguments);
                let fault = self.bare_signature(call).unwrap_or(fault);
                self.raise(fault, at)
            }
        }
    }

    pub fn print_form(&mut self, form: Form, call: &'a Call<'a>, at: At) -> Flow<'a> {
        let value = match call.arguments {
            [first] if matches!(first.kind, Kind::Variable(_)) => self.first_argument(first)?,
            other => self.evaluate_or_unit(other.first().copied())?,
        };
        if self.is_unprintable(&value) {
            return self.raise(Fault::no_function(call.name.text, [&value]), at);
        }
        self.check_argument_race(call, &value)?;
        self.print(form, &value, at)
    }

    /// `Fn(name)`, once the name has been evaluated.
    pub fn pointer_form(&mut self, value: Value<'a>, name: Expr<'a>) -> Flow<'a> {
        let text = self.text_of(value, name)?;
        let pointer = self.pointer_named(&text, At::Operand(name.start()))?;
        Ok(self.meter.made(pointer)?)
    }

    /// `call(first, others)`
    pub fn call_form(
        &mut self,
        call: &'a Call<'a>,
        first: Expr<'a>,
        others: &'a [Expr<'a>],
        position: Position,
    ) -> Flow<'a> {
        let pointer = self.pointer_argument(first, others, position)?;
        let is_name = pointer.curried.is_empty() && matches!(pointer.target, Target::Named);
        let is_native = pointer.name.function.get().is_none();
        // A native function can change a variable, as when it is called by its name.
        if is_name && is_native && !self.passes_copy(&pointer, others) {
            let direct = Call {
                name: pointer.name,
                style: ast::Style::Plain,
                arguments: others,
                ..*call
            };
            return (self.call_function(&direct, position))
                .map_err(|race| self.reword_race(race, At::Call(position)));
        }
        let mut arguments = Arguments::new();
        match others {
            [first, others @ ..] if is_name && !is_native && self.may_wait(first, others) => {
                self.in_either_order(first, others, Turn::Own, &mut arguments)?;
            }
            _ => self.evaluate_arguments(others, &mut arguments)?,
        }
        if self.course.minds_quirks() {
            self.share_arguments(&pointer, others);
        }
        let invocation = Invocation {
            in_caller_scope: call.in_caller_scope && !self.withholds_scope(&pointer),
            ..Invocation::new(None, At::Call(position))
        };
        let flow = self.invoke_pointer(&pointer, &mut arguments, invocation);
        self.quirks.calls.shared_arguments.clear();
        flow.map_err(|race| self.reword_race(race, At::Call(position)))
    }

    pub fn is_def_var(&mut self, argument: Expr<'a>, position: Position) -> Flow<'a> {
        self.check_borrowed_scope()?;
        let value = self.evaluate(argument)?;
        let name = (self.text_of(value, argument))
            .map_err(|interrupt| self.blame_function(interrupt, argument, position))?;
        let name = self.names.get(&name);
        Ok(name.and_then(|name| self.search(name)).is_some().into())
    }

    pub fn is_def_fn_form(&mut self, call: &'a Call<'a>, at: At) -> Flow<'a> {
        self.uses_is_def_fn(call);
        let mut arguments = Arguments::new();
        self.plain_arguments(call, &mut arguments)
            .inspect_err(|_| self.uses(Feature::CallBlamedByIsDefFn))?;
        self.is_def_fn(
            &Arguments::from_iter(arguments.into_iter().map(Value::untagged)),
            at,
        )
    }

    /// Evaluates the arguments of a form in the order of any other call (10.6).
    pub fn plain_arguments(&mut self, call: &Call<'a>, values: &mut Arguments<'a>) -> Flow<'a, ()> {
        match call.arguments {
            [first, others @ ..] if let Some(turn) = self.open_turn(call) => {
                self.in_either_order(first, others, turn, values)
            }
            [first, others @ ..] if self.is_looked_up_last(first) => {
                self.miss_constant_closure(first)?;
                values.push(Value::Unit);
                self.evaluate_arguments(others, values)?;
                values[0] = self.first_argument(first)?;
                Ok(())
            }
            all => self.evaluate_arguments(all, values),
        }
    }

    /// Behind a dot.
    pub fn form_method(
        &mut self,
        form: Form,
        receiver: Receiver<'_, 'a>,
        call: &'a Call<'a>,
        arguments: &mut [Value<'a>],
        position: Position,
    ) -> Flow<'a> {
        let at = At::Call(position);
        match (form, receiver.value.bare(), arguments) {
            (Form::TypeOf, value, []) => Ok(value.type_name().into()),
            (Form::IsShared, _, []) => Ok(false.into()),
            (Form::Call, Value::Pointer(pointer), arguments) => {
                if matches!(pointer.target, Target::Named) {
                    self.check_race(pointer.name, pointer.curried.iter().chain(&*arguments))?;
                }
                self.call_pointer(pointer, None, arguments, at)
            }
            (Form::Call, _, [first, others @ ..]) => {
                let Value::Pointer(pointer) = first.bare() else {
                    let argument = call.arguments[0];
                    let anchor = At::Operand(self.blamed(argument).position);
                    return (self.raise(Fault::mismatch("Fn", first), anchor))
                        .map_err(|interrupt| self.blame_function(interrupt, argument, position));
                };
                self.check_race_behind(&pointer.captures, pointer.name, &*others)?;
                self.call_pointer(pointer, Some(receiver), others, at)
            }
            (Form::Curry, Value::Pointer(pointer), arguments) => {
                self.curry(pointer, &[], arguments)
            }
            (Form::Call | Form::Curry, other, _) => {
                self.raise(Fault::mismatch("Fn", other), At::Operand(position))
            }
            (_, first, others) => {
                let all = [first].into_iter().chain(&*others);
                self.raise(Fault::no_function(call.name.text, all), at)
            }
        }
    }

    pub fn print(&mut self, form: Form, value: &Value<'a>, at: At) -> Flow<'a> {
        let style = if form == Form::Print {
            Style::Plain
        } else {
            Style::Debug
        };
        self.check_texts(value, style)?;
        let text = self.show(value, style)?.to_owned();
        self.check_total(Size::of_text(text.len()), at)?;
        if form == Form::Print {
            self.check_print(at)?;
            self.observe();
            self.write_line(text)?;
        }
        Ok(Value::Unit)
    }

    pub fn text_argument(&mut self, argument: Expr<'a>) -> Flow<'a, Text> {
        let value = self.evaluate(argument)?;
        self.text_of(value, argument)
    }

    pub fn text_of(&mut self, value: Value<'a>, argument: Expr<'a>) -> Flow<'a, Text> {
        match value.untagged() {
            Value::Str(text) => {
                self.meter.scan(text.len())?;
                Ok(text)
            }
            other => self.wrong_argument("string", &other, argument),
        }
    }

    /// The first argument of the `call` or `curry` at `position`, which comes before the others (10.6).
    pub fn pointer_argument(
        &mut self,
        first: Expr<'a>,
        others: &'a [Expr<'a>],
        position: Position,
    ) -> Flow<'a, Rc<Pointer<'a>>> {
        match self.evaluate(first)?.untagged() {
            Value::Pointer(pointer) => Ok(pointer),
            other => {
                self.test_pointer_last(others)?;
                self.wrong_argument("Fn", &other, first)
                    .map_err(|interrupt| self.blame_function(interrupt, first, position))
            }
        }
    }

    /// The error about an argument's type may point at the function instead (11.12).
    #[cold]
    pub fn blame_function(
        &mut self,
        mut interrupt: Interrupt<'a>,
        argument: Expr<'a>,
        function: Position,
    ) -> Interrupt<'a> {
        const CLAUSE: &str = "rhai.position.pointer-argument";
        if let Interrupt::Catchable(error) = &mut interrupt
            && !self.rules.has_early_positions
            && self.optimizes(argument, CLAUSE)
            && (!self.may_change_back_end() || self.course.departs(CLAUSE))
        {
            error.move_to(Some(function));
        }
        interrupt
    }

    /// 5.7, 11.9
    pub fn wrong_argument<T>(
        &mut self,
        requested: &'static str,
        value: &Value<'a>,
        argument: Expr<'a>,
    ) -> Flow<'a, T> {
        let position = self.blamed_start(argument);
        let fault = self.mismatch_of(requested, value, argument);
        self.raise(fault, At::Operand(position))
    }

    /// `Fn(name)` (5.4, 9.2).
    pub fn pointer_named(&mut self, name: &str, at: At) -> Flow<'a, Pointer<'a>> {
        let is_symbol =
            token::symbol(name.as_bytes()).is_some_and(|(_, length)| length == name.len());
        if self.rules.has_early_calls {
            Self::check_pointer_name_in_2020(name)?;
        } else if (is_symbol || token::keyword(name).is_some()) && !self.overlooks_keyword() {
            return self.stop(Stop::Syntax(reserved(name)), at);
        }
        if !token::is_proper_name(name) {
            let (name, arguments) = (name.into(), None);
            return self.raise(Fault::FunctionNotFound { name, arguments }, at);
        }
        self.meter.allocate(name.len() + size_of::<Pointer<'_>>())?;
        Ok(Pointer::new(self.names.intern_copy(name), Target::Named))
    }

    /// In function style, `written` are the expressions of the arguments.
    pub fn curry(
        &mut self,
        pointer: &Pointer<'a>,
        written: &'a [Expr<'a>],
        arguments: &mut [Value<'a>],
    ) -> Flow<'a> {
        let mut curried = pointer.clone();
        curried.curried.extend(arguments.iter_mut().map(take));
        let curried = self.meter.made(curried)?;
        if self.course.minds_quirks() {
            self.share_with_pointer(pointer, written, &curried);
        }
        Ok(curried)
    }

    /// With a name and a number of parameters, behind the type of `this` if that matters.
    pub fn is_def_fn(&mut self, arguments: &[Value<'a>], at: At) -> Flow<'a> {
        let (this_type, name, count) = match arguments {
            [Value::Str(name), Value::Int(count)] => (None, name, count),
            [Value::Str(this_type), Value::Str(name), Value::Int(count)] => {
                (Some(this_type.as_str()), name, count)
            }
            _ => {
                self.uses(Feature::CallBlamedByIsDefFn);
                let (last, texts) = arguments.split_last().unwrap_or((&Value::Unit, &[]));
                let wrong = texts.iter().find(|text| !matches!(text, Value::Str(_)));
                let fault = wrong.map_or(Fault::mismatch("i64", last), |wrong| {
                    Fault::mismatch("string", wrong)
                });
                return self.raise(fault, at);
            }
        };
        self.meter.scan(name.len())?;
        let function = self.names.get(name).and_then(|name| {
            self.find_function(name, |function| {
                function.parameters.len() as i64 == *count && function.this_type == this_type
            })
        });
        Ok(function.is_some().into())
    }

    /// 7.8
    pub fn eval(&mut self, argument: Expr<'a>) -> Flow<'a> {
        let text = self.text_argument(argument)?;
        self.check_borrowed_scope()?;
        let (locals, searched) = (self.locals.len(), self.frame.searches);
        self.frame.searches = true;
        let flow = self.maybe_deeper(Passage::Eval, |machine| {
            machine.check_other_levels(At::Token(argument.start()))?;
            let text = machine.names.arena.alloc_str(text.trim());
            let program = machine.compile_nested(text, machine.frame.unit, Origin::Eval)?;
            if program.has_functions {
                if machine.rules.has_early_calls {
                    return Err(Unsupported("a function in the text of an eval, in 2020").into());
                }
                return machine.nested_syntax_error(
                    Origin::Eval,
                    MISPLACED_FUNCTION.to_owned(),
                    None,
                );
            }
            machine.note("rhai.travel.eval", Facet::Flow);
            machine.statements(program.statements)
        });
        if self.locals.len() != locals {
            self.note_in_2020("rhai-2020.core.eval-scope");
            self.note_unparsed_variables(locals);
        }
        self.frame.searches = searched || self.locals.len() != locals;
        flow.or_else(|interrupt| {
            if matches!(interrupt, Interrupt::Jump(JumpKind::Return)) {
                return Ok(take(&mut self.jump_value));
            }
            let left = Left::Call {
                function: "eval",
                source: self.source_name(),
            };
            let at = At::Token(self.blamed_start(argument));
            Err(self.leaving(interrupt, Passage::Eval, left, at))
        })
    }
}
