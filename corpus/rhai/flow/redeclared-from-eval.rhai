//@ about: Declaring a name again after an `eval` gives it the new value.
//@ clauses: rhai.core.variables
//@ output: ["3"]

eval("let first = 1");
let code = 2;
let code = 3;
try { throw code; } catch (err) { print(err); }
