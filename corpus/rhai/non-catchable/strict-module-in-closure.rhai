//@ about: A module that is not imported rejects a strict script also inside a closure.
//@ clauses: rhai.strict.module
//@ host: {"strict-variables": true}
//@ ending: rejected

let read = || lib::ONE;
try { call(read); } catch { print("caught"); }
