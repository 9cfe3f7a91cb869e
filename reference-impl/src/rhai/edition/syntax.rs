//! The grammar of 2020, where it is not today's (15.2 to 15.4).

use crate::position::Position;
use crate::rhai::ast::{
    Call, Expr, Form, JumpKind, Kind, Logic, Operator, Purity, Step, StepKind, Style, Unary,
};
use crate::rhai::parse::purity::discard;
use crate::rhai::parse::{List, Parsed, Parser, checks, reject_at, reserved, unsupported};
use crate::rhai::resolve::Mutability;
use crate::rhai::token::{Mark, Token};

impl<'a> Parser<'a, '_> {
    /// An operand of a binary operator. A unary operator binds tighter than a dot (18.1).
    pub fn operand_of_2020(&mut self) -> Parsed<Expr<'a>> {
        let start = self.lexer.start;
        let operand = self.signed(start, true)?;
        if self.at(Mark::ReservedSymbol) {
            return self.reject(reserved(self.lexer.text()));
        }
        Ok(operand)
    }

    fn signed(&mut self, start: usize, takes_dots: bool) -> Parsed<Expr<'a>> {
        let operator = match self.lexer.token {
            Token::Mark(Mark::Operator(Operator::Add)) => Some(Unary::Plus),
            Token::Mark(Mark::Operator(Operator::Subtract)) => Some(Unary::Minus),
            Token::Mark(Mark::Not) => Some(Unary::Not),
            _ => None,
        };
        self.check_sign(operator)?;
        let Some(operator) = operator else {
            let is_bare_block = self.at(Mark::OpenBrace) || self.at(Mark::If);
            let root = self.primary_of_2020()?;
            let is_indexed = self.at(Mark::OpenBracket) && !is_bare_block && is_indexable(root);
            return match is_indexed || (takes_dots && self.at(Mark::Dot)) {
                true => self.steps(start, root, takes_dots),
                false => Ok(root),
            };
        };
        let position = self.advance();
        let operand = self.nested(|parser| parser.signed(parser.lexer.start, false))?;
        let operation = match (operator, operand.kind) {
            (Unary::Plus, _) => operand,
            (Unary::Minus, Kind::Int(int)) if int != i64::MIN => {
                self.node(Kind::Int(-int), operand.position)
            }
            (Unary::Minus, Kind::Float(float)) => self.node(Kind::Float(-float), operand.position),
            _ => self.node(Kind::Unary(operator, operand), position),
        };
        self.outline_expression(start, operation);
        match takes_dots && self.at(Mark::Dot) {
            true => self.steps(start, operation, true),
            false => Ok(operation),
        }
    }

    /// 15.3
    fn check_sign(&self, operator: Option<Unary>) -> Parsed<()> {
        let before = &self.lexer.source[..self.previous_end];
        let is_signed = operator.is_some_and(|it| it != Unary::Not) || self.at_negative_number();
        if is_signed && (before.ends_with([';', ':', '}']) || before.ends_with("import")) {
            return self.reject(format_args!("Unexpected '{}'", &self.lexer.text()[..1]));
        }
        Ok(())
    }

    fn at_negative_number(&self) -> bool {
        matches!(self.lexer.token, Token::Int(_) | Token::Float(_))
            && self.lexer.text().starts_with('-')
    }

    fn primary_of_2020(&mut self) -> Parsed<Expr<'a>> {
        let (start, mut ahead) = (self.lexer.start, &self.lexer.source[self.lexer.offset..]);
        match self.lexer.token {
            Token::Mark(Mark::While | Mark::Loop | Mark::For) => {
                return self.reject(format_args!("Unexpected '{}'", self.lexer.text()));
            }
            Token::Mark(Mark::OpenParen) => ahead = ahead.trim_start(),
            // A number stands where its digits start.
            _ if self.at_negative_number() => self.lexer.position.column += 1,
            _ => {}
        }
        if self.at(Mark::OpenParen) && ahead.starts_with(')') {
            let position = self.advance();
            self.advance();
            return Ok(self.outline_expression(start, self.node(Kind::Unit, position)));
        }
        self.primary()
    }

    /// `needle in haystack`, which is no call of `contains` (16.14).
    pub fn membership(&mut self, needle: Expr<'a>, haystack: Expr<'a>) -> Parsed<Expr<'a>> {
        let searched = match (haystack.kind, plain_type(haystack)) {
            (Kind::Str(_), _) => Some("a string"),
            (Kind::Map(_), _) => Some("an object map"),
            (Kind::Array(_) | Kind::Char(_), _) | (_, None) => None,
            (_, Some(_)) => {
                let message = "'in' expression expects a string, array or object map";
                return reject_at(haystack.position, message);
            }
        };
        let unfit =
            plain_type(needle).filter(|_| !matches!(needle.kind, Kind::Str(_) | Kind::Char(_)));
        if let Some((searched, unfit)) = searched.zip(unfit) {
            let message = format!("'in' expression for {searched} expects a string, not {unfit}");
            return reject_at(needle.position, message);
        }
        self.check_folded_in(needle, haystack)?;
        let call = self.arena.alloc(Call {
            name: self.lexer.names.intern("in"),
            style: Style::Form(Form::In),
            in_caller_scope: false,
            arguments: self.arena.alloc([needle, haystack]),
        });
        Ok(self.node(Kind::Call(call), needle.position))
    }

    /// `break` takes no value, and `throw` and `return` are bare only before `;` or the end (15.2).
    pub fn has_operand_in_2020(&self, jump: Option<JumpKind>) -> bool {
        jump != Some(JumpKind::Break) && !self.at(Mark::Semicolon) && !self.at_end()
    }

    /// Rejects what may not follow a dot, or be the name of a script function.
    pub fn check_keyword_in_2020(&self, is_method: bool) -> Parsed<()> {
        match (self.lexer.token, is_method) {
            (Token::Mark(Mark::Form(Form::Eval | Form::Fn)), true) => {
                let name = self.lexer.text();
                self.reject(format_args!(
                    "'{name}' should not be called in method style. Try {name}(...);"
                ))
            }
            (Token::Mark(Mark::Form(Form::Call | Form::Curry)), _) => Ok(()),
            (Token::Mark(Mark::Form(Form::TypeOf | Form::IsShared)), true) => Ok(()),
            (Token::Mark(Mark::Form(_)), _) => {
                unsupported("a keyword as a method or a script function, in 2020")
            }
            _ => Ok(()),
        }
    }

    /// A `;` that ends nothing is a statement, whose value is `()` (15.2).
    pub fn empty_statement(&mut self, statements: &mut List<'a, Expr<'a>>) {
        if self.rules.has_early_grammar && self.at(Mark::Semicolon) {
            if let Some(previous) = statements.last() {
                discard(previous);
            }
            statements.push(self.node(Kind::Unit, self.lexer.position));
        }
    }

    /// The rest of `export a, b as c`, behind its first item.
    pub fn export_list(&mut self, first: Expr<'a>) -> Parsed<Expr<'a>> {
        let mut items = self.list();
        items.push(first);
        while self.eat(Mark::Comma) {
            items.push(self.exported_variable(first.position)?);
        }
        if matches!(self.lexer.token, Token::Name(_)) {
            return self.expecting("',' to separate the list of exports");
        }
        Ok(self.node(Kind::Block(items.into_bump_slice()), first.position))
    }

    /// An element or a property of a constant is as plainly constant as its name (15.4).
    pub fn check_target_in_2020(&self, target: Expr<'a>) -> Parsed<()> {
        let Kind::Chain(root, steps) = target.kind else {
            return self.check_variable_target(target);
        };
        if steps
            .iter()
            .any(|step| matches!(step.kind, StepKind::Method(_)))
        {
            return unsupported("an assignment to what a method returns, in 2020");
        }
        self.check_variable_target(root)
    }

    fn check_variable_target(&self, root: Expr<'a>) -> Parsed<()> {
        match root.kind {
            Kind::Variable(variable)
                if self.scopes.is_declared_in_function(variable.name)
                    && matches!(
                        self.scopes.mutability(variable.name),
                        Mutability::Constant(_)
                    ) =>
            {
                let message = format!("Cannot assign to constant '{}'", variable.name);
                reject_at(root.position, message)
            }
            _ => Ok(()),
        }
    }

    /// A string literal is rejected behind the character that takes it over the host's limit.
    pub fn long_text_in_2020<T>(&self, text: &str) -> Parsed<T> {
        let fitting = text
            .char_indices()
            .take_while(|(at, _)| *at <= self.max_string);
        let Position { line, column } = self.lexer.position;
        let column = column + fitting.count() as u32 + 1;
        let limit = self.max_string;
        let message = format!("Length of string literal exceeds the maximum limit ({limit})");
        reject_at(Position { line, column }, message)
    }
}

