//! The end of a hunt: its findings and its summary, for people and as JSON.

use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};
use throwcheck_spec::{Facet, Profile};

use super::group::{Discovery, group};
use super::ledger::Ledger;
use super::plan::{OracleKind, Plan};
use super::scout::Tally;
use super::supervisor::Extent;
use crate::report::console;
use crate::report::diagnostic::{self, Heading};
use crate::report::text::{counted, one_line};
use crate::report::{Finding, Report};
use crate::shard::{Shard, ShardLabel};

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
}

/// A finished hunt, or one shard of it.
#[derive(Clone, Debug, Deserialize)]
pub struct Hunt {
    #[serde(rename = "plan")]
    setting: Setting,
    shard: Option<Shard>,
    seconds: f64,
    ledger: Ledger,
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
    #[serde(skip)]
    strict: bool,
    #[serde(flatten)]
    label: Option<ShardLabel>,
    /// What `merge` needs of a shard.
    #[serde(skip_serializing_if = "Option::is_none")]
    ledger: Option<&'a Ledger>,
}

impl Hunt {
    pub(super) fn new(plan: &Plan, extent: &Extent, seconds: f64, ledger: Ledger) -> Self {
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
        };
        Self {
            setting,
            shard: extent.shard,
            seconds,
            ledger,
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
            seconds: shards.iter().map(|it| it.seconds).fold(0.0, f64::max),
            ledger: Ledger::merge(&shards.iter().map(|it| &it.ledger).collect::<Vec<_>>()),
        })
    }

    fn discoveries(&self) -> Vec<Discovery> {
        group(self.ledger.findings(), Some(self.setting.seed))
    }

    /// The findings to report: the new ones, or all under `--strict`.
    pub fn reported(&self) -> Vec<Discovery> {
        let mut discoveries = self.discoveries();
        discoveries.retain(|it| self.setting.strict || it.finding.known.is_none());
        discoveries
    }

    /// The findings for `--html` and its like, which show known ones as such.
    pub fn report(&self) -> Report {
        let mut findings: Vec<_> = self
            .discoveries()
            .into_iter()
            .map(|it| it.finding)
            .collect();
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
            tally: self.ledger.tally,
            seconds: self.seconds,
            findings: reported.len(),
            known: self
                .discoveries()
                .iter()
                .filter(|it| it.finding.known.is_some())
                .count(),
            reduced: self.ledger.reduced(),
            unreduced: self.ledger.unreduced(),
            seed: self.setting.seed,
            strict: self.setting.strict,
            label: self.shard.map(|shard| ShardLabel {
                shard,
                plan: serde_json::json!(self.setting),
            }),
            ledger: self.shard.map(|_| &self.ledger),
        };
        let print = || {
            present(&reported, json)?;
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
        text
    }
}

/// What went wrong, in one sentence.
pub(super) fn headline(finding: &Finding) -> String {
    match &finding.known {
        Some(reason) => reason.split_whitespace().collect::<Vec<_>>().join(" "),
        None => format!("{} differs in {}", finding.target, finding.facet),
    }
}

fn render(finding: &Finding, render: fn(&Heading, &crate::report::Exhibit) -> String) -> String {
    let heading = Heading {
        known: false,
        title: &headline(finding),
        path: &one_line(&finding.target, 200),
        clause: Some(&finding.clause),
    };
    format!(
        "{}\n  = signature: {}\n",
        render(&heading, &finding.exhibit),
        one_line(&finding.signature, 400)
    )
}

/// A finding as a compiler would show it, without colour.
pub fn describe(finding: &Finding) -> String {
    render(finding, diagnostic::plain)
}

/// Prints findings.
pub fn present(discoveries: &[Discovery], json: bool) -> Result<()> {
    discoveries.iter().try_for_each(|discovery| match json {
        true => console::record("finding", discovery),
        false => console::line(render(&discovery.finding, diagnostic::render)),
    })
}
