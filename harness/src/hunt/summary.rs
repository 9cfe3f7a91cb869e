//! The end of a hunt: its findings and its summary, for people and as JSON.

use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};
use throwcheck_spec::{Facet, Profile};

use super::campaign::Extent;
use super::examine::Tally;
use super::group::group;
use super::log::Log;
use super::plan::{OracleKind, Plan};
use crate::io::console;
use crate::io::text::counted;
use crate::model::{Group, Mended};
use crate::model::{Shard, ShardLabel};
use crate::report::Report;
use crate::report::finding;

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
}

/// A finished hunt, or one shard of it.
#[derive(Clone, Debug, Deserialize)]
pub struct Hunt {
    #[serde(rename = "plan")]
    setting: Setting,
    shard: Option<Shard>,
    seconds: f64,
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
    #[serde(skip)]
    strict: bool,
    #[serde(flatten)]
    label: Option<ShardLabel>,
    /// What `merge` needs of a shard.
    #[serde(rename = "ledger", skip_serializing_if = "Option::is_none")]
    log: Option<&'a Log>,
}

impl Hunt {
    pub(super) fn new(plan: &Plan, extent: &Extent, seconds: f64, log: Log) -> Self {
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
        };
        Self {
            setting,
            shard: extent.shard,
            seconds,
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
            mended: shards[0].mended.clone(),
            seconds: shards.iter().map(|it| it.seconds).fold(0.0, f64::max),
            log: Log::merge(&shards.iter().map(|it| &it.log).collect::<Vec<_>>()),
        })
    }

    fn groups(&self) -> Vec<Group> {
        group(self.log.findings(), Some(self.setting.seed))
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
            ..Report::default()
        }
    }

    /// Prints the findings and the summary. Says whether anything was reported, and fails if nothing could be judged.
    pub fn conclude(&self, json: bool) -> Result<bool> {
        let reported = self.reported();
        let summary = Summary {
            tally: self.log.tally,
            seconds: self.seconds,
            findings: reported.len(),
            known: self
                .groups()
                .iter()
                .filter(|it| it.finding.known.is_some())
                .count(),
            reduced: self.log.reduced(),
            unreduced: self.log.unreduced(),
            seed: self.setting.seed,
            mended: &self.mended,
            strict: self.setting.strict,
            label: self.shard.map(|shard| ShardLabel {
                shard,
                plan: serde_json::json!(self.setting),
            }),
            log: self.shard.map(|_| &self.log),
        };
        let print = || {
            finding::print(&reported, json)?;
            if json {
                console::record("summary", &summary)
            } else {
                console::line(summary.text())
            }
        };
        console::regardless_of_reader(print())?;
        // A shard may have had nothing to do; `merge` then judges the whole.
        let is_idle =
            summary.tally.programs == 0 && self.shard.is_some_and(|shard| shard.count > 1);
        ensure!(
            summary.tally.judged > 0 || is_idle,
            "nothing ran: no target and oracle could judge any program"
        );
        Ok(!reported.is_empty())
    }
}

impl Summary<'_> {
    fn text(&self) -> String {
        let Tally {
            programs,
            entered_catch,
            judged,
            differing,
            ..
        } = self.tally;
        let bold = anstyle::Style::new().bold();
        let share = |part: u64| 100 * part / programs.max(1);
        let findings = counted(
            self.findings,
            if self.strict {
                "finding"
            } else {
                "new finding"
            },
        );
        let mut text = format!(
            "{bold}{findings}{bold:#} in {} (seed {}, {:.1} s)\n  {}% entered a catch block, {}% could be judged, {}% differed",
            counted(programs as usize, "program"),
            self.seed,
            self.seconds,
            share(entered_catch),
            share(judged),
            share(differing),
        );
        if self.tally.unchecked > 0 {
            text += &format!(
                "\n  {} not checked: known defects lead where the outcome cannot be predicted",
                counted(self.tally.unchecked as usize, "program")
            );
        }
        if self.known > 0 && !self.strict {
            text += &format!(
                "\n  {} found again; add --strict to see the scripts",
                counted(self.known, "known defect")
            );
        }
        if self.unreduced > 0 {
            text += &format!(
                "\n  {} not reduced before the hunt ended, and not reported",
                counted(self.unreduced, "symptom")
            );
        }
        text + finding::mended(self.mended).as_str()
    }
}
