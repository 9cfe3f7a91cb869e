//! The protocol's types, as far as the driver uses them.
//!
//! They mirror those of `throwcheck-spec`, which an installed harness cannot name as a dependency.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

#[derive(Deserialize)]
#[serde(tag = "op", rename_all = "kebab-case")]
pub enum Message {
    Hello,
    Run {
        id: u64,
        source: String,
        #[serde(default)]
        host: Host,
    },
}

#[derive(Serialize)]
pub struct Reply {
    pub id: u64,
    pub outcome: Outcome,
    pub seconds: f64,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Host {
    pub limits: BTreeMap<Limit, u64>,
    pub modules: BTreeMap<String, String>,
    pub source_name: Option<String>,
    pub terminate_after: Option<u64>,
    pub functions: BTreeMap<String, Failure>,
    pub mismatched_syntax: Option<String>,
    pub handler: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Limit {
    Operations,
    CallDepth,
    StringSize,
    ArraySize,
    MapSize,
    Variables,
    Modules,
}

impl Limit {
    pub const ALL: &[Self] = &[
        Self::Operations,
        Self::CallDepth,
        Self::StringSize,
        Self::ArraySize,
        Self::MapSize,
        Self::Variables,
        Self::Modules,
    ];
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Failure {
    Runtime,
    System,
    MissingFile,
}

#[derive(Serialize)]
pub struct Outcome {
    pub output: Vec<String>,
    pub ending: Ending,
    pub errors: Vec<ErrorReport>,
    pub value: Option<Value>,
    pub reason: Option<String>,
}

impl Outcome {
    pub fn new(ending: Ending) -> Self {
        Self {
            output: Vec::new(),
            ending,
            errors: Vec::new(),
            value: None,
            reason: None,
        }
    }

    pub fn because(ending: Ending, reason: String) -> Self {
        Self {
            reason: Some(reason),
            ..Self::new(ending)
        }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Ending {
    Finished,
    Uncaught,
    Fatal,
    Rejected,
    Unsupported,
    Crashed,
}

#[derive(Default, Serialize)]
pub struct ErrorReport {
    pub kind: String,
    pub message: String,
    pub line: Option<u32>,
    pub position: Option<u32>,
    pub value: Option<Value>,
}

impl ErrorReport {
    pub fn new(kind: String, message: String) -> Self {
        Self {
            kind,
            message,
            ..Self::default()
        }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Value {
    Unit,
    Bool(bool),
    Int(i64),
    Float(String),
    Char(char),
    String(String),
    Array(Vec<Value>),
    Map(BTreeMap<String, Value>),
    Other(String),
}

impl Value {
    pub fn float(number: f64) -> Self {
        Self::Float(format!("{number:?}"))
    }
}
