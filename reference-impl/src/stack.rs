//! Room on the machine's stack for deep recursion, whatever thread an interpreter runs on.

/// A recursion may check its stack at only every so many levels.
const LEVELS_PER_CHECK: usize = 8;

/// Enough for the levels between two checks, in an unoptimized build.
const RED_ZONE: usize = 384 << 10;

pub(crate) const SEGMENT: usize = 4 << 20;

/// Whether a recursion must check its stack at this depth.
#[inline]
pub(crate) fn is_checkpoint(depth: usize) -> bool {
    depth.is_multiple_of(LEVELS_PER_CHECK)
}

/// Whether [`with_room`] would have to move to a new stack, which is slow.
pub(crate) fn is_short() -> bool {
    stacker::remaining_stack().is_some_and(|left| left < RED_ZONE)
}

/// Runs `work` with enough stack for one more level of nesting.
pub(crate) fn with_room<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(RED_ZONE, SEGMENT, work)
}

#[cold]
pub(crate) fn on_new_segment<T>(work: impl FnOnce() -> T) -> T {
    stacker::grow(SEGMENT, work)
}
