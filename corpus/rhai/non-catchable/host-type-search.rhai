//@ about: A non-catchable error of `==` in `contains` ends the script.
//@ clauses: rhai.type.operators rhai.fatal.system
//@ host: {"host-type":true}
//@ ending: fatal
//@ error: ErrorSystem

let part = gadget(1, "equals", "ErrorSystem");
try {
    print([part].contains(part));
} catch (err) {
    print(err);
}
print("not reached");
