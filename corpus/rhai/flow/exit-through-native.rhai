//@ about: An `exit` that a native function passes on finishes the script.
//@ clauses: rhai.native.callback rhai.try.exit
//@ host: {"natives": [{"name": "run", "params": 1, "does": [{"call": {"on-error": "pass", "args": []}}]}]}
//@ output: []
//@ ending: finished

try { run(|| exit(3)); } catch { print("caught"); }
print("after");
