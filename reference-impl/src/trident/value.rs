//! Values, and the heap that holds the shared ones.
//!
//! Values refer to the heap by index. So cycles do not leak, and freeing a deep value does not
//! recurse.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::class::{
    Class, Constraint, Instance, Members, Method, Object, Parameters, Signature, Type,
};
use super::exception::{Exception, Kind};
use super::tree::Function;

/// An index into one of the heap's tables. The context tells which.
pub type Id = usize;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Null,
    Bool(bool),
    Int(i32),
    Real(f64),
    Text(Rc<str>),
    /// An exception's `type`: a string whose text is the implementation's choice.
    KindTag(Kind),
    List(Id),
    Dictionary(Id),
    Function(Id),
    Exception(Id),
    Instance(Id),
    Class(Id),
}

impl From<Object> for Value {
    fn from(object: Object) -> Self {
        match object {
            Object::Instance(instance) => Self::Instance(instance),
            Object::Class(class) => Self::Class(class),
        }
    }
}

impl Value {
    pub fn text(text: impl Into<Rc<str>>) -> Self {
        Self::Text(text.into())
    }

    /// A length or an offset. The limits on a run keep every one far below `i32::MAX`.
    pub fn count(count: impl TryInto<i32>) -> Self {
        Self::Int(count.try_into().unwrap_or(i32::MAX))
    }

    pub fn as_object(&self) -> Option<Object> {
        match *self {
            Self::Instance(instance) => Some(Object::Instance(instance)),
            Self::Class(class) => Some(Object::Class(class)),
            _ => None,
        }
    }

    pub fn as_real(&self) -> Option<f64> {
        match *self {
            Self::Int(int) => Some(int.into()),
            Self::Real(real) => Some(real),
            _ => None,
        }
    }
}

#[derive(Default)]
pub struct List {
    pub items: Vec<Value>,
    /// How often its length has changed.
    pub resizes: usize,
    /// How often elements have moved or left.
    pub shifts: usize,
}

pub type Dictionary = BTreeMap<Rc<str>, Value>;

#[derive(Clone)]
pub struct Closure<'t> {
    pub function: &'t Function<'t>,
    pub signature: Rc<Signature<'t>>,
    pub scope: Id,
    pub this: Option<Value>,
}

#[derive(Clone)]
pub enum Callable<'t> {
    Closure(Closure<'t>),
    /// A built-in method, and the value that it was read from.
    Method(Value, &'static str),
}

/// How often a variable can still be assigned to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mutability {
    Always,
    Once,
    Never,
}

/// A variable or a field.
pub struct Variable {
    pub value: Value,
    pub constraint: Constraint,
    pub mutability: Mutability,
    /// The class whose code alone can use it.
    pub private_to: Option<Id>,
}

impl Variable {
    pub fn new(value: Value) -> Self {
        Self {
            value,
            constraint: Constraint::ANY,
            mutability: Mutability::Always,
            private_to: None,
        }
    }
}

#[derive(Default)]
pub struct Scope<'t> {
    pub parent: Option<Id>,
    pub variables: BTreeMap<&'t str, Variable>,
    /// The object whose members its code can name without a `.`.
    pub object: Option<Object>,
}

#[derive(Default)]
pub struct Heap<'t> {
    pub lists: Vec<List>,
    pub dictionaries: Vec<Dictionary>,
    pub functions: Vec<Callable<'t>>,
    pub exceptions: Vec<Exception>,
    pub scopes: Vec<Scope<'t>>,
    pub classes: Vec<Class<'t>>,
    pub instances: Vec<Instance>,
    /// The operators that classes have defined. They hold everywhere.
    pub operators: Vec<(&'t str, Method<'t>)>,
}

/// Adds an item to a table, and gives its index.
pub fn store<T>(table: &mut Vec<T>, item: T) -> Id {
    table.push(item);
    table.len() - 1
}

impl<'t> Heap<'t> {
    pub fn list(&mut self, items: Vec<Value>) -> Value {
        Value::List(self.store_list(items))
    }

    pub fn store_list(&mut self, items: Vec<Value>) -> Id {
        let list = List {
            items,
            ..List::default()
        };
        store(&mut self.lists, list)
    }

    pub fn scope(&mut self, parent: Option<Id>) -> Id {
        store(
            &mut self.scopes,
            Scope {
                parent,
                ..Scope::default()
            },
        )
    }

    pub fn bind(&mut self, scope: Id, name: &'t str, variable: Variable) {
        self.scopes[scope].variables.insert(name, variable);
    }

    /// A scope and those around it.
    pub fn outwards(&self, scope: Id) -> impl Iterator<Item = Id> {
        std::iter::successors(Some(scope), |scope| self.scopes[*scope].parent)
    }

    /// Declares a class in a scope.
    pub fn class(&mut self, name: &'t str, parent: Id) -> Id {
        let scope = self.scope(Some(parent));
        let class = store(
            &mut self.classes,
            Class {
                name,
                scope,
                ..Class::default()
            },
        );
        self.scopes[scope].object = Some(Object::Class(class));
        class
    }

    /// A scope in which a class's code runs on an object.
    pub fn scope_of_code(&mut self, class: Id, object: Object) -> Id {
        let scope = self.scope(Some(self.classes[class].scope));
        self.scopes[scope].object = Some(object);
        scope
    }

    pub fn class_of(&self, instance: Id) -> &Class<'t> {
        &self.classes[self.instances[instance].class]
    }

    pub fn members_of(&self, object: Object) -> &Members<'t> {
        match object {
            Object::Instance(instance) => &self.class_of(instance).members,
            Object::Class(class) => &self.classes[class].statics,
        }
    }

    /// The scope that holds an object's fields.
    pub fn fields_of(&self, object: Object) -> Id {
        match object {
            Object::Instance(instance) => self.instances[instance].fields,
            Object::Class(class) => self.classes[class].scope,
        }
    }

    /// Null has no type.
    pub fn type_of(&self, value: &Value) -> Option<Type> {
        Some(Type::BuiltIn(match *value {
            Value::Null => return None,
            Value::Bool(_) => "boolean",
            Value::Int(_) => "int",
            Value::Real(_) => "real",
            Value::Text(_) | Value::KindTag(_) => "string",
            Value::List(_) => "list",
            Value::Dictionary(_) => "dictionary",
            Value::Function(_) => "function",
            Value::Exception(_) => "exception",
            Value::Instance(instance) => return Some(Type::Class(self.instances[instance].class)),
            Value::Class(_) => "type_definition",
        }))
    }

    /// Whether a value is of a type, or of a class that inherits from it.
    pub fn is_of(&self, value: &Value, wanted: Type) -> bool {
        let base = |of: &Type| match *of {
            Type::Class(class) => self.classes[class].base.map(Type::Class),
            Type::BuiltIn(_) => None,
        };
        std::iter::successors(self.type_of(value), base).any(|it| it == wanted)
    }

    pub fn name_of(&self, of: Type) -> String {
        match of {
            Type::BuiltIn(name) => name.to_owned(),
            Type::Class(class) => format!("stt:main@{}", self.classes[class].name),
        }
    }

    pub fn name_constraint(&self, constraint: Constraint) -> String {
        let name = constraint.of.map_or("*".into(), |it| self.name_of(it));
        name + if constraint.is_nullable { "?" } else { "" }
    }

    pub fn list_parameters(&self, parameters: &Parameters) -> String {
        let show = |(name, it): &(&str, _)| format!("{name} : {}", self.name_constraint(*it));
        parameters.iter().map(show).collect::<Vec<_>>().join(", ")
    }
}
