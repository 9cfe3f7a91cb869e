//@ about: A rethrow that custom syntax drops does not use up the caught error.
//@ clauses: rhai.custom.passage rhai.rethrow.original
//@ host: {"custom-syntax": true}
//@ output: ["false", "first"]

try {
    try { throw "first"; } catch { print(attempt { throw; }); throw; }
} catch (err) {
    print(err);
}
