//@ about: `call_fn` finds no function with other parameters.
//@ clauses: rhai.entry.function
//@ host: {"calls": [{"function": {"name": "check", "args": []}}]}
//@ output: ["[host] call 1 uncaught"]
//@ ending: uncaught
//@ error: ErrorFunctionNotFound

fn check(n) { n }
