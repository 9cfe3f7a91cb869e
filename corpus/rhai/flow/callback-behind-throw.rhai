//@ about: A callback behind an error never runs, although its arguments are constants.
//@ clauses: rhai.optimizer.same-result rhai.try.flow
//@ output: ["caught"]

fn show(x) { print("ran"); }
try { 1 / 0; map([0], "show"); } catch { print("caught"); }
