//! Stands in for the functions, variables and modules of a script's host.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use throwcheck_spec::boundary::{
    Action, Answer, Call, ErrorKind, FunctionCall, Handling, Native, Variable,
};
use throwcheck_spec::{Host, Limit, Value};

use super::survey::{Stub, Survey};
use super::values::{Maker, Shapes};
use crate::language::embedding::{Choice, Choices, Entry, Hosts};
use crate::model::Tree;

/// Ends a loop that a stub's constant answer would keep going.
const OPERATIONS: u64 = 50_000;

pub(super) struct Stubs {
    survey: Survey,
    given: Host,
    shapes: RefCell<BTreeMap<String, Rc<Shapes>>>,
}

impl Stubs {
    pub fn of(tree: &Tree, given: &Host) -> Self {
        let mut survey = Survey::of(tree);
        // What a module of the user's needs of the host, the script needs too.
        for module in survey
            .imports
            .clone()
            .values()
            .filter_map(|path| given.modules.get(path))
        {
            if let Some(other) = Tree::parse(tree.profile, module).map(|tree| Survey::of(&tree)) {
                survey
                    .words
                    .entry(String::new())
                    .or_default()
                    .extend(other.words.into_values().flatten());
                survey
                    .stubs
                    .extend(other.stubs.into_iter().filter(|it| !it.name.contains("::")));
                other
                    .needs
                    .into_iter()
                    .for_each(|(key, needs)| survey.needs.entry(key).or_default().extend(needs));
                other
                    .flows
                    .into_iter()
                    .for_each(|(key, to)| survey.flows.entry(key).or_default().extend(to));
            }
        }
        let is_in_given_module = |name: &str| {
            let path = name
                .split_once("::")
                .and_then(|(alias, _)| survey.imports.get(alias));
            path.is_some_and(|path| given.modules.contains_key(path))
        };
        let is_given = |stub: &Stub| {
            let is_same = |it: &Native| it.name == stub.name && it.params == stub.params;
            given.natives.iter().any(is_same) || given.functions.contains_key(&stub.name)
        };
        let mut stubs = Vec::from_iter(
            survey
                .stubs
                .iter()
                .filter(|it| !is_given(it) && !is_in_given_module(&it.name))
                .cloned(),
        );
        stubs.reverse();
        stubs.dedup_by(|it, other| (&it.name, it.params) == (&other.name, other.params));
        let is_in_scope = |name: &str| given.scope.iter().flatten().any(|it| it.name == name);
        let is_open = |name: &&String| {
            !is_in_given_module(name) && !is_in_scope(name) && !given.constants.contains_key(*name)
        };
        survey.variables = survey.variables.iter().filter(is_open).cloned().collect();
        survey.stubs = stubs.into_iter().collect();
        Self {
            survey,
            given: given.clone(),
            shapes: RefCell::default(),
        }
    }

    /// The words of all the code that an entry can reach.
    fn words<'s>(&'s self, entry: &'s Entry) -> BTreeSet<&'s str> {
        let (mut words, mut pending) = (BTreeSet::new(), vec![""]);
        pending.extend(entry.function.as_ref().map(|(name, _)| name.as_str()));
        while let Some(name) = pending.pop() {
            let own = self.survey.words.get(name).into_iter().flatten();
            pending.extend(own.map(String::as_str).filter(|word| words.insert(*word)));
        }
        words
    }

    /// The name under which the host has an item. One of an imported module is put in a static
    /// module, to which a made-up module of that path passes on.
    fn registered(
        &self,
        name: &str,
        modules: &mut BTreeMap<String, String>,
        item: impl Fn(&str, &str) -> String,
    ) -> String {
        let imported = name
            .split_once("::")
            .and_then(|(alias, rest)| Some((alias, self.survey.imports.get(alias)?, rest)));
        let Some((alias, path, rest)) = imported.filter(|(.., rest)| !rest.contains("::")) else {
            return name.to_owned();
        };
        let registered = format!("stub_{alias}::{rest}");
        *modules.entry(path.clone()).or_default() += item(rest, &registered).as_str();
        registered
    }
}

fn last_word(name: &str) -> &str {
    name.rsplit("::").next().unwrap_or(name)
}

