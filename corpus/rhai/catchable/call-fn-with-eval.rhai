//@ about: A function that `call_fn` runs catches the error of an `eval`.
//@ clauses: rhai.entry.function rhai.travel.eval
//@ host: {"calls": [{"function": {"name": "work", "args": []}}]}
//@ output: ["[host] call 1 finished: #{\"value\": 2}"]

fn work() { try { eval("throw 2"); } catch (err) { return err; } }
