//! Classes, and the forms that only their methods have.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::{Parsed, Parser, unsupported};
use crate::outline::Role;
use crate::suneido::ast::{Arguments, ExpressionKind, Statement, StatementKind};
use crate::suneido::class::{Class, UNNAMED};
use crate::suneido::display::quoted;
use crate::suneido::error::Rejection;
use crate::suneido::lex::Kind;
use crate::suneido::value::Value;

const SYNTAX: &str = "suneido.class.syntax";

/// What the methods of a class know of it.
pub struct Heading {
    name: Rc<str>,
    base: Option<Rc<str>>,
}

/// Where a statement stands in a `New` method.
#[derive(Clone, Copy)]
pub enum InNew {
    First,
    Later,
}

pub fn is_global(name: &str) -> bool {
    (name.strip_prefix('_').unwrap_or(name)).starts_with(|it: char| it.is_ascii_uppercase())
}

impl<'s> Parser<'s, '_, '_> {
    pub(super) fn is_at_class(&self) -> bool {
        let token = self.cursor.peek();
        token.text == "class" || (is_global(token.text) && self.cursor.ahead(1).text == "{")
    }

    pub(super) fn class(&mut self) -> Parsed<Value> {
        let has_base = !self.cursor.eat("class") || self.cursor.eat(":");
        let base = match has_base || self.cursor.peek().kind == Kind::Word {
            true => Some(self.base()?),
            false => None,
        };
        self.expect("{")?;
        let (index, name) = (self.classes.len(), self.class_name.clone());
        self.classes.push(Heading {
            name: name.unwrap_or(UNNAMED.into()),
            base: base.clone(),
        });
        let mut members = BTreeMap::new();
        while !self.cursor.eat("}") {
            let start = self.cursor.peek().start;
            let (name, is_new) = self.member_name(index)?;
            let value = self.naming(None, |parser| match parser.cursor.eat(":") {
                true => parser.member_value("}"),
                false => parser.method(index, is_new).map(Ok),
            })?;
            if members.insert(name.clone(), value).is_some() {
                if name.starts_with(UNNAMED) {
                    return unsupported("two members of one name in a class without a name");
                }
                let complaint = format!("duplicate member name ({})", quoted(&name));
                return Err(Rejection::syntax(SYNTAX, start, &complaint).into());
            }
            let _ = self.cursor.eat(",") || self.cursor.eat(";");
            self.cursor.note(start, Role::Part, "member");
        }
        self.heap.spend_on_values(members.len())?;
        self.heap.classes.push(Class { base, members });
        Ok(Value::Class(self.heap.classes.len() - 1))
    }

    fn base(&mut self) -> Parsed<Rc<str>> {
        let token = self.cursor.peek();
        if token.kind == Kind::Word && !is_global(token.text) {
            let complaint = "base class must be global defined in library, got:";
            return Err(self.breach(SYNTAX, &format!("{complaint} {}", token.text)));
        }
        self.global_name().map(Rc::from)
    }

