//! The syntax tree. It lives in an arena. Statements are nodes like any other, since most have a
//! value.

use std::cell::Cell;

use super::name::Name;
use crate::position::Position;

pub(super) type Expr<'a> = &'a Node<'a>;

pub(super) struct Node<'a> {
    pub kind: Kind<'a>,
    /// Its anchor (11.10).
    pub position: Position,
    pub purity: Purity,
    /// The best that its purity can become, once the constants in it have decided what runs.
    pub folded_purity: Purity,
    pub usage: Cell<Usage>,
}

/// What becomes of the value of a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Usage {
    Used,
    /// It may give a `try` its value, which an optimizer may take for unused (4.5).
    ByTry,
    Unused,
}

/// What an optimizer can know about a node (12.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Purity {
    /// Its value can be worked out before the run.
    Constant,
    /// It has no effect, but may fail.
    Inert,
    Effectful,
}

#[derive(Clone, Copy)]
pub(super) enum Kind<'a> {
    Unit,
    Bool(bool),
    Int(i64),
    Float(f64),
    Char(char),
    Str(&'a str),
    Interpolation(&'a [Expr<'a>]),
    Array(&'a [Expr<'a>]),
    Map(&'a [(&'a str, Expr<'a>)]),
    Closure(&'a Function<'a>),

    Variable(Variable<'a>),
    This,
    Qualified(&'a Path<'a>, Name<'a>),
    /// A word that only the compiling engine knows as custom syntax.
    CustomSyntax(Name<'a>),
    Custom(Custom<'a>, Expr<'a>),

    Unary(Unary, Expr<'a>),
    Binary(Operator, Expr<'a>, Expr<'a>),
    Logic(Logic, Expr<'a>, Expr<'a>),
    Call(&'a Call<'a>),
    Chain(Expr<'a>, &'a [Step<'a>]),

    Block(&'a [Expr<'a>]),
    If(Expr<'a>, Expr<'a>, Option<Expr<'a>>),
    Switch(Expr<'a>, &'a [Arm<'a>]),
    /// `while`, or without a condition, `loop`.
    While(Option<Expr<'a>>, Expr<'a>),
    Do {
        body: Expr<'a>,
        condition: Expr<'a>,
        until: bool,
    },
    For(&'a For<'a>),

    Try(&'a Try<'a>),
    Throw(Option<Expr<'a>>),
    Jump(JumpKind, Option<Expr<'a>>),

    Let(&'a Let<'a>),
    Assign(Option<Operator>, Expr<'a>, Expr<'a>),
    Import(Expr<'a>, Option<Name<'a>>),
    /// A variable, and the name under which importers see it.
    Export(Expr<'a>, Name<'a>),
}

impl<'a> Node<'a> {
    /// A node that takes this one's place.
    pub fn with_kind(&self, kind: Kind<'a>) -> Self {
        Self {
            kind,
            usage: self.usage.clone(),
            ..*self
        }
    }

    /// Its start (11.10).
    pub fn start(&self) -> Position {
        let mut node = self;
        loop {
            match node.kind {
                Kind::Logic(_, first, _) | Kind::Chain(first, _) => node = first,
                Kind::Qualified(path, _) => return path.position,
                _ => return node.position,
            }
        }
    }
}

/// A form of the host's custom syntax (21.5).
#[derive(Clone, Copy)]
pub(super) enum Custom<'a> {
    Once,
    Twice,
    Attempt,
    Declare(Name<'a>),
}

/// A use of a variable.
#[derive(Clone, Copy)]
pub(super) struct Variable<'a> {
    pub name: Name<'a>,
    /// Its place, counted from its function's first parameter, below which lie the captures.
    /// `None` if the text does not declare it.
    pub slot: Option<i32>,
}

/// A name at the place where it is declared.
#[derive(Clone, Copy)]
pub(super) struct Declared<'a> {
    pub name: Name<'a>,
    pub position: Position,
}

/// The modules before an item, as in `outer::inner::`.
pub(super) struct Path<'a> {
    pub root: Name<'a>,
    pub submodules: &'a [Name<'a>],
    pub position: Position,
}

impl std::fmt::Display for Path<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}", self.root)?;
        (self.submodules.iter()).try_for_each(|name| write!(f, "::{name}"))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Call<'a> {
    pub name: Name<'a>,
    pub style: Style<'a>,
    /// Whether it is written `f!()`.
    pub in_caller_scope: bool,
    pub arguments: &'a [Expr<'a>],
}

#[derive(Clone, Copy)]
pub(super) enum Style<'a> {
    Plain,
    Form(Form),
    Qualified(&'a Path<'a>),
}

/// A keyword that is called like a function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    Print,
    Debug,
    TypeOf,
    Fn,
    Call,
    Curry,
    Eval,
    IsDefVar,
    IsDefFn,
    IsShared,
    /// The operator `in` of 2020 (16.14).
    In,
}

/// One step of a chain such as `a[i].b.f(x)`.
#[derive(Clone, Copy)]
pub(super) struct Step<'a> {
    pub kind: StepKind<'a>,
    /// Of the `[`, or of the name behind the dot.
    pub position: Position,
    /// Of the `[` or the dot.
    pub opening: Position,
    /// Whether it is written with `?`.
    pub optional: bool,
}

