//@ about: Custom syntax without one of its symbols rejects the script.
//@ clauses: rhai.custom.syntax rhai.fatal.syntax
//@ host: {"custom-syntax": true}
//@ ending: rejected

print("start");
try { once(1, 2); } catch { print("caught"); }
