//! Runs of arithmetic and comparisons, and where a compiler's regrouping of them or the width of
//! its integers could show.

use super::{Flow, Machine};
use crate::suneido::ast::{Binary, Expression};
use crate::suneido::error::Result;
use crate::suneido::value::Value;

const REGROUPING: &str = "suneido.language.regrouping";
const WIDTH: &str = "suneido.language.bit-width";

type Links = [(Binary, Expression)];

impl Machine<'_> {
    pub(super) fn operations(&mut self, first: &Expression, links: &Links) -> Flow<Value> {
        let is_long = links.len() > 1;
        if is_long && behind(Binary::Divide, links).next().is_some() {
            return self.ratio(first, links);
        }
        let starts_constant = first.folded.is_some();
        let has_constant = starts_constant || links.iter().any(|link| link.1.folded.is_some());
        let mut result = self.evaluate(first)?;
        for (operator, operand) in links {
            let operand = self.evaluate(operand)?;
            let next = self.operate(*operator, &result, &operand);
            let reciprocal_shows = *operator == Binary::Divide
                && starts_constant
                && matches!(operand, Value::Number(it) if !it.has_exact_reciprocal());
            if reciprocal_shows || (next.is_err() && is_long && has_constant) {
                self.choices.leave_open(REGROUPING);
            }
            result = next?;
        }
        Ok(result)
    }

    pub(super) fn operate(
        &mut self,
        operator: Binary,
        left: &Value,
        right: &Value,
    ) -> Result<Value> {
        let result = self.heap.binary(operator, left, right)?;
        if operator.is_bitwise() {
            self.note_width(&[left, right, &result]);
            let is_shift = matches!(operator, Binary::ShiftLeft | Binary::ShiftRight);
            let loses_sign =
                operator == Binary::ShiftRight && left.integer().is_some_and(|it| it < 0);
            if loses_sign || (is_shift && right.integer() >= Some(32)) {
                self.choices.leave_open(WIDTH);
            }
        }
        Ok(result)
    }

    /// Notes the operands and the result of a bit operator, whose width is open.
    pub(super) fn note_width(&mut self, values: &[&Value]) {
        let mut integers = values.iter().filter_map(|value| value.integer());
        if integers.any(|it| i32::try_from(it).is_err()) {
            self.choices.leave_open(WIDTH);
        }
    }

    /// A run of `*` and `/`: the product of its factors, divided by that of its divisors.
    fn ratio(&mut self, first: &Expression, links: &Links) -> Flow<Value> {
        self.choices.leave_open(REGROUPING);
        let factors = std::iter::once(first).chain(behind(Binary::Multiply, links));
        let above = self.product(&factors.collect::<Vec<_>>())?;
        let below = self.product(&behind(Binary::Divide, links).collect::<Vec<_>>())?;
        Ok(self.heap.binary(Binary::Divide, &above, &below)?)
    }

    fn product(&mut self, operands: &[&Expression]) -> Flow<Value> {
        let mut product = self.evaluate(operands[0])?;
        for operand in &operands[1..] {
            let operand = self.evaluate(operand)?;
            product = self.heap.binary(Binary::Multiply, &product, &operand)?;
        }
        Ok(product)
    }
}

/// The operands that stand behind one operator.
fn behind(operator: Binary, links: &Links) -> impl Iterator<Item = &Expression> {
    (links.iter()).filter_map(move |(own, operand)| (*own == operator).then_some(operand))
}
