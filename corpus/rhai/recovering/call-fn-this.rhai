//@ about: What a function has done to `this` and to the scope stays when it fails.
//@ clauses: rhai.entry.function rhai.state.this
//@ host: {"scope": [{"name": "count", "value": {"int": 0}, "constant": false}], "calls": [{"function": {"name": "work", "args": [{"int": 7}], "this": {"int": 1}}}]}
//@ output: ["[host] call 1 uncaught: #{\"this\": 2}", "[host] scope: [[\"let count\", 7]]"]
//@ ending: uncaught

fn work(n) { let own = n; this += 1; count += own; throw 1; }
