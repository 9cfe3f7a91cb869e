//@ about: A variable that custom syntax has pushed is gone behind its block, so reading it fails.
//@ clauses: rhai.custom.scope rhai.optimizer.same-result
//@ host: {"custom-syntax": true}
//@ caught: {"error": "ErrorVariableNotFound", "variable": "inner"}

{ declare inner = 1; print(inner); }
try { print(inner); } catch (err) { print(err); }
