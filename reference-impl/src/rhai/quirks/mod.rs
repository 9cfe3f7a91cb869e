//! What real engines do otherwise than the specification: their defects, and their history.

mod backend;
pub mod calls;
pub mod editions;
mod history;
pub mod optimizer;
pub mod values;

use strum::VariantNames;

pub use history::Feature;

/// The names of all quirks.
pub fn names() -> Vec<&'static str> {
    [
        calls::Quirk::VARIANTS,
        editions::Quirk::VARIANTS,
        optimizer::Quirk::VARIANTS,
        values::Quirk::VARIANTS,
    ]
    .concat()
}

/// What the quirks remember during a run.
#[derive(Default)]
pub struct State<'a> {
    pub compilation: backend::Compilation<'a>,
    pub calls: calls::State<'a>,
    pub editions: editions::State<'a>,
    pub values: values::State<'a>,
}
