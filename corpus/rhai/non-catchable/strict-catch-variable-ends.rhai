//@ about: A catch variable is undefined behind its block.
//@ clauses: rhai.strict.variable rhai.catch.scope
//@ host: {"strict-variables": true}
//@ ending: rejected

try { throw 1; } catch (err) { print(err); }
print(err);
