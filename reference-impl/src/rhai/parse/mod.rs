//! Tokens into a syntax tree, by recursive descent.

pub mod chain;
pub mod checks;
pub mod control;
pub mod custom;
pub mod depth;
pub mod expression;
pub mod function;
pub mod json;
pub mod literal;
pub mod purity;
pub mod statement;
pub mod strict;

use std::cell::Cell;
use std::fmt::Display;

use bumpalo::Bump;
use throwcheck_spec::{Host, Limit};

use depth::Depth;
pub use function::MISPLACED_FUNCTION;
pub use literal::{ARRAY_SIZE, exceeds};

use super::ast::{Declared, Expr, Kind, Node, Program, Purity, UnitId, Usage};
use super::edition::{Edition, Rules};
use super::lex::Lexer;
use super::meter::{MAX_NESTING, Unsupported};
use super::name::Names;
use super::resolve::Scopes;
use super::token::{Mark, Token};
use crate::position::Position;
use crate::rhai::edition::syntax;
use crate::{Course, Outline, Role, stack};

pub type List<'a, T> = bumpalo::collections::Vec<'a, T>;

/// Why a text gave no program.
pub enum Refusal {
    Syntax(String, Option<Position>),
    Unsupported(Unsupported),
}

pub type Parsed<T> = Result<T, Box<Refusal>>;

/// What the parser must know besides the text.
#[derive(Clone, Copy)]
pub struct Setting<'h> {
    pub edition: Edition,
    pub host: &'h Host,
    pub unit: UnitId,
    pub origin: Origin,
}

/// What a text is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// The script or a module.
    File,
    Eval,
    Json,
}

pub fn parse<'a>(
    source: &'a str,
    names: &mut Names<'a>,
    course: &mut Course,
    setting: Setting<'_>,
) -> Parsed<Program<'a>> {
    let mut parser = Parser::new(source, names, course, setting);
    let parsed = parser.program();
    let mut parsed = parser.choose_depth(parsed);
    if setting.edition.rules().has_early_wording
        && let Err(Refusal::Syntax(description, _)) = parsed.as_mut().map_err(AsMut::as_mut)
    {
        *description = syntax::reword(std::mem::take(description));
    }
    parsed
}

/// An outline knows no host, so a text that needs custom syntax is tried with that too.
pub fn outline<'a>(
    source: &'a str,
    names: &mut Names<'a>,
    setting: Setting<'_>,
) -> Option<Outline> {
    outline_under(source, names, setting).or_else(|| {
        let mut host = setting.host.clone();
        host.custom_syntax = true;
        // The first try may have filed functions under their names.
        let (host, names) = (&host, &mut Names::new(names.arena));
        outline_under(source, names, Setting { host, ..setting })
    })
}

fn outline_under<'a>(
    source: &'a str,
    names: &mut Names<'a>,
    setting: Setting<'_>,
) -> Option<Outline> {
    let mut course = Course::default();
    let mut parser = Parser::new(source, names, &mut course, setting);
    parser.outline = Some(Outline::default());
    parser.program().ok()?;
    let mut outline = parser.outline?;
    // A node is finished after those in it.
    outline.nodes.reverse();
    (outline.nodes).sort_by_key(|node| (node.span.start, std::cmp::Reverse(node.span.end)));
    Some(outline)
}

/// What the code at this point may do.
#[derive(Clone, Copy, Default)]
pub struct Context {
    pub in_block: bool,
    pub in_function: bool,
    pub in_loop: bool,
    /// Whether `|` separates patterns here, and so is no operator.
    pub in_pattern: bool,
}

pub struct Parser<'a, 'p> {
    pub lexer: Lexer<'a, 'p>,
    pub arena: &'a Bump,
    pub setting: Setting<'p>,
    pub rules: &'static Rules,
    pub scopes: Scopes<'a>,
    pub context: Context,
    pub nesting: usize,
    pub depth: Depth,
    /// The first point at which an implementation may have found the text too deep.
    pub near_depth_limit: Option<Position>,
    pub has_functions: bool,
    pub full_array: Option<(Position, usize)>,
    /// The host's limits on the size of literals.
    pub max_string: usize,
    pub max_array: usize,
    pub max_map: usize,
    /// Where the token before the current one ends.
    pub previous_end: usize,
    pub outline: Option<Outline>,
}

impl<'a, 'p> Parser<'a, 'p> {
    pub fn new(
        source: &'a str,
        names: &'p mut Names<'a>,
        course: &'p mut Course,
        setting: Setting<'p>,
    ) -> Self {
        let limit = |limit| match setting.host.limits.get(&limit) {
            None | Some(0) => usize::MAX,
            Some(size) => usize::try_from(*size).unwrap_or(usize::MAX),
        };
        Self {
            arena: names.arena,
            lexer: Lexer::new(source, names, course, setting.edition),
            setting,
            rules: setting.edition.rules(),
            scopes: Scopes::default(),
            context: Context::default(),
            nesting: 0,
            depth: Depth::of_script(setting.host),
            near_depth_limit: None,
            has_functions: false,
            full_array: None,
            max_string: limit(Limit::StringSize),
            max_array: limit(Limit::ArraySize),
            max_map: limit(Limit::MapSize),
            previous_end: 0,
            outline: None,
        }
    }

