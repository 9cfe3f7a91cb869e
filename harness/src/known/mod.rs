//! Decides whether a difference is known. It is only on one of four proofs:
//!
//! | proof | holds when | file |
//! |---|---|---|
//! | quirk | The reference, with the target's quirks, gives the whole outcome. | `proof.rs` |
//! | counterfactual | The outcome is right up to a trigger, and the script passes without it. | `counterfactual.rs` |
//! | baseline | Another engine gives the same outcome. | this one |
//! | pin | The user's list stores the very outcome. | `lists.rs` |
//!
//! Which quirks and rewrites a target has is found out by running their witnesses (`probe.rs`).

mod counterfactual;
pub mod draft;
mod lists;
mod probe;
mod proof;
mod sameness;

use std::sync::OnceLock;

use anyhow::Result;
use throwcheck_corpus::KnownFailures;
use throwcheck_corpus::catalogue::Defect;
use throwcheck_spec::{Ending, Outcome, Profile, Request};

use crate::judge::Grading;
use crate::model::{Exhibit, Mended};
use crate::targets::Target;
pub use counterfactual::triggered_rewrites;
pub use lists::Lists;
pub use probe::{Probe, Shown};
use proof::{Explanation, Proofs, Prover};
pub use sameness::summary;

/// What a difference from the specification comes to.
#[derive(Clone, Debug)]
pub enum Class {
    /// The baseline gives the same outcome.
    Baseline,
    /// Catalogued defects give this very outcome.
    Catalogued {
        /// Those that have had a part in it, though not all need be essential.
        defects: Vec<&'static Defect>,
        is_excused: bool,
    },
    /// There is nothing to hold the outcome against, for this reason.
    Incomparable(String),
    /// It is right as far as the catalogued defects can be predicted, which is not to its end.
    Unchecked,
    /// Nothing explains it. The outcome is the nearest that catalogued defects give, if they have
    /// any part in the script.
    Unexplained(Option<Box<Outcome>>),
}

impl Class {
    /// Whether there is nothing to report.
    pub fn is_known(&self) -> bool {
        !matches!(
            self,
            Self::Unexplained(_)
                | Self::Catalogued {
                    is_excused: false,
                    ..
                }
        )
    }
}

/// An engine whose wrong outcomes are known by being its own.
pub struct Baseline {
    target: Box<dyn Target>,
    known: Known,
}

impl Baseline {
    pub fn new(target: Box<dyn Target>) -> Self {
        let grading = Grading::default().for_target(target.description());
        Self {
            known: Known::new(grading, KnownFailures::default(), true),
            target,
        }
    }

    fn run(&mut self, request: &Request) -> Result<Outcome> {
        match self.target.lacks(request) {
            None => self.target.run(request),
            Some(lack) => Ok(Outcome::because(Ending::Unsupported, lack)),
        }
    }

    fn is_same(
        &self,
        request: &Request,
        own: &Outcome,
        other: &Outcome,
        grading: &Grading,
    ) -> bool {
        let grading = grading.clone().for_reports_of(self.target.description());
        sameness::is_same(request, own, other, &grading)
    }

    /// Whether it gives this outcome, in the facets that count.
    pub fn gives(
        &mut self,
        request: &Request,
        outcome: &Outcome,
        grading: &Grading,
    ) -> Result<bool> {
        let own = self.run(request)?;
        Ok(self.is_same(request, &own, outcome, grading))
    }
}

/// What is known of one target.
pub struct Known {
    /// Which of its differences count.
    pub grading: Grading,
    /// The user's lists, narrowed to the target's settings.
    pub list: KnownFailures,
    /// Whether the catalogued defects of the target's own release are excused.
    excuses_release: bool,
    by_profile: [OnceLock<Probed>; Profile::ALL.len()],
}

struct Probed {
    probe: Probe,
    excused: Proofs,
    /// With those that are not excused, if there are any.
    all: Option<Proofs>,
}

impl Known {
    /// For a target that has not been probed yet.
    pub fn new(grading: Grading, list: KnownFailures, excuses_release: bool) -> Self {
        Self {
            grading,
            list,
            excuses_release,
            by_profile: Default::default(),
        }
    }

    /// Which catalogued defects the target has. The witnesses run when this is first asked.
    pub fn probe(&self, target: &mut dyn Target, profile: Profile) -> Result<&Probe> {
        Ok(&self.probed(target, profile)?.probe)
    }

    /// Takes over the probe of another instance of the target.
    pub fn adopt(&self, probe: Probe) {
        self.store(probe);
    }

    fn probed(&self, target: &mut dyn Target, profile: Profile) -> Result<&Probed> {
        match self.by_profile[profile as usize].get() {
            Some(probed) => Ok(probed),
            None => Ok(self.store(Probe::run(target, profile, &self.grading.unfiltered())?)),
        }
    }

    fn store(&self, probe: Probe) -> &Probed {
        self.by_profile[probe.profile as usize].get_or_init(|| {
            let is_all = probe.shown.iter().all(|it| self.excuses(it));
            Probed {
                excused: Proofs::of(&probe, |it| self.excuses(it)),
                all: (!is_all).then(|| Proofs::of(&probe, |_| true)),
                probe,
            }
        })
    }

    /// Whether a defect that the probe has shown is excused.
    pub fn excuses(&self, shown: &Shown) -> bool {
        self.relapse(shown).is_none()
            && (self.excuses_release && shown.is_expected || self.lists(&shown.defect))
    }

