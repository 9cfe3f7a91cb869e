//@ about: The parameters of a function that fails are not kept.
//@ clauses: rhai.entry.function rhai.host.no-panic
//@ host: {"scope": [], "calls": [{"function": {"name": "work", "args": [{"int": 4}], "keep-variables": true}}]}
//@ output: ["[host] call 1 uncaught", "[host] scope: []"]
//@ ending: uncaught

fn work(n) { throw n; }
