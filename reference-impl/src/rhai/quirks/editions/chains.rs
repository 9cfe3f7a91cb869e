//! Indexes that are taken for something else.

use std::ptr;

use super::blocks::unwrapped;
use super::{Quirk, tree};
use crate::rhai::ast::{Expr, Form, Kind, Purity, Step, StepKind, Style};
use crate::rhai::error::{At, Fault, Flow, Indexed};
use crate::rhai::evaluate::Machine;
use crate::rhai::evaluate::index::{Part, Piece};
use crate::rhai::value::Value;

impl<'a> Machine<'a> {
    /// A chain, or an assignment to one, with other steps than were written.
    pub(super) fn misread_steps(&mut self, node: Expr<'a>) -> Option<Expr<'a>> {
        let (root, steps) = tree::chain(node)?;
        let steps = self
            .split_indexes(steps)
            .or_else(|| self.index_applied_to_key(steps))?;
        self.meter.allocate(size_of_val(steps.as_slice())).ok()?;
        let chain = Kind::Chain(root, self.names.arena.alloc_slice_copy(&steps));
        Some(match node.kind {
            Kind::Assign(operator, target, value) => self.variant(
                node,
                Kind::Assign(operator, self.variant(target, chain), value),
            ),
            _ => self.variant(node, chain),
        })
    }

    /// `a[b[0]]` becomes `a[b][0]`: before a dot in 1.x, and out of a block in 0.19.5.
    fn split_indexes(&mut self, steps: &'a [Step<'a>]) -> Option<Vec<Step<'a>>> {
        let mut split: Option<Vec<_>> = None;
        for (place, step) in steps.iter().enumerate() {
            let inner = match (step.kind, steps.get(place + 1).map(|next| next.kind)) {
                (StepKind::Index(index), None) if self.is_optimized() => {
                    unwrapped(index).map(|inner| (inner, Quirk::BlockInIndexUnwrapped))
                }
                (StepKind::Index(index), Some(StepKind::Method(_) | StepKind::Property(_))) => {
                    let is_element =
                        matches!(index.kind, Kind::Chain(_, [first, ..]) if is_index(first));
                    is_element.then_some((index, Quirk::ElementAsIndexSplit))
                }
                _ => None,
            };
            if let Some((inner, quirk)) = inner
                && let Kind::Chain(root, more) = inner.kind
                && self.quirk_at_node(quirk, inner)
            {
                let split = split.get_or_insert_with(|| steps[..place].to_vec());
                split.push(Step {
                    kind: StepKind::Index(root),
                    ..*step
                });
                split.extend(more);
            } else if let Some(split) = &mut split {
                split.push(*step);
            }
        }
        split
    }

    /// `m["ab"][0]` becomes `m['a']`.
    fn index_applied_to_key(&mut self, steps: &'a [Step<'a>]) -> Option<Vec<Step<'a>>> {
        let [before @ .., first, last] = steps else {
            return None;
        };
        let (StepKind::Index(key), StepKind::Index(index)) = (first.kind, last.kind) else {
            return None;
        };
        let selected = match (key.kind, index.kind) {
            (Kind::Str(text), Kind::Int(place @ 0..)) => {
                Kind::Char(text.chars().nth(place as usize)?)
            }
            (Kind::Array(elements), Kind::Int(place @ 0..)) => elements.get(place as usize)?.kind,
            (Kind::Map(entries), Kind::Str(name)) => (entries.iter().find(|entry| entry.0 == name))
                .map_or(Kind::Unit, |entry| entry.1.kind),
            _ => return None,
        };
        let kind = StepKind::Index(self.variant(key, selected));
        (key.purity != Purity::Effectful
            && self.is_optimized()
            && self.course.quirk(Quirk::IndexAppliedToKey))
        .then(|| [before, &[Step { kind, ..*first }]].concat())
    }

    /// For a node that is about to be evaluated during `parent`, in 0.19.5.
    pub(super) fn check_part_of_chain(&mut self, node: Expr<'a>, parent: Expr<'a>) -> Flow<'a, ()> {
        let Some((root, steps)) = tree::chain(parent) else {
            return Ok(());
        };
        if let Kind::Qualified(path, name) = node.kind
            && ptr::eq(root, node)
            && is_index(&steps[0])
            && self.quirk_at_node(Quirk::ModuleArrayNotFound, node)
        {
            self.module(path)?;
            let fault = Fault::VariableNotFound(format!("{path}::{name}").into());
            return self.raise(fault, At::Name(node.position));
        }
        let is_node =
            |step: &Step<'a>| matches!(step.kind, StepKind::Index(it) if ptr::eq(it, node));
        let Some(place) = steps.iter().position(is_node) else {
            return Ok(());
        };
        let next = steps.get(place + 1);
        if is_call(node) && next.is_some_and(is_index) {
            return self.panic_at_node(Quirk::CallInNestedIndexPanics, node);
        }
        match unwrapped(node).filter(|inner| self.is_optimized() && is_call(inner)) {
            // The arguments of the last one are evaluated first.
            Some(call)
                if next.is_none() && self.quirk_at_node(Quirk::BlockInIndexUnwrapped, node) =>
            {
                for argument in call.parts() {
                    self.evaluate(argument)?;
                }
                self.panic_at_node(Quirk::BlockInIndexUnwrapped, node)
            }
            Some(_) => self.panic_at_node(Quirk::BlockInIndexUnwrapped, node),
            None => Ok(()),
        }
    }

    /// The part that an index selects, if that is not the right one.
    #[inline]
    pub fn part_with_earlier_defects<'k>(
        &mut self,
        whole: &Value<'a>,
        step: &Step<'a>,
        index: &Value<'a>,
        is_assigned: bool,
    ) -> Option<Flow<'a, Part<'k, 'a>>>
    where
        'a: 'k,
    {
        let (true, StepKind::Index(expression)) = (self.quirks.editions.is_on, step.kind) else {
            return None;
        };
        let is_updated = is_assigned
            && (self.quirks.editions.node)
                .is_some_and(|it| matches!(it.kind, Kind::Assign(Some(_), ..)));
        match (whole, index) {
            // The copy that is changed is never written back.
            (Value::Str(_) | Value::Int(_) | Value::Blob(_), _)
                if is_updated && self.course.quirk(Quirk::PieceUpdateLost) =>
            {
                let part = self.select(whole, step, index, None);
                Some(
                    part.and_then(|part| self.copy_part(whole, part))
                        .map(Part::Computed),
                )
            }
            (Value::Map(_), Value::Pointer(key))
                if is_assigned && self.course.quirk(Quirk::PointerAsKey) =>
            {
                self.rely_on_letters(&key.name.text.into());
                Some(Ok(Part::Entry(key.name.text)))
            }
            (Value::Array(array), &Value::Int(index))
                if self.starts_at_first(index, array.len()) =>
            {
                Some(match array.is_empty() {
                    true => self.panic(Quirk::BeforeStartIsFirst),
                    false => Ok(Part::Element(0)),
                })
            }
            (Value::Blob(blob), &Value::Int(index)) if self.starts_at_first(index, blob.len()) => {
                Some(match blob.is_empty() {
                    true => self.panic(Quirk::BeforeStartIsFirst),
                    false => Ok(Part::Piece(Piece::Byte(0))),
                })
            }
            (Value::Int(_), &Value::Int(index)) if self.starts_at_first(index, 64) => {
                Some(Ok(Part::Piece(Piece::Bit(0))))
            }
            (
                Value::Int(_),
                &(Value::Range(0..64, index @ (64 | i64::MAX))
                | Value::RangeInclusive(0..64, index @ i64::MAX)),
            ) if self.course.quirk(Quirk::BitRangeEndMischecked) => {
                let (of, length) = (Indexed::BitField, 64);
                let at = At::Index(self.blamed_start(expression));
                Some(self.raise(Fault::Bounds { of, index, length }, at))
            }
            _ => None,
        }
    }

    /// Whether an index before the start is taken for the first place.
    pub(super) fn starts_at_first(&mut self, index: i64, length: usize) -> bool {
        index < -(length as i64) && self.course.quirk(Quirk::BeforeStartIsFirst)
    }
}

fn is_index(step: &Step<'_>) -> bool {
    matches!(step.kind, StepKind::Index(_))
}

/// Whether a node is a call to 0.19.5, as an operator and a closure with captures are.
fn is_call(node: Expr<'_>) -> bool {
    match node.kind {
        Kind::Call(call) => !matches!(call.style, Style::Form(Form::In)),
        Kind::Closure(closure) => !closure.captures.is_empty(),
        _ => matches!(node.kind, Kind::Unary(..) | Kind::Binary(..)),
    }
}
