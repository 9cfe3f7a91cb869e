//@ about: A non-catchable error of a setter ends the script.
//@ clauses: rhai.type.failure rhai.fatal.system
//@ host: {"host-type":true}
//@ ending: fatal
//@ error: ErrorSystem

let part = gadget(1, "set", "ErrorSystem");
try {
    part.item = 2;
} catch (err) {
    print(err);
}
print("not reached");
