//@ about: A stack overflow reaches `call_fn`, and the next call has the whole depth.
//@ clauses: rhai.entry.function rhai.entry.sequence rhai.fatal.call-depth
//@ host: {"calls": [{"function": {"name": "again", "args": []}}, {"function": {"name": "down", "args": [{"int": 40}]}}]}
//@ output: ["[host] call 1 fatal", "[host] call 2 finished: #{\"value\": 0}"]

fn again() { try { again() } catch { print("caught"); } }
fn down(n) { if n > 0 { down(n - 1) } else { 0 } }
