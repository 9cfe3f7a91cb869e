//@ about: A non-catchable error of `to_string` ends the script that prints a value.
//@ clauses: rhai.type.text rhai.fatal.system rhai.type.text-position
//@ host: {"host-type":true}
//@ ending: fatal
//@ error: ErrorSystem

let part = gadget(1, "to-string", "ErrorSystem");
print(part);
print("not reached");
