//! Every public item of the four libraries, with its released signature. Most of this is checked
//! by compiling: a struct literal or a `match` without `..` or `_` also pins that nothing is added
//! to a type that users can build or match in full.

use std::collections::BTreeMap;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::Range;
use std::path::PathBuf;
use std::process::ExitCode;
use std::str::FromStr;
use std::time::Duration;

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value as Json, json};
use throwcheck_corpus::{Case, Header, Key, KnownFailure, KnownFailures, Malformed, snapshot};
use throwcheck_reference::rhai::{BUILTINS, Callback, Signature, Type};
use throwcheck_reference::{Features, Node, Outline, Role, Step, Trace};
use throwcheck_spec::protocol::{ExportedCase, Greeting, Message, Reply, VERSION};
use throwcheck_spec::{
    Alternative, Clause, Ending, ErrorReport, Expectation, Facet, Failure, Host, Language, Limit,
    Outcome, Profile, Request, Standing, Value,
};

use crate::read;

/// Compiles if each of the types has the bounds.
macro_rules! implement {
    ($($type:ty),+: $($bounds:tt)+) => {{
        fn check<T: $($bounds)+ + Send + Sync>() {}
        $(check::<$type>();)+
    }};
}

/// Compiles if a struct has these public fields.
macro_rules! fields {
    ($type:ty { $($name:ident: $field:ty),+ $(,)? }) => {
        $(let _: fn(&$type) -> &$field = |it| &it.$name;)+
    };
}

/// Checks the variants of an enum against their names, in each direction.
macro_rules! names {
    ($type:ident { $($variant:ident = $name:literal),+ $(,)? }) => {
        implement!($type: Copy + Debug + Display + Ord + Hash + FromStr<Err = String>);
        let all: &'static [$type] = $type::ALL;
        $(
            assert!(all.contains(&$type::$variant));
            assert_eq!(const { $type::$variant.name() }, $name);
            assert_eq!($name.parse(), Ok($type::$variant));
            assert_json(&$type::$variant, json!($name));
        )+
    };
}

#[track_caller]
fn assert_json<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: &T, json: Json) {
    assert_eq!(json!(value), json);
    assert_eq!(&serde_json::from_value::<T>(json).unwrap(), value);
}

#[test]
fn the_named_enums() {
    names!(Standing { Stated = "stated", Observed = "observed", Open = "open" });
    names!(Failure { Runtime = "runtime", System = "system", MissingFile = "missing-file" });
    names!(Facet {
        Crash = "crash", Flow = "flow", Value = "value", Position = "position", Message = "message",
    });
    names!(Limit {
        Operations = "operations", CallDepth = "call-depth", StringSize = "string-size",
        ArraySize = "array-size", MapSize = "map-size", Variables = "variables", Modules = "modules",
    });
    names!(Ending {
        Finished = "finished", Uncaught = "uncaught", Fatal = "fatal", Rejected = "rejected",
        Unsupported = "unsupported", Crashed = "crashed", TimedOut = "timed-out",
    });
    names!(Profile {
        Rhai = "rhai", RhaiNoObject = "rhai-no-object", Rhai2020 = "rhai-2020",
        Suneido = "suneido", Trident = "trident",
    });
    // Users can match these in full.
    let counts = [Standing::ALL.len(), Facet::ALL.len(), Ending::ALL.len()];
    assert_eq!(counts, [3, 5, 7]);
    assert!(Facet::ALL.is_sorted() && Ending::TimedOut.is_crash());
}

#[test]
fn clauses_and_languages() {
    implement!(Clause: Debug);
    implement!(Language: Debug + PartialEq);
    fields!(Clause {
        id: &'static str, number: &'static str, standing: Standing, language: &'static Language,
        text: &'static str,
    });
    fields!(Language {
        name: &'static str, profiles: &'static [Profile], extension: &'static str,
        comment: &'static str, specification: &'static str,
    });
    let _: fn() -> &'static [Clause] = Clause::all;
    let _: fn(&Clause) -> String = Clause::summary;
    let find: fn(&str) -> Option<&'static Clause> = Clause::find;
    let language: fn(Profile) -> &'static Language = Profile::language;
    let all: &'static [Language] = Language::ALL;
    assert!(all.contains(language(Profile::Suneido)));
    assert_eq!(find("rhai.try.flow").unwrap().language.name, "rhai");
    assert_eq!(Profile::from_extension("tdn"), Some(Profile::Trident));
}

