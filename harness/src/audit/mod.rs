//! Which catalogued defects an engine has, which lines of an embedder's scripts are exposed to them,
//! and which of the embedder's limits a script can outlive.

mod sandbox;
mod scripts;

use throwcheck_corpus::catalogue;

use crate::known::Probe;
use crate::model::audit::{AuditedDefect, DefectStatus};
pub use sandbox::Sandbox;
pub use scripts::exposures;

/// The defects of which a probe has something to say, the gravest first.
pub fn defects(probe: &Probe) -> Vec<AuditedDefect> {
    let status = |id: &String| {
        if probe.shown.iter().any(|it| it.defect == *id) {
            Some(DefectStatus::Present)
        } else if probe.mended.contains(id) {
            Some(DefectStatus::Mended)
        } else {
            probe.unclear.contains(id).then_some(DefectStatus::Unknown)
        }
    };
    let audited = catalogue::defects().iter().filter_map(|defect| {
        Some(AuditedDefect {
            id: &defect.id,
            severity: defect.severity,
            status: status(&defect.id)?,
            title: &defect.title,
            workaround: defect.workaround.trim(),
        })
    });
    audited.collect()
}
