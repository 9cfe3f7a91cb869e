//@ about: A variable of the `try` block is undefined in the catch block.
//@ clauses: rhai.strict.variable rhai.catch.scope
//@ host: {"strict-variables": true}
//@ ending: rejected

try { let step = 1; throw step; } catch { print(step); }
