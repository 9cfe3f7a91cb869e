//@ about: Custom syntax that declares a variable leaves the earlier ones defined.
//@ clauses: rhai.strict.variable rhai.custom.scope
//@ host: {"strict-variables": true, "custom-syntax": true}
//@ output: ["1"]

let code = 1;
declare extra = 2;
try { throw code; } catch (err) { print(err); }
