//@ about: A constant BLOB can be read, and not changed.
//@ clauses: rhai.core.blobs rhai.catchable.constant
//@ caught: {"error": "ErrorNonPureMethodCallOnConstant", "function": "push"}

const BYTES = blob(2, 7);
try {
    print(BYTES.get(0));
    BYTES.push(1);
} catch (err) {
    print(err);
}
