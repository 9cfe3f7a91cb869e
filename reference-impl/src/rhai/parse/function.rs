//! Functions (13.7) and closures (13.8).

use std::mem::replace;

use super::depth::Depth;
use super::{Context, Origin, Parsed, Parser, reject_at, unsupported};
use crate::Role;
use crate::position::Position;
use crate::rhai::ast::{CLOSURE_NAME, Expr, Function, Kind, Operator};
use crate::rhai::meter::MAX_NAMESAKES;
use crate::rhai::name::Name;
use crate::rhai::resolve::Mutability;
use crate::rhai::token::{Mark, Token};

pub const MISPLACED_FUNCTION: &str = "Function definitions must be at global \
    level and cannot be inside a block or another function";

const FUNCTION_BODY: Context = Context {
    in_block: true,
    in_function: true,
    in_loop: false,
    in_pattern: false,
};

const PIPE: Mark = Mark::Operator(Operator::BitOr);

impl<'a> Parser<'a, '_> {
    pub fn misplaced_function<T>(&mut self) -> Parsed<T> {
        let position = self.lexer.position;
        self.function_keywords()?;
        reject_at(position, MISPLACED_FUNCTION)
    }

    /// Passes `fn` or `private fn`. Returns whether it was private, and the position of `fn`.
    pub fn function_keywords(&mut self) -> Parsed<(bool, Position)> {
        let (is_private, position) = (self.eat(Mark::Private), self.lexer.position);
        self.insist(Mark::Fn, "'fn' following 'private'")?;
        Ok((is_private, position))
    }

    /// Parses a definition, and files it under its name.
    pub fn function(&mut self) -> Parsed<()> {
        if self.context.in_block {
            return self.misplaced_function();
        }
        let (is_private, position) = self.function_keywords()?;
        let (this_type, name) = self.function_name()?;
        let outer = self.scopes.enter_function(false);
        let parameters = if self.eat(Mark::Unit) {
            &[]
        } else {
            self.insist(
                Mark::OpenParen,
                format_args!("parameters for function {name}"),
            )?;
            self.parameters(Some(name))?
        };
        if !self.at(Mark::OpenBrace) {
            return self.missing(format_args!("body statement block for function {name}"));
        }
        let own = self.mislimited_depth();
        let depth = replace(
            &mut self.depth,
            own.unwrap_or(Depth::of_function(self.setting.host)),
        );
        let body = self.within(FUNCTION_BODY, Self::block)?;
        self.depth = depth;
        self.scopes.leave_function(outer);

        let (unit, count) = (self.setting.unit, parameters.len());
        let own = || name.functions().take_while(|other| other.unit == unit);
        if own().count() >= MAX_NAMESAKES {
            return unsupported("more than 500 functions of one name");
        }
        if self.rules.rejects_duplicate_functions
            && own().any(|other| other.parameters.len() == count && other.this_type == this_type)
        {
            let count = match count {
                0 => "no parameters".to_owned(),
                1 => "1 parameter".to_owned(),
                _ => format!("{count} parameters"),
            };
            return reject_at(
                position,
                format!("Function {name} with {count} already exists"),
            );
        }
        self.has_functions = true;
        if self.setting.origin == Origin::File {
            name.function.set(Some(self.arena.alloc(Function {
                name,
                parameters,
                captures: &[],
                body,
                unit,
                is_private,
                this_type,
                namesake: name.function.get(),
            })));
        }
        Ok(())
    }

    /// The name, behind the type of which the function is a method, if there is one.
    pub fn function_name(&mut self) -> Parsed<(Option<&'a str>, Name<'a>)> {
        const WHAT: &str = "function name in function declaration";
        if self.rules.has_early_grammar {
            self.check_keyword_in_2020(false)?;
        }
        let has_typed_methods = self.rules.has_typed_methods;
        let (type_name, name) = match self.lexer.token {
            Token::Name(name) => (name.text, Some(name)),
            Token::Str(text) if has_typed_methods => (text, None),
            _ => return self.missing_name(WHAT),
        };
        self.advance();
        if let Some(name) = name.filter(|_| !(has_typed_methods && self.at(Mark::Dot))) {
            return Ok((None, name));
        }
        self.expect(Mark::Dot, "'.' after the type name for 'this'")?;
        let Token::Name(name) = self.lexer.token else {
            return self.missing_name(WHAT);
        };
        self.advance();
        let this_type = match type_name {
            "int" => "i64",
            "float" => "f64",
            other => other,
        };
        Ok((Some(this_type), name))
    }

    /// The parameters of the named function or of a closure, up to and with their closing mark.
    pub fn parameters(&mut self, function: Option<Name<'a>>) -> Parsed<&'a [Name<'a>]> {
        let closing = function.map_or(PIPE, |_| Mark::CloseParen);
        let mut parameters = self.list();
        while !self.eat(closing) {
            let start = self.lexer.start;
            if self.at(Mark::ReservedSymbol) && function.is_some() {
                return self.missing_name("name of a parameter");
            }
            let is_word = || self.lexer.text().starts_with(char::is_alphabetic);
            if !matches!(self.lexer.token, Token::Name(_)) && !is_word() {
                return self.expecting(match function {
                    Some(name) => format!("')' to close the parameters list of function '{name}'"),
                    None => {
                        "'|' to close the parameters list of anonymous function or closure".into()
                    }
                });
            }
            let parameter = self.variable_name()?;
            if self.scopes.is_declared_in_function(parameter.name) {
                let function = function.map_or("", |name| name.text);
                let message = format!(
                    "Duplicated parameter {} for function {function}",
                    parameter.name
                );
                return reject_at(parameter.position, message);
            }
            self.scopes.declare(parameter.name, Mutability::Variable);
            parameters.push(parameter.name);
            if !self.eat(Mark::Comma) && !self.at(closing) {
                return self.expecting(match function {
                    Some(name) => format!("',' to separate the parameters of function '{name}'"),
                    None => "',' to separate the parameters of anonymous function".into(),
                });
            }
            self.outline(start, Role::Part, || "parameter");
        }
        Ok(parameters.into_bump_slice())
    }

    /// The closure that starts at the current `|` or `||`.
    pub fn closure(&mut self) -> Parsed<Expr<'a>> {
        let has_parameters = self.at(PIPE);
        let position = self.advance();
        let outer = self.scopes.enter_function(true);
        let parameters = if has_parameters {
            self.parameters(None)?
        } else {
            &[]
        };
        if self.at(Mark::Semicolon) {
            return unsupported("a closure whose body is a semicolon");
        }
        let depth = self.depth;
        self.depth = depth.of_closure(self.setting.host);
        let body = self.within(FUNCTION_BODY, Self::lone_statement)?;
        self.depth = depth;
        let mut captures = self.list();
        for (name, position) in self.scopes.leave_function(outer) {
            self.check_variable(name, position)?;
            captures.push((self.resolve(name, position)?, position));
        }
        self.has_functions = true;
        let function = self.arena.alloc(Function {
            name: self.lexer.names.intern(CLOSURE_NAME),
            parameters,
            captures: captures.into_bump_slice(),
            body,
            unit: self.setting.unit,
            is_private: false,
            this_type: None,
            namesake: None,
        });
        Ok(self.node(Kind::Closure(function), position))
    }
}
