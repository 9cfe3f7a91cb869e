//! The outcomes of a target, saved so that a later build can be held against them.

use std::collections::HashMap;
use std::path::Path;
use std::rc::Rc;

use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};
use throwcheck_spec::protocol::Greeting;
use throwcheck_spec::{Ending, Host, Outcome, Request};

use super::Side;
use crate::io::files;
use crate::model::Description;
use crate::targets::Target;

const FORMAT: u32 = 1;

/// The first line of the file.
#[derive(Clone, Serialize, Deserialize)]
struct Header {
    saved_outcomes: u32,
    target: String,
    greeting: Greeting,
}

/// Each further line: a script, and each host that it ran on with its outcome there.
#[derive(Clone, Serialize, Deserialize)]
struct Line {
    #[serde(flatten)]
    request: Request,
    runs: Vec<(Host, Outcome)>,
}

/// A file of saved outcomes.
#[derive(Clone)]
pub struct Saved {
    header: Header,
    lines: Rc<Vec<Line>>,
}

impl Saved {
    pub(super) fn of(side: &Side) -> Self {
        Self {
            header: Header {
                saved_outcomes: FORMAT,
                target: side.name.clone(),
                greeting: side.target.description().clone().into(),
            },
            lines: Rc::default(),
        }
    }

    pub(super) fn add(&mut self, request: &Request, runs: Vec<(Host, Outcome)>) {
        let request = request.clone();
        Rc::make_mut(&mut self.lines).push(Line { request, runs });
    }

    pub fn render(&self) -> Result<String> {
        let mut text = serde_json::to_string(&self.header)? + "\n";
        for line in self.lines.iter() {
            text.extend([serde_json::to_string(line)?.as_str(), "\n"]);
        }
        Ok(text)
    }

    pub fn read(path: &Path) -> Result<Self> {
        let text = files::read_results(path)?;
        let mut lines = text.lines().filter(|line| !line.trim().is_empty());
        let mut read = || {
            let header: Header = serde_json::from_str(lines.next().unwrap_or_default())?;
            ensure!(header.saved_outcomes == FORMAT, "it is of a later format");
            let lines = lines
                .by_ref()
                .map(serde_json::from_str)
                .collect::<Result<_, _>>()?;
            Ok(Self {
                header,
                lines: Rc::new(lines),
            })
        };
        read().with_context(|| {
            format!(
                "{} holds no outcomes that `diff --save` wrote",
                files::name(path)
            )
        })
    }

    /// The hosts on which this very script ran.
    pub(super) fn hosts_of(&self, request: &Request) -> Option<Vec<Host>> {
        let line = self
            .lines
            .iter()
            .find(|line| line.request.source == request.source)?;
        Some(line.runs.iter().map(|(host, _)| host.clone()).collect())
    }

    /// A target that gives the saved outcomes, and supports nothing else.
    pub fn side(&self) -> Side {
        let runs = self.lines.iter().flat_map(|line| {
            let with = |host: &Host| Request {
                host: host.clone(),
                ..line.request.clone()
            };
            line.runs
                .iter()
                .map(move |(host, outcome)| (with(host), outcome.clone()))
        });
        Side {
            name: format!("{} (saved)", self.header.target),
            command: Vec::new(),
            target: Box::new(Replay(self.header.greeting.clone().into(), runs.collect())),
        }
    }
}

struct Replay(Description, HashMap<Request, Outcome>);

impl Target for Replay {
    fn description(&self) -> &Description {
        &self.0
    }

    fn run(&mut self, request: &Request) -> Result<Outcome> {
        let unsaved = || Outcome::because(Ending::Unsupported, "no outcome of this text was saved");
        Ok(self.1.get(request).cloned().unwrap_or_else(unsaved))
    }
}
