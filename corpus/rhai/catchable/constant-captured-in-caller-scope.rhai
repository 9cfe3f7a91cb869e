//@ about: A function that runs in the scope of a closure cannot change a constant that the closure has captured.
//@ clauses: rhai.catchable.constant
//@ output: ["caught"]

fn reset() { LIMIT = 0; }

const LIMIT = 5;
try { print(call(|| { reset!(); LIMIT })); } catch { print("caught"); }
