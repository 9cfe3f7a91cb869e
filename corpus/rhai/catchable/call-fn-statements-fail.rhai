//@ about: An error of the top-level statements ends `call_fn`, unless they are skipped.
//@ clauses: rhai.entry.function
//@ host: {"scope": [], "calls": [{"function": {"name": "work", "args": []}}, {"function": {"name": "work", "args": [], "skip-statements": true}}]}
//@ output: ["[host] call 1 uncaught", "[host] scope: []", "[host] call 2 finished: #{\"value\": 5}", "[host] scope: []"]

let early = 1;
throw early;
fn work() { 5 }
