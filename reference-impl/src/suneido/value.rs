//! Values, and the conversions between them.

use std::rc::Rc;

use super::ast::CodeId;
use super::builtins::Builtin;
use super::error::{Error, Result};
use super::heap::{CallId, ClassId, ObjectId, StackId};
use super::number::Number;

/// From this length on, a string may be told from an equal one by how it was made.
pub const LONG_STRING_BYTES: usize = 256;

#[derive(Clone, Debug)]
pub enum Value {
    Boolean(bool),
    Number(Number),
    String(Rc<str>),
    /// A string that remembers where it was thrown.
    Exception(Rc<str>, StackId),
    Object(ObjectId),
    Function(CodeId),
    Block(Block),
    Builtin(&'static Builtin),
    Class(ClassId),
    /// An instance of a class, with the object that holds its own members.
    Instance(ClassId, ObjectId),
    Method(Rc<Method>),
}

/// A method that was read as a member, and so is bound to a class or an instance.
#[derive(Debug)]
pub struct Method {
    pub this: Value,
    pub callee: Value,
    /// The name that was asked for, if the callee is `Default`.
    pub missing_name: Option<Rc<str>>,
}

#[derive(Clone, Debug)]
pub struct Block {
    pub code: CodeId,
    /// The call of the function that the block is written in.
    pub home: CallId,
    /// Tells apart the blocks that one literal has made. The `fn` of a call stack has none: it may
    /// be the bare code, without the variables around it.
    pub serial: Option<u32>,
    /// The `this` of the call in which a closure was made.
    pub this: Option<Rc<Value>>,
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::String(text.into())
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::String(text.into())
    }
}

impl From<bool> for Value {
    fn from(value: bool) -> Self {
        Self::Boolean(value)
    }
}

impl From<Number> for Value {
    fn from(number: Number) -> Self {
        Self::Number(number)
    }
}

impl From<usize> for Value {
    fn from(count: usize) -> Self {
        Self::integer_of(i64::try_from(count).unwrap_or(i64::MAX))
    }
}

impl Value {
    pub fn integer_of(number: i64) -> Self {
        Self::Number(Number::Integer(number))
    }

    /// The value of a number that is an integer.
    pub fn integer(&self) -> Option<i64> {
        match self {
            Self::Number(number) => number.integer(),
            _ => None,
        }
    }

    /// The text of a string or an exception.
    pub fn text(&self) -> Option<&Rc<str>> {
        match self {
            Self::String(text) | Self::Exception(text, _) => Some(text),
            _ => None,
        }
    }

    pub fn is_number(&self) -> bool {
        matches!(self, Self::Number(_))
    }

    pub fn is_code(&self) -> bool {
        matches!(
            self,
            Self::Function(_) | Self::Block(_) | Self::Builtin(_) | Self::Method(_)
        )
    }

    /// The class of an instance, or the class itself.
    pub fn class(&self) -> Option<ClassId> {
        match self {
            Self::Class(class) | Self::Instance(class, _) => Some(*class),
            _ => None,
        }
    }

    /// What `Type` gives.
    pub fn type_name(&self) -> &'static str {
        match self {
            Self::Boolean(_) => "Boolean",
            Self::Number(_) => "Number",
            Self::String(_) => "String",
            Self::Exception(..) => "Except",
            Self::Object(id) if id.is_record => "Record",
            Self::Object(_) => "Object",
            Self::Class(_) => "Class",
            Self::Instance(..) => "Instance",
            Self::Method(_) => "Method",
            Self::Function(_) => "Function",
            Self::Block(_) => "Block",
            Self::Builtin(_) => "BuiltinFunction",
        }
    }

    /// The text of a value that must be a string.
    pub fn to_text(&self) -> Result<&Rc<str>> {
        self.text()
            .ok_or_else(|| Error::Conversion(self.type_name(), "String").into())
    }

    /// The text that `$` takes a value for.
    pub fn to_piece(&self) -> Result<Rc<str>> {
        Ok(match self {
            Self::Boolean(value) => value.to_string().into(),
            Self::Number(number) => number.to_string().into(),
            _ => self.to_text()?.clone(),
        })
    }

    /// The truth of a condition.
    pub fn to_condition(&self) -> Result<bool> {
        match self {
            Self::Boolean(value) => Ok(*value),
            _ => Err(Error::Condition.into()),
        }
    }

    /// The truth of what a built-in needs to be a boolean.
    pub fn to_flag(&self) -> Result<bool> {
        let unfit = |_| Error::Conversion(self.type_name(), "Boolean").into();
        self.to_condition().map_err(unfit)
    }
}

/// An index that counts from the end if it is negative, brought within `0..=length`.
pub fn clamp(index: i64, length: usize) -> usize {
    let distance = usize::try_from(index.unsigned_abs()).unwrap_or(usize::MAX);
    match index {
        0.. => distance.min(length),
        _ => length.saturating_sub(distance),
    }
}
