//! Steps that call a getter, a setter or an indexer (20.3, 20.5 to 20.7). They work on a copy of
//! the part, which is then written back.

use std::rc::Rc;
use std::slice::from_ref;

use throwcheck_spec::Facet;

use super::gadget::Member;
use crate::rhai::ast::{Step, StepKind};
use crate::rhai::error::{At, Fault, Flow, Interrupt};
use crate::rhai::evaluate::Machine;
use crate::rhai::evaluate::assign::Assignment;
use crate::rhai::evaluate::chain::Access;
use crate::rhai::name::Name;
use crate::rhai::print::Style;
use crate::rhai::value::Value;

/// A step that calls accessors, with the value of its index.
#[derive(Clone, Copy)]
pub struct Accessor<'s, 'a> {
    pub step: &'a Step<'a>,
    pub index: &'s Value<'a>,
    /// Whether what it is taken from is constant.
    pub is_constant: bool,
}

/// What an accessor gives, or `None` if the type has no such accessor.
type Found<'a, T = Value<'a>> = Option<Flow<'a, T>>;

impl<'a> Machine<'a> {
    /// Whether an index or a property of this value is the host's, or its tag.
    #[inline]
    pub fn has_accessors(&self, owner: &Value<'a>, step: &Step<'a>) -> bool {
        match (step.kind, owner.bare()) {
            (StepKind::Method(_), _) | (_, Value::Map(_)) => false,
            (_, Value::Gadget(_)) => true,
            (StepKind::Property(name), _) => {
                (name.text == "tag" && !self.rules.has_early_library) || self.has_native_accessors()
            }
            (_, Value::Array(_) | Value::Blob(_) | Value::Str(_) | Value::Int(_)) => false,
            _ => self.has_native_accessors(),
        }
    }

    /// Whether any of the host's native functions is an accessor. Each call of one may show.
    #[inline]
    pub fn has_native_accessors(&self) -> bool {
        self.host.natives.iter().any(|it| it.name.contains('$'))
    }

