//! What a script's text says of its host, and of the values that it expects from there.
//!
//! A value is named by a *key*: `x` for a variable, `.p` for a property, `f()` for a function's result
//! and `x[]` for an element. Keys are not told apart by scope: a wrong guess costs only a run.

use std::collections::{BTreeMap, BTreeSet};

use throwcheck_reference::Role;
use throwcheck_reference::rhai::{BUILTINS, Type};
use throwcheck_spec::Value;

use super::{Call, construct, core, function_name, operands, parameters};
use crate::model::{Tree, is_word, unquote};

/// Functions of the engine that the reference's table may not list.
const OWN_FUNCTIONS: &[&str] = &[
    "Fn",
    "blob",
    "call",
    "curry",
    "debug",
    "elapsed",
    "eval",
    "get_fn_metadata_list",
    "is_def_fn",
    "is_def_var",
    "is_shared",
    "print",
    "set_tag",
    "tag",
    "timestamp",
    "to_blob",
    "type_of",
];

/// What some code needs a value to be.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Need {
    Property(String),
    Elements,
    /// Any value that no built-in method takes, since the host's are called on it.
    Object,
    Example(Value),
}

/// A function of the host.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Stub {
    pub name: String,
    pub params: usize,
    /// The parameters of the closure that it is given.
    pub callback: Option<Vec<String>>,
}

#[derive(Default)]
pub(super) struct Survey {
    /// The script's functions, with their parameters.
    pub functions: Vec<(String, Vec<String>)>,
    /// The words of each function, and under the empty name those of the top-level statements.
    pub words: BTreeMap<String, BTreeSet<String>>,
    pub stubs: BTreeSet<Stub>,
    /// The variables that it reads and does not declare, some with a path.
    pub variables: BTreeSet<String>,
    /// The path of each module that it imports, by its alias.
    pub imports: BTreeMap<String, String>,
    pub needs: BTreeMap<String, Vec<Need>>,
    /// The keys to which each one's value is passed on.
    pub flows: BTreeMap<String, BTreeSet<String>>,
}

impl Survey {
    pub fn of(tree: &Tree) -> Self {
        let mut survey = Self::default();
        for &root in &tree.roots {
            let is_function = construct(tree, root) == "fn";
            let name = if is_function {
                function_name(tree, root)
            } else {
                ""
            };
            if is_function {
                let own = parameters(tree, root).into_iter().map(str::to_owned);
                survey.functions.push((name.to_owned(), own.collect()));
            }
            let words = tree
                .words(root)
                .map(|it| it.trim_matches('"'))
                .filter(|it| is_word(it));
            survey
                .words
                .entry(name.to_owned())
                .or_default()
                .extend(words.map(str::to_owned));
        }
        survey.find_variables(tree);
        for node in (0..tree.nodes.len()).filter(|node| core(tree, *node) == *node) {
            survey.read(tree, node);
        }
        survey
    }

    fn find_variables(&mut self, tree: &Tree) {
        let (functions, outer): (Vec<_>, Vec<_>) = tree
            .roots
            .iter()
            .copied()
            .partition(|it| construct(tree, *it) == "fn");
        for part in functions.chunks(1).chain([&outer[..]]) {
            let nodes = || {
                part.iter()
                    .flat_map(|root| tree.descendants(*root).chain([*root]))
            };
            let declared = BTreeSet::from_iter(nodes().flat_map(|node| declared_by(tree, node)));
            for node in nodes().filter(|it| tree.children(*it).is_empty()) {
                let name = String::from_iter(tree.words(node));
                let is_own = declared.contains(name.as_str())
                    || self.words.contains_key(&name)
                    || name.starts_with("global::");
                if matches!(construct(tree, node), "variable" | "module-variable") && !is_own {
                    self.variables.insert(name);
                }
            }
        }
    }

    fn need(&mut self, key: Option<String>, need: Need) {
        if let Some(needs) = key.map(|key| self.needs.entry(key).or_default())
            && !needs.contains(&need)
        {
            needs.push(need);
        }
    }

