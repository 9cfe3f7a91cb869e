//! Tries to outlive each limit of an engine.

use std::collections::BTreeMap;

use anyhow::{Result, bail, ensure};
use throwcheck_spec::boundary::Own;
use throwcheck_spec::{Ending, Host, Limit, Outcome, Profile, Request};

use crate::known::Probe;
use crate::language::Language;
use crate::language::embedding::{ENTERED, Escapes, OUTLIVED};
use crate::model::audit::{AuditReport, Escape};
use crate::targets::Target;

/// An engine under the limits that its scripts meet.
pub struct Sandbox<'s> {
    target: &'s mut dyn Target,
    profile: Profile,
    host: Host,
    limits: BTreeMap<Limit, u64>,
}

impl<'s> Sandbox<'s> {
    /// An application's engine has its own limits and resolver, and any other has these limits.
    pub fn new(target: &'s mut dyn Target, profile: Profile, given: &BTreeMap<Limit, u64>) -> Self {
        let (mut host, description) = (Host::default(), target.description());
        host.limits.clone_from(given);
        let mut limits = match description
            .application
            .as_ref()
            .filter(|_| description.can("own"))
        {
            Some(application) => {
                host.own
                    .extend([Own::Limits, Own::Resolver, Own::Functions]);
                application.limits.clone()
            }
            None => [(Limit::CallDepth, 64)].into(),
        };
        limits.extend(given);
        limits.retain(|limit, value| {
            *value > 0 || matches!(limit, Limit::CallDepth | Limit::Variables | Limit::Modules)
        });
        Self {
            target,
            profile,
            host,
            limits,
        }
    }

    fn run(&mut self, source: &str, escapes: &Escapes) -> Result<Outcome> {
        let mut request = Request {
            profile: self.profile,
            source: source.to_owned(),
            host: self.host.clone(),
        };
        // Any module of the application's own might call its functions.
        if !escapes.modules.is_empty() {
            request.host.own.remove(&Own::Resolver);
            request.host.modules.clone_from(&escapes.modules);
        }
        match self.target.lacks(&request) {
            Some(lack) => Ok(Outcome::because(
                Ending::Unsupported,
                format!("it lacks {lack}"),
            )),
            None => self.target.run(&request),
        }
    }

    /// Adds the unset limits and the escapes to a report. Of the application's functions, only those
    /// in `natives` are called.
    pub fn audit(
        &mut self,
        probe: &Probe,
        natives: &[String],
        report: &mut AuditReport,
    ) -> Result<()> {
        let Some(embedding) = &Language::of(self.profile).embedding else {
            return Ok(());
        };
        report.unset_limits = Limit::ALL
            .iter()
            .copied()
            .filter(|it| !self.limits.contains_key(it))
            .collect();
        for (limit, value) in self.limits.clone() {
            let Some(escapes) = (embedding.escapes)(limit, value) else {
                report.unchecked.push(format!(
                    "the limit {limit}: no script is known that passes it here"
                ));
                continue;
            };
            let (control, kind) = (self.run(&escapes.control.0, &escapes)?, escapes.control.1);
            if control.ending != Ending::Fatal
                || control.errors.first().and_then(|it| it.kind.as_deref()) != Some(kind)
            {
                let outcome = crate::known::summary(&control);
                report.unchecked.push(format!(
                    "the limit {limit}: a script that plainly passes it {outcome}"
                ));
                continue;
            }
            for (defect, source) in escapes
                .through_defects
                .iter()
                .filter(|(id, _)| probe.shown.iter().any(|it| it.defect == *id))
            {
                if has_outlived(&self.run(source, &escapes)?) {
                    report.escapes.push(Escape {
                        limit,
                        source: source.clone(),
                        modules: escapes.modules.clone(),
                        native: None,
                        defect: Some(defect),
                    });
                }
            }
            for native in natives {
                let source = self.through_native(native, &escapes)?;
                report.escapes.extend(source.map(|source| Escape {
                    limit,
                    source,
                    modules: escapes.modules.clone(),
                    native: Some(native.clone()),
                    defect: None,
                }));
            }
        }
        Ok(())
    }

    /// The script that outlives a limit through a function of the application, if one does.
    fn through_native(&mut self, call: &str, escapes: &Escapes) -> Result<Option<String>> {
        let sources = (escapes.through_native)(call);
        ensure!(
            sources[0].contains(ENTERED),
            "--native {call:?} has no `_` that stands for the callback"
        );
        // A callback is entered only with as many parameters as the function gives it.
        for source in sources {
            let outcome = self.run(&source, escapes)?;
            ensure!(
                outcome.ending != Ending::Rejected,
                "--native {call:?} is no call that the engine can compile"
            );
            if outcome.output.iter().any(|print| print == ENTERED) {
                return Ok(has_outlived(&outcome).then_some(source));
            }
        }
        bail!(
            "--native {call:?} never called its callback; check the function's name and arguments"
        )
    }
}

fn has_outlived(outcome: &Outcome) -> bool {
    outcome.output.iter().any(|print| print == OUTLIVED)
}
