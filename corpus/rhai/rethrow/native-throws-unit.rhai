//@ about: A native function that throws `()` in a catch block rethrows.
//@ clauses: rhai.native.throw rhai.rethrow.unit
//@ host: {"natives": [{"name": "fail", "params": 0, "does": [{"throw": "unit"}]}]}
//@ output: ["7"]

try {
    try { throw 7; } catch { fail(); }
} catch (err) { print(err); }
