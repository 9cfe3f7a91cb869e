//! The host's type `Gadget`, and its members other than accessors (20.4, 20.8 to 20.10).

use std::mem::{replace, take};
use std::rc::Rc;

use throwcheck_spec::Facet;
use throwcheck_spec::boundary::ErrorKind;

use crate::rhai::ast::{For, Operator};
use crate::rhai::error::{At, Fault, Flow};
use crate::rhai::evaluate::Machine;
use crate::rhai::print::Style;
use crate::rhai::value::Value;

/// Its name in Rust.
pub const RUST_NAME: &str = "throwcheck_rhai::driver::gadget::Gadget";

#[derive(Clone)]
pub struct Gadget<'a> {
    pub item: Value<'a>,
    /// The member that always fails, and how.
    fault: Option<(Member, ErrorKind)>,
}

#[derive(Clone, Copy, PartialEq, Eq, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum Member {
    Get,
    Set,
    IndexGet,
    IndexSet,
    Method,
    Add,
    AddAssign,
    Subtract,
    Equals,
    Iterate,
    ToString,
    ToDebug,
}

impl<'a> Gadget<'a> {
    /// One whose members all work.
    pub fn holding(item: Value<'a>) -> Self {
        Self { item, fault: None }
    }

    fn failure_of(&self, member: Member) -> Option<ErrorKind> {
        let (_, kind) = self.fault.filter(|(faulty, _)| *faulty == member)?;
        Some(kind)
    }

    /// What the engine writes for it. Where a member fails, that is the name of its type (20.10).
    pub fn text(&self, style: Style) -> &'static str {
        match style {
            Style::Plain if self.failure_of(Member::ToString).is_none() => "gadget",
            Style::Plain | Style::Debug => "Gadget",
            _ => RUST_NAME,
        }
    }
}

impl<'a> Machine<'a> {
    /// Fails if this is the member that does.
    pub fn use_member(&mut self, gadget: &Gadget<'a>, member: Member, at: At) -> Flow<'a, ()> {
        let Some(kind) = gadget.failure_of(member) else {
            return Ok(());
        };
        self.note("rhai.type.failure", Facet::Flow);
        self.fail(kind, at)
    }

    /// The result of one of the host's functions on gadgets, if these arguments have one.
    pub fn gadget_function(
        &mut self,
        name: &str,
        first: &mut Value<'a>,
        others: &mut [Value<'a>],
        at: At,
    ) -> Flow<'a, Option<Value<'a>>> {
        let fault = match (name, &mut *others) {
            _ if !self.host.host_type => return Ok(None),
            ("gadget", []) => None,
            ("gadget", [member, kind]) => {
                let (Value::Str(member), Value::Str(kind)) = (member.bare(), kind.bare()) else {
                    return Ok(None);
                };
                match member.parse().ok().zip(kind.parse().ok()) {
                    None => return self.raise(Fault::Thrown("no such fault".into()), at),
                    fault => fault,
                }
            }
            ("swap", [new]) => {
                let Value::Gadget(gadget) = first.bare_mut() else {
                    return Ok(None);
                };
                let old = replace(&mut Rc::make_mut(gadget).item, take(new));
                return self
                    .use_member(gadget, Member::Method, at)
                    .map(|()| Some(old));
            }
            _ => return Ok(None),
        };
        let item = first.clone();
        Ok(Some(self.meter.made(Gadget { item, fault })?))
    }

    /// `gadget + right` or `gadget - right`.
    pub fn operate_on_gadget(
        &mut self,
        operator: Operator,
        gadget: &Gadget<'a>,
        right: &Value<'a>,
        at: At,
    ) -> Flow<'a> {
        let member = match operator {
            Operator::Add => Member::Add,
            _ => Member::Subtract,
        };
        self.use_member(gadget, member, at)?;
        let (item, fault) = (right.clone(), gadget.fault);
        Ok(self.meter.made(Gadget { item, fault })?)
    }

    pub fn gadgets_equal(
        &mut self,
        left: &Gadget<'a>,
        right: &Gadget<'a>,
        at: At,
    ) -> Flow<'a, bool> {
        self.use_member(left, Member::Equals, at)?;
        Ok(
            matches!((left.item.bare(), right.item.bare()), (Value::Int(a), Value::Int(b)) if a == b),
        )
    }

    /// 20.9
    pub fn iterate_gadget(&mut self, for_loop: &'a For<'a>, gadget: &Gadget<'a>) -> Flow<'a> {
        let (is_faulty, mut has_failed) = (gadget.failure_of(Member::Iterate).is_some(), false);
        let mut items = (1..=3).map_while(|item| {
            has_failed = is_faulty && item == 2;
            (!has_failed).then_some(Value::Int(item))
        });
        let value = self.scoped(|machine| machine.iterate(for_loop, &mut items))?;
        if has_failed {
            let position = self.blamed(for_loop.sequence).position;
            self.use_member(gadget, Member::Iterate, At::Token(position))?;
        }
        Ok(value)
    }

    /// A call of `to_string` or `to_debug`.
    pub fn call_printer(&mut self, value: &Value<'a>, style: Style, at: At) -> Flow<'a> {
        match value.bare() {
            Value::Gadget(gadget) => self.use_member(gadget, member_for(style), at)?,
            other => self.check_texts(other, style)?,
        }
        Ok(self.show(value, style)?.into())
    }

    /// Passes on a non-catchable error of a member by which the engine writes a value (20.10).
    #[inline]
    pub fn check_texts(&mut self, value: &Value<'a>, style: Style) -> Flow<'a, ()> {
        if !self.host.host_type {
            return Ok(());
        }
        let mut pending = vec![(value, style)];
        while let Some((value, style)) = pending.pop() {
            self.meter.visit(0)?;
            let nested = |part| (part, Style::Debug);
            match value.bare() {
                Value::Array(array) => pending.extend(array.iter().rev().map(nested)),
                Value::Map(map) => pending.extend(map.values().rev().map(nested)),
                Value::Gadget(gadget) => {
                    let kind = gadget.failure_of(member_for(style));
                    if let Some(kind) =
                        kind.filter(|it| !is_catchable(*it) && !self.discards_text_error())
                    {
                        if kind != ErrorKind::System {
                            self.leave_open("rhai.type.text-position");
                        }
                        return self.fail(kind, At::Nowhere);
                    }
                }
                _ => {}
            }
        }
        Ok(())
    }
}

fn member_for(style: Style) -> Member {
    match style {
        Style::Plain => Member::ToString,
        _ => Member::ToDebug,
    }
}

fn is_catchable(kind: ErrorKind) -> bool {
    use ErrorKind::*;
    !matches!(
        kind,
        System
            | Parsing
            | CustomSyntax
            | Terminated
            | StackOverflow
            | DataTooLarge
            | TooManyOperations
            | TooManyVariables
            | TooManyModules
    )
}
