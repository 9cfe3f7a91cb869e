//@ about: A variable that an `eval` declares in a block is gone behind it, so reading it fails.
//@ clauses: rhai.optimizer.same-result rhai.core.variables
//@ caught: {"error": "ErrorVariableNotFound", "variable": "inner"}

{ print(eval("let inner = 1; 2")); }
try { print(inner); } catch (err) { print(err); }
