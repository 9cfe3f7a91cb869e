//@ about: A call that has run out of operations takes none from the next.
//@ clauses: rhai.entry.sequence rhai.fatal.operations
//@ host: {"calls": [{"function": {"name": "spin", "args": []}}, {"function": {"name": "work", "args": []}}], "limits": {"operations": 2000}}
//@ output: ["[host] call 1 fatal", "[host] call 2 finished: #{\"value\": 1}"]

fn spin() { loop {} }
fn work() { abs(-1) }
