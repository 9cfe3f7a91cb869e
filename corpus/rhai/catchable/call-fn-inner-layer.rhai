//@ about: An error reaches `call_fn` with the layers of inner calls.
//@ clauses: rhai.entry.function rhai.travel.function
//@ host: {"calls": [{"function": {"name": "outer", "args": []}}], "source-name": "main"}
//@ output: ["[host] call 1 uncaught"]
//@ ending: uncaught
//@ error: ErrorInFunctionCall

fn inner() { 1 / 0 }
fn outer() { inner() }
