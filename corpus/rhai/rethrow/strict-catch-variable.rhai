//@ about: A strict script knows its catch variable, also in a closure and an inner catch block.
//@ clauses: rhai.strict.variable rhai.rethrow.variable
//@ host: {"strict-variables": true}
//@ output: ["1", "1"]

try {
    try { throw 1; } catch (first) {
        print(call(|| first));
        try { throw 2; } catch { throw first; }
    }
} catch (err) {
    print(err);
}
