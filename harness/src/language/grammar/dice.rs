//! Choices drawn from bytes.

use arbitrary::Unstructured;

/// Draws choices from bytes. Once they run out, every draw is the first choice.
pub struct Dice<'a, 'bytes>(pub(super) &'a mut Unstructured<'bytes>);

impl Dice<'_, '_> {
    fn byte(&mut self) -> usize {
        self.0.bytes(1).map_or(0, |bytes| usize::from(bytes[0]))
    }

    /// A number below `bound`, which is from 1 to 65,536.
    #[inline]
    pub fn below(&mut self, bound: usize) -> usize {
        match bound {
            0 | 1 => 0,
            2..=32 => (self.byte() * bound) >> 8,
            _ => ((self.byte() << 8 | self.byte()) * bound) >> 16,
        }
    }

    /// True one time in `times`.
    pub fn one_in(&mut self, times: usize) -> bool {
        self.below(times) + 1 == times
    }

    /// One of `choices`, which is not empty.
    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub(super) fn is_exhausted(&self) -> bool {
        self.0.is_empty()
    }
}
