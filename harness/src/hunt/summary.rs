//! The end of a hunt: its findings and its summary, for people and as JSON.

use std::collections::HashSet;

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};
use throwcheck_spec::{Facet, Profile};

use super::campaign::Extent;
use super::examine::Tally;
use super::group::{Engines, engine_of, group};
use super::log::Log;
use super::plan::{OracleKind, Plan};
use crate::io::console;
use crate::io::text::counted;
use crate::model::{Caveat, Finding, Group, Mended};
use crate::model::{Shard, ShardLabel};
use crate::report::Report;
use crate::report::{finding, terminal};

/// The most known defects that are named.
const KNOWN_LINES: usize = 12;

/// The most features that are named of those left out.
const NAMED_FEATURES: usize = 5;

/// What the shards of one hunt have in common.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct Setting {
    command: String,
    profile: Profile,
    seed: u64,
    count: Option<u64>,
    /// The engine and version of each target.
    targets: Vec<(String, String)>,
    facets: Vec<Facet>,
    oracles: Vec<OracleKind>,
    strict: bool,
    #[serde(default)]
    baseline: Option<String>,
    #[serde(default, skip_serializing_if = "Engines::is_empty")]
    engines: Engines,
}

/// A finished hunt, or one shard of it.
#[derive(Clone, Debug, Deserialize)]
pub struct Hunt {
    #[serde(rename = "plan")]
    setting: Setting,
    shard: Option<Shard>,
    seconds: f64,
    #[serde(default)]
    ungraded: Vec<Facet>,
    #[serde(default)]
    left_out: Vec<String>,
    #[serde(default)]
    partial: Option<String>,
    #[serde(default)]
    mended: Vec<Mended>,
    #[serde(rename = "ledger")]
    log: Log,
}

/// The last line of `fuzz`.
#[derive(Serialize)]
struct Summary<'a> {
    #[serde(flatten)]
    tally: Tally,
    seconds: f64,
    /// The findings that are reported, and those that a list knows, reported or not.
    findings: usize,
    known: usize,
    reduced: usize,
    unreduced: usize,
    seed: u64,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    mended: &'a [Mended],
    /// The facets that were not graded on some target.
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    ungraded: &'a [Facet],
    /// The features that some target lacks, and that no program has used.
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    left_out: &'a [String],
    /// Why the hunt was cut short, if it was.
    #[serde(skip_serializing_if = "Option::is_none")]
    partial: Option<&'a str>,
    #[serde(flatten)]
    label: Option<ShardLabel>,
    /// What `merge` needs of a shard.
    #[serde(rename = "ledger", skip_serializing_if = "Option::is_none")]
    log: Option<&'a Log>,
}

impl Hunt {
    pub(super) fn new(
        plan: &Plan,
        extent: &Extent,
        seconds: f64,
        log: Log,
        partial: Option<String>,
    ) -> Self {
        let setting = Setting {
            command: "fuzz".to_owned(),
            profile: plan.profile,
            seed: plan.seed,
            count: extent.count,
            targets: plan
                .targets
                .iter()
                .map(|it| (it.name.clone(), it.version.clone()))
                .collect(),
            facets: plan.facets.clone(),
            oracles: plan.oracles.clone(),
            strict: plan.strict,
            baseline: plan.baseline.clone(),
            engines: plan.engines(),
        };
        Self {
            setting,
            shard: extent.shard,
            seconds,
            ungraded: plan.ungraded.iter().copied().collect(),
            left_out: plan.left_out(),
            partial,
            mended: plan.mended.clone(),
            log,
        }
    }

    /// The hunt of one machine that had done the work of every shard, given their summaries.
    pub fn merge<'j>(
        summaries: impl Iterator<Item = (&'j str, &'j serde_json::Value)>,
    ) -> Result<Self> {
        let read = |(file, summary)| {
            Self::deserialize(summary)
                .with_context(|| format!("{file} is not the output of `fuzz --json --shard`"))
        };
        let shards: Vec<_> = summaries.map(read).collect::<Result<_>>()?;
        Ok(Self {
            setting: shards.first().context("there is no shard")?.setting.clone(),
            shard: None,
            ungraded: shards[0].ungraded.clone(),
            left_out: shards[0].left_out.clone(),
            partial: None,
            mended: shards[0].mended.clone(),
            seconds: shards.iter().map(|it| it.seconds).fold(0.0, f64::max),
            log: Log::merge(&shards.iter().map(|it| &it.log).collect::<Vec<_>>()),
        })
    }

    fn groups(&self) -> Vec<Group> {
        let findings = self.log.findings().into_iter().chain(self.log.unreduced());
        let mut groups = groups(findings, Some(self.setting.seed), &self.setting.engines);
        for group in &mut groups {
            if let Some(Caveat::Unsteady(count)) = &mut group.finding.caveat {
                *count = self.log.tally.unsteady.max(1);
            }
        }
        groups
    }

    /// The findings to report: the new ones, or all under `--strict`.
    pub fn reported(&self) -> Vec<Group> {
        let mut groups = self.groups();
        groups.retain(|it| self.setting.strict || it.finding.known.is_none());
        groups
    }

    /// The findings for `--html` and its like, which show known ones as such.
    pub fn report(&self) -> Report {
        let mut findings: Vec<_> = self.groups().into_iter().map(|it| it.finding).collect();
        if self.setting.strict {
            findings.iter_mut().for_each(|finding| finding.known = None);
        }
        Report {
            findings,
            partial: self.partial.clone(),
            ..Report::default()
        }
    }

    /// How many programs were judged and how many tried, unless only `merge` can tell that.
    pub fn judged_of_whole(&self) -> Option<(u64, u64)> {
        let Tally {
            judged, programs, ..
        } = self.log.tally;
        let is_part = self.shard.is_some_and(|shard| shard.count > 1);
        (!is_part || programs > 0 && judged == 0).then_some((judged, programs))
    }

    /// Prints the findings and the summary.
    pub fn print(&self, json: bool) -> Result<()> {
        let (groups, reported) = (self.groups(), self.reported());
        let known = Vec::from_iter(
            groups
                .iter()
                .map(|it| &it.finding)
                .filter(|it| it.known.is_some()),
        );
        let summary = Summary {
            tally: self.log.tally,
            seconds: self.seconds,
            findings: reported.len(),
            known: known.len(),
            reduced: self.log.reduced(),
            unreduced: self.log.unreduced().count(),
            seed: self.setting.seed,
            mended: &self.mended,
            ungraded: &self.ungraded,
            left_out: &self.left_out,
            partial: self.partial.as_deref(),
            label: self.shard.map(|shard| ShardLabel {
                shard,
                plan: serde_json::json!(self.setting),
            }),
            log: self.shard.map(|_| &self.log),
        };
        let print = || {
            if json {
                finding::print(&reported, json)?;
                return console::record("summary", &summary);
            }
            console::line(summary.overview(if self.setting.strict { &[] } else { &known }) + "\n")?;
            finding::print(&reported, json)?;
            console::line(summary.conclusion(self.setting.strict))
        };
        console::regardless_of_reader(print())
    }
}

