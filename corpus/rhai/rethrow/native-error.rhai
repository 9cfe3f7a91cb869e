//@ about: A rethrow keeps the kind and the fields of the error of a native function.
//@ clauses: rhai.native.error rhai.rethrow.original
//@ host: {"natives": [{"name": "fail", "params": 0, "does": [{"fail": "ErrorIndexNotFound"}]}]}
//@ output: ["[\"ErrorIndexNotFound\", \"host\", 7]"]

try {
    try { fail(); } catch { throw; }
} catch (err) { print([err.error, err.index, err.line]); }
