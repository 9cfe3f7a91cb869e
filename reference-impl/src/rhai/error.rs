//! The ways in which evaluation is cut short. They are distinct types, so that a `catch` can take
//! nothing but a catchable error.

use std::rc::Rc;

use throwcheck_spec::boundary::ErrorKind;

use super::ast::{JumpKind, Operator};
use super::meter::Unsupported;
use super::value::{Text, Value};
use crate::position::Position;

pub(super) type Flow<'a, T = Value<'a>> = Result<T, Interrupt<'a>>;

pub(super) enum Interrupt<'a> {
    Catchable(Box<Error<'a, Fault<'a>>>),
    Fatal(Box<Error<'a, Stop<'a>>>),
    /// Its value waits in the machine.
    Jump(JumpKind),
    Unsupported(Box<Unsupported>),
}

impl Interrupt<'_> {
    /// For work that can fail in no other way.
    pub fn into_unsupported(self) -> Unsupported {
        match self {
            Self::Unsupported(what) => *what,
            _ => Unsupported("an error outside the script"),
        }
    }
}

impl From<Unsupported> for Interrupt<'_> {
    #[cold]
    fn from(what: Unsupported) -> Self {
        Self::Unsupported(Box::new(what))
    }
}

#[derive(Clone)]
pub(super) struct Error<'a, Cause> {
    pub cause: Cause,
    pub position: Option<Position>,
    /// What it has left on its way, the innermost first (section 7).
    pub layers: Vec<Layer<'a>>,
}

impl<'a, Cause> Error<'a, Cause> {
    pub fn new(cause: Cause, position: Option<Position>) -> Box<Self> {
        Box::new(Self {
            cause,
            position,
            layers: Vec::new(),
        })
    }

    pub fn outermost_position(&self) -> Option<Position> {
        (self.layers.last()).map_or(self.position, |layer| layer.position)
    }

