//! The defects of the parser and the optimizer.

use std::marker::PhantomData;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Quirk {}

/// What these quirks remember during a run.
#[derive(Default)]
pub struct State<'a> {
    run: PhantomData<&'a ()>,
}
