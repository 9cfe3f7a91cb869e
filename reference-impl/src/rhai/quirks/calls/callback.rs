//! What built-in functions do when their callback fails.

use super::Quirk;
use crate::rhai::ast::{Expr, Kind, Operator};
use crate::rhai::builtins::Site;
use crate::rhai::builtins::sort::SHORT_RUN;
use crate::rhai::error::{Flow, Interrupt};
use crate::rhai::evaluate::Machine;
use crate::rhai::value::{Pointer, Target, Value};

impl<'a> Machine<'a> {
    /// A comparer that has failed is taken to have given `()`.
    #[cold]
    pub fn discard_error(&mut self, site: Site, interrupt: Interrupt<'a>) -> Flow<'a> {
        let quirk = match site.name {
            "dedup" => Quirk::DedupDiscardsErrors,
            _ => Quirk::SortDiscardsErrors,
        };
        let is_over = matches!(interrupt, Interrupt::Unsupported(_));
        // A sort also catches the engine's own panics, and what they leave is not known.
        if (is_over || self.quirks.calls.counts.has_crashed) && self.course.has_quirk(quirk) {
            self.leave_open("rhai.travel.comparer-order");
        }
        if is_over || !self.course.quirk(quirk) {
            return Err(interrupt);
        }
        if let Interrupt::Fatal(error) = &interrupt {
            self.outlive(&error.cause);
        }
        self.quirks.calls.discarded += 1;
        Ok(Value::Unit)
    }

    /// The engine sorts a long array in another way than the reference. That shows unless the comparer
    /// plainly works out a number from its parameters, and so has no effect and one order.
    #[inline]
    pub fn doubt_long_sort(&mut self, comparer: &Pointer<'a>, length: usize) {
        if length <= SHORT_RUN || !self.course.has_quirk(Quirk::SortDiscardsErrors) {
            return;
        }
        let is_more = |node: Expr<'_>| {
            !matches!(
                node.kind,
                Kind::Block(_) | Kind::Variable(_) | Kind::Binary(Operator::Subtract, ..)
            )
        };
        if !matches!(comparer.target, Target::Closure(it) if !it.body.holds(is_more)) {
            self.doubt_others("rhai.travel.comparer-order");
        }
    }

    /// Whether the order of a sort's comparisons is taken as known, now that its comparer has failed.
    /// The engine sorts a short array by insertion, as the reference does.
    #[inline]
    pub fn knows_comparisons(&mut self, discarded: usize, is_guess: bool) -> bool {
        let has_failed = self.quirks.calls.discarded > discarded;
        if has_failed && is_guess {
            self.doubt_others("rhai.travel.comparer-order");
        }
        has_failed
    }

    /// The name in the layer of a built-in function.
    #[cold]
    pub fn name_in_layer(&mut self, site: Site, receiver: &Value<'a>) -> &'static str {
        match (site.name, receiver) {
            ("find", _) if self.course.quirk(Quirk::FindNamedIndexOf) => "index_of",
            ("map", Value::Map(_)) if self.course.quirk(Quirk::MapNamedFilter) => "filter",
            (name, _) => name,
        }
    }

    /// Whether a map loses the entry on which its callback has just failed.
    #[cold]
    pub fn loses_entry(&mut self, site: Site) -> bool {
        match site.name {
            "drain" => self.course.quirk(Quirk::DrainLosesEntry),
            "retain" => self.course.quirk(Quirk::RetainLosesEntry),
            _ => false,
        }
    }
}
