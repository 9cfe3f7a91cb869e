//! Options that several commands share.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, bail};
use clap::Args;
use throwcheck_corpus::{Case, Header};
use throwcheck_spec::{Facet, Host, Limit, Profile, Request};

use crate::io::files;
use crate::known::{Baseline, Lists};
use crate::model::Description;
use crate::report::{Report, html, junit, markdown};
use crate::suite;
use crate::targets::{OpenOptions, TargetSpec};

const TARGET_HELP: &str = "An implementation: reference, \
    rhai[@VERSION|@PATH][,backend=walker|grain|all][,opt=none|simple|full|all][,features=A+B], \
    gsuneido@PATH or trident@JAR";

/// Which implementations to run.
#[derive(Args, Clone, Debug)]
pub struct TargetOptions {
    #[arg(long = "target", value_name = "TARGET", help = TARGET_HELP)]
    pub targets: Vec<TargetSpec>,
    /// rhai, rhai-no-object, rhai-2020, suneido or trident [default: from the target or the file]
    #[arg(long)]
    pub profile: Option<Profile>,
    /// How long one script may take
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    pub timeout: Duration,
    /// A program that speaks the adapter protocol, as a target
    #[arg(last = true, value_name = "COMMAND")]
    pub command: Vec<String>,
}

/// Reads a positive number of seconds.
pub fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text
        .parse()
        .ok()
        .filter(|seconds| *seconds > 0.0 && *seconds < 1e9);
    seconds
        .map(Duration::from_secs_f64)
        .ok_or_else(|| "give a positive number of seconds".to_owned())
}

impl TargetOptions {
    /// Every target that the user named, once each. There may be none.
    pub fn named(&self) -> Vec<TargetSpec> {
        let adapter = (!self.command.is_empty()).then(|| TargetSpec::adapter(&self.command));
        let mut seen = HashSet::new();
        self.targets
            .iter()
            .flat_map(TargetSpec::each)
            .chain(adapter)
            .filter(|spec| seen.insert(spec.to_string()))
            .collect()
    }

    /// The targets, of which there must be at least one.
    pub fn some(&self) -> Result<Vec<TargetSpec>> {
        let specs = self.named();
        if specs.is_empty() {
            bail!("name a target, as in `--target rhai`, or an adapter's command after `--`");
        }
        Ok(specs)
    }

    /// The one target, which is the reference unless the user named another.
    pub fn one(&self) -> Result<TargetSpec> {
        match &self.named()[..] {
            [] => "reference".parse().map_err(anyhow::Error::msg),
            [spec] => Ok(spec.clone()),
            _ => bail!("this command takes one target"),
        }
    }

    pub fn open_options(&self) -> OpenOptions {
        OpenOptions {
            timeout: self.timeout,
        }
    }
}

/// What counts as a failure.
#[derive(Args, Clone, Debug, Default)]
pub struct GradingOptions {
    /// The facets that count, of flow, value, position and message; a crash always does [default: all]
    #[arg(long, value_delimiter = ',')]
    pub facets: Vec<Facet>,
    /// Fail on known defects too, whether catalogued or listed
    #[arg(long)]
    pub strict: bool,
    /// A known-failures list of your own, used beside the catalogue
    #[arg(long, value_name = "FILE")]
    pub known_failures: Vec<PathBuf>,
    /// Do not excuse the catalogued defects of the target's release
    #[arg(long)]
    pub no_built_in_failures: bool,
    /// An engine to compare with: what it gets wrong in the same way is known, and nothing else
    #[arg(long, value_name = "TARGET")]
    pub baseline: Option<TargetSpec>,
}

impl GradingOptions {
    pub fn lists(&self) -> Lists {
        Lists {
            paths: self.known_failures.clone(),
            without_built_in: self.no_built_in_failures,
        }
    }

