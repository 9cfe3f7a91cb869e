//@ about: A BLOB and a character are unequal, and comparing them raises nothing.
//@ clauses: rhai.core.operators
//@ output: ["false"]

let bytes = blob(1, 98);
try { print(bytes == 'b'); } catch (err) { print(err.error); }
