//! What reaches the host: notices, uncaught exceptions and stray jumps.

use throwcheck_spec::{Ending, ErrorReport, Facet, Value as Reported};

use super::{Abort, Evaluator, Flow, Jump};
use crate::trident::exception::Kind;
use crate::trident::lex::Place;
use crate::trident::tree::{Level, Statement};
use crate::trident::value::{Id, Value};

/// The steps charged for keeping an error or a caught exception, which take room in the outcome.
const STEPS_PER_RECORD: usize = 16;

impl Jump {
    /// The error that it is when there is nothing for it to leave.
    pub(super) fn complaint(&self) -> &'static str {
        match self {
            Self::Return(_) => "Return instruction outside inner function",
            Self::Break(_) => "Break instruction outside loop or switch",
            Self::Continue(_) => "Continue instruction outside loop",
        }
    }
}

impl<'t> Evaluator<'t, '_> {
    pub(super) fn file(&mut self, statements: &'t [Statement<'t>]) -> Flow {
        for statement in statements {
            match self.execute(statement) {
                Err(Abort::Throw(exception)) => self.report_uncaught(exception)?,
                Err(Abort::Jump(jump, at)) => return Err(self.report_stray(&jump, at)),
                Err(Abort::Failure(quirk)) => return self.failure_leaves_file(quirk),
                ended => ended?,
            }
        }
        Ok(())
    }

    pub fn report_exception(&mut self, id: Id) -> Flow {
        let message = self.read_message(id)?;
        let exception = &mut self.heap.exceptions[id];
        exception.is_reported = true;
        let (kind, at) = (exception.kind, exception.at);
        let mut report = ErrorReport::new(kind.name(), "");
        report.message = kind.prefix() + &message;
        report.value = (kind == Kind::User).then(|| Reported::String(message.to_string()));
        self.add_error(report, at, Ending::Uncaught)?;
        self.quirky_report(id, true)
    }

    fn report_uncaught(&mut self, id: Id) -> Flow {
        self.apply("trident.uncaught.report", Facet::Flow);
        self.report_exception(id)?;
        let kind = self.heap.exceptions[id].kind;
        if kind == Kind::User && !self.choices.departs("trident.uncaught.thrown-string") {
            self.apply("trident.uncaught.thrown-string", Facet::Flow);
            return Err(Abort::Stop);
        }
        self.apply("trident.uncaught.continue", Facet::Flow);
        Ok(())
    }

    pub(super) fn report_stray(&mut self, jump: &Jump, at: Place) -> Abort {
        self.apply("trident.jump.stray", Facet::Flow);
        let report = ErrorReport::new("Stray Jump", jump.complaint());
        (self.add_error(report, at, Ending::Fatal).err()).unwrap_or(Abort::Stop)
    }

    pub(super) fn log(&mut self, level: Level, value: &Value, at: Place) -> Flow {
        match level {
            Level::Info => {
                let text = self.display(value, at)?;
                self.choices.prints(&text);
                self.outcome.output.push(text);
            }
            Level::Warning if self.display_may_run_code() => drop(self.display(value, at)?),
            Level::Warning => {}
            Level::Error => {
                self.apply("trident.host.log", Facet::Flow);
                let mut report = ErrorReport::default();
                report.message = self.display(value, at)?;
                self.add_error(report, at, Ending::Uncaught)?;
            }
        }
        Ok(())
    }

    pub fn add_error(&mut self, mut report: ErrorReport, at: Place, ending: Ending) -> Flow {
        report.line = Some(at.position.line);
        report.position = Some(at.position.column);
        self.outcome.errors.push(report);
        self.outcome.ending = ending;
        self.spend(STEPS_PER_RECORD)
    }

    /// Adds what a handler receives to the outcome.
    pub(super) fn note_caught(&mut self, caught: &Value) -> Flow {
        let caught = self.describe(caught)?;
        self.outcome.caught.get_or_insert_default().push(caught);
        Ok(())
    }

    /// An exception, or a list of them, as the outcome holds it.
    fn describe(&mut self, caught: &Value) -> Flow<Reported> {
        let id = match *caught {
            Value::Exception(id) => id,
            Value::List(list) => {
                let items = self.heap.lists[list].items.clone();
                let items = items.iter().map(|item| self.describe(item));
                return items.collect::<Flow<_>>().map(Reported::Array);
            }
            _ => return Ok(Reported::Unit),
        };
        let trace = self.trace(id)?.into_iter();
        let number = |number: u32| Reported::Int(number.into());
        let exception = &self.heap.exceptions[id];
        let (message, at) = (exception.message.clone(), exception.at.position);
        let mut fields = vec![
            ("kind", Reported::String(exception.kind.name().into())),
            ("line", number(at.line)),
            ("column", number(at.column)),
            ("trace", Reported::Array(trace.map(number).collect())),
        ];
        if exception.is_worded {
            fields.push(("message", Reported::String(message.to_string())));
        }
        self.spend(STEPS_PER_RECORD)?;
        self.spend_on(&message)?;
        let fields = fields.into_iter().map(|(name, it)| (name.to_owned(), it));
        Ok(Reported::Map(fields.collect()))
    }

    /// The line of each call that was in progress when an exception arose, innermost first.
    pub(super) fn trace(&mut self, exception: Id) -> Flow<Vec<u32>> {
        let innermost = self.heap.exceptions[exception].call;
        let calls = std::iter::successors(innermost, |call| self.calls[*call].caller);
        let lines: Vec<_> = calls.map(|call| self.calls[call].line).collect();
        self.spend(lines.len())?;
        Ok(lines)
    }
}