#[derive(Clone, Copy)]
pub(super) enum StepKind<'a> {
    Index(Expr<'a>),
    Property(Name<'a>),
    Method(&'a Call<'a>),
}

#[derive(Clone, Copy)]
pub(super) struct Arm<'a> {
    /// Literals and ranges. The default arm has none.
    pub patterns: &'a [Expr<'a>],
    pub guard: Option<Expr<'a>>,
    pub body: Expr<'a>,
}

pub(super) struct For<'a> {
    pub item: Declared<'a>,
    pub counter: Option<Declared<'a>>,
    pub sequence: Expr<'a>,
    pub body: Expr<'a>,
}

impl<'a> For<'a> {
    /// In the order in which they are declared.
    pub fn variables(&self) -> impl Iterator<Item = Declared<'a>> + use<'a> {
        self.counter.into_iter().chain([self.item])
    }
}

pub(super) struct Try<'a> {
    pub body: Expr<'a>,
    pub variable: Option<Declared<'a>>,
    pub handler: Expr<'a>,
}

pub(super) struct Let<'a> {
    pub variable: Declared<'a>,
    pub value: Option<Expr<'a>>,
    pub is_constant: bool,
    pub is_exported: bool,
    /// Whether it stands outside all blocks.
    pub is_global: bool,
    /// Whether its block has declared the name before.
    pub is_repeated: bool,
    /// Whether only declarations and idle code follow it in its block. Only set for 2020 (18.10).
    pub is_trailing: Cell<bool>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum JumpKind {
    Break,
    Continue,
    Return,
    Exit,
}

/// The script (0) or a module, in the order of their loading.
pub(super) type UnitId = usize;

/// A script function or a closure.
pub(super) struct Function<'a> {
    pub name: Name<'a>,
    pub parameters: &'a [Name<'a>],
    /// The outer variables that a closure names, in order of first use.
    pub captures: &'a [(Variable<'a>, Position)],
    pub body: Expr<'a>,
    pub unit: UnitId,
    pub is_private: bool,
    /// The type of which it is a method, as in `fn int.double()`.
    pub this_type: Option<&'a str>,
    /// An earlier function of the same name.
    pub namesake: Option<&'a Function<'a>>,
}

/// The name of every closure (6.9).
pub(super) const CLOSURE_NAME: &str = "anon$0000000000000000";

/// A script, a module or the text of an `eval`.
pub(super) struct Program<'a> {
    pub statements: &'a [Expr<'a>],
    /// Whether it defines a function or a closure.
    pub has_functions: bool,
    /// The end and length of the first array literal that has just as many elements as the host allows.
    pub full_array: Option<(Position, usize)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Unary {
    Plus,
    Minus,
    Not,
}

/// An operator that may skip its right operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Logic {
    And,
    Or,
    Coalesce,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    Power,
    ShiftLeft,
    ShiftRight,
    BitAnd,
    BitOr,
    BitXor,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Range,
    RangeInclusive,
}

impl Operator {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Modulo => "%",
            Self::Power => "**",
            Self::ShiftLeft => "<<",
            Self::ShiftRight => ">>",
            Self::BitAnd => "&",
            Self::BitOr => "|",
            Self::BitXor => "^",
            Self::Equal => "==",
            Self::NotEqual => "!=",
            Self::Less => "<",
            Self::LessOrEqual => "<=",
            Self::Greater => ">",
            Self::GreaterOrEqual => ">=",
            Self::Range => "..",
            Self::RangeInclusive => "..=",
        }
    }

    pub fn compares(self) -> bool {
        use Operator::*;
        matches!(
            self,
            Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual
        )
    }

    pub fn makes_range(self) -> bool {
        matches!(self, Self::Range | Self::RangeInclusive)
    }
}
