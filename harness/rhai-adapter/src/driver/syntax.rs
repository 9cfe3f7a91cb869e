//! The host's custom syntax.

use rhai::{Dynamic, Engine, ParseError};

use super::report::is_catchable;

pub fn register(engine: &mut Engine) -> Result<(), ParseError> {
    engine.register_custom_syntax(["once", "(", "$expr$", ")"], false, |context, inputs| {
        context
            .eval_expression_tree(&inputs[0])
            .map(rhai::Dynamic::flatten)
    })?;
    engine.register_custom_syntax(["twice", "$block$"], false, |context, inputs| {
        let _ = context.eval_expression_tree(&inputs[0])?;
        context
            .eval_expression_tree(&inputs[0])
            .map(rhai::Dynamic::flatten)
    })?;
    engine.register_custom_syntax(
        ["attempt", "$block$"],
        false,
        |context, inputs| match context
            .eval_expression_tree(&inputs[0])
            .map(rhai::Dynamic::flatten)
        {
            Err(error) if is_catchable(&error) => Ok(false.into()),
            other => other,
        },
    )?;
    let declare = ["declare", "$ident$", "=", "$expr$"];
    engine.register_custom_syntax(declare, true, |context, inputs| {
        let name = inputs[0].get_string_value().expect("it is a name");
        let value = context
            .eval_expression_tree(&inputs[1])
            .map(rhai::Dynamic::flatten)?;
        context.scope_mut().push(name.to_owned(), value);
        Ok(Dynamic::UNIT)
    })?;
    Ok(())
}
