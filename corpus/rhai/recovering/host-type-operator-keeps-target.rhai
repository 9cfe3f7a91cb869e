//@ about: A compound assignment whose plain operator fails leaves its target.
//@ clauses: rhai.type.operators rhai.state.assignment
//@ host: {"host-type":true}
//@ output: ["caught", "Gadget"]

let part = gadget(1, "subtract", "ErrorArithmetic");
try { part -= 2; } catch { print("caught"); }
print(type_of(part));
