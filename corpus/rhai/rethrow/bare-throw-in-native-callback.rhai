//@ about: A bare `throw` in a native function's callback is no rethrow.
//@ clauses: rhai.native.callback rhai.rethrow.reach
//@ host: {"natives": [{"name": "run", "params": 1, "does": [{"call": {"on-error": "pass", "args": []}}]}]}
//@ output: ["[()]"]

try {
    try { throw 7; } catch { run(|| { throw; }); }
} catch (err) { print([err]); }
