//@ about: A function that runs in its caller's scope can throw the counter of its loop.
//@ clauses: rhai.core.control rhai.core.functions
//@ output: ["0"]

fn check() { for (item, index) in [7] { throw index; } }
let other = 5;
try { check!(); } catch (err) { print(err); }
