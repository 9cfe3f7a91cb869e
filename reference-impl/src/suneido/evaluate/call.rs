//! Calls of functions and blocks.

use std::rc::Rc;

use super::{Flow, Frame, Jump, Machine, Unwind};
use crate::suneido::ast::{Arguments, Code, Expression, ExpressionKind, Statement, StatementKind};
use crate::suneido::builtins;
use crate::suneido::error::{Error, Fault};
use crate::suneido::heap::{CallId, Home};
use crate::suneido::object::Object;
use crate::suneido::value::Value;

/// The calls that the reference has room for.
const MAX_CALLS: usize = 256;

/// The most calls of what is no function or block, within one another.
const MAX_INDIRECTIONS: usize = 4 * MAX_CALLS;

/// What every implementation has room for: this many calls, or fewer if their variables and
/// operands come to this many values.
const SURE_CALLS: usize = 128;
const SURE_VALUES: usize = 900;
const OPERANDS_PER_CALL: usize = 3;

/// How much room there is for calls.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Capacity {
    Usual,
    /// Only what every implementation has.
    Least,
}

/// The arguments of a call.
#[derive(Clone, Default)]
pub struct Given {
    pub list: Vec<Value>,
    pub named: Vec<(Value, Value)>,
    /// Whether they were written as `@object`.
    pub is_spread: bool,
}

impl From<Vec<Value>> for Given {
    fn from(list: Vec<Value>) -> Self {
        Self {
            list,
            ..Self::default()
        }
    }
}

impl Given {
    pub fn named(&self, name: &str) -> Option<&Value> {
        let is_it = |key: &Value| key.text().is_some_and(|key| &**key == name);
        (self.named.iter()).find_map(|(key, value)| is_it(key).then_some(value))
    }

    pub fn into_object(self) -> Result<Object, Fault> {
        let mut object = Object::from(self.list);
        for (name, value) in self.named {
            object.put(name, value)?;
        }
        Ok(object)
    }
}