    /// Takes such a step and the rest of its chain.
    #[cold]
    pub fn follow_accessor(
        &mut self,
        owner: &mut Value<'a>,
        accessor: Accessor<'_, 'a>,
        rest: &'a [Step<'a>],
        operands: &mut [Value<'a>],
    ) -> Flow<'a> {
        let read = self.read_part(owner, accessor)?;
        let mut copy = read.clone();
        let result = self.nested(|it| it.follow(&mut copy, Access::PLACE, rest, operands))?;
        if !copy.is_copy_of(&read) && !self.drops_accessed(rest) {
            self.write_back(owner, accessor, copy)?;
        } else if rest.iter().any(Step::is_method) {
            self.write_back_idly(owner, accessor, read)?;
        }
        Ok(result)
    }

    /// The choice of 20.14, which is taken only where it may show.
    fn write_back_idly(
        &mut self,
        owner: &mut Value<'a>,
        accessor: Accessor<'_, 'a>,
        read: Value<'a>,
    ) -> Flow<'a, ()> {
        let may_show = self.has_native_accessors()
            || self
                .write_back(&mut owner.clone(), accessor, read.clone())
                .is_err();
        match may_show && self.course.departs("rhai.type.idle-write") {
            true => self.write_back(owner, accessor, read),
            false => Ok(()),
        }
    }

    /// The same for the target of an assignment.
    #[cold]
    pub fn store_by_accessor(
        &mut self,
        owner: &mut Value<'a>,
        accessor: Accessor<'_, 'a>,
        (rest, operands): (&'a [Step<'a>], &[Value<'a>]),
        assignment: Assignment<'a>,
    ) -> Flow<'a, ()> {
        if rest.is_empty() && assignment.operator.is_none() {
            return self.write_part(owner, accessor, assignment.value);
        }
        let mut copy = match self.read_part(owner, accessor) {
            Err(failure) if rest.is_empty() && self.assigns_unread(accessor.step, &failure) => {
                return self.write_part(owner, accessor, assignment.value);
            }
            read => read?,
        };
        self.nested(|machine| machine.store(&mut copy, false, rest, operands, assignment))?;
        match rest {
            [] => self.write_part(owner, accessor, copy),
            _ => self.write_back(owner, accessor, copy),
        }
    }

    fn read_part(
        &mut self,
        owner: &Value<'a>,
        Accessor { step, index, .. }: Accessor<'_, 'a>,
    ) -> Flow<'a> {
        self.meter.steps += 1;
        let StepKind::Property(name) = step.kind else {
            let found = self.call_index_getter(owner, index, At::Index(step.position));
            return found.unwrap_or_else(|| self.no_indexer(owner, step, index, None));
        };
        let at = At::Property(step.position);
        let missed = match self.call_getter(owner, name, at) {
            Some(Err(failure)) if is_of_kind(&failure, "ErrorDotExpr") => Err(failure),
            Some(found) => return found,
            None => self.no_property(owner, name, None, at),
        };
        let found = self.call_index_getter(owner, &name.text.into(), at);
        self.fall_back(found, step).unwrap_or(missed)
    }

    fn write_part(
        &mut self,
        owner: &mut Value<'a>,
        accessor: Accessor<'_, 'a>,
        value: Value<'a>,
    ) -> Flow<'a, ()> {
        let Accessor {
            step,
            index,
            is_constant,
        } = accessor;
        self.meter.steps += 1;
        let StepKind::Property(name) = step.kind else {
            let at = At::Index(step.position);
            (self.check_operator_race("index$set$", &[index, &value]))
                .map_err(|race| self.reword_race(race, At::Call(step.position)))?;
            let found = self.call_index_setter(owner, is_constant, index, &value, at);
            return match found.unwrap_or_else(|| self.no_indexer(owner, step, index, Some(&value)))
            {
                Err(failure)
                    if is_of_kind(&failure, "ErrorIndexingType")
                        && self.ignores_missing_indexer() =>
                {
                    Ok(())
                }
                stored => stored,
            };
        };
        let at = At::Property(step.position);
        if self.locks > 0 {
            self.check_operator_race(&format!("set${name}"), &[&value])?;
        }
        let missed = match self.call_setter(owner, is_constant, name.text, &value, at) {
            Some(Err(failure)) if is_of_kind(&failure, "ErrorDotExpr") => Err(failure),
            Some(found) => return found,
            None => self.no_property(owner, name, Some(&value), at),
        };
        let found = self.call_index_setter(owner, is_constant, &name.text.into(), &value, at);
        self.fall_back(found, step).unwrap_or(missed)
    }

    /// A part that has no setter stays as it was (20.6).
    fn write_back(
        &mut self,
        owner: &mut Value<'a>,
        accessor: Accessor<'_, 'a>,
        value: Value<'a>,
    ) -> Flow<'a, ()> {
        self.note("rhai.type.write-back", Facet::Value);
        let Accessor {
            step,
            index,
            is_constant,
        } = accessor;
        let found = match step.kind {
            StepKind::Property(name) => {
                let at = At::Property(step.position);
                match self.call_setter(owner, is_constant, name.text, &value, at) {
                    Some(Err(failure)) if is_of_kind(&failure, "ErrorDotExpr") => {}
                    Some(found) => return found,
                    None => {}
                }
                let found =
                    self.call_index_setter(owner, is_constant, &name.text.into(), &value, at);
                self.fall_back(found, step)
            }
            _ => {
                self.call_index_setter(owner, is_constant, index, &value, At::Index(step.position))
            }
        };
        match found {
            Some(Err(failure)) if !is_of_kind(&failure, "ErrorIndexingType") => Err(failure),
            _ => Ok(()),
        }
    }

    /// What an indexer has given in place of a property's accessor, unless it is missing too (20.5).
    fn fall_back<T>(&mut self, found: Found<'a, T>, step: &Step<'a>) -> Found<'a, T> {
        self.note("rhai.type.fall-back", Facet::Flow);
        let mut failure = match found? {
            Err(failure) if is_of_kind(&failure, "ErrorIndexingType") => return None,
            Err(failure) => failure,
            done => return Some(done),
        };
        let mut departs = || self.course.departs("rhai.type.fall-back-position");
        match &mut failure {
            Interrupt::Catchable(error) if departs() => error.move_to(Some(step.opening)),
            Interrupt::Fatal(error) if error.position.is_some() && departs() => {
                error.move_to(Some(step.opening));
            }
            _ => {}
        }
        Some(Err(failure))
    }

    fn call_getter(&mut self, owner: &Value<'a>, name: Name<'a>, at: At) -> Found<'a> {
        match (name.text, owner.bare()) {
            ("tag", _) => Some(Ok(owner.tag().into())),
            ("item" | "copy", Value::Gadget(gadget)) => Some(
                self.use_member(gadget, Member::Get, at)
                    .map(|()| gadget.item.clone()),
            ),
            (_, owner) => self.getter(name, owner, at).transpose(),
        }
    }

    fn call_setter(
        &mut self,
        owner: &mut Value<'a>,
        is_constant: bool,
        name: &str,
        value: &Value<'a>,
        at: At,
    ) -> Found<'a, ()> {
        let function = format!("set${name}");
        let native = self.native_of_host(&function, Some(owner), from_ref(value), None);
        let is_own = matches!(
            (name, owner.bare(), value.bare()),
            ("tag", _, Value::Int(_)) | ("item", Value::Gadget(_), _)
        );
        if is_constant && (is_own || native.is_some()) {
            let message = format!("Cannot modify property '{name}' of constant");
            return Some(self.refuse_setter(&message, &function, at));
        }
        Some(match (name, owner.bare_mut(), value.bare()) {
            ("tag", _, Value::Int(tag)) => self.set_tag(owner, *tag, at),
            ("item", Value::Gadget(gadget), _) => {
                let allowed = self.use_member(gadget, Member::Set, at);
                allowed.map(|()| Rc::make_mut(gadget).item = value.clone())
            }
            _ => self
                .call_native(native?, Some(owner), from_ref(value), at)
                .map(drop),
        })
    }

    fn call_index_getter(&mut self, owner: &Value<'a>, index: &Value<'a>, at: At) -> Found<'a> {
        let Value::Gadget(gadget) = owner.bare() else {
            let native = self.native_of_host("index$get$", Some(owner), from_ref(index), None)?;
            return Some(self.call_native(native, Some(owner), from_ref(index), at));
        };
        let allowed = self.use_member(gadget, Member::IndexGet, at);
        let allowed = allowed.and_then(|()| self.check_key(index, at));
        Some(allowed.map(|()| gadget.item.clone()))
    }

    fn call_index_setter(
        &mut self,
        owner: &mut Value<'a>,
        is_constant: bool,
        index: &Value<'a>,
        value: &Value<'a>,
        at: At,
    ) -> Found<'a, ()> {
        let operands = [index.clone(), value.clone()];
        let native = self.native_of_host("index$set$", Some(owner), &operands, None);
        if is_constant && (native.is_some() || matches!(owner.bare(), Value::Gadget(_))) {
            return Some(self.refuse_setter(
                "Cannot assign to indexer of constant",
                "index$set$",
                at,
            ));
        }
        let Value::Gadget(gadget) = owner.bare_mut() else {
            return Some(
                self.call_native(native?, Some(owner), &operands, at)
                    .map(drop),
            );
        };
        let allowed = self.use_member(gadget, Member::IndexSet, at);
        let allowed = allowed.and_then(|()| self.check_key(index, at));
        Some(allowed.map(|()| Rc::make_mut(gadget).item = value.clone()))
    }

    /// A gadget has two indexes.
    fn check_key(&mut self, index: &Value<'a>, at: At) -> Flow<'a, ()> {
        match index.bare() {
            Value::Int(0) => Ok(()),
            Value::Str(key) if key == "key" => Ok(()),
            _ => {
                let message = format!("Invalid index: {}", self.show(index, Style::Host)?);
                let fields = [("index", index.clone())];
                self.raise(Fault::worded("ErrorIndexNotFound", &message, fields), at)
            }
        }
    }

    /// 20.7
    fn refuse_setter(&mut self, message: &str, function: &str, at: At) -> Flow<'a, ()> {
        let fields = [("function", function.into())];
        self.raise(
            Fault::worded("ErrorNonPureMethodCallOnConstant", message, fields),
            at,
        )
    }
}

fn is_of_kind(interrupt: &Interrupt<'_>, kind: &str) -> bool {
    matches!(interrupt, Interrupt::Catchable(error) if error.kind() == kind)
}
