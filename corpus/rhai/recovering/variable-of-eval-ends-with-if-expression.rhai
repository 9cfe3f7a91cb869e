//@ about: A variable that an `eval` declares in the condition of an `if` expression is gone behind it.
//@ clauses: rhai.core.variables
//@ caught: {"error": "ErrorVariableNotFound", "variable": "inner"}

let size = if eval("let inner = 1; true") { 2 } else { 3 };
try { print(inner); } catch (err) { print(err); }
