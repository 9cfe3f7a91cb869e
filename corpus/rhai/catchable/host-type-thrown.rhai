//@ about: A value of the host is caught as itself, also out of a function.
//@ clauses: rhai.catchable.throw rhai.type.failure
//@ host: {"host-type":true}
//@ output: ["7"]

fn fail(part) { throw part; }

try {
    fail(gadget(7));
} catch (err) {
    print(err.item);
}
