//@ about: A rethrown error reaches `call_fn` as it was.
//@ clauses: rhai.entry.function rhai.rethrow.original
//@ host: {"calls": [{"function": {"name": "work", "args": [{"int": 0}]}}]}
//@ output: ["[host] call 1 uncaught"]
//@ ending: uncaught
//@ error: ErrorArithmetic

fn work(n) { try { 1 / n; } catch (err) { err = 0; throw; } }
