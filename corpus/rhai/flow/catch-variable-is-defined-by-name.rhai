//@ about: `is_def_var` finds the catch variable by a name that another variable holds.
//@ clauses: rhai.catch.scope
//@ output: ["true", "false"]

let name = "err";
try { throw 1; } catch (err) { print(is_def_var(name)); }
print(is_def_var(name));
