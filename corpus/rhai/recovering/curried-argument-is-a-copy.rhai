//@ about: What `curry` has fixed is a copy, also of a captured variable that a failing call changes.
//@ clauses: rhai.core.closures rhai.state.this
//@ output: ["0"]

let count = 0;
let step = curry(|own| { own += 1; throw count; }, count);
try { call(step); } catch {}
print(count);
