//! `bisect`: the Rhai release in which a script's outcome changed.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Error, Result, bail, ensure};
use clap::Args;
use semver::Version;
use serde_json::json;
use throwcheck_spec::{Ending, Facet, Outcome, Profile, Request};

use super::Status;
use super::options::{HostOptions, seconds};
use crate::io::console;
use crate::io::files;
use crate::io::text::{one_line, visible};
use crate::judge::{self, Grading};
use crate::model::Description;
use crate::model::Exhibit;
use crate::report::diagnostic::{self, Heading};
use crate::targets::rhai::releases;
use crate::targets::{OpenOptions, Target, TargetSpec};
use crate::upgrade::{self, Releases, Span};

const EXAMPLES: &str = "\
Examples:
  throwcheck bisect --from 1.12.0 --to 1.27.0 script.rhai
  throwcheck bisect --from 1.8 --with opt=none --facets position --limit call-depth=16 script.rhai

Exit status: 0 the outcome is the same at both ends, 1 it changed, 2 could not run.";

/// Find the two neighbouring Rhai releases between which a script's outcome changed
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Bisect {
    /// The script, or - for standard input
    file: PathBuf,
    /// The older release
    #[arg(long, value_name = "VERSION", value_parser = release)]
    from: Version,
    /// The newer release
    #[arg(long, value_name = "VERSION", value_parser = release, default_value_t = releases::LINKED)]
    to: Version,
    /// Try every release between the two, which also finds a change that was later undone
    #[arg(long)]
    all: bool,
    /// Settings for every release, as in opt=none,features=sync
    #[arg(long, value_name = "SETTINGS")]
    with: Option<String>,
    /// The facets in which to look for a change [default: the gravest in which the two ends differ]
    #[arg(long, value_delimiter = ',')]
    facets: Vec<Facet>,
    #[command(flatten)]
    host: HostOptions,
    /// How long the script may take
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    timeout: Duration,
}

fn release(text: &str) -> Result<Version, &'static str> {
    releases::named(text).ok_or("give a release, such as 1.12.0")
}

/// One script on a row of releases.
struct Trial {
    versions: Vec<Version>,
    specs: Vec<TargetSpec>,
    open_options: OpenOptions,
    request: Request,
    grading: Grading,
}

impl Bisect {
    pub fn run(self, json: bool) -> Result<Status> {
        let mut trial = self.trial()?;
        let last = trial.versions.len() - 1;
        let (oldest, newest) = (trial.try_release(0)?, trial.try_release(last)?);
        let differences = trial.differences(&oldest, &newest);
        if let Some(gravest) = judge::facets(&differences).first()
            && self.facets.is_empty()
        {
            // Wording and positions change often, and would hide the change that matters.
            let as_grave = Facet::ALL.iter().copied().filter(|facet| facet <= gravest);
            trial.grading = Grading::of_facets(&as_grave.collect::<Vec<_>>());
        }
        let whole = Span {
            before: (0, oldest),
            after: (last, newest),
        };
        let changes = upgrade::search(&mut trial, whole, self.all);
        if changes.is_empty() {
            let (from, to) = (&trial.versions[0], &trial.versions[last]);
            let text = format!("No change: the outcome is the same on {from} and {to}.");
            match json {
                true => console::notice(text),
                false => console::line(text)?,
            }
            return Ok(Status::AllWell);
        }
        for change in changes {
            trial.show(change, &files::name(&self.file), json)?;
        }
        Ok(Status::Differences)
    }

    fn trial(&self) -> Result<Trial> {
        ensure!(self.from != self.to, "--from and --to are the same release");
        let (from, to) = ((&self.from).min(&self.to), (&self.from).max(&self.to));
        let between = releases::known().filter(|version| from < version && version < to);
        let versions: Vec<_> = [from.clone()]
            .into_iter()
            .chain(between)
            .chain([to.clone()])
            .collect();
        let settings = self
            .with
            .as_ref()
            .map_or(String::new(), |with| format!(",{with}"));
        let spec = |version| {
            format!("rhai@{version}{settings}")
                .parse()
                .map_err(Error::msg)
        };
        let specs: Vec<TargetSpec> = versions.iter().map(spec).collect::<Result<_>>()?;
        let any_rhai = Description::new("rhai", "", Profile::Rhai.language().profiles);
        let request = self.host.request(&self.file, None, &any_rhai)?;
        any_rhai.require(request.profile)?;
        Ok(Trial {
            versions,
            specs,
            open_options: OpenOptions {
                timeout: self.timeout,
            },
            request,
            grading: Grading::of_facets(&self.facets),
        })
    }
}

impl Trial {
    fn run_on(&self, target: &mut dyn Target) -> Result<Outcome> {
        let request = upgrade::with_own_depth(
            target.description().adapt(&self.request),
            &[target.description()],
        );
        if let Some(lack) = target.description().lacks(&request) {
            bail!("it lacks {lack}");
        }
        let outcome = target.run(&request)?;
        if outcome.ending == Ending::Unsupported {
            bail!("{}", outcome.reason.unwrap_or_default());
        }
        Ok(outcome)
    }

    fn try_release(&self, index: usize) -> Result<Outcome> {
        let version = &self.versions[index];
        let outcome = self.run_on(self.specs[index].open(self.open_options)?.as_mut());
        let outcome = outcome.with_context(|| format!("rhai {version} cannot run the script"))?;
        console::notice(format!("rhai {version}: {}", summary(&outcome)));
        Ok(outcome)
    }

    fn differences(&self, before: &Outcome, after: &Outcome) -> Vec<crate::model::Difference> {
        upgrade::differences(&self.request, before, after, &self.grading)
    }

    fn show(&self, change: Span<Outcome>, path: &str, json: bool) -> Result<()> {
        let ((older, expected), (newer, actual)) = (change.before, change.after);
        let name = |index: usize| self.versions[index].to_string();
        let (before, after) = (name(older), name(newer));
        let untried: Vec<_> = (older + 1..newer).map(name).collect();
        let differences = self.differences(&expected, &actual);
        if json {
            let record = json!({
                "before": before, "after": after, "untried": untried, "facets": judge::facets(&differences),
                "outcome_before": expected, "outcome_after": actual,
            });
            return console::record("change", &record);
        }
        let mut title = format!("the outcome changed from {before} (expected) to {after} (actual)");
        if !untried.is_empty() {
            title += &format!("; {} could not be tried", untried.join(", "));
        }
        let heading = Heading {
            known: false,
            title: &title,
            path: Some(path),
            notes: Vec::new(),
            clause: None,
            defect: None,
        };
        let request = self.request.clone();
        let exhibit = Exhibit {
            request,
            expected,
            actual,
            differences,
        };
        console::line(diagnostic::render(&heading, &exhibit))
    }
}

fn summary(outcome: &Outcome) -> String {
    let kind = outcome.errors.first().and_then(|error| error.kind.as_ref());
    let kind = kind.map_or(String::new(), |kind| format!(" ({kind})"));
    let text = format!("{}{kind}, output {:?}", outcome.ending, outcome.output);
    one_line(&text, 100)
}

impl Releases for Trial {
    type Outcome = Outcome;

    fn outcome(&mut self, index: usize) -> Option<Outcome> {
        let stepped_over = |error: &Error| {
            let version = &self.versions[index];
            console::notice(visible(&format!("stepping over rhai {version}: {error:#}")));
        };
        self.try_release(index).inspect_err(stepped_over).ok()
    }

    fn differ(&self, before: &Outcome, after: &Outcome) -> bool {
        !self.differences(before, after).is_empty()
    }
}
