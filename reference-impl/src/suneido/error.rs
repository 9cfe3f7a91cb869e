//! The internal errors, and the reasons for which a script does not run.

use std::fmt;
use std::rc::Rc;

/// The result of an operation on values.
pub type Result<T> = std::result::Result<T, Fault>;

/// Why an operation gave no value.
#[derive(Debug)]
pub enum Fault {
    /// The script gets an exception.
    Error(Error),
    /// The reference does not implement this, so the script gets nothing.
    Unsupported(String),
}

impl Fault {
    pub fn unsupported(what: impl Into<String>) -> Self {
        Self::Unsupported(what.into())
    }

    pub fn split_character() -> Self {
        Self::unsupported("taking apart the bytes of a character")
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

/// An exception that the language raises itself.
#[derive(Debug)]
pub enum Error {
    Uninitialized(Rc<str>),
    /// Text that was compiled at run time is faulty.
    Syntax(String),
    /// The displayed key is absent.
    Member(String),
    /// A type does not support an access.
    Access(&'static str, &'static str),
    Index,
    /// A type has no method of this name.
    Method(&'static str, Rc<str>),
    MissingArgument,
    TooManyArguments,
    /// From a type, to a type.
    Conversion(&'static str, &'static str),
    Condition,
    Not,
    Call(&'static str),
    StringCall,
    NoValue,
    ReadOnly,
    RemainderByZero,
    Iterate(&'static str),
    ModifiedInLoop,
    /// A built-in was given what it cannot work with.
    Usage(&'static str),
    /// The caller dropped the value of a `return throw`.
    Unchecked(Rc<str>),
    NegativeShift,
    /// There is no `this`.
    NoThis,
    /// An instance was called that has no `Call`.
    NoCall,
    NewOfInstance,
    Base,
    ToString,
    /// A global definition does not compile, with its name and the message.
    Loading(Rc<str>, String),
    /// By a quirk, the missing value of a `return throw` was looked at.
    NilResult,
    /// The calls have outgrown a table of this size.
    Overflow(usize),
    /// By a quirk, a value was dropped where there is none.
    Underflow,
}

impl Error {
    pub fn clause(&self) -> &'static str {
        match self {
            Self::Uninitialized(_) => "suneido.error.uninitialized",
            Self::Syntax(_) => "suneido.error.syntax",
            Self::Member(_) | Self::Access(..) | Self::Index => "suneido.error.member",
            Self::Method(..) => "suneido.error.method",
            Self::MissingArgument | Self::TooManyArguments | Self::Usage(_) => {
                "suneido.error.arguments"
            }
            Self::Conversion(..) => "suneido.error.conversion",
            Self::Condition | Self::Not => "suneido.error.condition",
            Self::Call(_) | Self::StringCall => "suneido.error.call",
            Self::NoValue => "suneido.error.no-value",
            Self::ReadOnly => "suneido.error.read-only",
            Self::RemainderByZero => "suneido.error.division",
            Self::Iterate(_) | Self::ModifiedInLoop => "suneido.error.iteration",
            Self::NegativeShift => "suneido.error.bits",
            Self::NoThis => "suneido.class.this",
            Self::NoCall => "suneido.class.call",
            Self::NewOfInstance => "suneido.class.new",
            Self::Base => "suneido.class.inheritance",
            Self::ToString => "suneido.class.to-string",
            Self::Loading(..) => "suneido.host.definitions",
            Self::Unchecked(_) | Self::NilResult => "suneido.throw.unchecked",
            Self::Underflow => "suneido.error.unused-result",
            Self::Overflow(_) => "suneido.error.overflow",
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Uninitialized(name) => write!(f, "uninitialized variable: {name}"),
            Self::Syntax(message) => f.write_str(message),
            Self::Member(key) => write!(f, "member not found: {key}"),
            Self::Access(kind, access) => write!(f, "{kind} does not support {access}"),
            Self::Index => f.write_str("indexes must be integers"),
            Self::Method(kind, name) => write!(f, "method not found: {kind}.{name}"),
            Self::MissingArgument => f.write_str("missing argument"),
            Self::TooManyArguments => f.write_str("too many arguments"),
            Self::Conversion(from, to) => write!(f, "can't convert {from} to {to}"),
            Self::Condition => f.write_str("conditionals require true or false"),
            Self::Not => f.write_str("not requires boolean"),
            Self::Call(kind) => write!(f, "can't call {kind}"),
            Self::StringCall => f.write_str("string call requires 'this' argument"),
            Self::NoValue => f.write_str("no return value"),
            Self::ReadOnly => f.write_str("can't modify readonly objects"),
            Self::RemainderByZero => f.write_str("runtime error: integer divide by zero"),
            Self::Iterate(kind) => write!(f, "can't iterate {kind}"),
            Self::ModifiedInLoop => f.write_str("object modified during iteration"),
            Self::NegativeShift => f.write_str("runtime error: negative shift amount"),
            Self::NoThis => f.write_str("uninitialized: this"),
            Self::NoCall => f.write_str("method not found: Call"),
            Self::NewOfInstance => f.write_str("can't create instance of instance"),
            Self::Base => f.write_str("base must be class"),
            Self::ToString => f.write_str("ToString should return a string"),
            Self::Loading(name, message) => write!(f, "error loading {name} {message}"),
            Self::NilResult => {
                f.write_str("runtime error: invalid memory address or nil pointer dereference")
            }
            Self::Usage(text) => f.write_str(text),
            Self::Unchecked(text) => f.write_str(text),
            Self::Underflow => f.write_str("runtime error: index out of range [-1]"),
            Self::Overflow(size) => write!(
                f,
                "runtime error: index out of range [{size}] with length {size}"
            ),
        }
    }
}

/// Why a text was not compiled.
#[derive(Debug)]
pub enum Refusal {
    Rejected(Rejection),
    Unsupported(String),
}

/// A fault in the text.
#[derive(Debug)]
pub struct Rejection {
    pub clause: &'static str,
    /// The offset that the message names, if it names one.
    pub at: Option<usize>,
    pub message: String,
}

impl Rejection {
    /// A fault whose message names no place.
    pub fn bare(clause: &'static str, message: String) -> Self {
        Self {
            clause,
            at: None,
            message,
        }
    }

    /// A fault that shows while the text is read.
    pub fn syntax(clause: &'static str, at: usize, complaint: &str) -> Self {
        Self {
            clause,
            at: Some(at),
            message: format!("syntax error @{at} {complaint}"),
        }
    }

    /// A fault that shows once a whole function has been read.
    pub fn compile(clause: &'static str, at: usize, complaint: &str) -> Self {
        Self {
            clause,
            at: Some(at),
            message: format!("compile error @{at} {complaint}"),
        }
    }
}

impl From<Rejection> for Refusal {
    fn from(rejection: Rejection) -> Self {
        Self::Rejected(rejection)
    }
}
