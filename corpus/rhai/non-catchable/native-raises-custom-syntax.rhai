//@ about: An `ErrorCustomSyntax` of a native function cannot be caught.
//@ clauses: rhai.native.error rhai.fatal.through-call
//@ host: {"natives": [{"name": "fail", "params": 1, "does": [{"fail": "ErrorCustomSyntax"}]}]}
//@ output: []
//@ ending: fatal
//@ error: ErrorCustomSyntax

fn work() { try { fail(1); } catch { print("inner"); } }
try { work(); } catch { print("caught"); }
