//@ about: If an inner setter fails, the outer copy is not written back.
//@ clauses: rhai.type.write-back
//@ host: {"host-type":true}
//@ output: ["caught", "[1]"]

let outer = gadget(gadget([1], "set", "ErrorArithmetic"));
try { outer.item.item[0] = 2; } catch { print("caught"); }
print(outer.item.item);
