//! What templates cannot say: declaring variables, hoisting functions and setting up the host.

use std::mem::{replace, take};

use throwcheck_spec::boundary::ExpressionDepth;
use throwcheck_spec::{Failure, Host, Limit};

use crate::language::grammar::{self, Action, Argument};

pub(super) type Generator<'a, 'bytes> = grammar::Generator<'a, 'bytes, State>;

pub(super) const ACTIONS: &[(&str, Action<State>)] = &[
    ("define", define),
    ("frame", frame),
    ("function", function),
    ("host", host),
    ("limit", limit),
    ("module", module),
    ("name", name),
    ("nest", nest),
    ("observe", observe),
    ("outer", outer),
    ("quote", quote),
    ("unit", unit),
    ("use", use_variable),
];

/// More operations than any program needs, unless it spins.
const OPERATIONS: u64 = 2000;

/// Room for a script's own few statements, and less in a function.
pub(super) const DEPTH: ExpressionDepth = ExpressionDepth {
    script: 28,
    function: 14,
};

#[derive(Default)]
pub(super) struct State {
    pub host: Host,
    /// The variables of each script, module and function being written, the innermost last.
    frames: Vec<Vec<Variable>>,
    /// The index in `frames` of the script or module being written.
    top_level: usize,
    /// Its functions.
    definitions: String,
    /// How many functions and modules the program has.
    numbered: usize,
    /// The number of the function being written.
    function: usize,
}

struct Variable {
    name: char,
    declaration: String,
}

/// `<unit:symbol>` writes a script or a module, with its variables and functions.
fn unit(generator: &mut Generator, body: &Argument) {
    let state = &mut generator.state;
    let outer_definitions = take(&mut state.definitions);
    let outer_level = replace(&mut state.top_level, state.frames.len());
    let statements = generator.capture(|generator| frame(generator, body));
    let definitions = replace(&mut generator.state.definitions, outer_definitions);
    generator.state.top_level = outer_level;
    // A final expression cannot come before a definition.
    let parts = match generator.dice.one_in(4) && statements.ends_with('\n') {
        true => [statements, definitions],
        false => [definitions, statements],
    };
    parts.iter().for_each(|part| generator.write(part));
}

/// `<frame:symbol>` writes statements after the declarations of the variables that they use.
fn frame(generator: &mut Generator, body: &Argument) {
    generator.state.frames.push(Vec::new());
    let body = generator.capture(|generator| generator.expand_argument(body));
    for variable in generator.state.frames.pop().unwrap_or_default() {
        generator.write(&variable.declaration);
        generator.line_end();
    }
    generator.write(&body);
}

/// `<use:symbol>` writes the variable that the symbol declares, whose name is its last letter.
fn use_variable(generator: &mut Generator, declaration: &Argument) {
    declare(generator, generator.state.frames.len() - 1, declaration);
}

/// `<outer:symbol>` is like `<use:symbol>`, for a variable of the top level.
fn outer(generator: &mut Generator, declaration: &Argument) {
    declare(generator, generator.state.top_level, declaration);
}

fn declare(generator: &mut Generator, frame: usize, declaration: &Argument) {
    let letter = &declaration.word[declaration.word.len() - 1..];
    let name = char::from(letter.as_bytes()[0]);
    if generator.state.frames[frame]
        .iter()
        .all(|known| known.name != name)
    {
        let declaration = generator.capture(|generator| generator.expand_argument(declaration));
        generator.state.frames[frame].push(Variable { name, declaration });
    }
    generator.write(letter);
}

/// `<nest:>` writes a number inside one construct many times: within both of [`DEPTH`], between
/// them or beyond both.
fn nest(generator: &mut Generator, _: &Argument) {
    const CONSTRUCTS: &[[&str; 2]] = &[
        ["(", ")"],
        ["[", "]"],
        ["abs(", ")"],
        ["{ ", " }"],
        ["if true { ", " }"],
        ["if false { 0 } else { ", " }"],
        ["[0, 1][", "]"],
        ["- ", ""],
    ];
    let [before, after] = generator.dice.pick(CONSTRUCTS);
    let times = generator.dice.pick(&[1, 2, 6, 15, 29]);
    generator.write(&[before.repeat(times), after.repeat(times)].join("1"));
}

