//! Raising, catching and collecting exceptions, and their way through blocks, loops and calls.

use std::rc::Rc;

use throwcheck_spec::Facet;

use super::{Abort, Evaluator, Flow, Guard, Jump, unsupported};
use crate::trident::class::Type;
use crate::trident::exception::{Call, Exception, Fault, Kind};
use crate::trident::lex::Place;
use crate::trident::tree::{Expression, LoopBody, Statement, Switch, Try};
use crate::trident::value::{Closure, Value, Variable, store};

impl<'t> Evaluator<'t, '_> {
    pub fn raise<T>(&mut self, fault: Fault, at: Place) -> Flow<T> {
        let (clause, kind) = fault.class();
        let (kind, message) =
            (self.quirky_fault(&fault)).unwrap_or_else(|| (kind, fault.message()));
        // A trace of every call would tell the implementation's limit.
        let call = self.call.filter(|_| !matches!(fault, Fault::StackOverflow));
        self.spend_on(&message)?;
        let exception = Exception {
            kind,
            message: message.into(),
            is_worded: fault.is_worded(),
            at,
            call,
            is_reported: false,
        };
        Err(self.throw_new(clause, exception))
    }

    fn throw_new(&mut self, clause: &'static str, exception: Exception) -> Abort {
        self.apply(clause, Facet::Flow);
        self.apply("trident.value.position", Facet::Position);
        self.apply(clause, Facet::Value);
        self.apply(clause, Facet::Message);
        Abort::Throw(store(&mut self.heap.exceptions, exception))
    }

    pub(super) fn throw(&mut self, operand: &'t Expression<'t>, at: Place) -> Flow {
        let mut value = self.evaluate(operand)?;
        for to in [Type::STRING, Type::EXCEPTION] {
            value = self.convert(&value, to, operand.at)?;
        }
        let message = match value {
            Value::Exception(exception) => {
                self.apply("trident.throw.exception", Facet::Flow);
                return Err(Abort::Throw(exception));
            }
            value => match self.as_text(&value) {
                Some(message) => message,
                None => {
                    return self.raise(Fault::NotThrowable(&self.type_name(&value)), operand.at);
                }
            },
        };
        let exception = Exception {
            kind: Kind::User,
            message,
            is_worded: true,
            at,
            call: self.call,
            is_reported: false,
        };
        Err(self.throw_new("trident.throw.string", exception))
    }

    pub(super) fn try_statement(&mut self, statement: &'t Try<'t>) -> Flow {
        self.guards.push(match statement.is_recovering {
            true => Guard::Recovering(Vec::new()),
            false => Guard::Strict,
        });
        let mut ended = self.body(&statement.body);
        if statement.is_recovering && matches!(ended, Err(Abort::Throw(_))) {
            self.apply("trident.recovering.braceless", Facet::Flow);
            if !self.quirky_braceless_body() {
                ended = self.recover(ended);
            }
        } else if matches!(ended, Err(Abort::Abandon)) {
            ended = Ok(());
        }
        match (self.guards.pop(), ended) {
            (_, ended @ Err(Abort::Stop | Abort::Failure(_) | Abort::Unsupported(_))) => ended,
            (Some(Guard::Recovering(collected)), ended) if !collected.is_empty() => {
                self.apply("trident.recovering.list", Facet::Flow);
                let exceptions = collected.into_iter().map(Value::Exception);
                let list = self.heap.list(exceptions.collect());
                self.handle(statement, list)?;
                match ended {
                    Err(_) if self.choices.departs("trident.recovering.jump-resumes") => Ok(()),
                    _ => ended,
                }
            }
            (_, Err(Abort::Throw(exception))) => {
                self.apply("trident.try.catch", Facet::Flow);
                self.handle(statement, Value::Exception(exception))
            }
            (_, Err(jump)) => {
                self.apply("trident.try.jump", Facet::Flow);
                Err(jump)
            }
            (_, Ok(())) => {
                self.apply("trident.try.no-exception", Facet::Flow);
                Ok(())
            }
        }
    }

    fn handle(&mut self, statement: &'t Try<'t>, caught: Value) -> Flow {
        self.note_caught(&caught)?;
        let ended = self.scoped(|this| {
            this.bind(statement.variable, caught)?;
            this.body_in_this_scope(&statement.handler)
        });
        match ended {
            Err(Abort::Throw(_)) => self.apply("trident.try.handler", Facet::Flow),
            Err(Abort::Jump(..)) => self.apply("trident.try.jump", Facet::Flow),
            _ => {}
        }
        ended
    }

    /// Collects a statement's exception, if the innermost `try` is recovering.
    fn recover(&mut self, ended: Flow) -> Flow {
        if matches!(ended, Err(Abort::Throw(exception)) if self.quirky_loop_collects(exception)) {
            return Ok(());
        }
        match (ended, self.guards.last_mut()) {
            (Err(Abort::Throw(exception)), Some(Guard::Recovering(collected))) => {
                collected.push(exception);
                self.apply("trident.recovering.continue", Facet::Flow);
                Ok(())
            }
            (Err(Abort::Abandon), _) => Ok(()),
            (ended, _) => ended,
        }
    }

    /// How many exceptions the innermost `try` holds.
    pub fn collected(&self) -> usize {
        match self.guards.last() {
            Some(Guard::Recovering(collected) | Guard::Loop(collected)) => collected.len(),
            _ => 0,
        }
    }

    pub(super) fn block(&mut self, statements: &'t [Statement<'t>]) -> Flow {
        let before = self.collected();
        let ended = statements.iter().try_for_each(|statement| {
            let ended = self.execute(statement);
            self.recover(ended)
        });
        if matches!(ended, Err(Abort::Jump(..) | Abort::Failure(_))) && self.collected() > before {
            self.apply("trident.recovering.jump", Facet::Flow);
            self.quirky_jump(before)?;
        }
        ended
    }

    /// Runs a loop in a scope of its own. `turn` does one turn, and tells whether there was one.
    pub(super) fn repeat(&mut self, mut turn: impl FnMut(&mut Self) -> Flow<bool>) -> Flow {
        let turns = |this: &mut Self| {
            while turn(this)? {
                this.spend(1)?;
            }
            Ok(())
        };
        let ended = self.quirky_loop(|this| this.scoped(turns));
        if matches!(ended, Err(Abort::Throw(_))) && self.guards.is_empty() {
            self.apply("trident.uncaught.loop", Facet::Flow);
        }
        ended
    }

    /// Runs a loop's body once, and tells whether the loop goes on.
    pub(super) fn iteration(&mut self, body: &'t LoopBody<'t>) -> Flow<bool> {
        let before = self.collected();
        let is_own = |label: &Option<Rc<str>>| label.is_none() || label.as_deref() == body.label;
        match self.block(&body.statements) {
            Ok(()) if self.collected() > before => {
                self.apply("trident.recovering.loop", Facet::Flow);
                Ok(!self.quirky_loop_ends())
            }
            Ok(()) => Ok(true),
            Err(Abort::Jump(Jump::Continue(label), _)) if is_own(&label) => Ok(true),
            Err(Abort::Jump(Jump::Break(label), _)) if is_own(&label) => Ok(false),
            Err(abort) => Err(abort),
        }
    }

    /// Runs the statements of a `switch`, from those of the case that has matched.
    pub(super) fn fall_through(&mut self, switch: &'t Switch<'t>, first: usize) -> Flow {
        let (before, mut cases) = (self.collected(), switch.cases[first..].iter());
        while let Some((_, statements)) = cases.next() {
            self.spend(1)?;
            match self.block(statements) {
                Err(Abort::Jump(Jump::Break(label), _))
                    if label.is_none() || label.as_deref() == switch.label =>
                {
                    break;
                }
                ended => ended?,
            }
            if self.collected() > before && cases.len() > 0 {
                self.apply("trident.recovering.switch", Facet::Flow);
                if self.quirky_switch_ends() {
                    break;
                }
            }
        }
        Ok(())
    }

    pub fn is_at_depth_limit(&self) -> bool {
        self.depth == self.limits.depth
    }

    /// Does what counts as a call in progress.
    pub(super) fn deeper<T>(
        &mut self,
        at: Place,
        work: impl FnOnce(&mut Self) -> Flow<T>,
    ) -> Flow<T> {
        self.deepest = self.deepest.max(self.depth + 1);
        if self.is_at_depth_limit() {
            return self.raise(Fault::StackOverflow, at);
        }
        let (line, caller) = (at.position.line, self.call);
        self.call = Some(store(&mut self.calls, Call { line, caller }));
        self.depth += 1;
        let ended = work(self);
        self.depth -= 1;
        self.call = caller;
        ended
    }

    /// Runs a function, with a value for each parameter.
    pub(super) fn call_closure(
        &mut self,
        closure: &Closure<'t>,
        values: Vec<Value>,
        at: Place,
    ) -> Flow<Value> {
        let (signature, before) = (&closure.signature, self.collected());
        let scope = self.heap.scope(Some(closure.scope));
        for (&(name, constraint), value) in signature.parameters.iter().zip(values) {
            self.spend_on(name)?;
            self.heap.bind(
                scope,
                name,
                Variable {
                    constraint,
                    ..Variable::new(value)
                },
            );
        }
        if let Some(this) = &closure.this {
            self.heap.bind(scope, "this", Variable::new(this.clone()));
        }
        let body =
            |this: &mut Self| Ok(this.inside(scope, |this| this.block(&closure.function.body)));
        let (value, from) = match self.deeper(at, body)? {
            Ok(()) if self.collected() > before => {
                self.apply("trident.recovering.call-value", Facet::Flow);
                return Err(Abort::Abandon);
            }
            Ok(()) => (Value::Null, closure.function.end),
            Err(Abort::Jump(Jump::Return(value), from)) => (value, from),
            Err(Abort::Jump(..) | Abort::Failure(_)) if signature.is_implicit => {
                return unsupported("a jump out of an implicit conversion");
            }
            Err(abort) => return self.leave_call(abort, at),
        };
        match signature.is_implicit {
            true => self.check(value, signature.result, from),
            false => self.conform(value, signature.result, from),
        }
    }

    /// Ends a call whose function was cut short by something other than `return`.
    fn leave_call(&mut self, abort: Abort, at: Place) -> Flow<Value> {
        match abort {
            Abort::Jump(jump, from) if self.choices.departs("trident.jump.out-of-function") => {
                Err(self.report_stray(&jump, from))
            }
            Abort::Jump(jump, _) => self.raise(Fault::EscapedJump(jump.complaint()), at),
            Abort::Failure(quirk) => self.failure_leaves_call(quirk, at),
            Abort::Throw(exception) => {
                self.apply("trident.throw.leaves-function", Facet::Flow);
                Err(Abort::Throw(exception))
            }
            abort => Err(abort),
        }
    }
}
