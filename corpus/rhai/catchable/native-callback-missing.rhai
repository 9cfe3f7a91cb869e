//@ about: A callback that does not exist is an error for the native function to pass on.
//@ clauses: rhai.native.callback
//@ host: {"natives": [{"name": "run", "params": 1, "does": [{"call": {"on-error": "pass", "args": []}}]}]}
//@ output: ["absent ()"]

try { run(Fn("absent")); } catch (err) { print(err.function); }
