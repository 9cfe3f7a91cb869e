//@ about: What a function throws reaches `call_fn` without a layer.
//@ clauses: rhai.entry.function
//@ host: {"calls": [{"function": {"name": "check", "args": [{"int": 4}]}}]}
//@ output: ["[host] call 1 uncaught"]
//@ ending: uncaught
//@ error: ErrorRuntime

fn check(n) { throw n; }
