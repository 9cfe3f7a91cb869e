//! Runs the error paths of a user's script, without its real host.
//!
//! The script's language makes up hosts for it. A search changes one choice of a host at a time,
//! and keeps the hosts that get further. Its guide is the reference, which runs a copy of the script
//! that prints where it is. The search has no random part.

use std::collections::{BTreeSet, HashSet};

use throwcheck_spec::{Host, Request};

use crate::language::Language;
use crate::language::embedding::{Choice, Choices, Entry, Hosts, MARK, Mark, Marked};
use crate::model::{Tree, fixed_hash};

/// The work for one script, in bytes of it that are parsed and run, and the most runs for one entry.
const MAX_WORK: usize = 24 << 20;
const MAX_RUNS: usize = 3000;

/// The most steps that the guide spends on one run.
const MAX_STEPS: u64 = 100_000;

/// The most hosts that are kept for an entry only because they fail in a further way.
const MAX_FURTHER_FAILURES: usize = 8;

/// A script that can tell where it has been.
pub struct Script<'s> {
    request: &'s Request,
    tree: Tree<'s>,
    marked: Marked,
}

/// How much of a script some runs have reached.
#[derive(Clone, Debug, Default)]
pub struct Coverage {
    pub catch_blocks: usize,
    /// The lines of the catch blocks that were not entered.
    pub missed: Vec<usize>,
    /// Whether the script has functions or nothing at all, and nothing but declarations ran.
    pub is_idle: bool,
}

/// A host, with the marks that the script passes on it, the last one last.
struct Trial {
    host: Host,
    choices: Choices,
    open: Vec<Choice>,
    path: Vec<usize>,
}

impl<'s> Script<'s> {
    /// `None` if its language has no made-up hosts, or the reference cannot parse it.
    pub fn of(request: &'s Request) -> Option<Self> {
        let embedding = Language::of(request.profile).embedding.as_ref()?;
        let tree = Tree::parse(request.profile, &request.source)?;
        let marked = (embedding.mark)(&tree);
        Some(Self {
            request,
            tree,
            marked,
        })
    }

    pub fn tree(&self) -> &Tree<'s> {
        &self.tree
    }

    fn path(&self, host: &Host) -> Vec<usize> {
        let mut host = host.clone();
        // The marks are operations too, and no engine's own set-up plays a part.
        host.limits.remove(&throwcheck_spec::Limit::Operations);
        host.own.clear();
        let request = Request {
            profile: self.request.profile,
            source: self.marked.source.clone(),
            host,
        };
        let prints = throwcheck_reference::predict::prints_within(&request, MAX_STEPS);
        let numbers = prints
            .iter()
            .filter_map(|print| print.strip_prefix(MARK)?.parse().ok());
        numbers
            .filter(|number| *number < self.marked.marks.len())
            .collect()
    }

    /// What the script reaches on these hosts.
    pub fn coverage<'h>(&self, hosts: impl Iterator<Item = &'h Host>) -> Coverage {
        let reached = BTreeSet::from_iter(hosts.flat_map(|host| self.path(host)));
        let marks = || self.marked.marks.iter().enumerate();
        let catches = || marks().filter(|(_, mark)| mark.is_catch);
        let declares = |node: &usize| {
            matches!(
                self.tree.construct(*node),
                "fn" | "const" | "import" | "empty"
            )
        };
        Coverage {
            catch_blocks: catches().count(),
            missed: catches()
                .filter(|(at, _)| !reached.contains(at))
                .map(|(_, mark)| mark.line)
                .collect(),
            is_idle: self.tree.roots.iter().all(declares)
                && !marks().any(|(at, mark)| mark.is_in_function && reached.contains(&at)),
        }
    }

    /// Hosts that together reach as much of the script as the search can. Each has all that the
    /// script's own request has.
    pub fn explore(&self) -> Vec<Host> {
        let Some(embedding) = &Language::of(self.request.profile).embedding else {
            return Vec::new();
        };
        let hosts = (embedding.hosts)(&self.tree, &self.request.host);
        let (entries, mut runs_left) =
            (hosts.entries(), MAX_WORK / self.marked.source.len().max(1));
        let (mut found, mut covered) = (Vec::new(), BTreeSet::new());
        for (number, entry) in entries.iter().enumerate() {
            let share = (2 * runs_left / (entries.len() - number + 1)).clamp(1, MAX_RUNS);
            let mut search = Search {
                script: self,
                hosts: hosts.as_ref(),
                entry,
                runs_left: share,
                reached: covered.clone(),
                failures: HashSet::new(),
                kept: Vec::new(),
            };
            search.run();
            runs_left = runs_left.saturating_sub(share - search.runs_left);
            covered = search.reached;
            found.extend(search.kept.into_iter().map(|(host, _)| host));
        }
        found
    }
}

