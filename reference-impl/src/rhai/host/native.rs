//! The native functions of the host (19.1 to 19.5).

use throwcheck_spec::boundary::{Action, Answer, Handling, Native};
use throwcheck_spec::{Facet, transcript};

use crate::rhai::ast::Path;
use crate::rhai::error::{At, Fault, Flow, Interrupt, Left};
use crate::rhai::evaluate::{Arguments, Machine, Passage};
use crate::rhai::name::Name;
use crate::rhai::signature::{Signature, Type};
use crate::rhai::value::Value;

impl<'a> Machine<'a> {
    /// The place among the host's functions of the one that takes these arguments, unless the
    /// standard function that takes them comes first (19.1).
    #[inline]
    pub fn native_of_host(
        &self,
        name: &str,
        first: Option<&Value<'a>>,
        others: &[Value<'a>],
        standard: Option<&Signature>,
    ) -> Option<usize> {
        let count = usize::from(first.is_some()) + others.len();
        let first = first.or(others.first()).map(Value::type_name);
        let fitting = self.host.natives.iter().enumerate().filter(|(_, native)| {
            native.name == name
                && native.params == count
                && (native.receiver.is_none() || native.receiver.as_deref() == first)
        });
        let (index, native) = fitting.max_by_key(|(_, native)| native.receiver.is_some())?;
        let takes_any = (0..count).map(|place| place > 0 || native.receiver.is_none());
        let is_closer = |it: &Signature| it.params.iter().map(|it| *it == Type::Any).lt(takes_any);
        (!standard.is_some_and(is_closer)).then_some(index)
    }

    /// Calls the native function at this place. It gets copies.
    #[cold]
    pub fn call_native(
        &mut self,
        index: usize,
        first: Option<&Value<'a>>,
        others: &[Value<'a>],
        at: At,
    ) -> Flow<'a> {
        let native: &'a Native = &self.host.natives[index];
        let arguments: Arguments<'a> = first.into_iter().chain(others).cloned().collect();
        self.note("rhai.native.call", Facet::Flow);
        if native.logs {
            let shown = arguments.iter().map(|it| it.export(&mut self.meter, 0));
            let line = transcript::native(&native.name, shown.collect::<Result<_, _>>()?);
            self.check_print(at)?;
            self.observe();
            self.write_line(line)?;
        }
        self.hosted.calls.resize(self.host.natives.len(), 0);
        let action = native.does.get(self.hosted.calls[index]);
        self.hosted.calls[index] += 1;
        if native.does.len() > 1 {
            self.observe();
        }
        let result = match action.or(native.does.last()) {
            Some(action) => self.act(native, action, &arguments, at)?,
            None => Value::Unit,
        };
        self.check_size(&result, at)?;
        Ok(result)
    }

    fn act(&mut self, native: &'a Native, action: &Action, all: &[Value<'a>], at: At) -> Flow<'a> {
        let callback = all.iter().find_map(|argument| match argument.bare() {
            Value::Pointer(pointer) => Some(pointer.clone()),
            _ => None,
        });
        match (action, callback) {
            (Action::Answer(Answer::Return(value)), _) => self.given(value),
            (Action::Answer(failure), _) => {
                self.note("rhai.native.throw", Facet::Flow);
                let at = self.place_of_native(&native.name, at);
                self.answer(failure, at)
            }
            (Action::ReturnArgument(index), _) => Ok(all.get(*index).cloned().into()),
            (_, None) => {
                let at = self.place_of_native(&native.name, at);
                self.no_callback(at)
            }
            (Action::Keep, Some(callback)) => {
                self.observe();
                self.hosted.kept.push(callback);
                Ok(Value::Unit)
            }
            (Action::Call { args, on_error }, Some(callback)) => {
                let mut arguments = self.all_given(args)?;
                let flow = self.maybe_deeper(Passage::Host, |machine| {
                    machine.call_pointer(&callback, None, &mut arguments, at)
                });
                flow.or_else(|interrupt| self.handle_for(native, *on_error, interrupt, at))
            }
        }
    }

    pub(super) fn no_callback(&mut self, at: At) -> Flow<'a> {
        self.raise(Fault::Thrown("no callback".into()), at)
    }

    /// What a native function makes of an interrupt of its callback (19.4).
    fn handle_for(
        &mut self,
        native: &'a Native,
        handling: Handling,
        interrupt: Interrupt<'a>,
        at: At,
    ) -> Flow<'a> {
        self.note("rhai.native.callback", Facet::Flow);
        match (handling, &interrupt) {
            (Handling::Pass, _) | (_, Interrupt::Unsupported(_)) => return Err(interrupt),
            (Handling::Wrap, _) => {
                let left = Left::Call {
                    function: native.name.rsplit("::").next().unwrap_or_default(),
                    source: "",
                };
                let mut wrapped = self.leaving(interrupt, Passage::Host, left, at);
                if let Interrupt::Catchable(error) = &mut wrapped {
                    error.move_to(self.place_of_native(&native.name, at).position());
                }
                return Err(wrapped);
            }
            (_, Interrupt::Fatal(error)) => self.outlive(&error.cause),
            _ => {}
        }
        match handling {
            Handling::Replace => {
                let at = self.place_of_native(&native.name, at);
                self.raise(Fault::Thrown("callback failed".into()), at)
            }
            _ => Ok(Value::Unit),
        }
    }

    /// Whether the first name of a path is that of a static module, which no import hides (19.5).
    #[inline]
    pub fn is_static(&self, path: &Path<'a>) -> bool {
        let natives = self.host.natives.iter().map(|native| &native.name);
        let is_inside =
            |item: &String| (item.split_once("::")).is_some_and(|(root, _)| root == path.root.text);
        natives.chain(self.host.constants.keys()).any(is_inside)
            && !self.imports.iter().any(|(alias, _)| *alias == path.root)
    }

    #[cold]
    pub fn static_function(
        &mut self,
        path: &Path<'a>,
        name: Name<'a>,
        arguments: &[Value<'a>],
        at: At,
    ) -> Flow<'a> {
        arguments
            .iter()
            .try_for_each(|it| self.trip_on_operand(it))?;
        let name = format!("{path}::{name}");
        let found = self.native_of_host(&name, None, arguments, None);
        match found.filter(|_| !self.misses_static_function(arguments)) {
            Some(index) => self.call_native(index, None, arguments, at),
            None => self.raise(Fault::no_function(&name, arguments), at),
        }
    }
}
