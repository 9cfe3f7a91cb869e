//! Short, conventional names for what a script defines.

use std::collections::{BTreeMap, BTreeSet};

use throwcheck_reference::Role;
use throwcheck_spec::Request;

use crate::language::Syntax;
use crate::model::{Slot, slots};
use crate::model::{Tree, is_word, is_word_character};

const UNDEFINED: &str = "z";
const FUNCTIONS: &[&str] = &["f", "g", "h", "k"];
const ERRORS: &[&str] = &["e", "e2", "e3"];
const MODULES: &[&str] = &["m", "n", "o"];
const VARIABLES: &[&str] = &["a", "b", "c", "d", "i", "j", "p", "q", "r", "s", "t", "u"];

/// The renamings to try, in order of first appearance: each a name and those that would suit it.
///
/// A word is taken for the script's own name if it is bound there, or has a digit or an
/// underscore and is not a method. The predicate turns away a wrong guess.
pub fn proposals(request: &Request) -> Vec<(String, &'static [&'static str])> {
    let syntax = Syntax::of(request.profile);
    let mut found: Vec<(String, &[&str])> = Vec::new();
    let mut add = |name: &str, choices: &'static [&'static str]| {
        if found.iter().all(|(other, _)| other != name) {
            found.push((name.to_owned(), choices));
        }
    };
    request
        .host
        .modules
        .keys()
        .for_each(|name| add(name, MODULES));
    for slot in slots(request) {
        let Some(tree) = Tree::parse(request.profile, slot.get(request)) else {
            continue;
        };
        let word = |token: Option<usize>| {
            token
                .filter(|&token| token < tree.tokens.len())
                .map_or("", |token| tree.token(token))
        };
        for token in (0..tree.tokens.len()).filter(|&token| is_word(tree.token(token))) {
            let (name, last) = (tree.token(token), word(token.checked_sub(1)));
            let next = word(Some(token + 1));
            let bound = syntax.binders.contains(&last) || last == "|" || next == "=" && last != ".";
            let coined = name.ends_with(|end: char| end.is_ascii_digit());
            if word(token.checked_sub(2)) == "catch" && last == "(" {
                add(name, ERRORS);
            } else if last == "as" || next == "::" && coined {
                add(name, MODULES);
            } else if (bound || coined) && opens_call(next) {
                add(name, FUNCTIONS);
            } else if bound || coined {
                add(name, VARIABLES);
            }
        }
    }
    found
}

/// The words that the script does not define, each with a plainer one to try: a name that nothing
/// has, then the most ordinary function of its kind.
pub fn plainer_words(request: &Request) -> Vec<(String, &'static str)> {
    let syntax = Syntax::of(request.profile);
    let mut found = Vec::new();
    for slot in slots(request) {
        let Some(tree) = Tree::parse(request.profile, slot.get(request)) else {
            continue;
        };
        // A letter that stands only once, as a whole operand or at its end, names nothing.
        let names_nothing = |token: usize| {
            let ends_here = |node: usize| {
                tree.role(node) == Role::Expression && tree.span(node).end == tree.tokens[token].end
            };
            let texts = slots(request).into_iter().map(|slot| slot.get(request));
            let uses = texts.flat_map(|text| occurrences(text, tree.token(token)));
            is_word(tree.token(token)) && uses.count() == 1 && (0..tree.nodes.len()).any(ends_here)
        };
        for token in 0..tree.tokens.len() {
            let word = tree.token(token).trim_matches('"');
            if is_word(word)
                && (word.len() > 1 || names_nothing(token))
                && !syntax.is_own_word(word)
            {
                let is_called = token + 1 < tree.tokens.len() && opens_call(tree.token(token + 1));
                let calls = syntax
                    .plain_calls
                    .iter()
                    .take_while(|plain| is_called && **plain != word);
                found.extend(
                    [&UNDEFINED]
                        .into_iter()
                        .chain(calls)
                        .map(|plain| (word.to_owned(), *plain)),
                );
            }
        }
    }
    found
}

/// The names that a script declares, each as often as it does. Catch variables count once a name.
pub fn bound_names<'t>(tree: &Tree<'t>) -> impl Iterator<Item = &'t str> + use<'t> {
    let binders = Syntax::of(tree.profile).binders;
    let (mut declared, mut caught) = (Vec::new(), BTreeSet::new());
    for token in 1..tree.tokens.len() {
        let (last, word) = (tree.token(token - 1), tree.token(token));
        let rest = (token + 1..tree.tokens.len()).map(|at| tree.token(at));
        let in_brackets = rest.take_while(|it| *it == "," || is_word(it));
        match (last, word) {
            ("catch", "(") => caught.extend(in_brackets),
            (_, "(") if binders.contains(&last) => declared.extend(in_brackets),
            _ if binders.contains(&last) => declared.push(word),
            _ => {}
        }
    }
    declared.into_iter().chain(caught).filter(|it| is_word(it))
}

/// The standard functions that a script calls.
pub fn called_names<'t>(tree: &'t Tree) -> impl Iterator<Item = &'t str> {
    let syntax = Syntax::of(tree.profile);
    let is_defined = move |name: &str| {
        let binds =
            |token| tree.token(token) == name && syntax.binders.contains(&tree.token(token - 1));
        (1..tree.tokens.len()).any(binds)
    };
    let before_brackets = (1..tree.tokens.len()).filter(|&token| opens_call(tree.token(token)));
    before_brackets
        .map(|token| tree.token(token - 1))
        .filter(move |name| {
            let is_coined = name.len() == 1 || name.ends_with(|end: char| end.is_ascii_digit());
            is_word(name) && !is_coined && !syntax.is_own_word(name) && !is_defined(name)
        })
}

/// In Rhai, a pair of brackets with nothing between them is one token.
fn opens_call(token: &str) -> bool {
    matches!(token, "(" | "()")
}

/// Gives a name the first of `choices` that the script does not use, wherever it stands as a word:
/// also in strings, which may name a function or hold a script.
pub fn rename(request: &Request, name: &str, choices: &[&str]) -> Option<Request> {
    let texts = || slots(request).into_iter().map(|slot| slot.get(request));
    let is_free = |choice: &str| texts().all(|text| occurrences(text, choice).next().is_none());
    let new = *choices
        .iter()
        .find(|choice| **choice == name || is_free(choice))?;
    replace(request, name, new)
}

/// Puts one word in place of another.
pub fn replace(request: &Request, name: &str, new: &str) -> Option<Request> {
    if new == name {
        return None;
    }
    let mut renamed = request.clone();
    for slot in slots(request) {
        let text = slot.get(request);
        let places = occurrences(text, name).map(|at| (at..at + name.len(), new.to_owned()));
        Slot::set(
            &slot,
            &mut renamed,
            places.collect::<crate::model::Edit>().apply(text),
        );
    }
    rename_key(&mut renamed.host.modules, name, new);
    rename_key(&mut renamed.host.functions, name, new);
    Some(renamed)
}

fn rename_key<T>(map: &mut BTreeMap<String, T>, name: &str, new: &str) {
    if let Some(value) = map.remove(name) {
        map.insert(new.to_owned(), value);
    }
}

fn occurrences<'a>(text: &'a str, word: &'a str) -> impl Iterator<Item = usize> {
    text.match_indices(word).map(|(at, _)| at).filter(|&at| {
        !text[..at].ends_with(|last| is_word_character(last) || last == '\\')
            && !text[at + word.len()..].starts_with(is_word_character)
    })
}
