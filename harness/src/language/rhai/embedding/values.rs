//! Makes the values that a host gives, from what the script needs of them.

use std::collections::{BTreeMap, BTreeSet};

use throwcheck_spec::Value;

use super::survey::{Need, Survey};
use crate::language::embedding::{Choice, Choices};
use crate::model::is_word_character;

/// The deepest nesting of one value, and the most parts.
const MAX_DEPTH: usize = 5;
const MAX_PARTS: usize = 150;

/// One way to make a value.
#[derive(Clone, PartialEq)]
enum Shape {
    Map(Vec<String>),
    /// With this many elements.
    Array(usize),
    Plain(Value),
}

/// The shapes that are tried for a key, the likeliest first.
pub(super) struct Shapes {
    shapes: Vec<Shape>,
    /// The key, and those to which its value is passed on.
    reach: Vec<String>,
    words: BTreeSet<String>,
}

impl Shapes {
    /// For a value that has all these keys.
    pub fn of(survey: &Survey, keys: Vec<String>) -> Self {
        let (mut reach, mut next) = (keys, 0);
        while let Some(key) = reach.get(next) {
            let further = survey.flows.get(key).into_iter().flatten();
            let further = Vec::from_iter(
                further
                    .filter(|it| !it.is_empty() && !reach.contains(it))
                    .cloned(),
            );
            reach.extend(further);
            next += 1;
        }
        let needs = Vec::from_iter(
            reach
                .iter()
                .filter_map(|key| survey.needs.get(key))
                .flatten(),
        );
        let (mut properties, mut shapes) = (BTreeSet::new(), Vec::new());
        for need in &needs {
            match need {
                Need::Property(name) => drop(properties.insert(name.clone())),
                Need::Elements => shapes.push(Shape::Array(2)),
                Need::Object => shapes.push(Shape::Plain(Value::Bool(true))),
                Need::Example(value) => shapes.push(Shape::Plain(value.clone())),
            }
        }
        // A script that tests for nothing, or for an empty value, mostly gives up on it.
        let is_empty = |it: &Shape| {
            matches!(it, Shape::Plain(Value::Unit))
                || *it == Shape::Plain(Value::String(String::new()))
        };
        shapes.retain(|it| !is_empty(it));
        let map = (!properties.is_empty()).then(|| Shape::Map(properties.into_iter().collect()));
        let texts = ["a", "", "1"].map(|it| Value::String(it.to_owned()));
        let others = [
            Value::Unit,
            Value::Bool(true),
            Value::Bool(false),
            Value::Int(1),
            Value::Int(0),
        ];
        let plain = texts.into_iter().chain(others).map(Shape::Plain);
        let mut all = Vec::new();
        for shape in map
            .into_iter()
            .chain(shapes)
            .chain(plain)
            .chain([Shape::Array(0), Shape::Map(Vec::new())])
        {
            all.extend((!all.contains(&shape)).then_some(shape));
        }
        let words = reach
            .iter()
            .flat_map(|key| key.split(|it| !is_word_character(it)));
        Self {
            shapes: all,
            words: words
                .filter(|it| !it.is_empty())
                .map(str::to_owned)
                .collect(),
            reach,
        }
    }
}

/// Makes the values of one host, and notes the choices that it meets.
pub(super) struct Maker<'m> {
    pub survey: &'m Survey,
    pub known: &'m mut BTreeMap<String, std::rc::Rc<Shapes>>,
    pub choices: &'m Choices,
    pub met: BTreeMap<String, Choice>,
}

impl Maker<'_> {
    /// The option that a choice takes.
    pub fn choose(
        &mut self,
        name: &str,
        options: usize,
        words: &BTreeSet<String>,
        is_failure: bool,
    ) -> usize {
        if !self.met.contains_key(name) {
            let (own, words) = (name.to_owned(), words.clone());
            self.met.insert(
                name.to_owned(),
                Choice {
                    name: own,
                    options,
                    words,
                    is_failure,
                },
            );
        }
        self.choices.get(name).map_or(0, |option| option % options)
    }

    pub fn value(&mut self, key: &str) -> Value {
        self.part(vec![key.to_owned()], &mut Vec::new(), &mut { MAX_PARTS })
    }

    /// `around` are the keys of the values that it is part of.
    fn part(
        &mut self,
        keys: Vec<String>,
        around: &mut Vec<String>,
        parts_left: &mut usize,
    ) -> Value {
        let (key, survey) = (keys[0].clone(), self.survey);
        if around.len() >= MAX_DEPTH || around.contains(&key) || *parts_left == 0 {
            return Value::Unit;
        }
        *parts_left -= 1;
        let own = self
            .known
            .entry(key.clone())
            .or_insert_with(|| Shapes::of(survey, keys).into())
            .clone();
        let option = self.choose(&key, own.shapes.len(), &own.words, false);
        around.push(key);
        let value = match &own.shapes[option] {
            Shape::Plain(value) => value.clone(),
            Shape::Array(0) => Value::Array(Vec::new()),
            Shape::Array(count) => {
                let keys = own.reach.iter().map(|key| format!("{key}[]")).collect();
                Value::Array(vec![self.part(keys, around, parts_left); *count])
            }
            Shape::Map(names) => {
                let entries = names.iter().map(|name| {
                    (
                        name.clone(),
                        self.part(vec![format!(".{name}")], around, parts_left),
                    )
                });
                Value::Map(entries.filter(|(_, value)| *value != Value::Unit).collect())
            }
        };
        around.pop();
        value
    }
}
