//@ about: A syntax error inside `try`, here a signed hexadecimal number, rejects the script.
//@ clauses: rhai.core.values rhai.fatal.syntax
//@ ending: rejected

try { throw -0x2; } catch (err) { print(err); }
