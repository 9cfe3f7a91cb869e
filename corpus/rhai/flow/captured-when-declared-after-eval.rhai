//@ about: A closure shares a variable that was declared after an `eval` declared another.
//@ clauses: rhai.core.closures rhai.state.kept
//@ output: ["1"]

eval("let limit = 3");
let attempts = 0;
let attempt = || { attempts += 1; throw "failed"; };
try { attempt.call(); } catch {}
print(attempts);