impl Machine<'_> {
    /// The arguments come before the function, but after the subject of a method.
    pub(super) fn call_expression(
        &mut self,
        callee: &Expression,
        arguments: &Arguments,
    ) -> Flow<Option<Value>> {
        let ExpressionKind::Member(operands) = &callee.kind else {
            let given = self.arguments(arguments)?;
            let callee = self.evaluate(callee)?;
            return self.call(callee, given);
        };
        let subject = self.evaluate(&operands[0])?;
        let given = self.arguments(arguments)?;
        let name = self.evaluate(&operands[1])?;
        let name = match name.text() {
            Some(text) => text.clone(),
            None => {
                let name = self.display(&name)?.into();
                return Err(Error::Method(self.heap.kind(&subject), name).into());
            }
        };
        self.call_method(subject, &name, given)
    }

    pub(super) fn arguments(&mut self, arguments: &Arguments) -> Flow<Given> {
        let mut given = Given {
            is_spread: arguments.spread.is_some(),
            ..Given::default()
        };
        for (name, argument) in &arguments.list {
            let value = self.evaluate(argument)?;
            match (name, arguments.spread, &value) {
                (Some(name), ..) => given.named.push((name.clone(), value)),
                (_, None, _) => given.list.push(value),
                (_, Some(skipped), Value::Object(id)) => {
                    let object = self.heap.object(*id)?;
                    self.heap.spend_on_values(object.size())?;
                    given.list.extend(object.list.iter().skip(skipped).cloned());
                    given.named.extend(object.named());
                }
                _ => return Err(Error::Conversion(value.type_name(), "Object").into()),
            }
        }
        Ok(given)
    }

    pub fn call(&mut self, callee: Value, given: Given) -> Flow<Option<Value>> {
        self.call_on(callee, None, given)
    }

    /// Calls what an operation was given or has found, for a result that it uses itself.
    pub fn call_back(
        &mut self,
        callee: &Value,
        this: Option<&Value>,
        given: Given,
    ) -> Flow<Option<Value>> {
        let result = self.call_on(callee.clone(), this.cloned(), given)?;
        self.use_result_indirectly();
        Ok(result)
    }

    /// Calls a value, with a `this` for a function or a block. Others have their own, or none.
    pub fn call_on(
        &mut self,
        callee: Value,
        this: Option<Value>,
        given: Given,
    ) -> Flow<Option<Value>> {
        if matches!(callee, Value::Function(_) | Value::Block(_)) {
            return self.dispatch(callee, this, given);
        }
        // A class whose `CallClass` derives from it would go on without ever starting a call.
        self.indirections += 1;
        let result = match self.indirections > MAX_INDIRECTIONS {
            true => Err(Fault::unsupported("so many calls within one another").into()),
            false => self.descend(|machine| machine.dispatch(callee, this, given)),
        };
        self.indirections -= 1;
        result
    }

    fn dispatch(
        &mut self,
        callee: Value,
        this: Option<Value>,
        mut given: Given,
    ) -> Flow<Option<Value>> {
        match &callee {
            Value::Function(code) => {
                let (code, home) = (self.heap.codes[*code].clone(), self.heap.homes.len());
                self.heap.spend_on_values(code.shared_count)?;
                self.heap.homes.push(Home {
                    shared: vec![None; code.shared_count],
                    is_running: true,
                    depth: self.depth_of(self.frames.len()),
                });
                let result = self.enter(callee, code, home, this, given);
                self.heap.homes[home].is_running = false;
                result
            }
            Value::Block(block) => {
                let (code, home) = (self.heap.codes[block.code].clone(), block.home);
                if block.serial.is_none() && code.is_closure {
                    return Err(Fault::unsupported("calling a block from a call stack").into());
                }
                let this = this.or_else(|| block.this.as_deref().cloned());
                self.enter(callee, code, home, this, given)
            }
            Value::Builtin(builtin) => self.call_builtin(builtin, None, given),
            Value::String(_) | Value::Exception(..) if given.list.is_empty() => {
                Err(Error::StringCall.into())
            }
            Value::String(name) | Value::Exception(name, _) => {
                let subject = given.list.remove(0);
                self.call_method(subject, name, given)
            }
            Value::Method(method) => self.call_bound(method, &method.this, given),
            Value::Class(class) => self.call_class(*class, given),
            Value::Instance(class, _) => self.call_instance(callee.clone(), *class, given),
            Value::Object(id) if id.is_record => Err(Error::Call(callee.type_name()).into()),
            Value::Object(_) => self.call_builtin(&builtins::OBJECT_CALL, Some(callee), given),
            Value::Number(number) => {
                Err(Error::Call(number.special_name().unwrap_or("Number")).into())
            }
            Value::Boolean(_) => Err(Error::Call(callee.type_name()).into()),
        }
    }

    /// The value of each parameter.
    fn bind(&mut self, code: &Code, mut given: Given) -> Flow<Vec<Value>> {
        if code.gathers {
            return Ok(vec![self.heap.add(given.into_object()?)?]);
        }
        if given.list.len() > code.parameters.len() {
            return Err(Error::TooManyArguments.into());
        }
        (self.heap).spend(given.named.len() * code.parameters.len())?;
        let mut unnamed = std::mem::take(&mut given.list).into_iter();
        let mut values = Vec::with_capacity(code.parameters.len());
        for (parameter, name) in code.parameters.iter().zip(&code.names) {
            let mut value = given.named(name).cloned().or(unnamed.next());
            if let (None, Some(name)) = (&value, &parameter.dynamic) {
                value = self.dynamic(name)?;
            }
            let value = value.map(Ok).or_else(|| parameter.default.clone());
            let value = value.ok_or(Error::MissingArgument)?;
            values.push(value.map_err(|what| Fault::unsupported(&*what))?);
        }
        Ok(values)
    }

    fn make_room(&mut self, code: &Code) -> Result<(), Error> {
        let calls = self.frames.len() + 1;
        let values = self.variables.len() + code.names.len() + calls * OPERANDS_PER_CALL;
        // One call with many variables says nothing about the depth.
        let is_deep = calls > SURE_CALLS || (values > SURE_VALUES && calls > 2);
        self.has_run_deep |= is_deep;
        match self.capacity {
            Capacity::Usual if calls > MAX_CALLS => Err(Error::Overflow(MAX_CALLS)),
            Capacity::Least if is_deep => Err(Error::Overflow(SURE_CALLS)),
            _ => Ok(()),
        }
    }

    fn enter(
        &mut self,
        callee: Value,
        code: Rc<Code>,
        home: CallId,
        this: Option<Value>,
        given: Given,
    ) -> Flow<Option<Value>> {
        self.heap.spend(code.names.len())?;
        let parameters = self.bind(&code, given)?;
        for (parameter, value) in code.parameters.iter().zip(&parameters) {
            if let Some(member) = &parameter.member {
                let this = this
                    .clone()
                    .ok_or_else(|| Fault::unsupported("a member parameter without `this`"))?;
                self.assign_member(this, Value::String(member.clone()), value.clone())?;
            }
        }
        self.make_room(&code)?;
        let base = self.variables.len();
        self.variables.resize(base + code.names.len(), None);
        self.frames.push(Frame {
            callee,
            code: code.clone(),
            this,
            at: 0,
            tries_started: 0,
            left_try: None,
            takes_return_of: None,
            unset_parameters: Vec::new(),
            home,
            base,
        });
        for (variable, value) in parameters.into_iter().enumerate() {
            self.set(variable, value);
        }
        self.note_unset_parameters(&code);
        let result = match self.body(&code) {
            Err(Unwind::Jump(Jump::Return(ended, value)))
                if (ended == home && code.outer.is_none())
                    || self.frame().takes_return_of == Some(ended) =>
            {
                Ok(value)
            }
            other => other,
        };
        if self.frame().left_try.is_some() && matches!(result, Err(Unwind::Throw(_))) {
            self.apply_widely("suneido.try.left-by-jump");
        }
        if let Some(frame) = self.frames.pop() {
            self.keep_ended_call(frame, result.is_err());
        }
        self.variables.truncate(base);
        result
    }

    fn body(&mut self, code: &Code) -> Flow<Option<Value>> {
        let result = self.result_of(&code.body);
        let resume = |machine: &mut Self, at, thrown| {
            let rest = machine.resume_among(&code.body, at, thrown)?;
            machine.result_of(rest)
        };
        self.quirky_catch(result, resume, |_| true)
    }

    /// Runs a body's statements. If the last is an expression, it gives the result.
    fn result_of(&mut self, statements: &[Statement]) -> Flow<Option<Value>> {
        let Some((last, others)) = statements.split_last() else {
            return Ok(None);
        };
        self.execute_all(others)?;
        let StatementKind::Expression(expression) = &last.kind else {
            return self.execute(last).map(|()| None);
        };
        self.frame_mut().at = last.at;
        let result = self.evaluate_optional(expression);
        self.settle(result)
    }
}
