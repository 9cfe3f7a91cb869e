//@ about: A constant stays one as `this` of a method that `eval` calls.
//@ clauses: rhai.catchable.constant rhai.travel.eval
//@ output: ["caught"]

fn bump() { this += 1; }
const LIMIT = 0;
try { eval("LIMIT.bump()"); } catch { print("caught"); }
