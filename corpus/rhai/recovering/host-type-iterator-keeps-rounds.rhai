//@ about: The rounds before an iterator fails have run.
//@ clauses: rhai.type.iterator
//@ host: {"host-type":true}
//@ output: ["caught", "[1]"]

let part = gadget(1, "iterate", "ErrorArithmetic");
let seen = [];
try { for n in part { seen.push(n); } } catch { print("caught"); }
print(seen);