#[test]
fn requests_and_outcomes() {
    implement!(Request, Host, Value: Clone + Debug + Eq + Hash + Serialize + DeserializeOwned);
    implement!(Outcome, ErrorReport, Expectation, Alternative: Clone + Debug + Eq);
    implement!(Outcome, ErrorReport, Expectation, Alternative: Serialize + DeserializeOwned);
    implement!(Host, ErrorReport: Default);
    fields!(Host {
        limits: BTreeMap<Limit, u64>, modules: BTreeMap<String, String>,
        source_name: Option<String>, terminate_after: Option<u64>,
        functions: BTreeMap<String, Failure>, mismatched_syntax: Option<String>,
        handler: Option<String>,
    });
    fields!(Outcome {
        output: Vec<String>, ending: Ending, errors: Vec<ErrorReport>, value: Option<Value>,
        caught: Option<Vec<Value>>, reason: Option<String>,
    });
    fields!(ErrorReport {
        kind: Option<String>, message: String, line: Option<u32>, position: Option<u32>,
        value: Option<Value>,
    });
    fields!(Expectation {
        outcome: Outcome, alternatives: Vec<Alternative>, undetermined: Option<String>,
    });

    let Request {
        profile: _,
        source: _,
        mut host,
    } = Request::new(Profile::Rhai, "1");
    assert!(host.is_empty());
    host.terminate_after = Some(1);
    let abilities: Vec<&'static str> = host.abilities().collect();
    assert_eq!(abilities, ["terminate-after"]);
    assert!(Host::ABILITIES.contains(&abilities[0]));

    let mut expectation = Expectation::only(Outcome::new(Ending::Finished));
    expectation.alternatives.push(Alternative {
        clause: String::new(),
        outcome: Outcome::because(Ending::Crashed, "why"),
    });
    assert_eq!(expectation.outcomes().collect::<Vec<&Outcome>>().len(), 2);
    assert_eq!(ErrorReport::new("kind", "message").message, "message");

    let values = Value::Array(vec![
        Value::Unit,
        Value::Bool(true),
        Value::Int(1_i64),
        Value::Char('a'),
        Value::String(String::new()),
        Value::Map(BTreeMap::from([("a".to_owned(), Value::float(1.0))])),
        Value::Other("Fn".to_owned()),
    ]);
    let array = json!([
        "unit", {"bool": true}, {"int": 1}, {"char": "a"}, {"string": ""},
        {"map": {"a": {"float": "1.0"}}}, {"other": "Fn"},
    ]);
    assert_json(&values, json!({ "array": array }));
    assert_eq!(Value::Float("1.0".to_owned()).to_string(), "1.0");
}

#[test]
fn the_protocol() {
    implement!(Message, Greeting, ExportedCase: Clone + Debug + Eq + Serialize + DeserializeOwned);
    implement!(Reply: Clone + Debug + PartialEq + Serialize + DeserializeOwned);
    implement!(Greeting: Default);
    fields!(Greeting {
        protocol: u32, name: String, version: String, profiles: Vec<Profile>,
        abilities: Vec<String>, facets: Option<Vec<Facet>>, joins_prints: bool,
        known_failures: Option<String>, settings: BTreeMap<String, String>,
    });
    fields!(Reply { id: u64, outcome: Outcome, seconds: Option<f64> });
    let _: fn(u64, Outcome) -> Reply = Reply::new;
    let _: fn(Message) -> Result<(u64, Request), u32> = |message| match message {
        Message::Hello { protocol } => Err(protocol),
        Message::Run { id, request } => Ok((id, request)),
    };
    let _: fn(Case) -> ExportedCase = |case| ExportedCase {
        id: case.id,
        family: case.family,
        about: case.about,
        clauses: case.clauses,
        request: case.request,
        expected: case.expectation.outcome,
        alternatives: case.expectation.alternatives,
        undetermined: case.expectation.undetermined,
    };
    let hello = Message::Hello { protocol: VERSION };
    assert_json(&hello, json!({"op": "hello", "protocol": 1}));
}

