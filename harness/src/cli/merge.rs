//! `merge`: the shards of a run or a hunt, joined.

use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::Args;
use serde::Deserialize;

use super::options::{FloorOptions, ReportOptions};
use super::{Status, fuzz, run};
use crate::hunt::Hunt;
use crate::io::shards::{self, Part};
use crate::model::CaseResult;
use crate::model::{Mended, RunSummary};
use crate::report::Report;

const EXAMPLES: &str = "\
Examples:
  throwcheck merge shard-*.jsonl --html report.html
  seq 4 | parallel throwcheck run --target rhai --json --shard {}/4 | throwcheck merge -";

/// Join the --json output of every shard of a run or a hunt into what one machine would have given
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Merge {
    /// The shards' output, or - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    floor: FloorOptions,
    /// Show every clause, and every failing case in full, the known ones too
    #[arg(long, short)]
    verbose: bool,
    #[command(flatten)]
    reports: ReportOptions,
}

impl Merge {
    pub fn run(self, json: bool) -> Result<Status> {
        let parts = shards::read(&self.files)?;
        if parts
            .iter()
            .any(|part| part.summary.get("programs").is_some())
        {
            let hunt = Hunt::merge(parts.iter().map(|part| (&*part.file, &part.summary)))?;
            self.reports.write(&hunt.report())?;
            hunt.print(json)?;
            return fuzz::status(&hunt, self.floor);
        }
        let report = Report {
            results: results(&parts)?,
            ..Report::default()
        };
        self.reports.write(&report)?;
        let mended = parts
            .iter()
            .filter_map(|part| part.summary.get("mended")?.as_array());
        let mended = mended
            .flatten()
            .map(Mended::deserialize)
            .collect::<Result<_, _>>()?;
        let summary = RunSummary {
            mended,
            ..RunSummary::of(&report.results)
        };
        run::print(&report.results, &summary, json, self.verbose)?;
        run::status(&report.results, &summary, self.floor)
    }
}

fn results(parts: &[Part]) -> Result<Vec<CaseResult>> {
    let mut results = Vec::new();
    for part in parts {
        let own: Vec<CaseResult> = part.records("result")?;
        ensure!(
            part.summary["total"] == own.len(),
            "{} does not hold the results that its summary counts",
            part.file
        );
        results.extend(own);
    }
    // The first shard has a case of every target, in the order that the user named them.
    let mut targets: Vec<_> = results.iter().map(|it| it.target.clone()).collect();
    targets.dedup();
    let rank = |result: &CaseResult| targets.iter().position(|it| *it == result.target);
    results.sort_by_cached_key(|result| (rank(result), result.id.clone()));
    Ok(results)
}
