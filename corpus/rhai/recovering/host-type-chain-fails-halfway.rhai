//@ about: A copy is not written back if a later step fails.
//@ clauses: rhai.type.write-back
//@ host: {"host-type":true}
//@ output: ["caught", "[1]"]

let part = gadget([1]);
try { part.item.push(2).missing(); } catch { print("caught"); }
print(part.item);
