//@ about: Removing a string from the empty string leaves it empty.
//@ clauses: rhai.core.operators
//@ output: ["0"]

let rest = "";
try { throw rest - "prefix"; } catch (err) { print(err.len()); }
