//@ about: The result of a call that is no function pointer cannot be called.
//@ clauses: rhai.catchable.type
//@ output: ["Fn"]

fn count() { 1 }
try { count().call(); } catch (err) { print(err.requested); }