/// `<observe:>` prints the variables used so far that an error could have damaged.
fn observe(generator: &mut Generator, _: &Argument) {
    const CHANGING: &str = "nsagmtwNSAM";
    for (index, name) in CHANGING.char_indices() {
        let mut variables = generator.state.frames.last().into_iter().flatten();
        if variables.any(|variable| variable.name == name) {
            generator.write("print(");
            generator.write(&CHANGING[index..=index]);
            generator.write(");");
            generator.line_end();
        }
    }
}

/// `<function:symbol>` writes a new name, and moves the symbol's definition to the top level.
pub(super) fn function(generator: &mut Generator, definition: &Argument) {
    generator.state.numbered += 1;
    let outer = replace(&mut generator.state.function, generator.state.numbered);
    let text = generator.capture_apart(|generator| {
        generator.expand_argument(definition);
        generator.line_end();
    });
    generator.state.definitions.push_str(&text);
    name(generator, definition);
    generator.state.function = outer;
}

/// `<define:symbol>` moves the definition of a function with a fixed name to the top level, unless
/// one of that name is there.
fn define(generator: &mut Generator, definition: &Argument) {
    let text = generator.capture_apart(|generator| generator.expand_argument(definition));
    let head = text.split_inclusive('(').next().unwrap_or_default();
    let definitions = &mut generator.state.definitions;
    if !definitions.contains(head) {
        definitions.extend([&text, "\n"]);
    }
}

/// `<name:>` writes the name of the function being defined.
fn name(generator: &mut Generator, _: &Argument) {
    generator.write("f");
    generator.write_number(generator.state.function);
}

/// `<module:symbol>` writes a new name, under which the host offers the symbol as a module.
pub(super) fn module(generator: &mut Generator, body: &Argument) {
    generator.state.numbered += 1;
    let name = format!("k{}", generator.state.numbered);
    let source = generator.capture_apart(|generator| unit(generator, body));
    generator.write(&name);
    generator.state.host.modules.insert(name, source);
}

/// `<quote:symbol>` writes the symbol as a string literal.
fn quote(generator: &mut Generator, code: &Argument) {
    let code = generator.capture_apart(|generator| generator.expand_argument(code));
    let mut literal = String::with_capacity(code.len() * 2);
    literal.push('"');
    for character in code.chars() {
        match character {
            '"' | '\\' | '\n' | '\r' | '\t' => literal.extend(character.escape_default()),
            _ => literal.push(character),
        }
    }
    literal.push('"');
    generator.write(&literal);
}

/// `<limit:name>` sets a limit that only the statement made to break it comes near.
fn limit(generator: &mut Generator, name: &Argument) {
    let limit = name.word.parse().expect("the name of a limit");
    let value = match limit {
        Limit::Operations => OPERATIONS,
        Limit::CallDepth => 24,
        Limit::StringSize => 1000,
        Limit::ArraySize => 60,
        Limit::MapSize => 30,
        Limit::Variables => 16,
        _ => 4,
    };
    generator.state.host.limits.insert(limit, value);
}

/// `<host:what>` sets something up in the host, and writes the name that the script knows it by.
fn host(generator: &mut Generator, what: &Argument) {
    let host = &mut generator.state.host;
    match what.word.as_str() {
        "host-type" => host.host_type = true,
        "source-name" => host.source_name = Some("main".into()),
        "terminate-after" => host.terminate_after = Some(OPERATIONS),
        "custom-syntax" => host.custom_syntax = true,
        "strict-variables" => host.strict_variables = true,
        "expression-depth" => host.expression_depth = Some(DEPTH),
        "mismatched-syntax" => {
            host.mismatched_syntax = Some("mismatch".into());
            generator.write("mismatch");
        }
        failure => {
            let name = format!("host_{}", failure.replace('-', "_"));
            let failure: Failure = failure.parse().expect("the name of a failure");
            host.functions.insert(name.clone(), failure);
            generator.write(&name);
        }
    }
}
