//! The user's own known-failures lists.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use throwcheck_corpus::{Case, KnownFailure, KnownFailures, Pin};
use throwcheck_spec::Facet;

use super::Known;
use super::sameness::is_same;
use crate::io::files;
use crate::judge::Grading;
use crate::model::{Description, Exhibit};

/// Which lists to read.
#[derive(Clone, Debug, Default)]
pub struct Lists {
    pub paths: Vec<PathBuf>,
    /// Whether the catalogued defects of the target's release are not to be excused.
    pub without_built_in: bool,
}

fn read(path: &Path) -> Result<KnownFailures> {
    KnownFailures::parse(&files::read_text(path)?)
        .with_context(|| format!("{} is not a valid known-failures list", path.display()))
}

impl Lists {
    /// What they make known of a target that is graded in these facets.
    pub fn known(&self, target: &Description, facets: &[Facet]) -> Result<Known> {
        let mut all = KnownFailures::default();
        for path in &self.paths {
            let list = read(path)?;
            all.failures.extend(list.failures);
            all.mended.extend(list.mended);
        }
        let grading = Grading::of_facets(facets).for_target(target);
        grading.require_some(&target.name)?;
        Ok(Known::new(
            grading,
            all.narrowed_to(&target.settings),
            !self.without_built_in,
        ))
    }

    /// Fails if a list names what is neither a built-in case nor one of `own`. A mistyped id would
    /// otherwise excuse nothing, and never be noticed.
    pub fn check_cases(&self, own: &[Case]) -> Result<()> {
        let mut ids: HashSet<&str> = throwcheck_corpus::ids().collect();
        ids.extend(own.iter().map(|case| case.id.as_str()));
        for path in &self.paths {
            let failures = read(path)?.failures;
            if let Some(id) = failures
                .iter()
                .flat_map(listed_cases)
                .find(|id| !ids.contains(id))
            {
                bail!("{} lists {id:?}, which is not a case", path.display());
            }
        }
        Ok(())
    }
}

fn listed_cases(entry: &KnownFailure) -> impl Iterator<Item = &str> {
    let pinned = entry.pins.iter().flat_map(|pin| &pin.case);
    entry.cases.iter().chain(pinned).map(String::as_str)
}

impl Known {
    /// The entries that name a case.
    pub fn entries_for<'k>(&'k self, case: &'k str) -> impl Iterator<Item = &'k KnownFailure> {
        let entries = self.list.failures.iter();
        entries.filter(move |entry| listed_cases(entry).any(|id| id == case))
    }

    /// The entry that stores this very outcome for the case, or for the script.
    pub fn pinning(&self, case: Option<&str>, exhibit: &Exhibit) -> Option<&KnownFailure> {
        let Exhibit {
            request, actual, ..
        } = exhibit;
        let holds = |pin: &Pin| {
            let is_named = pin.case.as_deref().is_some_and(|id| Some(id) == case);
            (is_named || pin.request.as_ref() == Some(request))
                && is_same(request, &pin.outcome, actual, &self.grading)
        };
        self.list
            .failures
            .iter()
            .find(|entry| entry.pins.iter().any(holds))
    }

    /// The entry that names a case without its outcome, and excuses a facet of it. A crash is
    /// excused only by name, so that a listed case which newly crashes fails.
    pub fn naming<'k>(&'k self, case: &'k str, facet: Facet) -> Option<&'k KnownFailure> {
        self.entries_for(case).find(|entry| {
            let is_pinned = entry
                .pins
                .iter()
                .any(|pin| pin.case.as_deref() == Some(case));
            !is_pinned
                && entry.excuses(facet)
                && (facet != Facet::Crash || !entry.facets.is_empty())
        })
    }
}
