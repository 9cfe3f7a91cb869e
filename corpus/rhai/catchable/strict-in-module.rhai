//@ about: A module is strict too, and may fail catchably.
//@ clauses: rhai.strict.variable rhai.fatal.nested-syntax
//@ host: {"strict-variables": true, "modules": {"lib": "fn one() { nope }"}}
//@ prints: Undefined variable: nope

try { import "lib" as lib; print(lib::one()); } catch (err) { print(err.message); }
