//! Takes out of an outcome what no two engines share: the hash in a closure's name, and the operating
//! system's words for a missing file.

use throwcheck_spec::{Outcome, Value};

const PREFIX: &str = "anon$";
const NO_HASH: &str = "0000000000000000";

const MISSING_FILE: &str = "'no-such-file.rhai': ";
const AS_SPECIFIED: &str = "No such file or directory (os error 2)";

/// Words both as the reference does.
pub(super) fn outcome(outcome: &mut Outcome) {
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
    zero_hashes(text);
    reword_system_errors(text);
}

fn reword_system_errors(text: &mut String) {
    let mut from = 0;
    while let Some(at) = text[from..].find(MISSING_FILE) {
        from += at + MISSING_FILE.len();
        let line = text[from..]
            .split(['\n', '"', '\\'])
            .next()
            .unwrap_or_default();
        let words = &line[..line.find(" (line ").unwrap_or(line.len())];
        // Without a system's code, the words are the engine's own.
        if words.contains("(os error ") && words.ends_with(')') {
            text.replace_range(from..from + words.len(), AS_SPECIFIED);
        }
    }
}

fn zero_hashes(text: &mut String) {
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
    fn any_system_may_word_a_missing_file_its_own_way() {
        let message =
            |words| format!("Cannot open 'no-such-file.rhai': {words} (line 1, position 2)\nin f");
        let mut text = message("Le fichier spécifié est introuvable. (os error 3)");
        super::in_text(&mut text);
        assert_eq!(text, message(super::AS_SPECIFIED));
    }

    #[test]
    fn only_whole_hashes_are_zeroed() {
        let mut text = "anon$0123456789abcdef, anon$é, anon$12".to_owned();
        super::in_text(&mut text);
        assert_eq!(text, "anon$0000000000000000, anon$é, anon$12");
    }
}
