//! Productions and probes for the standard functions, derived from the reference's table.

use std::fmt::Write;

use throwcheck_reference::rhai::{BUILTINS, Callback, Signature, Type};

/// Functions whose integer arguments decide how much time or memory they take.
const SIZED_BY_ARGUMENT: &[&str] = &["pad", "range"];

/// Functions that end the script, which the grammar places itself.
const ENDING: &[&str] = &["exit"];

/// How the generator treats one type of parameter.
struct Kind {
    /// The symbol that writes an argument.
    argument: &'static str,
    /// The symbols that write a variable and a constant of the type.
    places: Option<(&'static str, &'static str)>,
    /// An argument for a probe.
    sample: &'static str,
}

fn kind(of: Type) -> Option<Kind> {
    let (argument, places, sample) = match of {
        Type::Any => ("value", Some(("variable", "constant")), "2"),
        Type::Bool => ("bool", None, "true"),
        Type::Int => ("edge", Some(("int-var", "int-const")), "2"),
        Type::Float => ("float", None, "0.5"),
        Type::Char => ("char", None, "'1'"),
        Type::Str => ("string", Some(("string-var", "string-const")), "\"101\""),
        Type::Array => ("array", Some(("array-var", "array-const")), "[3, 2, 1, 2]"),
        Type::Map => ("map", Some(("map-var", "map-const")), "#{ p: 2 }"),
        Type::Range => ("edge-range", None, "1..3"),
        Type::RangeInclusive => ("edge-range-inclusive", None, "1..=2"),
        Type::FnPtr => ("pointer", None, "Fn(\"abs\")"),
        Type::Callback(_) => ("callback", None, "Fn(\"back\")"),
        Type::CallbackName(_) => ("callback-name", None, "\"back\""),
        _ => return None,
    };
    Some(Kind {
        argument,
        places,
        sample,
    })
}

/// One overload whose parameters the generator can all write.
pub(super) struct Builtin {
    signature: &'static Signature,
    kinds: Vec<Kind>,
}

pub(super) fn all() -> impl Iterator<Item = Builtin> {
    BUILTINS.iter().filter_map(|signature| {
        let kinds = signature.params.iter().map(|param| kind(*param));
        Some(Builtin {
            signature,
            kinds: kinds.collect::<Option<_>>()?,
        })
    })
}

impl Builtin {
    /// Its name as a feature, such as `pad(array,int,any)`.
    pub fn feature(&self) -> String {
        self.signature.to_string()
    }

    /// A script that calls it once, and prints the result and the first argument.
    pub fn probe(&self) -> String {
        let mut script = String::new();
        if let Some(callback) = self.callback() {
            let parameters = ["x", "y"][..callback.params.len()].join(", ");
            let answer = match callback.result {
                Type::Bool => "true",
                Type::Int => "x - y",
                _ => "7",
            };
            let _ = write!(script, "fn back({parameters}) {{ {answer} }} ");
        }
        let mut arguments: Vec<_> = self.kinds.iter().map(|kind| kind.sample).collect();
        let first = arguments
            .first_mut()
            .map_or("0", |first| std::mem::replace(first, "v"));
        let call = format!("{}({})", self.signature.name, arguments.join(", "));
        let _ = match self.signature.result {
            Type::Sequence | Type::Range => {
                write!(script, "let v = {first}; for x in {call} {{ print(x); }}")
            }
            _ => write!(script, "let v = {first}; print({call}); print(v);"),
        };
        script
    }

