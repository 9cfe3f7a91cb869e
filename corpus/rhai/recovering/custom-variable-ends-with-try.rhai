//@ about: A variable that custom syntax has pushed is gone when an error leaves its block.
//@ clauses: rhai.custom.scope rhai.state.unwound
//@ host: {"custom-syntax": true}
//@ output: ["2", "[1, 3]"]

let code = 1;
try { declare code = 2; throw code; } catch (err) { print(err); }
let later = 3;
print([code, later]);
