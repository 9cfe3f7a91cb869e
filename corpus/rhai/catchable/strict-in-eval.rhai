//@ about: The text of an `eval` is strict too, and may fail catchably.
//@ clauses: rhai.strict.variable rhai.fatal.nested-syntax
//@ host: {"strict-variables": true}
//@ prints: Undefined variable: nope

try { eval("print(1); nope"); } catch (err) { print(err.message); }
