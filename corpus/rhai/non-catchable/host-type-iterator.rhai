//@ about: A non-catchable error of an iterator of the host ends the script.
//@ clauses: rhai.type.iterator rhai.fatal.system
//@ host: {"host-type":true}
//@ ending: fatal
//@ error: ErrorSystem

let part = gadget(1, "iterate", "ErrorSystem");
try {
    for n in part { print(n); }
} catch (err) {
    print(err);
}
print("not reached");
