//@ about: A method that only reads a copy need not call the setter.
//@ clauses: rhai.type.idle-write
//@ host: {"host-type":true}
//@ output: ["1"]

let part = gadget([1], "set", "ErrorArithmetic");
try { print(part.item.len()); } catch { print("caught"); }
