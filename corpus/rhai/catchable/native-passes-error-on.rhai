//@ about: An error that a native function passes on has only its callback's layer.
//@ clauses: rhai.native.callback
//@ host: {"natives": [{"name": "run", "params": 1, "does": [{"call": {"on-error": "pass", "args": []}}]}]}
//@ output: ["half"]

fn half() { 1 / 0 }
try { run(Fn("half")); } catch (err) { print(err.function); }
