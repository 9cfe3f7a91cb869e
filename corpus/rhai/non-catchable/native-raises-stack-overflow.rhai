//@ about: An `ErrorStackOverflow` of a native function cannot be caught.
//@ clauses: rhai.native.error rhai.fatal.through-call
//@ host: {"natives": [{"name": "fail", "params": 1, "does": [{"fail": "ErrorStackOverflow"}]}]}
//@ output: []
//@ ending: fatal
//@ error: ErrorStackOverflow

fn work() { try { fail(1); } catch { print("inner"); } }
try { work(); } catch { print("caught"); }