fn actions(stub: &Stub, maker: &mut Maker) -> Vec<Action> {
    let usual = match &stub.callback {
        Some(params) => Action::Call {
            args: params.iter().map(|it| maker.value(it)).collect(),
            on_error: Handling::Pass,
        },
        None => Action::Answer(Answer::Return(maker.value(&format!("{}()", stub.name)))),
    };
    let throw = Action::Answer(Answer::Throw(Value::String(format!(
        "{} failed",
        stub.name
    ))));
    let words = [last_word(&stub.name).to_owned()].into();
    match maker.choose(&format!("{} fails", stub.name), 6, &words, true) {
        0 => vec![usual],
        1 => vec![throw],
        2 => vec![Action::Answer(Answer::Fail(ErrorKind::Arithmetic))],
        3 => vec![throw, usual],
        4 => vec![usual.clone(), throw, usual],
        _ => vec![usual.clone(), usual, throw],
    }
}

impl Hosts for Stubs {
    fn entries(&self) -> Vec<Entry> {
        let functions = self
            .survey
            .functions
            .iter()
            .map(|(name, params)| Some((name.clone(), params.len())));
        [None]
            .into_iter()
            .chain(functions)
            .map(|function| Entry { function })
            .collect()
    }

    fn host(&self, entry: &Entry, choices: &Choices) -> (Host, Vec<Choice>) {
        let (mut host, words) = (self.given.clone(), self.words(entry));
        let mut maker = Maker {
            survey: &self.survey,
            known: &mut self.shapes.borrow_mut(),
            choices,
            met: BTreeMap::new(),
        };
        for path in self.survey.imports.values() {
            host.modules.entry(path.clone()).or_default();
        }
        for stub in &self.survey.stubs {
            let list = Vec::from_iter((0..stub.params).map(|it| format!("a{it}"))).join(", ");
            let forward =
                |own: &str, other: &str| format!("fn {own}({list}) {{ {other}({list}) }}\n");
            host.natives.push(Native {
                name: self.registered(&stub.name, &mut host.modules, forward),
                params: stub.params,
                does: if words.contains(last_word(&stub.name)) {
                    actions(stub, &mut maker)
                } else {
                    Vec::new()
                },
                ..Native::default()
            });
        }
        // An engine would really wait.
        for receiver in ["i64", "f64"]
            .into_iter()
            .filter(|_| self.survey.words.values().any(|it| it.contains("sleep")))
        {
            let (name, receiver) = ("sleep".to_owned(), Some(receiver.to_owned()));
            host.natives.push(Native {
                name,
                params: 1,
                receiver,
                ..Native::default()
            });
        }
        for name in &self.survey.variables {
            let value = if words.contains(last_word(name)) {
                maker.value(name)
            } else {
                Value::Unit
            };
            let is_in_function = self
                .survey
                .words
                .iter()
                .any(|(own, words)| !own.is_empty() && words.contains(name));
            // Only the function that the host calls sees the scope. The others see constants.
            if is_in_function || name.contains("::") {
                let export = |own: &str, other: &str| format!("export const {own} = {other};\n");
                host.constants.insert(
                    self.registered(name, &mut host.modules, export),
                    value.clone(),
                );
            }
            if !name.contains("::") {
                let name = name.clone();
                host.scope.get_or_insert_default().push(Variable {
                    name,
                    value,
                    constant: false,
                });
            }
        }
        if let Some((name, count)) = &entry.function {
            let mut own = self
                .survey
                .functions
                .iter()
                .filter(|(own, params)| own == name && params.len() == *count);
            let params = own.next().map_or(&[][..], |(_, params)| params);
            let has_statements = self.survey.words.get("");
            host.calls.push(Call::Function(FunctionCall {
                name: name.clone(),
                args: params.iter().map(|it| maker.value(it)).collect(),
                this: self.survey.words[name]
                    .contains("this")
                    .then(|| maker.value("this")),
                skip_statements: has_statements
                    .is_some_and(|words| maker.choose("statements", 2, words, false) == 1),
                keep_variables: false,
            }));
        }
        if host != self.given {
            host.limits.entry(Limit::Operations).or_insert(OPERATIONS);
        }
        (host, maker.met.into_values().collect())
    }
}
