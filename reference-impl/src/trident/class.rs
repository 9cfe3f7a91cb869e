//! Classes, types and signatures, as they are once their definitions have run.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::tree::{Declaration, Function, Visibility};
use super::value::Id;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Type {
    BuiltIn(&'static str),
    Class(Id),
}

impl Type {
    pub const BOOLEAN: Self = Self::BuiltIn("boolean");
    pub const CLASS: Self = Self::BuiltIn("type_definition");
    pub const EXCEPTION: Self = Self::BuiltIn("exception");
    pub const INT: Self = Self::BuiltIn("int");
    pub const REAL: Self = Self::BuiltIn("real");
    pub const STRING: Self = Self::BuiltIn("string");
}

/// What a variable, a parameter or a result may hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Constraint {
    /// `None` admits every type.
    pub of: Option<Type>,
    pub is_nullable: bool,
}

impl Constraint {
    pub const ANY: Self = Self {
        of: None,
        is_nullable: true,
    };

    pub const fn to(of: Type) -> Self {
        Self {
            of: Some(of),
            is_nullable: false,
        }
    }
}

pub type Parameters<'t> = [(&'t str, Constraint)];

pub struct Signature<'t> {
    pub parameters: Vec<(&'t str, Constraint)>,
    pub result: Constraint,
    /// Whether it is an implicit conversion's, whose result is not converted in its turn.
    pub is_implicit: bool,
}

/// Any code of a class: a method, a constructor, an accessor, an operator or a conversion.
#[derive(Clone)]
pub struct Method<'t> {
    pub function: &'t Function<'t>,
    pub signature: Rc<Signature<'t>>,
    /// The class that defines it.
    pub class: Id,
    pub visibility: Visibility,
    pub is_final: bool,
}

/// A property or an indexer.
#[derive(Clone)]
pub struct Property<'t> {
    pub getter: Method<'t>,
    pub setter: Option<Method<'t>>,
}

/// The methods and properties of a class's instances, or its static ones.
#[derive(Clone, Default)]
pub struct Members<'t> {
    pub methods: BTreeMap<&'t str, Vec<Method<'t>>>,
    pub properties: BTreeMap<&'t str, Property<'t>>,
    pub indexer: Option<Property<'t>>,
}

/// A field that each instance gets.
#[derive(Clone, Copy)]
pub struct Field<'t> {
    pub declaration: &'t Declaration<'t>,
    pub constraint: Constraint,
    pub class: Id,
    pub visibility: Visibility,
}

#[derive(Default)]
pub struct Class<'t> {
    pub name: &'t str,
    pub base: Option<Id>,
    /// Whether it has had its body.
    pub is_complete: bool,
    /// The scope that its code stands in, which holds its static fields.
    pub scope: Id,
    pub statics: Members<'t>,
    /// These three include what it inherits.
    pub members: Members<'t>,
    /// In the order in which they are initialized.
    pub fields: Vec<Field<'t>>,
    /// The last one to a type counts.
    pub conversions: Vec<Method<'t>>,
    pub constructors: Vec<Method<'t>>,
}

pub struct Instance {
    pub class: Id,
    /// The scope that holds its fields.
    pub fields: Id,
}

/// What has members: an instance, or a class for its static ones.
#[derive(Clone, Copy)]
pub enum Object {
    Instance(Id),
    Class(Id),
}
