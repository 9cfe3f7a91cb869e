//@ about: A built-in function that is called through a pointer changes its first argument, and an error keeps that.
//@ clauses: rhai-2020.core.closures
//@ output: ["[1, 2]"]

let list = [1];
try { call(Fn("push"), list, 2); throw 0; } catch { print(list); }
