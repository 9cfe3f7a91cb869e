//! Operators and standard functions that give a wrong answer.

use std::ops::Range;

use throwcheck_spec::Ending;

use super::Quirk;
use crate::rhai::evaluate::{Machine, position_in};
use crate::rhai::parse::{Parsed, Parser, unsupported};
use crate::rhai::signature::Signature;
use crate::rhai::value::Value;

impl Machine<'_> {
    /// Whether `text - part` gives `part`.
    pub fn subtraction_gives_part(&mut self, text: &str, part: &str) -> bool {
        text.is_empty() && !part.is_empty() && self.course.quirk(Quirk::EmptyStringLessText)
    }

    /// Whether comparing these fails, though values of different types can be compared.
    pub fn refuses_comparison(&mut self, left: &Value<'_>, right: &Value<'_>) -> bool {
        matches!(
            (left.bare(), right.bare()),
            (Value::Blob(_), Value::Char(_))
        ) && self.course.quirk(Quirk::BlobRefusesCharacter)
    }

    /// The element that `get` or `set` takes for an index that lies outside its array.
    #[cold]
    pub fn far_position(&mut self, length: usize, index: i64) -> Option<usize> {
        position_in(length, 0).filter(|_| index < 0 && self.course.quirk(Quirk::FarIndexIsFirst))
    }

    /// The bytes that `splice` replaces in a BLOB. If there are none, it appends.
    pub fn misplace_splice(
        &mut self,
        part: Range<usize>,
        length: usize,
        new: &[u8],
    ) -> Range<usize> {
        let shows = part.is_empty() && part.start < length && !new.is_empty();
        match shows && self.course.quirk(Quirk::BlobSpliceAppends) {
            true => length..length,
            false => part,
        }
    }

    /// Whether `extract` refuses a constant BLOB.
    pub fn extract_refuses_constant(&mut self) -> bool {
        self.course.quirk(Quirk::ReaderRefusesConstant)
    }

    /// Whether a function that only reads refuses a constant all the same.
    pub fn reader_refuses_constant(&mut self, function: &Signature) -> bool {
        function.mutates && self.course.quirk(Quirk::ReaderRefusesConstant)
    }
}

impl Parser<'_, '_> {
    /// For a text behind an interpolation that is over the size limit.
    pub fn panic_on_long_text(&mut self) -> Parsed<()> {
        let (course, quirk) = (&mut self.lexer.course, Quirk::LongTextPanics);
        if !course.quirk(quirk) {
            return Ok(());
        }
        course.break_down(quirk, Ending::Crashed);
        unsupported("a panic of the parser")
    }
}
