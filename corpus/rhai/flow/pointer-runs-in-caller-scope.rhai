//@ about: `call!` runs a function that is given by its bare name in the caller's scope.
//@ clauses: rhai.core.functions
//@ output: ["1"]

fn fail() { throw code; }
const code = 1;
try { call!(fail); } catch (err) { print(err); }
