//! The throwcheck specification, and the types in which every part of the project speaks of it.
//!
//! A [`Request`] is a script with its [`Host`] set-up, in one [`Profile`]. Running it gives an
//! [`Outcome`]. The [`Clause`]s permit the outcomes in an [`Expectation`], and any other one
//! differs in some [`Facet`].

pub mod boundary;
mod clause;
mod expectation;
mod facet;
mod host;
mod outcome;
mod profile;
pub mod protocol;
pub mod transcript;
mod value;

pub use clause::{Clause, Standing};
pub use expectation::{Alternative, Expectation};
pub use facet::Facet;
pub use host::{Failure, Host, Limit, Request};
pub use outcome::{Ending, ErrorReport, Outcome};
pub use profile::{Language, Profile};
pub use value::Value;

/// The files of this crate, with its prose left empty. An installed harness has no other way to
/// build an adapter that uses it.
#[doc(hidden)]
pub const SOURCES: &[(&str, &str)] = &[
    ("src/boundary.rs", include_str!("boundary.rs")),
    ("src/clause.rs", include_str!("clause.rs")),
    ("src/expectation.rs", include_str!("expectation.rs")),
    ("src/facet.rs", include_str!("facet.rs")),
    ("src/host.rs", include_str!("host.rs")),
    ("src/lib.rs", include_str!("lib.rs")),
    ("src/outcome.rs", include_str!("outcome.rs")),
    ("src/profile.rs", include_str!("profile.rs")),
    ("src/protocol.rs", include_str!("protocol.rs")),
    ("src/transcript.rs", include_str!("transcript.rs")),
    ("src/value.rs", include_str!("value.rs")),
    ("rhai.md", ""),
    ("rhai-2020.md", ""),
    ("rhai-host.md", ""),
    ("rhai-no-object.md", ""),
    ("suneido.md", ""),
    ("trident.md", ""),
];

/// Finds the item that goes by `name`, or says which names there are.
fn by_name<T: Copy + std::fmt::Display>(what: &str, all: &[T], name: &str) -> Result<T, String> {
    let found = all.iter().find(|item| item.to_string() == name);
    found.copied().ok_or_else(|| {
        let names: Vec<_> = all.iter().map(T::to_string).collect();
        format!("unknown {what} {name:?} (choose from {})", names.join(", "))
    })
}

/// Declares an enum whose variants have one name each, in JSON and on the command line.
macro_rules! named_enum {
    ($(#[$meta:meta])* $type:ident, $what:literal { $($(#[$doc:meta])* $variant:ident = $name:literal,)+ }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(serde::Serialize, serde::Deserialize)]
        #[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
        pub enum $type {
            $($(#[$doc])* #[serde(rename = $name)] $variant,)+
        }

        impl $type {
            /// Every variant, in order.
            pub const ALL: &'static [Self] = &[$(Self::$variant),+];

            /// The name used in JSON and on the command line.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)+
                }
            }
        }

        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.name())
            }
        }

        impl std::str::FromStr for $type {
            type Err = String;

            fn from_str(name: &str) -> Result<Self, String> {
                crate::by_name($what, Self::ALL, name)
            }
        }
    };
}
use named_enum;
