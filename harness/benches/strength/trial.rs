//! Finds out whether `run` notices a switch, without running the whole corpus for each.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::time::Duration;

use anyhow::Result;
use throwcheck::internal::{
    Description, Examiner, Grading, Known, OpenOptions, Target, TargetSpec,
};
use throwcheck_corpus::Case;
use throwcheck_spec::{Outcome, Profile, Request};

use crate::fork::{Fork, Switch};

/// About the most cases that are tried for one switch on one engine. More could only notice more.
const TRIES: usize = 12;

/// The copy as a target. A request that does not meet the switch that is on goes as it does with
/// none, so its recorded outcome serves.
struct Switched<'a> {
    fork: &'a Fork,
    target: Box<dyn Target>,
    on: Option<Switch>,
    recorded: HashMap<Request, (Outcome, BTreeSet<Switch>)>,
}

impl Target for Switched<'_> {
    fn description(&self) -> &Description {
        self.target.description()
    }

    fn run(&mut self, request: &Request) -> Result<Outcome> {
        if !self.recorded.contains_key(request) {
            let record = self.fork.record(|| self.target.run(request))?;
            self.recorded.insert(request.clone(), record);
        }
        let (outcome, met) = &self.recorded[request];
        match self.on.filter(|it| met.contains(it)) {
            Some(switch) => (self.fork.set(switch)).and_then(|()| self.target.run(request)),
            None => Ok(outcome.clone()),
        }
    }

    fn timeout(&self) -> Option<Duration> {
        self.target.timeout()
    }

    fn set_timeout(&mut self, timeout: Duration) {
        self.target.set_timeout(timeout);
    }

    fn lacks(&self, request: &Request) -> Option<String> {
        self.target.lacks(request)
    }
}

/// The copy, on one back end and at one optimizer level.
pub struct Engine<'a> {
    pub name: String,
    target: Switched<'a>,
    /// What the probe finds while every switch is off.
    known: Known,
    /// The switches that the probe meets, and that may so change what is known.
    pub probed: BTreeSet<Switch>,
    /// The cases that meet each switch.
    pub reach: BTreeMap<Switch, Vec<&'a Case>>,
}

impl<'a> Engine<'a> {
    pub fn record(fork: &'a Fork, spec: &TargetSpec, cases: &'a [Case]) -> Result<Self> {
        let timeout = Duration::from_secs(60);
        let mut target = Switched {
            fork,
            target: spec.open(OpenOptions { timeout })?,
            on: None,
            recorded: HashMap::new(),
        };
        let known = unprobed(&target);
        known.probe(&mut target, Profile::Rhai)?;
        let probed = target
            .recorded
            .values()
            .flat_map(|it| it.1.clone())
            .collect();
        let mut reach = BTreeMap::<_, Vec<_>>::new();
        for case in cases {
            if target.lacks(&case.request).is_none() {
                target.run(&case.request)?;
                for switch in &target.recorded[&case.request].1 {
                    reach.entry(*switch).or_default().push(case);
                }
            }
        }
        let settings = &target.description().settings;
        Ok(Self {
            name: format!("backend={},opt={}", settings["backend"], settings["opt"]),
            target,
            known,
            probed,
            reach,
        })
    }

    /// The switches that a request meets.
    pub fn meets(&mut self, request: &Request) -> Result<BTreeSet<Switch>> {
        let Switched { fork, target, .. } = &mut self.target;
        match target.lacks(request) {
            None => Ok(fork.record(|| target.run(request))?.1),
            Some(_) => Ok(BTreeSet::new()),
        }
    }

    /// A case that `run` fails with the switch on, and does not fail without it.
    pub fn notices(&mut self, switch: Switch) -> Result<Option<&'a Case>> {
        let Some(cases) = self.reach.get(&switch) else {
            return Ok(None);
        };
        // A switch that spoils a witness can take a defect off the known ones, or add one.
        let spoiled = (self.probed.contains(&switch)).then(|| unprobed(&self.target));
        let (target, known) = (&mut self.target, spoiled.as_ref().unwrap_or(&self.known));
        for case in cases.iter().step_by(cases.len().div_ceil(TRIES)) {
            target.on = Some(switch);
            if target.run(&case.request)? != target.recorded[&case.request].0
                && fails(target, known, case)?
            {
                target.on = None;
                if !fails(target, &self.known, case)? {
                    return Ok(Some(case));
                }
            }
        }
        Ok(None)
    }
}

/// What `run` knows of a target, given no options.
fn unprobed(target: &dyn Target) -> Known {
    let grading = Grading::default().for_target(target.description());
    Known::new(grading, Default::default(), true)
}

fn fails(target: &mut dyn Target, known: &Known, case: &Case) -> Result<bool> {
    let results = Examiner::new("copy", target, known).run(&[case])?;
    Ok(serde_json::to_value(results[0].verdict)? == "fail")
}
