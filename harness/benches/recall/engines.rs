//! The release that has some bugs, and the next one, which has mended them.

use std::process::{Command, Output, Stdio};
use std::time::Duration;

use anyhow::{Error, Result, ensure};
use semver::Version;
use serde_json::Value as Json;
use throwcheck::internal::{self, Finding, Grading, OpenOptions, TargetSpec};
use throwcheck_spec::{Ending, Facet, Outcome, Request};

use crate::Options;

const TIMEOUT: Duration = Duration::from_secs(3);

pub struct Engines<'o> {
    pub options: &'o Options,
    pub release: String,
    next: String,
}

impl<'o> Engines<'o> {
    /// Without a next release, it is the linked one.
    pub fn new(options: &'o Options, release: &Version, next: Option<&Version>) -> Self {
        Self {
            options,
            release: format!("rhai@{release}"),
            next: next.map_or("rhai".to_owned(), |next| format!("rhai@{next}")),
        }
    }

    /// How a script goes wrong on the release, if it does so less gravely or not at all on the next.
    pub fn mended(&self, request: &Request, opt: &str) -> Result<Option<(Facet, Outcome)>> {
        let (Some(facet), outcome) = gravest_fault(&self.release, opt, request)? else {
            return Ok(None);
        };
        let (later, on_next) = gravest_fault(&self.next, opt, request)?;
        let is_mended = on_next.ending != Ending::Unsupported && later.is_none_or(|it| it > facet);
        Ok(is_mended.then_some((facet, outcome)))
    }

    /// The catalogued defect that a script shows on the release, if any.
    pub fn defect(&self, request: &Request, opt: &str) -> Result<Option<String>> {
        let folder = tempfile::tempdir()?;
        let (path, host) = (folder.path().join("witness.rhai"), &request.host);
        let host = serde_json::to_string(host)?;
        std::fs::write(&path, format!("//@ host: {host}\n{}", request.source))?;
        let mut reduce = self.command("reduce", &format!("opt={opt}"));
        // It fails, and so names no defect, on a script that it cannot judge.
        let findings = findings(&reduce.arg(path).output()?.stdout)?;
        Ok(findings.into_iter().find_map(|it| it.defect))
    }

    pub fn hunt(&self) -> Result<Vec<Finding>> {
        let Options { seconds, build, .. } = self.options;
        let mut fuzz = self.command("fuzz", &format!("opt=all,build={build}"));
        fuzz.arg(format!("--seconds={seconds}"));
        fuzz.args(self.options.jobs.map(|jobs| format!("--jobs={jobs}")));
        let Output { status, stdout, .. } = fuzz.stderr(Stdio::inherit()).output()?;
        ensure!(matches!(status.code(), Some(0 | 1)), "{fuzz:?}: {status}");
        findings(&stdout)
    }

    fn command(&self, name: &str, settings: &str) -> Command {
        let mut command = Command::new(&self.options.binary);
        let target = format!("--target={},{settings}", self.release);
        command.args([name, "--strict", "--json", &target]);
        command
    }
}

fn findings(json_lines: &[u8]) -> Result<Vec<Finding>> {
    let lines = serde_json::Deserializer::from_slice(json_lines).into_iter::<Json>();
    let lines = lines.collect::<Result<Vec<_>, _>>()?.into_iter();
    let findings = lines.filter(|line| line["type"] == "finding");
    Ok(findings
        .map(serde_json::from_value)
        .collect::<Result<_, _>>()?)
}

/// The gravest facet in which an engine differs from the reference. No lack of a feature excuses it.
fn gravest_fault(engine: &str, opt: &str, request: &Request) -> Result<(Option<Facet>, Outcome)> {
    let spec: TargetSpec = format!("{engine},opt={opt}").parse().map_err(Error::msg)?;
    let mut target = spec.open(OpenOptions { timeout: TIMEOUT })?;
    let actual = match target.lacks(request) {
        Some(lack) => Outcome::because(Ending::Unsupported, lack),
        None => target.run(request)?,
    };
    let expectation = throwcheck_reference::expect(request);
    if [actual.ending, expectation.outcome.ending].contains(&Ending::Unsupported) {
        return Ok((actual.ending.is_crash().then_some(Facet::Crash), actual));
    }
    let grading = Grading::default().for_target(target.description());
    let (_, differences) = internal::judge(request, &expectation, &actual, &grading);
    Ok((differences.iter().map(|it| it.facet).min(), actual))
}
