//! What a catch block receives in the other editions, and how errors travelled in 2020.

use crate::position::Position;
use crate::rhai::ast::Expr;
use crate::rhai::edition::Edition;
use crate::rhai::error::{At, Error, Fault, Flow, Interrupt, Layer, Left};
use crate::rhai::evaluate::{Machine, Passage};
use crate::rhai::meter::Unsupported;
use crate::rhai::value::{CellId, Pointer, Target, Value};

const CAPTURE_ORDER: &str = "rhai-2020.core.order";

impl<'a> Machine<'a> {
    /// The value of a catch variable where engine errors are strings (14.4, 17.1).
    pub fn caught_as_string(&mut self, error: &Error<'a, Fault<'a>>, body: Expr<'a>) -> Flow<'a> {
        if let Fault::Thrown(value) = &error.cause
            && (self.edition == Edition::NoObject
                || error.layers.is_empty()
                || self.optimizes(body, "rhai-2020.travel.thrown"))
        {
            return Ok(value.clone());
        }
        error.describe(&mut self.printer())?;
        Ok(self.meter.made(self.buffer.as_str())?)
    }

    /// Gives an error that leaves a call, an `eval` or an `import` its layer (17.5 to 17.9).
    pub fn leave_in_2020(
        &mut self,
        interrupt: &mut Interrupt<'a>,
        passage: Passage,
        mut layer: Layer<'a>,
    ) -> Flow<'a, ()> {
        if let Some(wrong) = self.leave_wrongly_in_2020(interrupt, passage, &mut layer) {
            *interrupt = wrong;
            return Ok(());
        }
        let is_call = passage.is_call();
        let layers = match interrupt {
            Interrupt::Catchable(error) if passage == Passage::Eval => {
                error.move_to(error.outermost_position().or(layer.position));
                return Ok(());
            }
            Interrupt::Catchable(error) => &mut error.layers,
            Interrupt::Fatal(error) if !error.layers.is_empty() => &mut error.layers,
            Interrupt::Fatal(error)
                if !is_call
                    && passage != Passage::Eval
                    && self.course.departs("rhai.fatal.report") =>
            {
                &mut error.layers
            }
            _ => return Ok(()),
        };
        if is_call
            && let Left::Call {
                function: outer, ..
            } = &mut layer.left
            && let Some(Left::Call {
                function: inner, ..
            }) = layers.last().map(|last| last.left)
        {
            self.meter.allocate(outer.len() + inner.len())?;
            *outer = self.names.arena.alloc_str(&format!("{outer} > {inner}"));
            layers.pop();
        }
        layers.push(layer);
        Ok(())
    }

    /// In 2020, an error without a position takes that of the first block that it leaves (17.12).
    #[cold]
    pub fn leave_block(&mut self, mut interrupt: Interrupt<'a>, block: Expr<'a>) -> Interrupt<'a> {
        if let Interrupt::Catchable(error) = &mut interrupt
            && self.rules.has_early_layers
            && error.outermost_position().is_none()
            && !self.optimizes(block, "rhai-2020.optimizer.block")
        {
            error.move_to(Some(block.position));
        }
        interrupt
    }

    /// Whether indexing or `in`, which were inert in 2020, can have raised this (18.9).
    pub fn can_vanish_in_2020(&self, interrupt: &Interrupt<'a>) -> bool {
        use Fault::{Bounds, In, IndexingType};
        self.rules.has_early_optimizer
            && matches!(interrupt, Interrupt::Catchable(error) if matches!(error.cause, Bounds { .. } | IndexingType { .. } | In))
    }

    /// No function starts with a locked variable among its captures or its arguments (16.15).
    /// `cells` are theirs in that order, and a receiver counts before them.
    pub fn check_race_in_2020(
        &mut self,
        name: &'a str,
        has_receiver: bool,
        mut cells: impl Iterator<Item = Option<CellId>>,
        at: At,
    ) -> Flow<'a, ()> {
        match cells.position(|cell| cell.is_some_and(|cell| self.cells[cell].is_locked)) {
            Some(index) => {
                let number = usize::from(has_receiver) + index + 1;
                self.raise(Fault::DataRace(Some((number, name))), at)
            }
            None => Ok(()),
        }
    }

    /// The checks before a pointer is called.
    pub fn check_closure_in_2020(
        &mut self,
        pointer: &Pointer<'a>,
        has_receiver: bool,
        at: At,
    ) -> Flow<'a, ()> {
        if let Target::Closure(closure) = pointer.target
            && closure.unit != self.outermost
            && !self.libraries.contains(&closure.unit)
        {
            return Err(Unsupported("a closure outside its module, in 2020").into());
        }
        let cells = pointer.captures.iter().copied().map(Some);
        self.check_race_in_2020(pointer.name.text, has_receiver, cells, at)
            .inspect_err(|_| self.rely_on_order(pointer.captures.len()))
    }

    /// Notes that the order of so many captures, or entries of a map, shows (18.5).
    pub fn rely_on_order(&mut self, count: usize) {
        if count > 1 && !self.rules.has_fixed_order {
            self.leave_open(CAPTURE_ORDER);
        }
    }

    /// The fault of a key or a path that is no string, which does not name what it is (17.2).
    pub fn no_string<T>(&mut self, at: fn(Position) -> At, blamed: Expr<'a>) -> Flow<'a, T> {
        let (requested, actual) = ("string", "");
        let position = self.blamed(blamed).position;
        self.raise(
            Fault::MismatchDataType {
                requested,
                actual,
                internal: actual,
            },
            at(position),
        )
    }

    /// A value that `print` or `+` has no function for, as for a range (18.2).
    pub fn is_unprintable(&self, value: &Value<'a>) -> bool {
        self.rules.has_early_wording && matches!(value, Value::Sequence(_))
    }
}
