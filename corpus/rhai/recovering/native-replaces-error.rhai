//@ about: What a callback has changed stays when a native function replaces its error.
//@ clauses: rhai.native.callback rhai.state.kept
//@ host: {"natives": [{"name": "run", "params": 1, "does": [{"call": {"on-error": "replace", "args": []}}]}]}
//@ output: ["[\"callback failed\", 1]"]

let count = 0;
try { run(|| { count += 1; 1 / 0 }); } catch (err) { print([err, count]); }
