//! The features that not every release has, and where a run uses them.

use crate::rhai::ast::{Call, Kind, Let, Operator, Purity};
use crate::rhai::evaluate::Machine;
use crate::rhai::name::Name;
use crate::rhai::signature::{Signature, Type};
use crate::rhai::value::{CellId, Value};

/// What a later release has added, or has changed on purpose. What it has mended is a quirk.
#[derive(Clone, Copy, Debug, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub enum Feature {
    BareCharacters,
    BitFields,
    BitRanges,
    Blobs,
    CallBlamedByIsDefFn,
    CheckedArguments,
    CheckedFloatSteps,
    CheckedSorts,
    CheckedThis,
    CheckedThisArgument,
    ConstantReceivers,
    ConstantThisArguments,
    Constants,
    ConstantsOfNamedCallbacks,
    CurriedJson,
    EmptyWords,
    EndlessRanges,
    FunctionNames,
    ImportersVariables,
    JsonArrays,
    LateRaces,
    NeedleFirst,
    NegativeIndexes,
    NonPureKind,
    OpenRanges,
    ReusedVariables,
    StringSlices,
    ThisCallbacks,
    TotalShifts,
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

    /// The functions that the table does not list are noted as `name(..)`, if they exist.
    #[inline]
    pub fn uses_unlisted(&mut self, name: Name<'a>, exists: bool) {
        if exists {
            (self.course).uses(format_args!("{name}(..)"), self.output.len());
        }
    }

    #[cold]
    pub fn uses_refusal_of_constant(&mut self, function: &Signature) {
        self.uses(Feature::NonPureKind);
        self.uses(match function.params {
            [_, Type::CallbackName(_)] => Feature::ConstantsOfNamedCallbacks,
            _ => Feature::ConstantReceivers,
        });
    }

    /// In earlier releases, the host's scope has both variables of a name that is declared twice.
    #[inline]
    pub fn uses_declaration(&mut self, declaration: &Let<'a>) {
        if declaration.is_repeated && self.host.scope.is_some() {
            self.uses(Feature::ReusedVariables);
        }
    }

    /// Earlier releases find no word in the empty string, and not one empty word.
    #[inline]
    pub fn uses_text_function(&mut self, name: &str, text: &str, arguments: &[Value<'a>]) {
        if text.is_empty() && arguments.is_empty() && name == "split" {
            self.uses(Feature::EmptyWords);
        }
    }

    /// For a step that does not change the start of its range.
    #[cold]
    pub fn uses_float_step(&mut self, step: f64) {
        if step != 0.0 {
            self.uses(Feature::CheckedFloatSteps);
        }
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
