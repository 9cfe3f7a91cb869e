//@ about: A closure in a constant can be passed on, and no error arises.
//@ clauses: rhai.optimizer.same-result rhai.core.closures
//@ output: ["[2, 4]"]

const DOUBLE = |x| x * 2;
try { print([1, 2].map(DOUBLE)); } catch (err) { print(err.error); }
