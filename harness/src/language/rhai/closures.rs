//! Takes the hash out of the names of Rhai's closures, which no two engines share.

use throwcheck_spec::{Outcome, Value};

const PREFIX: &str = "anon$";
const NO_HASH: &str = "0000000000000000";

/// Gives every closure in an outcome the name that the reference gives it.
pub(super) fn anonymize(outcome: &mut Outcome) {
    outcome.output.iter_mut().for_each(in_text);
    for error in &mut outcome.errors {
        in_text(&mut error.message);
        error.value.iter_mut().for_each(in_value);
    }
    let caught = outcome.caught.iter_mut().flatten();
    caught.chain(&mut outcome.value).for_each(in_value);
}

fn in_value(value: &mut Value) {
    match value {
        Value::String(text) => in_text(text),
        Value::Array(items) => items.iter_mut().for_each(in_value),
        Value::Map(fields) => fields.values_mut().for_each(in_value),
        _ => {}
    }
}

fn in_text(text: &mut String) {
    let mut from = 0;
    while let Some(at) = text[from..].find(PREFIX) {
        from += at + PREFIX.len();
        let hash = from..from + NO_HASH.len();
        if (text.get(hash.clone())).is_some_and(|hash| hash.bytes().all(|b| b.is_ascii_hexdigit()))
        {
            text.replace_range(hash, NO_HASH);
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_whole_hashes_are_zeroed() {
        let mut text = "anon$0123456789abcdef, anon$é, anon$12".to_owned();
        super::in_text(&mut text);
        assert_eq!(text, "anon$0000000000000000, anon$é, anon$12");
    }
}
