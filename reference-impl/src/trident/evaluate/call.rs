//! How arguments meet parameters, and which overload a call takes.

use throwcheck_spec::Facet;

use super::{Evaluator, Flow, unsupported};
use crate::trident::class::{Constraint, Method, Object, Parameters, Signature, Type};
use crate::trident::exception::Fault;
use crate::trident::lex::Place;
use crate::trident::tree::{self, Visibility};
use crate::trident::value::{Callable, Closure, Id, Value};

#[derive(Clone)]
pub struct Argument<'t> {
    pub name: Option<&'t str>,
    pub value: Value,
    /// Where it is blamed if it is unfit.
    pub at: Place,
}

impl Argument<'_> {
    pub fn all(values: impl IntoIterator<Item = Value>, at: Place) -> Vec<Self> {
        let name = None;
        (values.into_iter().map(|value| Self { name, value, at })).collect()
    }
}

/// The overloads among which a call chooses.
pub struct Overloads<'a, 't> {
    pub name: &'a str,
    pub signatures: Vec<&'a Signature<'t>>,
    /// How many of the first are built in. Their order is the implementation's choice.
    pub built_in: usize,
}

impl<'t> Evaluator<'t, '_> {
    pub(super) fn arguments(
        &mut self,
        written: &'t [tree::Argument<'t>],
    ) -> Flow<Vec<Argument<'t>>> {
        let evaluate = |&tree::Argument {
                            at,
                            name,
                            ref value,
                        }: &'t tree::Argument<'t>| {
            let value = self.evaluate(value)?;
            Ok(Argument { name, value, at })
        };
        written.iter().map(evaluate).collect()
    }

    pub(super) fn call(&mut self, function: Id, arguments: &[Argument], at: Place) -> Flow<Value> {
        match self.heap.functions[function].clone() {
            Callable::Closure(closure) => {
                let values = self.pass(&closure.signature.parameters, arguments, at)?;
                self.call_closure(&closure, values, at)
            }
            Callable::Method(..) if arguments.iter().any(|it| it.name.is_some()) => {
                unsupported("a named argument of a built-in method")
            }
            Callable::Method(receiver, name) => {
                let values: Vec<_> = arguments.iter().map(|it| it.value.clone()).collect();
                self.descend(|this| this.call_method(&receiver, name, &values, at))
            }
        }
    }

    /// The argument that is meant for a parameter, if there is one.
    fn argument_for<'a, 'n>(
        &mut self,
        (index, name): (usize, &str),
        arguments: &'a [Argument<'n>],
    ) -> Flow<Option<&'a Argument<'n>>> {
        self.spend(1 + arguments.len() / 8)?;
        let named = arguments.iter().find(|it| it.name == Some(name));
        match (named, arguments.get(index).filter(|it| it.name.is_none())) {
            (Some(_), Some(unnamed)) => self.raise(Fault::OutOfPosition(name, index), unnamed.at),
            (named, unnamed) => Ok(named.or(unnamed)),
        }
    }

    /// The value of each parameter.
    fn pass(
        &mut self,
        parameters: &Parameters,
        arguments: &[Argument],
        at: Place,
    ) -> Flow<Vec<Value>> {
        for (name, at) in arguments.iter().filter_map(|it| Some((it.name?, it.at))) {
            self.spend(parameters.len())?;
            if parameters.iter().all(|(parameter, _)| *parameter != name) {
                return self.raise(Fault::NoParameter(name), at);
            }
        }
        let pass = |(index, &(name, constraint)): (usize, &(&str, Constraint))| match (
            self.argument_for((index, name), arguments)?,
            arguments.get(index),
        ) {
            (Some(given), _) => self.conform(given.value.clone(), constraint, given.at),
            (None, Some(other)) if !constraint.is_nullable => {
                self.raise(Fault::NoArgument(name), other.at)
            }
            (None, _) => self.check(Value::Null, constraint, at),
        };
        parameters.iter().enumerate().map(pass).collect()
    }

    /// How well a value fits a constraint, if it does.
    fn fit(&self, value: &Value, constraint: Constraint) -> Option<usize> {
        match (value, constraint.of) {
            (Value::Null, _) => constraint.is_nullable.then_some(0),
            (_, None) => Some(1),
            (Value::Instance(_) | Value::Class(_), Some(to)) if self.heap.is_of(value, to) => {
                Some(3)
            }
            (_, Some(to)) if self.heap.is_of(value, to) => Some(4),
            (Value::Int(_), Some(Type::REAL)) => Some(2),
            (_, Some(to)) => self.conversion(value, to, true).map(|_| 2),
        }
    }

    /// The mean fit of arguments to parameters, and whether they are as many.
    fn rank(
        &mut self,
        parameters: &Parameters,
        arguments: &[Argument],
    ) -> Flow<Option<(f64, bool)>> {
        if arguments.len() > parameters.len() {
            return Ok(None);
        }
        let mut sum = 0;
        for (index, &(name, constraint)) in parameters.iter().enumerate() {
            let given = self.argument_for((index, name), arguments)?;
            match self.fit(given.map_or(&Value::Null, |it| &it.value), constraint) {
                Some(fit) => sum += fit,
                None => return Ok(None),
            }
        }
        let mean = sum as f64 / parameters.len().max(1) as f64;
        Ok(Some((mean, arguments.len() == parameters.len())))
    }

    /// The index of the overload that fits best. `clause` is the one under which there is none.
    pub(super) fn choose(
        &mut self,
        clause: &'static str,
        overloads: &Overloads,
        arguments: &[Argument],
        at: Place,
    ) -> Flow<usize> {
        let (mut best, mut chosen) = (None, Vec::new());
        for (index, signature) in overloads.signatures.iter().enumerate() {
            self.spend(1)?;
            let rank = self.rank(&signature.parameters, arguments)?;
            if rank > best {
                (best, chosen) = (rank, vec![index]);
            } else if rank.is_some() && rank == best {
                chosen.push(index);
            }
        }
        let parameters = |signature: &Signature| self.heap.list_parameters(&signature.parameters);
        let fault = match chosen[..] {
            [index] => return Ok(index),
            [] => {
                let types: Vec<_> = arguments
                    .iter()
                    .map(|it| self.type_name(&it.value))
                    .collect();
                let show = |it: &&Signature| {
                    let result = self.heap.name_constraint(it.result);
                    format!("{}({}) : {result}", overloads.name, parameters(it))
                };
                Fault::NoOverload {
                    clause,
                    types,
                    signatures: overloads.signatures.iter().map(show).collect(),
                    is_ordered: overloads.built_in < 2,
                }
            }
            [_, second, ..] => Fault::Ambiguous {
                lists: (chosen
                    .iter()
                    .map(|it| parameters(overloads.signatures[*it])))
                .collect(),
                is_ordered: second >= overloads.built_in,
            },
        };
        self.raise(fault, at)
    }

    /// Calls the one of some methods or constructors that fits best.
    pub(super) fn call_overloaded(
        &mut self,
        object: Object,
        (name, methods): (&str, &[Method<'t>]),
        arguments: &[Argument],
        at: Place,
    ) -> Flow<Value> {
        let overloads = Overloads {
            name,
            signatures: methods.iter().map(|it| &*it.signature).collect(),
            built_in: 0,
        };
        let method = &methods[self.choose("trident.class.overloads", &overloads, arguments, at)?];
        let parameters = self.heap.list_parameters(&method.signature.parameters);
        self.require_access(method, &format!("{name}({parameters})"), at)?;
        self.call_with("trident.class.method", object, method, arguments, at)
    }

    pub(super) fn call_with(
        &mut self,
        clause: &'static str,
        object: Object,
        method: &Method<'t>,
        arguments: &[Argument],
        at: Place,
    ) -> Flow<Value> {
        let values = self.pass(&method.signature.parameters, arguments, at)?;
        self.invoke(clause, object, method, values, at)
    }

    pub(super) fn require_access(&mut self, method: &Method, what: &str, at: Place) -> Flow {
        if method.visibility > Visibility::Private || self.is_inside(method.class) {
            return Ok(());
        }
        self.raise(
            Fault::Private(what, &self.heap.name_of(Type::Class(method.class))),
            at,
        )
    }

    /// Runs a class's code on an object, with a value for each parameter.
    pub(super) fn invoke(
        &mut self,
        clause: &'static str,
        object: Object,
        method: &Method<'t>,
        values: Vec<Value>,
        at: Place,
    ) -> Flow<Value> {
        let closure = Closure {
            function: method.function,
            signature: method.signature.clone(),
            scope: self.heap.scope_of_code(method.class, object),
            this: matches!(object, Object::Instance(_)).then(|| object.into()),
        };
        let result = self.descend(|this| this.call_closure(&closure, values, at));
        if result.is_err() {
            self.apply(clause, Facet::Flow);
        }
        result
    }
}
