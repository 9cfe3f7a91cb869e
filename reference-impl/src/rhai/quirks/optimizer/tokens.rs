//! Tokens and names that are misread.

use super::Quirk;
use crate::rhai::ast::{Call, Expr, Kind, Style};
use crate::rhai::lex::Lexer;
use crate::rhai::name::Name;
use crate::rhai::parse::{Parsed, Parser};
use crate::rhai::token::{Mark, Token};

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

impl<'a> Parser<'a, '_> {
    /// Whether a constant that is only indexed, inside an index, is read whole. That is no fault, but
    /// it meets the quirks of such reads.
    pub fn reads_indexed_constants(&self) -> bool {
        let course = &self.lexer.course;
        course.has_quirk("opt=simple") || course.has_quirk("opt=full")
    }

    /// The `!` of a method call is ignored if another step follows the call.
    pub fn method_with_bang(
        &mut self,
        name: Name<'a>,
        style: Style<'a>,
    ) -> Parsed<Option<&'a Call<'a>>> {
        if !self.lexer.course.quirk(Quirk::InnerMethodTakesBang) {
            return Ok(None);
        }
        let call = self.call(name, style)?;
        Ok((self.at_dot() || self.at_index()).then_some(call))
    }

    /// An arm of a `switch` outside all blocks may define a function, or export a variable.
    pub fn definition_as_arm(&mut self) -> Parsed<Option<Expr<'a>>> {
        let is_export = self.at(Mark::Export);
        if self.context.in_block
            || !(is_export || self.at(Mark::Fn) || self.at(Mark::Private))
            || !self.lexer.course.quirk(Quirk::ArmTakenForTopLevel)
        {
            return Ok(None);
        }
        let position = self.lexer.position;
        match is_export {
            true => self.statement().map(Some),
            false => self
                .function()
                .map(|()| Some(self.node(Kind::Unit, position))),
        }
    }

    /// In a closure, strict variables do not ask whether a module has been imported.
    pub fn overlooks_module(&mut self) -> bool {
        self.scopes.is_in_closure() && self.lexer.course.quirk(Quirk::StrictSkipsClosures)
    }

    /// Behind custom syntax that may change the scope, strict variables know no earlier variable.
    pub fn forgets_variable(&mut self, name: Name<'a>) -> bool {
        self.scopes.is_doubted(name) && self.lexer.course.quirk(Quirk::StrictForgetsVariables)
    }
}
