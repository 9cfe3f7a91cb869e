//! Takes a text through the phases that come before the run.

use std::rc::Rc;

use super::ast::Code;
use super::error::{Refusal, Rejection};
use super::fold::{Certainty, Halt, fold};
use super::heap::Heap;
use super::parse::parse;
use super::resolve::resolve;
use super::value::Value;
use crate::choices::Choices;

const EARLY_ERRORS: &str = "suneido.constant.early-errors";

/// The constant that a text holds, which has a name if it is a global definition. Its functions and
/// blocks are added to the heap.
pub fn compile(
    source: &str,
    name: Option<&str>,
    heap: &mut Heap,
    choices: &mut Choices<'_>,
) -> Result<Value, Refusal> {
    let mut unit = parse(source, name, heap, choices, false)?;
    for function in unit.functions {
        match fold(heap, choices, &mut unit.codes, function) {
            Err(Halt::Unsupported(what)) => return Err(Refusal::Unsupported(what)),
            Err(Halt::Early(complaint, at)) if !choices.departs(EARLY_ERRORS) => {
                return Err(Refusal::Rejected(match at {
                    Some(at) => Rejection::compile(EARLY_ERRORS, at, &complaint),
                    None => Rejection::bare(EARLY_ERRORS, complaint),
                }));
            }
            Ok(Certainty::Unsure) => choices.leave_open(EARLY_ERRORS),
            _ => {}
        }
        if let Some(fault) = unit.codes[function].late_fault.take() {
            return Err(fault.into());
        }
    }
    resolve(&mut unit.codes, heap.codes.len());
    let shares_by_dead_code =
        |code: &Code| code.outer.is_none() && code.dead.iter().any(|it| code.shared[*it].is_some());
    if unit.codes.iter().any(shares_by_dead_code) {
        choices.leave_open("suneido.constant.dead-names");
    }
    heap.codes.extend(unit.codes.into_iter().map(Rc::new));
    (unit.value).map_err(|what| Refusal::Unsupported(what.to_string()))
}
