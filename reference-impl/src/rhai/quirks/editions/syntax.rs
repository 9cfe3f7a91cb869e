//! What the lexers and parsers of earlier releases get wrong.

use throwcheck_spec::Ending;

use super::Quirk;
use super::panics::PANIC;
use crate::position::Position;
use crate::rhai::ast::{Expr, Kind, Step, StepKind};
use crate::rhai::evaluate::optimizer::may_become_constant;
use crate::rhai::lex::Lexer;
use crate::rhai::name::Name;
use crate::rhai::parse::depth::Depth;
use crate::rhai::parse::{Parsed, Parser, unsupported};

/// The name of a step that stands for steps which the engine panics on. No script can write it.
pub(super) const MISJOINED: &str = "(.)";

impl Lexer<'_, '_> {
    /// For the start of a line, behind a comment or an opening backtick.
    #[inline]
    pub fn miscount_crlf(&mut self, quirk: Quirk) {
        if self.source[..self.offset].ends_with("\r\n") && self.course.quirk(quirk) {
            self.column_origin -= 1;
        }
    }
}

impl<'a> Parser<'a, '_> {
    /// The optimizer of 0.19.5 panics if it goes on to use the value of an `in` on a literal string.
    pub fn check_folded_in(&mut self, needle: Expr<'a>, haystack: Expr<'a>) -> Parsed<()> {
        match (needle.kind, haystack.kind) {
            (Kind::Str(_) | Kind::Char(_), Kind::Str(_) | Kind::Map(_)) => {
                self.panic_by(Quirk::FoldedInPanics)
            }
            _ => Ok(()),
        }
    }

    /// Ends the run, if a quirk acts.
    fn panic_by(&mut self, quirk: Quirk) -> Parsed<()> {
        if !self.lexer.course.quirk(quirk) {
            return Ok(());
        }
        self.lexer.course.break_down(quirk, Ending::Crashed);
        unsupported(PANIC)
    }

    /// The steps that the parser makes of those in parentheses, if a dot follows.
    #[cold]
    pub fn misjoined(&mut self, steps: &'a [Step<'a>]) -> &'a [Step<'a>] {
        let first_dot = (steps.iter()).position(|it| !matches!(it.kind, StepKind::Index(_)));
        let Some((indexes, rest)) = first_dot
            .filter(|_| self.at_dot())
            .map(|it| steps.split_at(it))
        else {
            return steps;
        };
        let Some((last, before)) = indexes.split_last() else {
            if !self.lexer.course.quirk(Quirk::DotBehindParenthesesPanics) {
                return steps;
            }
            let kind = StepKind::Property(self.lexer.names.intern(MISJOINED));
            return self.arena.alloc([Step { kind, ..steps[0] }]);
        };
        // `(a[i].p).q` becomes `a[i.p].q`.
        match last.kind {
            StepKind::Index(index) if self.lexer.course.quirk(Quirk::DotMovesIntoIndex) => {
                let kind = StepKind::Index(self.node(Kind::Chain(index, rest), rest[0].opening));
                (self.arena).alloc_slice_copy(&[before, &[Step { kind, ..*last }]].concat())
            }
            _ => steps,
        }
    }

    /// Moves the error about the current literal, which is too long, to where that was noticed.
    #[cold]
    pub fn misplace_long_text(&mut self, text: &str) {
        let within = text.char_indices().filter(|(at, _)| *at <= self.max_string);
        let Position { line, column } = self.lexer.position;
        let column = column + 1 + within.count() as u32;
        if self.lexer.course.quirk(Quirk::LongTextAtExcess) {
            self.lexer.position = Position { line, column };
        }
    }

    /// For a `::` behind the name of a property.
    #[cold]
    pub fn check_path_behind_dot(&mut self, name: Position) -> Parsed<()> {
        self.panic_by(Quirk::PathBehindDotPanics)?;
        if self.lexer.course.quirk(Quirk::PathBehindDotAtName) {
            self.lexer.position = name;
        }
        Ok(())
    }

    /// The optimizer takes an interpolation of constants for a value, and panics if it needs that.
    #[inline]
    pub fn check_constant_interpolation(&mut self, parts: &[Expr<'a>]) -> Parsed<()> {
        let is_constant =
            |it: &Expr<'a>| may_become_constant(it) || matches!(it.kind, Kind::Block([]));
        match self.lexer.course.minds_quirks() && parts.iter().all(is_constant) {
            true => self.panic_by(Quirk::ConstantInterpolationPanics),
            false => Ok(()),
        }
    }

    /// Strict variables take the name of a property for that of a variable.
    #[inline]
    pub fn check_property(&mut self, name: Name<'a>, position: Position) -> Parsed<()> {
        let quirk = Quirk::StrictChecksProperties;
        if !self.lexer.course.has_quirk(quirk) {
            return Ok(());
        }
        match self.check_variable(name, position) {
            Err(_) if !self.lexer.course.quirk(quirk) => Ok(()),
            checked => checked,
        }
    }

    /// The script's limit on depth, if a function is held to that and it is the lower one.
    #[inline]
    pub fn mislimited_depth(&mut self) -> Option<Depth> {
        let limits = self.setting.host.expression_depth?;
        (limits.script < limits.function
            && self.lexer.course.quirk(Quirk::FunctionHeldToScriptDepth))
        .then(|| Depth::of_script(self.setting.host))
    }
}
