//! What gSuneido does wrong. Each quirk has a file in `corpus/defects/gsuneido/`.

mod duty;
mod ended_calls;
mod left_try;
mod parameters;

use strum::VariantNames;

pub use ended_calls::EndedCall;
pub use parameters::known_parameters;

use super::ast::{Expression, ExpressionKind, Parameter, StatementKind};
use super::callstack::Stack;
use super::error::{Error, Fault};
use super::evaluate::{Flow, Frame, Given, Machine, Unwind};
use super::exception::Thrown;
use super::heap::CallId;
use super::value::Value;

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Quirk {
    /// A `catch` stays in force after a `break` or `continue` out of its `try` body.
    CatchOutlivesJump,
    /// A `try` in a function that is written in a `try` body is rejected.
    InnerFunctionTryRejected,
    /// A statement that is a call in parentheses drops one value more than there is.
    MissingResultDropped,
    /// A block's `return` goes by the depth of its function's call, even after that has ended.
    ReturnGoesByDepth,
    /// A call stack is taken at the `try`, and has the calls that have ended before a final block.
    StackTakenAtTry,
    /// A final block sees the dynamic variables of the calls that have ended before it.
    EndedCallLendsVariables,
    /// A block's `return` that leaves a rule becomes an exception.
    RuleCatchesReturn,
    /// The duty to use a result that an operation has used falls on the next call to end.
    DutyFallsOnNextCall,
    /// A block's `return` does not pass that duty on.
    BlockLosesDuty,
    /// Nor does a branch of `?:`, unless it is the second and is returned.
    ChoiceLosesDuty,
    /// Dropping a missing result that must be used raises an error of the engine's host language.
    MissingResultDereferenced,
    /// `Default` does not get the method's name if the arguments alone fill its parameters.
    DefaultLosesName,
    /// The local of a parameter `.Name` is taken for a variable that only its assignment sets.
    CapitalParameterTakenForConstant,
    /// The local of a parameter `._name` has no value until it is assigned.
    DynamicMemberParameterUnset,
}

pub fn names() -> Vec<&'static str> {
    Quirk::VARIANTS.to_vec()
}

impl Machine<'_> {
    /// What may go wrong with the result of a statement that is an expression.
    pub fn quirky_statement(
        &mut self,
        expression: &Expression,
        result: Option<&Value>,
    ) -> Flow<()> {
        let is_enclosed = matches!(expression.kind, ExpressionKind::Parentheses(_));
        match compiled(expression).kind {
            ExpressionKind::Choice(_) => self.quirky_loss_of_duty(Quirk::ChoiceLosesDuty, result),
            ExpressionKind::Call(..) | ExpressionKind::New(..) | ExpressionKind::Super { .. }
                if is_enclosed =>
            {
                return self.drop_what_is_missing();
            }
            _ => {}
        }
        Ok(())
    }

    /// Whether `Default` is called without the name of the missing method.
    pub fn quirky_default(&mut self, default: &Value, given: &Given) -> bool {
        let Value::Function(code) = default else {
            return false;
        };
        let code = &self.heap.codes[*code];
        let is_plain = |it: &Parameter| it.dynamic.is_none() && it.member.is_none();
        (1..=4).contains(&given.list.len())
            && (given.named.is_empty() && !given.is_spread)
            && (code.parameters.len() == given.list.len() && !code.gathers)
            && code.parameters.iter().all(is_plain)
            && self.choices.quirk(Quirk::DefaultLosesName)
    }

    /// Makes an exception of a block's `return` that leaves a rule.
    pub fn quirky_return_from_rule<T>(&mut self, result: Flow<T>) -> Flow<T> {
        if !matches!(result, Err(Unwind::Jump(_))) || !self.choices.quirk(Quirk::RuleCatchesReturn)
        {
            return result;
        }
        self.use_result();
        Err(Unwind::Throw(Thrown {
            value: "block return".into(),
            stack: self.keep(Stack::empty())?,
            is_raw_error: false,
        }))
    }

    fn drop_what_is_missing(&mut self) -> Flow<()> {
        self.apply_widely("suneido.error.unused-result");
        if !self.choices.quirk(Quirk::MissingResultDropped) {
            return Ok(());
        }
        // The engine takes the last variable or operand instead, if there is any.
        match &self.frames[..] {
            [only] if holds_no_value(only) => Err(Error::Underflow.into()),
            _ => Err(Fault::unsupported("what follows the loss of a variable").into()),
        }
    }

    /// Has the call that now stands at the depth of an ended one take the `return` of its block.
    pub fn quirky_orphan_return(&mut self, home: CallId) -> bool {
        let depth = self.heap.homes[home].depth;
        let heir = (0..self.frames.len()).find(|index| self.depth_of(*index) == depth);
        let heir = heir.filter(|_| self.choices.quirk(Quirk::ReturnGoesByDepth));
        heir.inspect(|heir| self.frames[*heir].takes_return_of = Some(home))
            .is_some()
    }
}

/// Whether a call surely has no variable, and no operand such as the state of a loop.
fn holds_no_value(frame: &Frame) -> bool {
    let mut running = frame.code.body.iter().filter(|it| it.holds(frame.at));
    frame.code.names.is_empty()
        && running.all(|statement| matches!(statement.kind, StatementKind::Expression(_)))
}

/// What is left of an expression without its parentheses, and the branches that constants rule out.
fn compiled(mut expression: &Expression) -> &Expression {
    loop {
        expression = match &expression.kind {
            ExpressionKind::Parentheses(inner) => inner,
            ExpressionKind::Choice(operands) => match operands[0].folded {
                Some(Value::Boolean(holds)) => &operands[if holds { 1 } else { 2 }],
                _ => return expression,
            },
            _ => return expression,
        };
    }
}