    fn flow(&mut self, from: Option<String>, to: impl Into<String>) {
        if let Some(from) = from {
            self.flows.entry(from).or_default().insert(to.into());
        }
    }

    fn read(&mut self, tree: &Tree, node: usize) {
        let parts = operands(tree, node);
        let key_of = |at: usize| key(tree, *parts.get(at)?);
        match (construct(tree, node), &parts[..]) {
            ("property", _) => {
                let name = tree.words(node).last().unwrap_or_default();
                match BUILTINS.iter().any(|it| it.property && it.name == name) {
                    true => self.built_in(name, &[key_of(0)]),
                    false => self.need(key_of(0), Need::Property(name.to_owned())),
                }
            }
            ("index", [_, index]) => match literal(tree, *index) {
                Some(Value::String(name)) => self.need(key_of(0), Need::Property(name)),
                _ => self.need(key_of(0), Need::Elements),
            },
            ("in", [needle, haystack]) => self.membership(tree, *haystack, *needle),
            ("comparison" | "operator" | "compound-assignment" | "range", &[left, right]) => {
                for (own, other) in [(left, right), (right, left)] {
                    self.compare(tree, own, other, construct(tree, node) == "comparison");
                }
                let is_comparison = construct(tree, node) == "comparison";
                self.flow(
                    key_of(0).filter(|_| is_comparison),
                    key_of(1).unwrap_or_default(),
                );
            }
            ("if" | "while" | "unary", _) if tree.words(node).next() != Some("-") => {
                self.need(key_of(0), Need::Example(Value::Bool(true)));
            }
            ("logic", _) => (0..parts.len())
                .for_each(|at| self.need(key_of(at), Need::Example(Value::Bool(true)))),
            ("switch", [subject, ..]) => {
                for &arm in &tree.children(node)[1..] {
                    let head = tree.words(arm).take_while(|it| *it != "=>");
                    head.filter_map(token_value)
                        .for_each(|it| self.example(tree, *subject, it));
                }
            }
            ("let" | "const", [_]) => {
                self.flow(key_of(0), String::from_iter(declared_by(tree, node)))
            }
            ("assignment", [_, _]) => self.flow(key_of(1), key_of(0).unwrap_or_default()),
            ("for", _) => {
                self.need(key_of(0), Need::Elements);
                let item = declared_by(tree, node).first().copied().unwrap_or_default();
                self.flow(key_of(0).map(|it| it + "[]"), item);
            }
            ("import", [path]) => {
                let alias = tree.words(node).skip_while(|it| *it != "as").nth(1);
                if let Some(Value::String(path)) = literal(tree, *path) {
                    self.imports.insert(alias.unwrap_or(&path).to_owned(), path);
                }
            }
            ("fn", _) => {
                let returned = tree
                    .descendants(node)
                    .filter(|it| construct(tree, *it) == "return");
                let last = tree
                    .children(node)
                    .last()
                    .and_then(|body| tree.children(*body).last());
                for value in returned
                    .flat_map(|it| operands(tree, it))
                    .chain(last.map(|it| core(tree, *it)))
                {
                    self.flow(key(tree, value), format!("{}()", function_name(tree, node)));
                }
            }
            _ => Call::at(tree, node).iter().for_each(|call| self.call(call)),
        }
    }

    fn compare(&mut self, tree: &Tree, own: usize, other: usize, is_comparison: bool) {
        match literal(tree, other) {
            Some(Value::Int(number)) if is_comparison => {
                let around = [number.saturating_add(1), number, number.saturating_sub(1)];
                around
                    .into_iter()
                    .for_each(|it| self.example(tree, own, Value::Int(it)));
            }
            Some(value) if is_comparison => self.example(tree, own, value),
            Some(Value::String(_)) => {}
            _ if !is_comparison && key(tree, other).is_some() => {}
            _ => self.need(key(tree, own), Need::Example(Value::Int(1))),
        }
    }