#[test]
fn the_reference() {
    use throwcheck_reference as reference;

    implement!(Step, Role, Type: Copy + Debug + Eq);
    implement!(Outline, Node: Clone + Debug + Eq);
    implement!(Outline, Trace: Clone + Debug + Default);
    implement!(Callback: Debug + Eq);
    implement!(Signature: Debug + Display);
    let _: usize = reference::MAX_SOURCE_BYTES;
    let _: fn(&Request) -> Outcome = reference::run;
    let _: fn(&Request) -> Expectation = reference::expect;
    let _: fn(&Request, u64) -> Option<Expectation> = reference::expect_within;
    let _: fn(&Request) -> Features = reference::features;
    let _: fn(Features) -> BTreeMap<String, usize> = |features| features;
    let _: fn(Vec<Step>, BTreeMap<&'static str, usize>) -> Trace =
        |steps, hazards| Trace { steps, hazards };
    let _: fn(&'static str, Facet, usize) -> Step = |clause, facet, printed| Step {
        clause,
        facet,
        printed,
    };
    let _: fn(Role) = |(Role::Statement | Role::Block | Role::Expression | Role::Part)| ();

    let request = Request::new(Profile::Rhai, "throw 1;");
    assert_eq!(reference::run(&request).ending, Ending::Uncaught);
    assert!(!reference::trace(&request).steps.is_empty());
    let Outline { tokens, nodes } = reference::outline(Profile::Rhai, &request.source).unwrap();
    assert_eq!(tokens, Vec::<Range<usize>>::from([0..5, 6..7, 7..8]));
    assert!(nodes.contains(&Node {
        span: 0..8,
        role: Role::Statement,
        construct: "throw",
    }));
}

#[test]
fn the_built_in_functions() {
    static CALLBACK: Callback = Callback {
        params: &[Type::Any],
        index: true,
        this: true,
        result: Type::Bool,
    };
    let _: fn(Type) -> &'static Callback = |it| match it {
        Type::Any | Type::Unit | Type::Bool | Type::Int | Type::Float | Type::Char => &CALLBACK,
        Type::Str | Type::Array | Type::Map | Type::Range | Type::RangeInclusive => &CALLBACK,
        Type::Sequence | Type::FnPtr => &CALLBACK,
        Type::Callback(callback) | Type::CallbackName(callback) => callback,
    };
    let len = Signature {
        name: "len",
        params: &[Type::Array],
        result: Type::Int,
        mutates: false,
        property: true,
    };
    let all: &'static [Signature] = BUILTINS;
    assert!(all.iter().any(|it| it.to_string() == len.to_string()));
}

#[test]
fn cases_and_snapshots() {
    implement!(Case: Clone + Debug);
    implement!(Header: Clone + Debug + Default);
    implement!(Key: Clone + Debug + Display + PartialEq);
    implement!(Malformed: std::error::Error);
    fields!(Header {
        about: String, clauses: Vec<String>, traced: Vec<String>, untraced: Vec<String>,
        profile: Option<Profile>, host: Host, keys: Vec<Key>,
    });
    let _: fn(Profile) -> Result<Vec<Case>, Malformed> = throwcheck_corpus::cases;
    let _: fn(&[u8]) -> Result<String, Malformed> = throwcheck_corpus::decode;
    let _: fn(&str) -> Result<Header, Malformed> = Header::parse;
    let _: fn(&str) -> usize = Header::line_count;
    let _: fn(&Header, &Language) -> String = Header::render;
    let _: fn(&Expectation) -> String = snapshot::render;
    let _: fn(&str) -> Result<Expectation, Malformed> = snapshot::parse;
    let _: fn(Vec<String>) -> Key = Key::Output;
    let _: [fn(String) -> Key; 2] = [Key::Prints, Key::Error];
    let _: [fn(Json) -> Key; 2] = [Key::Caught, Key::Value];
    let ids: Vec<&'static str> = throwcheck_corpus::ids().collect();
    assert!(ids.contains(&"rhai/rethrow/arithmetic-to-host"));

    let stored = snapshot::parse(&read("cases/arithmetic-to-host.snap")).unwrap();
    assert_eq!(snapshot::parse(&snapshot::file(&stored)).unwrap(), stored);
    let source = read("cases/arithmetic-to-host.rhai");
    let case: Result<Case, Malformed> = Case::new("a.rhai", source, |_: &Request| stored);
    let outcome = case.unwrap().expectation.outcome;
    assert!(Key::Ending(Ending::Uncaught).holds(&outcome));
    assert!(Key::At(11_u32, 5_u32).holds(&outcome));
}

