//! The host's custom syntax (21.6, 21.7).

use throwcheck_spec::Facet;

use super::Machine;
use super::variable::{Local, Origin};
use crate::rhai::ast::{Custom, Expr, Kind};
use crate::rhai::error::{Flow, Interrupt};
use crate::rhai::meter::Unsupported;
use crate::rhai::value::Value;

impl<'a> Machine<'a> {
    #[inline(never)]
    pub fn custom(&mut self, form: Custom<'a>, operand: Expr<'a>) -> Flow<'a> {
        // The host would get the constant value itself, which 21.6 does not cover.
        if matches!(operand.kind, Kind::Qualified(..)) {
            return Err(Unsupported("custom syntax on a module's variable").into());
        }
        let flow = self.custom_operand(operand);
        if let (Ok(value), Some(_)) = (&flow, self.limits.size) {
            self.trip_on_size(value)?;
        }
        match form {
            Custom::Once => flow,
            Custom::Twice => flow.and_then(|_| self.custom_operand(operand)),
            Custom::Attempt => match flow {
                Err(Interrupt::Catchable(_)) => Ok(false.into()),
                other => other,
            },
            Custom::Declare(name) => {
                self.locals.push(Local {
                    origin: Origin::Declaration,
                    ..Local::new(name, flow?)
                });
                self.frame.searches = true;
                Ok(Value::Unit)
            }
        }
    }

    fn custom_operand(&mut self, operand: Expr<'a>) -> Flow<'a> {
        (self.evaluate(operand))
            .or_else(|interrupt| self.lose_return(operand, interrupt))
            .inspect_err(|_| self.note("rhai.custom.passage", Facet::Flow))
    }
}