/// Groups findings. Those with a caveat say too little of their cause to be compared with others, so
/// there is one for each kind of them.
pub(super) fn groups<'f>(
    findings: impl Iterator<Item = (u64, &'f Finding)>,
    seed: Option<u64>,
    engines: &'f Engines,
) -> Vec<Group> {
    let (whole, mut others): (Vec<_>, Vec<_>) = findings.partition(|(_, it)| it.caveat.is_none());
    let kind = |finding: &'f Finding| {
        let is_unreduced = finding.caveat == Some(Caveat::Unreduced);
        (
            engine_of(engines, finding),
            finding.facet == Facet::Crash,
            is_unreduced.then_some(&finding.signature),
        )
    };
    others.sort_by_key(|(index, it)| {
        (
            kind(it),
            matches!(it.caveat, Some(Caveat::Unsteady(_))),
            *index,
        )
    });
    others.dedup_by_key(|(_, it)| kind(it));
    let mut groups = group(whole, seed, engines);
    groups.extend(
        others
            .into_iter()
            .flat_map(|finding| group(vec![finding], seed, engines)),
    );
    groups.sort_by_key(|group| group.finding.severity);
    groups
}

impl Summary<'_> {
    /// How much was checked, and the gravest known defects.
    fn overview(&self, known: &[&Finding]) -> String {
        let Tally {
            programs,
            entered_catch,
            judged,
            differing,
            unchecked,
            ..
        } = self.tally;
        let share = |part: u64| (1000 * part / programs.max(1)) as f64 / 10.0;
        let mut text = format!(
            "{} (seed {}, {:.1} s)\n  {}% entered a catch block, {}% could be judged, {}% differed",
            counted(programs as usize, "program"),
            self.seed,
            self.seconds,
            share(entered_catch),
            share(judged),
            share(differing),
        );
        if unchecked > 0 {
            let programs = counted(unchecked as usize, "program");
            text += &format!(
                "\n  not checked: {programs} in which a known defect or a missing feature leaves the outcome unpredictable"
            );
        }
        if !self.ungraded.is_empty() {
            let names = Vec::from_iter(self.ungraded.iter().map(|facet| facet.name()));
            text += &format!("\n  not graded: {}", names.join(", "));
        }
        if !self.left_out.is_empty() {
            let named = &self.left_out[..self.left_out.len().min(NAMED_FEATURES)];
            text += &format!(
                "\n  not tried: {} that a target lacks or gets wrong, such as {}",
                counted(self.left_out.len(), "feature"),
                named.join(", ")
            );
        }
        let mut causes =
            Vec::from_iter(known.iter().map(|it| (it.defect.as_deref(), it.headline())));
        let mut seen = HashSet::new();
        causes.retain(|cause| seen.insert(cause.clone()));
        if !causes.is_empty() {
            text += &format!(
                "\n  {} found again, the gravest first:{}\n--strict shows their scripts, and `throwcheck explain ID` one defect.",
                counted(causes.len(), "known defect"),
                finding::known_causes(&causes, KNOWN_LINES)
            );
        }
        text + finding::mended(self.mended).as_str()
    }

    fn conclusion(&self, is_strict: bool) -> String {
        let bold = anstyle::Style::new().bold();
        let findings = counted(
            self.findings,
            if is_strict { "finding" } else { "new finding" },
        );
        let programs = counted(self.tally.programs as usize, "program");
        let partial = self
            .partial
            .map(|reason| format!("\n{}", terminal::partial(reason)));
        format!(
            "{bold}{findings}{bold:#} in {programs}, of which {} could be judged.{}",
            self.tally.judged,
            partial.unwrap_or_default()
        )
    }
}
