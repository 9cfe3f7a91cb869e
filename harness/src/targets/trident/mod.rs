//! The stock Trident compiler, whose jar the user supplies.
//!
//! Each compilation has a cost of its own, so many scripts are compiled as the files of one project.

mod java;
mod notices;
mod project;

use std::path;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use throwcheck_spec::{Facet, Outcome, Profile, Request};

use super::{Description, OpenOptions, Target, TargetSpec};
use java::Java;
use project::{Compilation, Project};

/// The most scripts in one project, if the compiler stays loaded and if it does not.
const SMALL_BATCH: usize = 24;
const LARGE_BATCH: usize = 400;

/// What each script adds to the time that a project gets.
const TIME_PER_SCRIPT: Duration = Duration::from_millis(250);

/// Clauses under which a script may end the whole compilation.
const HAZARDS: &[&str] = &["trident.syntax.empty-header", "trident.host.call-depth"];

/// How long the reference looks at a script to tell whether it is harmless.
const INSPECTION_STEPS: u64 = 100_000;

struct Trident {
    description: Description,
    java: Java,
    timeout: Duration,
}

pub(super) fn open(spec: &TargetSpec, open_options: OpenOptions) -> Result<Box<dyn Target>> {
    spec.allow_settings(&["java"])?;
    let Some(place) = &spec.place else {
        bail!("write trident@JAR, with the path of the Trident compiler's jar");
    };
    let jar = path::absolute(place)?;
    ensure!(
        jar.is_file(),
        "there is no file {place}; give the path of the Trident compiler's jar, \
         which throwcheck does not include"
    );
    let java = Java::new(spec.settings.get("java").map(String::as_str), jar)?;
    let version = java.compiler_version()?;
    let mut description = Description::new("trident", version, &[Profile::Trident]);
    description.facets.retain(|facet| *facet != Facet::Position);
    description.known_failures = Some("trident".to_owned());
    description.batch_size = match java.keeps_loaded() {
        true => SMALL_BATCH,
        false => LARGE_BATCH,
    };
    Ok(Box::new(Trident {
        description,
        java,
        timeout: open_options.timeout,
    }))
}

impl Trident {
    fn compile(&mut self, sources: &[&str]) -> Result<Compilation> {
        let project = Project::new(sources)?;
        let time = (self.timeout).saturating_add(TIME_PER_SCRIPT * sources.len() as u32);
        let printed = self.java.compile(&project, time)?;
        Ok(printed.map_or_else(Compilation::Astray, |stdout| project.compilation(&stdout)))
    }

    /// The outcomes of scripts that may share a project.
    ///
    /// One error withholds the pack of all. So the scripts without one are compiled again, until
    /// the pack shows that they have finished.
    fn settle(&mut self, sources: &[&str]) -> Result<Vec<Outcome>> {
        if sources.is_empty() {
            return Ok(Vec::new());
        }
        match self.compile(sources)? {
            Compilation::Generated(outcomes) => Ok(outcomes),
            Compilation::Withheld(mut outcomes) => {
                let scripts = sources.iter().copied().zip(&mut outcomes);
                let (clean, places): (Vec<_>, Vec<_>) =
                    scripts.filter(|(_, it)| it.errors.is_empty()).unzip();
                for (place, outcome) in places.into_iter().zip(self.settle(&clean)?) {
                    *place = outcome;
                }
                Ok(outcomes)
            }
            Compilation::Astray(outcome) if sources.len() == 1 => Ok(vec![outcome]),
            Compilation::Astray(_) => {
                let (first, second) = sources.split_at(sources.len() / 2);
                Ok([self.settle(first)?, self.settle(second)?].concat())
            }
        }
    }
}

/// Whether a script has a class or a `this`. The name of a class holds that of its file, its
/// operators hold in every file, and one file can leave a wrong `this` behind for the next.
fn needs_own_project(request: &Request) -> bool {
    let outline = throwcheck_reference::outline(request.profile, &request.source);
    let mut tokens = outline.into_iter().flat_map(|it| it.tokens);
    tokens.any(|span| matches!(&request.source[span], "define" | "this"))
}

/// Whether a script and the others of its project cannot affect each other. What else the reference
/// can run has no way to reach another file.
fn is_harmless(request: &Request) -> bool {
    let is_hazard = |step: &throwcheck_reference::Step| HAZARDS.contains(&step.clause);
    !needs_own_project(request)
        && throwcheck_reference::expect_within(request, INSPECTION_STEPS).is_some()
        && !throwcheck_reference::trace(request)
            .steps
            .iter()
            .any(is_hazard)
}

/// Whether what a script should log or report would be lost in the compiler's printing.
fn would_be_misread(request: &Request) -> bool {
    let expected = throwcheck_reference::run(request);
    let errors = expected.errors.iter().map(|error| &error.message);
    let mut logged = expected.errors.iter().filter(|error| error.kind.is_none());
    !(expected.output.iter().chain(errors)).all(|text| notices::survives_printing(text))
        || logged.any(|error| notices::imitates_compiler(&error.message))
}

impl Target for Trident {
    fn description(&self) -> &Description {
        &self.description
    }

    fn restart(&mut self) {
        self.java.unload();
    }

    fn set_timeout(&mut self, timeout: Duration) {
        self.timeout = timeout;
    }

    fn lacks(&self, request: &Request) -> Option<String> {
        let lack = || "a way to print this script's notices unmistakably".to_owned();
        (self.description.lacks(request)).or_else(|| would_be_misread(request).then(lack))
    }

    fn run(&mut self, request: &Request) -> Result<Outcome> {
        let outcome = self.settle(&[&request.source])?.pop();
        outcome.context("the compiler gave no outcome")
    }

    fn run_batch(&mut self, requests: &[&Request]) -> Result<Vec<Outcome>> {
        let can_share: Vec<_> = requests.iter().map(|it| is_harmless(it)).collect();
        let sharing = requests.iter().zip(&can_share).filter(|(_, can)| **can);
        let sources: Vec<_> = sharing.map(|(it, _)| it.source.as_str()).collect();
        let batches = sources.chunks(self.description.batch_size);
        let shared: Result<Vec<_>> = batches.map(|batch| self.settle(batch)).collect();
        let mut shared = shared?.into_iter().flatten();
        let outcome = |(request, can_share): (&&Request, bool)| match can_share {
            true => shared.next().context("the compiler gave no outcome"),
            false => self.run(request),
        };
        requests.iter().zip(can_share).map(outcome).collect()
    }
}