/// The search from one entry.
struct Search<'s> {
    script: &'s Script<'s>,
    hosts: &'s dyn Hosts,
    entry: &'s Entry,
    runs_left: usize,
    /// The marks that this and the earlier entries have reached.
    reached: BTreeSet<usize>,
    /// Each way in which a failure of the host has reached some catch blocks.
    failures: HashSet<u64>,
    /// The hosts to give, each with its marks unless it must stay whatever others reach.
    kept: Vec<(Host, Option<BTreeSet<usize>>)>,
}

impl Search<'_> {
    fn run(&mut self) {
        let first = self.try_choices(Choices::new());
        let mut seen = BTreeSet::from_iter(first.path.iter().copied());
        self.keep(&first, true);
        let steps = self.steps(&first, &seen.clone());
        let mut pending = vec![(first, steps)];
        // Depth first, since a host that has got further is the likeliest to get further still.
        while let Some((trial, steps)) = pending.last_mut().filter(|_| self.runs_left > 0) {
            let Some((choice, option)) = steps.pop() else {
                pending.pop();
                continue;
            };
            let (
                Choice {
                    name, is_failure, ..
                },
                mut choices,
            ) = (&trial.open[choice], trial.choices.clone());
            choices.insert(name.clone(), option);
            let next = self.try_choices(choices);
            let new =
                BTreeSet::from_iter(next.path.iter().copied().filter(|mark| seen.insert(*mark)));
            let catches =
                BTreeSet::from_iter(next.path.iter().filter(|it| self.mark(**it).is_catch));
            // Only the first two ways of failing differ in what is thrown.
            let is_further_failure = *is_failure
                && option <= 2
                && next.path != trial.path
                && self.failures.len() < MAX_FURTHER_FAILURES
                && self.failures.insert(fixed_hash((option, catches)));
            self.keep(&next, is_further_failure);
            if !new.is_empty() {
                let steps = self.steps(&next, &new);
                pending.push((next, steps));
            }
        }
    }

    fn mark(&self, number: usize) -> &Mark {
        &self.script.marked.marks[number]
    }

    fn try_choices(&mut self, choices: Choices) -> Trial {
        let (host, open) = self.hosts.host(self.entry, &choices);
        self.runs_left = self.runs_left.saturating_sub(1);
        Trial {
            path: self.script.path(&host),
            host,
            choices,
            open,
        }
    }

    /// Keeps a host that reaches something new, in place of those that it makes needless.
    fn keep(&mut self, trial: &Trial, must_stay: bool) {
        let marks = BTreeSet::from_iter(trial.path.iter().copied());
        if must_stay || !marks.is_subset(&self.reached) {
            self.reached.extend(&marks);
            self.kept
                .retain(|(_, other)| other.as_ref().is_none_or(|it| !it.is_subset(&marks)));
            self.kept
                .push((trial.host.clone(), (!must_stay).then_some(marks)));
        }
    }

    /// The changes to try after a trial, the most promising last: those that bear on its last
    /// statement, then on the ones that only it has reached.
    fn steps(&self, trial: &Trial, new: &BTreeSet<usize>) -> Vec<(usize, usize)> {
        let telling = trial
            .path
            .iter()
            .rev()
            .enumerate()
            .filter(|(age, mark)| *age == 0 || new.contains(mark));
        let (mut steps, mut taken, mut read) = (Vec::new(), BTreeSet::new(), BTreeSet::new());
        for (_, &mark) in telling.filter(|(_, mark)| read.insert(**mark)) {
            for (at, choice) in trial.open.iter().enumerate() {
                if !choice.words.is_disjoint(&self.mark(mark).words) && taken.insert(at) {
                    let own = trial.choices.get(&choice.name).copied().unwrap_or(0);
                    steps.extend(
                        (0..choice.options)
                            .filter(|it| *it != own)
                            .map(|option| (at, option)),
                    );
                }
            }
        }
        // A failure is the shortest way into a catch block.
        steps.sort_by_key(|(at, option)| !(trial.open[*at].is_failure && *option == 1));
        steps.reverse();
        steps
    }
}
