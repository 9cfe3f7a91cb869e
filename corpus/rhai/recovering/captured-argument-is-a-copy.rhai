//@ about: What a failing closure does to its parameter leaves the captured variable that was passed as it was.
//@ clauses: rhai.state.this rhai.core.functions
//@ output: ["0"]

let total = 0;
let bump = |copy| { copy += 1; throw total; };
try { call(bump, total); } catch { print(total); }
