//@ about: A function that `call_fn` runs catches the error of a callback.
//@ clauses: rhai.entry.function rhai.travel.callback
//@ host: {"calls": [{"function": {"name": "work", "args": [{"array": [{"int": 1}]}]}}]}
//@ output: ["[host] call 1 finished: #{\"value\": 1}"]

fn work(list) { try { list.map(|item| throw item); } catch (err) { return err; } }