    /// The id under which the user's list calls mended what the probe has shown.
    pub fn relapse(&self, shown: &Shown) -> Option<&String> {
        let ids = [
            shown.defect.clone(),
            throwcheck_corpus::catalogue::part_id(&shown.defect, &shown.proof),
        ];
        self.list.mended.iter().find(|id| ids.contains(id))
    }

    /// Whether the user's list asks for a defect to be excused.
    pub fn lists(&self, defect: &str) -> bool {
        self.list
            .failures
            .iter()
            .any(|it| it.defect.as_deref() == Some(defect))
    }

    /// The defects that a probe finds mended, and that no list calls so yet.
    pub fn newly_mended(&self, probe: &Probe, target: &str) -> Vec<Mended> {
        let unlisted = probe
            .mended
            .iter()
            .filter(|id| !self.list.mended.contains(id));
        let mended = |id: &String| Mended {
            target: target.to_owned(),
            defect: id.clone(),
        };
        unlisted.map(mended).collect()
    }

    /// Explains an outcome that the specification forbids, as far as the proofs other than pins do.
    pub fn classify(
        &self,
        target: &mut dyn Target,
        baseline: Option<&mut Baseline>,
        Exhibit {
            request, actual, ..
        }: &Exhibit,
    ) -> Result<Class> {
        let Some(baseline) = baseline else {
            return self.by_catalogue(target, request, actual);
        };
        let before = baseline.run(request)?;
        if baseline.is_same(request, &before, actual, &self.grading) {
            return Ok(Class::Baseline);
        }
        Ok(match self.by_catalogue(target, request, actual)? {
            Class::Catalogued { defects, .. } => {
                match self.mended_in(target, baseline, request, &before)? {
                    Some(id) => {
                        Class::Incomparable(format!("the baseline has the mended {id} here"))
                    }
                    None => Class::Catalogued {
                        defects,
                        is_excused: false,
                    },
                }
            }
            // The baseline settles what the catalogue cannot: it does otherwise.
            _ if before.ending != Ending::Unsupported => Class::Unexplained(Some(Box::new(before))),
            _ => Class::Unexplained(None),
        })
    }

    /// A defect that has a part in the baseline's outcome, and that the target no longer has.
    fn mended_in(
        &self,
        target: &mut dyn Target,
        baseline: &mut Baseline,
        request: &Request,
        before: &Outcome,
    ) -> Result<Option<String>> {
        let own = self.probe(target, request.profile)?;
        let (known, target) = (&baseline.known, baseline.target.as_mut());
        let Class::Catalogued { defects, .. } = known.by_catalogue(target, request, before)? else {
            return Ok(None);
        };
        let has = |shown: &&Shown| own.shown.iter().any(|it| it.proof == shown.proof);
        let mut lost = known
            .probe(target, request.profile)?
            .shown
            .iter()
            .filter(|it| !has(it));
        let mended = lost.find(|shown| defects.iter().any(|it| it.id == shown.defect));
        Ok(mended.map(|shown| shown.defect.clone()))
    }

    fn by_catalogue(
        &self,
        target: &mut dyn Target,
        request: &Request,
        actual: &Outcome,
    ) -> Result<Class> {
        let probed = self.probed(target, request.profile)?;
        let mut prover = Prover::new(target, &self.grading);
        let (mut explanation, mut is_excused) =
            (prover.explain(&probed.excused, request, actual)?, true);
        if let Some(all) = &probed.all
            && !matches!(explanation, Explanation::Proved(_))
        {
            (explanation, is_excused) = (prover.explain(all, request, actual)?, false);
        }
        Ok(match explanation {
            Explanation::Proved(defects) if !defects.is_empty() => Class::Catalogued {
                defects,
                is_excused,
            },
            Explanation::Proved(_) | Explanation::Doubtful => Class::Unchecked,
            Explanation::Lacking(lack) => Class::Incomparable(format!("the target lacks {lack}")),
            Explanation::Unexplained(nearest) => Class::Unexplained(nearest),
        })
    }

    /// Those of the defects that explain an outcome without which it is not explained, the gravest
    /// first, and each with whether it is excused.
    pub fn essential(
        &self,
        target: &mut dyn Target,
        Exhibit {
            request, actual, ..
        }: &Exhibit,
        defects: &[&'static Defect],
        is_excused: bool,
    ) -> Result<Vec<(&'static Defect, bool)>> {
        let probed = self.probed(target, request.profile)?;
        let proofs = probed
            .all
            .as_ref()
            .filter(|_| !is_excused)
            .unwrap_or(&probed.excused);
        let mut prover = Prover::new(target, &self.grading);
        let mut needed = defects.to_vec();
        let mut spare = defects.to_vec();
        spare.sort_by_key(|it| probed.excused.has(it));
        for defect in spare {
            let others = Vec::from_iter(needed.iter().copied().filter(|it| it.id != defect.id));
            if (1..needed.len()).contains(&others.len())
                && let Explanation::Proved(fewer) =
                    prover.explain(&proofs.only(&others), request, actual)?
                && !fewer.is_empty()
            {
                needed = fewer;
            }
        }
        let has_culprit = needed.iter().any(|it| !probed.excused.has(it));
        let with_standing =
            |it: &'static Defect| (it, is_excused || has_culprit && probed.excused.has(it));
        Ok(needed.into_iter().map(with_standing).collect())
    }
}