fn is_indexable(root: Expr<'_>) -> bool {
    matches!(root.kind, Kind::Str(_) | Kind::Array(_) | Kind::Map(_))
        || (plain_type(root).is_none()
            && !matches!(root.kind, Kind::Closure(closure) if closure.captures.is_empty()))
}

/// What a message calls an expression whose type is plain.
fn plain_type(expression: Expr<'_>) -> Option<&'static str> {
    match expression.kind {
        Kind::Float(_) => Some("a float"),
        Kind::Logic(Logic::And | Logic::Or, ..) => Some("a boolean"),
        Kind::Call(call) if matches!(call.style, Style::Form(Form::In)) => Some("a boolean"),
        Kind::Closure(_) => None,
        _ => checks::plain_type(expression),
    }
}

/// Checks an index behind `root` and the steps `before` it (15.4).
pub fn check_index(root: Expr<'_>, before: &[Step<'_>], index: Expr<'_>) -> Parsed<()> {
    let literal = before.is_empty().then_some(root.kind);
    let message = match (literal, index.kind, plain_type(index)) {
        (_, Kind::Int(int @ ..0), _) => {
            format!("Array access expects non-negative index: {int} < 0")
        }
        (Some(Kind::Map(_)), Kind::Int(_), _) => {
            "Object map access expects string index, not a number".to_owned()
        }
        (Some(Kind::Array(_) | Kind::Str(_)), Kind::Str(_), _) => {
            "Array or string expects numeric index, not a string".to_owned()
        }
        (_, Kind::Int(_) | Kind::Str(_) | Kind::Array(_) | Kind::Map(_), _) | (_, _, None) => {
            return Ok(());
        }
        (_, _, Some(unfit)) => format!("Array access expects integer index, not {unfit}"),
    };
    reject_at(index.position, message)
}

