//@ about: `exit` gives `call_fn` its value.
//@ clauses: rhai.entry.function rhai.try.exit
//@ host: {"calls": [{"function": {"name": "work", "args": []}}]}
//@ output: ["[host] call 1 finished: #{\"value\": 3}"]

fn work() { try { exit(3); } catch { print("caught"); } }
