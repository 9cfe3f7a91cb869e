//! The syntax tree. Runs of operators and of accessors are flat, so that its depth is bounded.

use std::rc::Rc;

use super::lex::Place;

pub struct Statement<'s> {
    pub at: Place,
    pub kind: StatementKind<'s>,
}

pub enum StatementKind<'s> {
    /// A comment or a `say` command: neither shows in an outcome.
    Inert,
    Declare(Box<Declaration<'s>>),
    Class(Box<Class<'s>>),
    Evaluate(Expression<'s>),
    Log(Level, Expression<'s>),
    Throw(Expression<'s>),
    Try(Box<Try<'s>>),
    If(Box<If<'s>>),
    Loop(Box<Loop<'s>>),
    ForIn(Box<ForIn<'s>>),
    Switch(Box<Switch<'s>>),
    Return(Option<Expression<'s>>),
    /// With the label of its loop or `switch`, if it names one.
    Break(Option<&'s str>),
    Continue(Option<&'s str>),
}

#[derive(Clone, Copy)]
pub enum Level {
    Info,
    Warning,
    Error,
}

pub enum Body<'s> {
    Braced(Vec<Statement<'s>>),
    Braceless(Statement<'s>),
}

pub struct Try<'s> {
    pub is_recovering: bool,
    pub body: Body<'s>,
    pub variable: &'s str,
    pub handler: Body<'s>,
}

pub struct Declaration<'s> {
    pub at: Place,
    pub name: &'s str,
    pub is_final: bool,
    pub constraint: Option<Constraint<'s>>,
    /// The place of a `:` that has no type after it.
    pub infers_at: Option<Place>,
    pub value: Option<Expression<'s>>,
}

pub struct Constraint<'s> {
    pub of: Expression<'s>,
    pub is_nullable: bool,
}

pub struct Switch<'s> {
    pub label: Option<&'s str>,
    pub subject: Expression<'s>,
    /// The value of each case, which `default` lacks, and its statements.
    pub cases: Vec<(Option<Expression<'s>>, Vec<Statement<'s>>)>,
}

pub struct If<'s> {
    pub condition: Expression<'s>,
    pub then: Body<'s>,
    pub otherwise: Option<Body<'s>>,
}

/// A `while`, or a `for` with three parts.
pub struct Loop<'s> {
    pub keyword: &'static str,
    pub start: Option<Statement<'s>>,
    pub condition: Option<Expression<'s>>,
    pub step: Option<Expression<'s>>,
    pub body: LoopBody<'s>,
}

pub struct ForIn<'s> {
    /// The start of its header.
    pub at: Place,
    pub variable: &'s str,
    pub source: Expression<'s>,
    pub body: LoopBody<'s>,
}

pub struct LoopBody<'s> {
    pub label: Option<&'s str>,
    pub statements: Vec<Statement<'s>>,
}

pub struct Function<'s> {
    pub parameters: Vec<Parameter<'s>>,
    pub result: Option<Constraint<'s>>,
    pub body: Vec<Statement<'s>>,
    /// The place of its closing brace.
    pub end: Place,
    pub mentions_this: bool,
}

pub struct Parameter<'s> {
    pub name: &'s str,
    pub constraint: Option<Constraint<'s>>,
}

pub struct Class<'s> {
    /// The place of its name.
    pub at: Place,
    pub name: &'s str,
    /// Whether its name is known outside the scope that it is defined in.
    pub is_global: bool,
    /// A class that is only declared has none.
    pub body: Option<ClassBody<'s>>,
}

pub struct ClassBody<'s> {
    pub base: Option<Expression<'s>>,
    pub members: Vec<Member<'s>>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Visibility {
    Private,
    Local,
    Public,
}

pub struct Member<'s> {
    pub visibility: Visibility,
    pub is_static: bool,
    pub is_final: bool,
    pub overrides: bool,
    pub kind: MemberKind<'s>,
}

pub enum MemberKind<'s> {
    Field(Box<Declaration<'s>>),
    Method(&'s str, Function<'s>),
    Constructor(Function<'s>),
    Property(&'s str, Box<Accessors<'s>>),
    Indexer(Parameter<'s>, Box<Accessors<'s>>),
    Operator(&'s str, Function<'s>),
    /// To the type of the function's result.
    Conversion {
        is_implicit: bool,
        function: Function<'s>,
    },
}

pub struct Accessors<'s> {
    pub getter: (Visibility, Function<'s>),
    pub setter: Option<(Visibility, Function<'s>)>,
}

pub struct Expression<'s> {
    pub at: Place,
    pub kind: ExpressionKind<'s>,
}

type Operand<'s> = Box<Expression<'s>>;

pub enum ExpressionKind<'s> {
    Null,
    Bool(bool),
    /// `None` if it does not fit in 32 bits.
    Int(Option<i32>),
    Real(f64),
    Text(Rc<str>),
    Name(&'s str),
    List(Vec<Expression<'s>>),
    Dictionary(Vec<(Rc<str>, Expression<'s>)>),
    Function(Box<Function<'s>>),
    New(Box<New<'s>>),
    /// A value and a type.
    Cast(Cast, Operand<'s>, Operand<'s>),
    Parentheses(Operand<'s>),
    /// A value and one or more accessors.
    Chain(Operand<'s>, Vec<Accessor<'s>>),
    /// `!`, `-` or `+`.
    Prefix(&'s str, Operand<'s>),
    /// `++` or `--`.
    Step {
        operator: &'s str,
        target: Operand<'s>,
        gives_old_value: bool,
    },
    /// Binary operators that apply from left to right.
    Operations(Operand<'s>, Vec<(&'s str, Expression<'s>)>),
    Conditional(Box<[Expression<'s>; 3]>),
    /// With the operator of a compound assignment, less its `=`.
    Assign(Operand<'s>, Option<&'s str>, Operand<'s>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cast {
    /// `(TYPE) VALUE`
    Strict,
    /// `VALUE as TYPE`
    Weak,
    /// `VALUE is TYPE`
    Test,
}

pub struct New<'s> {
    pub of: Expression<'s>,
    pub arguments: Vec<Argument<'s>>,
}

pub struct Argument<'s> {
    pub at: Place,
    pub name: Option<&'s str>,
    pub value: Expression<'s>,
}

pub struct Accessor<'s> {
    pub at: Place,
    pub kind: AccessorKind<'s>,
}

pub enum AccessorKind<'s> {
    Member(&'s str),
    Index(Expression<'s>),
    Call(Vec<Argument<'s>>),
}
