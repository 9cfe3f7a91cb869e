//@ about: A literal character in an interpolation has no quotes.
//@ clauses: rhai.core.printing rhai.optimizer.same-result
//@ output: ["unexpected x"]

try { throw `unexpected ${'x'}`; } catch (err) { print(err); }
