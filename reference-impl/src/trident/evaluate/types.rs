//! Type constraints, conversions and casts.

use std::rc::Rc;

use super::{Evaluator, Flow, unsupported};
use crate::trident::class::{Constraint, Method, Object, Signature, Type};
use crate::trident::exception::Fault;
use crate::trident::lex::Place;
use crate::trident::tree::{self, Cast, Expression, ExpressionKind, Function, Parameter};
use crate::trident::value::Value;

const BUILT_IN_TYPES: &str =
    "boolean dictionary exception function int list real string type_definition";

/// The engine's other types, besides those that start with `tag_`.
const OTHER_TYPES: &str = "block coordinates custom_entity custom_item entity entity_event \
    int_range item nbt nbt_path nbt_value pointer real_range resource rotation text_component uuid";

impl<'t> Evaluator<'t, '_> {
    pub(super) fn resolve_type(&mut self, name: &'t Expression<'t>) -> Flow<Type> {
        if let ExpressionKind::Name(name) = name.kind {
            if let Some(name) = BUILT_IN_TYPES.split(' ').find(|it| *it == name) {
                return Ok(Type::BuiltIn(name));
            }
            if name.starts_with("tag_") || OTHER_TYPES.split(' ').any(|it| it == name) {
                return unsupported(format!("the type `{name}`"));
            }
        }
        let value = self.evaluate(name)?;
        match self.convert(&value, Type::CLASS, name.at)? {
            Value::Class(class) => Ok(Type::Class(class)),
            other => self.raise(Fault::NotAType(&self.type_name(&other)), name.at),
        }
    }

    pub(super) fn resolve_constraint(
        &mut self,
        written: &'t Option<tree::Constraint<'t>>,
    ) -> Flow<Constraint> {
        let Some(written) = written else {
            return Ok(Constraint::ANY);
        };
        Ok(Constraint {
            of: Some(self.resolve_type(&written.of)?),
            is_nullable: written.is_nullable,
        })
    }

    pub(super) fn resolve_parameter(
        &mut self,
        parameter: &'t Parameter<'t>,
    ) -> Flow<(&'t str, Constraint)> {
        self.spend(1)?;
        Ok((
            parameter.name,
            self.resolve_constraint(&parameter.constraint)?,
        ))
    }

    pub(super) fn resolve_signature(&mut self, function: &'t Function<'t>) -> Flow<Signature<'t>> {
        let result = self.resolve_constraint(&function.result)?;
        let parameters = (function.parameters.iter()).map(|it| self.resolve_parameter(it));
        Ok(Signature {
            parameters: parameters.collect::<Flow<_>>()?,
            result,
            is_implicit: false,
        })
    }

    pub(super) fn type_name(&self, value: &Value) -> String {
        match *value {
            Value::Class(class) => {
                format!("type_definition<{}>", self.heap.name_of(Type::Class(class)))
            }
            _ => (self.heap.type_of(value)).map_or("null".into(), |it| self.heap.name_of(it)),
        }
    }

    /// The conversion to a type that an instance's class defines.
    pub(super) fn conversion(
        &self,
        value: &Value,
        to: Type,
        is_implicit: bool,
    ) -> Option<Method<'t>> {
        let Value::Instance(instance) = *value else {
            return None;
        };
        let fits = |it: &Rc<Signature>| it.result.of == Some(to) && it.is_implicit == is_implicit;
        let conversions = &self.heap.class_of(instance).conversions;
        conversions.iter().rfind(|it| fits(&it.signature)).cloned()
    }

    fn apply_conversion(&mut self, value: &Value, method: &Method<'t>, at: Place) -> Flow<Value> {
        let object = value.as_object().unwrap_or(Object::Class(method.class));
        self.invoke("trident.class.conversion", object, method, Vec::new(), at)
    }

    /// What an instance's implicit conversion to a type gives, or else the value itself.
    pub(super) fn convert(&mut self, value: &Value, to: Type, at: Place) -> Flow<Value> {
        match self.conversion(value, to, true) {
            Some(method) if !self.heap.is_of(value, to) => {
                self.apply_conversion(value, &method, at)
            }
            _ => Ok(value.clone()),
        }
    }

    /// The value as a constraint takes it.
    pub(super) fn conform(
        &mut self,
        value: Value,
        constraint: Constraint,
        at: Place,
    ) -> Flow<Value> {
        let value = match (constraint.of, value) {
            (Some(Type::REAL), Value::Int(int)) => Value::Real(int.into()),
            (Some(to), value) => self.convert(&value, to, at)?,
            (None, value) => value,
        };
        self.check(value, constraint, at)
    }

    /// The value, if it meets a constraint as it is.
    pub(super) fn check(&mut self, value: Value, constraint: Constraint, at: Place) -> Flow<Value> {
        match (constraint.of, &value) {
            (_, Value::Null) if constraint.is_nullable => Ok(value),
            (_, Value::Null) => self.raise(Fault::NullRefused, at),
            (Some(to), _) if !self.heap.is_of(&value, to) => {
                let (wanted, got) = (self.heap.name_of(to), self.type_name(&value));
                self.raise(Fault::Incompatible(&wanted, &got), at)
            }
            _ => Ok(value),
        }
    }

    pub(super) fn cast(&mut self, form: Cast, value: Value, to: Type, at: Place) -> Flow<Value> {
        let is_of_type = self.heap.is_of(&value, to);
        if form == Cast::Test {
            return Ok(Value::Bool(is_of_type));
        }
        if is_of_type || value == Value::Null {
            return Ok(value);
        }
        if let Some(method) = self.conversion(&value, to, false) {
            return self.apply_conversion(&value, &method, at);
        }
        match (to, &value) {
            (Type::STRING, _) => self.display(&value, at).map(Value::text),
            (Type::REAL, Value::Int(int)) => Ok(Value::Real((*int).into())),
            (Type::INT, Value::Real(real)) => Ok(Value::Int(*real as i32)),
            _ if form == Cast::Strict => {
                let (from, to) = (self.type_name(&value), self.heap.name_of(to));
                self.raise(Fault::NoCast(&from, &to), at)
            }
            _ if self.conversion(&value, to, true).is_some() => self.convert(&value, to, at),
            _ => Ok(Value::Null),
        }
    }
}
