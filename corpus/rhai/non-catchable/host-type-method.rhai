//@ about: A non-catchable error of a method of the host ends the script.
//@ clauses: rhai.type.failure rhai.fatal.system
//@ host: {"host-type":true}
//@ ending: fatal
//@ error: ErrorSystem

let part = gadget(1, "method", "ErrorSystem");
try {
    part.swap(2);
} catch (err) {
    print(err);
}
print("not reached");
