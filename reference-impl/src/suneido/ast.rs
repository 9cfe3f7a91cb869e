//! The syntax tree.

use std::collections::HashSet;
use std::rc::Rc;

use super::builtins::Builtin;
use super::error::Rejection;
use super::value::Value;

/// The index of a name in the [`Code::names`] of the function or block that mentions it.
pub type Variable = usize;

/// The index of a [`Code`] in the heap.
pub type CodeId = usize;

/// A constant, or what it is if the reference has no such value.
pub type Literal = Result<Value, Rc<str>>;

#[derive(Debug, Default)]
pub struct Parameter {
    pub default: Option<Literal>,
    /// For `_name`, the dynamic variable that stands in for a missing argument.
    pub dynamic: Option<Rc<str>>,
    /// For `.name`, the member that the argument is assigned to.
    pub member: Option<Rc<str>>,
}

/// Whether a variable is a dynamic one.
pub fn is_dynamic(name: &str) -> bool {
    name.len() > 1 && name.starts_with('_')
}

/// A function or a block.
#[derive(Debug, Default)]
pub struct Code {
    /// The function or block that a block is written in. A function has none.
    pub outer: Option<CodeId>,
    /// The names that it mentions itself, the parameters first.
    pub names: Vec<Rc<str>>,
    pub parameters: Vec<Parameter>,
    /// Whether its one parameter, written `@name`, gathers all the arguments.
    pub gathers: bool,
    pub body: Vec<Statement>,
    /// The first of a function's faults that show only once all of it has been read.
    pub late_fault: Option<Rejection>,
    /// Those of its names that are constant variables.
    pub constants: HashSet<Variable>,
    /// Those of its names that stand only in code that constants rule out.
    pub dead: HashSet<Variable>,
    /// For each name that a block and something around it both mention, its place among the
    /// shared variables of the function's call.
    pub shared: Vec<Option<usize>>,
    /// How many shared variables a call of this function has.
    pub shared_count: usize,
    /// Whether it is a block that needs the call in which it was made, or has such a block in it:
    /// for `this`, a `return` or a shared variable.
    pub is_closure: bool,
}

#[derive(Debug)]
pub struct Statement {
    /// The offset of its first token.
    pub at: usize,
    /// The offset behind its last token.
    pub end: usize,
    pub kind: StatementKind,
}

impl Statement {
    /// Whether an offset lies in it.
    pub fn holds(&self, offset: usize) -> bool {
        (self.at..self.end).contains(&offset)
    }
}

