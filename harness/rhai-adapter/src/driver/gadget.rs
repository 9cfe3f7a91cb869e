//! The host type, each of whose members can be made to fail.

use std::any::TypeId;

use rhai::{Dynamic, Engine, EvalAltResult, INT, ImmutableString, Module};
use throwcheck_spec::boundary::ErrorKind;

use super::compat::NO_POSITION;
use super::setup::SharedRun;
use super::{Evaluated, values};

pub const NAME: &str = "Gadget";

const MEMBERS: &[&str] = &[
    "get",
    "set",
    "index-get",
    "index-set",
    "method",
    "add",
    "add-assign",
    "subtract",
    "equals",
    "iterate",
    "to-string",
    "to-debug",
];

#[derive(Clone, Default)]
pub struct Gadget {
    item: Dynamic,
    /// The member that fails, and how.
    fault: Option<(&'static str, ErrorKind)>,
}

impl Gadget {
    fn check(&self, member: &str) -> Evaluated<()> {
        match self.fault.filter(|(faulty, _)| *faulty == member) {
            Some((_, kind)) => Err(values::error(kind)?),
            None => Ok(()),
        }
    }

    fn get(&self, member: &str) -> Evaluated<Dynamic> {
        self.check(member).map(|()| self.item.clone())
    }

    fn set(&mut self, member: &str, item: Dynamic) -> Evaluated<()> {
        self.check(member).map(|()| self.item = item)
    }

    fn with(mut self, member: &str, item: Dynamic) -> Evaluated<Self> {
        self.set(member, item).map(|()| self)
    }

    #[allow(dead_code)] // A build may have no indexers.
    fn at(&mut self, member: &str, index: Dynamic) -> Evaluated<&mut Dynamic> {
        self.check(member)?;
        let is_key = (index.read_lock::<ImmutableString>()).is_some_and(|key| *key == "key");
        match is_key || index.as_int() == Ok(0) {
            true => Ok(&mut self.item),
            false => Err(EvalAltResult::ErrorIndexNotFound(index, NO_POSITION).into()),
        }
    }
}

pub fn register(engine: &mut Engine, run: &SharedRun) {
    engine.register_type_with_name::<Gadget>(NAME);
    engine.register_fn("gadget", |item: Dynamic| Gadget { item, fault: None });
    let run = run.clone();
    engine.register_fn(
        "gadget",
        move |item: Dynamic, member: ImmutableString, kind: ImmutableString| -> Evaluated<Gadget> {
            let member = MEMBERS.iter().copied().find(|it| member == *it);
            let fault = member.zip(kind.parse::<ErrorKind>().ok());
            let (_, kind) = fault.ok_or_else(|| values::thrown("no such fault"))?;
            run.or_refuse(values::error(kind).map(|_| Ok(Gadget { item, fault })))
        },
    );

    #[cfg(not(feature = "no_object"))]
    engine
        .register_get("item", |it: &mut Gadget| it.get("get"))
        .register_get("copy", |it: &mut Gadget| it.get("get"))
        .register_set("item", |it: &mut Gadget, item: Dynamic| it.set("set", item));
    #[cfg(any(not(feature = "no_index"), not(feature = "no_object")))]
    engine
        .register_indexer_get(|it: &mut Gadget, index: Dynamic| it.at("index-get", index).cloned())
        .register_indexer_set(|it: &mut Gadget, index: Dynamic, item: Dynamic| {
            it.at("index-set", index).map(|place| *place = item)
        });
    engine
        .register_fn("swap", |it: &mut Gadget, item: Dynamic| {
            let before = std::mem::replace(&mut it.item, item);
            it.check("method").map(|()| before)
        })
        .register_fn("+", |it: Gadget, item: Dynamic| it.with("add", item))
        .register_fn("-", |it: Gadget, item: Dynamic| it.with("subtract", item))
        .register_fn("+=", |it: &mut Gadget, item: Dynamic| {
            it.set("add-assign", item)
        })
        .register_fn("==", |it: Gadget, other: Gadget| {
            let (own, other) = (it.item.as_int(), other.item.as_int());
            it.check("equals").map(|()| own.is_ok() && own == other)
        })
        .register_fn("to_string", |it: &mut Gadget| {
            it.check("to-string").map(|()| "gadget".to_owned())
        })
        .register_fn("to_debug", |it: &mut Gadget| {
            it.check("to-debug").map(|()| NAME.to_owned())
        });

    let mut iterators = Module::new();
    iterators.set_iter_result(TypeId::of::<Gadget>(), |it| {
        let it = it.cast::<Gadget>();
        Box::new((1..=3).map(move |number: INT| match number {
            2 => it.check("iterate").map(|()| number.into()),
            _ => Ok(number.into()),
        }))
    });
    engine.register_global_module(iterators.into());
}
