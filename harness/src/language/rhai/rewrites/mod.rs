//! Counterfactuals: changes to a script that avoid one defect of the catalogue, and nothing else.

mod captured_copy;

use crate::language::Rewrite;

pub(super) const ALL: &[Rewrite] = &[captured_copy::COPY_CAPTURED];
