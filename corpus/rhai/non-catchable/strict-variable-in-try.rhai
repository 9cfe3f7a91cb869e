//@ about: An undefined variable rejects a strict script, even inside `try`.
//@ clauses: rhai.strict.variable rhai.fatal.syntax
//@ host: {"strict-variables": true}
//@ ending: rejected
//@ at: 8:13

print("start");
try { print(nope); } catch { print("caught"); }
