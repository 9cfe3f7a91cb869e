//! The reference's own bounds on time, memory and stack. They lie far above real scripts, and a
//! script that passes one is `unsupported`.

use std::cell::Cell;

use crate::predict::TOO_LONG;
use crate::stack;

/// Constructs inside one another in the text.
pub(super) const MAX_NESTING: usize = 500;
/// Steps in one chain, such as `a.b[i].f()`.
pub(super) const MAX_CHAIN: usize = 500;
/// Functions of one name in one text.
pub(super) const MAX_NAMESAKES: usize = 500;
/// Variables that one closure captures.
pub(super) const MAX_CAPTURES: usize = 500;
/// Constructs and calls in progress at once.
const MAX_DEPTH: usize = 20_000;
/// Arrays, maps and function pointers inside one another, in a value that is printed, compared,
/// measured or reported. JSON readers take little more.
const MAX_VALUE_DEPTH: usize = 60;
/// Steps of evaluation in one run.
pub(super) const MAX_STEPS: u64 = 50_000_000;
/// Bytes allocated in one run. Those of arrays and maps count until they are freed, and all others
/// for good.
const MAX_ALLOCATED: usize = 256 << 20;

/// How many bytes can be copied or searched in the time of a step.
const BYTES_PER_STEP: usize = 64;

thread_local! {
    /// The bytes of arrays and maps that have been freed and still count.
    static FREED: Cell<usize> = const { Cell::new(0) };
}

/// Notes that bytes which have been paid for are free again.
#[inline]
pub(super) fn refund(bytes: usize) {
    FREED.set(FREED.get() + bytes);
}

/// What the reference cannot run, as words to follow "unsupported:".
#[derive(Clone, Copy, Debug)]
pub(super) struct Unsupported(pub &'static str);

pub(super) type Metered<T = ()> = Result<T, Unsupported>;

pub(super) struct Meter {
    /// The constructs that have been evaluated, and the values that have been visited.
    pub steps: u64,
    /// What is left for `steps`, once work in bulk has been paid for.
    budget: u64,
    allocated: usize,
    pub depth: usize,
}

impl Meter {
    pub fn new(budget: u64) -> Self {
        FREED.set(0);
        Self {
            steps: 0,
            budget,
            allocated: 0,
            depth: 0,
        }
    }

    #[inline]
    pub fn check(&self) -> Metered {
        if self.steps > self.budget {
            return Err(Unsupported(TOO_LONG));
        }
        Ok(())
    }

    /// Pays for one value that a traversal reaches at this depth.
    #[inline]
    pub fn visit(&mut self, depth: usize) -> Metered {
        self.steps += 1;
        Self::check_value_depth(depth)?;
        self.check()
    }

    pub fn check_value_depth(depth: usize) -> Metered {
        if depth > MAX_VALUE_DEPTH {
            return Err(Unsupported("a value nested more than 60 deep"));
        }
        Ok(())
    }

    /// Pays for copying or searching so many bytes.
    #[inline]
    pub fn scan(&mut self, bytes: usize) -> Metered {
        self.budget = self.budget.saturating_sub((bytes / BYTES_PER_STEP) as u64);
        self.check()
    }

    /// Pays for so many new bytes.
    #[inline]
    pub fn allocate(&mut self, bytes: usize) -> Metered {
        self.allocated = self.allocated.saturating_add(bytes);
        if self.allocated > MAX_ALLOCATED {
            self.settle()?;
        }
        self.scan(bytes)
    }

    #[cold]
    fn settle(&mut self) -> Metered {
        self.allocated = self.allocated.saturating_sub(FREED.take());
        if self.allocated > MAX_ALLOCATED {
            return Err(Unsupported("a run that allocates more than 256 MiB"));
        }
        Ok(())
    }

    /// Whether the recursion that has just reached its depth must move to a new stack segment.
    #[cold]
    pub fn needs_stack(&mut self) -> Metered<bool> {
        if self.depth > MAX_DEPTH {
            return Err(Unsupported("evaluation nested more than 20,000 deep"));
        }
        let is_short = stack::is_short();
        if is_short {
            self.scan(stack::SEGMENT / 32)?;
        }
        Ok(is_short)
    }
}