    pub fn program(&mut self) -> Parsed<Program<'a>> {
        let statements = match self.setting.origin {
            Origin::Json => self.json()?,
            Origin::File | Origin::Eval => self.statements(Token::End)?,
        };
        Ok(Program {
            statements,
            has_functions: self.has_functions,
            full_array: self.full_array,
        })
    }

    /// Passes the current token, and returns its position.
    #[inline]
    pub fn advance(&mut self) -> Position {
        let position = self.finish_token();
        self.lexer.advance();
        position
    }

    #[inline]
    pub fn finish_token(&mut self) -> Position {
        self.previous_end = self.lexer.offset;
        if let Some(outline) = &mut self.outline {
            outline.tokens.push(self.lexer.start..self.lexer.offset);
        }
        self.lexer.position
    }

    #[inline]
    pub fn at(&self, mark: Mark) -> bool {
        matches!(self.lexer.token, Token::Mark(current) if current == mark)
    }

    #[inline]
    pub fn at_end(&self) -> bool {
        matches!(self.lexer.token, Token::End)
    }

    #[inline]
    pub fn eat(&mut self, mark: Mark) -> bool {
        let found = self.at(mark);
        if found {
            self.advance();
        }
        found
    }

    #[inline]
    pub fn expect(&mut self, mark: Mark, what: impl Display) -> Parsed<()> {
        if self.eat(mark) {
            return Ok(());
        }
        self.expecting(what)
    }

    /// Like `expect`, but text that is no token is only reported as something else than `mark`.
    #[inline]
    pub fn insist(&mut self, mark: Mark, what: impl Display) -> Parsed<()> {
        if self.eat(mark) {
            return Ok(());
        }
        self.missing(what)
    }

    #[cold]
    pub fn missing<T>(&self, what: impl Display) -> Parsed<T> {
        reject_at(self.lexer.position, format_args!("Expecting {what}"))
    }

    #[cold]
    pub fn expecting<T>(&self, what: impl Display) -> Parsed<T> {
        self.reject(format_args!("Expecting {what}"))
    }

    /// Rejects the script at the current token. If that is no token, its own fault comes first.
    #[cold]
    pub fn reject<T>(&self, message: impl Display) -> Parsed<T> {
        match self.lexer.token {
            Token::Error(fault) => reject_at(self.lexer.position, fault),
            _ => reject_at(self.lexer.position, message),
        }
    }

    #[cold]
    pub fn unexpected<T>(&self) -> Parsed<T> {
        self.reject(format_args!("Unexpected '{}'", self.lexer.text()))
    }

    pub fn at_reserved_word(&self) -> bool {
        use Mark::{Form, ReservedWord, This};
        matches!(self.lexer.token, Token::Mark(ReservedWord | Form(_) | This)) && !self.at_null()
    }

    /// Rejects the current token, where a name is due.
    #[cold]
    pub fn expecting_name<T>(&self, what: impl Display) -> Parsed<T> {
        if self.at_reserved_word() {
            return self.reject(reserved(self.lexer.text()));
        }
        self.expecting(what)
    }

    /// Rejects the current token, where the name of a function or a property is due.
    #[cold]
    pub fn missing_name<T>(&self, what: impl Display) -> Parsed<T> {
        if self.at_reserved_word() || self.at(Mark::ReservedSymbol) {
            return self.reject(reserved(self.lexer.text()));
        }
        self.missing(what)
    }

    pub fn variable_name(&mut self) -> Parsed<Declared<'a>> {
        let Token::Name(name) = self.lexer.token else {
            return self.expecting_name("name of a variable");
        };
        let position = self.advance();
        Ok(Declared { name, position })
    }

    /// Parses a construct inside another.
    #[inline]
    pub fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.nesting += 1;
        let links = self.depth.links;
        let parsed = if let Err(refusal) = self.check_depth() {
            Err(refusal)
        } else if self.nesting > MAX_NESTING {
            unsupported("a script nested more than 500 deep")
        } else if stack::is_checkpoint(self.nesting) && stack::is_short() {
            stack::on_new_segment(|| parse(self))
        } else {
            parse(self)
        };
        self.nesting -= 1;
        self.depth.links = links;
        parsed
    }

    #[inline]
    pub fn within<T>(&mut self, context: Context, parse: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.context, context);
        let parsed = parse(self);
        self.context = outer;
        parsed
    }

    #[inline(always)]
    pub fn node(&self, kind: Kind<'a>, position: Position) -> Expr<'a> {
        let purity = match kind {
            // An optimizer may put the constants in their places, and nothing is captured then.
            Kind::Closure(super::ast::Function {
                captures: captures @ [_, ..],
                ..
            }) if !self.rules.has_early_optimizer
                && captures
                    .iter()
                    .all(|(it, _)| self.purity(&Kind::Variable(*it)) == Purity::Constant) =>
            {
                Purity::Inert
            }
            _ => self.purity(&kind),
        };
        self.arena.alloc(Node {
            purity,
            folded_purity: match purity {
                _ if self.rules.has_early_optimizer => purity,
                Purity::Constant => purity,
                _ => purity.min(self.folded_purity(&kind)),
            },
            kind,
            position,
            usage: Cell::new(Usage::Used),
        })
    }

    pub fn list<T>(&self) -> List<'a, T> {
        List::with_capacity_in(4, self.arena)
    }

    /// Outlines the text from `start` to the last token that has been passed.
    #[inline]
    pub fn outline(&mut self, start: usize, role: Role, construct: impl FnOnce() -> &'static str) {
        if let Some(outline) = &mut self.outline
            && start < self.previous_end
        {
            outline.nodes.push(crate::Node {
                span: start..self.previous_end,
                role,
                construct: construct(),
            });
        }
    }

    #[inline]
    pub fn outline_expression(&mut self, start: usize, expression: Expr<'a>) -> Expr<'a> {
        self.outline(start, Role::Expression, || construct(expression));
        expression
    }
}