    /// Starts the baseline, if there is one. It must run these profiles.
    pub fn open_baseline(
        &self,
        options: OpenOptions,
        profiles: &[Profile],
    ) -> Result<Option<Baseline>> {
        let open = |spec: &TargetSpec| {
            let target = spec.open(options)?;
            let runs = |profile: &Profile| target.description().require(*profile);
            profiles
                .iter()
                .try_for_each(runs)
                .context("the baseline does not fit")?;
            Ok(Baseline::new(target))
        };
        self.baseline.as_ref().map(open).transpose()
    }
}

/// What the embedder sets up around the user's own scripts.
#[derive(Args, Clone, Debug)]
pub struct HostOptions {
    /// Set a limit: operations, call-depth, string-size, array-size, map-size, variables or modules
    #[arg(long = "limit", value_name = "NAME=N", value_parser = limit)]
    pub limits: Vec<(Limit, u64)>,
    /// A folder of scripts that can be imported, each by its path there without the extension; can be repeated
    #[arg(long, value_name = "DIR")]
    pub modules: Vec<PathBuf>,
    /// A file with the function that gets uncaught exceptions (Suneido's Handler)
    #[arg(long, value_name = "FILE")]
    pub handler: Option<PathBuf>,
    /// The whole host set-up, as the `host` of a case or a finding gives it
    #[arg(long, value_name = "JSON", value_parser = |json: &str| serde_json::from_str::<Host>(json))]
    pub host: Option<Host>,
    /// The same from a file, as for the calls, scope and stubs of an application
    #[arg(long, value_name = "FILE", conflicts_with = "host")]
    pub host_file: Option<PathBuf>,
}

fn limit(text: &str) -> Result<(Limit, u64), String> {
    let (name, number) = text
        .split_once('=')
        .ok_or("write NAME=N, as in call-depth=32")?;
    Ok((
        name.parse()?,
        number
            .parse()
            .map_err(|_| format!("{number:?} is not a whole number"))?,
    ))
}

impl HostOptions {
    /// Reads a script, with the host set-up of its header and of these options. Its profile is
    /// `profile`, else its header's, else the target's first in the language of its extension.
    pub fn request(
        &self,
        path: &Path,
        profile: Option<Profile>,
        target: &Description,
    ) -> Result<Request> {
        let source = files::read_script(path)?;
        let header = Header::parse(&source)
            .with_context(|| format!("{} has a bad header", files::name(path)))?;
        let by_extension = files::profile_of(path);
        // A case of the corpus stands in a folder named after its profile.
        let folder = path
            .iter()
            .rev()
            .nth(2)
            .filter(|_| !header.clauses.is_empty());
        let by_folder = folder.and_then(|name| name.to_str()?.parse().ok());
        let by_header = header
            .profile
            .or(by_folder)
            .filter(|own| target.profiles.contains(own));
        let fits =
            |own: &Profile| by_extension.is_none_or(|other| other.language() == own.language());
        let by_target = target.profiles.iter().copied().find(fits);
        let profile = profile
            .or(by_header)
            .or(by_target)
            .or(by_extension)
            .unwrap_or(Profile::Rhai);

        let mut host = self
            .stored_host()?
            .or(self.host.clone())
            .unwrap_or(header.host);
        host.limits.extend(self.limits.iter().copied());
        host.modules.extend(self.read_modules()?);
        if let Some(handler) = &self.handler {
            host.handler = Some(files::read_script(handler)?);
        }
        Ok(Request {
            profile,
            source,
            host,
        })
    }

    /// The host set-up of `--host-file`.
    pub fn stored_host(&self) -> Result<Option<Host>> {
        let read = |path: &PathBuf| {
            let host = serde_json::from_str(&files::read_text(path)?);
            host.with_context(|| format!("{} is not a valid host set-up", path.display()))
        };
        self.host_file.as_ref().map(read).transpose()
    }

    /// The text of each script in the module folders, by the name that imports it.
    pub fn read_modules(&self) -> Result<Vec<(String, String)>> {
        let mut modules = Vec::new();
        // The first folder that has a name wins, so it is read last.
        for folder in self.modules.iter().rev() {
            for module in files::scripts_in(folder)? {
                let name = files::relative_name(&module.with_extension(""), folder);
                modules.push((name, files::read_script(&module)?));
            }
        }
        Ok(modules)
    }
}

