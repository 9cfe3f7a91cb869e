//! The files that `--out` writes: for each finding a corpus case, its snapshot and a bug report.

use std::collections::HashMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use throwcheck_corpus::{Header, Key, snapshot};
use throwcheck_spec::{Clause, Expectation, Outcome, Request};

use super::oracle::is_supported;
use crate::io::files;
use crate::known::draft;
use crate::model::Description;
use crate::model::Finding;
use crate::model::{Group, fixed_hash};
use crate::report::markdown::{block, code};
use crate::report::outcome::{ending, prints};
use crate::targets::TargetSpec;

/// The most words and characters in the name of a file, without the digest that keeps names apart.
const MAX_WORDS: usize = 6;
const MAX_NAME: usize = 30;

/// A folder for findings.
pub struct FindingsFolder {
    folder: PathBuf,
    /// The engine, version and settings of each target, by name.
    targets: HashMap<String, Description>,
}

impl FindingsFolder {
    /// Makes the folder now, so that no hunt is spent on findings that cannot be kept.
    pub fn open(folder: &Path) -> Result<Self> {
        let made = std::fs::create_dir_all(folder).and_then(|()| tempfile::tempfile_in(folder));
        made.with_context(|| format!("cannot write to the folder {}", folder.display()))?;
        Ok(Self {
            folder: folder.to_owned(),
            targets: HashMap::new(),
        })
    }

    /// Notes what a bug report is to say of a target.
    pub fn introduce(&mut self, spec: &TargetSpec, description: &Description) {
        self.targets.insert(spec.to_string(), description.clone());
    }

    /// Writes the files of each finding, and a draft of the known failures that would cover the new.
    pub fn write(&self, groups: &[Group]) -> Result<()> {
        let mut new = Vec::new();
        for group in groups {
            let name = self.name(&group.finding);
            let write = |extension, text| {
                files::write(&self.folder.join(format!("{name}.{extension}")), text)
            };
            let (case, expectation) = case(group);
            write(case.profile.language().extension, case.source)?;
            write("snap", snapshot::file(&expectation))?;
            write("md", self.bug_report(group)?)?;
            new.extend(group.finding.known.is_none().then_some((group, name)));
        }
        if new.is_empty() {
            return Ok(());
        }
        // The user may have moved an earlier draft into use, or edited it where it is.
        let paths = (1..).map(|number| match number {
            1 => self.folder.join("known-failures.toml"),
            _ => self.folder.join(format!("known-failures-{number}.toml")),
        });
        let text = draft::of_findings(&new)?;
        let is_free =
            |path: &PathBuf| std::fs::read(path).map_or(true, |old| old == text.as_bytes());
        paths
            .into_iter()
            .find(is_free)
            .map_or(Ok(()), |path| files::write(&path, &text))
    }

    /// One cause on one target always gets the same name, so a folder can serve many hunts.
    fn name(&self, finding: &Finding) -> String {
        let gist = finding.signature.split('/').nth(2).unwrap_or_default();
        let words = finding
            .defect
            .as_deref()
            .unwrap_or(gist)
            .split(|it: char| !it.is_ascii_alphanumeric());
        let words = words.filter(|word| !word.is_empty()).take(MAX_WORDS);
        let mut name = Vec::from_iter(words).join("-");
        name.truncate(MAX_NAME);
        let digest = fixed_hash((&finding.signature, &finding.target, &finding.defect)) >> 44;
        format!("{name}-{digest:05x}")
    }

    fn bug_report(&self, group: &Group) -> Result<String> {
        let finding = &group.finding;
        let (exhibit, request) = (&finding.exhibit, &finding.exhibit.request);
        let mut out = format!("# {}\n\n", code(&finding.signature));
        writeln!(out, "{}\n", code(&finding.headline()))?;
        writeln!(out, "- Target: {}", code(&finding.target))?;
        if let Some(target) = self.targets.get(&finding.target) {
            writeln!(
                out,
                "- Version: {}",
                code(&format!("{} {}", target.name, target.version))
            )?;
            let settings: Vec<_> = target
                .settings
                .iter()
                .map(|(key, value)| code(&format!("{key}={value}")))
                .collect();
            writeln!(
                out,
                "- Settings: {}",
                if settings.is_empty() {
                    "none".to_owned()
                } else {
                    settings.join(", ")
                }
            )?;
        }
        writeln!(out, "- Profile: {}", code(request.profile.name()))?;
        if let Some((seed, program)) = group.seed.zip(group.program) {
            writeln!(
                out,
                "- Seed: {seed}, program {program} (`throwcheck fuzz --strict --seed {seed} --count {}`)",
                program + 1
            )?;
        }
        writeln!(
            out,
            "\n## Script\n\n{}",
            block(request.profile.language().name, &request.source)
        )?;
        if !request.host.is_empty() {
            writeln!(
                out,
                "\nThe host sets up:\n\n{}",
                block("json", &serde_json::to_string_pretty(&request.host)?)
            )?;
        }
        for (title, outcome) in [("Expected", &exhibit.expected), ("Actual", &exhibit.actual)] {
            writeln!(out, "\n## {title}\n\n{}", block("text", &account(outcome)))?;
        }
        writeln!(out, "\n## Differences\n")?;
        for it in &exhibit.differences {
            writeln!(
                out,
                "- {} ({}): expected {}, actual {}",
                code(&it.field),
                it.facet,
                code(&it.expected),
                code(&it.actual)
            )?;
        }
        if let Some(clause) = Clause::find(&finding.clause) {
            writeln!(
                out,
                "\n## Clause {} `{}` ({})\n\n{}",
                clause.number, clause.id, clause.standing, clause.text
            )?;
        }
        Ok(out)
    }
}

fn account(outcome: &Outcome) -> String {
    let lines: Vec<_> = prints(outcome).chain([ending(outcome)]).collect();
    lines.join("\n")
}

/// The finding as a case of the corpus, with the outcomes that it may have.
fn case(group: &Group) -> (Request, Expectation) {
    let finding = &group.finding;
    let (request, expected) = (&finding.exhibit.request, &finding.exhibit.expected);
    let mut header = Header::default();
    header.about = match group.seed.zip(group.program) {
        Some((seed, program)) => format!(
            "{}, from program {program} of seed {seed}.",
            finding.signature
        ),
        None => format!("{}.", finding.signature),
    };
    header.clauses = vec![finding.clause.clone()];
    header.profile = Some(request.profile);
    header.host = request.host.clone();
    // The header moves the script down, so the keys are stated again once their number is fixed.
    let mut with_keys_of = |outcome: &Outcome| {
        header.keys = vec![
            Key::Ending(outcome.ending),
            Key::Output(outcome.output.clone()),
        ];
        let error = outcome.errors.first();
        header
            .keys
            .extend(error.and_then(|error| error.kind.clone()).map(Key::Error));
        let place = error.and_then(|error| error.line.zip(error.position));
        header
            .keys
            .extend(place.map(|(line, column)| Key::At(line, column)));
        let source = format!(
            "{}{}\n",
            header.render(request.profile.language()),
            request.source
        );
        Request {
            source,
            ..request.clone()
        }
    };
    let unmoved = throwcheck_reference::expect(request);
    if !is_supported(&unmoved) {
        return (with_keys_of(expected), Expectation::only(expected.clone()));
    }
    let expectation = throwcheck_reference::expect(&with_keys_of(&unmoved.outcome));
    (with_keys_of(&expectation.outcome), expectation)
}
