//! What a language tells `diff` and `audit` of an embedder's own scripts and sandbox.

use std::collections::{BTreeMap, BTreeSet};

use throwcheck_spec::{Host, Limit};

use crate::model::Tree;

/// The parts of one language.
pub struct Embedding {
    /// The hosts that a script may have been written for, given the parts of one that are fixed.
    pub hosts: fn(&Tree, &Host) -> Box<dyn Hosts>,
    /// The script with a mark at each statement.
    pub mark: fn(&Tree) -> Marked,
    /// The defects whose triggers show in a script's text.
    pub exposures: &'static [Exposure],
    /// The tries at outliving a limit of this value.
    pub escapes: fn(Limit, u64) -> Option<Escapes>,
}

/// Which option each choice takes, by the choice's name. One that is left out takes its first.
pub type Choices = BTreeMap<String, usize>;

/// A way into a script, such as one of its functions.
#[derive(Clone, Debug)]
pub struct Entry {
    /// The function, or `None` for the top-level statements.
    pub function: Option<(String, usize)>,
}

/// One thing that the host decides, such as an argument or whether a function fails.
#[derive(Clone, Debug)]
pub struct Choice {
    pub name: String,
    pub options: usize,
    /// The words of the statements on which it can bear.
    pub words: BTreeSet<String>,
    /// Whether its later options make a function of the host fail.
    pub is_failure: bool,
}

/// The hosts that can stand in for a script's real one.
pub trait Hosts {
    fn entries(&self) -> Vec<Entry>;

    /// The host that enters there and decides so, with the choices that it had.
    fn host(&self, entry: &Entry, choices: &Choices) -> (Host, Vec<Choice>);
}

/// A script that prints where it is. No token has changed its line.
pub struct Marked {
    pub source: String,
    pub marks: Vec<Mark>,
}

/// Starts the print of a mark, which goes on with its number.
pub const MARK: char = '\u{1}';

/// A statement, or the start of a catch block.
pub struct Mark {
    pub line: usize,
    pub is_catch: bool,
    pub is_in_function: bool,
    /// Its words, without those of the blocks in it.
    pub words: BTreeSet<String>,
}

/// How to find the lines that are exposed to one defect.
pub struct Exposure {
    pub defect: &'static str,
    /// The quirk or rewrite that the engine must have shown.
    pub proof: &'static str,
    /// Gives the offsets.
    pub find: fn(&Tree) -> Vec<usize>,
}

/// What a script prints when it has outlived a limit, and when it is about to pass one.
pub const OUTLIVED: &str = "outlived the limit";
pub const ENTERED: &str = "passing the limit";

/// Scripts that try to outlive one limit.
pub struct Escapes {
    /// Passes the limit plainly, which must end with a non-catchable error of the kind beside it.
    pub control: (String, &'static str),
    /// The modules that the scripts import.
    pub modules: BTreeMap<String, String>,
    /// Each with the defect through which it would.
    pub through_defects: Vec<(&'static str, String)>,
    /// Gives those that try it through a call of the host's, in which `_` stands for a callback.
    pub through_native: ScriptsAround,
}

type ScriptsAround = Box<dyn Fn(&str) -> Vec<String>>;
