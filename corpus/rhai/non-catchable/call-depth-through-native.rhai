//@ about: A stack overflow that a native function passes on cannot be caught.
//@ clauses: rhai.native.callback rhai.fatal.call-depth
//@ host: {"natives": [{"name": "run", "params": 1, "does": [{"call": {"on-error": "pass", "args": []}}]}]}
//@ output: []
//@ ending: fatal
//@ error: ErrorStackOverflow

fn again() { again() }
try { run(|| again()); } catch { print("caught"); }
