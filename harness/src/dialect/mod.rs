//! The little that judging outcomes, reducing scripts and naming findings must know of each language.

mod rhai;
mod suneido;
mod trident;

use throwcheck_spec::Profile;

use crate::reduce::tree::Tree;

/// How a language spells what is written into a script, and which of its clauses tell a cause.
pub struct Dialect {
    /// What ends a statement that is followed by another.
    pub terminator: &'static str,
    /// What stands before an expression to make it a statement.
    pub evaluate: &'static str,
    /// Whether a line break may stand between any two tokens.
    pub free_form: bool,
    /// Values to try in place of an expression.
    pub literals: &'static [&'static str],
    /// Expressions that fail, each in a way of its own.
    pub failing: &'static [&'static str],
    /// Functions to try in place of another, so that one defect in many has one script.
    pub plain_calls: &'static [&'static str],
    /// A statement that throws.
    pub throw: &'static str,
    /// What stands before and after a value to print it.
    pub print: (&'static str, &'static str),
    /// Whether an engine ends each print with a line end of its own.
    pub prints_lines: bool,
    /// The editions in which a map may print its entries in any order.
    pub unordered_maps: &'static [Profile],
    /// What stands before and after statements to catch their error in the block that follows.
    pub catch: Option<(&'static str, &'static str)>,
    /// What stands before and after statements to catch their error and throw it on unchanged.
    pub rethrow: Option<(&'static str, &'static str)>,
    /// The function that runs a string as a script.
    pub eval: Option<&'static str>,
    /// Words that make a statement mean something else inside a `try` block, if they start it.
    pub declarations: &'static [&'static str],
    /// Words that do so wherever they stand in it.
    pub scoped_words: &'static [&'static str],
    /// Words after which the name of a new variable or function stands.
    pub binders: &'static [&'static str],
    /// Words that a space sets apart from a bracket or a sign.
    pub keywords: &'static [&'static str],
    /// The clause that any crash breaks.
    pub crash_clause: Option<&'static str>,
    /// Clauses whose breach may show in any facet and any time later. The first that a script has
    /// applied is blamed.
    pub lasting_clauses: &'static [&'static str],
    /// The starts of the ids of clauses that most scripts apply. They are blamed last.
    pub general_clauses: &'static [&'static str],
    /// Those of clauses so narrow that one way of breaking them is one defect, whatever the script.
    pub telling_clauses: &'static [&'static str],
    /// Clauses that keep an error non-catchable on its way out of a call.
    pub passing_clauses: &'static [&'static str],
    /// Clauses whose breach can show in any way and at any later time. The first of them that a
    /// reduced script applies at all is taken for its cause.
    pub pervasive_clauses: &'static [&'static str],
    /// Those of clauses on where catchable errors arise.
    pub origin_clauses: &'static [&'static str],
    /// Those of clauses on how they travel.
    pub travel_clauses: &'static [&'static str],
    /// Clauses on jumps, which carry an error's value but never make its fields.
    pub jump_clauses: &'static [&'static str],
    /// Those of clauses on what an error leaves behind, which only a wrong value can break.
    pub state_clauses: &'static [&'static str],
    /// The clauses of the errors that fit anywhere, and the clause that losing one of them breaks.
    pub plain_errors: Option<(&'static [&'static str], &'static str)>,
    /// The clause on each construct, for a script that applies no notable one. The first counts.
    pub construct_clauses: &'static [(&'static str, &'static str)],
    /// The starts of tokens that tell more than the outline does, each with a construct's name.
    /// A space stands between the token before and such a start.
    pub marks: &'static [(&'static str, &'static str)],
    /// Clauses that count as a construct wherever a run applies them, each with its name.
    pub events: &'static [(&'static str, &'static str)],
    /// The standard functions that call back, which all count as the construct `callback` too.
    pub calling_back: &'static [&'static str],
    /// Constructs that most often only supply a value or an error, or show one.
    pub incidental: &'static [&'static str],
    /// Constructs of the outline that say nothing of a cause, and stay out of signatures.
    pub scaffolding: &'static [&'static str],
}

impl Dialect {
    /// What a language leaves out.
    const EMPTY: Self = Self {
        terminator: "",
        evaluate: "",
        free_form: false,
        literals: &[],
        failing: &[],
        plain_calls: &[],
        throw: "",
        print: ("", ""),
        prints_lines: false,
        unordered_maps: &[],
        catch: None,
        rethrow: None,
        eval: None,
        declarations: &[],
        scoped_words: &[],
        binders: &[],
        keywords: &[],
        crash_clause: None,
        lasting_clauses: &[],
        general_clauses: &[],
        telling_clauses: &[],
        passing_clauses: &[],
        pervasive_clauses: &[],
        origin_clauses: &[],
        travel_clauses: &[],
        jump_clauses: &[],
        state_clauses: &[],
        plain_errors: None,
        construct_clauses: &[],
        marks: &[],
        events: &[],
        calling_back: &[],
        incidental: &[],
        scaffolding: &[],
    };

    /// The dialect of a profile's language.
    pub fn of(profile: Profile) -> &'static Self {
        match profile.language().name {
            "suneido" => &suneido::DIALECT,
            "trident" => &trident::DIALECT,
            _ => &rhai::DIALECT,
        }
    }

    /// The statement that evaluates an expression.
    pub fn statement(&self, expression: &str) -> String {
        format!("{}{expression}{}", self.evaluate, self.terminator)
    }

    /// The words that start a print.
    pub fn print_words(&self) -> &'static str {
        self.print.0.trim_end_matches([' ', '('])
    }

    /// Whether a word is a keyword, or one that the reducer itself writes.
    pub fn is_own_word(&self, word: &str) -> bool {
        let mut printing = self.print_words().split(' ');
        [self.keywords, self.literals]
            .iter()
            .any(|words| words.contains(&word))
            || self.eval == Some(word)
            || printing.any(|own| own == word)
    }

    /// Whether a construct is among the incidental ones.
    pub fn is_incidental(&self, construct: &str) -> bool {
        self.incidental.contains(&construct)
    }

    /// Whether a statement means the same inside a `try` block.
    pub fn can_enclose(&self, tree: &Tree, statement: usize) -> bool {
        let mut words = tree.words(statement).peekable();
        !words
            .peek()
            .is_some_and(|first| self.declarations.contains(first))
            && !words.any(|word| self.scoped_words.contains(&word))
    }
}

/// Whether a clause is among those that a dialect lists by the starts of their ids.
pub fn starts_with_any(clause: &str, starts: &[&str]) -> bool {
    starts.iter().any(|start| clause.starts_with(start))
}
