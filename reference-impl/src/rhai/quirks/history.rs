//! The features that not every release has, and where a run uses them.

use crate::rhai::ast::{Call, Kind, Operator, Purity};
use crate::rhai::evaluate::Machine;
use crate::rhai::signature::{Signature, Type};
use crate::rhai::value::{CellId, Value};

/// Behaviour that an earlier release lacks, or has otherwise.
#[derive(Clone, Copy, Debug, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub enum Feature {
    BareCharacters,
    BitFields,
    BitRanges,
    Blobs,
    CallBlamedByIsDefFn,
    CheckedArguments,
    CheckedPointers,
    CheckedSorts,
    CheckedThis,
    CheckedThisArgument,
    ConstantReceivers,
    ConstantThisArguments,
    ConstantsOfNamedCallbacks,
    CurriedJson,
    EndlessRanges,
    FunctionNames,
    ImportersVariables,
    IndexOfStrings,
    JsonArrays,
    LateRaces,
    NeedleFirst,
    NegativeIndexes,
    OpenRanges,
    ResolvedCaptures,
    StringSlices,
    ThisCallbacks,
    TotalShifts,
}

impl Feature {
    /// The feature by which this function refuses to change a constant.
    pub fn refusing_constant(function: &Signature) -> Self {
        match function.params {
            [_, Type::CallbackName(_)] => Self::ConstantsOfNamedCallbacks,
            _ => Self::ConstantReceivers,
        }
    }
}

impl<'a> Machine<'a> {
    #[inline]
    pub fn uses(&mut self, feature: Feature) {
        self.course.uses(feature, self.output.len());
    }

    /// Each standard function is a feature of its own.
    #[inline]
    pub fn uses_function(&mut self, function: &Signature) {
        self.course.uses(function, self.output.len());
    }

    #[inline]
    pub fn uses_index(&mut self, whole: &Value<'a>, index: &Value<'a>) {
        let is_range = matches!(index, Value::Range(..) | Value::RangeInclusive(..));
        match (whole, index) {
            (Value::Int(_), _) if is_range => self.uses(Feature::BitRanges),
            (Value::Int(_), _) => self.uses(Feature::BitFields),
            (Value::Str(_), _) if is_range => self.uses(Feature::StringSlices),
            (_, Value::Int(..0)) => self.uses(Feature::NegativeIndexes),
            _ => {}
        }
    }

    /// Earlier releases do not start a closure that has captured a locked variable.
    #[inline]
    pub fn uses_capture(&mut self, cell: CellId) {
        if self.cells[cell].is_locked {
            self.uses(Feature::LateRaces);
        }
    }

    /// For an operation on two integers.
    #[inline]
    pub fn uses_operation(&mut self, operator: Operator, right: i64) {
        if matches!(operator, Operator::ShiftLeft | Operator::ShiftRight)
            && !(0..64).contains(&right)
        {
            self.uses(Feature::TotalShifts);
        }
    }

    /// For a call whose first argument waits for the others.
    #[inline]
    pub fn uses_late_first_argument(&mut self, call: &Call<'a>) {
        let is_constant = self
            .frame
            .this
            .as_ref()
            .is_some_and(|this| this.is_constant);
        if is_constant && matches!(call.arguments[0].kind, Kind::This) {
            self.uses(Feature::ConstantThisArguments);
        }
        let mut others = call.arguments.iter().skip(1);
        if call.name.text == "contains" && others.any(|it| it.purity != Purity::Constant) {
            self.uses(Feature::NeedleFirst);
        }
    }

    /// Earlier releases test each argument of `is_def_fn` before they evaluate the next.
    pub fn uses_is_def_fn(&mut self, call: &Call<'a>) {
        let has_effects = call
            .arguments
            .iter()
            .any(|it| it.purity == Purity::Effectful);
        if has_effects || self.is_looked_up_last(call.arguments[0]) {
            self.uses(Feature::CallBlamedByIsDefFn);
        }
    }
}