    /// Notes a value with which an expression is compared.
    fn example(&mut self, tree: &Tree, expression: usize, value: Value) {
        let call = Call::at(tree, expression).filter(|it| it.name == "type_of");
        match (call.and_then(|it| it.arguments.first().copied()), value) {
            (Some(subject), Value::String(name)) => {
                let need = match name.as_str() {
                    "array" => Need::Elements,
                    "map" => Need::Example(Value::Map(BTreeMap::new())),
                    "string" => Need::Example(Value::String("a".to_owned())),
                    "bool" => Need::Example(Value::Bool(true)),
                    "f64" => Need::Example(Value::float(1.0)),
                    "()" => Need::Example(Value::Unit),
                    _ => Need::Example(Value::Int(1)),
                };
                self.need(key(tree, subject), need);
            }
            (_, value) => self.need(key(tree, expression), Need::Example(value)),
        }
    }

    fn membership(&mut self, tree: &Tree, haystack: usize, needle: usize) {
        if let Some(Value::String(text)) = literal(tree, needle) {
            self.need(
                key(tree, haystack).filter(|_| is_word(&text)),
                Need::Property(text.clone()),
            );
            self.need(key(tree, haystack), Need::Example(Value::String(text)));
        } else if construct(tree, haystack) == "array" {
            let listed = operands(tree, haystack)
                .into_iter()
                .filter_map(|it| literal(tree, it));
            listed.for_each(|it| self.example(tree, needle, it));
        }
    }

    fn call(&mut self, call: &Call) {
        let (tree, name, count) = (call.tree, call.name.as_str(), call.arguments.len());
        let keys = Vec::from_iter(call.arguments.iter().map(|it| key(tree, *it)));
        let passed = count - usize::from(call.is_method);
        let own = self
            .functions
            .iter()
            .find(|(own, params)| own == name && params.len() == passed);
        if let Some((_, params)) = own.cloned() {
            let names = call
                .is_method
                .then(|| "this".to_owned())
                .into_iter()
                .chain(params);
            return keys
                .into_iter()
                .zip(names)
                .for_each(|(key, name)| self.flow(key, name));
        }
        let named = || {
            call.arguments
                .iter()
                .find_map(|it| closure_named(tree, *it))
        };
        let closure = call.closure().or_else(named).map(|it| parameters(tree, it));
        let closure = closure.map(|names| Vec::from_iter(names.into_iter().map(str::to_owned)));
        let mut overloads = BUILTINS
            .iter()
            .filter(|it| it.name == name && it.params.len() == count)
            .peekable();
        let is_built_in = overloads.peek().is_some();
        let is_on_object = call.is_method
            && keys[0]
                .as_ref()
                .is_some_and(|it| self.variables.contains(it));
        // A host may give a built-in function's name to one of its own, as in `log("text")`.
        let may_be_hosts = !overloads.any(|it| it.params.iter().all(|it| *it == Type::Any))
            && (is_on_object || !call.is_method);
        if !OWN_FUNCTIONS.contains(&name) && (!is_built_in || may_be_hosts) {
            self.need(
                keys.first()
                    .cloned()
                    .flatten()
                    .filter(|_| call.is_method && !is_built_in),
                Need::Object,
            );
            self.stubs.insert(Stub {
                name: name.to_owned(),
                params: count,
                callback: closure.clone(),
            });
        }
        match (name, &call.arguments[..]) {
            ("contains" | "starts_with" | "ends_with", &[haystack, needle]) => {
                self.membership(tree, haystack, needle)
            }
            ("get", &[_, index]) if let Some(Value::String(name)) = literal(tree, index) => {
                self.need(keys[0].clone(), Need::Property(name));
            }
            ("parse_int" | "parse_float" | "to_int", _) => {
                self.need(key_at(&keys), Need::Example(Value::String("1".to_owned())))
            }
            ("parse_json", _) => {
                self.need(key_at(&keys), Need::Example(Value::String("{}".to_owned())))
            }
            _ => {}
        }
        self.built_in(name, &keys);
        for parameter in closure.into_iter().flatten().filter(|_| is_built_in) {
            self.flow(key_at(&keys).map(|it| it + "[]"), parameter);
        }
    }

