//@ about: An `ErrorTerminated` of a native function cannot be caught.
//@ clauses: rhai.native.error rhai.fatal.through-call
//@ host: {"natives": [{"name": "fail", "params": 1, "does": [{"fail": "ErrorTerminated"}]}]}
//@ output: []
//@ ending: fatal
//@ error: ErrorTerminated

fn work() { try { fail(1); } catch { print("inner"); } }
try { work(); } catch { print("caught"); }
