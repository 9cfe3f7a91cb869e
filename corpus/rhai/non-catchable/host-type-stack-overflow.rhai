//@ about: A stack overflow that a getter reports cannot be caught, also behind a call.
//@ clauses: rhai.type.failure rhai.fatal.through-call
//@ host: {"host-type":true}
//@ ending: fatal
//@ error: ErrorStackOverflow

fn peek(part) { part.item }

let part = gadget(1, "get", "ErrorStackOverflow");
try {
    peek(part);
} catch (err) {
    print(err);
}
