//@ about: A copy of a `global::` constant can be changed, also in the array that it was pushed to.
//@ clauses: rhai.catchable.constant
//@ output: ["[2]"]

const START = 1;
fn add() { this.push(global::START); }
let counts = [];
counts.add();
try { counts[0] += 1; } catch { print("caught"); }
print(counts);
