//! `explain`: a clause with its cases, or a catalogued defect.

use anyhow::{Result, anyhow};
use clap::Args;
use serde_json::json;
use throwcheck_corpus::catalogue;
use throwcheck_spec::Clause;

use super::Status;
use crate::io::console;
use crate::io::text::counted;
use crate::report::defect;

/// Print a clause of the specification with its cases, or a catalogued defect
#[derive(Args)]
#[command(after_help = "\
Examples:
  throwcheck explain rhai.rethrow.position
  throwcheck explain 9.11
  throwcheck explain rhai-callback-misnamed
  throwcheck explain --defects")]
pub struct Explain {
    /// The id or number of a clause, or the id of a defect [default: list every clause]
    #[arg(value_name = "ID")]
    clause: Option<String>,
    /// List every catalogued defect, the gravest first
    #[arg(long, conflicts_with = "clause")]
    defects: bool,
}

impl Explain {
    pub fn run(self, json: bool) -> Result<Status> {
        match &self.clause {
            Some(id) => match catalogue::find(id) {
                Some(defect) if json => console::record("defect", defect)?,
                Some(defect) => console::line(defect::terminal(defect))?,
                None => {
                    // Each language numbers its own clauses.
                    let is_named = |it: &&Clause| it.id == id || it.number == id;
                    let clauses = Vec::from_iter(Clause::all().iter().filter(is_named));
                    anyhow::ensure!(!clauses.is_empty(), unknown(id));
                    clauses
                        .into_iter()
                        .try_for_each(|clause| explain(clause, json))?;
                }
            },
            None if self.defects => catalogue::defects().iter().try_for_each(|it| match json {
                true => console::record("defect", it),
                false => console::line(format!("{:<6}  {:<44}  {}", it.severity, it.id, it.title)),
            })?,
            None if json => Clause::all()
                .iter()
                .try_for_each(|clause| console::record("clause", &record(clause)))?,
            None => Clause::all().iter().try_for_each(|clause| {
                console::line(format!(
                    "{:<48} {:<8}  {}",
                    clause.id,
                    clause.standing,
                    clause.summary()
                ))
            })?,
        }
        Ok(Status::AllWell)
    }
}

fn record(clause: &Clause) -> serde_json::Value {
    json!({"id": clause.id, "number": clause.number, "standing": clause.standing, "text": clause.text})
}

fn explain(clause: &Clause, json: bool) -> Result<()> {
    let mut cases = Vec::new();
    for profile in clause.language.profiles {
        cases.extend(throwcheck_corpus::cases(*profile)?);
    }
    cases.retain(|case| case.clauses.iter().any(|id| id == clause.id));
    if json {
        let mut record = record(clause);
        record["cases"] = cases.iter().map(|case| case.id.as_str()).collect();
        return console::record("clause", &record);
    }
    let bold = anstyle::Style::new().bold();
    console::line(format!(
        "{bold}{} {}{bold:#} ({})\n",
        clause.number, clause.id, clause.standing
    ))?;
    console::line(format!(
        "{}\n\n{bold}{}{bold:#}",
        clause.text,
        counted(cases.len(), "case")
    ))?;
    cases
        .iter()
        .try_for_each(|case| console::line(format!("  {}\n      {}", case.id, case.about)))?;
    console::line("")
}

fn unknown(id: &str) -> anyhow::Error {
    let mut ids: Vec<_> = Clause::all().iter().map(|clause| clause.id).collect();
    ids.extend(catalogue::defects().iter().map(|defect| defect.id.as_str()));
    ids.sort_by_cached_key(|other| (!other.contains(id), strsim::levenshtein(other, id)));
    ids.truncate(3);
    anyhow!(
        "there is no clause or defect {id:?}; the nearest are {}",
        ids.join(", ")
    )
}
