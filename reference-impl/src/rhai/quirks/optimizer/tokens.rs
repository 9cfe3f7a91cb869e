//! Tokens that are misread.

use super::Quirk;
use crate::rhai::lex::Lexer;
use crate::rhai::token::Token;

impl<'a> Lexer<'a, '_> {
    /// A sign before `0x`, `0o` or `0b` makes the number invalid.
    pub fn refused_sign(&mut self) -> Option<Token<'a>> {
        self.course.quirk(Quirk::SignRefusedBeforeRadix).then(|| {
            // The release of 2020 points behind the sign, and quotes the whole number.
            let is_early = self.edition.rules().has_early_wording;
            self.position.column += u32::from(is_early);
            let quoted = &self.text()[if is_early { 0 } else { "-0".len() }..];
            self.error(format!("Invalid number: '{quoted}'"))
        })
    }

    /// `\${` counts as two positions.
    pub fn miscount_escape(&mut self) {
        if self.course.quirk(Quirk::EscapedInterpolationMiscounted) {
            self.column_origin += 1;
        }
    }
}
