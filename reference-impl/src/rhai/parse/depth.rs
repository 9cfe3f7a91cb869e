//! The host's limits on the depth of expressions (21.1, 21.2).

use throwcheck_spec::Host;
use throwcheck_spec::boundary::{ExpressionDepth, Own};

use super::{Parsed, Parser, reject_at};

const COUNTING: &str = "rhai.depth.counting";
const TOO_DEEP: &str = "Expression exceeds maximum complexity";

/// What an engine has that keeps its own limits.
const STOCK: ExpressionDepth = ExpressionDepth {
    script: 64,
    function: 32,
};

/// The least that an engine allows whose host asks for nothing.
const LEAST_UNASKED: usize = 256;

/// The most levels that an implementation counts for one of nesting, and before the first.
const LEVELS_PER_NESTING: usize = 3;
const FIRST_LEVELS: usize = 4;

/// The limits on the code that is being parsed.
#[derive(Clone, Copy)]
pub struct Depth {
    /// The nesting above which every implementation rejects it.
    limit: usize,
    /// The count of levels above which some may.
    least_limit: usize,
    /// The operators and steps that have been passed in the expressions around this point.
    pub links: usize,
}

impl Depth {
    pub fn of_script(host: &Host) -> Self {
        Self::of(host, |limits| limits.script)
    }

    pub fn of_function(host: &Host) -> Self {
        Self::of(host, |limits| limits.function)
    }

    /// A closure goes on with the count around it, and may be held to either limit.
    pub fn of_closure(self, host: &Host) -> Self {
        let least_limit = self.least_limit.min(Self::of_function(host).least_limit);
        Self {
            least_limit,
            ..self
        }
    }

    fn of(host: &Host, part: fn(ExpressionDepth) -> u64) -> Self {
        let is_own = host.own.contains(&Own::Limits) || host.own.contains(&Own::ExpressionDepth);
        let given = host.expression_depth.or(is_own.then_some(STOCK)).map(part);
        let limit = given.map(|it| usize::try_from(it).ok().filter(|it| *it > 0));
        Self {
            limit: limit.flatten().unwrap_or(usize::MAX),
            least_limit: limit.map_or(LEAST_UNASKED, |it| it.unwrap_or(usize::MAX)),
            links: 0,
        }
    }
}

impl Parser<'_, '_> {
    /// Counts an operator or a step of a chain.
    #[inline]
    pub fn link(&mut self) -> Parsed<()> {
        self.depth.links += 1;
        self.check_depth()
    }

    #[inline]
    pub fn check_depth(&mut self) -> Parsed<()> {
        let most = FIRST_LEVELS + LEVELS_PER_NESTING * self.nesting + self.depth.links;
        match most > self.depth.least_limit {
            true => self.come_near_depth_limit(),
            false => Ok(()),
        }
    }

    #[cold]
    fn come_near_depth_limit(&mut self) -> Parsed<()> {
        self.near_depth_limit.get_or_insert(self.lexer.position);
        if self.nesting > self.depth.limit {
            self.near_depth_limit = None;
            return reject_at(self.lexer.position, TOO_DEEP);
        }
        Ok(())
    }

    /// A text near the limit gives one choice. One that is above it gives none.
    pub fn choose_depth<T>(&mut self, parsed: Parsed<T>) -> Parsed<T> {
        match self.near_depth_limit {
            Some(position) if self.lexer.course.departs(COUNTING) => reject_at(position, TOO_DEEP),
            _ => parsed,
        }
    }
}
