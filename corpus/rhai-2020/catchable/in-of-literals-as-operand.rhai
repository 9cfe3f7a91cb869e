//@ about: An operator that cannot take the result of `in` raises an error that can be caught.
//@ clauses: rhai.host.no-panic
//@ output: ["caught"]

try { print(1 + ("a" in "abc")); } catch { print("caught"); }
