//@ about: What `insert` has done before an error stays.
//@ clauses: rhai-2020.core.library
//@ output: ["[1, 2, 9, 3]"]

let list = [1, 2, 3];
try { list.insert(2, 9); throw 0; } catch { print(list); }
