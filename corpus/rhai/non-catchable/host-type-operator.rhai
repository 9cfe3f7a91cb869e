//@ about: A non-catchable error of an operator of the host ends the script.
//@ clauses: rhai.type.failure rhai.fatal.system
//@ host: {"host-type":true}
//@ ending: fatal
//@ error: ErrorSystem

let part = gadget(1, "add", "ErrorSystem");
try {
    print(part + 2);
} catch (err) {
    print(err);
}
print("not reached");
