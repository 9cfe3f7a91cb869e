//! `define class` and `new`.

use std::rc::Rc;

use throwcheck_spec::Facet;

use super::call::Argument;
use super::{Evaluator, FILE_SURROUNDINGS, Flow, unsupported};
use crate::trident::class::{
    Class, Constraint, Field, Instance, Members, Method, Object, Property, Signature, Type,
};
use crate::trident::exception::Fault;
use crate::trident::lex::Place;
use crate::trident::tree::{
    self, Accessors, ClassBody, Declaration, Function, Member, MemberKind, New, Visibility,
};
use crate::trident::value::{Id, Mutability, Value, Variable, store};

impl<'t> Evaluator<'t, '_> {
    pub(super) fn define_class(&mut self, definition: &'t tree::Class<'t>) -> Flow {
        self.apply("trident.class.definition", Facet::Flow);
        self.spend(self.heap.classes.len() / 8)?;
        let earlier = (self.heap.classes.iter()).position(|it| it.name == definition.name);
        let class = earlier.unwrap_or_else(|| self.heap.class(definition.name, self.scope));
        let Class {
            is_complete, scope, ..
        } = self.heap.classes[class];
        if is_complete {
            let name = self.heap.name_of(Type::Class(class));
            return self.raise(Fault::Redefined(&name), definition.at);
        }
        if self.heap.scopes[scope].parent != Some(self.scope) {
            return unsupported("a class that is declared in one scope and defined in another");
        }
        let surroundings = definition.is_global.then_some(FILE_SURROUNDINGS);
        for scope in surroundings.into_iter().chain([self.scope]) {
            let mut variable = Variable::new(Value::Class(class));
            variable.mutability = Mutability::Never;
            self.heap.bind(scope, definition.name, variable);
        }
        (definition.body.iter()).try_for_each(|body| self.complete(class, body))
    }

    fn complete(&mut self, class: Id, body: &'t ClassBody<'t>) -> Flow {
        match body
            .base
            .as_ref()
            .map(|it| self.resolve_type(it))
            .transpose()?
        {
            Some(Type::Class(base)) if self.heap.classes[base].is_complete => {
                let inherited = &self.heap.classes[base];
                self.heap.classes[class] = Class {
                    base: Some(base),
                    members: inherited.members.clone(),
                    fields: inherited.fields.clone(),
                    conversions: inherited.conversions.clone(),
                    name: self.heap.classes[class].name,
                    scope: self.heap.classes[class].scope,
                    ..Class::default()
                };
            }
            Some(_) => return unsupported("a base that is no complete class"),
            None => {}
        }
        self.heap.classes[class].is_complete = true;
        let (statics, others): (Vec<_>, Vec<_>) = body.members.iter().partition(|it| it.is_static);
        self.inside(self.heap.classes[class].scope, |this| {
            (others.into_iter().chain(statics)).try_for_each(|it| this.define_member(class, it))
        })
    }

    fn define_member(&mut self, class: Id, member: &'t Member<'t>) -> Flow {
        self.spend(1 + self.heap.classes[class].fields.len() / 8)?;
        match &member.kind {
            MemberKind::Field(declaration) => self.define_field(class, member, declaration)?,
            MemberKind::Method(name, function) => {
                let method = self.method(class, member, function)?;
                if ["toString", "getIterator"].contains(name)
                    && !is_to_string(name, member, &method)
                {
                    return unsupported(format!("this definition of `{name}`"));
                }
                let overloads = self.members(class, member).methods.entry(name).or_default();
                let is_first_to_string = *name == "toString" && overloads.is_empty();
                add_overload(overloads, method, member.overrides && !is_first_to_string)?;
            }
            MemberKind::Constructor(function) => {
                let method = self.method(class, member, function)?;
                add_overload(&mut self.heap.classes[class].constructors, method, false)?;
            }
            MemberKind::Property(name, accessors) => {
                let property = self.property(class, member, None, accessors)?;
                self.require_new_name(class, member, name)?;
                self.members(class, member)
                    .properties
                    .insert(name, property);
            }
            MemberKind::Indexer(index, accessors) => {
                let index = self.resolve_parameter(index)?;
                let indexer = self.property(class, member, Some(index), accessors)?;
                if self
                    .members(class, member)
                    .indexer
                    .replace(indexer)
                    .is_some()
                {
                    return unsupported("a second indexer");
                }
            }
            MemberKind::Operator(operator, function) => {
                let method = self.method(class, member, function)?;
                self.heap.operators.push((operator, method));
            }
            MemberKind::Conversion {
                is_implicit,
                function,
            } => {
                let mut signature = self.resolve_signature(function)?;
                signature.is_implicit = *is_implicit;
                let method = new_method(class, member, function, signature);
                self.heap.classes[class].conversions.push(method);
            }
        }
        Ok(())
    }

    fn members(&mut self, class: Id, member: &Member) -> &mut Members<'t> {
        let class = &mut self.heap.classes[class];
        match member.is_static {
            true => &mut class.statics,
            false => &mut class.members,
        }
    }

    fn require_new_name(&mut self, class: Id, member: &Member, name: &str) -> Flow {
        let Class { scope, fields, .. } = &self.heap.classes[class];
        let is_field = match member.is_static {
            true => self.heap.scopes[*scope].variables.contains_key(name),
            false => fields.iter().any(|it| it.declaration.name == name),
        };
        if is_field || self.members(class, member).properties.contains_key(name) {
            return unsupported(format!("a second member `{name}`"));
        }
        Ok(())
    }

    fn define_field(
        &mut self,
        class: Id,
        member: &Member,
        declaration: &'t Declaration<'t>,
    ) -> Flow {
        self.require_new_name(class, member, declaration.name)?;
        if declaration.infers_at.is_some() {
            return unsupported("an inferred constraint on a field");
        }
        if member.is_static && declaration.is_final && declaration.value.is_none() {
            return unsupported("a final static field without a value");
        }
        let field = Field {
            declaration,
            constraint: self.resolve_constraint(&declaration.constraint)?,
            class,
            visibility: member.visibility,
        };
        if member.is_static {
            return self.initialize(field, self.scope);
        }
        let fields = &mut self.heap.classes[class].fields;
        fields.insert(fields.partition_point(|it| it.class == class), field);
        Ok(())
    }

    fn initialize(&mut self, field: Field<'t>, holder: Id) -> Flow {
        let value = self.initial_value(field.declaration)?;
        let mut variable = self.declared(field.declaration, field.constraint, value)?;
        variable.private_to = (field.visibility == Visibility::Private).then_some(field.class);
        self.heap.bind(holder, field.declaration.name, variable);
        self.spend_on(field.declaration.name)
    }

    fn method(
        &mut self,
        class: Id,
        member: &Member,
        function: &'t Function<'t>,
    ) -> Flow<Method<'t>> {
        Ok(new_method(
            class,
            member,
            function,
            self.resolve_signature(function)?,
        ))
    }

    fn property(
        &mut self,
        class: Id,
        member: &Member,
        index: Option<(&'t str, Constraint)>,
        accessors: &'t Accessors<'t>,
    ) -> Flow<Property<'t>> {
        let mut accessor = |(visibility, function): &'t (Visibility, Function<'t>)| {
            let mut signature = self.resolve_signature(function)?;
            signature.parameters.splice(0..0, index);
            let mut method = new_method(class, member, function, signature);
            method.visibility = *visibility;
            Ok(method)
        };
        Ok(Property {
            getter: accessor(&accessors.getter)?,
            setter: accessors.setter.as_ref().map(accessor).transpose()?,
        })
    }

    pub(super) fn construct(&mut self, new: &'t New<'t>, at: Place) -> Flow<Value> {
        let Type::Class(class) = self.resolve_type(&new.of)? else {
            return unsupported("`new` of a built-in type");
        };
        if !self.heap.classes[class].is_complete {
            let name = self.heap.name_of(Type::Class(class));
            return self.raise(Fault::Incomplete(&name), new.of.at);
        }
        let arguments = self.arguments(&new.arguments)?;
        let fields = self.heap.scope(None);
        let instance = store(&mut self.heap.instances, Instance { class, fields });
        let built = self.build(instance, &arguments, at);
        if built.is_err() {
            self.apply("trident.class.construction", Facet::Flow);
        }
        built.map(|()| Value::Instance(instance))
    }

    fn build(&mut self, instance: Id, arguments: &[Argument], at: Place) -> Flow {
        let (object, holder) = (
            Object::Instance(instance),
            self.heap.instances[instance].fields,
        );
        let fields = self.heap.class_of(instance).fields.clone();
        for field in fields {
            let scope = self.heap.scope_of_code(field.class, object);
            self.spend(1)?;
            self.quirky_initializers()?;
            self.deeper(at, |this| {
                this.inside(scope, |this| this.initialize(field, holder))
            })?;
        }
        let constructors = self.heap.class_of(instance).constructors.clone();
        if constructors.is_empty() {
            return Ok(());
        }
        self.call_overloaded(object, ("new", &constructors), arguments, at)?;
        let fields = self.heap.scopes[holder].variables.iter();
        let mut unset = fields.filter(|(_, it)| it.mutability == Mutability::Once);
        match (unset.next(), unset.next()) {
            (Some((name, _)), other) => self.raise(Fault::FinalUnset(name, other.is_none()), at),
            (None, _) => Ok(()),
        }
    }
}

