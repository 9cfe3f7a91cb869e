//@ about: A stack overflow that a native function wraps cannot be caught.
//@ clauses: rhai.native.callback rhai.fatal.call-depth
//@ host: {"natives": [{"name": "run", "params": 1, "does": [{"call": {"on-error": "wrap", "args": []}}]}]}
//@ output: []
//@ ending: fatal

fn again() { again() }
try { run(|| again()); } catch { print("caught"); }