    /// A global name. `_Name` is the earlier definition of the name that is being defined.
    pub(super) fn global_name(&mut self) -> Parsed<&'s str> {
        let name = self.cursor.peek().text;
        match name.strip_prefix('_') {
            Some(own) if self.definition.as_deref() != Some(own) => {
                Err(self.complain(&format!("invalid reference to {name}")))
            }
            _ => self.word(),
        }
    }

    /// The name that a member is kept under, and whether it is `New`.
    fn member_name(&mut self, class: usize) -> Parsed<(Rc<str>, bool)> {
        let token = self.cursor.peek();
        let name = match (token.kind, self.cursor.ahead(1).text) {
            (Kind::Word, ":" | "(") => self.cursor.advance().text.to_owned(),
            (Kind::String, ":") => self.string().or_else(|what| unsupported(&*what))?,
            (Kind::End | Kind::Broken(_), _) => return Err(self.unexpected("invalid constant, ")),
            _ => return unsupported("a member of a class without a name"),
        };
        Ok((self.private_name(class, &name)?, name == "New"))
    }

    /// A name that starts in lower case gets that of its class before it.
    fn private_name(&self, class: usize, name: &str) -> Parsed<Rc<str>> {
        let is_private = |name: &str| name.starts_with(|first: char| first.is_ascii_lowercase());
        let class = &self.classes[class].name;
        match (name.strip_prefix("getter_"), name.strip_prefix("Getter_")) {
            (Some(member), _) if is_private(member) => {
                Ok(format!("Getter_{class}_{member}").into())
            }
            (None, None) if is_private(name) => Ok(format!("{class}_{name}").into()),
            (None, member) if !member.is_some_and(is_private) => Ok(name.into()),
            _ => Err(self.breach(SYNTAX, &format!("invalid getter ({name})"))),
        }
    }

    /// The member that `.name` stands for here.
    pub(super) fn own_member(&self, name: &str) -> Parsed<Rc<str>> {
        match self.context.class {
            Some(class) => self.private_name(class, name),
            None => Ok(name.into()),
        }
    }

    /// The member that `this.name` stands for here.
    pub(super) fn member_of_this(&mut self, name: &str) -> Parsed<Rc<str>> {
        let may_be_private = self.context.class.is_some() && name.starts_with(char::is_lowercase);
        match may_be_private && self.choices.departs("suneido.class.this-private") {
            true => self.own_member(name),
            false => Ok(name.into()),
        }
    }

    pub(super) fn this(&mut self) -> ExpressionKind {
        self.code().is_closure = true;
        ExpressionKind::This
    }

    fn method(&mut self, class: usize, is_new: bool) -> Parsed<Value> {
        let code = self.new_code(false, |parser| {
            parser.context.class = Some(class);
            let start = parser.heading()?;
            if is_new {
                parser.start_of_new(start)?;
            }
            parser.body(start)
        });
        code.map(Value::Function)
    }

    /// Reads the first statement of `New`, with `super()` before it unless it is such a call.
    fn start_of_new(&mut self, brace: usize) -> Parsed<()> {
        let is_explicit = self.cursor.at("super") && self.cursor.ahead(1).text == "(";
        if let Some(base) = self.own_base().filter(|_| !is_explicit) {
            let call = ExpressionKind::Super {
                base,
                method: "New".into(),
                arguments: Arguments::default(),
            };
            self.code().body.push(Statement {
                at: brace,
                end: brace,
                kind: StatementKind::Expression(call.into()),
            });
        }
        if !self.cursor.at("}") {
            self.context.in_new = Some(InNew::First);
            let first = self.statement()?;
            self.code().body.push(first);
        }
        self.context.in_new = Some(InNew::Later);
        Ok(())
    }

    fn own_base(&self) -> Option<Rc<str>> {
        self.classes[self.context.class?].base.clone()
    }

    /// What starts with the word `super`.
    pub(super) fn super_call(&mut self) -> Parsed<ExpressionKind> {
        self.cursor.advance();
        let method = self.cursor.eat(".").then(|| self.word()).transpose()?;
        if !self.cursor.at("(") && !self.cursor.at("{") {
            return unsupported("`super` without a call");
        }
        match (method, self.context.in_new) {
            (Some(method), _) => self.check_method_name(method)?,
            (None, None) => self.late_fault(SYNTAX, "super(...) only valid in New method")?,
            (None, Some(InNew::Later)) => {
                self.late_fault(SYNTAX, "super(...) must be first statement")?
            }
            (None, Some(InNew::First)) => {}
        }
        let base = self.own_base();
        if base.is_none() {
            self.late_fault(SYNTAX, "super requires parent")?;
        }
        self.this();
        Ok(ExpressionKind::Super {
            base: base.unwrap_or_default(),
            method: method.unwrap_or("New").into(),
            arguments: self.call_arguments()?,
        })
    }

    /// Only `new` and `super(…)` may call `New`.
    pub(super) fn check_method_name(&mut self, name: &str) -> Parsed<()> {
        match name {
            "New" => self.late_fault(SYNTAX, "can't explicitly call New method"),
            _ => Ok(()),
        }
    }

    /// Only a bare `return` may stand in `New`.
    pub(super) fn check_returned_value(&mut self) -> Parsed<()> {
        match self.context.in_new {
            Some(_) => self.late_fault(SYNTAX, "New cannot return a value"),
            None => Ok(()),
        }
    }

    /// `new CLASS`, with or without arguments.
    pub(super) fn construction(&mut self) -> Parsed<ExpressionKind> {
        self.cursor.advance();
        let class = self.selection()?;
        let arguments = match self.cursor.at("(") && !self.cursor.peek().starts_line {
            true => self.call_arguments()?,
            false => Arguments::default(),
        };
        Ok(ExpressionKind::New(Box::new(class), arguments))
    }
}