#[cold]
pub fn reject_at<T>(position: Position, message: impl Display) -> Parsed<T> {
    let position = (position != Position::default()).then_some(position);
    Err(Box::new(Refusal::Syntax(message.to_string(), position)))
}

#[cold]
pub fn unsupported<T>(what: &'static str) -> Parsed<T> {
    Err(Box::new(Refusal::Unsupported(Unsupported(what))))
}

/// Why a keyword or a symbol cannot be a name.
pub fn reserved(text: &str) -> String {
    let is_word = text.starts_with(|first: char| first.is_ascii_alphabetic());
    let class = if is_word { "keyword" } else { "symbol" };
    format!("'{text}' is a reserved {class}")
}

/// What an outline calls a node.
pub fn construct(node: Expr<'_>) -> &'static str {
    use super::ast::{Custom, Form, JumpKind, Logic, StepKind, Style};
    match node.kind {
        Kind::Unit | Kind::Bool(_) | Kind::Int(_) | Kind::Float(_) => "literal",
        Kind::Char(_) | Kind::Str(_) => "literal",
        Kind::Interpolation(_) => "interpolation",
        Kind::Array(_) => "array",
        Kind::Map(_) => "map",
        Kind::Closure(_) => "closure",
        Kind::Variable(_) => "variable",
        Kind::This => "this",
        Kind::Qualified(..) => "module-variable",
        Kind::CustomSyntax(_) => "custom-syntax",
        Kind::Custom(Custom::Once, _) => "once",
        Kind::Custom(Custom::Twice, _) => "twice",
        Kind::Custom(Custom::Attempt, _) => "attempt",
        Kind::Custom(Custom::Declare(_), _) => "declare",
        Kind::Unary(..) => "unary",
        Kind::Binary(operator, ..) if operator.compares() => "comparison",
        Kind::Binary(operator, ..) if operator.makes_range() => "range",
        Kind::Binary(..) => "operator",
        Kind::Logic(Logic::Coalesce, ..) => "coalesce",
        Kind::Logic(..) => "logic",
        Kind::Call(call) if call.in_caller_scope => "caller-scope-call",
        Kind::Call(call) => match call.style {
            Style::Qualified(_) => "module-call",
            Style::Form(Form::In) => "in",
            Style::Form(Form::Eval) => "eval",
            Style::Form(Form::Print) => "print",
            Style::Plain | Style::Form(_) => "call",
        },
        Kind::Chain(_, steps) => match steps.last().map(|step| step.kind) {
            Some(StepKind::Method(_)) => "method-call",
            Some(StepKind::Property(_)) => "property",
            _ => "index",
        },
        Kind::Block(_) => "block",
        Kind::If(..) => "if",
        Kind::Switch(..) => "switch",
        Kind::While(Some(_), _) => "while",
        Kind::While(None, _) => "loop",
        Kind::Do { .. } => "do",
        Kind::For(_) => "for",
        Kind::Try(_) => "try",
        Kind::Throw(Some(_)) => "throw",
        Kind::Throw(None) => "rethrow",
        Kind::Jump(JumpKind::Break, _) => "break",
        Kind::Jump(JumpKind::Continue, _) => "continue",
        Kind::Jump(..) => "return",
        Kind::Let(declaration) if declaration.is_constant => "const",
        Kind::Let(_) => "let",
        Kind::Assign(Some(_), ..) => "compound-assignment",
        Kind::Assign(None, ..) => "assignment",
        Kind::Import(..) => "import",
        Kind::Export(..) => "export",
    }
}
