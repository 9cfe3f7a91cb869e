//@ about: A rethrow raises the value of the host as it was thrown.
//@ clauses: rhai.rethrow.original rhai.type.failure
//@ host: {"host-type":true}
//@ output: ["1"]

try {
    try {
        throw gadget(1);
    } catch (err) {
        err.item = 2;
        throw;
    }
} catch (err) {
    print(err.item);
}
