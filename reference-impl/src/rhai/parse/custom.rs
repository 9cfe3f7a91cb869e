//! The host's custom syntax (21.5).

use super::{Parsed, Parser};
use crate::position::Position;
use crate::rhai::ast::{Custom, Expr, Kind};
use crate::rhai::name::Name;
use crate::rhai::token::Mark;

impl<'a> Parser<'a, '_> {
    #[inline]
    pub fn is_custom_word(&self, word: Name<'a>) -> bool {
        self.setting.host.custom_syntax
            && matches!(word.text, "once" | "twice" | "attempt" | "declare")
    }

    /// The form that starts with a custom word, from behind that word.
    pub fn custom(&mut self, word: Name<'a>, position: Position) -> Parsed<Expr<'a>> {
        let insist = |parser: &mut Self, mark, symbol| {
            parser.insist(mark, format_args!("'{symbol}' for '{word}' expression"))
        };
        let (form, operand) = match word.text {
            "once" => {
                insist(self, Mark::OpenParen, '(')?;
                let operand = self.expression()?;
                insist(self, Mark::CloseParen, ')')?;
                (Custom::Once, operand)
            }
            "twice" => (Custom::Twice, self.block()?),
            "attempt" => (Custom::Attempt, self.block()?),
            _ => {
                let variable = self.variable_name()?;
                insist(self, Mark::Assign(None), '=')?;
                let operand = self.expression()?;
                self.scopes.doubt_declarations();
                (Custom::Declare(variable.name), operand)
            }
        };
        Ok(self.node(Kind::Custom(form, operand), position))
    }
}

/// Whether a statement is a form that ends with a block, and so needs no `;`.
#[inline]
pub fn ends_itself(statement: Expr<'_>) -> bool {
    matches!(
        statement.kind,
        Kind::Custom(Custom::Twice | Custom::Attempt, _)
    )
}
