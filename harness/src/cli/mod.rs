//! The command line: one file a command.

mod audit;
mod bisect;
mod diff;
mod eval;
mod explain;
mod export;
mod fuzz;
mod generate;
mod list;
mod merge;
pub mod options;
mod reduce;
mod run;
mod scripts;
mod serve;
mod smoke;

use std::process::ExitCode;

use anyhow::Result;
use clap::{CommandFactory, Parser, Subcommand};

use crate::hunt;
use crate::io::console::{self, ClosedPipe};
use crate::io::interrupt::Interrupted;
use crate::io::text::visible;

const EXAMPLES: &str = "\
Examples:
  throwcheck run --target rhai                  Check the linked Rhai against every clause
  throwcheck fuzz --target rhai --seconds 30    Hunt for defects
  throwcheck run -- python3 my_adapter.py       Check your own implementation
  throwcheck diff --target rhai@1.12.0 --target rhai scripts/
  throwcheck audit --target rhai@1.19.0 scripts/

Exit status: 0 all well, 1 differences, 2 could not run, or judged too little.";

/// Conformance suite and differential fuzzer for try, catch and throw in embedded languages.
#[derive(Parser)]
#[command(name = "throwcheck", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Print JSON Lines in place of text
    #[arg(long, global = true)]
    json: bool,
}

#[derive(Subcommand)]
enum Command {
    Run(run::Run),
    Fuzz(fuzz::Fuzz),
    Reduce(reduce::Reduce),
    #[command(name = hunt::worker::COMMAND, hide = true)]
    Worker,
    Eval(eval::Eval),
    List(list::List),
    Merge(merge::Merge),
    Explain(explain::Explain),
    Generate(generate::Generate),
    Diff(diff::Diff),
    Bisect(bisect::Bisect),
    Audit(audit::Audit),
    Serve(serve::Serve),
    Smoke(smoke::Smoke),
    Export(export::Export),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(throwcheck completions bash)")]
    Completions {
        /// The shell to complete in
        shell: clap_complete::Shell,
    },
}

/// How a command that could run came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    AllWell,
    Differences,
}

impl Status {
    fn of(differs: bool) -> Self {
        if differs {
            Self::Differences
        } else {
            Self::AllWell
        }
    }

    /// For work that has not come to its end. What it found stands, but it is no pass.
    fn cut_short(cause: anyhow::Error, differs: bool) -> Result<Self> {
        match differs && cause.is::<Interrupted>() {
            true => Ok(Self::Differences),
            false => Err(cause.context("the result is partial")),
        }
    }
}

impl Command {
    fn run(self, json: bool) -> Result<Status> {
        match self {
            Self::Run(command) => command.run(json),
            Self::Fuzz(command) => command.run(json),
            Self::Reduce(command) => command.run(json),
            Self::Worker => hunt::worker::serve().map(|()| Status::AllWell),
            Self::Eval(command) => command.run(json),
            Self::List(command) => command.run(json),
            Self::Merge(command) => command.run(json),
            Self::Explain(command) => command.run(json),
            Self::Generate(command) => command.run(json),
            Self::Diff(command) => command.run(json),
            Self::Bisect(command) => command.run(json),
            Self::Audit(command) => command.run(json),
            Self::Serve(command) => command.run(),
            Self::Smoke(command) => command.run(json),
            Self::Export(command) => command.run(json),
            Self::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Cli::command(), "throwcheck", &mut script);
                console::verbatim(&String::from_utf8(script)?).map(|()| Status::AllWell)
            }
        }
    }
}

/// Runs the command that the process was given.
pub fn main() -> ExitCode {
    let cli = Cli::parse();
    crate::targets::rhai::isolate_linked_engine();
    match cli.command.run(cli.json) {
        Ok(Status::AllWell) => ExitCode::SUCCESS,
        Ok(Status::Differences) => ExitCode::from(1),
        Err(error) if error.is::<ClosedPipe>() => ExitCode::SUCCESS,
        Err(error) => {
            let red = anstyle::AnsiColor::Red.on_default().bold();
            console::notice(format!(
                "{red}error{red:#}: {}",
                visible(&format!("{error:#}"))
            ));
            ExitCode::from(2)
        }
    }
}
