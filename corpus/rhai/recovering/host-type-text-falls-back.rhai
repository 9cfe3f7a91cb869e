//@ about: If `to_string` fails catchably, a value prints as the name of its type.
//@ clauses: rhai.type.text
//@ host: {"host-type":true}
//@ output: ["a Gadget", "gadget"]

let part = gadget(1, "to-string", "ErrorArithmetic");
try { print(`a ${part}`); } catch { print("caught"); }
print(gadget(1));
