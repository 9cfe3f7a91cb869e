//@ about: A non-catchable error of a getter ends the script.
//@ clauses: rhai.type.failure rhai.fatal.system
//@ host: {"host-type":true}
//@ ending: fatal
//@ error: ErrorSystem

let part = gadget(1, "get", "ErrorSystem");
try {
    print(part.item);
} catch (err) {
    print(err);
}
print("not reached");
