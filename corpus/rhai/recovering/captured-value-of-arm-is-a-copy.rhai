//@ about: An arm of a `switch` gives a copy of a captured variable, which a later catch block cannot change.
//@ clauses: rhai.optimizer.same-result rhai.core.closures
//@ output: ["[1]"]

let code = 1;
let codes = [0].map(|item| switch item { _ => code });
try { throw 2; } catch (err) { code = err; }
print(codes);
