//! What Trident 1.4.2 does wrong. Each quirk has its defect in `corpus/defects/trident/`.

mod recovery;
mod reports;

use std::collections::BTreeMap;

use throwcheck_spec::Ending;

use super::evaluate::{Evaluator, Flow, unsupported};
use super::exception::{Fault, Kind};
use super::value::Id;

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Quirk {
    BracelessBodyGivesNoList,
    DivisionIsInternal,
    EmptyHeaderPartCrashes,
    JumpReportsCollected,
    LoopEndsAfterCollecting,
    LoopRecoversWithoutTry,
    ReportRewritesException,
}

/// What the quirks keep track of in one run.
#[derive(Default)]
pub struct Memory {
    reports: BTreeMap<Id, reports::Reports>,
}

impl Evaluator<'_, '_> {
    /// The kind and the message that the engine gives an error, where they are wrong.
    pub(super) fn quirky_fault(&mut self, fault: &Fault) -> Option<(Kind, String)> {
        (matches!(fault, Fault::DivisionByZero) && self.choices.quirk(Quirk::DivisionIsInternal))
            .then(|| (Kind::Internal, "ArithmeticException: / by zero".into()))
    }

    /// Crashes where a `for` reaches an empty part of its header.
    pub(super) fn quirky_header_part(&mut self, is_empty: bool) -> Flow {
        self.crash_if(is_empty, Quirk::EmptyHeaderPartCrashes)
    }

    fn crash_if(&mut self, is_triggered: bool, quirk: Quirk) -> Flow {
        if !is_triggered || !self.choices.quirk(quirk) {
            return Ok(());
        }
        self.choices.break_down(quirk, Ending::Crashed);
        unsupported("what follows a crash")
    }
}
