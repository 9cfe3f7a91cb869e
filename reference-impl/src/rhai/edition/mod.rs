//! The editions of Rhai that the one interpreter serves (sections 14 to 18).
//!
//! `rules.rs` names each difference. The other files hold the behaviour that the rules select.

mod errors;
mod library;
mod limits;
mod operations;
mod rules;
pub mod syntax;
mod tokens;
mod traces;
mod wording;

pub use rules::Rules;
pub use wording::WordedIn2020;

use throwcheck_spec::{Host, Limit, Profile};

use super::meter::{Metered, Unsupported};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edition {
    Current,
    NoObject,
    Of2020,
}

impl Edition {
    pub fn of(profile: Profile) -> Self {
        match profile {
            Profile::RhaiNoObject => Self::NoObject,
            Profile::Rhai2020 => Self::Of2020,
            _ => Self::Current,
        }
    }

    /// Refuses a host that sets up what the edition does not have (14.1, 15.1).
    pub fn check_host(self, host: &Host) -> Metered {
        super::host::check(host, self)?;
        let limits = |limit| host.limits.contains_key(&limit);
        Err(Unsupported(match self {
            Self::NoObject if limits(Limit::MapSize) => "a limit on maps, in a build without them",
            Self::Of2020 if limits(Limit::Variables) => "a limit on variables, in 2020",
            Self::Of2020 if host.source_name.is_some() => "a source name, in 2020",
            Self::Of2020 if host.mismatched_syntax.is_some() => "mismatched syntax, in 2020",
            _ => return Ok(()),
        }))
    }

    /// The clause that takes the place of one of sections 1 to 13.
    #[inline]
    pub fn clause(self, general: &'static str) -> &'static str {
        match self {
            Self::Of2020 => clause_of_2020(general),
            _ => general,
        }
    }
}

fn clause_of_2020(general: &'static str) -> &'static str {
    match general {
        "rhai.try.value" => "rhai-2020.try.value",
        "rhai.catchable.throw" => "rhai-2020.catchable.throw",
        "rhai.catchable.arithmetic" => "rhai-2020.catchable.arithmetic",
        "rhai.catchable.variable" => "rhai-2020.catchable.variable",
        "rhai.catchable.function" => "rhai-2020.catchable.function",
        "rhai.catchable.module" => "rhai-2020.catchable.module",
        "rhai.catchable.this" => "rhai-2020.catchable.this",
        "rhai.catchable.type" => "rhai-2020.catchable.type",
        "rhai.catchable.constant" => "rhai-2020.catchable.constant",
        "rhai.catchable.bounds" => "rhai-2020.catchable.bounds",
        "rhai.catchable.indexing" => "rhai-2020.catchable.indexing",
        "rhai.catchable.property" => "rhai-2020.catchable.property",
        "rhai.catchable.for" => "rhai-2020.catchable.for",
        "rhai.catchable.data-race" => "rhai-2020.catchable.data-race",
        "rhai.error.message" => "rhai-2020.error.message",
        "rhai.error.arithmetic-message" => "rhai-2020.error.arithmetic-message",
        "rhai.error.call-chain" => "rhai-2020.error.call-chain",
        "rhai.travel.function"
        | "rhai.travel.method"
        | "rhai.travel.closure"
        | "rhai.travel.module-function" => "rhai-2020.travel.function",
        "rhai.travel.callback" => "rhai-2020.travel.callback",
        "rhai.travel.eval" => "rhai-2020.travel.eval",
        "rhai.travel.import" => "rhai-2020.travel.import",
        "rhai.fatal.syntax" => "rhai-2020.fatal.syntax",
        "rhai.fatal.system" => "rhai-2020.fatal.system",
        "rhai.fatal.operations" | "rhai.fatal.data-size" | "rhai.fatal.modules" => {
            "rhai-2020.fatal.limits"
        }
        "rhai.fatal.call-depth" => "rhai-2020.fatal.call-depth",
        "rhai.fatal.terminated" => "rhai-2020.fatal.terminated",
        "rhai.state.assignment" => "rhai-2020.state.assignment",
        "rhai.position.assignment" => "rhai-2020.position.assignment",
        "rhai.position.name" => "rhai-2020.position.name",
        "rhai.core.closures" => "rhai-2020.core.closures",
        _ => general,
    }
}
