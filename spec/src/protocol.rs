//! The messages of the adapter protocol, which `protocol.md` describes.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::boundary::ExpressionDepth;
use crate::{Alternative, Facet, Limit, Outcome, Profile, Request};

/// The version of the protocol.
pub const VERSION: u32 = 1;

/// A line that the harness sends to an adapter.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
#[serde(tag = "op", rename_all = "kebab-case")]
#[allow(clippy::large_enum_variant)] // Nearly every message is the large one.
pub enum Message {
    /// The first line. It asks what the adapter is and what it can do.
    Hello {
        /// The version of the protocol that the harness speaks.
        protocol: u32,
    },
    /// Asks for one script to be run on a fresh state.
    Run {
        /// The number that the reply must carry.
        id: u64,
        /// The script and its set-up.
        #[serde(flatten)]
        request: Request,
    },
}

/// An adapter's answer to `hello`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub struct Greeting {
    /// The version of the protocol that the adapter speaks.
    pub protocol: u32,
    /// The engine's name.
    pub name: String,
    /// The engine's version.
    #[serde(default)]
    pub version: String,
    /// The profiles that it runs. The first is its default.
    pub profiles: Vec<Profile>,
    /// The fields of `host` that it honours.
    #[serde(default)]
    pub abilities: Vec<String>,
    /// The facets that it reports, if not all. Others are not graded.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub facets: Option<Vec<Facet>>,
    /// Whether its output does not show where one print ends and the next begins.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub joins_prints: bool,
    /// The built-in known-failures list of the engine behind it, such as `rhai-1.27.0`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub known_failures: Option<String>,
    /// The engine's settings, to which a known failure can be limited.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub settings: BTreeMap<String, String>,
    /// Present if the engine is an application's own, whose functions may have real effects.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub application: Option<Application>,
}

/// What an application's own engine says of itself.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
#[serde(default, rename_all = "kebab-case")]
#[non_exhaustive]
pub struct Application {
    /// The limits that it is built with. An absent one is off.
    pub limits: BTreeMap<Limit, u64>,
    /// How deeply it lets expressions nest.
    pub expression_depth: ExpressionDepth,
}

/// An adapter's answer to `run`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Reply {
    /// The number of the request.
    pub id: u64,
    /// What running the script gave.
    pub outcome: Outcome,
    /// The time spent inside the engine, if the adapter measures it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub seconds: Option<f64>,
}

impl Reply {
    /// The answer to request number `id`.
    pub fn new(id: u64, outcome: Outcome) -> Self {
        Self {
            id,
            outcome,
            seconds: None,
        }
    }
}

/// A case as `throwcheck export` writes it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
pub struct ExportedCase {
    /// Its name, such as `rhai/rethrow/bare-throw`.
    pub id: String,
    /// Its family, such as `rethrow`.
    pub family: String,
    /// Why it exists.
    pub about: String,
    /// The ids of the clauses that it tests, the main one first.
    pub clauses: Vec<String>,
    /// The script and its set-up.
    #[serde(flatten)]
    pub request: Request,
    /// Its outcome when every open clause takes its first choice.
    pub expected: Outcome,
    /// The other outcomes that are permitted.
    pub alternatives: Vec<Alternative>,
    /// An open clause that permits more outcomes than can be listed. Only a crash is then wrong.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub undetermined: Option<String>,
}