/// Which cases to take.
#[derive(Args, Clone, Debug)]
pub struct CaseOptions {
    /// Take only the cases whose id contains this text, or that cite this clause
    #[arg(value_name = "FILTER")]
    pub filters: Vec<String>,
    /// Take your own cases, from this folder, in place of the built-in ones
    #[arg(long, value_name = "DIR")]
    pub corpus: Option<PathBuf>,
}

impl CaseOptions {
    /// The cases of these profiles that pass the filters, in order of id. There is at least one.
    pub fn select(&self, profiles: &[Profile]) -> Result<Vec<Case>> {
        let mut cases = Vec::new();
        match &self.corpus {
            Some(folder) => cases = suite::load_cases(folder)?,
            None => {
                for profile in Profile::ALL
                    .iter()
                    .filter(|profile| profiles.contains(profile))
                {
                    cases.extend(throwcheck_corpus::cases(*profile)?);
                }
            }
        }
        cases.retain(|case| profiles.contains(&case.request.profile));
        let passes = |case: &Case, filter: &String| {
            case.id.contains(filter) || case.clauses.contains(filter)
        };
        let names = || {
            profiles
                .iter()
                .map(|profile| profile.name())
                .collect::<Vec<_>>()
                .join(", ")
        };
        if let Some(filter) = self
            .filters
            .iter()
            .find(|filter| !cases.iter().any(|case| passes(case, filter)))
        {
            bail!(
                "no case of {} matches {filter:?}; `throwcheck list` shows them all",
                names()
            );
        }
        if cases.is_empty() {
            bail!("there are no cases of {}", names());
        }
        cases.retain(|case| {
            self.filters.is_empty() || self.filters.iter().any(|filter| passes(case, filter))
        });
        cases.sort_by(|left, right| left.id.cmp(&right.id));
        Ok(cases)
    }
}

/// How much must be judged for a result to count.
#[derive(Args, Clone, Copy, Debug)]
pub struct FloorOptions {
    /// Exit with status 2 if a smaller share of the cases or programs could be judged
    #[arg(long, value_name = "PERCENT", default_value_t = 10, value_parser = clap::value_parser!(u8).range(10..=100))]
    pub min_judged: u8,
}

impl FloorOptions {
    /// Fails if too few of some things were judged. `why` says what kept the others from it.
    pub fn check(self, judged: u64, all: u64, things: &str, why: &str) -> Result<()> {
        let floor = self.min_judged;
        if judged == 0 {
            bail!("nothing ran: none of the {all} {things} could be judged ({why})");
        } else if 100 * judged < u64::from(floor) * all {
            bail!(
                "only {judged} of the {all} {things} could be judged, and a result needs {floor}% ({why})"
            );
        }
        Ok(())
    }
}

/// Reports to write beside the output.
#[derive(Args, Clone, Debug)]
pub struct ReportOptions {
    /// Write a self-contained web page
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// Write JUnit XML, for a CI system
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Write Markdown, for a pull request or a job summary
    #[arg(long, value_name = "FILE")]
    markdown: Option<PathBuf>,
}

impl ReportOptions {
    /// Fails if a report could not be written. A command asks this before it starts its work.
    pub fn check(&self) -> Result<()> {
        let mut taken = HashSet::new();
        for path in [&self.html, &self.junit, &self.markdown]
            .into_iter()
            .flatten()
        {
            files::check_writable(path)?;
            if files::destination(path).is_some_and(|file| !taken.insert(file)) {
                bail!("{} is named for two reports", path.display());
            }
        }
        Ok(())
    }

    /// Writes the reports that the user asked for.
    pub fn write(&self, report: &Report) -> Result<()> {
        if let Some(path) = &self.html {
            files::write(path, html::render(report)?)?;
        }
        if let Some(path) = &self.junit {
            files::write(path, junit::render(report)?)?;
        }
        if let Some(path) = &self.markdown {
            files::write(path, markdown::render(report)?)?;
        }
        Ok(())
    }
}
