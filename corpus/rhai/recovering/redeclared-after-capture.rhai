//@ about: A closure keeps the variable that it has captured, when the block declares that name again.
//@ clauses: rhai.core.variables rhai.core.closures
//@ output: ["1", "2"]

let n = 1;
let fail = || throw n;
let n = 2;
try { fail.call(); } catch (e) { print(e); }
print(n);
