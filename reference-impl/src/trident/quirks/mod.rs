//! What Trident 1.4.2 does wrong. Each quirk has its defect in `corpus/defects/trident/`.

mod failures;
mod leftovers;
mod recovery;
mod reports;

use std::collections::BTreeMap;

use super::evaluate::Evaluator;
use super::exception::{Fault, Kind};
use super::value::Id;

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Quirk {
    BracelessBodyGivesNoList,
    DivisionIsInternal,
    EmptyHeaderPartCrashes,
    EndlessInitializerCrashes,
    FailedDisplayLooksCircular,
    FailedLiteralStaysThis,
    JumpReportsCollected,
    LoopEndsAfterCollecting,
    LoopRecoversWithoutTry,
    ReportRewritesException,
    ResizedDisplayCrashes,
    SwitchEndsAfterCollecting,
}

/// What the quirks keep track of in one run.
#[derive(Default)]
pub struct Memory {
    leftovers: leftovers::Leftovers,
    reports: BTreeMap<Id, reports::Reports>,
}

impl Evaluator<'_, '_> {
    /// The kind and the message that the engine gives an error, where they are wrong.
    pub(super) fn quirky_fault(&mut self, fault: &Fault) -> Option<(Kind, String)> {
        (matches!(fault, Fault::DivisionByZero) && self.choices.quirk(Quirk::DivisionIsInternal))
            .then(|| (Kind::Internal, "ArithmeticException: / by zero".into()))
    }
}
