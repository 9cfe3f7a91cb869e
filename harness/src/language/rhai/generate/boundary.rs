//! The actions that set up the host's side of the boundary.

use throwcheck_spec::Value;
use throwcheck_spec::boundary::{
    Action as Deed, Answer, Call, DefinitionFilter, ErrorKind, FileResolver, FunctionCall,
    Handling, Native, Variable,
};

use super::actions::{Generator, State, function, module};
use crate::language::grammar::{Action, Argument};

pub(super) const ACTIONS: &[(&str, Action<State>)] = &[
    ("beside", beside),
    ("boundary", boundary),
    ("entry", entry),
    ("given", given),
    ("native", native),
];

/// The kinds of error that no `catch` takes.
const FATAL: &[ErrorKind] = &[
    ErrorKind::System,
    ErrorKind::Parsing,
    ErrorKind::TooManyOperations,
    ErrorKind::TooManyVariables,
    ErrorKind::TooManyModules,
    ErrorKind::StackOverflow,
    ErrorKind::DataTooLarge,
    ErrorKind::Terminated,
    ErrorKind::CustomSyntax,
];

fn list() -> Value {
    Value::Array(Vec::from([1, 2, 3].map(Value::Int)))
}

/// A throw, or a catchable error of any kind.
fn failure(generator: &mut Generator) -> Answer {
    let kind = generator.dice.pick(ErrorKind::ALL);
    if !FATAL.contains(&kind) {
        return Answer::Fail(kind);
    }
    Answer::Throw(match generator.dice.below(4) {
        0 => Value::Int(7),
        1 => Value::String("é漢".into()),
        2 => Value::Unit,
        _ => list(),
    })
}

fn stop(generator: &mut Generator) -> Answer {
    Answer::Fail(generator.dice.pick(FATAL))
}

fn calling(on_error: Handling) -> Vec<Deed> {
    let args = vec![Value::Int(1)];
    vec![Deed::Call { args, on_error }]
}

/// `<native:kind>` writes the name of a new native function. One of a static module is in `app`.
fn native(generator: &mut Generator, kind: &Argument) {
    let kind = kind.word.as_str();
    let does = match kind {
        "identical" => vec![Deed::ReturnArgument(0)],
        "keeping" => vec![Deed::Keep],
        "swallowing" => calling(Handling::Swallow),
        "calling" | "calling-static" => {
            use Handling::{Pass, Replace, Wrap};
            calling(generator.dice.pick(&[Pass, Pass, Wrap, Replace]))
        }
        "flaky" => vec![Deed::Answer(failure(generator)), Deed::ReturnArgument(0)],
        "stopping" => vec![Deed::Answer(stop(generator))],
        _ => vec![Deed::Answer(failure(generator))],
    };
    let name = format!("native{}", generator.state.host.natives.len());
    generator.write(&name);
    let native = Native {
        name: match kind {
            "failing-static" | "calling-static" => format!("app::{name}"),
            "failing-getter" => format!("get${name}"),
            _ => name,
        },
        params: match kind {
            "failing-nullary" | "stopping" => 0,
            "failing-binary" => 2,
            _ => 1,
        },
        receiver: None,
        does,
        logs: generator.dice.one_in(4),
    };
    generator.state.host.natives.push(native);
}

/// `<given:kind>` writes a name that the host has a value or an answer for.
fn given(generator: &mut Generator, kind: &Argument) {
    let name = kind.word.replace('-', "_");
    let answer = match kind.word.as_str() {
        "refused-name" if generator.dice.one_in(2) => Answer::Return(Value::Bool(false)),
        "failing-name" | "refused-name" => failure(generator),
        "stopping-name" | "stopping-definition" => stop(generator),
        "resolved-list" => Answer::Return(list()),
        _ => Answer::Return(Value::Int(2)),
    };
    generator.write(&name);
    let host = &mut generator.state.host;
    match kind.word.as_str() {
        "list-constant" => drop(host.constants.insert(name, list())),
        "static-constant" => drop(host.constants.insert(format!("app::{name}"), Value::Int(2))),
        "scope-constant" => provide(&mut host.scope, name, true),
        "refused-name" | "stopping-definition" => {
            let at_compilation = false;
            let filter = DefinitionFilter {
                at_compilation,
                answer,
            };
            host.on_def_var.insert(name, filter);
        }
        _ => drop(host.on_var.insert(name, answer)),
    }
}

fn provide(scope: &mut Option<Vec<Variable>>, name: String, constant: bool) {
    let scope = scope.get_or_insert_default();
    if scope.iter().all(|variable| variable.name != name) {
        let value = Value::Int(2);
        scope.push(Variable {
            name,
            value,
            constant,
        });
    }
}

/// `<entry:symbol>` defines a function of one parameter, and has the host call it.
fn entry(generator: &mut Generator, definition: &Argument) {
    let call = FunctionCall {
        name: generator.capture(|generator| function(generator, definition)),
        args: vec![Value::Int(1)],
        this: generator.dice.one_in(4).then_some(Value::Int(2)),
        skip_statements: generator.dice.one_in(3),
        keep_variables: generator.dice.one_in(4),
    };
    generator.state.host.calls.push(Call::Function(call));
}

/// `<beside:symbol>` writes the path of a file in a folder, which imports the symbol from beside itself.
fn beside(generator: &mut Generator, body: &Argument) {
    let name = generator.capture(|generator| module(generator, body));
    let (host, path) = (&mut generator.state.host, format!("folder/first_{name}"));
    let inner = host.modules.remove(&name).unwrap_or_default();
    let outer = format!("import \"{name}\" as inner;\nfn run(x) {{ inner::run(x) }}");
    host.modules
        .extend([(format!("folder/{name}"), inner), (path.clone(), outer)]);
    host.file_resolver = Some(FileResolver::Siblings);
    generator.write(&path);
}

/// `<boundary:what>` sets something up that the script has no name for.
fn boundary(generator: &mut Generator, what: &Argument) {
    let host = &mut generator.state.host;
    match what.word.as_str() {
        "provide" => provide(&mut host.scope, "provided".into(), false),
        "token" => host.termination_token = Some(list()),
        "files" => _ = host.file_resolver.get_or_insert(FileResolver::BasePath),
        "run" => host.calls.push(Call::Run),
        _ => {
            let args = vec![Value::Int(1)];
            host.calls.push(Call::Kept { index: 0, args });
        }
    }
}
