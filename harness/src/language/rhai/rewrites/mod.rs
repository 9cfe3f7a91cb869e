//! Counterfactuals: changes to a script that avoid one defect of the catalogue, and nothing else.

use crate::language::Rewrite;

pub(super) const ALL: &[Rewrite] = &[];
