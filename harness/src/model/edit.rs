//! A change to a text.

use std::ops::Range;

/// Replacements of ranges that do not overlap.
#[derive(Clone, Debug, Default)]
pub struct Edit(Vec<(Range<usize>, String)>);

impl Edit {
    /// Puts `text` in place of a range.
    pub fn replace(range: Range<usize>, text: impl Into<String>) -> Self {
        Self(vec![(range, text.into())])
    }

    /// Removes a range.
    pub fn delete(range: Range<usize>) -> Self {
        Self::replace(range, "")
    }

    /// Adds the replacements of another edit, unless they overlap these. Says whether it did.
    pub fn absorb(&mut self, other: Self) -> bool {
        let overlap = |(a, _): &(Range<usize>, _), (b, _): &(Range<usize>, _)| {
            a.start < b.end && b.start < a.end
        };
        let apart = !self.0.iter().any(|a| other.0.iter().any(|b| overlap(a, b)));
        if apart {
            self.0.extend(other.0);
            self.0.sort_by_key(|(range, _)| (range.start, range.end));
        }
        apart
    }

    /// The text after the change.
    pub fn apply(&self, text: &str) -> String {
        let mut changed = String::with_capacity(text.len());
        let mut done = 0;
        for (range, replacement) in &self.0 {
            changed.push_str(&text[done..range.start]);
            changed.push_str(replacement);
            done = range.end;
        }
        changed + &text[done..]
    }
}

impl FromIterator<(Range<usize>, String)> for Edit {
    /// Collects replacements that come in order.
    fn from_iter<I: IntoIterator<Item = (Range<usize>, String)>>(replacements: I) -> Self {
        Self(replacements.into_iter().collect())
    }
}

/// Runs of `0..count` to try leaving out: halves, then quarters and so on, each size from the end,
/// since what comes last has the fewest dependents.
pub fn runs(count: usize) -> impl Iterator<Item = Range<usize>> {
    let sizes = std::iter::successors(Some(count.div_ceil(2)), |&size| {
        (size > 1).then(|| size.div_ceil(2))
    });
    sizes.filter(|&size| size > 0).flat_map(move |size| {
        let ends = (1..=count).rev().step_by(size);
        ends.map(move |end| end.saturating_sub(size)..end)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn edits_combine_only_when_apart() {
        let mut edit = Edit::replace(4..5, "E");
        assert!(edit.absorb(Edit::delete(0..2)));
        assert!(!edit.absorb(Edit::delete(1..3)));
        assert_eq!(edit.apply("abcdef"), "cdEf");
    }

    #[test]
    fn runs_go_from_halves_to_single_items() {
        assert_eq!(runs(3).collect::<Vec<_>>(), [1..3, 0..1, 2..3, 1..2, 0..1]);
        assert_eq!(runs(0).count(), 0);
    }
}
