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
}

impl Kind {
    pub const ALL: [Self; 4] = [Self::User, Self::Arithmetic, Self::Type, Self::Internal];

    pub fn name(self) -> &'static str {
        match self {
            Self::User => "User Exception",
            Self::Arithmetic => "Arithmetic Error",
            Self::Type => "Type Error",
            Self::Internal => "Internal Exception",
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
    NoMember(&'a str, &'static str),
    /// The index as it is displayed, and the type of what was indexed.
    NoIndex(&'a str, &'static str),
    /// The index, and the length if it is a list's.
    OutOfBounds(i32, Option<usize>),
    NotAFunction,
    NotAssignable,
    /// The wanted type and the actual one, in an index or an `if`.
    IndexType(&'static str, &'static str),
    IfCondition(&'static str),
    /// The keyword of the loop.
    LoopCondition(&'static str),
    NotIterable,
    ListResized,
    NotThrowable(&'static str),
    /// An operator and the types of its operands.
    Operands(&'a str, &'a [&'static str]),
    IntegerTooBig,
    /// The message of a built-in method that is given an index out of range.
    Method(String),
    StackOverflow,
    /// What the jump would be reported as at the top of the file.
    EscapedJump(&'static str),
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
            Self::Operands(..) => ("trident.error.operands", Kind::Type),
            Self::IntegerTooBig => ("trident.error.literal", Kind::Internal),
            Self::Method(_) => ("trident.error.method", Kind::Internal),
            Self::StackOverflow => ("trident.host.call-depth", Kind::Internal),
            Self::EscapedJump(_) => ("trident.jump.out-of-function", Kind::Internal),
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
            Self::Operands(operator, types) => {
                let mut text = format!(
                    "Overload not found for parameter types: ({})\nValid overloads are:",
                    types.join(", ")
                );
                for overload in overloads(operator, types.len()) {
                    text.extend(["\n    ", operator, overload]);
                }
                text
            }
            Self::IntegerTooBig => "Integer out of range".into(),
            Self::Method(message) => message.clone(),
            Self::StackOverflow => "Stack Overflow Error".into(),
            Self::EscapedJump(complaint) => (*complaint).into(),
        }
    }

    /// Whether the specification fixes the message.
    pub fn is_worded(&self) -> bool {
        match self {
            Self::Operands(operator, types) => overloads(operator, types.len()).len() == 1,
            Self::EscapedJump(_) => false,
            _ => true,
        }
    }
}

/// The signatures that an operator accepts, as its error lists them.
fn overloads(operator: &str, operands: usize) -> &'static [&'static str] {
    const ADDITIONS: &[&str] = &[
        "(arg0 : string, arg1 : string) : string?",
        "(arg0 : string, arg1 : *?) : string?",
        "(arg0 : int, arg1 : int) : int",
        "(arg0 : real, arg1 : real) : real",
    ];
    match (operator, operands) {
        ("?", _) => &["(arg0 : boolean, arg1 : *?, arg2 : *?) : *?"],
        ("!", _) => &["(arg0 : boolean) : boolean"],
        ("&&" | "||", _) => &["(arg0 : boolean, arg1 : boolean) : boolean"],
        ("<" | "<=" | ">" | ">=", _) => &["(arg0 : real, arg1 : real) : boolean"],
        (_, 1) => &["(arg0 : int) : int", "(arg0 : real) : real"],
        ("+", _) => ADDITIONS,
        _ => &ADDITIONS[2..],
    }
}
