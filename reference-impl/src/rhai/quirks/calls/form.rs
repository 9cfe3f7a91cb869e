//! Grain's versions of the keywords that are called like functions.

use super::Quirk;
use crate::rhai::ast::{Call, Expr, Form, Kind, Style};
use crate::rhai::error::{At, Fault, Flow};
use crate::rhai::evaluate::argument::are_literals;
use crate::rhai::evaluate::{Arguments, Machine};
use crate::rhai::signature::BUILTINS;
use crate::rhai::value::{Pointer, Target, Value};

impl<'a> Machine<'a> {
    /// Evaluates the other arguments of a `call` or `curry` whose first is no pointer.
    #[cold]
    pub fn test_pointer_last(&mut self, others: &'a [Expr<'a>]) -> Flow<'a, ()> {
        if self.on_grain() && !are_literals(others) && self.course.quirk(Quirk::PointerTestedLast) {
            self.evaluate_arguments(others, &mut Arguments::new())?;
        }
        Ok(())
    }

    /// Whether `call` gives a native function a copy of the variable that is its first argument.
    #[inline]
    pub fn passes_copy(&mut self, pointer: &Pointer<'a>, arguments: &[Expr<'a>]) -> bool {
        let may_change = || (BUILTINS.iter()).any(|it| it.mutates && it.name == pointer.name.text);
        self.on_grain()
            && matches!(arguments, [first, others @ ..]
                if matches!(first.kind, Kind::Variable(_) | Kind::This)
                    && (!are_literals(others) || may_change()))
            && self.course.quirk(Quirk::NativePointerGetsCopy)
    }

    /// The call of a pointer as a method, if no script function fits: the receiver comes behind
    /// what has been captured and curried, and is a copy. `arguments` start with what was curried.
    #[cold]
    pub fn with_receiver_last(
        &mut self,
        pointer: &Pointer<'a>,
        receiver: Option<&Value<'a>>,
        arguments: &[Value<'a>],
        at: At,
    ) -> Option<Flow<'a>> {
        let (curried, others) = arguments.split_at(pointer.curried.len());
        let receiver = receiver.filter(|_| {
            self.on_grain()
                && !self.quirks.calls.context.in_builtin
                && curried.len() + pointer.captures.len() > 0
                && self.course.quirk(Quirk::CurriedBeforeReceiver)
        })?;
        let captures = pointer.captures.iter().map(|cell| &self.cells[*cell].value);
        let all = captures.chain(curried).chain([receiver]).chain(others);
        let mut all: Arguments<'a> = all.cloned().collect();
        Some(match pointer.target {
            Target::Closure(_) => self.raise(Fault::no_function(pointer.name.text, &all), at),
            _ => self.native(pointer.name, None, &mut all, at),
        })
    }

    /// Whether `is_def_var` is looked for among the native functions, as for any call whose first
    /// argument is a variable that it may change.
    #[inline]
    pub fn misses_is_def_var(&mut self, argument: Expr<'a>) -> bool {
        self.on_grain()
            && self.is_lent_as_argument(argument)
            && self.course.quirk(Quirk::IsDefVarRefusesVariable)
    }

    /// The error for `is_def_var` or `is_def_fn` with too few or too many arguments.
    #[cold]
    pub fn bare_signature(&mut self, call: &Call<'a>) -> Option<Fault<'a>> {
        let is_bare = self.on_grain()
            && matches!(call.style, Style::Form(Form::IsDefVar | Form::IsDefFn))
            && !(call.arguments.first()).is_some_and(|first| self.is_lent_as_argument(first))
            && self.course.quirk(Quirk::SignatureLacksTypes);
        is_bare.then(|| Fault::FunctionNotFound {
            name: call.name.text.into(),
            arguments: None,
        })
    }
}