fn new_method<'t>(
    class: Id,
    member: &Member,
    function: &'t Function<'t>,
    signature: Signature<'t>,
) -> Method<'t> {
    Method {
        function,
        signature: Rc::new(signature),
        class,
        visibility: member.visibility,
        is_final: member.is_final,
    }
}

/// Whether a method is `public override toString() : string`.
fn is_to_string(name: &str, member: &Member, method: &Method) -> bool {
    (name == "toString" && member.overrides && !member.is_static)
        && (method.visibility == Visibility::Public && method.signature.parameters.is_empty())
        && method.signature.result == Constraint::to(Type::STRING)
}

/// Adds a method to those of its name, in place of the inherited one that it overrides.
fn add_overload<'t>(overloads: &mut Vec<Method<'t>>, method: Method<'t>, overrides: bool) -> Flow {
    let constraints =
        |it: &Method| -> Vec<_> { it.signature.parameters.iter().map(|it| it.1).collect() };
    let same = overloads
        .iter()
        .position(|it| constraints(it) == constraints(&method));
    let can_replace = |old: &Method| {
        (old.class != method.class && !old.is_final)
            && (old.visibility > Visibility::Private && old.visibility <= method.visibility)
            && [Constraint::ANY, method.signature.result].contains(&old.signature.result)
    };
    match same {
        Some(index) if overrides && can_replace(&overloads[index]) => drop(overloads.remove(index)),
        None if !overrides => {}
        _ => return unsupported("a method that is defined twice, or overrides none that it may"),
    }
    overloads.push(method);
    Ok(())
}
