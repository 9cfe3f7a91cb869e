//! How a language spells what the reducer and the relations write into a script.

use throwcheck_spec::Profile;

use super::Language;
use crate::model::Tree;

/// The words and statements of one language.
pub struct Syntax {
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
    /// A statement that ends a script, and the words that a mutation may write, with spaces between them.
    pub mutation: Option<(&'static str, &'static str)>,
}

impl Syntax {
    /// What a language leaves out.
    pub(super) const NONE: Self = Self {
        terminator: "",
        evaluate: "",
        free_form: false,
        literals: &[],
        failing: &[],
        plain_calls: &[],
        throw: "",
        print: ("", ""),
        catch: None,
        rethrow: None,
        eval: None,
        declarations: &[],
        scoped_words: &[],
        binders: &[],
        keywords: &[],
        mutation: None,
    };

    /// The syntax of a profile's language.
    pub fn of(profile: Profile) -> &'static Self {
        &Language::of(profile).syntax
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

    /// Whether a statement means the same inside a `try` block.
    pub fn can_enclose(&self, tree: &Tree, statement: usize) -> bool {
        let mut words = tree.words(statement).peekable();
        !words
            .peek()
            .is_some_and(|first| self.declarations.contains(first))
            && !words.any(|word| self.scoped_words.contains(&word))
    }
}
