//! Gives gSuneido global definitions, which it takes only from a library in its database.
//!
//! The driver writes a table in the engine's dump format, has the engine load it, and starts the
//! engine on that. With a database the engine runs no file, but calls the library's `Init.Repl`.

use std::collections::BTreeMap;

use throwcheck_spec::Request;

pub const DUMP: &str = "stdlib.su";
pub const LOAD: [&str; 2] = ["-load", "stdlib"];
pub const DATABASE: &str = "suneido.db";

pub const SCRIPT: &str = "ThrowcheckScript";

/// The script gets a thread of its own, so that its call stacks hold no call of the driver's.
const INIT: &str = "class { Repl() { \
    group = WaitGroup(); group.Thread(ThrowcheckScript); group.Wait(1000000); Exit(true) } }";

const HEADER: &[u8] = b"Suneido dump 3\n====== (name,text,group) key(name,group)\n";

/// What a packed string starts with.
const STRING_TAG: u8 = 4;

/// The packed number -1, which is the group of a definition that is no folder.
const GROUP: &[u8] = &[2, 0x7e, 0xf5];

/// The head of a row of three fields, whose size and offsets take four bytes each.
const ROW_HEAD: [u8; 2] = [0b1100_0000, 3];

/// Whether a script needs a library. A record does, since it looks for a rule of each absent field.
pub fn is_needed(request: &Request) -> bool {
    let has_record_literal = || {
        let outline = throwcheck_reference::outline(request.profile, &request.source);
        outline.is_some_and(|it| it.nodes.iter().any(|node| node.construct == "record"))
    };
    !request.host.modules.is_empty() || request.source.contains("Record") || has_record_literal()
}

/// A name among the host's that the driver has a definition of its own for.
pub fn reserved_name(definitions: &BTreeMap<String, String>) -> Option<&'static str> {
    (["Init", SCRIPT].into_iter()).find(|name| definitions.contains_key(*name))
}

/// The definitions of a library that runs one script.
pub fn of_script<'a>(
    script: &'a str,
    definitions: &'a BTreeMap<String, String>,
) -> BTreeMap<&'a str, &'a str> {
    let given = definitions.iter().map(|(name, text)| (&**name, &**text));
    given.chain([("Init", INIT), (SCRIPT, script)]).collect()
}

/// The library as the engine loads it, with its rows in the order of their names.
pub fn dump(all: &BTreeMap<&str, &str>) -> Vec<u8> {
    let mut dump = HEADER.to_vec();
    for (name, text) in all {
        let row = row([&packed(name), &packed(text), GROUP]);
        dump.extend(number(row.len()));
        dump.extend(row);
    }
    dump.extend(number(0));
    dump
}

fn packed(text: &str) -> Vec<u8> {
    match text {
        "" => Vec::new(),
        _ => [&[STRING_TAG], text.as_bytes()].concat(),
    }
}

/// A row has its size, the offset of each field, and then the fields from the last to the first.
fn row(fields: [&[u8]; 3]) -> Vec<u8> {
    let contents: Vec<u8> = fields.iter().rev().copied().flatten().copied().collect();
    let mut offset = ROW_HEAD.len() + size_of::<u32>() * (1 + fields.len()) + contents.len();
    let mut row = [&ROW_HEAD[..], &number(offset)].concat();
    for field in fields {
        offset -= field.len();
        row.extend(number(offset));
    }
    row.extend(contents);
    row
}

fn number(size: usize) -> [u8; 4] {
    u32::try_from(size).unwrap_or(u32::MAX).to_be_bytes()
}

/// The message of the script's uncaught exception or compile error, in what the engine has logged.
pub fn message(stderr: &str) -> Option<&str> {
    // Behind it stand the name of the thread and its calls, perhaps after the host language's.
    let (place, rest) = stderr
        .split_once(" ERROR: uncaught in ")?
        .1
        .split_once(": ")?;
    let (rest, thread) = match place {
        "Thread" => (rest, "\nThread-"),
        _ => (
            rest.strip_prefix(&format!("error loading {SCRIPT} "))?,
            "\nmain\n",
        ),
    };
    let message = rest
        .rsplit_once(thread)
        .map_or(rest, |(message, _)| message);
    message.split("\ngoroutine ").next()
}

#[cfg(test)]
mod tests {
    use throwcheck_spec::Profile;

    use super::*;

    #[test]
    fn a_message_is_cut_from_the_calls_behind_it() {
        let logged =
            |rest: &str| format!("10:00 start\n10:00 ERROR: uncaught in {rest}\n10:00 stop");
        for (rest, expected) in [
            ("Thread: a\nb\nThread-1\nA.F /* method */", "a\nb"),
            ("Thread: nil\ngoroutine 9 [running]:\nf()\nThread-70", "nil"),
            (
                "Init.Repl(): error loading ThrowcheckScript bad\nmain\neval",
                "bad",
            ),
            ("repl: error loading ThrowcheckScript a: b\nmain\nf", "a: b"),
        ] {
            assert_eq!(message(&logged(rest)), Some(expected));
        }
        assert_eq!(message("10:00 start\n10:00 stop\n"), None);
    }

    #[test]
    fn only_records_and_definitions_need_a_library() {
        let request = |body| Request::new(Profile::Suneido, format!("function () {{ {body} }}"));
        for body in ["Record()", "[a: 1]", "[]", "#(1, {})"] {
            assert!(is_needed(&request(body)), "{body}");
        }
        let mut plain = request("[1][0]");
        assert!(!is_needed(&plain));
        plain.host.modules.insert("A".to_owned(), "1".to_owned());
        assert!(is_needed(&plain));
    }
}
