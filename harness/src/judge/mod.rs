//! Comparing outcomes, and grading each difference by facet.

mod comparison;
mod notation;
mod wording;

use throwcheck_spec::{Ending, Expectation, Facet, Outcome, Request};

use crate::language::Language;
use crate::model::{Allowance, Description, Difference};
use comparison::Comparison;

/// Which differences count.
#[derive(Clone, Debug, Default)]
pub struct Grading {
    /// The facets that the user asked for. None means all.
    chosen: Vec<Facet>,
    /// The facets that a target does not report.
    unreported: Vec<Facet>,
    joins_prints: bool,
    allowances: Vec<Allowance>,
}

impl Grading {
    /// Counts these facets, or all if there are none. A crash always counts.
    pub fn of_facets(chosen: &[Facet]) -> Self {
        Self {
            chosen: chosen.to_vec(),
            ..Self::default()
        }
    }

    /// Counts every facet that is reported, whichever the user asked for.
    #[must_use]
    pub fn unfiltered(&self) -> Self {
        Self {
            chosen: Vec::new(),
            ..self.clone()
        }
    }

    /// Leaves out what a target does not report, and what it is too old to be blamed for.
    #[must_use]
    pub fn for_target(mut self, target: &Description) -> Self {
        if let Some(allowance) = &target.allowance {
            let is_unasked = |facet: &&Facet| !self.chosen.contains(facet);
            (self.unreported).extend(allowance.ungraded.iter().filter(is_unasked));
            self.allowances.push(allowance.clone());
        }
        self.for_reports_of(target)
    }

    /// What the target lacks and the script uses, if that may be why its outcome differs.
    pub fn excuse(
        &self,
        request: &Request,
        expected: &Outcome,
        actual: &Outcome,
        differences: &[Difference],
    ) -> Option<String> {
        let rules = Language::of(request.profile).earlier_releases.as_ref()?;
        let mut allowances = self.allowances.iter().filter(|_| !differences.is_empty());
        allowances
            .find_map(|it| (rules.missing_feature)(it, request, [expected, actual], differences))
    }

    /// Leaves out only what a target does not report.
    #[must_use]
    pub fn for_reports_of(mut self, target: &Description) -> Self {
        self.unreported.extend(
            Facet::ALL
                .iter()
                .filter(|facet| !target.facets.contains(facet)),
        );
        self.joins_prints |= target.joins_prints;
        self
    }

    /// The facets in which no difference counts.
    pub fn ungraded(&self) -> Vec<Facet> {
        Facet::ALL
            .iter()
            .copied()
            .filter(|facet| !self.counts(*facet))
            .collect()
    }

    /// Fails if nothing but a crash would count, so that any answer would pass.
    pub fn require_some(&self, target: &str) -> anyhow::Result<()> {
        let is_any = Facet::ALL
            .iter()
            .any(|facet| *facet != Facet::Crash && self.counts(*facet));
        anyhow::ensure!(
            is_any || self.chosen == [Facet::Crash],
            "nothing can be graded: {target} reports no facet{}; see `facets` in its greeting",
            if self.chosen.is_empty() {
                ""
            } else {
                " of those chosen"
            }
        );
        Ok(())
    }

    /// Whether a difference in this facet counts.
    pub fn counts(&self, facet: Facet) -> bool {
        let is_chosen = self.chosen.is_empty() || self.chosen.contains(&facet);
        facet == Facet::Crash || (is_chosen && !self.unreported.contains(&facet))
    }
}

/// The differences between two outcomes of a script, in the order of the run. They end with the
/// first in `flow`, after which the two runs have nothing in common.
pub fn compare(
    request: &Request,
    expected: &Outcome,
    actual: &Outcome,
    grading: &Grading,
) -> Vec<Difference> {
    let mut differences = Comparison::new(request, expected, actual).run(grading.joins_prints);
    if grading
        .allowances
        .iter()
        .any(|allowance| allowance.is_earlier)
        && let Some(rules) = &Language::of(request.profile).earlier_releases
    {
        (rules.drop_later_details)(&mut differences);
    }
    differences.retain(|difference| grading.counts(difference.facet));
    differences
}

/// The permitted outcome that comes nearest to `actual`, and how `actual` differs from it.
pub fn judge<'e>(
    request: &Request,
    expectation: &'e Expectation,
    actual: &Outcome,
    grading: &Grading,
) -> (&'e Outcome, Vec<Difference>) {
    let mut nearest = (&expectation.outcome, Vec::new());
    // One of the outcomes that could not be listed may be a loop without end.
    if expectation.undetermined.is_some() && actual.ending != Ending::Crashed {
        return nearest;
    }
    nearest.1 = compare(request, nearest.0, actual, grading);
    for alternative in &expectation.alternatives {
        if nearest.1.is_empty() {
            break;
        }
        let differences = compare(request, &alternative.outcome, actual, grading);
        if closeness(&differences) > closeness(&nearest.1) {
            nearest = (&alternative.outcome, differences);
        }
    }
    nearest
}

/// Higher is nearer: no difference, then a milder one, then a later one, then fewer.
fn closeness(differences: &[Difference]) -> impl Ord + use<> {
    let gravest = differences
        .iter()
        .map(|difference| (difference.facet, difference.printed))
        .min();
    (
        differences.is_empty(),
        gravest,
        std::cmp::Reverse(differences.len()),
    )
}

/// The facets of some differences, the gravest first.
pub fn facets(differences: &[Difference]) -> Vec<Facet> {
    let occurs = |facet: &Facet| {
        differences
            .iter()
            .any(|difference| difference.facet == *facet)
    };
    Facet::ALL.iter().copied().filter(occurs).collect()
}

#[cfg(test)]
mod allowance_tests;
#[cfg(test)]
mod tests;
