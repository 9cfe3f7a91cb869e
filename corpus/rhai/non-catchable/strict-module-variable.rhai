//@ about: A variable of a module that is not imported rejects a strict script.
//@ clauses: rhai.strict.module
//@ host: {"strict-variables": true}
//@ ending: rejected

try { print(lib::ONE); } catch { print("caught"); }