/// Indexing and `in` count as inert if their operands do (18.9).
pub fn purity(kind: &Kind<'_>) -> Option<Purity> {
    let operands = match *kind {
        Kind::Call(call) if matches!(call.style, Style::Form(Form::In)) => {
            call.arguments.iter().map(|operand| operand.purity).max()?
        }
        Kind::Chain(root, steps) => steps.iter().try_fold(root.purity, |worst, step| match step
            .kind
        {
            StepKind::Index(index) => Some(worst.max(index.purity)),
            _ => None,
        })?,
        Kind::While(condition, body) => condition
            .map_or(Purity::Inert, |it| it.purity)
            .max(body.purity)
            .max(Purity::Inert),
        _ => return None,
    };
    Some(operands)
}

/// Marks the declarations at the end of a block, whose variables nothing uses (18.10).
pub fn mark_trailing_declarations(statements: &[Expr<'_>]) {
    for statement in statements.iter().rev() {
        match statement.kind {
            Kind::Let(declaration) => declaration.is_trailing.set(true),
            Kind::Import(..) => {}
            _ if statement.purity == Purity::Effectful => break,
            _ => {}
        }
    }
}

/// Today's description of a syntax error, as it was worded in 2020.
pub fn reword(description: String) -> String {
    const QUOTED: [&str; 2] = [
        "Expecting parameters for function ",
        "Expecting body statement block for function ",
    ];
    if let Some(head) = QUOTED.iter().find(|head| description.starts_with(**head)) {
        return format!("{head}'{}'", &description[head.len()..]);
    }
    if let Some(key) = description.strip_prefix("Duplicated property for object map literal: ") {
        return format!("Duplicated property '{key}' for object map literal");
    }
    if description.starts_with("method-call style") {
        return "method-call style does not support capturing".to_owned();
    }
    let names = description.strip_prefix("Duplicated parameter ");
    match names.and_then(|names| names.split_once(" for function ")) {
        Some((name, function)) => {
            format!("Duplicated parameter '{name}' for function '{function}'")
        }
        None => description.replace("anonymous function or closure", "anonymous function"),
    }
}
