//! Reports that write into their exception, and reports that lack their prefix.

use std::rc::Rc;

use throwcheck_spec::{Ending, ErrorReport};

use super::Quirk;
use crate::trident::evaluate::{Evaluator, Flow};
use crate::trident::exception::Kind;
use crate::trident::value::Id;

/// The reports of one exception. In the engine, each shows the text that it has in the end.
#[derive(Default)]
pub struct Reports {
    /// How many have put `Uncaught KIND: ` before its text.
    prefixes: usize,
    /// Their indexes among the errors.
    errors: Vec<usize>,
}

impl Evaluator<'_, '_> {
    /// An exception's message with the prefixes that its reports have written into it.
    pub(in crate::trident) fn quirky_extended_message(&mut self, id: Id) -> Option<Rc<str>> {
        let prefixes = self.memory.reports.get(&id)?.prefixes;
        let exception = &self.heap.exceptions[id];
        (prefixes > 0 && self.choices.quirk(Quirk::ReportRewritesException))
            .then(|| (exception.kind.prefix().repeat(prefixes) + &exception.message).into())
    }

    /// Notes that the last error reports an exception, and rewrites all that do.
    pub(in crate::trident) fn quirky_report(&mut self, id: Id, has_prefix: bool) -> Flow {
        if !self.choices.has_quirk(Quirk::ReportRewritesException) {
            return Ok(());
        }
        let reports = self.memory.reports.entry(id).or_default();
        reports.prefixes += usize::from(has_prefix);
        reports.errors.push(self.outcome.errors.len() - 1);
        let errors = reports.errors.clone();
        if errors.len() > 1
            && let Some(text) = self.quirky_extended_message(id)
        {
            for index in errors {
                self.spend_on(&text)?;
                reword(&mut self.outcome.errors[index], &text);
            }
        }
        Ok(())
    }

    pub(super) fn report_without_prefix(&mut self, id: Id) -> Flow {
        let mut report = ErrorReport::default();
        reword(&mut report, &self.read_message(id)?);
        self.add_error(report, self.heap.exceptions[id].at, Ending::Uncaught)?;
        self.quirky_report(id, false)
    }
}

/// Only its prefix tells a report's kind.
fn reword(report: &mut ErrorReport, text: &str) {
    let kind = (Kind::ALL.into_iter()).find(|kind| text.starts_with(&kind.prefix()));
    report.kind = kind.map(|kind| kind.name().to_owned());
    report.message = text.to_owned();
}
