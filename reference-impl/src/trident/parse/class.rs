//! `define class`. What the model lacks in a class's body is unsupported, and never rejected.

use super::expression::Reach;
use super::{Parsed, Parser, Refusal};
use crate::Role;
use crate::trident::lex::Kind;
use crate::trident::tree::{
    Accessors, Class, ClassBody, Function, Member, MemberKind, Parameter, StatementKind, Visibility,
};

/// The operators that a class can define for one operand, and for two.
const PREFIX_OPERATORS: &str = "! + - ++ --";
const BINARY_OPERATORS: &str = "+ - * / % < <= > >= == != && ||";

impl<'s> Parser<'s> {
    pub(super) fn class(&mut self) -> Parsed<StatementKind<'s>> {
        self.advance();
        let is_global = self.take("global") || !(self.take("local") || self.take("private"));
        if !self.take("class") || self.token().kind != Kind::Word {
            return Err(self.unsupported("this form of `define`"));
        }
        let name = self.advance();
        let base = self.take(":").then(|| self.type_name()).transpose()?;
        let body = if self.take("{") {
            let members = self.nested(Self::members).map_err(Refusal::inexact)?;
            Some(ClassBody { base, members })
        } else if base.is_some() || self.token().is("<") {
            return Err(self.unsupported("this head of a class"));
        } else {
            None
        };
        Ok(StatementKind::Class(Box::new(Class {
            at: name.start,
            name: name.text,
            is_global,
            body,
        })))
    }

    fn members(&mut self) -> Parsed<Vec<Member<'s>>> {
        let mut members = Vec::new();
        while !self.take("}") {
            if self.token().kind == Kind::Comment {
                self.advance();
            } else {
                members.push(self.member()?);
            }
        }
        Ok(members)
    }

    fn visibility(&mut self) -> Option<Visibility> {
        let visibility = match self.token().text {
            "private" => Visibility::Private,
            "local" => Visibility::Local,
            "public" => Visibility::Public,
            _ => return None,
        };
        self.advance();
        Some(visibility)
    }

    fn member(&mut self) -> Parsed<Member<'s>> {
        let start = self.token().start;
        let visibility = self.visibility().unwrap_or(Visibility::Local);
        let mut modifiers = Vec::new();
        while ["static", "final", "virtual"].contains(&self.token().text) {
            modifiers.push(self.advance().text);
        }
        if self.token().is("override") {
            modifiers.push(self.advance().text);
        }
        let has = |modifier| modifiers.contains(&modifier);
        let is_bare = self.token().start == start;
        let (kind, construct, allowed) = match (self.token().text, self.following().text) {
            _ if self.token().kind != Kind::Word => return Err(self.unsupported("this member")),
            ("var", _) => {
                let field = self.declaration(start, has("final"), Reach::Free)?;
                (MemberKind::Field(field), "field", "static final")
            }
            ("new", "(") => {
                self.advance();
                (MemberKind::Constructor(self.function()?), "constructor", "")
            }
            ("this", "[") => (self.indexer(visibility)?, "indexer", "final"),
            ("explicit" | "implicit", "<") if is_bare => (self.conversion()?, "conversion", ""),
            (_, "(") => {
                let method = MemberKind::Method(self.advance().text, self.function()?);
                (method, "method", "static final virtual override")
            }
            (_, "{") => {
                let property =
                    MemberKind::Property(self.advance().text, self.accessors(visibility)?);
                (property, "property", "static final")
            }
            ("operator", _) if is_bare => (self.operator_member()?, "operator-definition", ""),
            _ => return Err(self.unsupported("this member")),
        };
        let count = allowed.split(' ').filter(|it| has(it)).count();
        if count < modifiers.len() || (count > 1 && has("virtual") && !has("override")) {
            return Err(self.unsupported("these modifiers on a member"));
        }
        self.note(start, Role::Part, construct);
        Ok(Member {
            visibility,
            is_static: has("static"),
            is_final: has("final"),
            overrides: has("override"),
            kind,
        })
    }

    fn require_in_member(&mut self, text: &str) -> Parsed<()> {
        match self.take(text) {
            true => Ok(()),
            false => Err(self.unsupported(&format!("a member without its `{text}`"))),
        }
    }

    fn enclosed_parameter(&mut self, open: &str, close: &str) -> Parsed<Parameter<'s>> {
        self.require_in_member(open)?;
        let parameter = self.parameter()?;
        self.require_in_member(close)?;
        Ok(parameter)
    }

    fn indexer(&mut self, visibility: Visibility) -> Parsed<MemberKind<'s>> {
        self.advance();
        let index = self.enclosed_parameter("[", "]")?;
        Ok(MemberKind::Indexer(index, self.accessors(visibility)?))
    }

    fn accessors(&mut self, widest: Visibility) -> Parsed<Box<Accessors<'s>>> {
        self.require_in_member("{")?;
        let visibility = self.accessor_head("get", widest)?;
        let result = self.constraint()?;
        let getter = (visibility, self.function_body(Vec::new(), result)?);
        let start = self.token().start;
        let mut setter = None;
        if !self.token().is("}") {
            let visibility = self.accessor_head("set", widest)?;
            let parameter = self.enclosed_parameter("(", ")")?;
            setter = Some((visibility, self.function_body(vec![parameter], None)?));
            self.note(start, Role::Part, "setter");
        }
        self.require_in_member("}")?;
        Ok(Box::new(Accessors { getter, setter }))
    }

    fn accessor_head(&mut self, keyword: &str, widest: Visibility) -> Parsed<Visibility> {
        let visibility = self.visibility().unwrap_or(widest);
        if visibility > widest {
            return Err(self.unsupported("an accessor that is more visible than its property"));
        }
        self.require_in_member(keyword)?;
        Ok(visibility)
    }

    fn conversion(&mut self) -> Parsed<MemberKind<'s>> {
        let is_implicit = self.advance().text == "implicit";
        self.advance();
        let result = self.required_type()?;
        self.require_in_member(">")?;
        let function = self.function_body(Vec::new(), Some(result))?;
        Ok(MemberKind::Conversion {
            is_implicit,
            function,
        })
    }

    fn operator_member(&mut self) -> Parsed<MemberKind<'s>> {
        self.advance();
        let operator = self.advance().text;
        let function: Function = self.function()?;
        let operators = match function.parameters.len() {
            1 => PREFIX_OPERATORS,
            2 => BINARY_OPERATORS,
            _ => "",
        };
        if !operators.split_whitespace().any(|it| it == operator) {
            return Err(self.unsupported("a definition of this operator"));
        }
        Ok(MemberKind::Operator(operator, function))
    }
}