    fn callback(&self) -> Option<&'static Callback> {
        self.signature.params.iter().find_map(|param| match param {
            Type::Callback(callback) | Type::CallbackName(callback) => Some(*callback),
            _ => None,
        })
    }

    /// The holes for its arguments.
    fn arguments(&self) -> Vec<String> {
        let sized = SIZED_BY_ARGUMENT.contains(&self.signature.name);
        let calls_back = self.callback().is_some();
        let params = self.signature.params.iter().zip(&self.kinds);
        params
            .map(|(param, kind)| match param {
                Type::Callback(callback) | Type::CallbackName(callback) => {
                    format!("<{} {}>", kind.argument, contexts(callback))
                }
                Type::Array if calls_back => "<elements>".into(),
                Type::Map if calls_back => "<entries>".into(),
                Type::Int if calls_back => "<inside>".into(),
                Type::Int if sized => "<small>".into(),
                // Padding with an empty string never ends.
                Type::Str if sized => "\"é!\"".into(),
                Type::Range if sized => "<small-range>".into(),
                Type::Array | Type::Str | Type::Map | Type::Float => {
                    format!("<extreme-{}>", kind.argument)
                }
                _ => format!("<{}>", kind.argument),
            })
            .collect()
    }

    /// Adds to `symbol` a call in each style, with `receiver` in place of the usual first argument.
    fn add_calls(&self, grammar: &mut String, symbol: &str, receiver: Option<&str>) {
        let (name, feature) = (self.signature.name, self.feature());
        let mut arguments = self.arguments();
        if let Some(receiver) = receiver {
            arguments[0] = format!("<{receiver}>");
        }
        let by_name = |param: &Type| matches!(param, Type::CallbackName(_));
        let weight = if self.signature.params.iter().any(by_name) {
            1
        } else {
            3
        };
        let _ = writeln!(grammar, "<{symbol}>");
        let _ = writeln!(grammar, "1 {feature} | {name}({})", arguments.join(", "));
        if let Some((first, others)) = arguments.split_first() {
            let first = match first.contains("range") {
                true => format!("({first})"),
                false => first.clone(),
            };
            let others = others.join(", ");
            let _ = writeln!(
                grammar,
                "{weight} {feature} objects | {first}.{name}({others})"
            );
            if self.signature.property {
                let _ = writeln!(grammar, "1 {feature} objects | {first}.{name}");
            }
        }
    }
}

/// The marks that describe a callback to `callbacks.grammar`.
fn contexts(callback: &Callback) -> String {
    let contexts = [
        ("again", true),
        ("one", callback.params.len() == 1),
        ("two", callback.params.len() == 2),
        ("index", callback.index),
        ("as-this", callback.this),
        ("test", callback.result == Type::Bool),
        ("compares", callback.result == Type::Int),
    ];
    let marks = contexts.map(|(name, holds)| format!("{}{name}", if holds { '+' } else { '-' }));
    marks.join(" ")
}

/// The productions that call standard functions, as the text of a grammar.
pub(super) fn grammar() -> String {
    let mut grammar = String::new();
    for builtin in all().filter(|builtin| !ENDING.contains(&builtin.signature.name)) {
        let signature = builtin.signature;
        if builtin.callback().is_some() {
            builtin.add_calls(&mut grammar, "with-callback", None);
            continue;
        }
        let of_its_type = match signature.result {
            Type::Int => Some("int-call"),
            Type::Bool => Some("bool-call"),
            Type::Str => Some("string-call"),
            Type::Array => Some("array-call"),
            _ => None,
        };
        if let Some(symbol) = of_its_type.filter(|_| !signature.mutates) {
            builtin.add_calls(&mut grammar, symbol, None);
        }
        let places = builtin.kinds.first().and_then(|kind| kind.places);
        match places {
            _ if signature.result == Type::Sequence => {
                builtin.add_calls(&mut grammar, "sequence-call", None);
            }
            Some((variable, constant)) if signature.mutates => {
                builtin.add_calls(&mut grammar, "builtin", Some(variable));
                builtin.add_calls(&mut grammar, "change", Some(variable));
                let mut arguments = builtin.arguments();
                arguments.remove(0);
                let (name, feature) = (signature.name, builtin.feature());
                let call = format!("<{constant}>.{name}({})", arguments.join(", "));
                let guards = "objects constant-receivers";
                let _ = writeln!(grammar, "<change-constant> {guards}\n1 {feature} | {call}");
            }
            _ => builtin.add_calls(&mut grammar, "builtin", None),
        }
        if !SIZED_BY_ARGUMENT.contains(&signature.name) {
            let (name, feature) = (signature.name, builtin.feature());
            let _ = writeln!(grammar, "<builtin-name>\n1 {feature} | {name}");
        }
    }
    grammar
}
