//! Names, and the fields, properties, indexers and methods of objects.

use throwcheck_spec::Facet;

use super::access::Slot;
use super::call::Argument;
use super::{Evaluator, Flow, unsupported};
use crate::trident::class::{Method, Object, Property, Type};
use crate::trident::exception::Fault;
use crate::trident::lex::Place;
use crate::trident::tree::Visibility;
use crate::trident::value::{Id, Value};

/// The names that the engine defines, none of which is modelled.
const GLOBALS: &str = "Axis Block Character CoordinateType Coordinates Debug File Integer Item \
    JSON Math MinecraftTypes Project Random Real Reflection RotationType Shared Tags Text \
    isInstance typeOf type_definition";

/// A use of a property, or of an indexer at an index.
pub struct Access<'t> {
    object: Object,
    property: Property<'t>,
    key: Key<'t>,
}

enum Key<'t> {
    Name(&'t str),
    Index(Value),
}

impl<'t> Evaluator<'t, '_> {
    /// Whether the running code stands in a class.
    pub(super) fn is_inside(&self, class: Id) -> bool {
        (self.heap.outwards(self.scope)).any(|scope| scope == self.heap.classes[class].scope)
    }

    /// An object's field or property, and the class that hides it from the running code if one does.
    fn find_member(&self, object: Object, name: &'t str) -> Option<(Slot<'t>, Option<Id>)> {
        let holder = self.heap.fields_of(object);
        let (slot, private_to) = match self.heap.scopes[holder].variables.get(name) {
            Some(field) => (Slot::Variable(holder, name), field.private_to),
            None => {
                let property = self.heap.members_of(object).properties.get(name)?.clone();
                let is_private = |it: &Method| it.visibility == Visibility::Private;
                let is_hidden =
                    is_private(&property.getter) && property.setter.iter().any(is_private);
                let (key, class) = (Key::Name(name), property.getter.class);
                let access = Box::new(Access {
                    object,
                    property,
                    key,
                });
                (Slot::Property(access), is_hidden.then_some(class))
            }
        };
        Some((slot, private_to.filter(|class| !self.is_inside(*class))))
    }

    /// What a name stands for: a variable, or a member of the object whose code is running.
    pub(super) fn resolve(&mut self, name: &'t str, at: Place) -> Flow<Slot<'t>> {
        self.spend_on(name)?;
        if name == "this" {
            self.apply("trident.class.this", Facet::Flow);
        }
        let find = |id: Id| {
            let scope = &self.heap.scopes[id];
            if scope.variables.contains_key(name) {
                return Some(Slot::Variable(id, name));
            }
            let (member, hidden_by) = self.find_member(scope.object?, name)?;
            hidden_by.is_none().then_some(member)
        };
        let found = self.heap.outwards(self.scope).find_map(find);
        match found {
            Some(slot) => Ok(slot),
            None if GLOBALS.split(' ').any(|it| it == name) => unsupported(format!("`{name}`")),
            None => self.raise(Fault::Undefined(name), at),
        }
    }

    pub(super) fn variable(&mut self, name: &'t str, at: Place) -> Flow<Value> {
        let slot = self.resolve(name, at)?;
        self.read_slot(&slot, at)
    }

    /// The field or property after a `.`, if the object has it.
    fn member_if_any(
        &mut self,
        object: Object,
        name: &'t str,
        at: Place,
    ) -> Flow<Option<Slot<'t>>> {
        self.spend_on(name)?;
        match (self.find_member(object, name), object) {
            (Some((_, Some(class))), _) => {
                let class = self.heap.name_of(Type::Class(class));
                self.raise(Fault::Private(&format!("'{name}'"), &class), at)
            }
            (None, Object::Class(_)) if matches!(name, "is" | "of") => {
                unsupported(format!("a class's `{name}`"))
            }
            (found, _) => Ok(found.map(|(slot, _)| slot)),
        }
    }

    pub(super) fn member_slot(
        &mut self,
        object: Object,
        name: &'t str,
        at: Place,
    ) -> Flow<Slot<'t>> {
        match self.member_if_any(object, name, at)? {
            Some(slot) => Ok(slot),
            None => self.raise(Fault::NoMember(name, &self.type_name(&object.into())), at),
        }
    }

    pub(super) fn indexer_slot(&self, value: &Value, index: &Value) -> Option<Slot<'t>> {
        let object = value.as_object()?;
        let property = self.heap.members_of(object).indexer.clone()?;
        let key = Key::Index(index.clone());
        Some(Slot::Property(Box::new(Access {
            object,
            property,
            key,
        })))
    }

    /// Runs the getter, or the setter if there is a value to set.
    pub(super) fn use_property(
        &mut self,
        access: &Access<'t>,
        value: Option<Value>,
        at: Place,
    ) -> Flow<Value> {
        let (name, index) = match &access.key {
            Key::Name(name) => (Some(*name), None),
            Key::Index(index) => (None, Some(index.clone())),
        };
        let (role, method) = match (&value, &access.property.setter) {
            (None, _) => ("Getter", &access.property.getter),
            (Some(_), Some(setter)) => ("Setter", setter),
            (Some(_), None) => return self.raise(Fault::NoSetter(name), at),
        };
        let what = name.map_or("indexer".into(), |name| format!("property '{name}'"));
        self.require_access(method, &format!("{role} for {what}"), at)?;
        let arguments = Argument::all(index.into_iter().chain(value), at);
        self.call_with(
            "trident.class.property",
            access.object,
            method,
            &arguments,
            at,
        )
    }

    /// An object's methods of this name.
    fn methods(&self, object: Object, name: &str) -> Flow<Option<Vec<Method<'t>>>> {
        let methods = self.heap.members_of(object).methods.get(name).cloned();
        if methods.is_none() && matches!(name, "toString" | "getIterator") {
            return unsupported(format!("a call of the built-in `{name}`"));
        }
        Ok(methods)
    }

    /// A call by a name alone, which a method of the running code's object takes before any variable.
    pub(super) fn call_by_name(
        &mut self,
        (name, name_at): (&'t str, Place),
        arguments: &[Argument],
        at: Place,
    ) -> Flow<Value> {
        let scopes = self.heap.outwards(self.scope);
        let objects: Vec<_> = scopes
            .filter_map(|it| self.heap.scopes[it].object)
            .collect();
        for object in objects {
            if let Some(methods) = self.methods(object, name)? {
                return self.call_overloaded(object, (name, &methods), arguments, at);
            }
        }
        match self.variable(name, name_at)? {
            Value::Function(function) => self.call(function, arguments, at),
            _ => self.raise(Fault::NotAFunction, name_at),
        }
    }

    /// A call of an object's method, or else of the function that a member holds. The places are
    /// those of the object, the `.` and the `(`.
    pub(super) fn call_member(
        &mut self,
        object: Object,
        name: &'t str,
        arguments: &[Argument],
        [from, dot, at]: [Place; 3],
    ) -> Flow<Value> {
        if let Some(methods) = self.methods(object, name)? {
            return self.call_overloaded(object, (name, &methods), arguments, at);
        }
        let slot = self.member_if_any(object, name, dot)?;
        match slot.map(|it| self.read_slot(&it, dot)).transpose()? {
            Some(Value::Function(function)) => self.call(function, arguments, at),
            Some(Value::Null) | None => {
                self.raise(Fault::NoMethod(name, &self.type_name(&object.into())), dot)
            }
            Some(_) => self.raise(Fault::NotAFunction, from),
        }
    }
}
