//@ about: So does a call into a module whose import has ended.
//@ clauses: rhai.strict.module
//@ host: {"strict-variables": true, "modules": {"lib": "fn one() { 1 }"}}
//@ ending: rejected

try { import "lib" as lib; throw lib::one(); } catch { print(lib::one()); }
