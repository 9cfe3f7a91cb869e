//! The exception value, and the errors that the language raises.

use std::rc::Rc;

use super::lex::Place;
use super::value::Id;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    User,
    Arithmetic,
    Type,
    Internal,
    Structural,
}

impl Kind {
    pub const ALL: [Self; 5] = [
        Self::User,
        Self::Arithmetic,
        Self::Type,
        Self::Internal,
        Self::Structural,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::User => "User Exception",
            Self::Arithmetic => "Arithmetic Error",
            Self::Type => "Type Error",
            Self::Internal => "Internal Exception",
            Self::Structural => "Structural Error",
        }
    }

    /// What comes before the message in the report of an uncaught exception.
    pub fn prefix(self) -> String {
        format!("Uncaught {}: ", self.name())
    }

    /// The reference's text for the member `type`.
    pub fn tag(self) -> String {
        format!("<kind: {}>", self.name())
    }
}

pub struct Exception {
    pub kind: Kind,
    pub message: Rc<str>,
    /// Whether the specification fixes the message.
    pub is_worded: bool,
    pub at: Place,
    /// The innermost call that was in progress.
    pub call: Option<Id>,
    pub is_reported: bool,
}

/// One call, as a trace shows it.
pub struct Call {
    pub line: u32,
    pub caller: Option<Id>,
}

