//! A script, and what the embedder has set up around it.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::boundary::{
    Answer, Call, DefinitionFilter, ExpressionDepth, FileResolver, Native, Own, Variable,
};
use crate::{Profile, Value};

/// One script to run on a fresh state.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
pub struct Request {
    /// The language and edition of the script.
    pub profile: Profile,
    /// The text of the script.
    pub source: String,
    /// What the embedder has set up.
    #[serde(default)]
    pub host: Host,
}

impl Request {
    /// A script for which the host has set up nothing.
    pub fn new(profile: Profile, source: impl Into<String>) -> Self {
        Self {
            profile,
            source: source.into(),
            host: Host::default(),
        }
    }
}

/// Declares [`Host`], and all that is derived from the list of its parts.
macro_rules! host {
    ($($(#[$doc:meta])* $field:ident as $ability:literal: $type:ty,)+) => {
        /// What the embedder has set up. Each field is also an ability, of the same name, that an
        /// implementation may lack.
        #[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
        #[serde(default, deny_unknown_fields)]
        #[non_exhaustive]
        pub struct Host {
            $(
                $(#[$doc])*
                #[serde(rename = $ability, skip_serializing_if = "is_default")]
                pub $field: $type,
            )+
        }

        impl Host {
            /// The name of every ability. The list grows, so an implementation should name its own.
            pub const ALL_ABILITIES: &'static [&'static str] = &[$($ability),+];

            /// The abilities that an implementation needs for this set-up.
            pub fn abilities(&self) -> impl Iterator<Item = &'static str> {
                [$((!is_default(&self.$field)).then_some($ability)),+].into_iter().flatten()
            }

            /// Takes away the part that needs this ability.
            pub fn remove(&mut self, ability: &str) {
                match ability {
                    $($ability => self.$field = Default::default(),)+
                    _ => {}
                }
            }
        }
    };
}

host! {
    /// Sandbox limits. An absent one is off, except `call-depth`, which is then 64 in Rhai.
    limits as "limits": BTreeMap<Limit, u64>,
    /// The source of each module that the script can import, by name.
    modules as "modules": BTreeMap<String, String>,
    /// The name that the host gives to the script.
    source_name as "source-name": Option<String>,
    /// The host terminates the script once it has done this many operations.
    terminate_after as "terminate-after": Option<u64>,
    /// Host functions that take no argument and always fail, by name.
    functions as "functions": BTreeMap<String, Failure>,
    /// A word that is custom syntax (an expression of that one token) to the engine that compiles
    /// the script, and unknown to the engine that runs it.
    mismatched_syntax as "mismatched-syntax": Option<String>,
    /// The source of the function that receives uncaught exceptions (Suneido's `Handler`).
    handler as "handler": Option<String>,
    /// What the host does with the compiled script, in order, in place of running it once.
    calls as "calls": Vec<Call>,
    /// The variables that the host provides. Given a scope, even an empty one, the host reports
    /// what it holds afterwards.
    scope as "scope": Option<Vec<Variable>>,
    /// Constants of a global module, or of a static one if the name is a path such as `app::MAX`.
    constants as "constants": BTreeMap<String, Value>,
    /// Native functions.
    natives as "natives": Vec<Native>,
    /// Whether the host type `Gadget` is registered.
    host_type as "host-type": bool,
    /// What the variable resolver answers for each name. Other names are left to the engine.
    on_var as "on-var": BTreeMap<String, Answer>,
    /// What the definition filter answers for each name. Other definitions are allowed.
    on_def_var as "on-def-var": BTreeMap<String, DefinitionFilter>,
    /// Whether a variable that is not declared is an error of compilation.
    strict_variables as "strict-variables": bool,
    /// The token with which `terminate-after` ends the script. It is reported as the error's value.
    termination_token as "termination-token": Option<Value>,
    /// Whether the custom syntax `once`, `twice`, `attempt` and `declare` is registered.
    custom_syntax as "custom-syntax": bool,
    /// How deeply expressions may nest. Without it, the limits are 256.
    expression_depth as "expression-depth": Option<ExpressionDepth>,
    /// Has `modules` written to files, and loaded by the engine's own file resolver.
    file_resolver as "file-resolver": Option<FileResolver>,
    /// What the host leaves as the engine was built, where it would otherwise replace it.
    own as "own": BTreeSet<Own>,
}

impl Host {
    /// The abilities of the protocol's first edition. This list never grows, so an implementation
    /// that claims it claims none of the later ones in [`Self::ALL_ABILITIES`].
    pub const ABILITIES: &'static [&'static str] = Self::ALL_ABILITIES.split_at(7).0;

    /// Whether nothing is set up.
    pub fn is_empty(&self) -> bool {
        self.abilities().next().is_none()
    }
}

pub(crate) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

crate::named_enum! {
    /// A sandbox limit.
    #[non_exhaustive]
    Limit, "limit" {
        /// Steps of evaluation, as the implementation counts them.
        Operations = "operations",
        /// Calls in progress at once.
        CallDepth = "call-depth",
        /// Bytes of text in one value.
        StringSize = "string-size",
        /// Array elements in one value.
        ArraySize = "array-size",
        /// Map entries in one value.
        MapSize = "map-size",
        /// Variables in scope at once.
        Variables = "variables",
        /// Modules loaded in one run.
        Modules = "modules",
    }
}

crate::named_enum! {
    /// How a host function fails.
    #[non_exhaustive]
    Failure, "failure" {
        /// With a catchable runtime error whose value is the string `host failure`.
        Runtime = "runtime",
        /// With a system error, described as `host failure` and caused by `device lost`.
        System = "system",
        /// By having the engine load the script file `no-such-file.rhai`, which does not exist.
        MissingFile = "missing-file",
    }
}