    pub fn move_to(&mut self, position: Option<Position>) {
        match self.layers.last_mut() {
            Some(layer) => layer.position = position,
            None => self.position = position,
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Layer<'a> {
    pub left: Left<'a>,
    pub position: Option<Position>,
}

#[derive(Clone, Copy)]
pub(super) enum Left<'a> {
    /// With the source name of the function, which may be empty.
    Call {
        function: &'a str,
        source: &'a str,
    },
    Module {
        path: &'a str,
    },
}

/// The cause of a catchable error, in the order of section 5.
#[derive(Clone)]
pub(super) enum Fault<'a> {
    Thrown(Value<'a>),
    Arithmetic(Arithmetic),
    VariableNotFound(Text),
    FunctionNotFound {
        name: Text,
        /// The types of the arguments, if the name is that of a call.
        arguments: Option<Vec<&'static str>>,
    },
    ModuleNotFound(Text),
    UnboundThis,
    MismatchDataType {
        requested: &'static str,
        actual: &'static str,
        /// The name of that type in Rust.
        internal: &'static str,
    },
    AssignmentToConstant(&'a str),
    NonPureMethodCallOnConstant(&'a str),
    Bounds {
        of: Indexed,
        index: i64,
        length: usize,
    },
    IndexingType {
        indexed: &'static str,
        index: &'static str,
        assigned: Option<&'static str>,
    },
    DotExpr {
        property: &'a str,
        owner: &'static str,
        assigned: Option<&'static str>,
    },
    For,
    /// Only in 2020.
    In,
    /// With the number of the argument, and the function, that hold the locked variable.
    DataRace(Option<(usize, &'a str)>),
    /// With the name of the locked variable. Only a quirk raises it.
    DataRaceOn(&'a str),
    /// With the type of what `parse_json` has read, which is no map.
    MismatchOutputType(&'static str),
    /// An error that has a wording of its own.
    Worded(Rc<Worded<'a>>),
    /// In the text of an `eval` or a module (9.15).
    Syntax(String),
    /// What the definition filter has refused (19.13).
    ForbiddenVariable(&'a str),
    /// What the host has raised (19.3).
    OfHost(ErrorKind),
    /// Only by a quirk, and inside a layer: the message of what no `catch` should take.
    Uncatchable(String),
}

pub struct Worded<'a> {
    pub kind: &'static str,
    pub message: String,
    pub fields: Vec<(&'static str, Value<'a>)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Indexed {
    Array,
    String,
    BitField,
}

/// 6.6
#[derive(Clone)]
pub(super) enum Arithmetic {
    Operation(Operator, i64, i64),
    /// 5.15
    FloatOperation(Operator, f64, f64),
    Negation,
    Abs(i64),
    ToInt(f64),
    SignOfNan,
    ParseInt(Text, std::num::ParseIntError),
    Radix(i64),
    ParseFloat(Text, std::num::ParseFloatError),
    ZeroStep,
}

/// The cause of a non-catchable error, in the order of section 9.
#[derive(Clone)]
pub(super) enum Stop<'a> {
    System(&'static str),
    Syntax(String),
    CustomSyntax(&'a str),
    TooManyOperations,
    StackOverflow,
    DataTooLarge(Measure),
    TooManyVariables,
    TooManyModules,
    Terminated,
    /// What the host has raised (19.3).
    OfHost(ErrorKind),
    /// An error that has a wording of its own, with the clause on its kind.
    Worded {
        kind: &'static str,
        clause: &'static str,
        message: &'static str,
    },
    /// Only by a quirk: the keyword of a jump that has reached the host as an error.
    StrandedJump(&'static str),
}

/// The part of a value's size that a limit bounds (9.6).
#[derive(Clone, Copy)]
pub(super) enum Measure {
    Text,
    Elements,
    Entries,
}

impl<'a> Fault<'a> {
    pub fn mismatch(requested: &'static str, actual: &Value<'_>) -> Self {
        Self::MismatchDataType {
            requested,
            actual: actual.type_name(),
            internal: actual.internal_type_name(),
        }
    }

    pub fn worded(
        kind: &'static str,
        message: &str,
        fields: impl IntoIterator<Item = (&'static str, Value<'a>)>,
    ) -> Self {
        let (message, fields) = (message.to_owned(), Vec::from_iter(fields));
        Self::Worded(Rc::new(Worded {
            kind,
            message,
            fields,
        }))
    }

    pub fn no_function<'v>(name: &str, arguments: impl IntoIterator<Item = &'v Value<'a>>) -> Self
    where
        'a: 'v,
    {
        Self::FunctionNotFound {
            name: name.into(),
            arguments: Some(arguments.into_iter().map(Value::type_name).collect()),
        }
    }
}

/// A cause, as the tables of sections 5 and 9 list it.
pub(super) trait Tabled {
    /// Its kind, and the clause that says whether it can be caught.
    fn row(&self) -> (&'static str, &'static str);

    fn kind(&self) -> &'static str {
        self.row().0
    }

    fn clause(&self) -> &'static str {
        self.row().1
    }
}

impl Tabled for Fault<'_> {
    fn row(&self) -> (&'static str, &'static str) {
        match self {
            Self::Thrown(_) => ("ErrorRuntime", "rhai.catchable.throw"),
            Self::Arithmetic(_) => ("ErrorArithmetic", "rhai.catchable.arithmetic"),
            Self::VariableNotFound(_) => ("ErrorVariableNotFound", "rhai.catchable.variable"),
            Self::FunctionNotFound { .. } => ("ErrorFunctionNotFound", "rhai.catchable.function"),
            Self::ModuleNotFound(_) => ("ErrorModuleNotFound", "rhai.catchable.module"),
            Self::UnboundThis => ("ErrorUnboundThis", "rhai.catchable.this"),
            Self::MismatchDataType { .. } => ("ErrorMismatchDataType", "rhai.catchable.type"),
            Self::AssignmentToConstant(_) => {
                ("ErrorAssignmentToConstant", "rhai.catchable.constant")
            }
            Self::NonPureMethodCallOnConstant(_) => (
                "ErrorNonPureMethodCallOnConstant",
                "rhai.catchable.constant",
            ),
            Self::Bounds { of, .. } => {
                let kind = match of {
                    Indexed::Array => "ErrorArrayBounds",
                    Indexed::String => "ErrorStringBounds",
                    Indexed::BitField => "ErrorBitFieldBounds",
                };
                (kind, "rhai.catchable.bounds")
            }
            Self::IndexingType { .. } => ("ErrorIndexingType", "rhai.catchable.indexing"),
            Self::DotExpr { .. } => ("ErrorDotExpr", "rhai.catchable.property"),
            Self::Worded(worded) => (worded.kind, "rhai.catchable.other"),
            Self::For => ("ErrorFor", "rhai.catchable.for"),
            Self::In => ("ErrorInExpr", "rhai-2020.catchable.in"),
            Self::DataRace(_) | Self::DataRaceOn(_) => {
                ("ErrorDataRace", "rhai.catchable.data-race")
            }
            Self::MismatchOutputType(_) => ("ErrorMismatchOutputType", "rhai.catchable.other"),
            Self::Syntax(_) => ("ErrorParsing", "rhai.fatal.nested-syntax"),
            Self::ForbiddenVariable(_) => ("ErrorForbiddenVariable", "rhai.hook.definition"),
            Self::OfHost(kind) => (kind.name(), "rhai.native.error"),
            Self::Uncatchable(_) => ("ErrorInFunctionCall", "rhai.catchable.other"),
        }
    }
}

impl Tabled for Stop<'_> {
    fn row(&self) -> (&'static str, &'static str) {
        match self {
            Self::System(_) => ("ErrorSystem", "rhai.fatal.system"),
            Self::Syntax(_) => ("ErrorParsing", "rhai.fatal.syntax"),
            Self::CustomSyntax(_) => ("ErrorCustomSyntax", "rhai.fatal.custom-syntax"),
            Self::TooManyOperations => ("ErrorTooManyOperations", "rhai.fatal.operations"),
            Self::StackOverflow => ("ErrorStackOverflow", "rhai.fatal.call-depth"),
            Self::DataTooLarge(_) => ("ErrorDataTooLarge", "rhai.fatal.data-size"),
            Self::TooManyVariables => ("ErrorTooManyVariables", "rhai.fatal.variables"),
            Self::TooManyModules => ("ErrorTooManyModules", "rhai.fatal.modules"),
            Self::Worded { kind, clause, .. } => (kind, clause),
            Self::Terminated => ("ErrorTerminated", "rhai.fatal.terminated"),
            Self::OfHost(kind) => (kind.name(), "rhai.native.error"),
            Self::StrandedJump("exit") => ("Exit", "rhai.try.exit"),
            Self::StrandedJump(_) => ("LoopBreak", "rhai.core.control"),
        }
    }
}

impl Left<'_> {
    pub fn kind(self) -> &'static str {
        match self {
            Self::Call { .. } => "ErrorInFunctionCall",
            Self::Module { .. } => "ErrorInModule",
        }
    }
}

/// Where an error points, and by which clause of section 11.
#[derive(Clone, Copy)]
pub(super) enum At {
    Throw(Position),
    Operator(Position),
    Assignment(Position),
    Name(Position),
    Call(Position),
    Index(Position),
    Property(Position),
    Operand(Position),
    Import(Position),
    /// The clause that raises the error says where it points.
    Token(Position),
    Nowhere,
}

impl At {
    pub fn position(self) -> Option<Position> {
        self.row().map(|(position, _)| position)
    }

    pub fn clause(self) -> Option<&'static str> {
        self.row()?.1
    }

    fn row(self) -> Option<(Position, Option<&'static str>)> {
        Some(match self {
            Self::Throw(position) => (position, Some("rhai.position.throw")),
            Self::Operator(position) => (position, Some("rhai.position.operator")),
            Self::Assignment(position) => (position, Some("rhai.position.assignment")),
            Self::Name(position) => (position, Some("rhai.position.name")),
            Self::Call(position) => (position, Some("rhai.position.call")),
            Self::Index(position) => (position, Some("rhai.position.index")),
            Self::Property(position) => (position, Some("rhai.position.property")),
            Self::Operand(position) => (position, Some("rhai.position.operand")),
            Self::Import(position) => (position, Some("rhai.position.import")),
            Self::Token(position) => (position, None),
            Self::Nowhere => return None,
        })
    }
}
