//@ about: `??` passes over `()` only, so it raises nothing behind `false`, `0` or an empty string.
//@ clauses: rhai.core.operators rhai.optimizer.same-result
//@ output: ["[false, 0, \"\"]"]

fn fail() { throw "no value"; }
print([false ?? fail(), 0 ?? fail(), "" ?? fail()]);
