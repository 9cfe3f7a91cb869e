//! Counterfactuals: changes to a script that avoid one defect of the catalogue, and nothing else.

mod abandoned;
mod captured_copy;
mod jumps;
mod optimizer;

use crate::language::Rewrite;

pub(super) const ALL: &[Rewrite] = &[
    abandoned::ABANDON_AT_START,
    captured_copy::COPY_CAPTURED,
    optimizer::RENAME_CATCH_VARIABLE,
    optimizer::RENAME_LOOP_VARIABLE,
    optimizer::COPY_CAPTURED_ARM,
    optimizer::HIDE_CONSTANT_ARGUMENT,
    optimizer::HIDE_INTERPOLATED_GADGET,
    optimizer::KEEP_BLOCK,
    jumps::COPY_VALUE_OF_BREAK,
    jumps::DROP_ABANDONED_OPERANDS,
    jumps::DROP_LOST_VALUE,
    jumps::EVALUATE_SUBJECT_FIRST,
];