#[derive(Debug)]
pub enum StatementKind {
    Expression(Expression),
    Compound(Vec<Statement>),
    If(Expression, Box<Statement>, Option<Box<Statement>>),
    Switch(Box<Switch>),
    Loop(LoopHead, Box<Statement>),
    Break,
    Continue,
    /// A `break` or `continue` that is in a block and in no loop of it, with the text it throws.
    BlockJump(&'static str),
    Return(Option<Expression>),
    /// `return throw`, whose value the caller must use.
    ReturnThrow(Expression),
    Try(Box<Try>),
    Throw(Expression),
}

#[derive(Debug)]
pub struct Switch {
    pub subject: Expression,
    pub cases: Vec<(Vec<Expression>, Vec<Statement>)>,
    /// For each value of each case, the offset of the token behind it.
    pub value_ends: Vec<usize>,
    pub default: Option<Vec<Statement>>,
}

#[derive(Debug)]
pub enum LoopHead {
    /// `for (start; condition; step)`. `while` and `forever` leave parts out.
    Classic {
        start: Vec<Expression>,
        condition: Option<Expression>,
        step: Vec<Expression>,
    },
    DoWhile(Expression),
    /// `for value in source`, or `for key, value in source`.
    Each {
        key: Option<Variable>,
        value: Variable,
        source: Expression,
    },
    /// `for counter in from..to`.
    Count {
        counter: Option<Variable>,
        from: Expression,
        to: Expression,
    },
}

#[derive(Debug)]
pub struct Try {
    pub body: Statement,
    pub variable: Option<Variable>,
    pub pattern: Option<Rc<str>>,
    pub handler: Option<Statement>,
}

#[derive(Debug)]
pub struct Expression {
    pub kind: ExpressionKind,
    /// Its value, if a compiler can know that from literals alone, or with the help of constant
    /// variables. Only an expression that `shortcuts` takes its value from here.
    pub folded: Option<Value>,
    /// Whether one constant operand decides it, so that the others need not be evaluated.
    pub shortcuts: bool,
}

#[derive(Debug)]
pub enum ExpressionKind {
    Constant(Value),
    Variable(Variable),
    This,
    /// A global name, with the built-in function that it stands for if the reference has it.
    Global(Rc<str>, Option<&'static Builtin>),
    Block(CodeId),
    Parentheses(Box<Expression>),
    Unary(Unary, Box<Expression>),
    /// Operands joined by operators of one family, such as `a + b - c`.
    Chain(Box<Expression>, Vec<(Binary, Expression)>),
    In(Box<Expression>, Vec<Expression>),
    Choice(Box<[Expression; 3]>),
    /// A plain assignment, or a compound one.
    Assign(Box<Expression>, Option<Binary>, Box<Expression>),
    /// `++` or `--`. It yields the old value if it stands behind its operand.
    Step {
        place: Box<Expression>,
        operator: Binary,
        yields_old: bool,
    },
    Member(Box<[Expression; 2]>),
    /// `subject[from .. to]`, or `subject[from :: length]` if the flag is set.
    Range(Box<[Expression; 3]>, bool),
    Call(Box<Expression>, Arguments),
    New(Box<Expression>, Arguments),
    /// `super.name(…)` with the name of the base class, or `super(…)`, whose method is `New`.
    Super {
        base: Rc<str>,
        method: Rc<str>,
        arguments: Arguments,
    },
    Unsupported(Box<Unsupported>),
}

/// Real Suneido that the reference reads, and cannot evaluate.
#[derive(Debug, Default)]
pub struct Unsupported {
    pub what: Rc<str>,
    pub parts: Vec<Expression>,
    /// The variables that it would assign to.
    pub targets: Vec<Variable>,
}

impl ExpressionKind {
    pub fn unsupported(what: &str, parts: Vec<Expression>, targets: Vec<Variable>) -> Self {
        Self::Unsupported(Box::new(Unsupported {
            what: what.into(),
            parts,
            targets,
        }))
    }
}

impl From<Literal> for ExpressionKind {
    fn from(literal: Literal) -> Self {
        let unsupported = |what: Rc<str>| Self::unsupported(&what, Vec::new(), Vec::new());
        literal.map_or_else(unsupported, Self::Constant)
    }
}

impl From<ExpressionKind> for Expression {
    fn from(kind: ExpressionKind) -> Self {
        Self {
            kind,
            folded: None,
            shortcuts: false,
        }
    }
}

impl From<Value> for Expression {
    fn from(value: Value) -> Self {
        ExpressionKind::Constant(value).into()
    }
}

#[derive(Debug, Default)]
pub struct Arguments {
    /// Each argument, with its name if it has one. The named ones come last.
    pub list: Vec<(Option<Value>, Expression)>,
    /// For `@object` and `@+1 object`, how many of the one argument's items to skip.
    pub spread: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Plus,
    Minus,
    Not,
    Complement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Or,
    And,
    Is,
    Isnt,
    Matches,
    Mismatches,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Concatenate,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    BitOr,
    BitXor,
    BitAnd,
    ShiftLeft,
    ShiftRight,
}

impl Binary {
    /// Whether `next` goes on with a chain that this operator is part of.
    pub fn chains_with(self, next: Self) -> bool {
        match self {
            Self::Add | Self::Subtract => matches!(next, Self::Add | Self::Subtract),
            Self::Multiply | Self::Divide => matches!(next, Self::Multiply | Self::Divide),
            Self::Or | Self::And | Self::Concatenate => self == next,
            Self::BitOr | Self::BitXor | Self::BitAnd => self == next,
            _ => false,
        }
    }

    pub fn is_arithmetic(self) -> bool {
        use Binary::{Add, Divide, Multiply, Remainder, Subtract};
        matches!(self, Add | Subtract | Multiply | Divide | Remainder) || self.is_bitwise()
    }

    pub fn is_bitwise(self) -> bool {
        use Binary::{BitAnd, BitOr, BitXor, ShiftLeft, ShiftRight};
        matches!(self, BitOr | BitXor | BitAnd | ShiftLeft | ShiftRight)
    }
}