/// An error that the language raises.
pub enum Fault<'a> {
    DivisionByZero,
    Null,
    Undefined(&'a str),
    NoMember(&'a str, &'a str),
    /// The index as it is displayed, and the type of what was indexed.
    NoIndex(&'a str, &'a str),
    /// The index, and the length if it is a list's.
    OutOfBounds(i32, Option<usize>),
    NotAFunction,
    NotAssignable,
    /// The wanted type and the actual one, in an index or an `if`.
    IndexType(&'a str, &'a str),
    IfCondition(&'a str),
    /// The keyword of the loop.
    LoopCondition(&'static str),
    NotIterable,
    ListResized,
    NotThrowable(&'a str),
    /// No operator or method fits arguments of these types.
    NoOverload {
        clause: &'static str,
        types: Vec<String>,
        signatures: Vec<String>,
        is_ordered: bool,
    },
    /// Several fit equally well, with these lists of parameters.
    Ambiguous {
        lists: Vec<String>,
        is_ordered: bool,
    },
    IntegerTooBig,
    /// The message of a built-in method that is given an index out of range.
    Method(String),
    StackOverflow,
    /// What the jump would be reported as at the top of the file.
    EscapedJump(&'static str),
    NotAType(&'a str),
    /// The type of a constraint, and that of the value.
    Incompatible(&'a str, &'a str),
    NullRefused,
    NothingToInfer,
    Final,
    /// From one type to another.
    NoCast(&'a str, &'a str),
    /// The name of an argument, or of a parameter.
    NoParameter(&'a str),
    NoArgument(&'a str),
    OutOfPosition(&'a str, usize),
    /// The name of a class.
    Redefined(&'a str),
    Incomplete(&'a str),
    /// A final field, and whether it is the only one that is unset.
    FinalUnset(&'a str, bool),
    /// A member as the message has it, and its class.
    Private(&'a str, &'a str),
    NoMethod(&'a str, &'a str),
    /// The name of a property, which an indexer lacks.
    NoSetter(Option<&'a str>),
    ResizedInDisplay,
    /// An error of the compiler's own, and whether this is all its text.
    Own(&'static str, bool),
}

impl Fault<'_> {
    /// The clause that raises it, and its kind.
    pub fn class(&self) -> (&'static str, Kind) {
        match self {
            Self::DivisionByZero => ("trident.error.arithmetic", Kind::Arithmetic),
            Self::Null => ("trident.error.null", Kind::Type),
            Self::Undefined(_) => ("trident.error.name", Kind::Type),
            Self::NoMember(..) | Self::NoIndex(..) => ("trident.error.member", Kind::Type),
            Self::OutOfBounds(..) => ("trident.error.index", Kind::Internal),
            Self::IndexType(..) => ("trident.error.index", Kind::Type),
            Self::NotAFunction => ("trident.error.call", Kind::Type),
            Self::NotAssignable => ("trident.error.assignment", Kind::Type),
            Self::IfCondition(_) | Self::LoopCondition(_) => {
                ("trident.error.condition", Kind::Type)
            }
            Self::NotIterable => ("trident.error.iteration", Kind::Type),
            Self::ListResized => ("trident.error.iteration", Kind::Internal),
            Self::NotThrowable(_) => ("trident.throw.operand", Kind::Type),
            Self::NoOverload { clause, .. } => (clause, Kind::Type),
            Self::Ambiguous { .. } => ("trident.class.overloads", Kind::Type),
            Self::IntegerTooBig => ("trident.error.literal", Kind::Internal),
            Self::Method(_) => ("trident.error.method", Kind::Internal),
            Self::StackOverflow => ("trident.host.call-depth", Kind::Internal),
            Self::EscapedJump(_) => ("trident.jump.out-of-function", Kind::Internal),
            Self::NotAType(_) => ("trident.type.name", Kind::Type),
            Self::Incompatible(..) | Self::NullRefused => ("trident.type.mismatch", Kind::Type),
            Self::NothingToInfer | Self::Final => ("trident.type.variable", Kind::Type),
            Self::NoCast(..) => ("trident.type.cast", Kind::Type),
            Self::NoParameter(_) | Self::NoArgument(_) | Self::OutOfPosition(..) => {
                ("trident.error.named-argument", Kind::Type)
            }
            Self::Redefined(_) => ("trident.class.definition", Kind::Structural),
            Self::Incomplete(_) | Self::FinalUnset(..) => {
                ("trident.class.construction", Kind::Type)
            }
            Self::Private(..) => ("trident.class.private", Kind::Type),
            Self::NoMethod(..) => ("trident.class.method", Kind::Type),
            Self::NoSetter(_) => ("trident.class.property", Kind::Type),
            Self::ResizedInDisplay => ("trident.class.display", Kind::Internal),
            Self::Own(..) => ("trident.host.no-crash", Kind::Internal),
        }
    }

    pub fn message(&self) -> String {
        match self {
            Self::DivisionByZero => "/ by zero".into(),
            Self::Null => "Unexpected null value".into(),
            Self::Undefined(name) => format!("Symbol '{name}' is not defined"),
            Self::NoMember(name, of) => format!("Cannot resolve member '{name}' of {of}"),
            Self::NoIndex(index, of) => format!("Cannot resolve member for index {index} of {of}"),
            Self::OutOfBounds(index, Some(length)) => {
                format!("Index out of bounds: {index}; Length: {length}")
            }
            Self::OutOfBounds(index, None) => format!("Index out of bounds: {index}"),
            Self::NotAFunction => "This is not a function".into(),
            Self::NotAssignable => "Invalid left-hand side in assignment".into(),
            Self::IndexType(wanted, got) => {
                format!("Expected value of type {wanted}; Instead got {got}")
            }
            Self::IfCondition(got) => Self::IndexType("boolean", got).message(),
            Self::LoopCondition(keyword) => format!("Required boolean in '{keyword}' condition"),
            Self::NotIterable => "Required iterable in 'for' iterator".into(),
            Self::ListResized => "Concurrent modification".into(),
            Self::NotThrowable(got) => format!(
                "Expected value of one of the following types: string, exception; Instead got {got}"
            ),
            Self::NoOverload {
                types, signatures, ..
            } => format!(
                "Overload not found for parameter types: ({})\nValid overloads are:\n    {}",
                types.join(", "),
                signatures.join("\n    ")
            ),
            Self::Ambiguous { lists, .. } => {
                format!("Ambiguous call between: [{}]", lists.join("], ["))
            }
            Self::IntegerTooBig => "Integer out of range".into(),
            Self::Method(message) => message.clone(),
            Self::StackOverflow => "Stack Overflow Error".into(),
            Self::EscapedJump(complaint) => (*complaint).into(),
            Self::NotAType(got) => Self::IndexType("type_definition", got).message(),
            Self::Incompatible(wanted, got) => {
                format!("Incompatible types. Expected '{wanted}', Found '{got}'")
            }
            Self::NullRefused => "Expected a non-null value, Found null".into(),
            Self::NothingToInfer => "Cannot infer type constraints for null".into(),
            Self::Final => "Cannot assign a value to a final variable".into(),
            Self::NoCast(from, to) => format!("Unable to cast {from} to type {to}"),
            Self::NoParameter(name) => format!("No formal parameter found with the name '{name}'"),
            Self::NoArgument(name) => format!(
                "There is no argument given that corresponds to the required formal parameter '{name}'"
            ),
            Self::OutOfPosition(name, index) => format!(
                "Named argument '{name}' is used out-of-position but its formal position \
                 (index {index}) is not named"
            ),
            Self::Redefined(class) => {
                format!("Cannot modify definition of class '{class}': Class is already complete.")
            }
            Self::Incomplete(class) => format!("Definition of class '{class}' is not yet complete"),
            Self::FinalUnset(name, _) => {
                format!("Final symbol '{name}' was not initialized in constructor.")
            }
            Self::Private(member, class) => format!("{member} has private access in {class}"),
            Self::NoMethod(name, of) => {
                format!("Cannot resolve function or method '{name}' of {of}")
            }
            Self::NoSetter(Some(name)) => format!("Property '{name}' does not have a setter"),
            Self::NoSetter(None) => "This indexer does not have a setter".into(),
            Self::ResizedInDisplay => "ConcurrentModificationException: null".into(),
            Self::Own(text, _) => (*text).into(),
        }
    }

    /// Whether the specification fixes the message.
    pub fn is_worded(&self) -> bool {
        match self {
            Self::NoOverload { is_ordered, .. } | Self::Ambiguous { is_ordered, .. } => *is_ordered,
            Self::FinalUnset(_, is_worded) | Self::Own(_, is_worded) => *is_worded,
            Self::EscapedJump(_) => false,
            _ => true,
        }
    }
}
