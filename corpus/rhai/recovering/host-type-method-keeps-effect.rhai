//@ about: What a method of the host has done before it fails stays.
//@ clauses: rhai.type.failure
//@ host: {"host-type":true}
//@ output: ["caught", "2"]

let part = gadget(1, "method", "ErrorArithmetic");
try { part.swap(2); } catch { print("caught"); }
print(part.item);