    /// Notes the types that the built-in functions of a name take.
    fn built_in(&mut self, name: &str, keys: &[Option<String>]) {
        for signature in BUILTINS
            .iter()
            .filter(|it| it.name == name && it.params.len() == keys.len())
        {
            for (key, parameter) in keys.iter().zip(signature.params) {
                let need = match parameter {
                    Type::Array => Need::Elements,
                    Type::Str => Need::Example(Value::String("a".to_owned())),
                    Type::Map => Need::Example(Value::Map(BTreeMap::new())),
                    Type::Int => Need::Example(Value::Int(1)),
                    Type::Float => Need::Example(Value::float(1.0)),
                    _ => continue,
                };
                self.need(key.clone(), need);
            }
        }
    }
}

/// The closure with which a variable was last declared.
fn closure_named(tree: &Tree, variable: usize) -> Option<usize> {
    let name = (construct(tree, variable) == "variable").then(|| tree.text(variable))?;
    let mut declarations = (0..variable)
        .rev()
        .filter(|it| matches!(construct(tree, *it), "let" | "const"));
    let declaration = declarations.find(|it| declared_by(tree, *it) == [name])?;
    operands(tree, declaration)
        .pop()
        .filter(|it| construct(tree, *it) == "closure")
}

fn key_at(keys: &[Option<String>]) -> Option<String> {
    keys.first().cloned().flatten()
}

/// The names that a node declares.
fn declared_by<'t>(tree: &Tree<'t>, node: usize) -> Vec<&'t str> {
    let words = tree.words(node).filter(|word| is_word(word));
    match construct(tree, node) {
        "let" | "const" => words.filter(|it| *it != "export").skip(1).take(1).collect(),
        "for" => words.skip(1).take_while(|it| *it != "in").collect(),
        "parameter" | "catch-variable" if tree.role(node) == Role::Part => words.collect(),
        _ => Vec::new(),
    }
}

/// The key of the value that an expression gives, if it may come from the host.
fn key(tree: &Tree, node: usize) -> Option<String> {
    let parts = operands(tree, node);
    let named = |index: usize| match literal(tree, index) {
        Some(Value::String(name)) => Some(format!(".{name}")),
        _ => Some(key(tree, parts[0])? + "[]"),
    };
    match (construct(tree, node), &parts[..]) {
        ("variable" | "this" | "module-variable", _) => Some(tree.words(node).collect()),
        ("property", _) => Some(format!(".{}", tree.words(node).last()?)),
        ("index", &[_, index]) => named(index),
        ("coalesce", _) => key(tree, *parts.first()?),
        _ => match (Call::at(tree, node)?.name.as_str(), &parts[..]) {
            ("get", &[_, index]) => named(index),
            ("to_lower" | "to_upper" | "to_string" | "to_int" | "to_float", &[text]) => {
                key(tree, text)
            }
            (name, _) => Some(format!("{name}()")),
        },
    }
}

fn literal(tree: &Tree, node: usize) -> Option<Value> {
    let text = (construct(tree, node) == "literal").then(|| tree.text(node));
    token_value(text?)
}

fn token_value(token: &str) -> Option<Value> {
    let number = token.replace('_', "");
    let is_number = token.starts_with(|it: char| it.is_ascii_digit() || it == '-');
    match token {
        "()" => Some(Value::Unit),
        "true" | "false" => Some(Value::Bool(token == "true")),
        _ if is_number => number
            .parse()
            .map(Value::Int)
            .ok()
            .or_else(|| number.parse().map(Value::float).ok()),
        _ => unquote(token).map(Value::String),
    }
}