#[test]
fn known_failures() {
    implement!(KnownFailures, KnownFailure: Clone + Debug + Default + Serialize + DeserializeOwned);
    fields!(KnownFailures { failures: Vec<KnownFailure> });
    fields!(KnownFailure {
        clause: String, reason: String, facets: Vec<Facet>, cases: Vec<String>,
        signatures: Vec<String>, only: BTreeMap<String, Vec<String>>, elsewhere: Option<String>,
        is_borrowed: bool,
    });
    let parse: fn(&str) -> Result<KnownFailures, Malformed> = KnownFailures::parse;
    let settings = BTreeMap::from([("opt".to_owned(), "none".to_owned())]);
    let list = parse(&read("lists/patterns.toml")).unwrap();
    let list: KnownFailures = list.narrowed_to(&settings);
    assert_eq!(list.failures.len(), 4);
    let entry: Option<&KnownFailure> = list.for_signature("flow/rhai.fatal.through-eval/not-fatal");
    assert!(entry.unwrap().excuses(Facet::Flow) && !entry.unwrap().excuses(Facet::Value));
    let hazard = "flow/rhai.core.indexing/output/index+negative-character!";
    assert_eq!(list.for_signature(hazard).unwrap().reason, "By a hazard.");
}

#[test]
fn the_built_in_lists() {
    let known: fn(&str) -> Result<KnownFailures, Malformed> = throwcheck_corpus::known_failures;
    let names: Vec<&'static str> = throwcheck_corpus::list_names().collect();
    for name in [
        "gsuneido",
        "rhai-0.19.5",
        "rhai-1.8.0",
        "rhai-1.12.0",
        "rhai-1.25.1",
        "rhai-1.27.0",
        "rhai-1.27.0-no-object",
        "trident",
    ] {
        assert!(names.contains(&name), "{name} is gone");
        assert!(!known(name).unwrap().failures.is_empty(), "{name} is empty");
    }
    let failures = known("rhai-1.27.0").unwrap().failures;
    let mut cases = failures.iter().flat_map(|failure| &failure.cases);
    assert!(cases.any(|id| id == "rhai/non-catchable/call-depth-through-eval"));
    assert!(known("no-such-engine").unwrap().failures.is_empty());
}

#[test]
fn the_harness() {
    use throwcheck::{Conformance, Implementation};

    struct Mine;

    impl Implementation for Mine {
        const PROFILE: throwcheck::Profile = Profile::Rhai;

        fn run(&mut self, request: &throwcheck::Request) -> throwcheck::Outcome {
            throwcheck_reference::run(request)
        }
    }

    let _: fn(throwcheck::Ending, throwcheck::ErrorReport, throwcheck::Facet) =
        |_: Ending, _: ErrorReport, _: Facet| ();
    let _: fn(throwcheck::Failure, throwcheck::Host, throwcheck::Limit, throwcheck::Value) =
        |_: Failure, _: Host, _: Limit, _: Value| ();
    let _: fn(Conformance) -> ExitCode = Conformance::run;
    #[cfg(feature = "linked-rhai")]
    let _: Conformance = Conformance::of_rhai(rhai::Engine::new);
    let _: Conformance = Conformance::of(|| Mine)
        .known_failures("a.toml")
        .known_failures(PathBuf::new())
        .without_built_in_failures()
        .facets(&[Facet::Flow])
        .timeout(Duration::from_secs(1));
    let abilities: &'static [&'static str] = Mine::ABILITIES;
    assert!(abilities.is_empty());
}
