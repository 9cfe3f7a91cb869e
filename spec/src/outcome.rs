//! What running a script gave.

use serde::{Deserialize, Serialize};

use crate::Value;

/// What running a script gave. An optional part that an implementation leaves out is not graded.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Outcome {
    /// The text of each print, in order.
    pub output: Vec<String>,
    /// How the script ended.
    pub ending: Ending,
    /// The errors that reached the host, in order.
    #[serde(default)]
    pub errors: Vec<ErrorReport>,
    /// The value of a script that finished.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub value: Option<Value>,
    /// What each catch block that was entered received, in order, with or without a variable.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub caught: Option<Vec<Value>>,
    /// What is unsupported, or how the implementation crashed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
}

impl Outcome {
    /// An outcome with no output and no errors.
    pub fn new(ending: Ending) -> Self {
        Self {
            output: Vec::new(),
            ending,
            errors: Vec::new(),
            value: None,
            caught: None,
            reason: None,
        }
    }

    /// An `unsupported`, `crashed` or `timed-out` ending, with its reason.
    pub fn because(ending: Ending, reason: impl Into<String>) -> Self {
        Self {
            reason: Some(reason.into()),
            ..Self::new(ending)
        }
    }
}

crate::named_enum! {
    /// How a script ended.
    Ending, "ending" {
        /// It ran to its end.
        Finished = "finished",
        /// A catchable error reached the host.
        Uncaught = "uncaught",
        /// A non-catchable error reached the host.
        Fatal = "fatal",
        /// It did not compile.
        Rejected = "rejected",
        /// The implementation cannot run it.
        Unsupported = "unsupported",
        /// The implementation panicked, died or broke the protocol. The harness reports this.
        Crashed = "crashed",
        /// The implementation did not answer in time. The harness reports this.
        TimedOut = "timed-out",
    }
}

impl Ending {
    /// Whether the implementation broke down.
    pub fn is_crash(self) -> bool {
        matches!(self, Self::Crashed | Self::TimedOut)
    }
}

/// An error that reached the host.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct ErrorReport {
    /// The kind of the outermost error, as the language's specification names it.
    #[serde(default)]
    pub kind: Option<String>,
    /// The message, without the position of the outermost error.
    #[serde(default)]
    pub message: String,
    /// The line of the outermost error, from 1.
    #[serde(default)]
    pub line: Option<u32>,
    /// Its column, from 1, in characters.
    #[serde(default)]
    pub position: Option<u32>,
    /// The value that was thrown, if the outermost error is a throw, or the `termination-token`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub value: Option<Value>,
}

impl ErrorReport {
    /// An error that has no position and carries no value.
    pub fn new(kind: impl Into<String>, message: impl Into<String>) -> Self {
        Self {
            kind: Some(kind.into()),
            message: message.into(),
            ..Self::default()
        }
    }
}
