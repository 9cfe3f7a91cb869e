//@ about: So does an undefined target of an assignment.
//@ clauses: rhai.strict.variable
//@ host: {"strict-variables": true}
//@ ending: rejected

try { nope = 1; } catch { print("caught"); }
