//@ about: A timestamp stays as it was after an addition has failed.
//@ clauses: rhai.core.clock rhai.state.assignment
//@ output: ["caught", "2.0"]

let start = timestamp();
let end = start + 2;
try { end += 1e30; } catch { print("caught"); }
print(end - start);
