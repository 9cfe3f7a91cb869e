//@ about: A function may or may not see the variables of the top-level statements.
//@ clauses: rhai.entry.statements
//@ host: {"calls": [{"function": {"name": "work", "args": []}}]}
//@ output: ["[host] call 1 finished: #{\"value\": 0}"]

let early = 1;
fn work() { try { return early; } catch { return 0; } }
