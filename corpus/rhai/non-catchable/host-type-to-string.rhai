//@ about: A non-catchable error of `to_string`, called by name, ends the script.
//@ clauses: rhai.type.text rhai.fatal.system
//@ host: {"host-type":true}
//@ ending: fatal
//@ error: ErrorSystem

let part = gadget(1, "to-string", "ErrorSystem");
try {
    print(part.to_string());
} catch (err) {
    print(err);
}
print("not reached");
